// An event is one word of memory, so that recorded commands can hold on to it.
#include "command_buffer.h"

// Only the host can still set an event that a queue waits for. A wrong program may never do so.
#define LONGEST_WAIT (2000 * MILLISECOND)

static _Atomic uint32_t *state_of(const Memory *event) { return (_Atomic uint32_t *)event->bytes; }

VkResult vkCreateEvent(VkDevice device, const VkEventCreateInfo *info, const VkAllocationCallbacks *allocator,
                       VkEvent *output) {
  (void)device, (void)info, (void)allocator;
  *output = HANDLE(create_small_memory(sizeof(uint32_t)));
  return *output ? VK_SUCCESS : VK_ERROR_OUT_OF_HOST_MEMORY;
}

void vkDestroyEvent(VkDevice device, VkEvent event, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  forget_private_data(event);
  release_memory(OBJECT(Memory, event));
}

VkResult vkGetEventStatus(VkDevice device, VkEvent event) {
  return is_lost(device) ? VK_ERROR_DEVICE_LOST : *state_of(OBJECT(Memory, event)) ? VK_EVENT_SET : VK_EVENT_RESET;
}

VkResult vkSetEvent(VkDevice device, VkEvent event) {
  (void)device;
  *state_of(OBJECT(Memory, event)) = true;
  return VK_SUCCESS;
}

VkResult vkResetEvent(VkDevice device, VkEvent event) {
  (void)device;
  *state_of(OBJECT(Memory, event)) = false;
  return VK_SUCCESS;
}

void run_event_operation(const Operation *operation, Device *device) {
  _Atomic uint32_t *state = state_of(operation->to.start.memory);
  if (operation->kind == SET_EVENT) *state = (uint32_t)operation->value;
  else
    for (uint64_t end = deadline_after(LONGEST_WAIT); !*state && now() < end && !is_lost(device);)
      sleep_for(MILLISECOND / 10);
}

static void record_set(CommandBuffer *commands, VkEvent event, bool is_set) {
  record(commands, &(Operation){SET_EVENT, .to = byte_region(OBJECT(Memory, event), 0), .value = is_set});
}

void vkCmdSetEvent(VkCommandBuffer commands, VkEvent event, VkPipelineStageFlags stages) {
  (void)stages;
  record_set(commands, event, true);
}

void vkCmdSetEvent2(VkCommandBuffer commands, VkEvent event, const VkDependencyInfo *dependency) {
  (void)dependency;
  record_set(commands, event, true);
}

void vkCmdResetEvent(VkCommandBuffer commands, VkEvent event, VkPipelineStageFlags stages) {
  vkCmdResetEvent2(commands, event, stages);
}

void vkCmdResetEvent2(VkCommandBuffer commands, VkEvent event, VkPipelineStageFlags2 stages) {
  (void)stages;
  record_set(commands, event, false);
}

void vkCmdWaitEvents2(VkCommandBuffer commands, uint32_t count, const VkEvent *events,
                      const VkDependencyInfo *dependencies) {
  (void)dependencies;
  for (uint32_t i = 0; i < count; i++)
    record(commands, &(Operation){WAIT_EVENT, .to = byte_region(OBJECT(Memory, events[i]), 0)});
}

void vkCmdWaitEvents(VkCommandBuffer commands, uint32_t count, const VkEvent *events, VkPipelineStageFlags from,
                     VkPipelineStageFlags to, uint32_t memory_count, const VkMemoryBarrier *memory,
                     uint32_t buffer_count, const VkBufferMemoryBarrier *buffers, uint32_t image_count,
                     const VkImageMemoryBarrier *images) {
  (void)from, (void)to, (void)memory_count, (void)memory, (void)buffer_count, (void)buffers, (void)image_count;
  (void)images;
  vkCmdWaitEvents2(commands, count, events, NULL);
}
