// What the preloaded functions have in common.
#pragma once
#include "descriptors.h"
#include <dlfcn.h>

// The C library's own function. Another library's constructor may need it before ours has run.
#define NEXT(name)                                                                                                     \
  ({                                                                                                                   \
    static void *_Atomic found;                                                                                        \
    if (!found) found = dlsym(RTLD_NEXT, #name);                                                                       \
    (__typeof__(name) *)found;                                                                                         \
  })

void report_system_call(const char *name, bool writes, const Descriptor *descriptors, int count);
