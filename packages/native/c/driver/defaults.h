// What generated/commands.c needs. It defines every command weakly, so that a definition elsewhere takes its place.
#pragma once
#include "driver.h"

#define DEFAULT __attribute__((weak))
#define ZERO(value) memset(&(value), 0, sizeof(value))
// The size of what holds nothing here, such as an acceleration structure. A program cannot make a buffer of size 0.
#define PLACEHOLDER_SIZE 256

typedef enum { INSTANCE_COMMAND, GPU_COMMAND, DEVICE_COMMAND } CommandLevel;

typedef struct {
  const char *name;
  PFN_vkVoidFunction function;
  CommandLevel level;
  // The versions and extensions that have it, with spaces between.
  const char *providers;
} Command;

// In order of name.
extern const Command commands[];
extern const size_t command_count;

void placeholder_requirements(Device *device, VkMemoryRequirements2 *output);
