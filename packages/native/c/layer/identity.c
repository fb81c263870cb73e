// A file or dma-buf is known by its inode. Sync files, DRM syncobjs and a driver's device files all share theirs, so
// the layer marks each with a lock on one far byte. Such a lock belongs to the open file: it crosses sockets and forks
// with it, goes with its last descriptor, and shows in /proc.
#include "descriptors.h"
#include "fields.h"
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#define FIRST_MARK (INT64_C(1) << 61)
// DMA_BUF_MAGIC of linux/magic.h.
enum { DMA_BUF_FILE_SYSTEM = 0x444d4142 };

static int64_t read_mark(int number) {
  char path[48], text[1024];
  snprintf(path, sizeof path, "/proc/self/fdinfo/%d", number);
  int file = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t length = read(file, text, sizeof text - 1);
  close(file);
  text[length > 0 ? length : 0] = 0;
  for (const char *lock = text; (lock = strstr(lock, "OFDLCK")); lock++) {
    int64_t start;
    if (sscanf(lock, "%*s %*s %*s %*s %*s %" SCNd64, &start) == 1 && start >= FIRST_MARK) return start;
  }
  return 0;
}

static int64_t add_mark(int number) {
  uint64_t random;
  if (getrandom(&random, sizeof random, 0) != sizeof random) return 0;
  bool only_writes = (fcntl(number, F_GETFL) & O_ACCMODE) == O_WRONLY;
  struct flock lock = {
      .l_type = only_writes ? F_WRLCK : F_RDLCK, .l_start = FIRST_MARK + (int64_t)(random >> 3), .l_len = 1};
  return fcntl(number, F_OFD_SETLK, &lock) == 0 ? lock.l_start : 0;
}

bool may_be_marked(int number) {
  struct flock lock = {.l_type = F_WRLCK, .l_start = FIRST_MARK};
  return fcntl(number, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

void mark_descriptor(int number) {
  if (!may_be_marked(number)) add_mark(number);
}

Descriptor identify_descriptor(int number, bool is_new) {
  Descriptor descriptor = {.number = number, .imported = is_imported(number)};
  struct stat status;
  struct statfs system;
  if ((descriptor.closed = fstat(number, &status) != 0)) return descriptor;
  bool is_dma_buf = fstatfs(number, &system) == 0 && system.f_type == DMA_BUF_FILE_SYSTEM;
  if (is_dma_buf || (S_ISREG(status.st_mode) && status.st_size > 0)) {
    snprintf(descriptor.identity, sizeof descriptor.identity, "%jx:%jx", (uintmax_t)status.st_dev,
             (uintmax_t)status.st_ino);
    descriptor.size = (uint64_t)status.st_size;
    return descriptor;
  }
  int64_t mark = may_be_marked(number) ? read_mark(number) : 0;
  if (!mark && is_new) mark = add_mark(number);
  if (mark) snprintf(descriptor.identity, sizeof descriptor.identity, "%" PRIx64, mark);
  return descriptor;
}

// A shared mapping is known by its file and its place there. The size is that of the mappings from the pointer on.
Descriptor identify_pointer(const void *pointer) {
  uintptr_t address = (uintptr_t)pointer, start, end;
  Descriptor descriptor = {.number = -1, .misalignment = address % 65536};
  FILE *maps = fopen("/proc/self/maps", "re");
  char *line = NULL, access[5];
  uint64_t offset, inode;
  unsigned major, minor;
  for (size_t room = 0; maps && getline(&line, &room, maps) > 0;) {
    if (sscanf(line, "%" SCNxPTR "-%" SCNxPTR " %4s %" SCNx64 " %x:%x %" SCNu64, &start, &end, access, &offset, &major,
               &minor, &inode) != 7)
      continue;
    if (address + descriptor.size < start || address + descriptor.size >= end) continue;
    if (descriptor.size == 0 && (descriptor.shared = access[3] == 's'))
      snprintf(descriptor.identity, sizeof descriptor.identity, "%x:%x:%" PRIx64 "+%" PRIx64, major, minor, inode,
               offset + address - start);
    descriptor.size = end - address;
  }
  free(line);
  if (maps) fclose(maps);
  return descriptor;
}

void put_descriptor(Writer *event, const Descriptor *descriptor) {
  size_t start = begin_message(event, EVENT_DESCRIPTORS);
  put_number(event, DESCRIPTOR_NUMBER, (uint64_t)descriptor->number);
  put_text(event, DESCRIPTOR_IDENTITY, descriptor->identity);
  put_number(event, DESCRIPTOR_CLOSED, descriptor->closed);
  put_number(event, DESCRIPTOR_IMPORTED, descriptor->imported);
  put_double(event, DESCRIPTOR_SIZE, (double)descriptor->size);
  if (descriptor->has_memory_types) put_number(event, DESCRIPTOR_MEMORY_TYPE_BITS, descriptor->memory_type_bits);
  put_number(event, DESCRIPTOR_SHARED, descriptor->shared);
  put_number(event, DESCRIPTOR_MISALIGNMENT, descriptor->misalignment);
  end_message(event, start);
}
