// The Vulkan loader, but it crashes on image queries of one format, and hangs when asked about fences.
#include <dlfcn.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#include <vulkan/vulkan.h>

static PFN_vkGetPhysicalDeviceImageFormatProperties2 ask_image;

static VkResult crash(VkPhysicalDevice gpu, const VkPhysicalDeviceImageFormatInfo2 *info,
                      VkImageFormatProperties2 *out) {
  if (info->format == VK_FORMAT_R16_UNORM) raise(SIGFPE);
  return ask_image(gpu, info, out);
}

static void hang(void) { sleep(600); }

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
  PFN_vkGetInstanceProcAddr find;
  *(void **)&find = dlsym(dlopen("libvulkan.so.1", RTLD_NOW), "vkGetInstanceProcAddr");
  if (strcmp(name, "vkGetPhysicalDeviceExternalFenceProperties") == 0) return hang;
  if (strcmp(name, "vkGetPhysicalDeviceImageFormatProperties2") != 0) return find(instance, name);
  ask_image = (PFN_vkGetPhysicalDeviceImageFormatProperties2)find(instance, name);
  return (PFN_vkVoidFunction)crash;
}
