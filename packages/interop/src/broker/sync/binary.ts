import type { Finding } from '@vkfarm/protocol';
import { get } from '../../common/dict.js';
import { fact, finding, type Verdict } from '../../common/findings/finding.js';
import { compareValues } from '../../common/sync-types.js';
import { type Clock, happenedBefore } from '../order/clock.js';
import { batchOf, isDone } from './operations.js';
import {
  type BoundPoint,
  type Operation,
  queueState,
  type Submission,
  type SyncPayload,
  type SyncState,
  signalAt,
  syncPayload,
  waitAt,
} from './state.js';

// A binary semaphore's signals and waits come in pairs, and a wait may not be submitted ahead of its signal.

export const waitBeforeSignal = 'VUID-vkQueueSubmit-pWaitSemaphores-03238';

/** Whether all that the operation waits for, directly or not, has been submitted. */
export function isBacked(
  host: SyncState,
  { executed }: Pick<Operation, 'executed'>,
  visiting = new Set<number>(),
): boolean {
  const queue = executed && queueState(host, executed.agent);
  if (!queue) return true;
  const batch = batchOf(executed);
  queue.backed = Math.max(queue.backed, queue.done);
  if (queue.backed >= batch) return true;
  if (visiting.has(executed.agent)) return false;
  visiting.add(executed.agent);
  while (queue.backed < batch) {
    if (!get(queue.pending, `${queue.backed + 1}`)?.waits.every((wait) => hasSignal(host, wait, visiting))) break;
    queue.backed++;
  }
  visiting.delete(executed.agent);
  return queue.backed >= batch;
}

function hasSignal(host: SyncState, { payload: id, index, value }: BoundPoint, visiting: Set<number>): boolean {
  const payload = syncPayload(host, id);
  if (!payload) return true;
  if (payload.type === 'timeline' && compareValues(payload.reached.at(-1)?.value ?? '0', value) >= 0) return true;
  const signal =
    payload.type === 'timeline'
      ? payload.promised.find((promised) => compareValues(promised.value, value) >= 0)
      : signalAt(payload, index);
  return !!signal && isBacked(host, signal, visiting);
}

export const dependsOnUnsubmitted = ({ name }: BoundPoint): Finding =>
  finding('wait-before-signal', waitBeforeSignal, `The signal of ${name} depends on one that has not been submitted.`, {
    hint: 'Wait for the timeline value on the host first, or use a timeline here too.',
  });

export function checkWaitOrder({ clock }: Submission, { name }: BoundPoint, signal: Operation): Verdict {
  return (
    !happenedBefore(signal.submitted, clock) &&
    finding('wait-before-signal', waitBeforeSignal, `This wait for ${name} can be submitted before its signal is.`, {
      facts: [fact('signalled', '', signal.at)],
      hint: 'Send a message after submitting the signal, and receive it before this submit; or use a timeline.',
    })
  );
}

/** Drivers take a signal away when its wait is submitted, which is earlier than the specification promises. */
export function checkUnsignalled(payload: SyncPayload, { name, index }: BoundPoint, clock: Clock): Verdict {
  const [previous, wait] = [signalAt(payload, index - 1), waitAt(payload, index - 1)];
  if (!previous || (wait && happenedBefore(wait.executed ?? wait.submitted, clock))) return undefined;
  const submitted = !!wait && happenedBefore(wait.submitted, clock);
  const until = submitted
    ? 'the wait for it has been submitted, but may not have run'
    : 'no wait for it is sure to come first';
  return finding(
    'invalid-signal',
    'VUID-vkQueueSubmit-pSignalSemaphores-00067',
    `${name} may still be signalled: ${until}.`,
    {
      severity: submitted ? 'warning' : 'error',
      facts: [fact('last signalled', '', previous.at)],
      hint: 'Use one binary semaphore for each frame in flight, or a timeline.',
    },
  );
}

/** Drops the pairs that no later check looks at: each signal is held against the pair just before it. */
export function prunePairs(host: SyncState, payload: SyncPayload): void {
  const { signals, waits } = payload;
  while (signals[1] && waits[1] && [...signals.slice(0, 2), ...waits.slice(0, 2)].every((each) => isDone(host, each))) {
    signals.shift();
    waits.shift();
    payload.pruned++;
  }
}
