#include "server.h"
#include "common/channel.h"
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

enum { CACHE_SIZE = 4096 };

static pthread_mutex_t channel_lock = PTHREAD_MUTEX_INITIALIZER;
static _Atomic int channel = -1;
static uint64_t channel_inode;
static _Atomic bool has_gone;
static _Atomic uint32_t own_process, seed;
static _Atomic uint64_t fault_at[FAULT_KINDS], fault_count[FAULT_KINDS];
// A request has one place, and takes it from the one before.
static struct { Writer request, reply; } cache[CACHE_SIZE];

static void lock_channel(void) { pthread_mutex_lock(&channel_lock); }
static void unlock_channel(void) { pthread_mutex_unlock(&channel_lock); }

static void leave_parent_channel(void) {
  if (is_channel(channel, channel_inode)) close(channel);
  channel = -1;
  own_process = 0;
  for (int fault = 0; fault < FAULT_KINDS; fault++) fault_count[fault] = 0;
  // The child may become a process with another driver build.
  for (size_t i = 0; i < CACHE_SIZE; i++)
    if (cache[i].request.length) clear_writer(&cache[i].request);
  unlock_channel();
}

__attribute__((constructor)) static void guard_channel(void) {
  pthread_atfork(lock_channel, unlock_channel, leave_parent_channel);
}

void descend(Call *call, uint32_t field) { call->open[call->depth++] = begin_message(&call->buffer, field); }

Call begin_call(const Gpu *gpu, uint32_t kind) {
  Call call = {.kind = kind};
  put_number(&call.buffer, Request_gpu, gpu ? gpu->index : 0);
  descend(&call, kind);
  return call;
}

Call begin_query(const Gpu *gpu, uint32_t kind) {
  Call call = begin_call(gpu, Request_query);
  descend(&call, QueryDevice_queries);
  descend(&call, kind);
  return call;
}

void end_call(Call *call) { free_writer(&call->buffer); }

static void copy_writer(Writer *to, const Writer *from) {
  clear_writer(to);
  put_raw(to, from->bytes, from->length);
}

static bool exchange(Call *call) {
  if (channel < 0) channel = open_channel("VKFARM_DRIVER_SOCKET", &channel_inode);
  has_gone = !is_channel(channel, channel_inode) || !send_message(channel, &call->buffer) ||
             (call->kind != Request_free && !receive_message(channel, &call->buffer, &call->reply));
  return !has_gone;
}

static bool exchange_cached(Call *call) {
  Writer *buffer = &call->buffer;
  uint32_t hash = 2166136261u;
  for (size_t i = 0; i < buffer->length; i++) hash = (hash ^ buffer->bytes[i]) * 16777619u;
  Writer *request = &cache[(hash ^ hash >> 16) % CACHE_SIZE].request;
  Writer *reply = &cache[(hash ^ hash >> 16) % CACHE_SIZE].reply;
  if (request->length == buffer->length && !reply->failed && !memcmp(request->bytes, buffer->bytes, buffer->length)) {
    copy_writer(buffer, reply);
    call->reply = (Reader){buffer->bytes, buffer->bytes + buffer->length};
    return !buffer->failed;
  }
  copy_writer(request, buffer);
  if (!exchange(call)) return false;
  copy_writer(reply, buffer);
  return true;
}

bool ask(Call *call) {
  while (call->depth > 0) end_message(&call->buffer, call->open[--call->depth]);
  if (call->buffer.failed) return false;
  uint32_t kind = call->kind;
  bool is_constant = kind == Request_query || kind == Request_image || kind == Request_buffer || kind == Request_format;
  lock_channel();
  bool answered = !has_gone && (is_constant ? exchange_cached(call) : exchange(call));
  unlock_channel();
  if (kind == Request_query) call->reply = part_in(call->reply, DeviceAnswers_answers);
  return answered;
}

bool greet(Call *call) {
  char name[32];
  int file = open("/proc/self/comm", O_RDONLY | O_CLOEXEC);
  ssize_t length = file < 0 ? 0 : read(file, name, sizeof name);
  if (file >= 0) close(file);
  // A daemon closes all its descriptors, and may then start again.
  lock_channel();
  if (channel >= 0 && !is_channel(channel, channel_inode)) {
    channel = -1;
    has_gone = false;
  }
  unlock_channel();
  *call = begin_call(NULL, Request_hello);
  // The name ends with a newline.
  put_bytes(&call->buffer, Hello_processName, name, length > 0 ? (size_t)length - 1 : 0);
  if (!ask(call)) return false;
  own_process = (uint32_t)number_in(call->reply, Welcome_process);
  seed = (uint32_t)number_in(call->reply, Welcome_seed);
  fault_at[LOSE_DEVICE] = number_in(call->reply, Welcome_loseDeviceAtSubmit);
  fault_at[FAIL_IMPORT] = number_in(call->reply, Welcome_failImport);
  fault_at[FAIL_ALLOCATION] = number_in(call->reply, Welcome_failAllocation);
  return true;
}

uint32_t connected_process(void) {
  static _Atomic uint64_t next_look;
  uint64_t time = now();
  if (time >= atomic_load_explicit(&next_look, memory_order_relaxed)) {
    atomic_store_explicit(&next_look, time + MILLISECOND, memory_order_relaxed);
    if (poll(&(struct pollfd){.fd = channel, .events = POLLRDHUP}, 1, 0) > 0) has_gone = true;
  }
  return has_gone ? 0 : own_process;
}

bool is_peer_running(uint32_t process) {
  CALL call = begin_call(NULL, Request_peer);
  put_number(&call.buffer, Peer_process, process);
  return !ask(&call) || number_in(call.reply, Decision_yes);
}

uint32_t simulation_seed(void) { return seed; }

bool strikes(Fault fault) { return fault_at[fault] && ++fault_count[fault] == fault_at[fault]; }
