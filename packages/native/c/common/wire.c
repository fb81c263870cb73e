#include "wire.h"
#include <stdlib.h>
#include <string.h>

enum { VARINT = 0, FIXED64 = 1, DELIMITED = 2, FIXED32 = 5 };
// A nested message's length is not known at its start, so it always takes this many bytes.
enum { LENGTH_BYTES = 4, MAX_VARINT_BYTES = 10 };

static bool reserve(Writer *writer, size_t more) {
  if (writer->failed) return false;
  if (more <= writer->capacity - writer->length) return true;
  size_t capacity = writer->capacity ? writer->capacity : 256;
  while (capacity - writer->length < more && capacity <= MAX_MESSAGE) capacity *= 2;
  uint8_t *bytes = capacity <= MAX_MESSAGE ? realloc(writer->bytes, capacity) : NULL;
  if (!bytes) return !(writer->failed = true);
  writer->bytes = bytes;
  writer->capacity = capacity;
  return true;
}

static void put_varint(Writer *writer, uint64_t value) {
  for (; value > 0x7f; value >>= 7) writer->bytes[writer->length++] = (uint8_t)(value | 0x80);
  writer->bytes[writer->length++] = (uint8_t)value;
}

static void put_tagged(Writer *writer, uint32_t field, unsigned type, uint64_t value) {
  if (!reserve(writer, 2 * MAX_VARINT_BYTES)) return;
  put_varint(writer, (uint64_t)field << 3 | type);
  put_varint(writer, value);
}

void put_raw(Writer *writer, const void *bytes, size_t length) {
  if (length == 0 || !reserve(writer, length)) return;
  memcpy(writer->bytes + writer->length, bytes, length);
  writer->length += length;
}

void put_number(Writer *writer, uint32_t field, uint64_t value) { put_tagged(writer, field, VARINT, value); }

void put_bytes(Writer *writer, uint32_t field, const void *bytes, size_t length) {
  put_tagged(writer, field, DELIMITED, length);
  put_raw(writer, bytes, length);
}

void put_double(Writer *writer, uint32_t field, double value) {
  if (!reserve(writer, MAX_VARINT_BYTES + sizeof value)) return;
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  put_varint(writer, (uint64_t)field << 3 | FIXED64);
  for (int index = 0; index < 8; index++) writer->bytes[writer->length++] = (uint8_t)(bits >> 8 * index);
}

void put_decimal(Writer *writer, uint32_t field, uint64_t value) {
  char digits[20], *end = digits + sizeof digits, *first = end;
  do *--first = (char)('0' + value % 10);
  while (value /= 10);
  put_bytes(writer, field, first, (size_t)(end - first));
}

void put_text(Writer *writer, uint32_t field, const char *text) {
  if (text) put_bytes(writer, field, text, strlen(text));
}

size_t begin_message(Writer *writer, uint32_t field) {
  put_tagged(writer, field, DELIMITED, 1u << 7 * (LENGTH_BYTES - 1));
  return writer->length;
}

void end_message(Writer *writer, size_t start) {
  if (writer->failed) return;
  size_t length = writer->length - start;
  for (int index = 0; index < LENGTH_BYTES; index++)
    writer->bytes[start - LENGTH_BYTES + index] = (length >> 7 * index & 0x7f) | (index < LENGTH_BYTES - 1 ? 0x80 : 0);
}

void clear_writer(Writer *writer) {
  writer->length = 0;
  writer->failed = false;
}

void free_writer(Writer *writer) {
  free(writer->bytes);
  *writer = (Writer){0};
}

bool next_varint(Reader *reader, uint64_t *value) {
  *value = 0;
  for (int index = 0; index < MAX_VARINT_BYTES && reader->at != reader->end; index++) {
    uint8_t byte = *reader->at++;
    *value |= (uint64_t)(byte & 0x7f) << 7 * index;
    if (byte < 0x80) return true;
  }
  return false;
}

bool next_field(Reader *reader, Field *field) {
  uint64_t tag, length;
  if (!next_varint(reader, &tag)) return false;
  *field = (Field){.number = (uint32_t)(tag >> 3)};
  unsigned type = tag & 7;
  if (type == VARINT) return next_varint(reader, &field->value);
  if (type == FIXED32 || type == FIXED64) length = type == FIXED32 ? 4 : 8;
  else if (type != DELIMITED || !next_varint(reader, &length)) return false;
  if (length > (uint64_t)(reader->end - reader->at)) return false;
  if (type == DELIMITED) field->bytes = (Reader){reader->at, reader->at + length};
  else
    for (unsigned index = 0; index < length; index++) field->value |= (uint64_t)reader->at[index] << 8 * index;
  reader->at += length;
  return true;
}

Field find_field(Reader message, uint32_t number) {
  Field found = {0};
  for (Field field; next_field(&message, &field);)
    if (field.number == number) found = field;
  return found;
}
