// The image queries that a capture covers.
import { type Device, deviceKnows, formatModifiers, type ImageQuery } from '@vkfarm/capabilities';
import { ALL_FORMATS, ImageCreate as C, type FlagNames, ImageTiling, names } from '@vkfarm/vulkan';
import type { Random } from '../random.js';
import type { Point } from './learn.js';
import type { Cell } from './oracle.js';

export const HANDLE_TYPES = [0, ...names.memoryHandleType.values];

/** The bits that the device's version and extensions define. Any other makes a query invalid. */
export const knownBits = <T extends number | bigint>(device: Device, table: FlagNames<T>): T[] =>
  table.values.filter((bit) => deviceKnows(device, table, bit));

const CORE_USAGE = 0xff;
const COMMON_FLAGS = [
  0,
  C.MUTABLE_FORMAT,
  C.CUBE_COMPATIBLE,
  C['2D_ARRAY_COMPATIBLE'],
  C.MUTABLE_FORMAT | C.EXTENDED_USAGE,
  C.ALIAS,
  C.MUTABLE_FORMAT | C.CUBE_COMPATIBLE,
  C.SPARSE_BINDING,
];

export class ImageSpace {
  readonly usage: number[];
  readonly flags: number[];
  readonly cells: Cell[];
  readonly all: Point;

  constructor(device: Device) {
    this.usage = knownBits(device, names.imageUsage);
    this.flags = knownBits(device, names.imageCreate);
    this.all = { usage: names.imageUsage.mask(this.usage), flags: names.imageCreate.mask(this.flags) };
    this.cells = ALL_FORMATS.flatMap((format) => {
      const tilings = [
        { tiling: ImageTiling.OPTIMAL, modifier: undefined },
        { tiling: ImageTiling.LINEAR, modifier: undefined },
        ...formatModifiers(device, format).map(({ modifier }) => ({
          tiling: ImageTiling.DRM_FORMAT_MODIFIER,
          modifier,
        })),
      ];
      return names.imageType.values.flatMap((type) =>
        tilings.flatMap(({ tiling, modifier }) =>
          HANDLE_TYPES.map((handleType) => ({ format, type, tiling, modifier, handleType })),
        ),
      );
    });
  }

  byFormat(): Map<number, Cell[]> {
    const groups = new Map(ALL_FORMATS.map((format) => [format, [] as Cell[]]));
    for (const cell of this.cells) groups.get(cell.format)?.push(cell);
    return groups;
  }

  /** Each usage alone, with each of these flags. */
  singleUsage(flagSets: readonly number[]): Point[] {
    return flagSets.flatMap((flags) => this.usage.map((usage) => ({ usage, flags: flags & this.all.flags })));
  }

  /** Every combination of Vulkan 1.0's usage, with the flags that programs use most. */
  dense(): Point[] {
    return COMMON_FLAGS.flatMap((flags) =>
      Array.from({ length: CORE_USAGE }, (_, index) => ({ usage: index + 1, flags: flags & this.all.flags })),
    );
  }

  randomPoint(random: Random): Point {
    return {
      usage: random.subset(this.usage).reduce((mask, bit) => mask | bit, random.pick(this.usage)),
      flags: random.subset(this.flags).reduce((mask, bit) => mask | bit, 0),
    };
  }

  randomQuery(random: Random, cells: readonly Cell[] = this.cells): ImageQuery {
    const { format, type, tiling, modifier, handleType } = random.pick(cells);
    const { usage, flags } = this.randomPoint(random);
    return { format, type, tiling, modifier, handleType, usage, flags };
  }
}
