import type { Device } from '@vkfarm/capabilities';
import type { SweepBlock, SweepRange, SweepSpace } from '@vkfarm/protocol';
import { encodeBlock } from './block.js';
import { sectionOf } from './sections.js';
import { blockLength, rangeId, spaceId, spaceSize, splitRange } from './space.js';

export { sweptDevice } from './swept-device.js';

export function evaluateRange(device: Device, space: SweepSpace, range: SweepRange): SweepBlock[] {
  const { evaluate, isSupported } = sectionOf(space);
  const length = blockLength(space);
  const size = spaceSize(space);
  const aligned = range.first % length === 0 && (range.end % length === 0 || range.end === size);
  if (range.space !== spaceId(space) || range.end > size || !aligned) {
    throw new RangeError(`${rangeId(range)} is not a run of its space's blocks`);
  }
  return splitRange(range, length).map((block) => encodeBlock(block, evaluate(device, space, block), isSupported));
}
