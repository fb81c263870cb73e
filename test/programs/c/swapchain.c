// Clears and presents frames on a headless surface.
#include "frame.h"
#include "programs.h"
#include <stdio.h>

enum { MAX_IMAGES = 16 };

static VkSurfaceKHR create_surface(const Gpu *gpu) {
  PFN_vkVoidFunction create = vkGetInstanceProcAddr(gpu->instance, "vkCreateHeadlessSurfaceEXT");
  VkHeadlessSurfaceCreateInfoEXT info = {TYPE(HEADLESS_SURFACE_CREATE_INFO_EXT)};
  VkSurfaceKHR surface;
  CHECK(((PFN_vkCreateHeadlessSurfaceEXT)create)(gpu->instance, &info, NULL, &surface));
  VkBool32 presents;
  CHECK(vkGetPhysicalDeviceSurfaceSupportKHR(gpu->physical, gpu->family, surface, &presents));
  NEED(presents, "presentation");
  return surface;
}

static VkSwapchainKHR create_swapchain(const Gpu *gpu, VkSurfaceKHR surface) {
  VkSurfaceCapabilitiesKHR limits;
  CHECK(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu->physical, surface, &limits));
  NEED(limits.supportedUsageFlags & VK_IMAGE_USAGE_TRANSFER_DST_BIT, "transfers to a swapchain");
  uint32_t count = 0;
  CHECK(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu->physical, surface, &count, NULL));
  VkSurfaceFormatKHR formats[count];
  CHECK(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu->physical, surface, &count, formats));
  VkSwapchainCreateInfoKHR info = {TYPE(SWAPCHAIN_CREATE_INFO_KHR),
                                   .surface = surface,
                                   .minImageCount = limits.minImageCount,
                                   .imageFormat = formats[0].format,
                                   .imageColorSpace = formats[0].colorSpace,
                                   .imageExtent = limits.currentExtent.width == UINT32_MAX ? WHOLE_AREA.extent
                                                                                           : limits.currentExtent,
                                   .imageArrayLayers = 1,
                                   .imageUsage = VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                                   .preTransform = limits.currentTransform,
                                   .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
                                   .presentMode = VK_PRESENT_MODE_FIFO_KHR};
  VkSwapchainKHR made;
  CHECK(vkCreateSwapchainKHR(gpu->device, &info, NULL, &made));
  return made;
}

int swapchain(void) {
  Gpu gpu = open_gpu("presenter", (const char *[]){"VK_KHR_swapchain", NULL});
  VkSurfaceKHR surface = create_surface(&gpu);
  VkSwapchainKHR chain = create_swapchain(&gpu, surface);
  VkImage images[MAX_IMAGES];
  uint32_t count = 0;
  CHECK(vkGetSwapchainImagesKHR(gpu.device, chain, &count, NULL));
  MUST(count <= MAX_IMAGES);
  CHECK(vkGetSwapchainImagesKHR(gpu.device, chain, &count, images));
  // One for each image's presentation, and the last for acquiring.
  VkSemaphore semaphores[MAX_IMAGES + 1];
  for (uint32_t index = 0; index <= count; index++)
    CHECK(
        vkCreateSemaphore(gpu.device, &(VkSemaphoreCreateInfo){TYPE(SEMAPHORE_CREATE_INFO)}, NULL, &semaphores[index]));
  VkCommandBuffer commands = allocate_commands(&gpu, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
  VkFence done = create_fence(&gpu, NULL);

  unsigned frames = option_number("frames", 10);
  double start = seconds_now();
  for (unsigned frame = 0; frame < frames; frame++) {
    uint32_t index;
    CHECK(vkAcquireNextImageKHR(gpu.device, chain, UINT64_MAX, semaphores[count], VK_NULL_HANDLE, &index));
    VkImageLayout layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    begin_commands(commands, VK_NULL_HANDLE);
    transition(commands, images[index], VK_IMAGE_LAYOUT_UNDEFINED, layout);
    vkCmdClearColorImage(commands, images[index], layout, &(VkClearColorValue){0}, 1, &WHOLE_IMAGE);
    transition(commands, images[index], layout, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
    CHECK(vkEndCommandBuffer(commands));
    submit(&gpu, commands,
           (Submission){semaphores[count], semaphores[index], VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, done});
    VkPresentInfoKHR present = {TYPE(PRESENT_INFO_KHR), .waitSemaphoreCount = 1, .pWaitSemaphores = &semaphores[index],
                                .swapchainCount = 1,    .pSwapchains = &chain,   .pImageIndices = &index};
    CHECK(vkQueuePresentKHR(gpu.queue, &present));
    wait_and_reset(&gpu, done);
  }
  printf("%u frames in %.6f s\n", frames, seconds_now() - start);

  CHECK(vkDeviceWaitIdle(gpu.device));
  vkDestroyFence(gpu.device, done, NULL);
  for (uint32_t index = 0; index <= count; index++) vkDestroySemaphore(gpu.device, semaphores[index], NULL);
  vkDestroySwapchainKHR(gpu.device, chain, NULL);
  vkDestroySurfaceKHR(gpu.instance, surface, NULL);
  close_gpu(&gpu);
  return 0;
}
