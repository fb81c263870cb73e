#include "frame.h"

#define ALL_COMMANDS VK_PIPELINE_STAGE_ALL_COMMANDS_BIT
#define ANY_ACCESS (VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT)
#define IGNORED VK_QUEUE_FAMILY_IGNORED
// Both sides hand the image over in this layout.
#define GENERAL VK_IMAGE_LAYOUT_GENERAL

typedef struct {
  VkImageLayout from, to;
  uint32_t from_family, to_family;
  VkPipelineStageFlags after;
} Barrier;

static void put_barrier(VkCommandBuffer commands, const Resource *resource, Barrier what) {
  VkAccessFlags written = what.after == ALL_COMMANDS ? VK_ACCESS_MEMORY_WRITE_BIT : 0;
  VkImageMemoryBarrier image = {TYPE(IMAGE_MEMORY_BARRIER),
                                .srcAccessMask = written,
                                .dstAccessMask = ANY_ACCESS,
                                .oldLayout = what.from,
                                .newLayout = what.to,
                                .srcQueueFamilyIndex = what.from_family,
                                .dstQueueFamilyIndex = what.to_family,
                                .image = resource->image,
                                .subresourceRange = WHOLE_IMAGE};
  VkBufferMemoryBarrier buffer = {TYPE(BUFFER_MEMORY_BARRIER),
                                  .srcAccessMask = written,
                                  .dstAccessMask = ANY_ACCESS,
                                  .srcQueueFamilyIndex = what.from_family,
                                  .dstQueueFamilyIndex = what.to_family,
                                  .buffer = resource->buffer,
                                  .size = VK_WHOLE_SIZE};
  if (!option_is("submit", "2"))
    return vkCmdPipelineBarrier(commands, what.after, ALL_COMMANDS, 0, 0, NULL, !!resource->buffer, &buffer,
                                !!resource->image, &image);

  VkImageMemoryBarrier2 image2 = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
                                  NULL,
                                  what.after,
                                  written,
                                  ALL_COMMANDS,
                                  ANY_ACCESS,
                                  what.from,
                                  what.to,
                                  what.from_family,
                                  what.to_family,
                                  resource->image,
                                  WHOLE_IMAGE};
  VkBufferMemoryBarrier2 buffer2 = {VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2,
                                    NULL,
                                    what.after,
                                    written,
                                    ALL_COMMANDS,
                                    ANY_ACCESS,
                                    what.from_family,
                                    what.to_family,
                                    resource->buffer,
                                    0,
                                    VK_WHOLE_SIZE};
  VkDependencyInfo info = {TYPE(DEPENDENCY_INFO), .bufferMemoryBarrierCount = !!resource->buffer,
                           .pBufferMemoryBarriers = &buffer2, .imageMemoryBarrierCount = !!resource->image,
                           .pImageMemoryBarriers = &image2};
  vkCmdPipelineBarrier2(commands, &info);
}

void transition(VkCommandBuffer commands, VkImage image, VkImageLayout from, VkImageLayout to) {
  put_barrier(commands, &(Resource){.image = image}, (Barrier){from, to, IGNORED, IGNORED, ALL_COMMANDS});
}

static uint32_t peer_family(void) {
  return option_is("memory", "dma-buf") ? VK_QUEUE_FAMILY_FOREIGN_EXT : VK_QUEUE_FAMILY_EXTERNAL;
}

static Barrier acquire(const Gpu *gpu, VkImageLayout to) {
  return (Barrier){GENERAL, to, peer_family(), gpu->family, ALL_COMMANDS};
}

static Barrier release(const Gpu *gpu, VkImageLayout from) {
  return (Barrier){from, GENERAL, gpu->family, peer_family(), ALL_COMMANDS};
}

static Barrier without_transfer(Barrier barrier) {
  barrier.from_family = barrier.to_family = IGNORED;
  return barrier;
}

static bool writes_one_color(void) { return option("write", NULL) && !option_is("write", "copy"); }
static uint32_t frame_bytes(void) { return option_is("resource", "nv12") ? WIDTH * HEIGHT * 3 / 2 : FRAME_BYTES; }

// Four bytes of a frame. They differ between frames, and between rows unless the frame has one color.
static uint32_t word_at(unsigned frame, uint32_t index) { return (frame + 1) * 0x9e3779b1u + index * 0x01000193u; }

static VkClearColorValue color_of(unsigned frame) {
  VkClearColorValue color;
  for (int index = 0; index < 4; index++) color.float32[index] = (float)(word_at(frame, 0) >> 8 * index & 255) / 255;
  return color;
}

static uint32_t copy_regions(VkBufferImageCopy regions[2]) {
  regions[0] =
      (VkBufferImageCopy){.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1}, .imageExtent = {WIDTH, HEIGHT, 1}};
  if (!option_is("resource", "nv12")) return 1;
  regions[0].imageSubresource.aspectMask = VK_IMAGE_ASPECT_PLANE_0_BIT;
  regions[1] = (VkBufferImageCopy){.bufferOffset = WIDTH * HEIGHT,
                                   .imageSubresource = {VK_IMAGE_ASPECT_PLANE_1_BIT, 0, 0, 1},
                                   .imageExtent = {WIDTH / 2, HEIGHT / 2, 1}};
  return 2;
}

static void write_by_transfer(VkCommandBuffer commands, Slot *slot, unsigned frame) {
  VkImageLayout layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
  const Resource *to = &slot->resource;
  VkClearColorValue color = color_of(frame);
  if (writes_one_color() && to->image)
    return vkCmdClearColorImage(commands, to->image, layout, &color, 1, &WHOLE_IMAGE);
  if (writes_one_color()) return vkCmdFillBuffer(commands, to->buffer, 0, VK_WHOLE_SIZE, word_at(frame, 0));

  for (uint32_t index = 0; index < FRAME_BYTES / 4; index++)
    ((uint32_t *)slot->staging.bytes)[index] = word_at(frame, index);
  VkBufferImageCopy regions[2];
  uint32_t count = copy_regions(regions);
  if (to->image) vkCmdCopyBufferToImage(commands, slot->staging.buffer, to->image, layout, count, regions);
  else vkCmdCopyBuffer(commands, slot->staging.buffer, to->buffer, 1, &(VkBufferCopy){0, 0, FRAME_BYTES});
}

static void write_by_rendering(VkCommandBuffer commands, const Slot *slot, unsigned frame) {
  VkRenderingAttachmentInfo attachment = {TYPE(RENDERING_ATTACHMENT_INFO), .imageView = slot->target.view,
                                          .imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
                                          .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .clearValue.color = color_of(frame)};
  VkRenderingInfo info = {TYPE(RENDERING_INFO), .renderArea = WHOLE_AREA, .layerCount = 1, .colorAttachmentCount = 1,
                          .pColorAttachments = &attachment};
  vkCmdBeginRendering(commands, &info);
  vkCmdEndRendering(commands);
}

// Gives the command buffer to record into, which is the primary one unless the options say otherwise.
static VkCommandBuffer begin_inner(const Slot *slot, VkRenderPass pass) {
  if (!option_is("commands", "secondary")) return slot->primary;
  begin_commands(slot->secondary, pass);
  return slot->secondary;
}

static void end_inner(const Slot *slot) {
  if (!option_is("commands", "secondary")) return;
  CHECK(vkEndCommandBuffer(slot->secondary));
  vkCmdExecuteCommands(slot->primary, 1, &slot->secondary);
}

void record_write(const Gpu *gpu, Slot *slot, unsigned frame, bool returned) {
  begin_commands(slot->primary, VK_NULL_HANDLE);
  VkCommandBuffer commands = begin_inner(slot, VK_NULL_HANDLE);
  bool by_pass = option_is("write", "render-pass"), by_rendering = option_is("write", "dynamic-rendering");
  VkImageLayout layout =
      by_pass || by_rendering ? VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL : VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
  if (returned) put_barrier(commands, &slot->resource, acquire(gpu, layout));
  else if (slot->resource.image && !by_pass)
    transition(commands, slot->resource.image, VK_IMAGE_LAYOUT_UNDEFINED, layout);

  if (by_pass) {
    begin_pass(commands, &slot->target, color_of(frame), VK_SUBPASS_CONTENTS_INLINE);
    vkCmdEndRenderPass(commands);
    layout = GENERAL;
  } else if (by_rendering) write_by_rendering(commands, slot, frame);
  else write_by_transfer(commands, slot, frame);

  Barrier released = release(gpu, layout);
  put_barrier(commands, &slot->resource, mistake("no-release") ? without_transfer(released) : released);
  end_inner(slot);
  CHECK(vkEndCommandBuffer(slot->primary));
}

VkPipelineStageFlags read_wait_stage(void) {
  if (mistake("late-stage")) return VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
  if (!option_is("wait-stage", "exact")) return ALL_COMMANDS;
  return option_is("read", "sample") ? VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT : VK_PIPELINE_STAGE_TRANSFER_BIT;
}

static void copy_to_staging(VkCommandBuffer commands, const Slot *slot, VkImage image) {
  VkBufferImageCopy regions[2];
  uint32_t count = copy_regions(regions);
  VkBuffer staging = slot->staging.buffer;
  if (image) vkCmdCopyImageToBuffer(commands, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, staging, count, regions);
  else vkCmdCopyBuffer(commands, slot->resource.buffer, staging, 1, &(VkBufferCopy){0, 0, FRAME_BYTES});
  VkMemoryBarrier to_host = {TYPE(MEMORY_BARRIER), .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
                             .dstAccessMask = VK_ACCESS_HOST_READ_BIT};
  vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_host, 0, NULL, 0,
                       NULL);
}

static void sample(const Slot *slot) {
  bool secondary = option_is("commands", "secondary");
  begin_pass(slot->primary, &slot->sampling.target, (VkClearColorValue){0},
             secondary ? VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS : VK_SUBPASS_CONTENTS_INLINE);
  draw_sampling(begin_inner(slot, slot->sampling.target.pass), &slot->sampling, 3);
  end_inner(slot);
  vkCmdEndRenderPass(slot->primary);
}

void record_read(const Gpu *gpu, Slot *slot) {
  bool sampled = option_is("read", "sample");
  VkImageLayout layout = sampled ? VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL : VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
  Barrier acquired = acquire(gpu, layout);
  // A barrier that follows the stage of the wait would make all that comes after it wait too.
  acquired.after = mistake("late-stage") ? VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT : read_wait_stage();
  if (mistake("other-layout")) acquired.from = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
  if (mistake("undefined-layout")) acquired.from = VK_IMAGE_LAYOUT_UNDEFINED;

  begin_commands(slot->primary, VK_NULL_HANDLE);
  VkCommandBuffer commands = sampled ? slot->primary : begin_inner(slot, VK_NULL_HANDLE);
  put_barrier(commands, &slot->resource, mistake("no-acquire") ? without_transfer(acquired) : acquired);
  if (sampled) sample(slot);
  copy_to_staging(commands, slot, sampled ? slot->sampling.output.image : slot->resource.image);
  put_barrier(commands, &slot->resource, release(gpu, layout));
  if (!sampled) end_inner(slot);
  CHECK(vkEndCommandBuffer(slot->primary));
}

void check_frame(const Slot *slot, unsigned frame) {
  if (option_is("check", "no")) return;
  const uint32_t *words = (const uint32_t *)slot->staging.bytes;
  uint32_t count = frame_bytes() / 4, step = writes_one_color() ? 0 : 1;
  for (uint32_t index = 0; index < count; index++)
    if (words[index] != word_at(frame, index * step))
      stop(1, "wrong bytes: frame %u has %08x at %u, not %08x", frame, words[index], index * 4,
           word_at(frame, index * step));
}
