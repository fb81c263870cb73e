#include "operation.h"
void release_recording(Recording *recording) { (void)recording; }
void run_recording(const Recording *recording, Queue *queue) { (void)recording, (void)queue; }
const Image *swapchain_image(VkSwapchainKHR swapchain, uint32_t index) {
  (void)swapchain, (void)index;
  return NULL;
}
