// The sections of a profile that no public report holds: they are captured from a driver, or assumed.
import { names, uint64Schema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { formatGroup, limits } from './device-sections.js';
import * as field from './fields.js';

const { alignment, flagsOf, nameOf, positive, uint32 } = field;

/** A DRM format modifier. For one format and modifier, the last entry wins. */
export const modifierEntry = z.strictObject({
  modifier: field.modifier,
  /** By default, every uncompressed color format that has features. */
  formats: field.formatList.optional(),
  /** Memory planes. By default, the planes of the format. */
  planeCount: positive.max(4).optional(),
  /** By default, the format's linear features for LINEAR, and its optimal features for the others. */
  features: field.formatFeatures.optional(),
  /** Taken away from those features. */
  withoutFeatures: field.formatFeatures.optional(),
  rowPitchAlignment: alignment.optional(),
});

/** What the specification leaves to the driver in an image query. */
export const imageLimits = z.strictObject({
  maxResourceSize: uint64Schema,
  linearTypes: field.typeList,
  linearMipmaps: z.boolean(),
  linearArrays: z.boolean(),
  /** False by default: a driver may refuse these whatever features it reports. */
  linearDepthStencil: z.boolean().optional(),
});

/** `memoryTypeBits` narrows the memory types that the specification would allow. */
export const bufferLayout = z.strictObject({
  alignment,
  /** What a size is rounded up to. By default, the alignment. */
  sizeAlignment: alignment.optional(),
  memoryTypeBits: uint32.optional(),
});

/** Rows are padded to `rowPitchAlignment` bytes, their number to `rowCountAlignment`, and planes to `alignment`. */
export const imageLayout = bufferLayout.extend({
  rowPitchAlignment: alignment,
  rowCountAlignment: alignment,
  /** In texel blocks. */
  columnCountAlignment: alignment.optional(),
  /** In bytes: of one 2D slice, and of one level with all its layers. */
  sliceAlignment: alignment.optional(),
  levelAlignment: alignment.optional(),
  /** Texels around each face of a cube-compatible image. */
  cubeBorder: uint32.optional(),
  /** The texel size of each surface that the driver keeps. A compressed image keeps its blocks too, unpadded. */
  texelSizes: z.array(positive).max(4).optional(),
});

/** Images with a layout of their own. The first entry that fits decides. */
export const imageLayoutException = imageLayout.extend({
  formats: field.formatList,
  types: field.typeList,
  tilings: field.tilingList,
});

const memoryHandleTypes = flagsOf(names.memoryHandleType);
const memoryProperties = {
  features: flagsOf(names.externalMemoryFeature),
  /** By default, the handle type itself. */
  compatibleHandleTypes: memoryHandleTypes.optional(),
  /** By default, the handle type itself if it is both exportable and importable. */
  exportFromImportedHandleTypes: memoryHandleTypes.optional(),
};

/** The first case that fits an image's tiling, type, format and flags decides. A list left out fits all. */
const externalImageCase = z.strictObject({
  tilings: field.tilingList.optional(),
  /** With this list, the case fits only images that have one of these modifiers. */
  modifiers: z.array(field.modifier).optional(),
  types: field.typeList.optional(),
  formats: field.formatList.optional(),
  /** The flags allowed. By default, all but the sparse ones. */
  flags: field.imageFlags.optional(),
  /** The usage allowed. By default, all. */
  usage: field.imageUsage.optional(),
  /** False limits the image to one mip level. */
  mipmaps: z.boolean().optional(),
  /** False limits the image to one sample. */
  multisample: z.boolean().optional(),
  ...memoryProperties,
});

/** The first case that allows a buffer's flags and usage decides. The defaults are those of images. */
const externalBufferCase = z.strictObject({
  flags: flagsOf(names.bufferCreate).optional(),
  usage: flagsOf(names.bufferUsage2).optional(),
  ...memoryProperties,
});

export const externalMemory = z.strictObject({
  images: z.array(externalImageCase).optional(),
  buffers: z.array(externalBufferCase).optional(),
  /** The memory types that a handle of this type can have. By default, all. */
  memoryTypeBits: uint32.optional(),
});

function syncProperties(features: typeof names.externalFenceFeature, handleTypes: typeof names.fenceHandleType) {
  return z.strictObject({
    features: flagsOf(features),
    compatibleHandleTypes: flagsOf(handleTypes).optional(),
    exportFromImportedHandleTypes: flagsOf(handleTypes).optional(),
  });
}

const semaphore = syncProperties(names.externalSemaphoreFeature, names.semaphoreHandleType);
export const externalSemaphore = z.strictObject({ binary: semaphore.optional(), timeline: semaphore.optional() });
export const externalFence = syncProperties(names.externalFenceFeature, names.fenceHandleType);

/** What a driver does where the specification leaves the outcome undefined. */
export const quirks = z.strictObject({
  /** Handle types whose import from another device or driver succeeds, and yields garbage. */
  acceptsMismatchedImports: memoryHandleTypes.optional(),
  /** Names the driver build's layout of optimal images, for builds that differ under one driverUUID. */
  imageLayoutId: field.text.optional(),
  /** The bytes that a dma-buf must have beyond the size that it is imported with. */
  importPadding: uint32.optional(),
  /** A host pointer into a shared or file-backed mapping cannot be imported. */
  refusesSharedMappings: z.boolean().optional(),
  /** The export of a sync file that has signalled gives a descriptor, where the specification also allows -1. */
  exportsSignaledSyncFiles: z.boolean().optional(),
});

/** A driver's answer to an image query, as it gave it. */
const imageAnswer = z.strictObject({
  /** By default, SUCCESS. */
  result: nameOf(names.result).optional(),
  maxExtent: z.tuple([uint32, uint32, uint32]),
  maxMipLevels: uint32,
  maxArrayLayers: uint32,
  sampleCounts: field.sampleCounts,
  maxResourceSize: uint64Schema,
  /** These three are empty by default. */
  externalMemoryFeatures: flagsOf(names.externalMemoryFeature).optional(),
  compatibleHandleTypes: memoryHandleTypes.optional(),
  exportFromImportedHandleTypes: memoryHandleTypes.optional(),
});

/** The queries that differ only in usage. A list left out fits all. */
const imageAnswerRow = z.strictObject({
  formats: field.formatList.optional(),
  types: field.typeList.optional(),
  tilings: field.tilingList.optional(),
  modifiers: z.array(field.modifier).optional(),
  /** `none` is a query with no handle type. */
  handleTypes: z.array(z.union([z.literal('none'), nameOf(names.memoryHandleType)])).optional(),
  withFlags: field.imageFlags.optional(),
  withoutFlags: field.imageFlags.optional(),
  /** A query with any other usage bit is unsupported. */
  usage: field.imageUsage,
  /** The answer to such a query, where the driver's refusal is not all zeros: an index into `answers`. */
  refusal: uint32.optional(),
  /** The first case that fits gives an index into `answers`. With null, or none that fits, it is unsupported. */
  cases: z.array(
    z.strictObject({
      withUsage: field.imageUsage.optional(),
      withoutUsage: field.imageUsage.optional(),
      answer: uint32.nullable(),
    }),
  ),
});

/** Rows with their repeated parts written once. Each number is an index into the list that it is named after. */
const packedRows = z.strictObject({
  formatSets: z.array(field.formatList),
  usageTables: z.array(imageAnswerRow.pick({ usage: true, refusal: true, cases: true })),
  /** The first entry whose flags are all set decides. */
  flagTables: z.array(z.array(imageAnswerRow.pick({ withFlags: true }).extend({ usageTable: uint32 }))),
  groups: z.array(
    imageAnswerRow
      .pick({ types: true, tilings: true, modifiers: true, handleTypes: true })
      .extend({ formatSet: uint32, flagTable: uint32 }),
  ),
});

/** Captured answers. The first row that fits a query decides; the other sections answer a query that fits none. */
export const imageAnswers = z.strictObject({
  /** The flags that were asked about. A query with any other fits no row. By default, all. */
  flags: field.imageFlags.optional(),
  /** The driver died on these. The profile's rules answer for them, as `assumed`. */
  unaskedFormats: field.formatList.optional(),
  /** With any of these flags, the answer came from a stand-in for the kernel, and is `assumed`. */
  assumedFlags: field.imageFlags.optional(),
  answers: z.array(imageAnswer),
  /** These come before `rows`. */
  packedRows: packedRows.optional(),
  rows: z.array(imageAnswerRow),
  /** What the device that gave them had, where that is another. They are then `assumed`, and fitted to this one. */
  lender: z
    .strictObject({
      limits,
      formats: z.array(formatGroup),
      /** Each of this device's, and the one that answers for it. */
      modifiers: z.array(z.tuple([field.modifier, field.modifier])),
      handleTypes: memoryHandleTypes,
    })
    .optional(),
});
