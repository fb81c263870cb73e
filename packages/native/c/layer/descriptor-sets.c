// Descriptor update templates, which are reported as the writes that they stand for.
#include "commands.h"

bool holds_image(VkDescriptorType type) {
  return type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER || type == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE ||
         type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE || type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
}

bool holds_buffer(VkDescriptorType type) {
  return type >= VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER && type <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
}

bool holds_buffer_view(VkDescriptorType type) {
  return type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER || type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
}

// What a template keeps for each of its entries.
typedef struct {
  VkDescriptorUpdateTemplateEntry entry;
  VkPipelineBindPoint bind_point;
} KeptEntry;

static ObjectKey key_of(Device *device, VkDescriptorUpdateTemplate handle) {
  return (ObjectKey){device, VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE, handle};
}

VkResult layer_vkCreateDescriptorUpdateTemplate(VkDevice handle, const VkDescriptorUpdateTemplateCreateInfo *info,
                                                const VkAllocationCallbacks *allocator,
                                                VkDescriptorUpdateTemplate *created) {
  Device *device = find_device(handle);
  VkResult result = device->vkCreateDescriptorUpdateTemplate(handle, info, allocator, created);
  if (result != VK_SUCCESS || !enter_session()) return result;
  Object *object = add_object(key_of(device, *created));
  for (uint32_t index = 0; object && index < info->descriptorUpdateEntryCount; index++) {
    KeptEntry kept = {info->pDescriptorUpdateEntries[index], info->pipelineBindPoint};
    VkDescriptorType type = kept.entry.descriptorType;
    if (holds_image(type) || holds_buffer(type) || holds_buffer_view(type)) put_raw(&object->kept, &kept, sizeof kept);
  }
  leave_session();
  return result;
}

void layer_vkDestroyDescriptorUpdateTemplate(VkDevice handle, VkDescriptorUpdateTemplate destroyed,
                                             const VkAllocationCallbacks *allocator) {
  Device *device = find_device(handle);
  if (enter_session()) {
    remove_object(key_of(device, destroyed));
    leave_session();
  }
  device->vkDestroyDescriptorUpdateTemplate(handle, destroyed, allocator);
}

// A template lasts while a call uses it, so its entries need the lock only to be found.
static Writer entries_of(Device *device, VkDescriptorUpdateTemplate handle) {
  if (!is_sharing || !enter_session()) return (Writer){0};
  Object *object = find_object(key_of(device, handle));
  Writer entries = object ? object->kept : (Writer){0};
  leave_session();
  return entries;
}

// With a command buffer, the descriptors are pushed as set number `pushed`.
static void report_writes(Device *device, VkDescriptorUpdateTemplate handle, const char *data, VkDescriptorSet set,
                          VkCommandBuffer command_buffer, uint32_t pushed) {
  Writer entries = entries_of(device, handle);
  for (size_t index = 0; index < entries.length / sizeof(KeptEntry); index++) {
    KeptEntry kept = ((KeptEntry *)entries.bytes)[index];
    for (uint32_t element = 0; element < kept.entry.descriptorCount; element++) {
      const void *value = data + kept.entry.offset + element * kept.entry.stride;
      VkWriteDescriptorSet write = {.dstSet = set,
                                    .dstBinding = kept.entry.dstBinding,
                                    .dstArrayElement = kept.entry.dstArrayElement + element,
                                    .descriptorCount = 1,
                                    .descriptorType = kept.entry.descriptorType,
                                    .pImageInfo = value,
                                    .pBufferInfo = value,
                                    .pTexelBufferView = value};
      Call call;
      if (!begin_call(&call, device, command_buffer, command_buffer ? RECORD_STATE : UPDATE)) return;
      if (command_buffer) put_vkCmdPushDescriptorSet(&call, command_buffer, kept.bind_point, 0, pushed, 1, &write);
      else put_vkUpdateDescriptorSets(&call, device->handle, 1, &write, 0, NULL);
      finish_call(&call);
    }
  }
}

void layer_vkUpdateDescriptorSetWithTemplate(VkDevice handle, VkDescriptorSet set, VkDescriptorUpdateTemplate with,
                                             const void *data) {
  Device *device = find_device(handle);
  device->vkUpdateDescriptorSetWithTemplate(handle, set, with, data);
  report_writes(device, with, data, set, NULL, 0);
}

void layer_vkCmdPushDescriptorSetWithTemplate(VkCommandBuffer handle, VkDescriptorUpdateTemplate with,
                                              VkPipelineLayout layout, uint32_t set, const void *data) {
  Device *device = find_device(handle);
  report_writes(device, with, data, VK_NULL_HANDLE, handle, set);
  device->vkCmdPushDescriptorSetWithTemplate(handle, with, layout, set, data);
}
