#include "gpu.h"

VkCommandBuffer allocate_commands(const Gpu *gpu, VkCommandBufferLevel level) {
  VkCommandBufferAllocateInfo info = {TYPE(COMMAND_BUFFER_ALLOCATE_INFO), .commandPool = gpu->pool, .level = level,
                                      .commandBufferCount = 1};
  VkCommandBuffer commands;
  CHECK(vkAllocateCommandBuffers(gpu->device, &info, &commands));
  return commands;
}

void begin_commands(VkCommandBuffer commands, VkRenderPass pass) {
  VkCommandBufferInheritanceInfo inherited = {TYPE(COMMAND_BUFFER_INHERITANCE_INFO), .renderPass = pass};
  VkCommandBufferBeginInfo info = {TYPE(COMMAND_BUFFER_BEGIN_INFO), .pInheritanceInfo = &inherited,
                                   .flags = pass ? VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT : 0};
  CHECK(vkBeginCommandBuffer(commands, &info));
}

VkFence create_fence(const Gpu *gpu, const void *next) {
  VkFence fence;
  CHECK(vkCreateFence(gpu->device, &(VkFenceCreateInfo){TYPE(FENCE_CREATE_INFO), .pNext = next}, NULL, &fence));
  return fence;
}

static void submit2(const Gpu *gpu, VkCommandBuffer commands, Submission what) {
  VkSemaphoreSubmitInfo wait = {TYPE(SEMAPHORE_SUBMIT_INFO), .semaphore = what.wait, .value = what.value,
                                .stageMask = what.wait_stage};
  VkSemaphoreSubmitInfo signal = {TYPE(SEMAPHORE_SUBMIT_INFO), .semaphore = what.signal, .value = what.value,
                                  .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT};
  VkCommandBufferSubmitInfo buffer = {TYPE(COMMAND_BUFFER_SUBMIT_INFO), .commandBuffer = commands};
  VkSubmitInfo2 info = {TYPE(SUBMIT_INFO_2),
                        .waitSemaphoreInfoCount = !!what.wait,
                        .pWaitSemaphoreInfos = &wait,
                        .commandBufferInfoCount = 1,
                        .pCommandBufferInfos = &buffer,
                        .signalSemaphoreInfoCount = !!what.signal,
                        .pSignalSemaphoreInfos = &signal};
  CHECK(vkQueueSubmit2(gpu->queue, 1, &info, what.fence));
}

void submit(const Gpu *gpu, VkCommandBuffer commands, Submission what) {
  if (option_is("submit", "2")) return submit2(gpu, commands, what);
  VkTimelineSemaphoreSubmitInfo values = {
      TYPE(TIMELINE_SEMAPHORE_SUBMIT_INFO), .waitSemaphoreValueCount = !!what.wait, .pWaitSemaphoreValues = &what.value,
      .signalSemaphoreValueCount = !!what.signal, .pSignalSemaphoreValues = &what.value};
  VkSubmitInfo info = {TYPE(SUBMIT_INFO),
                       .pNext = what.value ? &values : NULL,
                       .waitSemaphoreCount = !!what.wait,
                       .pWaitSemaphores = &what.wait,
                       .pWaitDstStageMask = &what.wait_stage,
                       .commandBufferCount = 1,
                       .pCommandBuffers = &commands,
                       .signalSemaphoreCount = !!what.signal,
                       .pSignalSemaphores = &what.signal};
  CHECK(vkQueueSubmit(gpu->queue, 1, &info, what.fence));
}

void wait_and_reset(const Gpu *gpu, VkFence fence) {
  CHECK(vkWaitForFences(gpu->device, 1, &fence, true, 60000000000));
  CHECK(vkResetFences(gpu->device, 1, &fence));
}
