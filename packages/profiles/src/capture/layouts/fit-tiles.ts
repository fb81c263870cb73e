// Finds the arrangement that gives the numbers which a driver has given.
import {
  type Arranged,
  type Arrangement,
  alignUp,
  arrange,
  bytesOf,
  extentOf,
  type PlaneExtent,
  type Tiles,
  tileCount,
  unusedTail,
} from '@vkfarm/capabilities';

/** An image with no planes to ask about has none in `measured`. */
export interface Sample {
  extents: PlaneExtent[];
  measured: Arranged;
}

/** A number of bytes, and the planes whose tiles are to add up to it. */
interface Amount {
  value: number;
  extents: PlaneExtent[];
}

export const powersOfTwo = (most: number): number[] =>
  Array.from({ length: Math.floor(Math.log2(most)) + 1 }, (_, power) => 2 ** power);
/** A tile that no image is larger than. */
const WHOLE = 2 ** 24;
const [MAX_TILE_WIDTH, MAX_TILE_HEIGHT, MAX_ALIGNMENT] = [2 ** 14, 2 ** 11, 2 ** 21];

/** The alignments that all of these have, the least first. */
const alignmentsOf = (values: number[]) =>
  powersOfTwo(MAX_ALIGNMENT).filter((each) => values.every((value) => value % each === 0));

/** Texels of 3, 6 or 12 bytes make tiles that are no power of two wide. */
export const withOddMultiples = (sizes: number[], blockSize: number): number[] => {
  const odd = blockSize / (blockSize & -blockSize);
  return odd === 1 ? sizes : sizes.flatMap((size) => [size, size * odd]);
};

function* tileShapes(blockSize: number, heights: (number | undefined)[]): Generator<Omit<Tiles, 'bytes'>> {
  const widths = [...withOddMultiples(powersOfTwo(MAX_TILE_WIDTH), blockSize), WHOLE];
  for (const powerOfTwo of [false, true])
    for (const height of heights)
      for (const width of widths) yield { width, ...(height && { height }), ...(powerOfTwo && { powerOfTwo }) };
}

const HEIGHTS = [...powersOfTwo(MAX_TILE_HEIGHT), undefined];

function fitTiles(amounts: Amount[], heights = HEIGHTS): Tiles | undefined {
  if (amounts.some(({ value }) => value <= 0)) return undefined;
  const { blockSize } = extentOf((amounts[0] as Amount).extents, 0);
  const alignments = alignmentsOf(amounts.map(({ value }) => value));
  const sum = (extents: PlaneExtent[], of: (extent: PlaneExtent) => number) =>
    extents.reduce((all, each) => all + of(each), 0);
  for (const shape of tileShapes(blockSize, heights)) {
    let most = Number.POSITIVE_INFINITY;
    for (const { value, extents } of amounts)
      most = Math.min(most, value / sum(extents, (each) => tileCount(shape, each)));
    if (most < 1) continue;
    // Padding only adds, so a tile has at most so many bytes.
    const round = 2 ** Math.floor(Math.log2(most));
    for (const bytes of new Set([round, Math.floor(most), round * 1.5, round * 0.75])) {
      if (bytes > most || !Number.isInteger(bytes) || bytes >= 2 ** 32) continue;
      for (const alignment of alignments) {
        const gives = ({ value, extents }: Amount) =>
          value === sum(extents, (each) => alignUp(tileCount(shape, each) * bytes, alignment));
        if (amounts.every(gives)) return { ...shape, bytes, ...(alignment > 1 && { alignment }) };
      }
    }
  }
  return undefined;
}

type Plane = Arrangement['planes'][number];

function fitPlane(samples: Sample[], index: number): Plane | undefined {
  const rows = samples.map(({ extents, measured }) => ({
    extent: extentOf(extents, index),
    size: 0,
    rowPitch: 0,
    ...measured.planes[index],
  }));
  const rowPitch = fitTiles(
    rows.map((row) => ({ value: row.rowPitch, extents: [row.extent] })),
    [undefined],
  );
  if (!rowPitch) return undefined;
  const sizes = (height?: number, last?: number) =>
    rows.map((row) => ({
      value: row.size + unusedTail(row.rowPitch, row.extent, height, last),
      extents: [row.extent],
    }));
  const size = fitTiles(sizes());
  if (size) return { rowPitch, size };
  for (const lastRowAlignment of powersOfTwo(Math.max(rowPitch.width, rowPitch.alignment ?? 1))) {
    for (const height of powersOfTwo(MAX_TILE_HEIGHT)) {
      const padded = fitTiles(sizes(height, lastRowAlignment), [height]);
      if (padded) return { rowPitch, size: padded, lastRowAlignment };
    }
  }
  return undefined;
}

/** Planes whose places the driver does not show take one kind of tile. */
function fitUnseenPlanes(samples: Sample[]): Plane[] | undefined {
  const size = fitTiles(samples.map(({ extents, measured }) => ({ value: measured.size, extents })));
  return size && samples[0]?.extents.map(() => ({ size }));
}

/** Finds what lies between the planes, and after the last. Gives the alignment of the whole size. */
function fitGaps(samples: Sample[], planes: Plane[]): number | undefined {
  let ends = samples.map(() => 0);
  let first = 0;
  for (const [index, plane] of planes.entries()) {
    ends = ends.map((end, at) => end + bytesOf(plane.size, extentOf((samples[at] as Sample).extents, index)));
    const following = planes[index + 1];
    const starts = samples.map(({ measured }) => measured.planes[index + 1]?.offset ?? measured.size);
    if (following && starts.every((start) => start === 0)) {
      following.hidesOffset = true;
      continue;
    }
    const alignment = alignmentsOf(starts).find((each) => ends.every((end, at) => alignUp(end, each) === starts[at]));
    if (!alignment) {
      const before = planes.slice(first, index + 1);
      const hidden = fitTiles(
        samples.map(({ extents }, at) => ({
          value: (starts[at] ?? 0) - (ends[at] ?? 0),
          extents: before.map((_, each) => extentOf(extents, first + each)),
        })),
      );
      if (!hidden) return undefined;
      for (const each of before) each.hidden = hidden;
    }
    if (!following) return alignment ?? 1;
    if (alignment && alignment > 1) following.alignment = alignment;
    [ends, first] = [starts, index + 1];
  }
  return undefined;
}

export function gives(arrangement: Arrangement, { extents, measured }: Sample): boolean {
  const { planes, size, alignment } = arrange(arrangement, extents);
  return (
    size === measured.size &&
    alignment === measured.alignment &&
    measured.planes.every(
      (plane, index) =>
        plane.offset === planes[index]?.offset &&
        plane.size === planes[index].size &&
        plane.rowPitch === planes[index].rowPitch,
    )
  );
}

export function fitArrangement(samples: Sample[]): Arrangement | undefined {
  const { planes: seen, alignment } = (samples[0] as Sample).measured;
  if (samples.some(({ measured }) => measured.alignment !== alignment) || !Number.isInteger(Math.log2(alignment)))
    return undefined;
  const planes = seen.length > 0 ? seen.map((_, index) => fitPlane(samples, index)) : fitUnseenPlanes(samples);
  if (!planes?.every((plane) => plane !== undefined)) return undefined;
  const sizeAlignment = seen.length > 0 ? fitGaps(samples, planes) : 1;
  const arrangement = sizeAlignment ? { planes, alignment, sizeAlignment } : undefined;
  return arrangement && samples.every((sample) => gives(arrangement, sample)) ? arrangement : undefined;
}
