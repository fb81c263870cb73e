// The commands that write and read one frame. The options are:
//   write       copy (the default), clear, render-pass or dynamic-rendering
//   read        copy (the default) or sample
//   commands    secondary: record them in a secondary command buffer
//   wait-stage  exact: wait at the stage that reads, and not at ALL_COMMANDS
//   check       no: do not compare the bytes
#pragma once
#include "draw.h"
#include "resource.h"
#include "sync.h"

// One place in the ring of frames.
typedef struct {
  Resource resource;
  Signal signal;
  Staging staging;
  Target target;
  Sampling sampling;
  VkCommandBuffer primary, secondary;
  VkFence done;
} Slot;

void transition(VkCommandBuffer commands, VkImage image, VkImageLayout from, VkImageLayout to);
// `returned`: the consumer has had the resource before.
void record_write(const Gpu *gpu, Slot *slot, unsigned frame, bool returned);
void record_read(const Gpu *gpu, Slot *slot);
VkPipelineStageFlags read_wait_stage(void);
void check_frame(const Slot *slot, unsigned frame);
