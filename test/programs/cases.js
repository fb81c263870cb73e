// Each case is a command line of the programs in c/, whose headers describe the options.
//   real: the real drivers that have what it needs, SwiftShader by default. `watch` runs it on the first.
//   gpus: the devices that `exec` runs it on, `reference` by default.

const both = ['lavapipe', 'swiftshader'];
const twoVendors = { real: [], gpus: ['amd-linux', 'intel-linux'] };

export const correct = {
  'an OPAQUE_FD buffer, ordered by a fence and a message': { line: 'handoff resource=buffer frames=3', real: both },
  'an OPAQUE_FD image, ordered by a fence and a message': { line: 'handoff frames=3', real: both },
  'a filled buffer': { line: 'handoff resource=buffer write=clear frames=3', real: both },
  'a cleared image that must be dedicated': { line: 'handoff write=clear frames=3', real: both, gpus: ['amd-linux'] },
  'a binary semaphore': { line: 'handoff sync=binary frames=3' },
  'a wait at the stage that reads': { line: 'handoff sync=binary wait-stage=exact frames=3' },
  'a timeline semaphore': { line: 'handoff sync=timeline frames=3', real: [] },
  'a timeline semaphore that the host waits for': { line: 'handoff sync=host-wait frames=3', real: [] },
  'a SYNC_FD semaphore': { line: 'handoff sync=sync-file frames=3', real: [] },
  'an OPAQUE_FD fence': { line: 'handoff sync=fence frames=3', real: [] },
  'a SYNC_FD fence that is imported': { line: 'handoff sync=fence-file frames=3', real: [] },
  'a SYNC_FD fence that is polled': { line: 'handoff sync=poll frames=3', real: [] },
  'a DMA_BUF with a modifier': { line: 'handoff memory=dma-buf sync=sync-file', real: [], gpus: ['amd-linux'] },
  'a DMA_BUF whose implicit fence orders each frame': {
    line: 'handoff memory=dma-buf sync=implicit frames=3',
    real: [],
  },
  'a long ring of frames with binary semaphores': { line: 'handoff sync=binary slots=3 frames=1000' },
  'a long ring of frames with timelines': { line: 'handoff sync=timeline slots=3 frames=300', real: [] },
  'a DMA_BUF between two vendors': {
    line: 'handoff memory=dma-buf consumer-gpu=1 sync=sync-file frames=3',
    ...twoVendors,
  },
  'a DMA_BUF of NV12 between two vendors': {
    line: 'handoff memory=dma-buf resource=nv12 consumer-gpu=1',
    ...twoVendors,
  },
  'a DMA_BUF buffer between two vendors': {
    line: 'handoff memory=dma-buf resource=buffer consumer-gpu=1',
    ...twoVendors,
  },
  'an OPAQUE_FD image of NV12': { line: 'handoff resource=nv12 frames=3' },
  'host pointers into one shared mapping': { line: 'handoff memory=host resource=buffer frames=3', real: ['lavapipe'] },
  'buffers side by side in one allocation': {
    line: 'handoff resource=buffer suballocate=yes slots=3 frames=12',
    real: both,
  },
  'images side by side in one allocation': { line: 'handoff suballocate=yes slots=3 sync=binary frames=12' },
  'a ring of many frames': { line: 'handoff slots=3 sync=binary frames=500' },
  'a render pass that changes the layout': { line: 'handoff write=render-pass frames=3', real: both },
  'dynamic rendering': { line: 'handoff write=dynamic-rendering frames=3', real: both },
  'an image sampled through a descriptor': { line: 'handoff read=sample sync=binary wait-stage=exact frames=3' },
  'secondary command buffers': { line: 'handoff commands=secondary frames=3', real: both },
  'a draw in a secondary command buffer': { line: 'handoff commands=secondary read=sample frames=3', real: both },
  vkQueueSubmit2: { line: 'handoff submit=2 sync=binary frames=3' },
  'vkQueueSubmit2 with a timeline': { line: 'handoff submit=2 sync=timeline slots=2 frames=6', real: [] },
  'a descriptor inherited through exec': { line: 'handoff start=exec frames=3', real: both },
  'a duplicate of the descriptor': { line: 'handoff descriptor=dup', real: both },
  'two threads with a device each': { line: 'handoff start=threads slots=2 sync=binary frames=20' },
  'a headless swapchain': { line: 'swapchain' },
  'many draws that sample a shared image': { line: 'draws shared=yes frames=2 draws=100', real: both },
  'children that are forked and never exec': { line: 'forks shared=yes', real: both },
};

const race = { errors: ['data-race'] };
const unowned = { errors: ['missing-ownership-transfer'] };
const invalid = { errors: ['invalid-handle'] };
const mismatch = { errors: ['import-mismatch'] };

// Each is correct without its `mistake`, or with both sides on one GPU. `errors` and `warnings` are all that it gives.
export const mistaken = {
  'a message before the fence': { line: 'handoff mistake=no-wait', real: both, ...race },
  'a buffer read with no wait': { line: 'handoff resource=buffer sync=binary mistake=no-wait', ...race },
  'a wait at too late a stage': { line: 'handoff sync=binary mistake=late-stage', ...race },
  'a wait at too late a stage of vkQueueSubmit2': { line: 'handoff sync=binary submit=2 mistake=late-stage', ...race },
  'a wait for the frame before': { line: 'handoff sync=timeline mistake=earlier-value', real: [], ...race },
  'a sync file that is not attached to its dma-buf': {
    line: 'handoff memory=dma-buf sync=implicit mistake=no-attach',
    real: [],
    ...race,
  },
  'a sync file that is not polled': { line: 'handoff sync=poll mistake=no-wait', real: [], ...race },
  'a race on host pointers': {
    line: 'handoff memory=host resource=buffer mistake=no-wait',
    real: ['lavapipe'],
    ...race,
  },
  'a race with a render pass': { line: 'handoff write=render-pass mistake=no-wait', real: both, ...race },
  'a race with dynamic rendering': { line: 'handoff write=dynamic-rendering mistake=no-wait', ...race },
  'a race in secondary command buffers': { line: 'handoff commands=secondary mistake=no-wait', ...race },
  'a race with a sampled image and its barriers': { line: 'handoff read=sample mistake=no-wait', ...race },
  'a race on an inherited descriptor': { line: 'handoff start=exec mistake=no-wait', real: both, ...race },
  'a race on a duplicated descriptor': { line: 'handoff descriptor=dup mistake=no-wait', ...race },
  'a descriptor closed before its import': { line: 'handoff mistake=close-before-import', real: both, ...invalid },
  'a descriptor imported twice': { line: 'handoff mistake=import-twice', real: both, ...invalid },
  'a descriptor closed after its import': { line: 'handoff mistake=close-after-import', real: both, ...invalid },
  'a descriptor that is never closed': { line: 'handoff mistake=leak', real: both, warnings: ['handle-leak'] },
  'an import of another size': { line: 'handoff resource=buffer mistake=other-size', ...mismatch },
  'an import into another memory type': {
    line: 'handoff resource=buffer mistake=other-memory-type',
    real: [],
    ...mismatch,
  },
  'an image with another usage': { line: 'handoff mistake=other-usage', real: both, ...mismatch },
  'no dedicated allocation': {
    line: 'handoff mistake=not-dedicated',
    real: [],
    gpus: ['amd-linux'],
    errors: ['dedicated-allocation-required'],
  },
  'no release': { line: 'handoff mistake=no-release', real: both, ...unowned },
  'no release of a buffer': { line: 'handoff resource=buffer submit=2 mistake=no-release', ...unowned },
  'no release after a render pass': { line: 'handoff write=render-pass mistake=no-release', ...unowned },
  'no acquire': { line: 'handoff mistake=no-acquire', real: both, ...unowned },
  'no acquire in a secondary command buffer': { line: 'handoff commands=secondary mistake=no-acquire', ...unowned },
  'no acquire before sampling': { line: 'handoff read=sample mistake=no-acquire', ...unowned },
  'an acquire from another layout': { line: 'handoff mistake=other-layout', real: both, errors: ['wrong-layout'] },
  'another layout than a render pass left': {
    line: 'handoff write=render-pass mistake=other-layout',
    errors: ['wrong-layout'],
  },
  'an acquire from UNDEFINED': { line: 'handoff mistake=undefined-layout', errors: ['wrong-content'] },
  'a pitch worked out from the width': {
    line: 'handoff memory=dma-buf consumer-gpu=1 mistake=packed-pitch',
    ...twoVendors,
    errors: ['wrong-content'],
  },
  'an OPAQUE_FD on a second GPU of the same model': {
    line: 'handoff consumer-gpu=1',
    real: [],
    gpus: ['reference', 'reference'],
    errors: ['device-uuid-mismatch'],
  },
  'an exportable semaphore of a type that the driver lacks': {
    line: 'handoff mistake=unsupported-semaphore',
    real: ['lavapipe'],
    gpus: ['lavapipe'],
    errors: ['unsupported-handle-type'],
  },
};

export const realDrivers = ({ real = ['swiftshader'] }) => real;

/** A simulated GPU runs no shader, so what was sampled cannot be compared. */
export const simulatedLine = ({ line }) => (line.includes('read=sample') ? `${line} check=no` : line);
export const execArguments = ({ gpus = [] }) => ['exec', ...gpus.flatMap((gpu) => ['--gpu', gpu])];
