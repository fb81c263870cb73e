import type { GetSyncStatus, HostWait, Origin, SyncPoint } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { values } from '../../common/dict.js';
import { broken, finding, outcome, type Verdict } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { compareValues } from '../../common/sync-types.js';
import { isBehindFailure } from '../handles/blame.js';
import { learn, nameOf, queuesOf, threadOf, threadsOf } from '../order/agents.js';
import { type Clock, join, meet } from '../order/clock.js';
import { knows, type Obstacle } from '../order/state.js';
import { block, unblock } from '../order/waiting.js';
import { waitBeforeSignal } from './binary.js';
import { waitOnLostDevice } from './cancel.js';
import { currentPayload } from './objects.js';
import { clockAfter, completionOf, obstacleOf, traceAwaited } from './operations.js';
import {
  type BoundPoint,
  type Operation,
  queueState,
  type SyncPayload,
  type SyncState,
  signalAt,
  syncObject,
} from './state.js';
import { firstReaching, latest, timelineObstacle } from './timeline.js';

/** What a wait learns, or why it cannot end yet. */
export type WaitResult = { clock: Clock } | { obstacle: Obstacle };

export function awaitSignal(host: SyncState, name: string, signal: Operation): WaitResult {
  const obstacle = obstacleOf(host, signal, `a signal of ${name}`);
  if (obstacle) return { obstacle };
  traceAwaited(host, name, signal);
  return { clock: clockAfter(host, signal) };
}

export function awaitPoint(host: SyncState, payload: SyncPayload, point: Omit<BoundPoint, 'payload'>): WaitResult {
  const { name, value, index } = point;
  if (payload.type === 'timeline') {
    const reached = firstReaching(payload, value);
    if (reached) host.trace?.push({ kind: 'awaited', name, detail: `≥ ${value}`, call: reached.at.call });
    return reached ?? { obstacle: timelineObstacle(host, payload, name, value) };
  }
  const signal = signalAt(payload, index);
  if (signal) return awaitSignal(host, name, signal);
  const vuids = payload.type === 'binary' ? [waitBeforeSignal] : [];
  return { obstacle: { what: `a signal of ${name}`, topic: payload.id, payload: payload.id, vuids } };
}

/** Answers a thread's wait: it is over, has timed out, or goes on. */
export function endWait(
  host: SyncState,
  call: { origin: Origin; timeout?: number | undefined },
  awaited: WaitResult,
): Next {
  const { origin, timeout } = call;
  const thread = threadOf(host.agents, origin);
  unblock(host, thread);
  if ('clock' in awaited) {
    if (!origin.resultIgnored) learn(host.agents, thread, awaited.clock);
    return answer();
  }
  if (timeout === 0 || origin.expired)
    return answer({
      ...outcome(Result.TIMEOUT),
      reason: `it gave up on ${awaited.obstacle.what}`,
      fault: isBehindFailure(host, awaited.obstacle),
    });
  return block(host, thread, origin, awaited.obstacle, timeout);
}

/** In another schedule, a fence wait ends at any earlier signal whose reset the thread is not sure of. */
function awaitObject(host: SyncState, origin: Origin, { object: name, value = '0' }: SyncPoint): WaitResult {
  const payload = currentPayload(host, syncObject(host, origin, name));
  const awaited = awaitPoint(host, payload, { name, value, index: 0 });
  if ('obstacle' in awaited) return awaited;
  const earlier = payload.past.filter(({ reset }) => !knows(host, origin, reset));
  return { clock: earlier.reduce((common, { clock }) => meet(common, clock), awaited.clock) };
}

function awaitIdle(host: SyncState, { origin, queue: named }: HostWait): WaitResult[] {
  return queuesOf(host.agents, origin).flatMap((agent): WaitResult[] => {
    const batch = queueState(host, agent)?.submitted;
    if (!batch || (named !== undefined && named !== (nameOf(host.agents, agent).queue ?? '0.0'))) return [];
    const last = { executed: completionOf(agent, batch) };
    const obstacle = obstacleOf(host, last, 'its queue to be idle');
    host.trace?.push({ kind: 'idle', queue: nameOf(host.agents, agent).queue });
    return [obstacle ? { obstacle } : { clock: clockAfter(host, last) }];
  });
}

export function hostWait(host: SyncState, call: HostWait): Next {
  const { origin, points, any = false } = call;
  const lost = waitOnLostDevice(host, origin);
  if (lost) return lost;
  const each = points.length > 0 ? points.map((point) => awaitObject(host, origin, point)) : awaitIdle(host, call);
  const clocks = each.flatMap((awaited) => ('clock' in awaited ? [awaited.clock] : []));
  const obstacles = each.flatMap((awaited) => ('obstacle' in awaited ? [awaited.obstacle] : []));
  const [first, ...others] = obstacles;
  if (!any) return endWait(host, call, first ? { obstacle: first } : { clock: clocks.reduce(join, []) });

  // A wait for any does not say which has ended it, so it learns what all that could have in common. To find those, it
  // wakes as late as it can: when all have signalled, or nothing else can run.
  if (!first || (clocks.length > 0 && (origin.expired || call.timeout === 0)))
    return endWait(host, call, { clock: clocks.reduce(meet) });
  const obstacle = {
    ...first,
    what: obstacles.map(({ what }) => what).join(', or '),
    otherTopics: others.map(({ topic }) => topic),
  };
  return clocks.length > 0
    ? block(host, threadOf(host.agents, origin), origin, obstacle, 0)
    : endWait(host, call, { obstacle });
}

/** In milliseconds of virtual time: a poll gives up after every other time-out. */
const POLL_TIMEOUT = 2 ** 32;

/** One look orders nothing, since the caller would go on in any case. A poll that succeeds orders as a wait does. */
export function getSyncStatus(host: SyncState, { origin, point, polls, awaitsSignal }: GetSyncStatus): Next {
  const lost = waitOnLostDevice(host, origin);
  if (lost) return lost;
  const payload = currentPayload(host, syncObject(host, origin, point.object));
  const isTimeline = payload.type === 'timeline';
  if (isTimeline && !polls) return answer();
  const awaited = awaitObject(host, origin, point);
  const thread = threadOf(host.agents, origin);
  if ('obstacle' in awaited && polls && !origin.expired)
    return block(host, thread, origin, awaited.obstacle, POLL_TIMEOUT);
  unblock(host, thread);
  const fault = 'obstacle' in awaited && isBehindFailure(host, awaited.obstacle);
  if ('clock' in awaited && polls) learn(host.agents, thread, awaited.clock);
  if (isTimeline) return answer(outcome(undefined, broken([checkCounter(host, origin, payload, point, fault)])));
  if ('clock' in awaited) return answer();
  const isHopeless =
    awaitsSignal &&
    payload.signals.length === 0 &&
    values(payload.sharers ?? {}).length < 2 &&
    threadsOf(host.agents, origin.process).length < 2;
  const message = `${point.object} is not signalled, and nothing has been submitted that would signal it.`;
  const findings = isHopeless ? [finding('unexpected-result', [], message, { severity: 'warning' })] : [];
  return answer({ ...outcome(Result.NOT_READY, findings), reason: `${point.object} is not signalled`, fault });
}

/** A poll sees the value unless the timeline stops short of it, skips it, or is sure to be past it. */
function checkCounter(
  host: SyncState,
  origin: Origin,
  payload: SyncPayload,
  { object, value = '0' }: SyncPoint,
  fault: boolean,
): Verdict {
  const first = firstReaching(payload, value) ?? latest(payload);
  const known = payload.reached.findLast(({ epoch }) => knows(host, origin, epoch)) ?? first;
  const seen = compareValues(known.value, first.value) > 0 ? known : first;
  if (seen.value === value || (seen === first && first.merged && compareValues(first.value, value) > 0))
    return undefined;
  const message = `${object} is at ${seen.value}. The step expects ${value}.`;
  return finding('unexpected-result', [], message, { severity: fault ? 'note' : 'error' });
}
