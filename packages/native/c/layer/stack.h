#pragma once
#include "common/wire.h"

// Adds the hash of the caller's stack to an event, and its frames too unless vkfarm has them.
// Gives false if the stack is one of the last few.
bool put_stack(Writer *event);
void forget_stacks(void);
