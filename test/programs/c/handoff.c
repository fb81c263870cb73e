// A producer writes frames into a ring of shared resources, and a consumer reads and checks them. Besides those of the
// headers, the options are:
//   frames, slots  how many, 1 by default
//   suballocate    yes: all slots lie in one allocation
//   start          fork (the default); threads; or exec, where the consumer inherits the first descriptor
//   fate           crash or kill: the producer ends between a submit and its message
#include "frame.h"
#include "programs.h"
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_SLOTS = 8 };

typedef struct {
  Gpu gpu;
  int peer;
  unsigned count;
  Slot slots[MAX_SLOTS];
} Side;

static Side open_side(const char *role, int peer) {
  const char *extensions[8] = {option_is("memory", "host") ? "VK_EXT_external_memory_host"
                                                           : "VK_KHR_external_memory_fd"};
  const char **next = extensions + 1;
  if (option_is("memory", "dma-buf")) {
    *next++ = "VK_EXT_external_memory_dma_buf";
    *next++ = "VK_EXT_queue_family_foreign";
    if (is_image()) *next++ = "VK_EXT_image_drm_format_modifier";
  }
  *next = signal_extension();
  Side side = {.gpu = open_gpu(role, extensions), .peer = peer, .count = option_number("slots", 1)};
  MUST(side.count >= 1 && side.count <= MAX_SLOTS);
  for (Slot *slot = side.slots; slot < side.slots + side.count; slot++) {
    slot->staging = create_staging(&side.gpu);
    slot->primary = allocate_commands(&side.gpu, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    slot->secondary = allocate_commands(&side.gpu, VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    slot->done = create_fence(&side.gpu, NULL);
  }
  return side;
}

static void close_side(Side *side) {
  CHECK(vkDeviceWaitIdle(side->gpu.device));
  for (unsigned index = side->count; index-- > 0;) {
    Slot *slot = &side->slots[index];
    if (slot->target.view) destroy_target(&side->gpu, &slot->target);
    if (slot->sampling.input) destroy_sampling(&side->gpu, &slot->sampling);
    vkDestroyFence(side->gpu.device, slot->done, NULL);
    destroy_signal(&side->gpu, &slot->signal);
    destroy_staging(&side->gpu, &slot->staging);
    destroy_resource(&side->gpu, &slot->resource);
  }
  close_gpu(&side->gpu);
}

static void send_and_close(int peer, const void *bytes, size_t length, int descriptor) {
  send_to(peer, bytes, length, descriptor);
  if (descriptor >= 0 && !mistake("leak")) close(descriptor);
}

static int keep_for_fences(int memory) { return option_is("sync", "implicit") ? dup(memory) : -1; }

// Starts this program again as the consumer, which inherits both descriptors.
static void exec_consumer(int peer, int memory) {
  char peer_option[32], memory_option[32], *values[64];
  snprintf(peer_option, sizeof peer_option, "peer=%d", peer);
  snprintf(memory_option, sizeof memory_option, "inherited=%d", memory);
  int count = 0;
  for (; arguments[count] && count < 61; count++) values[count] = arguments[count];
  values[count++] = peer_option;
  values[count++] = memory_option;
  values[count] = NULL;
  pid_t child = fork();
  MUST(child >= 0);
  if (child == 0) {
    if (fcntl(peer, F_SETFD, 0) == 0 && fcntl(memory, F_SETFD, 0) == 0) execv("/proc/self/exe", values);
    _exit(1);
  }
  close(peer);
  close(memory);
}

// `unstarted` is the socket of a consumer that is yet to be started, or -1.
static void export_slots(Side *side, int unstarted) {
  const Gpu *gpu = &side->gpu;
  Modifiers accepted = {0};
  if (option_is("memory", "dma-buf")) receive_from(side->peer, &accepted, sizeof accepted);
  bool together = option_is("suballocate", "yes");
  for (unsigned index = 0; index < side->count; index++) {
    Slot *slot = &side->slots[index];
    Resource *resource = &slot->resource;
    *resource = create_resource(gpu, NULL, &accepted);
    int memory = -1;
    if (index == 0 || !together) memory = export_memory(gpu, resource, together ? side->count : 1);
    else resource->description.offset = index * stride_of(resource);
    bind_resource(gpu, resource, together ? side->slots[0].resource.memory : resource->memory);
    int dma_buf = keep_for_fences(memory);
    if (index == 0 && unstarted >= 0) {
      exec_consumer(unstarted, memory);
      memory = -1;
    }
    send_and_close(side->peer, &resource->description, sizeof(Description), memory);
    slot->signal = create_signal(gpu, true, dma_buf);
    send_and_close(side->peer, &index, sizeof index, signal_is_copied() ? -1 : export_signal(gpu, &slot->signal));
    if (option_is("write", "render-pass") || option_is("write", "dynamic-rendering"))
      slot->target = create_target(gpu, resource->image, VK_IMAGE_LAYOUT_GENERAL);
  }
}

static void import_slots(Side *side) {
  const Gpu *gpu = &side->gpu;
  Modifiers accepted = usable_modifiers(gpu, VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT, NULL);
  if (option_is("memory", "dma-buf")) send_to(side->peer, &accepted, sizeof accepted, -1);
  for (unsigned index = 0; index < side->count; index++) {
    Slot *slot = &side->slots[index];
    Description description;
    int memory = receive_from(side->peer, &description, sizeof description);
    if (index == 0 && memory < 0) memory = (int)option_number("inherited", 0);
    slot->resource = create_resource(gpu, &description, NULL);
    int dma_buf = keep_for_fences(memory);
    if (memory >= 0) import_memory(gpu, &slot->resource, memory);
    bind_resource(gpu, &slot->resource, memory >= 0 ? slot->resource.memory : side->slots[0].resource.memory);
    int signal = receive_from(side->peer, &(unsigned){0}, sizeof(unsigned));
    slot->signal = create_signal(gpu, false, dma_buf);
    if (signal >= 0) import_signal(gpu, &slot->signal, signal);
    if (option_is("read", "sample")) slot->sampling = create_sampling(gpu, slot->resource.image);
  }
}

static void meet_fate(void) {
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  if (option_is("fate", "crash")) raise(SIGSEGV);
  if (option_is("fate", "kill")) raise(SIGKILL);
}

static void produce(int peer, int unstarted) {
  Side side = open_side("producer", peer);
  export_slots(&side, unstarted);
  unsigned frames = option_number("frames", 1), read;
  bool waits_first = !signal_extension() && !mistake("no-wait");
  receive_from(peer, &read, sizeof read);
  double start = seconds_now();
  for (unsigned frame = 0; frame < frames; frame++) {
    Slot *slot = &side.slots[frame % side.count];
    bool returned = frame >= side.count;
    if (returned) receive_from(peer, &read, sizeof read);
    if (returned && !waits_first) wait_and_reset(&side.gpu, slot->done);
    record_write(&side.gpu, slot, frame, returned);
    Submission submission = signal_frame(&slot->signal, frame);
    if (!submission.fence) submission.fence = slot->done;
    submit(&side.gpu, slot->primary, submission);
    if (submission.fence != slot->done) CHECK(vkQueueSubmit(side.gpu.queue, 0, NULL, slot->done));
    if (frame == frames / 2 && option("fate", NULL)) meet_fate();
    if (waits_first) wait_and_reset(&side.gpu, slot->done);
    send_and_close(peer, &frame, sizeof frame, signal_is_copied() ? export_signal(&side.gpu, &slot->signal) : -1);
  }
  // The producer waits for nothing more until the consumer is done, so a missing wait is a race in every run.
  do receive_from(peer, &read, sizeof read);
  while (read + 1 < frames);
  printf("%u frames in %.6f s\n", frames, seconds_now() - start);
  close_side(&side);
}

static void *consume(void *peer) {
  Side side = open_side("consumer", *(int *)peer);
  import_slots(&side);
  send_to(side.peer, &side.count, sizeof side.count, -1);
  for (unsigned frame = 0, frames = option_number("frames", 1); frame < frames; frame++) {
    Slot *slot = &side.slots[frame % side.count];
    int descriptor = receive_from(side.peer, &(unsigned){0}, sizeof(unsigned));
    record_read(&side.gpu, slot);
    Submission submission = await_frame(&side.gpu, &slot->signal, frame, descriptor);
    submission.wait_stage = read_wait_stage();
    submission.fence = slot->done;
    submit(&side.gpu, slot->primary, submission);
    wait_and_reset(&side.gpu, slot->done);
    check_frame(slot, frame);
    send_to(side.peer, &frame, sizeof frame, -1);
  }
  close_side(&side);
  return NULL;
}

// UNSUPPORTED wins, since the peer of a process that lacks something fails.
static int wait_for_children(void) {
  int worst = 0;
  for (int status; wait(&status) > 0;) {
    int code = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    if (worst != UNSUPPORTED && (code == UNSUPPORTED || code > worst)) worst = code;
  }
  return worst;
}

int handoff(void) {
  if (option("peer", NULL)) return consume(&(int){(int)option_number("peer", 0)}) != NULL;
  int ends[2];
  MUST(socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0);
  if (option_is("start", "threads")) {
    pthread_t consumer;
    MUST(pthread_create(&consumer, NULL, consume, &ends[1]) == 0);
    produce(ends[0], -1);
    return pthread_join(consumer, NULL);
  }
  if (option_is("start", "exec")) {
    produce(ends[0], ends[1]);
    return wait_for_children();
  }
  for (int side = 0; side < 2; side++) {
    pid_t child = fork();
    MUST(child >= 0);
    if (child > 0) continue;
    close(ends[!side]);
    if (side == 0) produce(ends[0], -1);
    else consume(&ends[1]);
    exit(0);
  }
  close(ends[0]);
  close(ends[1]);
  return wait_for_children();
}
