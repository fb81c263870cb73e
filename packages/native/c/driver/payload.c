#include "payload.h"
#include "memory.h"
#include "server.h"
#include <fcntl.h>
#include <limits.h>
#include <linux/futex.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define COUNTER_MAGIC 0x31636e7973666b76ull
// How long it can take to notice that a process, or vkfarm, has died.
#define CHECK_INTERVAL (20 * MILLISECOND)

static Counter *map_counter(int file) {
  struct stat status;
  int seals = fcntl(file, F_GET_SEALS);
  if (seals < 0 || !(seals & F_SEAL_SHRINK) || fstat(file, &status) != 0 || status.st_size != sizeof(Counter))
    return NULL;
  void *counter = mmap(NULL, sizeof(Counter), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  return counter == MAP_FAILED ? NULL : counter;
}

// Takes the file, whatever comes of it.
static Payload *open_payload(bool is_shared, int file) {
  Payload *payload = calloc(1, sizeof *payload);
  Counter *counter = !payload ? NULL : is_shared ? map_counter(file) : &payload->private_counter;
  if (!counter) {
    if (file >= 0) close(file);
    free(payload);
    return NULL;
  }
  *payload = (Payload){1, counter, .shared_file = file, .sync_file = -1};
  return payload;
}

Payload *create_payload(PayloadKind kind, uint64_t value, bool is_shareable) {
  Payload *payload = open_payload(is_shareable, is_shareable ? create_sealed_file("vkfarm-sync", sizeof(Counter)) : -1);
  if (payload)
    *payload->counter = (Counter){COUNTER_MAGIC, kind, .value = value, .submitted = value, .fence_target = 1};
  return payload;
}

Payload *import_shared_payload(PayloadKind kind, int file) {
  Payload *payload = open_payload(true, duplicate(file));
  if (!payload || (payload->counter->magic == COUNTER_MAGIC && payload->counter->kind == kind)) return payload;
  release_payload(payload);
  return NULL;
}

Payload *import_sync_file(PayloadKind kind, int file) {
  // -1 stands for one that has been signalled.
  if (file == -1) return create_payload(kind, 1, false);
  // Files, folders and devices such as /dev/null are always readable.
  struct stat status;
  if (fstat(file, &status) != 0 || S_ISREG(status.st_mode) || S_ISDIR(status.st_mode) || S_ISCHR(status.st_mode))
    return NULL;
  Payload *payload = create_payload(kind, 0, false);
  if (payload) payload->counter->submitted = 1;
  if (!payload || (payload->sync_file = duplicate(file)) >= 0) return payload;
  release_payload(payload);
  return NULL;
}

Payload *retain_payload(Payload *payload) {
  if (payload) payload->references++;
  return payload;
}

void release_payload(Payload *payload) {
  if (!payload || --payload->references > 0) return;
  if (payload->sync_file >= 0) close(payload->sync_file);
  if (payload->shared_file >= 0) {
    munmap(payload->counter, sizeof(Counter));
    close(payload->shared_file);
  }
  free(payload);
}

static void raise_to(_Atomic uint64_t *number, uint64_t value) {
  for (uint64_t old = *number; old < value && !atomic_compare_exchange_weak(number, &old, value);) continue;
}

static void note_signaller(Counter *counter, uint64_t value) {
  uint32_t own = connected_process();
  // The second round takes the place of a process that has ended.
  for (int i = 0; own && i < 2 * MAX_SIGNALLERS; i++) {
    __auto_type signaller = &counter->signallers[i % MAX_SIGNALLERS];
    uint32_t holder = signaller->process;
    bool is_free = !holder || (i >= MAX_SIGNALLERS && signaller->value <= counter->value && !is_peer_running(holder));
    if (holder == own || (is_free && atomic_compare_exchange_strong(&signaller->process, &holder, own))) {
      raise_to(&signaller->value, value);
      return;
    }
  }
}

Point submit_signal(Payload *payload, uint64_t value) {
  Counter *counter = payload->counter;
  if (counter->kind != TIMELINE_SEMAPHORE) value = counter->submitted + 1;
  if (payload->shared_file >= 0) note_signaller(counter, value);
  raise_to(&counter->submitted, value);
  if (counter->kind == FENCE) raise_to(&counter->fence_target, value);
  return (Point){retain_payload(payload), value};
}

void signal_point(Point point) {
  Counter *counter = point.payload->counter;
  // Whoever sees the counter must find the sync files readable. The second call is for one that is exported meanwhile.
  signal_sync_files(point);
  raise_to(&counter->value, point.value);
  signal_sync_files(point);
  counter->changes++;
  if (counter->sleepers > 0) syscall(SYS_futex, &counter->changes, FUTEX_WAKE, INT_MAX, NULL, NULL, 0);
}

static void signal_for_the_dead(Payload *payload) {
  Counter *counter = payload->counter;
  uint64_t time = now();
  if (time < payload->next_check) return;
  payload->next_check = time + CHECK_INTERVAL;
  for (int i = 0; i < MAX_SIGNALLERS; i++) {
    uint64_t value = counter->signallers[i].value;
    uint32_t process = counter->signallers[i].process;
    if (value > counter->value && process != connected_process() && !is_peer_running(process))
      signal_point((Point){payload, value});
  }
}

static bool poll_sync_file(const Payload *payload, uint64_t timeout) {
  struct pollfd file = {.fd = payload->sync_file, .events = POLLIN};
  // The layer would take a call of ppoll for the program's own wait.
  return syscall(SYS_ppoll, &file, 1, &(struct timespec){.tv_nsec = (long)timeout}, NULL, 0) > 0;
}

uint64_t read_counter(Payload *payload) {
  Counter *counter = payload->counter;
  if (payload->sync_file >= 0 && counter->value == 0 && poll_sync_file(payload, 0)) raise_to(&counter->value, 1);
  if (payload->shared_file >= 0 && counter->value < counter->submitted) signal_for_the_dead(payload);
  return counter->value;
}

bool is_reached(Point point) {
  return !point.payload || point.payload->counter->value >= point.value || read_counter(point.payload) >= point.value;
}

void sleep_on(Point point, uint64_t timeout) {
  Counter *counter = point.payload->counter;
  timeout = MIN(timeout, CHECK_INTERVAL);
  if (point.payload->sync_file >= 0 && counter->value == 0) {
    poll_sync_file(point.payload, timeout);
    return;
  }
  counter->sleepers++;
  uint32_t changes = counter->changes;
  if (counter->value < point.value)
    syscall(SYS_futex, &counter->changes, FUTEX_WAIT, changes, &(struct timespec){.tv_nsec = (long)timeout}, NULL, 0);
  counter->sleepers--;
}

VkResult wait_for_point(Device *device, Point point, uint64_t deadline) {
  for (;;) {
    // A lost device signals work that it has not done, so this order matters.
    bool reached = is_reached(point);
    if (is_lost(device)) return VK_ERROR_DEVICE_LOST;
    if (reached) return VK_SUCCESS;
    uint64_t time = now();
    if (time >= deadline) return VK_TIMEOUT;
    sleep_on(point, deadline - time);
  }
}
