import { Result } from '@vkfarm/vulkan';
import test from 'ava';
import { compileDevice, deviceFromBytes, encodeProfile, extendProfile } from '../dist/index.js';
import { ask, deviceWith } from './support.js';

const device = deviceWith({ limits: { maxImageDimension1D: 5000, maxImageDimensionCube: 8192 } });

test('extents, levels and layers follow the type, tiling and format', (t) => {
  const cases = [
    [{ type: '1D' }, [5000, 1, 1, 13, 2048]],
    [{}, [16384, 16384, 1, 15, 2048]],
    [{ flags: 'CUBE_COMPATIBLE' }, [8192, 8192, 1, 14, 2048]],
    [{ type: '3D' }, [2048, 2048, 2048, 12, 1]],
    [{ tiling: 'LINEAR' }, [16384, 16384, 1, 1, 1]],
    [{ modifier: 'LINEAR' }, [16384, 16384, 1, 1, 1]],
    [{ format: 'NV12' }, [16384, 16384, 1, 1, 2048]],
  ];
  for (const [fields, expected] of cases) {
    const { maxExtent, maxMipLevels, maxArrayLayers } = ask(device, fields).imageFormatProperties;
    t.deepEqual([...Object.values(maxExtent), maxMipLevels, maxArrayLayers], expected, JSON.stringify(fields));
  }
});

test('each usage brings its own sample count limit', (t) => {
  const limited = deviceWith({
    limits: {
      framebufferColorSampleCounts: [1, 2, 4, 8],
      framebufferIntegerColorSampleCounts: [1, 2],
      framebufferDepthSampleCounts: [1, 4, 16],
      framebufferStencilSampleCounts: [1, 32],
      sampledImageColorSampleCounts: [1, 4, 8, 64],
      sampledImageIntegerSampleCounts: [1, 8],
      sampledImageDepthSampleCounts: [1, 16],
      sampledImageStencilSampleCounts: [1, 2, 32],
      storageImageSampleCounts: [1, 4],
    },
    features: { sparseResidency8Samples: false },
    externalMemory: { DMA_BUF: { images: [{ features: 'IMPORTABLE', multisample: false }] } },
  });
  const cases = [
    [{ usage: 'COLOR_ATTACHMENT' }, 15],
    [{ usage: 'SAMPLED' }, 77],
    [{ usage: 'STORAGE' }, 5],
    [{ usage: 'COLOR_ATTACHMENT|SAMPLED' }, 13],
    [{ usage: 'TRANSFER_SRC' }, 79],
    [{ format: 'R8_UINT', usage: 'COLOR_ATTACHMENT' }, 3],
    [{ format: 'R8_SINT' }, 9],
    [{ format: 'D16_UNORM', usage: 'DEPTH_STENCIL_ATTACHMENT' }, 21],
    [{ format: 'S8_UINT', usage: 'DEPTH_STENCIL_ATTACHMENT' }, 33],
    [{ format: 'D24_UNORM_S8_UINT', usage: 'DEPTH_STENCIL_ATTACHMENT' }, 53],
    [{ format: 'D16_UNORM' }, 17],
    [{ format: 'S8_UINT' }, 35],
    [{ flags: 'SPARSE_BINDING|SPARSE_RESIDENCY' }, 5],
    ...[{ tiling: 'LINEAR' }, { type: '3D' }, { flags: 'CUBE_COMPATIBLE' }, { handleType: 'DMA_BUF' }].map((f) => [
      f,
      1,
    ]),
    ...['NV12', 'BC1_RGB_UNORM_BLOCK'].map((format) => [{ format }, 1]),
  ];
  for (const [fields, counts] of cases) {
    t.is(ask(limited, fields).imageFormatProperties.sampleCounts, counts, JSON.stringify(fields));
  }
});

test('an unsupported query is zero-filled and has a reason, and its control is supported', (t) => {
  const srgbStorage = { format: 'R8G8B8A8_SRGB', usage: 'STORAGE' };
  const extended = { flags: 'MUTABLE_FORMAT|EXTENDED_USAGE' };
  const cases = [
    [{ format: 'UNDEFINED' }, { format: 'R8_UNORM' }],
    [srgbStorage, extended],
    [{ ...srgbStorage, flags: 'EXTENDED_USAGE' }, extended],
    [{ ...srgbStorage, ...extended, viewFormats: ['B8G8R8A8_SRGB'] }, { viewFormats: ['R32_UINT'] }],
    [{ flags: 'MUTABLE_FORMAT', viewFormats: ['R8_UNORM'] }, { format: 'NV12' }],
    [{ format: 'NV12', usage: 'STORAGE' }, extended],
    [
      { format: 'BC7_UNORM_BLOCK', usage: 'STORAGE', ...extended },
      { flags: `${extended.flags}|BLOCK_TEXEL_VIEW_COMPATIBLE` },
    ],
    [{ format: 'BC7_UNORM_BLOCK', usage: 'INPUT_ATTACHMENT' }, { format: 'D16_UNORM' }],
    [{ format: 'NV12', type: '3D' }, { type: '2D' }],
    [{ format: 'D16_UNORM', tiling: 'LINEAR' }, { tiling: 'OPTIMAL' }],
    [{ flags: 'CUBE_COMPATIBLE', type: '3D' }, { flags: '2D_ARRAY_COMPATIBLE' }],
    [{ flags: 'SPARSE_BINDING|SPARSE_RESIDENCY', tiling: 'LINEAR' }, { flags: 'SPARSE_BINDING' }],
    [{ flags: 'SPARSE_BINDING|PROTECTED' }, { flags: 'PROTECTED' }],
    [{ flags: 'SPARSE_BINDING', handleType: 'OPAQUE_FD' }, { flags: [] }],
    [{ flags: 'CORNER_SAMPLED' }, { flags: 'ALIAS' }],
    [{ modifier: 'I915_X_TILED' }, { modifier: 'LINEAR' }],
    [{ handleType: 'OPAQUE_WIN32' }, { handleType: 'OPAQUE_FD' }],
  ];
  const zero = {
    maxExtent: { width: 0, height: 0, depth: 0 },
    maxMipLevels: 0,
    maxArrayLayers: 0,
    sampleCounts: 0,
    maxResourceSize: '0',
  };
  for (const [fields, fix] of cases) {
    const answer = ask(device, fields);
    t.like(answer, { result: Result.ERROR_FORMAT_NOT_SUPPORTED, imageFormatProperties: zero }, JSON.stringify(fields));
    t.truthy(answer.reason);
    t.like(ask(device, { ...fields, ...fix }), { result: Result.SUCCESS, reason: undefined }, JSON.stringify(fix));
  }
});

test('before the transfer features existed, any supported format could be copied', (t) => {
  const formats = [{ formats: ['R8_UNORM'], optimal: ['SAMPLED_IMAGE'] }];
  const old = deviceWith({ formats, apiVersion: '1.0', extensions: { VK_KHR_maintenance1: null } });
  const fields = { format: 'R8_UNORM', usage: 'TRANSFER_DST' };
  t.is(ask(old, fields).result, Result.SUCCESS);
  t.not(ask(deviceWith({ formats }), fields).result, Result.SUCCESS);
});

test('an answer is as sure as the least sure fact behind it', (t) => {
  const sure = deviceWith({ provenance: { formats: 'reported', limits: 'measured', imageLimits: 'measured' } });
  const cases = [{}, { format: 'UNDEFINED' }, { handleType: 'OPAQUE_FD' }, { modifier: 'LINEAR' }];
  t.deepEqual(
    cases.map((fields) => ask(sure, fields).provenance),
    ['reported', 'reported', 'assumed', 'assumed'],
  );
});

test('captured answers are given as they were, until a profile changes what they rest on', (t) => {
  const answers = [{ maxExtent: [7, 7, 1], maxMipLevels: 9, maxArrayLayers: 0, sampleCounts: [4], maxResourceSize: 5 }];
  const cases = [{ withUsage: 'SAMPLED|STORAGE', answer: null }, { answer: 0 }];
  const rows = [{ handleTypes: ['dma_buf'], withoutFlags: 'ALIAS', usage: 'SAMPLED|STORAGE', cases }];
  const captured = deviceWith({ imageAnswers: { answers, rows } });
  const handleType = 'DMA_BUF';
  t.like(ask(captured, { handleType }), {
    result: Result.SUCCESS,
    provenance: 'measured',
    imageFormatProperties: { maxMipLevels: 9, sampleCounts: 4, maxResourceSize: '5' },
    externalMemoryProperties: { compatibleHandleTypes: 0 },
  });
  for (const usage of ['SAMPLED|STORAGE', 'TRANSFER_SRC']) {
    t.like(ask(captured, { handleType, usage }), { result: Result.ERROR_FORMAT_NOT_SUPPORTED, provenance: 'measured' });
  }
  t.is(ask(captured, { handleType, flags: 'ALIAS' }).provenance, 'assumed');
  const after = (patch) => ask(compileDevice(extendProfile(captured.profile, patch)), { handleType }).provenance;
  t.deepEqual([after({ deviceName: 'x' }), after({ limits: { maxImageArrayLayers: 4 } })], ['measured', 'assumed']);
});

test('a profile survives the wire, and damaged bytes are refused', (t) => {
  const { structures: _, ...sent } = device.profile;
  t.deepEqual(deviceFromBytes(encodeProfile(device.profile)), { ...device, profile: sent });
  for (const text of ['', 'null', '{"vkfarmProfile":1}', JSON.stringify({ ...device.profile, vkfarmProfile: 2 })]) {
    t.throws(() => deviceFromBytes(Buffer.from(text)), { name: 'InputError' });
  }
});

test('a handle type that allows SAMPLED allows HOST_TRANSFER with it', (t) => {
  const device = deviceWith({
    externalMemory: { OPAQUE_FD: { images: [{ features: 'IMPORTABLE', usage: 'SAMPLED' }] } },
  });
  const plain = ask(device, { handleType: 'OPAQUE_FD' });
  t.is(plain.result, 0);
  t.is(ask(device, { handleType: 'OPAQUE_FD', usage: 'SAMPLED|HOST_TRANSFER' }), plain);
});
