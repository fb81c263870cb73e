import { type FlagNames, modifierSchema, names } from '@vkfarm/vulkan';
import { z } from 'zod';

/** Keeps a row of usages within 16-bit indices. */
const maxSubsetBits = 16;
const maxAxisValues = 2 ** maxSubsetBits;

const all = z.enum(['all']);
const list = <T>(item: z.ZodType<T>) => z.array(item).min(1).max(maxAxisValues);
const axis = <T>(item: z.ZodType<T>) => z.union([list(item), all]);

function flagsAxis<T>(bit: z.ZodType<T>, mask: z.ZodType<T>) {
  const subsets = z.strictObject({ subsetsOf: z.array(bit).min(1).max(maxSubsetBits) });
  return z.union([list(mask), all, subsets]);
}

const usageMask = names.imageUsage.maskSchema.refine((mask) => mask !== 0, 'An image needs at least one usage.');
const bufferUsageMask = names.bufferUsage2.maskSchema.refine(
  (mask) => mask !== 0n,
  'A buffer needs at least one usage.',
);

const handleTypeOrNone = (table: FlagNames<number>) =>
  table.maskSchema.refine((mask) => (mask & (mask - 1)) === 0, 'A query takes one handle type. List them one by one.');
const handleTypes = (table: FlagNames<number>) =>
  axis(handleTypeOrNone(table).refine((mask) => mask !== 0, 'Only an image query can do without a handle type.'))
    .optional()
    .describe('Default: all.');

const imageSchema = z.strictObject({
  formats: z
    .union([list(names.format.schema), z.enum(['all', 'core'])])
    .optional()
    .describe('Default: core, the 184 formats of Vulkan 1.0.'),
  types: axis(names.imageType.schema).optional().describe('Default: 2D.'),
  tilings: axis(names.imageTiling.schema)
    .optional()
    .describe('Default: OPTIMAL, or DRM_FORMAT_MODIFIER when modifiers are given.'),
  modifiers: axis(modifierSchema)
    .optional()
    .describe('For the tiling DRM_FORMAT_MODIFIER. Default: all, which is LINEAR and those that the devices list.'),
  usage: flagsAxis(names.imageUsage.schema, usageMask).optional().describe('Default: SAMPLED.'),
  flags: flagsAxis(names.imageCreate.schema, names.imageCreate.maskSchema).optional().describe('Default: none.'),
  handleTypes: axis(handleTypeOrNone(names.memoryHandleType)).optional().describe('Default: none.'),
});

const bufferSchema = z.strictObject({
  usage: flagsAxis(names.bufferUsage2.schema, bufferUsageMask).optional().describe('Default: STORAGE_BUFFER.'),
  flags: flagsAxis(names.bufferCreate.schema, names.bufferCreate.maskSchema).optional().describe('Default: none.'),
  handleTypes: handleTypes(names.memoryHandleType),
});

const semaphoreSchema = z.strictObject({
  types: axis(names.semaphoreType.schema).optional().describe('Default: all, which is BINARY and TIMELINE.'),
  handleTypes: handleTypes(names.semaphoreHandleType),
});

const fenceSchema = z.strictObject({ handleTypes: handleTypes(names.fenceHandleType) });

const asks = (what: string) => `Asks for the ${what} properties of every combination of these axes.`;

export const sweepSchema = z.strictObject({
  version: z.literal(1).optional().describe('Of this format. Default: 1.'),
  devices: z.array(z.string().min(1)).min(1).describe('Catalog names, and paths or globs relative to this file.'),
  image: imageSchema.optional().describe(asks('image format')),
  buffer: bufferSchema.optional().describe(asks('external buffer')),
  semaphore: semaphoreSchema.optional().describe(asks('external semaphore')),
  fence: fenceSchema.optional().describe(asks('external fence')),
});

export type SweepFile = z.output<typeof sweepSchema>;
export type ImageSection = z.output<typeof imageSchema>;
