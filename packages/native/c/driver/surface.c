// Surfaces. They show nothing, but have the size of their X window.
#include "driver.h"
#include <dlfcn.h>

typedef struct {
  // One of these is set for a window of X.
  xcb_connection_t *connection;
  Display *display;
  unsigned long window;
} Surface;

static const VkPresentModeKHR present_modes[] = {VK_PRESENT_MODE_IMMEDIATE_KHR, VK_PRESENT_MODE_MAILBOX_KHR,
                                                 VK_PRESENT_MODE_FIFO_KHR, VK_PRESENT_MODE_FIFO_RELAXED_KHR};

static VkResult create_surface(Surface surface, VkSurfaceKHR *output) {
  Surface *made = malloc(sizeof *made);
  if (made) *made = surface;
  *output = HANDLE(made);
  return made ? VK_SUCCESS : VK_ERROR_OUT_OF_HOST_MEMORY;
}

VkResult vkCreateXcbSurfaceKHR(VkInstance instance, const VkXcbSurfaceCreateInfoKHR *info,
                               const VkAllocationCallbacks *allocator, VkSurfaceKHR *output) {
  (void)instance, (void)allocator;
  return create_surface((Surface){info->connection, NULL, info->window}, output);
}

VkResult vkCreateXlibSurfaceKHR(VkInstance instance, const VkXlibSurfaceCreateInfoKHR *info,
                                const VkAllocationCallbacks *allocator, VkSurfaceKHR *output) {
  (void)instance, (void)allocator;
  return create_surface((Surface){NULL, info->dpy, info->window}, output);
}

VkResult vkCreateWaylandSurfaceKHR(VkInstance instance, const VkWaylandSurfaceCreateInfoKHR *info,
                                   const VkAllocationCallbacks *allocator, VkSurfaceKHR *output) {
  (void)instance, (void)info, (void)allocator;
  return create_surface((Surface){0}, output);
}

VkResult vkCreateHeadlessSurfaceEXT(VkInstance instance, const VkHeadlessSurfaceCreateInfoEXT *info,
                                    const VkAllocationCallbacks *allocator, VkSurfaceKHR *output) {
  (void)instance, (void)info, (void)allocator;
  return create_surface((Surface){0}, output);
}

void vkDestroySurfaceKHR(VkInstance instance, VkSurfaceKHR surface, const VkAllocationCallbacks *allocator) {
  (void)instance, (void)allocator;
  free(OBJECT(Surface, surface));
}

// A program that has a window has loaded its library, so the driver need not link it.
static void *loaded_function(const char *library_name, const char *name) {
  void *library = dlopen(library_name, RTLD_LAZY | RTLD_NOLOAD), *function = library ? dlsym(library, name) : NULL;
  if (library) dlclose(library);
  return function;
}

static bool measure_xcb_window(const Surface *surface, VkExtent2D *extent) {
  typedef struct {
    unsigned sequence;
  } Cookie;
  // The start of xcb_get_geometry_reply_t.
  typedef struct {
    uint32_t header[3];
    uint16_t x, y, width, height;
  } Geometry;
  Cookie (*request)(xcb_connection_t *, uint32_t) = loaded_function("libxcb.so.1", "xcb_get_geometry");
  Geometry *(*await)(xcb_connection_t *, Cookie, void **) = loaded_function("libxcb.so.1", "xcb_get_geometry_reply");
  if (!request || !await) return true;
  void *error = NULL;
  Geometry *geometry = await(surface->connection, request(surface->connection, (uint32_t)surface->window), &error);
  free(error);
  if (!geometry) return false;
  *extent = (VkExtent2D){geometry->width, geometry->height};
  free(geometry);
  return true;
}

static bool measure_xlib_window(const Surface *surface, VkExtent2D *extent) {
  int (*measure)(Display *, Window, Window *, int *, int *, unsigned *, unsigned *, unsigned *, unsigned *) =
      loaded_function("libX11.so.6", "XGetGeometry");
  return !measure || measure(surface->display, surface->window, &(Window){0}, &(int){0}, &(int){0}, &extent->width,
                             &extent->height, &(unsigned){0}, &(unsigned){0});
}

VkResult vkGetPhysicalDeviceSurfaceCapabilitiesKHR(VkPhysicalDevice gpu, VkSurfaceKHR handle,
                                                   VkSurfaceCapabilitiesKHR *output) {
  const Surface *surface = OBJECT(Surface, handle);
  uint32_t largest = gpu->properties.limits.maxImageDimension2D;
  *output = (VkSurfaceCapabilitiesKHR){
      .minImageCount = 2,
      // The swapchain decides.
      .currentExtent = {UINT32_MAX, UINT32_MAX},
      .minImageExtent = {1, 1},
      .maxImageExtent = {largest, largest},
      .maxImageArrayLayers = 1,
      .supportedTransforms = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
      .currentTransform = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
      .supportedCompositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR | VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR,
      .supportedUsageFlags = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
                             VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT |
                             VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT};
  if (surface->connection && !measure_xcb_window(surface, &output->currentExtent)) return VK_ERROR_SURFACE_LOST_KHR;
  if (surface->display && !measure_xlib_window(surface, &output->currentExtent)) return VK_ERROR_SURFACE_LOST_KHR;
  return VK_SUCCESS;
}

VkResult vkGetPhysicalDeviceSurfaceCapabilities2KHR(VkPhysicalDevice gpu, const VkPhysicalDeviceSurfaceInfo2KHR *info,
                                                    VkSurfaceCapabilities2KHR *output) {
  VkResult result = vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, info->surface, &output->surfaceCapabilities);
  const VkSurfacePresentModeKHR *mode = find_structure(info, TYPE(SURFACE_PRESENT_MODE_KHR));
  EACH_IN_CHAIN(each, output->pNext) {
    VkSurfacePresentModeCompatibilityKHR *compatible = (void *)each;
    switch (each->sType) {
    case TYPE(SURFACE_PROTECTED_CAPABILITIES_KHR):
      ((VkSurfaceProtectedCapabilitiesKHR *)each)->supportsProtected = VK_FALSE;
      break;
    case TYPE(SHARED_PRESENT_SURFACE_CAPABILITIES_KHR):
      ((VkSharedPresentSurfaceCapabilitiesKHR *)each)->sharedPresentSupportedUsageFlags =
          VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
      break;
    case TYPE(SURFACE_CAPABILITIES_PRESENT_ID_2_KHR):
      ((VkSurfaceCapabilitiesPresentId2KHR *)each)->presentId2Supported = VK_TRUE;
      break;
    case TYPE(SURFACE_CAPABILITIES_PRESENT_WAIT_2_KHR):
      ((VkSurfaceCapabilitiesPresentWait2KHR *)each)->presentWait2Supported = VK_TRUE;
      break;
    case TYPE(SURFACE_PRESENT_SCALING_CAPABILITIES_KHR):
      *(VkSurfacePresentScalingCapabilitiesKHR *)each = (VkSurfacePresentScalingCapabilitiesKHR){
          each->sType, each->pNext, .minScaledImageExtent = output->surfaceCapabilities.minImageExtent,
          .maxScaledImageExtent = output->surfaceCapabilities.maxImageExtent};
      break;
    case TYPE(SURFACE_PRESENT_MODE_COMPATIBILITY_KHR):
      enumerate(mode ? &mode->presentMode : NULL, mode != NULL, sizeof *present_modes, &compatible->presentModeCount,
                compatible->pPresentModes);
      break;
    }
  }
  return result;
}

VkResult vkGetPhysicalDeviceSurfaceSupportKHR(VkPhysicalDevice gpu, uint32_t family, VkSurfaceKHR surface,
                                              VkBool32 *output) {
  (void)gpu, (void)family, (void)surface;
  *output = VK_TRUE;
  return VK_SUCCESS;
}

// The specification requires each of these as a colour attachment.
static const VkSurfaceFormatKHR formats[] = {{VK_FORMAT_B8G8R8A8_UNORM, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR},
                                             {VK_FORMAT_B8G8R8A8_SRGB, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR},
                                             {VK_FORMAT_R8G8B8A8_UNORM, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR},
                                             {VK_FORMAT_R8G8B8A8_SRGB, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR}};

VkResult vkGetPhysicalDeviceSurfaceFormatsKHR(VkPhysicalDevice gpu, VkSurfaceKHR surface, uint32_t *count,
                                              VkSurfaceFormatKHR *output) {
  (void)gpu, (void)surface;
  return enumerate(formats, COUNT(formats), sizeof *formats, count, output);
}

VkResult vkGetPhysicalDeviceSurfaceFormats2KHR(VkPhysicalDevice gpu, const VkPhysicalDeviceSurfaceInfo2KHR *info,
                                               uint32_t *count, VkSurfaceFormat2KHR *output) {
  (void)gpu, (void)info;
  return enumerate_extensible(formats, COUNT(formats), sizeof *formats, count, output);
}

VkResult vkGetPhysicalDeviceSurfacePresentModesKHR(VkPhysicalDevice gpu, VkSurfaceKHR surface, uint32_t *count,
                                                   VkPresentModeKHR *output) {
  (void)gpu, (void)surface;
  return enumerate(present_modes, COUNT(present_modes), sizeof *present_modes, count, output);
}

VkResult vkGetPhysicalDevicePresentRectanglesKHR(VkPhysicalDevice gpu, VkSurfaceKHR surface, uint32_t *count,
                                                 VkRect2D *output) {
  VkSurfaceCapabilitiesKHR capabilities;
  vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface, &capabilities);
  return enumerate(&(VkRect2D){.extent = capabilities.currentExtent}, 1, sizeof(VkRect2D), count, output);
}
