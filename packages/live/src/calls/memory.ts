// The allocation, import, export and binding of memory.
import { ImageAspect, MemoryHandleType, names, Result } from '@vkfarm/vulkan';
import type {
  AllocateMemory,
  BindBufferMemory,
  BindImageMemory,
  GetMemoryFdKHR,
  VkBindImageMemoryInfo,
  VkMemoryAllocateInfo,
} from '../generated/messages.js';
import { type Call, descriptorOf, destroy, type Handle, type Memory, play, type Resource, take } from '../state.js';
import {
  adoptDmaBuf,
  borrow,
  close,
  dropHandle,
  findHandle,
  importSource,
  keepExport,
  keepHandle,
  newHandleName,
  settleImport,
} from './handles.js';
import { enterModel, handleTypeNames, memoryTypeList } from './resources.js';

/** The model's verdict, and the memory that it has made. */
interface Allocated {
  result: number;
  memory?: Memory;
}

const unfollowed: Allocated = { result: Result.SUCCESS };

/** Nothing where it is dedicated to a resource that the model has refused. */
async function allocationArgs(call: Call, info: VkMemoryAllocateInfo) {
  const { run, device } = call;
  const { image = '0', buffer = '0' } = info.memoryDedicatedAllocateInfo ?? {};
  const resource = device.images.get(image) ?? device.buffers.get(buffer);
  if (resource ? !(await enterModel(call, resource)) : image !== '0' || buffer !== '0') return undefined;
  return {
    id: run.model.names.create('memory'),
    ...{ size: info.allocationSize, memoryTypeIndex: info.memoryTypeIndex },
    ...(resource && { for: resource.name, dedicated: true }),
    export: handleTypeNames(info.exportMemoryAllocateInfo?.handleTypes),
  };
}

function importArgs({ run, event }: Call, handleType: string) {
  const { memoryTypeBits } = descriptorOf(event);
  return {
    handleType,
    allowedMemoryTypes: memoryTypeBits && !run.simulated ? memoryTypeList(memoryTypeBits) : undefined,
  };
}

async function importFile(call: Call, args: { id: string }, handleType: number): Promise<Allocated> {
  const {
    run,
    device: { process },
    event,
  } = call;
  const type = names.memoryHandleType.short(handleType);
  if (handleType === MemoryHandleType.DMA_BUF) await adoptDmaBuf(run, process, descriptorOf(event));
  const source = await importSource(run, process, descriptorOf(event), type);
  if (!source) return unfollowed;
  const { result, succeeded } = await play(call, 'importMemory', {
    ...args,
    handle: source.name,
    ...importArgs(call, type),
  });
  await settleImport(run, process, descriptorOf(event), source, succeeded);
  const backing = source.handle?.backing;
  if (!succeeded || !backing) return { result };
  backing.hasPeer = !backing.isForeign;
  return { result, memory: { name: args.id, backing } };
}

async function importPointer(call: Call, args: { id: string }, handleType: number): Promise<Allocated> {
  const {
    run,
    device: { process },
    event,
  } = call;
  const descriptor = descriptorOf(event);
  const { identity, size, misalignment: offset, shared } = descriptor;
  let pointer: Handle | undefined = findHandle(run, descriptor, 'pointer');
  if (!pointer) {
    const name = run.model.names.create('pointer');
    await run.model.play(process.name, 'allocateHost', { id: name, size, offset, shared });
    pointer = {
      process,
      name,
      identity,
      type: 'pointer',
      users: 0,
      backing: { followed: true, hasPeer: false, isForeign: true },
    };
    await keepHandle(run, pointer);
  }
  const isOwn = pointer.process === process;
  const handle = isOwn ? pointer.name : await borrow(run, process, pointer, run.model.names.create('pointer'));
  const type = names.memoryHandleType.short(handleType);
  const { result, succeeded } = await play(call, 'importMemory', { ...args, handle, ...importArgs(call, type) });
  if (!isOwn) await close(run, process, handle);
  pointer.users = (pointer.users ?? 0) + 1;
  if (succeeded && pointer.backing) return { result, memory: { name: args.id, backing: pointer.backing, pointer } };
  await releasePointer(call, pointer);
  return { result };
}

async function releasePointer({ run }: Call, pointer: Handle | undefined): Promise<void> {
  if (pointer?.users && --pointer.users === 0) await dropHandle(run, pointer);
}

async function allocate(call: Call, info: VkMemoryAllocateInfo): Promise<Allocated> {
  const args = await allocationArgs(call, info);
  if (!args) return unfollowed;
  const { importMemoryFdInfoKHR: file, importMemoryHostPointerInfoEXT: host } = info;
  if (file?.handleType) return importFile(call, args, file.handleType);
  if (host?.handleType) return importPointer(call, args, host.handleType);
  const { result, succeeded } = await play(call, 'allocateMemory', args);
  return { result, ...(succeeded && { memory: { name: args.id, backing: { followed: true, hasPeer: false } } }) };
}

async function free(call: Call, memory: Memory | undefined): Promise<void> {
  if (memory) await destroy(call, memory.name);
  await releasePointer(call, memory?.pointer);
}

/** The driver has refused a number that once was a known descriptor, and that now stands for something unknown. */
function isStale(
  { run, device: { process }, event }: Call,
  { importMemoryFdInfoKHR: file }: VkMemoryAllocateInfo,
): boolean {
  const { number, identity } = descriptorOf(event);
  return (
    file?.handleType === MemoryHandleType.OPAQUE_FD &&
    !run.handles.has(identity) &&
    (process.exports.has(number) || process.imports.has(number))
  );
}

async function allocateMemory(call: Call, { pAllocateInfo, pMemory }: AllocateMemory): Promise<number | undefined> {
  const { run, device, event } = call;
  const { result, memory } = device.asked.has(event.thread)
    ? { result: Result.SUCCESS, memory: take(device.asked, event.thread) }
    : await allocate(call, pAllocateInfo);
  if (event.asks) {
    if (result === Result.SUCCESS) device.asked.set(event.thread, memory);
    return result;
  }
  if (event.result === Result.SUCCESS) return void (memory && device.memories.set(pMemory, memory));
  if (!memory && result === Result.SUCCESS && isStale(call, pAllocateInfo)) {
    const descriptors = [{ ...descriptorOf(event), closed: true }];
    return void (await allocate({ ...call, event: { ...event, descriptors } }, pAllocateInfo));
  }
  if (result === Result.SUCCESS) run.model.noteResult(event.result);
  return void (await free(call, memory));
}

async function exportMemory(call: Call, { pGetFdInfo: { memory: handle, handleType } }: GetMemoryFdKHR): Promise<void> {
  const { run, device, event } = call;
  const memory = device.memories.get(handle);
  const { number, identity } = descriptorOf(event);
  if (!memory) return;
  const [name, type] = [newHandleName(run, number), names.memoryHandleType.short(handleType)];
  const { succeeded } = await play(call, 'exportMemory', { id: name, memory: memory.name, handleType: type });
  if (!succeeded) return;
  if (event.result === Result.SUCCESS)
    return keepExport(run, number, { process: device.process, name, identity, type, backing: memory.backing });
  run.model.noteResult(event.result);
  await close(run, device.process, name);
}

async function bind(
  call: Call,
  resource: Resource | undefined,
  info: Omit<VkBindImageMemoryInfo, 'image'>,
): Promise<void> {
  const memory = call.device.memories.get(info.memory);
  const aspect = info.bindImagePlaneMemoryInfo?.planeAspect;
  const first = aspect && aspect >= ImageAspect.MEMORY_PLANE_0 ? ImageAspect.MEMORY_PLANE_0 : ImageAspect.PLANE_0;
  const args = { offset: info.memoryOffset || undefined, plane: aspect ? Math.log2(aspect / first) : undefined };
  const isBound =
    resource &&
    memory &&
    (await enterModel(call, resource)) &&
    (await play(call, 'bindMemory', { resource: resource.name, memory: memory.name, ...args })).succeeded;
  // Its users' work is now unseen, so the others' cannot be judged either.
  if (memory && !isBound) memory.backing.followed = false;
  resource?.backings.push(memory?.backing ?? { followed: false, hasPeer: false });
}

const bindImage = (call: Call, info: BindImageMemory | VkBindImageMemoryInfo) =>
  bind(call, call.device.images.get(info.image), info);
const bindBuffer = (call: Call, info: BindBufferMemory) => bind(call, call.device.buffers.get(info.buffer), info);

export const memoryCalls = {
  vkAllocateMemory: allocateMemory,
  vkFreeMemory: (call: Call, { memory }: { memory: string }) => free(call, take(call.device.memories, memory)),
  vkGetMemoryFdKHR: exportMemory,
  vkBindImageMemory: bindImage,
  vkBindBufferMemory: bindBuffer,
  async vkBindImageMemory2(call: Call, { pBindInfos }: { pBindInfos: VkBindImageMemoryInfo[] }) {
    for (const info of pBindInfos) await bindImage(call, info);
  },
  async vkBindBufferMemory2(call: Call, { pBindInfos }: { pBindInfos: BindBufferMemory[] }) {
    for (const info of pBindInfos) await bindBuffer(call, info);
  },
};
