// Measures one kind of image over all extents. Large images come first, and each pair of bands then gets an
// arrangement that is already known, or else one of its own.
import { type Arrangement, BANDS, bandOf, DIGITS, NOT_MEASURED } from '@vkfarm/capabilities';
import type { MemoryMeter } from '../memory/meter.js';
import { Random } from '../random.js';
import { fitArrangement, gives, type Sample } from './fit-tiles.js';
import { type LayoutKind, randomExtent, sampleOf, sidesWithin } from './kind.js';

export interface FittedRule {
  arrangements: Arrangement[];
  byExtent?: string[];
}

/** How many extents of a pair of bands are drawn, besides its corners: to try the first arrangement, and any other. */
const [FEW, MANY] = [1, 24];
/** Fresh extents, once all bands have their arrangements. */
const TRIALS = 200;
/** A search that finds nothing tries every tile. */
const MAX_FAILED_SEARCHES = 12;
const LARGE = bandOf(4096);

/** `known` are the arrangements of other kinds with such texels. An optimal image, which shows no planes, often has one. */
export function fitRule(meter: MemoryMeter, kind: LayoutKind, known: Arrangement[]): FittedRule | undefined {
  const random = new Random(1);
  const arrangements: Arrangement[] = [];
  let failures = 0;

  function samplesIn(column: number, row: number, count: number): Sample[] {
    const sides = (name: 'width' | 'height', band: number) =>
      sidesWithin(kind, name, (BANDS[band - 1] ?? 0) + 1, BANDS[band] ?? 0);
    const [across, down] = [sides('width', column), sides('height', row)];
    if (!across || !down) return [];
    const extents = [
      [across.least, down.least],
      [across.most, down.most],
      ...(count === MANY
        ? [
            [across.least, down.most],
            [across.most, down.least],
          ]
        : []),
      ...Array.from({ length: count }, () => [across.pick(random), down.pick(random)]),
    ];
    const distinct = new Map(extents.map(([width = 1, height = 1]) => [`${width} ${height}`, { width, height }]));
    return [...distinct.values()].flatMap((extent) => sampleOf(meter, kind, extent) ?? []);
  }

  function digitFor(samples: Sample[]): string {
    const suits = (arrangement: Arrangement) => samples.every((sample) => gives(arrangement, sample));
    const index = samples.length > 0 ? arrangements.findIndex(suits) : -1;
    if (index >= 0 || samples.length === 0 || arrangements.length === DIGITS.length)
      return DIGITS[index] ?? NOT_MEASURED;
    const isAlike = ({ planes }: Arrangement) => kind.planeCount === 0 || planes.length === kind.planeCount;
    const found =
      known.find((each) => isAlike(each) && suits(each)) ??
      (failures < MAX_FAILED_SEARCHES ? fitArrangement(samples) : undefined);
    if (!found) failures++;
    return (found && DIGITS[arrangements.push(found) - 1]) || NOT_MEASURED;
  }

  const largest = (side: number) => Math.min(LARGE, bandOf(side));
  if (digitFor(samplesIn(largest(kind.maxExtent.width), largest(kind.maxExtent.height), 2 * MANY)) === NOT_MEASURED)
    return undefined;
  const [first] = arrangements as [Arrangement];
  const grid = BANDS.map((): string[] => []);
  // From the largest down, since an arrangement that is fitted to larger images holds more widely.
  for (let row = BANDS.length; row-- > 0; ) {
    for (let column = BANDS.length; column-- > 0; ) {
      const few = samplesIn(column, row, FEW);
      const canExist =
        sidesWithin(kind, 'width', (BANDS[column - 1] ?? 0) + 1, BANDS[column] ?? 0) &&
        sidesWithin(kind, 'height', (BANDS[row - 1] ?? 0) + 1, BANDS[row] ?? 0);
      const isUsual = !canExist || (few.length > 0 && few.every((sample) => gives(first, sample)));
      (grid[row] as string[])[column] = isUsual ? '0' : digitFor([...few, ...samplesIn(column, row, MANY)]);
    }
  }

  // Where images differ by band, a few samples may agree with the first arrangement by chance.
  const doubt = (column: number, row: number, ...more: Sample[]) => {
    (grid[row] as string[])[column] = digitFor([...more, ...samplesIn(column, row, MANY)]);
  };
  const borders = grid.flatMap((digits, row) =>
    digits.flatMap((digit, column) => {
      const near = [digits[column - 1], digits[column + 1], grid[row - 1]?.[column], grid[row + 1]?.[column]];
      return digit === '0' && near.some((other = '0') => other !== '0') ? [[column, row] as const] : [];
    }),
  );
  for (const [column, row] of borders) if (samplesIn(column, row, 0).length > 0) doubt(column, row);
  for (let trial = 0; trial < TRIALS; trial++) {
    const extent = randomExtent(kind, random);
    const [column, row] = [bandOf(extent.width), bandOf(extent.height)];
    const arrangement = arrangements[DIGITS.indexOf(grid[row]?.[column] ?? NOT_MEASURED)];
    const sample = arrangement && sampleOf(meter, kind, extent);
    if (sample && !gives(arrangement, sample)) doubt(column, row, sample);
  }
  const byExtent = grid.map((digits) => digits.join(''));
  return { arrangements, ...(byExtent.some((text) => /[^0]/.test(text)) && { byExtent }) };
}
