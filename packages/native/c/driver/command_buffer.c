#include "command_buffer.h"

typedef struct {
  CommandBuffer *first;
} CommandPool;

void record(CommandBuffer *commands, const Operation *operation) {
  // One that has ended may be shared with a queue.
  if (commands->is_recording && !append_operation(&commands->recording, operation)) commands->has_failed = true;
}

VkResult vkResetCommandBuffer(VkCommandBuffer commands, VkCommandBufferResetFlags flags) {
  (void)flags;
  release_recording(commands->recording);
  free(commands->pass_views);
  *commands = (CommandBuffer){.loader = commands->loader, .next = commands->next, .link = commands->link};
  return VK_SUCCESS;
}

VkResult vkBeginCommandBuffer(VkCommandBuffer commands, const VkCommandBufferBeginInfo *info) {
  vkResetCommandBuffer(commands, 0);
  commands->is_recording = true;
  commands->continues_rendering = info->flags & VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
  return VK_SUCCESS;
}

VkResult vkEndCommandBuffer(VkCommandBuffer commands) {
  commands->is_recording = false;
  return commands->has_failed ? VK_ERROR_OUT_OF_HOST_MEMORY : VK_SUCCESS;
}

void vkCmdExecuteCommands(VkCommandBuffer commands, uint32_t count, const VkCommandBuffer *secondaries) {
  for (uint32_t i = 0; i < count; i++) {
    const Recording *recording = secondaries[i]->is_recording ? NULL : secondaries[i]->recording;
    for (size_t at = 0; recording && at < recording->count; at++) {
      const Operation *operation = &recording->operations[at];
      if (operation->kind != CLEAR_ATTACHMENT) record(commands, operation);
      else vkCmdClearAttachments(commands, 1, &operation->clear.attachment, 1, &operation->clear.rectangle);
    }
  }
}

static void free_command_buffer(CommandBuffer *commands) {
  if (!commands) return;
  vkResetCommandBuffer(commands, 0);
  *commands->link = commands->next;
  if (commands->next) commands->next->link = commands->link;
  free_object(commands);
}

void vkFreeCommandBuffers(VkDevice device, VkCommandPool pool, uint32_t count, const VkCommandBuffer *buffers) {
  (void)device, (void)pool;
  for (uint32_t i = 0; i < count; i++) free_command_buffer(buffers[i]);
}

VkResult vkAllocateCommandBuffers(VkDevice device, const VkCommandBufferAllocateInfo *info, VkCommandBuffer *output) {
  CommandPool *pool = OBJECT(CommandPool, info->commandPool);
  for (uint32_t i = 0; i < info->commandBufferCount; i++) {
    CommandBuffer *commands = output[i] = malloc(sizeof *commands);
    if (!commands) {
      vkFreeCommandBuffers(device, info->commandPool, i, output);
      memset(output, 0, info->commandBufferCount * sizeof *output);
      return VK_ERROR_OUT_OF_HOST_MEMORY;
    }
    *commands = (CommandBuffer){.loader = LOADER_MAGIC, .next = pool->first, .link = &pool->first};
    if (pool->first) pool->first->link = &commands->next;
    pool->first = commands;
  }
  return VK_SUCCESS;
}

VkResult vkCreateCommandPool(VkDevice device, const VkCommandPoolCreateInfo *info,
                             const VkAllocationCallbacks *allocator, VkCommandPool *output) {
  (void)device, (void)info, (void)allocator;
  *output = HANDLE(calloc(1, sizeof(CommandPool)));
  return *output ? VK_SUCCESS : VK_ERROR_OUT_OF_HOST_MEMORY;
}

VkResult vkResetCommandPool(VkDevice device, VkCommandPool pool, VkCommandPoolResetFlags flags) {
  (void)device, (void)flags;
  for (CommandBuffer *each = OBJECT(CommandPool, pool)->first; each; each = each->next) vkResetCommandBuffer(each, 0);
  return VK_SUCCESS;
}

void vkDestroyCommandPool(VkDevice device, VkCommandPool handle, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  CommandPool *pool = OBJECT(CommandPool, handle);
  while (pool && pool->first) free_command_buffer(pool->first);
  free_object(pool);
}
