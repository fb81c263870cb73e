#include "resource.h"
#include <sys/mman.h>
#include <unistd.h>

// No driver asks for a coarser alignment of resources or host pointers.
enum { ALIGNMENT = 65536 };

VkDeviceSize stride_of(const Resource *resource) {
  return (resource->needs.size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static VkResult allocate_shared(const Gpu *gpu, const Resource *resource, const void *next, VkDeviceMemory *memory) {
  const Description *description = &resource->description;
  VkMemoryDedicatedAllocateInfo dedicated = {TYPE(MEMORY_DEDICATED_ALLOCATE_INFO), .pNext = next,
                                             .image = resource->image, .buffer = resource->buffer};
  VkMemoryAllocateInfo info = {TYPE(MEMORY_ALLOCATE_INFO), .pNext = description->dedicated ? &dedicated : next,
                               .allocationSize = description->size, .memoryTypeIndex = description->memory_type};
  VkResult result = vkAllocateMemory(gpu->device, &info, NULL, memory);
  if (result == VK_SUCCESS) NAME(gpu, DEVICE_MEMORY, *memory, "frame-memory");
  return result;
}

static void import_mapping(const Gpu *gpu, Resource *resource, int file) {
  resource->mapping = mmap(NULL, resource->description.size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  MUST(resource->mapping != MAP_FAILED);
  VkMemoryHostPointerPropertiesEXT properties = {TYPE(MEMORY_HOST_POINTER_PROPERTIES_EXT)};
  CHECK(EXTENSION(gpu, vkGetMemoryHostPointerPropertiesEXT)(gpu->device, memory_handle_type(), resource->mapping,
                                                            &properties));
  resource->description.memory_type = memory_type(gpu, properties.memoryTypeBits & resource->needs.memoryTypeBits, 0);
  VkImportMemoryHostPointerInfoEXT import = {TYPE(IMPORT_MEMORY_HOST_POINTER_INFO_EXT),
                                             .handleType = memory_handle_type(), .pHostPointer = resource->mapping};
  CHECK(allocate_shared(gpu, resource, &import, &resource->memory));
}

int export_memory(const Gpu *gpu, Resource *resource, unsigned count) {
  Description *description = &resource->description;
  bool host = option_is("memory", "host");
  description->size = count > 1 || host ? count * stride_of(resource) : resource->needs.size;
  if (host) {
    int file = memfd_create("frame", 0);
    MUST(file >= 0 && ftruncate(file, (off_t)description->size) == 0);
    import_mapping(gpu, resource, file);
    return file;
  }

  if (count > 1) NEED(!resource->dedicated_only, "shared memory that is not dedicated");
  if (mistake("not-dedicated")) NEED(resource->dedicated_only, "a need for dedicated memory");
  else description->dedicated = count == 1 && (resource->image || resource->dedicated_only);
  description->memory_type = memory_type(gpu, resource->needs.memoryTypeBits, 0);
  VkExportMemoryAllocateInfo export = {TYPE(EXPORT_MEMORY_ALLOCATE_INFO), .handleTypes = memory_handle_type()};
  CHECK(allocate_shared(gpu, resource, &export, &resource->memory));
  VkMemoryGetFdInfoKHR info = {TYPE(MEMORY_GET_FD_INFO_KHR), .memory = resource->memory,
                               .handleType = memory_handle_type()};
  int descriptor;
  CHECK(EXTENSION(gpu, vkGetMemoryFdKHR)(gpu->device, &info, &descriptor));
  return descriptor;
}

void import_memory(const Gpu *gpu, Resource *resource, int descriptor) {
  if (option_is("memory", "host")) {
    import_mapping(gpu, resource, descriptor);
    close(descriptor);
    return;
  }
  if (option_is("descriptor", "dup")) {
    int received = descriptor;
    descriptor = dup2(received, 100);
    close(received);
  }
  Description *description = &resource->description;
  uint32_t allowed = resource->needs.memoryTypeBits;
  if (option_is("memory", "dma-buf")) {
    VkMemoryFdPropertiesKHR properties = {TYPE(MEMORY_FD_PROPERTIES_KHR)};
    CHECK(EXTENSION(gpu, vkGetMemoryFdPropertiesKHR)(gpu->device, memory_handle_type(), descriptor, &properties));
    description->memory_type = memory_type(gpu, properties.memoryTypeBits & allowed, 0);
  }

  if (mistake("other-size")) description->size += ALIGNMENT;
  if (mistake("other-memory-type"))
    description->memory_type = memory_type(gpu, allowed & ~(1u << description->memory_type), 0);
  if (mistake("close-before-import")) close(descriptor);
  VkImportMemoryFdInfoKHR import = {TYPE(IMPORT_MEMORY_FD_INFO_KHR), .handleType = memory_handle_type(),
                                    .fd = descriptor};
  VkResult imported = allocate_shared(gpu, resource, &import, &resource->memory);
  if (imported != VK_SUCCESS && !mistake("close-before-import")) close(descriptor);
  check_result(imported, "the import");
  if (mistake("close-after-import")) close(descriptor);
  if (mistake("import-twice")) {
    VkDeviceMemory again;
    check_result(allocate_shared(gpu, resource, &import, &again), "the second import");
    vkFreeMemory(gpu->device, again, NULL);
  }
}
