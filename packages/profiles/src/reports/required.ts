// Features and limits. Where a report is silent, a device gets what its version and extensions require.
import { FEATURES, type Feature, type Profile } from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import { MINIMUM_LIMITS } from './assumptions.js';
import type { RawReport } from './raw-report.js';
import { reportedFlags, reportedUint32, reportedUint64 } from './values.js';

/** Whether a device has a version, such as `1.2`, or an extension. */
export type Has = (versionOrExtension: string) => boolean;

/** Any one of these makes the feature mandatory, says the registry. */
const REQUIRED_FEATURES: Partial<Record<Feature, string[]>> = {
  bufferDeviceAddress: ['1.3', 'VK_KHR_buffer_device_address'],
  externalMemoryRDMA: ['VK_NV_external_memory_rdma'],
  hostImageCopy: ['VK_EXT_host_image_copy'],
  maintenance4: ['1.3', 'VK_KHR_maintenance4'],
  maintenance5: ['1.4', 'VK_KHR_maintenance5'],
  maintenance11: ['VK_KHR_maintenance11'],
  samplerYcbcrConversion: ['1.4', 'VK_KHR_sampler_ycbcr_conversion'],
  screenBufferImport: ['VK_QNX_external_memory_screen_buffer'],
  synchronization2: ['1.3', 'VK_KHR_synchronization2'],
  timelineSemaphore: ['1.2', 'VK_KHR_timeline_semaphore'],
  ycbcrImageArrays: ['VK_EXT_ycbcr_image_arrays'],
};

/** A device has these limits only with one of these, so the report of an older device is whole without them. */
const LATER_LIMITS: Record<string, string[]> = {
  framebufferIntegerColorSampleCounts: ['1.2'],
  maxMemoryAllocationSize: ['1.1', 'VK_KHR_maintenance3'],
  maxBufferSize: ['1.3', 'VK_KHR_maintenance4'],
  maxTimelineSemaphoreValueDifference: ['1.2', 'VK_KHR_timeline_semaphore'],
  minImportedHostPointerAlignment: ['VK_EXT_external_memory_host'],
};

const MINIMUM_LIMITS_1_4: Profile['limits'] = {
  ...MINIMUM_LIMITS,
  maxImageDimension1D: 8192,
  maxImageDimension2D: 8192,
  maxImageDimension3D: 512,
  maxImageDimensionCube: 8192,
  maxImageArrayLayers: 2048,
  maxFramebufferWidth: 7680,
  maxFramebufferHeight: 7680,
  bufferImageGranularity: '4096',
};

export function completeFeatures(reported: RawReport['features'], has: Has) {
  const filled = FEATURES.filter((name) => !reported?.has(name) && REQUIRED_FEATURES[name]?.some(has));
  const supported = FEATURES.filter((name) => reported?.get(name) || filled.includes(name));
  const features: Profile['features'] = Object.fromEntries(supported.map((name) => [name, true]));
  return { features, whole: reported !== undefined && filled.length === 0 };
}

function readLimit(given: unknown, minimum: unknown): unknown {
  if (given === undefined || given === null) return undefined;
  if (Array.isArray(minimum)) return reportedFlags(names.sampleCount, given);
  return typeof minimum === 'string' ? reportedUint64(given) : reportedUint32(given);
}

export function completeLimits(properties: RawReport['properties'], has: Has) {
  const minimums = has('1.4') ? MINIMUM_LIMITS_1_4 : MINIMUM_LIMITS;
  const found = Object.entries(minimums).flatMap(([name, minimum]) => {
    const value = readLimit(properties.get(name), minimum);
    return value === undefined ? [] : [[name, value] as const];
  });
  const atomSize = readLimit(properties.get('nonCoherentAtomSize'), '');
  const reported = Object.fromEntries(atomSize ? [...found, ['nonCoherentAtomSize', atomSize]] : found);
  const whole = Object.keys(minimums).every((name) => name in reported || LATER_LIMITS[name]?.some(has) === false);
  const limits: Profile['limits'] = { ...minimums, ...reported };
  // Before there was a limit on buffers, the one on allocations stood for it.
  if (!('maxBufferSize' in reported)) limits.maxBufferSize = limits.maxMemoryAllocationSize;
  return { limits, whole };
}
