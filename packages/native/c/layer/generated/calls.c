// Generated from vk.xml 1.4.360 by `npm run generate:native`. Do not edit.
#include "layer/call.h"
#include "layer/commands.h"
#pragma GCC diagnostic ignored "-Wunused-parameter"
void put_vkCreateImage(Call *call, VkDevice device, const VkImageCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImage* pImage) {
  size_t start = begin_message(call->writer, 1);
  if (pCreateInfo) put_VkImageCreateInfo(call, 1, &*pCreateInfo);
  if (pImage) put_handle(call, 2, VK_OBJECT_TYPE_IMAGE, (uint64_t)*pImage);
  end_message(call->writer, start);
}
void put_VkImageCreateInfo(Call *call, uint32_t field, const VkImageCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->imageType);
  put_number(call->writer, 3, (uint64_t)value->format);
  put_VkExtent3D(call, 4, &value->extent);
  put_number(call->writer, 5, (uint64_t)value->mipLevels);
  put_number(call->writer, 6, (uint64_t)value->arrayLayers);
  put_number(call->writer, 7, (uint64_t)value->samples);
  put_number(call->writer, 8, (uint64_t)value->tiling);
  put_number(call->writer, 9, (uint64_t)value->usage);
  put_number(call->writer, 10, (uint64_t)value->sharingMode);
  put_number(call->writer, 11, (uint64_t)value->queueFamilyIndexCount);
  if (value->pQueueFamilyIndices && value->sharingMode == VK_SHARING_MODE_CONCURRENT) for (uint32_t i = 0; i < value->queueFamilyIndexCount; i++) put_number(call->writer, 12, (uint64_t)value->pQueueFamilyIndices[i]);
  put_number(call->writer, 13, (uint64_t)value->initialLayout);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO) put_VkExternalMemoryImageCreateInfo(call, 14, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT) put_VkImageDrmFormatModifierListCreateInfoEXT(call, 15, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT) put_VkImageDrmFormatModifierExplicitCreateInfoEXT(call, 16, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO) put_VkImageFormatListCreateInfo(call, 17, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkExtent3D(Call *call, uint32_t field, const VkExtent3D *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->width);
  put_number(call->writer, 2, (uint64_t)value->height);
  put_number(call->writer, 3, (uint64_t)value->depth);
  end_message(call->writer, start);
}
void put_VkExternalMemoryImageCreateInfo(Call *call, uint32_t field, const VkExternalMemoryImageCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleTypes);
  if (value->handleTypes) call->shared = true;
  end_message(call->writer, start);
}
void put_VkImageDrmFormatModifierListCreateInfoEXT(Call *call, uint32_t field, const VkImageDrmFormatModifierListCreateInfoEXT *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->drmFormatModifierCount);
  if (value->pDrmFormatModifiers) for (uint32_t i = 0; i < value->drmFormatModifierCount; i++) put_decimal(call->writer, 2, value->pDrmFormatModifiers[i]);
  end_message(call->writer, start);
}
void put_VkImageDrmFormatModifierExplicitCreateInfoEXT(Call *call, uint32_t field, const VkImageDrmFormatModifierExplicitCreateInfoEXT *value) {
  size_t start = begin_message(call->writer, field);
  put_decimal(call->writer, 1, value->drmFormatModifier);
  put_number(call->writer, 2, (uint64_t)value->drmFormatModifierPlaneCount);
  if (value->pPlaneLayouts) for (uint32_t i = 0; i < value->drmFormatModifierPlaneCount; i++) put_VkSubresourceLayout(call, 3, &value->pPlaneLayouts[i]);
  end_message(call->writer, start);
}
void put_VkSubresourceLayout(Call *call, uint32_t field, const VkSubresourceLayout *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->offset);
  put_double(call->writer, 2, (double)value->size);
  put_double(call->writer, 3, (double)value->rowPitch);
  put_double(call->writer, 4, (double)value->arrayPitch);
  put_double(call->writer, 5, (double)value->depthPitch);
  end_message(call->writer, start);
}
void put_VkImageFormatListCreateInfo(Call *call, uint32_t field, const VkImageFormatListCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->viewFormatCount);
  if (value->pViewFormats) for (uint32_t i = 0; i < value->viewFormatCount; i++) put_number(call->writer, 2, (uint64_t)value->pViewFormats[i]);
  end_message(call->writer, start);
}
void put_vkCreateBuffer(Call *call, VkDevice device, const VkBufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBuffer* pBuffer) {
  size_t start = begin_message(call->writer, 2);
  if (pCreateInfo) put_VkBufferCreateInfo(call, 1, &*pCreateInfo);
  if (pBuffer) put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)*pBuffer);
  end_message(call->writer, start);
}
void put_VkBufferCreateInfo(Call *call, uint32_t field, const VkBufferCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_double(call->writer, 2, (double)value->size);
  put_number(call->writer, 3, (uint64_t)value->usage);
  put_number(call->writer, 4, (uint64_t)value->sharingMode);
  put_number(call->writer, 5, (uint64_t)value->queueFamilyIndexCount);
  if (value->pQueueFamilyIndices && value->sharingMode == VK_SHARING_MODE_CONCURRENT) for (uint32_t i = 0; i < value->queueFamilyIndexCount; i++) put_number(call->writer, 6, (uint64_t)value->pQueueFamilyIndices[i]);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_BUFFER_CREATE_INFO) put_VkExternalMemoryBufferCreateInfo(call, 7, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO) put_VkBufferUsageFlags2CreateInfo(call, 8, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkExternalMemoryBufferCreateInfo(Call *call, uint32_t field, const VkExternalMemoryBufferCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleTypes);
  if (value->handleTypes) call->shared = true;
  end_message(call->writer, start);
}
void put_VkBufferUsageFlags2CreateInfo(Call *call, uint32_t field, const VkBufferUsageFlags2CreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_decimal(call->writer, 1, value->usage);
  end_message(call->writer, start);
}
void put_vkAllocateMemory(Call *call, VkDevice device, const VkMemoryAllocateInfo* pAllocateInfo, const VkAllocationCallbacks* pAllocator, VkDeviceMemory* pMemory) {
  size_t start = begin_message(call->writer, 3);
  if (pAllocateInfo) put_VkMemoryAllocateInfo(call, 1, &*pAllocateInfo);
  if (pMemory) put_handle(call, 2, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)*pMemory);
  end_message(call->writer, start);
}
void put_VkMemoryAllocateInfo(Call *call, uint32_t field, const VkMemoryAllocateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->allocationSize);
  put_number(call->writer, 2, (uint64_t)value->memoryTypeIndex);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO) put_VkExportMemoryAllocateInfo(call, 3, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_IMPORT_MEMORY_FD_INFO_KHR) put_VkImportMemoryFdInfoKHR(call, 4, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_IMPORT_MEMORY_HOST_POINTER_INFO_EXT) put_VkImportMemoryHostPointerInfoEXT(call, 5, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO) put_VkMemoryDedicatedAllocateInfo(call, 6, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkExportMemoryAllocateInfo(Call *call, uint32_t field, const VkExportMemoryAllocateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleTypes);
  if (value->handleTypes) call->shared = true;
  end_message(call->writer, start);
}
void put_VkImportMemoryFdInfoKHR(Call *call, uint32_t field, const VkImportMemoryFdInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleType);
  put_number(call->writer, 2, (uint64_t)value->fd);
  if (value->handleType) call->shared = true;
  end_message(call->writer, start);
}
void put_VkImportMemoryHostPointerInfoEXT(Call *call, uint32_t field, const VkImportMemoryHostPointerInfoEXT *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleType);
  if (value->handleType) call->shared = true;
  end_message(call->writer, start);
}
void put_VkMemoryDedicatedAllocateInfo(Call *call, uint32_t field, const VkMemoryDedicatedAllocateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->image);
  put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->buffer);
  end_message(call->writer, start);
}
void put_vkGetMemoryFdKHR(Call *call, VkDevice device, const VkMemoryGetFdInfoKHR* pGetFdInfo, int* pFd) {
  size_t start = begin_message(call->writer, 4);
  if (pGetFdInfo) put_VkMemoryGetFdInfoKHR(call, 1, &*pGetFdInfo);
  if (pFd) put_number(call->writer, 2, (uint64_t)*pFd);
  end_message(call->writer, start);
}
void put_VkMemoryGetFdInfoKHR(Call *call, uint32_t field, const VkMemoryGetFdInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)value->memory);
  put_number(call->writer, 2, (uint64_t)value->handleType);
  end_message(call->writer, start);
}
void put_vkGetSemaphoreFdKHR(Call *call, VkDevice device, const VkSemaphoreGetFdInfoKHR* pGetFdInfo, int* pFd) {
  size_t start = begin_message(call->writer, 5);
  if (pGetFdInfo) put_VkSemaphoreGetFdInfoKHR(call, 1, &*pGetFdInfo);
  if (pFd) put_number(call->writer, 2, (uint64_t)*pFd);
  end_message(call->writer, start);
}
void put_VkSemaphoreGetFdInfoKHR(Call *call, uint32_t field, const VkSemaphoreGetFdInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->semaphore);
  put_number(call->writer, 2, (uint64_t)value->handleType);
  end_message(call->writer, start);
}
void put_vkGetFenceFdKHR(Call *call, VkDevice device, const VkFenceGetFdInfoKHR* pGetFdInfo, int* pFd) {
  size_t start = begin_message(call->writer, 6);
  if (pGetFdInfo) put_VkFenceGetFdInfoKHR(call, 1, &*pGetFdInfo);
  if (pFd) put_number(call->writer, 2, (uint64_t)*pFd);
  end_message(call->writer, start);
}
void put_VkFenceGetFdInfoKHR(Call *call, uint32_t field, const VkFenceGetFdInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_FENCE, (uint64_t)value->fence);
  put_number(call->writer, 2, (uint64_t)value->handleType);
  end_message(call->writer, start);
}
void put_vkImportSemaphoreFdKHR(Call *call, VkDevice device, const VkImportSemaphoreFdInfoKHR* pImportSemaphoreFdInfo) {
  size_t start = begin_message(call->writer, 7);
  if (pImportSemaphoreFdInfo) put_VkImportSemaphoreFdInfoKHR(call, 1, &*pImportSemaphoreFdInfo);
  end_message(call->writer, start);
}
void put_VkImportSemaphoreFdInfoKHR(Call *call, uint32_t field, const VkImportSemaphoreFdInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->semaphore);
  put_number(call->writer, 2, (uint64_t)value->flags);
  put_number(call->writer, 3, (uint64_t)value->handleType);
  put_number(call->writer, 4, (uint64_t)value->fd);
  end_message(call->writer, start);
}
void put_vkImportFenceFdKHR(Call *call, VkDevice device, const VkImportFenceFdInfoKHR* pImportFenceFdInfo) {
  size_t start = begin_message(call->writer, 8);
  if (pImportFenceFdInfo) put_VkImportFenceFdInfoKHR(call, 1, &*pImportFenceFdInfo);
  end_message(call->writer, start);
}
void put_VkImportFenceFdInfoKHR(Call *call, uint32_t field, const VkImportFenceFdInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_FENCE, (uint64_t)value->fence);
  put_number(call->writer, 2, (uint64_t)value->flags);
  put_number(call->writer, 3, (uint64_t)value->handleType);
  put_number(call->writer, 4, (uint64_t)value->fd);
  end_message(call->writer, start);
}
void put_vkSetDebugUtilsObjectNameEXT(Call *call, VkDevice device, const VkDebugUtilsObjectNameInfoEXT* pNameInfo) {
  size_t start = begin_message(call->writer, 9);
  if (pNameInfo) put_VkDebugUtilsObjectNameInfoEXT(call, 1, &*pNameInfo);
  end_message(call->writer, start);
}
void put_VkDebugUtilsObjectNameInfoEXT(Call *call, uint32_t field, const VkDebugUtilsObjectNameInfoEXT *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->objectType);
  put_decimal(call->writer, 2, value->objectHandle);
  put_text(call->writer, 3, value->pObjectName);
  end_message(call->writer, start);
}
void put_vkDestroyDevice(Call *call, VkDevice device, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 10);
  end_message(call->writer, start);
}
void put_vkCreateSemaphore(Call *call, VkDevice device, const VkSemaphoreCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSemaphore* pSemaphore) {
  size_t start = begin_message(call->writer, 11);
  if (pCreateInfo) put_VkSemaphoreCreateInfo(call, 1, &*pCreateInfo);
  if (pSemaphore) put_handle(call, 2, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)*pSemaphore);
  end_message(call->writer, start);
}
void put_VkSemaphoreCreateInfo(Call *call, uint32_t field, const VkSemaphoreCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXPORT_SEMAPHORE_CREATE_INFO) put_VkExportSemaphoreCreateInfo(call, 2, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO) put_VkSemaphoreTypeCreateInfo(call, 3, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkExportSemaphoreCreateInfo(Call *call, uint32_t field, const VkExportSemaphoreCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleTypes);
  if (value->handleTypes) call->shared = true;
  end_message(call->writer, start);
}
void put_VkSemaphoreTypeCreateInfo(Call *call, uint32_t field, const VkSemaphoreTypeCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->semaphoreType);
  put_decimal(call->writer, 2, value->initialValue);
  end_message(call->writer, start);
}
void put_vkCreateFence(Call *call, VkDevice device, const VkFenceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence) {
  size_t start = begin_message(call->writer, 12);
  if (pCreateInfo) put_VkFenceCreateInfo(call, 1, &*pCreateInfo);
  if (pFence) put_handle(call, 2, VK_OBJECT_TYPE_FENCE, (uint64_t)*pFence);
  end_message(call->writer, start);
}
void put_VkFenceCreateInfo(Call *call, uint32_t field, const VkFenceCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXPORT_FENCE_CREATE_INFO) put_VkExportFenceCreateInfo(call, 2, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkExportFenceCreateInfo(Call *call, uint32_t field, const VkExportFenceCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->handleTypes);
  if (value->handleTypes) call->shared = true;
  end_message(call->writer, start);
}
void put_vkCreateRenderPass(Call *call, VkDevice device, const VkRenderPassCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) {
  size_t start = begin_message(call->writer, 13);
  if (pCreateInfo) put_VkRenderPassCreateInfo(call, 1, &*pCreateInfo);
  if (pRenderPass) put_handle(call, 2, VK_OBJECT_TYPE_RENDER_PASS, (uint64_t)*pRenderPass);
  end_message(call->writer, start);
}
void put_VkRenderPassCreateInfo(Call *call, uint32_t field, const VkRenderPassCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->attachmentCount);
  if (value->pAttachments) for (uint32_t i = 0; i < value->attachmentCount; i++) put_VkAttachmentDescription(call, 3, &value->pAttachments[i]);
  put_number(call->writer, 4, (uint64_t)value->subpassCount);
  if (value->pSubpasses) for (uint32_t i = 0; i < value->subpassCount; i++) put_VkSubpassDescription(call, 5, &value->pSubpasses[i]);
  put_number(call->writer, 6, (uint64_t)value->dependencyCount);
  if (value->pDependencies) for (uint32_t i = 0; i < value->dependencyCount; i++) put_VkSubpassDependency(call, 7, &value->pDependencies[i]);
  end_message(call->writer, start);
}
void put_VkAttachmentDescription(Call *call, uint32_t field, const VkAttachmentDescription *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->format);
  put_number(call->writer, 3, (uint64_t)value->samples);
  put_number(call->writer, 4, (uint64_t)value->loadOp);
  put_number(call->writer, 5, (uint64_t)value->storeOp);
  put_number(call->writer, 6, (uint64_t)value->stencilLoadOp);
  put_number(call->writer, 7, (uint64_t)value->stencilStoreOp);
  put_number(call->writer, 8, (uint64_t)value->initialLayout);
  put_number(call->writer, 9, (uint64_t)value->finalLayout);
  end_message(call->writer, start);
}
void put_VkSubpassDescription(Call *call, uint32_t field, const VkSubpassDescription *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->pipelineBindPoint);
  put_number(call->writer, 3, (uint64_t)value->inputAttachmentCount);
  if (value->pInputAttachments) for (uint32_t i = 0; i < value->inputAttachmentCount; i++) put_VkAttachmentReference(call, 4, &value->pInputAttachments[i]);
  put_number(call->writer, 5, (uint64_t)value->colorAttachmentCount);
  if (value->pColorAttachments) for (uint32_t i = 0; i < value->colorAttachmentCount; i++) put_VkAttachmentReference(call, 6, &value->pColorAttachments[i]);
  if (value->pResolveAttachments) for (uint32_t i = 0; i < value->colorAttachmentCount; i++) put_VkAttachmentReference(call, 7, &value->pResolveAttachments[i]);
  if (value->pDepthStencilAttachment) put_VkAttachmentReference(call, 8, &*value->pDepthStencilAttachment);
  put_number(call->writer, 9, (uint64_t)value->preserveAttachmentCount);
  end_message(call->writer, start);
}
void put_VkAttachmentReference(Call *call, uint32_t field, const VkAttachmentReference *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->attachment);
  put_number(call->writer, 2, (uint64_t)value->layout);
  end_message(call->writer, start);
}
void put_VkSubpassDependency(Call *call, uint32_t field, const VkSubpassDependency *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->srcSubpass);
  put_number(call->writer, 2, (uint64_t)value->dstSubpass);
  put_number(call->writer, 3, (uint64_t)value->srcStageMask);
  put_number(call->writer, 4, (uint64_t)value->dstStageMask);
  put_number(call->writer, 5, (uint64_t)value->srcAccessMask);
  put_number(call->writer, 6, (uint64_t)value->dstAccessMask);
  put_number(call->writer, 7, (uint64_t)value->dependencyFlags);
  end_message(call->writer, start);
}
void put_vkCreateRenderPass2(Call *call, VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) {
  size_t start = begin_message(call->writer, 14);
  if (pCreateInfo) put_VkRenderPassCreateInfo2(call, 1, &*pCreateInfo);
  if (pRenderPass) put_handle(call, 2, VK_OBJECT_TYPE_RENDER_PASS, (uint64_t)*pRenderPass);
  end_message(call->writer, start);
}
void put_VkRenderPassCreateInfo2(Call *call, uint32_t field, const VkRenderPassCreateInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->attachmentCount);
  if (value->pAttachments) for (uint32_t i = 0; i < value->attachmentCount; i++) put_VkAttachmentDescription2(call, 3, &value->pAttachments[i]);
  put_number(call->writer, 4, (uint64_t)value->subpassCount);
  if (value->pSubpasses) for (uint32_t i = 0; i < value->subpassCount; i++) put_VkSubpassDescription2(call, 5, &value->pSubpasses[i]);
  put_number(call->writer, 6, (uint64_t)value->dependencyCount);
  if (value->pDependencies) for (uint32_t i = 0; i < value->dependencyCount; i++) put_VkSubpassDependency2(call, 7, &value->pDependencies[i]);
  put_number(call->writer, 8, (uint64_t)value->correlatedViewMaskCount);
  end_message(call->writer, start);
}
void put_VkAttachmentDescription2(Call *call, uint32_t field, const VkAttachmentDescription2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->format);
  put_number(call->writer, 3, (uint64_t)value->samples);
  put_number(call->writer, 4, (uint64_t)value->loadOp);
  put_number(call->writer, 5, (uint64_t)value->storeOp);
  put_number(call->writer, 6, (uint64_t)value->stencilLoadOp);
  put_number(call->writer, 7, (uint64_t)value->stencilStoreOp);
  put_number(call->writer, 8, (uint64_t)value->initialLayout);
  put_number(call->writer, 9, (uint64_t)value->finalLayout);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT) put_VkAttachmentDescriptionStencilLayout(call, 10, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkAttachmentDescriptionStencilLayout(Call *call, uint32_t field, const VkAttachmentDescriptionStencilLayout *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->stencilInitialLayout);
  put_number(call->writer, 2, (uint64_t)value->stencilFinalLayout);
  end_message(call->writer, start);
}
void put_VkSubpassDescription2(Call *call, uint32_t field, const VkSubpassDescription2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->pipelineBindPoint);
  put_number(call->writer, 3, (uint64_t)value->viewMask);
  put_number(call->writer, 4, (uint64_t)value->inputAttachmentCount);
  if (value->pInputAttachments) for (uint32_t i = 0; i < value->inputAttachmentCount; i++) put_VkAttachmentReference2(call, 5, &value->pInputAttachments[i]);
  put_number(call->writer, 6, (uint64_t)value->colorAttachmentCount);
  if (value->pColorAttachments) for (uint32_t i = 0; i < value->colorAttachmentCount; i++) put_VkAttachmentReference2(call, 7, &value->pColorAttachments[i]);
  if (value->pResolveAttachments) for (uint32_t i = 0; i < value->colorAttachmentCount; i++) put_VkAttachmentReference2(call, 8, &value->pResolveAttachments[i]);
  if (value->pDepthStencilAttachment) put_VkAttachmentReference2(call, 9, &*value->pDepthStencilAttachment);
  put_number(call->writer, 10, (uint64_t)value->preserveAttachmentCount);
  end_message(call->writer, start);
}
void put_VkAttachmentReference2(Call *call, uint32_t field, const VkAttachmentReference2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->attachment);
  put_number(call->writer, 2, (uint64_t)value->layout);
  put_number(call->writer, 3, (uint64_t)value->aspectMask);
  end_message(call->writer, start);
}
void put_VkSubpassDependency2(Call *call, uint32_t field, const VkSubpassDependency2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->srcSubpass);
  put_number(call->writer, 2, (uint64_t)value->dstSubpass);
  put_number(call->writer, 3, (uint64_t)value->srcStageMask);
  put_number(call->writer, 4, (uint64_t)value->dstStageMask);
  put_number(call->writer, 5, (uint64_t)value->srcAccessMask);
  put_number(call->writer, 6, (uint64_t)value->dstAccessMask);
  put_number(call->writer, 7, (uint64_t)value->dependencyFlags);
  put_number(call->writer, 8, (uint64_t)value->viewOffset);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_MEMORY_BARRIER_2) put_VkMemoryBarrier2(call, 9, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkMemoryBarrier2(Call *call, uint32_t field, const VkMemoryBarrier2 *value) {
  size_t start = begin_message(call->writer, field);
  put_decimal(call->writer, 1, value->srcStageMask);
  put_decimal(call->writer, 2, value->srcAccessMask);
  put_decimal(call->writer, 3, value->dstStageMask);
  put_decimal(call->writer, 4, value->dstAccessMask);
  end_message(call->writer, start);
}
void put_vkGetDeviceQueue(Call *call, VkDevice device, uint32_t queueFamilyIndex, uint32_t queueIndex, VkQueue* pQueue) {
  size_t start = begin_message(call->writer, 15);
  put_number(call->writer, 1, (uint64_t)queueFamilyIndex);
  put_number(call->writer, 2, (uint64_t)queueIndex);
  if (pQueue) put_handle(call, 3, VK_OBJECT_TYPE_QUEUE, (uint64_t)*pQueue);
  end_message(call->writer, start);
}
void put_vkGetDeviceQueue2(Call *call, VkDevice device, const VkDeviceQueueInfo2* pQueueInfo, VkQueue* pQueue) {
  size_t start = begin_message(call->writer, 16);
  if (pQueueInfo) put_VkDeviceQueueInfo2(call, 1, &*pQueueInfo);
  if (pQueue) put_handle(call, 2, VK_OBJECT_TYPE_QUEUE, (uint64_t)*pQueue);
  end_message(call->writer, start);
}
void put_VkDeviceQueueInfo2(Call *call, uint32_t field, const VkDeviceQueueInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->queueFamilyIndex);
  put_number(call->writer, 3, (uint64_t)value->queueIndex);
  end_message(call->writer, start);
}
void put_vkCreateImageView(Call *call, VkDevice device, const VkImageViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImageView* pView) {
  size_t start = begin_message(call->writer, 17);
  if (pCreateInfo) put_VkImageViewCreateInfo(call, 1, &*pCreateInfo);
  if (pView) put_handle(call, 2, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)*pView);
  end_message(call->writer, start);
}
void put_VkImageViewCreateInfo(Call *call, uint32_t field, const VkImageViewCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_handle(call, 2, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->image);
  put_number(call->writer, 3, (uint64_t)value->viewType);
  put_number(call->writer, 4, (uint64_t)value->format);
  put_VkComponentMapping(call, 5, &value->components);
  put_VkImageSubresourceRange(call, 6, &value->subresourceRange);
  end_message(call->writer, start);
}
void put_VkComponentMapping(Call *call, uint32_t field, const VkComponentMapping *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->r);
  put_number(call->writer, 2, (uint64_t)value->g);
  put_number(call->writer, 3, (uint64_t)value->b);
  put_number(call->writer, 4, (uint64_t)value->a);
  end_message(call->writer, start);
}
void put_VkImageSubresourceRange(Call *call, uint32_t field, const VkImageSubresourceRange *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->aspectMask);
  put_number(call->writer, 2, (uint64_t)value->baseMipLevel);
  put_number(call->writer, 3, (uint64_t)value->levelCount);
  put_number(call->writer, 4, (uint64_t)value->baseArrayLayer);
  put_number(call->writer, 5, (uint64_t)value->layerCount);
  end_message(call->writer, start);
}
void put_vkCreateBufferView(Call *call, VkDevice device, const VkBufferViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBufferView* pView) {
  size_t start = begin_message(call->writer, 18);
  if (pCreateInfo) put_VkBufferViewCreateInfo(call, 1, &*pCreateInfo);
  if (pView) put_handle(call, 2, VK_OBJECT_TYPE_BUFFER_VIEW, (uint64_t)*pView);
  end_message(call->writer, start);
}
void put_VkBufferViewCreateInfo(Call *call, uint32_t field, const VkBufferViewCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->buffer);
  put_number(call->writer, 3, (uint64_t)value->format);
  put_double(call->writer, 4, (double)value->offset);
  put_double(call->writer, 5, (double)value->range);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO) put_VkBufferUsageFlags2CreateInfo(call, 6, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_vkCreateFramebuffer(Call *call, VkDevice device, const VkFramebufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFramebuffer* pFramebuffer) {
  size_t start = begin_message(call->writer, 19);
  if (pCreateInfo) put_VkFramebufferCreateInfo(call, 1, &*pCreateInfo);
  if (pFramebuffer) put_handle(call, 2, VK_OBJECT_TYPE_FRAMEBUFFER, (uint64_t)*pFramebuffer);
  end_message(call->writer, start);
}
void put_VkFramebufferCreateInfo(Call *call, uint32_t field, const VkFramebufferCreateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_handle(call, 2, VK_OBJECT_TYPE_RENDER_PASS, (uint64_t)value->renderPass);
  put_number(call->writer, 3, (uint64_t)value->attachmentCount);
  if (value->pAttachments && !(value->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT)) for (uint32_t i = 0; i < value->attachmentCount; i++) put_handle(call, 4, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)value->pAttachments[i]);
  put_number(call->writer, 5, (uint64_t)value->width);
  put_number(call->writer, 6, (uint64_t)value->height);
  put_number(call->writer, 7, (uint64_t)value->layers);
  end_message(call->writer, start);
}
void put_vkAllocateDescriptorSets(Call *call, VkDevice device, const VkDescriptorSetAllocateInfo* pAllocateInfo, VkDescriptorSet* pDescriptorSets) {
  size_t start = begin_message(call->writer, 20);
  if (pAllocateInfo) put_VkDescriptorSetAllocateInfo(call, 1, &*pAllocateInfo);
  if (pDescriptorSets) for (uint32_t i = 0; i < pAllocateInfo->descriptorSetCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)pDescriptorSets[i]);
  end_message(call->writer, start);
}
void put_VkDescriptorSetAllocateInfo(Call *call, uint32_t field, const VkDescriptorSetAllocateInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_DESCRIPTOR_POOL, (uint64_t)value->descriptorPool);
  put_number(call->writer, 2, (uint64_t)value->descriptorSetCount);
  end_message(call->writer, start);
}
void put_vkDestroyImage(Call *call, VkDevice device, VkImage image, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 21);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)image);
  end_message(call->writer, start);
}
void put_vkDestroyBuffer(Call *call, VkDevice device, VkBuffer buffer, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 22);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  end_message(call->writer, start);
}
void put_vkFreeMemory(Call *call, VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 23);
  put_handle(call, 1, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)memory);
  end_message(call->writer, start);
}
void put_vkDestroySemaphore(Call *call, VkDevice device, VkSemaphore semaphore, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 24);
  put_handle(call, 1, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)semaphore);
  end_message(call->writer, start);
}
void put_vkDestroyFence(Call *call, VkDevice device, VkFence fence, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 25);
  put_handle(call, 1, VK_OBJECT_TYPE_FENCE, (uint64_t)fence);
  end_message(call->writer, start);
}
void put_vkDestroyImageView(Call *call, VkDevice device, VkImageView imageView, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 26);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)imageView);
  end_message(call->writer, start);
}
void put_vkDestroyBufferView(Call *call, VkDevice device, VkBufferView bufferView, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 27);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER_VIEW, (uint64_t)bufferView);
  end_message(call->writer, start);
}
void put_vkDestroyFramebuffer(Call *call, VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 28);
  put_handle(call, 1, VK_OBJECT_TYPE_FRAMEBUFFER, (uint64_t)framebuffer);
  end_message(call->writer, start);
}
void put_vkDestroyRenderPass(Call *call, VkDevice device, VkRenderPass renderPass, const VkAllocationCallbacks* pAllocator) {
  size_t start = begin_message(call->writer, 29);
  put_handle(call, 1, VK_OBJECT_TYPE_RENDER_PASS, (uint64_t)renderPass);
  end_message(call->writer, start);
}
void put_vkFreeDescriptorSets(Call *call, VkDevice device, VkDescriptorPool descriptorPool, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets) {
  size_t start = begin_message(call->writer, 30);
  put_handle(call, 1, VK_OBJECT_TYPE_DESCRIPTOR_POOL, (uint64_t)descriptorPool);
  put_number(call->writer, 2, (uint64_t)descriptorSetCount);
  if (pDescriptorSets && true) for (uint32_t i = 0; i < descriptorSetCount; i++) put_handle(call, 3, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)pDescriptorSets[i]);
  end_message(call->writer, start);
}
void put_vkFreeCommandBuffers(Call *call, VkDevice device, VkCommandPool commandPool, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers) {
  size_t start = begin_message(call->writer, 31);
  put_handle(call, 1, VK_OBJECT_TYPE_COMMAND_POOL, (uint64_t)commandPool);
  put_number(call->writer, 2, (uint64_t)commandBufferCount);
  if (pCommandBuffers && true) for (uint32_t i = 0; i < commandBufferCount; i++) put_handle(call, 3, VK_OBJECT_TYPE_COMMAND_BUFFER, (uint64_t)pCommandBuffers[i]);
  end_message(call->writer, start);
}
void put_vkBindImageMemory(Call *call, VkDevice device, VkImage image, VkDeviceMemory memory, VkDeviceSize memoryOffset) {
  size_t start = begin_message(call->writer, 32);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)image);
  put_handle(call, 2, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)memory);
  put_double(call->writer, 3, (double)memoryOffset);
  end_message(call->writer, start);
}
void put_vkBindImageMemory2(Call *call, VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos) {
  size_t start = begin_message(call->writer, 33);
  put_number(call->writer, 1, (uint64_t)bindInfoCount);
  if (pBindInfos) for (uint32_t i = 0; i < bindInfoCount; i++) put_VkBindImageMemoryInfo(call, 2, &pBindInfos[i]);
  end_message(call->writer, start);
}
void put_VkBindImageMemoryInfo(Call *call, uint32_t field, const VkBindImageMemoryInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->image);
  put_handle(call, 2, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)value->memory);
  put_double(call->writer, 3, (double)value->memoryOffset);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_BIND_IMAGE_PLANE_MEMORY_INFO) put_VkBindImagePlaneMemoryInfo(call, 4, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkBindImagePlaneMemoryInfo(Call *call, uint32_t field, const VkBindImagePlaneMemoryInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->planeAspect);
  end_message(call->writer, start);
}
void put_vkBindBufferMemory(Call *call, VkDevice device, VkBuffer buffer, VkDeviceMemory memory, VkDeviceSize memoryOffset) {
  size_t start = begin_message(call->writer, 34);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  put_handle(call, 2, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)memory);
  put_double(call->writer, 3, (double)memoryOffset);
  end_message(call->writer, start);
}
void put_vkBindBufferMemory2(Call *call, VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) {
  size_t start = begin_message(call->writer, 35);
  put_number(call->writer, 1, (uint64_t)bindInfoCount);
  if (pBindInfos) for (uint32_t i = 0; i < bindInfoCount; i++) put_VkBindBufferMemoryInfo(call, 2, &pBindInfos[i]);
  end_message(call->writer, start);
}
void put_VkBindBufferMemoryInfo(Call *call, uint32_t field, const VkBindBufferMemoryInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->buffer);
  put_handle(call, 2, VK_OBJECT_TYPE_DEVICE_MEMORY, (uint64_t)value->memory);
  put_double(call->writer, 3, (double)value->memoryOffset);
  end_message(call->writer, start);
}
void put_vkUpdateDescriptorSets(Call *call, VkDevice device, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites, uint32_t descriptorCopyCount, const VkCopyDescriptorSet* pDescriptorCopies) {
  size_t start = begin_message(call->writer, 36);
  put_number(call->writer, 1, (uint64_t)descriptorWriteCount);
  if (pDescriptorWrites) for (uint32_t i = 0; i < descriptorWriteCount; i++) put_VkWriteDescriptorSet(call, 2, &pDescriptorWrites[i]);
  put_number(call->writer, 3, (uint64_t)descriptorCopyCount);
  if (pDescriptorCopies) for (uint32_t i = 0; i < descriptorCopyCount; i++) put_VkCopyDescriptorSet(call, 4, &pDescriptorCopies[i]);
  end_message(call->writer, start);
}
void put_VkWriteDescriptorSet(Call *call, uint32_t field, const VkWriteDescriptorSet *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)value->dstSet);
  put_number(call->writer, 2, (uint64_t)value->dstBinding);
  put_number(call->writer, 3, (uint64_t)value->dstArrayElement);
  put_number(call->writer, 4, (uint64_t)value->descriptorCount);
  put_number(call->writer, 5, (uint64_t)value->descriptorType);
  if (value->pImageInfo && holds_image(value->descriptorType)) for (uint32_t i = 0; i < value->descriptorCount; i++) put_VkDescriptorImageInfo(call, 6, &value->pImageInfo[i]);
  if (value->pBufferInfo && holds_buffer(value->descriptorType)) for (uint32_t i = 0; i < value->descriptorCount; i++) put_VkDescriptorBufferInfo(call, 7, &value->pBufferInfo[i]);
  if (value->pTexelBufferView && holds_buffer_view(value->descriptorType)) for (uint32_t i = 0; i < value->descriptorCount; i++) put_handle(call, 8, VK_OBJECT_TYPE_BUFFER_VIEW, (uint64_t)value->pTexelBufferView[i]);
  end_message(call->writer, start);
}
void put_VkDescriptorImageInfo(Call *call, uint32_t field, const VkDescriptorImageInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)value->imageView);
  put_number(call->writer, 2, (uint64_t)value->imageLayout);
  end_message(call->writer, start);
}
void put_VkDescriptorBufferInfo(Call *call, uint32_t field, const VkDescriptorBufferInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->buffer);
  put_double(call->writer, 2, (double)value->offset);
  put_double(call->writer, 3, (double)value->range);
  end_message(call->writer, start);
}
void put_VkCopyDescriptorSet(Call *call, uint32_t field, const VkCopyDescriptorSet *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)value->srcSet);
  put_number(call->writer, 2, (uint64_t)value->srcBinding);
  put_number(call->writer, 3, (uint64_t)value->srcArrayElement);
  put_handle(call, 4, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)value->dstSet);
  put_number(call->writer, 5, (uint64_t)value->dstBinding);
  put_number(call->writer, 6, (uint64_t)value->dstArrayElement);
  put_number(call->writer, 7, (uint64_t)value->descriptorCount);
  end_message(call->writer, start);
}
void put_vkQueueSubmit(Call *call, VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits, VkFence fence) {
  size_t start = begin_message(call->writer, 37);
  put_handle(call, 1, VK_OBJECT_TYPE_QUEUE, (uint64_t)queue);
  put_number(call->writer, 2, (uint64_t)submitCount);
  if (pSubmits) for (uint32_t i = 0; i < submitCount; i++) put_VkSubmitInfo(call, 3, &pSubmits[i]);
  put_handle(call, 4, VK_OBJECT_TYPE_FENCE, (uint64_t)fence);
  end_message(call->writer, start);
}
void put_VkSubmitInfo(Call *call, uint32_t field, const VkSubmitInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->waitSemaphoreCount);
  if (value->pWaitSemaphores) for (uint32_t i = 0; i < value->waitSemaphoreCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->pWaitSemaphores[i]);
  if (value->pWaitDstStageMask) for (uint32_t i = 0; i < value->waitSemaphoreCount; i++) put_number(call->writer, 3, (uint64_t)value->pWaitDstStageMask[i]);
  put_number(call->writer, 4, (uint64_t)value->commandBufferCount);
  if (value->pCommandBuffers) for (uint32_t i = 0; i < value->commandBufferCount; i++) put_handle(call, 5, VK_OBJECT_TYPE_COMMAND_BUFFER, (uint64_t)value->pCommandBuffers[i]);
  put_number(call->writer, 6, (uint64_t)value->signalSemaphoreCount);
  if (value->pSignalSemaphores) for (uint32_t i = 0; i < value->signalSemaphoreCount; i++) put_handle(call, 7, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->pSignalSemaphores[i]);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO) put_VkTimelineSemaphoreSubmitInfo(call, 8, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkTimelineSemaphoreSubmitInfo(Call *call, uint32_t field, const VkTimelineSemaphoreSubmitInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->waitSemaphoreValueCount);
  if (value->pWaitSemaphoreValues) for (uint32_t i = 0; i < value->waitSemaphoreValueCount; i++) put_decimal(call->writer, 2, value->pWaitSemaphoreValues[i]);
  put_number(call->writer, 3, (uint64_t)value->signalSemaphoreValueCount);
  if (value->pSignalSemaphoreValues) for (uint32_t i = 0; i < value->signalSemaphoreValueCount; i++) put_decimal(call->writer, 4, value->pSignalSemaphoreValues[i]);
  end_message(call->writer, start);
}
void put_vkQueueSubmit2(Call *call, VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence) {
  size_t start = begin_message(call->writer, 38);
  put_handle(call, 1, VK_OBJECT_TYPE_QUEUE, (uint64_t)queue);
  put_number(call->writer, 2, (uint64_t)submitCount);
  if (pSubmits) for (uint32_t i = 0; i < submitCount; i++) put_VkSubmitInfo2(call, 3, &pSubmits[i]);
  put_handle(call, 4, VK_OBJECT_TYPE_FENCE, (uint64_t)fence);
  end_message(call->writer, start);
}
void put_VkSubmitInfo2(Call *call, uint32_t field, const VkSubmitInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->waitSemaphoreInfoCount);
  if (value->pWaitSemaphoreInfos) for (uint32_t i = 0; i < value->waitSemaphoreInfoCount; i++) put_VkSemaphoreSubmitInfo(call, 3, &value->pWaitSemaphoreInfos[i]);
  put_number(call->writer, 4, (uint64_t)value->commandBufferInfoCount);
  if (value->pCommandBufferInfos) for (uint32_t i = 0; i < value->commandBufferInfoCount; i++) put_VkCommandBufferSubmitInfo(call, 5, &value->pCommandBufferInfos[i]);
  put_number(call->writer, 6, (uint64_t)value->signalSemaphoreInfoCount);
  if (value->pSignalSemaphoreInfos) for (uint32_t i = 0; i < value->signalSemaphoreInfoCount; i++) put_VkSemaphoreSubmitInfo(call, 7, &value->pSignalSemaphoreInfos[i]);
  end_message(call->writer, start);
}
void put_VkSemaphoreSubmitInfo(Call *call, uint32_t field, const VkSemaphoreSubmitInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->semaphore);
  put_decimal(call->writer, 2, value->value);
  put_decimal(call->writer, 3, value->stageMask);
  put_number(call->writer, 4, (uint64_t)value->deviceIndex);
  end_message(call->writer, start);
}
void put_VkCommandBufferSubmitInfo(Call *call, uint32_t field, const VkCommandBufferSubmitInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_COMMAND_BUFFER, (uint64_t)value->commandBuffer);
  put_number(call->writer, 2, (uint64_t)value->deviceMask);
  end_message(call->writer, start);
}
void put_vkQueueBindSparse(Call *call, VkQueue queue, uint32_t bindInfoCount, const VkBindSparseInfo* pBindInfo, VkFence fence) {
  size_t start = begin_message(call->writer, 39);
  put_handle(call, 1, VK_OBJECT_TYPE_QUEUE, (uint64_t)queue);
  put_number(call->writer, 2, (uint64_t)bindInfoCount);
  if (pBindInfo) for (uint32_t i = 0; i < bindInfoCount; i++) put_VkBindSparseInfo(call, 3, &pBindInfo[i]);
  put_handle(call, 4, VK_OBJECT_TYPE_FENCE, (uint64_t)fence);
  end_message(call->writer, start);
}
void put_VkBindSparseInfo(Call *call, uint32_t field, const VkBindSparseInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->waitSemaphoreCount);
  if (value->pWaitSemaphores) for (uint32_t i = 0; i < value->waitSemaphoreCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->pWaitSemaphores[i]);
  put_number(call->writer, 3, (uint64_t)value->bufferBindCount);
  put_number(call->writer, 4, (uint64_t)value->imageOpaqueBindCount);
  put_number(call->writer, 5, (uint64_t)value->imageBindCount);
  put_number(call->writer, 6, (uint64_t)value->signalSemaphoreCount);
  if (value->pSignalSemaphores) for (uint32_t i = 0; i < value->signalSemaphoreCount; i++) put_handle(call, 7, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->pSignalSemaphores[i]);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO) put_VkTimelineSemaphoreSubmitInfo(call, 8, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_vkQueuePresentKHR(Call *call, VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
  size_t start = begin_message(call->writer, 40);
  put_handle(call, 1, VK_OBJECT_TYPE_QUEUE, (uint64_t)queue);
  if (pPresentInfo) put_VkPresentInfoKHR(call, 2, &*pPresentInfo);
  end_message(call->writer, start);
}
void put_VkPresentInfoKHR(Call *call, uint32_t field, const VkPresentInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->waitSemaphoreCount);
  if (value->pWaitSemaphores) for (uint32_t i = 0; i < value->waitSemaphoreCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->pWaitSemaphores[i]);
  put_number(call->writer, 3, (uint64_t)value->swapchainCount);
  if (value->pSwapchains) for (uint32_t i = 0; i < value->swapchainCount; i++) put_handle(call, 4, VK_OBJECT_TYPE_SWAPCHAIN_KHR, (uint64_t)value->pSwapchains[i]);
  if (value->pImageIndices) for (uint32_t i = 0; i < value->swapchainCount; i++) put_number(call->writer, 5, (uint64_t)value->pImageIndices[i]);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_SWAPCHAIN_PRESENT_FENCE_INFO_KHR) put_VkSwapchainPresentFenceInfoKHR(call, 6, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkSwapchainPresentFenceInfoKHR(Call *call, uint32_t field, const VkSwapchainPresentFenceInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->swapchainCount);
  if (value->pFences) for (uint32_t i = 0; i < value->swapchainCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_FENCE, (uint64_t)value->pFences[i]);
  end_message(call->writer, start);
}
void put_vkSignalSemaphore(Call *call, VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo) {
  size_t start = begin_message(call->writer, 41);
  if (pSignalInfo) put_VkSemaphoreSignalInfo(call, 1, &*pSignalInfo);
  end_message(call->writer, start);
}
void put_VkSemaphoreSignalInfo(Call *call, uint32_t field, const VkSemaphoreSignalInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->semaphore);
  put_decimal(call->writer, 2, value->value);
  end_message(call->writer, start);
}
void put_vkResetFences(Call *call, VkDevice device, uint32_t fenceCount, const VkFence* pFences) {
  size_t start = begin_message(call->writer, 42);
  put_number(call->writer, 1, (uint64_t)fenceCount);
  if (pFences) for (uint32_t i = 0; i < fenceCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_FENCE, (uint64_t)pFences[i]);
  end_message(call->writer, start);
}
void put_vkWaitForFences(Call *call, VkDevice device, uint32_t fenceCount, const VkFence* pFences, VkBool32 waitAll, uint64_t timeout) {
  size_t start = begin_message(call->writer, 43);
  put_number(call->writer, 1, (uint64_t)fenceCount);
  if (pFences) for (uint32_t i = 0; i < fenceCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_FENCE, (uint64_t)pFences[i]);
  put_number(call->writer, 3, (uint64_t)waitAll);
  put_decimal(call->writer, 4, timeout);
  end_message(call->writer, start);
}
void put_vkGetFenceStatus(Call *call, VkDevice device, VkFence fence) {
  size_t start = begin_message(call->writer, 44);
  put_handle(call, 1, VK_OBJECT_TYPE_FENCE, (uint64_t)fence);
  end_message(call->writer, start);
}
void put_vkWaitSemaphores(Call *call, VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) {
  size_t start = begin_message(call->writer, 45);
  if (pWaitInfo) put_VkSemaphoreWaitInfo(call, 1, &*pWaitInfo);
  put_decimal(call->writer, 2, timeout);
  end_message(call->writer, start);
}
void put_VkSemaphoreWaitInfo(Call *call, uint32_t field, const VkSemaphoreWaitInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_number(call->writer, 2, (uint64_t)value->semaphoreCount);
  if (value->pSemaphores) for (uint32_t i = 0; i < value->semaphoreCount; i++) put_handle(call, 3, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->pSemaphores[i]);
  if (value->pValues) for (uint32_t i = 0; i < value->semaphoreCount; i++) put_decimal(call->writer, 4, value->pValues[i]);
  end_message(call->writer, start);
}
void put_vkGetSemaphoreCounterValue(Call *call, VkDevice device, VkSemaphore semaphore, uint64_t* pValue) {
  size_t start = begin_message(call->writer, 46);
  put_handle(call, 1, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)semaphore);
  if (pValue) put_decimal(call->writer, 2, *pValue);
  end_message(call->writer, start);
}
void put_vkQueueWaitIdle(Call *call, VkQueue queue) {
  size_t start = begin_message(call->writer, 47);
  put_handle(call, 1, VK_OBJECT_TYPE_QUEUE, (uint64_t)queue);
  end_message(call->writer, start);
}
void put_vkDeviceWaitIdle(Call *call, VkDevice device) {
  size_t start = begin_message(call->writer, 48);
  end_message(call->writer, start);
}
void put_vkAcquireNextImageKHR(Call *call, VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore semaphore, VkFence fence, uint32_t* pImageIndex) {
  size_t start = begin_message(call->writer, 49);
  put_handle(call, 1, VK_OBJECT_TYPE_SWAPCHAIN_KHR, (uint64_t)swapchain);
  put_decimal(call->writer, 2, timeout);
  put_handle(call, 3, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)semaphore);
  put_handle(call, 4, VK_OBJECT_TYPE_FENCE, (uint64_t)fence);
  if (pImageIndex) put_number(call->writer, 5, (uint64_t)*pImageIndex);
  end_message(call->writer, start);
}
void put_vkAcquireNextImage2KHR(Call *call, VkDevice device, const VkAcquireNextImageInfoKHR* pAcquireInfo, uint32_t* pImageIndex) {
  size_t start = begin_message(call->writer, 50);
  if (pAcquireInfo) put_VkAcquireNextImageInfoKHR(call, 1, &*pAcquireInfo);
  if (pImageIndex) put_number(call->writer, 2, (uint64_t)*pImageIndex);
  end_message(call->writer, start);
}
void put_VkAcquireNextImageInfoKHR(Call *call, uint32_t field, const VkAcquireNextImageInfoKHR *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_SWAPCHAIN_KHR, (uint64_t)value->swapchain);
  put_decimal(call->writer, 2, value->timeout);
  put_handle(call, 3, VK_OBJECT_TYPE_SEMAPHORE, (uint64_t)value->semaphore);
  put_handle(call, 4, VK_OBJECT_TYPE_FENCE, (uint64_t)value->fence);
  put_number(call->writer, 5, (uint64_t)value->deviceMask);
  end_message(call->writer, start);
}
void put_vkGetEventStatus(Call *call, VkDevice device, VkEvent event) {
  size_t start = begin_message(call->writer, 51);
  put_handle(call, 1, VK_OBJECT_TYPE_EVENT, (uint64_t)event);
  end_message(call->writer, start);
}
void put_vkCmdCopyBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferCopy* pRegions) {
  size_t start = begin_message(call->writer, 52);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)srcBuffer);
  put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)dstBuffer);
  put_number(call->writer, 3, (uint64_t)regionCount);
  if (pRegions) for (uint32_t i = 0; i < regionCount; i++) put_VkBufferCopy(call, 4, &pRegions[i]);
  end_message(call->writer, start);
}
void put_VkBufferCopy(Call *call, uint32_t field, const VkBufferCopy *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->srcOffset);
  put_double(call->writer, 2, (double)value->dstOffset);
  put_double(call->writer, 3, (double)value->size);
  end_message(call->writer, start);
}
void put_vkCmdCopyBuffer2(Call *call, VkCommandBuffer commandBuffer, const VkCopyBufferInfo2* pCopyBufferInfo) {
  size_t start = begin_message(call->writer, 53);
  if (pCopyBufferInfo) put_VkCopyBufferInfo2(call, 1, &*pCopyBufferInfo);
  end_message(call->writer, start);
}
void put_VkCopyBufferInfo2(Call *call, uint32_t field, const VkCopyBufferInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->srcBuffer);
  put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->dstBuffer);
  put_number(call->writer, 3, (uint64_t)value->regionCount);
  if (value->pRegions) for (uint32_t i = 0; i < value->regionCount; i++) put_VkBufferCopy2(call, 4, &value->pRegions[i]);
  end_message(call->writer, start);
}
void put_VkBufferCopy2(Call *call, uint32_t field, const VkBufferCopy2 *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->srcOffset);
  put_double(call->writer, 2, (double)value->dstOffset);
  put_double(call->writer, 3, (double)value->size);
  end_message(call->writer, start);
}
void put_vkCmdCopyImage(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageCopy* pRegions) {
  size_t start = begin_message(call->writer, 54);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)srcImage);
  put_number(call->writer, 2, (uint64_t)srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_IMAGE, (uint64_t)dstImage);
  put_number(call->writer, 4, (uint64_t)dstImageLayout);
  put_number(call->writer, 5, (uint64_t)regionCount);
  if (pRegions) for (uint32_t i = 0; i < regionCount; i++) put_VkImageCopy(call, 6, &pRegions[i]);
  end_message(call->writer, start);
}
void put_VkImageCopy(Call *call, uint32_t field, const VkImageCopy *value) {
  size_t start = begin_message(call->writer, field);
  put_VkImageSubresourceLayers(call, 1, &value->srcSubresource);
  put_VkOffset3D(call, 2, &value->srcOffset);
  put_VkImageSubresourceLayers(call, 3, &value->dstSubresource);
  put_VkOffset3D(call, 4, &value->dstOffset);
  put_VkExtent3D(call, 5, &value->extent);
  end_message(call->writer, start);
}
void put_VkImageSubresourceLayers(Call *call, uint32_t field, const VkImageSubresourceLayers *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->aspectMask);
  put_number(call->writer, 2, (uint64_t)value->mipLevel);
  put_number(call->writer, 3, (uint64_t)value->baseArrayLayer);
  put_number(call->writer, 4, (uint64_t)value->layerCount);
  end_message(call->writer, start);
}
void put_VkOffset3D(Call *call, uint32_t field, const VkOffset3D *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->x);
  put_number(call->writer, 2, (uint64_t)value->y);
  put_number(call->writer, 3, (uint64_t)value->z);
  end_message(call->writer, start);
}
void put_vkCmdCopyImage2(Call *call, VkCommandBuffer commandBuffer, const VkCopyImageInfo2* pCopyImageInfo) {
  size_t start = begin_message(call->writer, 55);
  if (pCopyImageInfo) put_VkCopyImageInfo2(call, 1, &*pCopyImageInfo);
  end_message(call->writer, start);
}
void put_VkCopyImageInfo2(Call *call, uint32_t field, const VkCopyImageInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->srcImage);
  put_number(call->writer, 2, (uint64_t)value->srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->dstImage);
  put_number(call->writer, 4, (uint64_t)value->dstImageLayout);
  put_number(call->writer, 5, (uint64_t)value->regionCount);
  if (value->pRegions) for (uint32_t i = 0; i < value->regionCount; i++) put_VkImageCopy2(call, 6, &value->pRegions[i]);
  end_message(call->writer, start);
}
void put_VkImageCopy2(Call *call, uint32_t field, const VkImageCopy2 *value) {
  size_t start = begin_message(call->writer, field);
  put_VkImageSubresourceLayers(call, 1, &value->srcSubresource);
  put_VkOffset3D(call, 2, &value->srcOffset);
  put_VkImageSubresourceLayers(call, 3, &value->dstSubresource);
  put_VkOffset3D(call, 4, &value->dstOffset);
  put_VkExtent3D(call, 5, &value->extent);
  end_message(call->writer, start);
}
void put_vkCmdCopyBufferToImage(Call *call, VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkBufferImageCopy* pRegions) {
  size_t start = begin_message(call->writer, 56);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)srcBuffer);
  put_handle(call, 2, VK_OBJECT_TYPE_IMAGE, (uint64_t)dstImage);
  put_number(call->writer, 3, (uint64_t)dstImageLayout);
  put_number(call->writer, 4, (uint64_t)regionCount);
  if (pRegions) for (uint32_t i = 0; i < regionCount; i++) put_VkBufferImageCopy(call, 5, &pRegions[i]);
  end_message(call->writer, start);
}
void put_VkBufferImageCopy(Call *call, uint32_t field, const VkBufferImageCopy *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->bufferOffset);
  put_number(call->writer, 2, (uint64_t)value->bufferRowLength);
  put_number(call->writer, 3, (uint64_t)value->bufferImageHeight);
  put_VkImageSubresourceLayers(call, 4, &value->imageSubresource);
  put_VkOffset3D(call, 5, &value->imageOffset);
  put_VkExtent3D(call, 6, &value->imageExtent);
  end_message(call->writer, start);
}
void put_vkCmdCopyBufferToImage2(Call *call, VkCommandBuffer commandBuffer, const VkCopyBufferToImageInfo2* pCopyBufferToImageInfo) {
  size_t start = begin_message(call->writer, 57);
  if (pCopyBufferToImageInfo) put_VkCopyBufferToImageInfo2(call, 1, &*pCopyBufferToImageInfo);
  end_message(call->writer, start);
}
void put_VkCopyBufferToImageInfo2(Call *call, uint32_t field, const VkCopyBufferToImageInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->srcBuffer);
  put_handle(call, 2, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->dstImage);
  put_number(call->writer, 3, (uint64_t)value->dstImageLayout);
  put_number(call->writer, 4, (uint64_t)value->regionCount);
  if (value->pRegions) for (uint32_t i = 0; i < value->regionCount; i++) put_VkBufferImageCopy2(call, 5, &value->pRegions[i]);
  end_message(call->writer, start);
}
void put_VkBufferImageCopy2(Call *call, uint32_t field, const VkBufferImageCopy2 *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->bufferOffset);
  put_number(call->writer, 2, (uint64_t)value->bufferRowLength);
  put_number(call->writer, 3, (uint64_t)value->bufferImageHeight);
  put_VkImageSubresourceLayers(call, 4, &value->imageSubresource);
  put_VkOffset3D(call, 5, &value->imageOffset);
  put_VkExtent3D(call, 6, &value->imageExtent);
  end_message(call->writer, start);
}
void put_vkCmdCopyImageToBuffer(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferImageCopy* pRegions) {
  size_t start = begin_message(call->writer, 58);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)srcImage);
  put_number(call->writer, 2, (uint64_t)srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_BUFFER, (uint64_t)dstBuffer);
  put_number(call->writer, 4, (uint64_t)regionCount);
  if (pRegions) for (uint32_t i = 0; i < regionCount; i++) put_VkBufferImageCopy(call, 5, &pRegions[i]);
  end_message(call->writer, start);
}
void put_vkCmdCopyImageToBuffer2(Call *call, VkCommandBuffer commandBuffer, const VkCopyImageToBufferInfo2* pCopyImageToBufferInfo) {
  size_t start = begin_message(call->writer, 59);
  if (pCopyImageToBufferInfo) put_VkCopyImageToBufferInfo2(call, 1, &*pCopyImageToBufferInfo);
  end_message(call->writer, start);
}
void put_VkCopyImageToBufferInfo2(Call *call, uint32_t field, const VkCopyImageToBufferInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->srcImage);
  put_number(call->writer, 2, (uint64_t)value->srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->dstBuffer);
  put_number(call->writer, 4, (uint64_t)value->regionCount);
  if (value->pRegions) for (uint32_t i = 0; i < value->regionCount; i++) put_VkBufferImageCopy2(call, 5, &value->pRegions[i]);
  end_message(call->writer, start);
}
void put_vkCmdBlitImage(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageBlit* pRegions, VkFilter filter) {
  size_t start = begin_message(call->writer, 60);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)srcImage);
  put_number(call->writer, 2, (uint64_t)srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_IMAGE, (uint64_t)dstImage);
  put_number(call->writer, 4, (uint64_t)dstImageLayout);
  put_number(call->writer, 5, (uint64_t)regionCount);
  if (pRegions) for (uint32_t i = 0; i < regionCount; i++) put_VkImageBlit(call, 6, &pRegions[i]);
  put_number(call->writer, 7, (uint64_t)filter);
  end_message(call->writer, start);
}
void put_VkImageBlit(Call *call, uint32_t field, const VkImageBlit *value) {
  size_t start = begin_message(call->writer, field);
  put_VkImageSubresourceLayers(call, 1, &value->srcSubresource);
  for (uint32_t i = 0; i < 2; i++) put_VkOffset3D(call, 2, &value->srcOffsets[i]);
  put_VkImageSubresourceLayers(call, 3, &value->dstSubresource);
  for (uint32_t i = 0; i < 2; i++) put_VkOffset3D(call, 4, &value->dstOffsets[i]);
  end_message(call->writer, start);
}
void put_vkCmdBlitImage2(Call *call, VkCommandBuffer commandBuffer, const VkBlitImageInfo2* pBlitImageInfo) {
  size_t start = begin_message(call->writer, 61);
  if (pBlitImageInfo) put_VkBlitImageInfo2(call, 1, &*pBlitImageInfo);
  end_message(call->writer, start);
}
void put_VkBlitImageInfo2(Call *call, uint32_t field, const VkBlitImageInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->srcImage);
  put_number(call->writer, 2, (uint64_t)value->srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->dstImage);
  put_number(call->writer, 4, (uint64_t)value->dstImageLayout);
  put_number(call->writer, 5, (uint64_t)value->regionCount);
  if (value->pRegions) for (uint32_t i = 0; i < value->regionCount; i++) put_VkImageBlit2(call, 6, &value->pRegions[i]);
  put_number(call->writer, 7, (uint64_t)value->filter);
  end_message(call->writer, start);
}
void put_VkImageBlit2(Call *call, uint32_t field, const VkImageBlit2 *value) {
  size_t start = begin_message(call->writer, field);
  put_VkImageSubresourceLayers(call, 1, &value->srcSubresource);
  for (uint32_t i = 0; i < 2; i++) put_VkOffset3D(call, 2, &value->srcOffsets[i]);
  put_VkImageSubresourceLayers(call, 3, &value->dstSubresource);
  for (uint32_t i = 0; i < 2; i++) put_VkOffset3D(call, 4, &value->dstOffsets[i]);
  end_message(call->writer, start);
}
void put_vkCmdResolveImage(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageResolve* pRegions) {
  size_t start = begin_message(call->writer, 62);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)srcImage);
  put_number(call->writer, 2, (uint64_t)srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_IMAGE, (uint64_t)dstImage);
  put_number(call->writer, 4, (uint64_t)dstImageLayout);
  put_number(call->writer, 5, (uint64_t)regionCount);
  if (pRegions) for (uint32_t i = 0; i < regionCount; i++) put_VkImageResolve(call, 6, &pRegions[i]);
  end_message(call->writer, start);
}
void put_VkImageResolve(Call *call, uint32_t field, const VkImageResolve *value) {
  size_t start = begin_message(call->writer, field);
  put_VkImageSubresourceLayers(call, 1, &value->srcSubresource);
  put_VkOffset3D(call, 2, &value->srcOffset);
  put_VkImageSubresourceLayers(call, 3, &value->dstSubresource);
  put_VkOffset3D(call, 4, &value->dstOffset);
  put_VkExtent3D(call, 5, &value->extent);
  end_message(call->writer, start);
}
void put_vkCmdResolveImage2(Call *call, VkCommandBuffer commandBuffer, const VkResolveImageInfo2* pResolveImageInfo) {
  size_t start = begin_message(call->writer, 63);
  if (pResolveImageInfo) put_VkResolveImageInfo2(call, 1, &*pResolveImageInfo);
  end_message(call->writer, start);
}
void put_VkResolveImageInfo2(Call *call, uint32_t field, const VkResolveImageInfo2 *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->srcImage);
  put_number(call->writer, 2, (uint64_t)value->srcImageLayout);
  put_handle(call, 3, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->dstImage);
  put_number(call->writer, 4, (uint64_t)value->dstImageLayout);
  put_number(call->writer, 5, (uint64_t)value->regionCount);
  if (value->pRegions) for (uint32_t i = 0; i < value->regionCount; i++) put_VkImageResolve2(call, 6, &value->pRegions[i]);
  end_message(call->writer, start);
}
void put_VkImageResolve2(Call *call, uint32_t field, const VkImageResolve2 *value) {
  size_t start = begin_message(call->writer, field);
  put_VkImageSubresourceLayers(call, 1, &value->srcSubresource);
  put_VkOffset3D(call, 2, &value->srcOffset);
  put_VkImageSubresourceLayers(call, 3, &value->dstSubresource);
  put_VkOffset3D(call, 4, &value->dstOffset);
  put_VkExtent3D(call, 5, &value->extent);
  end_message(call->writer, start);
}
void put_vkCmdFillBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize size, uint32_t data) {
  size_t start = begin_message(call->writer, 64);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)dstBuffer);
  put_double(call->writer, 2, (double)dstOffset);
  put_double(call->writer, 3, (double)size);
  put_number(call->writer, 4, (uint64_t)data);
  end_message(call->writer, start);
}
void put_vkCmdUpdateBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize dataSize, const void* pData) {
  size_t start = begin_message(call->writer, 65);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)dstBuffer);
  put_double(call->writer, 2, (double)dstOffset);
  put_double(call->writer, 3, (double)dataSize);
  end_message(call->writer, start);
}
void put_vkCmdClearColorImage(Call *call, VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearColorValue* pColor, uint32_t rangeCount, const VkImageSubresourceRange* pRanges) {
  size_t start = begin_message(call->writer, 66);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)image);
  put_number(call->writer, 2, (uint64_t)imageLayout);
  put_number(call->writer, 3, (uint64_t)rangeCount);
  if (pRanges) for (uint32_t i = 0; i < rangeCount; i++) put_VkImageSubresourceRange(call, 4, &pRanges[i]);
  end_message(call->writer, start);
}
void put_vkCmdClearDepthStencilImage(Call *call, VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearDepthStencilValue* pDepthStencil, uint32_t rangeCount, const VkImageSubresourceRange* pRanges) {
  size_t start = begin_message(call->writer, 67);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE, (uint64_t)image);
  put_number(call->writer, 2, (uint64_t)imageLayout);
  if (pDepthStencil) put_VkClearDepthStencilValue(call, 3, &*pDepthStencil);
  put_number(call->writer, 4, (uint64_t)rangeCount);
  if (pRanges) for (uint32_t i = 0; i < rangeCount; i++) put_VkImageSubresourceRange(call, 5, &pRanges[i]);
  end_message(call->writer, start);
}
void put_VkClearDepthStencilValue(Call *call, uint32_t field, const VkClearDepthStencilValue *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->stencil);
  end_message(call->writer, start);
}
void put_vkCmdCopyQueryPoolResults(Call *call, VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize stride, VkQueryResultFlags flags) {
  size_t start = begin_message(call->writer, 68);
  put_handle(call, 1, VK_OBJECT_TYPE_QUERY_POOL, (uint64_t)queryPool);
  put_number(call->writer, 2, (uint64_t)firstQuery);
  put_number(call->writer, 3, (uint64_t)queryCount);
  put_handle(call, 4, VK_OBJECT_TYPE_BUFFER, (uint64_t)dstBuffer);
  put_double(call->writer, 5, (double)dstOffset);
  put_double(call->writer, 6, (double)stride);
  put_number(call->writer, 7, (uint64_t)flags);
  end_message(call->writer, start);
}
void put_vkCmdExecuteCommands(Call *call, VkCommandBuffer commandBuffer, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers) {
  size_t start = begin_message(call->writer, 69);
  put_number(call->writer, 1, (uint64_t)commandBufferCount);
  if (pCommandBuffers) for (uint32_t i = 0; i < commandBufferCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_COMMAND_BUFFER, (uint64_t)pCommandBuffers[i]);
  end_message(call->writer, start);
}
void put_vkCmdBeginRenderPass(Call *call, VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, VkSubpassContents contents) {
  size_t start = begin_message(call->writer, 70);
  if (pRenderPassBegin) put_VkRenderPassBeginInfo(call, 1, &*pRenderPassBegin);
  put_number(call->writer, 2, (uint64_t)contents);
  end_message(call->writer, start);
}
void put_VkRenderPassBeginInfo(Call *call, uint32_t field, const VkRenderPassBeginInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_RENDER_PASS, (uint64_t)value->renderPass);
  put_handle(call, 2, VK_OBJECT_TYPE_FRAMEBUFFER, (uint64_t)value->framebuffer);
  put_VkRect2D(call, 3, &value->renderArea);
  put_number(call->writer, 4, (uint64_t)value->clearValueCount);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_RENDER_PASS_ATTACHMENT_BEGIN_INFO) put_VkRenderPassAttachmentBeginInfo(call, 5, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkRect2D(Call *call, uint32_t field, const VkRect2D *value) {
  size_t start = begin_message(call->writer, field);
  put_VkOffset2D(call, 1, &value->offset);
  put_VkExtent2D(call, 2, &value->extent);
  end_message(call->writer, start);
}
void put_VkOffset2D(Call *call, uint32_t field, const VkOffset2D *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->x);
  put_number(call->writer, 2, (uint64_t)value->y);
  end_message(call->writer, start);
}
void put_VkExtent2D(Call *call, uint32_t field, const VkExtent2D *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->width);
  put_number(call->writer, 2, (uint64_t)value->height);
  end_message(call->writer, start);
}
void put_VkRenderPassAttachmentBeginInfo(Call *call, uint32_t field, const VkRenderPassAttachmentBeginInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->attachmentCount);
  if (value->pAttachments) for (uint32_t i = 0; i < value->attachmentCount; i++) put_handle(call, 2, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)value->pAttachments[i]);
  end_message(call->writer, start);
}
void put_vkCmdBeginRenderPass2(Call *call, VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo) {
  size_t start = begin_message(call->writer, 71);
  if (pRenderPassBegin) put_VkRenderPassBeginInfo(call, 1, &*pRenderPassBegin);
  if (pSubpassBeginInfo) put_VkSubpassBeginInfo(call, 2, &*pSubpassBeginInfo);
  end_message(call->writer, start);
}
void put_VkSubpassBeginInfo(Call *call, uint32_t field, const VkSubpassBeginInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->contents);
  end_message(call->writer, start);
}
void put_vkCmdBeginRendering(Call *call, VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo) {
  size_t start = begin_message(call->writer, 72);
  if (pRenderingInfo) put_VkRenderingInfo(call, 1, &*pRenderingInfo);
  end_message(call->writer, start);
}
void put_VkRenderingInfo(Call *call, uint32_t field, const VkRenderingInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->flags);
  put_VkRect2D(call, 2, &value->renderArea);
  put_number(call->writer, 3, (uint64_t)value->layerCount);
  put_number(call->writer, 4, (uint64_t)value->viewMask);
  put_number(call->writer, 5, (uint64_t)value->colorAttachmentCount);
  if (value->pColorAttachments) for (uint32_t i = 0; i < value->colorAttachmentCount; i++) put_VkRenderingAttachmentInfo(call, 6, &value->pColorAttachments[i]);
  if (value->pDepthAttachment) put_VkRenderingAttachmentInfo(call, 7, &*value->pDepthAttachment);
  if (value->pStencilAttachment) put_VkRenderingAttachmentInfo(call, 8, &*value->pStencilAttachment);
  end_message(call->writer, start);
}
void put_VkRenderingAttachmentInfo(Call *call, uint32_t field, const VkRenderingAttachmentInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_handle(call, 1, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)value->imageView);
  put_number(call->writer, 2, (uint64_t)value->imageLayout);
  put_number(call->writer, 3, (uint64_t)value->resolveMode);
  put_handle(call, 4, VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)value->resolveImageView);
  put_number(call->writer, 5, (uint64_t)value->resolveImageLayout);
  put_number(call->writer, 6, (uint64_t)value->loadOp);
  put_number(call->writer, 7, (uint64_t)value->storeOp);
  end_message(call->writer, start);
}
void put_vkCmdEndRenderPass(Call *call, VkCommandBuffer commandBuffer) {
  size_t start = begin_message(call->writer, 73);
  end_message(call->writer, start);
}
void put_vkCmdEndRenderPass2(Call *call, VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo) {
  size_t start = begin_message(call->writer, 74);
  if (pSubpassEndInfo) put_VkSubpassEndInfo(call, 1, &*pSubpassEndInfo);
  end_message(call->writer, start);
}
void put_VkSubpassEndInfo(Call *call, uint32_t field, const VkSubpassEndInfo *value) {
  size_t start = begin_message(call->writer, field);
  end_message(call->writer, start);
}
void put_vkCmdBindDescriptorSets(Call *call, VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets, uint32_t dynamicOffsetCount, const uint32_t* pDynamicOffsets) {
  size_t start = begin_message(call->writer, 75);
  put_number(call->writer, 1, (uint64_t)pipelineBindPoint);
  put_handle(call, 2, VK_OBJECT_TYPE_PIPELINE_LAYOUT, (uint64_t)layout);
  put_number(call->writer, 3, (uint64_t)firstSet);
  put_number(call->writer, 4, (uint64_t)descriptorSetCount);
  if (pDescriptorSets) for (uint32_t i = 0; i < descriptorSetCount; i++) put_handle(call, 5, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)pDescriptorSets[i]);
  put_number(call->writer, 6, (uint64_t)dynamicOffsetCount);
  end_message(call->writer, start);
}
void put_vkCmdBindDescriptorSets2(Call *call, VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) {
  size_t start = begin_message(call->writer, 76);
  if (pBindDescriptorSetsInfo) put_VkBindDescriptorSetsInfo(call, 1, &*pBindDescriptorSetsInfo);
  end_message(call->writer, start);
}
void put_VkBindDescriptorSetsInfo(Call *call, uint32_t field, const VkBindDescriptorSetsInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->stageFlags);
  put_handle(call, 2, VK_OBJECT_TYPE_PIPELINE_LAYOUT, (uint64_t)value->layout);
  put_number(call->writer, 3, (uint64_t)value->firstSet);
  put_number(call->writer, 4, (uint64_t)value->descriptorSetCount);
  if (value->pDescriptorSets) for (uint32_t i = 0; i < value->descriptorSetCount; i++) put_handle(call, 5, VK_OBJECT_TYPE_DESCRIPTOR_SET, (uint64_t)value->pDescriptorSets[i]);
  put_number(call->writer, 6, (uint64_t)value->dynamicOffsetCount);
  end_message(call->writer, start);
}
void put_vkCmdPushDescriptorSet(Call *call, VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites) {
  size_t start = begin_message(call->writer, 77);
  put_number(call->writer, 1, (uint64_t)pipelineBindPoint);
  put_handle(call, 2, VK_OBJECT_TYPE_PIPELINE_LAYOUT, (uint64_t)layout);
  put_number(call->writer, 3, (uint64_t)set);
  put_number(call->writer, 4, (uint64_t)descriptorWriteCount);
  if (pDescriptorWrites) for (uint32_t i = 0; i < descriptorWriteCount; i++) put_VkWriteDescriptorSet(call, 5, &pDescriptorWrites[i]);
  end_message(call->writer, start);
}
void put_vkCmdPushDescriptorSet2(Call *call, VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo) {
  size_t start = begin_message(call->writer, 78);
  if (pPushDescriptorSetInfo) put_VkPushDescriptorSetInfo(call, 1, &*pPushDescriptorSetInfo);
  end_message(call->writer, start);
}
void put_VkPushDescriptorSetInfo(Call *call, uint32_t field, const VkPushDescriptorSetInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->stageFlags);
  put_handle(call, 2, VK_OBJECT_TYPE_PIPELINE_LAYOUT, (uint64_t)value->layout);
  put_number(call->writer, 3, (uint64_t)value->set);
  put_number(call->writer, 4, (uint64_t)value->descriptorWriteCount);
  if (value->pDescriptorWrites) for (uint32_t i = 0; i < value->descriptorWriteCount; i++) put_VkWriteDescriptorSet(call, 5, &value->pDescriptorWrites[i]);
  end_message(call->writer, start);
}
void put_vkCmdBindVertexBuffers(Call *call, VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets) {
  size_t start = begin_message(call->writer, 79);
  put_number(call->writer, 1, (uint64_t)firstBinding);
  put_number(call->writer, 2, (uint64_t)bindingCount);
  if (pBuffers) for (uint32_t i = 0; i < bindingCount; i++) put_handle(call, 3, VK_OBJECT_TYPE_BUFFER, (uint64_t)pBuffers[i]);
  if (pOffsets) for (uint32_t i = 0; i < bindingCount; i++) put_double(call->writer, 4, (double)pOffsets[i]);
  end_message(call->writer, start);
}
void put_vkCmdBindVertexBuffers2(Call *call, VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets, const VkDeviceSize* pSizes, const VkDeviceSize* pStrides) {
  size_t start = begin_message(call->writer, 80);
  put_number(call->writer, 1, (uint64_t)firstBinding);
  put_number(call->writer, 2, (uint64_t)bindingCount);
  if (pBuffers) for (uint32_t i = 0; i < bindingCount; i++) put_handle(call, 3, VK_OBJECT_TYPE_BUFFER, (uint64_t)pBuffers[i]);
  if (pOffsets) for (uint32_t i = 0; i < bindingCount; i++) put_double(call->writer, 4, (double)pOffsets[i]);
  if (pSizes) for (uint32_t i = 0; i < bindingCount; i++) put_double(call->writer, 5, (double)pSizes[i]);
  end_message(call->writer, start);
}
void put_vkCmdBindIndexBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType) {
  size_t start = begin_message(call->writer, 81);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  put_double(call->writer, 2, (double)offset);
  put_number(call->writer, 3, (uint64_t)indexType);
  end_message(call->writer, start);
}
void put_vkCmdBindIndexBuffer2(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, VkIndexType indexType) {
  size_t start = begin_message(call->writer, 82);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  put_double(call->writer, 2, (double)offset);
  put_double(call->writer, 3, (double)size);
  put_number(call->writer, 4, (uint64_t)indexType);
  end_message(call->writer, start);
}
void put_vkCmdDraw(Call *call, VkCommandBuffer commandBuffer, uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) {
  size_t start = begin_message(call->writer, 83);
  end_message(call->writer, start);
}
void put_vkCmdDrawIndexed(Call *call, VkCommandBuffer commandBuffer, uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex, int32_t vertexOffset, uint32_t firstInstance) {
  size_t start = begin_message(call->writer, 84);
  end_message(call->writer, start);
}
void put_vkCmdDrawIndirect(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
  size_t start = begin_message(call->writer, 85);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  end_message(call->writer, start);
}
void put_vkCmdDrawIndexedIndirect(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
  size_t start = begin_message(call->writer, 86);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  end_message(call->writer, start);
}
void put_vkCmdDrawIndirectCount(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {
  size_t start = begin_message(call->writer, 87);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)countBuffer);
  end_message(call->writer, start);
}
void put_vkCmdDrawIndexedIndirectCount(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {
  size_t start = begin_message(call->writer, 88);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  put_handle(call, 2, VK_OBJECT_TYPE_BUFFER, (uint64_t)countBuffer);
  end_message(call->writer, start);
}
void put_vkCmdDrawMultiEXT(Call *call, VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawInfoEXT* pVertexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride) {
  size_t start = begin_message(call->writer, 89);
  end_message(call->writer, start);
}
void put_vkCmdDrawMultiIndexedEXT(Call *call, VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawIndexedInfoEXT* pIndexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride, const int32_t* pVertexOffset) {
  size_t start = begin_message(call->writer, 90);
  end_message(call->writer, start);
}
void put_vkCmdDrawMeshTasksEXT(Call *call, VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {
  size_t start = begin_message(call->writer, 91);
  end_message(call->writer, start);
}
void put_vkCmdDrawMeshTasksIndirectEXT(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
  size_t start = begin_message(call->writer, 92);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  end_message(call->writer, start);
}
void put_vkCmdDispatch(Call *call, VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {
  size_t start = begin_message(call->writer, 93);
  end_message(call->writer, start);
}
void put_vkCmdDispatchBase(Call *call, VkCommandBuffer commandBuffer, uint32_t baseGroupX, uint32_t baseGroupY, uint32_t baseGroupZ, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {
  size_t start = begin_message(call->writer, 94);
  end_message(call->writer, start);
}
void put_vkCmdDispatchIndirect(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset) {
  size_t start = begin_message(call->writer, 95);
  put_handle(call, 1, VK_OBJECT_TYPE_BUFFER, (uint64_t)buffer);
  end_message(call->writer, start);
}
void put_vkCmdTraceRaysKHR(Call *call, VkCommandBuffer commandBuffer, const VkStridedDeviceAddressRegionKHR* pRaygenShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pMissShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pHitShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pCallableShaderBindingTable, uint32_t width, uint32_t height, uint32_t depth) {
  size_t start = begin_message(call->writer, 96);
  end_message(call->writer, start);
}
void put_vkCmdPipelineBarrier(Call *call, VkCommandBuffer commandBuffer, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, VkDependencyFlags dependencyFlags, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers) {
  size_t start = begin_message(call->writer, 97);
  put_number(call->writer, 1, (uint64_t)srcStageMask);
  put_number(call->writer, 2, (uint64_t)dstStageMask);
  put_number(call->writer, 3, (uint64_t)dependencyFlags);
  put_number(call->writer, 4, (uint64_t)memoryBarrierCount);
  if (pMemoryBarriers) for (uint32_t i = 0; i < memoryBarrierCount; i++) put_VkMemoryBarrier(call, 5, &pMemoryBarriers[i]);
  put_number(call->writer, 6, (uint64_t)bufferMemoryBarrierCount);
  if (pBufferMemoryBarriers) for (uint32_t i = 0; i < bufferMemoryBarrierCount; i++) put_VkBufferMemoryBarrier(call, 7, &pBufferMemoryBarriers[i]);
  put_number(call->writer, 8, (uint64_t)imageMemoryBarrierCount);
  if (pImageMemoryBarriers) for (uint32_t i = 0; i < imageMemoryBarrierCount; i++) put_VkImageMemoryBarrier(call, 9, &pImageMemoryBarriers[i]);
  end_message(call->writer, start);
}
void put_VkMemoryBarrier(Call *call, uint32_t field, const VkMemoryBarrier *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->srcAccessMask);
  put_number(call->writer, 2, (uint64_t)value->dstAccessMask);
  end_message(call->writer, start);
}
void put_VkBufferMemoryBarrier(Call *call, uint32_t field, const VkBufferMemoryBarrier *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->srcAccessMask);
  put_number(call->writer, 2, (uint64_t)value->dstAccessMask);
  put_number(call->writer, 3, (uint64_t)value->srcQueueFamilyIndex);
  put_number(call->writer, 4, (uint64_t)value->dstQueueFamilyIndex);
  put_handle(call, 5, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->buffer);
  put_double(call->writer, 6, (double)value->offset);
  put_double(call->writer, 7, (double)value->size);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT) put_VkExternalMemoryAcquireUnmodifiedEXT(call, 8, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkExternalMemoryAcquireUnmodifiedEXT(Call *call, uint32_t field, const VkExternalMemoryAcquireUnmodifiedEXT *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->acquireUnmodifiedMemory);
  end_message(call->writer, start);
}
void put_VkImageMemoryBarrier(Call *call, uint32_t field, const VkImageMemoryBarrier *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->srcAccessMask);
  put_number(call->writer, 2, (uint64_t)value->dstAccessMask);
  put_number(call->writer, 3, (uint64_t)value->oldLayout);
  put_number(call->writer, 4, (uint64_t)value->newLayout);
  put_number(call->writer, 5, (uint64_t)value->srcQueueFamilyIndex);
  put_number(call->writer, 6, (uint64_t)value->dstQueueFamilyIndex);
  put_handle(call, 7, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->image);
  put_VkImageSubresourceRange(call, 8, &value->subresourceRange);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT) put_VkExternalMemoryAcquireUnmodifiedEXT(call, 9, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_vkCmdWaitEvents(Call *call, VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers) {
  size_t start = begin_message(call->writer, 98);
  put_number(call->writer, 1, (uint64_t)eventCount);
  put_number(call->writer, 2, (uint64_t)srcStageMask);
  put_number(call->writer, 3, (uint64_t)dstStageMask);
  put_number(call->writer, 4, (uint64_t)memoryBarrierCount);
  if (pMemoryBarriers) for (uint32_t i = 0; i < memoryBarrierCount; i++) put_VkMemoryBarrier(call, 5, &pMemoryBarriers[i]);
  put_number(call->writer, 6, (uint64_t)bufferMemoryBarrierCount);
  if (pBufferMemoryBarriers) for (uint32_t i = 0; i < bufferMemoryBarrierCount; i++) put_VkBufferMemoryBarrier(call, 7, &pBufferMemoryBarriers[i]);
  put_number(call->writer, 8, (uint64_t)imageMemoryBarrierCount);
  if (pImageMemoryBarriers) for (uint32_t i = 0; i < imageMemoryBarrierCount; i++) put_VkImageMemoryBarrier(call, 9, &pImageMemoryBarriers[i]);
  end_message(call->writer, start);
}
void put_vkCmdPipelineBarrier2(Call *call, VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) {
  size_t start = begin_message(call->writer, 99);
  if (pDependencyInfo) put_VkDependencyInfo(call, 1, &*pDependencyInfo);
  end_message(call->writer, start);
}
void put_VkDependencyInfo(Call *call, uint32_t field, const VkDependencyInfo *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->dependencyFlags);
  put_number(call->writer, 2, (uint64_t)value->memoryBarrierCount);
  if (value->pMemoryBarriers) for (uint32_t i = 0; i < value->memoryBarrierCount; i++) put_VkMemoryBarrier2(call, 3, &value->pMemoryBarriers[i]);
  put_number(call->writer, 4, (uint64_t)value->bufferMemoryBarrierCount);
  if (value->pBufferMemoryBarriers) for (uint32_t i = 0; i < value->bufferMemoryBarrierCount; i++) put_VkBufferMemoryBarrier2(call, 5, &value->pBufferMemoryBarriers[i]);
  put_number(call->writer, 6, (uint64_t)value->imageMemoryBarrierCount);
  if (value->pImageMemoryBarriers) for (uint32_t i = 0; i < value->imageMemoryBarrierCount; i++) put_VkImageMemoryBarrier2(call, 7, &value->pImageMemoryBarriers[i]);
  end_message(call->writer, start);
}
void put_VkBufferMemoryBarrier2(Call *call, uint32_t field, const VkBufferMemoryBarrier2 *value) {
  size_t start = begin_message(call->writer, field);
  put_decimal(call->writer, 1, value->srcStageMask);
  put_decimal(call->writer, 2, value->srcAccessMask);
  put_decimal(call->writer, 3, value->dstStageMask);
  put_decimal(call->writer, 4, value->dstAccessMask);
  put_number(call->writer, 5, (uint64_t)value->srcQueueFamilyIndex);
  put_number(call->writer, 6, (uint64_t)value->dstQueueFamilyIndex);
  put_handle(call, 7, VK_OBJECT_TYPE_BUFFER, (uint64_t)value->buffer);
  put_double(call->writer, 8, (double)value->offset);
  put_double(call->writer, 9, (double)value->size);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT) put_VkExternalMemoryAcquireUnmodifiedEXT(call, 10, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkImageMemoryBarrier2(Call *call, uint32_t field, const VkImageMemoryBarrier2 *value) {
  size_t start = begin_message(call->writer, field);
  put_decimal(call->writer, 1, value->srcStageMask);
  put_decimal(call->writer, 2, value->srcAccessMask);
  put_decimal(call->writer, 3, value->dstStageMask);
  put_decimal(call->writer, 4, value->dstAccessMask);
  put_number(call->writer, 5, (uint64_t)value->oldLayout);
  put_number(call->writer, 6, (uint64_t)value->newLayout);
  put_number(call->writer, 7, (uint64_t)value->srcQueueFamilyIndex);
  put_number(call->writer, 8, (uint64_t)value->dstQueueFamilyIndex);
  put_handle(call, 9, VK_OBJECT_TYPE_IMAGE, (uint64_t)value->image);
  put_VkImageSubresourceRange(call, 10, &value->subresourceRange);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT) put_VkExternalMemoryAcquireUnmodifiedEXT(call, 11, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_vkCmdWaitEvents2(Call *call, VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos) {
  size_t start = begin_message(call->writer, 100);
  put_number(call->writer, 1, (uint64_t)eventCount);
  if (pDependencyInfos) for (uint32_t i = 0; i < eventCount; i++) put_VkDependencyInfo(call, 2, &pDependencyInfos[i]);
  end_message(call->writer, start);
}
void put_VkPhysicalDeviceProperties2(Call *call, uint32_t field, const VkPhysicalDeviceProperties2 *value) {
  size_t start = begin_message(call->writer, field);
  put_VkPhysicalDeviceProperties(call, 1, &value->properties);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ID_PROPERTIES) put_VkPhysicalDeviceIDProperties(call, 2, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES) put_VkPhysicalDeviceDriverProperties(call, 3, (const void *)next);
    if (next->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTERNAL_MEMORY_HOST_PROPERTIES_EXT) put_VkPhysicalDeviceExternalMemoryHostPropertiesEXT(call, 4, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkPhysicalDeviceProperties(Call *call, uint32_t field, const VkPhysicalDeviceProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->apiVersion);
  put_number(call->writer, 2, (uint64_t)value->driverVersion);
  put_number(call->writer, 3, (uint64_t)value->vendorID);
  put_number(call->writer, 4, (uint64_t)value->deviceID);
  put_number(call->writer, 5, (uint64_t)value->deviceType);
  put_text(call->writer, 6, value->deviceName);
  put_bytes(call->writer, 7, value->pipelineCacheUUID, sizeof value->pipelineCacheUUID);
  end_message(call->writer, start);
}
void put_VkPhysicalDeviceIDProperties(Call *call, uint32_t field, const VkPhysicalDeviceIDProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_bytes(call->writer, 1, value->deviceUUID, sizeof value->deviceUUID);
  put_bytes(call->writer, 2, value->driverUUID, sizeof value->driverUUID);
  put_bytes(call->writer, 3, value->deviceLUID, sizeof value->deviceLUID);
  put_number(call->writer, 4, (uint64_t)value->deviceNodeMask);
  put_number(call->writer, 5, (uint64_t)value->deviceLUIDValid);
  end_message(call->writer, start);
}
void put_VkPhysicalDeviceDriverProperties(Call *call, uint32_t field, const VkPhysicalDeviceDriverProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->driverID);
  put_text(call->writer, 2, value->driverName);
  put_text(call->writer, 3, value->driverInfo);
  put_VkConformanceVersion(call, 4, &value->conformanceVersion);
  end_message(call->writer, start);
}
void put_VkConformanceVersion(Call *call, uint32_t field, const VkConformanceVersion *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->major);
  put_number(call->writer, 2, (uint64_t)value->minor);
  put_number(call->writer, 3, (uint64_t)value->subminor);
  put_number(call->writer, 4, (uint64_t)value->patch);
  end_message(call->writer, start);
}
void put_VkPhysicalDeviceExternalMemoryHostPropertiesEXT(Call *call, uint32_t field, const VkPhysicalDeviceExternalMemoryHostPropertiesEXT *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->minImportedHostPointerAlignment);
  end_message(call->writer, start);
}
void put_VkPhysicalDeviceMemoryProperties(Call *call, uint32_t field, const VkPhysicalDeviceMemoryProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->memoryTypeCount);
  for (uint32_t i = 0; i < value->memoryTypeCount; i++) put_VkMemoryType(call, 2, &value->memoryTypes[i]);
  put_number(call->writer, 3, (uint64_t)value->memoryHeapCount);
  for (uint32_t i = 0; i < value->memoryHeapCount; i++) put_VkMemoryHeap(call, 4, &value->memoryHeaps[i]);
  end_message(call->writer, start);
}
void put_VkMemoryType(Call *call, uint32_t field, const VkMemoryType *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->propertyFlags);
  put_number(call->writer, 2, (uint64_t)value->heapIndex);
  end_message(call->writer, start);
}
void put_VkMemoryHeap(Call *call, uint32_t field, const VkMemoryHeap *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->size);
  put_number(call->writer, 2, (uint64_t)value->flags);
  end_message(call->writer, start);
}
void put_VkQueueFamilyProperties(Call *call, uint32_t field, const VkQueueFamilyProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->queueFlags);
  put_number(call->writer, 2, (uint64_t)value->queueCount);
  put_number(call->writer, 3, (uint64_t)value->timestampValidBits);
  put_VkExtent3D(call, 4, &value->minImageTransferGranularity);
  end_message(call->writer, start);
}
void put_VkExternalSemaphoreProperties(Call *call, uint32_t field, const VkExternalSemaphoreProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->exportFromImportedHandleTypes);
  put_number(call->writer, 2, (uint64_t)value->compatibleHandleTypes);
  put_number(call->writer, 3, (uint64_t)value->externalSemaphoreFeatures);
  end_message(call->writer, start);
}
void put_VkExternalFenceProperties(Call *call, uint32_t field, const VkExternalFenceProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->exportFromImportedHandleTypes);
  put_number(call->writer, 2, (uint64_t)value->compatibleHandleTypes);
  put_number(call->writer, 3, (uint64_t)value->externalFenceFeatures);
  end_message(call->writer, start);
}
void put_VkExternalMemoryProperties(Call *call, uint32_t field, const VkExternalMemoryProperties *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->externalMemoryFeatures);
  put_number(call->writer, 2, (uint64_t)value->exportFromImportedHandleTypes);
  put_number(call->writer, 3, (uint64_t)value->compatibleHandleTypes);
  end_message(call->writer, start);
}
void put_VkMemoryRequirements2(Call *call, uint32_t field, const VkMemoryRequirements2 *value) {
  size_t start = begin_message(call->writer, field);
  put_VkMemoryRequirements(call, 1, &value->memoryRequirements);
  for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {
    if (next->sType == VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS) put_VkMemoryDedicatedRequirements(call, 2, (const void *)next);
  }
  end_message(call->writer, start);
}
void put_VkMemoryRequirements(Call *call, uint32_t field, const VkMemoryRequirements *value) {
  size_t start = begin_message(call->writer, field);
  put_double(call->writer, 1, (double)value->size);
  put_double(call->writer, 2, (double)value->alignment);
  put_number(call->writer, 3, (uint64_t)value->memoryTypeBits);
  end_message(call->writer, start);
}
void put_VkMemoryDedicatedRequirements(Call *call, uint32_t field, const VkMemoryDedicatedRequirements *value) {
  size_t start = begin_message(call->writer, field);
  put_number(call->writer, 1, (uint64_t)value->prefersDedicatedAllocation);
  put_number(call->writer, 2, (uint64_t)value->requiresDedicatedAllocation);
  end_message(call->writer, start);
}
VkResult layer_vkCreateSemaphore(VkDevice device, const VkSemaphoreCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSemaphore* pSemaphore) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateSemaphore(device, pCreateInfo, pAllocator, pSemaphore);
  if (begin_call(&call, device_state, NULL, KEEP)) {
    put_vkCreateSemaphore(&call, device, pCreateInfo, pAllocator, pSemaphore);
    call.result = result;
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkCreateFence(VkDevice device, const VkFenceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateFence(device, pCreateInfo, pAllocator, pFence);
  if (begin_call(&call, device_state, NULL, KEEP)) {
    put_vkCreateFence(&call, device, pCreateInfo, pAllocator, pFence);
    call.result = result;
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkCreateRenderPass(VkDevice device, const VkRenderPassCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateRenderPass(device, pCreateInfo, pAllocator, pRenderPass);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, KEEP)) {
    put_vkCreateRenderPass(&call, device, pCreateInfo, pAllocator, pRenderPass);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkCreateRenderPass2(VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateRenderPass2(device, pCreateInfo, pAllocator, pRenderPass);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, KEEP)) {
    put_vkCreateRenderPass2(&call, device, pCreateInfo, pAllocator, pRenderPass);
    finish_call(&call);
  }
  return result;
}
void layer_vkGetDeviceQueue(VkDevice device, uint32_t queueFamilyIndex, uint32_t queueIndex, VkQueue* pQueue) {
  Device *device_state = find_device(device);
  Call call;
  device_state->vkGetDeviceQueue(device, queueFamilyIndex, queueIndex, pQueue);
  if (begin_call(&call, device_state, NULL, KEEP)) {
    put_vkGetDeviceQueue(&call, device, queueFamilyIndex, queueIndex, pQueue);
    finish_call(&call);
  }
}
void layer_vkGetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2* pQueueInfo, VkQueue* pQueue) {
  Device *device_state = find_device(device);
  Call call;
  device_state->vkGetDeviceQueue2(device, pQueueInfo, pQueue);
  if (begin_call(&call, device_state, NULL, KEEP)) {
    put_vkGetDeviceQueue2(&call, device, pQueueInfo, pQueue);
    finish_call(&call);
  }
}
VkResult layer_vkCreateImageView(VkDevice device, const VkImageViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImageView* pView) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateImageView(device, pCreateInfo, pAllocator, pView);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, CREATE)) {
    put_vkCreateImageView(&call, device, pCreateInfo, pAllocator, pView);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkCreateBufferView(VkDevice device, const VkBufferViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBufferView* pView) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateBufferView(device, pCreateInfo, pAllocator, pView);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, CREATE)) {
    put_vkCreateBufferView(&call, device, pCreateInfo, pAllocator, pView);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkCreateFramebuffer(VkDevice device, const VkFramebufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFramebuffer* pFramebuffer) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkCreateFramebuffer(device, pCreateInfo, pAllocator, pFramebuffer);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, CREATE)) {
    put_vkCreateFramebuffer(&call, device, pCreateInfo, pAllocator, pFramebuffer);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkAllocateDescriptorSets(VkDevice device, const VkDescriptorSetAllocateInfo* pAllocateInfo, VkDescriptorSet* pDescriptorSets) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkAllocateDescriptorSets(device, pAllocateInfo, pDescriptorSets);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, FORGET)) {
    put_vkAllocateDescriptorSets(&call, device, pAllocateInfo, pDescriptorSets);
    finish_call(&call);
  }
  return result;
}
void layer_vkDestroyImage(VkDevice device, VkImage image, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyImage(&call, device, image, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyImage(device, image, pAllocator);
}
void layer_vkDestroyBuffer(VkDevice device, VkBuffer buffer, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyBuffer(&call, device, buffer, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyBuffer(device, buffer, pAllocator);
}
void layer_vkFreeMemory(VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkFreeMemory(&call, device, memory, pAllocator);
    finish_call(&call);
  }
  device_state->vkFreeMemory(device, memory, pAllocator);
}
void layer_vkDestroySemaphore(VkDevice device, VkSemaphore semaphore, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroySemaphore(&call, device, semaphore, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroySemaphore(device, semaphore, pAllocator);
}
void layer_vkDestroyFence(VkDevice device, VkFence fence, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyFence(&call, device, fence, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyFence(device, fence, pAllocator);
}
void layer_vkDestroyImageView(VkDevice device, VkImageView imageView, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyImageView(&call, device, imageView, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyImageView(device, imageView, pAllocator);
}
void layer_vkDestroyBufferView(VkDevice device, VkBufferView bufferView, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyBufferView(&call, device, bufferView, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyBufferView(device, bufferView, pAllocator);
}
void layer_vkDestroyFramebuffer(VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyFramebuffer(&call, device, framebuffer, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyFramebuffer(device, framebuffer, pAllocator);
}
void layer_vkDestroyRenderPass(VkDevice device, VkRenderPass renderPass, const VkAllocationCallbacks* pAllocator) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkDestroyRenderPass(&call, device, renderPass, pAllocator);
    finish_call(&call);
  }
  device_state->vkDestroyRenderPass(device, renderPass, pAllocator);
}
VkResult layer_vkFreeDescriptorSets(VkDevice device, VkDescriptorPool descriptorPool, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkFreeDescriptorSets(&call, device, descriptorPool, descriptorSetCount, pDescriptorSets);
    finish_call(&call);
  }
  return device_state->vkFreeDescriptorSets(device, descriptorPool, descriptorSetCount, pDescriptorSets);
}
void layer_vkFreeCommandBuffers(VkDevice device, VkCommandPool commandPool, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, FORGET)) {
    put_vkFreeCommandBuffers(&call, device, commandPool, commandBufferCount, pCommandBuffers);
    finish_call(&call);
  }
  device_state->vkFreeCommandBuffers(device, commandPool, commandBufferCount, pCommandBuffers);
}
VkResult layer_vkBindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory, VkDeviceSize memoryOffset) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkBindImageMemory(device, image, memory, memoryOffset);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, BIND)) {
    put_vkBindImageMemory(&call, device, image, memory, memoryOffset);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkBindImageMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkBindImageMemory2(device, bindInfoCount, pBindInfos);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, BIND)) {
    put_vkBindImageMemory2(&call, device, bindInfoCount, pBindInfos);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkBindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory, VkDeviceSize memoryOffset) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkBindBufferMemory(device, buffer, memory, memoryOffset);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, BIND)) {
    put_vkBindBufferMemory(&call, device, buffer, memory, memoryOffset);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkBindBufferMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = device_state->vkBindBufferMemory2(device, bindInfoCount, pBindInfos);
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, BIND)) {
    put_vkBindBufferMemory2(&call, device, bindInfoCount, pBindInfos);
    finish_call(&call);
  }
  return result;
}
void layer_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites, uint32_t descriptorCopyCount, const VkCopyDescriptorSet* pDescriptorCopies) {
  Device *device_state = find_device(device);
  Call call;
  device_state->vkUpdateDescriptorSets(device, descriptorWriteCount, pDescriptorWrites, descriptorCopyCount, pDescriptorCopies);
  if (begin_call(&call, device_state, NULL, UPDATE)) {
    put_vkUpdateDescriptorSets(&call, device, descriptorWriteCount, pDescriptorWrites, descriptorCopyCount, pDescriptorCopies);
    finish_call(&call);
  }
}
VkResult layer_vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits, VkFence fence) {
  Device *device_state = find_device(queue);
  Call call;
  if (begin_call(&call, device_state, NULL, ORDER)) {
    put_vkQueueSubmit(&call, queue, submitCount, pSubmits, fence);
    finish_call(&call);
  }
  return note_result(device_state, device_state->vkQueueSubmit(queue, submitCount, pSubmits, fence));
}
VkResult layer_vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence) {
  Device *device_state = find_device(queue);
  Call call;
  if (begin_call(&call, device_state, NULL, ORDER)) {
    put_vkQueueSubmit2(&call, queue, submitCount, pSubmits, fence);
    finish_call(&call);
  }
  return note_result(device_state, device_state->vkQueueSubmit2(queue, submitCount, pSubmits, fence));
}
VkResult layer_vkQueueBindSparse(VkQueue queue, uint32_t bindInfoCount, const VkBindSparseInfo* pBindInfo, VkFence fence) {
  Device *device_state = find_device(queue);
  Call call;
  if (begin_call(&call, device_state, NULL, ORDER)) {
    put_vkQueueBindSparse(&call, queue, bindInfoCount, pBindInfo, fence);
    finish_call(&call);
  }
  return note_result(device_state, device_state->vkQueueBindSparse(queue, bindInfoCount, pBindInfo, fence));
}
VkResult layer_vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
  Device *device_state = find_device(queue);
  Call call;
  if (begin_call(&call, device_state, NULL, ORDER)) {
    put_vkQueuePresentKHR(&call, queue, pPresentInfo);
    finish_call(&call);
  }
  return note_result(device_state, device_state->vkQueuePresentKHR(queue, pPresentInfo));
}
VkResult layer_vkSignalSemaphore(VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, ORDER)) {
    put_vkSignalSemaphore(&call, device, pSignalInfo);
    finish_call(&call);
  }
  return note_result(device_state, device_state->vkSignalSemaphore(device, pSignalInfo));
}
VkResult layer_vkResetFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences) {
  Device *device_state = find_device(device);
  Call call;
  if (begin_call(&call, device_state, NULL, USE)) {
    put_vkResetFences(&call, device, fenceCount, pFences);
    finish_call(&call);
  }
  return device_state->vkResetFences(device, fenceCount, pFences);
}
VkResult layer_vkWaitForFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences, VkBool32 waitAll, uint64_t timeout) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkWaitForFences(device, fenceCount, pFences, waitAll, timeout));
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkWaitForFences(&call, device, fenceCount, pFences, waitAll, timeout);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkGetFenceStatus(VkDevice device, VkFence fence) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkGetFenceStatus(device, fence));
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkGetFenceStatus(&call, device, fence);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkWaitSemaphores(device, pWaitInfo, timeout));
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkWaitSemaphores(&call, device, pWaitInfo, timeout);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkGetSemaphoreCounterValue(VkDevice device, VkSemaphore semaphore, uint64_t* pValue) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkGetSemaphoreCounterValue(device, semaphore, pValue));
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkGetSemaphoreCounterValue(&call, device, semaphore, pValue);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkQueueWaitIdle(VkQueue queue) {
  Device *device_state = find_device(queue);
  Call call;
  VkResult result = note_result(device_state, device_state->vkQueueWaitIdle(queue));
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkQueueWaitIdle(&call, queue);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkDeviceWaitIdle(VkDevice device) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkDeviceWaitIdle(device));
  if ((result == VK_SUCCESS) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkDeviceWaitIdle(&call, device);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkAcquireNextImageKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore semaphore, VkFence fence, uint32_t* pImageIndex) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkAcquireNextImageKHR(device, swapchain, timeout, semaphore, fence, pImageIndex));
  if ((result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkAcquireNextImageKHR(&call, device, swapchain, timeout, semaphore, fence, pImageIndex);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkAcquireNextImage2KHR(VkDevice device, const VkAcquireNextImageInfoKHR* pAcquireInfo, uint32_t* pImageIndex) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkAcquireNextImage2KHR(device, pAcquireInfo, pImageIndex));
  if ((result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkAcquireNextImage2KHR(&call, device, pAcquireInfo, pImageIndex);
    finish_call(&call);
  }
  return result;
}
VkResult layer_vkGetEventStatus(VkDevice device, VkEvent event) {
  Device *device_state = find_device(device);
  Call call;
  VkResult result = note_result(device_state, device_state->vkGetEventStatus(device, event));
  if ((result == VK_EVENT_SET) && begin_call(&call, device_state, NULL, ORDER)) {
    put_vkGetEventStatus(&call, device, event);
    finish_call(&call);
  }
  return result;
}
void layer_vkCmdCopyBuffer(VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferCopy* pRegions) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyBuffer(&call, commandBuffer, srcBuffer, dstBuffer, regionCount, pRegions);
    finish_call(&call);
  }
  device_state->vkCmdCopyBuffer(commandBuffer, srcBuffer, dstBuffer, regionCount, pRegions);
}
void layer_vkCmdCopyBuffer2(VkCommandBuffer commandBuffer, const VkCopyBufferInfo2* pCopyBufferInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyBuffer2(&call, commandBuffer, pCopyBufferInfo);
    finish_call(&call);
  }
  device_state->vkCmdCopyBuffer2(commandBuffer, pCopyBufferInfo);
}
void layer_vkCmdCopyImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageCopy* pRegions) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyImage(&call, commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, pRegions);
    finish_call(&call);
  }
  device_state->vkCmdCopyImage(commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, pRegions);
}
void layer_vkCmdCopyImage2(VkCommandBuffer commandBuffer, const VkCopyImageInfo2* pCopyImageInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyImage2(&call, commandBuffer, pCopyImageInfo);
    finish_call(&call);
  }
  device_state->vkCmdCopyImage2(commandBuffer, pCopyImageInfo);
}
void layer_vkCmdCopyBufferToImage(VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkBufferImageCopy* pRegions) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyBufferToImage(&call, commandBuffer, srcBuffer, dstImage, dstImageLayout, regionCount, pRegions);
    finish_call(&call);
  }
  device_state->vkCmdCopyBufferToImage(commandBuffer, srcBuffer, dstImage, dstImageLayout, regionCount, pRegions);
}
void layer_vkCmdCopyBufferToImage2(VkCommandBuffer commandBuffer, const VkCopyBufferToImageInfo2* pCopyBufferToImageInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyBufferToImage2(&call, commandBuffer, pCopyBufferToImageInfo);
    finish_call(&call);
  }
  device_state->vkCmdCopyBufferToImage2(commandBuffer, pCopyBufferToImageInfo);
}
void layer_vkCmdCopyImageToBuffer(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferImageCopy* pRegions) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyImageToBuffer(&call, commandBuffer, srcImage, srcImageLayout, dstBuffer, regionCount, pRegions);
    finish_call(&call);
  }
  device_state->vkCmdCopyImageToBuffer(commandBuffer, srcImage, srcImageLayout, dstBuffer, regionCount, pRegions);
}
void layer_vkCmdCopyImageToBuffer2(VkCommandBuffer commandBuffer, const VkCopyImageToBufferInfo2* pCopyImageToBufferInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyImageToBuffer2(&call, commandBuffer, pCopyImageToBufferInfo);
    finish_call(&call);
  }
  device_state->vkCmdCopyImageToBuffer2(commandBuffer, pCopyImageToBufferInfo);
}
void layer_vkCmdBlitImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageBlit* pRegions, VkFilter filter) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdBlitImage(&call, commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, pRegions, filter);
    finish_call(&call);
  }
  device_state->vkCmdBlitImage(commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, pRegions, filter);
}
void layer_vkCmdBlitImage2(VkCommandBuffer commandBuffer, const VkBlitImageInfo2* pBlitImageInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdBlitImage2(&call, commandBuffer, pBlitImageInfo);
    finish_call(&call);
  }
  device_state->vkCmdBlitImage2(commandBuffer, pBlitImageInfo);
}
void layer_vkCmdResolveImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageResolve* pRegions) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdResolveImage(&call, commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, pRegions);
    finish_call(&call);
  }
  device_state->vkCmdResolveImage(commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, pRegions);
}
void layer_vkCmdResolveImage2(VkCommandBuffer commandBuffer, const VkResolveImageInfo2* pResolveImageInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdResolveImage2(&call, commandBuffer, pResolveImageInfo);
    finish_call(&call);
  }
  device_state->vkCmdResolveImage2(commandBuffer, pResolveImageInfo);
}
void layer_vkCmdFillBuffer(VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize size, uint32_t data) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdFillBuffer(&call, commandBuffer, dstBuffer, dstOffset, size, data);
    finish_call(&call);
  }
  device_state->vkCmdFillBuffer(commandBuffer, dstBuffer, dstOffset, size, data);
}
void layer_vkCmdUpdateBuffer(VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize dataSize, const void* pData) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdUpdateBuffer(&call, commandBuffer, dstBuffer, dstOffset, dataSize, pData);
    finish_call(&call);
  }
  device_state->vkCmdUpdateBuffer(commandBuffer, dstBuffer, dstOffset, dataSize, pData);
}
void layer_vkCmdClearColorImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearColorValue* pColor, uint32_t rangeCount, const VkImageSubresourceRange* pRanges) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdClearColorImage(&call, commandBuffer, image, imageLayout, pColor, rangeCount, pRanges);
    finish_call(&call);
  }
  device_state->vkCmdClearColorImage(commandBuffer, image, imageLayout, pColor, rangeCount, pRanges);
}
void layer_vkCmdClearDepthStencilImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearDepthStencilValue* pDepthStencil, uint32_t rangeCount, const VkImageSubresourceRange* pRanges) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdClearDepthStencilImage(&call, commandBuffer, image, imageLayout, pDepthStencil, rangeCount, pRanges);
    finish_call(&call);
  }
  device_state->vkCmdClearDepthStencilImage(commandBuffer, image, imageLayout, pDepthStencil, rangeCount, pRanges);
}
void layer_vkCmdCopyQueryPoolResults(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize stride, VkQueryResultFlags flags) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdCopyQueryPoolResults(&call, commandBuffer, queryPool, firstQuery, queryCount, dstBuffer, dstOffset, stride, flags);
    finish_call(&call);
  }
  device_state->vkCmdCopyQueryPoolResults(commandBuffer, queryPool, firstQuery, queryCount, dstBuffer, dstOffset, stride, flags);
}
void layer_vkCmdExecuteCommands(VkCommandBuffer commandBuffer, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdExecuteCommands(&call, commandBuffer, commandBufferCount, pCommandBuffers);
    finish_call(&call);
  }
  device_state->vkCmdExecuteCommands(commandBuffer, commandBufferCount, pCommandBuffers);
}
void layer_vkCmdBeginRenderPass(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, VkSubpassContents contents) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdBeginRenderPass(&call, commandBuffer, pRenderPassBegin, contents);
    finish_call(&call);
  }
  device_state->vkCmdBeginRenderPass(commandBuffer, pRenderPassBegin, contents);
}
void layer_vkCmdBeginRenderPass2(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdBeginRenderPass2(&call, commandBuffer, pRenderPassBegin, pSubpassBeginInfo);
    finish_call(&call);
  }
  device_state->vkCmdBeginRenderPass2(commandBuffer, pRenderPassBegin, pSubpassBeginInfo);
}
void layer_vkCmdBeginRendering(VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD)) {
    put_vkCmdBeginRendering(&call, commandBuffer, pRenderingInfo);
    finish_call(&call);
  }
  device_state->vkCmdBeginRendering(commandBuffer, pRenderingInfo);
}
void layer_vkCmdEndRenderPass(VkCommandBuffer commandBuffer) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdEndRenderPass(&call, commandBuffer);
    finish_call(&call);
  }
  device_state->vkCmdEndRenderPass(commandBuffer);
}
void layer_vkCmdEndRenderPass2(VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdEndRenderPass2(&call, commandBuffer, pSubpassEndInfo);
    finish_call(&call);
  }
  device_state->vkCmdEndRenderPass2(commandBuffer, pSubpassEndInfo);
}
void layer_vkCmdBindDescriptorSets(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets, uint32_t dynamicOffsetCount, const uint32_t* pDynamicOffsets) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdBindDescriptorSets(&call, commandBuffer, pipelineBindPoint, layout, firstSet, descriptorSetCount, pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
    finish_call(&call);
  }
  device_state->vkCmdBindDescriptorSets(commandBuffer, pipelineBindPoint, layout, firstSet, descriptorSetCount, pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
}
void layer_vkCmdBindDescriptorSets2(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdBindDescriptorSets2(&call, commandBuffer, pBindDescriptorSetsInfo);
    finish_call(&call);
  }
  device_state->vkCmdBindDescriptorSets2(commandBuffer, pBindDescriptorSetsInfo);
}
void layer_vkCmdPushDescriptorSet(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdPushDescriptorSet(&call, commandBuffer, pipelineBindPoint, layout, set, descriptorWriteCount, pDescriptorWrites);
    finish_call(&call);
  }
  device_state->vkCmdPushDescriptorSet(commandBuffer, pipelineBindPoint, layout, set, descriptorWriteCount, pDescriptorWrites);
}
void layer_vkCmdPushDescriptorSet2(VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdPushDescriptorSet2(&call, commandBuffer, pPushDescriptorSetInfo);
    finish_call(&call);
  }
  device_state->vkCmdPushDescriptorSet2(commandBuffer, pPushDescriptorSetInfo);
}
void layer_vkCmdBindVertexBuffers(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdBindVertexBuffers(&call, commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets);
    finish_call(&call);
  }
  device_state->vkCmdBindVertexBuffers(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets);
}
void layer_vkCmdBindVertexBuffers2(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets, const VkDeviceSize* pSizes, const VkDeviceSize* pStrides) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdBindVertexBuffers2(&call, commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets, pSizes, pStrides);
    finish_call(&call);
  }
  device_state->vkCmdBindVertexBuffers2(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets, pSizes, pStrides);
}
void layer_vkCmdBindIndexBuffer(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdBindIndexBuffer(&call, commandBuffer, buffer, offset, indexType);
    finish_call(&call);
  }
  device_state->vkCmdBindIndexBuffer(commandBuffer, buffer, offset, indexType);
}
void layer_vkCmdBindIndexBuffer2(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, VkIndexType indexType) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_STATE)) {
    put_vkCmdBindIndexBuffer2(&call, commandBuffer, buffer, offset, size, indexType);
    finish_call(&call);
  }
  device_state->vkCmdBindIndexBuffer2(commandBuffer, buffer, offset, size, indexType);
}
void layer_vkCmdDraw(VkCommandBuffer commandBuffer, uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDraw(&call, commandBuffer, vertexCount, instanceCount, firstVertex, firstInstance);
    finish_call(&call);
  }
  device_state->vkCmdDraw(commandBuffer, vertexCount, instanceCount, firstVertex, firstInstance);
}
void layer_vkCmdDrawIndexed(VkCommandBuffer commandBuffer, uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex, int32_t vertexOffset, uint32_t firstInstance) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawIndexed(&call, commandBuffer, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
    finish_call(&call);
  }
  device_state->vkCmdDrawIndexed(commandBuffer, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
}
void layer_vkCmdDrawIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawIndirect(&call, commandBuffer, buffer, offset, drawCount, stride);
    finish_call(&call);
  }
  device_state->vkCmdDrawIndirect(commandBuffer, buffer, offset, drawCount, stride);
}
void layer_vkCmdDrawIndexedIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawIndexedIndirect(&call, commandBuffer, buffer, offset, drawCount, stride);
    finish_call(&call);
  }
  device_state->vkCmdDrawIndexedIndirect(commandBuffer, buffer, offset, drawCount, stride);
}
void layer_vkCmdDrawIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawIndirectCount(&call, commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
    finish_call(&call);
  }
  device_state->vkCmdDrawIndirectCount(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
void layer_vkCmdDrawIndexedIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawIndexedIndirectCount(&call, commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
    finish_call(&call);
  }
  device_state->vkCmdDrawIndexedIndirectCount(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
void layer_vkCmdDrawMultiEXT(VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawInfoEXT* pVertexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawMultiEXT(&call, commandBuffer, drawCount, pVertexInfo, instanceCount, firstInstance, stride);
    finish_call(&call);
  }
  device_state->vkCmdDrawMultiEXT(commandBuffer, drawCount, pVertexInfo, instanceCount, firstInstance, stride);
}
void layer_vkCmdDrawMultiIndexedEXT(VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawIndexedInfoEXT* pIndexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride, const int32_t* pVertexOffset) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawMultiIndexedEXT(&call, commandBuffer, drawCount, pIndexInfo, instanceCount, firstInstance, stride, pVertexOffset);
    finish_call(&call);
  }
  device_state->vkCmdDrawMultiIndexedEXT(commandBuffer, drawCount, pIndexInfo, instanceCount, firstInstance, stride, pVertexOffset);
}
void layer_vkCmdDrawMeshTasksEXT(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawMeshTasksEXT(&call, commandBuffer, groupCountX, groupCountY, groupCountZ);
    finish_call(&call);
  }
  device_state->vkCmdDrawMeshTasksEXT(commandBuffer, groupCountX, groupCountY, groupCountZ);
}
void layer_vkCmdDrawMeshTasksIndirectEXT(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDrawMeshTasksIndirectEXT(&call, commandBuffer, buffer, offset, drawCount, stride);
    finish_call(&call);
  }
  device_state->vkCmdDrawMeshTasksIndirectEXT(commandBuffer, buffer, offset, drawCount, stride);
}
void layer_vkCmdDispatch(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDispatch(&call, commandBuffer, groupCountX, groupCountY, groupCountZ);
    finish_call(&call);
  }
  device_state->vkCmdDispatch(commandBuffer, groupCountX, groupCountY, groupCountZ);
}
void layer_vkCmdDispatchBase(VkCommandBuffer commandBuffer, uint32_t baseGroupX, uint32_t baseGroupY, uint32_t baseGroupZ, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDispatchBase(&call, commandBuffer, baseGroupX, baseGroupY, baseGroupZ, groupCountX, groupCountY, groupCountZ);
    finish_call(&call);
  }
  device_state->vkCmdDispatchBase(commandBuffer, baseGroupX, baseGroupY, baseGroupZ, groupCountX, groupCountY, groupCountZ);
}
void layer_vkCmdDispatchIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdDispatchIndirect(&call, commandBuffer, buffer, offset);
    finish_call(&call);
  }
  device_state->vkCmdDispatchIndirect(commandBuffer, buffer, offset);
}
void layer_vkCmdTraceRaysKHR(VkCommandBuffer commandBuffer, const VkStridedDeviceAddressRegionKHR* pRaygenShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pMissShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pHitShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pCallableShaderBindingTable, uint32_t width, uint32_t height, uint32_t depth) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_DRAW)) {
    put_vkCmdTraceRaysKHR(&call, commandBuffer, pRaygenShaderBindingTable, pMissShaderBindingTable, pHitShaderBindingTable, pCallableShaderBindingTable, width, height, depth);
    finish_call(&call);
  }
  device_state->vkCmdTraceRaysKHR(commandBuffer, pRaygenShaderBindingTable, pMissShaderBindingTable, pHitShaderBindingTable, pCallableShaderBindingTable, width, height, depth);
}
void layer_vkCmdPipelineBarrier(VkCommandBuffer commandBuffer, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, VkDependencyFlags dependencyFlags, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_BARRIER)) {
    put_vkCmdPipelineBarrier(&call, commandBuffer, srcStageMask, dstStageMask, dependencyFlags, memoryBarrierCount, pMemoryBarriers, bufferMemoryBarrierCount, pBufferMemoryBarriers, imageMemoryBarrierCount, pImageMemoryBarriers);
    finish_barrier(&call, srcStageMask, dstStageMask);
  }
  device_state->vkCmdPipelineBarrier(commandBuffer, srcStageMask, dstStageMask, dependencyFlags, memoryBarrierCount, pMemoryBarriers, bufferMemoryBarrierCount, pBufferMemoryBarriers, imageMemoryBarrierCount, pImageMemoryBarriers);
}
void layer_vkCmdWaitEvents(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_BARRIER)) {
    put_vkCmdWaitEvents(&call, commandBuffer, eventCount, pEvents, srcStageMask, dstStageMask, memoryBarrierCount, pMemoryBarriers, bufferMemoryBarrierCount, pBufferMemoryBarriers, imageMemoryBarrierCount, pImageMemoryBarriers);
    finish_barrier(&call, srcStageMask, dstStageMask);
  }
  device_state->vkCmdWaitEvents(commandBuffer, eventCount, pEvents, srcStageMask, dstStageMask, memoryBarrierCount, pMemoryBarriers, bufferMemoryBarrierCount, pBufferMemoryBarriers, imageMemoryBarrierCount, pImageMemoryBarriers);
}
void layer_vkCmdPipelineBarrier2(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_BARRIER)) {
    put_vkCmdPipelineBarrier2(&call, commandBuffer, pDependencyInfo);
    finish_barrier(&call, source_stages(1, pDependencyInfo), destination_stages(1, pDependencyInfo));
  }
  device_state->vkCmdPipelineBarrier2(commandBuffer, pDependencyInfo);
}
void layer_vkCmdWaitEvents2(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos) {
  Device *device_state = find_device(commandBuffer);
  Call call;
  if (begin_call(&call, device_state, commandBuffer, RECORD_BARRIER)) {
    put_vkCmdWaitEvents2(&call, commandBuffer, eventCount, pEvents, pDependencyInfos);
    finish_barrier(&call, source_stages(eventCount, pDependencyInfos), destination_stages(eventCount, pDependencyInfos));
  }
  device_state->vkCmdWaitEvents2(commandBuffer, eventCount, pEvents, pDependencyInfos);
}
uint32_t format_plane_count(VkFormat format) {
  switch (format) {
  case VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM: return 3;
  case VK_FORMAT_G8_B8R8_2PLANE_420_UNORM: return 2;
  case VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM: return 3;
  case VK_FORMAT_G8_B8R8_2PLANE_422_UNORM: return 2;
  case VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM: return 3;
  case VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16: return 3;
  case VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16: return 2;
  case VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16: return 3;
  case VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16: return 2;
  case VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16: return 3;
  case VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16: return 3;
  case VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16: return 2;
  case VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16: return 3;
  case VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16: return 2;
  case VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16: return 3;
  case VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM: return 3;
  case VK_FORMAT_G16_B16R16_2PLANE_420_UNORM: return 2;
  case VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM: return 3;
  case VK_FORMAT_G16_B16R16_2PLANE_422_UNORM: return 2;
  case VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM: return 3;
  case VK_FORMAT_G8_B8R8_2PLANE_444_UNORM: return 2;
  case VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16: return 2;
  case VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16: return 2;
  case VK_FORMAT_G16_B16R16_2PLANE_444_UNORM: return 2;
  case VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM: return 2;
  case VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM: return 2;
  default: return 1;
  }
}
VkImageAspectFlags first_aspect(VkFormat format) {
  switch (format) {
  case VK_FORMAT_D16_UNORM: return VK_IMAGE_ASPECT_DEPTH_BIT;
  case VK_FORMAT_X8_D24_UNORM_PACK32: return VK_IMAGE_ASPECT_DEPTH_BIT;
  case VK_FORMAT_D32_SFLOAT: return VK_IMAGE_ASPECT_DEPTH_BIT;
  case VK_FORMAT_S8_UINT: return VK_IMAGE_ASPECT_STENCIL_BIT;
  case VK_FORMAT_D16_UNORM_S8_UINT: return VK_IMAGE_ASPECT_DEPTH_BIT;
  case VK_FORMAT_D24_UNORM_S8_UINT: return VK_IMAGE_ASPECT_DEPTH_BIT;
  case VK_FORMAT_D32_SFLOAT_S8_UINT: return VK_IMAGE_ASPECT_DEPTH_BIT;
  default: return VK_IMAGE_ASPECT_COLOR_BIT;
  }
}
const DeviceCommand device_commands[] = {
  {"vkCreateImage", offsetof(Device, vkCreateImage), (PFN_vkVoidFunction)layer_vkCreateImage},
  {"vkCreateBuffer", offsetof(Device, vkCreateBuffer), (PFN_vkVoidFunction)layer_vkCreateBuffer},
  {"vkAllocateMemory", offsetof(Device, vkAllocateMemory), (PFN_vkVoidFunction)layer_vkAllocateMemory},
  {"vkGetMemoryFdKHR", offsetof(Device, vkGetMemoryFdKHR), (PFN_vkVoidFunction)layer_vkGetMemoryFdKHR},
  {"vkGetSemaphoreFdKHR", offsetof(Device, vkGetSemaphoreFdKHR), (PFN_vkVoidFunction)layer_vkGetSemaphoreFdKHR},
  {"vkGetFenceFdKHR", offsetof(Device, vkGetFenceFdKHR), (PFN_vkVoidFunction)layer_vkGetFenceFdKHR},
  {"vkImportSemaphoreFdKHR", offsetof(Device, vkImportSemaphoreFdKHR), (PFN_vkVoidFunction)layer_vkImportSemaphoreFdKHR},
  {"vkImportFenceFdKHR", offsetof(Device, vkImportFenceFdKHR), (PFN_vkVoidFunction)layer_vkImportFenceFdKHR},
  {"vkSetDebugUtilsObjectNameEXT", offsetof(Device, vkSetDebugUtilsObjectNameEXT), (PFN_vkVoidFunction)layer_vkSetDebugUtilsObjectNameEXT},
  {"vkDestroyDevice", offsetof(Device, vkDestroyDevice), (PFN_vkVoidFunction)layer_vkDestroyDevice},
  {"vkCreateSemaphore", offsetof(Device, vkCreateSemaphore), (PFN_vkVoidFunction)layer_vkCreateSemaphore},
  {"vkCreateFence", offsetof(Device, vkCreateFence), (PFN_vkVoidFunction)layer_vkCreateFence},
  {"vkCreateRenderPass", offsetof(Device, vkCreateRenderPass), (PFN_vkVoidFunction)layer_vkCreateRenderPass},
  {"vkCreateRenderPass2", offsetof(Device, vkCreateRenderPass2), (PFN_vkVoidFunction)layer_vkCreateRenderPass2},
  {"vkCreateRenderPass2KHR", offsetof(Device, vkCreateRenderPass2), (PFN_vkVoidFunction)layer_vkCreateRenderPass2},
  {"vkGetDeviceQueue", offsetof(Device, vkGetDeviceQueue), (PFN_vkVoidFunction)layer_vkGetDeviceQueue},
  {"vkGetDeviceQueue2", offsetof(Device, vkGetDeviceQueue2), (PFN_vkVoidFunction)layer_vkGetDeviceQueue2},
  {"vkCreateImageView", offsetof(Device, vkCreateImageView), (PFN_vkVoidFunction)layer_vkCreateImageView},
  {"vkCreateBufferView", offsetof(Device, vkCreateBufferView), (PFN_vkVoidFunction)layer_vkCreateBufferView},
  {"vkCreateFramebuffer", offsetof(Device, vkCreateFramebuffer), (PFN_vkVoidFunction)layer_vkCreateFramebuffer},
  {"vkAllocateDescriptorSets", offsetof(Device, vkAllocateDescriptorSets), (PFN_vkVoidFunction)layer_vkAllocateDescriptorSets},
  {"vkDestroyImage", offsetof(Device, vkDestroyImage), (PFN_vkVoidFunction)layer_vkDestroyImage},
  {"vkDestroyBuffer", offsetof(Device, vkDestroyBuffer), (PFN_vkVoidFunction)layer_vkDestroyBuffer},
  {"vkFreeMemory", offsetof(Device, vkFreeMemory), (PFN_vkVoidFunction)layer_vkFreeMemory},
  {"vkDestroySemaphore", offsetof(Device, vkDestroySemaphore), (PFN_vkVoidFunction)layer_vkDestroySemaphore},
  {"vkDestroyFence", offsetof(Device, vkDestroyFence), (PFN_vkVoidFunction)layer_vkDestroyFence},
  {"vkDestroyImageView", offsetof(Device, vkDestroyImageView), (PFN_vkVoidFunction)layer_vkDestroyImageView},
  {"vkDestroyBufferView", offsetof(Device, vkDestroyBufferView), (PFN_vkVoidFunction)layer_vkDestroyBufferView},
  {"vkDestroyFramebuffer", offsetof(Device, vkDestroyFramebuffer), (PFN_vkVoidFunction)layer_vkDestroyFramebuffer},
  {"vkDestroyRenderPass", offsetof(Device, vkDestroyRenderPass), (PFN_vkVoidFunction)layer_vkDestroyRenderPass},
  {"vkFreeDescriptorSets", offsetof(Device, vkFreeDescriptorSets), (PFN_vkVoidFunction)layer_vkFreeDescriptorSets},
  {"vkFreeCommandBuffers", offsetof(Device, vkFreeCommandBuffers), (PFN_vkVoidFunction)layer_vkFreeCommandBuffers},
  {"vkBindImageMemory", offsetof(Device, vkBindImageMemory), (PFN_vkVoidFunction)layer_vkBindImageMemory},
  {"vkBindImageMemory2", offsetof(Device, vkBindImageMemory2), (PFN_vkVoidFunction)layer_vkBindImageMemory2},
  {"vkBindImageMemory2KHR", offsetof(Device, vkBindImageMemory2), (PFN_vkVoidFunction)layer_vkBindImageMemory2},
  {"vkBindBufferMemory", offsetof(Device, vkBindBufferMemory), (PFN_vkVoidFunction)layer_vkBindBufferMemory},
  {"vkBindBufferMemory2", offsetof(Device, vkBindBufferMemory2), (PFN_vkVoidFunction)layer_vkBindBufferMemory2},
  {"vkBindBufferMemory2KHR", offsetof(Device, vkBindBufferMemory2), (PFN_vkVoidFunction)layer_vkBindBufferMemory2},
  {"vkUpdateDescriptorSets", offsetof(Device, vkUpdateDescriptorSets), (PFN_vkVoidFunction)layer_vkUpdateDescriptorSets},
  {"vkQueueSubmit", offsetof(Device, vkQueueSubmit), (PFN_vkVoidFunction)layer_vkQueueSubmit},
  {"vkQueueSubmit2", offsetof(Device, vkQueueSubmit2), (PFN_vkVoidFunction)layer_vkQueueSubmit2},
  {"vkQueueSubmit2KHR", offsetof(Device, vkQueueSubmit2), (PFN_vkVoidFunction)layer_vkQueueSubmit2},
  {"vkQueueBindSparse", offsetof(Device, vkQueueBindSparse), (PFN_vkVoidFunction)layer_vkQueueBindSparse},
  {"vkQueuePresentKHR", offsetof(Device, vkQueuePresentKHR), (PFN_vkVoidFunction)layer_vkQueuePresentKHR},
  {"vkSignalSemaphore", offsetof(Device, vkSignalSemaphore), (PFN_vkVoidFunction)layer_vkSignalSemaphore},
  {"vkSignalSemaphoreKHR", offsetof(Device, vkSignalSemaphore), (PFN_vkVoidFunction)layer_vkSignalSemaphore},
  {"vkResetFences", offsetof(Device, vkResetFences), (PFN_vkVoidFunction)layer_vkResetFences},
  {"vkWaitForFences", offsetof(Device, vkWaitForFences), (PFN_vkVoidFunction)layer_vkWaitForFences},
  {"vkGetFenceStatus", offsetof(Device, vkGetFenceStatus), (PFN_vkVoidFunction)layer_vkGetFenceStatus},
  {"vkWaitSemaphores", offsetof(Device, vkWaitSemaphores), (PFN_vkVoidFunction)layer_vkWaitSemaphores},
  {"vkWaitSemaphoresKHR", offsetof(Device, vkWaitSemaphores), (PFN_vkVoidFunction)layer_vkWaitSemaphores},
  {"vkGetSemaphoreCounterValue", offsetof(Device, vkGetSemaphoreCounterValue), (PFN_vkVoidFunction)layer_vkGetSemaphoreCounterValue},
  {"vkGetSemaphoreCounterValueKHR", offsetof(Device, vkGetSemaphoreCounterValue), (PFN_vkVoidFunction)layer_vkGetSemaphoreCounterValue},
  {"vkQueueWaitIdle", offsetof(Device, vkQueueWaitIdle), (PFN_vkVoidFunction)layer_vkQueueWaitIdle},
  {"vkDeviceWaitIdle", offsetof(Device, vkDeviceWaitIdle), (PFN_vkVoidFunction)layer_vkDeviceWaitIdle},
  {"vkAcquireNextImageKHR", offsetof(Device, vkAcquireNextImageKHR), (PFN_vkVoidFunction)layer_vkAcquireNextImageKHR},
  {"vkAcquireNextImage2KHR", offsetof(Device, vkAcquireNextImage2KHR), (PFN_vkVoidFunction)layer_vkAcquireNextImage2KHR},
  {"vkGetEventStatus", offsetof(Device, vkGetEventStatus), (PFN_vkVoidFunction)layer_vkGetEventStatus},
  {"vkCmdCopyBuffer", offsetof(Device, vkCmdCopyBuffer), (PFN_vkVoidFunction)layer_vkCmdCopyBuffer},
  {"vkCmdCopyBuffer2", offsetof(Device, vkCmdCopyBuffer2), (PFN_vkVoidFunction)layer_vkCmdCopyBuffer2},
  {"vkCmdCopyBuffer2KHR", offsetof(Device, vkCmdCopyBuffer2), (PFN_vkVoidFunction)layer_vkCmdCopyBuffer2},
  {"vkCmdCopyImage", offsetof(Device, vkCmdCopyImage), (PFN_vkVoidFunction)layer_vkCmdCopyImage},
  {"vkCmdCopyImage2", offsetof(Device, vkCmdCopyImage2), (PFN_vkVoidFunction)layer_vkCmdCopyImage2},
  {"vkCmdCopyImage2KHR", offsetof(Device, vkCmdCopyImage2), (PFN_vkVoidFunction)layer_vkCmdCopyImage2},
  {"vkCmdCopyBufferToImage", offsetof(Device, vkCmdCopyBufferToImage), (PFN_vkVoidFunction)layer_vkCmdCopyBufferToImage},
  {"vkCmdCopyBufferToImage2", offsetof(Device, vkCmdCopyBufferToImage2), (PFN_vkVoidFunction)layer_vkCmdCopyBufferToImage2},
  {"vkCmdCopyBufferToImage2KHR", offsetof(Device, vkCmdCopyBufferToImage2), (PFN_vkVoidFunction)layer_vkCmdCopyBufferToImage2},
  {"vkCmdCopyImageToBuffer", offsetof(Device, vkCmdCopyImageToBuffer), (PFN_vkVoidFunction)layer_vkCmdCopyImageToBuffer},
  {"vkCmdCopyImageToBuffer2", offsetof(Device, vkCmdCopyImageToBuffer2), (PFN_vkVoidFunction)layer_vkCmdCopyImageToBuffer2},
  {"vkCmdCopyImageToBuffer2KHR", offsetof(Device, vkCmdCopyImageToBuffer2), (PFN_vkVoidFunction)layer_vkCmdCopyImageToBuffer2},
  {"vkCmdBlitImage", offsetof(Device, vkCmdBlitImage), (PFN_vkVoidFunction)layer_vkCmdBlitImage},
  {"vkCmdBlitImage2", offsetof(Device, vkCmdBlitImage2), (PFN_vkVoidFunction)layer_vkCmdBlitImage2},
  {"vkCmdBlitImage2KHR", offsetof(Device, vkCmdBlitImage2), (PFN_vkVoidFunction)layer_vkCmdBlitImage2},
  {"vkCmdResolveImage", offsetof(Device, vkCmdResolveImage), (PFN_vkVoidFunction)layer_vkCmdResolveImage},
  {"vkCmdResolveImage2", offsetof(Device, vkCmdResolveImage2), (PFN_vkVoidFunction)layer_vkCmdResolveImage2},
  {"vkCmdResolveImage2KHR", offsetof(Device, vkCmdResolveImage2), (PFN_vkVoidFunction)layer_vkCmdResolveImage2},
  {"vkCmdFillBuffer", offsetof(Device, vkCmdFillBuffer), (PFN_vkVoidFunction)layer_vkCmdFillBuffer},
  {"vkCmdUpdateBuffer", offsetof(Device, vkCmdUpdateBuffer), (PFN_vkVoidFunction)layer_vkCmdUpdateBuffer},
  {"vkCmdClearColorImage", offsetof(Device, vkCmdClearColorImage), (PFN_vkVoidFunction)layer_vkCmdClearColorImage},
  {"vkCmdClearDepthStencilImage", offsetof(Device, vkCmdClearDepthStencilImage), (PFN_vkVoidFunction)layer_vkCmdClearDepthStencilImage},
  {"vkCmdCopyQueryPoolResults", offsetof(Device, vkCmdCopyQueryPoolResults), (PFN_vkVoidFunction)layer_vkCmdCopyQueryPoolResults},
  {"vkCmdExecuteCommands", offsetof(Device, vkCmdExecuteCommands), (PFN_vkVoidFunction)layer_vkCmdExecuteCommands},
  {"vkCmdBeginRenderPass", offsetof(Device, vkCmdBeginRenderPass), (PFN_vkVoidFunction)layer_vkCmdBeginRenderPass},
  {"vkCmdBeginRenderPass2", offsetof(Device, vkCmdBeginRenderPass2), (PFN_vkVoidFunction)layer_vkCmdBeginRenderPass2},
  {"vkCmdBeginRenderPass2KHR", offsetof(Device, vkCmdBeginRenderPass2), (PFN_vkVoidFunction)layer_vkCmdBeginRenderPass2},
  {"vkCmdBeginRendering", offsetof(Device, vkCmdBeginRendering), (PFN_vkVoidFunction)layer_vkCmdBeginRendering},
  {"vkCmdBeginRenderingKHR", offsetof(Device, vkCmdBeginRendering), (PFN_vkVoidFunction)layer_vkCmdBeginRendering},
  {"vkCmdEndRenderPass", offsetof(Device, vkCmdEndRenderPass), (PFN_vkVoidFunction)layer_vkCmdEndRenderPass},
  {"vkCmdEndRenderPass2", offsetof(Device, vkCmdEndRenderPass2), (PFN_vkVoidFunction)layer_vkCmdEndRenderPass2},
  {"vkCmdEndRenderPass2KHR", offsetof(Device, vkCmdEndRenderPass2), (PFN_vkVoidFunction)layer_vkCmdEndRenderPass2},
  {"vkCmdBindDescriptorSets", offsetof(Device, vkCmdBindDescriptorSets), (PFN_vkVoidFunction)layer_vkCmdBindDescriptorSets},
  {"vkCmdBindDescriptorSets2", offsetof(Device, vkCmdBindDescriptorSets2), (PFN_vkVoidFunction)layer_vkCmdBindDescriptorSets2},
  {"vkCmdBindDescriptorSets2KHR", offsetof(Device, vkCmdBindDescriptorSets2), (PFN_vkVoidFunction)layer_vkCmdBindDescriptorSets2},
  {"vkCmdPushDescriptorSet", offsetof(Device, vkCmdPushDescriptorSet), (PFN_vkVoidFunction)layer_vkCmdPushDescriptorSet},
  {"vkCmdPushDescriptorSetKHR", offsetof(Device, vkCmdPushDescriptorSet), (PFN_vkVoidFunction)layer_vkCmdPushDescriptorSet},
  {"vkCmdPushDescriptorSet2", offsetof(Device, vkCmdPushDescriptorSet2), (PFN_vkVoidFunction)layer_vkCmdPushDescriptorSet2},
  {"vkCmdPushDescriptorSet2KHR", offsetof(Device, vkCmdPushDescriptorSet2), (PFN_vkVoidFunction)layer_vkCmdPushDescriptorSet2},
  {"vkCmdBindVertexBuffers", offsetof(Device, vkCmdBindVertexBuffers), (PFN_vkVoidFunction)layer_vkCmdBindVertexBuffers},
  {"vkCmdBindVertexBuffers2", offsetof(Device, vkCmdBindVertexBuffers2), (PFN_vkVoidFunction)layer_vkCmdBindVertexBuffers2},
  {"vkCmdBindVertexBuffers2EXT", offsetof(Device, vkCmdBindVertexBuffers2), (PFN_vkVoidFunction)layer_vkCmdBindVertexBuffers2},
  {"vkCmdBindIndexBuffer", offsetof(Device, vkCmdBindIndexBuffer), (PFN_vkVoidFunction)layer_vkCmdBindIndexBuffer},
  {"vkCmdBindIndexBuffer2", offsetof(Device, vkCmdBindIndexBuffer2), (PFN_vkVoidFunction)layer_vkCmdBindIndexBuffer2},
  {"vkCmdBindIndexBuffer2KHR", offsetof(Device, vkCmdBindIndexBuffer2), (PFN_vkVoidFunction)layer_vkCmdBindIndexBuffer2},
  {"vkCmdDraw", offsetof(Device, vkCmdDraw), (PFN_vkVoidFunction)layer_vkCmdDraw},
  {"vkCmdDrawIndexed", offsetof(Device, vkCmdDrawIndexed), (PFN_vkVoidFunction)layer_vkCmdDrawIndexed},
  {"vkCmdDrawIndirect", offsetof(Device, vkCmdDrawIndirect), (PFN_vkVoidFunction)layer_vkCmdDrawIndirect},
  {"vkCmdDrawIndexedIndirect", offsetof(Device, vkCmdDrawIndexedIndirect), (PFN_vkVoidFunction)layer_vkCmdDrawIndexedIndirect},
  {"vkCmdDrawIndirectCount", offsetof(Device, vkCmdDrawIndirectCount), (PFN_vkVoidFunction)layer_vkCmdDrawIndirectCount},
  {"vkCmdDrawIndirectCountAMD", offsetof(Device, vkCmdDrawIndirectCount), (PFN_vkVoidFunction)layer_vkCmdDrawIndirectCount},
  {"vkCmdDrawIndirectCountKHR", offsetof(Device, vkCmdDrawIndirectCount), (PFN_vkVoidFunction)layer_vkCmdDrawIndirectCount},
  {"vkCmdDrawIndexedIndirectCount", offsetof(Device, vkCmdDrawIndexedIndirectCount), (PFN_vkVoidFunction)layer_vkCmdDrawIndexedIndirectCount},
  {"vkCmdDrawIndexedIndirectCountAMD", offsetof(Device, vkCmdDrawIndexedIndirectCount), (PFN_vkVoidFunction)layer_vkCmdDrawIndexedIndirectCount},
  {"vkCmdDrawIndexedIndirectCountKHR", offsetof(Device, vkCmdDrawIndexedIndirectCount), (PFN_vkVoidFunction)layer_vkCmdDrawIndexedIndirectCount},
  {"vkCmdDrawMultiEXT", offsetof(Device, vkCmdDrawMultiEXT), (PFN_vkVoidFunction)layer_vkCmdDrawMultiEXT},
  {"vkCmdDrawMultiIndexedEXT", offsetof(Device, vkCmdDrawMultiIndexedEXT), (PFN_vkVoidFunction)layer_vkCmdDrawMultiIndexedEXT},
  {"vkCmdDrawMeshTasksEXT", offsetof(Device, vkCmdDrawMeshTasksEXT), (PFN_vkVoidFunction)layer_vkCmdDrawMeshTasksEXT},
  {"vkCmdDrawMeshTasksIndirectEXT", offsetof(Device, vkCmdDrawMeshTasksIndirectEXT), (PFN_vkVoidFunction)layer_vkCmdDrawMeshTasksIndirectEXT},
  {"vkCmdDispatch", offsetof(Device, vkCmdDispatch), (PFN_vkVoidFunction)layer_vkCmdDispatch},
  {"vkCmdDispatchBase", offsetof(Device, vkCmdDispatchBase), (PFN_vkVoidFunction)layer_vkCmdDispatchBase},
  {"vkCmdDispatchBaseKHR", offsetof(Device, vkCmdDispatchBase), (PFN_vkVoidFunction)layer_vkCmdDispatchBase},
  {"vkCmdDispatchIndirect", offsetof(Device, vkCmdDispatchIndirect), (PFN_vkVoidFunction)layer_vkCmdDispatchIndirect},
  {"vkCmdTraceRaysKHR", offsetof(Device, vkCmdTraceRaysKHR), (PFN_vkVoidFunction)layer_vkCmdTraceRaysKHR},
  {"vkCmdPipelineBarrier", offsetof(Device, vkCmdPipelineBarrier), (PFN_vkVoidFunction)layer_vkCmdPipelineBarrier},
  {"vkCmdWaitEvents", offsetof(Device, vkCmdWaitEvents), (PFN_vkVoidFunction)layer_vkCmdWaitEvents},
  {"vkCmdPipelineBarrier2", offsetof(Device, vkCmdPipelineBarrier2), (PFN_vkVoidFunction)layer_vkCmdPipelineBarrier2},
  {"vkCmdPipelineBarrier2KHR", offsetof(Device, vkCmdPipelineBarrier2), (PFN_vkVoidFunction)layer_vkCmdPipelineBarrier2},
  {"vkCmdWaitEvents2", offsetof(Device, vkCmdWaitEvents2), (PFN_vkVoidFunction)layer_vkCmdWaitEvents2},
  {"vkCmdWaitEvents2KHR", offsetof(Device, vkCmdWaitEvents2), (PFN_vkVoidFunction)layer_vkCmdWaitEvents2},
  {"vkBeginCommandBuffer", offsetof(Device, vkBeginCommandBuffer), (PFN_vkVoidFunction)layer_vkBeginCommandBuffer},
  {"vkCreateDescriptorUpdateTemplate", offsetof(Device, vkCreateDescriptorUpdateTemplate), (PFN_vkVoidFunction)layer_vkCreateDescriptorUpdateTemplate},
  {"vkCreateDescriptorUpdateTemplateKHR", offsetof(Device, vkCreateDescriptorUpdateTemplate), (PFN_vkVoidFunction)layer_vkCreateDescriptorUpdateTemplate},
  {"vkDestroyDescriptorUpdateTemplate", offsetof(Device, vkDestroyDescriptorUpdateTemplate), (PFN_vkVoidFunction)layer_vkDestroyDescriptorUpdateTemplate},
  {"vkDestroyDescriptorUpdateTemplateKHR", offsetof(Device, vkDestroyDescriptorUpdateTemplate), (PFN_vkVoidFunction)layer_vkDestroyDescriptorUpdateTemplate},
  {"vkUpdateDescriptorSetWithTemplate", offsetof(Device, vkUpdateDescriptorSetWithTemplate), (PFN_vkVoidFunction)layer_vkUpdateDescriptorSetWithTemplate},
  {"vkUpdateDescriptorSetWithTemplateKHR", offsetof(Device, vkUpdateDescriptorSetWithTemplate), (PFN_vkVoidFunction)layer_vkUpdateDescriptorSetWithTemplate},
  {"vkCmdPushDescriptorSetWithTemplate", offsetof(Device, vkCmdPushDescriptorSetWithTemplate), (PFN_vkVoidFunction)layer_vkCmdPushDescriptorSetWithTemplate},
  {"vkCmdPushDescriptorSetWithTemplateKHR", offsetof(Device, vkCmdPushDescriptorSetWithTemplate), (PFN_vkVoidFunction)layer_vkCmdPushDescriptorSetWithTemplate},
  {"vkGetImageMemoryRequirements", offsetof(Device, vkGetImageMemoryRequirements), NULL},
  {"vkGetImageMemoryRequirements2", offsetof(Device, vkGetImageMemoryRequirements2), NULL},
  {"vkGetImageMemoryRequirements2KHR", offsetof(Device, vkGetImageMemoryRequirements2), NULL},
  {"vkGetBufferMemoryRequirements", offsetof(Device, vkGetBufferMemoryRequirements), NULL},
  {"vkGetBufferMemoryRequirements2", offsetof(Device, vkGetBufferMemoryRequirements2), NULL},
  {"vkGetBufferMemoryRequirements2KHR", offsetof(Device, vkGetBufferMemoryRequirements2), NULL},
  {"vkGetImageSubresourceLayout", offsetof(Device, vkGetImageSubresourceLayout), NULL},
  {"vkGetMemoryFdPropertiesKHR", offsetof(Device, vkGetMemoryFdPropertiesKHR), NULL},
  {"vkGetImageDrmFormatModifierPropertiesEXT", offsetof(Device, vkGetImageDrmFormatModifierPropertiesEXT), NULL},
  {"vkGetMemoryHostPointerPropertiesEXT", offsetof(Device, vkGetMemoryHostPointerPropertiesEXT), NULL},
  {NULL, 0, NULL},
};
