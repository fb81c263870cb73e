import test from 'ava';
import fc from 'fast-check';
import { diff } from '../dist/index.js';
import { answering, BOTH_WAYS, FORMAT, minimumWith } from './support.js';

const changes = (patch, base) => diff(minimumWith(base), minimumWith(patch)).changes;
const brief = (list) => list.map(({ section, name, a, b }) => [section, name, a, b]);
const inSection = (name, list) => list.filter(({ section }) => section === name);

test('spelling, remarks and provenance are no difference', (t) => {
  const fence = (support) => ({ externalFences: { OPAQUE_FD: { features: BOTH_WAYS, ...support } } });
  const respelled = {
    ...fence({ compatibleHandleTypes: ['OPAQUE_FD'] }),
    description: 'x',
    features: { sparseBinding: false },
    provenance: { limits: 'measured' },
  };
  t.like(diff(minimumWith(fence()), minimumWith(respelled)), { identical: true, changes: [] });
});

test('identity, extensions, features and memory', (t) => {
  const { memoryHeaps } = minimumWith().device.profile;
  const patch = {
    driverUUID: '1'.repeat(32),
    extensions: { VK_KHR_variable_pointers: 1 },
    features: { imageCubeArray: true },
    memoryHeaps: [...memoryHeaps, { size: '18446744073709551615', flags: [] }],
  };
  const found = changes(patch);
  t.deepEqual(found.map(({ section, name }) => [section, name]).sort(), [
    ['extensions', 'VK_KHR_variable_pointers'],
    ['features', 'imageCubeArray'],
    ['identity', 'driverUUID'],
    ['memory', `memoryHeaps.${memoryHeaps.length}`],
  ]);
  t.like(inSection('extensions', found)[0], { a: null, b: '1' });
});

test('an unknown UUID is never a match', (t) => {
  const match = (a, b) => diff(minimumWith({ driverUUID: a }), minimumWith({ driverUUID: b })).sharing.uuids;
  const [one, two] = ['1'.repeat(32), '2'.repeat(32)];
  t.deepEqual(
    [match(one, one), match(one, two), match(one, null), match(null, null)],
    ['match', 'differ', 'unknown', 'unknown'],
  );
});

test('a limit changes answers, and the example is a smallest one', (t) => {
  const found = changes({ limits: { maxImageArrayLayers: 512 } });
  t.deepEqual(brief(found), [
    ['limits', 'maxImageArrayLayers', '256', '512'],
    ['answers', 'maxArrayLayers', '256', '512'],
  ]);
  t.like(found[1].example.a.params, {
    format: `VK_FORMAT_${FORMAT}`,
    usage: ['VK_IMAGE_USAGE_SAMPLED_BIT'],
    flags: [],
  });
  t.is(found[1].assumedCount, found[1].count);
});

test('formats that change alike are one change', (t) => {
  const formats = ['R4G4_UNORM_PACK8', 'R8_USCALED'];
  const having = (...optimal) => ({ formats: [{ formats, optimal }] });
  const found = changes(having('SAMPLED_IMAGE', 'STORAGE_IMAGE', 'BLIT_SRC'), having('SAMPLED_IMAGE'));
  t.deepEqual(brief(found), [
    ['formats', 'optimal tiling features', null, 'STORAGE_IMAGE, BLIT_SRC'],
    ['answers', 'images for STORAGE', null, 'supported'],
  ]);
  t.deepEqual(
    found[0].formats,
    formats.map((name) => `VK_FORMAT_${name}`),
  );
});

test('modifiers', (t) => {
  const having = (planeCount) => ({
    extensions: { VK_EXT_image_drm_format_modifier: 2 },
    modifiers: [{ modifier: 'I915_X_TILED', formats: [FORMAT], planeCount }],
  });
  t.deepEqual(brief(inSection('modifiers', changes(having(1)))), [['modifiers', 'I915_X_TILED', null, 'supported']]);
  t.deepEqual(brief(changes(having(2), having(1))), [['modifiers', 'I915_X_TILED planeCount', '1', '2']]);
});

test('handle types', (t) => {
  const support = { features: BOTH_WAYS };
  const found = changes({
    externalMemory: { OPAQUE_FD: { images: [support], buffers: [support] } },
    externalSemaphores: { SYNC_FD: { binary: support } },
    externalFences: { SYNC_FD: support },
  });
  t.deepEqual(
    found.map(({ section, name, a }) => [section, name, a]),
    ['images as OPAQUE_FD', 'buffers as OPAQUE_FD', 'binary semaphores as SYNC_FD', 'fences as SYNC_FD'].map((name) => [
      'handleTypes',
      name,
      null,
    ]),
  );
});

test('a change in captured answers alone is found, and is measured', (t) => {
  const [change, ...others] = changes(
    answering([{ withUsage: ['STORAGE', 'TRANSFER_DST'], maxMipLevels: 1 }, {}]),
    answering({}),
  );
  t.deepEqual(others, []);
  t.like(change, {
    name: 'maxMipLevels',
    a: '13',
    b: '1',
    assumedCount: 0,
    provenance: { a: 'measured', b: 'measured' },
  });
  t.deepEqual(change.example.b.params.usage, ['VK_IMAGE_USAGE_TRANSFER_DST_BIT', 'VK_IMAGE_USAGE_STORAGE_BIT']);
});

test('what a refusal leaves in the chained structure is no difference', (t) => {
  const refusing = (rest) => answering({ result: 'ERROR_FORMAT_NOT_SUPPORTED', ...rest });
  t.deepEqual(changes(refusing({ externalMemoryFeatures: BOTH_WAYS }), refusing()), []);
});

test('swapping the devices swaps the sides', (t) => {
  const patch = fc.record({
    limits: fc.record({ maxImageDimension2D: fc.constantFrom(4096, 8192) }),
    formats: fc
      .subarray(['SAMPLED_IMAGE', 'STORAGE_IMAGE', 'BLIT_SRC'])
      .map((linear) => [{ formats: [FORMAT], linear }]),
  });
  const mirrored = fc.property(patch, patch, (one, other) => {
    const swapped = changes(one, other).map((change) => ({ ...change, a: change.b, b: change.a }));
    t.deepEqual(brief(changes(other, one)).sort(), brief(swapped).sort());
  });
  fc.assert(mirrored, { seed: 3, numRuns: 6 });
});

test('a format that a report never mentions differs only by assumption', (t) => {
  const provenance = { formats: 'reported' };
  const added = { provenance, formats: [{ formats: ['NV12', 'NV16'], optimal: ['SAMPLED_IMAGE'] }] };
  const found = inSection('formats', changes(added, { provenance, assumedFormats: ['NV12'] }));
  t.like(found, [
    { formats: ['VK_FORMAT_G8_B8R8_2PLANE_420_UNORM'], provenance: { a: 'assumed', b: 'reported' } },
    { formats: ['VK_FORMAT_G8_B8R8_2PLANE_422_UNORM'], provenance: { a: 'reported', b: 'reported' } },
  ]);
});

test('video profiles are assumed, however well the device is known', (t) => {
  const provenance = { identity: 'measured' };
  const h264 = { videoCodecOperation: 'DECODE_H264', stdProfiles: ['MAIN'], chromaSubsampling: [420], bitDepths: [8] };
  t.like(changes({ provenance, videoProfiles: [h264] }, { provenance }), [
    { section: 'videoProfiles', provenance: { a: 'assumed', b: 'assumed' } },
  ]);
});
