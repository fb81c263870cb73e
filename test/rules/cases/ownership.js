import { dmaBuf, withGpu } from '../memory-scenarios.js';
import { allocate, bind, buffer, image, importAs, mistake, onHost, receive, send, share, solo } from '../scenarios.js';
import { idle, shareFrame, submit } from '../sync-scenarios.js';

const OWNERSHIP = 'missing-ownership-transfer';
const via = (queueFamily, more) => ({ resource: 'frame', queueFamily, ...more });
const produce = submit({ write: { frame: 'one' }, release: 'frame' });
const read = { read: { frame: 'one' } };
const tell = (to) => [idle, send(to)];

/** `a` has written and released the frame. Then `b` and `a` take these turns. */
const turns = (title, kind, steps) =>
  mistake(title, kind, [], (broken) => {
    const { b = [], a = [] } = steps(broken);
    return shareFrame([produce, tell('b'), receive('b'), a], [receive('a'), b, tell('a')]);
  });

const copyQueue = { getQueue: { id: 'copy', flags: ['TRANSFER'] } };

/** The transfer queue writes, and the first queue reads. */
const betweenFamilies = (title, kind, vuids, changes) =>
  mistake(title, kind, vuids, (broken) => {
    const { created, release = via(0), acquire = via(2), features } = changes(broken);
    const steps = [
      [image(created), allocate(), bind(), copyQueue],
      [submit({ queue: 'copy', write: { frame: 'one' }, release }), { waitIdle: 'copy' }, submit({ acquire, ...read })],
    ];
    return solo({ features, steps });
  });

const twoGpus = { gpus: { gpu0: 'reference', gpu1: 'reference' } };
const dmaBufExtensions = [
  'VK_KHR_external_memory_fd',
  'VK_EXT_external_memory_dma_buf',
  'VK_EXT_image_drm_format_modifier',
];

/** A dma-buf crosses GPUs with no family named, and `change` is made to the side that would have to name FOREIGN. */
const unnamed = (title, kind, vuid, resource, side, change, created) =>
  mistake(title, kind, vuid, (broken) => {
    const scenario = shareFrame([produce, tell('b')], [receive('a'), submit({ acquire: 'frame', ...read })], {
      ...{ memory: 'DMA_BUF', resource, ...twoGpus, b: { gpu: 'gpu1' }, exporter: created, importer: created },
    });
    if (broken) Object.assign(scenario.processes[side], change);
    return scenario;
  });

const foreignIds = { acquire: ['b', 'srcQueueFamilyIndex-09099'], release: ['a', 'dstQueueFamilyIndex-09100'] };
const concurrentIds = { Buffer: { acquire: '09050', release: '09051' }, Image: { acquire: '09053', release: '09054' } };
const familyCases = Object.entries({ Buffer: buffer, Image: image }).flatMap(([kind, resource]) =>
  Object.entries(foreignIds).flatMap(([half, [side, id]]) => {
    const [barrier, what] = [`Vk${kind}MemoryBarrier`, `the ${half} of a shared ${kind.toLowerCase()}`];
    const concurrentId = `${barrier}-None-${concurrentIds[kind][half]}`;
    return [
      mistake(`${what} names FOREIGN on a device without it`, 'extension-not-present', `${barrier}-${id}`, (broken) =>
        solo([resource(), allocate(), bind(), submit({ [half]: via('FOREIGN') })], broken ? withGpu('lavapipe') : {}),
      ),
      unnamed(
        `${what} needs FOREIGN, which is not enabled`,
        'extension-not-enabled',
        `${barrier}-${id}`,
        resource,
        side,
        { extensions: dmaBufExtensions },
      ),
      unnamed(
        `${what} needs FOREIGN, and is concurrent`,
        OWNERSHIP,
        concurrentId,
        resource,
        side,
        { features: [] },
        { concurrent: true },
      ),
      mistake(`${what} names a family, and is concurrent`, OWNERSHIP, concurrentId, (broken) =>
        solo({
          ...(broken && { apiVersion: '1.2', extensions: [] }),
          steps: [resource({ concurrent: [0, 1] }), allocate(), bind(), submit({ [half]: via(1) })],
        }),
      ),
    ];
  }),
);

export default [
  betweenFamilies('the acquire names one level of those released', OWNERSHIP, [], (broken) => ({
    created: { mipLevels: 2 },
    acquire: broken ? [via(2, { mipLevel: 0 }), via(2, { mipLevel: 1 })] : via(2),
  })),
  turns('a frame is acquired twice', OWNERSHIP, (broken) => ({
    b: [submit({ acquire: 'frame', ...read, release: broken ? [] : 'frame' }), submit({ acquire: 'frame', ...read })],
  })),
  turns('a frame is released twice', OWNERSHIP, (broken) => ({
    a: submit({ acquire: broken ? [] : 'frame', release: 'frame' }),
  })),
  turns('a frame is released by one that never acquired it', OWNERSHIP, (broken) => ({
    b: submit({ acquire: broken ? [] : 'frame', release: 'frame' }),
  })),
  turns('a frame is read after its release', OWNERSHIP, (broken) => ({
    b: [submit({ acquire: 'frame', release: broken ? 'frame' : [] }), submit(read)],
  })),
  turns('the writer reads what its reader has kept', OWNERSHIP, (broken) => ({
    b: submit({ acquire: 'frame', ...read, release: broken ? [] : 'frame' }),
    a: submit({ acquire: 'frame', ...read }),
  })),
  turns('the writer acquires what its reader has kept, and overwrites it', `warning ${OWNERSHIP}`, (broken) => ({
    b: submit({ acquire: 'frame', ...read, release: broken ? [] : 'frame' }),
    a: submit({ acquire: 'frame', write: 'frame' }),
  })),
  mistake('two readers own a frame at once', `warning ${OWNERSHIP}`, [], (broken) => {
    const use = submit({ acquire: 'frame', ...read, release: 'frame' });
    return shareFrame([produce, !broken && use, tell('b'), broken && use], [receive('a'), use]);
  }),
  turns('an acquire names a family of its own device', OWNERSHIP, (broken) => ({
    b: submit({ acquire: via(broken ? 1 : 'EXTERNAL'), ...read }),
  })),
  mistake('EXTERNAL is judged by the last releaser, not by the writer', OWNERSHIP, [], (broken) =>
    shareFrame(
      [produce, tell('b'), receive('b'), submit({ acquire: via(broken ? 'EXTERNAL' : 'FOREIGN'), ...read })],
      [receive('a'), submit({ acquire: 'frame', release: 'frame' }), tell('a')],
      { memory: 'DMA_BUF', ...twoGpus, b: { gpu: 'gpu1' } },
    ),
  ),
  mistake('a frame for a display is released to EXTERNAL', OWNERSHIP, [], (broken) =>
    solo([
      [
        dmaBuf(),
        { dup: { id: 'kept', handle: 'h' } },
        image({ handleTypes: ['DMA_BUF'], layoutOf: 'h' }),
        importAs('DMA_BUF'),
        bind(),
      ],
      [submit({ write: { frame: 'one' }, release: via(broken ? 'EXTERNAL' : 'FOREIGN') }), idle],
      [{ read: { handle: 'kept', content: 'one' } }, { close: 'kept' }],
    ]),
  ),
  familyCases,

  betweenFamilies('an exclusive image changes family with no transfer', OWNERSHIP, [], (broken) => ({
    created: { concurrent: !broken },
    release: [],
    acquire: [],
  })),
  betweenFamilies('a release between families has no acquire', OWNERSHIP, [], (broken) =>
    broken ? { acquire: [] } : {},
  ),
  betweenFamilies('an acquire between families has no release', OWNERSHIP, [], (broken) =>
    broken ? { release: [] } : { release: 'frame', acquire: 'frame' },
  ),
  betweenFamilies('a release goes to another family than acquires it', OWNERSHIP, [], (broken) =>
    broken ? { release: via(1) } : {},
  ),
  betweenFamilies('the halves of a transfer name different layouts', 'wrong-layout', [], (broken) => {
    const layouts = { oldLayout: 'TRANSFER_DST_OPTIMAL', newLayout: 'GENERAL' };
    return {
      release: via(0, layouts),
      acquire: via(2, broken ? { oldLayout: 'GENERAL', newLayout: 'SHADER_READ_ONLY_OPTIMAL' } : layouts),
    };
  }),
  betweenFamilies(
    'a release names a family that does not exist',
    'invalid-queue',
    'VkImageMemoryBarrier-image-09118',
    (broken) => (broken ? { release: via(9) } : {}),
  ),
  betweenFamilies('a concurrent image is used on a family that it does not list', 'invalid-queue', [], (broken) => ({
    created: { concurrent: [0, broken ? 1 : 2] },
  })),

  mistake(
    'a dedicated import of a Zircon buffer has another sharing mode',
    'import-mismatch',
    'VkMemoryDedicatedAllocateInfo-buffer-04752',
    (broken) =>
      share('ZIRCON_VMO', {
        resource: buffer,
        exporter: { concurrent: [0, 1] },
        importer: { concurrent: broken ? [0, 2] : [1, 0] },
      }),
  ),
  mistake(
    'memory has access rights and no NT handle',
    'invalid-allocation',
    'VkExportMemoryWin32HandleInfoKHR-handleTypes-00657',
    (broken) => {
      const type = broken ? 'OPAQUE_WIN32_KMT' : 'OPAQUE_WIN32';
      return onHost(
        { app: [buffer({ handleTypes: [type] }), allocate({ export: [type], dwAccess: 1 })] },
        { os: 'windows' },
      );
    },
  ),
].flat();
