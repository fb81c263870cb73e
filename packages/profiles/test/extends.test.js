import { compileDevice, formatModifiers } from '@vkfarm/capabilities';
import { Format, FormatFeature2 } from '@vkfarm/vulkan';
import test from 'ava';
import { CATALOG_NAMES, captureIndex, resolveDevice } from '../dist/index.js';
import { folderWith, problemsOf, reportText } from './support.js';

const extend = (t, base, text) =>
  resolveDevice('mine.yaml', folderWith(t, { 'report.json': reportText, 'mine.yaml': `extends: ${base}\n${text}\n` }));

// amd-linux and intel-linux stand for the captures of their kind.
const bases = CATALOG_NAMES.filter((name) => !captureIndex().some((capture) => capture.name === name));

for (const name of [...bases, 'report.json']) {
  test(`a profile that extends ${name} changes only what it says`, (t) => {
    const base = resolveDevice(name, folderWith(t, { 'report.json': reportText }));
    const before = structuredClone(base);
    t.deepEqual(extend(t, name, ''), base);
    const { imageAnswers, ...modelled } = base;
    t.deepEqual(extend(t, name, 'limits: { maxImageDimension2D: 5000 }'), {
      ...modelled,
      limits: { ...base.limits, maxImageDimension2D: 5000 },
      provenance: { ...base.provenance, limits: 'assumed', ...(imageAnswers && { imageLimits: 'assumed' }) },
    });
    t.deepEqual(base, before);
  });
}

test('one modifier can be changed or removed, and the others stay', (t) => {
  const text = `modifiers:
  - { modifier: LINEAR, withoutFeatures: [SAMPLED_IMAGE] }
  - { modifier: I915_X_TILED, features: [] }`;
  const list = formatModifiers(compileDevice(extend(t, 'intel-linux', text)), Format.B8G8R8A8_UNORM);
  const sampled = list.map(({ modifier, features }) => [
    BigInt(modifier) & 0xffn,
    features & FormatFeature2.SAMPLED_IMAGE,
  ]);
  t.deepEqual(Object.fromEntries(sampled), { 8: 1n, 6: 1n, 2: 1n, 0: 0n });
});

test('null removes a handle type or one of its members, whether the base has it or not', (t) => {
  const text = `externalMemory:
  dma_buf: null
  HOST_ALLOCATION: { memoryTypeBits: null, images: null }
  RDMA_ADDRESS: { images: null }
externalSemaphores: { OPAQUE_FD: { timeline: null } }`;
  const { externalMemory, externalSemaphores } = extend(t, 'NVIDIA-Linux', text);
  t.false('DMA_BUF' in externalMemory);
  t.deepEqual(externalMemory.HOST_ALLOCATION, { buffers: [{ features: ['IMPORTABLE'] }] });
  t.deepEqual(externalMemory.RDMA_ADDRESS, {});
  t.deepEqual(Object.keys(externalSemaphores.OPAQUE_FD), ['binary']);
});

test('a mistake is placed in the file that extends, with a suggestion', (t) => {
  const problem = (base, text) => {
    const [{ file, line, suggestion }] = problemsOf(t, () => extend(t, base, text));
    t.true(file.endsWith('mine.yaml'));
    return [line, suggestion];
  };
  t.deepEqual(problem('amd-linx', ''), [1, 'amd-linux']);
  t.deepEqual(problem('report.jsn', ''), [1, 'report.json']);
  t.deepEqual(problem('android', 'limits: { maxImageDimension2: 1 }')[0], 2);
  t.deepEqual(problem('intel-linux', 'modifiers: [{ modifier: I915_Y_TILD }]'), [2, 'I915_Y_TILED']);
  t.deepEqual(problem('amd-linux', 'memoryHeaps: [{ size: 4096, flags: [] }]')[0], 2);
});
