// The payload of a semaphore or fence: a counter that only rises, or an imported sync file.
//
// A timeline's counter is its value. For the others, each submitted signal takes the next number, and the counter
// reaches that number when the signal runs.
#pragma once
#include "driver.h"

typedef enum { BINARY_SEMAPHORE = 1, TIMELINE_SEMAPHORE, FENCE } PayloadKind;

enum { MAX_SIGNALLERS = 32 };

// An OPAQUE_FD is a file that holds this. Another process can write anything to it, so it has no pointer or index.
typedef struct {
  uint64_t magic;
  uint32_t kind;
  // The futex that waiters sleep on, and how many do.
  _Atomic uint32_t changes, sleepers;
  _Atomic uint64_t value;
  // The highest value that a submitted signal will give.
  _Atomic uint64_t submitted;
  // A fence is signalled while its counter is at least this.
  _Atomic uint64_t fence_target;
  // What each process has submitted, so that the others can signal it if that process dies.
  struct {
    _Atomic uint32_t process;
    _Atomic uint64_t value;
  } signallers[MAX_SIGNALLERS];
} Counter;

typedef struct {
  _Atomic uint32_t references;
  Counter *counter;
  // The file that holds the counter, and an imported sync file. Each is -1 where there is none.
  int shared_file, sync_file;
  // When to ask next whether the signallers still run.
  _Atomic uint64_t next_check;
  Counter private_counter;
} Payload;

// Has a reference to its payload. Without a payload it has been reached.
typedef struct {
  Payload *payload;
  uint64_t value;
} Point;

// These give a payload with one reference, or NULL. An import does not close the descriptor that it is given.
Payload *create_payload(PayloadKind kind, uint64_t value, bool is_shareable);
Payload *import_shared_payload(PayloadKind kind, int file);
Payload *import_sync_file(PayloadKind kind, int file);
// These take NULL.
Payload *retain_payload(Payload *payload);
void release_payload(Payload *payload);

// Notes a signal that has been submitted, and gives its point. `value` is for a timeline.
Point submit_signal(Payload *payload, uint64_t value);
void signal_point(Point point);
// Also signals what dead processes had submitted.
uint64_t read_counter(Payload *payload);
bool is_reached(Point point);
// Sleeps until the point may have been reached, and at most for `timeout` and for a few milliseconds.
void sleep_on(Point point, uint64_t timeout);
// Gives VK_SUCCESS, VK_TIMEOUT or VK_ERROR_DEVICE_LOST.
VkResult wait_for_point(Device *device, Point point, uint64_t deadline);

// A descriptor that becomes readable when the point is reached or this process ends. Gives -1 if it cannot.
int export_sync_file(Point point);
// Of the ones that this process has exported.
void signal_sync_files(Point point);
