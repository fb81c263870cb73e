import { luidSchema, names, uuidSchema, versionName, versionSchema } from '@vkfarm/vulkan';
import { queueStructuresSchema, structureChangesSchema, structuresSchema } from '@vkfarm/vulkan/structures';
import { z } from 'zod';
import * as device from './device-sections.js';
import * as driver from './driver-sections.js';
import { nameOf, text, uint32 } from './fields.js';
import { measuredLayouts } from './layout-section.js';
import { PROVENANCES, SECTIONS } from './provenance.js';
import { PROFILE_VERSION } from './version.js';
import { videoSupport } from './video-section.js';

const memoryHandleType = nameOf(names.memoryHandleType);
const semaphoreHandleType = nameOf(names.semaphoreHandleType);
const fenceHandleType = nameOf(names.fenceHandleType);

/** Null is unknown. An unknown UUID matches nothing. */
const identity = {
  deviceName: text.min(1),
  description: text.optional(),
  os: z.enum(device.OPERATING_SYSTEMS).nullable(),
  apiVersion: versionSchema.transform(versionName),
  deviceType: nameOf(names.physicalDeviceType),
  vendorID: uint32.nullable(),
  deviceID: uint32.nullable(),
  deviceUUID: uuidSchema.nullable(),
  driverUUID: uuidSchema.nullable(),
  /** Null too where the driver says that its LUID is not valid. */
  deviceLUID: luidSchema.nullable(),
  deviceNodeMask: uint32,
  /** GPUs of one report with the same `index` form a device group. A GPU without this is a group by itself. */
  deviceGroup: z.strictObject({ index: uint32, subsetAllocation: z.boolean() }).optional(),
  driverID: nameOf(names.driverId).nullable(),
  driverName: text.nullable(),
  driverInfo: text.nullable(),
  /** As the vendor packs it. */
  driverVersion: uint32.nullable(),
  conformanceVersion: text.nullable(),
};

// No schema here has a default, so that a profile which extends another says only what it changes.
const wholeProfile = z.strictObject({
  vkfarmProfile: z.literal(PROFILE_VERSION),
  ...identity,
  /** A section left out is `assumed`. */
  provenance: z.partialRecord(z.enum(SECTIONS), z.enum(PROVENANCES)),
  /** Device extensions, with their revisions. */
  extensions: z.record(device.extensionName, uint32),
  /** Those of the loader and driver, where they are known. */
  instanceExtensions: z.record(device.extensionName, uint32).optional(),
  /** A feature left out is unsupported. */
  features: z.partialRecord(z.enum(device.FEATURES), z.boolean()),
  limits: device.limits,
  memoryHeaps: z.array(device.memoryHeap).min(1).max(16),
  memoryTypes: z.array(device.memoryType).min(1).max(32),
  queueFamilies: z.array(device.queueFamily).min(1).max(64),
  formats: z.array(device.formatGroup),
  /** Formats that a report never mentions. What `formats` says of them, or leaves out, is `assumed`. */
  assumedFormats: z.array(nameOf(names.format)).optional(),
  modifiers: z.array(driver.modifierEntry),
  imageLimits: driver.imageLimits,
  memoryRequirements: z.strictObject({
    buffer: driver.bufferLayout,
    linear: driver.imageLayout,
    optimal: driver.imageLayout,
    exceptions: z.array(driver.imageLayoutException).optional(),
    layouts: measuredLayouts.optional(),
  }),
  externalMemory: z.record(memoryHandleType, driver.externalMemory),
  externalSemaphores: z.record(semaphoreHandleType, driver.externalSemaphore),
  externalFences: z.record(fenceHandleType, driver.externalFence),
  timeDomains: z.array(nameOf(names.timeDomain)),
  /** By default, the common profiles of each codec whose extension the device has. Always `assumed`. */
  videoProfiles: z.array(videoSupport).optional(),
  quirks: driver.quirks,
  /** The catalog's capture that filled in what a report lacks. What came from it is `assumed`. */
  borrowedFrom: text.min(1).optional(),
  imageAnswers: driver.imageAnswers.optional(),
  /** The features and properties that the keys above do not hold. Only real programs ask for them. */
  structures: structuresSchema.optional(),
  /** The same for each of `queueFamilies`, in their order. */
  queueStructures: z.array(queueStructuresSchema).max(64).optional(),
  /** The formats for which VkSubpassResolvePerformanceQueryEXT says `optimal`. */
  optimalResolveFormats: z.array(nameOf(names.format)).optional(),
});

/**
 * All that is known of one GPU and its driver, as plain JSON: names are short, flags are lists of names, and 64-bit
 * values are decimal strings. Never change one in place: what is derived from it is cached by its identity.
 */
export type Profile = z.output<typeof wholeProfile>;

/** A profile with every section, and with indexes that point at something. */
export const completeProfileSchema: z.ZodType<Profile> = wholeProfile.superRefine((profile, context) => {
  const check = (index: number | null, list: unknown[], what: string, path: (string | number)[]) => {
    if (index === null || index < list.length) return;
    context.addIssue({
      code: 'custom',
      path,
      message: `There is no ${what} ${index}: the last is ${list.length - 1}.`,
    });
  };
  for (const [i, { heapIndex }] of profile.memoryTypes.entries()) {
    check(heapIndex, profile.memoryHeaps, 'heap', ['memoryTypes', i, 'heapIndex']);
  }
  const { rows = [], answers = [], packedRows } = profile.imageAnswers ?? {};
  const { formatSets = [], usageTables = [], flagTables = [], groups = [] } = packedRows ?? {};
  const packed = ['imageAnswers', 'packedRows'];
  for (const [path, tables] of [
    [['imageAnswers', 'rows'], rows],
    [[...packed, 'usageTables'], usageTables],
  ] as const) {
    for (const [i, { refusal, cases }] of tables.entries()) {
      check(refusal ?? null, answers, 'answer', [...path, i, 'refusal']);
      for (const [j, { answer }] of cases.entries())
        check(answer, answers, 'answer', [...path, i, 'cases', j, 'answer']);
    }
  }
  for (const [i, entries] of flagTables.entries()) {
    for (const [j, { usageTable }] of entries.entries()) {
      check(usageTable, usageTables, 'usage table', [...packed, 'flagTables', i, j, 'usageTable']);
    }
  }
  for (const [i, { formatSet, flagTable }] of groups.entries()) {
    check(formatSet, formatSets, 'format set', [...packed, 'groups', i, 'formatSet']);
    check(flagTable, flagTables, 'flag table', [...packed, 'groups', i, 'flagTable']);
  }
});

/** A map of optional members, where null takes one away. */
function removable<Shape extends Record<string, z.ZodType>>({ shape }: { shape: Shape }) {
  const members = Object.entries(shape).map(([key, member]) => [key, member.nullish()]);
  return z.strictObject(
    Object.fromEntries(members) as { [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>> },
  );
}

/** A profile file: a whole profile, or `extends` and what differs. In a map, null removes an entry. */
export const profileSchema = wholeProfile
  .extend({
    extends: z.string().min(1),
    extensions: z.record(device.extensionName, uint32.nullable()),
    instanceExtensions: z.record(device.extensionName, uint32.nullable()),
    limits: device.limits.partial(),
    imageLimits: driver.imageLimits.partial(),
    quirks: removable(driver.quirks),
    memoryRequirements: z
      .strictObject({
        buffer: driver.bufferLayout.partial(),
        linear: driver.imageLayout.partial(),
        optimal: driver.imageLayout.partial(),
        exceptions: z.array(driver.imageLayoutException),
        layouts: measuredLayouts,
      })
      .partial(),
    externalMemory: z.record(memoryHandleType, removable(driver.externalMemory).nullable()),
    externalSemaphores: z.record(semaphoreHandleType, removable(driver.externalSemaphore).nullable()),
    externalFences: z.record(fenceHandleType, driver.externalFence.nullable()),
    structures: structureChangesSchema,
  })
  .partial();

export type ProfilePatch = z.output<typeof profileSchema>;
