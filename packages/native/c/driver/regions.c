#include "operation.h"

Region byte_region(Memory *memory, uint64_t offset) { return (Region){.start = {memory, offset}}; }

Region buffer_region(VkBuffer buffer, uint64_t offset) {
  Binding binding = OBJECT(Buffer, buffer)->binding;
  return byte_region(binding.memory, binding.offset + offset);
}

// Depth and stencil are interleaved, and a command may name one of them.
static void narrow_to_aspect(Region *region, const TexelLayout *layout, VkImageAspectFlags aspect) {
  if (aspect != VK_IMAGE_ASPECT_DEPTH_BIT && aspect != VK_IMAGE_ASPECT_STENCIL_BIT) return;
  region->size = 0;
  for (const Component *each = layout->components; each < layout->components + layout->count; each++) {
    if (each->channel != (aspect == VK_IMAGE_ASPECT_DEPTH_BIT ? DEPTH_CHANNEL : STENCIL_CHANNEL)) continue;
    region->skip = each->offset / 8;
    region->size = each->bits / 8;
  }
}

Region image_region(const Image *image, VkImageAspectFlags aspect, uint32_t index, uint32_t layer, VkOffset3D offset) {
  Level level = find_level(image, aspect, index);
  VkExtent3D block = image->format.block;
  bool is_3d = image->type == VK_IMAGE_TYPE_3D;
  Region region = {.start = level.start,
                   .row_pitch = level.row_pitch,
                   .slice_pitch = is_3d ? level.depth_pitch : level.array_pitch,
                   .step = level.block_size,
                   .size = level.block_size,
                   .extent = {level.extent.width, level.extent.height, is_3d ? level.extent.depth : image->layers},
                   .origin = {(uint32_t)offset.x / block.width, (uint32_t)offset.y / block.height,
                              (uint32_t)offset.z / block.depth + layer},
                   .tiling_key = image->tiling_key};
  narrow_to_aspect(&region, &image->format.texel, aspect);
  return region;
}

Region layers_region(const Image *image, VkImageSubresourceLayers layers, VkOffset3D offset) {
  return image_region(image, layers.aspectMask, layers.mipLevel, layers.baseArrayLayer, offset);
}

uint32_t slice_count(const Image *image, VkImageSubresourceLayers layers, uint32_t depth) {
  return image->type == VK_IMAGE_TYPE_3D ? divide_up(depth, image->format.block.depth)
                                         : count_within(image->layers, layers.baseArrayLayer, layers.layerCount);
}
