#include "stack.h"
#include "fields.h"
#include <dlfcn.h>
#include <link.h>
#include <string.h>
#include <unistd.h>
#include <unwind.h>

// The first few are those of the layers and the loader.
enum { MAX_FRAMES = 12, KNOWN_STACKS = 1024 };

typedef struct {
  uintptr_t frames[MAX_FRAMES];
  int count;
} Stack;

// vkfarm keeps the same table.
static uint32_t known[KNOWN_STACKS];

static _Unwind_Reason_Code add_frame(struct _Unwind_Context *context, void *data) {
  Stack *stack = data;
  stack->frames[stack->count++] = _Unwind_GetIP(context);
  return stack->count < MAX_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void put_frame(Writer *event, uintptr_t address) {
  Dl_info own, info;
  struct link_map *module;
  if (!dladdr1((void *)address, &info, (void **)&module, RTLD_DL_LINKMAP)) return;
  if (dladdr(known, &own) && own.dli_fbase == info.dli_fbase) return;
  char program[1024] = "";
  if (!module->l_name[0] && readlink("/proc/self/exe", program, sizeof program - 1) < 0) return;
  size_t start = begin_message(event, EVENT_FRAMES);
  put_text(event, FRAME_MODULE, program[0] ? program : module->l_name);
  put_double(event, FRAME_ADDRESS, (double)(address - module->l_addr));
  put_text(event, FRAME_SYMBOL, info.dli_sname);
  end_message(event, start);
}

void put_stack(Writer *event) {
  Stack stack = {.count = 0};
  _Unwind_Backtrace(add_frame, &stack);
  uint64_t mixed = 0;
  for (int index = 0; index < stack.count; index++) mixed = (mixed ^ stack.frames[index]) * 0x9e3779b97f4a7c15u;
  uint32_t hash = (uint32_t)(mixed >> 32);
  put_number(event, EVENT_STACK, hash);
  if (known[hash % KNOWN_STACKS] == hash) return;
  known[hash % KNOWN_STACKS] = hash;
  for (int index = 0; index < stack.count; index++) put_frame(event, stack.frames[index]);
}

void forget_stacks(void) { memset(known, 0, sizeof known); }
