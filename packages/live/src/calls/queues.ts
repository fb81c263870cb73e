// Submissions and swapchains.
import type * as vk from '../generated/messages.js';
import { type Call, payloadOf, play } from '../state.js';
import { type Batch, setPoints, submitBatch } from './batch.js';
import { awaitPoints } from './waits.js';

async function getQueue(
  call: Call,
  handle: string,
  { queueFamilyIndex: family, queueIndex: index }: Omit<vk.VkDeviceQueueInfo2, 'flags'>,
) {
  const { run, device } = call;
  const [name, timeline] = [
    run.model.names.create(`queue ${family}.${index}`),
    run.model.names.create(`timeline of queue ${family}.${index}`),
  ];
  if (!(await play(call, 'getQueue', { id: name, family, index })).succeeded) return;
  await play(call, 'createSemaphore', { id: timeline, type: 'timeline' });
  const counts = { played: 0, awaited: 0, hasStages: false, endsInFence: false, isStuck: false };
  device.queues.set(handle, { name, timeline, device, family, ...counts });
}

async function submit(
  call: Call,
  { queue: handle, fence }: { queue: string; fence: string },
  batches: Batch[],
): Promise<void> {
  const queue = call.device.queues.get(handle);
  const last = batches.pop() ?? { waits: [] };
  last.fence = call.device.fences.get(fence);
  if (queue) for (const batch of [...batches, last]) await submitBatch(call, queue, batch);
}

function firstForm(info: vk.VkBindSparseInfo | vk.VkSubmitInfo): Batch {
  const { pWaitSemaphoreValues = [], pSignalSemaphoreValues = [] } = info.timelineSemaphoreSubmitInfo ?? {};
  const { pWaitDstStageMask = [], pCommandBuffers = [] } = 'pCommandBuffers' in info ? info : {};
  return {
    waits: info.pWaitSemaphores.map((semaphore, index) => ({
      semaphore,
      value: pWaitSemaphoreValues[index],
      stageMask: pWaitDstStageMask[index]?.toString(),
    })),
    commandBuffers: pCommandBuffers,
    signals: info.pSignalSemaphores.map((semaphore, index) => ({ semaphore, value: pSignalSemaphoreValues[index] })),
  };
}

const secondForm = (info: vk.VkSubmitInfo2): Batch => ({
  waits: info.pWaitSemaphoreInfos,
  commandBuffers: info.pCommandBufferInfos.map(({ commandBuffer }) => commandBuffer),
  signals: info.pSignalSemaphoreInfos,
});

async function present(call: Call, { queue: handle, pPresentInfo: info }: vk.QueuePresentKHR): Promise<void> {
  const { device } = call;
  const queue = device.queues.get(handle);
  if (!queue) return;
  const point = await submitBatch(call, queue, { waits: info.pWaitSemaphores.map((semaphore) => ({ semaphore })) });
  for (const [index, swapchain] of info.pSwapchains.entries())
    device.presented.set(`${swapchain} ${info.pImageIndices[index]}`, [point]);
  for (const fence of info.swapchainPresentFenceInfoKHR?.pFences ?? [])
    await submitBatch(call, queue, { waits: [], fence: device.fences.get(fence) });
}

/** An image comes back after all that its last presentation waited for. */
async function acquire(
  call: Call,
  info: Omit<vk.AcquireNextImageKHR, 'pImageIndex'>,
  imageIndex: number,
): Promise<void> {
  const { run, device } = call;
  const points = device.presented.get(`${info.swapchain} ${imageIndex}`) ?? [];
  const [semaphore, fence] = [device.semaphores.get(info.semaphore), device.fences.get(info.fence)];
  const [queue] = device.queues.values();
  if (!queue || ![semaphore, fence].some((sync) => sync && payloadOf(sync).kind === 'modelled')) {
    for (const sync of [semaphore, fence]) setPoints(sync, points);
    return;
  }
  // Only a queue can signal the model's.
  await awaitPoints(run, points);
  await submitBatch(call, queue, { waits: [], signals: [{ semaphore: info.semaphore }], fence });
}

export const queueCalls = {
  vkGetDeviceQueue: (call: Call, args: vk.GetDeviceQueue) => getQueue(call, args.pQueue, args),
  vkGetDeviceQueue2: (call: Call, args: vk.GetDeviceQueue2) => getQueue(call, args.pQueue, args.pQueueInfo),
  vkQueueSubmit: (call: Call, args: vk.QueueSubmit) => submit(call, args, args.pSubmits.map(firstForm)),
  vkQueueSubmit2: (call: Call, args: vk.QueueSubmit2) => submit(call, args, args.pSubmits.map(secondForm)),
  vkQueueBindSparse: (call: Call, args: vk.QueueBindSparse) => submit(call, args, args.pBindInfo.map(firstForm)),
  vkQueuePresentKHR: present,
  vkAcquireNextImageKHR: (call: Call, args: vk.AcquireNextImageKHR) => acquire(call, args, args.pImageIndex),
  vkAcquireNextImage2KHR: (call: Call, args: vk.AcquireNextImage2KHR) =>
    acquire(call, args.pAcquireInfo, args.pImageIndex),
};
