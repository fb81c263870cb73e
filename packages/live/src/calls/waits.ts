// The waits of the host, which are reported once they have returned.
import type * as vk from '../generated/messages.js';
import type { Played } from '../model/model.js';
import {
  type Call,
  type Device,
  type Point,
  type Process,
  payloadOf,
  play,
  type Queue,
  type Run,
  type Sync,
  type UnbackedWait,
} from '../state.js';

const MAX_OPAQUE_SYNC_FILES = 1024;

/** Something unseen, such as CUDA, has signalled the timeline. It will have waited for what was promised before. */
export async function signalFromOutside(
  run: Run,
  device: Device,
  { sync, payload, value }: Omit<UnbackedWait, 'queue'>,
): Promise<void> {
  run.unbacked = run.unbacked.filter((wait) => wait.payload !== payload || wait.value > value);
  const before = payload.promises.findLast((promise) => promise < value);
  if (before !== undefined) await play({ run, device }, 'waitSemaphore', { semaphore: sync.name, value: before });
  await play({ run, device }, 'signalSemaphore', { semaphore: sync.name, value });
  promise(run, payload, value);
}

/** How many of a timeline's promised values are remembered. */
const PROMISES_KEPT = 256;

/** A signal of this value is on its way, from `queue` or from the host. */
export function promise(run: Run, payload: UnbackedWait['payload'], value: bigint, queue?: Queue): void {
  const { promises } = payload;
  promises.splice(promises.findLastIndex((each) => each < value) + 1, 0, value);
  if (promises.length > PROMISES_KEPT) promises.shift();
  if (run.unbacked.length > 0)
    run.unbacked = run.unbacked.filter(
      (wait) => wait.payload !== payload || wait.value > value || wait.queue === queue,
    );
}

export const isPromised = ({ promises }: UnbackedWait['payload'], value: bigint): boolean =>
  value <= (promises.at(-1) ?? 0n);

/** The real wait has returned. If the model's does not, the values that its queues wait for have come from outside. */
async function observeWait(run: Run, process: Process, wait: () => Promise<Played>): Promise<boolean> {
  while ((await wait()).blocked) {
    const unbacked = run.unbacked.find(({ queue }) => queue.device.process === process) ?? run.unbacked[0];
    if (!unbacked) return false;
    await signalFromOutside(run, unbacked.queue.device, unbacked);
  }
  return true;
}

/** For a wait on something unknown, which may follow any of the work so far. */
export async function awaitAllWork(run: Run): Promise<void> {
  for (const { devices } of run.processes) {
    for (const queue of [...devices.values()].flatMap(({ queues }) => [...queues.values()])) {
      if (
        queue.awaited < queue.played &&
        (await play({ run, device: queue.device }, 'waitIdle', { queue: queue.name })).succeeded
      )
        queue.awaited = queue.played;
    }
  }
}

async function awaitStep({ run, device }: Pick<Call, 'run' | 'device'>, verb: string, args: object): Promise<boolean> {
  const returned = await observeWait(run, device.process, () => play({ run, device }, verb, args));
  if (returned) return true;
  await awaitAllWork(run);
  for (const queue of device.queues.values()) queue.isStuck ||= queue.awaited < queue.played;
  return false;
}

export async function awaitSyncFile(
  run: Run,
  process: Process,
  handle: string,
  access?: 'read' | 'write',
): Promise<void> {
  await observeWait(run, process, () => run.model.play(process.name, 'waitHandle', { handle, access }));
}

/** Polling it is a wait on something unknown. */
export function noteOpaqueSyncFile({ opaqueSyncFiles }: Run, identity: string): void {
  const [oldest = ''] = opaqueSyncFiles.add(identity);
  if (opaqueSyncFiles.size > MAX_OPAQUE_SYNC_FILES) opaqueSyncFiles.delete(oldest);
}

export async function awaitPoints(run: Run, points: Point[]): Promise<void> {
  for (const { queue, value } of points) {
    if (value <= queue.awaited) continue;
    await awaitStep({ run, device: queue.device }, 'waitSemaphore', {
      semaphore: queue.timeline,
      value: BigInt(value),
    });
    queue.awaited = value;
  }
}

async function awaitFence(call: Call, fence: Sync | undefined, isSure = true): Promise<void> {
  const payload = fence && payloadOf(fence);
  if (!payload) return;
  if (payload.kind === 'modelled') await (isSure ? awaitStep : play)(call, 'waitFence', { fence: fence.name });
  else if (payload.kind === 'unknown' && payload.points.length === 0) await awaitAllWork(call.run);
  else await awaitPoints(call.run, payload.points);
}

async function awaitValue(call: Call, handle: string, text: string, isSure = true): Promise<void> {
  const { run, device } = call;
  const sync = device.semaphores.get(handle);
  const payload = sync && payloadOf(sync);
  if (!payload) return;
  if (payload.kind !== 'modelled') return awaitAllWork(run);
  const value = BigInt(text);
  if (value <= payload.awaited) return;
  if (isSure && !isPromised(payload, value)) await signalFromOutside(run, device, { sync, payload, value });
  const args = { semaphore: sync.name, value };
  if (!isSure) await play(call, 'waitSemaphore', args);
  else if (await awaitStep(call, 'waitSemaphore', args)) payload.awaited = value;
}

async function awaitIdle(call: Call, queues: (Queue | undefined)[]): Promise<void> {
  for (const queue of queues) {
    if (!queue || (queue.awaited === queue.played && !queue.endsInFence)) continue;
    await awaitStep(call, 'waitIdle', { queue: queue.name });
    Object.assign(queue, { awaited: queue.played, endsInFence: false });
  }
}

const awaitDevice = (call: Call) => awaitIdle(call, [...call.device.queues.values()]);

/** VK_SEMAPHORE_WAIT_ANY_BIT. A wait for any does not say which has ended it, so it counts for all that could have. */
const WAIT_ANY = 1;

export const waitCalls = {
  async vkWaitForFences(call: Call, { pFences, waitAll }: vk.WaitForFences) {
    for (const fence of pFences) await awaitFence(call, call.device.fences.get(fence), waitAll || pFences.length === 1);
  },
  vkGetFenceStatus: (call: Call, { fence }: vk.GetFenceStatus) => awaitFence(call, call.device.fences.get(fence)),
  async vkWaitSemaphores(call: Call, { pWaitInfo: { pSemaphores, pValues, flags } }: vk.WaitSemaphores) {
    for (const [index, semaphore] of pSemaphores.entries())
      await awaitValue(call, semaphore, pValues[index] ?? '0', !(flags & WAIT_ANY) || pSemaphores.length === 1);
  },
  vkGetSemaphoreCounterValue: (call: Call, { semaphore, pValue }: vk.GetSemaphoreCounterValue) =>
    awaitValue(call, semaphore, pValue),
  vkQueueWaitIdle: (call: Call, { queue }: vk.QueueWaitIdle) => awaitIdle(call, [call.device.queues.get(queue)]),
  vkDeviceWaitIdle: awaitDevice,
  // Which batch has set the event is not known.
  vkGetEventStatus: awaitDevice,
  async vkSignalSemaphore(call: Call, { pSignalInfo: { semaphore, value } }: vk.SignalSemaphore) {
    const sync = call.device.semaphores.get(semaphore);
    const payload = sync && payloadOf(sync);
    if (
      payload?.kind === 'modelled' &&
      (await play(call, 'signalSemaphore', { semaphore: sync?.name, value: BigInt(value) })).succeeded
    )
      promise(call.run, payload, BigInt(value));
  },
};
