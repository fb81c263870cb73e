import type { UseMapping } from '@vkfarm/protocol';
import { MemoryProperty } from '@vkfarm/vulkan';
import { enforce, finding, refuse } from '../common/findings/finding.js';
import { isBorrowed } from '../common/handle-types.js';
import { answer, type Next, toBroker } from '../common/next.js';
import { instancesOf } from './groups/masks.js';
import { findObject, type Gpu, type LogicalDevice, logicalDevice, type Memory } from './state.js';

const invalid = (id: string, message: string) => finding('invalid-mapping', id ? `VUID-${id}` : [], message);

const propertiesOf = ({ capabilities }: Gpu, { memoryTypeIndex }: Memory) =>
  capabilities.memoryTypes[memoryTypeIndex]?.propertyFlags ?? 0;

export function useMapping(gpu: Gpu, call: UseMapping): Next {
  const device = logicalDevice(gpu, call.origin);
  const memory = findObject(device, call.memory, 'memory');
  if (call.kind === 'map') return mapMemory(gpu, device, memory, call);
  const { name, mapping, payload, importedAs } = memory;
  const isAccess = call.kind === 'read' || call.kind === 'write';
  if (!mapping) {
    const id = call.kind === 'unmap' ? 'vkUnmapMemory-memory-00689' : 'VkMappedMemoryRange-memory-00684';
    refuse(invalid(isAccess ? '' : id, `${name} is not mapped.`));
  }
  if (call.kind === 'unmap') {
    memory.mapping = undefined;
    return answer();
  }
  const { offset: start = mapping.start, size } = call;
  const end = size === undefined ? mapping.end : start + size;
  const rule = (id: string, message: string) => invalid(isAccess ? '' : `VkMappedMemoryRange-${id}`, message);
  const atomSize = gpu.capabilities.limits.nonCoherentAtomSize || 1;
  const atoms = `nonCoherentAtomSize is ${atomSize}`;
  enforce([
    (start < mapping.start || end > mapping.end || start >= end) &&
      rule(
        size === undefined ? 'size-00686' : 'size-00685',
        `${name} is mapped from ${mapping.start} to ${mapping.end}, and this range is not within that.`,
      ),
    !isAccess && start % atomSize !== 0 && rule('offset-00687', `The range starts at ${start}, and ${atoms}.`),
    !isAccess &&
      (size ?? end) % atomSize !== 0 &&
      end !== memory.size &&
      rule(size === undefined ? 'size-01389' : 'size-01390', `The range ends at ${end}, and ${atoms}.`),
  ]);
  const coherent = propertiesOf(gpu, memory) & MemoryProperty.HOST_COHERENT;
  if (coherent && !isAccess) return answer();
  return toBroker(gpu.state.host, 'UseMappedPayload', {
    ...{ call, payload, start, end },
    atomSize: coherent ? undefined : atomSize,
    borrowed: isBorrowed(importedAs),
  });
}

function mapMemory(gpu: Gpu, device: LogicalDevice, memory: Memory, { offset: start = 0, size }: UseMapping): Next {
  const { name, memoryTypeIndex } = memory;
  const end = size === undefined ? memory.size : start + size;
  const rule = (id: string, message: string) => invalid(`vkMapMemory-${id}`, message);
  const visible = gpu.capabilities.memoryTypes.flatMap(({ propertyFlags }, index) =>
    propertyFlags & MemoryProperty.HOST_VISIBLE ? [index] : [],
  );
  const instances = instancesOf(gpu, device, memory);
  enforce([
    memory.mapping && rule('memory-00678', `${name} is already mapped.`),
    !visible.includes(memoryTypeIndex) && {
      ...rule('memory-00682', `${name} has memory type ${memoryTypeIndex}, which is not HOST_VISIBLE.`),
      hint: `The types that can be mapped are ${visible.join(', ')}.`,
    },
    (instances & (instances - 1)) !== 0 && rule('memory-00683', `${name} has an instance on several GPUs.`),
    start >= memory.size && rule('offset-00679', `Offset ${start} is past the end of ${name}.`),
    size === 0 && rule('size-00680', 'The size must not be 0.'),
    end > memory.size && rule('size-00681', `${name} has ${memory.size} bytes, and the mapping ends at ${end}.`),
  ]);
  memory.mapping = { start, end };
  return answer();
}
