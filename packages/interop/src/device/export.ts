import type { ExportMemory } from '@vkfarm/protocol';
import { get } from '../common/dict.js';
import { enforce, finding, refuse } from '../common/findings/finding.js';
import { memoryHandleNames, memoryHandleType } from '../common/handle-types.js';
import { checkFamily } from '../common/memory/families.js';
import { memoryVuids } from '../common/memory/vuids.js';
import { type Next, toBroker } from '../common/next.js';
import { allocator } from './groups/masks.js';
import { checkOffered, NV_WIN32 } from './needs.js';
import { findObject, type Gpu, logicalDevice } from './state.js';

export function exportMemory(gpu: Gpu, { origin, id, memory: name, handleType, via }: ExportMemory): Next {
  const device = logicalDevice(gpu, origin);
  const memory = findObject(device, name, 'memory');
  const type = memoryHandleType(handleType);
  enforce([checkFamily('export', handleType, via), via === 'nv' && checkOffered(gpu, NV_WIN32)]);
  const requested =
    via === 'nv' ? 'VUID-vkGetMemoryWin32HandleNV-handleType-01326' : memoryVuids[type.carrier].exportRequested;
  if (!requested) refuse(finding('unsupported-handle-type', [], `Vulkan has no way to export ${type.name}.`));

  const image = memory.dedicatedTo?.description.image ? get(device.objects, memory.dedicatedTo.name) : undefined;
  enforce([
    !(memory.exportTypes & handleType) &&
      finding(
        'invalid-export',
        requested,
        `${name} was not allocated for export as ${type.name}: its export types are ${memoryHandleNames(memory.exportTypes)}.`,
      ),
    (memory.exported & handleType) !== 0 &&
      finding(
        'invalid-export',
        'VUID-VkMemoryGetWin32HandleInfoKHR-handleType-00663',
        `${name} has already been exported as ${type.name}, and an NT handle is exported only once.`,
        { hint: 'Keep the first handle, and duplicate it.' },
      ),
    type.carrier === 'hardwareBuffer' &&
      image?.kind === 'resource' &&
      image.binding?.memory.id !== memory.id &&
      finding(
        'invalid-export',
        'VUID-VkMemoryGetAndroidHardwareBufferInfoANDROID-pNext-01883',
        `${image.name} must be bound to ${name} before the hardware buffer is exported.`,
      ),
  ]);
  if (type.carrier === 'nt') memory.exported |= handleType;
  const { payload, size, memoryTypeIndex, dedicatedTo } = memory;
  const reexported = memory.importedAs
    ? { identity: allocator(gpu, device, memory), size, memoryTypeIndex, dedicatedTo: dedicatedTo?.description }
    : undefined;
  return toBroker(gpu.state.host, 'ExportMemoryPayload', { origin, id, payload, handleType, reexported });
}
