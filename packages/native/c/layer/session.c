#include "session.h"
#include "common/channel.h"
#include "descriptors.h"
#include "fields.h"
#include "objects.h"
#include "stack.h"
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local bool inside;
static _Thread_local int saved_errno;
static _Atomic int channel = -1;
static _Atomic pid_t owner;
static uint64_t channel_inode;
static _Atomic bool simulated;

static bool take_lock(void) {
  if (inside) return false;
  inside = true;
  saved_errno = errno;
  pthread_mutex_lock(&lock);
  return true;
}

bool enter_session(void) { return channel >= 0 && take_lock(); }

void leave_session(void) {
  pthread_mutex_unlock(&lock);
  errno = saved_errno;
  inside = false;
}

bool owns_session(void) { return owner == getpid(); }
bool is_simulated(void) { return simulated; }

static bool has_channel(void) { return is_channel(channel, channel_inode); }

static void drop_channel(void) {
  if (has_channel()) close(channel);
  channel = -1;
}

void send_event(Writer *event) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  put_double(event, EVENT_TIME, (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3);
  // Without an event that was too large, vkfarm could only misjudge the rest.
  if (!has_channel() || !send_message(channel, event)) drop_channel();
}

static Reader ask(Writer *event) {
  Reader verdict = {0};
  put_number(event, EVENT_ASKS, true);
  send_event(event);
  if (channel >= 0 && !receive_message(channel, event, &verdict)) drop_channel();
  return verdict;
}

int32_t ask_verdict(Writer *event) { return (int32_t)find_field(ask(event), VERDICT_RESULT).value; }

static _Thread_local pid_t thread;

void put_origin(Writer *event) {
  static _Thread_local char name[16];
  // A thread in a loop is taken to keep its name.
  if (put_stack(event) || !thread) prctl(PR_GET_NAME, name);
  if (!thread) thread = (pid_t)syscall(SYS_gettid);
  put_number(event, EVENT_THREAD, (uint64_t)thread);
  put_text(event, EVENT_THREAD_NAME, name);
}

static _Thread_local bool locked_for_fork;
static void before_fork(void) { locked_for_fork = take_lock(); }

static void after_fork(void) {
  if (locked_for_fork) leave_session();
}

// The child has none of its parent's Vulkan objects, and joins by itself if it needs to.
static void start_child(void) {
  drop_channel();
  owner = thread = 0;
  forget_objects();
  forget_descriptors();
  forget_stacks();
  after_fork();
}

static void watch_forks(void) { pthread_atfork(before_fork, after_fork, start_child); }

static void say_hello(void) {
  char name[32] = "";
  int file = open("/proc/self/comm", O_RDONLY | O_CLOEXEC);
  ssize_t length = read(file, name, sizeof name);
  close(file);
  Writer event = {0};
  size_t start = begin_message(&event, EVENT_HELLO);
  put_number(&event, HELLO_PID, (uint64_t)owner);
  put_bytes(&event, HELLO_NAME, name, length > 0 ? (size_t)length - 1 : 0);
  put_number(&event, HELLO_PRELOADED, is_preloaded());
  end_message(&event, start);
  simulated = find_field(ask(&event), VERDICT_SIMULATED).value;
  free_writer(&event);
}

void join_session(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, watch_forks);
  if (!take_lock()) return;
  // A daemon closes all its descriptors, and may then start again.
  if (owner == 0 || (owns_session() && !has_channel())) {
    forget_objects();
    forget_stacks();
    owner = getpid();
    channel = open_channel("VKFARM_LAYER_SOCKET", &channel_inode);
    if (channel >= 0) say_hello();
  }
  leave_session();
}
