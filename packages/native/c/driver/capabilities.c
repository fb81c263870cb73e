// The queries that the GPU's device actor answers.
#include "server.h"

// The bits that VkFormatFeatureFlags shares with VkFormatFeatureFlags2.
static VkFormatFeatureFlags narrow(uint64_t features) { return features & 0x7fffffff; }

// Fills either version of the list of modifiers.
#define LIST_MODIFIERS(list, format, convert)                                                                          \
  do {                                                                                                                 \
    uint32_t total = 0;                                                                                                \
    EACH_FIELD(each, format, FormatFeatures_modifiers) {                                                               \
      __auto_type output = (list)->pDrmFormatModifierProperties;                                                       \
      if (output && total == (list)->drmFormatModifierCount) break;                                                    \
      if (output)                                                                                                      \
        output[total] = (__typeof__(*output)){decimal_in(each.bytes, ModifierFeatures_modifier),                       \
                                              (uint32_t)number_in(each.bytes, ModifierFeatures_planeCount),            \
                                              convert(decimal_in(each.bytes, ModifierFeatures_features))};             \
      total++;                                                                                                         \
    }                                                                                                                  \
    (list)->drmFormatModifierCount = total;                                                                            \
  } while (0)

void vkGetPhysicalDeviceFormatProperties2(VkPhysicalDevice gpu, VkFormat format, VkFormatProperties2 *properties) {
  CALL call = begin_query(gpu, CapabilityQuery_format);
  put_number(&call.buffer, GetFormatProperties_format, (uint32_t)format);
  ask(&call);
  Reader answer = part_in(call.reply, CapabilityAnswer_format);
  uint64_t linear = decimal_in(answer, FormatFeatures_linear), optimal = decimal_in(answer, FormatFeatures_optimal),
           buffer = decimal_in(answer, FormatFeatures_buffer);
  properties->formatProperties = (VkFormatProperties){narrow(linear), narrow(optimal), narrow(buffer)};
  VkFormatProperties3 *wide = find_structure(properties, TYPE(FORMAT_PROPERTIES_3));
  if (wide) *wide = (VkFormatProperties3){wide->sType, wide->pNext, linear, optimal, buffer};
  VkDrmFormatModifierPropertiesListEXT *list =
      find_structure(properties, TYPE(DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT));
  if (list) LIST_MODIFIERS(list, answer, narrow);
  VkDrmFormatModifierPropertiesList2EXT *list2 =
      find_structure(properties, TYPE(DRM_FORMAT_MODIFIER_PROPERTIES_LIST_2_EXT));
  if (list2) LIST_MODIFIERS(list2, answer, (uint64_t));
  VkSubpassResolvePerformanceQueryEXT *resolve =
      find_structure(properties, TYPE(SUBPASS_RESOLVE_PERFORMANCE_QUERY_EXT));
  if (!resolve) return;
  resolve->optimal = false;
  EACH_FIELD(each, gpu->message, Gpu_optimalResolveFormats) resolve->optimal |= each.value == (uint32_t)format;
}

void vkGetPhysicalDeviceFormatProperties(VkPhysicalDevice gpu, VkFormat format, VkFormatProperties *output) {
  VkFormatProperties2 properties = {.sType = TYPE(FORMAT_PROPERTIES_2)};
  vkGetPhysicalDeviceFormatProperties2(gpu, format, &properties);
  *output = properties.formatProperties;
}

// Semaphores and fences have the same three masks.
static VkExternalMemoryProperties external_in(Reader answer) {
  Reader external = part_in(answer, CapabilityAnswer_external);
  return (VkExternalMemoryProperties){(uint32_t)number_in(external, ExternalProperties_features),
                                      (uint32_t)number_in(external, ExternalProperties_exportFromImportedHandleTypes),
                                      (uint32_t)number_in(external, ExternalProperties_compatibleHandleTypes)};
}

static Call begin_image_query(Gpu *gpu, const char *form, const VkPhysicalDeviceImageFormatInfo2 *info) {
  Call call = begin_query(gpu, CapabilityQuery_image);
  put_text(&call.buffer, GetImageFormatProperties_call, form);
  put_number(&call.buffer, GetImageFormatProperties_format, (uint32_t)info->format);
  put_number(&call.buffer, GetImageFormatProperties_type, (uint32_t)info->type);
  put_number(&call.buffer, GetImageFormatProperties_tiling, (uint32_t)info->tiling);
  put_number(&call.buffer, GetImageFormatProperties_usage, info->usage);
  put_number(&call.buffer, GetImageFormatProperties_flags, info->flags);
  return call;
}

static VkResult ask_image_query(Call *call, VkImageFormatProperties *output) {
  bool answered = ask(call);
  Reader image = part_in(call->reply, CapabilityAnswer_image);
  *output = (VkImageFormatProperties){{(uint32_t)number_in(image, ImageProperties_width),
                                       (uint32_t)number_in(image, ImageProperties_height),
                                       (uint32_t)number_in(image, ImageProperties_depth)},
                                      (uint32_t)number_in(image, ImageProperties_maxMipLevels),
                                      (uint32_t)number_in(image, ImageProperties_maxArrayLayers),
                                      (uint32_t)number_in(image, ImageProperties_sampleCounts),
                                      decimal_in(image, ImageProperties_maxResourceSize)};
  uint32_t zigzag = (uint32_t)number_in(call->reply, CapabilityAnswer_result);
  return answered ? (VkResult)(zigzag >> 1 ^ -(zigzag & 1)) : VK_ERROR_DEVICE_LOST;
}

static void put_image_input(Writer *request, const void *input) {
  switch (((const VkBaseInStructure *)input)->sType) {
  case TYPE(PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO):
    put_number(request, GetImageFormatProperties_handleType,
               ((const VkPhysicalDeviceExternalImageFormatInfo *)input)->handleType);
    break;
  case TYPE(PHYSICAL_DEVICE_IMAGE_DRM_FORMAT_MODIFIER_INFO_EXT): {
    size_t start = begin_message(request, GetImageFormatProperties_modifierInfo);
    put_decimal(request, DrmFormatModifierInfo_modifier,
                ((const VkPhysicalDeviceImageDrmFormatModifierInfoEXT *)input)->drmFormatModifier);
    end_message(request, start);
    break;
  }
  case TYPE(IMAGE_FORMAT_LIST_CREATE_INFO): {
    const VkImageFormatListCreateInfo *list = input;
    for (uint32_t i = 0; i < list->viewFormatCount; i++)
      put_number(request, GetImageFormatProperties_viewFormats, (uint32_t)list->pViewFormats[i]);
    break;
  }
  case TYPE(IMAGE_STENCIL_USAGE_CREATE_INFO):
    put_number(request, GetImageFormatProperties_stencilUsage,
               ((const VkImageStencilUsageCreateInfo *)input)->stencilUsage);
    break;
  case TYPE(PHYSICAL_DEVICE_IMAGE_VIEW_IMAGE_FORMAT_INFO_EXT):
    put_number(request, GetImageFormatProperties_imageViewType,
               (uint32_t)((const VkPhysicalDeviceImageViewImageFormatInfoEXT *)input)->imageViewType);
    break;
  }
}

// The chained outputs whose members are all 32 bits, with the fields of ImageOutputs that hold those.
static const struct {
  VkStructureType type;
  const char *name;
  uint32_t fields[2];
} image_outputs[] = {
    {TYPE(SAMPLER_YCBCR_CONVERSION_IMAGE_FORMAT_PROPERTIES),
     "ycbcr",
     {ImageOutputs_combinedImageSamplerDescriptorCount}},
    {TYPE(HOST_IMAGE_COPY_DEVICE_PERFORMANCE_QUERY),
     "host-copy",
     {ImageOutputs_optimalDeviceAccess, ImageOutputs_identicalMemoryLayout}},
    {TYPE(FILTER_CUBIC_IMAGE_VIEW_IMAGE_FORMAT_PROPERTIES_EXT),
     "cubic",
     {ImageOutputs_filterCubic, ImageOutputs_filterCubicMinmax}},
    {TYPE(TEXTURE_LOD_GATHER_FORMAT_PROPERTIES_AMD), "lod-gather", {ImageOutputs_supportsTextureGatherLodBias}},
};

VkResult vkGetPhysicalDeviceImageFormatProperties2(VkPhysicalDevice gpu, const VkPhysicalDeviceImageFormatInfo2 *info,
                                                   VkImageFormatProperties2 *output) {
  const VkVideoProfileListInfoKHR *video = find_structure(info, TYPE(VIDEO_PROFILE_LIST_INFO_KHR));
  if (video && video->profileCount > 0) return VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR;
  // The loader and the layer use this form on a device of Vulkan 1.0 too.
  CALL call = begin_image_query(gpu, info->pNext || output->pNext ? "2" : "1", info);
  EACH_IN_CHAIN(each, info->pNext) put_image_input(&call.buffer, each);
  for (size_t i = 0; i < COUNT(image_outputs); i++)
    if (find_structure(output, image_outputs[i].type))
      put_text(&call.buffer, GetImageFormatProperties_outputs, image_outputs[i].name);
  VkResult result = ask_image_query(&call, &output->imageFormatProperties);
  VkExternalImageFormatProperties *external = find_structure(output, TYPE(EXTERNAL_IMAGE_FORMAT_PROPERTIES));
  if (external) external->externalMemoryProperties = external_in(call.reply);
  for (size_t i = 0; i < COUNT(image_outputs); i++) {
    VkBaseOutStructure *chained = find_structure(output, image_outputs[i].type);
    for (size_t member = 0; chained && member < 2 && image_outputs[i].fields[member]; member++)
      ((uint32_t *)(chained + 1))[member] =
          (uint32_t)number_in(part_in(call.reply, CapabilityAnswer_outputs), image_outputs[i].fields[member]);
  }
  return result;
}

VkResult vkGetPhysicalDeviceImageFormatProperties(VkPhysicalDevice gpu, VkFormat format, VkImageType type,
                                                  VkImageTiling tiling, VkImageUsageFlags usage,
                                                  VkImageCreateFlags flags, VkImageFormatProperties *output) {
  CALL call =
      begin_image_query(gpu, "1", &(VkPhysicalDeviceImageFormatInfo2){0, NULL, format, type, tiling, usage, flags});
  return ask_image_query(&call, output);
}

VkResult vkGetPhysicalDeviceExternalImageFormatPropertiesNV(VkPhysicalDevice gpu, VkFormat format, VkImageType type,
                                                            VkImageTiling tiling, VkImageUsageFlags usage,
                                                            VkImageCreateFlags flags,
                                                            VkExternalMemoryHandleTypeFlagsNV handle_type,
                                                            VkExternalImageFormatPropertiesNV *output) {
  *output = (VkExternalImageFormatPropertiesNV){0};
  // All of this extension's handle types are of Windows.
  if (handle_type) return VK_ERROR_FORMAT_NOT_SUPPORTED;
  return vkGetPhysicalDeviceImageFormatProperties(gpu, format, type, tiling, usage, flags,
                                                  &output->imageFormatProperties);
}

void vkGetPhysicalDeviceExternalBufferProperties(VkPhysicalDevice gpu, const VkPhysicalDeviceExternalBufferInfo *info,
                                                 VkExternalBufferProperties *output) {
  CALL call = begin_query(gpu, CapabilityQuery_buffer);
  const VkBufferUsageFlags2CreateInfo *wide = find_structure(info, TYPE(BUFFER_USAGE_FLAGS_2_CREATE_INFO));
  put_number(&call.buffer, GetExternalBufferProperties_flags, info->flags);
  put_number(&call.buffer, GetExternalBufferProperties_usage, info->usage);
  if (wide) put_decimal(&call.buffer, GetExternalBufferProperties_usage2, wide->usage);
  put_number(&call.buffer, GetExternalBufferProperties_handleType, info->handleType);
  ask(&call);
  output->externalMemoryProperties = external_in(call.reply);
}

void vkGetPhysicalDeviceExternalSemaphoreProperties(VkPhysicalDevice gpu,
                                                    const VkPhysicalDeviceExternalSemaphoreInfo *info,
                                                    VkExternalSemaphoreProperties *output) {
  CALL call = begin_query(gpu, CapabilityQuery_semaphore);
  const VkSemaphoreTypeCreateInfo *type = find_structure(info, TYPE(SEMAPHORE_TYPE_CREATE_INFO));
  put_number(&call.buffer, GetExternalSemaphoreProperties_handleType, info->handleType);
  if (type) put_number(&call.buffer, GetExternalSemaphoreProperties_semaphoreType, (uint32_t)type->semaphoreType);
  ask(&call);
  VkExternalMemoryProperties masks = external_in(call.reply);
  output->externalSemaphoreFeatures = masks.externalMemoryFeatures;
  output->exportFromImportedHandleTypes = masks.exportFromImportedHandleTypes;
  output->compatibleHandleTypes = masks.compatibleHandleTypes;
}

void vkGetPhysicalDeviceExternalFenceProperties(VkPhysicalDevice gpu, const VkPhysicalDeviceExternalFenceInfo *info,
                                                VkExternalFenceProperties *output) {
  CALL call = begin_query(gpu, CapabilityQuery_fence);
  put_number(&call.buffer, GetExternalFenceProperties_handleType, info->handleType);
  ask(&call);
  VkExternalMemoryProperties masks = external_in(call.reply);
  output->externalFenceFeatures = masks.externalMemoryFeatures;
  output->exportFromImportedHandleTypes = masks.exportFromImportedHandleTypes;
  output->compatibleHandleTypes = masks.compatibleHandleTypes;
}

VkResult vkGetPhysicalDeviceCalibrateableTimeDomainsKHR(VkPhysicalDevice gpu, uint32_t *count,
                                                        VkTimeDomainKHR *output) {
  CALL call = begin_query(gpu, CapabilityQuery_timeDomains);
  if (!ask(&call)) return VK_ERROR_DEVICE_LOST;
  VkTimeDomainKHR domains[16];
  uint32_t total = 0;
  Reader packed = part_in(call.reply, CapabilityAnswer_timeDomains);
  for (uint64_t domain; total < COUNT(domains) && next_varint(&packed, &domain);)
    domains[total++] = (VkTimeDomainKHR)domain;
  return enumerate(domains, total, sizeof *domains, count, output);
}
