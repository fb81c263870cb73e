// A wait for an old timeline value or fence signal learns just what that signal knew, so their histories would grow with
// every frame. But a clock is only ever asked about the events that the state still mentions, such as the last write to
// some bytes. Two neighbours in a history that agree on all of those give every later check the same answer, and one of
// them can go.
import { entries, keepWhere, values } from '../common/dict.js';
import { type Clock, type Epoch, epochsOf, join, timeOf } from './order/clock.js';
import type { BrokerState } from './state.js';
import { batchOf } from './sync/operations.js';
import { type Operation, type Reached, syncPayload } from './sync/state.js';
import { settlePoints } from './sync/syncobjs.js';

interface Mentions {
  /** By agent, rising. */
  times: Map<number, number[]>;
  files: Set<string>;
  /** How much of the state was looked at. */
  size: number;
}

/** The histories themselves, and what holds no event. */
const SKIPPED = new Set([
  'reached',
  'past',
  'history',
  'agents',
  'trace',
  'clock',
  'attachedClock',
  'stageClocks',
  'at',
  'placement',
  'placements',
  'identity',
  'commands',
  'handles',
  'descriptors',
  'signalledFiles',
]);

function findMentions(roots: unknown[]): Mentions {
  const found: Mentions = { times: new Map(), files: new Set(), size: 0 };
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    found.size++;
    const { agent, time, file } = value as Partial<Epoch & Operation>;
    if (typeof file === 'string') found.files.add(file);
    if (typeof agent === 'number' && time !== undefined) {
      const times = found.times.get(agent) ?? [];
      found.times.set(agent, times);
      times.push(time);
    } else if (Array.isArray(value)) value.forEach(visit);
    else for (const key in value) if (!SKIPPED.has(key)) visit((value as Record<string, unknown>)[key]);
  };
  visit(roots);
  for (const times of found.times.values()) times.sort((a, b) => a - b);
  return found;
}

/** How many of the times are at most `limit`. */
function countUpTo(times: number[], limit: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((times[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function agree({ times }: Mentions, a: Clock, b: Clock): boolean {
  return epochsOf(join(a, b)).every(({ agent }) => {
    const own = times.get(agent) ?? [];
    return countUpTo(own, timeOf(a, agent)) === countUpTo(own, timeOf(b, agent));
  });
}

/** Keeps the last entry, and each that the next one cannot stand for. */
function thin<Entry extends Pick<Reached, 'clock' | 'attachedClock' | 'merged'>>(
  history: Entry[],
  mentions: Mentions,
): Entry[] {
  return history.filter((entry, index) => {
    const next = history[index + 1];
    if (
      !next ||
      !agree(mentions, entry.clock, next.clock) ||
      !agree(mentions, entry.attachedClock ?? [], next.attachedClock ?? [])
    )
      return true;
    next.merged = true;
    return false;
  });
}

/** Call it after each call. It looks at the whole state, so the larger that is, the less often it does. */
export function pruneHistories(host: BrokerState): void {
  if (--host.untilPrune > 0) return;
  const payloads = values(host.payloads).flatMap(({ id }) => syncPayload(host, id) ?? []);
  for (const payload of payloads) settlePoints(host, payload);
  const mentions = findMentions([host, payloads.map(({ reached }) => reached.at(-1)?.epoch)]);
  host.untilPrune = 64 + Math.ceil(mentions.size / 8);
  for (const payload of payloads) {
    // A trace draws each wait's arrow from the very signal that ended it.
    if (!host.trace) payload.reached = thin(payload.reached, mentions);
    payload.past = thin(payload.past, mentions);
  }
  for (const [agent, queue] of entries(host.queues)) {
    const batches = new Set(mentions.times.get(Number(agent))?.map((time) => batchOf({ time })));
    queue.history = keepWhere(queue.history, (batch) => batches.has(Number(batch)) || Number(batch) === queue.done);
  }
  host.signalledFiles = keepWhere(host.signalledFiles, (file) => mentions.files.has(file));
}
