import {
  answer,
  applyBrokerRule,
  type BrokerState,
  deviceRequests,
  finalReport,
  newBrokerState,
  shiftTimelines,
  summariseHost,
  systemCalls,
} from '@vkfarm/interop';
import { type ActorEvent, each, route } from '@vkfarm/runtime';
import { assertEvent, assign, setup } from 'xstate';

type Calls = keyof typeof systemCalls | keyof typeof deviceRequests;
type Event = ActorEvent<
  | 'BootHost'
  | 'ShutDownHost'
  | 'TakeTrace'
  | 'SummariseHost'
  | 'ShiftTimelines'
  | 'StartProcess'
  | 'EndProcess'
  | 'RelayMessage'
  | Calls
>;

/** A host is `off` until it boots, `serving` while a process runs on it, and `idle` in between. */
export const brokerMachine = setup({
  types: { context: {} as { host?: BrokerState }, events: {} as Event },
  guards: {
    lastProcess: ({ context }) => context.host?.running === 1,
  },
  actions: {
    boot: assign(({ event }) => {
      assertEvent(event, 'BootHost');
      return { host: newBrokerState(event.body) };
    }),
    acknowledge: ({ event }) => route(event.io, answer()),
    report: ({ context, event }) => event.io.reply('HostReport', finalReport(context.host as BrokerState)),
    handOverTrace: ({ context, event }) =>
      event.io.reply('HostTrace', { events: context.host?.trace?.splice(0) ?? [] }),
    summarise: ({ context, event }) => event.io.reply('HostSummary', summariseHost(context.host as BrokerState)),
    shiftTimelines: ({ context, event }) => {
      assertEvent(event, 'ShiftTimelines');
      route(event.io, shiftTimelines(context.host as BrokerState, event.body));
    },
    applyRule: ({ context, event }) => route(event.io, applyBrokerRule(context.host as BrokerState, event)),
  },
}).createMachine({
  id: 'broker',
  context: {},
  initial: 'off',
  states: {
    off: { on: { BootHost: { target: 'up', actions: ['boot', 'acknowledge'] } } },
    up: {
      initial: 'idle',
      // Other hosts keep sending, and GPUs keep working, after the last process has ended.
      on: {
        ShutDownHost: { target: 'down', actions: 'report' },
        TakeTrace: { actions: 'handOverTrace' },
        SummariseHost: { actions: 'summarise' },
        ShiftTimelines: { actions: 'shiftTimelines' },
        RelayMessage: { actions: 'applyRule' },
        ...each(deviceRequests, { actions: 'applyRule' }),
      },
      states: {
        idle: { on: { StartProcess: { target: 'serving', actions: 'applyRule' } } },
        serving: {
          on: {
            StartProcess: { actions: 'applyRule' },
            EndProcess: [{ guard: 'lastProcess', target: 'idle', actions: 'applyRule' }, { actions: 'applyRule' }],
            ...each(systemCalls, { actions: 'applyRule' }),
          },
        },
      },
    },
    down: { type: 'final' },
  },
});
