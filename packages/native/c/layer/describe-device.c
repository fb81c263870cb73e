#include "call.h"
#include <stdlib.h>
#include <string.h>

enum { MAX_QUEUE_FAMILIES = 64 };

typedef struct {
  bool driver_properties, host_memory, timelines;
} Offered;

static Offered find_offered(Device *device) {
  Offered offered = {0};
  uint32_t count = 0;
  device->instance->get_extensions(device->physical, NULL, &count, NULL);
  VkExtensionProperties *extensions = calloc(count, sizeof *extensions);
  if (!extensions || device->instance->get_extensions(device->physical, NULL, &count, extensions) < 0) count = 0;
  for (uint32_t index = 0; index < count; index++) {
    const char *name = extensions[index].extensionName;
    offered.driver_properties |= strcmp(name, "VK_KHR_driver_properties") == 0;
    offered.host_memory |= strcmp(name, "VK_EXT_external_memory_host") == 0;
    offered.timelines |= strcmp(name, "VK_KHR_timeline_semaphore") == 0;
  }
  free(extensions);
  offered.timelines |= device->vkWaitSemaphores != NULL;
  return offered;
}

static void chain(void *head, void *next) {
  ((VkBaseOutStructure *)next)->pNext = ((VkBaseOutStructure *)head)->pNext;
  ((VkBaseOutStructure *)head)->pNext = next;
}

static void put_properties(Call *call, Offered offered) {
  Instance *instance = call->device->instance;
  VkPhysicalDeviceProperties2 properties = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
  VkPhysicalDeviceIDProperties id = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ID_PROPERTIES};
  VkPhysicalDeviceDriverProperties driver = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES};
  VkPhysicalDeviceExternalMemoryHostPropertiesEXT host = {
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_HOST_PROPERTIES_EXT};
  if (instance->get_buffer_properties || instance->get_semaphore_properties || instance->get_fence_properties)
    chain(&properties, &id);
  if (offered.driver_properties) chain(&properties, &driver);
  if (offered.host_memory) chain(&properties, &host);
  if (instance->get_properties) instance->get_properties(call->device->physical, &properties);
  put_VkPhysicalDeviceProperties2(call, DESCRIPTION_PROPERTIES, &properties);
}

static void put_semaphore_support(Call *call, uint32_t field, uint32_t handle_type) {
  VkSemaphoreTypeCreateInfo type = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
                                    .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE};
  VkPhysicalDeviceExternalSemaphoreInfo info = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO,
                                                field == SYNC_TIMELINE ? &type : NULL, handle_type};
  VkExternalSemaphoreProperties answer = {.sType = VK_STRUCTURE_TYPE_EXTERNAL_SEMAPHORE_PROPERTIES};
  call->device->instance->get_semaphore_properties(call->device->physical, &info, &answer);
  put_VkExternalSemaphoreProperties(call, field, &answer);
}

// `semaphore_type` and `fence_type` are one handle type, whose bits differ.
static void put_sync_support(Call *call, Offered offered, uint32_t semaphore_type, uint32_t fence_type) {
  Instance *instance = call->device->instance;
  size_t start = begin_message(call->writer, DESCRIPTION_SYNC);
  put_number(call->writer, SYNC_HANDLE_TYPE, semaphore_type);
  if (instance->get_semaphore_properties) put_semaphore_support(call, SYNC_BINARY, semaphore_type);
  if (instance->get_semaphore_properties && offered.timelines)
    put_semaphore_support(call, SYNC_TIMELINE, semaphore_type);
  if (instance->get_fence_properties) {
    VkPhysicalDeviceExternalFenceInfo info = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_FENCE_INFO, NULL, fence_type};
    VkExternalFenceProperties answer = {.sType = VK_STRUCTURE_TYPE_EXTERNAL_FENCE_PROPERTIES};
    instance->get_fence_properties(call->device->physical, &info, &answer);
    put_VkExternalFenceProperties(call, SYNC_FENCE, &answer);
  }
  end_message(call->writer, start);
}

void describe_device(Device *device) {
  Writer event = {0};
  Call call = {.writer = &event, .device = device};
  Offered offered = find_offered(device);
  size_t start = begin_message(&event, EVENT_DESCRIPTION);
  put_properties(&call, offered);

  VkPhysicalDeviceMemoryProperties memory = {0};
  device->instance->get_memory_properties(device->physical, &memory);
  put_VkPhysicalDeviceMemoryProperties(&call, DESCRIPTION_MEMORY, &memory);
  VkQueueFamilyProperties families[MAX_QUEUE_FAMILIES];
  uint32_t count = 0;
  device->instance->get_queue_families(device->physical, &count, NULL);
  if (count > MAX_QUEUE_FAMILIES) count = MAX_QUEUE_FAMILIES;
  device->instance->get_queue_families(device->physical, &count, families);
  for (uint32_t index = 0; index < count; index++)
    put_VkQueueFamilyProperties(&call, DESCRIPTION_QUEUE_FAMILIES, &families[index]);

  put_sync_support(&call, offered, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT,
                   VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT);
  put_sync_support(&call, offered, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT,
                   VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT);
  end_message(&event, start);
  put_decimal(&event, EVENT_DEVICE, (uint64_t)device->handle);
  send_event(&event);
  free_writer(&event);
  device->described = true;
}
