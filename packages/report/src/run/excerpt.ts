import type { PayloadLife, Timeline } from '@vkfarm/scenario';

export interface Limits {
  steps: number;
  lanes: number;
}

/** The part of a timeline that a report shows, as indices in rising order. */
export interface Excerpt {
  steps: number[];
  lanes: number[];
}

/** The worst first. */
export const severities = ['error', 'warning', 'note'];

/** The steps most worth showing, first to last: findings, what they name, faults, and how the run starts and ends. */
function anchorsOf({ steps, findings }: Timeline): number[] {
  const rank = ({ finding }: Timeline['findings'][number]) =>
    2 * severities.indexOf(finding.severity) + Number(finding.expected);
  return [
    ...findings.toSorted((a, b) => rank(a) - rank(b)).flatMap(({ step, related }) => [step ?? [], related].flat()),
    ...steps.flatMap(({ fault }, index) => (fault ? index : [])),
    ...(steps.length > 0 ? [0, steps.length - 1] : []),
  ];
}

/** For each step, those at the other ends of its links, and those before and after it on its lane. */
function neighboursOf({ steps, links }: Timeline): number[][] {
  const neighbours = steps.map((): number[] => []);
  const connect = (a: number | undefined, b: number | undefined) => {
    if (a === undefined || b === undefined) return;
    neighbours[a]?.push(b);
    neighbours[b]?.push(a);
  };
  for (const { from, to } of links) connect(from, to);
  const lastOnLane = new Map<number, number>();
  for (const [index, { lane }] of steps.entries()) {
    connect(lastOnLane.get(lane), index);
    lastOnLane.set(lane, index);
  }
  return neighbours;
}

/** Grows outwards from the anchors until a limit is reached. The lanes of the nearest steps are the ones kept. */
export function excerptOf(timeline: Timeline, limits: Limits): Excerpt {
  const neighbours = neighboursOf(timeline);
  const steps = new Set<number>();
  const lanes = new Set<number>();
  const take = (index: number) => {
    const lane = timeline.steps[index]?.lane;
    if (lane === undefined || steps.size >= limits.steps) return;
    if (lanes.size < limits.lanes) lanes.add(lane);
    if (lanes.has(lane)) steps.add(index);
  };
  anchorsOf(timeline).forEach(take);
  // A set's iterator also visits what is added on the way.
  for (const index of steps) neighbours[index]?.forEach(take);
  for (const index of timeline.steps.keys()) take(index);

  // Threads come first in a timeline, so this puts each queue beside its process.
  const threads = new Map<string, number>();
  for (const [index, { process }] of timeline.lanes.entries()) if (!threads.has(process)) threads.set(process, index);
  const threadOf = (lane: number) => threads.get(timeline.lanes[lane]?.process ?? '') ?? 0;
  return {
    steps: [...steps].sort((a, b) => a - b),
    lanes: [...lanes].sort((a, b) => threadOf(a) - threadOf(b) || a - b),
  };
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The payloads that had a handle: first those that the excerpt touches, and among them those that leaked one. */
export function sharedPayloads({ payloads }: Timeline, excerpt: Excerpt): PayloadLife[] {
  const shown = new Set(excerpt.steps);
  const had = ({ events }: PayloadLife, kind: string) => events.some((event) => event.kind === kind);
  const rank = (payload: PayloadLife) =>
    2 * Number(payload.events.some(({ step }) => shown.has(step))) + Number(had(payload, 'leaked'));
  return payloads.filter((payload) => had(payload, 'opened')).sort((a, b) => rank(b) - rank(a));
}
