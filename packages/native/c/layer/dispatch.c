// The layer's side of the loader's interface.
#include "call.h"
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

// The loader's own structures, which vk.xml does not have.
typedef struct LayerLink {
  struct LayerLink *next;
  PFN_vkGetInstanceProcAddr get_instance_address;
  PFN_vkGetDeviceProcAddr get_device_address;
} LayerLink;

typedef struct {
  VkStructureType sType;
  const void *pNext;
  enum { LINK_INFO } function;
  LayerLink *link;
} LayerCreateInfo;

typedef struct {
  int type;
  void *next;
  uint32_t version;
  PFN_vkGetInstanceProcAddr get_instance_address;
  PFN_vkGetDeviceProcAddr get_device_address;
  void *get_physical_device_address;
} LayerInterface;

// A list only grows, and its places are used again, so that finding needs no lock.
static _Atomic(Owner *) instances, devices;
static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;

static void *find_owner(Owner *list, const void *key) {
  while (list && list->key != key) list = list->next;
  return list;
}

static void *add_owner(_Atomic(Owner *) *list, size_t size, const void *object) {
  pthread_mutex_lock(&list_lock);
  Owner *owner = find_owner(*list, NULL);
  if (!owner) {
    // With no place in the list, none of its calls could go down.
    if (!(owner = calloc(1, size))) abort();
    owner->next = *list;
    *list = owner;
  }
  memset(owner + 1, 0, size - sizeof *owner);
  owner->key = *(void *const *)object;
  pthread_mutex_unlock(&list_lock);
  return owner;
}

Device *find_device(const void *object) { return find_owner(devices, *(void *const *)object); }
static Instance *find_instance(const void *object) { return find_owner(instances, *(void *const *)object); }

const void *find_structure(const void *chain, VkStructureType type) {
  const VkBaseInStructure *next = chain;
  while (next && next->sType != type) next = next->pNext;
  return next;
}

// Gives the functions of the next layer, and leaves the rest of the chain to it.
static LayerLink *take_link(const void *chain, VkStructureType type) {
  LayerCreateInfo *info = (void *)find_structure(chain, type);
  while (info->function != LINK_INFO) info = (void *)find_structure(info->pNext, type);
  LayerLink *link = info->link;
  info->link = link->next;
  return link;
}

// A query of Vulkan 1.1, or else that of the extension which it came from.
static void *find_query(Instance *instance, const VkInstanceCreateInfo *info, const char *name, const char *extension) {
  if (info->pApplicationInfo && info->pApplicationInfo->apiVersion >= (1u << 22 | 1u << 12))
    return instance->get_address(instance->handle, name);
  char alias[64];
  strcat(strcpy(alias, name), "KHR");
  for (uint32_t index = 0; index < info->enabledExtensionCount; index++)
    if (strcmp(info->ppEnabledExtensionNames[index], extension) == 0)
      return instance->get_address(instance->handle, alias);
  return NULL;
}

static VkResult create_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                                VkInstance *handle) {
  PFN_vkGetInstanceProcAddr next =
      take_link(info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO)->get_instance_address;
  VkResult result = ((PFN_vkCreateInstance)next(NULL, "vkCreateInstance"))(info, allocator, handle);
  if (result != VK_SUCCESS) return result;
  Instance *instance = add_owner(&instances, sizeof *instance, *handle);
  instance->handle = *handle;
  instance->get_address = next;
  const char *second = "VK_KHR_get_physical_device_properties2";
  instance->get_properties = find_query(instance, info, "vkGetPhysicalDeviceProperties2", second);
  instance->get_format_properties = find_query(instance, info, "vkGetPhysicalDeviceFormatProperties2", second);
  instance->get_image_properties = find_query(instance, info, "vkGetPhysicalDeviceImageFormatProperties2", second);
  instance->get_buffer_properties =
      find_query(instance, info, "vkGetPhysicalDeviceExternalBufferProperties", "VK_KHR_external_memory_capabilities");
  instance->get_semaphore_properties = find_query(instance, info, "vkGetPhysicalDeviceExternalSemaphoreProperties",
                                                  "VK_KHR_external_semaphore_capabilities");
  instance->get_fence_properties =
      find_query(instance, info, "vkGetPhysicalDeviceExternalFenceProperties", "VK_KHR_external_fence_capabilities");
  instance->destroy = (void *)next(*handle, "vkDestroyInstance");
  instance->get_memory_properties = (void *)next(*handle, "vkGetPhysicalDeviceMemoryProperties");
  instance->get_queue_families = (void *)next(*handle, "vkGetPhysicalDeviceQueueFamilyProperties");
  instance->get_extensions = (void *)next(*handle, "vkEnumerateDeviceExtensionProperties");
  join_session();
  return result;
}

static void destroy_instance(VkInstance handle, const VkAllocationCallbacks *allocator) {
  Instance *instance = find_instance(handle);
  PFN_vkDestroyInstance next = instance->destroy;
  instance->owner.key = NULL;
  next(handle, allocator);
}

static VkResult create_device(VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
                              const VkAllocationCallbacks *allocator, VkDevice *handle) {
  LayerLink *link = take_link(info->pNext, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO);
  PFN_vkGetDeviceProcAddr next = link->get_device_address;
  Instance *instance = find_instance(physical);
  PFN_vkCreateDevice create = (PFN_vkCreateDevice)link->get_instance_address(instance->handle, "vkCreateDevice");
  VkResult result = create(physical, info, allocator, handle);
  if (result != VK_SUCCESS) return result;
  Device *device = add_owner(&devices, sizeof *device, *handle);
  device->handle = *handle;
  device->physical = physical;
  device->instance = instance;
  device->get_address = next;
  for (const DeviceCommand *command = device_commands; command->name; command++) {
    PFN_vkVoidFunction below = next(*handle, command->name);
    // An extension's name comes last, and wins: only an enabled extension has its commands.
    if (below) memcpy((char *)device + command->slot, &below, sizeof below);
  }
  return result;
}

void layer_vkDestroyDevice(VkDevice handle, const VkAllocationCallbacks *allocator) {
  Device *device = find_device(handle);
  PFN_vkDestroyDevice next = device->vkDestroyDevice;
  Call call;
  if (begin_call(&call, device, NULL, FORGET)) {
    put_vkDestroyDevice(&call, handle, allocator);
    call.shared = device->described;
    finish_call(&call);
    forget_device(device);
  }
  device->owner.key = NULL;
  next(handle, allocator);
}

// The layer stands in only for what exists below it.
static PFN_vkVoidFunction in_front_of(PFN_vkVoidFunction below, const char *name) {
  for (const DeviceCommand *command = device_commands; below && command->name; command++)
    if (command->own && strcmp(command->name, name) == 0) return command->own;
  return below;
}

static PFN_vkVoidFunction get_device_address(VkDevice handle, const char *name) {
  if (strcmp(name, "vkGetDeviceProcAddr") == 0) return (PFN_vkVoidFunction)get_device_address;
  return in_front_of(find_device(handle)->get_address(handle, name), name);
}

static PFN_vkVoidFunction get_instance_address(VkInstance handle, const char *name) {
  if (strcmp(name, "vkGetInstanceProcAddr") == 0) return (PFN_vkVoidFunction)get_instance_address;
  if (strcmp(name, "vkGetDeviceProcAddr") == 0) return (PFN_vkVoidFunction)get_device_address;
  if (strcmp(name, "vkCreateInstance") == 0) return (PFN_vkVoidFunction)create_instance;
  if (strcmp(name, "vkDestroyInstance") == 0) return (PFN_vkVoidFunction)destroy_instance;
  if (strcmp(name, "vkCreateDevice") == 0) return (PFN_vkVoidFunction)create_device;
  Instance *instance = handle ? find_instance(handle) : NULL;
  return instance ? in_front_of(instance->get_address(handle, name), name) : NULL;
}

// The manifest gives the loader this name.
EXPORTED VkResult vkfarm_negotiate_layer(LayerInterface *interface) {
  interface->version = 2;
  interface->get_instance_address = get_instance_address;
  interface->get_device_address = get_device_address;
  interface->get_physical_device_address = NULL;
  return VK_SUCCESS;
}
