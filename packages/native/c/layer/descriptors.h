// File descriptors: which of the kernel's objects each stands for, and what the process has done with their numbers.
#pragma once
#include "common/wire.h"

typedef struct {
  int number;
  // Empty where it is not known.
  char identity[48];
  bool closed, imported, shared, has_memory_types;
  uint64_t size;
  uint32_t memory_type_bits, misalignment;
} Descriptor;

// With `is_new`, an object that nothing else would tell from others is marked, so that every process knows it again.
Descriptor identify_descriptor(int number, bool is_new);
Descriptor identify_pointer(const void *pointer);
// A quick test that is true for every marked descriptor, and for few others.
bool may_be_marked(int number);
// Marks one that has an identity without, for the sake of that test.
void mark_descriptor(int number);
void put_descriptor(Writer *event, const Descriptor *descriptor);

// Whether the layer's close is the process's.
bool is_preloaded(void);
// These follow the numbers that exports give and imports take.
void note_export(const Descriptor *descriptor);
void note_import(int number);
void note_failed_import(int number);
// An import has taken the number, and nothing has closed it since.
bool is_imported(int number);
bool is_followed(int number);
// Before it is closed. Gives true if it has been closed already since its import, unless the number is in use again.
bool note_close(int number);
// Adds those that were exported, and are still open. It needs the session's lock.
void put_open_exports(Writer *event);
void forget_descriptors(void);
