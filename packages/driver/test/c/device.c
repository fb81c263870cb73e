#include "test.h"
#include <dlfcn.h>

// Prints those of its arguments that the device has as commands.
CASE(commands_present) {
  for (char **name = arguments; *name; name++)
    if (vkGetDeviceProcAddr(device, *name)) puts(*name);
}

CASE(driver_uuid) {
  VkPhysicalDeviceIDProperties id = {TYPE(PHYSICAL_DEVICE_ID_PROPERTIES)};
  vkGetPhysicalDeviceProperties2(gpu, &(VkPhysicalDeviceProperties2){TYPE(PHYSICAL_DEVICE_PROPERTIES_2), .pNext = &id});
  for (int i = 0; i < VK_UUID_SIZE; i++) printf("%02x", id.driverUUID[i]);
}

// For a GPU that lacks the feature.
CASE(no_sparse_binding) {
  VkDeviceCreateInfo info = {TYPE(DEVICE_CREATE_INFO),
                             .pEnabledFeatures = &(VkPhysicalDeviceFeatures){.sparseBinding = VK_TRUE}};
  EXPECT(vkCreateDevice(gpu, &info, NULL, &(VkDevice){0}), VK_ERROR_FEATURE_NOT_PRESENT);
}

CASE(private_data) {
  VkPrivateDataSlot slot;
  uint64_t data;
  VkBuffer buffer = create_buffer(16, 0);
  CHECK(vkCreatePrivateDataSlot(device, &(VkPrivateDataSlotCreateInfo){TYPE(PRIVATE_DATA_SLOT_CREATE_INFO)}, NULL,
                                &slot));
  CHECK(vkSetPrivateData(device, VK_OBJECT_TYPE_BUFFER, buffer, slot, 31));
  vkGetPrivateData(device, VK_OBJECT_TYPE_BUFFER, buffer, slot, &data);
  EXPECT(data, 31);
  // The new buffer is likely to get the old one's address.
  vkDestroyBuffer(device, buffer, NULL);
  buffer = create_buffer(16, 0);
  vkGetPrivateData(device, VK_OBJECT_TYPE_BUFFER, buffer, slot, &data);
  EXPECT(data, 0);
  vkDestroyBuffer(device, buffer, NULL);
  vkDestroyPrivateDataSlot(device, slot, NULL);
}

static PFN_vkGetInstanceProcAddr find_command;
#define DIRECT(name) ((PFN_##name)find_command(NULL, #name))

static void use_image(VkFormat format, uint32_t width) {
  VkImageCreateInfo info = image_info(format, width, 9);
  VkImage image;
  VkDeviceMemory memory;
  info.mipLevels = 2;
  if (DIRECT(vkCreateImage)(device, &info, NULL, &image) != VK_SUCCESS) return;
  if (DIRECT(vkAllocateMemory)(device, &(VkMemoryAllocateInfo){.allocationSize = 4096}, NULL, &memory) == VK_SUCCESS) {
    DIRECT(vkBindImageMemory)(device, image, memory, 0);
    VkClearColorValue color = {{0.5f, -3, 1e30f, 1}};
    DIRECT(vkCmdClearColorImage)(commands, image, GENERAL, &color, 1, &(VkImageSubresourceRange){COLOR, 0, 2, 0, 1});
    VkImageBlit halve = {{COLOR, 0, 0, 1}, {{0}, {8, 8, 1}}, {COLOR, 1, 0, 1}, {{0}, {4, 4, 1}}};
    DIRECT(vkCmdBlitImage)(commands, image, GENERAL, image, GENERAL, 1, &halve, VK_FILTER_NEAREST);
    DIRECT(vkFreeMemory)(device, memory, NULL);
  }
  DIRECT(vkDestroyImage)(device, image, NULL);
}

static void use_device(uint32_t round) {
  DIRECT(vkGetDeviceQueue)(device, 0, 0, &queue);
  CHECK(DIRECT(vkCreateCommandPool)(device, &(VkCommandPoolCreateInfo){0}, NULL, &pool));
  CHECK(DIRECT(vkAllocateCommandBuffers)(
      device, &(VkCommandBufferAllocateInfo){.commandPool = pool, .commandBufferCount = 1}, &commands));
  DIRECT(vkBeginCommandBuffer)(commands, &(VkCommandBufferBeginInfo){0});
  use_image((VkFormat)(1 + round % 184), 9 + round);
  DIRECT(vkEndCommandBuffer)(commands);
  DIRECT(vkQueueSubmit)(queue, 1, &(VkSubmitInfo){.commandBufferCount = 1, &commands}, VK_NULL_HANDLE);
  DIRECT(vkQueueWaitIdle)(queue);
  DIRECT(vkDestroyCommandPool)(device, pool, NULL);
  DIRECT(vkDestroyDevice)(device, NULL);
}

static void query_gpu(uint32_t round) {
  VkExtensionProperties extensions[3];
  VkQueueFamilyProperties2 family = {TYPE(QUEUE_FAMILY_PROPERTIES_2)};
  VkPhysicalDeviceVulkan14Properties newest = {TYPE(PHYSICAL_DEVICE_VULKAN_1_4_PROPERTIES), .copySrcLayoutCount = 1,
                                               (VkImageLayout[1]){0}};
  VkDrmFormatModifierPropertiesListEXT list = {TYPE(DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT), NULL, 1,
                                               &(VkDrmFormatModifierPropertiesEXT){0}};
  DIRECT(vkEnumerateDeviceExtensionProperties)(gpu, NULL, &(uint32_t){COUNT(extensions)}, extensions);
  DIRECT(vkEnumeratePhysicalDeviceGroups)(instance, &(uint32_t){1}, &(VkPhysicalDeviceGroupProperties){0});
  DIRECT(vkGetPhysicalDeviceQueueFamilyProperties2)(gpu, &(uint32_t){1}, &family);
  DIRECT(vkGetPhysicalDeviceProperties2)
  (gpu, &(VkPhysicalDeviceProperties2){TYPE(PHYSICAL_DEVICE_PROPERTIES_2), .pNext = &newest});
  DIRECT(vkGetPhysicalDeviceFormatProperties2)(gpu, (VkFormat)round, &(VkFormatProperties2){.pNext = &list});
  DIRECT(vkGetPhysicalDeviceImageFormatProperties)
  (gpu, (VkFormat)round, VK_IMAGE_TYPE_2D, 0, TRANSFERS, 0, &(VkImageFormatProperties){0});
}

// Calls the driver at this path without the loader, whatever it answers. Prints how many rounds got a device.
CASE(bare_any_answers) {
  find_command = dlsym(dlopen(arguments[0], RTLD_NOW), "vk_icdGetInstanceProcAddr");
  int devices = 0;
  for (uint32_t round = 0; round < (uint32_t)atoi(arguments[1]); round++) {
    CHECK(DIRECT(vkCreateInstance)(&(VkInstanceCreateInfo){0}, NULL, &instance));
    uint32_t count = 1;
    DIRECT(vkEnumeratePhysicalDevices)(instance, &count, &gpu);
    if (count) query_gpu(round);
    VkDeviceCreateInfo info = {.queueCreateInfoCount = 1, &(VkDeviceQueueCreateInfo){.queueCount = 1}};
    if (count && DIRECT(vkCreateDevice)(gpu, &info, NULL, &device) == VK_SUCCESS) {
      devices++;
      use_device(round);
    }
    DIRECT(vkDestroyInstance)(instance, NULL);
  }
  printf("%d", devices);
}
