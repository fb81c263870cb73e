// Buffers, images and image views.
#pragma once
#include "format.h"
#include "memory.h"
#include "server.h"

enum { MAX_MEMORY_PLANES = 4 };
// Larger sizes do not survive as JavaScript's numbers, and no heap has them.
#define MAX_RESOURCE_SIZE (1ull << 50)

typedef struct {
  VkMemoryRequirements memory;
  bool requires_dedicated;
} Requirements;

typedef struct {
  Requirements requirements;
  uint64_t size;
  // A sparse resource is bound to memory of its own, whose pages vkQueueBindSparse replaces.
  Binding binding;
} Buffer;

typedef struct {
  Requirements requirements;
  Format format;
  VkImageType type;
  VkExtent3D extent;
  uint32_t levels, layers;
  bool is_disjoint;
  uint64_t modifier;
  uint32_t tiling_key;
  VkSubresourceLayout planes[MAX_MEMORY_PLANES];
  // Unless it is disjoint, only the first is used.
  Binding bindings[MAX_MEMORY_PLANES];
} Image;

typedef struct {
  const Image *image;
  TexelLayout texel;
  // Its counts are not VK_REMAINING_*.
  VkImageSubresourceRange range;
} ImageView;

// Put the create info's fields next.
Call begin_resource_call(Device *device, uint32_t kind);
VkResult ask_requirements(Call *call, Requirements *output);
void write_requirements(Requirements requirements, VkMemoryRequirements2 *output);
// Gives VkBindMemoryStatus its result.
void report_bound(const void *bind_info);

// One plane of one mip level, at its first layer.
typedef struct {
  Binding start;
  // In blocks.
  VkExtent3D extent;
  uint64_t row_pitch, depth_pitch, array_pitch;
  uint32_t block_size;
} Level;

uint32_t plane_of(VkImageAspectFlags aspect);
// The level is empty if the image lacks it.
Level find_level(const Image *image, VkImageAspectFlags aspect, uint32_t level);
// How many of `total` a base and a count reach. The count may be VK_REMAINING_*.
static inline uint32_t count_within(uint32_t total, uint32_t base, uint32_t count) {
  return base < total ? MIN(count, total - base) : 0;
}
static inline uint32_t divide_up(uint32_t value, uint32_t divisor) { return value / divisor + (value % divisor != 0); }

// Of swapchain.c.
const Image *swapchain_image(VkSwapchainKHR swapchain, uint32_t index);
