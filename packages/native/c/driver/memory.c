#include "memory.h"
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

Memory *create_small_memory(size_t size) {
  Memory *memory = calloc(1, sizeof *memory + size);
  if (memory) *memory = (Memory){1, (uint8_t *)(memory + 1), size, INLINE, .descriptor = -1};
  return memory;
}

// Shared, because only a shared mapping can be given a second address.
static void *map_zeroes(void *address, uint64_t size) {
  int flags = MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE | (address ? MAP_FIXED : 0);
  return mmap(address, size, PROT_READ | PROT_WRITE, flags, -1, 0);
}

Memory *create_mapped_memory(uint64_t size) {
  Memory *memory = create_small_memory(0);
  void *bytes = memory ? map_zeroes(NULL, size) : MAP_FAILED;
  if (bytes == MAP_FAILED) {
    free(memory);
    return NULL;
  }
  *memory = (Memory){1, bytes, size, MAPPED, .descriptor = -1};
  return memory;
}

Memory *retain_memory(Memory *memory) {
  if (memory) memory->references++;
  return memory;
}

void release_memory(Memory *memory) {
  if (!memory || --memory->references > 0) return;
  if (memory->storage == MAPPED) munmap(memory->bytes, memory->size);
  free(memory);
}

void bind_memory(Binding *binding, Memory *memory, uint64_t offset) {
  retain_memory(memory);
  release_memory(binding->memory);
  *binding = (Binding){memory, offset};
}

uint8_t *clamp_range(const Memory *memory, uint64_t offset, uint64_t *size) {
  uint64_t end = memory ? memory->size : 0;
  *size = offset < end ? MIN(*size, end - offset) : 0;
  return *size > 0 ? memory->bytes + offset : NULL;
}

void alias_pages(Memory *target, uint64_t target_offset, const Memory *source, uint64_t source_offset, uint64_t size) {
  uint8_t *to = clamp_range(target, target_offset, &size);
  uint8_t *from = source ? clamp_range(source, source_offset, &size) : NULL;
  if (size == 0 || target->storage != MAPPED) return;
  if (!from) map_zeroes(to, size);
  else mremap(from, 0, size, MREMAP_MAYMOVE | MREMAP_FIXED, to);
}

int create_sealed_file(const char *name, uint64_t size) {
  int file = memfd_create(name, MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (file < 0) return -1;
  if (ftruncate(file, (off_t)size) == 0 && fcntl(file, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) == 0)
    return file;
  close(file);
  return -1;
}

int duplicate(int descriptor) { return fcntl(descriptor, F_DUPFD_CLOEXEC, 0); }
