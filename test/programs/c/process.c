#include "process.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <time.h>

char **arguments;

const char *option(const char *name, const char *otherwise) {
  size_t length = strlen(name);
  for (char **each = arguments + 2; *each; each++)
    if (strncmp(*each, name, length) == 0 && (*each)[length] == '=') return *each + length + 1;
  return otherwise;
}

bool option_is(const char *name, const char *value) { return strcmp(option(name, ""), value) == 0; }

unsigned option_number(const char *name, unsigned otherwise) {
  const char *text = option(name, NULL);
  return text ? (unsigned)strtoul(text, NULL, 10) : otherwise;
}

bool mistake(const char *name) { return option_is("mistake", name); }

void stop(int status, const char *format, ...) {
  char name[16] = "", text[256];
  prctl(PR_GET_NAME, name);
  va_list values;
  va_start(values, format);
  vsnprintf(text, sizeof text, format, values);
  va_end(values);
  fprintf(stderr, "%s stops: %s\n", name, text);
  exit(status);
}

double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

typedef union {
  struct cmsghdr header;
  char bytes[CMSG_SPACE(sizeof(int))];
} Control;

void send_to(int peer, const void *bytes, size_t length, int descriptor) {
  Control control = {.bytes = {0}};
  struct msghdr message = {.msg_iov = &(struct iovec){(void *)bytes, length}, .msg_iovlen = 1};
  if (descriptor >= 0) {
    control.header.cmsg_len = CMSG_LEN(sizeof descriptor);
    control.header.cmsg_level = SOL_SOCKET;
    control.header.cmsg_type = SCM_RIGHTS;
    memcpy(CMSG_DATA(&control.header), &descriptor, sizeof descriptor);
    message.msg_control = &control;
    message.msg_controllen = sizeof control;
  }
  if (sendmsg(peer, &message, MSG_NOSIGNAL) != (ssize_t)length) stop(1, "its peer has gone");
}

int receive_from(int peer, void *bytes, size_t length) {
  Control control;
  struct msghdr message = {.msg_iov = &(struct iovec){bytes, length},
                           .msg_iovlen = 1,
                           .msg_control = &control,
                           .msg_controllen = sizeof control};
  if (recvmsg(peer, &message, 0) != (ssize_t)length) stop(1, "its peer has gone");
  int descriptor = -1;
  if (CMSG_FIRSTHDR(&message)) memcpy(&descriptor, CMSG_DATA(&control.header), sizeof descriptor);
  return descriptor;
}
