// Bytes that commands work on. Recorded and submitted work holds references, so a program cannot free them under it.
#pragma once
#include "driver.h"

typedef struct {
  _Atomic uint32_t references;
  uint8_t *bytes;
  _Atomic uint64_t size;
  enum { MAPPED, BORROWED, INLINE } storage;
  // -1 unless it can be exported.
  int descriptor;
  // Set while it counts against a heap.
  bool is_in_heap;
  uint32_t heap;
  // Where VK_EXT_map_memory_placed has mapped it.
  void *placed;
  size_t placed_size;
} Memory;

// A range that starts in a memory object and reaches to its end. Without memory it is empty.
typedef struct {
  Memory *memory;
  uint64_t offset;
} Binding;

// These give zeroed memory with one reference, or NULL. The second commits a page only when it is touched.
Memory *create_small_memory(size_t size);
Memory *create_mapped_memory(uint64_t size);
// These take NULL.
Memory *retain_memory(Memory *memory);
void release_memory(Memory *memory);
void bind_memory(Binding *binding, Memory *memory, uint64_t offset);

// The address of `size` bytes at an offset. It lowers `size` to what the memory has there, and gives NULL for none.
uint8_t *clamp_range(const Memory *memory, uint64_t offset, uint64_t *size);
// Makes whole pages of `target` show those of `source`, or new zeroed ones if that is NULL.
void alias_pages(Memory *target, uint64_t target_offset, const Memory *source, uint64_t source_offset, uint64_t size);

// A file in memory whose size is sealed, so that no holder can make a mapping of it fault. Gives -1 if it cannot.
int create_sealed_file(const char *name, uint64_t size);
// A descriptor of the same file that is not inherited through exec.
int duplicate(int descriptor);
