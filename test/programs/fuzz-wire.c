// Usage: fuzz-wire SEED ROUNDS. Writes random messages and reads them back, first whole and then damaged.
#undef NDEBUG
#include "common/channel.h"
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

enum { MAX_DEPTH = 3, MAX_FIELDS = 6, MAX_BYTES = 40 };

static uint64_t draw(uint64_t *state) {
  *state = *state * 6364136223846793005u + 1442695040888963407u;
  return *state ^ *state >> 29;
}

static uint64_t below(uint64_t *state, uint64_t limit) { return (draw(state) >> 16) % limit; }

// The same state makes the same message. With a writer this writes it, and without one it checks that `reader` has it.
static void walk_message(uint64_t *state, Writer *writer, Reader reader, int depth) {
  for (uint64_t count = below(state, MAX_FIELDS + 1); count > 0; count--) {
    uint32_t number = 1 + (uint32_t)below(state, below(state, 2) ? 15 : (1u << 29) - 1);
    Field field = {0};
    if (!writer) assert(next_field(&reader, &field) && field.number == number);
    uint64_t kind = below(state, depth < MAX_DEPTH ? 3 : 2), shift = below(state, 64), value = draw(state) >> shift;
    if (kind == 0) {
      if (writer) put_number(writer, number, value);
      else assert(field.value == value);
    } else if (kind == 1) {
      uint8_t bytes[MAX_BYTES];
      size_t length = value % MAX_BYTES;
      for (size_t index = 0; index < length; index++) bytes[index] = (uint8_t)below(state, 256);
      if (writer) put_bytes(writer, number, bytes, length);
      else assert(field.bytes.end == field.bytes.at + length && memcmp(field.bytes.at, bytes, length) == 0);
    } else {
      size_t start = writer ? begin_message(writer, number) : 0;
      walk_message(state, writer, field.bytes, depth + 1);
      if (writer) end_message(writer, start);
    }
  }
  assert(reader.at == reader.end);
}

// Reads every field in every way. Gives whether the message was well formed to its end.
static bool read_all(Reader message) {
  Reader rest = message, packed = message;
  for (uint64_t value; next_varint(&packed, &value);) assert(packed.at <= message.end);
  find_field(message, 1);
  for (Field field; rest.at != rest.end;) {
    if (!next_field(&rest, &field)) return false;
    assert(rest.at <= message.end);
    if (!field.bytes.at) continue;
    assert(message.at < field.bytes.at && field.bytes.at <= field.bytes.end && field.bytes.end <= message.end);
    read_all(field.bytes);
  }
  return true;
}

// Gives a copy with no spare byte, so that ASan sees any read past its end.
static Reader damage(uint64_t *state, const uint8_t *bytes, size_t length) {
  if (below(state, 4) == 0) length = below(state, length + 1);
  uint8_t *copy = malloc(length);
  if (length > 0) memcpy(copy, bytes, length);
  for (uint64_t count = length ? below(state, 4) : 0; count > 0; count--) {
    size_t at = below(state, length), run = below(state, 12);
    if (below(state, 3)) copy[at] = (uint8_t)below(state, 256);
    else memset(copy + at, 0xff, run < length - at ? run : length - at);
  }
  return (Reader){copy, copy + length};
}

// Sends the message, checks what arrives, then sends a damaged frame of it and hangs up. Gives whether that arrived.
static bool cross_socket(uint64_t *state, uint64_t seed, const Writer *message, Writer *buffer) {
  int ends[2];
  assert(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0);
  Reader received;
  assert(send_message(ends[0], message) && receive_message(ends[1], buffer, &received));
  walk_message(&seed, NULL, received, 0);

  uint8_t frame[4 + message->length];
  assert(send_message(ends[0], message) && recv(ends[1], frame, sizeof frame, MSG_WAITALL) == (ssize_t)sizeof frame);
  Reader damaged = damage(state, frame, sizeof frame);
  assert(write(ends[0], damaged.at, (size_t)(damaged.end - damaged.at)) == damaged.end - damaged.at);
  free((void *)damaged.at);
  close(ends[0]);
  bool arrived = false;
  for (; receive_message(ends[1], buffer, &received); arrived = true) read_all(received);
  assert(buffer->capacity <= MAX_MESSAGE);
  // The peer has gone, which must not raise SIGPIPE.
  assert(!send_message(ends[1], message));
  close(ends[1]);
  return arrived;
}

static void check_bound(void) {
  Writer writer = {0};
  static const uint8_t block[1 << 20];
  size_t start = begin_message(&writer, 1);
  for (size_t total = 0; total <= MAX_MESSAGE; total += sizeof block) put_bytes(&writer, 1, block, sizeof block);
  end_message(&writer, start);
  assert(writer.failed && writer.capacity <= MAX_MESSAGE);
  free_writer(&writer);
}

int main(int count, char **values) {
  assert(count == 3);
  uint64_t state = strtoull(values[1], NULL, 10);
  unsigned parsed[2] = {0}, arrived[2] = {0};
  Writer message = {0}, buffer = {0};
  check_bound();
  for (long round = atol(values[2]); round > 0; round--) {
    uint64_t seed = draw(&state);
    clear_writer(&message);
    walk_message(&(uint64_t){seed}, &message, (Reader){0}, 0);
    Reader damaged = damage(&state, message.bytes, message.length);
    parsed[read_all(damaged)]++;
    free((void *)damaged.at);
    arrived[cross_socket(&state, seed, &message, &buffer)]++;
  }
  free_writer(&message);
  free_writer(&buffer);
  printf("{\"malformed\": %u, \"parsed\": %u, \"refused\": %u, \"arrived\": %u}\n", parsed[0], parsed[1], arrived[0],
         arrived[1]);
  return 0;
}
