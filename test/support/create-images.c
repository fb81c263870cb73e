// Creates dma-buf images on the first device, as a program would. Each line of input is a format, a modifier, a width,
// a height, a usage, a count of planes, whether the layout is explicit, and then each plane's offset and pitch. Each
// line of output is `refused`, or the size and each plane's offset and pitch.
#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>
#include <vulkan/vulkan.h>

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name

static VkDevice open_device(void) {
  VkApplicationInfo application = {TYPE(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_2};
  VkInstanceCreateInfo instance_info = {TYPE(INSTANCE_CREATE_INFO), .pApplicationInfo = &application};
  VkInstance instance;
  VkPhysicalDevice gpu;
  if (vkCreateInstance(&instance_info, NULL, &instance) < 0) return NULL;
  if (vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &gpu) < 0) return NULL;
  const char *extensions[] = {"VK_KHR_external_memory_fd", "VK_EXT_external_memory_dma_buf",
                              "VK_EXT_image_drm_format_modifier"};
  VkDeviceQueueCreateInfo queue = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1, .pQueuePriorities = &(float){1}};
  VkDeviceCreateInfo info = {TYPE(DEVICE_CREATE_INFO), .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue,
                             .enabledExtensionCount = 3, .ppEnabledExtensionNames = extensions};
  VkDevice device;
  return vkCreateDevice(gpu, &info, NULL, &device) < 0 ? NULL : device;
}

static void describe(VkDevice device, VkImage image, unsigned planes) {
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device, image, &needs);
  printf("%" PRIu64, needs.size);
  for (unsigned plane = 0; plane < planes; plane++) {
    VkImageSubresource subresource = {.aspectMask = VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT << plane};
    VkSubresourceLayout layout;
    vkGetImageSubresourceLayout(device, image, &subresource, &layout);
    printf(" %" PRIu64 " %" PRIu64, layout.offset, layout.rowPitch);
  }
  puts("");
}

int main(void) {
  // A stand-in for the kernel may give descriptor 0 for a sync file, which the driver then closes.
  FILE *input = fdopen(dup(0), "r");
  VkDevice device = open_device();
  if (!input || !device) return 1;
  uint64_t modifier;
  unsigned format, width, height, usage, planes, is_explicit;
  while (fscanf(input, "%u %" SCNu64 " %u %u %u %u %u", &format, &modifier, &width, &height, &usage, &planes,
                &is_explicit) == 7) {
    VkSubresourceLayout layouts[4] = {0};
    for (unsigned plane = 0; plane < planes && plane < 4; plane++)
      if (fscanf(input, "%" SCNu64 " %" SCNu64, &layouts[plane].offset, &layouts[plane].rowPitch) != 2) return 1;
    VkImageDrmFormatModifierListCreateInfoEXT listed = {TYPE(IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT),
                                                        .drmFormatModifierCount = 1, .pDrmFormatModifiers = &modifier};
    VkImageDrmFormatModifierExplicitCreateInfoEXT stated = {
        TYPE(IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT), .drmFormatModifier = modifier,
        .drmFormatModifierPlaneCount = planes, .pPlaneLayouts = layouts};
    VkExternalMemoryImageCreateInfo external = {TYPE(EXTERNAL_MEMORY_IMAGE_CREATE_INFO),
                                                .pNext = is_explicit ? (void *)&stated : (void *)&listed,
                                                .handleTypes = VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT};
    VkImageCreateInfo info = {TYPE(IMAGE_CREATE_INFO),
                              .pNext = &external,
                              .imageType = VK_IMAGE_TYPE_2D,
                              .format = format,
                              .extent = {width, height, 1},
                              .mipLevels = 1,
                              .arrayLayers = 1,
                              .samples = VK_SAMPLE_COUNT_1_BIT,
                              .tiling = VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT,
                              .usage = usage};
    VkImage image = VK_NULL_HANDLE;
    if (vkCreateImage(device, &info, NULL, &image) < 0) puts("refused");
    else {
      describe(device, image, planes);
      vkDestroyImage(device, image, NULL);
    }
  }
  return 0;
}
