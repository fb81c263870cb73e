// The layouts of plain 2D images, as capture has measured them. docs/layouts.md explains the numbers.
import { names } from '@vkfarm/vulkan';
import { z } from 'zod';
import * as field from './fields.js';

const { alignment, positive, uint32 } = field;

/** The last width or height of each band. A driver changes its layout only from one band to the next. */
export const BANDS = [1, 2, 4, 8, 15, 16, 31, 32, 63, 64, 127, 128, 255, 256, 512, 1024, 4096, 2 ** 32];
/** In `byExtent`, these stand for the first of a rule's arrangements, the second, and so on. */
export const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const NOT_MEASURED = '?';
/** Explicit layouts are tried on images whose sides are at least this. */
export const LEAST_EXPLICIT_SIDE = 17;

/** So many `bytes` for each tile that a plane touches. A tile is `width` bytes of `height` rows. */
const tiles = z.strictObject({
  width: positive,
  height: positive.optional(),
  bytes: positive,
  alignment: alignment.optional(),
  /** The plane's sides are first rounded up to powers of two. */
  powerOfTwo: z.boolean().optional(),
});

const plane = z.strictObject({
  /** Of its offset, which follows the plane before it. */
  alignment: alignment.optional(),
  /** The driver gives its offset as 0, wherever it lies. */
  hidesOffset: z.boolean().optional(),
  rowPitch: tiles.optional(),
  size: tiles,
  /** The size that the driver gives ends with the last row's texels, rounded up to so many bytes. */
  lastRowAlignment: positive.optional(),
  /** What the driver keeps behind the plane, and does not show. */
  hidden: tiles.optional(),
});

const arrangement = z.strictObject({ planes: z.array(plane).min(1).max(4), alignment, sizeAlignment: alignment });

/** Any multiple of a number; only what the driver would choose; or anything, which it then ignores. */
const accepted = z.union([positive, z.enum(['own', 'ignored'])]);

const explicit = z.strictObject({
  /** After the first plane, an `own` offset is one at the driver's own distance from that. */
  planes: z
    .array(z.strictObject({ rowPitch: accepted, offset: accepted, lastRowAlignment: positive.optional() }))
    .max(4),
  /** Where they differ from those of the driver's own layout. */
  alignment: alignment.optional(),
  sizeAlignment: alignment.optional(),
  /** What the driver did not bear out: which layouts it takes, and the size of its own layout and of others. */
  assumed: z.array(z.enum(['acceptance', 'ownSize', 'otherSizes'])).optional(),
});

const rule = z.strictObject({
  /** Indexes into `arrangements`. The first is that of large images. */
  arrangements: z.array(uint32).min(1).max(DIGITS.length),
  /** A text for each band of heights, with a character for each band of widths. Left out, all have the first. */
  byExtent: z.array(z.string().length(BANDS.length)).length(BANDS.length).optional(),
  explicit: explicit.optional(),
});

/** The first entry that fits an image decides. */
const images = z.strictObject({
  formats: field.formatList,
  /** OPTIMAL, LINEAR, or `modifier` and a name. */
  tilings: z.array(field.text),
  handleTypes: z.array(z.union([z.literal('none'), field.nameOf(names.memoryHandleType)])),
  withUsage: field.imageUsage.optional(),
  withoutUsage: field.imageUsage.optional(),
  withFlags: field.imageFlags.optional(),
  withoutFlags: field.imageFlags.optional(),
  /** An index into `rules`. Null where the driver's query accepts such an image, and creating it fails or crashes. */
  rule: uint32.nullable(),
});

export const measuredLayouts = z
  .strictObject({
    provenance: z.enum(['measured', 'assumed']),
    /** An image with any other usage bit was not asked about. */
    usage: field.imageUsage,
    /** The same for flags, with a modifier. Other images were made with none. */
    flags: field.imageFlags,
    arrangements: z.array(arrangement),
    rules: z.array(rule),
    images: z.array(images),
  })
  .superRefine(({ arrangements, rules, images }, context) => {
    const check = (index: number, list: unknown[], what: string, path: (string | number)[]) =>
      index < list.length ||
      context.addIssue({
        code: 'custom',
        path,
        message: `There is no ${what} ${index}: the last is ${list.length - 1}.`,
      });
    for (const [i, entry] of images.entries()) check(entry.rule ?? -1, rules, 'rule', ['images', i, 'rule']);
    for (const [i, each] of rules.entries())
      for (const [j, index] of each.arrangements.entries())
        check(index, arrangements, 'arrangement', ['rules', i, 'arrangements', j]);
  });

export type MeasuredLayouts = z.output<typeof measuredLayouts>;
export type Tiles = z.output<typeof tiles>;
export type Arrangement = z.output<typeof arrangement>;
export type ExplicitRule = z.output<typeof explicit>;
export type LayoutRule = z.output<typeof rule>;
