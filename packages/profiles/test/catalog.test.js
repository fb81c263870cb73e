import * as capabilities from '@vkfarm/capabilities';
import * as vk from '@vkfarm/vulkan';
import test from 'ava';
import { resolveDevice } from '../dist/index.js';

const MODELLED = ['nvidia-linux', 'amd-windows', 'intel-windows', 'nvidia-windows', 'android'];
const OURS = ['reference', 'spec-minimum', ...MODELLED];

const { names } = vk;
const device = (name) => capabilities.compileDevice(resolveDevice(name, { baseDir: '.' }));
const modifiers = (name, format) => capabilities.formatModifiers(device(name), names.format.lookup(format));

/** How a device shares a 2D image: its external memory features, or null if it refuses the image. */
function sharing(name, { format = 'B8G8R8A8_UNORM', usage = 'SAMPLED', tiling = 'OPTIMAL', modifier, handleType }) {
  const answer = capabilities.imageFormatProperties(device(name), {
    format: names.format.lookup(format),
    type: vk.ImageType['2D'],
    tiling: names.imageTiling.lookup(modifier ? 'DRM_FORMAT_MODIFIER' : tiling),
    modifier: modifier && vk.parseModifier(modifier),
    usage: names.imageUsage.mask([usage]),
    flags: 0,
    handleType: handleType ? names.memoryHandleType.mask([handleType]) : 0,
  });
  if (answer.result !== vk.Result.SUCCESS) return null;
  return names.externalMemoryFeature.shortList(answer.externalMemoryProperties.externalMemoryFeatures);
}
const BOTH = ['EXPORTABLE', 'IMPORTABLE'];
const DEDICATED = ['DEDICATED_ONLY', ...BOTH];

test('invented and modelled devices are valid, assumed throughout, and have what their extensions need', (t) => {
  for (const each of OURS.map(device)) {
    t.deepEqual(capabilities.completeProfileSchema.parse(each.profile), each.profile);
    t.deepEqual([...new Set(Object.values(each.provenance))], ['assumed']);
    const has = (name) => capabilities.deviceHas(each, name) || vk.extensionInfo(name)?.type === 'instance';
    const unmet = [...each.extensions].filter((name) => !vk.dependsSatisfied(vk.extensionInfo(name).depends, has));
    t.deepEqual(unmet, [], each.profile.deviceName);
  }
});

test('no two share a UUID or a LUID, and just those for Windows have a LUID', (t) => {
  const profiles = OURS.map((name) => device(name).profile);
  const ids = profiles.flatMap(({ deviceUUID, driverUUID, deviceLUID }) => [deviceUUID, driverUUID, deviceLUID ?? []]);
  t.is(new Set(ids.flat()).size, 2 * OURS.length + 3);
  for (const { os, deviceLUID } of profiles) t.is(deviceLUID !== null, os === 'windows');
});

test('spec-minimum has the required formats, and nothing optional', (t) => {
  t.deepEqual(sharing('spec-minimum', { format: 'R8G8B8A8_UNORM', usage: 'STORAGE' }), []);
  const optional = [
    { usage: 'STORAGE' },
    { tiling: 'LINEAR' },
    { format: 'NV12' },
    { format: 'R16_UNORM' },
    { format: 'BC1_RGB_UNORM_BLOCK' },
    { handleType: 'OPAQUE_FD' },
  ];
  for (const query of optional) t.is(sharing('spec-minimum', query), null, JSON.stringify(query));
  t.is(device('spec-minimum').limits.maxImageDimension2D, 4096);
});

test('LINEAR is the one modifier that two vendors have in common', (t) => {
  const linux = ['amd-linux', 'intel-linux', 'nvidia-linux'];
  for (const format of ['B8G8R8A8_UNORM', 'NV12']) {
    for (const exporter of linux) {
      t.true(modifiers(exporter, format).length > 2);
      for (const { modifier } of modifiers(exporter, format)) {
        const linear = modifier === vk.LINEAR_MODIFIER;
        // The top byte is the vendor.
        const vendor = ['none', 'intel', 'amd', 'nvidia'][BigInt(modifier) >> 56n];
        t.is(vendor, linear ? 'none' : exporter.split('-')[0]);
        const importers = linux.filter((name) => sharing(name, { format, modifier, handleType: 'DMA_BUF' }));
        t.deepEqual(importers, linear ? linux : [exporter]);
      }
    }
  }
});

test("an AMD modifier's planes follow from its DCC and DCC_RETILE bits", (t) => {
  const bit = (modifier, shift) => Number((BigInt(modifier) >> shift) & 1n);
  for (const format of vk.ALL_FORMATS) {
    for (const { modifier, planeCount } of capabilities.formatModifiers(device('amd-linux'), format)) {
      t.is(planeCount, (vk.formatInfo(format).planes.length || 1) + bit(modifier, 13n) + bit(modifier, 14n));
    }
  }
  const planes = (name, format) => modifiers(name, format).map(({ planeCount }) => planeCount);
  t.deepEqual(planes('amd-linux', 'B8G8R8A8_UNORM'), [2, 1, 1, 1, 1, 3, 3]);
  t.deepEqual(planes('intel-linux', 'B8G8R8A8_UNORM'), [1, 1, 1, 2, 3]);
  t.deepEqual(planes('intel-linux', 'NV12'), [2, 2, 2]);
});

test('vendors differ in what a linear image can do', (t) => {
  const target = { modifier: 'LINEAR', usage: 'COLOR_ATTACHMENT', handleType: 'DMA_BUF' };
  t.deepEqual([sharing('amd-linux', target), sharing('nvidia-linux', target)], [BOTH, null]);
});

test('a dedicated allocation is needed by tiling on AMD, and never on Intel', (t) => {
  t.deepEqual(sharing('amd-linux', { handleType: 'OPAQUE_FD' }), DEDICATED);
  t.deepEqual(sharing('amd-linux', { handleType: 'OPAQUE_FD', tiling: 'LINEAR' }), BOTH);
  t.is(sharing('amd-linux', { handleType: 'DMA_BUF', tiling: 'LINEAR' }), null);
  const intel = (modifier, usage) =>
    sharing('intel-linux', { format: 'R8G8B8A8_UNORM', modifier, usage, handleType: 'DMA_BUF' });
  t.deepEqual(intel('I915_Y_TILED_GEN12_RC_CCS', 'SAMPLED'), BOTH);
  t.deepEqual(intel('I915_Y_TILED', 'STORAGE'), BOTH);
  t.deepEqual(sharing('intel-linux', { handleType: 'DMA_BUF', tiling: 'LINEAR' }), BOTH);
});

test('every handle type allows some memory type, and a host pointer on AMD only the cached one', (t) => {
  const allowed = (each, handleType) => {
    const bits = capabilities.handleMemoryTypeBits(each, names.memoryHandleType.mask([handleType]));
    return each.profile.memoryTypes.filter((_, i) => bits & (1 << i)).map(({ propertyFlags }) => propertyFlags);
  };
  for (const each of MODELLED.map(device)) {
    for (const handleType of Object.keys(each.profile.externalMemory)) t.not(allowed(each, handleType).length, 0);
  }
  t.deepEqual(allowed(device('amd-linux'), 'HOST_ALLOCATION'), [['HOST_VISIBLE', 'HOST_COHERENT', 'HOST_CACHED']]);
  t.deepEqual(allowed(device('nvidia-linux'), 'DMA_BUF'), [[], ['DEVICE_LOCAL']]);
  t.deepEqual(allowed(device('nvidia-windows'), 'D3D11_TEXTURE'), [['DEVICE_LOCAL']]);
});

test('Direct3D textures only import, and a hardware buffer has only the formats of Android', (t) => {
  const imported = ['DEDICATED_ONLY', 'IMPORTABLE'];
  t.deepEqual(sharing('nvidia-windows', { handleType: 'D3D11_TEXTURE_KMT' }), imported);
  t.is(sharing('intel-windows', { handleType: 'D3D11_TEXTURE_KMT' }), null);
  const android = (format) => sharing('android', { format, handleType: 'ANDROID_HARDWARE_BUFFER' });
  t.deepEqual(['R8G8B8A8_UNORM', 'NV12', 'B8G8R8A8_UNORM'].map(android), [DEDICATED, imported, null]);
});
