import { allocate, bind, buffer, image, mistake, receive, send, solo } from '../scenarios.js';
import { idle, shareFrame, submit, timeline } from '../sync-scenarios.js';

const layered = { mipLevels: 3, arrayLayers: 2 };
const linear = (...planes) => ({ modifiers: undefined, modifier: 'LINEAR', planes });
const nv12 = { format: 'NV12', ...linear({ rowPitch: 256 }, { offset: 65536, rowPitch: 256 }) };
const both = (created, more) => ({ exporter: created, importer: created, ...more });
const write = (part) => submit({ write: { frame: { content: 'one', ...part } } });

/** Two processes write with nothing to order them. The parts are apart until the second is `overlapping`. */
const twoWriters = (title, options, first, apart, overlapping) =>
  mistake(title, 'data-race', [], (broken) =>
    shareFrame([write(first)], [write(broken ? overlapping : apart)], options),
  );

/** The parts cover the resource, so it is whole unless the last is left out. */
const inParts = (title, create, parts) =>
  mistake(title, 'wrong-content', [], (broken) =>
    solo([
      create,
      allocate(),
      bind(),
      parts.slice(0, broken ? -1 : undefined).map(write),
      submit({ read: { frame: 'one' } }),
    ]),
  );

const outside = (title, vuid, create, bad, good, kind = 'acquire') =>
  mistake(title, 'invalid-range', vuid, (broken) => {
    const part = broken ? bad : good;
    return solo([
      create,
      allocate(),
      bind(),
      kind === 'write' ? write(part) : submit({ acquire: { resource: 'frame', ...part } }),
    ]);
  });

const sparse = { flags: ['SPARSE_BINDING', 'SPARSE_RESIDENCY'] };
const bindSparse = (more) => ({ bindSparse: { resource: 'frame', memory: 'mem', ...more } });
const sharedMemory = {
  exportable: (broken) => allocate({ for: undefined, size: '1 MiB', export: broken ? ['OPAQUE_FD'] : [] }),
  imported: (broken) =>
    broken
      ? [
          { allocateMemory: { id: 'own', size: '1 MiB', export: ['OPAQUE_FD'] } },
          { exportMemory: { id: 'h', memory: 'own', handleType: 'OPAQUE_FD' } },
          { importMemory: { id: 'mem', handle: 'h', handleType: 'OPAQUE_FD' } },
        ]
      : allocate(),
};
const sparseBind = (title, vuid, create, how, more) =>
  mistake(title, 'invalid-bind', vuid, (broken) => solo([create(sparse), sharedMemory[how](broken), bindSparse(more)]));

export default [
  twoWriters(
    'two ranges of a buffer share one byte',
    { resource: buffer },
    { size: 100 },
    { offset: 100 },
    { offset: 99 },
  ),
  twoWriters(
    'two writers take one mip level',
    both(layered),
    { mipLevel: 1 },
    { mipLevel: 2 },
    { mipLevel: 1, arrayLayer: 1 },
  ),
  twoWriters('two writers take one layer', both(layered), { arrayLayer: 0 }, { arrayLayer: 1 }, { mipLevel: 2 }),
  twoWriters('two writers take one plane', both(nv12, { memory: 'DMA_BUF' }), { plane: 1 }, { plane: 0 }, {}),
  twoWriters(
    'two regions share one column',
    {},
    { region: [0, 0, 128, 256] },
    { region: [128, 0, 128, 256] },
    { region: [127, 9, 1, 1] },
  ),
  twoWriters(
    'depth and stencil are apart until both are written',
    both({ format: 'D32_SFLOAT_S8_UINT' }),
    { aspect: 'DEPTH' },
    { aspect: 'STENCIL' },
    {},
  ),
  mistake('two images side by side in the same rows overlap', 'data-race', [], (broken) => {
    const half = (id, offset) => image({ id, handleTypes: ['DMA_BUF'], ...linear({ offset, rowPitch: 2048 }) });
    const queue = { getQueue: { id: 'other', index: 1 } };
    return solo([
      [
        half('frame', 0),
        half('right', broken ? 768 : 1024),
        allocate({ size: '1 MiB' }),
        bind(),
        bind({ resource: 'right' }),
      ],
      [queue, submit({ write: 'frame' }), submit({ queue: 'other', write: 'right' })],
    ]);
  }),

  inParts('a range of a buffer is never written', buffer(), [{ offset: 10 }, { size: 10 }]),
  inParts('a mip level is never written', image(layered), [{ levelCount: 2 }, { mipLevel: 2 }]),
  inParts('the chroma plane is never written', image(nv12), [{ plane: 0 }, { plane: 1 }]),
  inParts('a corner is never written', image({ extent: [250, 250] }), [
    { region: [0, 0, 250, 200] },
    { region: [0, 200, 249, 50] },
    { region: [249, 200, 1, 50] },
  ]),
  mistake('a patch is not in the label that the reader names', 'wrong-content', [], (broken) =>
    solo([
      [buffer(), allocate(), bind(), write(), write({ content: 'patch', offset: 64, size: 8 })],
      submit({ read: { frame: { content: 'one', size: broken ? 65 : 64 } } }),
    ]),
  ),
  mistake('only the first half of a buffer is released', 'missing-ownership-transfer', [], (broken) =>
    shareFrame(
      [submit({ write: 'frame', release: { resource: 'frame', size: 32768 } }), idle, send('b')],
      [
        receive('a'),
        submit({ acquire: { resource: 'frame', size: 32768 }, read: { frame: { size: broken ? 32769 : 32768 } } }),
      ],
      { resource: buffer },
    ),
  ),
  mistake(
    'one layer is in another layout than the rest',
    'wrong-layout',
    'VkImageMemoryBarrier-oldLayout-01197',
    (broken) => {
      const move = (oldLayout, newLayout, part) => ({
        transition: { resource: 'frame', oldLayout, newLayout, ...part },
      });
      const commands = [
        move('UNDEFINED', 'GENERAL'),
        move('GENERAL', 'TRANSFER_DST_OPTIMAL', { arrayLayer: 1 }),
        move('GENERAL', 'SHADER_READ_ONLY_OPTIMAL', !broken && { arrayLayer: 0 }),
      ];
      return solo([image(layered), allocate(), bind(), submit({ commands })]);
    },
  ),
  mistake('a race in one half does not hide the wrong content of the other', 'wrong-content', [], (broken) =>
    shareFrame(
      [
        submit({
          write: { frame: { content: 'one', size: 8 } },
          release: { resource: 'frame', size: 8 },
          signal: { ready: 1 },
        }),
      ],
      [
        submit({
          wait: { ready: 1 },
          acquire: { resource: 'frame', size: 8 },
          read: { frame: { content: 'one', size: broken ? 9 : 8 } },
        }),
      ],
      { resource: buffer, ...timeline },
    ),
  ),

  outside(
    'a range starts past its buffer',
    'VkBufferMemoryBarrier-offset-01187',
    buffer(),
    { offset: 65536 },
    { offset: 65535 },
  ),
  outside('a range is empty', 'VkBufferMemoryBarrier-size-01188', buffer(), { size: 0 }, { size: 1 }),
  outside(
    'a range ends past its buffer',
    'VkBufferMemoryBarrier-size-01189',
    buffer(),
    { offset: 1, size: 65536 },
    { size: 65536 },
  ),
  outside(
    'a level does not exist',
    'VkImageMemoryBarrier-subresourceRange-01486',
    image(layered),
    { mipLevel: 3 },
    { mipLevel: 2 },
  ),
  outside(
    'too many levels are named',
    'VkImageMemoryBarrier-subresourceRange-01724',
    image(layered),
    { levelCount: 4 },
    { levelCount: 3 },
  ),
  outside(
    'a layer does not exist',
    'VkImageMemoryBarrier-subresourceRange-01488',
    image(layered),
    { arrayLayer: 2 },
    { arrayLayer: 1 },
  ),
  outside(
    'too many layers are named',
    'VkImageMemoryBarrier-subresourceRange-01725',
    image(layered),
    { layerCount: 3 },
    { layerCount: 2 },
  ),
  outside(
    'a colour image has no depth',
    'VkImageMemoryBarrier-image-09241',
    image(),
    { aspect: 'DEPTH' },
    { aspect: 'COLOR' },
  ),
  outside(
    'a barrier takes one plane of a joint image',
    'VkImageMemoryBarrier-image-09242',
    image(nv12),
    { plane: 1 },
    {},
  ),
  outside(
    'a region reaches outside its level',
    [],
    image(layered),
    { mipLevel: 1, region: [0, 0, 129, 1] },
    { region: [0, 0, 129, 1] },
    'write',
  ),

  sparseBind('a sparse buffer takes exportable memory', 'VkSparseMemoryBind-memory-02730', buffer, 'exportable'),
  sparseBind('a sparse buffer takes imported memory', 'VkSparseMemoryBind-memory-02731', buffer, 'imported'),
  sparseBind('a sparse image takes exportable memory', 'VkSparseImageMemoryBind-memory-02732', image, 'exportable', {
    mipLevel: 0,
  }),
  sparseBind('a sparse image takes imported memory', 'VkSparseImageMemoryBind-memory-02733', image, 'imported', {
    mipLevel: 0,
  }),
  mistake('two sparse ranges are bound to the same bytes', 'wrong-content', [], (broken) =>
    solo([
      [buffer({ ...sparse, size: '128 KiB' }), allocate(), bindSparse()],
      bindSparse({ offset: '64 KiB', memoryOffset: broken ? 0 : '64 KiB' }),
      [write({ size: '64 KiB' }), write({ content: 'two', offset: '64 KiB' })],
      submit({ read: { frame: { content: 'one', size: '64 KiB' } } }),
    ]),
  ),
];
