// Copies to and from images, on a queue and on the host.
#include "command_buffer.h"

// Each newer structure has the members of the older one, under the same names.
#define IMAGE_COPY(part)                                                                                               \
  ((VkImageCopy){(part).srcSubresource, (part).srcOffset, (part).dstSubresource, (part).dstOffset, (part).extent})
#define BUFFER_COPY(part, offset, row_length, image_height)                                                            \
  ((VkBufferImageCopy){offset, (part).row_length, (part).image_height, (part).imageSubresource, (part).imageOffset,    \
                       (part).imageExtent})

static VkExtent3D blocks_of(const Image *image, VkImageSubresourceLayers layers, VkExtent3D extent) {
  return (VkExtent3D){divide_up(extent.width, image->format.block.width),
                      divide_up(extent.height, image->format.block.height), slice_count(image, layers, extent.depth)};
}

static Operation between_images(VkImage from, VkImage to, VkImageCopy part) {
  const Image *source = OBJECT(Image, from);
  return (Operation){COPY, layers_region(source, part.srcSubresource, part.srcOffset),
                     layers_region(OBJECT(Image, to), part.dstSubresource, part.dstOffset),
                     .extent = blocks_of(source, part.srcSubresource, part.extent)};
}

static Operation from_rows(Region rows, VkImage to, VkBufferImageCopy part) {
  const Image *image = OBJECT(Image, to);
  Region texels = layers_region(image, part.imageSubresource, part.imageOffset);
  uint32_t width = part.bufferRowLength ? part.bufferRowLength : part.imageExtent.width;
  uint32_t height = part.bufferImageHeight ? part.bufferImageHeight : part.imageExtent.height;
  rows.start.offset += part.bufferOffset;
  rows.size = texels.size;
  // A depth of 24 bits takes 32.
  rows.step =
      part.imageSubresource.aspectMask == VK_IMAGE_ASPECT_DEPTH_BIT && texels.size == 3 ? 4 : MAX(texels.size, 1);
  rows.row_pitch = (uint64_t)divide_up(width, image->format.block.width) * rows.step;
  rows.slice_pitch = divide_up(height, image->format.block.height) * rows.row_pitch;
  rows.extent = (VkExtent3D){UINT32_MAX, UINT32_MAX, UINT32_MAX};
  return (Operation){COPY, rows, texels, .extent = blocks_of(image, part.imageSubresource, part.imageExtent)};
}

static Operation to_rows(Region rows, VkImage from, VkBufferImageCopy part) {
  Operation reverse = from_rows(rows, from, part);
  return (Operation){COPY, reverse.to, reverse.from, .extent = reverse.extent};
}

static void record_copy(CommandBuffer *commands, Operation copy) { record(commands, &copy); }

static VkBufferImageCopy first_form(VkBufferImageCopy2 part) {
  return BUFFER_COPY(part, part.bufferOffset, bufferRowLength, bufferImageHeight);
}

void vkCmdCopyBufferToImage(VkCommandBuffer commands, VkBuffer buffer, VkImage image, VkImageLayout layout,
                            uint32_t count, const VkBufferImageCopy *parts) {
  (void)layout;
  for (uint32_t i = 0; i < count; i++) record_copy(commands, from_rows(buffer_region(buffer, 0), image, parts[i]));
}

void vkCmdCopyBufferToImage2(VkCommandBuffer commands, const VkCopyBufferToImageInfo2 *info) {
  for (uint32_t i = 0; i < info->regionCount; i++)
    record_copy(commands, from_rows(buffer_region(info->srcBuffer, 0), info->dstImage, first_form(info->pRegions[i])));
}

void vkCmdCopyImageToBuffer(VkCommandBuffer commands, VkImage image, VkImageLayout layout, VkBuffer buffer,
                            uint32_t count, const VkBufferImageCopy *parts) {
  (void)layout;
  for (uint32_t i = 0; i < count; i++) record_copy(commands, to_rows(buffer_region(buffer, 0), image, parts[i]));
}

void vkCmdCopyImageToBuffer2(VkCommandBuffer commands, const VkCopyImageToBufferInfo2 *info) {
  for (uint32_t i = 0; i < info->regionCount; i++)
    record_copy(commands, to_rows(buffer_region(info->dstBuffer, 0), info->srcImage, first_form(info->pRegions[i])));
}

void vkCmdCopyImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout, VkImage to,
                    VkImageLayout to_layout, uint32_t count, const VkImageCopy *parts) {
  (void)from_layout, (void)to_layout;
  for (uint32_t i = 0; i < count; i++) record_copy(commands, between_images(from, to, parts[i]));
}

void vkCmdCopyImage2(VkCommandBuffer commands, const VkCopyImageInfo2 *info) {
  for (uint32_t i = 0; i < info->regionCount; i++)
    record_copy(commands, between_images(info->srcImage, info->dstImage, IMAGE_COPY(info->pRegions[i])));
}

// Without draws all samples of a texel are equal, so an image stores one, and a resolve is a copy.
void vkCmdResolveImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout, VkImage to,
                       VkImageLayout to_layout, uint32_t count, const VkImageResolve *parts) {
  (void)from_layout, (void)to_layout;
  for (uint32_t i = 0; i < count; i++) record_copy(commands, between_images(from, to, IMAGE_COPY(parts[i])));
}

void vkCmdResolveImage2(VkCommandBuffer commands, const VkResolveImageInfo2 *info) {
  for (uint32_t i = 0; i < info->regionCount; i++)
    record_copy(commands, between_images(info->srcImage, info->dstImage, IMAGE_COPY(info->pRegions[i])));
}

// Only the program knows how far its pointer reaches.
#define HOST_ROWS(pointer) byte_region(&(Memory){.bytes = (uint8_t *)(pointer), .size = INT64_MAX}, 0)

static void copy_now(Operation copy) { copy_texels(&copy); }

VkResult vkCopyMemoryToImage(VkDevice device, const VkCopyMemoryToImageInfo *info) {
  (void)device;
  for (const VkMemoryToImageCopy *each = info->pRegions; each < info->pRegions + info->regionCount; each++)
    copy_now(from_rows(HOST_ROWS(each->pHostPointer), info->dstImage,
                       BUFFER_COPY(*each, 0, memoryRowLength, memoryImageHeight)));
  return VK_SUCCESS;
}

VkResult vkCopyImageToMemory(VkDevice device, const VkCopyImageToMemoryInfo *info) {
  (void)device;
  for (const VkImageToMemoryCopy *each = info->pRegions; each < info->pRegions + info->regionCount; each++)
    copy_now(to_rows(HOST_ROWS(each->pHostPointer), info->srcImage,
                     BUFFER_COPY(*each, 0, memoryRowLength, memoryImageHeight)));
  return VK_SUCCESS;
}

VkResult vkCopyImageToImage(VkDevice device, const VkCopyImageToImageInfo *info) {
  (void)device;
  for (uint32_t i = 0; i < info->regionCount; i++)
    copy_now(between_images(info->srcImage, info->dstImage, IMAGE_COPY(info->pRegions[i])));
  return VK_SUCCESS;
}
