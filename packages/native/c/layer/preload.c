// What the layer sees when it is preloaded too: descriptors that are closed or waited for.
#undef _FORTIFY_SOURCE
#include "preload.h"
#include "fields.h"
#include "session.h"
#include <errno.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <unistd.h>

// The session's threads have the same process id, and a vfork's child has not.
void report_system_call(const char *name, bool writes, const Descriptor *descriptors, int count) {
  if (!owns_session() || !enter_session()) return;
  Writer event = {0};
  size_t start = begin_message(&event, EVENT_SYSTEM_CALL);
  put_text(&event, SYSTEM_CALL_NAME, name);
  put_number(&event, SYSTEM_CALL_WRITES, writes);
  end_message(&event, start);
  for (int index = 0; index < count; index++) put_descriptor(&event, &descriptors[index]);
  if (descriptors) put_origin(&event);
  else put_open_exports(&event);
  send_event(&event);
  free_writer(&event);
  leave_session();
}

static int close_and_note(int number) {
  // In a vfork's child, the history is still the parent's.
  if (!is_followed(number) || !owns_session()) return NEXT(close)(number);
  bool was_import = note_close(number);
  int result = NEXT(close)(number);
  if (was_import && result != 0 && errno == EBADF)
    report_system_call("close", false, &(Descriptor){.number = number, .closed = true}, 1);
  return result;
}

EXPORTED int close(int number) { return close_and_note(number); }

bool is_preloaded(void) {
  Dl_info own, first;
  return dladdr((void *)close_and_note, &own) && dladdr(dlsym(RTLD_DEFAULT, "__ppoll_chk"), &first) &&
         own.dli_fbase == first.dli_fbase;
}

__attribute__((destructor)) static void report_exit(void) { report_system_call("exit", false, NULL, 0); }

EXPORTED void _exit(int status) {
  report_exit();
  NEXT(_exit)(status);
  __builtin_unreachable();
}

// A process that makes no Vulkan call can still wait for a sync file, and then tell another.
static void report_ready(int number, bool writes) {
  int saved = errno;
  Descriptor descriptor = may_be_marked(number) ? identify_descriptor(number, false) : (Descriptor){0};
  if (descriptor.identity[0]) {
    join_session();
    report_system_call("poll", writes, &descriptor, 1);
  }
  errno = saved;
}

static int report_polled(int result, const struct pollfd *polled, nfds_t count) {
  for (nfds_t index = 0; result > 0 && index < count; index++)
    if (polled[index].revents & (POLLIN | POLLOUT)) report_ready(polled[index].fd, polled[index].revents & POLLOUT);
  return result;
}

EXPORTED int poll(struct pollfd *polled, nfds_t count, int timeout) {
  return report_polled(NEXT(poll)(polled, count, timeout), polled, count);
}

EXPORTED int ppoll(struct pollfd *polled, nfds_t count, const struct timespec *timeout, const sigset_t *mask) {
  return report_polled(NEXT(ppoll)(polled, count, timeout, mask), polled, count);
}

// A fortified program calls these two in their place.
EXPORTED int __poll_chk(struct pollfd *polled, nfds_t count, int timeout, size_t room) {
  return report_polled(NEXT(__poll_chk)(polled, count, timeout, room), polled, count);
}

EXPORTED int __ppoll_chk(struct pollfd *polled, nfds_t count, const struct timespec *timeout, const sigset_t *mask,
                         size_t room) {
  return report_polled(NEXT(__ppoll_chk)(polled, count, timeout, mask, room), polled, count);
}

EXPORTED int select(int count, fd_set *readable, fd_set *writable, fd_set *failed, struct timeval *timeout) {
  int result = NEXT(select)(count, readable, writable, failed, timeout);
  for (int number = 0; result > 0 && readable && number < count; number++)
    if (FD_ISSET(number, readable)) report_ready(number, false);
  return result;
}

// epoll does not say which descriptor has woken it, so one that is added counts as waited for.
EXPORTED int epoll_ctl(int set, int operation, int number, struct epoll_event *event) {
  int result = NEXT(epoll_ctl)(set, operation, number, event);
  if (result == 0 && operation == EPOLL_CTL_ADD) report_ready(number, event->events & EPOLLOUT);
  return result;
}
