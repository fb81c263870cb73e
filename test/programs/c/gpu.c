#include "gpu.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>

void check_result(VkResult result, const char *call) {
  if (result != VK_SUCCESS) stop(1, "%.*s gave %d", (int)strcspn(call, ")"), call, result);
}

static bool listed(const VkExtensionProperties *list, uint32_t count, const char *name) {
  for (uint32_t index = 0; index < count; index++)
    if (strcmp(list[index].extensionName, name) == 0) return true;
  return false;
}

static VkInstance create_instance(const char *role, bool presents) {
  const char *names[] = {"VK_EXT_debug_utils", "VK_KHR_surface", "VK_EXT_headless_surface"};
  VkApplicationInfo application = {TYPE(APPLICATION_INFO), .pApplicationName = role, .apiVersion = VK_API_VERSION_1_3};
  VkInstanceCreateInfo info = {TYPE(INSTANCE_CREATE_INFO), .pApplicationInfo = &application,
                               .enabledExtensionCount = presents ? 3 : 1, .ppEnabledExtensionNames = names};
  VkInstance instance;
  VkResult created = vkCreateInstance(&info, NULL, &instance);
  NEED(created != VK_ERROR_EXTENSION_NOT_PRESENT, "headless surfaces");
  check_result(created, "vkCreateInstance");
  return instance;
}

static VkPhysicalDevice pick_gpu(VkInstance instance, unsigned index) {
  VkPhysicalDevice all[16];
  uint32_t count = 16;
  CHECK(vkEnumeratePhysicalDevices(instance, &count, all));
  NEED(index < count, "that many GPUs");
  VkPhysicalDeviceProperties properties;
  vkGetPhysicalDeviceProperties(all[index], &properties);
  NEED(properties.apiVersion >= VK_API_VERSION_1_3, "Vulkan 1.3");
  return all[index];
}

static uint32_t graphics_family(VkPhysicalDevice physical) {
  VkQueueFamilyProperties families[16];
  uint32_t count = 16;
  vkGetPhysicalDeviceQueueFamilyProperties(physical, &count, families);
  for (uint32_t index = 0; index < count; index++)
    if (families[index].queueFlags & VK_QUEUE_GRAPHICS_BIT) return index;
  stop(UNSUPPORTED, "the driver lacks a graphics queue");
}

static void create_device(Gpu *gpu, const char *const *extensions) {
  uint32_t offered = 0, wanted = 0;
  CHECK(vkEnumerateDeviceExtensionProperties(gpu->physical, NULL, &offered, NULL));
  VkExtensionProperties list[offered + 1];
  CHECK(vkEnumerateDeviceExtensionProperties(gpu->physical, NULL, &offered, list));
  for (; extensions[wanted]; wanted++) NEED(listed(list, offered, extensions[wanted]), extensions[wanted]);

  VkPhysicalDeviceVulkan13Features features13 = {TYPE(PHYSICAL_DEVICE_VULKAN_1_3_FEATURES), .synchronization2 = true,
                                                 .dynamicRendering = true};
  VkPhysicalDeviceVulkan12Features features12 = {TYPE(PHYSICAL_DEVICE_VULKAN_1_2_FEATURES), .pNext = &features13,
                                                 .timelineSemaphore = true};
  VkDeviceQueueCreateInfo queue = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueFamilyIndex = gpu->family, .queueCount = 1,
                                   .pQueuePriorities = &(float){1}};
  VkDeviceCreateInfo info = {TYPE(DEVICE_CREATE_INFO),        .pNext = &features12,
                             .queueCreateInfoCount = 1,       .pQueueCreateInfos = &queue,
                             .enabledExtensionCount = wanted, .ppEnabledExtensionNames = extensions};
  CHECK(vkCreateDevice(gpu->physical, &info, NULL, &gpu->device));
}

Gpu open_gpu(const char *role, const char *const *extensions) {
  prctl(PR_SET_NAME, role);
  char name[32];
  snprintf(name, sizeof name, "%s-icd", role);
  const char *icd = option(name, NULL);
  if (icd) MUST(setenv("VK_DRIVER_FILES", icd, 1) == 0 && setenv("VK_ICD_FILENAMES", icd, 1) == 0);
  snprintf(name, sizeof name, "%s-gpu", role);

  Gpu gpu = {.instance = create_instance(role, extensions[0] && strcmp(extensions[0], "VK_KHR_swapchain") == 0)};
  gpu.physical = pick_gpu(gpu.instance, option_number(name, 0));
  gpu.family = graphics_family(gpu.physical);
  create_device(&gpu, extensions);
  vkGetDeviceQueue(gpu.device, gpu.family, 0, &gpu.queue);
  VkCommandPoolCreateInfo pool = {TYPE(COMMAND_POOL_CREATE_INFO), .queueFamilyIndex = gpu.family,
                                  .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT};
  CHECK(vkCreateCommandPool(gpu.device, &pool, NULL, &gpu.pool));
  return gpu;
}

void close_gpu(Gpu *gpu) {
  vkDestroyCommandPool(gpu->device, gpu->pool, NULL);
  vkDestroyDevice(gpu->device, NULL);
  vkDestroyInstance(gpu->instance, NULL);
}

void name_object(const Gpu *gpu, VkObjectType type, uint64_t object, const char *name) {
  VkDebugUtilsObjectNameInfoEXT info = {TYPE(DEBUG_UTILS_OBJECT_NAME_INFO_EXT), .objectType = type,
                                        .objectHandle = object, .pObjectName = name};
  PFN_vkVoidFunction set_name = vkGetInstanceProcAddr(gpu->instance, "vkSetDebugUtilsObjectNameEXT");
  CHECK(((PFN_vkSetDebugUtilsObjectNameEXT)set_name)(gpu->device, &info));
}

uint32_t memory_type(const Gpu *gpu, uint32_t allowed, VkMemoryPropertyFlags flags) {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(gpu->physical, &memory);
  for (uint32_t index = 0; index < memory.memoryTypeCount; index++)
    if ((allowed >> index & 1) && (memory.memoryTypes[index].propertyFlags & flags) == flags) return index;
  stop(UNSUPPORTED, "the driver lacks a suitable memory type");
}

VkDeviceMemory allocate(const Gpu *gpu, VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
  VkMemoryAllocateInfo info = {TYPE(MEMORY_ALLOCATE_INFO), .allocationSize = needs.size,
                               .memoryTypeIndex = memory_type(gpu, needs.memoryTypeBits, flags)};
  VkDeviceMemory memory;
  CHECK(vkAllocateMemory(gpu->device, &info, NULL, &memory));
  return memory;
}

Staging create_staging(const Gpu *gpu) {
  Staging staging;
  VkBufferCreateInfo info = {TYPE(BUFFER_CREATE_INFO), .size = FRAME_BYTES,
                             .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT};
  CHECK(vkCreateBuffer(gpu->device, &info, NULL, &staging.buffer));
  NAME(gpu, BUFFER, staging.buffer, "staging");
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(gpu->device, staging.buffer, &needs);
  staging.memory = allocate(gpu, needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
  CHECK(vkBindBufferMemory(gpu->device, staging.buffer, staging.memory, 0));
  CHECK(vkMapMemory(gpu->device, staging.memory, 0, VK_WHOLE_SIZE, 0, (void **)&staging.bytes));
  return staging;
}

void destroy_staging(const Gpu *gpu, Staging *staging) {
  vkDestroyBuffer(gpu->device, staging->buffer, NULL);
  vkFreeMemory(gpu->device, staging->memory, NULL);
}
