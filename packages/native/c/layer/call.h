// Encodes a Vulkan call, and decides from the objects that it names whether vkfarm hears of it.
#pragma once
#include "fields.h"
#include "objects.h"
#include "session.h"

// Unless its policy says more, a call is reported if it names a shared object or has a structure that shares.
typedef enum {
  // Creates its last handle, which is shared if the call is.
  CREATE,
  // The same, and a private object keeps the call for when a reported one names it.
  KEEP,
  // Ends the objects of its last handle's type. It is reported if vkfarm knows one of them.
  FORGET,
  // Shares the images and buffers that it names.
  BIND,
  // Shares the descriptor sets that it names.
  UPDATE,
  // Does nothing to what it names.
  USE,
  // An import or export of a handle: always reported, and it shares its first handle.
  SHARE,
  // Reported once anything in the process is shared.
  ORDER,
  // A command, which its command buffer keeps until a reported call names that.
  RECORD,
  // Kept also once the command buffer uses something shared, since it may put an end to that.
  RECORD_STATE,
  // Kept also if another command has been since the last draw.
  RECORD_DRAW,
  // Of one on private resources, only the stages are kept.
  RECORD_BARRIER,
} Policy;

struct Call {
  Writer *writer;
  Device *device;
  VkCommandBuffer command_buffer;
  Policy policy;
  bool shared;
  // What the driver gave. A call that failed creates nothing.
  VkResult result;
  // Where the nested message with the command starts, or 0 once it has ended.
  size_t command;
};

// Takes the session's lock, unless it gives false. The put_ function of the command comes next.
bool begin_call(Call *call, Device *device, VkCommandBuffer command_buffer, Policy policy);
// After this, the writer takes further fields of the event.
void end_command(Call *call);
// Each of these gives the lock back.
void finish_call(Call *call);
// Lets vkfarm judge a call that has not gone down yet.
VkResult ask_call(Call *call);

// Sends what the driver says of the device. It needs the lock.
void describe_device(Device *device);

// Tells vkfarm if the result says that the device is lost. Gives the result.
VkResult note_result(Device *device, VkResult result);

void put_handle(Call *call, uint32_t field, VkObjectType type, uint64_t handle);
// Sends what the objects that the call names have kept.
void send_kept(Call *call);
// Whether the call names a command buffer that has kept anything.
bool names_commands(void);
