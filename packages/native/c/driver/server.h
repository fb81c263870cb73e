// Requests to vkfarm, as in proto/vkfarm/native/driver.proto.
#pragma once
#include "driver.h"
#include "driver/generated/fields.h"

typedef struct {
  // The request, and then the reply.
  Writer buffer;
  Reader reply;
  uint32_t kind;
  // Where the nested messages start that are still open.
  size_t open[3];
  size_t depth;
} Call;

void end_call(Call *call);
// Declares a call that is freed with its scope.
#define CALL __attribute__((cleanup(end_call))) Call

// Put the fields of the request's call into `buffer` next. `gpu` may be NULL.
Call begin_call(const Gpu *gpu, uint32_t kind);
// The same for one of the calls of a CapabilityQuery. Its reply is the CapabilityAnswer.
Call begin_query(const Gpu *gpu, uint32_t kind);
// Fields that are put from here on go into this nested message.
void descend(Call *call, uint32_t field);
// Sends the request, or finds its reply in the cache. Gives false, and an empty reply, once vkfarm has gone.
bool ask(Call *call);
// Asks for the Welcome, and connects first if need be.
bool greet(Call *call);

// The number of this process's connection. It is 0 once vkfarm has gone, and after a fork until the next Welcome.
uint32_t connected_process(void);
bool is_peer_running(uint32_t process);
uint32_t simulation_seed(void);

typedef enum { LOSE_DEVICE, FAIL_IMPORT, FAIL_ALLOCATION, FAULT_KINDS } Fault;
// Counts a call, and says whether it is the one to fail.
bool strikes(Fault fault);

// A field that is absent or malformed reads as 0, or as empty.
static inline uint64_t number_in(Reader message, uint32_t field) { return find_field(message, field).value; }
static inline Reader part_in(Reader message, uint32_t field) { return find_field(message, field).bytes; }
static inline size_t length_of(Reader bytes) { return bytes.at ? (size_t)(bytes.end - bytes.at) : 0; }
void copy_bytes(Reader bytes, void *output, size_t room);
// The model's messages hold 64-bit values in decimal.
uint64_t decimal_in(Reader message, uint32_t field);

bool next_numbered(Reader *message, uint32_t number, Field *field);
#define EACH_FIELD(each, message, field_number)                                                                        \
  for (Field each##_rest = {.bytes = (message)}, each; next_numbered(&each##_rest.bytes, field_number, &each);)
