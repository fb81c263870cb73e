import { dmaBuf, withGpu } from '../memory-scenarios.js';
import {
  allocate,
  bind,
  buffer,
  exportAs,
  image,
  importAs,
  mistake,
  onHost,
  receive,
  send,
  share,
  uuid,
} from '../scenarios.js';
import { idle, shareFrame, submit, syncSteps, timeline } from '../sync-scenarios.js';

const withApi = (api, scenario, process = 'b') => {
  scenario.processes[process].api = api;
  return scenario;
};
const imports = (title, kind, api, bad, good, type = () => 'OPAQUE_FD') =>
  mistake(title, kind, [], (broken) => withApi(api, share(type(broken), { ...good, ...(broken && bad) })));

/** Vulkan hands a frame to the other API and takes it back. */
const roundTrip = (title, kind, api, changes) =>
  mistake(title, kind, [], (broken) => {
    const { out, peer, back } = changes(broken);
    const a = [
      submit({ write: { frame: 'one' }, release: 'frame', signal: { ready: 1 }, ...out }),
      submit({ wait: { done: 1 }, acquire: 'frame', read: { frame: 'two' }, ...back }),
    ];
    const b = [
      submit({ wait: { ready: 1 }, read: { frame: 'one' }, write: { frame: 'two' }, signal: { done: 1 }, ...peer }),
    ];
    return withApi(api, shareFrame(a, b, timeline));
  });
const listed = { acquire: 'frame', release: 'frame' };

const surface = image({ format: 'NV12', modifiers: ['LINEAR'], handleTypes: ['DMA_BUF'] });
const opened = [
  image({ format: undefined, extent: undefined, layoutOf: 'h', handleTypes: ['DMA_BUF'] }),
  importAs('DMA_BUF'),
  bind(),
];

/** The other API writes a dma-buf of its own, and Vulkan reads it. */
const exported = (title, kind, api, changes) =>
  mistake(title, kind, [], (broken) => {
    const { after, before, acquire = 'frame', gpu = 'reference' } = changes(broken);
    const made = [
      surface,
      allocate({ export: ['DMA_BUF'] }),
      bind(),
      submit({ write: { frame: 'one' } }),
      exportAs('DMA_BUF'),
    ];
    const processes = {
      a: { api, steps: [made, after, send('b', 'h'), { close: 'h' }] },
      b: [receive('a', 'h'), before, opened, submit({ acquire, read: { frame: 'one' } })],
    };
    return onHost(processes, withGpu(gpu));
  });

const calls = (title, kind, api, steps, host = () => ({})) =>
  mistake(title, kind, [], (broken) => onHost({ app: { api, steps: steps(broken) } }, host(broken)));

export default [
  calls(
    'CUDA runs on an AMD GPU',
    'unsupported-by-api',
    'cuda',
    () => [],
    (broken) => withGpu(broken ? 'amd-linux' : 'nvidia-linux'),
  ),
  imports('CUDA imports a dma-buf', 'unsupported-by-api', 'cuda', {}, { resource: buffer }, (broken) =>
    broken ? 'DMA_BUF' : 'OPAQUE_FD',
  ),
  imports('CUDA is not told of a dedicated allocation', 'import-mismatch', 'cuda', { imported: { dedicated: false } }),
  imports(
    'CUDA maps an array with other dimensions',
    'wrong-content',
    'cuda',
    { importer: { extent: [128, 128] } },
    { importer: { usage: ['STORAGE'], handleTypes: [] } },
  ),
  imports(
    'CUDA is not told of a colour attachment',
    'wrong-content',
    'cuda',
    { importer: {} },
    { exporter: { usage: ['COLOR_ATTACHMENT'] }, importer: { usage: ['COLOR_ATTACHMENT'] } },
  ),
  imports(
    'CUDA imports on another GPU',
    'device-uuid-mismatch',
    'cuda',
    { b: { gpu: 'gpu1' } },
    { gpus: { gpu0: 'reference', gpu1: 'reference' }, b: { driverUUID: uuid(1) } },
  ),
  calls('CUDA imports a sync file', 'unsupported-by-api', 'cuda', (broken) => {
    const s = syncSteps('semaphore', 'SYNC_FD');
    return [s.create(), broken && s.importIt({ handle: -1 })];
  }),
  calls('CUDA exports memory', 'unsupported-by-api', 'cuda', (broken) => [
    buffer(),
    allocate({ export: broken ? ['OPAQUE_FD'] : [] }),
  ]),
  roundTrip('CUDA is given a barrier', 'unsupported-by-api', 'cuda', (broken) => ({ peer: broken && listed })),
  roundTrip('CUDA does not wait', 'data-race', 'cuda', (broken) => ({ peer: broken && { wait: [] } })),
  roundTrip('Vulkan does not release to CUDA', 'warning missing-ownership-transfer', 'cuda', (broken) => ({
    out: broken && { release: [] },
  })),
  roundTrip('Vulkan does not acquire from CUDA', 'warning missing-ownership-transfer', 'cuda', (broken) => ({
    back: broken && { acquire: [] },
  })),

  imports('OpenGL is not told of a dedicated allocation', 'import-mismatch', 'opengl', {
    imported: { dedicated: false },
  }),
  imports('OpenGL has another tiling', 'wrong-content', 'opengl', { exporter: { tiling: 'LINEAR' } }),
  imports('OpenGL has another driver', 'driver-uuid-mismatch', 'opengl', { b: { driverUUID: uuid(1) } }),
  roundTrip('OpenGL leaves a texture out of its wait', 'missing-ownership-transfer', 'opengl', (broken) => ({
    peer: { ...listed, ...(broken && { acquire: [] }) },
  })),
  roundTrip('OpenGL leaves a texture out of its signal', 'missing-ownership-transfer', 'opengl', (broken) => ({
    peer: { ...listed, ...(broken && { release: [] }) },
  })),
  roundTrip('OpenGL releases with no semaphore', 'unsupported-by-api', 'opengl', (broken) => ({
    peer: { ...listed, ...(broken && { signal: [] }) },
  })),
  calls('EGL leaves the descriptor open', 'warning handle-leak', 'opengl', (broken) => [
    dmaBuf(),
    opened,
    !broken && { close: 'h' },
  ]),
  exported('Vulkan does not wait for the implicit fence of OpenGL', 'data-race', 'opengl', (broken) => ({
    before: !broken && { waitHandle: 'h' },
  })),
  exported("NVIDIA's OpenGL attaches no implicit fence", 'data-race', 'opengl', (broken) => ({
    before: { waitHandle: 'h' },
    gpu: broken ? 'nvidia-linux' : 'amd-linux',
  })),

  exported('a surface is exported with no vaSyncSurface', 'data-race', 'vaapi', (broken) => ({
    after: !broken && idle,
  })),
  exported('a surface is acquired from EXTERNAL', 'missing-ownership-transfer', 'vaapi', (broken) => ({
    after: idle,
    acquire: { resource: 'frame', queueFamily: broken ? 'EXTERNAL' : 'FOREIGN' },
  })),
  calls('VA-API leaves the descriptor open', 'warning handle-leak', 'vaapi', (broken) => [
    dmaBuf(),
    opened,
    !broken && { close: 'h' },
  ]),
  calls('VA-API has no semaphores', 'unsupported-by-api', 'vaapi', (broken) => [broken && { createSemaphore: 's' }]),
];
