import type { StartSweep, SweepRange, SweepSpace } from '@vkfarm/protocol';
import { blockLength, blockWork, spaceId, splitRange } from './space.js';

/** Enough to keep a large farm's workers busy to the wave's end. */
const batchesPerWave = 28;
/** Below this, messages cost as much as the work. */
const leastWork = 2 ** 16;
/** Past this a batch gains nothing, and Ctrl-C, a draining worker or a smaller sweep would wait longer for it. */
const mostWork = 2 ** 20;
/** Bounds the size of a batch's result. */
const mostBlocks = 256;

/** The limits on each batch of a wave. */
export function batchSize(spaces: SweepSpace[], ranges: SweepRange[]): Pick<StartSweep, 'batchBlocks' | 'batchWork'> {
  let work = 0;
  for (const space of spaces) {
    const id = spaceId(space);
    for (const range of ranges.filter((each) => each.space === id)) {
      for (const { first, end } of splitRange(range, blockLength(space))) work += blockWork(space, end - first);
    }
  }
  const batchWork = Math.min(mostWork, Math.max(leastWork, Math.ceil(work / batchesPerWave)));
  return { batchBlocks: mostBlocks, batchWork };
}
