// One device with every extension of its GPU, and short forms of the calls that the cases make on it.
#pragma once
#include "generated/vulkan.h"

#include "driver/generated/commands.h"
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name
#define COUNT(array) (sizeof(array) / sizeof *(array))
#define EXTENSION(name) ((PFN_##name)vkGetDeviceProcAddr(device, #name))
#define EXPECT(actual, expected) expect_equal((int64_t)(actual), (int64_t)(expected), #actual, __FILE__, __LINE__)
#define CHECK(call) EXPECT(call, VK_SUCCESS)
// Defines a case, which the program's first argument names.
#define CASE(name)                                                                                                     \
  static void name(void);                                                                                              \
  __attribute__((constructor)) static void add_##name(void) { add_case(#name, name); }                                 \
  static void name(void)

#define SECOND 1000000000ull
#define RGBA VK_FORMAT_R8G8B8A8_UNORM
#define GENERAL VK_IMAGE_LAYOUT_GENERAL
#define COLOR VK_IMAGE_ASPECT_COLOR_BIT
#define TRANSFERS (VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT)
enum { STAGING_SIZE = 1 << 20 };

typedef struct {
  VkBuffer buffer;
  VkDeviceMemory memory;
  uint8_t *bytes;
} Staging;

extern VkInstance instance;
extern VkPhysicalDevice gpu;
extern VkDevice device;
extern VkQueue queue;
extern VkCommandPool pool;
// It is recording, except within `submit`.
extern VkCommandBuffer commands;
extern Staging upload, download;
// Those after the case's name.
extern char **arguments;

void add_case(const char *name, void (*run)(void));
void expect_equal(int64_t actual, int64_t expected, const char *text, const char *file, int line);
void open_gpu(void);
// The first of the types that the host can map, or else the first.
uint32_t memory_type(uint32_t allowed);
VkResult try_allocate(uint64_t size, const void *next, VkDeviceMemory *output);
uint8_t *map(VkDeviceMemory memory);
VkBuffer create_buffer(uint64_t size, VkBufferCreateFlags flags);
VkImageCreateInfo image_info(VkFormat format, uint32_t width, uint32_t height);
// Bound, and destroyed at the end. Neither driver that runs the cases minds its layout.
VkImage create_image(VkImageCreateInfo info);
void barrier(void);
// Ends `commands`, submits it with a wait and a signal that may be null, and begins a new one.
VkResult submit(VkSemaphore wait, VkSemaphore signal, uint64_t value, VkFence fence);
// Submits, and waits.
void finish(void);
