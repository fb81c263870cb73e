// The Vulkan objects that the layer keeps something about. All of this needs the session's lock.
#pragma once
#include "common/wire.h"
#include "dispatch.h"

typedef struct {
  Device *device;
  VkObjectType type;
  uint64_t handle;
} ObjectKey;

typedef struct Object {
  struct Object *next;
  ObjectKey key;
  // A call that names it is reported.
  bool shared;
  // vkfarm has heard of it.
  bool known;
  // What vkfarm must hear before any call that names it: its creation, or a command buffer's commands. For a
  // descriptor update template, its entries.
  Writer kept;
  bool unsent;

  // Of a command buffer: the commands that vkfarm has. The same ones, recorded anew, are not sent again.
  Writer sent;
  // Where in `kept` the bindings before the last draw start, and those since. Any other command starts both anew.
  size_t last_draw, next_draw;
  // A command has been kept since the last draw; the private barriers since the last command.
  bool changed;
  unsigned barriers;
  uint64_t last_stages[2];
} Object;

Object *find_object(ObjectKey key);
// Finds it, or else adds it. NULL when memory runs out.
Object *add_object(ObjectKey key);
void remove_object(ObjectKey key);
// These two take the place of destroying each. The first takes the lock itself.
void forget_device(Device *device);
void forget_objects(void);

// Something in the process is shared, so that its order of work matters. It needs no lock.
extern _Atomic bool is_sharing;
