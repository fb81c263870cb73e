import { readFileSync } from 'node:fs';
import { answerQueries, compileDevice } from '@vkfarm/capabilities';
import { resolveDevice } from '@vkfarm/profiles';
import test from 'ava';
import { query } from '../../packages/cli/dist/index.js';
import { readQuery } from '../../packages/query/dist/params.js';
import { referenceWith } from '../support/devices.js';
import { sharedPath, sharedTest } from '../support/shared.js';
import { queryCases } from './query-cases.js';

const vuidsOf = ({ violations }) => violations.flatMap(({ vuids }) => vuids);
const codesOf = ({ violations }) => [...new Set(violations.map(({ code }) => code))];

for (const [index, { kind, vuids, control, failing, device, os }] of queryCases.entries()) {
  test(`${index}: ${vuids.join(' ')}`, async (t) => {
    const [good, bad] = await query(kind, referenceWith(t, device), [control, failing], { os });
    t.deepEqual(good.violations, []);
    t.deepEqual(vuidsOf(bad), vuids);
  });
}

sharedTest("the checklist's ids about queries each have a case", (t) => {
  const ids = readFileSync(sharedPath('spec/interop-vuids.txt'), 'utf8').match(
    /\S*(kPhysicalDevice|GetPhysical|Cubic)\S*/g,
  );
  const covered = queryCases.flatMap(({ vuids }) => vuids);
  t.true(ids.length > 10);
  t.deepEqual(
    ids.filter((id) => !covered.includes(id)),
    [],
  );
});

const image = { format: 'NV12', usage: 'SAMPLED' };
const fd = { handleType: 'OPAQUE_FD' };
const reference = resolveDevice('reference', { baseDir: '.' });

test('a message with a number that Vulkan does not define is invalid, and gets an answer', (t) => {
  const ask = (kind, params, member) => {
    const body = { ...readQuery(kind, params)[kind], [member]: 2 ** 30 };
    return vuidsOf(answerQueries(compileDevice(reference), { gpu: 'gpu' }, [{ [kind]: body }]).answers[0]);
  };
  for (const member of ['format', 'type', 'tiling', 'usage', 'flags']) {
    t.deepEqual(ask('image', image, member), [`VUID-vkGetPhysicalDeviceImageFormatProperties-${member}-parameter`]);
  }
  t.deepEqual(ask('buffer', { ...fd, usage: 1 }, 'usage'), ['VUID-VkPhysicalDeviceExternalBufferInfo-None-09499']);
});

const needs = [
  ['image', { ...image, call: 2 }],
  ['image', { ...image, call: 'NV' }],
  ['buffer', { ...fd, usage: 'TRANSFER_SRC' }],
  ['semaphore', fd],
  ['fence', fd],
  ...['time-domains', 'id', 'driver', 'group'].map((kind) => [kind, {}]),
  // A 1.1 device has these calls, and lacks the structures.
  ...[
    { modifier: 0 },
    { viewFormats: ['R8_UNORM'] },
    { imageViewType: '2D' },
    { stencilUsage: 'SAMPLED' },
    { videoProfiles: ['DECODE_H264'] },
    { outputs: ['lod-gather'] },
    { outputs: ['host-copy'], usage: 'HOST_TRANSFER' },
  ].map((chain) => ['image', { ...image, ...chain }, '1.1']),
  ['buffer', { ...fd, usage: 'MEMORY_DECOMPRESSION' }, '1.1'],
  ['semaphore', { ...fd, type: 'TIMELINE' }, '1.1'],
];
const noExtensions = Object.fromEntries(Object.keys(reference.extensions).map((name) => [name, null]));

for (const [kind, params, apiVersion = '1.0'] of needs) {
  test(`a bare Vulkan ${apiVersion} device lacks ${kind} ${JSON.stringify(params)}`, async (t) => {
    const bare = referenceWith(t, { apiVersion, extensions: noExtensions, instanceExtensions: {} });
    t.deepEqual(codesOf(await query(kind, bare, params)), ['missing-extension']);
    t.deepEqual(codesOf(await query(kind, 'reference', params)), []);
    t.like(await query('image', bare, { ...image, format: 'R8_UNORM' }), { result: 'VK_SUCCESS', violations: [] });
  });
}

test('an instance extension gives a Vulkan 1.0 device its call', async (t) => {
  const instanceExtensions = { VK_KHR_external_fence_capabilities: 1 };
  const old = referenceWith(t, { apiVersion: '1.0', extensions: noExtensions, instanceExtensions });
  t.deepEqual(codesOf(await query('fence', old, fd)), []);
  t.deepEqual(codesOf(await query('semaphore', old, fd)), ['missing-extension']);
});
