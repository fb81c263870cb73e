#include "resource.h"
#include <sys/mman.h>

#define BUFFER_USAGE (VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT)

VkExternalMemoryHandleTypeFlagBits memory_handle_type(void) {
  if (option_is("memory", "dma-buf")) return VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT;
  if (option_is("memory", "host")) return VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT;
  return VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT;
}

bool is_image(void) { return !option_is("resource", "buffer"); }

static VkImageCreateInfo image_info(void) {
  bool nv12 = option_is("resource", "nv12");
  VkImageUsageFlags drawn = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
  return (VkImageCreateInfo){
      TYPE(IMAGE_CREATE_INFO),
      .imageType = VK_IMAGE_TYPE_2D,
      .format = nv12 ? NV12 : RGBA,
      .extent = {WIDTH, HEIGHT, 1},
      .mipLevels = 1,
      .arrayLayers = 1,
      .samples = VK_SAMPLE_COUNT_1_BIT,
      .tiling = option_is("memory", "dma-buf") ? VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT : VK_IMAGE_TILING_OPTIMAL,
      .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT | (nv12 ? 0 : drawn)};
}

static VkExternalMemoryFeatureFlags image_features(const Gpu *gpu, const uint64_t *modifier) {
  VkImageCreateInfo image = image_info();
  VkPhysicalDeviceImageDrmFormatModifierInfoEXT tiled = {TYPE(PHYSICAL_DEVICE_IMAGE_DRM_FORMAT_MODIFIER_INFO_EXT),
                                                         .drmFormatModifier = modifier ? *modifier : 0};
  VkPhysicalDeviceExternalImageFormatInfo external = {TYPE(PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO),
                                                      .pNext = modifier ? &tiled : NULL,
                                                      .handleType = memory_handle_type()};
  VkPhysicalDeviceImageFormatInfo2 info = {TYPE(PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2),
                                           .pNext = &external,
                                           .format = image.format,
                                           .type = image.imageType,
                                           .tiling = image.tiling,
                                           .usage = image.usage};
  VkExternalImageFormatProperties sharing = {TYPE(EXTERNAL_IMAGE_FORMAT_PROPERTIES)};
  VkImageFormatProperties2 answer = {TYPE(IMAGE_FORMAT_PROPERTIES_2), .pNext = &sharing};
  if (vkGetPhysicalDeviceImageFormatProperties2(gpu->physical, &info, &answer) != VK_SUCCESS) return 0;
  return sharing.externalMemoryProperties.externalMemoryFeatures;
}

static VkExternalMemoryFeatureFlags buffer_features(const Gpu *gpu) {
  VkPhysicalDeviceExternalBufferInfo info = {TYPE(PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO), .usage = BUFFER_USAGE,
                                             .handleType = memory_handle_type()};
  VkExternalBufferProperties answer = {TYPE(EXTERNAL_BUFFER_PROPERTIES)};
  vkGetPhysicalDeviceExternalBufferProperties(gpu->physical, &info, &answer);
  return answer.externalMemoryProperties.externalMemoryFeatures;
}

// 0 for a modifier that is not listed.
static uint32_t planes_of(const Modifiers *list, uint64_t modifier) {
  for (uint32_t index = 0; index < list->count; index++)
    if (list->modifiers[index] == modifier) return list->planes[index];
  return 0;
}

Modifiers usable_modifiers(const Gpu *gpu, VkExternalMemoryFeatureFlags feature, const Modifiers *among) {
  Modifiers usable = {0};
  if (!is_image() || !option_is("memory", "dma-buf")) return usable;
  VkDrmFormatModifierPropertiesEXT all[MAX_MODIFIERS];
  VkDrmFormatModifierPropertiesListEXT list = {TYPE(DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT),
                                               .drmFormatModifierCount = MAX_MODIFIERS,
                                               .pDrmFormatModifierProperties = all};
  VkFormatProperties2 properties = {TYPE(FORMAT_PROPERTIES_2), .pNext = &list};
  vkGetPhysicalDeviceFormatProperties2(gpu->physical, image_info().format, &properties);
  for (uint32_t index = 0; index < list.drmFormatModifierCount; index++) {
    uint64_t modifier = all[index].drmFormatModifier;
    if (!(image_features(gpu, &modifier) & feature) || (among && !planes_of(among, modifier))) continue;
    usable.modifiers[usable.count] = modifier;
    usable.planes[usable.count++] = all[index].drmFormatModifierPlaneCount;
  }
  NEED(usable.count > 0, "a modifier for this image");
  return usable;
}

static void describe_planes(const Gpu *gpu, Resource *resource, const Modifiers *offered) {
  VkImageDrmFormatModifierPropertiesEXT chosen = {TYPE(IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT)};
  CHECK(EXTENSION(gpu, vkGetImageDrmFormatModifierPropertiesEXT)(gpu->device, resource->image, &chosen));
  Description *description = &resource->description;
  description->modifier = chosen.drmFormatModifier;
  description->plane_count = planes_of(offered, chosen.drmFormatModifier);
  MUST(description->plane_count > 0);
  for (uint32_t plane = 0; plane < description->plane_count; plane++) {
    VkImageSubresource which = {.aspectMask = VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT << plane};
    VkSubresourceLayout layout;
    vkGetImageSubresourceLayout(gpu->device, resource->image, &which, &layout);
    description->planes[plane] = (VkSubresourceLayout){.offset = layout.offset, .rowPitch = layout.rowPitch};
  }
}

// Gives the features of the image that it created.
static VkExternalMemoryFeatureFlags create_image(const Gpu *gpu, Resource *resource, const Modifiers *accepted) {
  Description *description = &resource->description;
  VkExternalMemoryImageCreateInfo external = {TYPE(EXTERNAL_MEMORY_IMAGE_CREATE_INFO),
                                              .handleTypes = memory_handle_type()};
  VkImageCreateInfo info = image_info();
  info.pNext = &external;
  bool tiled = info.tiling == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
  NEED(tiled || image_features(gpu, NULL), "this shared image");
  if (!accepted && mistake("other-usage")) info.usage &= ~VK_IMAGE_USAGE_TRANSFER_DST_BIT;
  if (!accepted && mistake("packed-pitch")) {
    NEED(description->planes[0].rowPitch != WIDTH * 4, "padded rows");
    description->planes[0].rowPitch = WIDTH * 4;
  }

  Modifiers offered = {0};
  if (accepted) offered = usable_modifiers(gpu, VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT, accepted);
  VkImageDrmFormatModifierListCreateInfoEXT list = {TYPE(IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT),
                                                    .drmFormatModifierCount = offered.count,
                                                    .pDrmFormatModifiers = offered.modifiers};
  VkImageDrmFormatModifierExplicitCreateInfoEXT stated = {
      TYPE(IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT), .drmFormatModifier = description->modifier,
      .drmFormatModifierPlaneCount = description->plane_count, .pPlaneLayouts = description->planes};
  if (tiled) external.pNext = accepted ? (void *)&list : (void *)&stated;
  CHECK(vkCreateImage(gpu->device, &info, NULL, &resource->image));
  NAME(gpu, IMAGE, resource->image, "frame");
  if (tiled && accepted) describe_planes(gpu, resource, &offered);
  vkGetImageMemoryRequirements(gpu->device, resource->image, &resource->needs);
  return image_features(gpu, tiled ? &description->modifier : NULL);
}

static VkExternalMemoryFeatureFlags create_buffer(const Gpu *gpu, Resource *resource) {
  NEED(buffer_features(gpu), "this shared buffer");
  VkExternalMemoryBufferCreateInfo external = {TYPE(EXTERNAL_MEMORY_BUFFER_CREATE_INFO),
                                               .handleTypes = memory_handle_type()};
  VkBufferCreateInfo info = {TYPE(BUFFER_CREATE_INFO), .pNext = &external, .size = FRAME_BYTES, .usage = BUFFER_USAGE};
  CHECK(vkCreateBuffer(gpu->device, &info, NULL, &resource->buffer));
  NAME(gpu, BUFFER, resource->buffer, "frame");
  vkGetBufferMemoryRequirements(gpu->device, resource->buffer, &resource->needs);
  return buffer_features(gpu);
}

Resource create_resource(const Gpu *gpu, const Description *imported, const Modifiers *accepted) {
  Resource resource = {0};
  if (imported) resource.description = *imported;
  VkExternalMemoryFeatureFlags features =
      is_image() ? create_image(gpu, &resource, accepted) : create_buffer(gpu, &resource);
  if (imported || option_is("memory", "host")) NEED(features & VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT, "the import");
  else NEED(features & VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT, "the export");
  resource.dedicated_only = features & VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT;
  return resource;
}

void bind_resource(const Gpu *gpu, Resource *resource, VkDeviceMemory memory) {
  VkDeviceSize offset = resource->description.offset;
  if (resource->image) CHECK(vkBindImageMemory(gpu->device, resource->image, memory, offset));
  else CHECK(vkBindBufferMemory(gpu->device, resource->buffer, memory, offset));
}

void destroy_resource(const Gpu *gpu, Resource *resource) {
  vkDestroyImage(gpu->device, resource->image, NULL);
  vkDestroyBuffer(gpu->device, resource->buffer, NULL);
  vkFreeMemory(gpu->device, resource->memory, NULL);
  if (resource->mapping) munmap(resource->mapping, resource->description.size);
}
