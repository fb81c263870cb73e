#include "queue.h"

bool append_operation(Recording **place, const Operation *operation) {
  Recording *recording = *place;
  size_t count = recording ? recording->count : 0;
  if (!recording || count == recording->capacity) {
    size_t capacity = MAX(2 * count, 2);
    recording = realloc(recording, sizeof *recording + capacity * sizeof *operation);
    if (!recording) return false;
    atomic_init(&recording->references, 1);
    recording->capacity = capacity;
    *place = recording;
  }
  retain_memory(operation->from.start.memory);
  retain_memory(operation->to.start.memory);
  recording->operations[count] = *operation;
  recording->count = count + 1;
  return true;
}

Recording *retain_recording(Recording *recording) {
  if (recording) recording->references++;
  return recording;
}

void release_recording(Recording *recording) {
  if (!recording || --recording->references > 0) return;
  for (size_t i = 0; i < recording->count; i++) {
    release_memory(recording->operations[i].from.start.memory);
    release_memory(recording->operations[i].to.start.memory);
  }
  free(recording);
}

static void run_operation(const Operation *operation, Queue *queue) {
  Binding from = operation->from.start, to = operation->to.start;
  switch (operation->kind) {
  case COPY_BYTES: copy_range(operation); break;
  case FILL_BYTES: fill_range(operation); break;
  case COPY: copy_texels(operation); break;
  case FILL: fill_texels(operation); break;
  case BLIT: blit_texels(operation); break;
  case CLEAR_ATTACHMENT: break;
  case SET_EVENT:
  case WAIT_EVENT: run_event_operation(operation, queue->device); break;
  case RESET_QUERIES:
  case END_QUERIES:
  case WRITE_TIMESTAMP:
  case COPY_QUERIES: run_query_operation(operation, queue); break;
  case BIND_PAGES: alias_pages(to.memory, to.offset, from.memory, from.offset, operation->count); break;
  }
}

void run_recording(const Recording *recording, Queue *queue) {
  for (size_t i = 0; i < recording->count; i++) run_operation(&recording->operations[i], queue);
}
