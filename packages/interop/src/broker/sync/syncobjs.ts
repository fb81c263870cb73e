// A DRM syncobj is a timeline of the kernel's. A point first gets a fence, which makes it available, and is reached
// when that fence and those of all earlier points have signalled.

import type { CreateSyncobj, Finding, Origin, WaitForHandle } from '@vkfarm/protocol';
import { enforce, fact, finding } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { compareValues, SYNCOBJ } from '../../common/sync-types.js';
import { needDescriptors } from '../handles/descriptors.js';
import { openHandle } from '../handles/handles.js';
import { shareWith } from '../handles/references.js';
import { processOf } from '../handles/state.js';
import { clockOf, threadOf, tick } from '../order/agents.js';
import { join } from '../order/clock.js';
import { knows } from '../order/state.js';
import { wake } from '../order/waiting.js';
import { startCounting } from './d3d12.js';
import { mergeSignals } from './implicit-fences.js';
import { clockAfter, isDone } from './operations.js';
import { addSyncPayload, type Operation, type SyncPayload, type SyncState } from './state.js';
import { firstReaching, latest } from './timeline.js';
import { awaitSignal, type WaitResult } from './wait.js';

export function createSyncobj(host: SyncState, { origin, id }: CreateSyncobj): Next {
  enforce([!hasDrm(host) && finding('unsupported-handle-type', [], `There is no ${SYNCOBJ} on ${host.os}.`)]);
  needDescriptors(processOf(host, origin.process), 1);
  const payload = addSyncPayload(host, { type: 'timeline', creator: undefined, exportTypes: [] }, id);
  startCounting(Object.assign(payload, { points: [] }), origin);
  openHandle(host, origin, id, { carrier: 'fd', type: SYNCOBJ, payload: payload.id });
  shareWith(host, payload.id, origin.process);
  return answer();
}

const hasDrm = ({ os }: SyncState) => os === 'linux' || os === 'android';

/** Moves the points whose fences are done to the values that have been reached. */
export function settlePoints(host: SyncState, payload: SyncPayload): void {
  const { points = [], reached } = payload;
  for (let point = points[0]; point && isDone(host, point.signal); point = points[0]) {
    const { value, signal, attached, attachedClock } = point;
    const clock = [attachedClock, clockAfter(host, signal)].reduce(join, latest(payload).clock);
    reached.push({ value, clock, attachedClock, epoch: attached, at: signal.at });
    points.shift();
  }
}

/** The kernel takes a point that is out of order, and then no wait can tell it from the higher one. */
export function attachPoint(
  host: SyncState,
  origin: Origin,
  payload: SyncPayload,
  name: string,
  value: string,
  signal: Operation,
): Finding[] {
  const { points = [] } = payload;
  const pending = points.at(-1);
  const last = pending ? { value: pending.value, epoch: pending.attached, at: pending.signal.at } : latest(payload);
  const rule = (message: string) =>
    finding('invalid-signal', [], message, {
      facts: [fact(`point ${last.value}`, '', last.at)],
      hint: 'Give each buffer, and each direction, a syncobj of its own, and let its points rise from 1.',
    });
  if (compareValues(value, last.value) <= 0)
    return [rule(`${name} has point ${last.value}, and ${value} is no higher.`)];
  const ordered = knows(host, origin, last.epoch);
  const attached = tick(host.agents, threadOf(host.agents, origin));
  points.push({ value, signal, attached, attachedClock: clockOf(host.agents, attached.agent) });
  settlePoints(host, payload);
  wake(host, payload.id);
  return ordered
    ? []
    : [rule(`Nothing orders point ${value} of ${name} after point ${last.value}, so they may come out of order.`)];
}

/** The first point at or above `value`, if it is available, with the signal that comes when it is reached. */
export function findPoint(host: SyncState, origin: Origin, payload: SyncPayload, value: string) {
  settlePoints(host, payload);
  const reached = firstReaching(payload, value);
  if (reached) {
    const { at, epoch, clock, merged, attachedClock = [] } = reached;
    const signal: Operation = { at, submitted: epoch, parts: [], clock };
    return { signal, attachedClock, attached: merged ? undefined : epoch };
  }
  const { points = [] } = payload;
  const index = points.findIndex((point) => compareValues(point.value, value) >= 0);
  const point = points[index];
  if (!point) return undefined;
  const earlier = points.slice(0, index + 1);
  const known = earlier.reduce((all, { attachedClock }) => join(all, attachedClock), latest(payload).clock);
  return {
    ...point,
    signal: mergeSignals(
      host,
      origin,
      earlier.map(({ signal }) => signal),
      known,
    ),
  };
}

/** As with DRM_SYNCOBJ_WAIT_FLAGS_WAIT_FOR_SUBMIT, the wait may begin before the point has a fence. */
export function awaitSyncobj(
  host: SyncState,
  payload: SyncPayload,
  { origin, handle: name, value = '0', available }: WaitForHandle,
): WaitResult {
  const point = findPoint(host, origin, payload, value);
  if (!point)
    return { obstacle: { what: `a fence at point ${value} of ${name}`, topic: payload.id, payload: payload.id } };
  return available ? { clock: point.attachedClock } : awaitSignal(host, name, point.signal);
}
