// Asks the first Vulkan device every combination of some image parameters, on one thread, and prints JSON.
// Usage: driver-loop PASSES FORMATS TYPES TILINGS FLAGS HANDLE_TYPES USAGES, each axis as numbers with commas.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <vulkan/vulkan.h>

typedef struct {
  uint32_t *first, *end;
} Axis;

#define EACH(value, axis) for (const uint32_t *value = axis.first; value < axis.end; value++)

static Axis parse_axis(char *text) {
  Axis axis;
  axis.first = axis.end = calloc(strlen(text), sizeof(uint32_t));
  for (char *word = strtok(text, ","); word; word = strtok(NULL, ",")) *axis.end++ = strtoul(word, NULL, 10);
  return axis;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static VkPhysicalDevice first_device(void) {
  VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_1};
  VkInstanceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
  VkInstance instance;
  VkPhysicalDevice device = VK_NULL_HANDLE;
  uint32_t count = 1;
  if (vkCreateInstance(&info, NULL, &instance) == VK_SUCCESS) vkEnumeratePhysicalDevices(instance, &count, &device);
  return device;
}

int main(int argc, char **argv) {
  if (argc != 8) return fputs("Expected the number of passes and six axes.\n", stderr), 2;
  VkPhysicalDevice device = first_device();
  if (!device) return fputs("The Vulkan loader found no device.\n", stderr), 3;
  const int passes = atoi(argv[1]);
  const Axis formats = parse_axis(argv[2]), types = parse_axis(argv[3]), tilings = parse_axis(argv[4]);
  const Axis flags = parse_axis(argv[5]), handle_types = parse_axis(argv[6]), usages = parse_axis(argv[7]);

  VkPhysicalDeviceExternalImageFormatInfo handle = {.sType =
                                                        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO};
  VkPhysicalDeviceImageFormatInfo2 query = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2};
  VkExternalImageFormatProperties external = {.sType = VK_STRUCTURE_TYPE_EXTERNAL_IMAGE_FORMAT_PROPERTIES};
  VkImageFormatProperties2 answer = {.sType = VK_STRUCTURE_TYPE_IMAGE_FORMAT_PROPERTIES_2};
  long long queries = 0, supported = 0;
  const double start = now();
  for (int pass = 0; pass < passes; pass++) {
    EACH(format, formats) EACH(type, types) EACH(tiling, tilings) EACH(flag, flags) EACH(handle_type, handle_types) {
      query.format = *format;
      query.type = *type;
      query.tiling = *tiling;
      query.flags = *flag;
      handle.handleType = *handle_type;
      query.pNext = *handle_type ? &handle : NULL;
      answer.pNext = *handle_type ? &external : NULL;
      EACH(usage, usages) {
        query.usage = *usage;
        supported += vkGetPhysicalDeviceImageFormatProperties2(device, &query, &answer) == VK_SUCCESS;
        queries++;
      }
    }
  }
  printf("{\"queries\": %lld, \"supported\": %lld, \"seconds\": %f}\n", queries, supported, now() - start);
  return 0;
}
