#pragma once
#include "common/wire.h"

// Adds the hash of the caller's stack to an event, and its frames too unless vkfarm has them.
void put_stack(Writer *event);
void forget_stacks(void);
