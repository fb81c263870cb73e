#include "queue.h"

// Short programs make few batches, so the first ones are slow enough for a missing wait to show. After those, a rare
// short delay keeps the timing varied and the queue fast.
enum { SLOW_BATCHES = 8, LATER_DELAY_ODDS = 256 };
// A switch of threads costs more than a small batch does, so after these only the delayed ones need the thread.
enum { THREADED_BATCHES = 256 };
#define LONGEST_FIRST_DELAY (4 * MILLISECOND)
#define LONGEST_LATER_DELAY (MILLISECOND / 2)

// SplitMix64.
static uint64_t next_random(uint64_t *state) {
  uint64_t value = *state += 0x9e3779b97f4a7c15;
  value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9;
  value = (value ^ value >> 27) * 0x94d049bb133111eb;
  return value ^ value >> 31;
}

static uint64_t draw_delay(Queue *queue, const Batch *batch) {
  const Step *step = batch->steps, *end = step + batch->step_count;
  while (step < end && !step->recording) step++;
  if (step == end) return 0;
  uint64_t random = next_random(&queue->random);
  if (queue->working_batches++ < SLOW_BATCHES) return random % LONGEST_FIRST_DELAY;
  return random % LATER_DELAY_ODDS == 0 ? (random >> 32) % LONGEST_LATER_DELAY : 0;
}

static bool may_wait(const Batch *batch) {
  for (const Step *step = batch->steps; step < batch->steps + batch->step_count; step++) {
    if (!is_reached(step->wait)) return true;
    for (size_t i = 0; step->recording && i < step->recording->count; i++)
      if (step->recording->operations[i].kind == WAIT_EVENT || step->recording->operations[i].kind == COPY_QUERIES)
        return true;
  }
  return batch->delay > 0;
}

// On a lost device it skips the work and still signals, as a kernel does, so that no other process hangs.
static void run_batch(Queue *queue, Batch *batch) {
  for (Step *step = batch->steps; step < batch->steps + batch->step_count; step++) {
    if (step->wait.payload) wait_for_point(queue->device, step->wait, UINT64_MAX);
    if (step->recording && !is_lost(queue->device)) {
      if (batch->delay > 0) sleep_for(batch->delay);
      batch->delay = 0;
      run_recording(step->recording, queue);
    }
    if (step->signal.payload) signal_point(step->signal);
    release_payload(step->wait.payload);
    release_recording(step->recording);
    release_payload(step->signal.payload);
  }
  signal_point((Point){queue->progress, batch->number});
  free(batch);
}

static void *run_queue(void *argument) {
  Queue *queue = argument;

  for (;;) {
    pthread_mutex_lock(&queue->lock);
    while (!queue->first && !queue->is_closing) pthread_cond_wait(&queue->changed, &queue->lock);
    Batch *batch = queue->first;
    queue->first = NULL;
    queue->last = &queue->first;
    pthread_mutex_unlock(&queue->lock);
    if (!batch) return NULL;
    for (Batch *next; batch; batch = next) {
      next = batch->next;
      run_batch(queue, batch);
    }
  }
}

Queue *create_queue(Device *device, const VkDeviceQueueCreateInfo *info, uint32_t index, uint32_t timestamp_bits) {
  Queue *queue = malloc(sizeof *queue);
  Payload *progress = queue ? create_payload(TIMELINE_SEMAPHORE, 0, false) : NULL;
  if (!progress) {
    free(queue);
    return NULL;
  }
  uint64_t place = (uint64_t)device->process << 16 | device->gpu->index << 8 | device->queue_count;
  *queue = (Queue){LOADER_MAGIC,
                   device,
                   info->queueFamilyIndex,
                   index,
                   timestamp_bits,
                   info->flags,
                   progress,
                   PTHREAD_MUTEX_INITIALIZER,
                   PTHREAD_COND_INITIALIZER,
                   .last = &queue->first,
                   .random = (uint64_t)simulation_seed() << 32 ^ place};
  return queue;
}

void destroy_queue(Queue *queue) {
  pthread_mutex_lock(&queue->lock);
  queue->is_closing = true;
  pthread_cond_signal(&queue->changed);
  pthread_mutex_unlock(&queue->lock);
  if (queue->has_thread) pthread_join(queue->thread, NULL);
  pthread_cond_destroy(&queue->changed);
  pthread_mutex_destroy(&queue->lock);
  release_payload(queue->progress);
  free_object(queue);
}

VkResult wait_until_idle(Queue *queue, uint64_t deadline) {
  return wait_for_point(queue->device, (Point){queue->progress, queue->progress->counter->submitted}, deadline);
}

Batch *begin_batch(Queue *queue, size_t steps) {
  pthread_mutex_lock(&queue->lock);
  bool has_thread = queue->has_thread = queue->has_thread || start_thread(&queue->thread, run_queue, queue);
  pthread_mutex_unlock(&queue->lock);
  return has_thread ? calloc(1, sizeof(Batch) + steps * sizeof(Step)) : NULL;
}

void add_step(Batch *batch, Step step) { batch->steps[batch->step_count++] = step; }

void add_wait(Batch *batch, VkSemaphore semaphore, uint64_t value) {
  if (semaphore) add_step(batch, (Step){.wait = submit_wait(OBJECT(Sync, semaphore), value)});
}

void add_signal(Batch *batch, uint64_t handle, uint64_t value) {
  if (handle) add_step(batch, (Step){.signal = submit_sync_signal(OBJECT(Sync, handle), value)});
}

void enqueue_batch(Queue *queue, Batch *batch) {
  pthread_mutex_lock(&queue->lock);
  batch->number = ++queue->progress->counter->submitted;
  batch->delay = draw_delay(queue, batch);
  bool is_next = queue->progress->counter->value + 1 == batch->number;
  if (is_next && queue->working_batches > THREADED_BATCHES && !may_wait(batch)) run_batch(queue, batch);
  else {
    *queue->last = batch;
    queue->last = &batch->next;
    pthread_cond_signal(&queue->changed);
  }
  pthread_mutex_unlock(&queue->lock);
}
