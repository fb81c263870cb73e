#include "commands.h"
#include <string.h>

// Past this many private barriers in a row, one that orders every stage stands for the rest.
enum { MAX_PRIVATE_BARRIERS = 16 };

static ObjectKey key_of(Device *device, VkCommandBuffer handle) {
  return (ObjectKey){device, VK_OBJECT_TYPE_COMMAND_BUFFER, (uint64_t)handle};
}

bool note_sent(Object *buffer) {
  Writer *kept = &buffer->kept, *sent = &buffer->sent;
  bool is_same = !kept->failed && !sent->failed && kept->length == sent->length &&
                 (kept->length == 0 || memcmp(kept->bytes, sent->bytes, kept->length) == 0);
  if (is_same && buffer->known) return false;
  clear_writer(sent);
  put_raw(sent, kept->bytes, kept->length);
  return true;
}

// A draw that comes with the same bindings as the one before adds nothing.
static void drop_repeated_draw(Object *buffer) {
  Writer *kept = &buffer->kept;
  size_t length = kept->length - buffer->next_draw;
  if (!kept->failed && length == buffer->next_draw - buffer->last_draw &&
      memcmp(kept->bytes + buffer->last_draw, kept->bytes + buffer->next_draw, length) == 0)
    kept->length = buffer->next_draw;
  else buffer->last_draw = buffer->next_draw;
  buffer->next_draw = kept->length;
}

static void restart_draws(Object *buffer) { buffer->last_draw = buffer->next_draw = buffer->kept.length; }

void keep_command(Call *call) {
  ObjectKey key = key_of(call->device, call->command_buffer);
  Object *buffer = find_object(key);
  bool follows =
      buffer && (call->policy == RECORD_STATE ? buffer->shared : call->policy == RECORD_DRAW && buffer->changed);
  if (!call->shared && !follows && !names_commands()) return;
  if (!(buffer = add_object(key))) return;
  send_kept(call);
  put_bytes(&buffer->kept, EVENT_RECORDED, call->writer->bytes, call->writer->length);
  if (call->policy == RECORD_DRAW) drop_repeated_draw(buffer);
  else if (call->policy != RECORD_STATE) restart_draws(buffer);
  buffer->unsent = true;
  buffer->shared |= call->shared;
  buffer->changed = call->policy != RECORD_DRAW;
  buffer->barriers = 0;
}

static void keep_stages(Object *buffer, uint64_t source, uint64_t destination) {
  bool repeats = buffer->barriers > 0 && buffer->last_stages[0] == source && buffer->last_stages[1] == destination;
  if (repeats || buffer->barriers > MAX_PRIVATE_BARRIERS) return;
  if (buffer->barriers++ == MAX_PRIVATE_BARRIERS) source = destination = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  size_t recorded = begin_message(&buffer->kept, EVENT_RECORDED);
  size_t barrier = begin_message(&buffer->kept, RECORDED_BARRIER);
  put_decimal(&buffer->kept, BARRIER_SOURCE, buffer->last_stages[0] = source);
  put_decimal(&buffer->kept, BARRIER_DESTINATION, buffer->last_stages[1] = destination);
  end_message(&buffer->kept, barrier);
  end_message(&buffer->kept, recorded);
  restart_draws(buffer);
  buffer->unsent = buffer->changed = true;
}

void finish_barrier(Call *call, uint64_t source, uint64_t destination) {
  if (call->shared) return finish_call(call);
  Object *buffer = add_object(key_of(call->device, call->command_buffer));
  if (buffer) keep_stages(buffer, source, destination);
  leave_session();
}

VkResult layer_vkBeginCommandBuffer(VkCommandBuffer handle, const VkCommandBufferBeginInfo *info) {
  Device *device = find_device(handle);
  if (is_sharing && enter_session()) {
    Object *buffer = find_object(key_of(device, handle));
    if (buffer) {
      buffer->unsent = buffer->known && (buffer->unsent || buffer->kept.length > 0);
      buffer->shared = buffer->changed = false;
      buffer->barriers = 0;
      clear_writer(&buffer->kept);
      restart_draws(buffer);
    }
    leave_session();
  }
  return device->vkBeginCommandBuffer(handle, info);
}

#define ADD_STAGES(list, count, member)                                                                                \
  for (uint32_t index = 0; index < info->count; index++) stages |= info->list[index].member

#define DEFINE_STAGES(name, member)                                                                                    \
  uint64_t name(uint32_t count, const VkDependencyInfo *dependencies) {                                                \
    uint64_t stages = 0;                                                                                               \
    for (const VkDependencyInfo *info = dependencies; info < dependencies + count; info++) {                           \
      ADD_STAGES(pMemoryBarriers, memoryBarrierCount, member);                                                         \
      ADD_STAGES(pBufferMemoryBarriers, bufferMemoryBarrierCount, member);                                             \
      ADD_STAGES(pImageMemoryBarriers, imageMemoryBarrierCount, member);                                               \
    }                                                                                                                  \
    return stages;                                                                                                     \
  }

DEFINE_STAGES(source_stages, srcStageMask)
DEFINE_STAGES(destination_stages, dstStageMask)
