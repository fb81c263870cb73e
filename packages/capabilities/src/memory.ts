// Memory requirements: sizes follow the profile's layout rules, and memory types the specification's guarantees.
import {
  BufferCreate,
  BufferUsage2,
  ExternalMemoryFeature,
  ImageCreate,
  ImageTiling,
  ImageUsage,
  LINEAR_MODIFIER,
  MemoryProperty,
  names,
} from '@vkfarm/vulkan';
import type { ExternalMemoryProperties } from './answers.js';
import type { Device } from './device.js';
import { externalBufferProperties, handleMemoryTypeBits } from './external.js';
import { formatModifiers } from './formats.js';
import { imageRow } from './image/query.js';
import { alignUp, type ImageLayoutRules, layOutPlanes } from './layout.js';
import { type Arranged, arrange, type ExplicitPlane, planeExtents } from './layouts/arrange.js';
import { findLayout, type ImageDescription } from './layouts/find.js';
import { type Provenance, weakest } from './profile/provenance.js';

/** The standard sparse block. */
const SPARSE_ALIGNMENT = 65536;

export interface MemoryRequirements {
  size: number;
  alignment: number;
  memoryTypeBits: number;
  requiresDedicatedAllocation: boolean;
  provenance: Provenance;
}

export interface BufferDescription {
  size: number;
  usage: bigint;
  flags: number;
  handleTypes: number;
}

function layoutRules(device: Device, { format, type, tiling, modifier }: ImageDescription): ImageLayoutRules {
  const { linear, optimal, exceptions } = device.profile.memoryRequirements;
  const exception = exceptions?.find(
    ({ formats, types, tilings }) =>
      tilings.includes(names.imageTiling.short(tiling)) &&
      types.includes(names.imageType.short(type)) &&
      formats.includes(names.format.short(format)),
  );
  if (exception) return exception;
  if (tiling !== ImageTiling.DRM_FORMAT_MODIFIER) return tiling === ImageTiling.LINEAR ? linear : optimal;
  const rules = modifier === LINEAR_MODIFIER ? linear : optimal;
  const entry = formatModifiers(device, format).find((other) => other.modifier === modifier);
  return { ...rules, rowPitchAlignment: entry?.rowPitchAlignment ?? rules.rowPitchAlignment };
}

export interface ImageLayout extends Arranged {
  /** Of all its numbers. */
  provenance: Provenance;
}

/**
 * Where the image's planes lie, and the memory that they take. Only a measured layout has a modifier's metadata planes,
 * and heeds `explicit`.
 */
export function imageLayout(device: Device, image: ImageDescription, explicit?: ExplicitPlane[]): ImageLayout {
  const isFitted = device.provenance.memoryRequirements === 'measured' && image.modifier === undefined;
  const { arrangement, rule, isMeasured, isExplicitMeasured } = (!isFitted && findLayout(device, image)) || {};
  // A sparse image has blocks of its own.
  if (arrangement && !(image.flags & ImageCreate.SPARSE_BINDING)) {
    const extents = planeExtents(image.format, image.extent.width, image.extent.height);
    const own = arrange(arrangement, extents);
    if (!explicit || !rule?.explicit) return { ...own, provenance: isMeasured && !explicit ? 'measured' : 'assumed' };
    const isOwn = own.planes.every(
      ({ offset, rowPitch }, plane) => offset === explicit[plane]?.offset && rowPitch === explicit[plane]?.rowPitch,
    );
    const isBorneOut = isExplicitMeasured && !rule.explicit.assumed?.includes(isOwn ? 'ownSize' : 'otherSizes');
    return {
      ...arrange(arrangement, extents, { rule: rule.explicit, planes: explicit }),
      provenance: isBorneOut ? 'measured' : 'assumed',
    };
  }
  const rules = layoutRules(device, image);
  const planes = layOutPlanes(rules, image);
  const { offset = 0, size = 0 } = planes.at(-1) ?? {};
  const { alignment, sizeAlignment = alignment } = rules;
  const provenance = image.modifier === undefined ? device.provenance.memoryRequirements : 'assumed';
  return { planes, size: alignUp(offset + size, sizeAlignment), alignment, provenance };
}

interface Resource {
  size: number;
  alignment: number;
  sizeAlignment?: number | undefined;
  memoryTypeBits?: number | undefined;
  handleTypes: number;
  isSparse: boolean;
  isProtected: boolean;
  isTransient: boolean;
  provenance: Provenance;
  external(handleType: number): ExternalMemoryProperties;
}

function requirements(device: Device, resource: Resource): MemoryRequirements {
  const handleTypes = names.memoryHandleType.bits(resource.handleTypes);
  let bits = 0;
  for (const [index, { propertyFlags }] of device.memoryTypes.entries()) {
    const lazyMisfit = propertyFlags & MemoryProperty.LAZILY_ALLOCATED && !resource.isTransient;
    if (!lazyMisfit && Boolean(propertyFlags & MemoryProperty.PROTECTED) === resource.isProtected) bits |= 1 << index;
  }
  // At least one bit must remain, so a restriction that would leave none is left to the import to enforce.
  for (const mask of [
    resource.memoryTypeBits ?? ~0,
    ...handleTypes.map((type) => handleMemoryTypeBits(device, type)),
  ]) {
    bits = bits & mask || bits;
  }
  const alignment = Math.max(resource.alignment, resource.isSparse ? SPARSE_ALIGNMENT : 1);
  const dedicatedOnly = (type: number) =>
    resource.external(type).externalMemoryFeatures & ExternalMemoryFeature.DEDICATED_ONLY;
  const { memory, externalMemory } = device.provenance;
  return {
    size: alignUp(resource.size, resource.isSparse ? alignment : (resource.sizeAlignment ?? alignment)),
    alignment,
    memoryTypeBits: bits >>> 0,
    requiresDedicatedAllocation: !resource.isSparse && handleTypes.some(dedicatedOnly),
    provenance: weakest(weakest(resource.provenance, memory), handleTypes.length > 0 ? externalMemory : 'measured'),
  };
}

export function imageMemoryRequirements(device: Device, image: ImageDescription): MemoryRequirements {
  return requirements(device, {
    ...imageLayout(device, image),
    sizeAlignment: 1,
    memoryTypeBits: layoutRules(device, image).memoryTypeBits,
    handleTypes: image.handleTypes,
    isSparse: (image.flags & ImageCreate.SPARSE_BINDING) !== 0,
    isProtected: (image.flags & ImageCreate.PROTECTED) !== 0,
    isTransient: (image.usage & ImageUsage.TRANSIENT_ATTACHMENT) !== 0,
    external: (handleType) => imageRow(device, { ...image, handleType }).answer(image.usage).externalMemoryProperties,
  });
}

export function bufferMemoryRequirements(device: Device, buffer: BufferDescription): MemoryRequirements {
  const { limits, profile } = device;
  const { usage, flags } = buffer;
  const { UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER, UNIFORM_BUFFER, STORAGE_BUFFER } = BufferUsage2;
  return requirements(device, {
    size: buffer.size,
    alignment: Math.max(
      profile.memoryRequirements.buffer.alignment,
      usage & (UNIFORM_TEXEL_BUFFER | STORAGE_TEXEL_BUFFER) ? limits.minTexelBufferOffsetAlignment : 1,
      usage & UNIFORM_BUFFER ? limits.minUniformBufferOffsetAlignment : 1,
      usage & STORAGE_BUFFER ? limits.minStorageBufferOffsetAlignment : 1,
    ),
    sizeAlignment: profile.memoryRequirements.buffer.sizeAlignment,
    memoryTypeBits: profile.memoryRequirements.buffer.memoryTypeBits,
    handleTypes: buffer.handleTypes,
    isSparse: (flags & BufferCreate.SPARSE_BINDING) !== 0,
    isProtected: (flags & BufferCreate.PROTECTED) !== 0,
    isTransient: false,
    provenance: device.provenance.memoryRequirements,
    external: (handleType) => externalBufferProperties(device, { flags, usage, handleType }).externalMemoryProperties,
  });
}
