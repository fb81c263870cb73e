// Generated from vk.xml 1.4.360 by `npm run generate:native`. Do not edit.
#pragma once
#include "generated/vulkan.h"
typedef struct Call Call;
#define DEVICE_COMMANDS \
  PFN_vkCreateImage vkCreateImage; \
  PFN_vkCreateBuffer vkCreateBuffer; \
  PFN_vkAllocateMemory vkAllocateMemory; \
  PFN_vkGetMemoryFdKHR vkGetMemoryFdKHR; \
  PFN_vkGetSemaphoreFdKHR vkGetSemaphoreFdKHR; \
  PFN_vkGetFenceFdKHR vkGetFenceFdKHR; \
  PFN_vkImportSemaphoreFdKHR vkImportSemaphoreFdKHR; \
  PFN_vkImportFenceFdKHR vkImportFenceFdKHR; \
  PFN_vkSetDebugUtilsObjectNameEXT vkSetDebugUtilsObjectNameEXT; \
  PFN_vkDestroyDevice vkDestroyDevice; \
  PFN_vkCreateSemaphore vkCreateSemaphore; \
  PFN_vkCreateFence vkCreateFence; \
  PFN_vkCreateRenderPass vkCreateRenderPass; \
  PFN_vkCreateRenderPass2 vkCreateRenderPass2; \
  PFN_vkGetDeviceQueue vkGetDeviceQueue; \
  PFN_vkGetDeviceQueue2 vkGetDeviceQueue2; \
  PFN_vkCreateImageView vkCreateImageView; \
  PFN_vkCreateBufferView vkCreateBufferView; \
  PFN_vkCreateFramebuffer vkCreateFramebuffer; \
  PFN_vkAllocateDescriptorSets vkAllocateDescriptorSets; \
  PFN_vkDestroyImage vkDestroyImage; \
  PFN_vkDestroyBuffer vkDestroyBuffer; \
  PFN_vkFreeMemory vkFreeMemory; \
  PFN_vkDestroySemaphore vkDestroySemaphore; \
  PFN_vkDestroyFence vkDestroyFence; \
  PFN_vkDestroyImageView vkDestroyImageView; \
  PFN_vkDestroyBufferView vkDestroyBufferView; \
  PFN_vkDestroyFramebuffer vkDestroyFramebuffer; \
  PFN_vkDestroyRenderPass vkDestroyRenderPass; \
  PFN_vkFreeDescriptorSets vkFreeDescriptorSets; \
  PFN_vkFreeCommandBuffers vkFreeCommandBuffers; \
  PFN_vkBindImageMemory vkBindImageMemory; \
  PFN_vkBindImageMemory2 vkBindImageMemory2; \
  PFN_vkBindBufferMemory vkBindBufferMemory; \
  PFN_vkBindBufferMemory2 vkBindBufferMemory2; \
  PFN_vkUpdateDescriptorSets vkUpdateDescriptorSets; \
  PFN_vkQueueSubmit vkQueueSubmit; \
  PFN_vkQueueSubmit2 vkQueueSubmit2; \
  PFN_vkQueueBindSparse vkQueueBindSparse; \
  PFN_vkQueuePresentKHR vkQueuePresentKHR; \
  PFN_vkSignalSemaphore vkSignalSemaphore; \
  PFN_vkResetFences vkResetFences; \
  PFN_vkWaitForFences vkWaitForFences; \
  PFN_vkGetFenceStatus vkGetFenceStatus; \
  PFN_vkWaitSemaphores vkWaitSemaphores; \
  PFN_vkGetSemaphoreCounterValue vkGetSemaphoreCounterValue; \
  PFN_vkQueueWaitIdle vkQueueWaitIdle; \
  PFN_vkDeviceWaitIdle vkDeviceWaitIdle; \
  PFN_vkAcquireNextImageKHR vkAcquireNextImageKHR; \
  PFN_vkAcquireNextImage2KHR vkAcquireNextImage2KHR; \
  PFN_vkGetEventStatus vkGetEventStatus; \
  PFN_vkCmdCopyBuffer vkCmdCopyBuffer; \
  PFN_vkCmdCopyBuffer2 vkCmdCopyBuffer2; \
  PFN_vkCmdCopyImage vkCmdCopyImage; \
  PFN_vkCmdCopyImage2 vkCmdCopyImage2; \
  PFN_vkCmdCopyBufferToImage vkCmdCopyBufferToImage; \
  PFN_vkCmdCopyBufferToImage2 vkCmdCopyBufferToImage2; \
  PFN_vkCmdCopyImageToBuffer vkCmdCopyImageToBuffer; \
  PFN_vkCmdCopyImageToBuffer2 vkCmdCopyImageToBuffer2; \
  PFN_vkCmdBlitImage vkCmdBlitImage; \
  PFN_vkCmdBlitImage2 vkCmdBlitImage2; \
  PFN_vkCmdResolveImage vkCmdResolveImage; \
  PFN_vkCmdResolveImage2 vkCmdResolveImage2; \
  PFN_vkCmdFillBuffer vkCmdFillBuffer; \
  PFN_vkCmdUpdateBuffer vkCmdUpdateBuffer; \
  PFN_vkCmdClearColorImage vkCmdClearColorImage; \
  PFN_vkCmdClearDepthStencilImage vkCmdClearDepthStencilImage; \
  PFN_vkCmdCopyQueryPoolResults vkCmdCopyQueryPoolResults; \
  PFN_vkCmdExecuteCommands vkCmdExecuteCommands; \
  PFN_vkCmdBeginRenderPass vkCmdBeginRenderPass; \
  PFN_vkCmdBeginRenderPass2 vkCmdBeginRenderPass2; \
  PFN_vkCmdBeginRendering vkCmdBeginRendering; \
  PFN_vkCmdEndRenderPass vkCmdEndRenderPass; \
  PFN_vkCmdEndRenderPass2 vkCmdEndRenderPass2; \
  PFN_vkCmdBindDescriptorSets vkCmdBindDescriptorSets; \
  PFN_vkCmdBindDescriptorSets2 vkCmdBindDescriptorSets2; \
  PFN_vkCmdPushDescriptorSet vkCmdPushDescriptorSet; \
  PFN_vkCmdPushDescriptorSet2 vkCmdPushDescriptorSet2; \
  PFN_vkCmdBindVertexBuffers vkCmdBindVertexBuffers; \
  PFN_vkCmdBindVertexBuffers2 vkCmdBindVertexBuffers2; \
  PFN_vkCmdBindIndexBuffer vkCmdBindIndexBuffer; \
  PFN_vkCmdBindIndexBuffer2 vkCmdBindIndexBuffer2; \
  PFN_vkCmdDraw vkCmdDraw; \
  PFN_vkCmdDrawIndexed vkCmdDrawIndexed; \
  PFN_vkCmdDrawIndirect vkCmdDrawIndirect; \
  PFN_vkCmdDrawIndexedIndirect vkCmdDrawIndexedIndirect; \
  PFN_vkCmdDrawIndirectCount vkCmdDrawIndirectCount; \
  PFN_vkCmdDrawIndexedIndirectCount vkCmdDrawIndexedIndirectCount; \
  PFN_vkCmdDrawMultiEXT vkCmdDrawMultiEXT; \
  PFN_vkCmdDrawMultiIndexedEXT vkCmdDrawMultiIndexedEXT; \
  PFN_vkCmdDrawMeshTasksEXT vkCmdDrawMeshTasksEXT; \
  PFN_vkCmdDrawMeshTasksIndirectEXT vkCmdDrawMeshTasksIndirectEXT; \
  PFN_vkCmdDispatch vkCmdDispatch; \
  PFN_vkCmdDispatchBase vkCmdDispatchBase; \
  PFN_vkCmdDispatchIndirect vkCmdDispatchIndirect; \
  PFN_vkCmdTraceRaysKHR vkCmdTraceRaysKHR; \
  PFN_vkCmdPipelineBarrier vkCmdPipelineBarrier; \
  PFN_vkCmdWaitEvents vkCmdWaitEvents; \
  PFN_vkCmdPipelineBarrier2 vkCmdPipelineBarrier2; \
  PFN_vkCmdWaitEvents2 vkCmdWaitEvents2; \
  PFN_vkBeginCommandBuffer vkBeginCommandBuffer; \
  PFN_vkCreateDescriptorUpdateTemplate vkCreateDescriptorUpdateTemplate; \
  PFN_vkDestroyDescriptorUpdateTemplate vkDestroyDescriptorUpdateTemplate; \
  PFN_vkUpdateDescriptorSetWithTemplate vkUpdateDescriptorSetWithTemplate; \
  PFN_vkCmdPushDescriptorSetWithTemplate vkCmdPushDescriptorSetWithTemplate; \
  PFN_vkGetImageMemoryRequirements vkGetImageMemoryRequirements; \
  PFN_vkGetImageMemoryRequirements2 vkGetImageMemoryRequirements2; \
  PFN_vkGetBufferMemoryRequirements vkGetBufferMemoryRequirements; \
  PFN_vkGetBufferMemoryRequirements2 vkGetBufferMemoryRequirements2; \
  PFN_vkGetImageSubresourceLayout vkGetImageSubresourceLayout; \
  PFN_vkGetMemoryFdPropertiesKHR vkGetMemoryFdPropertiesKHR; \
  PFN_vkGetImageDrmFormatModifierPropertiesEXT vkGetImageDrmFormatModifierPropertiesEXT; \
  PFN_vkGetMemoryHostPointerPropertiesEXT vkGetMemoryHostPointerPropertiesEXT;
void put_vkCreateImage(Call *call, VkDevice device, const VkImageCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImage* pImage);
void put_VkImageCreateInfo(Call *call, uint32_t field, const VkImageCreateInfo *value);
void put_VkExtent3D(Call *call, uint32_t field, const VkExtent3D *value);
void put_VkExternalMemoryImageCreateInfo(Call *call, uint32_t field, const VkExternalMemoryImageCreateInfo *value);
void put_VkImageDrmFormatModifierListCreateInfoEXT(Call *call, uint32_t field, const VkImageDrmFormatModifierListCreateInfoEXT *value);
void put_VkImageDrmFormatModifierExplicitCreateInfoEXT(Call *call, uint32_t field, const VkImageDrmFormatModifierExplicitCreateInfoEXT *value);
void put_VkSubresourceLayout(Call *call, uint32_t field, const VkSubresourceLayout *value);
void put_VkImageFormatListCreateInfo(Call *call, uint32_t field, const VkImageFormatListCreateInfo *value);
void put_vkCreateBuffer(Call *call, VkDevice device, const VkBufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBuffer* pBuffer);
void put_VkBufferCreateInfo(Call *call, uint32_t field, const VkBufferCreateInfo *value);
void put_VkExternalMemoryBufferCreateInfo(Call *call, uint32_t field, const VkExternalMemoryBufferCreateInfo *value);
void put_VkBufferUsageFlags2CreateInfo(Call *call, uint32_t field, const VkBufferUsageFlags2CreateInfo *value);
void put_vkAllocateMemory(Call *call, VkDevice device, const VkMemoryAllocateInfo* pAllocateInfo, const VkAllocationCallbacks* pAllocator, VkDeviceMemory* pMemory);
void put_VkMemoryAllocateInfo(Call *call, uint32_t field, const VkMemoryAllocateInfo *value);
void put_VkExportMemoryAllocateInfo(Call *call, uint32_t field, const VkExportMemoryAllocateInfo *value);
void put_VkImportMemoryFdInfoKHR(Call *call, uint32_t field, const VkImportMemoryFdInfoKHR *value);
void put_VkImportMemoryHostPointerInfoEXT(Call *call, uint32_t field, const VkImportMemoryHostPointerInfoEXT *value);
void put_VkMemoryDedicatedAllocateInfo(Call *call, uint32_t field, const VkMemoryDedicatedAllocateInfo *value);
void put_vkGetMemoryFdKHR(Call *call, VkDevice device, const VkMemoryGetFdInfoKHR* pGetFdInfo, int* pFd);
void put_VkMemoryGetFdInfoKHR(Call *call, uint32_t field, const VkMemoryGetFdInfoKHR *value);
void put_vkGetSemaphoreFdKHR(Call *call, VkDevice device, const VkSemaphoreGetFdInfoKHR* pGetFdInfo, int* pFd);
void put_VkSemaphoreGetFdInfoKHR(Call *call, uint32_t field, const VkSemaphoreGetFdInfoKHR *value);
void put_vkGetFenceFdKHR(Call *call, VkDevice device, const VkFenceGetFdInfoKHR* pGetFdInfo, int* pFd);
void put_VkFenceGetFdInfoKHR(Call *call, uint32_t field, const VkFenceGetFdInfoKHR *value);
void put_vkImportSemaphoreFdKHR(Call *call, VkDevice device, const VkImportSemaphoreFdInfoKHR* pImportSemaphoreFdInfo);
void put_VkImportSemaphoreFdInfoKHR(Call *call, uint32_t field, const VkImportSemaphoreFdInfoKHR *value);
void put_vkImportFenceFdKHR(Call *call, VkDevice device, const VkImportFenceFdInfoKHR* pImportFenceFdInfo);
void put_VkImportFenceFdInfoKHR(Call *call, uint32_t field, const VkImportFenceFdInfoKHR *value);
void put_vkSetDebugUtilsObjectNameEXT(Call *call, VkDevice device, const VkDebugUtilsObjectNameInfoEXT* pNameInfo);
void put_VkDebugUtilsObjectNameInfoEXT(Call *call, uint32_t field, const VkDebugUtilsObjectNameInfoEXT *value);
void put_vkDestroyDevice(Call *call, VkDevice device, const VkAllocationCallbacks* pAllocator);
void put_vkCreateSemaphore(Call *call, VkDevice device, const VkSemaphoreCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSemaphore* pSemaphore);
void put_VkSemaphoreCreateInfo(Call *call, uint32_t field, const VkSemaphoreCreateInfo *value);
void put_VkExportSemaphoreCreateInfo(Call *call, uint32_t field, const VkExportSemaphoreCreateInfo *value);
void put_VkSemaphoreTypeCreateInfo(Call *call, uint32_t field, const VkSemaphoreTypeCreateInfo *value);
void put_vkCreateFence(Call *call, VkDevice device, const VkFenceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence);
void put_VkFenceCreateInfo(Call *call, uint32_t field, const VkFenceCreateInfo *value);
void put_VkExportFenceCreateInfo(Call *call, uint32_t field, const VkExportFenceCreateInfo *value);
void put_vkCreateRenderPass(Call *call, VkDevice device, const VkRenderPassCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass);
void put_VkRenderPassCreateInfo(Call *call, uint32_t field, const VkRenderPassCreateInfo *value);
void put_VkAttachmentDescription(Call *call, uint32_t field, const VkAttachmentDescription *value);
void put_VkSubpassDescription(Call *call, uint32_t field, const VkSubpassDescription *value);
void put_VkAttachmentReference(Call *call, uint32_t field, const VkAttachmentReference *value);
void put_VkSubpassDependency(Call *call, uint32_t field, const VkSubpassDependency *value);
void put_vkCreateRenderPass2(Call *call, VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass);
void put_VkRenderPassCreateInfo2(Call *call, uint32_t field, const VkRenderPassCreateInfo2 *value);
void put_VkAttachmentDescription2(Call *call, uint32_t field, const VkAttachmentDescription2 *value);
void put_VkAttachmentDescriptionStencilLayout(Call *call, uint32_t field, const VkAttachmentDescriptionStencilLayout *value);
void put_VkSubpassDescription2(Call *call, uint32_t field, const VkSubpassDescription2 *value);
void put_VkAttachmentReference2(Call *call, uint32_t field, const VkAttachmentReference2 *value);
void put_VkSubpassDependency2(Call *call, uint32_t field, const VkSubpassDependency2 *value);
void put_VkMemoryBarrier2(Call *call, uint32_t field, const VkMemoryBarrier2 *value);
void put_vkGetDeviceQueue(Call *call, VkDevice device, uint32_t queueFamilyIndex, uint32_t queueIndex, VkQueue* pQueue);
void put_vkGetDeviceQueue2(Call *call, VkDevice device, const VkDeviceQueueInfo2* pQueueInfo, VkQueue* pQueue);
void put_VkDeviceQueueInfo2(Call *call, uint32_t field, const VkDeviceQueueInfo2 *value);
void put_vkCreateImageView(Call *call, VkDevice device, const VkImageViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImageView* pView);
void put_VkImageViewCreateInfo(Call *call, uint32_t field, const VkImageViewCreateInfo *value);
void put_VkComponentMapping(Call *call, uint32_t field, const VkComponentMapping *value);
void put_VkImageSubresourceRange(Call *call, uint32_t field, const VkImageSubresourceRange *value);
void put_vkCreateBufferView(Call *call, VkDevice device, const VkBufferViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBufferView* pView);
void put_VkBufferViewCreateInfo(Call *call, uint32_t field, const VkBufferViewCreateInfo *value);
void put_vkCreateFramebuffer(Call *call, VkDevice device, const VkFramebufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFramebuffer* pFramebuffer);
void put_VkFramebufferCreateInfo(Call *call, uint32_t field, const VkFramebufferCreateInfo *value);
void put_vkAllocateDescriptorSets(Call *call, VkDevice device, const VkDescriptorSetAllocateInfo* pAllocateInfo, VkDescriptorSet* pDescriptorSets);
void put_VkDescriptorSetAllocateInfo(Call *call, uint32_t field, const VkDescriptorSetAllocateInfo *value);
void put_vkDestroyImage(Call *call, VkDevice device, VkImage image, const VkAllocationCallbacks* pAllocator);
void put_vkDestroyBuffer(Call *call, VkDevice device, VkBuffer buffer, const VkAllocationCallbacks* pAllocator);
void put_vkFreeMemory(Call *call, VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks* pAllocator);
void put_vkDestroySemaphore(Call *call, VkDevice device, VkSemaphore semaphore, const VkAllocationCallbacks* pAllocator);
void put_vkDestroyFence(Call *call, VkDevice device, VkFence fence, const VkAllocationCallbacks* pAllocator);
void put_vkDestroyImageView(Call *call, VkDevice device, VkImageView imageView, const VkAllocationCallbacks* pAllocator);
void put_vkDestroyBufferView(Call *call, VkDevice device, VkBufferView bufferView, const VkAllocationCallbacks* pAllocator);
void put_vkDestroyFramebuffer(Call *call, VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks* pAllocator);
void put_vkDestroyRenderPass(Call *call, VkDevice device, VkRenderPass renderPass, const VkAllocationCallbacks* pAllocator);
void put_vkFreeDescriptorSets(Call *call, VkDevice device, VkDescriptorPool descriptorPool, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets);
void put_vkFreeCommandBuffers(Call *call, VkDevice device, VkCommandPool commandPool, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers);
void put_vkBindImageMemory(Call *call, VkDevice device, VkImage image, VkDeviceMemory memory, VkDeviceSize memoryOffset);
void put_vkBindImageMemory2(Call *call, VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos);
void put_VkBindImageMemoryInfo(Call *call, uint32_t field, const VkBindImageMemoryInfo *value);
void put_VkBindImagePlaneMemoryInfo(Call *call, uint32_t field, const VkBindImagePlaneMemoryInfo *value);
void put_vkBindBufferMemory(Call *call, VkDevice device, VkBuffer buffer, VkDeviceMemory memory, VkDeviceSize memoryOffset);
void put_vkBindBufferMemory2(Call *call, VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos);
void put_VkBindBufferMemoryInfo(Call *call, uint32_t field, const VkBindBufferMemoryInfo *value);
void put_vkUpdateDescriptorSets(Call *call, VkDevice device, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites, uint32_t descriptorCopyCount, const VkCopyDescriptorSet* pDescriptorCopies);
void put_VkWriteDescriptorSet(Call *call, uint32_t field, const VkWriteDescriptorSet *value);
void put_VkDescriptorImageInfo(Call *call, uint32_t field, const VkDescriptorImageInfo *value);
void put_VkDescriptorBufferInfo(Call *call, uint32_t field, const VkDescriptorBufferInfo *value);
void put_VkCopyDescriptorSet(Call *call, uint32_t field, const VkCopyDescriptorSet *value);
void put_vkQueueSubmit(Call *call, VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits, VkFence fence);
void put_VkSubmitInfo(Call *call, uint32_t field, const VkSubmitInfo *value);
void put_VkTimelineSemaphoreSubmitInfo(Call *call, uint32_t field, const VkTimelineSemaphoreSubmitInfo *value);
void put_vkQueueSubmit2(Call *call, VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence);
void put_VkSubmitInfo2(Call *call, uint32_t field, const VkSubmitInfo2 *value);
void put_VkSemaphoreSubmitInfo(Call *call, uint32_t field, const VkSemaphoreSubmitInfo *value);
void put_VkCommandBufferSubmitInfo(Call *call, uint32_t field, const VkCommandBufferSubmitInfo *value);
void put_vkQueueBindSparse(Call *call, VkQueue queue, uint32_t bindInfoCount, const VkBindSparseInfo* pBindInfo, VkFence fence);
void put_VkBindSparseInfo(Call *call, uint32_t field, const VkBindSparseInfo *value);
void put_vkQueuePresentKHR(Call *call, VkQueue queue, const VkPresentInfoKHR* pPresentInfo);
void put_VkPresentInfoKHR(Call *call, uint32_t field, const VkPresentInfoKHR *value);
void put_VkSwapchainPresentFenceInfoKHR(Call *call, uint32_t field, const VkSwapchainPresentFenceInfoKHR *value);
void put_vkSignalSemaphore(Call *call, VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo);
void put_VkSemaphoreSignalInfo(Call *call, uint32_t field, const VkSemaphoreSignalInfo *value);
void put_vkResetFences(Call *call, VkDevice device, uint32_t fenceCount, const VkFence* pFences);
void put_vkWaitForFences(Call *call, VkDevice device, uint32_t fenceCount, const VkFence* pFences, VkBool32 waitAll, uint64_t timeout);
void put_vkGetFenceStatus(Call *call, VkDevice device, VkFence fence);
void put_vkWaitSemaphores(Call *call, VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout);
void put_VkSemaphoreWaitInfo(Call *call, uint32_t field, const VkSemaphoreWaitInfo *value);
void put_vkGetSemaphoreCounterValue(Call *call, VkDevice device, VkSemaphore semaphore, uint64_t* pValue);
void put_vkQueueWaitIdle(Call *call, VkQueue queue);
void put_vkDeviceWaitIdle(Call *call, VkDevice device);
void put_vkAcquireNextImageKHR(Call *call, VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore semaphore, VkFence fence, uint32_t* pImageIndex);
void put_vkAcquireNextImage2KHR(Call *call, VkDevice device, const VkAcquireNextImageInfoKHR* pAcquireInfo, uint32_t* pImageIndex);
void put_VkAcquireNextImageInfoKHR(Call *call, uint32_t field, const VkAcquireNextImageInfoKHR *value);
void put_vkGetEventStatus(Call *call, VkDevice device, VkEvent event);
void put_vkCmdCopyBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferCopy* pRegions);
void put_VkBufferCopy(Call *call, uint32_t field, const VkBufferCopy *value);
void put_vkCmdCopyBuffer2(Call *call, VkCommandBuffer commandBuffer, const VkCopyBufferInfo2* pCopyBufferInfo);
void put_VkCopyBufferInfo2(Call *call, uint32_t field, const VkCopyBufferInfo2 *value);
void put_VkBufferCopy2(Call *call, uint32_t field, const VkBufferCopy2 *value);
void put_vkCmdCopyImage(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageCopy* pRegions);
void put_VkImageCopy(Call *call, uint32_t field, const VkImageCopy *value);
void put_VkImageSubresourceLayers(Call *call, uint32_t field, const VkImageSubresourceLayers *value);
void put_VkOffset3D(Call *call, uint32_t field, const VkOffset3D *value);
void put_vkCmdCopyImage2(Call *call, VkCommandBuffer commandBuffer, const VkCopyImageInfo2* pCopyImageInfo);
void put_VkCopyImageInfo2(Call *call, uint32_t field, const VkCopyImageInfo2 *value);
void put_VkImageCopy2(Call *call, uint32_t field, const VkImageCopy2 *value);
void put_vkCmdCopyBufferToImage(Call *call, VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkBufferImageCopy* pRegions);
void put_VkBufferImageCopy(Call *call, uint32_t field, const VkBufferImageCopy *value);
void put_vkCmdCopyBufferToImage2(Call *call, VkCommandBuffer commandBuffer, const VkCopyBufferToImageInfo2* pCopyBufferToImageInfo);
void put_VkCopyBufferToImageInfo2(Call *call, uint32_t field, const VkCopyBufferToImageInfo2 *value);
void put_VkBufferImageCopy2(Call *call, uint32_t field, const VkBufferImageCopy2 *value);
void put_vkCmdCopyImageToBuffer(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferImageCopy* pRegions);
void put_vkCmdCopyImageToBuffer2(Call *call, VkCommandBuffer commandBuffer, const VkCopyImageToBufferInfo2* pCopyImageToBufferInfo);
void put_VkCopyImageToBufferInfo2(Call *call, uint32_t field, const VkCopyImageToBufferInfo2 *value);
void put_vkCmdBlitImage(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageBlit* pRegions, VkFilter filter);
void put_VkImageBlit(Call *call, uint32_t field, const VkImageBlit *value);
void put_vkCmdBlitImage2(Call *call, VkCommandBuffer commandBuffer, const VkBlitImageInfo2* pBlitImageInfo);
void put_VkBlitImageInfo2(Call *call, uint32_t field, const VkBlitImageInfo2 *value);
void put_VkImageBlit2(Call *call, uint32_t field, const VkImageBlit2 *value);
void put_vkCmdResolveImage(Call *call, VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageResolve* pRegions);
void put_VkImageResolve(Call *call, uint32_t field, const VkImageResolve *value);
void put_vkCmdResolveImage2(Call *call, VkCommandBuffer commandBuffer, const VkResolveImageInfo2* pResolveImageInfo);
void put_VkResolveImageInfo2(Call *call, uint32_t field, const VkResolveImageInfo2 *value);
void put_VkImageResolve2(Call *call, uint32_t field, const VkImageResolve2 *value);
void put_vkCmdFillBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize size, uint32_t data);
void put_vkCmdUpdateBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize dataSize, const void* pData);
void put_vkCmdClearColorImage(Call *call, VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearColorValue* pColor, uint32_t rangeCount, const VkImageSubresourceRange* pRanges);
void put_vkCmdClearDepthStencilImage(Call *call, VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearDepthStencilValue* pDepthStencil, uint32_t rangeCount, const VkImageSubresourceRange* pRanges);
void put_VkClearDepthStencilValue(Call *call, uint32_t field, const VkClearDepthStencilValue *value);
void put_vkCmdCopyQueryPoolResults(Call *call, VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize stride, VkQueryResultFlags flags);
void put_vkCmdExecuteCommands(Call *call, VkCommandBuffer commandBuffer, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers);
void put_vkCmdBeginRenderPass(Call *call, VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, VkSubpassContents contents);
void put_VkRenderPassBeginInfo(Call *call, uint32_t field, const VkRenderPassBeginInfo *value);
void put_VkRect2D(Call *call, uint32_t field, const VkRect2D *value);
void put_VkOffset2D(Call *call, uint32_t field, const VkOffset2D *value);
void put_VkExtent2D(Call *call, uint32_t field, const VkExtent2D *value);
void put_VkRenderPassAttachmentBeginInfo(Call *call, uint32_t field, const VkRenderPassAttachmentBeginInfo *value);
void put_vkCmdBeginRenderPass2(Call *call, VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo);
void put_VkSubpassBeginInfo(Call *call, uint32_t field, const VkSubpassBeginInfo *value);
void put_vkCmdBeginRendering(Call *call, VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo);
void put_VkRenderingInfo(Call *call, uint32_t field, const VkRenderingInfo *value);
void put_VkRenderingAttachmentInfo(Call *call, uint32_t field, const VkRenderingAttachmentInfo *value);
void put_vkCmdEndRenderPass(Call *call, VkCommandBuffer commandBuffer);
void put_vkCmdEndRenderPass2(Call *call, VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo);
void put_VkSubpassEndInfo(Call *call, uint32_t field, const VkSubpassEndInfo *value);
void put_vkCmdBindDescriptorSets(Call *call, VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets, uint32_t dynamicOffsetCount, const uint32_t* pDynamicOffsets);
void put_vkCmdBindDescriptorSets2(Call *call, VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo);
void put_VkBindDescriptorSetsInfo(Call *call, uint32_t field, const VkBindDescriptorSetsInfo *value);
void put_vkCmdPushDescriptorSet(Call *call, VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites);
void put_vkCmdPushDescriptorSet2(Call *call, VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo);
void put_VkPushDescriptorSetInfo(Call *call, uint32_t field, const VkPushDescriptorSetInfo *value);
void put_vkCmdBindVertexBuffers(Call *call, VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets);
void put_vkCmdBindVertexBuffers2(Call *call, VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets, const VkDeviceSize* pSizes, const VkDeviceSize* pStrides);
void put_vkCmdBindIndexBuffer(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType);
void put_vkCmdBindIndexBuffer2(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, VkIndexType indexType);
void put_vkCmdDraw(Call *call, VkCommandBuffer commandBuffer, uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance);
void put_vkCmdDrawIndexed(Call *call, VkCommandBuffer commandBuffer, uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex, int32_t vertexOffset, uint32_t firstInstance);
void put_vkCmdDrawIndirect(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride);
void put_vkCmdDrawIndexedIndirect(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride);
void put_vkCmdDrawIndirectCount(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride);
void put_vkCmdDrawIndexedIndirectCount(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride);
void put_vkCmdDrawMultiEXT(Call *call, VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawInfoEXT* pVertexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride);
void put_vkCmdDrawMultiIndexedEXT(Call *call, VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawIndexedInfoEXT* pIndexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride, const int32_t* pVertexOffset);
void put_vkCmdDrawMeshTasksEXT(Call *call, VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ);
void put_vkCmdDrawMeshTasksIndirectEXT(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride);
void put_vkCmdDispatch(Call *call, VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ);
void put_vkCmdDispatchBase(Call *call, VkCommandBuffer commandBuffer, uint32_t baseGroupX, uint32_t baseGroupY, uint32_t baseGroupZ, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ);
void put_vkCmdDispatchIndirect(Call *call, VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset);
void put_vkCmdTraceRaysKHR(Call *call, VkCommandBuffer commandBuffer, const VkStridedDeviceAddressRegionKHR* pRaygenShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pMissShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pHitShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pCallableShaderBindingTable, uint32_t width, uint32_t height, uint32_t depth);
void put_vkCmdPipelineBarrier(Call *call, VkCommandBuffer commandBuffer, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, VkDependencyFlags dependencyFlags, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers);
void put_VkMemoryBarrier(Call *call, uint32_t field, const VkMemoryBarrier *value);
void put_VkBufferMemoryBarrier(Call *call, uint32_t field, const VkBufferMemoryBarrier *value);
void put_VkExternalMemoryAcquireUnmodifiedEXT(Call *call, uint32_t field, const VkExternalMemoryAcquireUnmodifiedEXT *value);
void put_VkImageMemoryBarrier(Call *call, uint32_t field, const VkImageMemoryBarrier *value);
void put_vkCmdWaitEvents(Call *call, VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers);
void put_vkCmdPipelineBarrier2(Call *call, VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo);
void put_VkDependencyInfo(Call *call, uint32_t field, const VkDependencyInfo *value);
void put_VkBufferMemoryBarrier2(Call *call, uint32_t field, const VkBufferMemoryBarrier2 *value);
void put_VkImageMemoryBarrier2(Call *call, uint32_t field, const VkImageMemoryBarrier2 *value);
void put_vkCmdWaitEvents2(Call *call, VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos);
void put_VkPhysicalDeviceProperties2(Call *call, uint32_t field, const VkPhysicalDeviceProperties2 *value);
void put_VkPhysicalDeviceProperties(Call *call, uint32_t field, const VkPhysicalDeviceProperties *value);
void put_VkPhysicalDeviceIDProperties(Call *call, uint32_t field, const VkPhysicalDeviceIDProperties *value);
void put_VkPhysicalDeviceDriverProperties(Call *call, uint32_t field, const VkPhysicalDeviceDriverProperties *value);
void put_VkConformanceVersion(Call *call, uint32_t field, const VkConformanceVersion *value);
void put_VkPhysicalDeviceExternalMemoryHostPropertiesEXT(Call *call, uint32_t field, const VkPhysicalDeviceExternalMemoryHostPropertiesEXT *value);
void put_VkPhysicalDeviceMemoryProperties(Call *call, uint32_t field, const VkPhysicalDeviceMemoryProperties *value);
void put_VkMemoryType(Call *call, uint32_t field, const VkMemoryType *value);
void put_VkMemoryHeap(Call *call, uint32_t field, const VkMemoryHeap *value);
void put_VkQueueFamilyProperties(Call *call, uint32_t field, const VkQueueFamilyProperties *value);
void put_VkExternalSemaphoreProperties(Call *call, uint32_t field, const VkExternalSemaphoreProperties *value);
void put_VkExternalFenceProperties(Call *call, uint32_t field, const VkExternalFenceProperties *value);
void put_VkExternalMemoryProperties(Call *call, uint32_t field, const VkExternalMemoryProperties *value);
void put_VkMemoryRequirements2(Call *call, uint32_t field, const VkMemoryRequirements2 *value);
void put_VkMemoryRequirements(Call *call, uint32_t field, const VkMemoryRequirements *value);
void put_VkMemoryDedicatedRequirements(Call *call, uint32_t field, const VkMemoryDedicatedRequirements *value);
VkResult layer_vkCreateImage(VkDevice device, const VkImageCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImage* pImage);
VkResult layer_vkCreateBuffer(VkDevice device, const VkBufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBuffer* pBuffer);
VkResult layer_vkAllocateMemory(VkDevice device, const VkMemoryAllocateInfo* pAllocateInfo, const VkAllocationCallbacks* pAllocator, VkDeviceMemory* pMemory);
VkResult layer_vkGetMemoryFdKHR(VkDevice device, const VkMemoryGetFdInfoKHR* pGetFdInfo, int* pFd);
VkResult layer_vkGetSemaphoreFdKHR(VkDevice device, const VkSemaphoreGetFdInfoKHR* pGetFdInfo, int* pFd);
VkResult layer_vkGetFenceFdKHR(VkDevice device, const VkFenceGetFdInfoKHR* pGetFdInfo, int* pFd);
VkResult layer_vkImportSemaphoreFdKHR(VkDevice device, const VkImportSemaphoreFdInfoKHR* pImportSemaphoreFdInfo);
VkResult layer_vkImportFenceFdKHR(VkDevice device, const VkImportFenceFdInfoKHR* pImportFenceFdInfo);
VkResult layer_vkSetDebugUtilsObjectNameEXT(VkDevice device, const VkDebugUtilsObjectNameInfoEXT* pNameInfo);
void layer_vkDestroyDevice(VkDevice device, const VkAllocationCallbacks* pAllocator);
VkResult layer_vkCreateSemaphore(VkDevice device, const VkSemaphoreCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSemaphore* pSemaphore);
VkResult layer_vkCreateFence(VkDevice device, const VkFenceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence);
VkResult layer_vkCreateRenderPass(VkDevice device, const VkRenderPassCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass);
VkResult layer_vkCreateRenderPass2(VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass);
void layer_vkGetDeviceQueue(VkDevice device, uint32_t queueFamilyIndex, uint32_t queueIndex, VkQueue* pQueue);
void layer_vkGetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2* pQueueInfo, VkQueue* pQueue);
VkResult layer_vkCreateImageView(VkDevice device, const VkImageViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImageView* pView);
VkResult layer_vkCreateBufferView(VkDevice device, const VkBufferViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBufferView* pView);
VkResult layer_vkCreateFramebuffer(VkDevice device, const VkFramebufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFramebuffer* pFramebuffer);
VkResult layer_vkAllocateDescriptorSets(VkDevice device, const VkDescriptorSetAllocateInfo* pAllocateInfo, VkDescriptorSet* pDescriptorSets);
void layer_vkDestroyImage(VkDevice device, VkImage image, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroyBuffer(VkDevice device, VkBuffer buffer, const VkAllocationCallbacks* pAllocator);
void layer_vkFreeMemory(VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroySemaphore(VkDevice device, VkSemaphore semaphore, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroyFence(VkDevice device, VkFence fence, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroyImageView(VkDevice device, VkImageView imageView, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroyBufferView(VkDevice device, VkBufferView bufferView, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroyFramebuffer(VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks* pAllocator);
void layer_vkDestroyRenderPass(VkDevice device, VkRenderPass renderPass, const VkAllocationCallbacks* pAllocator);
VkResult layer_vkFreeDescriptorSets(VkDevice device, VkDescriptorPool descriptorPool, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets);
void layer_vkFreeCommandBuffers(VkDevice device, VkCommandPool commandPool, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers);
VkResult layer_vkBindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory, VkDeviceSize memoryOffset);
VkResult layer_vkBindImageMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos);
VkResult layer_vkBindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory, VkDeviceSize memoryOffset);
VkResult layer_vkBindBufferMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos);
void layer_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites, uint32_t descriptorCopyCount, const VkCopyDescriptorSet* pDescriptorCopies);
VkResult layer_vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits, VkFence fence);
VkResult layer_vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence);
VkResult layer_vkQueueBindSparse(VkQueue queue, uint32_t bindInfoCount, const VkBindSparseInfo* pBindInfo, VkFence fence);
VkResult layer_vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo);
VkResult layer_vkSignalSemaphore(VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo);
VkResult layer_vkResetFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences);
VkResult layer_vkWaitForFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences, VkBool32 waitAll, uint64_t timeout);
VkResult layer_vkGetFenceStatus(VkDevice device, VkFence fence);
VkResult layer_vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout);
VkResult layer_vkGetSemaphoreCounterValue(VkDevice device, VkSemaphore semaphore, uint64_t* pValue);
VkResult layer_vkQueueWaitIdle(VkQueue queue);
VkResult layer_vkDeviceWaitIdle(VkDevice device);
VkResult layer_vkAcquireNextImageKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore semaphore, VkFence fence, uint32_t* pImageIndex);
VkResult layer_vkAcquireNextImage2KHR(VkDevice device, const VkAcquireNextImageInfoKHR* pAcquireInfo, uint32_t* pImageIndex);
VkResult layer_vkGetEventStatus(VkDevice device, VkEvent event);
void layer_vkCmdCopyBuffer(VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferCopy* pRegions);
void layer_vkCmdCopyBuffer2(VkCommandBuffer commandBuffer, const VkCopyBufferInfo2* pCopyBufferInfo);
void layer_vkCmdCopyImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageCopy* pRegions);
void layer_vkCmdCopyImage2(VkCommandBuffer commandBuffer, const VkCopyImageInfo2* pCopyImageInfo);
void layer_vkCmdCopyBufferToImage(VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkBufferImageCopy* pRegions);
void layer_vkCmdCopyBufferToImage2(VkCommandBuffer commandBuffer, const VkCopyBufferToImageInfo2* pCopyBufferToImageInfo);
void layer_vkCmdCopyImageToBuffer(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferImageCopy* pRegions);
void layer_vkCmdCopyImageToBuffer2(VkCommandBuffer commandBuffer, const VkCopyImageToBufferInfo2* pCopyImageToBufferInfo);
void layer_vkCmdBlitImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageBlit* pRegions, VkFilter filter);
void layer_vkCmdBlitImage2(VkCommandBuffer commandBuffer, const VkBlitImageInfo2* pBlitImageInfo);
void layer_vkCmdResolveImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageResolve* pRegions);
void layer_vkCmdResolveImage2(VkCommandBuffer commandBuffer, const VkResolveImageInfo2* pResolveImageInfo);
void layer_vkCmdFillBuffer(VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize size, uint32_t data);
void layer_vkCmdUpdateBuffer(VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize dataSize, const void* pData);
void layer_vkCmdClearColorImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearColorValue* pColor, uint32_t rangeCount, const VkImageSubresourceRange* pRanges);
void layer_vkCmdClearDepthStencilImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearDepthStencilValue* pDepthStencil, uint32_t rangeCount, const VkImageSubresourceRange* pRanges);
void layer_vkCmdCopyQueryPoolResults(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize stride, VkQueryResultFlags flags);
void layer_vkCmdExecuteCommands(VkCommandBuffer commandBuffer, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers);
void layer_vkCmdBeginRenderPass(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, VkSubpassContents contents);
void layer_vkCmdBeginRenderPass2(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo);
void layer_vkCmdBeginRendering(VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo);
void layer_vkCmdEndRenderPass(VkCommandBuffer commandBuffer);
void layer_vkCmdEndRenderPass2(VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo);
void layer_vkCmdBindDescriptorSets(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets, uint32_t dynamicOffsetCount, const uint32_t* pDynamicOffsets);
void layer_vkCmdBindDescriptorSets2(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo);
void layer_vkCmdPushDescriptorSet(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites);
void layer_vkCmdPushDescriptorSet2(VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo);
void layer_vkCmdBindVertexBuffers(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets);
void layer_vkCmdBindVertexBuffers2(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets, const VkDeviceSize* pSizes, const VkDeviceSize* pStrides);
void layer_vkCmdBindIndexBuffer(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType);
void layer_vkCmdBindIndexBuffer2(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, VkIndexType indexType);
void layer_vkCmdDraw(VkCommandBuffer commandBuffer, uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance);
void layer_vkCmdDrawIndexed(VkCommandBuffer commandBuffer, uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex, int32_t vertexOffset, uint32_t firstInstance);
void layer_vkCmdDrawIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride);
void layer_vkCmdDrawIndexedIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride);
void layer_vkCmdDrawIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride);
void layer_vkCmdDrawIndexedIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride);
void layer_vkCmdDrawMultiEXT(VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawInfoEXT* pVertexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride);
void layer_vkCmdDrawMultiIndexedEXT(VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawIndexedInfoEXT* pIndexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride, const int32_t* pVertexOffset);
void layer_vkCmdDrawMeshTasksEXT(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ);
void layer_vkCmdDrawMeshTasksIndirectEXT(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride);
void layer_vkCmdDispatch(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ);
void layer_vkCmdDispatchBase(VkCommandBuffer commandBuffer, uint32_t baseGroupX, uint32_t baseGroupY, uint32_t baseGroupZ, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ);
void layer_vkCmdDispatchIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset);
void layer_vkCmdTraceRaysKHR(VkCommandBuffer commandBuffer, const VkStridedDeviceAddressRegionKHR* pRaygenShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pMissShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pHitShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pCallableShaderBindingTable, uint32_t width, uint32_t height, uint32_t depth);
void layer_vkCmdPipelineBarrier(VkCommandBuffer commandBuffer, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, VkDependencyFlags dependencyFlags, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers);
void layer_vkCmdWaitEvents(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers);
void layer_vkCmdPipelineBarrier2(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo);
void layer_vkCmdWaitEvents2(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos);
VkResult layer_vkBeginCommandBuffer(VkCommandBuffer commandBuffer, const VkCommandBufferBeginInfo* pBeginInfo);
VkResult layer_vkCreateDescriptorUpdateTemplate(VkDevice device, const VkDescriptorUpdateTemplateCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDescriptorUpdateTemplate* pDescriptorUpdateTemplate);
void layer_vkDestroyDescriptorUpdateTemplate(VkDevice device, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const VkAllocationCallbacks* pAllocator);
void layer_vkUpdateDescriptorSetWithTemplate(VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void* pData);
void layer_vkCmdPushDescriptorSetWithTemplate(VkCommandBuffer commandBuffer, VkDescriptorUpdateTemplate descriptorUpdateTemplate, VkPipelineLayout layout, uint32_t set, const void* pData);
