#include "sync.h"
#include <linux/dma-buf.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

static bool is(const char *kind) { return option_is("sync", kind); }
static bool is_timeline(void) { return is("timeline") || is("host-wait"); }
static bool is_semaphore(void) { return is("binary") || is("sync-file") || is("implicit") || is_timeline(); }
static bool is_fence(void) { return is("fence") || is("fence-file") || is("poll"); }
bool signal_is_copied(void) { return is("sync-file") || is("implicit") || is("fence-file") || is("poll"); }

static VkExternalSemaphoreHandleTypeFlagBits semaphore_type(void) {
  return signal_is_copied() ? VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT
                            : VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT;
}

static VkExternalFenceHandleTypeFlagBits fence_type(void) {
  return signal_is_copied() ? VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT : VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT;
}

const char *signal_extension(void) {
  return is_semaphore() ? "VK_KHR_external_semaphore_fd" : is_fence() ? "VK_KHR_external_fence_fd" : NULL;
}

static VkSemaphore create_semaphore(const Gpu *gpu, bool exported) {
  VkSemaphoreTypeCreateInfo type = {TYPE(SEMAPHORE_TYPE_CREATE_INFO), .semaphoreType = is_timeline()
                                                                                           ? VK_SEMAPHORE_TYPE_TIMELINE
                                                                                           : VK_SEMAPHORE_TYPE_BINARY};
  VkPhysicalDeviceExternalSemaphoreInfo query = {TYPE(PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO), .pNext = &type,
                                                 .handleType = semaphore_type()};
  VkExternalSemaphoreProperties answer = {TYPE(EXTERNAL_SEMAPHORE_PROPERTIES)};
  vkGetPhysicalDeviceExternalSemaphoreProperties(gpu->physical, &query, &answer);
  bool supported = answer.externalSemaphoreFeatures & (exported ? VK_EXTERNAL_SEMAPHORE_FEATURE_EXPORTABLE_BIT
                                                                : VK_EXTERNAL_SEMAPHORE_FEATURE_IMPORTABLE_BIT);
  if (mistake("unsupported-semaphore")) NEED(!supported, "an unsupported type of semaphore");
  else NEED(supported, "this shared semaphore");

  VkExportSemaphoreCreateInfo export = {TYPE(EXPORT_SEMAPHORE_CREATE_INFO), .pNext = &type,
                                        .handleTypes = semaphore_type()};
  VkSemaphoreCreateInfo info = {TYPE(SEMAPHORE_CREATE_INFO), .pNext = exported ? (void *)&export : (void *)&type};
  VkSemaphore semaphore;
  CHECK(vkCreateSemaphore(gpu->device, &info, NULL, &semaphore));
  NAME(gpu, SEMAPHORE, semaphore, "written");
  return semaphore;
}

static VkFence create_shared_fence(const Gpu *gpu, bool exported) {
  VkPhysicalDeviceExternalFenceInfo query = {TYPE(PHYSICAL_DEVICE_EXTERNAL_FENCE_INFO), .handleType = fence_type()};
  VkExternalFenceProperties answer = {TYPE(EXTERNAL_FENCE_PROPERTIES)};
  vkGetPhysicalDeviceExternalFenceProperties(gpu->physical, &query, &answer);
  NEED(answer.externalFenceFeatures &
           (exported ? VK_EXTERNAL_FENCE_FEATURE_EXPORTABLE_BIT : VK_EXTERNAL_FENCE_FEATURE_IMPORTABLE_BIT),
       "this shared fence");
  VkExportFenceCreateInfo export = {TYPE(EXPORT_FENCE_CREATE_INFO), .handleTypes = fence_type()};
  VkFence fence = create_fence(gpu, exported ? &export : NULL);
  NAME(gpu, FENCE, fence, "written");
  return fence;
}

Signal create_signal(const Gpu *gpu, bool exported, int dma_buf) {
  if (exported && mistake("unsupported-semaphore")) vkDestroySemaphore(gpu->device, create_semaphore(gpu, true), NULL);
  return (Signal){is_semaphore() ? create_semaphore(gpu, exported) : VK_NULL_HANDLE,
                  is_fence() ? create_shared_fence(gpu, exported) : VK_NULL_HANDLE, dma_buf};
}

void destroy_signal(const Gpu *gpu, Signal *signal) {
  vkDestroySemaphore(gpu->device, signal->semaphore, NULL);
  vkDestroyFence(gpu->device, signal->fence, NULL);
  if (signal->dma_buf >= 0) close(signal->dma_buf);
}

int export_signal(const Gpu *gpu, const Signal *signal) {
  int descriptor = -1;
  VkSemaphoreGetFdInfoKHR semaphore = {TYPE(SEMAPHORE_GET_FD_INFO_KHR), .semaphore = signal->semaphore,
                                       .handleType = semaphore_type()};
  VkFenceGetFdInfoKHR fence = {TYPE(FENCE_GET_FD_INFO_KHR), .fence = signal->fence, .handleType = fence_type()};
  if (signal->semaphore) CHECK(EXTENSION(gpu, vkGetSemaphoreFdKHR)(gpu->device, &semaphore, &descriptor));
  if (signal->fence) CHECK(EXTENSION(gpu, vkGetFenceFdKHR)(gpu->device, &fence, &descriptor));
  if (!is("implicit") || descriptor < 0) return descriptor;
  struct dma_buf_import_sync_file attached = {DMA_BUF_SYNC_WRITE, descriptor};
  if (!mistake("no-attach")) MUST(ioctl(signal->dma_buf, DMA_BUF_IOCTL_IMPORT_SYNC_FILE, &attached) == 0);
  close(descriptor);
  return -1;
}

void import_signal(const Gpu *gpu, const Signal *signal, int descriptor) {
  bool temporary = signal_is_copied();
  VkImportSemaphoreFdInfoKHR semaphore = {TYPE(IMPORT_SEMAPHORE_FD_INFO_KHR), .semaphore = signal->semaphore,
                                          .flags = temporary ? VK_SEMAPHORE_IMPORT_TEMPORARY_BIT : 0,
                                          .handleType = semaphore_type(), .fd = descriptor};
  VkImportFenceFdInfoKHR fence = {TYPE(IMPORT_FENCE_FD_INFO_KHR), .fence = signal->fence,
                                  .flags = temporary ? VK_FENCE_IMPORT_TEMPORARY_BIT : 0, .handleType = fence_type(),
                                  .fd = descriptor};
  if (signal->semaphore) CHECK(EXTENSION(gpu, vkImportSemaphoreFdKHR)(gpu->device, &semaphore));
  if (signal->fence) CHECK(EXTENSION(gpu, vkImportFenceFdKHR)(gpu->device, &fence));
}

Submission signal_frame(const Signal *signal, unsigned frame) {
  return (Submission){.signal = signal->semaphore, .value = is_timeline() ? frame + 1 : 0, .fence = signal->fence};
}

// A sync file of -1 has been signalled.
static void poll_and_close(int descriptor) {
  if (descriptor < 0) return;
  struct pollfd file = {.fd = descriptor, .events = POLLIN};
  if (!mistake("no-wait")) MUST(poll(&file, 1, 60000) == 1 && (file.revents & POLLIN));
  close(descriptor);
}

Submission await_frame(const Gpu *gpu, const Signal *signal, unsigned frame, int descriptor) {
  struct dma_buf_export_sync_file writers = {DMA_BUF_SYNC_READ, descriptor};
  if (is("implicit")) MUST(ioctl(signal->dma_buf, DMA_BUF_IOCTL_EXPORT_SYNC_FILE, &writers) == 0);
  if (is("poll")) poll_and_close(descriptor);
  else if (signal_is_copied()) import_signal(gpu, signal, writers.fd);
  if (is("poll") || mistake("no-wait")) return (Submission){0};

  uint64_t value = mistake("earlier-value") ? frame : frame + 1;
  if (signal->fence) wait_and_reset(gpu, signal->fence);
  if (!is("host-wait")) return (Submission){.wait = signal->semaphore, .value = is_timeline() ? value : 0};
  VkSemaphoreWaitInfo wait = {TYPE(SEMAPHORE_WAIT_INFO), .semaphoreCount = 1, .pSemaphores = &signal->semaphore,
                              .pValues = &value};
  CHECK(vkWaitSemaphores(gpu->device, &wait, 60000000000));
  return (Submission){0};
}
