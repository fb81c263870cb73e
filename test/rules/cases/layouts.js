import { adopt, close, fixture, withGpu } from '../memory-scenarios.js';
import {
  allocate,
  bind,
  buffer,
  exportAs,
  image,
  importAs,
  onHost,
  receive,
  rule,
  send,
  share,
  solo,
  uuid,
} from '../scenarios.js';
import { idle, shareFrame, submit } from '../sync-scenarios.js';

const explicitInfo = (id) => `VkImageDrmFormatModifierExplicitCreateInfoEXT-${id}`;
const linear = (...planes) => ({
  modifiers: undefined,
  modifier: 'LINEAR',
  planes: planes.map((plane) => ({ rowPitch: 1024, ...plane })),
});
const explicit = (code, id, bad, good = linear({})) => rule(code, id, (broken) => solo([image(broken ? bad : good)]));
const badLayout = { expect: 'VK_ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT_EXT' };
/** The control names the result, so the case shows which one it is. */
const refused = (layout) => explicit('unexpected-result', [], layout, { ...layout, ...badLayout });

const apart = { allocation: { dedicated: false, size: '1 MiB' }, imported: { dedicated: false, size: '1 MiB' } };
const misread = (type, bad, good) =>
  rule('wrong-content', [], (broken) => share(type, { ...apart, ...good, ...(broken && bad) }));
const handedOver = [
  [submit({ write: { frame: 'one' }, release: 'frame' }), idle, send('b')],
  [receive('a'), submit({ acquire: 'frame', read: { frame: 'one' } })],
];
/** With a write and a read, there is still one finding, and none for the control. */
const misreadInUse = (bad, good) =>
  rule('wrong-content', [], (broken) =>
    shareFrame(...handedOver, { memory: 'DMA_BUF', ...apart, ...good, ...(broken && bad) }),
  );

const nv12 = { format: 'NV12' };
const chroma = { format: 'R8G8_UNORM', extent: [128, 128] };
const twoPlanes = { ...nv12, ...linear({}, { offset: 1024 * 256 }) };
const disjoint = (more) => image({ ...nv12, flags: ['DISJOINT'], ...more });
const plane = (index, more) => [
  allocate({ id: `m${index}`, plane: index, ...more }),
  bind({ memory: `m${index}`, plane: index }),
];
const planeRule = (id, steps) => rule('invalid-bind', id, (broken) => solo(steps(broken)));
const tiled = 'I915_Y_TILED';
const intel = withGpu('intel-linux');

export default [
  explicit('unsupported-image', explicitInfo('drmFormatModifier-02264'), { ...linear({}), modifier: tiled }),
  explicit('invalid-image', explicitInfo('drmFormatModifierPlaneCount-02265'), { ...nv12, ...linear({}) }, twoPlanes),
  explicit('invalid-image', explicitInfo('size-02267'), linear({ size: 4096 })),
  explicit('invalid-image', explicitInfo('arrayPitch-02268'), linear({ arrayPitch: 4096 })),
  explicit('invalid-image', explicitInfo('depthPitch-02269'), linear({ depthPitch: 4096 })),
  explicit('invalid-image', 'VkImageCreateInfo-tiling-02261', { ...linear({}), modifiers: ['LINEAR'] }),
  refused(linear({ rowPitch: 512 })),
  refused(linear({ rowPitch: 1025 })),
  refused({ ...nv12, ...linear({}, { offset: 4096 }) }),
  rule('invalid-image', 'vkGetImageDrmFormatModifierPropertiesEXT-image-02272', (broken) =>
    solo([image(!broken && { modifiers: ['LINEAR'] }), { getImageLayout: 'frame' }]),
  ),
  rule('invalid-image', [], (broken) =>
    share('DMA_BUF', {
      exporter: broken && { modifiers: undefined },
      importer: { modifiers: undefined, layoutOf: 'h' },
    }),
  ),
  // A compressed modifier has a plane of metadata, which comes along with the handle.
  rule('invalid-image', explicitInfo('drmFormatModifierPlaneCount-02265'), (broken) => {
    const modifier = 'I915_Y_TILED_GEN12_RC_CCS';
    return share('DMA_BUF', {
      ...intel,
      exporter: { modifiers: [modifier] },
      importer: broken ? { ...linear({}), modifier } : { modifiers: undefined, layoutOf: 'h' },
    });
  }),

  misread('DMA_BUF', { importer: { modifiers: [tiled] } }, intel),
  misread(
    'DMA_BUF',
    { importer: { format: 'B8G8R8A8_UNORM' } },
    { importer: { format: 'R8G8B8A8_SRGB', usage: ['SAMPLED'] } },
  ),
  misread('DMA_BUF', { importer: { extent: [256, 512] } }),
  misread('DMA_BUF', { importer: { extent: [128, 128] } }, { importer: { extent: [256, 128] } }),
  misread('DMA_BUF', { importer: linear({ rowPitch: 2048 }) }, { importer: linear({}) }),
  misread('DMA_BUF', { bound: { offset: 65536 } }),
  misread('OPAQUE_FD', { importer: { usage: ['SAMPLED'] } }),
  misread('OPAQUE_FD', { b: { imageLayoutId: 'newer' } }),
  rule('wrong-content', [], (broken) =>
    share('OPAQUE_FD', { b: { driver: broken ? fixture('other-layout') : 'reference' } }),
  ),
  rule('wrong-content', [], (broken) =>
    share('DMA_BUF', {
      exporter: linear({ rowPitch: 2048 }),
      importer: !broken && { modifiers: undefined, layoutOf: 'h' },
    }),
  ),
  rule('wrong-content', [], (broken) => share('ZIRCON_VMO', { b: broken && { driverUUID: uuid(1) } })),
  rule('wrong-content', [], (broken) => adopt('DMA_BUF', { made: { planes: [{ rowPitch: broken ? 2048 : 1024 }] } })),
  rule('driver-uuid-mismatch', [], (broken) =>
    share('OPAQUE_FD', { resource: buffer, b: { driver: broken ? 'amd-linux' : 'reference' } }),
  ),
  rule('import-mismatch', [], (broken) => share('OPAQUE_FD', { imported: { dedicated: !broken } })),
  misreadInUse({ importer: linear({ rowPitch: 2048 }) }, { importer: { format: 'R8G8B8A8_SRGB' } }),
  // One plane of NV12 as an image of its own.
  misreadInUse(
    { importer: { ...chroma, ...linear({}) } },
    { exporter: twoPlanes, importer: { ...chroma, ...linear({ offset: 1024 * 256 }) } },
  ),
  // The exporter binds only after it has sent the handle.
  rule('wrong-content', [], (broken) => {
    const frame = (more) => image({ handleTypes: ['OPAQUE_FD'], ...more });
    return onHost({
      a: [
        frame(),
        allocate({ export: ['OPAQUE_FD'] }),
        exportAs('OPAQUE_FD'),
        send('b', 'h'),
        close,
        receive('b'),
        bind(),
      ],
      b: [receive('a', 'h'), frame(broken && { format: 'R32_UINT' }), importAs('OPAQUE_FD'), bind(), send('a')],
    });
  }),

  planeRule('VkBindImageMemoryInfo-pNext-01618', (broken) => [broken ? image(nv12) : disjoint(), plane(0)]),
  planeRule('VkBindImagePlaneMemoryInfo-planeAspect-02283', (broken) => [disjoint(), plane(broken ? 2 : 1)]),
  planeRule('VkBindImagePlaneMemoryInfo-planeAspect-02284', (broken) => [
    disjoint({ modifiers: ['LINEAR'] }),
    plane(broken ? 2 : 1),
  ]),
  planeRule('VkBindImageMemoryInfo-pNext-01621', (broken) => [disjoint(), plane(1, broken && { size: 4096 })]),
  rule('invalid-object', [], (broken) =>
    solo([
      disjoint(),
      plane(0),
      !broken && plane(1),
      submit({ write: { frame: 'one' } }),
      submit({ read: { frame: 'one' } }),
    ]),
  ),
];
