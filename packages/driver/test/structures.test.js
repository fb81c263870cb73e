import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CATALOG_NAMES, devicesFromText } from '@vkfarm/profiles';
import { allStructures, unpackStructure } from '@vkfarm/vulkan/structures';
import test from 'ava';
import { packQueueFamilies, packStructures } from '../dist/structures/index.js';

const profileOf = (text) => devicesFromText(`extends: ${text}`, 'gpu', { baseDir: '.' })[0];

function unpack(packed) {
  const entries = packed.map(({ sType, bytes }) => {
    const structure = allStructures().find((each) => each.sType === sType);
    return [
      structure.name.replace(/^Vk(PhysicalDevice|QueueFamily)/, ''),
      unpackStructure(structure, Buffer.concat([Buffer.alloc(16), bytes])),
    ];
  });
  return Object.fromEntries(entries);
}

const answers = (text, identity) =>
  unpack(packStructures({ identity: { gpu: 'gpu', ...identity }, profile: profileOf(text) }));

test('sizes and offsets are those that a C compiler gives', (t) => {
  const header = fileURLToPath(new URL('../../native/c/generated/vulkan.h', import.meta.url));
  const text = readFileSync(header, 'utf8');
  const declared = allStructures().filter(({ name }) => text.includes(`struct ${name} {`));
  const assertions = declared.flatMap(({ name, size, members }) => [
    `sizeof(${name}) == ${size}`,
    ...members.map((member) => `__builtin_offsetof(${name}, ${member.name}) == ${member.offset}`),
  ]);
  const input = assertions.map((assertion) => `_Static_assert(${assertion}, "");`).join('\n');
  t.true(declared.length > 350);
  t.notThrows(() => execFileSync(process.env.CC ?? 'cc', ['-fsyntax-only', '-include', header, '-xc', '-'], { input }));
});

test('a device has the structures of its version and extensions, and no others', (t) => {
  const minimum = answers('spec-minimum');
  t.true(
    ['Features2', 'Properties2', 'MemoryProperties2', 'IDProperties', 'MultiviewFeatures'].every(
      (name) => name in minimum,
    ),
  );
  t.false('Vulkan12Features' in minimum || 'PushDescriptorProperties' in minimum);
  t.deepEqual(answers('spec-minimum\nextensions: { VK_KHR_push_descriptor: 2 }').PushDescriptorProperties, {
    maxPushDescriptors: 32,
  });
});

test('unstated features are on just where the version, an extension or another feature requires them', (t) => {
  const minimum = answers('spec-minimum');
  t.like(minimum.Features2.features, { robustBufferAccess: 1, samplerAnisotropy: 0 });
  t.like(minimum.MultiviewFeatures, { multiview: 1, multiviewGeometryShader: 0 });
  t.like(answers('spec-minimum\napiVersion: 1.4').Features2.features, { samplerAnisotropy: 1 });
  const indexing =
    'spec-minimum\napiVersion: 1.2\nstructures: { VkPhysicalDeviceVulkan12Features: { descriptorIndexing: true } }';
  t.like(answers(indexing).DescriptorIndexingFeatures, { runtimeDescriptorArray: 1 });
  t.like(answers('spec-minimum\napiVersion: 1.2').DescriptorIndexingFeatures, { runtimeDescriptorArray: 0 });
});

test('unstated limits follow the version and the features', (t) => {
  const limits = (text) => answers(text).Properties2.properties.limits;
  t.like(limits('spec-minimum'), { maxBoundDescriptorSets: 4, maxSamplerAnisotropy: 1, pointSizeRange: [1, 1] });
  t.like(limits('spec-minimum\napiVersion: 1.4'), {
    maxBoundDescriptorSets: 7,
    maxSamplerAnisotropy: 16,
    pointSizeRange: [1, 255.875],
  });
  t.like(limits('spec-minimum\nlimits: { maxFramebufferWidth: 8192 }'), {
    maxViewportDimensions: [8192, 4096],
    viewportBoundsRange: [-16384, 16383],
  });
});

test("twins agree, a profile's keys win over its structures, and the GPU's UUID over both", (t) => {
  const structures = '{ VkPhysicalDeviceVulkan11Properties: { subgroupSize: 8, maxMemoryAllocationSize: 1 } }';
  const device = answers(`reference\nstructures: ${structures}`, { deviceUuid: '07'.repeat(16) });
  const deviceUUID = Array(16).fill(7);
  t.like(device.Vulkan11Properties, { subgroupSize: 8, maxMemoryAllocationSize: 2n ** 32n, deviceUUID });
  t.like(device, { SubgroupProperties: { subgroupSize: 8 }, IDProperties: { deviceUUID } });
});

test('no catalog device has a zero that a program would divide by or size a pool with', (t) => {
  // lavapipe itself gives zero for executionGraphDispatchAddressAlignment.
  const needed =
    /(?<!SingleTexel|DispatchAddress)Alignment(Bytes)?$|^max(Bound|PerStageDescriptor(?!Update)|DescriptorSet(?!Update)|Compute(?!Workgroup)|Push|Sampler|ColorAtt)|^subgroupSize$|AtomSize|^timestampPeriod/;
  for (const name of CATALOG_NAMES) {
    const { Properties2, ...others } = answers(name);
    const members = [Properties2.properties.limits, ...Object.values(others)].flatMap(Object.entries);
    t.deepEqual(
      members.filter(([member, value]) => needed.test(member) && Number(value) === 0),
      [],
      name,
    );
  }
});

test('the layouts of host copies come beside their structures, and GENERAL stands in for none', (t) => {
  const lists = '{ VkPhysicalDeviceHostImageCopyProperties: { pCopySrcLayouts: [], pCopyDstLayouts: [GENERAL, 7] } }';
  const packed = packStructures({ identity: { gpu: 'gpu' }, profile: profileOf(`reference\nstructures: ${lists}`) });
  t.deepEqual(
    packed.flatMap(({ arrays }) => arrays),
    [[1], [1, 7], [1], [1, 7]],
  );
});

test('a queue family has its granularity and priorities', (t) => {
  t.like(unpack(packQueueFamilies(profileOf('amd-windows'))[2]), {
    Properties2: {
      queueFamilyProperties: {
        queueFlags: 12,
        queueCount: 2,
        minImageTransferGranularity: { width: 16, height: 16, depth: 8 },
      },
    },
  });
  const [graphics] = packQueueFamilies(profileOf('amd-linux'));
  t.true(unpack(graphics).GlobalPriorityProperties.priorities.includes(256));
});
