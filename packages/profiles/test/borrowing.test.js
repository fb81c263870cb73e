import {
  compileDevice,
  completeProfileSchema,
  extendProfile,
  externalSemaphoreProperties,
  formatModifiers,
  imageFormatProperties,
  imageRow,
} from '@vkfarm/capabilities';
import {
  ALL_FORMATS,
  Format,
  MemoryHandleType as H,
  modifierName,
  names,
  parseModifier,
  ImageUsage as U,
} from '@vkfarm/vulkan';
import test from 'ava';
import { Random } from '../dist/capture/random.js';
import { profileText, resolveDevice } from '../dist/index.js';
import { allLenders } from '../dist/reports/borrow/lenders.js';
import { withOwnMemoryTypes } from '../dist/reports/borrow/memory-types.js';
import { readReport, reportSource } from '../dist/reports/read.js';

const captured = (name) => resolveDevice(name, { baseDir: '.', structures: false });

/** What `vulkaninfo --json` would say of a capture's device, after `change`. */
function reportOf(name, change = () => {}, lenders = allLenders()) {
  const { deviceName, apiVersion, vendorID, deviceID, driverID, driverInfo, limits, ...rest } = structuredClone(
    captured(name),
  );
  const formats = rest.formats.flatMap(({ formats, optimal, linear }) =>
    formats.map((format) => [
      format,
      { VkFormatProperties: { optimalTilingFeatures: optimal, linearTilingFeatures: linear } },
    ]),
  );
  const identity = { deviceName, apiVersion, vendorID, deviceID, driverID, driverInfo, limits };
  const device = {
    identity,
    extensions: rest.extensions,
    formats: Object.fromEntries(formats),
    features: { all: rest.features },
  };
  change(device);
  const json = {
    capabilities: { device: { ...device, properties: { identity } } },
    profiles: { A: { capabilities: ['device'] } },
  };
  return readReport(reportSource(JSON.stringify(json), 'report.json'), { structures: false }, lenders)[0];
}

const image = { format: Format.B8G8R8A8_UNORM, type: 1, tiling: 0, usage: U.SAMPLED, flags: 0, handleType: 0 };
const withModifier = (name) => ({
  tiling: names.imageTiling.lookup('DRM_FORMAT_MODIFIER'),
  modifier: parseModifier(name),
});
const ask = (profile, query) => imageFormatProperties(compileDevice(profile), { ...image, ...query });
const modifiersOf = (profile, format = image.format) =>
  formatModifiers(compileDevice(profile), format)
    .map(({ modifier }) => modifierName(modifier))
    .sort();
const named = (identity) => (device) => Object.assign(device.identity, identity);
const without = (name) => allLenders().filter((lender) => lender.name !== name);

for (const name of ['radv-vangogh', 'anv-tgl', 'nvk-tu106', 'turnip-a740', 'honeykrisp-m1', 'swiftshader']) {
  test(`a report of ${name} says yes only as its capture does, with or without its formats`, (t) => {
    const capture = captured(name);
    const random = new Random(7);
    for (const report of [reportOf(name), reportOf(name, (device) => delete device.formats)]) {
      t.is(report.borrowedFrom, name);
      const counts = { ours: 0, theirs: 0 };
      for (let i = 0; i < 3000; i++) {
        const format = random.pick(ALL_FORMATS);
        const layouts = [{ tiling: 0 }, { tiling: 1 }, ...modifiersOf(capture, format).map(withModifier)];
        const usage = random.pick([U.SAMPLED, U.TRANSFER_DST, U.SAMPLED | U.COLOR_ATTACHMENT]);
        const query = { format, usage, handleType: random.pick([0, H.OPAQUE_FD]), ...random.pick(layouts) };
        const [ours, theirs] = [ask(report, query), ask(capture, query)];
        if (theirs.result === 0) counts.theirs++;
        if (ours.result !== 0) continue;
        counts.ours++;
        t.like(ours, { provenance: 'assumed', result: theirs.result });
        t.deepEqual(ours.imageFormatProperties.maxExtent, theirs.imageFormatProperties.maxExtent);
      }
      t.true(counts.ours > 0.9 * counts.theirs && counts.ours > 300, JSON.stringify(counts));
    }
  });
}

test("a row's masks hold for every usage, so a sweep agrees with single queries", (t) => {
  const device = compileDevice(
    reportOf('radv-vangogh', ({ formats }) => {
      formats.R8G8B8A8_SRGB = formats.R8G8B8A8_UNORM;
      formats.BC1_RGB_UNORM_BLOCK = formats.R8G8B8A8_UNORM;
      formats.R8_UNORM = formats.BC3_UNORM_BLOCK;
    }),
  );
  for (const format of [Format.R8G8B8A8_SRGB, Format.BC1_RGB_UNORM_BLOCK, Format.R8_UNORM, Format.D32_SFLOAT]) {
    for (const query of [{}, { tiling: 1 }, { handleType: H.DMA_BUF }, { handleType: H.OPAQUE_FD, type: 2 }]) {
      const row = imageRow(device, { ...image, format, ...query });
      const byClass = new Map();
      for (let usage = 1; usage < 256; usage++) {
        const key = usage & ~row.supportedUsage ? -1 : usage & row.relevantUsage;
        if (!byClass.has(key)) byClass.set(key, row.answer(usage));
        t.deepEqual(row.answer(usage), byClass.get(key));
      }
    }
  }
});

test("the report's formats, limits and extensions win", (t) => {
  const report = reportOf('radv-vangogh', ({ formats, identity, extensions, features }) => {
    formats.B8G8R8A8_UNORM = formats.BC1_RGB_UNORM_BLOCK;
    formats.ETC2_R8G8B8_UNORM_BLOCK = formats.BC1_RGB_UNORM_BLOCK;
    identity.limits.maxImageDimension2D = 32768;
    identity.limits.maxImageArrayLayers = 512;
    delete extensions.VK_EXT_external_memory_dma_buf;
    features.all.timelineSemaphore = false;
  });
  t.like(ask(report, { usage: U.COLOR_ATTACHMENT }), { result: -11, provenance: 'reported' });
  t.is(ask(report, { usage: U.COLOR_ATTACHMENT, ...withModifier('LINEAR') }).result, -11);
  t.is(ask(report, { format: Format.ETC2_R8G8B8_UNORM_BLOCK }).result, 0);
  t.like(ask(report, {}).imageFormatProperties, { maxExtent: { width: 32768 }, maxMipLevels: 16, maxArrayLayers: 512 });
  const linear = { format: Format.R8G8B8A8_UNORM, ...withModifier('LINEAR') };
  t.is(ask(report, { ...linear, handleType: H.DMA_BUF }).result, -11);
  t.is(ask(report, { ...linear, handleType: H.OPAQUE_FD }).externalMemoryProperties.compatibleHandleTypes, H.OPAQUE_FD);
  t.is(
    externalSemaphoreProperties(compileDevice(report), { handleType: 1, semaphoreType: 1 }).externalSemaphoreFeatures,
    0,
  );
  // The driver's own restriction of a modifier stays.
  t.is(ask(report, { ...linear, ...withModifier('0x020000000856bb03') }).imageFormatProperties.maxExtent.width, 2560);
});

test('modifiers that a report lists win', (t) => {
  const report = reportOf('anv-tgl', ({ formats }) => {
    const listed = { drmFormatModifier: 0, drmFormatModifierPlaneCount: 1, drmFormatModifierTilingFeatures: 1 };
    formats.B8G8R8A8_UNORM.VkDrmFormatModifierPropertiesListEXT = { pDrmFormatModifierProperties: [listed] };
  });
  t.deepEqual(modifiersOf(report), ['LINEAR']);
  t.like(ask(report, withModifier('I915_X_TILED')), { result: -11, provenance: 'reported' });
  t.is(ask(report, { ...withModifier('LINEAR'), handleType: H.DMA_BUF }).result, 0);
});

test("AMD's modifiers get the counts of the report's own chip", (t) => {
  for (const name of ['radv-vangogh', 'radv-navi21']) {
    const report = reportOf(name, undefined, without(name));
    t.not(report.borrowedFrom, name);
    t.deepEqual(modifiersOf(report), modifiersOf(captured(name)));
    for (const modifier of modifiersOf(report))
      t.is(ask(report, { ...withModifier(modifier), handleType: H.DMA_BUF }).result, 0);
  }
  t.true(
    modifiersOf(reportOf('radv-navi21', named({ deviceName: 'RX 6600 (RADV NAVI23)' }))).includes('0x0200000018601b03'),
  );
  t.deepEqual(modifiersOf(reportOf('radv-navi21', named({ deviceName: 'Next (RADV GFX1400)' }))), ['LINEAR']);
});

test('another generation, or an old Mesa, is lent no compressed modifier', (t) => {
  const plain = ['I915_X_TILED', 'I915_Y_TILED', 'LINEAR'];
  t.deepEqual(modifiersOf(reportOf('anv-tgl', named({ driverInfo: 'Mesa 22.3.6' }))), plain);
  const onlyTigerLake = allLenders().filter(({ name }) => name === 'anv-tgl');
  t.deepEqual(modifiersOf(reportOf('anv-tgl', named({ deviceID: 0x1912 }), onlyTigerLake)), plain);
  t.deepEqual(
    modifiersOf(reportOf('anv-tgl', ({ extensions }) => delete extensions.VK_EXT_image_drm_format_modifier)),
    [],
  );
});

test('nothing is lent across drivers', (t) => {
  const others = [
    ['radv-navi21', { driverID: 'AMD_OPEN_SOURCE' }],
    ['radv-navi21', { driverID: 'AMD_PROPRIETARY' }],
    ['anv-tgl', { driverID: 'INTEL_PROPRIETARY_WINDOWS' }],
    ['anv-tgl', { deviceID: 0x0412 }],
    ['nvk-tu106', { driverID: 'NVIDIA_PROPRIETARY' }],
    ['turnip-a740', { driverID: 'QUALCOMM_PROPRIETARY' }],
    ['radv-navi21', { driverID: undefined, deviceName: 'AMD Radeon RX 6800' }],
  ];
  for (const [name, identity] of others)
    t.like(reportOf(name, named(identity)), { borrowedFrom: undefined, imageAnswers: undefined });
  t.is(reportOf('radv-navi21', named({ driverID: undefined })).borrowedFrom, 'radv-navi21');
});

test('with no capture, what a report leaves out is unknown, and what it rules out is not', (t) => {
  const report = reportOf('radv-navi21', (device) => delete device.formats, []);
  const unsaid = [
    withModifier('0x0200000000000901'),
    { tiling: 1 },
    { handleType: H.DMA_BUF },
    { format: Format.R64_UINT },
  ];
  for (const query of unsaid) t.regex(ask(report, query).reason, /^It is unknown whether/);
  t.regex(ask(report, { handleType: H.OPAQUE_WIN32 }).reason, /^The device does not/);
});

test('a summary borrows extensions only from a Mesa that is no newer', (t) => {
  const summary = (driverInfo) =>
    reportOf('radv-navi21', (device) => {
      for (const key of ['extensions', 'formats', 'features']) delete device[key];
      Object.assign(device.identity, { driverInfo, limits: undefined });
    });
  const query = { ...withModifier('LINEAR'), handleType: H.DMA_BUF };
  t.is(ask(summary('Mesa 26.2.0'), query).imageFormatProperties.maxExtent.width, 16384);
  t.regex(ask(summary('Mesa 20.0.0'), query).reason, /^It is unknown whether/);
});

test('reports share the tables that they borrow, and a file holds them whole', (t) => {
  const [first, second] = [reportOf('radv-navi21'), reportOf('radv-navi21', named({ deviceName: 'RADV NAVI21' }))];
  t.is(first.imageAnswers, second.imageAnswers);
  t.deepEqual(completeProfileSchema.parse(JSON.parse(profileText(first))), first);
});

test('a profile that extends a report with other limits goes on borrowing', (t) => {
  const smaller = extendProfile(reportOf('radv-navi21'), { limits: { maxImageDimension2D: 4096 } });
  const widthWith = (modifier) => ask(smaller, withModifier(modifier)).imageFormatProperties.maxExtent.width;
  t.deepEqual(['LINEAR', '0x020000002096bb03'].map(widthWith), [4096, 2560]);
});

test('memory types are matched by their properties', (t) => {
  const [local, visible] = [{ propertyFlags: ['DEVICE_LOCAL'] }, { propertyFlags: ['HOST_VISIBLE', 'HOST_COHERENT'] }];
  const cached = { propertyFlags: [...visible.propertyFlags, 'HOST_CACHED'] };
  const mapped = withOwnMemoryTypes([cached, local, visible, local], [local, local, visible]);
  t.deepEqual(
    [0b001, 0b010, 0b100].map((memoryTypeBits) => mapped({ memoryTypeBits }).memoryTypeBits),
    [0b0010, 0b1000, 0b0101],
  );
});
