import type { UpdateDescriptorSets, VkWriteDescriptorSet } from '../generated/messages.js';
import type { Call, DescriptorSet, Device, View } from '../state.js';
import { bufferPart } from './parts.js';

/** Of VkDescriptorType: the storage ones, and those whose offset comes with the bind. */
const STORAGE = new Set([3, 5, 7, 9]);
const DYNAMIC = new Set([8, 9]);

function viewsOf(device: Device, write: VkWriteDescriptorSet): (View | undefined)[] {
  return [
    ...write.pImageInfo.map(({ imageView }) => device.imageViews.get(imageView)),
    ...write.pTexelBufferView.map((view) => device.bufferViews.get(view)),
    ...write.pBufferInfo.map(({ buffer, offset, range }) => {
      const resource = device.buffers.get(buffer);
      return (
        resource && { resource, part: DYNAMIC.has(write.descriptorType) ? {} : bufferPart(resource, offset, range) }
      );
    }),
  ];
}

export function writeDescriptors(device: Device, set: DescriptorSet, write: VkWriteDescriptorSet): void {
  for (const [index, view] of viewsOf(device, write).entries()) {
    const key = `${write.dstBinding} ${write.dstArrayElement + index}`;
    if (view) set.set(key, { ...view, writes: STORAGE.has(write.descriptorType) });
    else set.delete(key);
  }
}

export function updateDescriptorSets(
  { device }: Call,
  { pDescriptorWrites, pDescriptorCopies }: UpdateDescriptorSets,
): void {
  const setOf = (handle: string) => {
    const set = device.descriptorSets.get(handle) ?? new Map();
    device.descriptorSets.set(handle, set);
    return set as DescriptorSet;
  };
  for (const write of pDescriptorWrites) writeDescriptors(device, setOf(write.dstSet), write);
  for (const {
    srcSet,
    srcBinding,
    srcArrayElement,
    dstSet,
    dstBinding,
    dstArrayElement,
    descriptorCount,
  } of pDescriptorCopies) {
    const [from, to] = [setOf(srcSet), setOf(dstSet)];
    for (let index = 0; index < Math.min(descriptorCount, 2 ** 20); index++) {
      const [copied, key] = [
        from.get(`${srcBinding} ${srcArrayElement + index}`),
        `${dstBinding} ${dstArrayElement + index}`,
      ];
      if (copied) to.set(key, copied);
      else to.delete(key);
    }
  }
}
