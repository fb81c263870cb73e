// The calls that export and import handles.
#include "call.h"
#include "descriptors.h"
#include <sys/stat.h>
#include <unistd.h>

static void finish_with(Call *call, const Descriptor *descriptor, VkResult result) {
  end_command(call);
  if (descriptor) put_descriptor(call->writer, descriptor);
  call->result = result;
  finish_call(call);
}

static VkResult ask_with(Call *call, const Descriptor *descriptor) {
  end_command(call);
  put_descriptor(call->writer, descriptor);
  return ask_call(call);
}

#define DEFINE_EXPORT(name, Info)                                                                                      \
  VkResult layer_##name(VkDevice handle, const Info *info, int *number) {                                              \
    Device *device = find_device(handle);                                                                              \
    VkResult result = device->name(handle, info, number);                                                              \
    Call call;                                                                                                         \
    if (!begin_call(&call, device, NULL, SHARE)) return result;                                                        \
    Descriptor descriptor = identify_descriptor(result == VK_SUCCESS ? *number : -1, true);                            \
    note_export(&descriptor);                                                                                          \
    put_##name(&call, handle, info, NULL);                                                                             \
    finish_with(&call, &descriptor, result);                                                                           \
    return result;                                                                                                     \
  }

DEFINE_EXPORT(vkGetMemoryFdKHR, VkMemoryGetFdInfoKHR)
DEFINE_EXPORT(vkGetSemaphoreFdKHR, VkSemaphoreGetFdInfoKHR)
DEFINE_EXPORT(vkGetFenceFdKHR, VkFenceGetFdInfoKHR)

// On a simulated device, vkfarm says whether an import goes down at all. The driver may close the descriptor at once,
// so it is looked at first.
#define DEFINE_IMPORT(name, Info)                                                                                      \
  VkResult layer_##name(VkDevice handle, const Info *info) {                                                           \
    Device *device = find_device(handle);                                                                              \
    Descriptor descriptor = identify_descriptor(info->fd, false);                                                      \
    Call call;                                                                                                         \
    if (is_simulated() && begin_call(&call, device, NULL, SHARE)) {                                                    \
      put_##name(&call, handle, info);                                                                                 \
      VkResult verdict = ask_with(&call, &descriptor);                                                                 \
      if (verdict != VK_SUCCESS) return verdict;                                                                       \
    }                                                                                                                  \
    if (!descriptor.closed) note_import(info->fd);                                                                     \
    VkResult result = device->name(handle, info);                                                                      \
    if (result != VK_SUCCESS) note_failed_import(info->fd);                                                            \
    if (!begin_call(&call, device, NULL, SHARE)) return result;                                                        \
    put_##name(&call, handle, info);                                                                                   \
    finish_with(&call, &descriptor, result);                                                                           \
    return result;                                                                                                     \
  }

DEFINE_IMPORT(vkImportSemaphoreFdKHR, VkImportSemaphoreFdInfoKHR)
DEFINE_IMPORT(vkImportFenceFdKHR, VkImportFenceFdInfoKHR)

static Descriptor identify_file(Device *device, const VkImportMemoryFdInfoKHR *import) {
  Descriptor descriptor = identify_descriptor(import->fd, false);
  // Such a number stands for something else by now, or has come from another process without its descriptor.
  struct stat status;
  if (!descriptor.identity[0] && fstat(import->fd, &status) == 0)
    descriptor.closed =
        S_ISSOCK(status.st_mode) || S_ISFIFO(status.st_mode) || S_ISDIR(status.st_mode) || import->fd <= STDERR_FILENO;
  VkMemoryFdPropertiesKHR properties = {.sType = VK_STRUCTURE_TYPE_MEMORY_FD_PROPERTIES_KHR};
  descriptor.has_memory_types =
      !descriptor.closed && import->handleType == VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT &&
      device->vkGetMemoryFdPropertiesKHR &&
      device->vkGetMemoryFdPropertiesKHR(device->handle, import->handleType, import->fd, &properties) == VK_SUCCESS;
  descriptor.memory_type_bits = properties.memoryTypeBits;
  return descriptor;
}

static Descriptor identify_host_memory(Device *device, const VkImportMemoryHostPointerInfoEXT *import) {
  Descriptor descriptor = identify_pointer(import->pHostPointer);
  VkMemoryHostPointerPropertiesEXT properties = {.sType = VK_STRUCTURE_TYPE_MEMORY_HOST_POINTER_PROPERTIES_EXT};
  descriptor.has_memory_types =
      descriptor.size > 0 && device->vkGetMemoryHostPointerPropertiesEXT &&
      device->vkGetMemoryHostPointerPropertiesEXT(device->handle, import->handleType, import->pHostPointer,
                                                  &properties) == VK_SUCCESS;
  descriptor.memory_type_bits = properties.memoryTypeBits;
  return descriptor;
}

VkResult layer_vkAllocateMemory(VkDevice handle, const VkMemoryAllocateInfo *info,
                                const VkAllocationCallbacks *allocator, VkDeviceMemory *memory) {
  Device *device = find_device(handle);
  const VkImportMemoryFdInfoKHR *file = find_structure(info->pNext, VK_STRUCTURE_TYPE_IMPORT_MEMORY_FD_INFO_KHR);
  const VkImportMemoryHostPointerInfoEXT *host =
      find_structure(info->pNext, VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT);
  bool takes_file = file && file->handleType, imports = takes_file || (host && host->handleType);
  Descriptor descriptor = {.number = -1};
  if (imports) descriptor = takes_file ? identify_file(device, file) : identify_host_memory(device, host);
  Call call;
  if (imports && is_simulated() && begin_call(&call, device, NULL, CREATE)) {
    put_vkAllocateMemory(&call, handle, info, NULL, NULL);
    VkResult verdict = ask_with(&call, &descriptor);
    if (verdict != VK_SUCCESS) return verdict;
  }
  if (!descriptor.closed) note_import(descriptor.number);
  VkResult result = device->vkAllocateMemory(handle, info, allocator, memory);
  if (result != VK_SUCCESS) note_failed_import(descriptor.number);
  if (!begin_call(&call, device, NULL, CREATE)) return result;
  put_vkAllocateMemory(&call, handle, info, NULL, result == VK_SUCCESS ? memory : NULL);
  finish_with(&call, imports ? &descriptor : NULL, result);
  return result;
}
