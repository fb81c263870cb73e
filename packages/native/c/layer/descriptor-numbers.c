// The history of each descriptor's number. It takes no lock, since close may be called from a signal handler.
#include "descriptors.h"
#include <stdatomic.h>
#include <string.h>

// Higher numbers are not followed.
enum { NUMBERS = 65536 };

// A driver closes what it has imported, at once or later. So only a further close, which fails, is sure to be wrong.
enum { UNKNOWN, EXPORT, IMPORT, CLOSED_IMPORT };

static _Atomic uint8_t states[NUMBERS];
// Of the identity of each export.
static _Atomic uint32_t hashes[NUMBERS];
static _Atomic int highest = -1;

static uint32_t hash_of(const Descriptor *descriptor) {
  uint32_t hash = 0;
  for (const char *letter = descriptor->identity; *letter; letter++) hash = hash * 31 + (uint32_t)*letter;
  return hash;
}

static bool set_state(int number, uint8_t state) {
  if (number < 0 || number >= NUMBERS) return false;
  states[number] = state;
  for (int seen = highest; seen < number && !atomic_compare_exchange_weak(&highest, &seen, number);) continue;
  return true;
}

void note_export(const Descriptor *descriptor) {
  if (set_state(descriptor->number, EXPORT)) hashes[descriptor->number] = hash_of(descriptor);
}

void note_import(int number) { set_state(number, IMPORT); }
void note_failed_import(int number) { set_state(number, UNKNOWN); }

bool is_followed(int number) { return number >= 0 && number <= highest && states[number] != UNKNOWN; }

bool is_imported(int number) { return is_followed(number) && states[number] == IMPORT; }

bool note_close(int number) {
  uint8_t state = states[number];
  states[number] = state == IMPORT ? CLOSED_IMPORT : UNKNOWN;
  return state == CLOSED_IMPORT;
}

void put_open_exports(Writer *event) {
  for (int number = 0; number <= highest; number++) {
    if (states[number] != EXPORT) continue;
    Descriptor descriptor = identify_descriptor(number, false);
    if (descriptor.identity[0] && hash_of(&descriptor) == hashes[number]) put_descriptor(event, &descriptor);
  }
}

void forget_descriptors(void) {
  for (; highest >= 0; highest--) states[highest] = UNKNOWN;
}
