// Commands that write buffers alone.
#include "command_buffer.h"

static void copy_buffer(CommandBuffer *commands, VkBuffer from, VkBuffer to, VkBufferCopy part) {
  record(commands, &(Operation){COPY_BYTES, buffer_region(from, part.srcOffset), buffer_region(to, part.dstOffset),
                                .count = part.size});
}

void vkCmdCopyBuffer(VkCommandBuffer commands, VkBuffer from, VkBuffer to, uint32_t count, const VkBufferCopy *parts) {
  for (uint32_t i = 0; i < count; i++) copy_buffer(commands, from, to, parts[i]);
}

void vkCmdCopyBuffer2(VkCommandBuffer commands, const VkCopyBufferInfo2 *info) {
  for (const VkBufferCopy2 *each = info->pRegions; each < info->pRegions + info->regionCount; each++)
    copy_buffer(commands, info->srcBuffer, info->dstBuffer,
                (VkBufferCopy){each->srcOffset, each->dstOffset, each->size});
}

void vkCmdFillBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, uint32_t data) {
  uint64_t end = OBJECT(Buffer, buffer)->size;
  if (size == VK_WHOLE_SIZE) size = (end - MIN(offset, end)) / sizeof data * sizeof data;
  Operation fill = {FILL_BYTES, .to = buffer_region(buffer, offset), .count = size};
  memcpy(fill.texel, &data, sizeof data);
  record(commands, &fill);
}

void vkCmdUpdateBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size,
                       const void *data) {
  Memory *copy = size < MAX_RESOURCE_SIZE ? create_small_memory(size) : NULL;
  if (!copy) {
    commands->has_failed = true;
    return;
  }
  memcpy(copy->bytes, data, size);
  record(commands, &(Operation){COPY_BYTES, byte_region(copy, 0), buffer_region(buffer, offset), .count = size});
  release_memory(copy);
}

void vkCmdWriteBufferMarkerAMD(VkCommandBuffer commands, VkPipelineStageFlagBits stage, VkBuffer buffer,
                               VkDeviceSize offset, uint32_t marker) {
  vkCmdWriteBufferMarker2AMD(commands, stage, buffer, offset, marker);
}

void vkCmdWriteBufferMarker2AMD(VkCommandBuffer commands, VkPipelineStageFlags2 stage, VkBuffer buffer,
                                VkDeviceSize offset, uint32_t marker) {
  (void)stage;
  vkCmdFillBuffer(commands, buffer, offset, sizeof marker, marker);
}
