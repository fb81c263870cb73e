import { BufferCreate, BufferUsage2, MemoryHandleType, SemaphoreHandleType, SemaphoreType } from '@vkfarm/vulkan';
import test from 'ava';
import * as capabilities from '../dist/index.js';
import { deviceWith, query } from './support.js';

const { DMA_BUF, HOST_ALLOCATION, OPAQUE_FD, OPAQUE_WIN32 } = MemoryHandleType;
const device = deviceWith({
  limits: { minUniformBufferOffsetAlignment: 1024 },
  memoryTypes: ['DEVICE_LOCAL', 'HOST_VISIBLE', 'LAZILY_ALLOCATED', 'PROTECTED'].map((propertyFlags) => ({
    heapIndex: 0,
    propertyFlags,
  })),
  externalMemory: {
    DMA_BUF: {
      images: [{ tilings: ['LINEAR'], features: 'IMPORTABLE' }, { features: 'IMPORTABLE|DEDICATED_ONLY' }],
      buffers: [{ usage: 'MEMORY_DECOMPRESSION', features: 'IMPORTABLE|EXPORTABLE' }],
    },
  },
});

function image(fields, rest) {
  const extent = { width: 1920, height: 1080, depth: 1 };
  return { ...query(fields), extent, mipLevels: 1, arrayLayers: 1, samples: 1, handleTypes: 0, ...rest };
}
const needs = (fields, rest) => capabilities.imageMemoryRequirements(device, image(fields, rest));
const buffer = (rest) =>
  capabilities.bufferMemoryRequirements(device, { size: 300, usage: 1n, flags: 0, handleTypes: 0, ...rest });

test('an image holds all its planes, blocks, levels, layers and samples', (t) => {
  t.deepEqual(capabilities.imageLayout(device, image({ format: 'NV12', modifier: 'LINEAR' })).planes, [
    { offset: 0, size: 2048 * 1080, rowPitch: 2048 },
    { offset: 2048 * 1080, size: 2048 * 540, rowPitch: 2048 },
  ]);
  t.is(needs({}, { arrayLayers: 2048, samples: 4 }).size, 1920 * 1080 * 4 * 2048 * 4);
  const extent = { width: 1024, height: 1024, depth: 1 };
  t.is(needs({ format: 'BC1_RGB_UNORM_BLOCK' }, { extent, mipLevels: 2 }).size, (1024 * 1024 + 512 * 512) / 2);
});

test('memory types follow protection, transience and the handle type', (t) => {
  const cases = [
    needs({}),
    needs({ usage: 'TRANSIENT_ATTACHMENT|COLOR_ATTACHMENT' }),
    needs({ flags: 'PROTECTED' }),
    buffer({ handleTypes: HOST_ALLOCATION }),
  ];
  t.deepEqual(
    cases.map(({ memoryTypeBits }) => memoryTypeBits),
    [0b11, 0b111, 0b1000, 0b10],
  );
});

test('a dedicated allocation is required where any handle type is dedicated-only', (t) => {
  t.true(needs({}, { handleTypes: DMA_BUF | OPAQUE_FD }).requiresDedicatedAllocation);
  t.false(needs({}, { handleTypes: OPAQUE_FD }).requiresDedicatedAllocation);
  t.false(needs({ tiling: 'LINEAR' }, { handleTypes: DMA_BUF }).requiresDedicatedAllocation);
});

test("a buffer's alignment suits its usage", (t) => {
  t.like(buffer(), { size: 512, alignment: 256 });
  t.like(buffer({ usage: BufferUsage2.UNIFORM_BUFFER }), { size: 1024, alignment: 1024 });
});

test('external buffers take 64-bit usage, and a refusal still lists the handle type', (t) => {
  const ask = (handleType, usage, flags = 0) =>
    Object.values(capabilities.externalBufferProperties(device, { handleType, usage, flags }).externalMemoryProperties);
  t.deepEqual(ask(DMA_BUF, BufferUsage2.MEMORY_DECOMPRESSION), [6, DMA_BUF, DMA_BUF]);
  t.deepEqual(ask(DMA_BUF, 1n), [0, 0, DMA_BUF]);
  t.deepEqual(ask(OPAQUE_FD, 1n, BufferCreate.SPARSE_BINDING), [0, 0, OPAQUE_FD]);
  t.deepEqual(ask(OPAQUE_WIN32, 1n), [0, 0, OPAQUE_WIN32]);
});

test('a sync file carries a fence or a binary semaphore, and no timeline', (t) => {
  const ask = (semaphoreType) =>
    capabilities.externalSemaphoreProperties(device, { handleType: SemaphoreHandleType.SYNC_FD, semaphoreType });
  t.like(ask(SemaphoreType.BINARY), { externalSemaphoreFeatures: 3, reason: undefined });
  t.like(ask(SemaphoreType.TIMELINE), { externalSemaphoreFeatures: 0, compatibleHandleTypes: 0 });
  t.like(capabilities.externalFenceProperties(device, { handleType: 8 }), { externalFenceFeatures: 3 });
});
