import { createHash } from 'node:crypto';
import { completeProfileSchema, encodeProfile } from '@vkfarm/capabilities';
import test from 'ava';
import { CATALOG_NAMES, devicesFromText, profileText, resolveDevice } from '../dist/index.js';
import { folderWith, problemsOf } from './support.js';

const read = (text, options) => devicesFromText(text, 'report', { baseDir: '.', ...options })[0];

const core = {
  deviceName: 'GPU',
  apiVersion: 4206592,
  limits: { maxViewports: 3, maxImageDimension2D: 5000, pointSizeRange: [0.5, 64] },
};
const extensions = ['VK_EXT_sample_locations', 'VK_EXT_transform_feedback'].map((extensionName) => ({
  extensionName,
  specVersion: 1,
}));
const queue = {
  queueFlags: 4,
  queueCount: 1,
  timestampValidBits: 0,
  minImageTransferGranularity: { width: 16, height: 16, depth: 8 },
};
const HUGE = '18446744073709551613';
const json = (value) => JSON.stringify(value).replace(`"${HUGE}"`, HUGE);

/** One device in each format. */
const REPORTS = {
  'Vulkan Profiles JSON': json({
    capabilities: {
      device: {
        extensions: { VK_EXT_sample_locations: 1, VK_EXT_transform_feedback: 1 },
        features: {
          VkPhysicalDeviceFeatures: { wideLines: true },
          VkPhysicalDeviceShaderFloat16Int8FeaturesKHR: { shaderInt8: true },
        },
        properties: {
          VkPhysicalDeviceProperties: core,
          VkPhysicalDeviceVulkan11Properties: {
            subgroupSupportedStages: [
              'VK_SHADER_STAGE_COMPUTE_BIT',
              'VK_SHADER_STAGE_NEWER_BIT',
              'VK_SHADER_STAGE_ALL',
            ],
          },
          VkPhysicalDeviceSampleLocationsPropertiesEXT: { maxSampleLocationGridSize: { width: 2, height: 4 } },
          VkPhysicalDeviceTransformFeedbackPropertiesEXT: { maxTransformFeedbackBufferSize: HUGE },
        },
        formats: {
          VK_FORMAT_R8_UNORM: { VkSubpassResolvePerformanceQueryEXT: { optimal: true } },
          VK_FORMAT_R8_SINT: { VkSubpassResolvePerformanceQueryEXT: { optimal: false } },
        },
        queueFamiliesProperties: [{ VkQueueFamilyProperties: queue }],
      },
    },
    profiles: { gpu: { capabilities: ['device'] } },
  }),
  'gpuinfo JSON': json({
    properties: { ...core, subgroupProperties: { supportedStages: 32 } },
    features: { wideLines: 1 },
    core12: { features: { shaderInt8: 1 } },
    extensions,
    extended: {
      deviceproperties2: [
        { extension: 'VK_EXT_sample_locations', name: 'maxSampleLocationGridSize', value: [2, 4] },
        { extension: 'VK_EXT_transform_feedback', name: 'maxTransformFeedbackBufferSize', value: HUGE },
      ],
    },
    queues: [queue],
  }),
  'DevSim JSON': json({
    VkPhysicalDeviceProperties: core,
    VkPhysicalDeviceFeatures: { wideLines: 1 },
    VkPhysicalDeviceVulkan12Features: { shaderInt8: 1 },
    VkPhysicalDeviceSubgroupProperties: { supportedStages: 32 },
    VkPhysicalDeviceSampleLocationsPropertiesEXT: { maxSampleLocationGridSize: { width: 2, height: 4 } },
    VkPhysicalDeviceTransformFeedbackPropertiesEXT: { maxTransformFeedbackBufferSize: HUGE },
    ArrayOfVkExtensionProperties: extensions,
    ArrayOfVkQueueFamilyProperties: [queue],
  }),
  'vulkaninfo text': `GPU0:
VkPhysicalDeviceProperties:
  apiVersion = 1.3.0 (4206592)
  deviceName = GPU
VkPhysicalDeviceLimits:
  maxImageDimension2D = 5000
  maxViewports = 3
  pointSizeRange: count = 2
    0.5
    64
VkPhysicalDeviceSampleLocationsPropertiesEXT:
  maxSampleLocationGridSize:
    width = 2
    height = 4
VkPhysicalDeviceTransformFeedbackPropertiesEXT:
  maxTransformFeedbackBufferSize = 0xfffffffffffffffd
VkPhysicalDeviceVulkan11Properties:
  subgroupSupportedStages: count = 1
    SHADER_STAGE_COMPUTE_BIT
VkQueueFamilyProperties:
  queueProperties[0]:
    minImageTransferGranularity = (16,16,8)
    queueCount = 1
    queueFlags = QUEUE_TRANSFER
    timestampValidBits = 0
VkPhysicalDeviceFeatures:
  wideLines = true
VkPhysicalDeviceVulkan12Features:
  shaderInt8 = true
`,
};

for (const [format, text] of Object.entries(REPORTS)) {
  test(`${format}: every member is kept once, and a written profile gives it back`, (t) => {
    const profile = read(text);
    t.deepEqual(profile.structures, {
      VkPhysicalDeviceFeatures: { wideLines: true },
      VkPhysicalDeviceLimits: { maxViewports: 3, pointSizeRange: [0.5, 64] },
      VkPhysicalDeviceSubgroupProperties: { supportedStages: ['COMPUTE'] },
      VkPhysicalDeviceShaderFloat16Int8Features: { shaderInt8: true },
      VkPhysicalDeviceSampleLocationsPropertiesEXT: { maxSampleLocationGridSize: { width: 2, height: 4 } },
      VkPhysicalDeviceTransformFeedbackPropertiesEXT: { maxTransformFeedbackBufferSize: HUGE },
    });
    t.deepEqual(profile.queueStructures, [
      { VkQueueFamilyProperties: { minImageTransferGranularity: queue.minImageTransferGranularity } },
    ]);
    t.deepEqual(read(profileText(profile)), profile);
  });

  test(`${format}: a sweep reads no structures, and sends the same bytes`, (t) => {
    for (const source of [text, profileText(read(text))]) {
      const plain = read(source, { structures: false });
      t.false('structures' in plain || 'queueStructures' in plain);
      t.deepEqual(encodeProfile(plain), encodeProfile(read(source)));
    }
  });
}

test('a report says which formats resolve optimally', (t) => {
  t.deepEqual(read(REPORTS['Vulkan Profiles JSON']).optimalResolveFormats, ['R8_UNORM']);
});

test('a value that is newer than vulkaninfo is read by its number', (t) => {
  const layouts = {
    pCopySrcLayouts: ['VK_IMAGE_LAYOUT_GENERAL', 'UNKNOWN_VkImageLayout_value7', 'VK_UNKNOWN_VkImageLayout_value99'],
  };
  const { structures } = read(json({ VkPhysicalDeviceProperties: core, VkPhysicalDeviceVulkan14Properties: layouts }));
  t.deepEqual(structures.VkPhysicalDeviceHostImageCopyProperties.pCopySrcLayouts, [
    'GENERAL',
    'TRANSFER_DST_OPTIMAL',
    99,
  ]);
});

test('text of 2016 gives each item of an array a line', (t) => {
  const text =
    'GPU0\napiVersion = 0x400003 (1.0.3)\ndeviceName = GPU\nVkPhysicalDeviceLimits:\nviewportBoundsRange[0] =-8192.000000\nviewportBoundsRange[1] = 8191.000000\n';
  t.deepEqual(read(text).structures, { VkPhysicalDeviceLimits: { viewportBoundsRange: [-8192, 8191] } });
});

test('a profile changes one member through either twin, and removes one with null', (t) => {
  const structures =
    '{ VkPhysicalDeviceVulkan12Features: { shaderInt8: false }, VkPhysicalDeviceLimits: { maxBoundDescriptorSets: null } }';
  const base = resolveDevice('lavapipe', { baseDir: '.' });
  const changed = read(`extends: lavapipe\nstructures: ${structures}`);
  t.deepEqual(changed.structures.VkPhysicalDeviceShaderFloat16Int8Features, { shaderFloat16: true, shaderInt8: false });
  const { maxBoundDescriptorSets: _, ...limits } = base.structures.VkPhysicalDeviceLimits;
  t.deepEqual(changed.structures.VkPhysicalDeviceLimits, limits);
  t.deepEqual(encodeProfile(changed), encodeProfile(read('extends: lavapipe')));
});

test("new queue families do not take the structures of their base's", (t) => {
  t.is(read('extends: amd-linux').queueStructures.length, 3);
  t.is(
    read('extends: amd-linux\nqueueFamilies: [{ queueFlags: [GRAPHICS], queueCount: 1, timestampValidBits: 0 }]')
      .queueStructures,
    undefined,
  );
});

test('a mistake in a structure is reported on its line', (t) => {
  const options = folderWith(t, {
    'gpu.yaml': 'extends: reference\nstructures:\n  VkPhysicalDeviceFeatures:\n    wideLine: true\n',
  });
  t.like(problemsOf(t, () => resolveDevice('gpu.yaml', options))[0], { line: 4, suggestion: 'wideLines' });
});

test('every catalog device can present, and its structures are in their stored form', (t) => {
  for (const name of CATALOG_NAMES) {
    const profile = resolveDevice(name, { baseDir: '.' });
    t.true('VK_KHR_swapchain' in profile.extensions, name);
    t.deepEqual(completeProfileSchema.parse(profile), profile, name);
  }
});

test('a sweep knows each unchanged catalog device by the hash that is in released result folders', (t) => {
  const hash = createHash('sha256');
  const names =
    'reference spec-minimum amd-windows android intel-windows lavapipe nvidia-linux nvidia-windows swiftshader';
  for (const name of names.split(' '))
    hash.update(encodeProfile(resolveDevice(name, { baseDir: '.', structures: false })));
  t.is(hash.digest('hex'), '567498d4936ec7e670efd6b8362c84cdffdbaaf4cd0f20a1f20a0391aa8503cb');
});
