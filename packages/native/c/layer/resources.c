// The creation and the names of images and buffers, with what the driver makes of them.
#include "call.h"

#include <string.h>

enum { MAX_MODIFIERS = 256 };

static void put_needs(Call *call, ObjectKey resource, VkImageAspectFlags plane) {
  Device *device = call->device;
  VkMemoryDedicatedRequirements dedicated = {.sType = VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS};
  VkMemoryRequirements2 needs = {.sType = VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2, .pNext = &dedicated};
  VkImagePlaneMemoryRequirementsInfo of_plane = {VK_STRUCTURE_TYPE_IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO, NULL, plane};
  VkImageMemoryRequirementsInfo2 image = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_REQUIREMENTS_INFO_2, plane ? &of_plane : NULL,
                                          resource.handle};
  VkBufferMemoryRequirementsInfo2 buffer = {VK_STRUCTURE_TYPE_BUFFER_MEMORY_REQUIREMENTS_INFO_2, NULL, resource.handle};
  bool is_image = resource.type == VK_OBJECT_TYPE_IMAGE;
  if (!device->vkGetImageMemoryRequirements2) {
    if (is_image) device->vkGetImageMemoryRequirements(device->handle, resource.handle, &needs.memoryRequirements);
    else device->vkGetBufferMemoryRequirements(device->handle, resource.handle, &needs.memoryRequirements);
  } else if (is_image) device->vkGetImageMemoryRequirements2(device->handle, &image, &needs);
  else device->vkGetBufferMemoryRequirements2(device->handle, &buffer, &needs);
  put_VkMemoryRequirements2(call, RESOURCE_REQUIREMENTS, &needs);
}

static void put_handle_type(Call *call, uint32_t handle_type, const VkExternalMemoryProperties *properties) {
  size_t start = begin_message(call->writer, RESOURCE_HANDLE_TYPES);
  put_number(call->writer, ANSWER_HANDLE_TYPE, handle_type);
  put_VkExternalMemoryProperties(call, ANSWER_PROPERTIES, properties);
  end_message(call->writer, start);
}

// Copies a structure of the image's own chain to the front of the query's.
#define PASS_ON(Type, type, copy)                                                                                      \
  const Type *found_##copy = find_structure(info->pNext, type);                                                        \
  Type copy;                                                                                                           \
  if (found_##copy) {                                                                                                  \
    copy = *found_##copy;                                                                                              \
    copy.pNext = query.pNext;                                                                                          \
    query.pNext = &copy;                                                                                               \
  }

static void put_image_support(Call *call, const VkImageCreateInfo *info, uint32_t handle_type, uint64_t modifier) {
  VkPhysicalDeviceImageDrmFormatModifierInfoEXT with_modifier = {
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_DRM_FORMAT_MODIFIER_INFO_EXT,
      NULL,
      modifier,
      info->sharingMode,
      info->queueFamilyIndexCount,
      info->pQueueFamilyIndices};
  VkPhysicalDeviceExternalImageFormatInfo external = {
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO,
      info->tiling == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT ? &with_modifier : NULL, handle_type};
  VkPhysicalDeviceImageFormatInfo2 query = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2,
                                            &external,
                                            info->format,
                                            info->imageType,
                                            info->tiling,
                                            info->usage,
                                            info->flags};
  PASS_ON(VkImageFormatListCreateInfo, VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO, formats)
  PASS_ON(VkImageStencilUsageCreateInfo, VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO, stencil)
  PASS_ON(VkVideoProfileListInfoKHR, VK_STRUCTURE_TYPE_VIDEO_PROFILE_LIST_INFO_KHR, profiles)
  VkExternalImageFormatProperties support = {.sType = VK_STRUCTURE_TYPE_EXTERNAL_IMAGE_FORMAT_PROPERTIES};
  VkImageFormatProperties2 answer = {.sType = VK_STRUCTURE_TYPE_IMAGE_FORMAT_PROPERTIES_2, .pNext = &support};
  bool supported = call->device->instance->get_image_properties(call->device->physical, &query, &answer) == VK_SUCCESS;
  put_handle_type(call, handle_type, supported ? &support.externalMemoryProperties : &(VkExternalMemoryProperties){0});
}

static uint32_t modifier_plane_count(Device *device, VkFormat format, uint64_t modifier) {
  static VkDrmFormatModifierPropertiesEXT modifiers[MAX_MODIFIERS];
  VkDrmFormatModifierPropertiesListEXT list = {VK_STRUCTURE_TYPE_DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT, NULL,
                                               MAX_MODIFIERS, modifiers};
  VkFormatProperties2 properties = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2, .pNext = &list};
  memset(modifiers, 0, sizeof modifiers);
  device->instance->get_format_properties(device->physical, format, &properties);
  for (uint32_t index = 0; index < list.drmFormatModifierCount && index < MAX_MODIFIERS; index++)
    if (modifiers[index].drmFormatModifier == modifier) return modifiers[index].drmFormatModifierPlaneCount;
  return 0;
}

static void put_image_answer(Call *call, const VkImageCreateInfo *info, VkImage image) {
  Device *device = call->device;
  ObjectKey key = {device, VK_OBJECT_TYPE_IMAGE, image};
  VkImageDrmFormatModifierPropertiesEXT chosen = {.sType = VK_STRUCTURE_TYPE_IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT};
  uint32_t planes = format_plane_count(info->format);
  VkImageAspectFlags first = planes > 1 ? VK_IMAGE_ASPECT_PLANE_0_BIT : first_aspect(info->format);
  if (info->tiling == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) {
    if (!device->vkGetImageDrmFormatModifierPropertiesEXT || !device->instance->get_format_properties) return;
    device->vkGetImageDrmFormatModifierPropertiesEXT(device->handle, image, &chosen);
    put_decimal(call->writer, RESOURCE_MODIFIER, chosen.drmFormatModifier);
    planes = modifier_plane_count(device, info->format, chosen.drmFormatModifier);
    first = VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT;
  }
  bool is_disjoint = info->flags & VK_IMAGE_CREATE_DISJOINT_BIT && first >= VK_IMAGE_ASPECT_PLANE_0_BIT;
  if (!is_disjoint) put_needs(call, key, 0);
  for (uint32_t plane = 0; plane < planes; plane++) {
    if (is_disjoint) put_needs(call, key, first << plane);
    if (info->tiling == VK_IMAGE_TILING_OPTIMAL) continue;
    VkSubresourceLayout layout = {0};
    device->vkGetImageSubresourceLayout(device->handle, image, &(VkImageSubresource){first << plane, 0, 0}, &layout);
    put_VkSubresourceLayout(call, RESOURCE_PLANES, &layout);
  }
  const VkExternalMemoryImageCreateInfo *external =
      find_structure(info->pNext, VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO);
  for (uint32_t bit = 1; bit && external && device->instance->get_image_properties; bit <<= 1)
    if (external->handleTypes & bit) put_image_support(call, info, bit, chosen.drmFormatModifier);
}

static void put_buffer_answer(Call *call, const VkBufferCreateInfo *info, VkBuffer buffer) {
  Device *device = call->device;
  put_needs(call, (ObjectKey){device, VK_OBJECT_TYPE_BUFFER, buffer}, 0);
  const VkExternalMemoryBufferCreateInfo *external =
      find_structure(info->pNext, VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO);
  for (uint32_t bit = 1; bit && external && device->instance->get_buffer_properties; bit <<= 1) {
    if (!(external->handleTypes & bit)) continue;
    VkPhysicalDeviceExternalBufferInfo query = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO, NULL,
                                                info->flags, info->usage, bit};
    PASS_ON(VkBufferUsageFlags2CreateInfo, VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO, usage)
    VkExternalBufferProperties answer = {.sType = VK_STRUCTURE_TYPE_EXTERNAL_BUFFER_PROPERTIES};
    device->instance->get_buffer_properties(device->physical, &query, &answer);
    put_handle_type(call, bit, &answer.externalMemoryProperties);
  }
}

static size_t begin_answer(Call *call, VkResult result) {
  end_command(call);
  call->result = result;
  return begin_message(call->writer, EVENT_RESOURCE);
}

VkResult layer_vkCreateImage(VkDevice handle, const VkImageCreateInfo *info, const VkAllocationCallbacks *allocator,
                             VkImage *image) {
  Device *device = find_device(handle);
  VkResult result = device->vkCreateImage(handle, info, allocator, image);
  Call call;
  if (!begin_call(&call, device, NULL, KEEP)) return result;
  put_vkCreateImage(&call, handle, info, NULL, result == VK_SUCCESS ? image : NULL);
  size_t start = begin_answer(&call, result);
  if (result == VK_SUCCESS && call.shared) put_image_answer(&call, info, *image);
  end_message(call.writer, start);
  finish_call(&call);
  return result;
}

VkResult layer_vkCreateBuffer(VkDevice handle, const VkBufferCreateInfo *info, const VkAllocationCallbacks *allocator,
                              VkBuffer *buffer) {
  Device *device = find_device(handle);
  VkResult result = device->vkCreateBuffer(handle, info, allocator, buffer);
  Call call;
  if (!begin_call(&call, device, NULL, KEEP)) return result;
  put_vkCreateBuffer(&call, handle, info, NULL, result == VK_SUCCESS ? buffer : NULL);
  size_t start = begin_answer(&call, result);
  if (result == VK_SUCCESS && call.shared) put_buffer_answer(&call, info, *buffer);
  end_message(call.writer, start);
  finish_call(&call);
  return result;
}

// A private object keeps its name, in case that it is shared later.
VkResult layer_vkSetDebugUtilsObjectNameEXT(VkDevice handle, const VkDebugUtilsObjectNameInfoEXT *info) {
  Device *device = find_device(handle);
  Call call;
  if (begin_call(&call, device, NULL, CREATE)) {
    Object *object = find_object((ObjectKey){device, info->objectType, info->objectHandle});
    call.shared = object && object->known;
    put_vkSetDebugUtilsObjectNameEXT(&call, handle, info);
    end_command(&call);

    bool is_kept = object && !object->known && object->unsent && object->key.type != VK_OBJECT_TYPE_COMMAND_BUFFER;
    if (is_kept && info->pObjectName) put_text(&object->kept, EVENT_OBJECT_NAME, info->pObjectName);
    finish_call(&call);
  }
  return device->vkSetDebugUtilsObjectNameEXT ? device->vkSetDebugUtilsObjectNameEXT(handle, info) : VK_SUCCESS;
}
