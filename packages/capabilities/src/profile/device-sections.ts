// The sections of a profile that any report of a device can fill.
import { extensionInfo, names, uint64Schema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { flagsOf, formatFeatures, formatList, sampleCounts, uint32 } from './fields.js';

export const OPERATING_SYSTEMS = ['linux', 'windows', 'android', 'fuchsia', 'qnx', 'macos'] as const;
export type OperatingSystem = (typeof OPERATING_SYSTEMS)[number];

/** The members of Vulkan's feature structures that bear on capability queries and sharing. */
export const FEATURES = [
  'bufferDeviceAddress',
  'externalMemoryRDMA',
  'hostImageCopy',
  'imageCubeArray',
  'maintenance4',
  'maintenance5',
  'maintenance11',
  'protectedMemory',
  'samplerYcbcrConversion',
  'screenBufferImport',
  'shaderStorageImageMultisample',
  'sparseBinding',
  'sparseResidency2Samples',
  'sparseResidency4Samples',
  'sparseResidency8Samples',
  'sparseResidency16Samples',
  'sparseResidencyAliased',
  'sparseResidencyBuffer',
  'sparseResidencyImage2D',
  'sparseResidencyImage3D',
  'synchronization2',
  'textureCompressionASTC_LDR',
  'textureCompressionBC',
  'textureCompressionETC2',
  'timelineSemaphore',
  'ycbcrImageArrays',
] as const;
export type Feature = (typeof FEATURES)[number];

/** Members of Vulkan's property structures, whichever structure holds them. */
export const limits = z.strictObject({
  maxImageDimension1D: uint32,
  maxImageDimension2D: uint32,
  maxImageDimension3D: uint32,
  maxImageDimensionCube: uint32,
  maxImageArrayLayers: uint32,
  maxFramebufferWidth: uint32,
  maxFramebufferHeight: uint32,
  maxMemoryAllocationCount: uint32,
  framebufferColorSampleCounts: sampleCounts,
  framebufferIntegerColorSampleCounts: sampleCounts,
  framebufferDepthSampleCounts: sampleCounts,
  framebufferStencilSampleCounts: sampleCounts,
  sampledImageColorSampleCounts: sampleCounts,
  sampledImageIntegerSampleCounts: sampleCounts,
  sampledImageDepthSampleCounts: sampleCounts,
  sampledImageStencilSampleCounts: sampleCounts,
  storageImageSampleCounts: sampleCounts,
  maxMemoryAllocationSize: uint64Schema,
  maxBufferSize: uint64Schema,
  maxTimelineSemaphoreValueDifference: uint64Schema,
  bufferImageGranularity: uint64Schema,
  minTexelBufferOffsetAlignment: uint64Schema,
  minUniformBufferOffsetAlignment: uint64Schema,
  minStorageBufferOffsetAlignment: uint64Schema,
  minImportedHostPointerAlignment: uint64Schema,
  /** Left out, it is unknown, and the alignment of a flush is not checked. */
  nonCoherentAtomSize: uint64Schema.optional(),
});

/** Real drivers list extensions that are not in the registry, so an unknown name is kept. */
export const extensionName = z
  .string()
  .transform((name) => extensionInfo(name)?.name ?? name)
  .refine((name) => /^VK_\w{1,250}$/.test(name), 'An extension has a name like VK_KHR_external_memory_fd.');

export const memoryHeap = z.strictObject({
  size: uint64Schema,
  flags: flagsOf(names.memoryHeap),
  /** What the other GPUs of a device group can do with it. Left out, it is assumed to be COPY_DST. */
  peerMemoryFeatures: flagsOf(names.peerMemoryFeature).optional(),
});

export const memoryType = z.strictObject({ heapIndex: uint32, propertyFlags: flagsOf(names.memoryProperty) });

export const queueFamily = z.strictObject({
  queueFlags: flagsOf(names.queue),
  queueCount: uint32,
  timestampValidBits: uint32,
});

/** Formats with the same features. For a format in several groups, the last group that gives a member wins. */
export const formatGroup = z.strictObject({
  formats: formatList,
  optimal: formatFeatures.optional(),
  linear: formatFeatures.optional(),
  buffer: formatFeatures.optional(),
});
