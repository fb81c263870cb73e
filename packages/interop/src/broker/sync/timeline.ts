import type { Origin, SignalSemaphore } from '@vkfarm/protocol';
import { enforce, fact, finding, type Verdict } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { compareValues } from '../../common/sync-types.js';
import { clockOf, nameOf, threadOf, tick } from '../order/agents.js';
import { type Clock, type Epoch, happenedBefore } from '../order/clock.js';
import type { Obstacle } from '../order/state.js';
import { wake } from '../order/waiting.js';
import { currentPayload } from './objects.js';
import { type Reached, type SyncPayload, type SyncState, syncObject } from './state.js';

export const latest = ({ reached }: SyncPayload) => reached.at(-1) as Reached;

/** A wait is ordered after the first signal that satisfies it, and not after those that happened to follow. */
export function firstReaching({ reached }: SyncPayload, value: string): Reached | undefined {
  let [low, high] = [0, reached.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareValues((reached[middle] as Reached).value, value) < 0) low = middle + 1;
    else high = middle;
  }
  return reached[low];
}

export function timelineObstacle(host: SyncState, payload: SyncPayload, name: string, value: string): Obstacle {
  const promised = payload.promised.find((each) => compareValues(each.value, value) >= 0);
  const what = `value ${value} of ${name}, which is at ${latest(payload).value}`;
  return {
    what,
    topic: payload.id,
    payload: payload.id,
    ...(promised && { on: [nameOf(host.agents, promised.executed.agent)] }),
  };
}

interface Rise {
  name: string;
  value: string;
  clock: Clock;
  /** For a value that is not higher, and for a signal that an earlier one may follow. Absent where Direct3D's rules hold. */
  vuids?: Record<'higher' | 'ordered', string | string[]>;
}

/** Two signals that nothing orders can run either way round, and one way the value falls. */
export function checkRise(payload: SyncPayload, { name, value, clock, vuids }: Rise): Verdict {
  const last = latest(payload);
  // Direct3D lets a fence go back, though a waiter may then miss its value.
  const severity = vuids ? 'error' : 'warning';
  const rule = (vuid: string | string[] | undefined, message: string) =>
    finding('invalid-signal', vuid ?? [], message, { severity, facts: [fact(`value ${last.value}`, '', last.at)] });
  if (compareValues(value, last.value) <= 0) {
    return rule(vuids?.higher, `${name} is at ${last.value}, and ${value} is no higher.`);
  }
  const message = `Nothing orders this signal of ${name} after that of ${last.value}, so the value may fall.`;
  return !happenedBefore(last.epoch, clock) && rule(vuids?.ordered, message);
}

const NO_LIMIT = `${2n ** 64n - 1n}`;

/** maxTimelineSemaphoreValueDifference, from the current value and from the last signal that is queued. */
export function checkDifference(
  payload: SyncPayload,
  name: string,
  value: string,
  limit: string | undefined,
  vuid: string,
): Verdict {
  if (!limit || limit === NO_LIMIT) return undefined;
  const far = [latest(payload), ...payload.promised.slice(-1)].find((other) => {
    const difference = BigInt(value) - BigInt(other.value);
    return (difference < 0n ? -difference : difference) > BigInt(limit);
  });
  return (
    far &&
    finding(
      'invalid-semaphore',
      vuid,
      `The values ${far.value} and ${value} of ${name} differ by more than the device's limit of ${limit}.`,
    )
  );
}

export function rise(host: SyncState, payload: SyncPayload, value: string, epoch: Epoch, at: Origin): void {
  if (compareValues(value, latest(payload).value) > 0) {
    payload.reached.push({ value, epoch, at, clock: clockOf(host.agents, epoch.agent) });
  }
  wake(host, payload.id);
}

export function signalSemaphore(host: SyncState, call: SignalSemaphore): Next {
  const { origin, semaphore: name, value, maxDifference } = call;
  const payload = currentPayload(host, syncObject(host, origin, name));
  const thread = threadOf(host.agents, origin);
  const vuids = { higher: 'VUID-VkSemaphoreSignalInfo-value-03258', ordered: 'VUID-VkSemaphoreSignalInfo-value-03259' };
  const overtaken = payload.promised.find((promised) => compareValues(promised.value, value) <= 0);
  enforce([
    checkDifference(payload, name, value, maxDifference, 'VUID-VkSemaphoreSignalInfo-value-03260'),
    checkRise(payload, { name, value, vuids, clock: clockOf(host.agents, thread) }),
    overtaken &&
      finding(
        'invalid-signal',
        vuids.ordered,
        `A queued signal of ${name} to ${overtaken.value} may come after this one.`,
      ),
  ]);
  rise(host, payload, value, tick(host.agents, thread), origin);
  return answer();
}
