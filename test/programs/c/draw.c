#include "draw.h"
// glslang writes these.
#include "copy.frag.h"
#include "cover.vert.h"

PrivateImage create_private_image(const Gpu *gpu) {
  VkImageCreateInfo info = {TYPE(IMAGE_CREATE_INFO),
                            .imageType = VK_IMAGE_TYPE_2D,
                            .format = RGBA,
                            .extent = {WIDTH, HEIGHT, 1},
                            .mipLevels = 1,
                            .arrayLayers = 1,
                            .samples = VK_SAMPLE_COUNT_1_BIT,
                            .usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT |
                                     VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT};
  PrivateImage made;
  CHECK(vkCreateImage(gpu->device, &info, NULL, &made.image));
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(gpu->device, made.image, &needs);
  made.memory = allocate(gpu, needs, 0);
  CHECK(vkBindImageMemory(gpu->device, made.image, made.memory, 0));
  return made;
}

void destroy_private_image(const Gpu *gpu, PrivateImage *image) {
  vkDestroyImage(gpu->device, image->image, NULL);
  vkFreeMemory(gpu->device, image->memory, NULL);
}

static VkImageView create_view(const Gpu *gpu, VkImage image) {
  VkImageViewCreateInfo info = {TYPE(IMAGE_VIEW_CREATE_INFO), .image = image, .viewType = VK_IMAGE_VIEW_TYPE_2D,
                                .format = RGBA, .subresourceRange = WHOLE_IMAGE};
  VkImageView view;
  CHECK(vkCreateImageView(gpu->device, &info, NULL, &view));
  return view;
}

Target create_target(const Gpu *gpu, VkImage image, VkImageLayout final_layout) {
  Target target = {.view = create_view(gpu, image)};
  VkAttachmentDescription attachment = {.format = RGBA,
                                        .samples = VK_SAMPLE_COUNT_1_BIT,
                                        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                        .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                        .finalLayout = final_layout};
  VkAttachmentReference color = {0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
  VkSubpassDescription subpass = {.colorAttachmentCount = 1, .pColorAttachments = &color};
  VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, output = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
  VkAccessFlags write = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
  VkSubpassDependency dependencies[] = {
      {VK_SUBPASS_EXTERNAL, 0, all, output, VK_ACCESS_MEMORY_WRITE_BIT, write, 0},
      {0, VK_SUBPASS_EXTERNAL, output, all, write, VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT, 0}};
  VkRenderPassCreateInfo pass = {
      TYPE(RENDER_PASS_CREATE_INFO), .attachmentCount = 1, .pAttachments = &attachment,  .subpassCount = 1,
      .pSubpasses = &subpass,        .dependencyCount = 2, .pDependencies = dependencies};
  CHECK(vkCreateRenderPass(gpu->device, &pass, NULL, &target.pass));
  VkFramebufferCreateInfo info = {TYPE(FRAMEBUFFER_CREATE_INFO),
                                  .renderPass = target.pass,
                                  .attachmentCount = 1,
                                  .pAttachments = &target.view,
                                  .width = WIDTH,
                                  .height = HEIGHT,
                                  .layers = 1};
  CHECK(vkCreateFramebuffer(gpu->device, &info, NULL, &target.framebuffer));
  return target;
}

void begin_pass(VkCommandBuffer commands, const Target *target, VkClearColorValue color, VkSubpassContents contents) {
  VkRenderPassBeginInfo info = {
      TYPE(RENDER_PASS_BEGIN_INFO), .renderPass = target->pass, .framebuffer = target->framebuffer,
      .renderArea = WHOLE_AREA,     .clearValueCount = 1,       .pClearValues = &(VkClearValue){.color = color}};
  vkCmdBeginRenderPass(commands, &info, contents);
}

void destroy_target(const Gpu *gpu, Target *target) {
  vkDestroyFramebuffer(gpu->device, target->framebuffer, NULL);
  vkDestroyRenderPass(gpu->device, target->pass, NULL);
  vkDestroyImageView(gpu->device, target->view, NULL);
}

static void create_set(const Gpu *gpu, Sampling *sampling) {
  VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
  CHECK(vkCreateSampler(gpu->device, &(VkSamplerCreateInfo){TYPE(SAMPLER_CREATE_INFO)}, NULL, &sampling->sampler));
  VkDescriptorSetLayoutBinding binding = {0, type, 1, VK_SHADER_STAGE_FRAGMENT_BIT, NULL};
  VkDescriptorSetLayoutCreateInfo layout = {TYPE(DESCRIPTOR_SET_LAYOUT_CREATE_INFO), .bindingCount = 1,
                                            .pBindings = &binding};
  CHECK(vkCreateDescriptorSetLayout(gpu->device, &layout, NULL, &sampling->set_layout));
  VkDescriptorPoolCreateInfo pool = {TYPE(DESCRIPTOR_POOL_CREATE_INFO), .maxSets = 1, .poolSizeCount = 1,
                                     .pPoolSizes = &(VkDescriptorPoolSize){type, 1}};
  CHECK(vkCreateDescriptorPool(gpu->device, &pool, NULL, &sampling->pool));
  VkDescriptorSetAllocateInfo set = {TYPE(DESCRIPTOR_SET_ALLOCATE_INFO), .descriptorPool = sampling->pool,
                                     .descriptorSetCount = 1, .pSetLayouts = &sampling->set_layout};
  CHECK(vkAllocateDescriptorSets(gpu->device, &set, &sampling->set));
  VkDescriptorImageInfo image = {sampling->sampler, sampling->input, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
  VkWriteDescriptorSet write = {TYPE(WRITE_DESCRIPTOR_SET), .dstSet = sampling->set, .descriptorCount = 1,
                                .descriptorType = type, .pImageInfo = &image};
  vkUpdateDescriptorSets(gpu->device, 1, &write, 0, NULL);
}

static VkPipelineShaderStageCreateInfo create_stage(const Gpu *gpu, VkShaderStageFlagBits stage, const uint32_t *code,
                                                    size_t size) {
  VkPipelineShaderStageCreateInfo made = {TYPE(PIPELINE_SHADER_STAGE_CREATE_INFO), .stage = stage, .pName = "main"};
  VkShaderModuleCreateInfo info = {TYPE(SHADER_MODULE_CREATE_INFO), .codeSize = size, .pCode = code};
  CHECK(vkCreateShaderModule(gpu->device, &info, NULL, &made.module));
  return made;
}

static void create_pipeline(const Gpu *gpu, Sampling *sampling) {
  VkPipelineLayoutCreateInfo layout = {TYPE(PIPELINE_LAYOUT_CREATE_INFO), .setLayoutCount = 1,
                                       .pSetLayouts = &sampling->set_layout};
  CHECK(vkCreatePipelineLayout(gpu->device, &layout, NULL, &sampling->layout));
  VkPipelineShaderStageCreateInfo stages[] = {
      create_stage(gpu, VK_SHADER_STAGE_VERTEX_BIT, cover_vert, sizeof cover_vert),
      create_stage(gpu, VK_SHADER_STAGE_FRAGMENT_BIT, copy_frag, sizeof copy_frag)};
  VkPipelineVertexInputStateCreateInfo input = {TYPE(PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO)};
  VkPipelineInputAssemblyStateCreateInfo assembly = {TYPE(PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO),
                                                     .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST};
  VkPipelineViewportStateCreateInfo viewport = {TYPE(PIPELINE_VIEWPORT_STATE_CREATE_INFO), .viewportCount = 1,
                                                .pViewports = &(VkViewport){0, 0, WIDTH, HEIGHT, 0, 1},
                                                .scissorCount = 1, .pScissors = &WHOLE_AREA};
  VkPipelineRasterizationStateCreateInfo raster = {TYPE(PIPELINE_RASTERIZATION_STATE_CREATE_INFO), .lineWidth = 1};
  VkPipelineMultisampleStateCreateInfo samples = {TYPE(PIPELINE_MULTISAMPLE_STATE_CREATE_INFO),
                                                  .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
  VkPipelineColorBlendAttachmentState unblended = {.colorWriteMask = 0xf};
  VkPipelineColorBlendStateCreateInfo blend = {TYPE(PIPELINE_COLOR_BLEND_STATE_CREATE_INFO), .attachmentCount = 1,
                                               .pAttachments = &unblended};
  VkGraphicsPipelineCreateInfo info = {TYPE(GRAPHICS_PIPELINE_CREATE_INFO),
                                       .stageCount = 2,
                                       .pStages = stages,
                                       .pVertexInputState = &input,
                                       .pInputAssemblyState = &assembly,
                                       .pViewportState = &viewport,
                                       .pRasterizationState = &raster,
                                       .pMultisampleState = &samples,
                                       .pColorBlendState = &blend,
                                       .layout = sampling->layout,
                                       .renderPass = sampling->target.pass};
  CHECK(vkCreateGraphicsPipelines(gpu->device, VK_NULL_HANDLE, 1, &info, NULL, &sampling->pipeline));
  for (int index = 0; index < 2; index++) vkDestroyShaderModule(gpu->device, stages[index].module, NULL);
}

Sampling create_sampling(const Gpu *gpu, VkImage input) {
  Sampling sampling = {.output = create_private_image(gpu), .input = create_view(gpu, input)};
  sampling.target = create_target(gpu, sampling.output.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
  create_set(gpu, &sampling);
  create_pipeline(gpu, &sampling);
  return sampling;
}

void draw_sampling(VkCommandBuffer commands, const Sampling *sampling, uint32_t vertices) {
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, sampling->pipeline);
  vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, sampling->layout, 0, 1, &sampling->set, 0, NULL);
  vkCmdDraw(commands, vertices, 1, 0, 0);
}

void destroy_sampling(const Gpu *gpu, Sampling *sampling) {
  vkDestroyPipeline(gpu->device, sampling->pipeline, NULL);
  vkDestroyPipelineLayout(gpu->device, sampling->layout, NULL);
  vkDestroyDescriptorPool(gpu->device, sampling->pool, NULL);
  vkDestroyDescriptorSetLayout(gpu->device, sampling->set_layout, NULL);
  vkDestroySampler(gpu->device, sampling->sampler, NULL);
  vkDestroyImageView(gpu->device, sampling->input, NULL);
  destroy_target(gpu, &sampling->target);
  destroy_private_image(gpu, &sampling->output);
}
