#include "defaults.h"
#include "gpu.h"
#include "queue.h"

static pthread_mutex_t devices_lock = PTHREAD_MUTEX_INITIALIZER;
static Device *devices;

static void lock_devices(void) { pthread_mutex_lock(&devices_lock); }
static void unlock_devices(void) { pthread_mutex_unlock(&devices_lock); }

// A child has none of the queues' threads.
static void lose_inherited_devices(void) {
  for (Device *device = devices; device; device = device->next) device->lost = device->is_inherited = true;
  unlock_devices();
}

__attribute__((constructor)) static void guard_devices(void) {
  pthread_atfork(lock_devices, unlock_devices, lose_inherited_devices);
}

// A GPU goes on with what a process submitted before its exit. Work that waits for more than this is dropped.
__attribute__((destructor)) static void finish_submitted_work(void) {
  uint64_t deadline = deadline_after(200 * MILLISECOND);
  lock_devices();
  for (Device *device = devices; device; device = device->next)
    for (uint32_t i = 0; i < device->queue_count; i++) wait_until_idle(device->queues[i], deadline);
  unlock_devices();
}

bool is_lost(Device *device) { return device->lost || connected_process() != device->process; }

static VkResult create_queues(Device *device, const VkDeviceQueueCreateInfo *info) {
  VkQueueFamilyProperties family;
  if (!read_queue_family(device->gpu, info->queueFamilyIndex, &family) || info->queueCount > family.queueCount)
    return VK_ERROR_INITIALIZATION_FAILED;
  for (uint32_t index = 0; index < info->queueCount; index++) {
    Queue **queues = realloc(device->queues, (device->queue_count + 1) * sizeof *queues);
    if (!queues) return VK_ERROR_OUT_OF_HOST_MEMORY;
    device->queues = queues;
    queues[device->queue_count] = create_queue(device, info, index, family.timestampValidBits);
    if (!queues[device->queue_count]) return VK_ERROR_OUT_OF_HOST_MEMORY;
    device->queue_count++;
  }
  return VK_SUCCESS;
}

VkResult vkCreateDevice(VkPhysicalDevice gpu, const VkDeviceCreateInfo *info, const VkAllocationCallbacks *allocator,
                        VkDevice *output) {
  for (uint32_t i = 0; i < info->enabledExtensionCount; i++)
    if (!lists_extension(gpu->message, Gpu_extensions, info->ppEnabledExtensionNames[i]))
      return VK_ERROR_EXTENSION_NOT_PRESENT;
  if (!has_features(gpu, info)) return VK_ERROR_FEATURE_NOT_PRESENT;
  if (!connected_process()) {
    // The instance may be inherited through fork.
    CALL call;
    if (!greet(&call)) return VK_ERROR_DEVICE_LOST;
  }
  Device *device = calloc(1, sizeof *device);
  if (!device) return VK_ERROR_OUT_OF_HOST_MEMORY;
  *device = (Device){.loader = LOADER_MAGIC, .gpu = gpu, .process = connected_process()};
  put_raw(&device->extensions, " ", 1);
  for (uint32_t i = 0; i < info->enabledExtensionCount; i++) {
    put_raw(&device->extensions, info->ppEnabledExtensionNames[i], strlen(info->ppEnabledExtensionNames[i]));
    put_raw(&device->extensions, " ", 1);
  }
  VkResult result = device->extensions.failed ? VK_ERROR_OUT_OF_HOST_MEMORY : VK_SUCCESS;
  for (uint32_t i = 0; i < info->queueCreateInfoCount && result == VK_SUCCESS; i++)
    result = create_queues(device, &info->pQueueCreateInfos[i]);
  if (result != VK_SUCCESS) {
    vkDestroyDevice(device, allocator);
    return result;
  }
  lock_devices();
  device->next = devices;
  devices = *output = device;
  unlock_devices();
  return VK_SUCCESS;
}

void vkDestroyDevice(VkDevice device, const VkAllocationCallbacks *allocator) {
  (void)allocator;
  if (!device || device->is_inherited) return;
  lock_devices();
  Device **link = &devices;
  while (*link && *link != device) link = &(*link)->next;
  if (*link) *link = device->next;
  unlock_devices();
  // Only a wrong program leaves work here, and that may wait for ever.
  uint64_t deadline = deadline_after(200 * MILLISECOND);
  for (uint32_t i = 0; i < device->queue_count; i++) wait_until_idle(device->queues[i], deadline);
  device->lost = true;
  for (uint32_t i = 0; i < device->queue_count; i++) destroy_queue(device->queues[i]);
  free(device->queues);
  free_writer(&device->extensions);
  free_object(device);
}

void vkGetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2 *info, VkQueue *output) {
  *output = NULL;
  for (uint32_t i = 0; i < device->queue_count; i++) {
    Queue *queue = device->queues[i];
    if (queue->family == info->queueFamilyIndex && queue->index == info->queueIndex && queue->flags == info->flags)
      *output = queue;
  }
}

void vkGetDeviceQueue(VkDevice device, uint32_t family, uint32_t index, VkQueue *output) {
  vkGetDeviceQueue2(device, &(VkDeviceQueueInfo2){.queueFamilyIndex = family, .queueIndex = index}, output);
}

VkResult vkQueueWaitIdle(VkQueue queue) { return wait_until_idle(queue, UINT64_MAX); }

VkResult vkDeviceWaitIdle(VkDevice device) {
  for (uint32_t i = 0; i < device->queue_count; i++) vkQueueWaitIdle(device->queues[i]);
  return device_status(device);
}

void vkGetDeviceGroupPeerMemoryFeatures(VkDevice device, uint32_t heap, uint32_t local, uint32_t remote,
                                        VkPeerMemoryFeatureFlags *output) {
  (void)local, (void)remote;
  *output = 0;
  EACH_FIELD(each, device->gpu->message, Gpu_peerMemoryFeatures) {
    if (heap-- == 0) *output = (VkPeerMemoryFeatureFlags)each.value;
  }
}

void placeholder_requirements(Device *device, VkMemoryRequirements2 *output) {
  uint32_t every_type = (uint32_t)((1ull << device->gpu->memory.memoryTypeCount) - 1);
  output->memoryRequirements = (VkMemoryRequirements){PLACEHOLDER_SIZE, PLACEHOLDER_SIZE, every_type};
}
