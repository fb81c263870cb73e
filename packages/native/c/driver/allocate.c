// VkDeviceMemory: allocation, mapping, export and import.
#include "memory.h"
#include "server.h"
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define FILE_HANDLE_TYPES                                                                                              \
  (VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT | VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT)

static bool change_heap(Gpu *gpu, uint32_t kind, uint32_t heap, uint64_t size) {
  CALL call = begin_call(gpu, kind);
  put_number(&call.buffer, HeapBytes_heap, heap);
  put_number(&call.buffer, HeapBytes_size, size);
  ask(&call);
  bool is_granted = number_in(call.reply, Decision_yes);
  if (kind == Request_free) gpu->heap_usage[heap] -= size;
  else if (is_granted) gpu->heap_usage[heap] += size;
  return is_granted;
}

static uint64_t size_of_file(int file) {
  struct stat status;
  return fstat(file, &status) == 0 && status.st_size > 0 ? (uint64_t)status.st_size : 0;
}

// The memory does not own the descriptor yet.
static Memory *map_file(int file, uint64_t size) {
  Memory *memory = size <= size_of_file(file) ? create_small_memory(0) : NULL;
  void *bytes = memory ? mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : MAP_FAILED;
  if (bytes == MAP_FAILED) {
    free(memory);
    return NULL;
  }
  *memory = (Memory){1, bytes, size, MAPPED, .descriptor = -1};
  return memory;
}

static Memory *import_file(const VkImportMemoryFdInfoKHR *import, uint64_t size) {
  Memory *memory = import->handleType & FILE_HANDLE_TYPES ? map_file(import->fd, size) : NULL;
  if (!memory) return NULL;
  memory->descriptor = duplicate(import->fd);
  close(import->fd);
  return memory;
}

static bool is_importable_pointer(const Gpu *gpu, const void *pointer, uint64_t size) {
  uint64_t address = (uintptr_t)pointer, in_page = address % (uint64_t)getpagesize();
  uint64_t alignment = MAX(number_in(gpu->message, Gpu_hostPointerAlignment), 1);
  // msync fails where a page is not mapped.
  return pointer && address % alignment == 0 && size < INT64_MAX &&
         msync((void *)(uintptr_t)(address - in_page), size + in_page, MS_ASYNC) == 0;
}

static Memory *import_pointer(const Gpu *gpu, void *pointer, uint64_t size) {
  Memory *memory = is_importable_pointer(gpu, pointer, size) ? create_small_memory(0) : NULL;
  if (memory) *memory = (Memory){1, pointer, size, BORROWED, .descriptor = -1};
  return memory;
}

static Memory *create_exportable_memory(uint64_t size) {
  int file = create_sealed_file("vkfarm-memory", size);
  Memory *memory = map_file(file, size);
  if (memory) memory->descriptor = file;
  else if (file >= 0) close(file);
  return memory;
}

static Memory *allocate_in_heap(Gpu *gpu, const VkMemoryAllocateInfo *info) {
  uint64_t size = info->allocationSize;
  uint32_t heap = gpu->memory.memoryTypes[info->memoryTypeIndex].heapIndex;
  if (strikes(FAIL_ALLOCATION) || !change_heap(gpu, Request_allocate, heap, size)) return NULL;
  // The rest takes no descriptor, since a program may have more allocations than a process may have open files.
  const VkExportMemoryAllocateInfo *export = find_structure(info, TYPE(EXPORT_MEMORY_ALLOCATE_INFO));
  Memory *memory = export && export->handleTypes ? create_exportable_memory(size) : create_mapped_memory(size);
  if (!memory) {
    change_heap(gpu, Request_free, heap, size);
    return NULL;
  }
  memory->is_in_heap = true;
  memory->heap = heap;
  return memory;
}

VkResult vkAllocateMemory(VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator,
                          VkDeviceMemory *output) {
  (void)allocator;
  if (connected_process() != device->process) return VK_ERROR_DEVICE_LOST;
  const VkImportMemoryFdInfoKHR *file = find_structure(info, TYPE(IMPORT_MEMORY_FD_INFO_KHR));
  const VkImportMemoryHostPointerInfoEXT *host = find_structure(info, TYPE(IMPORT_MEMORY_HOST_POINTER_INFO_EXT));
  bool is_file = file && file->handleType, is_import = is_file || (host && host->handleType);
  VkResult failure = is_import ? VK_ERROR_INVALID_EXTERNAL_HANDLE : VK_ERROR_OUT_OF_DEVICE_MEMORY;
  if (info->memoryTypeIndex >= device->gpu->memory.memoryTypeCount || (is_import && strikes(FAIL_IMPORT)))
    return failure;
  Memory *memory = is_file     ? import_file(file, info->allocationSize)
                   : is_import ? import_pointer(device->gpu, host->pHostPointer, info->allocationSize)
                               : allocate_in_heap(device->gpu, info);
  *output = HANDLE(memory);
  return memory ? VK_SUCCESS : connected_process() ? failure : VK_ERROR_DEVICE_LOST;
}

void vkFreeMemory(VkDevice device, VkDeviceMemory handle, const VkAllocationCallbacks *allocator) {
  (void)allocator;
  Memory *memory = OBJECT(Memory, handle);
  if (!memory) return;
  vkUnmapMemory(device, handle);
  if (memory->is_in_heap && !device->is_inherited) change_heap(device->gpu, Request_free, memory->heap, memory->size);
  if (memory->descriptor >= 0) close(memory->descriptor);
  // The program may unmap its pointer now, though a wrong one still has work that uses it.
  if (memory->storage == BORROWED && memory->references > 1) memory->size = 0;
  forget_private_data(handle);
  release_memory(memory);
}

VkResult vkGetMemoryFdKHR(VkDevice device, const VkMemoryGetFdInfoKHR *info, int *output) {
  (void)device;
  int file = OBJECT(Memory, info->memory)->descriptor;
  if (file < 0) return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  *output = duplicate(file);
  return *output < 0 ? VK_ERROR_TOO_MANY_OBJECTS : VK_SUCCESS;
}

VkResult vkGetMemoryFdPropertiesKHR(VkDevice device, VkExternalMemoryHandleTypeFlagBits type, int file,
                                    VkMemoryFdPropertiesKHR *output) {
  Memory *probe = type == VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT ? map_file(file, 1) : NULL;
  output->memoryTypeBits = probe ? importable_types(device->gpu, type) : 0;
  release_memory(probe);
  return output->memoryTypeBits ? VK_SUCCESS : VK_ERROR_INVALID_EXTERNAL_HANDLE;
}

VkResult vkGetMemoryHostPointerPropertiesEXT(VkDevice device, VkExternalMemoryHandleTypeFlagBits type,
                                             const void *pointer, VkMemoryHostPointerPropertiesEXT *output) {
  output->memoryTypeBits = is_importable_pointer(device->gpu, pointer, 1) ? importable_types(device->gpu, type) : 0;
  return output->memoryTypeBits ? VK_SUCCESS : VK_ERROR_INVALID_EXTERNAL_HANDLE;
}

VkResult vkMapMemory2(VkDevice device, const VkMemoryMapInfo *info, void **output) {
  (void)device;
  Memory *memory = OBJECT(Memory, info->memory);
  uint64_t size = info->size;
  *output = clamp_range(memory, info->offset, &size);
  const VkMemoryMapPlacedInfoEXT *placed = find_structure(info, TYPE(MEMORY_MAP_PLACED_INFO_EXT));
  if (*output && placed && info->flags & VK_MEMORY_MAP_PLACED_BIT_EXT) {
    void *address = mremap(*output, 0, size, MREMAP_MAYMOVE | MREMAP_FIXED, placed->pPlacedAddress);
    *output = memory->placed = address == MAP_FAILED ? NULL : address;
    memory->placed_size = size;
  }
  return *output ? VK_SUCCESS : VK_ERROR_MEMORY_MAP_FAILED;
}

VkResult vkMapMemory(VkDevice device, VkDeviceMemory memory, VkDeviceSize offset, VkDeviceSize size,
                     VkMemoryMapFlags flags, void **output) {
  return vkMapMemory2(device, &(VkMemoryMapInfo){TYPE(MEMORY_MAP_INFO), NULL, flags, memory, offset, size}, output);
}

VkResult vkUnmapMemory2(VkDevice device, const VkMemoryUnmapInfo *info) {
  (void)device;
  Memory *memory = OBJECT(Memory, info->memory);
  void *placed = memory->placed;
  memory->placed = NULL;
  if (placed && info->flags & VK_MEMORY_UNMAP_RESERVE_BIT_EXT) {
    void *reserved = mmap(placed, memory->placed_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
    return reserved == MAP_FAILED ? VK_ERROR_MEMORY_MAP_FAILED : VK_SUCCESS;
  }
  if (placed) munmap(placed, memory->placed_size);
  return VK_SUCCESS;
}

void vkUnmapMemory(VkDevice device, VkDeviceMemory memory) {
  vkUnmapMemory2(device, &(VkMemoryUnmapInfo){.memory = memory});
}
