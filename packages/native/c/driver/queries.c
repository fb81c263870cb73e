// Query pools and timestamps. Nothing is drawn, so what counts work is 0. A pool is memory, as an event is.
#include "command_buffer.h"
#include "defaults.h"
#include "queue.h"
#include <time.h>

typedef struct {
  uint32_t count, values_per_query;
  struct {
    _Atomic uint64_t value, is_available;
  } queries[];
} QueryPool;

static QueryPool *pool_in(const Memory *memory) { return (QueryPool *)memory->bytes; }

VkResult vkCreateQueryPool(VkDevice device, const VkQueryPoolCreateInfo *info, const VkAllocationCallbacks *allocator,
                           VkQueryPool *output) {
  (void)device, (void)allocator;
  Memory *memory = create_small_memory(sizeof(QueryPool) + info->queryCount * sizeof *((QueryPool *)0)->queries);
  if (!memory) return VK_ERROR_OUT_OF_HOST_MEMORY;
  uint32_t values = info->queryType == VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT ? 2 : 1;
  if (info->queryType == VK_QUERY_TYPE_PIPELINE_STATISTICS)
    values = (uint32_t)__builtin_popcount(info->pipelineStatistics);
  *pool_in(memory) = (QueryPool){info->queryCount, values};
  *output = HANDLE(memory);
  return VK_SUCCESS;
}

void vkDestroyQueryPool(VkDevice device, VkQueryPool pool, const VkAllocationCallbacks *allocator) {
  vkDestroyEvent(device, pool, allocator);
}

static void set_queries(QueryPool *pool, uint32_t first, uint32_t count, uint64_t value, bool is_available) {
  for (uint32_t i = 0; i < count_within(pool->count, first, count); i++) {
    pool->queries[first + i].value = value;
    pool->queries[first + i].is_available = is_available;
  }
}

static void write_result(Binding to, uint32_t index, uint64_t value, VkQueryResultFlags flags) {
  uint64_t size = flags & VK_QUERY_RESULT_64_BIT ? sizeof(uint64_t) : sizeof(uint32_t);
  uint8_t *bytes = clamp_range(to.memory, to.offset + index * size, &size);
  if (bytes) memcpy(bytes, &value, size);
}

// Gives whether all were available.
static bool write_results(QueryPool *pool, uint32_t first, uint32_t count, Binding to, uint64_t stride,
                          VkQueryResultFlags flags) {
  bool has_all = true;
  for (uint32_t i = 0; i < count_within(pool->count, first, count); i++, to.offset += stride) {
    bool is_available = pool->queries[first + i].is_available;
    has_all &= is_available;
    for (uint32_t at = 0; at < pool->values_per_query && (is_available || flags & VK_QUERY_RESULT_PARTIAL_BIT); at++)
      write_result(to, at, pool->queries[first + i].value, flags);
    if (flags & VK_QUERY_RESULT_WITH_AVAILABILITY_BIT) write_result(to, pool->values_per_query, is_available, flags);
  }
  return has_all;
}

VkResult vkGetQueryPoolResults(VkDevice device, VkQueryPool handle, uint32_t first, uint32_t count, size_t size,
                               void *data, VkDeviceSize stride, VkQueryResultFlags flags) {
  Memory output = {.bytes = data, .size = size};
  while (!is_lost(device)) {
    if (write_results(pool_in(OBJECT(Memory, handle)), first, count, (Binding){&output, 0}, stride, flags))
      return VK_SUCCESS;
    if (!(flags & VK_QUERY_RESULT_WAIT_BIT)) return VK_NOT_READY;
    sleep_for(MILLISECOND / 10);
  }
  return VK_ERROR_DEVICE_LOST;
}

void vkResetQueryPool(VkDevice device, VkQueryPool pool, uint32_t first, uint32_t count) {
  (void)device;
  set_queries(pool_in(OBJECT(Memory, pool)), first, count, 0, false);
}

static uint64_t device_ticks(const Gpu *gpu, uint32_t bits) {
  double period = gpu->properties.limits.timestampPeriod;
  uint64_t ticks = period > 0.01 ? (uint64_t)((double)now() / period) : now();
  return bits > 0 && bits < 64 ? ticks & ((1ull << bits) - 1) : ticks;
}

// The offset in `from` is the first query, and the row pitch of `to` is the stride of a copy.
void run_query_operation(const Operation *operation, const Queue *queue) {
  QueryPool *pool = pool_in(operation->from.start.memory);
  uint32_t first = (uint32_t)operation->from.start.offset, count = (uint32_t)operation->count;
  if (operation->kind == COPY_QUERIES)
    write_results(pool, first, count, operation->to.start, operation->to.row_pitch, operation->query_flags);
  else if (operation->kind == WRITE_TIMESTAMP)
    set_queries(pool, first, count, device_ticks(queue->device->gpu, queue->timestamp_bits), true);
  else set_queries(pool, first, count, operation->value, operation->kind == END_QUERIES);
}

static Region queries_from(VkQueryPool pool, uint32_t first) { return byte_region(OBJECT(Memory, pool), first); }

// With multiview, a query takes one place for each view.
static uint64_t view_count(const CommandBuffer *commands) {
  return (uint64_t)MAX(__builtin_popcount(commands->rendering.view_mask), 1);
}

void vkCmdResetQueryPool(VkCommandBuffer commands, VkQueryPool pool, uint32_t first, uint32_t count) {
  record(commands, &(Operation){RESET_QUERIES, queries_from(pool, first), .count = count});
}

void vkCmdEndQuery(VkCommandBuffer commands, VkQueryPool pool, uint32_t query) {
  record(commands, &(Operation){END_QUERIES, queries_from(pool, query), .count = view_count(commands)});
}

void vkCmdEndQueryIndexedEXT(VkCommandBuffer commands, VkQueryPool pool, uint32_t query, uint32_t index) {
  (void)index;
  vkCmdEndQuery(commands, pool, query);
}

void vkCmdWriteTimestamp2(VkCommandBuffer commands, VkPipelineStageFlags2 stage, VkQueryPool pool, uint32_t query) {
  (void)stage;
  record(commands, &(Operation){WRITE_TIMESTAMP, queries_from(pool, query), .count = view_count(commands)});
}

void vkCmdWriteTimestamp(VkCommandBuffer commands, VkPipelineStageFlagBits stage, VkQueryPool pool, uint32_t query) {
  vkCmdWriteTimestamp2(commands, stage, pool, query);
}

void vkCmdWriteAccelerationStructuresPropertiesKHR(VkCommandBuffer commands, uint32_t count,
                                                   const VkAccelerationStructureKHR *structures, VkQueryType type,
                                                   VkQueryPool pool, uint32_t first) {
  (void)structures, (void)type;
  record(commands, &(Operation){END_QUERIES, queries_from(pool, first), .count = count, .value = PLACEHOLDER_SIZE});
}

void vkCmdWriteAccelerationStructuresPropertiesNV(VkCommandBuffer commands, uint32_t count,
                                                  const VkAccelerationStructureNV *structures, VkQueryType type,
                                                  VkQueryPool pool, uint32_t first) {
  vkCmdWriteAccelerationStructuresPropertiesKHR(commands, count, structures, type, pool, first);
}

void vkCmdWriteMicromapsPropertiesEXT(VkCommandBuffer commands, uint32_t count, const VkMicromapEXT *micromaps,
                                      VkQueryType type, VkQueryPool pool, uint32_t first) {
  vkCmdWriteAccelerationStructuresPropertiesKHR(commands, count, micromaps, type, pool, first);
}

void vkCmdCopyQueryPoolResults(VkCommandBuffer commands, VkQueryPool pool, uint32_t first, uint32_t count,
                               VkBuffer buffer, VkDeviceSize offset, VkDeviceSize stride, VkQueryResultFlags flags) {
  Operation copy = {COPY_QUERIES, queries_from(pool, first), buffer_region(buffer, offset), .count = count,
                    .query_flags = flags};
  copy.to.row_pitch = stride;
  record(commands, &copy);
}

VkResult vkGetCalibratedTimestampsKHR(VkDevice device, uint32_t count, const VkCalibratedTimestampInfoKHR *infos,
                                      uint64_t *output, uint64_t *deviation) {
  uint64_t start = now();
  for (uint32_t i = 0; i < count; i++) {
    struct timespec raw;
    clock_gettime(CLOCK_MONOTONIC_RAW, &raw);
    if (infos[i].timeDomain == VK_TIME_DOMAIN_DEVICE_KHR)
      output[i] = device_ticks(device->gpu, device->queue_count ? device->queues[0]->timestamp_bits : 0);
    else if (infos[i].timeDomain == VK_TIME_DOMAIN_CLOCK_MONOTONIC_RAW_KHR)
      output[i] = (uint64_t)raw.tv_sec * 1000 * MILLISECOND + (uint64_t)raw.tv_nsec;
    else output[i] = now();
  }
  *deviation = now() - start + 1;
  return VK_SUCCESS;
}
