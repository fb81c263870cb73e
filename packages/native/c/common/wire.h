// Protobuf's wire format: as much of it as the messages of proto/vkfarm/native use.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The most bytes in one message, either way.
#define MAX_MESSAGE (16u << 20)

// Starts as all zeroes. Past MAX_MESSAGE, or out of memory, it has `failed` and takes no more.
typedef struct {
  uint8_t *bytes;
  size_t length, capacity;
  bool failed;
} Writer;

void put_raw(Writer *writer, const void *bytes, size_t length);
void put_number(Writer *writer, uint32_t field, uint64_t value);
void put_bytes(Writer *writer, uint32_t field, const void *bytes, size_t length);
void put_double(Writer *writer, uint32_t field, double value);
// As a string, so that JavaScript keeps all 64 bits.
void put_decimal(Writer *writer, uint32_t field, uint64_t value);
// NULL is left out.
void put_text(Writer *writer, uint32_t field, const char *text);
// What is put between these two is a nested message. Pass the first one's result to the second.
size_t begin_message(Writer *writer, uint32_t field);
void end_message(Writer *writer, size_t start);
void clear_writer(Writer *writer);
void free_writer(Writer *writer);

typedef struct {
  const uint8_t *at, *end;
} Reader;

typedef struct {
  uint32_t number;
  // Of a varint or fixed field; otherwise 0.
  uint64_t value;
  // Of a string, bytes, packed or nested field; otherwise empty.
  Reader bytes;
} Field;

// These give false at the end, and at anything malformed. They never read past the end.
bool next_varint(Reader *reader, uint64_t *value);
bool next_field(Reader *reader, Field *field);
// The last field with this number, or one of all zeroes.
Field find_field(Reader message, uint32_t number);
