// A buffer or image in shared memory. The options `resource`, `memory`, `slots` and `suballocate` choose which.
#pragma once
#include "gpu.h"

enum { MAX_MODIFIERS = 32 };

typedef struct {
  uint32_t count;
  uint64_t modifiers[MAX_MODIFIERS];
  uint32_t planes[MAX_MODIFIERS];
} Modifiers;

// What an exporter sends with its descriptor.
typedef struct {
  VkDeviceSize size, offset;
  uint32_t memory_type, plane_count;
  bool dedicated;
  uint64_t modifier;
  VkSubresourceLayout planes[4];
} Description;

typedef struct {
  // One of these two.
  VkBuffer buffer;
  VkImage image;
  VkMemoryRequirements needs;
  bool dedicated_only;
  // Null where an earlier resource owns the memory.
  VkDeviceMemory memory;
  // Of a host pointer.
  void *mapping;
  Description description;
} Resource;

VkExternalMemoryHandleTypeFlagBits memory_handle_type(void);
bool is_image(void);
// Those with which this GPU can export or import the image. With `among`, only those that it lists too.
Modifiers usable_modifiers(const Gpu *gpu, VkExternalMemoryFeatureFlags feature, const Modifiers *among);
// An importer passes the exporter's description, and an exporter the importer's modifiers.
Resource create_resource(const Gpu *gpu, const Description *imported, const Modifiers *accepted);
void bind_resource(const Gpu *gpu, Resource *resource, VkDeviceMemory memory);
void destroy_resource(const Gpu *gpu, Resource *resource);

// Allocates room for `count` resources like this one, and gives a descriptor of it.
int export_memory(const Gpu *gpu, Resource *resource, unsigned count);
void import_memory(const Gpu *gpu, Resource *resource, int descriptor);
// The distance between two resources in one allocation.
VkDeviceSize stride_of(const Resource *resource);
