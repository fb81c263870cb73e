// The ioctls of dma-bufs and sync files, which the layer sees when it is preloaded.
#include "preload.h"
#include "session.h"
#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

// From Linux's dma-buf.h and sync_file.h, which an older system lacks.
typedef struct {
  uint32_t flags;
  int32_t sync_file;
} SyncFileTransfer;

typedef struct {
  char name[32];
  int32_t other, merged;
  uint32_t flags, padding;
} SyncFileMerge;

#define SYNC_ACCESS _IOW('b', 0, uint64_t)
#define EXPORT_SYNC_FILE _IOWR('b', 2, SyncFileTransfer)
#define IMPORT_SYNC_FILE _IOW('b', 3, SyncFileTransfer)
#define MERGE_SYNC_FILES _IOWR('>', 3, SyncFileMerge)
enum { SYNC_READ = 1, SYNC_WRITE = 2 };

// As c/driver/allocate.c names it.
static bool is_simulated_memory(int number) {
  static const char NAME[] = "/memfd:vkfarm-memory ";
  char path[32], target[sizeof NAME] = "";
  snprintf(path, sizeof path, "/proc/self/fd/%d", number);
  return readlink(path, target, sizeof target - 1) > 0 && strcmp(target, NAME) == 0;
}

// A simulated dma-buf keeps no fences. It waits for one as it is attached, so all that it gives out has signalled.
static int answer_for_kernel(uint32_t request, SyncFileTransfer *transfer) {
  if (request == SYNC_ACCESS) return 0;
  struct pollfd file = {.fd = transfer->sync_file, .events = POLLIN};
  bool has_access = transfer->flags != 0 && transfer->flags <= (SYNC_READ | SYNC_WRITE);
  if (has_access && request == EXPORT_SYNC_FILE) return (transfer->sync_file = eventfd(1, EFD_CLOEXEC)) < 0 ? -1 : 0;
  // A call of ppoll would be reported as the program's own wait.
  while (has_access && file.fd >= 0 && syscall(SYS_ppoll, &file, 1, NULL, NULL, 0) < 0 && errno == EINTR) continue;
  if (file.revents & POLLIN) return 0;
  errno = EINVAL;
  return -1;
}

static void report_ioctl(int number, uint32_t request, const void *argument) {
  join_session();
  if (request == MERGE_SYNC_FILES) {
    Descriptor merged = identify_descriptor(((const SyncFileMerge *)argument)->merged, true);
    return report_system_call("merge", false, &merged, 1);
  }
  const SyncFileTransfer *transfer = argument;
  bool exports = request == EXPORT_SYNC_FILE;
  mark_descriptor(number);
  Descriptor both[] = {identify_descriptor(number, false), identify_descriptor(transfer->sync_file, exports)};
  report_system_call(exports ? "exportSyncFile" : "importSyncFile", transfer->flags & SYNC_WRITE, both, 2);
}

EXPORTED int ioctl(int number, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  int result = NEXT(ioctl)(number, request, argument);
  uint32_t code = (uint32_t)request;
  bool transfers = code == EXPORT_SYNC_FILE || code == IMPORT_SYNC_FILE;
  if (result != 0 && errno == ENOTTY && (transfers || code == SYNC_ACCESS)) {
    if (argument && is_simulated_memory(number)) result = answer_for_kernel(code, argument);
    else errno = ENOTTY;
  }
  if (result == 0 && (transfers || code == MERGE_SYNC_FILES)) report_ioctl(number, code, argument);
  return result;
}
