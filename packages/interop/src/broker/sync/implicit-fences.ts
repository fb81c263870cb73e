// The fences that the kernel keeps with a dma-buf. Vulkan neither adds to them nor waits for them by itself.

import type { Origin } from '@vkfarm/protocol';
import { get, put } from '../../common/dict.js';
import { threadOf, tick } from '../order/agents.js';
import { type Clock, join } from '../order/clock.js';
import { knows } from '../order/state.js';
import { clockAfter, hostOperation, isDone, partsOf } from './operations.js';
import type { Operation, SyncState } from './state.js';

/** How many fences that are done a dma-buf keeps, for each thread that attaches them and each kind. */
const KEPT = 16;

export function attachFence(
  host: SyncState,
  origin: Origin,
  payload: string,
  signal: Operation,
  writes: boolean,
): void {
  const attached = tick(host.agents, threadOf(host.agents, origin));
  const fences = get(host.implicitFences, payload) ?? put(host.implicitFences, payload, []);
  fences.push(...partsOf(signal).map((part) => ({ signal: part, attached, writes })));
  const alike = fences.filter((each) => each.writes === writes && each.attached.agent === attached.agent);
  const [oldest, next] = alike;
  if (alike.length <= KEPT || !oldest || !next || !isDone(host, oldest.signal) || !isDone(host, next.signal)) return;
  // Whoever is sure of the later fence is sure of the earlier one too, so the two can be one.
  next.signal = {
    ...next.signal,
    executed: undefined,
    file: undefined,
    parts: [],
    clock: clockAfter(host, { parts: [oldest.signal, next.signal] }),
  };
  fences.splice(fences.indexOf(oldest), 1);
}

/**
 * What a user has to wait for: a reader for the writers, and a writer for all. A fence that was attached first only in
 * this schedule does not count.
 */
export function fencesToAwait(host: SyncState, origin: Origin, payload: string, writes: boolean): Operation {
  const fences = (get(host.implicitFences, payload) ?? [])
    .filter((each) => (writes || each.writes) && knows(host, origin, each.attached))
    .map(({ signal }) => signal);
  return mergeSignals(host, origin, fences);
}

/** One signal that comes when all of these have. Of those that a queue gives, the last is enough. */
export function mergeSignals(host: SyncState, origin: Origin, signals: Operation[], known: Clock = []): Operation {
  const bySignaller = new Map<number | string, Operation>();
  let clock = known;
  for (const signal of signals.flatMap(partsOf)) {
    const { executed, file } = signal;
    const key = executed?.agent ?? file;
    if (key === undefined) clock = join(clock, clockAfter(host, signal));
    else if ((executed?.time ?? 0) >= (bySignaller.get(key)?.executed?.time ?? 0)) bySignaller.set(key, signal);
  }
  return { ...hostOperation(host, origin), parts: [...bySignaller.values()], ...(clock.length > 0 && { clock }) };
}
