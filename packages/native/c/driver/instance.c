#include "gpu.h"

struct VkInstance_T {
  uintptr_t loader;
  Call welcome;
  uint32_t gpu_count;
  Gpu gpus[];
};

VkResult vkEnumerateInstanceVersion(uint32_t *version) {
  *version = 1u << 22 | 4u << 12;
  return VK_SUCCESS;
}

VkResult vkEnumerateInstanceExtensionProperties(const char *layer, uint32_t *count, VkExtensionProperties *output) {
  if (layer) return VK_ERROR_LAYER_NOT_PRESENT;
  CALL call;
  greet(&call);
  return enumerate_extensions(call.reply, Welcome_extensions, count, output);
}

VkResult vkCreateInstance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                          VkInstance *output) {
  // The loader has checked the extensions.
  (void)info, (void)allocator;
  CALL call;
  if (!greet(&call)) return VK_ERROR_INITIALIZATION_FAILED;
  uint32_t count = 0;
  EACH_FIELD(each, call.reply, Welcome_gpus) count++;
  Instance *instance = calloc(1, sizeof *instance + count * sizeof(Gpu));
  if (!instance) return VK_ERROR_OUT_OF_HOST_MEMORY;
  instance->loader = LOADER_MAGIC;
  instance->welcome = call;
  call.buffer = (Writer){0};
  EACH_FIELD(each, call.reply, Welcome_gpus) {
    read_gpu(&instance->gpus[instance->gpu_count], instance->gpu_count, each.bytes);
    instance->gpu_count++;
  }
  *output = instance;
  return VK_SUCCESS;
}

void vkDestroyInstance(VkInstance instance, const VkAllocationCallbacks *allocator) {
  (void)allocator;
  if (instance) end_call(&instance->welcome);
  free(instance);
}

VkResult vkEnumeratePhysicalDevices(VkInstance instance, uint32_t *count, VkPhysicalDevice *output) {
  *count = output ? MIN(*count, instance->gpu_count) : instance->gpu_count;
  for (uint32_t i = 0; output && i < *count; i++) output[i] = &instance->gpus[i];
  return *count < instance->gpu_count ? VK_INCOMPLETE : VK_SUCCESS;
}

VkResult vkEnumeratePhysicalDeviceGroups(VkInstance instance, uint32_t *count,
                                         VkPhysicalDeviceGroupProperties *output) {
  uint32_t total = 0;
  Gpu *end = instance->gpus + instance->gpu_count;
  for (Gpu *first = instance->gpus; first < end; first++) {
    if (number_in(first->message, Gpu_group) != first->index) continue;
    if (output && total == *count) return VK_INCOMPLETE;
    total++;
    if (!output) continue;
    VkPhysicalDeviceGroupProperties *group = &output[total - 1];
    group->subsetAllocation = number_in(first->message, Gpu_subsetAllocation) != 0;
    group->physicalDeviceCount = 0;
    for (Gpu *gpu = first; gpu < end && group->physicalDeviceCount < VK_MAX_DEVICE_GROUP_SIZE; gpu++)
      if (number_in(gpu->message, Gpu_group) == first->index)
        group->physicalDevices[group->physicalDeviceCount++] = gpu;
  }
  *count = total;
  return VK_SUCCESS;
}
