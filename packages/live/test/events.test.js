import test from 'ava';
import fc from 'fast-check';
import { EventOrder } from '../dist/events.js';
import { encode, findingsOf } from './support.js';

const [DMA_BUF, OPAQUE_FD, SYNC_FD, EXTERNAL, TRANSFER, ALL_COMMANDS] = [0x200, 1, 0x10, 2 ** 32 - 2, 0x1000, 0x10000];
const call = (name, args, more) => ({ command: { [name]: args }, ...more });
const file = (identity, number = 5) => ({ number, identity, size: 4096 });
const system = (name, writes, ...descriptors) => ({ systemCall: { name, writes }, descriptors });
const as = (process, ...events) => events.flat().map((event) => [process, event]);

/** The buffer is `b`, its memory `m` and the queue `q`. */
const setUp = (memory, more) => [
  call('vkCreateBuffer', {
    pBuffer: 'b',
    pCreateInfo: { size: 4096, usage: 3, externalMemoryBufferCreateInfo: { handleTypes: DMA_BUF } },
  }),
  call('vkAllocateMemory', { pMemory: 'm', pAllocateInfo: { allocationSize: 4096, ...memory } }, more),
  call('vkBindBufferMemory', { buffer: 'b', memory: 'm' }),
  call('vkGetDeviceQueue', { pQueue: 'q' }),
];
const exporter = [
  ...setUp({ exportMemoryAllocateInfo: { handleTypes: DMA_BUF } }),
  call('vkGetMemoryFdKHR', { pGetFdInfo: { memory: 'm', handleType: DMA_BUF } }, { descriptors: [file('frame')] }),
];
const importer = setUp({ importMemoryFdInfoKHR: { handleType: DMA_BUF } }, { descriptors: [file('frame')] });

const transfer = (srcQueueFamilyIndex, dstQueueFamilyIndex) =>
  call('vkCmdPipelineBarrier', {
    ...{ srcStageMask: ALL_COMMANDS, dstStageMask: TRANSFER },
    pBufferMemoryBarriers: [{ buffer: 'b', size: 4096, srcQueueFamilyIndex, dstQueueFamilyIndex }],
  });
const fill = [call('vkCmdFillBuffer', { dstBuffer: 'b', size: 4096 }), transfer(0, EXTERNAL)];
const copy = [transfer(EXTERNAL, 0), call('vkCmdCopyBuffer', { srcBuffer: 'b', pRegions: [{ size: 4096 }] })];
const submit = (recorded, batch) => [
  { commandBuffer: 'c', recorded },
  call('vkQueueSubmit', { queue: 'q', pSubmits: [{ pCommandBuffers: ['c'], ...batch }] }),
];
const semaphore = (handleTypes, semaphoreType) =>
  call('vkCreateSemaphore', {
    pSemaphore: 's',
    pCreateInfo: {
      exportSemaphoreCreateInfo: { handleTypes },
      semaphoreTypeCreateInfo: { semaphoreType, initialValue: '0' },
    },
  });
const exportSemaphore = (handleType, identity) =>
  call('vkGetSemaphoreFdKHR', { pGetFdInfo: { semaphore: 's', handleType } }, { descriptors: [file(identity, 6)] });
const importSyncFile = (identity) =>
  call(
    'vkImportSemaphoreFdKHR',
    { pImportSemaphoreFdInfo: { semaphore: 's', handleType: SYNC_FD, flags: 1 } },
    { asks: true, descriptors: [file(identity, 7)] },
  );

const produce = [semaphore(SYNC_FD), ...submit(fill, { pSignalSemaphores: ['s'] }), exportSemaphore(SYNC_FD, 'done')];
const attach = system('importSyncFile', true, file('frame'), file('done', 6));
const waitAndCopy = (identity) => [semaphore(0), importSyncFile(identity), ...submit(copy, { pWaitSemaphores: ['s'] })];
const handOver = (producer, consumer) => [
  ...as('a', exporter),
  ...as('b', importer),
  ...as('a', produce, producer),
  ...as('b', consumer),
];

test("a dma-buf's implicit fence orders a frame only if it was attached", async (t) => {
  const takeOut = [system('exportSyncFile', false, file('frame'), file('taken', 7)), ...waitAndCopy('taken')];
  const poll = [system('poll', false, file('frame')), ...submit(copy)];
  for (const consumer of [takeOut, poll]) {
    t.deepEqual(await findingsOf(handOver([attach], consumer)), []);
    t.deepEqual(await findingsOf(handOver([], consumer)), ['error data-race']);
  }
});

test('a sync file of unknown origin, or a merged one, may follow any work', async (t) => {
  t.deepEqual(await findingsOf(handOver([], waitAndCopy('unknown'))), []);
  const merged = [system('merge', false, file('both')), system('poll', false, file('both')), ...submit(copy)];
  t.deepEqual(await findingsOf(handOver([], merged)), []);
  t.deepEqual(await findingsOf(handOver([], [system('poll', false, file('other')), ...submit(copy)])), [
    'error data-race',
  ]);
});

test('a semaphore that only another API has imported may be signalled and waited for unseen', async (t) => {
  for (const semaphoreType of [0, 1]) {
    const frames = Array.from({ length: 100 }, (_, frame) =>
      submit([transfer(EXTERNAL, 0), ...fill], {
        ...{ pWaitSemaphores: frame % 2 ? ['s'] : [], pSignalSemaphores: frame % 4 < 2 ? ['s'] : [] },
        timelineSemaphoreSubmitInfo: {
          pWaitSemaphoreValues: [`${2 * frame}`],
          pSignalSemaphoreValues: [`${2 * frame + 1}`],
        },
      }),
    );
    const events = [semaphore(OPAQUE_FD, semaphoreType), exportSemaphore(OPAQUE_FD, 'cuda'), ...frames.flat()];
    t.deepEqual(
      await findingsOf(
        as('a', exporter, events, call('vkDeviceWaitIdle', {}), call('vkDestroyBuffer', { buffer: 'b' })),
      ),
      [],
    );
  }
});

test('a dispatch behind a wait at the transfer stage may race', async (t) => {
  const dispatch = (stage) => [
    semaphore(0),
    importSyncFile('done'),
    call('vkUpdateDescriptorSets', {
      pDescriptorWrites: [{ dstSet: 'd', descriptorType: 6, pBufferInfo: [{ buffer: 'b', range: 4096 }] }],
    }),
    ...submit(
      [
        transfer(EXTERNAL, 0),
        call('vkCmdBindDescriptorSets', { pipelineBindPoint: 1, pDescriptorSets: ['d'] }),
        call('vkCmdDispatch', {}),
      ],
      { pWaitSemaphores: ['s'], pWaitDstStageMask: [stage] },
    ),
  ];
  t.deepEqual(await findingsOf(handOver([], dispatch(TRANSFER))), ['warning data-race']);
  t.deepEqual(await findingsOf(handOver([], dispatch(0x800))), []);
});

test('a process may end with a wait for a timeline value pending', async (t) => {
  const wait = { pWaitSemaphores: ['s'], timelineSemaphoreSubmitInfo: { pWaitSemaphoreValues: ['1'] } };
  t.deepEqual(
    await findingsOf(as('a', call('vkGetDeviceQueue', { pQueue: 'q' }), semaphore(0, 1), submit([], wait))),
    [],
  );
});

test('the work of a lost device is not judged', async (t) => {
  t.deepEqual(await findingsOf(handOver([{ result: -4 }], submit(copy))), ['note unexpected-result']);
});

test('a wait with no signal gives one finding, although the driver goes on', async (t) => {
  const pImportSemaphoreFdInfo = { semaphore: 's', handleType: OPAQUE_FD };
  const consumer = [
    semaphore(0),
    call('vkImportSemaphoreFdKHR', { pImportSemaphoreFdInfo }, { asks: true, descriptors: [file('never', 7)] }),
    ...submit(copy, { pWaitSemaphores: ['s'] }),
    call('vkDeviceWaitIdle', {}),
    call('vkDestroyBuffer', { buffer: 'b' }),
  ];
  const script = [
    ...as('a', exporter, semaphore(OPAQUE_FD), exportSemaphore(OPAQUE_FD, 'never')),
    ...as('b', importer, consumer),
  ];
  t.deepEqual(await findingsOf(script), ['error deadlock']);
});

test('a number that is imported after it has come to stand for another file is invalid', async (t) => {
  const opaque = (more) =>
    call(
      'vkAllocateMemory',
      { pAllocateInfo: { allocationSize: 4096, importMemoryFdInfoKHR: { handleType: OPAQUE_FD } } },
      { descriptors: [file('log')], ...more },
    );
  t.deepEqual(await findingsOf(as('a', exporter, opaque({ asks: true }), opaque({ result: -1000072003 }))), [
    'error invalid-handle',
  ]);
});

test('events are handled in the order of their times, whichever socket is read first', async (t) => {
  const handled = [];
  const order = new EventOrder({ handle: async (_source, { time }) => handled.push(time) }, false);
  for (const times of [
    [1, 4, 5],
    [2, 3, 6],
  ]) {
    const receiver = order.accept({ send() {} });
    for (const time of times) receiver.receive(encode({ time, hello: {} }));
  }
  await order.drained();
  t.deepEqual(handled, [1, 2, 3, 4, 5, 6]);
});

test('damaged events cost their own calls, and the run comes to its end', async (t) => {
  const script = handOver([attach], waitAndCopy('done')).map(([name, event]) => [
    name,
    encode({ device: '1', ...event }),
  ]);
  const damage = fc.array(fc.tuple(fc.nat(script.length - 1), fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const kinds = new Set();
  const survives = async (changes) => {
    const damaged = script.map(([name, bytes]) => [name, Buffer.from(bytes)]);
    for (const [index, place, byte] of changes) damaged[index][1][place % damaged[index][1].length] = byte;
    for (const kind of await findingsOf(damaged)) kinds.add(kind);
  };
  await fc.assert(fc.asyncProperty(damage, survives), { seed: 1, numRuns: 150 });
  t.true(kinds.size > 1, `${[...kinds]}`);
});
