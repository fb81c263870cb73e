import type { AllocateMemory, MemoryAllocateInfo, ReclaimMemory } from '@vkfarm/protocol';
import { MemoryHandleType, MemoryProperty, Result } from '@vkfarm/vulkan';
import { enforce, fail, finding, type Verdict } from '../common/findings/finding.js';
import { answer, type Next, toBroker, toDevice } from '../common/next.js';
import { addMemory, checkAllocateInfo, namedResource, preferredMemoryType } from './allocate-info.js';
import { allocator, checkAllocationMask } from './groups/masks.js';
import { type Gpu, logicalDevice, newId, type Resource } from './state.js';

export function allocateMemory(gpu: Gpu, { origin, id, info }: AllocateMemory): Next {
  const { state, capabilities } = gpu;
  const device = logicalDevice(gpu, origin);
  const resource = namedResource(device, info);
  enforce([
    ...checkAllocateInfo(gpu, device, info, resource),
    ...checkAllocationMask(device, info),
    ...checkSize(info, resource),
  ]);

  const size = info.size || (resource?.description.size ?? 0);
  const memoryTypeIndex =
    info.memoryTypeIndex ?? preferredMemoryType(capabilities, resource?.description.memoryTypeBits ?? -1);
  const heap = capabilities.memoryTypes[memoryTypeIndex]?.heapIndex ?? 0;
  const capacity = capabilities.memoryHeaps[heap]?.size ?? 0;
  const used = state.heapUsage[heap] ?? 0;
  const tooLarge = `${size} bytes are more than all of heap ${heap}, which has ${capacity}.`;
  enforce(
    [size > capacity && finding('invalid-allocation', 'VUID-vkAllocateMemory-pAllocateInfo-01713', tooLarge)],
    Result.ERROR_OUT_OF_DEVICE_MEMORY,
  );
  if (used + size > capacity) {
    fail(Result.ERROR_OUT_OF_DEVICE_MEMORY, `it needs ${size} bytes, and heap ${heap} has ${capacity - used} left`);
  }

  state.heapUsage[heap] = used + size;
  const payload = newId(gpu);
  const memory = addMemory(gpu, { origin, id, info }, resource, { payload, size, memoryTypeIndex, importedAs: 0 });
  const dedicatedTo = info.dedicated ? resource?.description : undefined;
  const identity = allocator(gpu, device, memory);
  return toBroker(state.host, 'CreateMemoryPayload', {
    origin,
    id,
    payload,
    identity,
    size,
    memoryTypeIndex,
    heap,
    dedicatedTo,
    name: info.exportName,
    mappable: !!((capabilities.memoryTypes[memoryTypeIndex]?.propertyFlags ?? 0) & MemoryProperty.HOST_VISIBLE),
  });
}

function checkSize(info: MemoryAllocateInfo, resource: Resource | undefined): Verdict[] {
  const rule = (id: string, message: string) => finding('invalid-allocation', `VUID-${id}`, message);
  const dedicatedTo = info.dedicated ? resource?.description : undefined;
  const hardwareBuffer = (info.exportTypes & MemoryHandleType.ANDROID_HARDWARE_BUFFER) !== 0;
  if (hardwareBuffer && dedicatedTo?.image) {
    const message = 'Android sizes the hardware buffer of an image, so the size must be 0.';
    return [!!info.size && rule('VkMemoryAllocateInfo-pNext-01874', message)];
  }
  const size = info.size ?? resource?.description.size ?? 0;
  if (size === 0) {
    const forBlob = dedicatedTo ? 'pNext-07901' : 'pNext-07900';
    const forOthers = info.exportTypes ? 'allocationSize-07899' : 'allocationSize-07897';
    return [rule(`VkMemoryAllocateInfo-${hardwareBuffer ? forBlob : forOthers}`, 'The size must not be 0.')];
  }
  if (dedicatedTo && info.dedicatedNv) {
    const id = `VkDedicatedAllocationMemoryAllocateInfoNV-${dedicatedTo.image ? 'image-00652' : 'buffer-00653'}`;
    return [
      size !== dedicatedTo.size && rule(id, `${info.resource} needs exactly ${dedicatedTo.size} bytes, not ${size}.`),
    ];
  }
  return [
    dedicatedTo &&
      size < dedicatedTo.size &&
      rule(
        `VkMemoryDedicatedAllocateInfo-${dedicatedTo.image ? 'image-02964' : 'buffer-02965'}`,
        `${info.resource} needs ${dedicatedTo.size} bytes, and its dedicated allocation has ${size}.`,
      ),
  ];
}

/** Memory goes back to its heap when its last reference does, which only the broker sees. */
export function reclaimMemory({ state }: Gpu, { freed, outcome }: ReclaimMemory): Next {
  for (const { gpu, heap, size } of freed) {
    if (gpu === state.identity.gpu) state.heapUsage[heap] = (state.heapUsage[heap] ?? 0) - size;
  }
  const rest = freed.filter(({ gpu }) => gpu !== state.identity.gpu);
  return rest[0] ? toDevice(state.host, rest[0].gpu, 'ReclaimMemory', { freed: rest, outcome }) : answer(outcome);
}
