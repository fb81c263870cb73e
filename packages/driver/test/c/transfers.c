// These print what commands leave in memory, so that two drivers can be compared.
#include "test.h"

static uint32_t random_below(uint32_t limit) { return (uint32_t)random() % limit; }

static void print_download(const char *label, int format, size_t size) {
  finish();
  uint64_t hash = 0;
  for (size_t i = 0; i < size; i++) hash = hash * 1000003 + download.bytes[i];
  printf("%s %d %llx\n", label, format, (unsigned long long)hash);
  memset(download.bytes, 0, size);
}

static void fill_upload(void) {
  for (size_t i = 0; i < STAGING_SIZE; i++) upload.bytes[i] = (uint8_t)(random() % 0x3f);
}

typedef struct {
  VkFormat format;
  VkImageAspectFlags aspect;
  uint32_t block;
} Subject;

static VkBufferImageCopy whole_level(const VkImageCreateInfo *info, VkImageAspectFlags aspect, uint32_t level) {
  VkExtent3D extent = info->extent;
  return (VkBufferImageCopy){
      level * STAGING_SIZE / 4, .imageSubresource = {aspect, level, 0, info->arrayLayers},
      .imageExtent = {extent.width >> level, extent.height >> level, extent.depth > 1 ? extent.depth >> level : 1}};
}

static VkBufferImageCopy random_part(const VkImageCreateInfo *info, Subject subject) {
  VkBufferImageCopy part = whole_level(info, subject.aspect, random_below(info->mipLevels));
  uint32_t block = subject.block, columns = part.imageExtent.width / block, rows = part.imageExtent.height / block;
  uint32_t x = random_below(columns), y = random_below(rows), z = random_below(part.imageExtent.depth);
  part.imageOffset = (VkOffset3D){(int32_t)(x * block), (int32_t)(y * block), (int32_t)z};
  part.imageExtent = (VkExtent3D){(1 + random_below(columns - x)) * block, (1 + random_below(rows - y)) * block,
                                  1 + random_below(part.imageExtent.depth - z)};
  part.imageSubresource.baseArrayLayer = random_below(info->arrayLayers);
  part.imageSubresource.layerCount = 1 + random_below(info->arrayLayers - part.imageSubresource.baseArrayLayer);
  part.bufferOffset = 48 * random_below(20);
  part.bufferRowLength = random_below(2) * (part.imageExtent.width + block * random_below(5));
  part.bufferImageHeight = random_below(2) * (part.imageExtent.height + block * random_below(5));
  return part;
}

static void copy_at_random(Subject subject, bool is_3d) {
  VkImageCreateInfo info = image_info(subject.format, 44, 28);
  info.mipLevels = 3;
  info.imageType = is_3d ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D;
  *(is_3d ? &info.extent.depth : &info.arrayLayers) = 5;
  VkImage first = create_image(info), second = create_image(info);
  for (uint32_t level = 0; level < info.mipLevels; level++) {
    VkBufferImageCopy all = whole_level(&info, subject.aspect, level);
    vkCmdCopyBufferToImage(commands, upload.buffer, first, GENERAL, 1, &all);
    all.bufferOffset += 480;
    vkCmdCopyBufferToImage(commands, upload.buffer, second, GENERAL, 1, &all);
  }
  for (int round = 0; round < 12; round++) {
    VkBufferImageCopy in = random_part(&info, subject), moved = random_part(&info, subject);
    barrier();
    vkCmdCopyBufferToImage(commands, upload.buffer, first, GENERAL, 1, &in);
    barrier();
    VkImageCopy2 across = {TYPE(IMAGE_COPY_2),     NULL, moved.imageSubresource, moved.imageOffset,
                           moved.imageSubresource, {0},  moved.imageExtent};
    across.dstSubresource.mipLevel = across.dstSubresource.baseArrayLayer = 0;
    vkCmdCopyImage2(commands,
                    &(VkCopyImageInfo2){TYPE(COPY_IMAGE_INFO_2), NULL, first, GENERAL, second, GENERAL, 1, &across});
  }
  barrier();
  for (uint32_t level = 0; level < info.mipLevels; level++) {
    VkBufferImageCopy all = whole_level(&info, subject.aspect, level);
    vkCmdCopyImageToBuffer(commands, second, GENERAL, download.buffer, 1, &all);
  }
  print_download("levels", subject.format, STAGING_SIZE);
  VkBufferImageCopy out = random_part(&info, subject);
  vkCmdCopyImageToBuffer(commands, first, GENERAL, download.buffer, 1, &out);
  print_download("part", subject.format, STAGING_SIZE);
}

// Takes a seed, and any second argument if the GPU has D24_UNORM_S8_UINT.
CASE(random_copies) {
  static const Subject subjects[] = {{VK_FORMAT_R8_UNORM, COLOR, 1},
                                     {RGBA, COLOR, 1},
                                     {VK_FORMAT_R32G32B32A32_UINT, COLOR, 1},
                                     {VK_FORMAT_BC1_RGB_UNORM_BLOCK, COLOR, 4},
                                     {VK_FORMAT_BC7_UNORM_BLOCK, COLOR, 4},
                                     {VK_FORMAT_D16_UNORM, VK_IMAGE_ASPECT_DEPTH_BIT, 1},
                                     {VK_FORMAT_D32_SFLOAT_S8_UINT, VK_IMAGE_ASPECT_DEPTH_BIT, 1},
                                     {VK_FORMAT_D32_SFLOAT_S8_UINT, VK_IMAGE_ASPECT_STENCIL_BIT, 1},
                                     {VK_FORMAT_D24_UNORM_S8_UINT, VK_IMAGE_ASPECT_STENCIL_BIT, 1}};
  srandom((unsigned)atoi(arguments[0]));
  fill_upload();
  for (const Subject *each = subjects; each < subjects + COUNT(subjects); each++) {
    if (each->format == VK_FORMAT_D24_UNORM_S8_UINT && !arguments[1]) continue;
    copy_at_random(*each, false);
    if (each->aspect == COLOR && each->block == 1) copy_at_random(*each, true);
  }
}

static void read_image(VkImage image, VkImageAspectFlags aspect, uint32_t width, uint32_t height) {
  barrier();
  VkBufferImageCopy all = {.imageSubresource = {aspect, 0, 0, 1}, .imageExtent = {width, height, 1}};
  vkCmdCopyImageToBuffer(commands, image, GENERAL, download.buffer, 1, &all);
}

// Takes formats by number, each followed by i if it holds integers.
CASE(clears) {
  for (char **each = arguments; *each; each++) {
    VkImage image = create_image(image_info(atoi(*each), 5, 3));
    VkClearColorValue color = {.float32 = {0.2f, 0.4f, 0.8f, 1}};
    if (strchr(*each, 'i')) color = (VkClearColorValue){.uint32 = {3, 100, 17, 1}};
    vkCmdClearColorImage(commands, image, GENERAL, &color, 1, &(VkImageSubresourceRange){COLOR, 0, ~0u, 0, ~0u});
    read_image(image, COLOR, 5, 3);
    print_download("clear", atoi(*each), 512);
  }
}

CASE(blits) {
  fill_upload();
  VkImage source = create_image(image_info(RGBA, 16, 8));
  vkCmdCopyBufferToImage(commands, upload.buffer, source, GENERAL, 1,
                         &(VkBufferImageCopy){.imageSubresource = {COLOR, 0, 0, 1}, .imageExtent = {16, 8, 1}});
  static const VkFormat formats[] = {RGBA, VK_FORMAT_B8G8R8A8_UNORM, VK_FORMAT_R16G16_UNORM};
  static const VkOffset3D targets[][2] = {{{3, 2, 0}, {19, 10, 1}}, {{0, 0, 0}, {32, 16, 1}}, {{16, 8, 0}, {0, 0, 1}}};
  for (size_t i = 0; i < COUNT(formats) * COUNT(targets); i++) {
    VkImage target = create_image(image_info(formats[i / COUNT(targets)], 32, 16));
    const VkOffset3D *corners = targets[i % COUNT(targets)];
    vkCmdClearColorImage(commands, target, GENERAL, &(VkClearColorValue){0}, 1,
                         &(VkImageSubresourceRange){COLOR, 0, 1, 0, 1});
    barrier();
    VkImageBlit blit = {{COLOR, 0, 0, 1}, {{0}, {16, 8, 1}}, {COLOR, 0, 0, 1}, {corners[0], corners[1]}};
    vkCmdBlitImage(commands, source, GENERAL, target, GENERAL, 1, &blit, VK_FILTER_NEAREST);
    read_image(target, COLOR, 32, 16);
    print_download("blit", formats[i / COUNT(targets)], 2048);
  }
}

static VkImageView create_attachment(VkFormat format, VkImageAspectFlags aspect, uint32_t samples, VkImage *image) {
  VkImageCreateInfo info = image_info(format, 32, 16);
  info.samples = samples;
  info.usage |= aspect == COLOR ? VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
  VkImageViewCreateInfo view_info = {TYPE(IMAGE_VIEW_CREATE_INFO), .image = *image = create_image(info),
                                     VK_IMAGE_VIEW_TYPE_2D, format, .subresourceRange = {aspect, 0, 1, 0, 1}};
  VkImageView view;
  CHECK(vkCreateImageView(device, &view_info, NULL, &view));
  return view;
}

CASE(attachments) {
  enum { BOTH = VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT, DEPTH = VK_FORMAT_D32_SFLOAT_S8_UINT };
  VkImage samples, color, depth;
  VkImageView views[] = {create_attachment(RGBA, COLOR, 4, &samples), create_attachment(RGBA, COLOR, 1, &color),
                         create_attachment(DEPTH, BOTH, 1, &depth)};
  VkRect2D area = {{0, 0}, {32, 16}};
  VkClearRect part = {{{3, 5}, {7, 4}}, 0, 1};
  VkRenderingAttachmentInfo resolved = {TYPE(RENDERING_ATTACHMENT_INFO),
                                        NULL,
                                        views[0],
                                        GENERAL,
                                        VK_RESOLVE_MODE_AVERAGE_BIT,
                                        views[1],
                                        GENERAL,
                                        VK_ATTACHMENT_LOAD_OP_CLEAR,
                                        .clearValue = {.color = {{1, 0, 1, 1}}}};
  vkCmdBeginRendering(commands, &(VkRenderingInfo){TYPE(RENDERING_INFO), .renderArea = area, 1, 0, 1, &resolved});
  vkCmdClearAttachments(commands, 1, &(VkClearAttachment){COLOR, 0, {.color = {{0, 1, 0, 1}}}}, 1, &part);
  vkCmdEndRendering(commands);
  read_image(color, COLOR, 32, 16);
  print_download("resolved", RGBA, 2048);

  VkAttachmentDescription description = {
      0, DEPTH, 1, VK_ATTACHMENT_LOAD_OP_CLEAR, 0, VK_ATTACHMENT_LOAD_OP_CLEAR, 0, GENERAL, GENERAL};
  VkSubpassDescription subpass = {.pDepthStencilAttachment = &(VkAttachmentReference){0, GENERAL}};
  VkRenderPass pass;
  VkFramebuffer framebuffer;
  VkCommandBuffer secondary;
  CHECK(vkCreateRenderPass(
      device, &(VkRenderPassCreateInfo){TYPE(RENDER_PASS_CREATE_INFO), .attachmentCount = 1, &description, 1, &subpass},
      NULL, &pass));
  CHECK(vkCreateFramebuffer(
      device, &(VkFramebufferCreateInfo){TYPE(FRAMEBUFFER_CREATE_INFO), .renderPass = pass, 1, &views[2], 32, 16, 1},
      NULL, &framebuffer));
  CHECK(vkAllocateCommandBuffers(device,
                                 &(VkCommandBufferAllocateInfo){TYPE(COMMAND_BUFFER_ALLOCATE_INFO), NULL, pool,
                                                                VK_COMMAND_BUFFER_LEVEL_SECONDARY, 1},
                                 &secondary));
  VkCommandBufferInheritanceInfo inherited = {TYPE(COMMAND_BUFFER_INHERITANCE_INFO), .renderPass = pass};
  CHECK(vkBeginCommandBuffer(secondary, &(VkCommandBufferBeginInfo){TYPE(COMMAND_BUFFER_BEGIN_INFO), NULL,
                                                                    VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT,
                                                                    &inherited}));
  vkCmdClearAttachments(secondary, 1, &(VkClearAttachment){VK_IMAGE_ASPECT_STENCIL_BIT, 0, {.depthStencil = {0, 9}}}, 1,
                        &part);
  CHECK(vkEndCommandBuffer(secondary));
  VkRenderPassBeginInfo begin = {
      TYPE(RENDER_PASS_BEGIN_INFO), NULL, pass, framebuffer, area, 1, &(VkClearValue){.depthStencil = {0.25f, 77}}};
  vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
  vkCmdExecuteCommands(commands, 1, &secondary);
  vkCmdEndRenderPass(commands);
  read_image(depth, VK_IMAGE_ASPECT_DEPTH_BIT, 32, 16);
  print_download("depth", DEPTH, 2048);
  read_image(depth, VK_IMAGE_ASPECT_STENCIL_BIT, 32, 16);
  print_download("stencil", DEPTH, 512);
  vkDestroyFramebuffer(device, framebuffer, NULL);
  vkDestroyRenderPass(device, pass, NULL);
  for (size_t i = 0; i < COUNT(views); i++) vkDestroyImageView(device, views[i], NULL);
}

CASE(buffers) {
  fill_upload();
  vkCmdFillBuffer(commands, download.buffer, 64, VK_WHOLE_SIZE, 0x01020304);
  barrier();
  vkCmdUpdateBuffer(commands, download.buffer, 128, 12, "twelve bytes");
  vkCmdCopyBuffer(commands, upload.buffer, download.buffer, 1, &(VkBufferCopy){7, 1001, 333});
  print_download("buffers", 0, STAGING_SIZE);
}
