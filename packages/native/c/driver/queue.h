// A queue runs its batches in order: on a thread of its own, or at once where nothing is in the way.
#pragma once
#include "operation.h"
#include "sync.h"

// Each step of a batch does one of these.
typedef struct {
  Point wait;
  Recording *recording;
  Point signal;
} Step;

typedef struct Batch {
  struct Batch *next;
  // Its place among the queue's batches, from 1.
  uint64_t number;
  // In nanoseconds, before its work.
  uint64_t delay;
  uint32_t step_count;
  Step steps[];
} Batch;

struct VkQueue_T {
  uintptr_t loader;
  Device *device;
  uint32_t family, index, timestamp_bits;
  VkDeviceQueueCreateFlags flags;
  // A timeline of the batches that have finished.
  Payload *progress;
  pthread_mutex_t lock;
  pthread_cond_t changed;
  pthread_t thread;
  bool has_thread, is_closing;
  Batch *first, **last;
  uint64_t random, working_batches;
};

Queue *create_queue(Device *device, const VkDeviceQueueCreateInfo *info, uint32_t index, uint32_t timestamp_bits);
// Its device must be lost by then, so that no batch still waits.
void destroy_queue(Queue *queue);
VkResult wait_until_idle(Queue *queue, uint64_t deadline);

// A batch with room for this many steps, or NULL. Add its waits, then its work, then its signals, and enqueue it.
Batch *begin_batch(Queue *queue, size_t steps);
void add_step(Batch *batch, Step step);
// These take VK_NULL_HANDLE.
void add_wait(Batch *batch, VkSemaphore semaphore, uint64_t value);
void add_signal(Batch *batch, uint64_t semaphore_or_fence, uint64_t value);
void enqueue_batch(Queue *queue, Batch *batch);
