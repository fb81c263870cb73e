import type { DeviceIdentity, MemoryAllocateInfo } from '@vkfarm/protocol';
import { MemoryHeap } from '@vkfarm/vulkan';
import { finding, type Verdict } from '../../common/findings/finding.js';
import type { Gpu, LogicalDevice, Memory } from '../state.js';

export const deviceCount = ({ identity }: LogicalDevice): number => identity.span?.gpus.length ?? 1;

const fullMask = (device: LogicalDevice): number => 2 ** deviceCount(device) - 1;

export const hasIndex = (mask: number, index: number): boolean => ((mask >>> index) & 1) === 1;

export const groupRule = (id: string, message: string) => finding('invalid-device-group', `VUID-${id}`, message);

export const checkIndex = (device: LogicalDevice, index: number, id: string): Verdict =>
  index >= deviceCount(device) &&
  groupRule(id, `The device indices end at ${deviceCount(device) - 1}, so there is no ${index}.`);

export const checkMask = (device: LogicalDevice, mask: number, id: string): Verdict =>
  mask > fullMask(device) &&
  groupRule(id, `The device mask ${mask} names a GPU beyond the ${deviceCount(device)} of this device.`);

export const heapOf = ({ capabilities }: Gpu, memoryTypeIndex: number): number =>
  capabilities.memoryTypes[memoryTypeIndex]?.heapIndex ?? 0;

/** A profile of a lone GPU marks no heap, and then each GPU of a group is taken to have its own device-local heaps. */
export function isMultiInstance(gpu: Gpu, memoryTypeIndex: number): boolean {
  const heaps = gpu.capabilities.memoryHeaps;
  const marked = heaps.some(({ flags }) => flags & MemoryHeap.MULTI_INSTANCE);
  return !!(
    (heaps[heapOf(gpu, memoryTypeIndex)]?.flags ?? 0) & (marked ? MemoryHeap.MULTI_INSTANCE : MemoryHeap.DEVICE_LOCAL)
  );
}

type Allocation = Pick<Memory, 'deviceMask' | 'memoryTypeIndex'>;

const defaultMask = (gpu: Gpu, device: LogicalDevice, { memoryTypeIndex }: Allocation) =>
  isMultiInstance(gpu, memoryTypeIndex) ? fullMask(device) : 1;

/** The instances of the memory that exist, as a mask. */
export const instancesOf = (gpu: Gpu, device: LogicalDevice, memory: Allocation): number =>
  memory.deviceMask ?? defaultMask(gpu, device, memory);

/** The device as the maker of this memory, with all that an import must repeat. */
export function allocator(gpu: Gpu, device: LogicalDevice, memory: Allocation): DeviceIdentity {
  const { identity } = device;
  if (!identity.span) return identity;
  return {
    ...identity,
    instances: { deviceMask: instancesOf(gpu, device, memory), defaultMask: defaultMask(gpu, device, memory) },
  };
}

export function checkAllocationMask(device: LogicalDevice, { deviceMask }: MemoryAllocateInfo): Verdict[] {
  if (deviceMask === undefined) return [];
  return [
    checkMask(device, deviceMask, 'VkMemoryAllocateFlagsInfo-deviceMask-00675'),
    deviceMask === 0 && groupRule('VkMemoryAllocateFlagsInfo-deviceMask-00676', 'The device mask must name a GPU.'),
  ];
}
