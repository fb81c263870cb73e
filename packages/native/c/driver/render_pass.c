// Render passes and framebuffers, as far as they clear and resolve.
#include "command_buffer.h"

// An attachment's number, and that of the one it is resolved to. Either may be VK_ATTACHMENT_UNUSED.
typedef struct {
  uint32_t attachment, resolved;
} Reference;

typedef struct {
  uint32_t view_mask, color_count;
  Reference colors[MAX_COLOR_ATTACHMENTS], depth, stencil;
} Subpass;

typedef struct {
  // The second is for the stencil aspect.
  bool clears, clears_stencil;
  bool is_used;
  // The views of the subpasses that use it.
  uint32_t view_mask;
} Load;

typedef struct RenderPass {
  uint32_t attachment_count, subpass_count;
  Load *loads;
  Subpass subpasses[];
} RenderPass;

typedef struct {
  uint32_t layers, view_count;
  const ImageView *views[];
} Framebuffer;

static RenderPass *allocate_pass(uint32_t attachments, uint32_t subpasses) {
  RenderPass *pass = calloc(1, sizeof *pass + subpasses * sizeof(Subpass) + attachments * sizeof(Load));
  if (pass) *pass = (RenderPass){attachments, subpasses, (Load *)(pass->subpasses + subpasses)};
  return pass;
}

// The two versions of the create info name these members alike.
#define READ_PASS(pass, info)                                                                                          \
  for (uint32_t i = 0; i < (pass)->attachment_count; i++)                                                              \
    (pass)->loads[i] = (Load){(info)->pAttachments[i].loadOp == VK_ATTACHMENT_LOAD_OP_CLEAR,                           \
                              (info)->pAttachments[i].stencilLoadOp == VK_ATTACHMENT_LOAD_OP_CLEAR, false, 0};         \
  for (uint32_t i = 0; i < (pass)->subpass_count; i++) {                                                               \
    Subpass *subpass = &(pass)->subpasses[i];                                                                          \
    __auto_type given = &(info)->pSubpasses[i];                                                                        \
    subpass->color_count = MIN(given->colorAttachmentCount, MAX_COLOR_ATTACHMENTS);                                    \
    for (uint32_t color = 0; color < subpass->color_count; color++)                                                    \
      subpass->colors[color] =                                                                                         \
          (Reference){NUMBER_AT(given->pColorAttachments, color), NUMBER_AT(given->pResolveAttachments, color)};       \
    subpass->depth = subpass->stencil =                                                                                \
        (Reference){NUMBER_AT(given->pDepthStencilAttachment, 0), VK_ATTACHMENT_UNUSED};                               \
  }
#define NUMBER_AT(references, index) ((references) ? (references)[index].attachment : VK_ATTACHMENT_UNUSED)

static void note_use(RenderPass *pass, uint32_t subpass, uint32_t attachment) {
  if (attachment >= pass->attachment_count) return;
  Load *load = &pass->loads[attachment];
  load->is_used = true;
  load->view_mask |= pass->subpasses[subpass].view_mask;
}

static VkResult finish_pass(RenderPass *pass, VkRenderPass *output) {
  for (uint32_t i = 0; i < pass->subpass_count; i++) {
    const Subpass *subpass = &pass->subpasses[i];
    for (uint32_t color = 0; color < subpass->color_count; color++)
      note_use(pass, i, subpass->colors[color].attachment);
    note_use(pass, i, subpass->depth.attachment);
  }
  *output = HANDLE(pass);
  return VK_SUCCESS;
}

VkResult vkCreateRenderPass(VkDevice device, const VkRenderPassCreateInfo *info, const VkAllocationCallbacks *allocator,
                            VkRenderPass *output) {
  (void)device, (void)allocator;
  RenderPass *pass = allocate_pass(info->attachmentCount, info->subpassCount);
  if (!pass) return VK_ERROR_OUT_OF_HOST_MEMORY;
  READ_PASS(pass, info);
  const VkRenderPassMultiviewCreateInfo *views = find_structure(info, TYPE(RENDER_PASS_MULTIVIEW_CREATE_INFO));
  for (uint32_t i = 0; views && i < MIN(views->subpassCount, pass->subpass_count); i++)
    pass->subpasses[i].view_mask = views->pViewMasks[i];
  return finish_pass(pass, output);
}

VkResult vkCreateRenderPass2(VkDevice device, const VkRenderPassCreateInfo2 *info,
                             const VkAllocationCallbacks *allocator, VkRenderPass *output) {
  (void)device, (void)allocator;
  RenderPass *pass = allocate_pass(info->attachmentCount, info->subpassCount);
  if (!pass) return VK_ERROR_OUT_OF_HOST_MEMORY;
  READ_PASS(pass, info);
  for (uint32_t i = 0; i < pass->subpass_count; i++) {
    Subpass *subpass = &pass->subpasses[i];
    subpass->view_mask = info->pSubpasses[i].viewMask;
    const VkSubpassDescriptionDepthStencilResolve *resolve =
        find_structure(&info->pSubpasses[i], TYPE(SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE));
    if (resolve && resolve->depthResolveMode)
      subpass->depth.resolved = NUMBER_AT(resolve->pDepthStencilResolveAttachment, 0);
    if (resolve && resolve->stencilResolveMode)
      subpass->stencil.resolved = NUMBER_AT(resolve->pDepthStencilResolveAttachment, 0);
  }
  return finish_pass(pass, output);
}

void vkDestroyRenderPass(VkDevice device, VkRenderPass pass, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  free_object(OBJECT(RenderPass, pass));
}

VkResult vkCreateFramebuffer(VkDevice device, const VkFramebufferCreateInfo *info,
                             const VkAllocationCallbacks *allocator, VkFramebuffer *output) {
  (void)device, (void)allocator;
  uint32_t count = info->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT ? 0 : info->attachmentCount;
  Framebuffer *framebuffer = malloc(sizeof *framebuffer + count * sizeof(ImageView *));
  if (!framebuffer) return VK_ERROR_OUT_OF_HOST_MEMORY;
  *framebuffer = (Framebuffer){info->layers, count};
  for (uint32_t i = 0; i < count; i++) framebuffer->views[i] = OBJECT(ImageView, info->pAttachments[i]);
  *output = HANDLE(framebuffer);
  return VK_SUCCESS;
}

void vkDestroyFramebuffer(VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  free_object(OBJECT(Framebuffer, framebuffer));
}

static const ImageView *view_at(const CommandBuffer *commands, uint32_t attachment) {
  return attachment < commands->pass->attachment_count ? commands->pass_views[attachment] : NULL;
}

static Attachment attachment_of(const CommandBuffer *commands, Reference reference) {
  return (Attachment){view_at(commands, reference.attachment), view_at(commands, reference.resolved)};
}

static void begin_subpass(CommandBuffer *commands, uint32_t index) {
  commands->subpass = index;
  if (!commands->pass || index >= commands->pass->subpass_count) return;
  const Subpass *subpass = &commands->pass->subpasses[index];
  Rendering *rendering = &commands->rendering;
  rendering->view_mask = subpass->view_mask;
  rendering->color_count = subpass->color_count;
  for (uint32_t i = 0; i < subpass->color_count; i++)
    rendering->colors[i] = attachment_of(commands, subpass->colors[i]);
  rendering->depth = attachment_of(commands, subpass->depth);
  rendering->stencil = attachment_of(commands, subpass->stencil);
}

static void load(CommandBuffer *commands, uint32_t attachment, VkClearValue value) {
  Load load = commands->pass->loads[attachment];
  const ImageView *view = commands->pass_views[attachment];
  if (!view || !load.is_used) return;
  VkClearRect whole = {commands->rendering.area, 0, commands->rendering.layers};
  bool is_color = view->texel.components[0].channel < DEPTH_CHANNEL;
  commands->rendering.view_mask = load.view_mask;
  if (load.clears)
    clear_view(commands, view, is_color ? VK_IMAGE_ASPECT_COLOR_BIT : VK_IMAGE_ASPECT_DEPTH_BIT, value, whole);
  if (load.clears_stencil && !is_color) clear_view(commands, view, VK_IMAGE_ASPECT_STENCIL_BIT, value, whole);
}

void vkCmdBeginRenderPass(VkCommandBuffer commands, const VkRenderPassBeginInfo *info, VkSubpassContents contents) {
  (void)contents;
  const RenderPass *pass = OBJECT(RenderPass, info->renderPass);
  const Framebuffer *framebuffer = OBJECT(Framebuffer, info->framebuffer);
  const VkRenderPassAttachmentBeginInfo *given = find_structure(info, TYPE(RENDER_PASS_ATTACHMENT_BEGIN_INFO));
  free(commands->pass_views);
  commands->pass_views = calloc((size_t)pass->attachment_count + 1, sizeof(ImageView *));
  commands->pass = commands->pass_views ? pass : NULL;
  commands->has_failed |= !commands->pass;
  commands->rendering = (Rendering){.area = info->renderArea, .layers = framebuffer->layers};
  for (uint32_t i = 0; commands->pass && i < pass->attachment_count; i++) {
    if (i < framebuffer->view_count) commands->pass_views[i] = framebuffer->views[i];
    else if (given && i < given->attachmentCount) commands->pass_views[i] = OBJECT(ImageView, given->pAttachments[i]);
    bool clears = pass->loads[i].clears || pass->loads[i].clears_stencil;
    if (clears && i < info->clearValueCount && info->pClearValues) load(commands, i, info->pClearValues[i]);
  }
  begin_subpass(commands, 0);
}

void vkCmdNextSubpass(VkCommandBuffer commands, VkSubpassContents contents) {
  (void)contents;
  resolve_attachments(commands);
  begin_subpass(commands, commands->subpass + 1);
}

void vkCmdEndRenderPass(VkCommandBuffer commands) { resolve_attachments(commands); }

void vkCmdBeginRenderPass2(VkCommandBuffer commands, const VkRenderPassBeginInfo *info,
                           const VkSubpassBeginInfo *begin) {
  vkCmdBeginRenderPass(commands, info, begin->contents);
}

void vkCmdNextSubpass2(VkCommandBuffer commands, const VkSubpassBeginInfo *begin, const VkSubpassEndInfo *end) {
  (void)end;
  vkCmdNextSubpass(commands, begin->contents);
}

void vkCmdEndRenderPass2(VkCommandBuffer commands, const VkSubpassEndInfo *end) {
  (void)end;
  resolve_attachments(commands);
}
