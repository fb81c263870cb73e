// How a consumer learns that a frame is written. The option `sync` is one of:
//   wait        the producer waits for its fence before it sends its message (the default)
//   binary      an OPAQUE_FD semaphore
//   timeline    an OPAQUE_FD timeline semaphore, which the queue waits for
//   host-wait   the same, which the host waits for
//   sync-file   a SYNC_FD semaphore, exported for each frame
//   fence       an OPAQUE_FD fence
//   fence-file  a SYNC_FD fence, exported for each frame and imported
//   poll        the same, polled
//   implicit    a SYNC_FD semaphore that goes into the dma-buf, and comes out of it
#pragma once
#include "gpu.h"

typedef struct {
  VkSemaphore semaphore;
  VkFence fence;
  // For implicit fences.
  int dma_buf;
} Signal;

// NULL if it needs none.
const char *signal_extension(void);
// Takes `dma_buf`, which may be -1.
Signal create_signal(const Gpu *gpu, bool exported, int dma_buf);
void destroy_signal(const Gpu *gpu, Signal *signal);
// Whether a descriptor goes with each frame, and not once at the start.
bool signal_is_copied(void);
// Gives -1 where there is nothing to send.
int export_signal(const Gpu *gpu, const Signal *signal);
void import_signal(const Gpu *gpu, const Signal *signal, int descriptor);
// What the producer's submission signals.
Submission signal_frame(const Signal *signal, unsigned frame);
// Waits on the host, or gives what the consumer's submission must wait for. `descriptor` came with the frame.
Submission await_frame(const Gpu *gpu, const Signal *signal, unsigned frame, int descriptor);
