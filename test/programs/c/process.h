// Options, failure, and messages between the processes of a test program.
#pragma once
#include <stdbool.h>
#include <stddef.h>

// The exit status for a driver that lacks what the program needs.
enum { UNSUPPORTED = 77 };

// The command line: a program's name, then NAME=VALUE options.
extern char **arguments;
const char *option(const char *name, const char *otherwise);
bool option_is(const char *name, const char *value);
unsigned option_number(const char *name, unsigned otherwise);
bool mistake(const char *name);

_Noreturn void stop(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));
#define NEED(condition, what) ((condition) ? (void)0 : stop(UNSUPPORTED, "the driver lacks %s", what))
#define MUST(condition) ((condition) ? (void)0 : stop(1, "%s:%d: %s is false", __FILE__, __LINE__, #condition))

double seconds_now(void);

// A message carries one descriptor, or -1. Both stop the process if its peer has gone.
void send_to(int peer, const void *bytes, size_t length, int descriptor);
int receive_from(int peer, void *bytes, size_t length);
