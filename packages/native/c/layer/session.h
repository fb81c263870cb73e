// The process's connection to vkfarm, and the one lock that guards all of the layer's state.
#pragma once
#include "common/wire.h"

#define EXPORTED __attribute__((visibility("default")))

// Connects, unless it has. Without vkfarm the layer passes every call down, and does nothing else.
void join_session(void);
// Takes the lock. Gives false, without it, where there is no session or this thread is inside the layer already.
bool enter_session(void);
void leave_session(void);
// False in the child of a vfork, which has its parent's memory and descriptors of its own.
bool owns_session(void);
// The driver is vkfarm's.
bool is_simulated(void);

// These need the lock. The first adds the calling thread and its stack.
void put_origin(Writer *event);
void send_event(Writer *event);
// Sends it, and gives the VkResult that vkfarm answers.
int32_t ask_verdict(Writer *event);
