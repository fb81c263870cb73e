#include "sync.h"
#include "memory.h"
#include "server.h"
#include <unistd.h>

// A futex can wait for one payload only, so a wait for any of several looks at the others this often.
#define WAIT_ANY_INTERVAL (MILLISECOND / 4)

static Payload *active_payload(const Sync *sync) { return sync->temporary ? sync->temporary : sync->permanent; }

static void replace_payload(Payload **place, Payload *payload) {
  release_payload(*place);
  *place = payload;
}

static VkResult create_sync(PayloadKind kind, uint64_t value, bool is_shareable, uint64_t *output) {
  Sync *sync = malloc(sizeof *sync);
  Payload *payload = sync ? create_payload(kind, value, is_shareable) : NULL;
  if (!payload) {
    free(sync);
    return VK_ERROR_OUT_OF_HOST_MEMORY;
  }
  *sync = (Sync){kind, PTHREAD_MUTEX_INITIALIZER, payload, NULL};
  *output = HANDLE(sync);
  return VK_SUCCESS;
}

static void destroy_sync(Sync *sync) {
  if (!sync) return;
  release_payload(sync->temporary);
  release_payload(sync->permanent);
  pthread_mutex_destroy(&sync->lock);
  free_object(sync);
}

// What the host waits for: a timeline's value, or a fence's being signalled.
static Point host_point(Sync *sync, uint64_t value) {
  pthread_mutex_lock(&sync->lock);
  Payload *payload = retain_payload(active_payload(sync));
  pthread_mutex_unlock(&sync->lock);
  return (Point){payload, sync->kind == FENCE ? payload->counter->fence_target : value};
}

Point submit_wait(Sync *sync, uint64_t value) {
  Point point = host_point(sync, value);
  if (sync->kind == TIMELINE_SEMAPHORE) return point;
  // The latest signal. If a wrong program has submitted none, there is nothing to wait for.
  point.value = point.payload->counter->submitted;
  pthread_mutex_lock(&sync->lock);
  replace_payload(&sync->temporary, NULL);
  pthread_mutex_unlock(&sync->lock);
  return point;
}

Point submit_sync_signal(Sync *sync, uint64_t value) {
  Payload *payload = host_point(sync, 0).payload;
  Point point = submit_signal(payload, value);
  release_payload(payload);
  return point;
}

void signal_from_host(Sync *sync, uint64_t value) {
  if (!sync) return;
  Point point = submit_sync_signal(sync, value);
  signal_point(point);
  release_payload(point.payload);
}

static void reset_fence(Sync *sync) {
  pthread_mutex_lock(&sync->lock);
  replace_payload(&sync->temporary, NULL);
  sync->permanent->counter->fence_target = sync->permanent->counter->submitted + 1;
  pthread_mutex_unlock(&sync->lock);
}

// The export has taken a signal that may be pending. A later one, on another queue, must not count as that one.
static void renew_private_payload(Sync *sync, Point exported) {
  pthread_mutex_lock(&sync->lock);
  bool is_needed = sync->permanent == exported.payload && exported.payload->shared_file < 0 && !is_reached(exported);
  Payload *fresh = is_needed ? create_payload(sync->kind, 0, false) : NULL;
  if (fresh) replace_payload(&sync->permanent, fresh);
  pthread_mutex_unlock(&sync->lock);
}

static VkResult export_sync(Device *device, Sync *sync, bool as_sync_file, int *output) {
  if (device->is_inherited) return VK_ERROR_DEVICE_LOST;
  if (as_sync_file && sync->kind == TIMELINE_SEMAPHORE) return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  Point point = as_sync_file ? submit_wait(sync, 0) : host_point(sync, 0);
  bool is_exportable = as_sync_file || point.payload->shared_file >= 0;
  *output = as_sync_file ? export_sync_file(point) : duplicate(point.payload->shared_file);
  if (as_sync_file && sync->kind == FENCE) reset_fence(sync);
  if (as_sync_file) renew_private_payload(sync, point);
  release_payload(point.payload);
  return *output >= 0 ? VK_SUCCESS : is_exportable ? VK_ERROR_TOO_MANY_OBJECTS : VK_ERROR_INVALID_EXTERNAL_HANDLE;
}

static VkResult import_sync(Sync *sync, bool as_sync_file, bool is_temporary, int file) {
  if (strikes(FAIL_IMPORT) || (as_sync_file && sync->kind == TIMELINE_SEMAPHORE))
    return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  Payload *payload = as_sync_file ? import_sync_file(sync->kind, file) : import_shared_payload(sync->kind, file);
  if (!payload) return VK_ERROR_INVALID_EXTERNAL_HANDLE;
  if (file >= 0) close(file);
  pthread_mutex_lock(&sync->lock);
  replace_payload(&sync->temporary, is_temporary ? payload : NULL);
  if (!is_temporary) replace_payload(&sync->permanent, payload);
  pthread_mutex_unlock(&sync->lock);
  return VK_SUCCESS;
}

static VkResult wait_for_one(Device *device, uint64_t handle, uint64_t value, uint64_t deadline) {
  Point point = host_point(OBJECT(Sync, handle), value);
  VkResult result = wait_for_point(device, point, deadline);
  release_payload(point.payload);
  return result;
}

// `values` is NULL for fences.
static VkResult wait_for_several(Device *device, uint32_t count, const uint64_t *handles, const uint64_t *values,
                                 bool needs_all, uint64_t timeout) {
  uint64_t deadline = deadline_after(timeout);
  VkResult result = VK_SUCCESS;
  if (needs_all || count <= 1) {
    for (uint32_t i = 0; i < count && result == VK_SUCCESS; i++)
      result = wait_for_one(device, handles[i], values ? values[i] : 0, deadline);
    return result;
  }
  for (uint64_t pause = 0;; pause = deadline_after(WAIT_ANY_INTERVAL)) {
    for (uint32_t i = 0; i < count; i++) {
      result = wait_for_one(device, handles[i], values ? values[i] : 0, i == 0 ? MIN(pause, deadline) : 0);
      if (result != VK_TIMEOUT) return result;
    }
    if (now() >= deadline) return VK_TIMEOUT;
  }
}

VkResult vkCreateSemaphore(VkDevice device, const VkSemaphoreCreateInfo *info, const VkAllocationCallbacks *allocator,
                           VkSemaphore *output) {
  (void)device, (void)allocator;
  const VkSemaphoreTypeCreateInfo *type = find_structure(info, TYPE(SEMAPHORE_TYPE_CREATE_INFO));
  const VkExportSemaphoreCreateInfo *export = find_structure(info, TYPE(EXPORT_SEMAPHORE_CREATE_INFO));
  bool is_timeline = type && type->semaphoreType == VK_SEMAPHORE_TYPE_TIMELINE;
  return create_sync(is_timeline ? TIMELINE_SEMAPHORE : BINARY_SEMAPHORE, is_timeline ? type->initialValue : 0,
                     export && export->handleTypes & VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT, output);
}

VkResult vkCreateFence(VkDevice device, const VkFenceCreateInfo *info, const VkAllocationCallbacks *allocator,
                       VkFence *output) {
  (void)device, (void)allocator;
  const VkExportFenceCreateInfo *export = find_structure(info, TYPE(EXPORT_FENCE_CREATE_INFO));
  return create_sync(FENCE, info->flags & VK_FENCE_CREATE_SIGNALED_BIT ? 1 : 0,
                     export && export->handleTypes & VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT, output);
}

void vkDestroySemaphore(VkDevice device, VkSemaphore semaphore, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  destroy_sync(OBJECT(Sync, semaphore));
}

void vkDestroyFence(VkDevice device, VkFence fence, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  destroy_sync(OBJECT(Sync, fence));
}

VkResult vkGetSemaphoreFdKHR(VkDevice device, const VkSemaphoreGetFdInfoKHR *info, int *output) {
  bool as_sync_file = info->handleType == VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT;
  return export_sync(device, OBJECT(Sync, info->semaphore), as_sync_file, output);
}

VkResult vkGetFenceFdKHR(VkDevice device, const VkFenceGetFdInfoKHR *info, int *output) {
  bool as_sync_file = info->handleType == VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT;
  return export_sync(device, OBJECT(Sync, info->fence), as_sync_file, output);
}

VkResult vkImportSemaphoreFdKHR(VkDevice device, const VkImportSemaphoreFdInfoKHR *info) {
  (void)device;
  return import_sync(OBJECT(Sync, info->semaphore), info->handleType == VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT,
                     info->flags & VK_SEMAPHORE_IMPORT_TEMPORARY_BIT, info->fd);
}

VkResult vkImportFenceFdKHR(VkDevice device, const VkImportFenceFdInfoKHR *info) {
  (void)device;
  return import_sync(OBJECT(Sync, info->fence), info->handleType == VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT,
                     info->flags & VK_FENCE_IMPORT_TEMPORARY_BIT, info->fd);
}

VkResult vkSignalSemaphore(VkDevice device, const VkSemaphoreSignalInfo *info) {
  (void)device;
  signal_from_host(OBJECT(Sync, info->semaphore), info->value);
  return VK_SUCCESS;
}

VkResult vkGetSemaphoreCounterValue(VkDevice device, VkSemaphore semaphore, uint64_t *output) {
  Payload *payload = host_point(OBJECT(Sync, semaphore), 0).payload;
  *output = read_counter(payload);
  release_payload(payload);
  return device_status(device);
}

VkResult vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo *info, uint64_t timeout) {
  return wait_for_several(device, info->semaphoreCount, info->pSemaphores, info->pValues,
                          !(info->flags & VK_SEMAPHORE_WAIT_ANY_BIT), timeout);
}

VkResult vkWaitForFences(VkDevice device, uint32_t count, const VkFence *fences, VkBool32 all, uint64_t timeout) {
  return wait_for_several(device, count, fences, NULL, all, timeout);
}

VkResult vkGetFenceStatus(VkDevice device, VkFence fence) {
  VkResult result = wait_for_one(device, fence, 0, 0);
  return result == VK_TIMEOUT ? VK_NOT_READY : result;
}

VkResult vkResetFences(VkDevice device, uint32_t count, const VkFence *fences) {
  (void)device;
  for (uint32_t i = 0; i < count; i++) reset_fence(OBJECT(Sync, fences[i]));
  return VK_SUCCESS;
}
