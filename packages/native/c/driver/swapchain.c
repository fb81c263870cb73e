// A swapchain's images are ordinary ones. Presenting waits for its semaphores, and then frees the image at once.
#include "queue.h"

typedef struct {
  bool is_acquired;
  // The value of `presented` at which it is free.
  uint64_t free_at;
} Slot;

typedef struct {
  // Timelines of the presentations that have finished: their number, and the program's own id.
  Payload *presented, *present_ids;
  uint32_t count;
  VkImage *images;
  Slot *slots;
} Swapchain;

const Image *swapchain_image(VkSwapchainKHR handle, uint32_t index) {
  const Swapchain *swapchain = OBJECT(Swapchain, handle);
  return swapchain && index < swapchain->count ? OBJECT(Image, swapchain->images[index]) : NULL;
}

static VkResult add_image(Device *device, Swapchain *swapchain, const VkSwapchainCreateInfoKHR *info) {
  // The usage has no bearing on an image's layout.
  VkImageCreateInfo image_info = {.imageType = VK_IMAGE_TYPE_2D,
                                  .format = info->imageFormat,
                                  .extent = {info->imageExtent.width, info->imageExtent.height, 1},
                                  .mipLevels = 1,
                                  .arrayLayers = info->imageArrayLayers,
                                  .samples = VK_SAMPLE_COUNT_1_BIT,
                                  .usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT};
  VkResult result = vkCreateImage(device, &image_info, NULL, &swapchain->images[swapchain->count]);
  if (result != VK_SUCCESS) return result == VK_ERROR_FORMAT_NOT_SUPPORTED ? VK_ERROR_INITIALIZATION_FAILED : result;
  Image *image = OBJECT(Image, swapchain->images[swapchain->count++]);
  image->bindings[0].memory = create_mapped_memory(image->requirements.memory.size);
  return image->bindings[0].memory ? VK_SUCCESS : VK_ERROR_OUT_OF_DEVICE_MEMORY;
}

VkResult vkCreateSwapchainKHR(VkDevice device, const VkSwapchainCreateInfoKHR *info,
                              const VkAllocationCallbacks *allocator, VkSwapchainKHR *output) {
  if (is_lost(device)) return VK_ERROR_DEVICE_LOST;
  Swapchain *swapchain = malloc(sizeof *swapchain);
  if (!swapchain) return VK_ERROR_OUT_OF_HOST_MEMORY;
  // Some programs keep room for no more images than they ask for.
  uint32_t count = MAX(info->minImageCount, 1);
  *swapchain = (Swapchain){create_payload(TIMELINE_SEMAPHORE, 0, false), create_payload(TIMELINE_SEMAPHORE, 0, false),
                           0, calloc(count, sizeof(VkImage)), calloc(count, sizeof(Slot))};
  bool is_whole = swapchain->presented && swapchain->present_ids && swapchain->images && swapchain->slots;
  VkResult result = is_whole ? VK_SUCCESS : VK_ERROR_OUT_OF_HOST_MEMORY;
  while (result == VK_SUCCESS && swapchain->count < count) result = add_image(device, swapchain, info);
  if (result == VK_SUCCESS) *output = HANDLE(swapchain);
  else vkDestroySwapchainKHR(device, HANDLE(swapchain), allocator);
  return result;
}

void vkDestroySwapchainKHR(VkDevice device, VkSwapchainKHR handle, const VkAllocationCallbacks *allocator) {
  Swapchain *swapchain = OBJECT(Swapchain, handle);
  if (!swapchain) return;
  for (uint32_t i = 0; i < swapchain->count; i++) vkDestroyImage(device, swapchain->images[i], allocator);
  release_payload(swapchain->presented);
  release_payload(swapchain->present_ids);
  free(swapchain->images);
  free(swapchain->slots);
  free_object(swapchain);
}

VkResult vkGetSwapchainImagesKHR(VkDevice device, VkSwapchainKHR handle, uint32_t *count, VkImage *output) {
  (void)device;
  const Swapchain *swapchain = OBJECT(Swapchain, handle);
  return enumerate(swapchain->images, swapchain->count, sizeof(VkImage), count, output);
}

VkResult vkAcquireNextImageKHR(VkDevice device, VkSwapchainKHR handle, uint64_t timeout, VkSemaphore semaphore,
                               VkFence fence, uint32_t *index) {
  Swapchain *swapchain = OBJECT(Swapchain, handle);
  Slot *oldest = NULL;
  for (Slot *slot = swapchain->slots; slot < swapchain->slots + swapchain->count; slot++)
    if (!slot->is_acquired && (!oldest || slot->free_at < oldest->free_at)) oldest = slot;
  VkResult result =
      oldest ? wait_for_point(device, (Point){swapchain->presented, oldest->free_at}, deadline_after(timeout))
             : VK_TIMEOUT;
  if (result != VK_SUCCESS) return result == VK_TIMEOUT && timeout == 0 ? VK_NOT_READY : result;
  oldest->is_acquired = true;
  *index = (uint32_t)(oldest - swapchain->slots);
  signal_from_host(OBJECT(Sync, semaphore), 0);
  signal_from_host(OBJECT(Sync, fence), 0);
  return VK_SUCCESS;
}

VkResult vkAcquireNextImage2KHR(VkDevice device, const VkAcquireNextImageInfoKHR *info, uint32_t *index) {
  return vkAcquireNextImageKHR(device, info->swapchain, info->timeout, info->semaphore, info->fence, index);
}

VkResult vkReleaseSwapchainImagesKHR(VkDevice device, const VkReleaseSwapchainImagesInfoKHR *info) {
  (void)device;
  Swapchain *swapchain = OBJECT(Swapchain, info->swapchain);
  for (uint32_t i = 0; i < info->imageIndexCount; i++)
    if (info->pImageIndices[i] < swapchain->count) swapchain->slots[info->pImageIndices[i]].is_acquired = false;
  return VK_SUCCESS;
}

static void add_presentation(Batch *batch, const VkPresentInfoKHR *info, uint32_t at) {
  Swapchain *swapchain = OBJECT(Swapchain, info->pSwapchains[at]);
  const VkSwapchainPresentFenceInfoKHR *fences = find_structure(info, TYPE(SWAPCHAIN_PRESENT_FENCE_INFO_KHR));
  const VkPresentIdKHR *ids = find_structure(info, TYPE(PRESENT_ID_KHR));
  const VkPresentId2KHR *ids2 = find_structure(info, TYPE(PRESENT_ID_2_KHR));
  const uint64_t *id_list = ids ? ids->pPresentIds : ids2 ? ids2->pPresentIds : NULL;
  Point presented = submit_signal(swapchain->presented, swapchain->presented->counter->submitted + 1);
  if (info->pImageIndices[at] < swapchain->count)
    swapchain->slots[info->pImageIndices[at]] = (Slot){false, presented.value};
  add_step(batch, (Step){.signal = presented});
  if (id_list) add_step(batch, (Step){.signal = submit_signal(swapchain->present_ids, id_list[at])});
  if (fences && at < fences->swapchainCount) add_signal(batch, fences->pFences[at], 0);
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR *info) {
  VkResult result = device_status(queue->device);
  size_t steps = info->waitSemaphoreCount + (size_t)3 * info->swapchainCount;
  Batch *batch = result == VK_SUCCESS ? begin_batch(queue, steps) : NULL;
  if (batch) {
    for (uint32_t i = 0; i < info->waitSemaphoreCount; i++) add_wait(batch, info->pWaitSemaphores[i], 0);
    for (uint32_t i = 0; i < info->swapchainCount; i++) add_presentation(batch, info, i);
    enqueue_batch(queue, batch);
  } else if (result == VK_SUCCESS) result = VK_ERROR_OUT_OF_HOST_MEMORY;
  for (uint32_t i = 0; info->pResults && i < info->swapchainCount; i++) info->pResults[i] = result;
  return result;
}

VkResult vkWaitForPresentKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t id, uint64_t timeout) {
  return wait_for_point(device, (Point){OBJECT(Swapchain, swapchain)->present_ids, id}, deadline_after(timeout));
}

VkResult vkWaitForPresent2KHR(VkDevice device, VkSwapchainKHR swapchain, const VkPresentWait2InfoKHR *info) {
  return vkWaitForPresentKHR(device, swapchain, info->presentId, info->timeout);
}

// A program waits for this semaphore before each frame.
VkResult vkLatencySleepNV(VkDevice device, VkSwapchainKHR swapchain, const VkLatencySleepInfoNV *info) {
  (void)device, (void)swapchain;
  signal_from_host(OBJECT(Sync, info->signalSemaphore), info->value);
  return VK_SUCCESS;
}

VkResult vkGetDeviceGroupPresentCapabilitiesKHR(VkDevice device, VkDeviceGroupPresentCapabilitiesKHR *output) {
  (void)device;
  *output = (VkDeviceGroupPresentCapabilitiesKHR){
      output->sType, output->pNext, {1}, VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR};
  return VK_SUCCESS;
}

VkResult vkGetDeviceGroupSurfacePresentModesKHR(VkDevice device, VkSurfaceKHR surface,
                                                VkDeviceGroupPresentModeFlagsKHR *output) {
  (void)device, (void)surface;
  *output = VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR;
  return VK_SUCCESS;
}
