// Compares a profile with its driver, on queries that the capture did not choose.
import { isDeepStrictEqual } from 'node:util';
import {
  bufferMemoryRequirements,
  type Device,
  externalBufferProperties,
  imageMemoryRequirements,
  imageRow,
} from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import type { PhysicalDevice } from './binding/instance.js';
import { askBuffer, bufferUsageBits } from './external.js';
import type { Cell, DriverAnswer, ImageOracle } from './images/oracle.js';
import { type ImageSpace, knownBits } from './images/space.js';
import { type ImageKind, type MemoryMeter, type Needs, randomImage } from './memory/meter.js';
import type { Agreement } from './messages.js';
import type { Random } from './random.js';

const IMAGE_QUERIES = 200_000;
const BUFFER_QUERIES = 2000;
const RESOURCES = 4000;
/** The buffer usage of Vulkan 1.0, which needs no feature. */
const CORE_BUFFER_USAGE = 0x1ff;

function agreement(queries: number, agrees: (index: number) => boolean): Agreement {
  let agreed = 0;
  for (let index = 0; index < queries; index++) if (agrees(index)) agreed++;
  return { queries, agreed };
}

const verdicts = new WeakMap<DriverAnswer, Map<DriverAnswer, boolean>>();

/** Whether every member is equal. Both sides reuse a few answers, so each pair is compared once. */
export function sameAnswer(a: DriverAnswer, b: DriverAnswer): boolean {
  const known = verdicts.get(a)?.get(b);
  if (known !== undefined) return known;
  const members = ['result', 'imageFormatProperties', 'externalMemoryProperties'] as const;
  const same = members.every((member) => isDeepStrictEqual(a[member], b[member]));
  verdicts.set(a, (verdicts.get(a) ?? new Map()).set(b, same));
  return same;
}

/** Most of the space is refused whatever the usage, so every other query goes to a cell that is not. */
export function checkImages(device: Device, oracle: ImageOracle, space: ImageSpace, live: Cell[], random: Random) {
  const unasked = new Set(device.profile.imageAnswers?.unaskedFormats?.map((name) => names.format.lookup(name)));
  const asked = space.cells.filter(({ format }) => !unasked.has(format));
  return agreement(asked.length && IMAGE_QUERIES, (index) => {
    const query = space.randomQuery(random, index % 2 && live.length > 0 ? live : asked);
    return sameAnswer(oracle.answer(query), imageRow(device, query).answer(query.usage));
  });
}

export function checkBuffers(device: Device, gpu: PhysicalDevice, random: Random): Agreement {
  const usage = bufferUsageBits(gpu, device);
  const flags = knownBits(device, names.bufferCreate);
  return agreement(BUFFER_QUERIES, () => {
    const query = {
      usage: random.subset(usage).reduce((mask, bit) => mask | bit, random.pick(usage)),
      flags: random.subset(flags).reduce((mask, bit) => mask | bit, 0),
      handleType: random.pick(names.memoryHandleType.values),
    };
    return isDeepStrictEqual(askBuffer(gpu, query), externalBufferProperties(device, query).externalMemoryProperties);
  });
}

const sameNeeds = (a: Needs | undefined, b: Needs) =>
  a?.size === b.size && a.alignment === b.alignment && a.memoryTypeBits === b.memoryTypeBits;

/** Three images to each buffer. */
export function checkMemory(
  device: Device,
  meter: MemoryMeter,
  oracle: ImageOracle,
  kinds: ImageKind[],
  random: Random,
) {
  return agreement(RESOURCES, (index) => {
    if (index % 4 && kinds.length > 0) {
      const image = randomImage(oracle, random.pick(kinds), random);
      return sameNeeds(meter.image(image), imageMemoryRequirements(device, image));
    }
    const usage = BigInt(random.below(CORE_BUFFER_USAGE) + 1);
    const buffer = { size: random.below(2 ** 20) + 1, usage, flags: 0, handleTypes: 0 };
    return sameNeeds(meter.buffer(buffer), bufferMemoryRequirements(device, buffer));
  });
}
