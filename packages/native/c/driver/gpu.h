// A physical device's features and properties, which come from vkfarm in their C layout.
#pragma once
#include "server.h"

// The message must outlive the GPU.
void read_gpu(Gpu *gpu, uint32_t index, Reader message);
// Whether the GPU has this family.
bool read_queue_family(const Gpu *gpu, uint32_t index, VkQueueFamilyProperties *output);
// Whether the GPU has each feature that vkCreateDevice is asked for.
bool has_features(const Gpu *gpu, const VkDeviceCreateInfo *info);

// These two are generated. An unknown structure has the size of its sType and pNext.
size_t structure_size(VkStructureType type);
// 0 unless it is a structure of features.
size_t feature_count(VkStructureType type);
