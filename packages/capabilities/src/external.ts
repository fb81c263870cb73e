// External memory, semaphore and fence capabilities.
import {
  BufferCreate,
  ExternalMemoryFeature,
  type FlagNames,
  ImageCreate,
  ImageUsage,
  names,
  parseModifier,
  SemaphoreType,
} from '@vkfarm/vulkan';
import { type Answer, type ExternalMemoryProperties, NO_EXTERNAL_MEMORY } from './answers.js';
import { type Device, valuesOf } from './device.js';
import { perObject } from './memo.js';
import type { Profile } from './profile/schema.js';
import { sharingDenial } from './unknowns.js';

export const SPARSE_IMAGE = ImageCreate.SPARSE_BINDING | ImageCreate.SPARSE_RESIDENCY | ImageCreate.SPARSE_ALIASED;
const SPARSE_BUFFER = BufferCreate.SPARSE_BINDING | BufferCreate.SPARSE_RESIDENCY | BufferCreate.SPARSE_ALIASED;

type Support = Profile['externalFences'][string];

/** The handle types that go with `handleType`, with the profile's defaults filled in. */
function relatedTypes(table: FlagNames<number>, handleType: number, support: Support | undefined) {
  if (!support) return { exportFromImportedHandleTypes: 0, compatibleHandleTypes: 0 };
  const { features, compatibleHandleTypes: compatible, exportFromImportedHandleTypes: reexport } = support;
  const bothWays = features.includes('EXPORTABLE') && features.includes('IMPORTABLE');
  return {
    exportFromImportedHandleTypes: reexport ? table.mask(reexport) : bothWays ? handleType : 0,
    compatibleHandleTypes: compatible ? table.mask(compatible) : handleType,
  };
}

function memoryProperties(handleType: number, support: Support): ExternalMemoryProperties {
  const externalMemoryFeatures = names.externalMemoryFeature.mask(support.features);
  return Object.freeze({ externalMemoryFeatures, ...relatedTypes(names.memoryHandleType, handleType, support) });
}

/** Adding HOST_TRANSFER to a sampled image must not change its answer. */
const withHostTransfer = (usage: number) => (usage & ImageUsage.SAMPLED ? usage | ImageUsage.HOST_TRANSFER : usage);

export interface ExternalImageCase {
  tilings: ReadonlySet<number> | undefined;
  modifiers: ReadonlySet<string | undefined> | undefined;
  types: ReadonlySet<number> | undefined;
  formats: ReadonlySet<number> | undefined;
  flags: number;
  usage: number;
  mipmaps: boolean;
  multisample: boolean;
  properties: ExternalMemoryProperties;
}

/** By handle type. */
export const externalMemoryTable = (device: Device) => tableOf(device.profile.externalMemory);

const tableOf = perObject((externalMemory: Profile['externalMemory']) => {
  const entries = Object.entries(externalMemory).map(([name, support]) => {
    const handleType = names.memoryHandleType.mask([name]);
    const images = (support.images ?? []).map(
      (image): ExternalImageCase => ({
        tilings: image.tilings && new Set(valuesOf(names.imageTiling, image.tilings)),
        modifiers: image.modifiers && new Set(image.modifiers.flatMap((name) => parseModifier(name) ?? [])),
        types: image.types && new Set(valuesOf(names.imageType, image.types)),
        formats: image.formats && new Set(valuesOf(names.format, image.formats)),
        flags: image.flags ? names.imageCreate.mask(image.flags) : ~SPARSE_IMAGE,
        usage: image.usage ? withHostTransfer(names.imageUsage.mask(image.usage)) : ~0,
        mipmaps: image.mipmaps ?? true,
        multisample: image.multisample ?? true,
        properties: memoryProperties(handleType, image),
      }),
    );
    const buffers = (support.buffers ?? []).map((buffer) => ({
      flags: buffer.flags ? names.bufferCreate.mask(buffer.flags) : ~SPARSE_BUFFER,
      usage: buffer.usage ? names.bufferUsage2.mask(buffer.usage) : ~0n,
      properties: memoryProperties(handleType, buffer),
    }));
    return [handleType, { images, buffers, memoryTypeBits: support.memoryTypeBits ?? ~0 }] as const;
  });
  return new Map(entries);
});

/** The memory types that a handle of this type can have: none if the device lacks the handle type. */
export function handleMemoryTypeBits(device: Device, handleType: number): number {
  return (
    ((externalMemoryTable(device).get(handleType)?.memoryTypeBits ?? 0) & (2 ** device.memoryTypes.length - 1)) >>> 0
  );
}

export interface BufferQuery {
  flags: number;
  usage: bigint;
  handleType: number;
}

export interface BufferAnswer extends Answer {
  readonly externalMemoryProperties: ExternalMemoryProperties;
}

export function canShare({ externalMemoryFeatures }: ExternalMemoryProperties): boolean {
  return (externalMemoryFeatures & (ExternalMemoryFeature.EXPORTABLE | ExternalMemoryFeature.IMPORTABLE)) !== 0;
}

/** The properties of the buffers that differ only in usage. It reuses a few objects, so they can key a Map. */
export function bufferRow(device: Device, { flags, handleType }: Omit<BufferQuery, 'usage'>) {
  const cases = (externalMemoryTable(device).get(handleType)?.buffers ?? []).filter(
    (buffer) => !(flags & ~buffer.flags),
  );
  // Even where nothing can be shared, compatibleHandleTypes must include the handle type.
  const none = { ...NO_EXTERNAL_MEMORY, compatibleHandleTypes: handleType };
  return (usage: bigint): ExternalMemoryProperties =>
    cases.find((buffer) => (usage & buffer.usage) === usage)?.properties ?? none;
}

export function externalBufferProperties(device: Device, { flags, usage, handleType }: BufferQuery): BufferAnswer {
  const provenance = device.provenance.externalMemory;
  const externalMemoryProperties = bufferRow(device, { flags, handleType })(usage);
  if (canShare(externalMemoryProperties)) return { externalMemoryProperties, provenance };
  const cases = externalMemoryTable(device).get(handleType)?.buffers ?? [];
  const [first] = cases.some(({ properties }) => properties === externalMemoryProperties) ? [] : cases;
  const excess = first && [
    ...names.bufferCreate.shortList(flags & ~first.flags),
    ...names.bufferUsage2.shortList(usage & ~first.usage),
  ];
  const which = excess ? `a buffer with ${excess.join(', ')}` : 'buffers';
  const reason = sharingDenial(device, 'memory', which, names.memoryHandleType.short(handleType));
  return { externalMemoryProperties, provenance, reason };
}

interface SyncAnswer extends Answer {
  readonly exportFromImportedHandleTypes: number;
  readonly compatibleHandleTypes: number;
}

export interface SemaphoreAnswer extends SyncAnswer {
  readonly externalSemaphoreFeatures: number;
}

export interface FenceAnswer extends SyncAnswer {
  readonly externalFenceFeatures: number;
}

function syncAnswer(
  device: Device,
  kind: 'semaphore' | 'fence',
  handleType: number,
  support: Support | undefined,
  objects: string,
) {
  const table = names[`${kind}HandleType`];
  const related = relatedTypes(table, handleType, support);
  if (support?.features.length) return related;
  return { ...related, reason: sharingDenial(device, kind, objects, table.short(handleType)) };
}

export function externalSemaphoreProperties(
  device: Device,
  { handleType, semaphoreType }: { handleType: number; semaphoreType?: number | undefined },
): SemaphoreAnswer {
  const kind = semaphoreType === SemaphoreType.TIMELINE ? 'timeline' : 'binary';
  const support = device.profile.externalSemaphores[names.semaphoreHandleType.short(handleType)]?.[kind];
  return {
    externalSemaphoreFeatures: names.externalSemaphoreFeature.mask(support?.features ?? []),
    ...syncAnswer(device, 'semaphore', handleType, support, `${kind} semaphores`),
    provenance: device.provenance.externalSemaphores,
  };
}

export function externalFenceProperties(device: Device, { handleType }: { handleType: number }): FenceAnswer {
  const support = device.profile.externalFences[names.fenceHandleType.short(handleType)];
  return {
    externalFenceFeatures: names.externalFenceFeature.mask(support?.features ?? []),
    ...syncAnswer(device, 'fence', handleType, support, 'fences'),
    provenance: device.provenance.externalFences,
  };
}
