import type { SweepLoan } from '@vkfarm/protocol';
import type { ActorEvent, Address } from '@vkfarm/runtime';
import { assertEvent, assign, setup } from 'xstate';
import { emptySchedule, evaluated, fillWindow, isRunnable, type Schedule, scheduleOf, stored } from './schedule.js';

type SchedulerEvent =
  | ActorEvent<'StartSweep'>
  | ActorEvent<'BatchEvaluated'>
  | ActorEvent<'BatchFailed'>
  | ActorEvent<'AcknowledgeBatch'>
  | ActorEvent<'CancelSweep'>;

const batchOf = ({ body }: SchedulerEvent) => ('batch' in body ? body.batch : '');

function failureOf({ type, body }: SchedulerEvent): string {
  if (type === 'BatchFailed') return `${body.reason} (batch ${body.batch})`;
  return 'the plan has an empty window, batch or range, or an unknown space';
}

export const schedulerMachine = setup({
  types: { context: {} as { client: Address; loans: SweepLoan[]; schedule: Schedule }, events: {} as SchedulerEvent },
  guards: {
    isRunnable: ({ event }) => event.type === 'StartSweep' && isRunnable(event.body),
    isEvaluating: ({ context, event }) => context.schedule.evaluating.includes(batchOf(event)),
    isStoring: ({ context, event }) => context.schedule.storing.includes(batchOf(event)),
    allIssued: ({ context }) => context.schedule.waiting.length === 0,
    allStored: ({ context: { schedule } }) => schedule.evaluating.length + schedule.storing.length === 0,
  },
  actions: {
    accept: assign(({ event }) => {
      assertEvent(event, 'StartSweep');
      return { client: event.io.from, loans: event.body.loans, schedule: scheduleOf(event.body) };
    }),
    issue: ({ context, event }) => {
      for (const batch of fillWindow(context.schedule).batches) {
        const profiles = batch.ranges.map(({ profile }) => profile);
        const lent = context.loans.flatMap(({ profile, answers }) => (profiles.includes(profile) ? answers : []));
        event.io.dispatch('EvaluateBatch', batch, { blobs: [...new Set([...profiles, ...lent])] });
      }
    },
    markIssued: assign({ schedule: ({ context }) => fillWindow(context.schedule).schedule }),
    markEvaluated: assign({ schedule: ({ context, event }) => evaluated(context.schedule, batchOf(event)) }),
    markStored: assign({ schedule: ({ context, event }) => stored(context.schedule, batchOf(event)) }),
    forward: ({ context, event }) => {
      assertEvent(event, 'BatchEvaluated');
      event.io.send(context.client, 'BatchEvaluated', event.body);
    },
    announce: ({ context, event }, ending: 'finished' | 'cancelled' | 'failed') => {
      event.io.send(context.client, 'SweepEnded', { ending, reason: ending === 'failed' ? failureOf(event) : '' });
    },
    ignore: () => {},
  },
}).createMachine({
  id: 'scheduler',
  context: { client: '', loans: [], schedule: emptySchedule },
  initial: 'idle',
  // Work is delivered at least once, so a repeat can arrive in any state, even at a new actor after the end.
  on: {
    BatchEvaluated: { actions: 'ignore' },
    BatchFailed: { actions: 'ignore' },
    AcknowledgeBatch: { actions: 'ignore' },
    CancelSweep: { actions: 'ignore' },
  },
  states: {
    idle: {
      on: {
        StartSweep: [
          { guard: 'isRunnable', target: 'running', actions: ['accept', 'issue', 'markIssued'] },
          { target: 'failed', actions: 'accept' },
        ],
      },
    },
    running: {
      initial: 'issuing',
      on: {
        BatchEvaluated: { guard: 'isEvaluating', actions: ['markEvaluated', 'forward'] },
        BatchFailed: { guard: 'isEvaluating', target: 'failed' },
        CancelSweep: 'cancelled',
      },
      states: {
        issuing: {
          always: { guard: 'allIssued', target: 'draining' },
          on: { AcknowledgeBatch: { guard: 'isStoring', actions: ['markStored', 'issue', 'markIssued'] } },
        },
        draining: {
          always: { guard: 'allStored', target: '#scheduler.finished' },
          on: { AcknowledgeBatch: { guard: 'isStoring', actions: 'markStored' } },
        },
      },
    },
    finished: { type: 'final', entry: { type: 'announce', params: 'finished' } },
    cancelled: { type: 'final', entry: { type: 'announce', params: 'cancelled' } },
    failed: { type: 'final', entry: { type: 'announce', params: 'failed' } },
  },
});
