// The instances and devices of the process, each with the functions of whatever lies below the layer.
#pragma once
#include "generated/calls.h"
#include <stdbool.h>

// What the loader puts at the start of every dispatchable object, and a place in a list.
typedef struct Owner {
  struct Owner *next;
  _Atomic(void *) key;
} Owner;

typedef struct {
  Owner owner;
  VkInstance handle;
  PFN_vkGetInstanceProcAddr get_address;
  PFN_vkDestroyInstance destroy;
  // These are NULL unless its version or extensions have them.
  PFN_vkGetPhysicalDeviceProperties2 get_properties;
  PFN_vkGetPhysicalDeviceFormatProperties2 get_format_properties;
  PFN_vkGetPhysicalDeviceImageFormatProperties2 get_image_properties;
  PFN_vkGetPhysicalDeviceExternalBufferProperties get_buffer_properties;
  PFN_vkGetPhysicalDeviceExternalSemaphoreProperties get_semaphore_properties;
  PFN_vkGetPhysicalDeviceExternalFenceProperties get_fence_properties;
  PFN_vkGetPhysicalDeviceMemoryProperties get_memory_properties;
  PFN_vkGetPhysicalDeviceQueueFamilyProperties get_queue_families;
  PFN_vkEnumerateDeviceExtensionProperties get_extensions;
} Instance;

typedef struct {
  Owner owner;
  VkDevice handle;
  VkPhysicalDevice physical;
  Instance *instance;
  PFN_vkGetDeviceProcAddr get_address;
  // vkfarm has been told of it.
  bool described;
  DEVICE_COMMANDS
} Device;

typedef struct {
  const char *name;
  size_t slot;
  // NULL for a command that the layer only calls.
  PFN_vkVoidFunction own;
} DeviceCommand;

extern const DeviceCommand device_commands[];

// From vk.xml: 1 unless it is multi-planar, and COLOR, DEPTH or STENCIL.
uint32_t format_plane_count(VkFormat format);
VkImageAspectFlags first_aspect(VkFormat format);

// For a device, or a queue or command buffer of it.
Device *find_device(const void *object);
// The structure of this type in a pNext chain.
const void *find_structure(const void *chain, VkStructureType type);
