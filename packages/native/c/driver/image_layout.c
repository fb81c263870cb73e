// Where levels and layers lie in a plane. vkfarm gives the plane and its first level's pitches. In each layer the other
// levels follow the first without padding, so they always fit.
#include "resource.h"

#define MEMORY_PLANES                                                                                                  \
  (VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT | VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT |                                   \
   VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT | VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT)

uint32_t plane_of(VkImageAspectFlags aspect) {
  if (aspect & (VK_IMAGE_ASPECT_PLANE_1_BIT | VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT)) return 1;
  if (aspect & (VK_IMAGE_ASPECT_PLANE_2_BIT | VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT)) return 2;
  return aspect & VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT ? 3 : 0;
}

static uint32_t blocks_at(uint32_t texels, uint32_t level, uint32_t texels_per_block) {
  return divide_up(MAX(texels >> level, 1), texels_per_block);
}

static const Binding *binding_of(const Image *image, uint32_t plane) {
  return &image->bindings[image->is_disjoint ? plane : 0];
}

Level find_level(const Image *image, VkImageAspectFlags aspect, uint32_t index) {
  const Format *format = &image->format;
  uint32_t plane = plane_of(aspect);
  Level level = {.start = *binding_of(image, plane), .block_size = 1};
  if (plane >= format->plane_count || index >= image->levels) return level;
  const VkSubresourceLayout *layout = &image->planes[plane];
  level.start.offset += layout->offset;
  level.block_size = format->planes[plane].block_size;
  level.array_pitch = layout->arrayPitch;
  for (uint32_t i = 0; i <= index; i++) {
    level.start.offset += level.depth_pitch * level.extent.depth;
    level.extent =
        (VkExtent3D){blocks_at(image->extent.width, i, format->block.width * format->planes[plane].width_divisor),
                     blocks_at(image->extent.height, i, format->block.height * format->planes[plane].height_divisor),
                     blocks_at(image->extent.depth, i, format->block.depth)};
    level.row_pitch = MAX((uint64_t)level.extent.width * level.block_size, i == 0 ? layout->rowPitch : 0);
    level.depth_pitch = MAX(level.row_pitch * level.extent.height, image->levels == 1 ? layout->depthPitch : 0);
  }
  return level;
}

void vkGetImageSubresourceLayout(VkDevice device, VkImage handle, const VkImageSubresource *part,
                                 VkSubresourceLayout *output) {
  (void)device;
  const Image *image = OBJECT(Image, handle);
  uint32_t plane = plane_of(part->aspectMask);
  *output = image->planes[plane];
  if (part->aspectMask & MEMORY_PLANES || (image->levels == 1 && image->layers == 1)) return;
  Level level = find_level(image, part->aspectMask, part->mipLevel);
  output->offset = level.start.offset - binding_of(image, plane)->offset + part->arrayLayer * level.array_pitch;
  output->size = level.depth_pitch * level.extent.depth;
  output->rowPitch = level.row_pitch;
  if (output->depthPitch) output->depthPitch = level.depth_pitch;
}

void vkGetImageSubresourceLayout2(VkDevice device, VkImage image, const VkImageSubresource2 *info,
                                  VkSubresourceLayout2 *output) {
  const VkImageSubresource *part = &info->imageSubresource;
  vkGetImageSubresourceLayout(device, image, part, &output->subresourceLayout);
  VkSubresourceHostMemcpySize *copied = find_structure(output, TYPE(SUBRESOURCE_HOST_MEMCPY_SIZE));
  Level level = find_level(OBJECT(Image, image), part->aspectMask, part->mipLevel);
  // A copy with VK_HOST_IMAGE_COPY_MEMCPY_BIT packs the texels as any other does.
  if (copied) copied->size = (uint64_t)level.extent.width * level.extent.height * level.extent.depth * level.block_size;
  VkImageCompressionPropertiesEXT *compression = find_structure(output, TYPE(IMAGE_COMPRESSION_PROPERTIES_EXT));
  if (compression) {
    compression->imageCompressionFlags = VK_IMAGE_COMPRESSION_DISABLED_EXT;
    compression->imageCompressionFixedRateFlags = VK_IMAGE_COMPRESSION_FIXED_RATE_NONE_EXT;
  }
}
