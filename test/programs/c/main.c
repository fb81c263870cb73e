// Usage: programs NAME [OPTION=VALUE]...
#include "process.h"
#include "programs.h"
#include <string.h>

static const struct {
  const char *name;
  int (*run)(void);
} programs[] = {{"handoff", handoff}, {"swapchain", swapchain},  {"submits", submits}, {"draws", draws},
                {"forks", forks},     {"daemon", leaves_daemon}, {"echo", echoes},     {"signals", handles_signals}};

int main(int count, char **values) {
  arguments = values;
  for (size_t index = 0; count > 1 && index < sizeof programs / sizeof *programs; index++)
    if (strcmp(values[1], programs[index].name) == 0) return programs[index].run();
  stop(2, "no such program");
}
