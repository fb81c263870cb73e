// What every part of the driver uses. A Vulkan handle is the address of its object, or a number if it needs no state.
#pragma once
#include "generated/vulkan.h"

#include "common/wire.h"
#include "driver/generated/commands.h"
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define OBJECT(Type, handle) ((Type *)(uintptr_t)(handle))
#define HANDLE(object) ((uint64_t)(uintptr_t)(object))
#define TYPE(name) VK_STRUCTURE_TYPE_##name
#define EACH_IN_CHAIN(each, chain) for (VkBaseOutStructure *each = (void *)(chain); each; each = each->pNext)

// The loader looks for this in the first word of a dispatchable object, and then keeps its own pointer there.
#define LOADER_MAGIC 0x01CDC0DE
#define MILLISECOND 1000000ull

typedef struct VkInstance_T Instance;
typedef struct VkPhysicalDevice_T Gpu;
typedef struct VkDevice_T Device;
typedef struct VkQueue_T Queue;

struct VkPhysicalDevice_T {
  uintptr_t loader;
  uint32_t index;
  // Its part of the Welcome.
  Reader message;
  VkPhysicalDeviceProperties properties;
  VkPhysicalDeviceMemoryProperties memory;
  _Atomic uint64_t heap_usage[VK_MAX_MEMORY_HEAPS];
};

struct VkDevice_T {
  uintptr_t loader;
  Gpu *gpu;
  // The names of the enabled extensions, with a space before and after each.
  Writer extensions;
  Queue **queues;
  uint32_t queue_count;
  // The connection that it was made on.
  uint32_t process;
  _Atomic bool lost;
  bool is_inherited;
  Device *next;
};

// Whether a fault has struck it, vkfarm has gone, or it was inherited through fork.
bool is_lost(Device *device);
static inline VkResult device_status(Device *device) { return is_lost(device) ? VK_ERROR_DEVICE_LOST : VK_SUCCESS; }
// The memory types that a handle type can be imported as.
uint32_t importable_types(const Gpu *gpu, uint32_t handle_type);

// The first structure of this type in a pNext chain, or NULL.
void *find_structure(const void *chain, VkStructureType type);
// Vulkan's two-call enumeration. The items are `size` bytes each.
VkResult enumerate(const void *items, uint32_t total, size_t size, uint32_t *count, void *output);
// The same, for outputs whose sType and pNext come before each item.
VkResult enumerate_extensible(const void *items, uint32_t total, size_t size, uint32_t *count, void *output);
// Of the messages in a repeated Extension field.
VkResult enumerate_extensions(Reader message, uint32_t field, uint32_t *count, VkExtensionProperties *output);
bool lists_extension(Reader message, uint32_t field, const char *name);

// CLOCK_MONOTONIC, in nanoseconds.
uint64_t now(void);
uint64_t deadline_after(uint64_t timeout);
void sleep_for(uint64_t nanoseconds);
// The thread takes none of the program's signals.
bool start_thread(pthread_t *thread, void *(*run)(void *), void *argument);

uint64_t new_handle(void);
void forget_private_data(uint64_t handle);
// Frees an object whose address was its handle.
void free_object(void *object);
