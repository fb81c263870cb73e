// An exported sync file is one end of a socket pair. It becomes readable when the other end closes, which the kernel
// sees to if this process dies.
#include "memory.h"
#include "payload.h"
#include "server.h"
#include <sys/socket.h>
#include <unistd.h>

typedef struct Pending {
  Point point;
  int own_end;
  struct Pending *next;
} Pending;

static pthread_mutex_t pending_lock = PTHREAD_MUTEX_INITIALIZER;
static Pending *pending;
static _Atomic size_t pending_count;

static void lock_pending(void) { pthread_mutex_lock(&pending_lock); }
static void unlock_pending(void) { pthread_mutex_unlock(&pending_lock); }

// A child that kept these open would hide its parent's death.
static void close_inherited_ends(void) {
  for (Pending *each; (each = pending); free(each)) {
    close(each->own_end);
    pending = each->next;
  }
  pending_count = 0;
  unlock_pending();
}

__attribute__((constructor)) static void guard_pending(void) {
  pthread_atfork(lock_pending, unlock_pending, close_inherited_ends);
}

void signal_sync_files(Point point) {
  if (pending_count == 0) return;
  lock_pending();
  for (Pending **link = &pending, *each; (each = *link);) {
    if (each->point.payload != point.payload || each->point.value > point.value) {
      link = &each->next;
      continue;
    }
    // Unlike close, this also holds while a child has a copy between vfork and exec.
    shutdown(each->own_end, SHUT_WR);
    close(each->own_end);
    *link = each->next;
    release_payload(each->point.payload);
    free(each);
    pending_count--;
  }
  unlock_pending();
}

// The signal may come from another process, or through another import of the payload.
static void *watch_shared_point(void *argument) {
  Point *point = argument;
  while (!is_reached(*point) && connected_process()) sleep_on(*point, UINT64_MAX);
  signal_sync_files(*point);
  release_payload(point->payload);
  free(point);
  return NULL;
}

static bool start_watching(Point point) {
  Point *watched = malloc(sizeof *watched);
  if (!watched) return false;
  *watched = (Point){retain_payload(point.payload), point.value};
  pthread_t thread;
  if (start_thread(&thread, watch_shared_point, watched)) return pthread_detach(thread) == 0;
  release_payload(point.payload);
  free(watched);
  return false;
}

int export_sync_file(Point point) {
  if (point.payload->sync_file >= 0 && point.value == 1) return duplicate(point.payload->sync_file);
  Pending *added = malloc(sizeof *added);
  int ends[2];
  lock_pending();
  bool is_made = added && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0;
  if (is_made) {
    *added = (Pending){{retain_payload(point.payload), point.value}, ends[1], pending};
    pending = added;
    pending_count++;
  }
  unlock_pending();
  if (!is_made) {
    free(added);
    return -1;
  }
  if (is_reached(point)) signal_sync_files(point);
  else if (point.payload->shared_file >= 0 && !start_watching(point)) {
    close(ends[0]);
    return -1;
  }
  return ends[0];
}
