#include "server.h"

enum { DECIMAL_SIZE = sizeof "18446744073709551615" };

void copy_bytes(Reader bytes, void *output, size_t room) {
  if (bytes.at) memcpy(output, bytes.at, MIN(length_of(bytes), room));
}

uint64_t decimal_in(Reader message, uint32_t field) {
  char text[DECIMAL_SIZE] = "";
  copy_bytes(part_in(message, field), text, sizeof text - 1);
  return strtoull(text, NULL, 10);
}

bool next_numbered(Reader *message, uint32_t number, Field *field) {
  while (next_field(message, field))
    if (field->number == number) return true;
  return false;
}
