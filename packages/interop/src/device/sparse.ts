import type { BindPayload, Origin, ResourceDescription, ResourcePart, SparseBind } from '@vkfarm/protocol';
import { BufferCreate, ImageCreate } from '@vkfarm/vulkan';
import { enforce, finding } from '../common/findings/finding.js';
import { hasMemoryType, memoryTypeList } from '../common/memory/describe.js';
import { hull, intervalsOf } from '../common/memory/intervals.js';
import { bindingTo, checkHandleTypes, describeBind } from './bind.js';
import { checkPart } from './parts.js';
import { findObject, type LogicalDevice } from './state.js';

const handleTypeIds = {
  opaque: { exported: 'VkSparseMemoryBind-memory-02730', imported: 'VkSparseMemoryBind-memory-02731' },
  image: { exported: 'VkSparseImageMemoryBind-memory-02732', imported: 'VkSparseImageMemoryBind-memory-02733' },
};

/** Checks and records one bind of vkQueueBindSparse: a range of bytes, or one level of one layer of an image. */
export function bindSparse(device: LogicalDevice, origin: Origin, bind: SparseBind): BindPayload {
  const resource = findObject(device, bind.resource, 'resource');
  const memory = findObject(device, bind.memory, 'memory');
  const { name, description } = resource;
  const { image, buffer, alignment, memoryTypeBits } = description;
  const { memoryOffset, part = {} } = bind;
  const rule = (id: string, message: string) => finding('invalid-bind', id ? `VUID-${id}` : [], message);
  const ofImage = part.baseMipLevel !== undefined;
  const isSparse = image
    ? image.flags & ImageCreate.SPARSE_BINDING
    : (buffer?.flags ?? 0) & BufferCreate.SPARSE_BINDING;
  enforce([
    !isSparse && rule('', `${name} was not created with SPARSE_BINDING.`),
    ofImage &&
      !((image?.flags ?? 0) & ImageCreate.SPARSE_RESIDENCY) &&
      rule('VkSparseImageMemoryBindInfo-image-02901', `${name} is no image with SPARSE_RESIDENCY.`),
  ]);
  if (ofImage) enforce(checkPart(resource, part));
  const { start, end } = ofImage ? hull(intervalsOf(description, part)) : bytesOf(description, part);
  const ids = handleTypeIds[ofImage ? 'image' : 'opaque'];
  const opaqueRule = (id: string, message: string) => rule(ofImage ? '' : `VkSparseMemoryBind-${id}`, message);
  enforce([
    ...checkHandleTypes(resource, memory, (kind) => `VUID-${kind === 'exportType' ? ids.exported : ids.imported}`),
    (!hasMemoryType(memoryTypeBits, memory.memoryTypeIndex) || memoryOffset % alignment !== 0) &&
      rule(
        ofImage ? 'VkSparseImageMemoryBind-memory-01105' : 'VkSparseMemoryBind-memory-01096',
        `${name} needs memory type ${memoryTypeList(memoryTypeBits)}, at a multiple of ${alignment}.`,
      ),
    !ofImage &&
      (start % alignment !== 0 || (!image && end % alignment !== 0)) &&
      opaqueRule(`resourceOffset-${image ? '09492' : '09491'}`, `${name} is bound in blocks of ${alignment} bytes.`),
    end <= start && opaqueRule('size-01098', 'The range is empty.'),
    end > description.size &&
      opaqueRule('size-01100', `${name} has ${description.size} bytes, and the range ends at ${end}.`),
    end - start > memory.size - memoryOffset &&
      opaqueRule('size-01102', `${memory.name} has no ${end - start} bytes at offset ${memoryOffset}.`),
  ]);
  resource.sparseBindings = [
    ...(resource.sparseBindings ?? []).filter((each) => each.memory.id !== memory.id),
    bindingTo(memory),
  ];
  return { ...describeBind(origin, device, resource, memory), offset: memoryOffset - start, sparse: { start, end } };
}

const bytesOf = ({ size: whole }: ResourceDescription, { offset = 0, size = whole - offset }: ResourcePart) => ({
  start: offset,
  end: offset + size,
});
