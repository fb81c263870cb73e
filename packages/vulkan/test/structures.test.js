import test from 'ava';
import {
  memberValue,
  packStructure,
  structureInfo,
  structuresSchema,
  unpackStructure,
} from '../dist/structures/index.js';
import { requiredLimits } from '../dist/structures/requirements.js';

const member = (structure, name) =>
  structureInfo(`VkPhysicalDevice${structure}`).members.find((each) => each.name === name);
const problems = (value) =>
  structuresSchema
    .safeParse(value)
    .error.issues.map(({ path, message, params }) => [path.join('.'), message, params.suggestion]);

test('a value in any spelling has one stored form', (t) => {
  const cases = [
    ['Limits', 'sparseAddressSpaceSize', '0xffffffffffffffff', '18446744073709551615'],
    ['Limits', 'minTexelOffset', '-8', -8],
    ['Limits', 'timestampPeriod', 52.08333206176758, 52.083332],
    ['Limits', 'strictLines', 1, true],
    ['SubgroupProperties', 'supportedStages', ['VK_SHADER_STAGE_MESH_BIT_NV', 'vertex'], ['VERTEX', 'MESH']],
    ['SubgroupProperties', 'supportedStages', 0x4000_0020, ['COMPUTE', '0x40000000']],
    [
      'PipelineRobustnessProperties',
      'defaultRobustnessImages',
      'VK_PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR_DISABLED_EXT',
      'DISABLED',
    ],
    ['SampleLocationsPropertiesEXT', 'maxSampleLocationGridSize', [2, 4], { width: 2, height: 4 }],
    ['Limits', 'maxViewports', 2 ** 32, undefined],
    ['Limits', 'maxComputeWorkGroupSize', [1, 1], undefined],
  ];
  for (const [structure, name, given, stored] of cases)
    t.deepEqual(memberValue(member(structure, name), given), stored, name);
});

test('aliases, twins and nested structures lead to one place', (t) => {
  const given = {
    VkPhysicalDeviceVulkan11Properties: { subgroupSupportedStages: 'COMPUTE' },
    VkPhysicalDeviceMultiviewFeaturesKHR: { multiview: true },
    VkPhysicalDeviceProperties: { limits: { maxViewports: 2 } },
  };
  t.deepEqual(structuresSchema.parse(given), {
    VkPhysicalDeviceSubgroupProperties: { supportedStages: ['COMPUTE'] },
    VkPhysicalDeviceMultiviewFeatures: { multiview: true },
    VkPhysicalDeviceLimits: { maxViewports: 2 },
  });
});

test('a wrong structure, member or value is named, with what was probably meant', (t) => {
  t.like(problems({ VkPhysicalDeviceLimit: {} })[0], { 2: 'VkPhysicalDeviceLimits' });
  t.like(problems({ VkPhysicalDeviceLimits: { maxViewport: 1 } })[0], {
    0: 'VkPhysicalDeviceLimits.maxViewport',
    2: 'maxViewports',
  });
  t.like(problems({ VkPhysicalDeviceLimits: { maxViewports: -1 } })[0], { 1: '-1 is not an unsigned 32-bit number.' });
});

test('64-bit values are packed exactly, and a long text keeps its terminator', (t) => {
  const drm = structureInfo('VkPhysicalDeviceDrmPropertiesEXT');
  t.like(unpackStructure(drm, packStructure(drm, { primaryMajor: '-9007199254740993' })), {
    primaryMajor: -9007199254740993n,
  });
  const driver = structureInfo('VkPhysicalDeviceDriverProperties');
  t.like(unpackStructure(driver, packStructure(driver, { driverName: 'x'.repeat(300), driverInfo: 'y' })), {
    driverName: 'x'.repeat(255),
    driverInfo: 'y',
  });
});

test('a required limit has its values for the core, for 1.4 and for a device without its feature', (t) => {
  const row = (name) => requiredLimits().find(({ limit }) => limit === name);
  t.like(row('maxComputeWorkGroupSize'), { core: [128, 128, 64], since14: [256, 256, 64] });
  t.like(row('maxDrawIndirectCount'), { core: 65535, features: ['multiDrawIndirect'], unsupported: 1 });
});
