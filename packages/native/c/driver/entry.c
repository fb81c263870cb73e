// What the loader calls by name, and the look-up of every other command.
#include "defaults.h"
#include <stdio.h>

#define EXPORTED __attribute__((visibility("default")))
// From version 3 the driver makes its own surfaces, and from 5 it takes any apiVersion.
enum { OLDEST_INTERFACE = 3, NEWEST_INTERFACE = 5 };

static int compare_name(const void *name, const void *command) {
  return strcmp(name, ((const Command *)command)->name);
}

static const Command *find_command(const char *name) {
  return name ? bsearch(name, commands, command_count, sizeof *commands, compare_name) : NULL;
}

static bool is_provided(const Device *device, const char *providers) {
  for (const char *at = providers; *at; at += strspn(at, " ")) {
    size_t length = strcspn(at, " ");
    char word[VK_MAX_EXTENSION_NAME_SIZE + 2];
    unsigned major, minor;
    snprintf(word, sizeof word, " %.*s ", (int)length, at);
    if (sscanf(at, "VK_VERSION_%u_%u", &major, &minor) == 2
            ? device->gpu->properties.apiVersion >= (major << 22 | minor << 12)
            : memmem(device->extensions.bytes, device->extensions.length, word, length + 2) != NULL)
      return true;
    at += length;
  }
  // The loader offers this instance extension itself, and passes its commands on.
  return strcmp(providers, "VK_EXT_debug_utils") == 0;
}

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
  (void)instance;
  const Command *command = find_command(name);
  return command ? command->function : NULL;
}

PFN_vkVoidFunction vkGetDeviceProcAddr(VkDevice device, const char *name) {
  const Command *command = find_command(name);
  return command && command->level == DEVICE_COMMAND && is_provided(device, command->providers) ? command->function
                                                                                                : NULL;
}

EXPORTED VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
  *version = MIN(*version, NEWEST_INTERFACE);
  return *version < OLDEST_INTERFACE ? VK_ERROR_INCOMPATIBLE_DRIVER : VK_SUCCESS;
}

EXPORTED PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) {
  return vkGetInstanceProcAddr(instance, name);
}

EXPORTED PFN_vkVoidFunction vk_icdGetPhysicalDeviceProcAddr(VkInstance instance, const char *name) {
  (void)instance;
  const Command *command = find_command(name);
  return command && command->level == GPU_COMMAND ? command->function : NULL;
}
