import type { SweepRange, SweepSpace } from '@vkfarm/protocol';
import { queriesPerEvaluation } from './size.js';
import { blockLength, spaceId } from './space.js';

/** Enough to keep a large farm's workers busy to the wave's end. */
const batchesPerWave = 28;
/** In evaluations, of which a core does about 5 million a second. Below this, messages cost as much as the work. */
const leastWork = 2 ** 16;
/** Past this a batch gains nothing, and a fault or a smaller sweep would wait longer for it. */
const mostWork = 2 ** 20;
/** Bounds the size of a batch's result. */
const mostBlocks = 256;

/** The blocks in each batch of a wave. */
export function batchSize(spaces: SweepSpace[], ranges: SweepRange[]): number {
  let blocks = 0;
  let work = 0;
  for (const space of spaces) {
    const id = spaceId(space);
    for (const { first, end } of ranges.filter((range) => range.space === id)) {
      blocks += Math.ceil((end - first) / blockLength(space));
      work += (end - first) / queriesPerEvaluation(space);
    }
  }
  const batchWork = Math.min(mostWork, Math.max(leastWork, work / batchesPerWave));
  return Math.min(mostBlocks, Math.ceil((batchWork * blocks) / work));
}
