// One logical device with one queue, and the calls that every program makes on it.
#pragma once
#include "process.h"
#include <vulkan/vulkan.h>

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name
#define CHECK(call) check_result(call, #call)
#define EXTENSION(gpu, name) ((PFN_##name)vkGetDeviceProcAddr((gpu)->device, #name))
#define NAME(gpu, type, object, name) name_object(gpu, VK_OBJECT_TYPE_##type, (uint64_t)(object), name)

// The rows of an RGBA image are a multiple of 64 bytes, and not of 256, so drivers differ in their pitch.
enum { WIDTH = 208, HEIGHT = 64, FRAME_BYTES = WIDTH * HEIGHT * 4 };
#define RGBA VK_FORMAT_R8G8B8A8_UNORM
#define NV12 VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
#define WHOLE_IMAGE ((VkImageSubresourceRange){VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1})
#define WHOLE_AREA ((VkRect2D){{0, 0}, {WIDTH, HEIGHT}})

typedef struct {
  VkInstance instance;
  VkPhysicalDevice physical;
  VkDevice device;
  uint32_t family;
  VkQueue queue;
  VkCommandPool pool;
} Gpu;

typedef struct {
  VkBuffer buffer;
  VkDeviceMemory memory;
  uint8_t *bytes;
} Staging;

typedef struct {
  VkSemaphore wait, signal;
  VkPipelineStageFlags wait_stage;
  // Of a timeline semaphore; otherwise 0.
  uint64_t value;
  VkFence fence;
} Submission;

void check_result(VkResult result, const char *call);
// Names the thread, and reads the options ROLE-gpu and ROLE-icd. The list of extensions ends in NULL.
Gpu open_gpu(const char *role, const char *const *extensions);
void close_gpu(Gpu *gpu);
void name_object(const Gpu *gpu, VkObjectType type, uint64_t object, const char *name);
uint32_t memory_type(const Gpu *gpu, uint32_t allowed, VkMemoryPropertyFlags flags);
VkDeviceMemory allocate(const Gpu *gpu, VkMemoryRequirements needs, VkMemoryPropertyFlags flags);
Staging create_staging(const Gpu *gpu);
void destroy_staging(const Gpu *gpu, Staging *staging);

VkCommandBuffer allocate_commands(const Gpu *gpu, VkCommandBufferLevel level);
// A secondary command buffer continues `pass`, if there is one.
void begin_commands(VkCommandBuffer commands, VkRenderPass pass);
VkFence create_fence(const Gpu *gpu, const void *next);
// By vkQueueSubmit2 with the option submit=2.
void submit(const Gpu *gpu, VkCommandBuffer commands, Submission submission);
void wait_and_reset(const Gpu *gpu, VkFence fence);
