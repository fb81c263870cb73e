// What is left of a sweep, as plain data, and the pure steps that change it.
import type { EvaluateBatch, StartSweep, SweepRange, SweepSpace } from '@vkfarm/protocol';
import { batchId, blockLength, blockWork, joinRanges, spaceId } from '@vkfarm/sweep/space';

export interface Schedule {
  /** By id. */
  spaces: Record<string, SweepSpace>;
  /** Not yet issued. Batches are cut from these as the window allows, so there is never a list of all batches. */
  waiting: SweepRange[];
  /** The ids of batches that are with a worker, and of those that the client has yet to acknowledge. */
  evaluating: string[];
  storing: string[];
  batchBlocks: number;
  batchWork: number;
  window: number;
}

export const emptySchedule: Schedule = {
  spaces: {},
  waiting: [],
  evaluating: [],
  storing: [],
  batchBlocks: 0,
  batchWork: 0,
  window: 0,
};

export function isRunnable({ spaces, ranges, batchBlocks, window }: StartSweep): boolean {
  const ids = spaces.map(spaceId);
  return (
    batchBlocks > 0 &&
    window > 0 &&
    spaces.every((space) => blockLength(space) > 0) &&
    ranges.every(({ space, first, end }) => ids.includes(space) && first < end)
  );
}

export function scheduleOf({ spaces, ranges, ...limits }: StartSweep): Schedule {
  const byId = Object.fromEntries(spaces.map((space) => [spaceId(space), space]));
  return { ...emptySchedule, spaces: byId, waiting: ranges, ...limits };
}

/** Takes one batch off the front of `waiting`: as many blocks as keep to its limits, and at least one. */
function cutBatch(waiting: SweepRange[], { spaces, batchBlocks, batchWork }: Schedule): EvaluateBatch {
  const blocks: SweepRange[] = [];
  const used = new Set<SweepSpace>();
  let work = 0;
  for (let range = waiting[0]; range && blocks.length < batchBlocks; range = waiting[0]) {
    const space = spaces[range.space] as SweepSpace;
    const end = Math.min(range.end, range.first + blockLength(space));
    work += blockWork(space, end - range.first);
    if (work > batchWork && blocks.length > 0) break;
    blocks.push({ ...range, end });
    used.add(space);
    if (end < range.end) waiting[0] = { ...range, first: end };
    else waiting.shift();
  }
  return { ranges: joinRanges(blocks), spaces: [...used] };
}

/** Issues batches until the window is full or none is left. */
export function fillWindow(before: Schedule): { schedule: Schedule; batches: EvaluateBatch[] } {
  const waiting = [...before.waiting];
  const batches: EvaluateBatch[] = [];
  const room = before.window - before.evaluating.length - before.storing.length;
  while (batches.length < room && waiting.length > 0) batches.push(cutBatch(waiting, before));
  const evaluating = [...before.evaluating, ...batches.map(({ ranges }) => batchId(ranges))];
  return { schedule: { ...before, waiting, evaluating }, batches };
}

export function evaluated(schedule: Schedule, batch: string): Schedule {
  const evaluating = schedule.evaluating.filter((id) => id !== batch);
  return { ...schedule, evaluating, storing: [...schedule.storing, batch] };
}

export function stored(schedule: Schedule, batch: string): Schedule {
  return { ...schedule, storing: schedule.storing.filter((id) => id !== batch) };
}
