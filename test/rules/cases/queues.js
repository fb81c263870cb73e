import { allocate, bind, buffer, image, mistake, onHost, receive, send, solo } from '../scenarios.js';
import { idle, shareFrame, submit, syncSteps, timeline } from '../sync-scenarios.js';

const own = [buffer(), allocate(), bind()];
const second = { getQueue: { id: 'second', index: 1 } };
const counter = { createSemaphore: { id: 't', ...timeline } };
const thread = (id, ...steps) => ({ startThread: { id, steps: steps.flat().filter(Boolean) } });
const alone = (title, kind, vuids, steps) => mistake(title, kind, vuids, (broken) => solo(steps(broken)));

/** `b` waits for the frame of `a`, with these submits. */
const staged = (title, submits) =>
  mistake(title, 'data-race', [], (broken) =>
    shareFrame(
      [submit({ write: 'frame', release: 'frame', signal: { ready: 1 } })],
      submits(broken).map(submit),
      timeline,
    ),
  );
const waitAt = (stage) => ({ wait: { ready: { value: 1, stage } } });
const readAt = (stage) => ({ acquire: 'frame', read: { frame: { stage } } });

/** The two queues each write a half, and the host goes on when either has signalled. */
const eitherOf = (broken) => [
  [own, second, { createFence: 'f' }, { createFence: 'g' }, counter],
  submit({ write: 'frame', signal: { t: 1 }, fence: 'f' }),
  submit({ queue: 'second', wait: { t: broken ? 0 : 1 }, fence: 'g' }),
  { waitFence: { fence: ['f', 'g'], any: true } },
  { destroy: 'frame' },
];

export default [
  alone('two queues of one device race', 'data-race', [], (broken) => [
    [own, second, counter, submit({ write: 'frame', signal: { t: 1 } })],
    submit({ queue: 'second', wait: { t: broken ? 0 : 1 }, read: 'frame' }),
  ]),
  alone(
    'the idle queue is not the one that uses the buffer',
    'object-in-use',
    'vkDestroyBuffer-buffer-00922',
    (broken) => [
      [own, second, submit({ read: 'frame' }), submit({ queue: 'second', read: 'frame' })],
      [broken ? { waitIdle: 'second' } : idle, { destroy: 'frame' }],
    ],
  ),
  alone(
    'a queue family does not exist',
    'invalid-queue',
    'VkDeviceQueueCreateInfo-queueFamilyIndex-00381',
    (broken) => [{ getQueue: { id: 'q', family: broken ? 4 : 3 } }],
  ),
  alone('a family has fewer queues', 'invalid-queue', 'VkDeviceQueueCreateInfo-queueCount-00382', (broken) => [
    { getQueue: { id: 'q', flags: ['COMPUTE'], index: broken ? 2 : 1 } },
  ]),
  alone(
    'a transfer queue waits at a graphics stage',
    'invalid-queue',
    'vkQueueSubmit-pWaitDstStageMask-00066',
    (broken) => [
      [counter, { getQueue: { id: 'q', family: 2 } }],
      submit({ queue: 'q', wait: { t: { value: 0, stage: broken ? 'FRAGMENT_SHADER' : 'TRANSFER' } } }),
    ],
  ),
  alone('a queue waits at the host stage', 'invalid-queue', 'VkSubmitInfo-pWaitDstStageMask-00078', (broken) => [
    counter,
    submit({ wait: { t: { value: 0, stage: broken ? 'HOST' : 'TRANSFER' } } }),
  ]),
  alone('an access through a view names another level', 'invalid-range', [], (broken) => [
    [image({ mipLevels: 3 }), allocate(), bind(), { createImageView: { id: 'view', image: 'frame', mipLevel: 1 } }],
    submit({ write: { view: { mipLevel: broken ? 2 : 1 } } }),
  ]),
  alone('concurrent sharing lists one family', 'invalid-queue', 'VkBufferCreateInfo-sharingMode-00914', (broken) => [
    buffer({ concurrent: broken ? [0] : [0, 1] }),
  ]),
  alone('concurrent sharing lists a family twice', 'invalid-queue', 'VkImageCreateInfo-sharingMode-01420', (broken) => [
    image({ concurrent: [0, broken ? 0 : 1] }),
  ]),
  alone('a read comes before its write in one batch', 'wrong-content', [], (broken) => {
    const commands = [{ write: { frame: 'one' } }, { read: { frame: 'one' } }];
    return [own, submit({ commands: broken ? commands.reverse() : commands })];
  }),

  staged('a wait holds back a later stage than the read', (broken) => [
    { ...waitAt(broken ? 'COLOR_ATTACHMENT_OUTPUT' : 'VERTEX_SHADER'), ...readAt('FRAGMENT_SHADER') },
  ]),
  staged('a wait holds back another pipeline than the read', (broken) => [
    { ...waitAt(broken ? 'VERTEX_SHADER' : 'TOP_OF_PIPE'), ...readAt('COMPUTE_SHADER') },
  ]),
  staged('a wait holds back nothing', (broken) => [
    { ...waitAt(broken ? 'BOTTOM_OF_PIPE' : 'ALL_TRANSFER'), ...readAt('COPY') },
  ]),
  staged('a wait is too late for every stage that the usage allows', (broken) => [
    { ...waitAt(broken ? 'COLOR_ATTACHMENT_OUTPUT' : 'FRAGMENT_SHADER'), ...readAt() },
  ]),
  staged('a wait in an earlier batch is too late', (broken) => [
    waitAt(broken ? 'COLOR_ATTACHMENT_OUTPUT' : 'FRAGMENT_SHADER'),
    readAt('FRAGMENT_SHADER'),
  ]),
  staged('a barrier does not continue from the stage of the wait', (broken) => [
    {
      ...waitAt('COLOR_ATTACHMENT_OUTPUT'),
      ...readAt('FRAGMENT_SHADER'),
      acquire: {
        resource: 'frame',
        srcStage: broken ? 'TOP_OF_PIPE' : 'COLOR_ATTACHMENT_OUTPUT',
        dstStage: 'FRAGMENT_SHADER',
      },
    },
  ]),
  staged('a barrier does not reach the stage of the read', (broken) => [
    {
      ...waitAt('TRANSFER'),
      commands: [
        { barrier: { srcStage: 'TRANSFER', dstStage: broken ? 'FRAGMENT_SHADER' : 'VERTEX_INPUT' } },
        { acquire: 'frame' },
        { read: { frame: { stage: 'VERTEX_SHADER' } } },
      ],
    },
  ]),

  ...Object.entries({
    'vkDestroyFence-fence-01120': { destroy: 'f' },
    'vkResetFences-pFences-01123': { resetFence: 'f' },
    'vkImportFenceFdKHR-fence-01463': syncSteps('fence', 'SYNC_FD').importIt({ fence: 'f', handle: -1 }),
  }).map(([vuid, step]) =>
    alone(
      `${Object.keys(step)} follows a wait for the semaphore of the fence's own batch`,
      'object-in-use',
      vuid,
      (broken) => [
        [counter, { createFence: 'f' }, submit({ signal: { t: 1 }, fence: 'f' }), submit({ signal: { t: 2 } })],
        [{ waitSemaphore: { semaphore: 't', value: broken ? 1 : 2 } }, step],
      ],
    ),
  ),
  alone('a wait for any is taken for a wait for one of them', 'object-in-use', [], eitherOf),
  alone('one look at a fence is taken for a wait', 'object-in-use', [], (broken) => [
    [{ createFence: 'f' }, submit({ fence: 'f' })],
    [{ getFenceStatus: { fence: 'f', ...(!broken && { expect: 'SUCCESS' }) } }, { resetFence: 'f' }],
  ]),
  alone('a wait that gives up at once is taken for a wait', 'object-in-use', [], (broken) => [
    [{ createFence: 'f' }, submit({ fence: 'f' })],
    [{ waitFence: { fence: 'f', ...(broken && { timeout: 0, tolerate: 'TIMEOUT' }) } }, { resetFence: 'f' }],
  ]),
  alone('a polled counter skips the value', 'unexpected-result', [], (broken) => [
    [counter, submit({ signal: { t: broken ? 3 : 2 } }), submit({ signal: { t: 4 } })],
    { getSemaphoreCounterValue: { semaphore: 't', gives: 2 } },
  ]),
  alone('a polled counter stops short', 'unexpected-result', [], (broken) => [
    [counter, submit({ signal: { t: broken ? 1 : 2 } }), { getSemaphoreCounterValue: { semaphore: 't', gives: 2 } }],
  ]),
  alone(
    'a semaphore is exported while an earlier wait may be pending',
    'invalid-export',
    'VkSemaphoreGetFdInfoKHR-handleType-01134',
    (broken) => {
      const s = syncSteps('semaphore', 'SYNC_FD');
      return [s.exportable(), s.signal(), s.wait(), !broken && idle, s.signal(), s.exportIt(), s.close];
    },
  ),

  alone('a thread destroys what another has submitted', 'object-in-use', [], (broken) => [
    [
      own,
      thread('worker', submit({ write: 'frame' }), !broken && idle),
      { joinThread: 'worker' },
      { destroy: 'frame' },
    ],
  ]),
  alone('two threads write one mapping', 'data-race', [], (broken) => [
    [buffer(), allocate({ memoryTypeIndex: 1 }), { mapMemory: 'mem' }],
    thread('worker', { write: { memory: 'mem' } }, { send: { thread: 'main' } }),
    [!broken && { receive: { thread: 'worker' } }, { write: { memory: 'mem' } }],
  ]),
  alone('two threads wait for each other', 'deadlock', [], (broken) => [
    thread('worker', { receive: { thread: 'main' } }),
    [!broken && { send: { thread: 'worker' } }, { joinThread: 'worker' }],
  ]),
  alone('a failed step in one thread ends the others', 'invalid-buffer', [], (broken) => [
    thread('worker', buffer({ size: broken ? 0 : 1 }), { send: { thread: 'main' } }),
    { receive: { thread: 'worker' } },
  ]),
  mistake('a thread waits for a process that waits for it', 'deadlock', [], (broken) =>
    onHost({ a: [thread('worker', broken && receive('b'), send('b'))], b: [receive('a'), send('a')] }),
  ),
  alone('a device of an older instance lacks what the first has', 'extension-not-enabled', [], (broken) => [
    { createInstance: { id: 'old', apiVersion: broken ? '1.0' : '1.1', extensions: [] } },
    { enumerateGroups: { instance: 'old', gives: [['gpu0']] } },
    { createDevice: { id: 'second', instance: 'old' } },
    image({ device: 'second', flags: ['PROTECTED'] }),
  ]),
];
