// A semaphore or a fence.
#pragma once
#include "payload.h"

typedef struct {
  PayloadKind kind;
  // A fence's status can be asked for while another thread exports it.
  pthread_mutex_t lock;
  // A temporary import hides the permanent payload until a semaphore is waited for, or a fence is reset.
  Payload *permanent, *temporary;
} Sync;

// What a wait that is submitted now waits for. `value` is for a timeline.
Point submit_wait(Sync *sync, uint64_t value);
Point submit_sync_signal(Sync *sync, uint64_t value);
// Takes NULL.
void signal_from_host(Sync *sync, uint64_t value);
