import type { Origin } from '@vkfarm/protocol';
import { get } from '../../common/dict.js';
import { nameOf, threadOf, tick } from '../order/agents.js';
import { type Clock, type Epoch, join, withEpoch } from '../order/clock.js';
import type { Obstacle } from '../order/state.js';
import { type Operation, queueState, type SyncState } from './state.js';
/** The number of the batch that a queue's event belongs to. */
export const batchOf = ({ time }: Pick<Epoch, 'time'>): number => Math.ceil(time / 2);

export const executionOf = (agent: number, batch: number): Epoch => ({ agent, time: 2 * batch - 1 });
export const completionOf = (agent: number, batch: number): Epoch => ({ agent, time: 2 * batch });

export const completionTopic = (epoch: Epoch): string => `done ${epoch.agent} ${batchOf(epoch)}`;

/** An operation that the calling thread does at once. */
export const hostOperation = (host: SyncState, at: Origin): Operation => ({
  at,
  submitted: tick(host.agents, threadOf(host.agents, at)),
});

export const hasRun = (host: SyncState, epoch: Epoch): boolean =>
  (queueState(host, epoch.agent)?.done ?? 0) >= batchOf(epoch);

type Signal = Pick<Operation, 'executed' | 'file' | 'parts' | 'clock'> & { at?: Origin };

/** What the operation still waits for, in this run. */
export function obstacleOf(
  host: SyncState,
  { executed, file, parts = [], at }: Signal,
  what: string,
): Obstacle | undefined {
  if (executed && !hasRun(host, executed))
    return { what, topic: completionTopic(executed), on: [nameOf(host.agents, executed.agent)] };
  if (file !== undefined && !get(host.signalledFiles, file))
    return { what, topic: file, on: [{ process: at?.process ?? '' }] };
  for (const part of parts) {
    const obstacle = obstacleOf(host, part, what);
    if (obstacle) return obstacle;
  }
  return undefined;
}

export const isDone = (host: SyncState, operation: Signal): boolean => !obstacleOf(host, operation, '');

/** All that an operation that is done has to pass on. */
export function clockAfter(host: SyncState, { executed, file, parts = [], clock = [] }: Signal): Clock {
  if (file !== undefined) return get(host.signalledFiles, file) ?? [];
  if (!executed) return parts.reduce((all, part) => join(all, clockAfter(host, part)), clock);
  return withEpoch(get(queueState(host, executed.agent)?.history ?? {}, `${batchOf(executed)}`) ?? [], executed);
}

/** The signals that a sync file stands for, with none that is itself merged. */
export const partsOf = (signal: Operation): Operation[] =>
  signal.parts ? [...signal.parts, ...(signal.clock ? [{ ...signal, parts: [] }] : [])] : [signal];

/** Draws an arrow from each signal to the wait that it has ended. */
export function traceAwaited(host: SyncState, name: string, signal: Operation): void {
  if (!host.trace) return;
  for (const { file, at } of partsOf(signal)) {
    host.trace.push({ kind: 'awaited', name, ...(file === undefined ? { call: at.call } : { payload: file }) });
  }
}
