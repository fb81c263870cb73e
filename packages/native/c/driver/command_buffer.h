#pragma once
#include "operation.h"

enum { MAX_COLOR_ATTACHMENTS = 32 };

// Either view may be NULL.
typedef struct {
  const ImageView *view, *resolved;
} Attachment;

// A subpass, or an instance of dynamic rendering.
typedef struct {
  VkRect2D area;
  uint32_t layers, view_mask, color_count;
  Attachment colors[MAX_COLOR_ATTACHMENTS], depth, stencil;
} Rendering;

typedef struct VkCommandBuffer_T CommandBuffer;

struct VkCommandBuffer_T {
  uintptr_t loader;
  // In its pool's list.
  CommandBuffer *next, **link;
  Recording *recording;
  bool is_recording, has_failed;
  // It continues a render pass that a primary command buffer begins.
  bool continues_rendering;
  Rendering rendering;
  // Of render_pass.c.
  const struct RenderPass *pass;
  const ImageView **pass_views;
  uint32_t subpass;
};

// A failure shows at vkEndCommandBuffer.
void record(CommandBuffer *commands, const Operation *operation);

// Of rendering.c. The view may be NULL. Where there is a view mask, it says the layers.
void clear_view(CommandBuffer *commands, const ImageView *view, VkImageAspectFlags aspect, VkClearValue value,
                VkClearRect rectangle);
void resolve_attachments(CommandBuffer *commands);
