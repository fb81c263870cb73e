#include "gpu.h"

static Reader structure_in(Reader message, uint32_t field, VkStructureType type) {
  EACH_FIELD(each, message, field) {
    if (number_in(each.bytes, Structure_type) == (uint32_t)type) return each.bytes;
  }
  return (Reader){0};
}

static Reader members_of(Reader message, uint32_t field, VkStructureType type) {
  return part_in(structure_in(message, field, type), Structure_members);
}

static Reader gpu_members(const Gpu *gpu, VkStructureType type) {
  return members_of(gpu->message, Gpu_structures, type);
}

static void fill(Reader members, VkBaseOutStructure *output) {
  copy_bytes(members, output + 1, structure_size(output->sType) - sizeof *output);
}

void read_gpu(Gpu *gpu, uint32_t index, Reader message) {
  gpu->loader = LOADER_MAGIC;
  gpu->index = index;
  gpu->message = message;
  copy_bytes(gpu_members(gpu, TYPE(PHYSICAL_DEVICE_PROPERTIES_2)), &gpu->properties, sizeof gpu->properties);
  VkPhysicalDeviceMemoryProperties *memory = &gpu->memory;
  copy_bytes(gpu_members(gpu, TYPE(PHYSICAL_DEVICE_MEMORY_PROPERTIES_2)), memory, sizeof *memory);
  memory->memoryTypeCount = MIN(memory->memoryTypeCount, VK_MAX_MEMORY_TYPES);
  memory->memoryHeapCount = MIN(memory->memoryHeapCount, VK_MAX_MEMORY_HEAPS);
  for (uint32_t i = 0; i < VK_MAX_MEMORY_TYPES; i++) memory->memoryTypes[i].heapIndex %= VK_MAX_MEMORY_HEAPS;
}

void vkGetPhysicalDeviceFeatures(VkPhysicalDevice gpu, VkPhysicalDeviceFeatures *output) {
  *output = (VkPhysicalDeviceFeatures){0};
  copy_bytes(gpu_members(gpu, TYPE(PHYSICAL_DEVICE_FEATURES_2)), output, sizeof *output);
}

void vkGetPhysicalDeviceFeatures2(VkPhysicalDevice gpu, VkPhysicalDeviceFeatures2 *output) {
  EACH_IN_CHAIN(each, output) fill(gpu_members(gpu, each->sType), each);
}

static bool offers(const Gpu *gpu, VkStructureType type, const VkBool32 *wanted) {
  Reader offered = gpu_members(gpu, type);
  for (size_t i = 0; i < MIN(feature_count(type), length_of(offered) / sizeof *wanted); i++)
    if (wanted[i] && !offered.at[i * sizeof *wanted]) return false;
  return true;
}

bool has_features(const Gpu *gpu, const VkDeviceCreateInfo *info) {
  EACH_IN_CHAIN(each, info->pNext) {
    if (!offers(gpu, each->sType, (const VkBool32 *)(each + 1))) return false;
  }
  return !info->pEnabledFeatures ||
         offers(gpu, TYPE(PHYSICAL_DEVICE_FEATURES_2), (const VkBool32 *)info->pEnabledFeatures);
}

void vkGetPhysicalDeviceProperties(VkPhysicalDevice gpu, VkPhysicalDeviceProperties *output) {
  *output = gpu->properties;
}

static uint32_t list_array(Reader structure, uint32_t index, uint32_t room, VkImageLayout *output) {
  Reader values = {0};
  EACH_FIELD(each, structure, Structure_arrays) {
    if (index-- == 0) values = each.bytes;
  }
  enumerate(values.at, (uint32_t)(length_of(values) / sizeof *output), sizeof *output, &room, output);
  return room;
}

// Fills a structure whose two lists of layouts are in the caller's arrays.
#define FILL_WITH_LAYOUTS(Type, structure, output)                                                                     \
  do {                                                                                                                 \
    Type *filled = (Type *)(output), given = *filled;                                                                  \
    fill(part_in(structure, Structure_members), output);                                                               \
    filled->pCopySrcLayouts = given.pCopySrcLayouts;                                                                   \
    filled->pCopyDstLayouts = given.pCopyDstLayouts;                                                                   \
    filled->copySrcLayoutCount = list_array(structure, 0, given.copySrcLayoutCount, given.pCopySrcLayouts);            \
    filled->copyDstLayoutCount = list_array(structure, 1, given.copyDstLayoutCount, given.pCopyDstLayouts);            \
  } while (0)

void vkGetPhysicalDeviceProperties2(VkPhysicalDevice gpu, VkPhysicalDeviceProperties2 *output) {
  EACH_IN_CHAIN(each, output) {
    Reader structure = structure_in(gpu->message, Gpu_structures, each->sType);
    if (each->sType == TYPE(PHYSICAL_DEVICE_VULKAN_1_4_PROPERTIES))
      FILL_WITH_LAYOUTS(VkPhysicalDeviceVulkan14Properties, structure, each);
    else if (each->sType == TYPE(PHYSICAL_DEVICE_HOST_IMAGE_COPY_PROPERTIES))
      FILL_WITH_LAYOUTS(VkPhysicalDeviceHostImageCopyProperties, structure, each);
    else if (each->sType == TYPE(PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_LIST_KHR))
      ((VkPhysicalDeviceLayeredApiPropertiesListKHR *)each)->layeredApiCount = 0;
    else fill(part_in(structure, Structure_members), each);
  }
}

void vkGetPhysicalDeviceMemoryProperties(VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties *output) {
  *output = gpu->memory;
}

void vkGetPhysicalDeviceMemoryProperties2(VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties2 *output) {
  output->memoryProperties = gpu->memory;
  VkPhysicalDeviceMemoryBudgetPropertiesEXT *budget =
      find_structure(output, TYPE(PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT));
  for (uint32_t heap = 0; budget && heap < VK_MAX_MEMORY_HEAPS; heap++) {
    budget->heapBudget[heap] = gpu->memory.memoryHeaps[heap].size;
    budget->heapUsage[heap] = gpu->heap_usage[heap];
  }
}

static Reader queue_family(const Gpu *gpu, uint32_t index) {
  EACH_FIELD(each, gpu->message, Gpu_queueFamilies) {
    if (index-- == 0) return each.bytes;
  }
  return (Reader){0};
}

bool read_queue_family(const Gpu *gpu, uint32_t index, VkQueueFamilyProperties *output) {
  Reader family = queue_family(gpu, index);
  *output = (VkQueueFamilyProperties){0};
  copy_bytes(members_of(family, QueueFamily_structures, TYPE(QUEUE_FAMILY_PROPERTIES_2)), output, sizeof *output);
  return family.at != NULL;
}

static void count_queue_families(const Gpu *gpu, uint32_t *count, const void *output) {
  uint32_t total = 0;
  EACH_FIELD(each, gpu->message, Gpu_queueFamilies) total++;
  *count = output ? MIN(*count, total) : total;
}

void vkGetPhysicalDeviceQueueFamilyProperties(VkPhysicalDevice gpu, uint32_t *count, VkQueueFamilyProperties *output) {
  count_queue_families(gpu, count, output);
  for (uint32_t i = 0; output && i < *count; i++) read_queue_family(gpu, i, &output[i]);
}

void vkGetPhysicalDeviceQueueFamilyProperties2(VkPhysicalDevice gpu, uint32_t *count,
                                               VkQueueFamilyProperties2 *output) {
  count_queue_families(gpu, count, output);
  for (uint32_t i = 0; output && i < *count; i++) {
    EACH_IN_CHAIN(each, &output[i]) fill(members_of(queue_family(gpu, i), QueueFamily_structures, each->sType), each);
  }
}

VkResult vkEnumerateDeviceExtensionProperties(VkPhysicalDevice gpu, const char *layer, uint32_t *count,
                                              VkExtensionProperties *output) {
  return layer ? VK_ERROR_LAYER_NOT_PRESENT : enumerate_extensions(gpu->message, Gpu_extensions, count, output);
}

uint32_t importable_types(const Gpu *gpu, uint32_t handle_type) {
  EACH_FIELD(each, gpu->message, Gpu_importable) {
    if (number_in(each.bytes, Importable_handleType) == handle_type)
      return (uint32_t)number_in(each.bytes, Importable_memoryTypeBits);
  }
  return 0;
}
