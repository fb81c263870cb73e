// Stands in for the i915 kernel driver, so that ANV starts with no GPU. Preload it, with the PCI ID in I915_DEVICE_ID.
// I915_LOCAL_MEMORY=1 makes the GPU discrete. Nothing is ever drawn: the render node is /dev/zero.
#define _GNU_SOURCE
#include <errno.h>
#include <i915_drm.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <xf86drm.h>

#define GIB (1ull << 30)
#define SUBSLICES 6
#define EUS 8

static unsigned setting(const char *name) {
  const char *value = getenv(name);
  return value ? strtoul(value, NULL, 0) : 0;
}

static drmDevicePtr the_device(void) {
  static char *nodes[DRM_NODE_MAX] = {[DRM_NODE_RENDER] = "/dev/zero"};
  static drmPciBusInfo bus;
  static drmPciDeviceInfo pci = {.vendor_id = 0x8086};
  static drmDevice device = {
      .nodes = nodes,
      .available_nodes = 1 << DRM_NODE_RENDER,
      .bustype = DRM_BUS_PCI,
      .businfo.pci = &bus,
      .deviceinfo.pci = &pci,
  };
  pci.device_id = setting("I915_DEVICE_ID");
  bus = setting("I915_LOCAL_MEMORY") ? (drmPciBusInfo){.bus = 3} : (drmPciBusInfo){.dev = 2};
  return &device;
}

int drmGetDevices2(uint32_t flags, drmDevicePtr devices[], int room) {
  (void)flags;
  if (devices && room > 0) devices[0] = the_device();
  return 1;
}

int drmGetDevice2(int fd, uint32_t flags, drmDevicePtr *device) {
  (void)fd;
  return drmGetDevices2(flags, device, 1) - 1;
}

void drmFreeDevice(drmDevicePtr *device) { (void)device; }

void drmFreeDevices(drmDevicePtr devices[], int count) {
  (void)devices;
  (void)count;
}

static int parameter(int name) {
  switch (name) {
  case I915_PARAM_CHIPSET_ID: return setting("I915_DEVICE_ID");
  case I915_PARAM_REVISION: return 8;
  case I915_PARAM_CS_TIMESTAMP_FREQUENCY: return 19200000;
  case I915_PARAM_MMAP_GTT_VERSION: return 4;
  case I915_PARAM_HAS_CONTEXT_ISOLATION: return 0xff;
  default:
    // Most of the others ask whether the kernel has something that every current one has.
    return 1;
  }
}

/** Each writes a query's answer into zeroed memory, and gives its size. */
static int topology(struct drm_i915_query_topology_info *info) {
  info->max_slices = info->subslice_offset = info->subslice_stride = info->eu_stride = 1;
  info->max_subslices = SUBSLICES;
  info->max_eus_per_subslice = EUS;
  info->eu_offset = 2;
  info->data[0] = 1;
  info->data[1] = (1 << SUBSLICES) - 1;
  memset(info->data + info->eu_offset, (1 << EUS) - 1, SUBSLICES);
  return sizeof *info + info->eu_offset + SUBSLICES;
}

static int engines(struct drm_i915_query_engine_info *info) {
  info->engines[info->num_engines++].engine.engine_class = I915_ENGINE_CLASS_RENDER;
  info->engines[info->num_engines++].engine.engine_class = I915_ENGINE_CLASS_COPY;
  return sizeof *info + info->num_engines * sizeof *info->engines;
}

static int memory_regions(struct drm_i915_query_memory_regions *info) {
  info->num_regions = setting("I915_LOCAL_MEMORY") ? 2 : 1;
  for (unsigned i = 0; i < info->num_regions; i++) {
    struct drm_i915_memory_region_info *region = &info->regions[i];
    region->region.memory_class = i ? I915_MEMORY_CLASS_DEVICE : I915_MEMORY_CLASS_SYSTEM;
    region->probed_size = region->unallocated_size = (i ? 8 : 16) * GIB;
    region->probed_cpu_visible_size = region->unallocated_cpu_visible_size = region->probed_size;
  }
  return sizeof *info + info->num_regions * sizeof *info->regions;
}

static void answer(struct drm_i915_query_item *item) {
  void *data = calloc(1, 1024);
  int size = -EINVAL;
  if (item->query_id == DRM_I915_QUERY_TOPOLOGY_INFO) size = topology(data);
  if (item->query_id == DRM_I915_QUERY_GEOMETRY_SUBSLICES) size = topology(data);
  if (item->query_id == DRM_I915_QUERY_ENGINE_INFO) size = engines(data);
  if (item->query_id == DRM_I915_QUERY_MEMORY_REGIONS) size = memory_regions(data);
  if (size > 0 && item->length >= size) memcpy((void *)(uintptr_t)item->data_ptr, data, size);
  item->length = size;
  free(data);
}

static void give_text(char *to, __kernel_size_t *length, const char *text) {
  if (to && *length >= strlen(text)) memcpy(to, text, strlen(text));
  *length = strlen(text);
}

static int drm_ioctl(unsigned request, void *argument) {
  static _Atomic uint32_t handles;
  switch (request) {
  case DRM_IOCTL_VERSION: {
    struct drm_version *version = argument;
    give_text(version->name, &version->name_len, "i915");
    give_text(version->date, &version->date_len, "0");
    give_text(version->desc, &version->desc_len, "stand-in");
    break;
  }
  case DRM_IOCTL_GET_CAP: ((struct drm_get_cap *)argument)->value = 1; break;
  case DRM_IOCTL_SYNCOBJ_CREATE: ((struct drm_syncobj_create *)argument)->handle = ++handles; break;
  case DRM_IOCTL_I915_GETPARAM: {
    struct drm_i915_getparam *asked = argument;
    *asked->value = parameter(asked->param);
    break;
  }
  case DRM_IOCTL_I915_QUERY: {
    struct drm_i915_query *query = argument;
    for (unsigned i = 0; i < query->num_items; i++)
      answer((struct drm_i915_query_item *)(uintptr_t)query->items_ptr + i);
    break;
  }
  case DRM_IOCTL_I915_GEM_CREATE:
  case DRM_IOCTL_I915_GEM_CREATE_EXT: ((struct drm_i915_gem_create *)argument)->handle = ++handles; break;
  case DRM_IOCTL_I915_GEM_USERPTR: ((struct drm_i915_gem_userptr *)argument)->handle = ++handles; break;
  case DRM_IOCTL_I915_GEM_CONTEXT_CREATE:
  case DRM_IOCTL_I915_GEM_CONTEXT_CREATE_EXT:
    ((struct drm_i915_gem_context_create *)argument)->ctx_id = ++handles;
    break;
  case DRM_IOCTL_I915_GEM_CONTEXT_GETPARAM: {
    struct drm_i915_gem_context_param *asked = argument;
    asked->value = asked->param == I915_CONTEXT_PARAM_GTT_SIZE ? 1ull << 48 : 0;
    break;
  }
  case DRM_IOCTL_I915_GEM_GET_APERTURE:
    *(struct drm_i915_gem_get_aperture *)argument = (struct drm_i915_gem_get_aperture){4 * GIB, 4 * GIB};
    break;
  }
  return 0;
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  if (_IOC_TYPE(request) == DRM_IOCTL_BASE) return drm_ioctl(request, argument);
  return syscall(SYS_ioctl, fd, request, argument);
}
