#include "resource.h"

static bool put_explicit_layout(Writer *request, const VkImageDrmFormatModifierExplicitCreateInfoEXT *layout) {
  size_t start = begin_message(request, ImageCreateInfo_explicit);
  put_decimal(request, ExplicitLayout_modifier, layout->drmFormatModifier);
  if (layout->drmFormatModifierPlaneCount > MAX_MEMORY_PLANES) return false;
  for (uint32_t i = 0; i < layout->drmFormatModifierPlaneCount; i++) {
    VkSubresourceLayout plane = layout->pPlaneLayouts[i];
    if ((plane.offset | plane.size | plane.rowPitch | plane.arrayPitch | plane.depthPitch) >= MAX_RESOURCE_SIZE)
      return false;
    size_t plane_start = begin_message(request, ExplicitLayout_planes);
    put_number(request, PlaneLayout_offset, plane.offset);
    put_number(request, PlaneLayout_size, plane.size);
    put_number(request, PlaneLayout_rowPitch, plane.rowPitch);
    put_number(request, PlaneLayout_arrayPitch, plane.arrayPitch);
    put_number(request, PlaneLayout_depthPitch, plane.depthPitch);
    end_message(request, plane_start);
  }
  end_message(request, start);
  return true;
}

static void put_image_info(Writer *request, const VkImageCreateInfo *info) {
  put_number(request, ImageCreateInfo_format, (uint32_t)info->format);
  put_number(request, ImageCreateInfo_type, (uint32_t)info->imageType);
  put_number(request, ImageCreateInfo_width, info->extent.width);
  put_number(request, ImageCreateInfo_height, info->extent.height);
  put_number(request, ImageCreateInfo_depth, info->extent.depth);
  put_number(request, ImageCreateInfo_mipLevels, info->mipLevels);
  put_number(request, ImageCreateInfo_arrayLayers, info->arrayLayers);
  put_number(request, ImageCreateInfo_samples, info->samples);
  put_number(request, ImageCreateInfo_tiling, (uint32_t)info->tiling);
  put_number(request, ImageCreateInfo_usage, info->usage);
  put_number(request, ImageCreateInfo_flags, info->flags);
  const VkExternalMemoryImageCreateInfo *external = find_structure(info, TYPE(EXTERNAL_MEMORY_IMAGE_CREATE_INFO));
  if (external) put_number(request, ImageCreateInfo_handleTypes, external->handleTypes);
  const VkImageFormatListCreateInfo *views = find_structure(info, TYPE(IMAGE_FORMAT_LIST_CREATE_INFO));
  for (uint32_t i = 0; views && i < views->viewFormatCount; i++)
    put_number(request, ImageCreateInfo_viewFormats, (uint32_t)views->pViewFormats[i]);
  const VkImageDrmFormatModifierListCreateInfoEXT *list =
      find_structure(info, TYPE(IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT));
  for (uint32_t i = 0; list && i < list->drmFormatModifierCount; i++)
    put_decimal(request, ImageCreateInfo_modifiers, list->pDrmFormatModifiers[i]);
}

static VkResult describe_image(Device *device, const VkImageCreateInfo *info, Image *image) {
  *image = (Image){.format = describe_format(info->format),
                   .type = info->imageType,
                   .extent = info->extent,
                   .levels = MIN(info->mipLevels, 32),
                   .layers = info->arrayLayers,
                   .is_disjoint = info->flags & VK_IMAGE_CREATE_DISJOINT_BIT};
  CALL call = begin_resource_call(device, Request_image);
  put_image_info(&call.buffer, info);
  const void *explicit = find_structure(info, TYPE(IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT));
  if (explicit && !put_explicit_layout(&call.buffer, explicit))
    return VK_ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT_EXT;
  VkResult result = ask_requirements(&call, &image->requirements);
  Reader description = part_in(call.reply, Resource_description);
  image->modifier = decimal_in(description, ResourceDescription_modifier);
  image->tiling_key = (uint32_t)number_in(call.reply, Resource_tilingKey);
  VkSubresourceLayout *plane = image->planes;
  EACH_FIELD(each, description, ResourceDescription_planes) {
    if (plane == image->planes + MAX_MEMORY_PLANES) break;
    *plane++ = (VkSubresourceLayout){number_in(each.bytes, PlaneLayout_offset), number_in(each.bytes, PlaneLayout_size),
                                     number_in(each.bytes, PlaneLayout_rowPitch),
                                     number_in(each.bytes, PlaneLayout_arrayPitch),
                                     number_in(each.bytes, PlaneLayout_depthPitch)};
  }
  return result;
}

VkResult vkCreateImage(VkDevice device, const VkImageCreateInfo *info, const VkAllocationCallbacks *allocator,
                       VkImage *output) {
  (void)allocator;
  Image *image = malloc(sizeof *image);
  VkResult result = image ? describe_image(device, info, image) : VK_ERROR_OUT_OF_HOST_MEMORY;
  if (result == VK_SUCCESS && info->flags & VK_IMAGE_CREATE_SPARSE_BINDING_BIT &&
      !(image->bindings[0].memory = create_mapped_memory(image->requirements.memory.size)))
    result = VK_ERROR_OUT_OF_DEVICE_MEMORY;
  if (result == VK_SUCCESS) *output = HANDLE(image);
  else free(image);
  return result;
}

void vkDestroyImage(VkDevice device, VkImage handle, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  Image *image = OBJECT(Image, handle);
  for (int plane = 0; image && plane < MAX_MEMORY_PLANES; plane++) release_memory(image->bindings[plane].memory);
  free_object(image);
}

static Requirements plane_requirements(const Image *image, VkImageAspectFlags aspect) {
  Requirements requirements = image->requirements;
  const VkSubresourceLayout *plane = &image->planes[plane_of(aspect)];
  if (image->is_disjoint && aspect) requirements.memory.size = plane->offset + plane->size;
  return requirements;
}

void vkGetImageMemoryRequirements(VkDevice device, VkImage image, VkMemoryRequirements *output) {
  (void)device;
  *output = OBJECT(Image, image)->requirements.memory;
}

void vkGetImageMemoryRequirements2(VkDevice device, const VkImageMemoryRequirementsInfo2 *info,
                                   VkMemoryRequirements2 *output) {
  (void)device;
  const VkImagePlaneMemoryRequirementsInfo *plane = find_structure(info, TYPE(IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO));
  write_requirements(plane_requirements(OBJECT(Image, info->image), plane ? plane->planeAspect : 0), output);
}

void vkGetDeviceImageMemoryRequirements(VkDevice device, const VkDeviceImageMemoryRequirements *info,
                                        VkMemoryRequirements2 *output) {
  Image image;
  describe_image(device, info->pCreateInfo, &image);
  write_requirements(plane_requirements(&image, info->planeAspect), output);
}

VkResult vkBindImageMemory2(VkDevice device, uint32_t count, const VkBindImageMemoryInfo *infos) {
  (void)device;
  for (const VkBindImageMemoryInfo *info = infos; info < infos + count; info++) {
    Image *image = OBJECT(Image, info->image);
    const VkBindImagePlaneMemoryInfo *plane = find_structure(info, TYPE(BIND_IMAGE_PLANE_MEMORY_INFO));
    const VkBindImageMemorySwapchainInfoKHR *shown = find_structure(info, TYPE(BIND_IMAGE_MEMORY_SWAPCHAIN_INFO_KHR));
    const Image *alias = shown ? swapchain_image(shown->swapchain, shown->imageIndex) : NULL;
    Binding to = alias ? alias->bindings[0] : (Binding){OBJECT(Memory, info->memory), info->memoryOffset};
    bind_memory(&image->bindings[plane && image->is_disjoint ? plane_of(plane->planeAspect) : 0], to.memory, to.offset);
    report_bound(info);
  }
  return VK_SUCCESS;
}

VkResult vkBindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory, VkDeviceSize offset) {
  return vkBindImageMemory2(device, 1, &(VkBindImageMemoryInfo){0, NULL, image, memory, offset});
}

VkResult vkGetImageDrmFormatModifierPropertiesEXT(VkDevice device, VkImage image,
                                                  VkImageDrmFormatModifierPropertiesEXT *output) {
  (void)device;
  output->drmFormatModifier = OBJECT(Image, image)->modifier;
  return VK_SUCCESS;
}

void vkGetDeviceImageSubresourceLayout(VkDevice device, const VkDeviceImageSubresourceInfo *info,
                                       VkSubresourceLayout2 *output) {
  Image image;
  describe_image(device, info->pCreateInfo, &image);
  vkGetImageSubresourceLayout2(device, HANDLE(&image), info->pSubresource, output);
}

VkResult vkCreateImageView(VkDevice device, const VkImageViewCreateInfo *info, const VkAllocationCallbacks *allocator,
                           VkImageView *output) {
  (void)device, (void)allocator;
  ImageView *view = malloc(sizeof *view);
  if (!view) return VK_ERROR_OUT_OF_HOST_MEMORY;
  const Image *image = OBJECT(Image, info->image);
  *view = (ImageView){image, describe_format(info->format).texel, info->subresourceRange};
  // The layers of a 2D view of a 3D image are its slices.
  uint32_t layers = image->type == VK_IMAGE_TYPE_3D ? image->extent.depth : image->layers;
  view->range.layerCount = count_within(layers, view->range.baseArrayLayer, view->range.layerCount);
  view->range.levelCount = count_within(image->levels, view->range.baseMipLevel, view->range.levelCount);
  *output = HANDLE(view);
  return VK_SUCCESS;
}

void vkDestroyImageView(VkDevice device, VkImageView view, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  free_object(OBJECT(ImageView, view));
}
