// The images that differ only in their extent.
import { type Arranged, type ExplicitPlane, type ImageDescription, planeExtents } from '@vkfarm/capabilities';
import { formatInfo, ImageType } from '@vkfarm/vulkan';
import type { MemoryMeter } from '../memory/meter.js';
import type { Random } from '../random.js';
import type { Sample } from './fit-tiles.js';

export interface LayoutKind
  extends Pick<ImageDescription, 'format' | 'tiling' | 'modifier' | 'usage' | 'flags' | 'handleTypes'> {
  /** How many planes the driver can be asked about. */
  planeCount: number;
  maxExtent: Extent;
}

export interface Extent {
  width: number;
  height: number;
}

export function imageOf(
  { format, tiling, modifier, usage, flags, handleTypes }: LayoutKind,
  { width, height }: Extent,
): ImageDescription {
  const extent = { width, height, depth: 1 };
  return {
    format,
    type: ImageType['2D'],
    tiling,
    modifier,
    usage,
    flags,
    handleTypes,
    extent,
    mipLevels: 1,
    arrayLayers: 1,
    samples: 1,
  };
}

export const layOut = (
  meter: MemoryMeter,
  kind: LayoutKind,
  extent: Extent,
  explicit?: ExplicitPlane[],
): Arranged | undefined => meter.layOut(imageOf(kind, extent), kind.planeCount, explicit);

export function sampleOf(meter: MemoryMeter, kind: LayoutKind, extent: Extent): Sample | undefined {
  const measured = layOut(meter, kind, extent);
  return measured && { extents: planeExtents(kind.format, extent.width, extent.height), measured };
}

/** The least and the greatest side that the kind can have between two. A subsampled format needs even sides. */
export function sidesWithin({ format, maxExtent }: LayoutKind, side: keyof Extent, least: number, most: number) {
  const step = formatInfo(format)?.chroma ? 2 : 1;
  const [first, last] = [Math.ceil(least / step), Math.floor(Math.min(most, maxExtent[side]) / step)];
  return first > last
    ? undefined
    : {
        least: step * first,
        most: step * last,
        pick: (random: Random) => step * (first + random.below(last - first + 1)),
      };
}

/** Half are even over the sizes of displays. The others are as likely to be tiny as huge. */
export function randomExtent(kind: LayoutKind, random: Random): Extent {
  const isUsual = random.below(2) === 0;
  const side = (name: keyof Extent) =>
    sidesWithin(kind, name, 1, isUsual ? 4096 : 2 ** (2 + random.below(13)))?.pick(random) ?? 1;
  return { width: side('width'), height: side('height') };
}
