// Blits scale, flip and convert. Each filter takes the nearest texel.
#include "command_buffer.h"

static void corners_of(const Image *image, VkImageSubresourceLayers layers, const VkOffset3D offsets[2],
                       int32_t corners[2][3]) {
  for (int i = 0; i < 2; i++) {
    corners[i][0] = offsets[i].x;
    corners[i][1] = offsets[i].y;
    corners[i][2] = image->type == VK_IMAGE_TYPE_3D ? offsets[i].z : i * (int32_t)slice_count(image, layers, 1);
  }
}

static void record_blit(CommandBuffer *commands, const Image *from, const Image *to, const VkImageBlit *part) {
  Operation blit = {BLIT, layers_region(from, part->srcSubresource, (VkOffset3D){0}),
                    .blit = {from->format.texel, to->format.texel, {{0}}}};
  int32_t source[2][3], target[2][3], start[3];
  uint32_t size[3];
  corners_of(from, part->srcSubresource, part->srcOffsets, source);
  corners_of(to, part->dstSubresource, part->dstOffsets, target);
  bool is_copy = from->format.texel.count && !memcmp(&from->format.texel, &to->format.texel, sizeof(TexelLayout));
  for (int axis = 0; axis < 3; axis++) {
    int first = target[0][axis] > target[1][axis], last = !first;
    start[axis] = target[first][axis];
    size[axis] = (uint32_t)((int64_t)target[last][axis] - start[axis]);
    blit.blit.corners[0][axis] = source[first][axis];
    blit.blit.corners[1][axis] = source[last][axis];
    is_copy &= (int64_t)source[last][axis] - source[first][axis] == size[axis];
  }
  blit.to = layers_region(to, part->dstSubresource, (VkOffset3D){start[0], start[1], start[2]});
  blit.extent = (VkExtent3D){size[0], size[1], size[2]};
  if (is_copy) {
    const int32_t *corner = blit.blit.corners[0];
    blit.kind = COPY;
    blit.from = layers_region(from, part->srcSubresource, (VkOffset3D){corner[0], corner[1], corner[2]});
  }
  record(commands, &blit);
}

void vkCmdBlitImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout, VkImage to,
                    VkImageLayout to_layout, uint32_t count, const VkImageBlit *parts, VkFilter filter) {
  (void)from_layout, (void)to_layout, (void)filter;
  for (uint32_t i = 0; i < count; i++) record_blit(commands, OBJECT(Image, from), OBJECT(Image, to), &parts[i]);
}

void vkCmdBlitImage2(VkCommandBuffer commands, const VkBlitImageInfo2 *info) {
  for (const VkImageBlit2 *each = info->pRegions; each < info->pRegions + info->regionCount; each++)
    record_blit(commands, OBJECT(Image, info->srcImage), OBJECT(Image, info->dstImage),
                &(VkImageBlit){each->srcSubresource,
                               {each->srcOffsets[0], each->srcOffsets[1]},
                               each->dstSubresource,
                               {each->dstOffsets[0], each->dstOffsets[1]}});
}
