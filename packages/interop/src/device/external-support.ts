import type { Device, OperatingSystem } from '@vkfarm/capabilities';
import type { BufferCreateInfo, ImageCreateInfo, ResourceDescription } from '@vkfarm/protocol';
import { BufferUsage2, ExternalMemoryFeature, Format, ImageTiling, ImageType, ImageUsage } from '@vkfarm/vulkan';
import { memoryHandleType } from '../common/handle-types.js';
import { queryBuffer } from './buffer.js';
import { queryImage } from './image.js';
import type { Gpu } from './state.js';

/** What a device can do with one handle type. */
export interface ExternalSupport {
  exportable: boolean;
  importable: boolean;
  dedicatedOnly: boolean;
  compatible: number;
  exportFromImported: number;
  assumed: boolean;
  /** A sentence on why it cannot. */
  why: string;
}

const plainBuffer: BufferCreateInfo = {
  size: 1,
  usage: `${BufferUsage2.TRANSFER_DST}`,
  flags: 0,
  handleTypes: 0,
  queueFamilies: [],
};

export const plainImage: ImageCreateInfo = {
  ...{ format: Format.R8G8B8A8_UNORM, type: ImageType['2D'], tiling: ImageTiling.OPTIMAL, usage: ImageUsage.SAMPLED },
  ...{ width: 1, height: 1, depth: 1, mipLevels: 1, arrayLayers: 1, samples: 1 },
  ...{ flags: 0, handleTypes: 0, modifiers: [], viewFormats: [], queueFamilies: [] },
};

export type Subject = Pick<ResourceDescription, 'image' | 'buffer' | 'modifier'> &
  Partial<Pick<ResourceDescription, 'handleTypes'>>;

/** Memory that names no resource is judged by a plain buffer, or by a plain image where buffers cannot be shared. */
export function externalSupport(
  { capabilities, state }: Gpu,
  resource: Subject | undefined,
  handleType: number,
): ExternalSupport {
  // An external format has no query of its own: it goes wherever its handle type does.
  if (resource?.image?.externalFormat) return supportFor(capabilities, state.os, { image: plainImage }, handleType);
  if (resource) return supportFor(capabilities, state.os, resource, handleType);
  const forBuffer = supportFor(capabilities, state.os, { buffer: plainBuffer }, handleType);
  return forBuffer.exportable || forBuffer.importable
    ? forBuffer
    : supportFor(capabilities, state.os, { image: plainImage }, handleType);
}

export function supportFor(
  capabilities: Device,
  os: OperatingSystem,
  resource: Subject,
  handleType: number,
): ExternalSupport {
  const answered = resource.handleTypes?.find((each) => each.handleType === handleType);
  const reply = answered
    ? {
        externalMemoryProperties: { ...answered, externalMemoryFeatures: answered.features },
        provenance: 'measured',
        reason: undefined,
      }
    : resource.image
      ? queryImage(capabilities, resource.image, handleType, resource.modifier)
      : queryBuffer(capabilities, resource.buffer ?? plainBuffer, handleType);
  const properties = reply.externalMemoryProperties;
  const native = memoryHandleType(handleType).systems.includes(os);
  const has = (feature: number) => native && (properties.externalMemoryFeatures & feature) !== 0;
  return {
    exportable: has(ExternalMemoryFeature.EXPORTABLE),
    importable: has(ExternalMemoryFeature.IMPORTABLE),
    dedicatedOnly: has(ExternalMemoryFeature.DEDICATED_ONLY),
    compatible: properties.compatibleHandleTypes,
    exportFromImported: properties.exportFromImportedHandleTypes,
    assumed: native && reply.provenance === 'assumed',
    why: native ? (reply.reason ?? 'The driver does not report that it can.') : `There are no such handles on ${os}.`,
  };
}
