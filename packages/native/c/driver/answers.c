// Commands for which the generated answer of zeroes would be invalid, or would mislead.
#include "defaults.h"

void vkGetDescriptorSetLayoutSupport(VkDevice device, const VkDescriptorSetLayoutCreateInfo *info,
                                     VkDescriptorSetLayoutSupport *output) {
  (void)info;
  output->supported = VK_TRUE;
  VkDescriptorSetVariableDescriptorCountLayoutSupport *variable =
      find_structure(output, TYPE(DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_LAYOUT_SUPPORT));
  if (variable) variable->maxVariableDescriptorCount = device->gpu->properties.limits.maxPerStageResources;
}

void vkGetRenderAreaGranularity(VkDevice device, VkRenderPass pass, VkExtent2D *output) {
  (void)device, (void)pass;
  *output = (VkExtent2D){1, 1};
}

void vkGetRenderingAreaGranularity(VkDevice device, const VkRenderingAreaInfo *info, VkExtent2D *output) {
  (void)device, (void)info;
  *output = (VkExtent2D){1, 1};
}

VkResult vkGetPipelineCacheData(VkDevice device, VkPipelineCache cache, size_t *size, void *data) {
  (void)cache;
  const VkPhysicalDeviceProperties *gpu = &device->gpu->properties;
  VkPipelineCacheHeaderVersionOne header = {sizeof header, VK_PIPELINE_CACHE_HEADER_VERSION_ONE, gpu->vendorID,
                                            .deviceID = gpu->deviceID};
  memcpy(header.pipelineCacheUUID, gpu->pipelineCacheUUID, VK_UUID_SIZE);
  *size = data && *size < sizeof header ? 0 : sizeof header;
  if (data) memcpy(data, &header, *size);
  return *size ? VK_SUCCESS : VK_INCOMPLETE;
}

VkResult vkGetPhysicalDeviceFragmentShadingRatesKHR(VkPhysicalDevice gpu, uint32_t *count,
                                                    VkPhysicalDeviceFragmentShadingRateKHR *output) {
  (void)gpu;
  enum { ONE_AND_FOUR = VK_SAMPLE_COUNT_1_BIT | VK_SAMPLE_COUNT_4_BIT };
  // The rates that the specification requires, in its order.
  static const struct {
    VkSampleCountFlags samples;
    VkExtent2D size;
  } rates[] = {{ONE_AND_FOUR, {2, 2}}, {ONE_AND_FOUR, {2, 1}}, {~0u, {1, 1}}};
  return enumerate_extensible(rates, COUNT(rates), sizeof *rates, count, output);
}

// No video is decoded or encoded, so no profile is supported. A program then takes its other path.
VkResult vkGetPhysicalDeviceVideoCapabilitiesKHR(VkPhysicalDevice gpu, const VkVideoProfileInfoKHR *profile,
                                                 VkVideoCapabilitiesKHR *output) {
  (void)gpu, (void)profile, (void)output;
  return VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR;
}

VkResult vkGetPhysicalDeviceVideoFormatPropertiesKHR(VkPhysicalDevice gpu,
                                                     const VkPhysicalDeviceVideoFormatInfoKHR *info, uint32_t *count,
                                                     VkVideoFormatPropertiesKHR *output) {
  (void)gpu, (void)info, (void)output;
  *count = 0;
  return VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR;
}
