import {
  FEATURES,
  type Feature,
  HANDLE_EXTENSIONS,
  type OperatingSystem,
  PROFILE_VERSION,
  type Profile,
} from '@vkfarm/capabilities';
import { ALL_EXTENSIONS } from '@vkfarm/vulkan';
import { assumedModifiers, MEMORY_LAYOUT, timeDomainsOf } from '../reports/assumptions.js';
import { extensionFeatures, referenceFormats } from './formats.js';
import { referenceSharing } from './sharing.js';

const GIB = 2 ** 30;
const RDMA = 'VK_NV_external_memory_rdma';
const SCREEN = 'VK_QNX_external_memory_screen_buffer';

function sharingExtensions(os: OperatingSystem): string[] {
  const rows = Object.values(HANDLE_EXTENSIONS).flat();
  const ofHandles = rows.filter(({ systems }) => systems.includes(os)).map(({ extension }) => extension);
  return [
    ...ofHandles,
    ...(ofHandles.includes('VK_EXT_external_memory_dma_buf') ? ['VK_EXT_image_drm_format_modifier'] : []),
    ...(os === 'windows' ? ['VK_KHR_win32_keyed_mutex', 'VK_NV_external_memory_win32'] : []),
  ];
}

const COMMON_EXTENSIONS = [
  'VK_EXT_calibrated_timestamps',
  'VK_EXT_external_memory_acquire_unmodified',
  'VK_KHR_calibrated_timestamps',
  'VK_EXT_queue_family_foreign',
  'VK_EXT_filter_cubic',
  'VK_AMD_texture_gather_bias_lod',
  'VK_NV_external_memory',
  'VK_KHR_video_queue',
  ...['queue', 'h264', 'h265', 'av1', 'vp9'].map((name) => `VK_KHR_video_decode_${name}`),
  ...['queue', 'h264', 'h265', 'av1'].map((name) => `VK_KHR_video_encode_${name}`),
];

/** Those named, and those that became core, so that a program written for an older version finds them. */
function extensionsOf(os: OperatingSystem): Profile['extensions'] {
  const named = [...COMMON_EXTENSIONS, ...sharingExtensions(os)];
  const promoted = ALL_EXTENSIONS.filter(({ name, type, promotedTo }) => {
    const lacksFormats = name === 'VK_EXT_texture_compression_astc_hdr';
    return named.includes(name) || (type === 'device' && promotedTo?.startsWith('VK_VERSION') && !lacksFormats);
  });
  return Object.fromEntries(promoted.map(({ name, specVersion }) => [name, specVersion]));
}

const SAMPLES = ['1', '2', '4', '8'];
const LIMITS: Profile['limits'] = {
  maxImageDimension1D: 16384,
  maxImageDimension2D: 16384,
  maxImageDimension3D: 2048,
  maxImageDimensionCube: 16384,
  maxImageArrayLayers: 2048,
  maxFramebufferWidth: 16384,
  maxFramebufferHeight: 16384,
  maxMemoryAllocationCount: 4096,
  framebufferColorSampleCounts: SAMPLES,
  framebufferIntegerColorSampleCounts: SAMPLES,
  framebufferDepthSampleCounts: SAMPLES,
  framebufferStencilSampleCounts: SAMPLES,
  sampledImageColorSampleCounts: SAMPLES,
  sampledImageIntegerSampleCounts: SAMPLES,
  sampledImageDepthSampleCounts: SAMPLES,
  sampledImageStencilSampleCounts: SAMPLES,
  storageImageSampleCounts: SAMPLES,
  maxMemoryAllocationSize: String(4 * GIB),
  maxBufferSize: String(4 * GIB),
  maxTimelineSemaphoreValueDifference: String(2n ** 64n - 1n),
  bufferImageGranularity: '1024',
  minTexelBufferOffsetAlignment: '16',
  minUniformBufferOffsetAlignment: '64',
  minStorageBufferOffsetAlignment: '16',
  minImportedHostPointerAlignment: '4096',
  nonCoherentAtomSize: '64',
};

const MAPPABLE = ['HOST_VISIBLE', 'HOST_COHERENT'];

/** The `reference` device of the catalog. */
export function referenceProfile(os: OperatingSystem): Profile {
  const extensions = extensionsOf(os);
  const memoryTypes = [
    { heapIndex: 0, propertyFlags: ['DEVICE_LOCAL'] },
    { heapIndex: 1, propertyFlags: MAPPABLE },
    { heapIndex: 1, propertyFlags: [...MAPPABLE, 'HOST_CACHED'] },
    { heapIndex: 0, propertyFlags: ['DEVICE_LOCAL', ...MAPPABLE] },
    { heapIndex: 0, propertyFlags: ['DEVICE_LOCAL', 'PROTECTED'] },
    ...(RDMA in extensions ? [{ heapIndex: 0, propertyFlags: ['DEVICE_LOCAL', ...MAPPABLE, 'RDMA_CAPABLE'] }] : []),
  ];
  const exceptions: Partial<Record<Feature, boolean>> = {
    externalMemoryRDMA: RDMA in extensions,
    screenBufferImport: SCREEN in extensions,
    maintenance11: false,
    sparseResidency16Samples: false,
  };
  return {
    vkfarmProfile: PROFILE_VERSION,
    deviceName: 'vkfarm reference GPU',
    description: 'Invented. Shares through every handle type of its OS, as far as the specification allows.',
    os,
    apiVersion: '1.4.0',
    deviceType: 'DISCRETE_GPU',
    vendorID: null,
    deviceID: null,
    deviceUUID: '766b6661-726d-4465-7669-636500000001',
    driverUUID: '766b6661-726d-4472-6976-657200000001',
    deviceLUID: os === 'windows' ? '01000100-00000000' : null,
    deviceNodeMask: os === 'windows' ? 1 : 0,
    driverID: null,
    driverName: 'vkfarm',
    driverInfo: null,
    driverVersion: 1,
    conformanceVersion: null,
    provenance: {},
    extensions,
    features: Object.fromEntries(FEATURES.map((feature) => [feature, exceptions[feature] ?? true])),
    limits: LIMITS,
    memoryHeaps: [
      { size: String(8 * GIB), flags: ['DEVICE_LOCAL'] },
      { size: String(16 * GIB), flags: [] },
    ],
    memoryTypes,
    queueFamilies: [
      {
        queueFlags: ['GRAPHICS', 'COMPUTE', 'TRANSFER', 'SPARSE_BINDING', 'PROTECTED'],
        queueCount: 4,
        timestampValidBits: 64,
      },
      { queueFlags: ['COMPUTE', 'TRANSFER'], queueCount: 2, timestampValidBits: 64 },
      { queueFlags: ['TRANSFER'], queueCount: 2, timestampValidBits: 64 },
      { queueFlags: ['TRANSFER', 'VIDEO_DECODE', 'VIDEO_ENCODE'], queueCount: 1, timestampValidBits: 64 },
    ],
    formats: referenceFormats(extensionFeatures),
    modifiers: assumedModifiers(extensions),
    imageLimits: { maxResourceSize: String(2 ** 40), linearTypes: ['2D'], linearMipmaps: false, linearArrays: false },
    memoryRequirements: MEMORY_LAYOUT,
    ...referenceSharing(extensions, memoryTypes),
    timeDomains: timeDomainsOf(os, extensions),
    quirks: { exportsSignaledSyncFiles: true },
  };
}
