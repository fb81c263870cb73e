// What changes an image without a shader: clears, and the load and resolve operations of attachments.
#include "command_buffer.h"

static void clear_image(CommandBuffer *commands, const Image *image, VkClearValue value, uint32_t count,
                        const VkImageSubresourceRange *ranges) {
  Operation fill = {FILL, .extent = {UINT32_MAX, UINT32_MAX, UINT32_MAX}};
  encode_clear_value(&image->format.texel, &value, fill.texel);
  for (const VkImageSubresourceRange *range = ranges; range < ranges + count; range++) {
    if (image->type != VK_IMAGE_TYPE_3D) fill.extent.depth = range->layerCount;
    for (uint32_t i = 0; i < count_within(image->levels, range->baseMipLevel, range->levelCount); i++) {
      fill.to = image_region(image, range->aspectMask, range->baseMipLevel + i, range->baseArrayLayer, (VkOffset3D){0});
      record(commands, &fill);
    }
  }
}

void vkCmdClearColorImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout, const VkClearColorValue *color,
                          uint32_t count, const VkImageSubresourceRange *ranges) {
  (void)layout;
  clear_image(commands, OBJECT(Image, image), (VkClearValue){.color = *color}, count, ranges);
}

void vkCmdClearDepthStencilImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                                 const VkClearDepthStencilValue *value, uint32_t count,
                                 const VkImageSubresourceRange *ranges) {
  (void)layout;
  clear_image(commands, OBJECT(Image, image), (VkClearValue){.depthStencil = *value}, count, ranges);
}

static Region view_region(const ImageView *view, VkImageAspectFlags aspect, VkOffset2D offset) {
  // A colour view may be of one plane.
  if (aspect == VK_IMAGE_ASPECT_COLOR_BIT) aspect = view->range.aspectMask;
  return image_region(view->image, aspect, view->range.baseMipLevel, view->range.baseArrayLayer,
                      (VkOffset3D){offset.x, offset.y, 0});
}

static void record_layers(CommandBuffer *commands, Operation operation, uint32_t base, uint32_t count) {
  operation.from.origin.depth += base;
  operation.to.origin.depth += base;
  operation.extent.depth = count;
  record(commands, &operation);
}

static void record_rendered(CommandBuffer *commands, Operation operation, VkClearRect part) {
  uint32_t view_mask = commands->rendering.view_mask;
  operation.extent = (VkExtent3D){part.rect.extent.width, part.rect.extent.height, 0};
  if (!view_mask) record_layers(commands, operation, part.baseArrayLayer, part.layerCount);
  for (uint32_t view = 0; view < 32; view++)
    if (view_mask >> view & 1) record_layers(commands, operation, view, 1);
}

void clear_view(CommandBuffer *commands, const ImageView *view, VkImageAspectFlags aspect, VkClearValue value,
                VkClearRect part) {
  if (!view) return;
  Operation fill = {FILL, .to = view_region(view, aspect, part.rect.offset)};
  encode_clear_value(&view->texel, &value, fill.texel);
  record_rendered(commands, fill, part);
}

static void resolve(CommandBuffer *commands, Attachment attachment, VkImageAspectFlags aspect) {
  if (!attachment.view || !attachment.resolved) return;
  VkRect2D area = commands->rendering.area;
  Operation copy = {COPY, view_region(attachment.view, aspect, area.offset),
                    .to = view_region(attachment.resolved, aspect, area.offset)};
  record_rendered(commands, copy, (VkClearRect){area, 0, commands->rendering.layers});
}

void resolve_attachments(CommandBuffer *commands) {
  Rendering *rendering = &commands->rendering;
  for (uint32_t i = 0; i < rendering->color_count; i++)
    resolve(commands, rendering->colors[i], VK_IMAGE_ASPECT_COLOR_BIT);
  resolve(commands, rendering->depth, VK_IMAGE_ASPECT_DEPTH_BIT);
  resolve(commands, rendering->stencil, VK_IMAGE_ASPECT_STENCIL_BIT);
  *rendering = (Rendering){.area = rendering->area, .layers = rendering->layers};
}

static void clear_attachment(CommandBuffer *commands, VkClearAttachment clear, VkClearRect part) {
  const Rendering *rendering = &commands->rendering;
  // A primary command buffer may have the flag too, but it has begun its own rendering.
  if (commands->continues_rendering && rendering->area.extent.width == 0) {
    record(commands, &(Operation){CLEAR_ATTACHMENT, .clear = {clear, part}});
    return;
  }
  if (clear.aspectMask & VK_IMAGE_ASPECT_COLOR_BIT && clear.colorAttachment < rendering->color_count)
    clear_view(commands, rendering->colors[clear.colorAttachment].view, VK_IMAGE_ASPECT_COLOR_BIT, clear.clearValue,
               part);
  if (clear.aspectMask & VK_IMAGE_ASPECT_DEPTH_BIT)
    clear_view(commands, rendering->depth.view, VK_IMAGE_ASPECT_DEPTH_BIT, clear.clearValue, part);
  if (clear.aspectMask & VK_IMAGE_ASPECT_STENCIL_BIT)
    clear_view(commands, rendering->stencil.view, VK_IMAGE_ASPECT_STENCIL_BIT, clear.clearValue, part);
}

void vkCmdClearAttachments(VkCommandBuffer commands, uint32_t count, const VkClearAttachment *clears,
                           uint32_t part_count, const VkClearRect *parts) {
  for (uint32_t i = 0; i < count; i++)
    for (uint32_t part = 0; part < part_count; part++) clear_attachment(commands, clears[i], parts[part]);
}

static Attachment load_attachment(CommandBuffer *commands, const VkRenderingInfo *rendering,
                                  const VkRenderingAttachmentInfo *info, VkImageAspectFlags aspect) {
  if (!info) return (Attachment){0};
  const ImageView *view = OBJECT(ImageView, info->imageView);
  if (info->loadOp == VK_ATTACHMENT_LOAD_OP_CLEAR && !(rendering->flags & VK_RENDERING_RESUMING_BIT))
    clear_view(commands, view, aspect, info->clearValue,
               (VkClearRect){rendering->renderArea, 0, rendering->layerCount});
  bool resolves = info->resolveMode != VK_RESOLVE_MODE_NONE && !(rendering->flags & VK_RENDERING_SUSPENDING_BIT);
  return (Attachment){view, resolves ? OBJECT(ImageView, info->resolveImageView) : NULL};
}

void vkCmdBeginRendering(VkCommandBuffer commands, const VkRenderingInfo *info) {
  Rendering *rendering = &commands->rendering;
  *rendering = (Rendering){info->renderArea, info->layerCount, info->viewMask,
                           .color_count = MIN(info->colorAttachmentCount, MAX_COLOR_ATTACHMENTS)};
  for (uint32_t i = 0; i < rendering->color_count; i++)
    rendering->colors[i] = load_attachment(commands, info, &info->pColorAttachments[i], VK_IMAGE_ASPECT_COLOR_BIT);
  rendering->depth = load_attachment(commands, info, info->pDepthAttachment, VK_IMAGE_ASPECT_DEPTH_BIT);
  rendering->stencil = load_attachment(commands, info, info->pStencilAttachment, VK_IMAGE_ASPECT_STENCIL_BIT);
}

void vkCmdEndRendering(VkCommandBuffer commands) { resolve_attachments(commands); }

void vkCmdEndRendering2KHR(VkCommandBuffer commands, const VkRenderingEndInfoKHR *info) {
  (void)info;
  resolve_attachments(commands);
}
