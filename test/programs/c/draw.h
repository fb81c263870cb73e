// Render passes, and a pipeline that copies a sampled image to a private one.
#pragma once
#include "gpu.h"

typedef struct {
  VkImageView view;
  VkRenderPass pass;
  VkFramebuffer framebuffer;
} Target;

typedef struct {
  VkImage image;
  VkDeviceMemory memory;
} PrivateImage;

typedef struct {
  PrivateImage output;
  // It leaves the output in TRANSFER_SRC_OPTIMAL.
  Target target;
  VkImageView input;
  VkSampler sampler;
  VkDescriptorSetLayout set_layout;
  VkDescriptorPool pool;
  VkDescriptorSet set;
  VkPipelineLayout layout;
  VkPipeline pipeline;
} Sampling;

PrivateImage create_private_image(const Gpu *gpu);
void destroy_private_image(const Gpu *gpu, PrivateImage *image);
// Its render pass clears the image, and leaves it in `final_layout`.
Target create_target(const Gpu *gpu, VkImage image, VkImageLayout final_layout);
void begin_pass(VkCommandBuffer commands, const Target *target, VkClearColorValue color, VkSubpassContents contents);
void destroy_target(const Gpu *gpu, Target *target);

// The input must be in SHADER_READ_ONLY_OPTIMAL when it is drawn.
Sampling create_sampling(const Gpu *gpu, VkImage input);
// Three vertices cover the target.
void draw_sampling(VkCommandBuffer commands, const Sampling *sampling, uint32_t vertices);
void destroy_sampling(const Gpu *gpu, Sampling *sampling);
