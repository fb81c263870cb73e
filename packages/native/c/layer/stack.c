#include "stack.h"
#include "fields.h"
#include <dlfcn.h>
#include <link.h>
#include <string.h>
#include <unistd.h>
#include <unwind.h>

// The first few frames are those of the layers and the loader.
enum { MAX_FRAMES = 12, KNOWN_STACKS = 1024, RECENT_STACKS = 32 };

typedef struct {
  // Where on its thread's stack it was taken. NULL if it cannot be told again without unwinding.
  const void *top;
  uintptr_t frames[MAX_FRAMES];
  // Where each return address lies.
  const uintptr_t *slots[MAX_FRAMES];
  int count;
  uint32_t hash;
} Stack;

// vkfarm keeps the same table.
static uint32_t known[KNOWN_STACKS];
// Unwinding costs more than all the rest of a report, and a loop has few stacks.
static Stack recent[RECENT_STACKS];
static unsigned taken;

#define READS_FRAMES __attribute__((no_sanitize("address", "thread")))

READS_FRAMES static _Unwind_Reason_Code add_frame(struct _Unwind_Context *context, void *data) {
  Stack *stack = data;
  uintptr_t address = _Unwind_GetIP(context);
  const uintptr_t *slot = (const uintptr_t *)_Unwind_GetCFA(context) - 1;
  // What lies below the top has returned by the time of a comparison.
  if ((const void *)slot < stack->top) return _URC_NO_REASON;
  if (!address) return _URC_END_OF_STACK;
  // On x86, a call leaves its return address just below the caller's stack pointer.
  if (*slot != address) stack->top = NULL;
  stack->slots[stack->count] = slot;
  stack->frames[stack->count++] = address;
  return stack->count < MAX_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

// Each frame that is still there vouches for the place of the next.
READS_FRAMES static bool is_current(const Stack *stack, const void *top) {
  if (stack->top != top) return false;
  for (int index = 0; index < stack->count; index++)
    if (*stack->slots[index] != stack->frames[index]) return false;
  return true;
}

static const Stack *take_stack(const void *top) {
  for (const Stack *stack = recent; stack < recent + RECENT_STACKS; stack++)
    if (is_current(stack, top)) return stack;
  Stack *stack = &recent[taken++ % RECENT_STACKS];
  *stack = (Stack){.top = top};
  _Unwind_Backtrace(add_frame, stack);
  uint64_t mixed = 0;
  for (int index = 0; index < stack->count; index++) mixed = (mixed ^ stack->frames[index]) * 0x9e3779b97f4a7c15u;
  stack->hash = (uint32_t)(mixed >> 32);
  return stack;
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

bool put_stack(Writer *event) {
  unsigned before = taken;
  const Stack *stack = take_stack(__builtin_frame_address(0));
  put_number(event, EVENT_STACK, stack->hash);
  uint32_t *place = &known[stack->hash % KNOWN_STACKS];
  for (int index = 0; *place != stack->hash && index < stack->count; index++) put_frame(event, stack->frames[index]);
  *place = stack->hash;
  return taken != before;
}

void forget_stacks(void) {
  memset(known, 0, sizeof known);
  memset(recent, 0, sizeof recent);
}
