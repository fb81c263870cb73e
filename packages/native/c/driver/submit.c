// The three calls that give a queue work.
#include "command_buffer.h"
#include "queue.h"

static VkResult begin_submission(Queue *queue) {
  if (strikes(LOSE_DEVICE)) queue->device->lost = true;
  return device_status(queue->device);
}

static void end_batch(Queue *queue, Batch *batch, VkFence fence) {
  add_signal(batch, fence, 0);
  enqueue_batch(queue, batch);
}

static void add_commands(Batch *batch, const CommandBuffer *commands) {
  // Draws leave no operation, and yet take a GPU time.
  static Recording nothing = {.references = 1};
  bool has_operations = commands->recording && !commands->is_recording;
  add_step(batch, (Step){.recording = retain_recording(has_operations ? commands->recording : &nothing)});
}

static void add_waits(Batch *batch, const void *info, uint32_t count, const VkSemaphore *semaphores) {
  const VkTimelineSemaphoreSubmitInfo *values = find_structure(info, TYPE(TIMELINE_SEMAPHORE_SUBMIT_INFO));
  uint32_t known = values && values->pWaitSemaphoreValues ? values->waitSemaphoreValueCount : 0;
  for (uint32_t i = 0; i < count; i++) add_wait(batch, semaphores[i], i < known ? values->pWaitSemaphoreValues[i] : 0);
}

static void add_signals(Batch *batch, const void *info, uint32_t count, const VkSemaphore *semaphores) {
  const VkTimelineSemaphoreSubmitInfo *values = find_structure(info, TYPE(TIMELINE_SEMAPHORE_SUBMIT_INFO));
  uint32_t known = values && values->pSignalSemaphoreValues ? values->signalSemaphoreValueCount : 0;
  for (uint32_t i = 0; i < count; i++)
    add_signal(batch, semaphores[i], i < known ? values->pSignalSemaphoreValues[i] : 0);
}

// Each VkSubmitInfo is a batch. The fence goes with the last, and a call that has none gets an empty one.
VkResult vkQueueSubmit(VkQueue queue, uint32_t count, const VkSubmitInfo *infos, VkFence fence) {
  if (count == 0) return vkQueueSubmit(queue, 1, &(VkSubmitInfo){0}, fence);
  VkResult result = begin_submission(queue);
  for (const VkSubmitInfo *info = infos; result == VK_SUCCESS && info < infos + count; info++) {
    Batch *batch = begin_batch(queue, (size_t)info->waitSemaphoreCount + info->commandBufferCount +
                                          info->signalSemaphoreCount + 1);
    if (!batch) return VK_ERROR_OUT_OF_HOST_MEMORY;
    add_waits(batch, info, info->waitSemaphoreCount, info->pWaitSemaphores);
    for (uint32_t i = 0; i < info->commandBufferCount; i++) add_commands(batch, info->pCommandBuffers[i]);
    add_signals(batch, info, info->signalSemaphoreCount, info->pSignalSemaphores);
    end_batch(queue, batch, info + 1 == infos + count ? fence : VK_NULL_HANDLE);
  }
  return result;
}

VkResult vkQueueSubmit2(VkQueue queue, uint32_t count, const VkSubmitInfo2 *infos, VkFence fence) {
  if (count == 0) return vkQueueSubmit(queue, 0, NULL, fence);
  VkResult result = begin_submission(queue);
  for (const VkSubmitInfo2 *info = infos; result == VK_SUCCESS && info < infos + count; info++) {
    Batch *batch = begin_batch(queue, (size_t)info->waitSemaphoreInfoCount + info->commandBufferInfoCount +
                                          info->signalSemaphoreInfoCount + 1);
    if (!batch) return VK_ERROR_OUT_OF_HOST_MEMORY;
    for (uint32_t i = 0; i < info->waitSemaphoreInfoCount; i++)
      add_wait(batch, info->pWaitSemaphoreInfos[i].semaphore, info->pWaitSemaphoreInfos[i].value);
    for (uint32_t i = 0; i < info->commandBufferInfoCount; i++)
      add_commands(batch, info->pCommandBufferInfos[i].commandBuffer);
    for (uint32_t i = 0; i < info->signalSemaphoreInfoCount; i++)
      add_signal(batch, info->pSignalSemaphoreInfos[i].semaphore, info->pSignalSemaphoreInfos[i].value);
    end_batch(queue, batch, info + 1 == infos + count ? fence : VK_NULL_HANDLE);
  }
  return result;
}

static bool append_binds(Recording **recording, Memory *pages, uint32_t count, const VkSparseMemoryBind *binds) {
  for (uint32_t i = 0; i < count; i++) {
    Operation operation = {BIND_PAGES, byte_region(OBJECT(Memory, binds[i].memory), binds[i].memoryOffset),
                           byte_region(pages, binds[i].resourceOffset), .count = binds[i].size};
    if (!append_operation(recording, &operation)) return false;
  }
  return true;
}

// No format supports sparse residency, so a valid call has no VkSparseImageMemoryBindInfo.
static bool record_binds(Recording **recording, const VkBindSparseInfo *info) {
  bool fits = true;
  for (uint32_t i = 0; i < info->bufferBindCount; i++) {
    const VkSparseBufferMemoryBindInfo *each = &info->pBufferBinds[i];
    fits &= append_binds(recording, OBJECT(Buffer, each->buffer)->binding.memory, each->bindCount, each->pBinds);
  }
  for (uint32_t i = 0; i < info->imageOpaqueBindCount; i++) {
    const VkSparseImageOpaqueMemoryBindInfo *each = &info->pImageOpaqueBinds[i];
    fits &= append_binds(recording, OBJECT(Image, each->image)->bindings[0].memory, each->bindCount, each->pBinds);
  }
  return fits;
}

VkResult vkQueueBindSparse(VkQueue queue, uint32_t count, const VkBindSparseInfo *infos, VkFence fence) {
  if (count == 0) return vkQueueBindSparse(queue, 1, &(VkBindSparseInfo){0}, fence);
  VkResult result = device_status(queue->device);
  for (const VkBindSparseInfo *info = infos; result == VK_SUCCESS && info < infos + count; info++) {
    Recording *binds = NULL;
    size_t steps = (size_t)info->waitSemaphoreCount + info->signalSemaphoreCount + 2;
    Batch *batch = record_binds(&binds, info) ? begin_batch(queue, steps) : NULL;
    if (!batch) {
      release_recording(binds);
      return VK_ERROR_OUT_OF_HOST_MEMORY;
    }
    add_waits(batch, info, info->waitSemaphoreCount, info->pWaitSemaphores);
    add_step(batch, (Step){.recording = binds});
    add_signals(batch, info, info->signalSemaphoreCount, info->pSignalSemaphores);
    end_batch(queue, batch, info + 1 == infos + count ? fence : VK_NULL_HANDLE);
  }
  return result;
}
