import { bufferMemoryRequirements, type Device, externalBufferProperties } from '@vkfarm/capabilities';
import type { BufferCreateInfo, CreateBuffer, ResourceDescription } from '@vkfarm/protocol';
import { BufferCreate, names } from '@vkfarm/vulkan';
import { enforce, finding, type Verdict } from '../common/findings/finding.js';
import { memoryHandleNames } from '../common/handle-types.js';
import { answer, type Next } from '../common/next.js';
import { describeAnswered } from './driver-answer.js';
import { checkOffered, flagNeeds, memoryHandleNeeds, type Need, NV_DEDICATED } from './needs.js';
import { checkSharing } from './queues.js';
import { addObject, type Gpu, logicalDevice } from './state.js';

const rule = (id: string, message: string) => finding('invalid-buffer', `VUID-VkBufferCreateInfo-${id}`, message);

export function queryBuffer(device: Device, { flags, usage }: BufferCreateInfo, handleType: number) {
  return externalBufferProperties(device, { flags, usage: BigInt(usage), handleType });
}

export const bufferNeeds = ({ info }: CreateBuffer): Need[] => [
  ...flagNeeds(names.bufferUsage, Number(BigInt.asUintN(32, BigInt(info.usage)))),
  ...flagNeeds(names.bufferCreate, info.flags),
  ...memoryHandleNeeds(info.handleTypes),
];

export function createBuffer(gpu: Gpu, { origin, id, info, driver }: CreateBuffer): Next {
  enforce(checkSharing(gpu, logicalDevice(gpu, origin), info));
  const description = driver
    ? describeAnswered({ buffer: info }, driver)
    : supportedBuffer(gpu.capabilities, info, info.dedicatedNv && checkOffered(gpu, NV_DEDICATED));
  addObject(gpu, origin, { kind: 'resource', name: id, description });
  return answer();
}

/** What the driver makes of a buffer. Refuses one that is invalid, or that it does not support. */
export function supportedBuffer(device: Device, info: BufferCreateInfo, offered?: Verdict): ResourceDescription {
  const usage = BigInt(info.usage);
  enforce([
    info.size === 0 && rule('size-00912', 'The size must not be 0.'),
    offered,
    usage === 0n && rule('None-09500', 'A buffer needs a usage.'),
    (info.flags & (BufferCreate.SPARSE_RESIDENCY | BufferCreate.SPARSE_ALIASED)) !== 0 &&
      !(info.flags & BufferCreate.SPARSE_BINDING) &&
      rule('flags-00918', 'SPARSE_RESIDENCY and SPARSE_ALIASED need SPARSE_BINDING.'),
    ...names.memoryHandleType.bits(info.handleTypes).map((type) => checkCompatible(device, info, type)),
  ]);
  const needs = bufferMemoryRequirements(device, { ...info, usage });
  const { size, alignment, memoryTypeBits, requiresDedicatedAllocation: requiresDedicated } = needs;
  const assumed = device.provenance.memoryRequirements === 'assumed';
  return { buffer: info, size, alignment, memoryTypeBits, requiresDedicated, planes: [], handleTypes: [], assumed };
}

function checkCompatible(device: Device, buffer: BufferCreateInfo, handleType: number): Verdict {
  const { externalMemoryProperties, provenance } = queryBuffer(device, buffer, handleType);
  const incompatible = buffer.handleTypes & ~externalMemoryProperties.compatibleHandleTypes;
  return (
    incompatible !== 0 &&
    finding(
      'unsupported-handle-type',
      'VUID-VkBufferCreateInfo-pNext-00920',
      `The driver's compatibleHandleTypes for ${memoryHandleNames(handleType)} lack ${memoryHandleNames(incompatible)}.`,
      { assumed: provenance === 'assumed' },
    )
  );
}
