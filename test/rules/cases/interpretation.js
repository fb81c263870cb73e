import { adopt, dmaBuf, pointer, withGpu } from '../memory-scenarios.js';
import { allocate, bind, buffer, image, importAs, mistake, receive, send, solo } from '../scenarios.js';
import { idle, shareFrame, submit } from '../sync-scenarios.js';

const linear = (...planes) => ({ modifiers: undefined, modifier: 'LINEAR', planes });
const move = (oldLayout, newLayout) => ({ transition: { resource: 'frame', oldLayout, newLayout } });
const own = (created) => [image(created), allocate(), bind()];
const drawn = { write: { handle: 'h', content: 'one' } };

/** A producer outside Vulkan has filled a dma-buf, and `frame` is read, through a view if there is a swizzle. */
function sampled({ made, created, swizzle, stage }) {
  const scenario = adopt('DMA_BUF', { made, before: drawn, created: { ...linear({ rowPitch: 1024 }), ...created } });
  const view = swizzle ? [{ createImageView: { id: 'view', image: 'frame', swizzle } }] : [];
  scenario.processes.app.steps.push(
    ...view,
    submit({ acquire: 'frame', read: { [swizzle ? 'view' : 'frame']: { content: 'one', stage } } }),
  );
  return scenario;
}
const misread = (title, kind, bad, good, vuids = []) =>
  mistake(title, kind, vuids, (broken) => sampled({ ...good, ...(broken && bad) }));
const bgra = { format: 'B8G8R8A8_UNORM' };
const p010 = { format: 'P010', planes: [{ rowPitch: 1024 }, { offset: 262144, rowPitch: 1024 }] };

/** `a` writes an image, and `b` reads its memory as a buffer. */
const asBuffer = (title, kind, changes) =>
  mistake(title, kind, [], (broken) => {
    const { modifier = 'LINEAR', layout = 'GENERAL', read = 'one', size = 262144 } = changes(broken);
    const scenario = shareFrame(
      [submit({ ...move('UNDEFINED', layout), write: { frame: 'one' }, release: 'frame' }), idle, send('b')],
      [
        buffer({ id: 'bytes', size, handleTypes: ['DMA_BUF'] }),
        bind({ resource: 'bytes' }),
        receive('a'),
        submit({ acquire: 'bytes', read: { bytes: read } }),
      ],
      {
        memory: 'DMA_BUF',
        ...withGpu('intel-linux'),
        exporter: { modifiers: [modifier] },
        importer: { modifiers: [modifier] },
        imported: { dedicated: false },
      },
    );
    return scenario;
  });

export default [
  misread('BGRA is sampled as RGBA', 'wrong-content', { swizzle: undefined }, { made: bgra, swizzle: 'BGRA' }),
  misread(
    'a swizzle does not put the channels right',
    'wrong-content',
    { swizzle: 'GBRA' },
    { made: bgra, swizzle: ['B', 'IDENTITY', 'R', 'ONE'] },
  ),
  misread(
    'a storage image has another channel order',
    'warning wrong-content',
    { made: bgra },
    { created: { usage: ['STORAGE'] } },
  ),
  misread(
    'a storage view is swizzled',
    'warning invalid-image',
    { created: { usage: ['STORAGE'] } },
    { made: bgra, swizzle: 'BGRA' },
    'VkWriteDescriptorSet-descriptorType-00336',
  ),
  misread(
    'the padding of XRGB8888 is sampled',
    'warning padding-as-alpha',
    { swizzle: 'RGBA' },
    { made: { format: 'XRGB8888' }, created: bgra, swizzle: 'RGB1' },
  ),
  misread(
    'the padding of XBGR8888 is sampled and not copied',
    'warning padding-as-alpha',
    { stage: 'FRAGMENT_SHADER' },
    { made: { format: 'XB24' }, stage: 'COPY' },
  ),
  misread(
    'RGBA is read as one word',
    'warning wrong-content',
    { created: { format: 'R32_UINT' } },
    { created: { format: 'R8G8B8A8_UINT' } },
  ),
  misread(
    'the luma of P010 is read as 8 bits',
    'wrong-content',
    { created: { format: 'R8_UNORM' } },
    { made: p010, created: { format: 'R8G8_UNORM' } },
  ),
  misread(
    'a window reaches outside its image',
    'wrong-content',
    { created: { extent: [128, 128], ...linear({ offset: 64 * 1024 + 768, rowPitch: 1024 }) } },
    { created: { extent: [128, 128], ...linear({ offset: 64 * 1024 + 512, rowPitch: 1024 }) } },
  ),
  mistake('a cropped frame works out its own chroma offset', 'wrong-content', [], (broken) =>
    sampled({
      made: { format: 'NV12', planes: [{ rowPitch: 256 }, { offset: 65536, rowPitch: 256 }] },
      created: {
        format: 'NV12',
        extent: [256, 240],
        ...linear({ rowPitch: 256 }, { offset: broken ? 61440 : 65536, rowPitch: 256 }),
      },
    }),
  ),

  asBuffer('tiles are read as plain bytes', 'wrong-content', (broken) => (broken ? { modifier: 'I915_Y_TILED' } : {})),
  asBuffer('tiles are moved as plain bytes', 'warning wrong-content', (broken) => ({
    read: null,
    ...(broken && { modifier: 'I915_X_TILED' }),
  })),
  asBuffer('a buffer reads a linear image in a GPU layout', 'wrong-layout', (broken) =>
    broken ? { layout: 'TRANSFER_DST_OPTIMAL' } : {},
  ),
  asBuffer('a buffer is read at another pitch', 'wrong-content', (broken) => ({
    read: { content: 'one', rowPitch: broken ? 1000 : 1024 },
  })),
  mistake('the CPU reads a tiled dma-buf by rows', 'wrong-content', [], (broken) =>
    solo([
      dmaBuf(broken && { modifier: 'I915_X_TILED' }),
      drawn,
      { read: { handle: 'h', rowPitch: 1024 } },
      { close: 'h' },
    ]),
  ),
  mistake('the CPU fills an image with packed rows', 'wrong-content', [], (broken) =>
    solo([
      [pointer({ size: '1 MiB' }), { write: { handle: 'h', content: 'one', rowPitch: broken ? 1000 : 1024 } }],
      [
        image({ extent: [250, 250], tiling: 'LINEAR', handleTypes: ['HOST_ALLOCATION'] }),
        importAs('HOST_ALLOCATION'),
        bind(),
      ],
      [submit({ read: { frame: 'one' } }), idle],
    ]),
  ),

  mistake(
    'equal layouts are not the current one, without synchronization2',
    'wrong-layout',
    'VkImageMemoryBarrier-oldLayout-01197',
    (broken) =>
      solo({
        features: broken ? [] : ['synchronization2'],
        steps: [own(), submit({ commands: [move('UNDEFINED', 'TRANSFER_DST_OPTIMAL'), move('GENERAL', 'GENERAL')] })],
      }),
  ),
  mistake(
    "a new image in used memory starts from the old one's layout",
    'wrong-layout',
    'VkImageMemoryBarrier-oldLayout-01197',
    (broken) =>
      solo([
        [own(), submit(move('UNDEFINED', 'GENERAL')), idle, { destroy: 'frame' }, image(), bind()],
        submit(move(broken ? 'GENERAL' : 'UNDEFINED', 'TRANSFER_DST_OPTIMAL')),
      ]),
  ),
  mistake('what the host put in an image is discarded', 'wrong-content', [], (broken) => {
    const initialLayout = broken ? 'UNDEFINED' : 'PREINITIALIZED';
    return solo([
      [
        image({ tiling: 'LINEAR', initialLayout }),
        allocate({ memoryTypeIndex: 1 }),
        bind(),
        { mapMemory: 'mem' },
        { write: { memory: 'mem' } },
      ],
      submit({ ...move(initialLayout, 'SHADER_READ_ONLY_OPTIMAL'), read: 'frame' }),
    ]);
  }),
  mistake('only one of two aliases has the flag', 'wrong-content', [], (broken) =>
    solo([
      [own({ flags: ['ALIAS'] }), image({ id: 'twin', flags: broken ? [] : ['ALIAS'] }), bind({ resource: 'twin' })],
      submit({ commands: [{ write: { frame: 'one' } }, { read: { twin: 'one' } }] }),
    ]),
  ),
  mistake('an external image starts as PREINITIALIZED', 'invalid-image', 'VkImageCreateInfo-pNext-01443', (broken) =>
    solo([image({ tiling: 'LINEAR', initialLayout: 'PREINITIALIZED', handleTypes: broken ? ['OPAQUE_FD'] : [] })]),
  ),
  mistake('an image starts as GENERAL', 'invalid-image', 'VkImageCreateInfo-initialLayout-00993', (broken) =>
    solo([image({ initialLayout: broken ? 'GENERAL' : 'UNDEFINED' })]),
  ),
  mistake(
    'an optimal image is asked for its pitch',
    'invalid-image',
    'vkGetImageSubresourceLayout-image-07790',
    (broken) =>
      solo([
        image({ tiling: broken ? 'OPTIMAL' : 'LINEAR' }),
        { getImageLayout: { image: 'frame', gives: { rowPitches: [1024] } } },
      ]),
  ),
  mistake('a view outlives its image', 'invalid-object', [], (broken) =>
    solo([
      own(),
      { createImageView: { id: 'view', image: 'frame' } },
      broken && { destroy: 'frame' },
      submit({ read: 'view' }),
    ]),
  ),
  mistake('a view is destroyed while it is in use', 'object-in-use', 'vkDestroyImageView-imageView-01026', (broken) =>
    solo([
      own(),
      { createImageView: { id: 'view', image: 'frame' } },
      submit({ read: 'view' }),
      !broken && idle,
      { destroy: 'view' },
    ]),
  ),
];
