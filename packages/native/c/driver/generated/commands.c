// Generated from vk.xml 1.4.360 by `npm run generate:native`. Do not edit.
#include "driver/defaults.h"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#ifndef __clang__
#pragma GCC optimize("O0")
#endif
DEFAULT VkResult vkAcquireDrmDisplayEXT(VkPhysicalDevice physicalDevice, int32_t drmFd, VkDisplayKHR display) { return VK_SUCCESS; }
DEFAULT VkResult vkAcquireNextImage2KHR(VkDevice device, const VkAcquireNextImageInfoKHR* pAcquireInfo, uint32_t* pImageIndex) { if (pImageIndex) ZERO(*pImageIndex); return VK_SUCCESS; }
DEFAULT VkResult vkAcquireNextImageKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore semaphore, VkFence fence, uint32_t* pImageIndex) { if (pImageIndex) ZERO(*pImageIndex); return VK_SUCCESS; }
DEFAULT VkResult vkAcquirePerformanceConfigurationINTEL(VkDevice device, const VkPerformanceConfigurationAcquireInfoINTEL* pAcquireInfo, VkPerformanceConfigurationINTEL* pConfiguration) { for (size_t i = 0; i < 1; i++) pConfiguration[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkAcquireProfilingLockKHR(VkDevice device, const VkAcquireProfilingLockInfoKHR* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkAllocateCommandBuffers(VkDevice device, const VkCommandBufferAllocateInfo* pAllocateInfo, VkCommandBuffer* pCommandBuffers) { return VK_ERROR_INITIALIZATION_FAILED; }
DEFAULT VkResult vkAllocateDescriptorSets(VkDevice device, const VkDescriptorSetAllocateInfo* pAllocateInfo, VkDescriptorSet* pDescriptorSets) { for (size_t i = 0; i < pAllocateInfo->descriptorSetCount; i++) pDescriptorSets[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkAllocateMemory(VkDevice device, const VkMemoryAllocateInfo* pAllocateInfo, const VkAllocationCallbacks* pAllocator, VkDeviceMemory* pMemory) { for (size_t i = 0; i < 1; i++) pMemory[i] = new_handle(); return VK_SUCCESS; }
DEFAULT void vkAntiLagUpdateAMD(VkDevice device, const VkAntiLagDataAMD* pData) {  }
DEFAULT VkResult vkBeginCommandBuffer(VkCommandBuffer commandBuffer, const VkCommandBufferBeginInfo* pBeginInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkBindAccelerationStructureMemoryNV(VkDevice device, uint32_t bindInfoCount, const VkBindAccelerationStructureMemoryInfoNV* pBindInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory, VkDeviceSize memoryOffset) { return VK_SUCCESS; }
DEFAULT VkResult vkBindBufferMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBindDataGraphPipelineSessionMemoryARM(VkDevice device, uint32_t bindInfoCount, const VkBindDataGraphPipelineSessionMemoryInfoARM* pBindInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory, VkDeviceSize memoryOffset) { return VK_SUCCESS; }
DEFAULT VkResult vkBindImageMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBindOpticalFlowSessionImageNV(VkDevice device, VkOpticalFlowSessionNV session, VkOpticalFlowSessionBindingPointNV bindingPoint, VkImageView view, VkImageLayout layout) { return VK_SUCCESS; }
DEFAULT VkResult vkBindTensorMemoryARM(VkDevice device, uint32_t bindInfoCount, const VkBindTensorMemoryInfoARM* pBindInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBindVideoSessionMemoryKHR(VkDevice device, VkVideoSessionKHR videoSession, uint32_t bindSessionMemoryInfoCount, const VkBindVideoSessionMemoryInfoKHR* pBindSessionMemoryInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBuildAccelerationStructuresKHR(VkDevice device, VkDeferredOperationKHR deferredOperation, uint32_t infoCount, const VkAccelerationStructureBuildGeometryInfoKHR* pInfos, const VkAccelerationStructureBuildRangeInfoKHR* const* ppBuildRangeInfos) { return VK_SUCCESS; }
DEFAULT VkResult vkBuildMicromapsEXT(VkDevice device, VkDeferredOperationKHR deferredOperation, uint32_t infoCount, const VkMicromapBuildInfoEXT* pInfos) { return VK_SUCCESS; }
DEFAULT void vkClearShaderInstrumentationMetricsARM(VkDevice device, VkShaderInstrumentationARM instrumentation) {  }
DEFAULT void vkCmdBeginConditionalRendering2EXT(VkCommandBuffer commandBuffer, const VkConditionalRenderingBeginInfo2EXT* pConditionalRenderingBegin) {  }
DEFAULT void vkCmdBeginConditionalRenderingEXT(VkCommandBuffer commandBuffer, const VkConditionalRenderingBeginInfoEXT* pConditionalRenderingBegin) {  }
DEFAULT void vkCmdBeginCustomResolveEXT(VkCommandBuffer commandBuffer, const VkBeginCustomResolveInfoEXT* pBeginCustomResolveInfo) {  }
DEFAULT void vkCmdBeginDebugUtilsLabelEXT(VkCommandBuffer commandBuffer, const VkDebugUtilsLabelEXT* pLabelInfo) {  }
DEFAULT VkResult vkCmdBeginGpaSampleAMD(VkCommandBuffer commandBuffer, VkGpaSessionAMD gpaSession, const VkGpaSampleBeginInfoAMD* pGpaSampleBeginInfo, uint32_t* pSampleID) { if (pSampleID) ZERO(*pSampleID); return VK_SUCCESS; }
DEFAULT VkResult vkCmdBeginGpaSessionAMD(VkCommandBuffer commandBuffer, VkGpaSessionAMD gpaSession) { return VK_SUCCESS; }
DEFAULT void vkCmdBeginPerTileExecutionQCOM(VkCommandBuffer commandBuffer, const VkPerTileBeginInfoQCOM* pPerTileBeginInfo) {  }
DEFAULT void vkCmdBeginQuery(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t query, VkQueryControlFlags flags) {  }
DEFAULT void vkCmdBeginQueryIndexedEXT(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t query, VkQueryControlFlags flags, uint32_t index) {  }
DEFAULT void vkCmdBeginRenderPass(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, VkSubpassContents contents) {  }
DEFAULT void vkCmdBeginRenderPass2(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo) {  }
DEFAULT void vkCmdBeginRendering(VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo) {  }
DEFAULT void vkCmdBeginShaderInstrumentationARM(VkCommandBuffer commandBuffer, VkShaderInstrumentationARM instrumentation) {  }
DEFAULT void vkCmdBeginTransformFeedback2EXT(VkCommandBuffer commandBuffer, uint32_t firstCounterRange, uint32_t counterRangeCount, const VkBindTransformFeedbackBuffer2InfoEXT* pCounterInfos) {  }
DEFAULT void vkCmdBeginTransformFeedbackEXT(VkCommandBuffer commandBuffer, uint32_t firstCounterBuffer, uint32_t counterBufferCount, const VkBuffer* pCounterBuffers, const VkDeviceSize* pCounterBufferOffsets) {  }
DEFAULT void vkCmdBeginVideoCodingKHR(VkCommandBuffer commandBuffer, const VkVideoBeginCodingInfoKHR* pBeginInfo) {  }
DEFAULT void vkCmdBindDescriptorBufferEmbeddedSamplers2EXT(VkCommandBuffer commandBuffer, const VkBindDescriptorBufferEmbeddedSamplersInfoEXT* pBindDescriptorBufferEmbeddedSamplersInfo) {  }
DEFAULT void vkCmdBindDescriptorBufferEmbeddedSamplersEXT(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set) {  }
DEFAULT void vkCmdBindDescriptorBuffersEXT(VkCommandBuffer commandBuffer, uint32_t bufferCount, const VkDescriptorBufferBindingInfoEXT* pBindingInfos) {  }
DEFAULT void vkCmdBindDescriptorSets(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets, uint32_t dynamicOffsetCount, const uint32_t* pDynamicOffsets) {  }
DEFAULT void vkCmdBindDescriptorSets2(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) {  }
DEFAULT void vkCmdBindIndexBuffer(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType) {  }
DEFAULT void vkCmdBindIndexBuffer2(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size, VkIndexType indexType) {  }
DEFAULT void vkCmdBindIndexBuffer3KHR(VkCommandBuffer commandBuffer, const VkBindIndexBuffer3InfoKHR* pInfo) {  }
DEFAULT void vkCmdBindInvocationMaskHUAWEI(VkCommandBuffer commandBuffer, VkImageView imageView, VkImageLayout imageLayout) {  }
DEFAULT void vkCmdBindPipeline(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipeline pipeline) {  }
DEFAULT void vkCmdBindPipelineShaderGroupNV(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipeline pipeline, uint32_t groupIndex) {  }
DEFAULT void vkCmdBindResourceHeapEXT(VkCommandBuffer commandBuffer, const VkBindHeapInfoEXT* pBindInfo) {  }
DEFAULT void vkCmdBindSamplerHeapEXT(VkCommandBuffer commandBuffer, const VkBindHeapInfoEXT* pBindInfo) {  }
DEFAULT void vkCmdBindShadersEXT(VkCommandBuffer commandBuffer, uint32_t stageCount, const VkShaderStageFlagBits* pStages, const VkShaderEXT* pShaders) {  }
DEFAULT void vkCmdBindShadingRateImageNV(VkCommandBuffer commandBuffer, VkImageView imageView, VkImageLayout imageLayout) {  }
DEFAULT void vkCmdBindTileMemoryQCOM(VkCommandBuffer commandBuffer, const VkTileMemoryBindInfoQCOM* pTileMemoryBindInfo) {  }
DEFAULT void vkCmdBindTransformFeedbackBuffers2EXT(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBindTransformFeedbackBuffer2InfoEXT* pBindingInfos) {  }
DEFAULT void vkCmdBindTransformFeedbackBuffersEXT(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets, const VkDeviceSize* pSizes) {  }
DEFAULT void vkCmdBindVertexBuffers(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets) {  }
DEFAULT void vkCmdBindVertexBuffers2(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBuffer* pBuffers, const VkDeviceSize* pOffsets, const VkDeviceSize* pSizes, const VkDeviceSize* pStrides) {  }
DEFAULT void vkCmdBindVertexBuffers3KHR(VkCommandBuffer commandBuffer, uint32_t firstBinding, uint32_t bindingCount, const VkBindVertexBuffer3InfoKHR* pBindingInfos) {  }
DEFAULT void vkCmdBlitImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageBlit* pRegions, VkFilter filter) {  }
DEFAULT void vkCmdBlitImage2(VkCommandBuffer commandBuffer, const VkBlitImageInfo2* pBlitImageInfo) {  }
DEFAULT void vkCmdBuildAccelerationStructureNV(VkCommandBuffer commandBuffer, const VkAccelerationStructureInfoNV* pInfo, VkBuffer instanceData, VkDeviceSize instanceOffset, VkBool32 update, VkAccelerationStructureNV dst, VkAccelerationStructureNV src, VkBuffer scratch, VkDeviceSize scratchOffset) {  }
DEFAULT void vkCmdBuildAccelerationStructuresIndirectKHR(VkCommandBuffer commandBuffer, uint32_t infoCount, const VkAccelerationStructureBuildGeometryInfoKHR* pInfos, const VkDeviceAddress* pIndirectDeviceAddresses, const uint32_t* pIndirectStrides, const uint32_t* const* ppMaxPrimitiveCounts) {  }
DEFAULT void vkCmdBuildAccelerationStructuresKHR(VkCommandBuffer commandBuffer, uint32_t infoCount, const VkAccelerationStructureBuildGeometryInfoKHR* pInfos, const VkAccelerationStructureBuildRangeInfoKHR* const* ppBuildRangeInfos) {  }
DEFAULT void vkCmdBuildClusterAccelerationStructureIndirectNV(VkCommandBuffer commandBuffer, const VkClusterAccelerationStructureCommandsInfoNV* pCommandInfos) {  }
DEFAULT void vkCmdBuildMicromapsEXT(VkCommandBuffer commandBuffer, uint32_t infoCount, const VkMicromapBuildInfoEXT* pInfos) {  }
DEFAULT void vkCmdBuildPartitionedAccelerationStructuresNV(VkCommandBuffer commandBuffer, const VkBuildPartitionedAccelerationStructureInfoNV* pBuildInfo) {  }
DEFAULT void vkCmdClearAttachments(VkCommandBuffer commandBuffer, uint32_t attachmentCount, const VkClearAttachment* pAttachments, uint32_t rectCount, const VkClearRect* pRects) {  }
DEFAULT void vkCmdClearColorImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearColorValue* pColor, uint32_t rangeCount, const VkImageSubresourceRange* pRanges) {  }
DEFAULT void vkCmdClearDepthStencilImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout imageLayout, const VkClearDepthStencilValue* pDepthStencil, uint32_t rangeCount, const VkImageSubresourceRange* pRanges) {  }
DEFAULT void vkCmdControlVideoCodingKHR(VkCommandBuffer commandBuffer, const VkVideoCodingControlInfoKHR* pCodingControlInfo) {  }
DEFAULT void vkCmdConvertCooperativeVectorMatrixNV(VkCommandBuffer commandBuffer, uint32_t infoCount, const VkConvertCooperativeVectorMatrixInfoNV* pInfos) {  }
DEFAULT void vkCmdCopyAccelerationStructureKHR(VkCommandBuffer commandBuffer, const VkCopyAccelerationStructureInfoKHR* pInfo) {  }
DEFAULT void vkCmdCopyAccelerationStructureNV(VkCommandBuffer commandBuffer, VkAccelerationStructureNV dst, VkAccelerationStructureNV src, VkCopyAccelerationStructureModeKHR mode) {  }
DEFAULT void vkCmdCopyAccelerationStructureToMemoryKHR(VkCommandBuffer commandBuffer, const VkCopyAccelerationStructureToMemoryInfoKHR* pInfo) {  }
DEFAULT void vkCmdCopyBuffer(VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferCopy* pRegions) {  }
DEFAULT void vkCmdCopyBuffer2(VkCommandBuffer commandBuffer, const VkCopyBufferInfo2* pCopyBufferInfo) {  }
DEFAULT void vkCmdCopyBufferToImage(VkCommandBuffer commandBuffer, VkBuffer srcBuffer, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkBufferImageCopy* pRegions) {  }
DEFAULT void vkCmdCopyBufferToImage2(VkCommandBuffer commandBuffer, const VkCopyBufferToImageInfo2* pCopyBufferToImageInfo) {  }
DEFAULT void vkCmdCopyGpaSessionResultsAMD(VkCommandBuffer commandBuffer, VkGpaSessionAMD gpaSession) {  }
DEFAULT void vkCmdCopyImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageCopy* pRegions) {  }
DEFAULT void vkCmdCopyImage2(VkCommandBuffer commandBuffer, const VkCopyImageInfo2* pCopyImageInfo) {  }
DEFAULT void vkCmdCopyImageToBuffer(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferImageCopy* pRegions) {  }
DEFAULT void vkCmdCopyImageToBuffer2(VkCommandBuffer commandBuffer, const VkCopyImageToBufferInfo2* pCopyImageToBufferInfo) {  }
DEFAULT void vkCmdCopyImageToMemoryKHR(VkCommandBuffer commandBuffer, const VkCopyDeviceMemoryImageInfoKHR* pCopyMemoryInfo) {  }
DEFAULT void vkCmdCopyMemoryIndirectKHR(VkCommandBuffer commandBuffer, const VkCopyMemoryIndirectInfoKHR* pCopyMemoryIndirectInfo) {  }
DEFAULT void vkCmdCopyMemoryIndirectNV(VkCommandBuffer commandBuffer, VkDeviceAddress copyBufferAddress, uint32_t copyCount, uint32_t stride) {  }
DEFAULT void vkCmdCopyMemoryKHR(VkCommandBuffer commandBuffer, const VkCopyDeviceMemoryInfoKHR* pCopyMemoryInfo) {  }
DEFAULT void vkCmdCopyMemoryToAccelerationStructureKHR(VkCommandBuffer commandBuffer, const VkCopyMemoryToAccelerationStructureInfoKHR* pInfo) {  }
DEFAULT void vkCmdCopyMemoryToImageIndirectKHR(VkCommandBuffer commandBuffer, const VkCopyMemoryToImageIndirectInfoKHR* pCopyMemoryToImageIndirectInfo) {  }
DEFAULT void vkCmdCopyMemoryToImageIndirectNV(VkCommandBuffer commandBuffer, VkDeviceAddress copyBufferAddress, uint32_t copyCount, uint32_t stride, VkImage dstImage, VkImageLayout dstImageLayout, const VkImageSubresourceLayers* pImageSubresources) {  }
DEFAULT void vkCmdCopyMemoryToImageKHR(VkCommandBuffer commandBuffer, const VkCopyDeviceMemoryImageInfoKHR* pCopyMemoryInfo) {  }
DEFAULT void vkCmdCopyMemoryToMicromapEXT(VkCommandBuffer commandBuffer, const VkCopyMemoryToMicromapInfoEXT* pInfo) {  }
DEFAULT void vkCmdCopyMicromapEXT(VkCommandBuffer commandBuffer, const VkCopyMicromapInfoEXT* pInfo) {  }
DEFAULT void vkCmdCopyMicromapToMemoryEXT(VkCommandBuffer commandBuffer, const VkCopyMicromapToMemoryInfoEXT* pInfo) {  }
DEFAULT void vkCmdCopyQueryPoolResults(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize stride, VkQueryResultFlags flags) {  }
DEFAULT void vkCmdCopyQueryPoolResultsToMemoryKHR(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, const VkStridedDeviceAddressRangeKHR* pDstRange, VkAddressCommandFlagsKHR dstFlags, VkQueryResultFlags queryResultFlags) {  }
DEFAULT void vkCmdCopyTensorARM(VkCommandBuffer commandBuffer, const VkCopyTensorInfoARM* pCopyTensorInfo) {  }
DEFAULT void vkCmdCuLaunchKernelNVX(VkCommandBuffer commandBuffer, const VkCuLaunchInfoNVX* pLaunchInfo) {  }
DEFAULT void vkCmdDebugMarkerBeginEXT(VkCommandBuffer commandBuffer, const VkDebugMarkerMarkerInfoEXT* pMarkerInfo) {  }
DEFAULT void vkCmdDebugMarkerEndEXT(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdDebugMarkerInsertEXT(VkCommandBuffer commandBuffer, const VkDebugMarkerMarkerInfoEXT* pMarkerInfo) {  }
DEFAULT void vkCmdDecodeVideoKHR(VkCommandBuffer commandBuffer, const VkVideoDecodeInfoKHR* pDecodeInfo) {  }
DEFAULT void vkCmdDecompressMemoryEXT(VkCommandBuffer commandBuffer, const VkDecompressMemoryInfoEXT* pDecompressMemoryInfoEXT) {  }
DEFAULT void vkCmdDecompressMemoryIndirectCountEXT(VkCommandBuffer commandBuffer, VkMemoryDecompressionMethodFlagsEXT decompressionMethod, VkDeviceAddress indirectCommandsAddress, VkDeviceAddress indirectCommandsCountAddress, uint32_t maxDecompressionCount, uint32_t stride) {  }
DEFAULT void vkCmdDecompressMemoryIndirectCountNV(VkCommandBuffer commandBuffer, VkDeviceAddress indirectCommandsAddress, VkDeviceAddress indirectCommandsCountAddress, uint32_t stride) {  }
DEFAULT void vkCmdDecompressMemoryNV(VkCommandBuffer commandBuffer, uint32_t decompressRegionCount, const VkDecompressMemoryRegionNV* pDecompressMemoryRegions) {  }
DEFAULT void vkCmdDispatch(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {  }
DEFAULT void vkCmdDispatchBase(VkCommandBuffer commandBuffer, uint32_t baseGroupX, uint32_t baseGroupY, uint32_t baseGroupZ, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {  }
DEFAULT void vkCmdDispatchDataGraphARM(VkCommandBuffer commandBuffer, VkDataGraphPipelineSessionARM session, const VkDataGraphPipelineDispatchInfoARM* pInfo) {  }
DEFAULT void vkCmdDispatchIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset) {  }
DEFAULT void vkCmdDispatchIndirect2KHR(VkCommandBuffer commandBuffer, const VkDispatchIndirect2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDispatchTileQCOM(VkCommandBuffer commandBuffer, const VkDispatchTileInfoQCOM* pDispatchTileInfo) {  }
DEFAULT void vkCmdDraw(VkCommandBuffer commandBuffer, uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance) {  }
DEFAULT void vkCmdDrawClusterHUAWEI(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {  }
DEFAULT void vkCmdDrawClusterIndirectHUAWEI(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset) {  }
DEFAULT void vkCmdDrawIndexed(VkCommandBuffer commandBuffer, uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex, int32_t vertexOffset, uint32_t firstInstance) {  }
DEFAULT void vkCmdDrawIndexedIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawIndexedIndirect2KHR(VkCommandBuffer commandBuffer, const VkDrawIndirect2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDrawIndexedIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawIndexedIndirectCount2KHR(VkCommandBuffer commandBuffer, const VkDrawIndirectCount2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDrawIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawIndirect2KHR(VkCommandBuffer commandBuffer, const VkDrawIndirect2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDrawIndirectByteCount2EXT(VkCommandBuffer commandBuffer, uint32_t instanceCount, uint32_t firstInstance, const VkBindTransformFeedbackBuffer2InfoEXT* pCounterInfo, uint32_t counterOffset, uint32_t vertexStride) {  }
DEFAULT void vkCmdDrawIndirectByteCountEXT(VkCommandBuffer commandBuffer, uint32_t instanceCount, uint32_t firstInstance, VkBuffer counterBuffer, VkDeviceSize counterBufferOffset, uint32_t counterOffset, uint32_t vertexStride) {  }
DEFAULT void vkCmdDrawIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawIndirectCount2KHR(VkCommandBuffer commandBuffer, const VkDrawIndirectCount2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDrawMeshTasksEXT(VkCommandBuffer commandBuffer, uint32_t groupCountX, uint32_t groupCountY, uint32_t groupCountZ) {  }
DEFAULT void vkCmdDrawMeshTasksIndirect2EXT(VkCommandBuffer commandBuffer, const VkDrawIndirect2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDrawMeshTasksIndirectCount2EXT(VkCommandBuffer commandBuffer, const VkDrawIndirectCount2InfoKHR* pInfo) {  }
DEFAULT void vkCmdDrawMeshTasksIndirectCountEXT(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawMeshTasksIndirectCountNV(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset, uint32_t maxDrawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawMeshTasksIndirectEXT(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawMeshTasksIndirectNV(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {  }
DEFAULT void vkCmdDrawMeshTasksNV(VkCommandBuffer commandBuffer, uint32_t taskCount, uint32_t firstTask) {  }
DEFAULT void vkCmdDrawMultiEXT(VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawInfoEXT* pVertexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride) {  }
DEFAULT void vkCmdDrawMultiIndexedEXT(VkCommandBuffer commandBuffer, uint32_t drawCount, const VkMultiDrawIndexedInfoEXT* pIndexInfo, uint32_t instanceCount, uint32_t firstInstance, uint32_t stride, const int32_t* pVertexOffset) {  }
DEFAULT void vkCmdEncodeVideoKHR(VkCommandBuffer commandBuffer, const VkVideoEncodeInfoKHR* pEncodeInfo) {  }
DEFAULT void vkCmdEndConditionalRenderingEXT(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdEndDebugUtilsLabelEXT(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdEndGpaSampleAMD(VkCommandBuffer commandBuffer, VkGpaSessionAMD gpaSession, uint32_t sampleID) {  }
DEFAULT VkResult vkCmdEndGpaSessionAMD(VkCommandBuffer commandBuffer, VkGpaSessionAMD gpaSession) { return VK_SUCCESS; }
DEFAULT void vkCmdEndPerTileExecutionQCOM(VkCommandBuffer commandBuffer, const VkPerTileEndInfoQCOM* pPerTileEndInfo) {  }
DEFAULT void vkCmdEndQuery(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t query) {  }
DEFAULT void vkCmdEndQueryIndexedEXT(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t query, uint32_t index) {  }
DEFAULT void vkCmdEndRenderPass(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdEndRenderPass2(VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo) {  }
DEFAULT void vkCmdEndRendering(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdEndRendering2KHR(VkCommandBuffer commandBuffer, const VkRenderingEndInfoKHR* pRenderingEndInfo) {  }
DEFAULT void vkCmdEndShaderInstrumentationARM(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdEndTransformFeedback2EXT(VkCommandBuffer commandBuffer, uint32_t firstCounterRange, uint32_t counterRangeCount, const VkBindTransformFeedbackBuffer2InfoEXT* pCounterInfos) {  }
DEFAULT void vkCmdEndTransformFeedbackEXT(VkCommandBuffer commandBuffer, uint32_t firstCounterBuffer, uint32_t counterBufferCount, const VkBuffer* pCounterBuffers, const VkDeviceSize* pCounterBufferOffsets) {  }
DEFAULT void vkCmdEndVideoCodingKHR(VkCommandBuffer commandBuffer, const VkVideoEndCodingInfoKHR* pEndCodingInfo) {  }
DEFAULT void vkCmdExecuteCommands(VkCommandBuffer commandBuffer, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers) {  }
DEFAULT void vkCmdExecuteGeneratedCommandsEXT(VkCommandBuffer commandBuffer, VkBool32 isPreprocessed, const VkGeneratedCommandsInfoEXT* pGeneratedCommandsInfo) {  }
DEFAULT void vkCmdExecuteGeneratedCommandsNV(VkCommandBuffer commandBuffer, VkBool32 isPreprocessed, const VkGeneratedCommandsInfoNV* pGeneratedCommandsInfo) {  }
DEFAULT void vkCmdFillBuffer(VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize size, uint32_t data) {  }
DEFAULT void vkCmdFillMemoryKHR(VkCommandBuffer commandBuffer, const VkDeviceAddressRangeKHR* pDstRange, VkAddressCommandFlagsKHR dstFlags, uint32_t data) {  }
DEFAULT void vkCmdInsertDebugUtilsLabelEXT(VkCommandBuffer commandBuffer, const VkDebugUtilsLabelEXT* pLabelInfo) {  }
DEFAULT void vkCmdNextSubpass(VkCommandBuffer commandBuffer, VkSubpassContents contents) {  }
DEFAULT void vkCmdNextSubpass2(VkCommandBuffer commandBuffer, const VkSubpassBeginInfo* pSubpassBeginInfo, const VkSubpassEndInfo* pSubpassEndInfo) {  }
DEFAULT void vkCmdOpticalFlowExecuteNV(VkCommandBuffer commandBuffer, VkOpticalFlowSessionNV session, const VkOpticalFlowExecuteInfoNV* pExecuteInfo) {  }
DEFAULT void vkCmdPipelineBarrier(VkCommandBuffer commandBuffer, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, VkDependencyFlags dependencyFlags, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers) {  }
DEFAULT void vkCmdPipelineBarrier2(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) {  }
DEFAULT void vkCmdPreprocessGeneratedCommandsEXT(VkCommandBuffer commandBuffer, const VkGeneratedCommandsInfoEXT* pGeneratedCommandsInfo, VkCommandBuffer stateCommandBuffer) {  }
DEFAULT void vkCmdPreprocessGeneratedCommandsNV(VkCommandBuffer commandBuffer, const VkGeneratedCommandsInfoNV* pGeneratedCommandsInfo) {  }
DEFAULT void vkCmdPushConstants(VkCommandBuffer commandBuffer, VkPipelineLayout layout, VkShaderStageFlags stageFlags, uint32_t offset, uint32_t size, const void* pValues) {  }
DEFAULT void vkCmdPushConstants2(VkCommandBuffer commandBuffer, const VkPushConstantsInfo* pPushConstantsInfo) {  }
DEFAULT void vkCmdPushDataEXT(VkCommandBuffer commandBuffer, const VkPushDataInfoEXT* pPushDataInfo) {  }
DEFAULT void vkCmdPushDescriptorSet(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites) {  }
DEFAULT void vkCmdPushDescriptorSet2(VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo) {  }
DEFAULT void vkCmdPushDescriptorSetWithTemplate(VkCommandBuffer commandBuffer, VkDescriptorUpdateTemplate descriptorUpdateTemplate, VkPipelineLayout layout, uint32_t set, const void* pData) {  }
DEFAULT void vkCmdPushDescriptorSetWithTemplate2(VkCommandBuffer commandBuffer, const VkPushDescriptorSetWithTemplateInfo* pPushDescriptorSetWithTemplateInfo) {  }
DEFAULT void vkCmdResetEvent(VkCommandBuffer commandBuffer, VkEvent event, VkPipelineStageFlags stageMask) {  }
DEFAULT void vkCmdResetEvent2(VkCommandBuffer commandBuffer, VkEvent event, VkPipelineStageFlags2 stageMask) {  }
DEFAULT void vkCmdResetQueryPool(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount) {  }
DEFAULT void vkCmdResolveImage(VkCommandBuffer commandBuffer, VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount, const VkImageResolve* pRegions) {  }
DEFAULT void vkCmdResolveImage2(VkCommandBuffer commandBuffer, const VkResolveImageInfo2* pResolveImageInfo) {  }
DEFAULT void vkCmdSetAlphaToCoverageEnableEXT(VkCommandBuffer commandBuffer, VkBool32 alphaToCoverageEnable) {  }
DEFAULT void vkCmdSetAlphaToOneEnableEXT(VkCommandBuffer commandBuffer, VkBool32 alphaToOneEnable) {  }
DEFAULT void vkCmdSetAttachmentFeedbackLoopEnableEXT(VkCommandBuffer commandBuffer, VkImageAspectFlags aspectMask) {  }
DEFAULT void vkCmdSetBlendConstants(VkCommandBuffer commandBuffer, const float blendConstants[4]) {  }
DEFAULT void vkCmdSetCheckpointNV(VkCommandBuffer commandBuffer, const void* pCheckpointMarker) {  }
DEFAULT void vkCmdSetCoarseSampleOrderNV(VkCommandBuffer commandBuffer, VkCoarseSampleOrderTypeNV sampleOrderType, uint32_t customSampleOrderCount, const VkCoarseSampleOrderCustomNV* pCustomSampleOrders) {  }
DEFAULT void vkCmdSetColorBlendAdvancedEXT(VkCommandBuffer commandBuffer, uint32_t firstAttachment, uint32_t attachmentCount, const VkColorBlendAdvancedEXT* pColorBlendAdvanced) {  }
DEFAULT void vkCmdSetColorBlendEnableEXT(VkCommandBuffer commandBuffer, uint32_t firstAttachment, uint32_t attachmentCount, const VkBool32* pColorBlendEnables) {  }
DEFAULT void vkCmdSetColorBlendEquationEXT(VkCommandBuffer commandBuffer, uint32_t firstAttachment, uint32_t attachmentCount, const VkColorBlendEquationEXT* pColorBlendEquations) {  }
DEFAULT void vkCmdSetColorWriteEnableEXT(VkCommandBuffer commandBuffer, uint32_t attachmentCount, const VkBool32* pColorWriteEnables) {  }
DEFAULT void vkCmdSetColorWriteMaskEXT(VkCommandBuffer commandBuffer, uint32_t firstAttachment, uint32_t attachmentCount, const VkColorComponentFlags* pColorWriteMasks) {  }
DEFAULT void vkCmdSetComputeOccupancyPriorityNV(VkCommandBuffer commandBuffer, const VkComputeOccupancyPriorityParametersNV* pParameters) {  }
DEFAULT void vkCmdSetConservativeRasterizationModeEXT(VkCommandBuffer commandBuffer, VkConservativeRasterizationModeEXT conservativeRasterizationMode) {  }
DEFAULT void vkCmdSetCoverageModulationModeNV(VkCommandBuffer commandBuffer, VkCoverageModulationModeNV coverageModulationMode) {  }
DEFAULT void vkCmdSetCoverageModulationTableEnableNV(VkCommandBuffer commandBuffer, VkBool32 coverageModulationTableEnable) {  }
DEFAULT void vkCmdSetCoverageModulationTableNV(VkCommandBuffer commandBuffer, uint32_t coverageModulationTableCount, const float* pCoverageModulationTable) {  }
DEFAULT void vkCmdSetCoverageReductionModeNV(VkCommandBuffer commandBuffer, VkCoverageReductionModeNV coverageReductionMode) {  }
DEFAULT void vkCmdSetCoverageToColorEnableNV(VkCommandBuffer commandBuffer, VkBool32 coverageToColorEnable) {  }
DEFAULT void vkCmdSetCoverageToColorLocationNV(VkCommandBuffer commandBuffer, uint32_t coverageToColorLocation) {  }
DEFAULT void vkCmdSetCullMode(VkCommandBuffer commandBuffer, VkCullModeFlags cullMode) {  }
DEFAULT void vkCmdSetDepthBias(VkCommandBuffer commandBuffer, float depthBiasConstantFactor, float depthBiasClamp, float depthBiasSlopeFactor) {  }
DEFAULT void vkCmdSetDepthBias2EXT(VkCommandBuffer commandBuffer, const VkDepthBiasInfoEXT* pDepthBiasInfo) {  }
DEFAULT void vkCmdSetDepthBiasEnable(VkCommandBuffer commandBuffer, VkBool32 depthBiasEnable) {  }
DEFAULT void vkCmdSetDepthBounds(VkCommandBuffer commandBuffer, float minDepthBounds, float maxDepthBounds) {  }
DEFAULT void vkCmdSetDepthBoundsTestEnable(VkCommandBuffer commandBuffer, VkBool32 depthBoundsTestEnable) {  }
DEFAULT void vkCmdSetDepthClampEnableEXT(VkCommandBuffer commandBuffer, VkBool32 depthClampEnable) {  }
DEFAULT void vkCmdSetDepthClampRangeEXT(VkCommandBuffer commandBuffer, VkDepthClampModeEXT depthClampMode, const VkDepthClampRangeEXT* pDepthClampRange) {  }
DEFAULT void vkCmdSetDepthClipEnableEXT(VkCommandBuffer commandBuffer, VkBool32 depthClipEnable) {  }
DEFAULT void vkCmdSetDepthClipNegativeOneToOneEXT(VkCommandBuffer commandBuffer, VkBool32 negativeOneToOne) {  }
DEFAULT void vkCmdSetDepthCompareOp(VkCommandBuffer commandBuffer, VkCompareOp depthCompareOp) {  }
DEFAULT void vkCmdSetDepthTestEnable(VkCommandBuffer commandBuffer, VkBool32 depthTestEnable) {  }
DEFAULT void vkCmdSetDepthWriteEnable(VkCommandBuffer commandBuffer, VkBool32 depthWriteEnable) {  }
DEFAULT void vkCmdSetDescriptorBufferOffsets2EXT(VkCommandBuffer commandBuffer, const VkSetDescriptorBufferOffsetsInfoEXT* pSetDescriptorBufferOffsetsInfo) {  }
DEFAULT void vkCmdSetDescriptorBufferOffsetsEXT(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet, uint32_t setCount, const uint32_t* pBufferIndices, const VkDeviceSize* pOffsets) {  }
DEFAULT void vkCmdSetDeviceMask(VkCommandBuffer commandBuffer, uint32_t deviceMask) {  }
DEFAULT void vkCmdSetDiscardRectangleEXT(VkCommandBuffer commandBuffer, uint32_t firstDiscardRectangle, uint32_t discardRectangleCount, const VkRect2D* pDiscardRectangles) {  }
DEFAULT void vkCmdSetDiscardRectangleEnableEXT(VkCommandBuffer commandBuffer, VkBool32 discardRectangleEnable) {  }
DEFAULT void vkCmdSetDiscardRectangleModeEXT(VkCommandBuffer commandBuffer, VkDiscardRectangleModeEXT discardRectangleMode) {  }
DEFAULT void vkCmdSetDispatchParametersARM(VkCommandBuffer commandBuffer, const VkDispatchParametersARM* pDispatchParameters) {  }
DEFAULT void vkCmdSetEvent(VkCommandBuffer commandBuffer, VkEvent event, VkPipelineStageFlags stageMask) {  }
DEFAULT void vkCmdSetEvent2(VkCommandBuffer commandBuffer, VkEvent event, const VkDependencyInfo* pDependencyInfo) {  }
DEFAULT void vkCmdSetExclusiveScissorEnableNV(VkCommandBuffer commandBuffer, uint32_t firstExclusiveScissor, uint32_t exclusiveScissorCount, const VkBool32* pExclusiveScissorEnables) {  }
DEFAULT void vkCmdSetExclusiveScissorNV(VkCommandBuffer commandBuffer, uint32_t firstExclusiveScissor, uint32_t exclusiveScissorCount, const VkRect2D* pExclusiveScissors) {  }
DEFAULT void vkCmdSetExtraPrimitiveOverestimationSizeEXT(VkCommandBuffer commandBuffer, float extraPrimitiveOverestimationSize) {  }
DEFAULT void vkCmdSetFragmentShadingRateEnumNV(VkCommandBuffer commandBuffer, VkFragmentShadingRateNV shadingRate, const VkFragmentShadingRateCombinerOpKHR combinerOps[2]) {  }
DEFAULT void vkCmdSetFragmentShadingRateKHR(VkCommandBuffer commandBuffer, const VkExtent2D* pFragmentSize, const VkFragmentShadingRateCombinerOpKHR combinerOps[2]) {  }
DEFAULT void vkCmdSetFrontFace(VkCommandBuffer commandBuffer, VkFrontFace frontFace) {  }
DEFAULT void vkCmdSetLineRasterizationModeEXT(VkCommandBuffer commandBuffer, VkLineRasterizationModeEXT lineRasterizationMode) {  }
DEFAULT void vkCmdSetLineStipple(VkCommandBuffer commandBuffer, uint32_t lineStippleFactor, uint16_t lineStipplePattern) {  }
DEFAULT void vkCmdSetLineStippleEnableEXT(VkCommandBuffer commandBuffer, VkBool32 stippledLineEnable) {  }
DEFAULT void vkCmdSetLineWidth(VkCommandBuffer commandBuffer, float lineWidth) {  }
DEFAULT void vkCmdSetLogicOpEXT(VkCommandBuffer commandBuffer, VkLogicOp logicOp) {  }
DEFAULT void vkCmdSetLogicOpEnableEXT(VkCommandBuffer commandBuffer, VkBool32 logicOpEnable) {  }
DEFAULT void vkCmdSetPatchControlPointsEXT(VkCommandBuffer commandBuffer, uint32_t patchControlPoints) {  }
DEFAULT VkResult vkCmdSetPerformanceMarkerINTEL(VkCommandBuffer commandBuffer, const VkPerformanceMarkerInfoINTEL* pMarkerInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCmdSetPerformanceOverrideINTEL(VkCommandBuffer commandBuffer, const VkPerformanceOverrideInfoINTEL* pOverrideInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCmdSetPerformanceStreamMarkerINTEL(VkCommandBuffer commandBuffer, const VkPerformanceStreamMarkerInfoINTEL* pMarkerInfo) { return VK_SUCCESS; }
DEFAULT void vkCmdSetPolygonModeEXT(VkCommandBuffer commandBuffer, VkPolygonMode polygonMode) {  }
DEFAULT void vkCmdSetPrimitiveRestartEnable(VkCommandBuffer commandBuffer, VkBool32 primitiveRestartEnable) {  }
DEFAULT void vkCmdSetPrimitiveRestartIndexEXT(VkCommandBuffer commandBuffer, uint32_t primitiveRestartIndex) {  }
DEFAULT void vkCmdSetPrimitiveTopology(VkCommandBuffer commandBuffer, VkPrimitiveTopology primitiveTopology) {  }
DEFAULT void vkCmdSetProvokingVertexModeEXT(VkCommandBuffer commandBuffer, VkProvokingVertexModeEXT provokingVertexMode) {  }
DEFAULT void vkCmdSetRasterizationSamplesEXT(VkCommandBuffer commandBuffer, VkSampleCountFlagBits rasterizationSamples) {  }
DEFAULT void vkCmdSetRasterizationStreamEXT(VkCommandBuffer commandBuffer, uint32_t rasterizationStream) {  }
DEFAULT void vkCmdSetRasterizerDiscardEnable(VkCommandBuffer commandBuffer, VkBool32 rasterizerDiscardEnable) {  }
DEFAULT void vkCmdSetRayTracingPipelineStackSizeKHR(VkCommandBuffer commandBuffer, uint32_t pipelineStackSize) {  }
DEFAULT void vkCmdSetRenderingAttachmentLocations(VkCommandBuffer commandBuffer, const VkRenderingAttachmentLocationInfo* pLocationInfo) {  }
DEFAULT void vkCmdSetRenderingInputAttachmentIndices(VkCommandBuffer commandBuffer, const VkRenderingInputAttachmentIndexInfo* pInputAttachmentIndexInfo) {  }
DEFAULT void vkCmdSetRepresentativeFragmentTestEnableNV(VkCommandBuffer commandBuffer, VkBool32 representativeFragmentTestEnable) {  }
DEFAULT void vkCmdSetSampleLocationsEXT(VkCommandBuffer commandBuffer, const VkSampleLocationsInfoEXT* pSampleLocationsInfo) {  }
DEFAULT void vkCmdSetSampleLocationsEnableEXT(VkCommandBuffer commandBuffer, VkBool32 sampleLocationsEnable) {  }
DEFAULT void vkCmdSetSampleMaskEXT(VkCommandBuffer commandBuffer, VkSampleCountFlagBits samples, const VkSampleMask* pSampleMask) {  }
DEFAULT void vkCmdSetScissor(VkCommandBuffer commandBuffer, uint32_t firstScissor, uint32_t scissorCount, const VkRect2D* pScissors) {  }
DEFAULT void vkCmdSetScissorWithCount(VkCommandBuffer commandBuffer, uint32_t scissorCount, const VkRect2D* pScissors) {  }
DEFAULT void vkCmdSetShadingRateImageEnableNV(VkCommandBuffer commandBuffer, VkBool32 shadingRateImageEnable) {  }
DEFAULT void vkCmdSetStencilCompareMask(VkCommandBuffer commandBuffer, VkStencilFaceFlags faceMask, uint32_t compareMask) {  }
DEFAULT void vkCmdSetStencilOp(VkCommandBuffer commandBuffer, VkStencilFaceFlags faceMask, VkStencilOp failOp, VkStencilOp passOp, VkStencilOp depthFailOp, VkCompareOp compareOp) {  }
DEFAULT void vkCmdSetStencilReference(VkCommandBuffer commandBuffer, VkStencilFaceFlags faceMask, uint32_t reference) {  }
DEFAULT void vkCmdSetStencilTestEnable(VkCommandBuffer commandBuffer, VkBool32 stencilTestEnable) {  }
DEFAULT void vkCmdSetStencilWriteMask(VkCommandBuffer commandBuffer, VkStencilFaceFlags faceMask, uint32_t writeMask) {  }
DEFAULT void vkCmdSetTessellationDomainOriginEXT(VkCommandBuffer commandBuffer, VkTessellationDomainOrigin domainOrigin) {  }
DEFAULT void vkCmdSetVertexInputEXT(VkCommandBuffer commandBuffer, uint32_t vertexBindingDescriptionCount, const VkVertexInputBindingDescription2EXT* pVertexBindingDescriptions, uint32_t vertexAttributeDescriptionCount, const VkVertexInputAttributeDescription2EXT* pVertexAttributeDescriptions) {  }
DEFAULT void vkCmdSetViewport(VkCommandBuffer commandBuffer, uint32_t firstViewport, uint32_t viewportCount, const VkViewport* pViewports) {  }
DEFAULT void vkCmdSetViewportShadingRatePaletteNV(VkCommandBuffer commandBuffer, uint32_t firstViewport, uint32_t viewportCount, const VkShadingRatePaletteNV* pShadingRatePalettes) {  }
DEFAULT void vkCmdSetViewportSwizzleNV(VkCommandBuffer commandBuffer, uint32_t firstViewport, uint32_t viewportCount, const VkViewportSwizzleNV* pViewportSwizzles) {  }
DEFAULT void vkCmdSetViewportWScalingEnableNV(VkCommandBuffer commandBuffer, VkBool32 viewportWScalingEnable) {  }
DEFAULT void vkCmdSetViewportWScalingNV(VkCommandBuffer commandBuffer, uint32_t firstViewport, uint32_t viewportCount, const VkViewportWScalingNV* pViewportWScalings) {  }
DEFAULT void vkCmdSetViewportWithCount(VkCommandBuffer commandBuffer, uint32_t viewportCount, const VkViewport* pViewports) {  }
DEFAULT void vkCmdSubpassShadingHUAWEI(VkCommandBuffer commandBuffer) {  }
DEFAULT void vkCmdTraceRaysIndirect2KHR(VkCommandBuffer commandBuffer, VkDeviceAddress indirectDeviceAddress) {  }
DEFAULT void vkCmdTraceRaysIndirectKHR(VkCommandBuffer commandBuffer, const VkStridedDeviceAddressRegionKHR* pRaygenShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pMissShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pHitShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pCallableShaderBindingTable, VkDeviceAddress indirectDeviceAddress) {  }
DEFAULT void vkCmdTraceRaysKHR(VkCommandBuffer commandBuffer, const VkStridedDeviceAddressRegionKHR* pRaygenShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pMissShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pHitShaderBindingTable, const VkStridedDeviceAddressRegionKHR* pCallableShaderBindingTable, uint32_t width, uint32_t height, uint32_t depth) {  }
DEFAULT void vkCmdTraceRaysNV(VkCommandBuffer commandBuffer, VkBuffer raygenShaderBindingTableBuffer, VkDeviceSize raygenShaderBindingOffset, VkBuffer missShaderBindingTableBuffer, VkDeviceSize missShaderBindingOffset, VkDeviceSize missShaderBindingStride, VkBuffer hitShaderBindingTableBuffer, VkDeviceSize hitShaderBindingOffset, VkDeviceSize hitShaderBindingStride, VkBuffer callableShaderBindingTableBuffer, VkDeviceSize callableShaderBindingOffset, VkDeviceSize callableShaderBindingStride, uint32_t width, uint32_t height, uint32_t depth) {  }
DEFAULT void vkCmdUpdateBuffer(VkCommandBuffer commandBuffer, VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize dataSize, const void* pData) {  }
DEFAULT void vkCmdUpdateMemoryKHR(VkCommandBuffer commandBuffer, const VkDeviceAddressRangeKHR* pDstRange, VkAddressCommandFlagsKHR dstFlags, VkDeviceSize dataSize, const void* pData) {  }
DEFAULT void vkCmdUpdatePipelineIndirectBufferNV(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipeline pipeline) {  }
DEFAULT void vkCmdWaitEvents(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, uint32_t memoryBarrierCount, const VkMemoryBarrier* pMemoryBarriers, uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier* pBufferMemoryBarriers, uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier* pImageMemoryBarriers) {  }
DEFAULT void vkCmdWaitEvents2(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos) {  }
DEFAULT void vkCmdWriteAccelerationStructuresPropertiesKHR(VkCommandBuffer commandBuffer, uint32_t accelerationStructureCount, const VkAccelerationStructureKHR* pAccelerationStructures, VkQueryType queryType, VkQueryPool queryPool, uint32_t firstQuery) {  }
DEFAULT void vkCmdWriteAccelerationStructuresPropertiesNV(VkCommandBuffer commandBuffer, uint32_t accelerationStructureCount, const VkAccelerationStructureNV* pAccelerationStructures, VkQueryType queryType, VkQueryPool queryPool, uint32_t firstQuery) {  }
DEFAULT void vkCmdWriteBufferMarker2AMD(VkCommandBuffer commandBuffer, VkPipelineStageFlags2 stage, VkBuffer dstBuffer, VkDeviceSize dstOffset, uint32_t marker) {  }
DEFAULT void vkCmdWriteBufferMarkerAMD(VkCommandBuffer commandBuffer, VkPipelineStageFlagBits pipelineStage, VkBuffer dstBuffer, VkDeviceSize dstOffset, uint32_t marker) {  }
DEFAULT void vkCmdWriteMarkerToMemoryAMD(VkCommandBuffer commandBuffer, const VkMemoryMarkerInfoAMD* pInfo) {  }
DEFAULT void vkCmdWriteMicromapsPropertiesEXT(VkCommandBuffer commandBuffer, uint32_t micromapCount, const VkMicromapEXT* pMicromaps, VkQueryType queryType, VkQueryPool queryPool, uint32_t firstQuery) {  }
DEFAULT void vkCmdWriteTimestamp(VkCommandBuffer commandBuffer, VkPipelineStageFlagBits pipelineStage, VkQueryPool queryPool, uint32_t query) {  }
DEFAULT void vkCmdWriteTimestamp2(VkCommandBuffer commandBuffer, VkPipelineStageFlags2 stage, VkQueryPool queryPool, uint32_t query) {  }
DEFAULT VkResult vkCompileDeferredNV(VkDevice device, VkPipeline pipeline, uint32_t shader) { return VK_SUCCESS; }
DEFAULT VkResult vkConvertCooperativeVectorMatrixNV(VkDevice device, const VkConvertCooperativeVectorMatrixInfoNV* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyAccelerationStructureKHR(VkDevice device, VkDeferredOperationKHR deferredOperation, const VkCopyAccelerationStructureInfoKHR* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyAccelerationStructureToMemoryKHR(VkDevice device, VkDeferredOperationKHR deferredOperation, const VkCopyAccelerationStructureToMemoryInfoKHR* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyImageToImage(VkDevice device, const VkCopyImageToImageInfo* pCopyImageToImageInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyImageToMemory(VkDevice device, const VkCopyImageToMemoryInfo* pCopyImageToMemoryInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyMemoryToAccelerationStructureKHR(VkDevice device, VkDeferredOperationKHR deferredOperation, const VkCopyMemoryToAccelerationStructureInfoKHR* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyMemoryToImage(VkDevice device, const VkCopyMemoryToImageInfo* pCopyMemoryToImageInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyMemoryToMicromapEXT(VkDevice device, VkDeferredOperationKHR deferredOperation, const VkCopyMemoryToMicromapInfoEXT* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyMicromapEXT(VkDevice device, VkDeferredOperationKHR deferredOperation, const VkCopyMicromapInfoEXT* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCopyMicromapToMemoryEXT(VkDevice device, VkDeferredOperationKHR deferredOperation, const VkCopyMicromapToMemoryInfoEXT* pInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkCreateAccelerationStructure2KHR(VkDevice device, const VkAccelerationStructureCreateInfo2KHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkAccelerationStructureKHR* pAccelerationStructure) { for (size_t i = 0; i < 1; i++) pAccelerationStructure[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateAccelerationStructureKHR(VkDevice device, const VkAccelerationStructureCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkAccelerationStructureKHR* pAccelerationStructure) { for (size_t i = 0; i < 1; i++) pAccelerationStructure[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateAccelerationStructureNV(VkDevice device, const VkAccelerationStructureCreateInfoNV* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkAccelerationStructureNV* pAccelerationStructure) { for (size_t i = 0; i < 1; i++) pAccelerationStructure[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateBuffer(VkDevice device, const VkBufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBuffer* pBuffer) { for (size_t i = 0; i < 1; i++) pBuffer[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateBufferView(VkDevice device, const VkBufferViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkBufferView* pView) { for (size_t i = 0; i < 1; i++) pView[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateCommandPool(VkDevice device, const VkCommandPoolCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkCommandPool* pCommandPool) { for (size_t i = 0; i < 1; i++) pCommandPool[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateComputePipelines(VkDevice device, VkPipelineCache pipelineCache, uint32_t createInfoCount, const VkComputePipelineCreateInfo* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkPipeline* pPipelines) { for (size_t i = 0; i < createInfoCount; i++) pPipelines[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateCuFunctionNVX(VkDevice device, const VkCuFunctionCreateInfoNVX* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkCuFunctionNVX* pFunction) { for (size_t i = 0; i < 1; i++) pFunction[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateCuModuleNVX(VkDevice device, const VkCuModuleCreateInfoNVX* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkCuModuleNVX* pModule) { for (size_t i = 0; i < 1; i++) pModule[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDataGraphPipelineSessionARM(VkDevice device, const VkDataGraphPipelineSessionCreateInfoARM* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDataGraphPipelineSessionARM* pSession) { for (size_t i = 0; i < 1; i++) pSession[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDataGraphPipelinesARM(VkDevice device, VkDeferredOperationKHR deferredOperation, VkPipelineCache pipelineCache, uint32_t createInfoCount, const VkDataGraphPipelineCreateInfoARM* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkPipeline* pPipelines) { for (size_t i = 0; i < createInfoCount; i++) pPipelines[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDebugReportCallbackEXT(VkInstance instance, const VkDebugReportCallbackCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDebugReportCallbackEXT* pCallback) { for (size_t i = 0; i < 1; i++) pCallback[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDebugUtilsMessengerEXT(VkInstance instance, const VkDebugUtilsMessengerCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDebugUtilsMessengerEXT* pMessenger) { for (size_t i = 0; i < 1; i++) pMessenger[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDeferredOperationKHR(VkDevice device, const VkAllocationCallbacks* pAllocator, VkDeferredOperationKHR* pDeferredOperation) { for (size_t i = 0; i < 1; i++) pDeferredOperation[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDescriptorPool(VkDevice device, const VkDescriptorPoolCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDescriptorPool* pDescriptorPool) { for (size_t i = 0; i < 1; i++) pDescriptorPool[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDescriptorSetLayout(VkDevice device, const VkDescriptorSetLayoutCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDescriptorSetLayout* pSetLayout) { for (size_t i = 0; i < 1; i++) pSetLayout[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDescriptorUpdateTemplate(VkDevice device, const VkDescriptorUpdateTemplateCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDescriptorUpdateTemplate* pDescriptorUpdateTemplate) { for (size_t i = 0; i < 1; i++) pDescriptorUpdateTemplate[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDevice(VkPhysicalDevice physicalDevice, const VkDeviceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDevice* pDevice) { return VK_ERROR_INITIALIZATION_FAILED; }
DEFAULT VkResult vkCreateDisplayModeKHR(VkPhysicalDevice physicalDevice, VkDisplayKHR display, const VkDisplayModeCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDisplayModeKHR* pMode) { for (size_t i = 0; i < 1; i++) pMode[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateDisplayPlaneSurfaceKHR(VkInstance instance, const VkDisplaySurfaceCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSurfaceKHR* pSurface) { for (size_t i = 0; i < 1; i++) pSurface[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateEvent(VkDevice device, const VkEventCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkEvent* pEvent) { for (size_t i = 0; i < 1; i++) pEvent[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateExternalComputeQueueNV(VkDevice device, const VkExternalComputeQueueCreateInfoNV* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkExternalComputeQueueNV* pExternalQueue) { return VK_ERROR_INITIALIZATION_FAILED; }
DEFAULT VkResult vkCreateFence(VkDevice device, const VkFenceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence) { for (size_t i = 0; i < 1; i++) pFence[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateFramebuffer(VkDevice device, const VkFramebufferCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkFramebuffer* pFramebuffer) { for (size_t i = 0; i < 1; i++) pFramebuffer[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateGpaSessionAMD(VkDevice device, const VkGpaSessionCreateInfoAMD* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkGpaSessionAMD* pGpaSession) { for (size_t i = 0; i < 1; i++) pGpaSession[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateGraphicsPipelines(VkDevice device, VkPipelineCache pipelineCache, uint32_t createInfoCount, const VkGraphicsPipelineCreateInfo* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkPipeline* pPipelines) { for (size_t i = 0; i < createInfoCount; i++) pPipelines[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateHeadlessSurfaceEXT(VkInstance instance, const VkHeadlessSurfaceCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSurfaceKHR* pSurface) { for (size_t i = 0; i < 1; i++) pSurface[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateImage(VkDevice device, const VkImageCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImage* pImage) { for (size_t i = 0; i < 1; i++) pImage[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateImageView(VkDevice device, const VkImageViewCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkImageView* pView) { for (size_t i = 0; i < 1; i++) pView[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateIndirectCommandsLayoutEXT(VkDevice device, const VkIndirectCommandsLayoutCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkIndirectCommandsLayoutEXT* pIndirectCommandsLayout) { for (size_t i = 0; i < 1; i++) pIndirectCommandsLayout[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateIndirectCommandsLayoutNV(VkDevice device, const VkIndirectCommandsLayoutCreateInfoNV* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkIndirectCommandsLayoutNV* pIndirectCommandsLayout) { for (size_t i = 0; i < 1; i++) pIndirectCommandsLayout[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateIndirectExecutionSetEXT(VkDevice device, const VkIndirectExecutionSetCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkIndirectExecutionSetEXT* pIndirectExecutionSet) { for (size_t i = 0; i < 1; i++) pIndirectExecutionSet[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateInstance(const VkInstanceCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkInstance* pInstance) { return VK_ERROR_INITIALIZATION_FAILED; }
DEFAULT VkResult vkCreateMicromapEXT(VkDevice device, const VkMicromapCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkMicromapEXT* pMicromap) { for (size_t i = 0; i < 1; i++) pMicromap[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateOpticalFlowSessionNV(VkDevice device, const VkOpticalFlowSessionCreateInfoNV* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkOpticalFlowSessionNV* pSession) { for (size_t i = 0; i < 1; i++) pSession[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreatePipelineBinariesKHR(VkDevice device, const VkPipelineBinaryCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkPipelineBinaryHandlesInfoKHR* pBinaries) { if (pBinaries) { ZERO(pBinaries->pipelineBinaryCount); } return VK_SUCCESS; }
DEFAULT VkResult vkCreatePipelineCache(VkDevice device, const VkPipelineCacheCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkPipelineCache* pPipelineCache) { for (size_t i = 0; i < 1; i++) pPipelineCache[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreatePipelineLayout(VkDevice device, const VkPipelineLayoutCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkPipelineLayout* pPipelineLayout) { for (size_t i = 0; i < 1; i++) pPipelineLayout[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreatePrivateDataSlot(VkDevice device, const VkPrivateDataSlotCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkPrivateDataSlot* pPrivateDataSlot) { for (size_t i = 0; i < 1; i++) pPrivateDataSlot[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateQueryPool(VkDevice device, const VkQueryPoolCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkQueryPool* pQueryPool) { for (size_t i = 0; i < 1; i++) pQueryPool[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateRayTracingPipelinesKHR(VkDevice device, VkDeferredOperationKHR deferredOperation, VkPipelineCache pipelineCache, uint32_t createInfoCount, const VkRayTracingPipelineCreateInfoKHR* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkPipeline* pPipelines) { for (size_t i = 0; i < createInfoCount; i++) pPipelines[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateRayTracingPipelinesNV(VkDevice device, VkPipelineCache pipelineCache, uint32_t createInfoCount, const VkRayTracingPipelineCreateInfoNV* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkPipeline* pPipelines) { for (size_t i = 0; i < createInfoCount; i++) pPipelines[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateRenderPass(VkDevice device, const VkRenderPassCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) { for (size_t i = 0; i < 1; i++) pRenderPass[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateRenderPass2(VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) { for (size_t i = 0; i < 1; i++) pRenderPass[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateSampler(VkDevice device, const VkSamplerCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSampler* pSampler) { for (size_t i = 0; i < 1; i++) pSampler[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateSamplerYcbcrConversion(VkDevice device, const VkSamplerYcbcrConversionCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSamplerYcbcrConversion* pYcbcrConversion) { for (size_t i = 0; i < 1; i++) pYcbcrConversion[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateSemaphore(VkDevice device, const VkSemaphoreCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSemaphore* pSemaphore) { for (size_t i = 0; i < 1; i++) pSemaphore[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateShaderInstrumentationARM(VkDevice device, const VkShaderInstrumentationCreateInfoARM* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkShaderInstrumentationARM* pInstrumentation) { for (size_t i = 0; i < 1; i++) pInstrumentation[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateShaderModule(VkDevice device, const VkShaderModuleCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkShaderModule* pShaderModule) { for (size_t i = 0; i < 1; i++) pShaderModule[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateShadersEXT(VkDevice device, uint32_t createInfoCount, const VkShaderCreateInfoEXT* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkShaderEXT* pShaders) { for (size_t i = 0; i < createInfoCount; i++) pShaders[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateSharedSwapchainsKHR(VkDevice device, uint32_t swapchainCount, const VkSwapchainCreateInfoKHR* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkSwapchainKHR* pSwapchains) { for (size_t i = 0; i < swapchainCount; i++) pSwapchains[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateSwapchainKHR(VkDevice device, const VkSwapchainCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSwapchainKHR* pSwapchain) { for (size_t i = 0; i < 1; i++) pSwapchain[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateTensorARM(VkDevice device, const VkTensorCreateInfoARM* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkTensorARM* pTensor) { for (size_t i = 0; i < 1; i++) pTensor[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateTensorViewARM(VkDevice device, const VkTensorViewCreateInfoARM* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkTensorViewARM* pView) { for (size_t i = 0; i < 1; i++) pView[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateValidationCacheEXT(VkDevice device, const VkValidationCacheCreateInfoEXT* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkValidationCacheEXT* pValidationCache) { for (size_t i = 0; i < 1; i++) pValidationCache[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateVideoSessionKHR(VkDevice device, const VkVideoSessionCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkVideoSessionKHR* pVideoSession) { for (size_t i = 0; i < 1; i++) pVideoSession[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateVideoSessionParametersKHR(VkDevice device, const VkVideoSessionParametersCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkVideoSessionParametersKHR* pVideoSessionParameters) { for (size_t i = 0; i < 1; i++) pVideoSessionParameters[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateWaylandSurfaceKHR(VkInstance instance, const VkWaylandSurfaceCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSurfaceKHR* pSurface) { for (size_t i = 0; i < 1; i++) pSurface[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateXcbSurfaceKHR(VkInstance instance, const VkXcbSurfaceCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSurfaceKHR* pSurface) { for (size_t i = 0; i < 1; i++) pSurface[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkCreateXlibSurfaceKHR(VkInstance instance, const VkXlibSurfaceCreateInfoKHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSurfaceKHR* pSurface) { for (size_t i = 0; i < 1; i++) pSurface[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkDebugMarkerSetObjectNameEXT(VkDevice device, const VkDebugMarkerObjectNameInfoEXT* pNameInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkDebugMarkerSetObjectTagEXT(VkDevice device, const VkDebugMarkerObjectTagInfoEXT* pTagInfo) { return VK_SUCCESS; }
DEFAULT void vkDebugReportMessageEXT(VkInstance instance, VkDebugReportFlagsEXT flags, VkDebugReportObjectTypeEXT objectType, uint64_t object, size_t location, int32_t messageCode, const char* pLayerPrefix, const char* pMessage) {  }
DEFAULT VkResult vkDeferredOperationJoinKHR(VkDevice device, VkDeferredOperationKHR operation) { return VK_SUCCESS; }
DEFAULT void vkDestroyAccelerationStructureKHR(VkDevice device, VkAccelerationStructureKHR accelerationStructure, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(accelerationStructure)); }
DEFAULT void vkDestroyAccelerationStructureNV(VkDevice device, VkAccelerationStructureNV accelerationStructure, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(accelerationStructure)); }
DEFAULT void vkDestroyBuffer(VkDevice device, VkBuffer buffer, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(buffer)); }
DEFAULT void vkDestroyBufferView(VkDevice device, VkBufferView bufferView, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(bufferView)); }
DEFAULT void vkDestroyCommandPool(VkDevice device, VkCommandPool commandPool, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(commandPool)); }
DEFAULT void vkDestroyCuFunctionNVX(VkDevice device, VkCuFunctionNVX function, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(function)); }
DEFAULT void vkDestroyCuModuleNVX(VkDevice device, VkCuModuleNVX module, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(module)); }
DEFAULT void vkDestroyDataGraphPipelineSessionARM(VkDevice device, VkDataGraphPipelineSessionARM session, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(session)); }
DEFAULT void vkDestroyDebugReportCallbackEXT(VkInstance instance, VkDebugReportCallbackEXT callback, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(callback)); }
DEFAULT void vkDestroyDebugUtilsMessengerEXT(VkInstance instance, VkDebugUtilsMessengerEXT messenger, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(messenger)); }
DEFAULT void vkDestroyDeferredOperationKHR(VkDevice device, VkDeferredOperationKHR operation, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(operation)); }
DEFAULT void vkDestroyDescriptorPool(VkDevice device, VkDescriptorPool descriptorPool, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(descriptorPool)); }
DEFAULT void vkDestroyDescriptorSetLayout(VkDevice device, VkDescriptorSetLayout descriptorSetLayout, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(descriptorSetLayout)); }
DEFAULT void vkDestroyDescriptorUpdateTemplate(VkDevice device, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(descriptorUpdateTemplate)); }
DEFAULT void vkDestroyDevice(VkDevice device, const VkAllocationCallbacks* pAllocator) {  }
DEFAULT void vkDestroyEvent(VkDevice device, VkEvent event, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(event)); }
DEFAULT void vkDestroyExternalComputeQueueNV(VkDevice device, VkExternalComputeQueueNV externalQueue, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(externalQueue)); }
DEFAULT void vkDestroyFence(VkDevice device, VkFence fence, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(fence)); }
DEFAULT void vkDestroyFramebuffer(VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(framebuffer)); }
DEFAULT void vkDestroyGpaSessionAMD(VkDevice device, VkGpaSessionAMD gpaSession, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(gpaSession)); }
DEFAULT void vkDestroyImage(VkDevice device, VkImage image, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(image)); }
DEFAULT void vkDestroyImageView(VkDevice device, VkImageView imageView, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(imageView)); }
DEFAULT void vkDestroyIndirectCommandsLayoutEXT(VkDevice device, VkIndirectCommandsLayoutEXT indirectCommandsLayout, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(indirectCommandsLayout)); }
DEFAULT void vkDestroyIndirectCommandsLayoutNV(VkDevice device, VkIndirectCommandsLayoutNV indirectCommandsLayout, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(indirectCommandsLayout)); }
DEFAULT void vkDestroyIndirectExecutionSetEXT(VkDevice device, VkIndirectExecutionSetEXT indirectExecutionSet, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(indirectExecutionSet)); }
DEFAULT void vkDestroyInstance(VkInstance instance, const VkAllocationCallbacks* pAllocator) {  }
DEFAULT void vkDestroyMicromapEXT(VkDevice device, VkMicromapEXT micromap, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(micromap)); }
DEFAULT void vkDestroyOpticalFlowSessionNV(VkDevice device, VkOpticalFlowSessionNV session, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(session)); }
DEFAULT void vkDestroyPipeline(VkDevice device, VkPipeline pipeline, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(pipeline)); }
DEFAULT void vkDestroyPipelineBinaryKHR(VkDevice device, VkPipelineBinaryKHR pipelineBinary, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(pipelineBinary)); }
DEFAULT void vkDestroyPipelineCache(VkDevice device, VkPipelineCache pipelineCache, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(pipelineCache)); }
DEFAULT void vkDestroyPipelineLayout(VkDevice device, VkPipelineLayout pipelineLayout, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(pipelineLayout)); }
DEFAULT void vkDestroyPrivateDataSlot(VkDevice device, VkPrivateDataSlot privateDataSlot, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(privateDataSlot)); }
DEFAULT void vkDestroyQueryPool(VkDevice device, VkQueryPool queryPool, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(queryPool)); }
DEFAULT void vkDestroyRenderPass(VkDevice device, VkRenderPass renderPass, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(renderPass)); }
DEFAULT void vkDestroySampler(VkDevice device, VkSampler sampler, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(sampler)); }
DEFAULT void vkDestroySamplerYcbcrConversion(VkDevice device, VkSamplerYcbcrConversion ycbcrConversion, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(ycbcrConversion)); }
DEFAULT void vkDestroySemaphore(VkDevice device, VkSemaphore semaphore, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(semaphore)); }
DEFAULT void vkDestroyShaderEXT(VkDevice device, VkShaderEXT shader, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(shader)); }
DEFAULT void vkDestroyShaderInstrumentationARM(VkDevice device, VkShaderInstrumentationARM instrumentation, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(instrumentation)); }
DEFAULT void vkDestroyShaderModule(VkDevice device, VkShaderModule shaderModule, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(shaderModule)); }
DEFAULT void vkDestroySurfaceKHR(VkInstance instance, VkSurfaceKHR surface, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(surface)); }
DEFAULT void vkDestroySwapchainKHR(VkDevice device, VkSwapchainKHR swapchain, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(swapchain)); }
DEFAULT void vkDestroyTensorARM(VkDevice device, VkTensorARM tensor, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(tensor)); }
DEFAULT void vkDestroyTensorViewARM(VkDevice device, VkTensorViewARM tensorView, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(tensorView)); }
DEFAULT void vkDestroyValidationCacheEXT(VkDevice device, VkValidationCacheEXT validationCache, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(validationCache)); }
DEFAULT void vkDestroyVideoSessionKHR(VkDevice device, VkVideoSessionKHR videoSession, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(videoSession)); }
DEFAULT void vkDestroyVideoSessionParametersKHR(VkDevice device, VkVideoSessionParametersKHR videoSessionParameters, const VkAllocationCallbacks* pAllocator) { forget_private_data(HANDLE(videoSessionParameters)); }
DEFAULT VkResult vkDeviceWaitIdle(VkDevice device) { return VK_SUCCESS; }
DEFAULT VkResult vkDisplayPowerControlEXT(VkDevice device, VkDisplayKHR display, const VkDisplayPowerInfoEXT* pDisplayPowerInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkEndCommandBuffer(VkCommandBuffer commandBuffer) { return VK_SUCCESS; }
DEFAULT VkResult vkEnumerateDeviceExtensionProperties(VkPhysicalDevice physicalDevice, const char* pLayerName, uint32_t* pPropertyCount, VkExtensionProperties* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumerateDeviceLayerProperties(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkLayerProperties* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumerateInstanceExtensionProperties(const char* pLayerName, uint32_t* pPropertyCount, VkExtensionProperties* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumerateInstanceLayerProperties(uint32_t* pPropertyCount, VkLayerProperties* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumerateInstanceVersion(uint32_t* pApiVersion) { if (pApiVersion) ZERO(*pApiVersion); return VK_SUCCESS; }
DEFAULT VkResult vkEnumeratePhysicalDeviceGroups(VkInstance instance, uint32_t* pPhysicalDeviceGroupCount, VkPhysicalDeviceGroupProperties* pPhysicalDeviceGroupProperties) { if (pPhysicalDeviceGroupCount) ZERO(*pPhysicalDeviceGroupCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, uint32_t* pCounterCount, VkPerformanceCounterARM* pCounters, VkPerformanceCounterDescriptionARM* pCounterDescriptions) { if (pCounterCount) ZERO(*pCounterCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, uint32_t* pCounterCount, VkPerformanceCounterKHR* pCounters, VkPerformanceCounterDescriptionKHR* pCounterDescriptions) { if (pCounterCount) ZERO(*pCounterCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM(VkPhysicalDevice physicalDevice, uint32_t* pDescriptionCount, VkShaderInstrumentationMetricDescriptionARM* pDescriptions) { if (pDescriptionCount) ZERO(*pDescriptionCount); return VK_SUCCESS; }
DEFAULT VkResult vkEnumeratePhysicalDevices(VkInstance instance, uint32_t* pPhysicalDeviceCount, VkPhysicalDevice* pPhysicalDevices) { return VK_ERROR_INITIALIZATION_FAILED; }
DEFAULT VkResult vkFlushMappedMemoryRanges(VkDevice device, uint32_t memoryRangeCount, const VkMappedMemoryRange* pMemoryRanges) { return VK_SUCCESS; }
DEFAULT void vkFreeCommandBuffers(VkDevice device, VkCommandPool commandPool, uint32_t commandBufferCount, const VkCommandBuffer* pCommandBuffers) {  }
DEFAULT VkResult vkFreeDescriptorSets(VkDevice device, VkDescriptorPool descriptorPool, uint32_t descriptorSetCount, const VkDescriptorSet* pDescriptorSets) { return VK_SUCCESS; }
DEFAULT void vkFreeMemory(VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks* pAllocator) {  }
DEFAULT void vkGetAccelerationStructureBuildSizesKHR(VkDevice device, VkAccelerationStructureBuildTypeKHR buildType, const VkAccelerationStructureBuildGeometryInfoKHR* pBuildInfo, const uint32_t* pMaxPrimitiveCounts, VkAccelerationStructureBuildSizesInfoKHR* pSizeInfo) { if (pSizeInfo) { pSizeInfo->accelerationStructureSize = PLACEHOLDER_SIZE; pSizeInfo->updateScratchSize = PLACEHOLDER_SIZE; pSizeInfo->buildScratchSize = PLACEHOLDER_SIZE; } }
DEFAULT VkDeviceAddress vkGetAccelerationStructureDeviceAddressKHR(VkDevice device, const VkAccelerationStructureDeviceAddressInfoKHR* pInfo) { return new_handle() << 8; }
DEFAULT VkResult vkGetAccelerationStructureHandleNV(VkDevice device, VkAccelerationStructureNV accelerationStructure, size_t dataSize, void* pData) { if (pData) memset(pData, 0, dataSize); return VK_SUCCESS; }
DEFAULT void vkGetAccelerationStructureMemoryRequirementsNV(VkDevice device, const VkAccelerationStructureMemoryRequirementsInfoNV* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT VkResult vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT(VkDevice device, const VkAccelerationStructureCaptureDescriptorDataInfoEXT* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT VkDeviceAddress vkGetBufferDeviceAddress(VkDevice device, const VkBufferDeviceAddressInfo* pInfo) { return new_handle() << 8; }
DEFAULT void vkGetBufferMemoryRequirements(VkDevice device, VkBuffer buffer, VkMemoryRequirements* pMemoryRequirements) { if (pMemoryRequirements) ZERO(*pMemoryRequirements); }
DEFAULT void vkGetBufferMemoryRequirements2(VkDevice device, const VkBufferMemoryRequirementsInfo2* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT uint64_t vkGetBufferOpaqueCaptureAddress(VkDevice device, const VkBufferDeviceAddressInfo* pInfo) { return 0; }
DEFAULT VkResult vkGetBufferOpaqueCaptureDescriptorDataEXT(VkDevice device, const VkBufferCaptureDescriptorDataInfoEXT* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT VkResult vkGetCalibratedTimestampsKHR(VkDevice device, uint32_t timestampCount, const VkCalibratedTimestampInfoKHR* pTimestampInfos, uint64_t* pTimestamps, uint64_t* pMaxDeviation) { if (pTimestamps) ZERO(*pTimestamps); if (pMaxDeviation) ZERO(*pMaxDeviation); return VK_SUCCESS; }
DEFAULT void vkGetClusterAccelerationStructureBuildSizesNV(VkDevice device, const VkClusterAccelerationStructureInputInfoNV* pInfo, VkAccelerationStructureBuildSizesInfoKHR* pSizeInfo) { if (pSizeInfo) { pSizeInfo->accelerationStructureSize = PLACEHOLDER_SIZE; pSizeInfo->updateScratchSize = PLACEHOLDER_SIZE; pSizeInfo->buildScratchSize = PLACEHOLDER_SIZE; } }
DEFAULT VkResult vkGetDataGraphPipelineAvailablePropertiesARM(VkDevice device, const VkDataGraphPipelineInfoARM* pPipelineInfo, uint32_t* pPropertiesCount, VkDataGraphPipelinePropertyARM* pProperties) { if (pPropertiesCount) ZERO(*pPropertiesCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetDataGraphPipelinePropertiesARM(VkDevice device, const VkDataGraphPipelineInfoARM* pPipelineInfo, uint32_t propertiesCount, VkDataGraphPipelinePropertyQueryResultARM* pProperties) { if (pProperties) { ZERO(pProperties->property); ZERO(pProperties->isText); ZERO(pProperties->dataSize); } return VK_SUCCESS; }
DEFAULT VkResult vkGetDataGraphPipelineSessionBindPointRequirementsARM(VkDevice device, const VkDataGraphPipelineSessionBindPointRequirementsInfoARM* pInfo, uint32_t* pBindPointRequirementCount, VkDataGraphPipelineSessionBindPointRequirementARM* pBindPointRequirements) { if (pBindPointRequirementCount) ZERO(*pBindPointRequirementCount); return VK_SUCCESS; }
DEFAULT void vkGetDataGraphPipelineSessionMemoryRequirementsARM(VkDevice device, const VkDataGraphPipelineSessionMemoryRequirementsInfoARM* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT uint32_t vkGetDeferredOperationMaxConcurrencyKHR(VkDevice device, VkDeferredOperationKHR operation) { return 0; }
DEFAULT VkResult vkGetDeferredOperationResultKHR(VkDevice device, VkDeferredOperationKHR operation) { return VK_SUCCESS; }
DEFAULT void vkGetDescriptorEXT(VkDevice device, const VkDescriptorGetInfoEXT* pDescriptorInfo, size_t dataSize, void* pDescriptor) { if (pDescriptor) memset(pDescriptor, 0, dataSize); }
DEFAULT void vkGetDescriptorSetHostMappingVALVE(VkDevice device, VkDescriptorSet descriptorSet, void** ppData) { if (ppData) ZERO(*ppData); }
DEFAULT void vkGetDescriptorSetLayoutBindingOffsetEXT(VkDevice device, VkDescriptorSetLayout layout, uint32_t binding, VkDeviceSize* pOffset) { if (pOffset) ZERO(*pOffset); }
DEFAULT void vkGetDescriptorSetLayoutHostMappingInfoVALVE(VkDevice device, const VkDescriptorSetBindingReferenceVALVE* pBindingReference, VkDescriptorSetLayoutHostMappingInfoVALVE* pHostMapping) { if (pHostMapping) { ZERO(pHostMapping->descriptorOffset); ZERO(pHostMapping->descriptorSize); } }
DEFAULT void vkGetDescriptorSetLayoutSizeEXT(VkDevice device, VkDescriptorSetLayout layout, VkDeviceSize* pLayoutSizeInBytes) { if (pLayoutSizeInBytes) *pLayoutSizeInBytes = PLACEHOLDER_SIZE; }
DEFAULT void vkGetDescriptorSetLayoutSupport(VkDevice device, const VkDescriptorSetLayoutCreateInfo* pCreateInfo, VkDescriptorSetLayoutSupport* pSupport) { if (pSupport) { ZERO(pSupport->supported); } }
DEFAULT void vkGetDeviceAccelerationStructureCompatibilityKHR(VkDevice device, const VkAccelerationStructureVersionInfoKHR* pVersionInfo, VkAccelerationStructureCompatibilityKHR* pCompatibility) { if (pCompatibility) ZERO(*pCompatibility); }
DEFAULT void vkGetDeviceBufferMemoryRequirements(VkDevice device, const VkDeviceBufferMemoryRequirements* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT uint64_t vkGetDeviceCombinedImageSamplerIndexNVX(VkDevice device, uint64_t imageViewIndex, uint64_t samplerIndex) { return 0; }
DEFAULT VkResult vkGetDeviceFaultDebugInfoKHR(VkDevice device, VkDeviceFaultDebugInfoKHR* pDebugInfo) { if (pDebugInfo) { ZERO(pDebugInfo->vendorBinarySize); } return VK_SUCCESS; }
DEFAULT VkResult vkGetDeviceFaultInfoEXT(VkDevice device, VkDeviceFaultCountsEXT* pFaultCounts, VkDeviceFaultInfoEXT* pFaultInfo) { if (pFaultCounts) { ZERO(pFaultCounts->addressInfoCount); ZERO(pFaultCounts->vendorInfoCount); pFaultCounts->vendorBinarySize = PLACEHOLDER_SIZE; } if (pFaultInfo) { ZERO(pFaultInfo->description); } return VK_SUCCESS; }
DEFAULT VkResult vkGetDeviceFaultReportsKHR(VkDevice device, uint64_t timeout, uint32_t* pFaultCounts, VkDeviceFaultInfoKHR* pFaultInfo) { if (pFaultCounts) ZERO(*pFaultCounts); return VK_SUCCESS; }
DEFAULT void vkGetDeviceGroupPeerMemoryFeatures(VkDevice device, uint32_t heapIndex, uint32_t localDeviceIndex, uint32_t remoteDeviceIndex, VkPeerMemoryFeatureFlags* pPeerMemoryFeatures) { if (pPeerMemoryFeatures) ZERO(*pPeerMemoryFeatures); }
DEFAULT VkResult vkGetDeviceGroupPresentCapabilitiesKHR(VkDevice device, VkDeviceGroupPresentCapabilitiesKHR* pDeviceGroupPresentCapabilities) { if (pDeviceGroupPresentCapabilities) { ZERO(pDeviceGroupPresentCapabilities->presentMask); ZERO(pDeviceGroupPresentCapabilities->modes); } return VK_SUCCESS; }
DEFAULT VkResult vkGetDeviceGroupSurfacePresentModesKHR(VkDevice device, VkSurfaceKHR surface, VkDeviceGroupPresentModeFlagsKHR* pModes) { if (pModes) ZERO(*pModes); return VK_SUCCESS; }
DEFAULT void vkGetDeviceImageMemoryRequirements(VkDevice device, const VkDeviceImageMemoryRequirements* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT void vkGetDeviceImageSparseMemoryRequirements(VkDevice device, const VkDeviceImageMemoryRequirements* pInfo, uint32_t* pSparseMemoryRequirementCount, VkSparseImageMemoryRequirements2* pSparseMemoryRequirements) { if (pSparseMemoryRequirementCount) ZERO(*pSparseMemoryRequirementCount); }
DEFAULT void vkGetDeviceImageSubresourceLayout(VkDevice device, const VkDeviceImageSubresourceInfo* pInfo, VkSubresourceLayout2* pLayout) { if (pLayout) { ZERO(pLayout->subresourceLayout); } }
DEFAULT void vkGetDeviceMemoryCommitment(VkDevice device, VkDeviceMemory memory, VkDeviceSize* pCommittedMemoryInBytes) { if (pCommittedMemoryInBytes) ZERO(*pCommittedMemoryInBytes); }
DEFAULT uint64_t vkGetDeviceMemoryOpaqueCaptureAddress(VkDevice device, const VkDeviceMemoryOpaqueCaptureAddressInfo* pInfo) { return 0; }
DEFAULT void vkGetDeviceMicromapCompatibilityEXT(VkDevice device, const VkMicromapVersionInfoEXT* pVersionInfo, VkAccelerationStructureCompatibilityKHR* pCompatibility) { if (pCompatibility) ZERO(*pCompatibility); }
DEFAULT PFN_vkVoidFunction vkGetDeviceProcAddr(VkDevice device, const char* pName) { return 0; }
DEFAULT void vkGetDeviceQueue(VkDevice device, uint32_t queueFamilyIndex, uint32_t queueIndex, VkQueue* pQueue) {  }
DEFAULT void vkGetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2* pQueueInfo, VkQueue* pQueue) {  }
DEFAULT VkResult vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI(VkDevice device, VkRenderPass renderpass, VkExtent2D* pMaxWorkgroupSize) { if (pMaxWorkgroupSize) ZERO(*pMaxWorkgroupSize); return VK_SUCCESS; }
DEFAULT void vkGetDeviceTensorMemoryRequirementsARM(VkDevice device, const VkDeviceTensorMemoryRequirementsARM* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT VkResult vkGetDisplayModeProperties2KHR(VkPhysicalDevice physicalDevice, VkDisplayKHR display, uint32_t* pPropertyCount, VkDisplayModeProperties2KHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetDisplayModePropertiesKHR(VkPhysicalDevice physicalDevice, VkDisplayKHR display, uint32_t* pPropertyCount, VkDisplayModePropertiesKHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetDisplayPlaneCapabilities2KHR(VkPhysicalDevice physicalDevice, const VkDisplayPlaneInfo2KHR* pDisplayPlaneInfo, VkDisplayPlaneCapabilities2KHR* pCapabilities) { if (pCapabilities) { ZERO(pCapabilities->capabilities); } return VK_SUCCESS; }
DEFAULT VkResult vkGetDisplayPlaneCapabilitiesKHR(VkPhysicalDevice physicalDevice, VkDisplayModeKHR mode, uint32_t planeIndex, VkDisplayPlaneCapabilitiesKHR* pCapabilities) { if (pCapabilities) ZERO(*pCapabilities); return VK_SUCCESS; }
DEFAULT VkResult vkGetDisplayPlaneSupportedDisplaysKHR(VkPhysicalDevice physicalDevice, uint32_t planeIndex, uint32_t* pDisplayCount, VkDisplayKHR* pDisplays) { if (pDisplayCount) ZERO(*pDisplayCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetDrmDisplayEXT(VkPhysicalDevice physicalDevice, int32_t drmFd, uint32_t connectorId, VkDisplayKHR* display) { for (size_t i = 0; i < 1; i++) display[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkGetDynamicRenderingTilePropertiesQCOM(VkDevice device, const VkRenderingInfo* pRenderingInfo, VkTilePropertiesQCOM* pProperties) { if (pProperties) { ZERO(pProperties->tileSize); ZERO(pProperties->apronSize); ZERO(pProperties->origin); } return VK_SUCCESS; }
DEFAULT VkResult vkGetEncodedVideoSessionParametersKHR(VkDevice device, const VkVideoEncodeSessionParametersGetInfoKHR* pVideoSessionParametersInfo, VkVideoEncodeSessionParametersFeedbackInfoKHR* pFeedbackInfo, size_t* pDataSize, void* pData) { if (pFeedbackInfo) { ZERO(pFeedbackInfo->hasOverrides); } if (pDataSize) ZERO(*pDataSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetEventStatus(VkDevice device, VkEvent event) { return VK_SUCCESS; }
DEFAULT void vkGetExternalComputeQueueDataNV(VkExternalComputeQueueNV externalQueue, VkExternalComputeQueueDataParamsNV* params, void* pData) { if (params) { ZERO(params->deviceIndex); } }
DEFAULT VkResult vkGetFenceFdKHR(VkDevice device, const VkFenceGetFdInfoKHR* pGetFdInfo, int* pFd) { if (pFd) ZERO(*pFd); return VK_SUCCESS; }
DEFAULT VkResult vkGetFenceStatus(VkDevice device, VkFence fence) { return VK_SUCCESS; }
DEFAULT VkResult vkGetFramebufferTilePropertiesQCOM(VkDevice device, VkFramebuffer framebuffer, uint32_t* pPropertiesCount, VkTilePropertiesQCOM* pProperties) { if (pPropertiesCount) ZERO(*pPropertiesCount); return VK_SUCCESS; }
DEFAULT void vkGetGeneratedCommandsMemoryRequirementsEXT(VkDevice device, const VkGeneratedCommandsMemoryRequirementsInfoEXT* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT void vkGetGeneratedCommandsMemoryRequirementsNV(VkDevice device, const VkGeneratedCommandsMemoryRequirementsInfoNV* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT VkResult vkGetGpaDeviceClockInfoAMD(VkDevice device, VkGpaDeviceGetClockInfoAMD* pInfo) { if (pInfo) { ZERO(pInfo->memoryClockRatioToPeak); ZERO(pInfo->engineClockRatioToPeak); ZERO(pInfo->memoryClockFrequency); ZERO(pInfo->engineClockFrequency); } return VK_SUCCESS; }
DEFAULT VkResult vkGetGpaSessionResultsAMD(VkDevice device, VkGpaSessionAMD gpaSession, uint32_t sampleID, size_t* pSizeInBytes, void* pData) { if (pSizeInBytes) ZERO(*pSizeInBytes); return VK_SUCCESS; }
DEFAULT VkResult vkGetGpaSessionStatusAMD(VkDevice device, VkGpaSessionAMD gpaSession) { return VK_SUCCESS; }
DEFAULT VkResult vkGetImageDrmFormatModifierPropertiesEXT(VkDevice device, VkImage image, VkImageDrmFormatModifierPropertiesEXT* pProperties) { if (pProperties) { ZERO(pProperties->drmFormatModifier); } return VK_SUCCESS; }
DEFAULT void vkGetImageMemoryRequirements(VkDevice device, VkImage image, VkMemoryRequirements* pMemoryRequirements) { if (pMemoryRequirements) ZERO(*pMemoryRequirements); }
DEFAULT void vkGetImageMemoryRequirements2(VkDevice device, const VkImageMemoryRequirementsInfo2* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT VkResult vkGetImageOpaqueCaptureDataEXT(VkDevice device, uint32_t imageCount, const VkImage* pImages, VkHostAddressRangeEXT* pDatas) { if (pDatas) ZERO(*pDatas); return VK_SUCCESS; }
DEFAULT VkResult vkGetImageOpaqueCaptureDescriptorDataEXT(VkDevice device, const VkImageCaptureDescriptorDataInfoEXT* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT void vkGetImageSparseMemoryRequirements(VkDevice device, VkImage image, uint32_t* pSparseMemoryRequirementCount, VkSparseImageMemoryRequirements* pSparseMemoryRequirements) { if (pSparseMemoryRequirementCount) ZERO(*pSparseMemoryRequirementCount); }
DEFAULT void vkGetImageSparseMemoryRequirements2(VkDevice device, const VkImageSparseMemoryRequirementsInfo2* pInfo, uint32_t* pSparseMemoryRequirementCount, VkSparseImageMemoryRequirements2* pSparseMemoryRequirements) { if (pSparseMemoryRequirementCount) ZERO(*pSparseMemoryRequirementCount); }
DEFAULT void vkGetImageSubresourceLayout(VkDevice device, VkImage image, const VkImageSubresource* pSubresource, VkSubresourceLayout* pLayout) { if (pLayout) ZERO(*pLayout); }
DEFAULT void vkGetImageSubresourceLayout2(VkDevice device, VkImage image, const VkImageSubresource2* pSubresource, VkSubresourceLayout2* pLayout) { if (pLayout) { ZERO(pLayout->subresourceLayout); } }
DEFAULT VkResult vkGetImageViewAddressNVX(VkDevice device, VkImageView imageView, VkImageViewAddressPropertiesNVX* pProperties) { if (pProperties) { ZERO(pProperties->deviceAddress); ZERO(pProperties->size); } return VK_SUCCESS; }
DEFAULT uint64_t vkGetImageViewHandle64NVX(VkDevice device, const VkImageViewHandleInfoNVX* pInfo) { return 0; }
DEFAULT uint32_t vkGetImageViewHandleNVX(VkDevice device, const VkImageViewHandleInfoNVX* pInfo) { return 0; }
DEFAULT VkResult vkGetImageViewOpaqueCaptureDescriptorDataEXT(VkDevice device, const VkImageViewCaptureDescriptorDataInfoEXT* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char* pName) { return 0; }
DEFAULT void vkGetLatencyTimingsLegacyNV(VkDevice device, void* pTimings) {  }
DEFAULT void vkGetLatencyTimingsNV(VkDevice device, VkSwapchainKHR swapchain, VkGetLatencyMarkerInfoNV* pLatencyMarkerInfo) { if (pLatencyMarkerInfo) { ZERO(pLatencyMarkerInfo->timingCount); } }
DEFAULT VkResult vkGetMemoryFdKHR(VkDevice device, const VkMemoryGetFdInfoKHR* pGetFdInfo, int* pFd) { if (pFd) ZERO(*pFd); return VK_SUCCESS; }
DEFAULT VkResult vkGetMemoryFdPropertiesKHR(VkDevice device, VkExternalMemoryHandleTypeFlagBits handleType, int fd, VkMemoryFdPropertiesKHR* pMemoryFdProperties) { if (pMemoryFdProperties) { ZERO(pMemoryFdProperties->memoryTypeBits); } return VK_SUCCESS; }
DEFAULT VkResult vkGetMemoryHostPointerPropertiesEXT(VkDevice device, VkExternalMemoryHandleTypeFlagBits handleType, const void* pHostPointer, VkMemoryHostPointerPropertiesEXT* pMemoryHostPointerProperties) { if (pMemoryHostPointerProperties) { ZERO(pMemoryHostPointerProperties->memoryTypeBits); } return VK_SUCCESS; }
DEFAULT VkResult vkGetMemoryRemoteAddressNV(VkDevice device, const VkMemoryGetRemoteAddressInfoNV* pMemoryGetRemoteAddressInfo, VkRemoteAddressNV* pAddress) { if (pAddress) ZERO(*pAddress); return VK_SUCCESS; }
DEFAULT void vkGetMicromapBuildSizesEXT(VkDevice device, VkAccelerationStructureBuildTypeKHR buildType, const VkMicromapBuildInfoEXT* pBuildInfo, VkMicromapBuildSizesInfoEXT* pSizeInfo) { if (pSizeInfo) { pSizeInfo->micromapSize = PLACEHOLDER_SIZE; pSizeInfo->buildScratchSize = PLACEHOLDER_SIZE; ZERO(pSizeInfo->discardable); } }
DEFAULT void vkGetPartitionedAccelerationStructuresBuildSizesNV(VkDevice device, const VkPartitionedAccelerationStructureInstancesInputNV* pInfo, VkAccelerationStructureBuildSizesInfoKHR* pSizeInfo) { if (pSizeInfo) { pSizeInfo->accelerationStructureSize = PLACEHOLDER_SIZE; pSizeInfo->updateScratchSize = PLACEHOLDER_SIZE; pSizeInfo->buildScratchSize = PLACEHOLDER_SIZE; } }
DEFAULT VkResult vkGetPastPresentationTimingEXT(VkDevice device, const VkPastPresentationTimingInfoEXT* pPastPresentationTimingInfo, VkPastPresentationTimingPropertiesEXT* pPastPresentationTimingProperties) { if (pPastPresentationTimingProperties) { ZERO(pPastPresentationTimingProperties->timingPropertiesCounter); ZERO(pPastPresentationTimingProperties->timeDomainsCounter); ZERO(pPastPresentationTimingProperties->presentationTimingCount); } return VK_SUCCESS; }
DEFAULT VkResult vkGetPastPresentationTimingGOOGLE(VkDevice device, VkSwapchainKHR swapchain, uint32_t* pPresentationTimingCount, VkPastPresentationTimingGOOGLE* pPresentationTimings) { if (pPresentationTimingCount) ZERO(*pPresentationTimingCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPerformanceParameterINTEL(VkDevice device, VkPerformanceParameterTypeINTEL parameter, VkPerformanceValueINTEL* pValue) { if (pValue) ZERO(*pValue); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceCalibrateableTimeDomainsKHR(VkPhysicalDevice physicalDevice, uint32_t* pTimeDomainCount, VkTimeDomainKHR* pTimeDomains) { if (pTimeDomainCount) ZERO(*pTimeDomainCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkCooperativeMatrixFlexibleDimensionsPropertiesNV* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceCooperativeMatrixProperties2EXT(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceCooperativeMatrixInfo2EXT* pCooperativeMatrixInfo, uint32_t* pPropertyCount, VkCooperativeMatrixProperties2EXT* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkCooperativeMatrixPropertiesKHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceCooperativeMatrixPropertiesNV(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkCooperativeMatrixPropertiesNV* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceCooperativeVectorPropertiesNV(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkCooperativeVectorPropertiesNV* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkDeviceSize vkGetPhysicalDeviceDescriptorSizeEXT(VkPhysicalDevice physicalDevice, VkDescriptorType descriptorType) { return 0; }
DEFAULT VkResult vkGetPhysicalDeviceDisplayPlaneProperties2KHR(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkDisplayPlaneProperties2KHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceDisplayPlanePropertiesKHR(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkDisplayPlanePropertiesKHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceDisplayProperties2KHR(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkDisplayProperties2KHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceDisplayPropertiesKHR(VkPhysicalDevice physicalDevice, uint32_t* pPropertyCount, VkDisplayPropertiesKHR* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); return VK_SUCCESS; }
DEFAULT void vkGetPhysicalDeviceExternalBufferProperties(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceExternalBufferInfo* pExternalBufferInfo, VkExternalBufferProperties* pExternalBufferProperties) { if (pExternalBufferProperties) { ZERO(pExternalBufferProperties->externalMemoryProperties); } }
DEFAULT void vkGetPhysicalDeviceExternalFenceProperties(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceExternalFenceInfo* pExternalFenceInfo, VkExternalFenceProperties* pExternalFenceProperties) { if (pExternalFenceProperties) { ZERO(pExternalFenceProperties->exportFromImportedHandleTypes); ZERO(pExternalFenceProperties->compatibleHandleTypes); ZERO(pExternalFenceProperties->externalFenceFeatures); } }
DEFAULT VkResult vkGetPhysicalDeviceExternalImageFormatPropertiesNV(VkPhysicalDevice physicalDevice, VkFormat format, VkImageType type, VkImageTiling tiling, VkImageUsageFlags usage, VkImageCreateFlags flags, VkExternalMemoryHandleTypeFlagsNV externalHandleType, VkExternalImageFormatPropertiesNV* pExternalImageFormatProperties) { if (pExternalImageFormatProperties) ZERO(*pExternalImageFormatProperties); return VK_SUCCESS; }
DEFAULT void vkGetPhysicalDeviceExternalSemaphoreProperties(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceExternalSemaphoreInfo* pExternalSemaphoreInfo, VkExternalSemaphoreProperties* pExternalSemaphoreProperties) { if (pExternalSemaphoreProperties) { ZERO(pExternalSemaphoreProperties->exportFromImportedHandleTypes); ZERO(pExternalSemaphoreProperties->compatibleHandleTypes); ZERO(pExternalSemaphoreProperties->externalSemaphoreFeatures); } }
DEFAULT void vkGetPhysicalDeviceExternalTensorPropertiesARM(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceExternalTensorInfoARM* pExternalTensorInfo, VkExternalTensorPropertiesARM* pExternalTensorProperties) { if (pExternalTensorProperties) { ZERO(pExternalTensorProperties->externalMemoryProperties); } }
DEFAULT void vkGetPhysicalDeviceFeatures(VkPhysicalDevice physicalDevice, VkPhysicalDeviceFeatures* pFeatures) { if (pFeatures) ZERO(*pFeatures); }
DEFAULT void vkGetPhysicalDeviceFeatures2(VkPhysicalDevice physicalDevice, VkPhysicalDeviceFeatures2* pFeatures) { if (pFeatures) { ZERO(pFeatures->features); } }
DEFAULT void vkGetPhysicalDeviceFormatProperties(VkPhysicalDevice physicalDevice, VkFormat format, VkFormatProperties* pFormatProperties) { if (pFormatProperties) ZERO(*pFormatProperties); }
DEFAULT void vkGetPhysicalDeviceFormatProperties2(VkPhysicalDevice physicalDevice, VkFormat format, VkFormatProperties2* pFormatProperties) { if (pFormatProperties) { ZERO(pFormatProperties->formatProperties); } }
DEFAULT VkResult vkGetPhysicalDeviceFragmentShadingRatesKHR(VkPhysicalDevice physicalDevice, uint32_t* pFragmentShadingRateCount, VkPhysicalDeviceFragmentShadingRateKHR* pFragmentShadingRates) { if (pFragmentShadingRateCount) ZERO(*pFragmentShadingRateCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceImageFormatProperties(VkPhysicalDevice physicalDevice, VkFormat format, VkImageType type, VkImageTiling tiling, VkImageUsageFlags usage, VkImageCreateFlags flags, VkImageFormatProperties* pImageFormatProperties) { if (pImageFormatProperties) ZERO(*pImageFormatProperties); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceImageFormatProperties2(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceImageFormatInfo2* pImageFormatInfo, VkImageFormatProperties2* pImageFormatProperties) { if (pImageFormatProperties) { ZERO(pImageFormatProperties->imageFormatProperties); } return VK_SUCCESS; }
DEFAULT void vkGetPhysicalDeviceMemoryProperties(VkPhysicalDevice physicalDevice, VkPhysicalDeviceMemoryProperties* pMemoryProperties) { if (pMemoryProperties) ZERO(*pMemoryProperties); }
DEFAULT void vkGetPhysicalDeviceMemoryProperties2(VkPhysicalDevice physicalDevice, VkPhysicalDeviceMemoryProperties2* pMemoryProperties) { if (pMemoryProperties) { ZERO(pMemoryProperties->memoryProperties); } }
DEFAULT void vkGetPhysicalDeviceMultisamplePropertiesEXT(VkPhysicalDevice physicalDevice, VkSampleCountFlagBits samples, VkMultisamplePropertiesEXT* pMultisampleProperties) { if (pMultisampleProperties) { ZERO(pMultisampleProperties->maxSampleLocationGridSize); } }
DEFAULT VkResult vkGetPhysicalDeviceOpticalFlowImageFormatsNV(VkPhysicalDevice physicalDevice, const VkOpticalFlowImageFormatInfoNV* pOpticalFlowImageFormatInfo, uint32_t* pFormatCount, VkOpticalFlowImageFormatPropertiesNV* pImageFormatProperties) { if (pFormatCount) ZERO(*pFormatCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDevicePresentRectanglesKHR(VkPhysicalDevice physicalDevice, VkSurfaceKHR surface, uint32_t* pRectCount, VkRect2D* pRects) { if (pRectCount) ZERO(*pRectCount); return VK_SUCCESS; }
DEFAULT void vkGetPhysicalDeviceProperties(VkPhysicalDevice physicalDevice, VkPhysicalDeviceProperties* pProperties) { if (pProperties) ZERO(*pProperties); }
DEFAULT void vkGetPhysicalDeviceProperties2(VkPhysicalDevice physicalDevice, VkPhysicalDeviceProperties2* pProperties) { if (pProperties) { ZERO(pProperties->properties); } }
DEFAULT VkResult vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, const VkQueueFamilyDataGraphPropertiesARM* pQueueFamilyDataGraphProperties, VkBaseOutStructure* pProperties) { return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, const VkQueueFamilyDataGraphPropertiesARM* pQueueFamilyDataGraphProperties, const VkDataGraphOpticalFlowImageFormatInfoARM* pOpticalFlowImageFormatInfo, uint32_t* pFormatCount, VkDataGraphOpticalFlowImageFormatPropertiesARM* pImageFormatProperties) { if (pFormatCount) ZERO(*pFormatCount); return VK_SUCCESS; }
DEFAULT void vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM* pQueueFamilyDataGraphProcessingEngineInfo, VkQueueFamilyDataGraphProcessingEnginePropertiesARM* pQueueFamilyDataGraphProcessingEngineProperties) { if (pQueueFamilyDataGraphProcessingEngineProperties) { ZERO(pQueueFamilyDataGraphProcessingEngineProperties->foreignSemaphoreHandleTypes); ZERO(pQueueFamilyDataGraphProcessingEngineProperties->foreignMemoryHandleTypes); } }
DEFAULT VkResult vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, uint32_t* pQueueFamilyDataGraphPropertyCount, VkQueueFamilyDataGraphPropertiesARM* pQueueFamilyDataGraphProperties) { if (pQueueFamilyDataGraphPropertyCount) ZERO(*pQueueFamilyDataGraphPropertyCount); return VK_SUCCESS; }
DEFAULT void vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(VkPhysicalDevice physicalDevice, const VkQueryPoolPerformanceCreateInfoKHR* pPerformanceQueryCreateInfo, uint32_t* pNumPasses) { if (pNumPasses) ZERO(*pNumPasses); }
DEFAULT void vkGetPhysicalDeviceQueueFamilyProperties(VkPhysicalDevice physicalDevice, uint32_t* pQueueFamilyPropertyCount, VkQueueFamilyProperties* pQueueFamilyProperties) { if (pQueueFamilyPropertyCount) ZERO(*pQueueFamilyPropertyCount); }
DEFAULT void vkGetPhysicalDeviceQueueFamilyProperties2(VkPhysicalDevice physicalDevice, uint32_t* pQueueFamilyPropertyCount, VkQueueFamilyProperties2* pQueueFamilyProperties) { if (pQueueFamilyPropertyCount) ZERO(*pQueueFamilyPropertyCount); }
DEFAULT void vkGetPhysicalDeviceSparseImageFormatProperties(VkPhysicalDevice physicalDevice, VkFormat format, VkImageType type, VkSampleCountFlagBits samples, VkImageUsageFlags usage, VkImageTiling tiling, uint32_t* pPropertyCount, VkSparseImageFormatProperties* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); }
DEFAULT void vkGetPhysicalDeviceSparseImageFormatProperties2(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceSparseImageFormatInfo2* pFormatInfo, uint32_t* pPropertyCount, VkSparseImageFormatProperties2* pProperties) { if (pPropertyCount) ZERO(*pPropertyCount); }
DEFAULT VkResult vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV(VkPhysicalDevice physicalDevice, uint32_t* pCombinationCount, VkFramebufferMixedSamplesCombinationNV* pCombinations) { if (pCombinationCount) ZERO(*pCombinationCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfaceCapabilities2EXT(VkPhysicalDevice physicalDevice, VkSurfaceKHR surface, VkSurfaceCapabilities2EXT* pSurfaceCapabilities) { if (pSurfaceCapabilities) { ZERO(pSurfaceCapabilities->minImageCount); ZERO(pSurfaceCapabilities->maxImageCount); ZERO(pSurfaceCapabilities->currentExtent); ZERO(pSurfaceCapabilities->minImageExtent); ZERO(pSurfaceCapabilities->maxImageExtent); ZERO(pSurfaceCapabilities->maxImageArrayLayers); ZERO(pSurfaceCapabilities->supportedTransforms); ZERO(pSurfaceCapabilities->currentTransform); ZERO(pSurfaceCapabilities->supportedCompositeAlpha); ZERO(pSurfaceCapabilities->supportedUsageFlags); ZERO(pSurfaceCapabilities->supportedSurfaceCounters); } return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfaceCapabilities2KHR(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceSurfaceInfo2KHR* pSurfaceInfo, VkSurfaceCapabilities2KHR* pSurfaceCapabilities) { if (pSurfaceCapabilities) { ZERO(pSurfaceCapabilities->surfaceCapabilities); } return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfaceCapabilitiesKHR(VkPhysicalDevice physicalDevice, VkSurfaceKHR surface, VkSurfaceCapabilitiesKHR* pSurfaceCapabilities) { if (pSurfaceCapabilities) ZERO(*pSurfaceCapabilities); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfaceFormats2KHR(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceSurfaceInfo2KHR* pSurfaceInfo, uint32_t* pSurfaceFormatCount, VkSurfaceFormat2KHR* pSurfaceFormats) { if (pSurfaceFormatCount) ZERO(*pSurfaceFormatCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfaceFormatsKHR(VkPhysicalDevice physicalDevice, VkSurfaceKHR surface, uint32_t* pSurfaceFormatCount, VkSurfaceFormatKHR* pSurfaceFormats) { if (pSurfaceFormatCount) ZERO(*pSurfaceFormatCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfacePresentModesKHR(VkPhysicalDevice physicalDevice, VkSurfaceKHR surface, uint32_t* pPresentModeCount, VkPresentModeKHR* pPresentModes) { if (pPresentModeCount) ZERO(*pPresentModeCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceSurfaceSupportKHR(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, VkSurfaceKHR surface, VkBool32* pSupported) { if (pSupported) ZERO(*pSupported); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceToolProperties(VkPhysicalDevice physicalDevice, uint32_t* pToolCount, VkPhysicalDeviceToolProperties* pToolProperties) { if (pToolCount) ZERO(*pToolCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceVideoCapabilitiesKHR(VkPhysicalDevice physicalDevice, const VkVideoProfileInfoKHR* pVideoProfile, VkVideoCapabilitiesKHR* pCapabilities) { if (pCapabilities) { ZERO(pCapabilities->flags); ZERO(pCapabilities->minBitstreamBufferOffsetAlignment); ZERO(pCapabilities->minBitstreamBufferSizeAlignment); ZERO(pCapabilities->pictureAccessGranularity); ZERO(pCapabilities->minCodedExtent); ZERO(pCapabilities->maxCodedExtent); ZERO(pCapabilities->maxDpbSlots); ZERO(pCapabilities->maxActiveReferencePictures); ZERO(pCapabilities->stdHeaderVersion); } return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR* pQualityLevelInfo, VkVideoEncodeQualityLevelPropertiesKHR* pQualityLevelProperties) { if (pQualityLevelProperties) { ZERO(pQualityLevelProperties->preferredRateControlMode); ZERO(pQualityLevelProperties->preferredRateControlLayerCount); } return VK_SUCCESS; }
DEFAULT VkResult vkGetPhysicalDeviceVideoFormatPropertiesKHR(VkPhysicalDevice physicalDevice, const VkPhysicalDeviceVideoFormatInfoKHR* pVideoFormatInfo, uint32_t* pVideoFormatPropertyCount, VkVideoFormatPropertiesKHR* pVideoFormatProperties) { if (pVideoFormatPropertyCount) ZERO(*pVideoFormatPropertyCount); return VK_SUCCESS; }
DEFAULT VkBool32 vkGetPhysicalDeviceWaylandPresentationSupportKHR(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, struct wl_display* display) { return VK_TRUE; }
DEFAULT VkBool32 vkGetPhysicalDeviceXcbPresentationSupportKHR(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, xcb_connection_t* connection, xcb_visualid_t visual_id) { return VK_TRUE; }
DEFAULT VkBool32 vkGetPhysicalDeviceXlibPresentationSupportKHR(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, Display* dpy, VisualID visualID) { return VK_TRUE; }
DEFAULT VkResult vkGetPipelineBinaryDataKHR(VkDevice device, const VkPipelineBinaryDataInfoKHR* pInfo, VkPipelineBinaryKeyKHR* pPipelineBinaryKey, size_t* pPipelineBinaryDataSize, void* pPipelineBinaryData) { if (pPipelineBinaryKey) { ZERO(pPipelineBinaryKey->keySize); ZERO(pPipelineBinaryKey->key); } if (pPipelineBinaryDataSize) ZERO(*pPipelineBinaryDataSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetPipelineCacheData(VkDevice device, VkPipelineCache pipelineCache, size_t* pDataSize, void* pData) { if (pDataSize) ZERO(*pDataSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetPipelineExecutableInternalRepresentationsKHR(VkDevice device, const VkPipelineExecutableInfoKHR* pExecutableInfo, uint32_t* pInternalRepresentationCount, VkPipelineExecutableInternalRepresentationKHR* pInternalRepresentations) { if (pInternalRepresentationCount) ZERO(*pInternalRepresentationCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPipelineExecutablePropertiesKHR(VkDevice device, const VkPipelineInfoKHR* pPipelineInfo, uint32_t* pExecutableCount, VkPipelineExecutablePropertiesKHR* pProperties) { if (pExecutableCount) ZERO(*pExecutableCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetPipelineExecutableStatisticsKHR(VkDevice device, const VkPipelineExecutableInfoKHR* pExecutableInfo, uint32_t* pStatisticCount, VkPipelineExecutableStatisticKHR* pStatistics) { if (pStatisticCount) ZERO(*pStatisticCount); return VK_SUCCESS; }
DEFAULT VkDeviceAddress vkGetPipelineIndirectDeviceAddressNV(VkDevice device, const VkPipelineIndirectDeviceAddressInfoNV* pInfo) { return new_handle() << 8; }
DEFAULT void vkGetPipelineIndirectMemoryRequirementsNV(VkDevice device, const VkComputePipelineCreateInfo* pCreateInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT VkResult vkGetPipelineKeyKHR(VkDevice device, const VkPipelineCreateInfoKHR* pPipelineCreateInfo, VkPipelineBinaryKeyKHR* pPipelineKey) { if (pPipelineKey) { ZERO(pPipelineKey->keySize); ZERO(pPipelineKey->key); } return VK_SUCCESS; }
DEFAULT VkResult vkGetPipelinePropertiesEXT(VkDevice device, const VkPipelineInfoKHR* pPipelineInfo, VkBaseOutStructure* pPipelineProperties) { return VK_SUCCESS; }
DEFAULT void vkGetPrivateData(VkDevice device, VkObjectType objectType, uint64_t objectHandle, VkPrivateDataSlot privateDataSlot, uint64_t* pData) { if (pData) ZERO(*pData); }
DEFAULT VkResult vkGetQueryPoolResults(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, size_t dataSize, void* pData, VkDeviceSize stride, VkQueryResultFlags flags) { if (pData) memset(pData, 0, dataSize); return VK_SUCCESS; }
DEFAULT void vkGetQueueCheckpointData2NV(VkQueue queue, uint32_t* pCheckpointDataCount, VkCheckpointData2NV* pCheckpointData) { if (pCheckpointDataCount) ZERO(*pCheckpointDataCount); }
DEFAULT void vkGetQueueCheckpointDataNV(VkQueue queue, uint32_t* pCheckpointDataCount, VkCheckpointDataNV* pCheckpointData) { if (pCheckpointDataCount) ZERO(*pCheckpointDataCount); }
DEFAULT VkResult vkGetRayTracingCaptureReplayShaderGroupHandlesKHR(VkDevice device, VkPipeline pipeline, uint32_t firstGroup, uint32_t groupCount, size_t dataSize, void* pData) { if (pData) memset(pData, 0, dataSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetRayTracingShaderGroupHandlesKHR(VkDevice device, VkPipeline pipeline, uint32_t firstGroup, uint32_t groupCount, size_t dataSize, void* pData) { if (pData) memset(pData, 0, dataSize); return VK_SUCCESS; }
DEFAULT VkDeviceSize vkGetRayTracingShaderGroupStackSizeKHR(VkDevice device, VkPipeline pipeline, uint32_t group, VkShaderGroupShaderKHR groupShader) { return 0; }
DEFAULT VkResult vkGetRefreshCycleDurationGOOGLE(VkDevice device, VkSwapchainKHR swapchain, VkRefreshCycleDurationGOOGLE* pDisplayTimingProperties) { if (pDisplayTimingProperties) ZERO(*pDisplayTimingProperties); return VK_SUCCESS; }
DEFAULT void vkGetRenderAreaGranularity(VkDevice device, VkRenderPass renderPass, VkExtent2D* pGranularity) { if (pGranularity) ZERO(*pGranularity); }
DEFAULT void vkGetRenderingAreaGranularity(VkDevice device, const VkRenderingAreaInfo* pRenderingAreaInfo, VkExtent2D* pGranularity) { if (pGranularity) ZERO(*pGranularity); }
DEFAULT VkResult vkGetSamplerOpaqueCaptureDescriptorDataEXT(VkDevice device, const VkSamplerCaptureDescriptorDataInfoEXT* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT VkResult vkGetSemaphoreCounterValue(VkDevice device, VkSemaphore semaphore, uint64_t* pValue) { if (pValue) ZERO(*pValue); return VK_SUCCESS; }
DEFAULT VkResult vkGetSemaphoreFdKHR(VkDevice device, const VkSemaphoreGetFdInfoKHR* pGetFdInfo, int* pFd) { if (pFd) ZERO(*pFd); return VK_SUCCESS; }
DEFAULT VkResult vkGetShaderBinaryDataEXT(VkDevice device, VkShaderEXT shader, size_t* pDataSize, void* pData) { if (pDataSize) ZERO(*pDataSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetShaderInfoAMD(VkDevice device, VkPipeline pipeline, VkShaderStageFlagBits shaderStage, VkShaderInfoTypeAMD infoType, size_t* pInfoSize, void* pInfo) { if (pInfoSize) ZERO(*pInfoSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetShaderInstrumentationValuesARM(VkDevice device, VkShaderInstrumentationARM instrumentation, uint32_t* pMetricBlockCount, void* pMetricValues, VkShaderInstrumentationValuesFlagsARM flags) { if (pMetricBlockCount) ZERO(*pMetricBlockCount); return VK_SUCCESS; }
DEFAULT void vkGetShaderModuleCreateInfoIdentifierEXT(VkDevice device, const VkShaderModuleCreateInfo* pCreateInfo, VkShaderModuleIdentifierEXT* pIdentifier) { if (pIdentifier) { ZERO(pIdentifier->identifierSize); ZERO(pIdentifier->identifier); } }
DEFAULT void vkGetShaderModuleIdentifierEXT(VkDevice device, VkShaderModule shaderModule, VkShaderModuleIdentifierEXT* pIdentifier) { if (pIdentifier) { ZERO(pIdentifier->identifierSize); ZERO(pIdentifier->identifier); } }
DEFAULT void vkGetSleepStatusLegacyNV(VkDevice device, VkBool32* pLowLatencyMode) { if (pLowLatencyMode) ZERO(*pLowLatencyMode); }
DEFAULT VkResult vkGetSwapchainCounterEXT(VkDevice device, VkSwapchainKHR swapchain, VkSurfaceCounterFlagBitsEXT counter, uint64_t* pCounterValue) { if (pCounterValue) ZERO(*pCounterValue); return VK_SUCCESS; }
DEFAULT VkResult vkGetSwapchainImagesKHR(VkDevice device, VkSwapchainKHR swapchain, uint32_t* pSwapchainImageCount, VkImage* pSwapchainImages) { if (pSwapchainImageCount) ZERO(*pSwapchainImageCount); return VK_SUCCESS; }
DEFAULT VkResult vkGetSwapchainStatusKHR(VkDevice device, VkSwapchainKHR swapchain) { return VK_SUCCESS; }
DEFAULT VkResult vkGetSwapchainTimeDomainPropertiesEXT(VkDevice device, VkSwapchainKHR swapchain, VkSwapchainTimeDomainPropertiesEXT* pSwapchainTimeDomainProperties, uint64_t* pTimeDomainsCounter) { if (pSwapchainTimeDomainProperties) { ZERO(pSwapchainTimeDomainProperties->timeDomainCount); } if (pTimeDomainsCounter) ZERO(*pTimeDomainsCounter); return VK_SUCCESS; }
DEFAULT VkResult vkGetSwapchainTimingPropertiesEXT(VkDevice device, VkSwapchainKHR swapchain, VkSwapchainTimingPropertiesEXT* pSwapchainTimingProperties, uint64_t* pSwapchainTimingPropertiesCounter) { if (pSwapchainTimingProperties) { ZERO(pSwapchainTimingProperties->refreshDuration); ZERO(pSwapchainTimingProperties->refreshInterval); } if (pSwapchainTimingPropertiesCounter) ZERO(*pSwapchainTimingPropertiesCounter); return VK_SUCCESS; }
DEFAULT void vkGetTensorMemoryRequirementsARM(VkDevice device, const VkTensorMemoryRequirementsInfoARM* pInfo, VkMemoryRequirements2* pMemoryRequirements) { placeholder_requirements(device, pMemoryRequirements); }
DEFAULT VkResult vkGetTensorOpaqueCaptureDataARM(VkDevice device, uint32_t tensorCount, const VkTensorARM* pTensors, VkHostAddressRangeEXT* pDatas) { if (pDatas) ZERO(*pDatas); return VK_SUCCESS; }
DEFAULT VkResult vkGetTensorOpaqueCaptureDescriptorDataARM(VkDevice device, const VkTensorCaptureDescriptorDataInfoARM* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT VkResult vkGetTensorViewOpaqueCaptureDescriptorDataARM(VkDevice device, const VkTensorViewCaptureDescriptorDataInfoARM* pInfo, void* pData) { return VK_SUCCESS; }
DEFAULT VkResult vkGetValidationCacheDataEXT(VkDevice device, VkValidationCacheEXT validationCache, size_t* pDataSize, void* pData) { if (pDataSize) ZERO(*pDataSize); return VK_SUCCESS; }
DEFAULT VkResult vkGetVideoSessionMemoryRequirementsKHR(VkDevice device, VkVideoSessionKHR videoSession, uint32_t* pMemoryRequirementsCount, VkVideoSessionMemoryRequirementsKHR* pMemoryRequirements) { if (pMemoryRequirementsCount) ZERO(*pMemoryRequirementsCount); return VK_SUCCESS; }
DEFAULT VkResult vkImportFenceFdKHR(VkDevice device, const VkImportFenceFdInfoKHR* pImportFenceFdInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkImportSemaphoreFdKHR(VkDevice device, const VkImportSemaphoreFdInfoKHR* pImportSemaphoreFdInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkInitializePerformanceApiINTEL(VkDevice device, const VkInitializePerformanceApiInfoINTEL* pInitializeInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkInvalidateMappedMemoryRanges(VkDevice device, uint32_t memoryRangeCount, const VkMappedMemoryRange* pMemoryRanges) { return VK_SUCCESS; }
DEFAULT void vkLatencySleepLegacyNV(VkDevice device, VkSemaphore signalSemaphore, uint64_t value) {  }
DEFAULT VkResult vkLatencySleepNV(VkDevice device, VkSwapchainKHR swapchain, const VkLatencySleepInfoNV* pSleepInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkMapMemory(VkDevice device, VkDeviceMemory memory, VkDeviceSize offset, VkDeviceSize size, VkMemoryMapFlags flags, void** ppData) { if (ppData) ZERO(*ppData); return VK_SUCCESS; }
DEFAULT VkResult vkMapMemory2(VkDevice device, const VkMemoryMapInfo* pMemoryMapInfo, void** ppData) { if (ppData) ZERO(*ppData); return VK_SUCCESS; }
DEFAULT VkResult vkMergePipelineCaches(VkDevice device, VkPipelineCache dstCache, uint32_t srcCacheCount, const VkPipelineCache* pSrcCaches) { return VK_SUCCESS; }
DEFAULT VkResult vkMergeValidationCachesEXT(VkDevice device, VkValidationCacheEXT dstCache, uint32_t srcCacheCount, const VkValidationCacheEXT* pSrcCaches) { return VK_SUCCESS; }
DEFAULT void vkQueueBeginDebugUtilsLabelEXT(VkQueue queue, const VkDebugUtilsLabelEXT* pLabelInfo) {  }
DEFAULT VkResult vkQueueBindSparse(VkQueue queue, uint32_t bindInfoCount, const VkBindSparseInfo* pBindInfo, VkFence fence) { return VK_SUCCESS; }
DEFAULT void vkQueueEndDebugUtilsLabelEXT(VkQueue queue) {  }
DEFAULT void vkQueueInsertDebugUtilsLabelEXT(VkQueue queue, const VkDebugUtilsLabelEXT* pLabelInfo) {  }
DEFAULT void vkQueueNotifyOutOfBandLegacyNV(VkQueue queue, uint32_t queueType) {  }
DEFAULT void vkQueueNotifyOutOfBandNV(VkQueue queue, const VkOutOfBandQueueTypeInfoNV* pQueueTypeInfo) {  }
DEFAULT VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkQueueSetPerfHintQCOM(VkQueue queue, const VkPerfHintInfoQCOM* pPerfHintInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkQueueSetPerformanceConfigurationINTEL(VkQueue queue, VkPerformanceConfigurationINTEL configuration) { return VK_SUCCESS; }
DEFAULT VkResult vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits, VkFence fence) { return VK_SUCCESS; }
DEFAULT VkResult vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence) { return VK_SUCCESS; }
DEFAULT VkResult vkQueueWaitIdle(VkQueue queue) { return VK_SUCCESS; }
DEFAULT VkResult vkRegisterCustomBorderColorEXT(VkDevice device, const VkSamplerCustomBorderColorCreateInfoEXT* pBorderColor, VkBool32 requestIndex, uint32_t* pIndex) { if (pIndex) ZERO(*pIndex); return VK_SUCCESS; }
DEFAULT VkResult vkRegisterDeviceEventEXT(VkDevice device, const VkDeviceEventInfoEXT* pDeviceEventInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence) { for (size_t i = 0; i < 1; i++) pFence[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkRegisterDisplayEventEXT(VkDevice device, VkDisplayKHR display, const VkDisplayEventInfoEXT* pDisplayEventInfo, const VkAllocationCallbacks* pAllocator, VkFence* pFence) { for (size_t i = 0; i < 1; i++) pFence[i] = new_handle(); return VK_SUCCESS; }
DEFAULT VkResult vkReleaseCapturedPipelineDataKHR(VkDevice device, const VkReleaseCapturedPipelineDataInfoKHR* pInfo, const VkAllocationCallbacks* pAllocator) { return VK_SUCCESS; }
DEFAULT VkResult vkReleaseDisplayEXT(VkPhysicalDevice physicalDevice, VkDisplayKHR display) { return VK_SUCCESS; }
DEFAULT VkResult vkReleasePerformanceConfigurationINTEL(VkDevice device, VkPerformanceConfigurationINTEL configuration) { return VK_SUCCESS; }
DEFAULT void vkReleaseProfilingLockKHR(VkDevice device) {  }
DEFAULT VkResult vkReleaseSwapchainImagesKHR(VkDevice device, const VkReleaseSwapchainImagesInfoKHR* pReleaseInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkResetCommandBuffer(VkCommandBuffer commandBuffer, VkCommandBufferResetFlags flags) { return VK_SUCCESS; }
DEFAULT VkResult vkResetCommandPool(VkDevice device, VkCommandPool commandPool, VkCommandPoolResetFlags flags) { return VK_SUCCESS; }
DEFAULT VkResult vkResetDescriptorPool(VkDevice device, VkDescriptorPool descriptorPool, VkDescriptorPoolResetFlags flags) { return VK_SUCCESS; }
DEFAULT VkResult vkResetEvent(VkDevice device, VkEvent event) { return VK_SUCCESS; }
DEFAULT VkResult vkResetFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences) { return VK_SUCCESS; }
DEFAULT VkResult vkResetGpaSessionAMD(VkDevice device, VkGpaSessionAMD gpaSession) { return VK_SUCCESS; }
DEFAULT void vkResetQueryPool(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount) {  }
DEFAULT VkResult vkSetDebugUtilsObjectNameEXT(VkDevice device, const VkDebugUtilsObjectNameInfoEXT* pNameInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkSetDebugUtilsObjectTagEXT(VkDevice device, const VkDebugUtilsObjectTagInfoEXT* pTagInfo) { return VK_SUCCESS; }
DEFAULT void vkSetDeviceMemoryPriorityEXT(VkDevice device, VkDeviceMemory memory, float priority) {  }
DEFAULT VkResult vkSetEvent(VkDevice device, VkEvent event) { return VK_SUCCESS; }
DEFAULT VkResult vkSetGpaDeviceClockModeAMD(VkDevice device, VkGpaDeviceClockModeInfoAMD* pInfo) { if (pInfo) { ZERO(pInfo->clockMode); ZERO(pInfo->memoryClockRatioToPeak); ZERO(pInfo->engineClockRatioToPeak); } return VK_SUCCESS; }
DEFAULT void vkSetHdrMetadataEXT(VkDevice device, uint32_t swapchainCount, const VkSwapchainKHR* pSwapchains, const VkHdrMetadataEXT* pMetadata) {  }
DEFAULT void vkSetLatencyMarkerLegacyNV(VkDevice device, uint64_t frameID, uint32_t marker) {  }
DEFAULT void vkSetLatencyMarkerNV(VkDevice device, VkSwapchainKHR swapchain, const VkSetLatencyMarkerInfoNV* pLatencyMarkerInfo) {  }
DEFAULT void vkSetLatencySleepModeLegacyNV(VkDevice device, VkBool32 lowLatencyMode, VkBool32 lowLatencyBoost, uint32_t minimumIntervalUs) {  }
DEFAULT VkResult vkSetLatencySleepModeNV(VkDevice device, VkSwapchainKHR swapchain, const VkLatencySleepModeInfoNV* pSleepModeInfo) { return VK_SUCCESS; }
DEFAULT void vkSetLocalDimmingAMD(VkDevice device, VkSwapchainKHR swapChain, VkBool32 localDimmingEnable) {  }
DEFAULT VkResult vkSetPrivateData(VkDevice device, VkObjectType objectType, uint64_t objectHandle, VkPrivateDataSlot privateDataSlot, uint64_t data) { return VK_SUCCESS; }
DEFAULT VkResult vkSetSwapchainPresentTimingQueueSizeEXT(VkDevice device, VkSwapchainKHR swapchain, uint32_t size) { return VK_SUCCESS; }
DEFAULT void vkShutdownLatencyDeviceLegacyNV(VkDevice device) {  }
DEFAULT VkResult vkSignalSemaphore(VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo) { return VK_SUCCESS; }
DEFAULT void vkSubmitDebugUtilsMessageEXT(VkInstance instance, VkDebugUtilsMessageSeverityFlagBitsEXT messageSeverity, VkDebugUtilsMessageTypeFlagsEXT messageTypes, const VkDebugUtilsMessengerCallbackDataEXT* pCallbackData) {  }
DEFAULT VkResult vkTransitionImageLayout(VkDevice device, uint32_t transitionCount, const VkHostImageLayoutTransitionInfo* pTransitions) { return VK_SUCCESS; }
DEFAULT void vkTrimCommandPool(VkDevice device, VkCommandPool commandPool, VkCommandPoolTrimFlags flags) {  }
DEFAULT void vkUninitializePerformanceApiINTEL(VkDevice device) {  }
DEFAULT void vkUnmapMemory(VkDevice device, VkDeviceMemory memory) {  }
DEFAULT VkResult vkUnmapMemory2(VkDevice device, const VkMemoryUnmapInfo* pMemoryUnmapInfo) { return VK_SUCCESS; }
DEFAULT void vkUnregisterCustomBorderColorEXT(VkDevice device, uint32_t index) {  }
DEFAULT void vkUpdateDescriptorSetWithTemplate(VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void* pData) {  }
DEFAULT void vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites, uint32_t descriptorCopyCount, const VkCopyDescriptorSet* pDescriptorCopies) {  }
DEFAULT void vkUpdateIndirectExecutionSetPipelineEXT(VkDevice device, VkIndirectExecutionSetEXT indirectExecutionSet, uint32_t executionSetWriteCount, const VkWriteIndirectExecutionSetPipelineEXT* pExecutionSetWrites) {  }
DEFAULT void vkUpdateIndirectExecutionSetShaderEXT(VkDevice device, VkIndirectExecutionSetEXT indirectExecutionSet, uint32_t executionSetWriteCount, const VkWriteIndirectExecutionSetShaderEXT* pExecutionSetWrites) {  }
DEFAULT VkResult vkUpdateVideoSessionParametersKHR(VkDevice device, VkVideoSessionParametersKHR videoSessionParameters, const VkVideoSessionParametersUpdateInfoKHR* pUpdateInfo) { return VK_SUCCESS; }
DEFAULT VkResult vkWaitForFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences, VkBool32 waitAll, uint64_t timeout) { return VK_SUCCESS; }
DEFAULT VkResult vkWaitForPresent2KHR(VkDevice device, VkSwapchainKHR swapchain, const VkPresentWait2InfoKHR* pPresentWait2Info) { return VK_SUCCESS; }
DEFAULT VkResult vkWaitForPresentKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t presentId, uint64_t timeout) { return VK_SUCCESS; }
DEFAULT VkResult vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) { return VK_SUCCESS; }
DEFAULT VkResult vkWriteAccelerationStructuresPropertiesKHR(VkDevice device, uint32_t accelerationStructureCount, const VkAccelerationStructureKHR* pAccelerationStructures, VkQueryType queryType, size_t dataSize, void* pData, size_t stride) { if (pData) memset(pData, 0, dataSize); return VK_SUCCESS; }
DEFAULT VkResult vkWriteMicromapsPropertiesEXT(VkDevice device, uint32_t micromapCount, const VkMicromapEXT* pMicromaps, VkQueryType queryType, size_t dataSize, void* pData, size_t stride) { if (pData) memset(pData, 0, dataSize); return VK_SUCCESS; }
DEFAULT VkResult vkWriteResourceDescriptorsEXT(VkDevice device, uint32_t resourceCount, const VkResourceDescriptorInfoEXT* pResources, const VkHostAddressRangeEXT* pDescriptors) { return VK_SUCCESS; }
DEFAULT VkResult vkWriteSamplerDescriptorsEXT(VkDevice device, uint32_t samplerCount, const VkSamplerCreateInfo* pSamplers, const VkHostAddressRangeEXT* pDescriptors) { return VK_SUCCESS; }
const Command commands[] = {
{"vkAcquireDrmDisplayEXT", (PFN_vkVoidFunction)vkAcquireDrmDisplayEXT, GPU_COMMAND, "VK_EXT_acquire_drm_display"},
{"vkAcquireNextImage2KHR", (PFN_vkVoidFunction)vkAcquireNextImage2KHR, DEVICE_COMMAND, "VK_KHR_swapchain VK_KHR_device_group"},
{"vkAcquireNextImageKHR", (PFN_vkVoidFunction)vkAcquireNextImageKHR, DEVICE_COMMAND, "VK_KHR_swapchain"},
{"vkAcquirePerformanceConfigurationINTEL", (PFN_vkVoidFunction)vkAcquirePerformanceConfigurationINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkAcquireProfilingLockKHR", (PFN_vkVoidFunction)vkAcquireProfilingLockKHR, DEVICE_COMMAND, "VK_KHR_performance_query"},
{"vkAllocateCommandBuffers", (PFN_vkVoidFunction)vkAllocateCommandBuffers, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkAllocateDescriptorSets", (PFN_vkVoidFunction)vkAllocateDescriptorSets, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkAllocateMemory", (PFN_vkVoidFunction)vkAllocateMemory, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkAntiLagUpdateAMD", (PFN_vkVoidFunction)vkAntiLagUpdateAMD, DEVICE_COMMAND, "VK_AMD_anti_lag"},
{"vkBeginCommandBuffer", (PFN_vkVoidFunction)vkBeginCommandBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkBindAccelerationStructureMemoryNV", (PFN_vkVoidFunction)vkBindAccelerationStructureMemoryNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkBindBufferMemory", (PFN_vkVoidFunction)vkBindBufferMemory, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkBindBufferMemory2", (PFN_vkVoidFunction)vkBindBufferMemory2, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkBindBufferMemory2KHR", (PFN_vkVoidFunction)vkBindBufferMemory2, DEVICE_COMMAND, "VK_KHR_bind_memory2"},
{"vkBindDataGraphPipelineSessionMemoryARM", (PFN_vkVoidFunction)vkBindDataGraphPipelineSessionMemoryARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkBindImageMemory", (PFN_vkVoidFunction)vkBindImageMemory, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkBindImageMemory2", (PFN_vkVoidFunction)vkBindImageMemory2, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkBindImageMemory2KHR", (PFN_vkVoidFunction)vkBindImageMemory2, DEVICE_COMMAND, "VK_KHR_bind_memory2"},
{"vkBindOpticalFlowSessionImageNV", (PFN_vkVoidFunction)vkBindOpticalFlowSessionImageNV, DEVICE_COMMAND, "VK_NV_optical_flow"},
{"vkBindTensorMemoryARM", (PFN_vkVoidFunction)vkBindTensorMemoryARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkBindVideoSessionMemoryKHR", (PFN_vkVoidFunction)vkBindVideoSessionMemoryKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkBuildAccelerationStructuresKHR", (PFN_vkVoidFunction)vkBuildAccelerationStructuresKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkBuildMicromapsEXT", (PFN_vkVoidFunction)vkBuildMicromapsEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkClearShaderInstrumentationMetricsARM", (PFN_vkVoidFunction)vkClearShaderInstrumentationMetricsARM, DEVICE_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkCmdBeginConditionalRendering2EXT", (PFN_vkVoidFunction)vkCmdBeginConditionalRendering2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdBeginConditionalRenderingEXT", (PFN_vkVoidFunction)vkCmdBeginConditionalRenderingEXT, DEVICE_COMMAND, "VK_EXT_conditional_rendering"},
{"vkCmdBeginCustomResolveEXT", (PFN_vkVoidFunction)vkCmdBeginCustomResolveEXT, DEVICE_COMMAND, "VK_EXT_custom_resolve"},
{"vkCmdBeginDebugUtilsLabelEXT", (PFN_vkVoidFunction)vkCmdBeginDebugUtilsLabelEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkCmdBeginGpaSampleAMD", (PFN_vkVoidFunction)vkCmdBeginGpaSampleAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkCmdBeginGpaSessionAMD", (PFN_vkVoidFunction)vkCmdBeginGpaSessionAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkCmdBeginPerTileExecutionQCOM", (PFN_vkVoidFunction)vkCmdBeginPerTileExecutionQCOM, DEVICE_COMMAND, "VK_QCOM_tile_shading"},
{"vkCmdBeginQuery", (PFN_vkVoidFunction)vkCmdBeginQuery, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBeginQueryIndexedEXT", (PFN_vkVoidFunction)vkCmdBeginQueryIndexedEXT, DEVICE_COMMAND, "VK_EXT_transform_feedback"},
{"vkCmdBeginRenderPass", (PFN_vkVoidFunction)vkCmdBeginRenderPass, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBeginRenderPass2", (PFN_vkVoidFunction)vkCmdBeginRenderPass2, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkCmdBeginRenderPass2KHR", (PFN_vkVoidFunction)vkCmdBeginRenderPass2, DEVICE_COMMAND, "VK_KHR_create_renderpass2"},
{"vkCmdBeginRendering", (PFN_vkVoidFunction)vkCmdBeginRendering, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdBeginRenderingKHR", (PFN_vkVoidFunction)vkCmdBeginRendering, DEVICE_COMMAND, "VK_KHR_dynamic_rendering"},
{"vkCmdBeginShaderInstrumentationARM", (PFN_vkVoidFunction)vkCmdBeginShaderInstrumentationARM, DEVICE_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkCmdBeginTransformFeedback2EXT", (PFN_vkVoidFunction)vkCmdBeginTransformFeedback2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdBeginTransformFeedbackEXT", (PFN_vkVoidFunction)vkCmdBeginTransformFeedbackEXT, DEVICE_COMMAND, "VK_EXT_transform_feedback"},
{"vkCmdBeginVideoCodingKHR", (PFN_vkVoidFunction)vkCmdBeginVideoCodingKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkCmdBindDescriptorBufferEmbeddedSamplers2EXT", (PFN_vkVoidFunction)vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, DEVICE_COMMAND, "VK_KHR_maintenance6"},
{"vkCmdBindDescriptorBufferEmbeddedSamplersEXT", (PFN_vkVoidFunction)vkCmdBindDescriptorBufferEmbeddedSamplersEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkCmdBindDescriptorBuffersEXT", (PFN_vkVoidFunction)vkCmdBindDescriptorBuffersEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkCmdBindDescriptorSets", (PFN_vkVoidFunction)vkCmdBindDescriptorSets, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBindDescriptorSets2", (PFN_vkVoidFunction)vkCmdBindDescriptorSets2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdBindDescriptorSets2KHR", (PFN_vkVoidFunction)vkCmdBindDescriptorSets2, DEVICE_COMMAND, "VK_KHR_maintenance6"},
{"vkCmdBindIndexBuffer", (PFN_vkVoidFunction)vkCmdBindIndexBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBindIndexBuffer2", (PFN_vkVoidFunction)vkCmdBindIndexBuffer2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdBindIndexBuffer2KHR", (PFN_vkVoidFunction)vkCmdBindIndexBuffer2, DEVICE_COMMAND, "VK_KHR_maintenance5"},
{"vkCmdBindIndexBuffer3KHR", (PFN_vkVoidFunction)vkCmdBindIndexBuffer3KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdBindInvocationMaskHUAWEI", (PFN_vkVoidFunction)vkCmdBindInvocationMaskHUAWEI, DEVICE_COMMAND, "VK_HUAWEI_invocation_mask"},
{"vkCmdBindPipeline", (PFN_vkVoidFunction)vkCmdBindPipeline, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBindPipelineShaderGroupNV", (PFN_vkVoidFunction)vkCmdBindPipelineShaderGroupNV, DEVICE_COMMAND, "VK_NV_device_generated_commands"},
{"vkCmdBindResourceHeapEXT", (PFN_vkVoidFunction)vkCmdBindResourceHeapEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkCmdBindSamplerHeapEXT", (PFN_vkVoidFunction)vkCmdBindSamplerHeapEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkCmdBindShadersEXT", (PFN_vkVoidFunction)vkCmdBindShadersEXT, DEVICE_COMMAND, "VK_EXT_shader_object"},
{"vkCmdBindShadingRateImageNV", (PFN_vkVoidFunction)vkCmdBindShadingRateImageNV, DEVICE_COMMAND, "VK_NV_shading_rate_image"},
{"vkCmdBindTileMemoryQCOM", (PFN_vkVoidFunction)vkCmdBindTileMemoryQCOM, DEVICE_COMMAND, "VK_QCOM_tile_memory_heap"},
{"vkCmdBindTransformFeedbackBuffers2EXT", (PFN_vkVoidFunction)vkCmdBindTransformFeedbackBuffers2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdBindTransformFeedbackBuffersEXT", (PFN_vkVoidFunction)vkCmdBindTransformFeedbackBuffersEXT, DEVICE_COMMAND, "VK_EXT_transform_feedback"},
{"vkCmdBindVertexBuffers", (PFN_vkVoidFunction)vkCmdBindVertexBuffers, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBindVertexBuffers2", (PFN_vkVoidFunction)vkCmdBindVertexBuffers2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdBindVertexBuffers2EXT", (PFN_vkVoidFunction)vkCmdBindVertexBuffers2, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdBindVertexBuffers3KHR", (PFN_vkVoidFunction)vkCmdBindVertexBuffers3KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdBlitImage", (PFN_vkVoidFunction)vkCmdBlitImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdBlitImage2", (PFN_vkVoidFunction)vkCmdBlitImage2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdBlitImage2KHR", (PFN_vkVoidFunction)vkCmdBlitImage2, DEVICE_COMMAND, "VK_KHR_copy_commands2"},
{"vkCmdBuildAccelerationStructureNV", (PFN_vkVoidFunction)vkCmdBuildAccelerationStructureNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkCmdBuildAccelerationStructuresIndirectKHR", (PFN_vkVoidFunction)vkCmdBuildAccelerationStructuresIndirectKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCmdBuildAccelerationStructuresKHR", (PFN_vkVoidFunction)vkCmdBuildAccelerationStructuresKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCmdBuildClusterAccelerationStructureIndirectNV", (PFN_vkVoidFunction)vkCmdBuildClusterAccelerationStructureIndirectNV, DEVICE_COMMAND, "VK_NV_cluster_acceleration_structure"},
{"vkCmdBuildMicromapsEXT", (PFN_vkVoidFunction)vkCmdBuildMicromapsEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCmdBuildPartitionedAccelerationStructuresNV", (PFN_vkVoidFunction)vkCmdBuildPartitionedAccelerationStructuresNV, DEVICE_COMMAND, "VK_NV_partitioned_acceleration_structure"},
{"vkCmdClearAttachments", (PFN_vkVoidFunction)vkCmdClearAttachments, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdClearColorImage", (PFN_vkVoidFunction)vkCmdClearColorImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdClearDepthStencilImage", (PFN_vkVoidFunction)vkCmdClearDepthStencilImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdControlVideoCodingKHR", (PFN_vkVoidFunction)vkCmdControlVideoCodingKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkCmdConvertCooperativeVectorMatrixNV", (PFN_vkVoidFunction)vkCmdConvertCooperativeVectorMatrixNV, DEVICE_COMMAND, "VK_NV_cooperative_vector"},
{"vkCmdCopyAccelerationStructureKHR", (PFN_vkVoidFunction)vkCmdCopyAccelerationStructureKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCmdCopyAccelerationStructureNV", (PFN_vkVoidFunction)vkCmdCopyAccelerationStructureNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkCmdCopyAccelerationStructureToMemoryKHR", (PFN_vkVoidFunction)vkCmdCopyAccelerationStructureToMemoryKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCmdCopyBuffer", (PFN_vkVoidFunction)vkCmdCopyBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdCopyBuffer2", (PFN_vkVoidFunction)vkCmdCopyBuffer2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdCopyBuffer2KHR", (PFN_vkVoidFunction)vkCmdCopyBuffer2, DEVICE_COMMAND, "VK_KHR_copy_commands2"},
{"vkCmdCopyBufferToImage", (PFN_vkVoidFunction)vkCmdCopyBufferToImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdCopyBufferToImage2", (PFN_vkVoidFunction)vkCmdCopyBufferToImage2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdCopyBufferToImage2KHR", (PFN_vkVoidFunction)vkCmdCopyBufferToImage2, DEVICE_COMMAND, "VK_KHR_copy_commands2"},
{"vkCmdCopyGpaSessionResultsAMD", (PFN_vkVoidFunction)vkCmdCopyGpaSessionResultsAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkCmdCopyImage", (PFN_vkVoidFunction)vkCmdCopyImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdCopyImage2", (PFN_vkVoidFunction)vkCmdCopyImage2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdCopyImage2KHR", (PFN_vkVoidFunction)vkCmdCopyImage2, DEVICE_COMMAND, "VK_KHR_copy_commands2"},
{"vkCmdCopyImageToBuffer", (PFN_vkVoidFunction)vkCmdCopyImageToBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdCopyImageToBuffer2", (PFN_vkVoidFunction)vkCmdCopyImageToBuffer2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdCopyImageToBuffer2KHR", (PFN_vkVoidFunction)vkCmdCopyImageToBuffer2, DEVICE_COMMAND, "VK_KHR_copy_commands2"},
{"vkCmdCopyImageToMemoryKHR", (PFN_vkVoidFunction)vkCmdCopyImageToMemoryKHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdCopyMemoryIndirectKHR", (PFN_vkVoidFunction)vkCmdCopyMemoryIndirectKHR, DEVICE_COMMAND, "VK_KHR_copy_memory_indirect"},
{"vkCmdCopyMemoryIndirectNV", (PFN_vkVoidFunction)vkCmdCopyMemoryIndirectNV, DEVICE_COMMAND, "VK_NV_copy_memory_indirect"},
{"vkCmdCopyMemoryKHR", (PFN_vkVoidFunction)vkCmdCopyMemoryKHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdCopyMemoryToAccelerationStructureKHR", (PFN_vkVoidFunction)vkCmdCopyMemoryToAccelerationStructureKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCmdCopyMemoryToImageIndirectKHR", (PFN_vkVoidFunction)vkCmdCopyMemoryToImageIndirectKHR, DEVICE_COMMAND, "VK_KHR_copy_memory_indirect"},
{"vkCmdCopyMemoryToImageIndirectNV", (PFN_vkVoidFunction)vkCmdCopyMemoryToImageIndirectNV, DEVICE_COMMAND, "VK_NV_copy_memory_indirect"},
{"vkCmdCopyMemoryToImageKHR", (PFN_vkVoidFunction)vkCmdCopyMemoryToImageKHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdCopyMemoryToMicromapEXT", (PFN_vkVoidFunction)vkCmdCopyMemoryToMicromapEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCmdCopyMicromapEXT", (PFN_vkVoidFunction)vkCmdCopyMicromapEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCmdCopyMicromapToMemoryEXT", (PFN_vkVoidFunction)vkCmdCopyMicromapToMemoryEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCmdCopyQueryPoolResults", (PFN_vkVoidFunction)vkCmdCopyQueryPoolResults, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdCopyQueryPoolResultsToMemoryKHR", (PFN_vkVoidFunction)vkCmdCopyQueryPoolResultsToMemoryKHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdCopyTensorARM", (PFN_vkVoidFunction)vkCmdCopyTensorARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkCmdCuLaunchKernelNVX", (PFN_vkVoidFunction)vkCmdCuLaunchKernelNVX, DEVICE_COMMAND, "VK_NVX_binary_import"},
{"vkCmdDebugMarkerBeginEXT", (PFN_vkVoidFunction)vkCmdDebugMarkerBeginEXT, DEVICE_COMMAND, "VK_EXT_debug_marker"},
{"vkCmdDebugMarkerEndEXT", (PFN_vkVoidFunction)vkCmdDebugMarkerEndEXT, DEVICE_COMMAND, "VK_EXT_debug_marker"},
{"vkCmdDebugMarkerInsertEXT", (PFN_vkVoidFunction)vkCmdDebugMarkerInsertEXT, DEVICE_COMMAND, "VK_EXT_debug_marker"},
{"vkCmdDecodeVideoKHR", (PFN_vkVoidFunction)vkCmdDecodeVideoKHR, DEVICE_COMMAND, "VK_KHR_video_decode_queue"},
{"vkCmdDecompressMemoryEXT", (PFN_vkVoidFunction)vkCmdDecompressMemoryEXT, DEVICE_COMMAND, "VK_EXT_memory_decompression"},
{"vkCmdDecompressMemoryIndirectCountEXT", (PFN_vkVoidFunction)vkCmdDecompressMemoryIndirectCountEXT, DEVICE_COMMAND, "VK_EXT_memory_decompression"},
{"vkCmdDecompressMemoryIndirectCountNV", (PFN_vkVoidFunction)vkCmdDecompressMemoryIndirectCountNV, DEVICE_COMMAND, "VK_NV_memory_decompression"},
{"vkCmdDecompressMemoryNV", (PFN_vkVoidFunction)vkCmdDecompressMemoryNV, DEVICE_COMMAND, "VK_NV_memory_decompression"},
{"vkCmdDispatch", (PFN_vkVoidFunction)vkCmdDispatch, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdDispatchBase", (PFN_vkVoidFunction)vkCmdDispatchBase, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkCmdDispatchBaseKHR", (PFN_vkVoidFunction)vkCmdDispatchBase, DEVICE_COMMAND, "VK_KHR_device_group"},
{"vkCmdDispatchDataGraphARM", (PFN_vkVoidFunction)vkCmdDispatchDataGraphARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkCmdDispatchIndirect", (PFN_vkVoidFunction)vkCmdDispatchIndirect, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdDispatchIndirect2KHR", (PFN_vkVoidFunction)vkCmdDispatchIndirect2KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDispatchTileQCOM", (PFN_vkVoidFunction)vkCmdDispatchTileQCOM, DEVICE_COMMAND, "VK_QCOM_tile_shading"},
{"vkCmdDraw", (PFN_vkVoidFunction)vkCmdDraw, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdDrawClusterHUAWEI", (PFN_vkVoidFunction)vkCmdDrawClusterHUAWEI, DEVICE_COMMAND, "VK_HUAWEI_cluster_culling_shader"},
{"vkCmdDrawClusterIndirectHUAWEI", (PFN_vkVoidFunction)vkCmdDrawClusterIndirectHUAWEI, DEVICE_COMMAND, "VK_HUAWEI_cluster_culling_shader"},
{"vkCmdDrawIndexed", (PFN_vkVoidFunction)vkCmdDrawIndexed, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdDrawIndexedIndirect", (PFN_vkVoidFunction)vkCmdDrawIndexedIndirect, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdDrawIndexedIndirect2KHR", (PFN_vkVoidFunction)vkCmdDrawIndexedIndirect2KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawIndexedIndirectCount", (PFN_vkVoidFunction)vkCmdDrawIndexedIndirectCount, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkCmdDrawIndexedIndirectCount2KHR", (PFN_vkVoidFunction)vkCmdDrawIndexedIndirectCount2KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawIndexedIndirectCountAMD", (PFN_vkVoidFunction)vkCmdDrawIndexedIndirectCount, DEVICE_COMMAND, "VK_AMD_draw_indirect_count"},
{"vkCmdDrawIndexedIndirectCountKHR", (PFN_vkVoidFunction)vkCmdDrawIndexedIndirectCount, DEVICE_COMMAND, "VK_KHR_draw_indirect_count"},
{"vkCmdDrawIndirect", (PFN_vkVoidFunction)vkCmdDrawIndirect, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdDrawIndirect2KHR", (PFN_vkVoidFunction)vkCmdDrawIndirect2KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawIndirectByteCount2EXT", (PFN_vkVoidFunction)vkCmdDrawIndirectByteCount2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawIndirectByteCountEXT", (PFN_vkVoidFunction)vkCmdDrawIndirectByteCountEXT, DEVICE_COMMAND, "VK_EXT_transform_feedback"},
{"vkCmdDrawIndirectCount", (PFN_vkVoidFunction)vkCmdDrawIndirectCount, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkCmdDrawIndirectCount2KHR", (PFN_vkVoidFunction)vkCmdDrawIndirectCount2KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawIndirectCountAMD", (PFN_vkVoidFunction)vkCmdDrawIndirectCount, DEVICE_COMMAND, "VK_AMD_draw_indirect_count"},
{"vkCmdDrawIndirectCountKHR", (PFN_vkVoidFunction)vkCmdDrawIndirectCount, DEVICE_COMMAND, "VK_KHR_draw_indirect_count"},
{"vkCmdDrawMeshTasksEXT", (PFN_vkVoidFunction)vkCmdDrawMeshTasksEXT, DEVICE_COMMAND, "VK_EXT_mesh_shader"},
{"vkCmdDrawMeshTasksIndirect2EXT", (PFN_vkVoidFunction)vkCmdDrawMeshTasksIndirect2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawMeshTasksIndirectCount2EXT", (PFN_vkVoidFunction)vkCmdDrawMeshTasksIndirectCount2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdDrawMeshTasksIndirectCountEXT", (PFN_vkVoidFunction)vkCmdDrawMeshTasksIndirectCountEXT, DEVICE_COMMAND, "VK_EXT_mesh_shader"},
{"vkCmdDrawMeshTasksIndirectCountNV", (PFN_vkVoidFunction)vkCmdDrawMeshTasksIndirectCountNV, DEVICE_COMMAND, "VK_NV_mesh_shader"},
{"vkCmdDrawMeshTasksIndirectEXT", (PFN_vkVoidFunction)vkCmdDrawMeshTasksIndirectEXT, DEVICE_COMMAND, "VK_EXT_mesh_shader"},
{"vkCmdDrawMeshTasksIndirectNV", (PFN_vkVoidFunction)vkCmdDrawMeshTasksIndirectNV, DEVICE_COMMAND, "VK_NV_mesh_shader"},
{"vkCmdDrawMeshTasksNV", (PFN_vkVoidFunction)vkCmdDrawMeshTasksNV, DEVICE_COMMAND, "VK_NV_mesh_shader"},
{"vkCmdDrawMultiEXT", (PFN_vkVoidFunction)vkCmdDrawMultiEXT, DEVICE_COMMAND, "VK_EXT_multi_draw"},
{"vkCmdDrawMultiIndexedEXT", (PFN_vkVoidFunction)vkCmdDrawMultiIndexedEXT, DEVICE_COMMAND, "VK_EXT_multi_draw"},
{"vkCmdEncodeVideoKHR", (PFN_vkVoidFunction)vkCmdEncodeVideoKHR, DEVICE_COMMAND, "VK_KHR_video_encode_queue"},
{"vkCmdEndConditionalRenderingEXT", (PFN_vkVoidFunction)vkCmdEndConditionalRenderingEXT, DEVICE_COMMAND, "VK_EXT_conditional_rendering"},
{"vkCmdEndDebugUtilsLabelEXT", (PFN_vkVoidFunction)vkCmdEndDebugUtilsLabelEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkCmdEndGpaSampleAMD", (PFN_vkVoidFunction)vkCmdEndGpaSampleAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkCmdEndGpaSessionAMD", (PFN_vkVoidFunction)vkCmdEndGpaSessionAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkCmdEndPerTileExecutionQCOM", (PFN_vkVoidFunction)vkCmdEndPerTileExecutionQCOM, DEVICE_COMMAND, "VK_QCOM_tile_shading"},
{"vkCmdEndQuery", (PFN_vkVoidFunction)vkCmdEndQuery, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdEndQueryIndexedEXT", (PFN_vkVoidFunction)vkCmdEndQueryIndexedEXT, DEVICE_COMMAND, "VK_EXT_transform_feedback"},
{"vkCmdEndRenderPass", (PFN_vkVoidFunction)vkCmdEndRenderPass, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdEndRenderPass2", (PFN_vkVoidFunction)vkCmdEndRenderPass2, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkCmdEndRenderPass2KHR", (PFN_vkVoidFunction)vkCmdEndRenderPass2, DEVICE_COMMAND, "VK_KHR_create_renderpass2"},
{"vkCmdEndRendering", (PFN_vkVoidFunction)vkCmdEndRendering, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdEndRendering2EXT", (PFN_vkVoidFunction)vkCmdEndRendering2KHR, DEVICE_COMMAND, "VK_EXT_fragment_density_map_offset"},
{"vkCmdEndRendering2KHR", (PFN_vkVoidFunction)vkCmdEndRendering2KHR, DEVICE_COMMAND, "VK_KHR_maintenance10"},
{"vkCmdEndRenderingKHR", (PFN_vkVoidFunction)vkCmdEndRendering, DEVICE_COMMAND, "VK_KHR_dynamic_rendering"},
{"vkCmdEndShaderInstrumentationARM", (PFN_vkVoidFunction)vkCmdEndShaderInstrumentationARM, DEVICE_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkCmdEndTransformFeedback2EXT", (PFN_vkVoidFunction)vkCmdEndTransformFeedback2EXT, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdEndTransformFeedbackEXT", (PFN_vkVoidFunction)vkCmdEndTransformFeedbackEXT, DEVICE_COMMAND, "VK_EXT_transform_feedback"},
{"vkCmdEndVideoCodingKHR", (PFN_vkVoidFunction)vkCmdEndVideoCodingKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkCmdExecuteCommands", (PFN_vkVoidFunction)vkCmdExecuteCommands, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdExecuteGeneratedCommandsEXT", (PFN_vkVoidFunction)vkCmdExecuteGeneratedCommandsEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkCmdExecuteGeneratedCommandsNV", (PFN_vkVoidFunction)vkCmdExecuteGeneratedCommandsNV, DEVICE_COMMAND, "VK_NV_device_generated_commands"},
{"vkCmdFillBuffer", (PFN_vkVoidFunction)vkCmdFillBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdFillMemoryKHR", (PFN_vkVoidFunction)vkCmdFillMemoryKHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdInsertDebugUtilsLabelEXT", (PFN_vkVoidFunction)vkCmdInsertDebugUtilsLabelEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkCmdNextSubpass", (PFN_vkVoidFunction)vkCmdNextSubpass, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdNextSubpass2", (PFN_vkVoidFunction)vkCmdNextSubpass2, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkCmdNextSubpass2KHR", (PFN_vkVoidFunction)vkCmdNextSubpass2, DEVICE_COMMAND, "VK_KHR_create_renderpass2"},
{"vkCmdOpticalFlowExecuteNV", (PFN_vkVoidFunction)vkCmdOpticalFlowExecuteNV, DEVICE_COMMAND, "VK_NV_optical_flow"},
{"vkCmdPipelineBarrier", (PFN_vkVoidFunction)vkCmdPipelineBarrier, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdPipelineBarrier2", (PFN_vkVoidFunction)vkCmdPipelineBarrier2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdPipelineBarrier2KHR", (PFN_vkVoidFunction)vkCmdPipelineBarrier2, DEVICE_COMMAND, "VK_KHR_synchronization2"},
{"vkCmdPreprocessGeneratedCommandsEXT", (PFN_vkVoidFunction)vkCmdPreprocessGeneratedCommandsEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkCmdPreprocessGeneratedCommandsNV", (PFN_vkVoidFunction)vkCmdPreprocessGeneratedCommandsNV, DEVICE_COMMAND, "VK_NV_device_generated_commands"},
{"vkCmdPushConstants", (PFN_vkVoidFunction)vkCmdPushConstants, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdPushConstants2", (PFN_vkVoidFunction)vkCmdPushConstants2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdPushConstants2KHR", (PFN_vkVoidFunction)vkCmdPushConstants2, DEVICE_COMMAND, "VK_KHR_maintenance6"},
{"vkCmdPushDataEXT", (PFN_vkVoidFunction)vkCmdPushDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkCmdPushDescriptorSet", (PFN_vkVoidFunction)vkCmdPushDescriptorSet, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdPushDescriptorSet2", (PFN_vkVoidFunction)vkCmdPushDescriptorSet2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdPushDescriptorSet2KHR", (PFN_vkVoidFunction)vkCmdPushDescriptorSet2, DEVICE_COMMAND, "VK_KHR_maintenance6"},
{"vkCmdPushDescriptorSetKHR", (PFN_vkVoidFunction)vkCmdPushDescriptorSet, DEVICE_COMMAND, "VK_KHR_push_descriptor"},
{"vkCmdPushDescriptorSetWithTemplate", (PFN_vkVoidFunction)vkCmdPushDescriptorSetWithTemplate, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdPushDescriptorSetWithTemplate2", (PFN_vkVoidFunction)vkCmdPushDescriptorSetWithTemplate2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdPushDescriptorSetWithTemplate2KHR", (PFN_vkVoidFunction)vkCmdPushDescriptorSetWithTemplate2, DEVICE_COMMAND, "VK_KHR_maintenance6"},
{"vkCmdPushDescriptorSetWithTemplateKHR", (PFN_vkVoidFunction)vkCmdPushDescriptorSetWithTemplate, DEVICE_COMMAND, "VK_KHR_push_descriptor VK_KHR_descriptor_update_template"},
{"vkCmdResetEvent", (PFN_vkVoidFunction)vkCmdResetEvent, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdResetEvent2", (PFN_vkVoidFunction)vkCmdResetEvent2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdResetEvent2KHR", (PFN_vkVoidFunction)vkCmdResetEvent2, DEVICE_COMMAND, "VK_KHR_synchronization2"},
{"vkCmdResetQueryPool", (PFN_vkVoidFunction)vkCmdResetQueryPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdResolveImage", (PFN_vkVoidFunction)vkCmdResolveImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdResolveImage2", (PFN_vkVoidFunction)vkCmdResolveImage2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdResolveImage2KHR", (PFN_vkVoidFunction)vkCmdResolveImage2, DEVICE_COMMAND, "VK_KHR_copy_commands2"},
{"vkCmdSetAlphaToCoverageEnableEXT", (PFN_vkVoidFunction)vkCmdSetAlphaToCoverageEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetAlphaToOneEnableEXT", (PFN_vkVoidFunction)vkCmdSetAlphaToOneEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetAttachmentFeedbackLoopEnableEXT", (PFN_vkVoidFunction)vkCmdSetAttachmentFeedbackLoopEnableEXT, DEVICE_COMMAND, "VK_EXT_attachment_feedback_loop_dynamic_state"},
{"vkCmdSetBlendConstants", (PFN_vkVoidFunction)vkCmdSetBlendConstants, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetCheckpointNV", (PFN_vkVoidFunction)vkCmdSetCheckpointNV, DEVICE_COMMAND, "VK_NV_device_diagnostic_checkpoints"},
{"vkCmdSetCoarseSampleOrderNV", (PFN_vkVoidFunction)vkCmdSetCoarseSampleOrderNV, DEVICE_COMMAND, "VK_NV_shading_rate_image"},
{"vkCmdSetColorBlendAdvancedEXT", (PFN_vkVoidFunction)vkCmdSetColorBlendAdvancedEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetColorBlendEnableEXT", (PFN_vkVoidFunction)vkCmdSetColorBlendEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetColorBlendEquationEXT", (PFN_vkVoidFunction)vkCmdSetColorBlendEquationEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetColorWriteEnableEXT", (PFN_vkVoidFunction)vkCmdSetColorWriteEnableEXT, DEVICE_COMMAND, "VK_EXT_color_write_enable"},
{"vkCmdSetColorWriteMaskEXT", (PFN_vkVoidFunction)vkCmdSetColorWriteMaskEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetComputeOccupancyPriorityNV", (PFN_vkVoidFunction)vkCmdSetComputeOccupancyPriorityNV, DEVICE_COMMAND, "VK_NV_compute_occupancy_priority"},
{"vkCmdSetConservativeRasterizationModeEXT", (PFN_vkVoidFunction)vkCmdSetConservativeRasterizationModeEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCoverageModulationModeNV", (PFN_vkVoidFunction)vkCmdSetCoverageModulationModeNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCoverageModulationTableEnableNV", (PFN_vkVoidFunction)vkCmdSetCoverageModulationTableEnableNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCoverageModulationTableNV", (PFN_vkVoidFunction)vkCmdSetCoverageModulationTableNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCoverageReductionModeNV", (PFN_vkVoidFunction)vkCmdSetCoverageReductionModeNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCoverageToColorEnableNV", (PFN_vkVoidFunction)vkCmdSetCoverageToColorEnableNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCoverageToColorLocationNV", (PFN_vkVoidFunction)vkCmdSetCoverageToColorLocationNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetCullMode", (PFN_vkVoidFunction)vkCmdSetCullMode, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetCullModeEXT", (PFN_vkVoidFunction)vkCmdSetCullMode, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetDepthBias", (PFN_vkVoidFunction)vkCmdSetDepthBias, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetDepthBias2EXT", (PFN_vkVoidFunction)vkCmdSetDepthBias2EXT, DEVICE_COMMAND, "VK_EXT_depth_bias_control"},
{"vkCmdSetDepthBiasEnable", (PFN_vkVoidFunction)vkCmdSetDepthBiasEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetDepthBiasEnableEXT", (PFN_vkVoidFunction)vkCmdSetDepthBiasEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state2 VK_EXT_shader_object"},
{"vkCmdSetDepthBounds", (PFN_vkVoidFunction)vkCmdSetDepthBounds, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetDepthBoundsTestEnable", (PFN_vkVoidFunction)vkCmdSetDepthBoundsTestEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetDepthBoundsTestEnableEXT", (PFN_vkVoidFunction)vkCmdSetDepthBoundsTestEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetDepthClampEnableEXT", (PFN_vkVoidFunction)vkCmdSetDepthClampEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetDepthClampRangeEXT", (PFN_vkVoidFunction)vkCmdSetDepthClampRangeEXT, DEVICE_COMMAND, "VK_EXT_shader_object VK_EXT_depth_clamp_control"},
{"vkCmdSetDepthClipEnableEXT", (PFN_vkVoidFunction)vkCmdSetDepthClipEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetDepthClipNegativeOneToOneEXT", (PFN_vkVoidFunction)vkCmdSetDepthClipNegativeOneToOneEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetDepthCompareOp", (PFN_vkVoidFunction)vkCmdSetDepthCompareOp, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetDepthCompareOpEXT", (PFN_vkVoidFunction)vkCmdSetDepthCompareOp, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetDepthTestEnable", (PFN_vkVoidFunction)vkCmdSetDepthTestEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetDepthTestEnableEXT", (PFN_vkVoidFunction)vkCmdSetDepthTestEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetDepthWriteEnable", (PFN_vkVoidFunction)vkCmdSetDepthWriteEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetDepthWriteEnableEXT", (PFN_vkVoidFunction)vkCmdSetDepthWriteEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetDescriptorBufferOffsets2EXT", (PFN_vkVoidFunction)vkCmdSetDescriptorBufferOffsets2EXT, DEVICE_COMMAND, "VK_KHR_maintenance6"},
{"vkCmdSetDescriptorBufferOffsetsEXT", (PFN_vkVoidFunction)vkCmdSetDescriptorBufferOffsetsEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkCmdSetDeviceMask", (PFN_vkVoidFunction)vkCmdSetDeviceMask, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkCmdSetDeviceMaskKHR", (PFN_vkVoidFunction)vkCmdSetDeviceMask, DEVICE_COMMAND, "VK_KHR_device_group"},
{"vkCmdSetDiscardRectangleEXT", (PFN_vkVoidFunction)vkCmdSetDiscardRectangleEXT, DEVICE_COMMAND, "VK_EXT_discard_rectangles"},
{"vkCmdSetDiscardRectangleEnableEXT", (PFN_vkVoidFunction)vkCmdSetDiscardRectangleEnableEXT, DEVICE_COMMAND, "VK_EXT_discard_rectangles"},
{"vkCmdSetDiscardRectangleModeEXT", (PFN_vkVoidFunction)vkCmdSetDiscardRectangleModeEXT, DEVICE_COMMAND, "VK_EXT_discard_rectangles"},
{"vkCmdSetDispatchParametersARM", (PFN_vkVoidFunction)vkCmdSetDispatchParametersARM, DEVICE_COMMAND, "VK_ARM_scheduling_controls"},
{"vkCmdSetEvent", (PFN_vkVoidFunction)vkCmdSetEvent, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetEvent2", (PFN_vkVoidFunction)vkCmdSetEvent2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetEvent2KHR", (PFN_vkVoidFunction)vkCmdSetEvent2, DEVICE_COMMAND, "VK_KHR_synchronization2"},
{"vkCmdSetExclusiveScissorEnableNV", (PFN_vkVoidFunction)vkCmdSetExclusiveScissorEnableNV, DEVICE_COMMAND, "VK_NV_scissor_exclusive"},
{"vkCmdSetExclusiveScissorNV", (PFN_vkVoidFunction)vkCmdSetExclusiveScissorNV, DEVICE_COMMAND, "VK_NV_scissor_exclusive"},
{"vkCmdSetExtraPrimitiveOverestimationSizeEXT", (PFN_vkVoidFunction)vkCmdSetExtraPrimitiveOverestimationSizeEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetFragmentShadingRateEnumNV", (PFN_vkVoidFunction)vkCmdSetFragmentShadingRateEnumNV, DEVICE_COMMAND, "VK_NV_fragment_shading_rate_enums"},
{"vkCmdSetFragmentShadingRateKHR", (PFN_vkVoidFunction)vkCmdSetFragmentShadingRateKHR, DEVICE_COMMAND, "VK_KHR_fragment_shading_rate"},
{"vkCmdSetFrontFace", (PFN_vkVoidFunction)vkCmdSetFrontFace, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetFrontFaceEXT", (PFN_vkVoidFunction)vkCmdSetFrontFace, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetLineRasterizationModeEXT", (PFN_vkVoidFunction)vkCmdSetLineRasterizationModeEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetLineStipple", (PFN_vkVoidFunction)vkCmdSetLineStipple, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdSetLineStippleEXT", (PFN_vkVoidFunction)vkCmdSetLineStipple, DEVICE_COMMAND, "VK_EXT_line_rasterization"},
{"vkCmdSetLineStippleEnableEXT", (PFN_vkVoidFunction)vkCmdSetLineStippleEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetLineStippleKHR", (PFN_vkVoidFunction)vkCmdSetLineStipple, DEVICE_COMMAND, "VK_KHR_line_rasterization"},
{"vkCmdSetLineWidth", (PFN_vkVoidFunction)vkCmdSetLineWidth, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetLogicOpEXT", (PFN_vkVoidFunction)vkCmdSetLogicOpEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state2 VK_EXT_shader_object"},
{"vkCmdSetLogicOpEnableEXT", (PFN_vkVoidFunction)vkCmdSetLogicOpEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetPatchControlPointsEXT", (PFN_vkVoidFunction)vkCmdSetPatchControlPointsEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state2 VK_EXT_shader_object"},
{"vkCmdSetPerformanceMarkerINTEL", (PFN_vkVoidFunction)vkCmdSetPerformanceMarkerINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkCmdSetPerformanceOverrideINTEL", (PFN_vkVoidFunction)vkCmdSetPerformanceOverrideINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkCmdSetPerformanceStreamMarkerINTEL", (PFN_vkVoidFunction)vkCmdSetPerformanceStreamMarkerINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkCmdSetPolygonModeEXT", (PFN_vkVoidFunction)vkCmdSetPolygonModeEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetPrimitiveRestartEnable", (PFN_vkVoidFunction)vkCmdSetPrimitiveRestartEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetPrimitiveRestartEnableEXT", (PFN_vkVoidFunction)vkCmdSetPrimitiveRestartEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state2 VK_EXT_shader_object"},
{"vkCmdSetPrimitiveRestartIndexEXT", (PFN_vkVoidFunction)vkCmdSetPrimitiveRestartIndexEXT, DEVICE_COMMAND, "VK_EXT_primitive_restart_index"},
{"vkCmdSetPrimitiveTopology", (PFN_vkVoidFunction)vkCmdSetPrimitiveTopology, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetPrimitiveTopologyEXT", (PFN_vkVoidFunction)vkCmdSetPrimitiveTopology, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetProvokingVertexModeEXT", (PFN_vkVoidFunction)vkCmdSetProvokingVertexModeEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetRasterizationSamplesEXT", (PFN_vkVoidFunction)vkCmdSetRasterizationSamplesEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetRasterizationStreamEXT", (PFN_vkVoidFunction)vkCmdSetRasterizationStreamEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetRasterizerDiscardEnable", (PFN_vkVoidFunction)vkCmdSetRasterizerDiscardEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetRasterizerDiscardEnableEXT", (PFN_vkVoidFunction)vkCmdSetRasterizerDiscardEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state2 VK_EXT_shader_object"},
{"vkCmdSetRayTracingPipelineStackSizeKHR", (PFN_vkVoidFunction)vkCmdSetRayTracingPipelineStackSizeKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkCmdSetRenderingAttachmentLocations", (PFN_vkVoidFunction)vkCmdSetRenderingAttachmentLocations, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdSetRenderingAttachmentLocationsKHR", (PFN_vkVoidFunction)vkCmdSetRenderingAttachmentLocations, DEVICE_COMMAND, "VK_KHR_dynamic_rendering_local_read"},
{"vkCmdSetRenderingInputAttachmentIndices", (PFN_vkVoidFunction)vkCmdSetRenderingInputAttachmentIndices, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCmdSetRenderingInputAttachmentIndicesKHR", (PFN_vkVoidFunction)vkCmdSetRenderingInputAttachmentIndices, DEVICE_COMMAND, "VK_KHR_dynamic_rendering_local_read"},
{"vkCmdSetRepresentativeFragmentTestEnableNV", (PFN_vkVoidFunction)vkCmdSetRepresentativeFragmentTestEnableNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetSampleLocationsEXT", (PFN_vkVoidFunction)vkCmdSetSampleLocationsEXT, DEVICE_COMMAND, "VK_EXT_sample_locations"},
{"vkCmdSetSampleLocationsEnableEXT", (PFN_vkVoidFunction)vkCmdSetSampleLocationsEnableEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetSampleMaskEXT", (PFN_vkVoidFunction)vkCmdSetSampleMaskEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetScissor", (PFN_vkVoidFunction)vkCmdSetScissor, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetScissorWithCount", (PFN_vkVoidFunction)vkCmdSetScissorWithCount, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetScissorWithCountEXT", (PFN_vkVoidFunction)vkCmdSetScissorWithCount, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetShadingRateImageEnableNV", (PFN_vkVoidFunction)vkCmdSetShadingRateImageEnableNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetStencilCompareMask", (PFN_vkVoidFunction)vkCmdSetStencilCompareMask, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetStencilOp", (PFN_vkVoidFunction)vkCmdSetStencilOp, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetStencilOpEXT", (PFN_vkVoidFunction)vkCmdSetStencilOp, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetStencilReference", (PFN_vkVoidFunction)vkCmdSetStencilReference, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetStencilTestEnable", (PFN_vkVoidFunction)vkCmdSetStencilTestEnable, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetStencilTestEnableEXT", (PFN_vkVoidFunction)vkCmdSetStencilTestEnable, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetStencilWriteMask", (PFN_vkVoidFunction)vkCmdSetStencilWriteMask, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetTessellationDomainOriginEXT", (PFN_vkVoidFunction)vkCmdSetTessellationDomainOriginEXT, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetVertexInputEXT", (PFN_vkVoidFunction)vkCmdSetVertexInputEXT, DEVICE_COMMAND, "VK_EXT_vertex_input_dynamic_state VK_EXT_shader_object"},
{"vkCmdSetViewport", (PFN_vkVoidFunction)vkCmdSetViewport, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdSetViewportShadingRatePaletteNV", (PFN_vkVoidFunction)vkCmdSetViewportShadingRatePaletteNV, DEVICE_COMMAND, "VK_NV_shading_rate_image"},
{"vkCmdSetViewportSwizzleNV", (PFN_vkVoidFunction)vkCmdSetViewportSwizzleNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetViewportWScalingEnableNV", (PFN_vkVoidFunction)vkCmdSetViewportWScalingEnableNV, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state3 VK_EXT_shader_object"},
{"vkCmdSetViewportWScalingNV", (PFN_vkVoidFunction)vkCmdSetViewportWScalingNV, DEVICE_COMMAND, "VK_NV_clip_space_w_scaling"},
{"vkCmdSetViewportWithCount", (PFN_vkVoidFunction)vkCmdSetViewportWithCount, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdSetViewportWithCountEXT", (PFN_vkVoidFunction)vkCmdSetViewportWithCount, DEVICE_COMMAND, "VK_EXT_extended_dynamic_state VK_EXT_shader_object"},
{"vkCmdSubpassShadingHUAWEI", (PFN_vkVoidFunction)vkCmdSubpassShadingHUAWEI, DEVICE_COMMAND, "VK_HUAWEI_subpass_shading"},
{"vkCmdTraceRaysIndirect2KHR", (PFN_vkVoidFunction)vkCmdTraceRaysIndirect2KHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_maintenance1"},
{"vkCmdTraceRaysIndirectKHR", (PFN_vkVoidFunction)vkCmdTraceRaysIndirectKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkCmdTraceRaysKHR", (PFN_vkVoidFunction)vkCmdTraceRaysKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkCmdTraceRaysNV", (PFN_vkVoidFunction)vkCmdTraceRaysNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkCmdUpdateBuffer", (PFN_vkVoidFunction)vkCmdUpdateBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdUpdateMemoryKHR", (PFN_vkVoidFunction)vkCmdUpdateMemoryKHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdUpdatePipelineIndirectBufferNV", (PFN_vkVoidFunction)vkCmdUpdatePipelineIndirectBufferNV, DEVICE_COMMAND, "VK_NV_device_generated_commands_compute"},
{"vkCmdWaitEvents", (PFN_vkVoidFunction)vkCmdWaitEvents, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdWaitEvents2", (PFN_vkVoidFunction)vkCmdWaitEvents2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdWaitEvents2KHR", (PFN_vkVoidFunction)vkCmdWaitEvents2, DEVICE_COMMAND, "VK_KHR_synchronization2"},
{"vkCmdWriteAccelerationStructuresPropertiesKHR", (PFN_vkVoidFunction)vkCmdWriteAccelerationStructuresPropertiesKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCmdWriteAccelerationStructuresPropertiesNV", (PFN_vkVoidFunction)vkCmdWriteAccelerationStructuresPropertiesNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkCmdWriteBufferMarker2AMD", (PFN_vkVoidFunction)vkCmdWriteBufferMarker2AMD, DEVICE_COMMAND, "VK_AMD_buffer_marker"},
{"vkCmdWriteBufferMarkerAMD", (PFN_vkVoidFunction)vkCmdWriteBufferMarkerAMD, DEVICE_COMMAND, "VK_AMD_buffer_marker"},
{"vkCmdWriteMarkerToMemoryAMD", (PFN_vkVoidFunction)vkCmdWriteMarkerToMemoryAMD, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCmdWriteMicromapsPropertiesEXT", (PFN_vkVoidFunction)vkCmdWriteMicromapsPropertiesEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCmdWriteTimestamp", (PFN_vkVoidFunction)vkCmdWriteTimestamp, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCmdWriteTimestamp2", (PFN_vkVoidFunction)vkCmdWriteTimestamp2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCmdWriteTimestamp2KHR", (PFN_vkVoidFunction)vkCmdWriteTimestamp2, DEVICE_COMMAND, "VK_KHR_synchronization2"},
{"vkCompileDeferredNV", (PFN_vkVoidFunction)vkCompileDeferredNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkConvertCooperativeVectorMatrixNV", (PFN_vkVoidFunction)vkConvertCooperativeVectorMatrixNV, DEVICE_COMMAND, "VK_NV_cooperative_vector"},
{"vkCopyAccelerationStructureKHR", (PFN_vkVoidFunction)vkCopyAccelerationStructureKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCopyAccelerationStructureToMemoryKHR", (PFN_vkVoidFunction)vkCopyAccelerationStructureToMemoryKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCopyImageToImage", (PFN_vkVoidFunction)vkCopyImageToImage, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCopyImageToImageEXT", (PFN_vkVoidFunction)vkCopyImageToImage, DEVICE_COMMAND, "VK_EXT_host_image_copy"},
{"vkCopyImageToMemory", (PFN_vkVoidFunction)vkCopyImageToMemory, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCopyImageToMemoryEXT", (PFN_vkVoidFunction)vkCopyImageToMemory, DEVICE_COMMAND, "VK_EXT_host_image_copy"},
{"vkCopyMemoryToAccelerationStructureKHR", (PFN_vkVoidFunction)vkCopyMemoryToAccelerationStructureKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCopyMemoryToImage", (PFN_vkVoidFunction)vkCopyMemoryToImage, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkCopyMemoryToImageEXT", (PFN_vkVoidFunction)vkCopyMemoryToImage, DEVICE_COMMAND, "VK_EXT_host_image_copy"},
{"vkCopyMemoryToMicromapEXT", (PFN_vkVoidFunction)vkCopyMemoryToMicromapEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCopyMicromapEXT", (PFN_vkVoidFunction)vkCopyMicromapEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCopyMicromapToMemoryEXT", (PFN_vkVoidFunction)vkCopyMicromapToMemoryEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCreateAccelerationStructure2KHR", (PFN_vkVoidFunction)vkCreateAccelerationStructure2KHR, DEVICE_COMMAND, "VK_KHR_device_address_commands"},
{"vkCreateAccelerationStructureKHR", (PFN_vkVoidFunction)vkCreateAccelerationStructureKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkCreateAccelerationStructureNV", (PFN_vkVoidFunction)vkCreateAccelerationStructureNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkCreateBuffer", (PFN_vkVoidFunction)vkCreateBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateBufferView", (PFN_vkVoidFunction)vkCreateBufferView, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateCommandPool", (PFN_vkVoidFunction)vkCreateCommandPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateComputePipelines", (PFN_vkVoidFunction)vkCreateComputePipelines, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateCuFunctionNVX", (PFN_vkVoidFunction)vkCreateCuFunctionNVX, DEVICE_COMMAND, "VK_NVX_binary_import"},
{"vkCreateCuModuleNVX", (PFN_vkVoidFunction)vkCreateCuModuleNVX, DEVICE_COMMAND, "VK_NVX_binary_import"},
{"vkCreateDataGraphPipelineSessionARM", (PFN_vkVoidFunction)vkCreateDataGraphPipelineSessionARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkCreateDataGraphPipelinesARM", (PFN_vkVoidFunction)vkCreateDataGraphPipelinesARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkCreateDebugReportCallbackEXT", (PFN_vkVoidFunction)vkCreateDebugReportCallbackEXT, INSTANCE_COMMAND, "VK_EXT_debug_report"},
{"vkCreateDebugUtilsMessengerEXT", (PFN_vkVoidFunction)vkCreateDebugUtilsMessengerEXT, INSTANCE_COMMAND, "VK_EXT_debug_utils"},
{"vkCreateDeferredOperationKHR", (PFN_vkVoidFunction)vkCreateDeferredOperationKHR, DEVICE_COMMAND, "VK_KHR_deferred_host_operations"},
{"vkCreateDescriptorPool", (PFN_vkVoidFunction)vkCreateDescriptorPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateDescriptorSetLayout", (PFN_vkVoidFunction)vkCreateDescriptorSetLayout, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateDescriptorUpdateTemplate", (PFN_vkVoidFunction)vkCreateDescriptorUpdateTemplate, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkCreateDescriptorUpdateTemplateKHR", (PFN_vkVoidFunction)vkCreateDescriptorUpdateTemplate, DEVICE_COMMAND, "VK_KHR_descriptor_update_template"},
{"vkCreateDevice", (PFN_vkVoidFunction)vkCreateDevice, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkCreateDisplayModeKHR", (PFN_vkVoidFunction)vkCreateDisplayModeKHR, GPU_COMMAND, "VK_KHR_display"},
{"vkCreateDisplayPlaneSurfaceKHR", (PFN_vkVoidFunction)vkCreateDisplayPlaneSurfaceKHR, INSTANCE_COMMAND, "VK_KHR_display"},
{"vkCreateEvent", (PFN_vkVoidFunction)vkCreateEvent, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateExternalComputeQueueNV", (PFN_vkVoidFunction)vkCreateExternalComputeQueueNV, DEVICE_COMMAND, "VK_NV_external_compute_queue"},
{"vkCreateFence", (PFN_vkVoidFunction)vkCreateFence, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateFramebuffer", (PFN_vkVoidFunction)vkCreateFramebuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateGpaSessionAMD", (PFN_vkVoidFunction)vkCreateGpaSessionAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkCreateGraphicsPipelines", (PFN_vkVoidFunction)vkCreateGraphicsPipelines, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateHeadlessSurfaceEXT", (PFN_vkVoidFunction)vkCreateHeadlessSurfaceEXT, INSTANCE_COMMAND, "VK_EXT_headless_surface"},
{"vkCreateImage", (PFN_vkVoidFunction)vkCreateImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateImageView", (PFN_vkVoidFunction)vkCreateImageView, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateIndirectCommandsLayoutEXT", (PFN_vkVoidFunction)vkCreateIndirectCommandsLayoutEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkCreateIndirectCommandsLayoutNV", (PFN_vkVoidFunction)vkCreateIndirectCommandsLayoutNV, DEVICE_COMMAND, "VK_NV_device_generated_commands"},
{"vkCreateIndirectExecutionSetEXT", (PFN_vkVoidFunction)vkCreateIndirectExecutionSetEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkCreateInstance", (PFN_vkVoidFunction)vkCreateInstance, INSTANCE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateMicromapEXT", (PFN_vkVoidFunction)vkCreateMicromapEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkCreateOpticalFlowSessionNV", (PFN_vkVoidFunction)vkCreateOpticalFlowSessionNV, DEVICE_COMMAND, "VK_NV_optical_flow"},
{"vkCreatePipelineBinariesKHR", (PFN_vkVoidFunction)vkCreatePipelineBinariesKHR, DEVICE_COMMAND, "VK_KHR_pipeline_binary"},
{"vkCreatePipelineCache", (PFN_vkVoidFunction)vkCreatePipelineCache, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreatePipelineLayout", (PFN_vkVoidFunction)vkCreatePipelineLayout, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreatePrivateDataSlot", (PFN_vkVoidFunction)vkCreatePrivateDataSlot, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkCreatePrivateDataSlotEXT", (PFN_vkVoidFunction)vkCreatePrivateDataSlot, DEVICE_COMMAND, "VK_EXT_private_data"},
{"vkCreateQueryPool", (PFN_vkVoidFunction)vkCreateQueryPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateRayTracingPipelinesKHR", (PFN_vkVoidFunction)vkCreateRayTracingPipelinesKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkCreateRayTracingPipelinesNV", (PFN_vkVoidFunction)vkCreateRayTracingPipelinesNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkCreateRenderPass", (PFN_vkVoidFunction)vkCreateRenderPass, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateRenderPass2", (PFN_vkVoidFunction)vkCreateRenderPass2, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkCreateRenderPass2KHR", (PFN_vkVoidFunction)vkCreateRenderPass2, DEVICE_COMMAND, "VK_KHR_create_renderpass2"},
{"vkCreateSampler", (PFN_vkVoidFunction)vkCreateSampler, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateSamplerYcbcrConversion", (PFN_vkVoidFunction)vkCreateSamplerYcbcrConversion, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkCreateSamplerYcbcrConversionKHR", (PFN_vkVoidFunction)vkCreateSamplerYcbcrConversion, DEVICE_COMMAND, "VK_KHR_sampler_ycbcr_conversion"},
{"vkCreateSemaphore", (PFN_vkVoidFunction)vkCreateSemaphore, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateShaderInstrumentationARM", (PFN_vkVoidFunction)vkCreateShaderInstrumentationARM, DEVICE_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkCreateShaderModule", (PFN_vkVoidFunction)vkCreateShaderModule, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkCreateShadersEXT", (PFN_vkVoidFunction)vkCreateShadersEXT, DEVICE_COMMAND, "VK_EXT_shader_object"},
{"vkCreateSharedSwapchainsKHR", (PFN_vkVoidFunction)vkCreateSharedSwapchainsKHR, DEVICE_COMMAND, "VK_KHR_display_swapchain"},
{"vkCreateSwapchainKHR", (PFN_vkVoidFunction)vkCreateSwapchainKHR, DEVICE_COMMAND, "VK_KHR_swapchain"},
{"vkCreateTensorARM", (PFN_vkVoidFunction)vkCreateTensorARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkCreateTensorViewARM", (PFN_vkVoidFunction)vkCreateTensorViewARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkCreateValidationCacheEXT", (PFN_vkVoidFunction)vkCreateValidationCacheEXT, DEVICE_COMMAND, "VK_EXT_validation_cache"},
{"vkCreateVideoSessionKHR", (PFN_vkVoidFunction)vkCreateVideoSessionKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkCreateVideoSessionParametersKHR", (PFN_vkVoidFunction)vkCreateVideoSessionParametersKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkCreateWaylandSurfaceKHR", (PFN_vkVoidFunction)vkCreateWaylandSurfaceKHR, INSTANCE_COMMAND, "VK_KHR_wayland_surface"},
{"vkCreateXcbSurfaceKHR", (PFN_vkVoidFunction)vkCreateXcbSurfaceKHR, INSTANCE_COMMAND, "VK_KHR_xcb_surface"},
{"vkCreateXlibSurfaceKHR", (PFN_vkVoidFunction)vkCreateXlibSurfaceKHR, INSTANCE_COMMAND, "VK_KHR_xlib_surface"},
{"vkDebugMarkerSetObjectNameEXT", (PFN_vkVoidFunction)vkDebugMarkerSetObjectNameEXT, DEVICE_COMMAND, "VK_EXT_debug_marker"},
{"vkDebugMarkerSetObjectTagEXT", (PFN_vkVoidFunction)vkDebugMarkerSetObjectTagEXT, DEVICE_COMMAND, "VK_EXT_debug_marker"},
{"vkDebugReportMessageEXT", (PFN_vkVoidFunction)vkDebugReportMessageEXT, INSTANCE_COMMAND, "VK_EXT_debug_report"},
{"vkDeferredOperationJoinKHR", (PFN_vkVoidFunction)vkDeferredOperationJoinKHR, DEVICE_COMMAND, "VK_KHR_deferred_host_operations"},
{"vkDestroyAccelerationStructureKHR", (PFN_vkVoidFunction)vkDestroyAccelerationStructureKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkDestroyAccelerationStructureNV", (PFN_vkVoidFunction)vkDestroyAccelerationStructureNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkDestroyBuffer", (PFN_vkVoidFunction)vkDestroyBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyBufferView", (PFN_vkVoidFunction)vkDestroyBufferView, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyCommandPool", (PFN_vkVoidFunction)vkDestroyCommandPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyCuFunctionNVX", (PFN_vkVoidFunction)vkDestroyCuFunctionNVX, DEVICE_COMMAND, "VK_NVX_binary_import"},
{"vkDestroyCuModuleNVX", (PFN_vkVoidFunction)vkDestroyCuModuleNVX, DEVICE_COMMAND, "VK_NVX_binary_import"},
{"vkDestroyDataGraphPipelineSessionARM", (PFN_vkVoidFunction)vkDestroyDataGraphPipelineSessionARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkDestroyDebugReportCallbackEXT", (PFN_vkVoidFunction)vkDestroyDebugReportCallbackEXT, INSTANCE_COMMAND, "VK_EXT_debug_report"},
{"vkDestroyDebugUtilsMessengerEXT", (PFN_vkVoidFunction)vkDestroyDebugUtilsMessengerEXT, INSTANCE_COMMAND, "VK_EXT_debug_utils"},
{"vkDestroyDeferredOperationKHR", (PFN_vkVoidFunction)vkDestroyDeferredOperationKHR, DEVICE_COMMAND, "VK_KHR_deferred_host_operations"},
{"vkDestroyDescriptorPool", (PFN_vkVoidFunction)vkDestroyDescriptorPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyDescriptorSetLayout", (PFN_vkVoidFunction)vkDestroyDescriptorSetLayout, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyDescriptorUpdateTemplate", (PFN_vkVoidFunction)vkDestroyDescriptorUpdateTemplate, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkDestroyDescriptorUpdateTemplateKHR", (PFN_vkVoidFunction)vkDestroyDescriptorUpdateTemplate, DEVICE_COMMAND, "VK_KHR_descriptor_update_template"},
{"vkDestroyDevice", (PFN_vkVoidFunction)vkDestroyDevice, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyEvent", (PFN_vkVoidFunction)vkDestroyEvent, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyExternalComputeQueueNV", (PFN_vkVoidFunction)vkDestroyExternalComputeQueueNV, DEVICE_COMMAND, "VK_NV_external_compute_queue"},
{"vkDestroyFence", (PFN_vkVoidFunction)vkDestroyFence, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyFramebuffer", (PFN_vkVoidFunction)vkDestroyFramebuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyGpaSessionAMD", (PFN_vkVoidFunction)vkDestroyGpaSessionAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkDestroyImage", (PFN_vkVoidFunction)vkDestroyImage, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyImageView", (PFN_vkVoidFunction)vkDestroyImageView, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyIndirectCommandsLayoutEXT", (PFN_vkVoidFunction)vkDestroyIndirectCommandsLayoutEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkDestroyIndirectCommandsLayoutNV", (PFN_vkVoidFunction)vkDestroyIndirectCommandsLayoutNV, DEVICE_COMMAND, "VK_NV_device_generated_commands"},
{"vkDestroyIndirectExecutionSetEXT", (PFN_vkVoidFunction)vkDestroyIndirectExecutionSetEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkDestroyInstance", (PFN_vkVoidFunction)vkDestroyInstance, INSTANCE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyMicromapEXT", (PFN_vkVoidFunction)vkDestroyMicromapEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkDestroyOpticalFlowSessionNV", (PFN_vkVoidFunction)vkDestroyOpticalFlowSessionNV, DEVICE_COMMAND, "VK_NV_optical_flow"},
{"vkDestroyPipeline", (PFN_vkVoidFunction)vkDestroyPipeline, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyPipelineBinaryKHR", (PFN_vkVoidFunction)vkDestroyPipelineBinaryKHR, DEVICE_COMMAND, "VK_KHR_pipeline_binary"},
{"vkDestroyPipelineCache", (PFN_vkVoidFunction)vkDestroyPipelineCache, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyPipelineLayout", (PFN_vkVoidFunction)vkDestroyPipelineLayout, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyPrivateDataSlot", (PFN_vkVoidFunction)vkDestroyPrivateDataSlot, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkDestroyPrivateDataSlotEXT", (PFN_vkVoidFunction)vkDestroyPrivateDataSlot, DEVICE_COMMAND, "VK_EXT_private_data"},
{"vkDestroyQueryPool", (PFN_vkVoidFunction)vkDestroyQueryPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyRenderPass", (PFN_vkVoidFunction)vkDestroyRenderPass, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroySampler", (PFN_vkVoidFunction)vkDestroySampler, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroySamplerYcbcrConversion", (PFN_vkVoidFunction)vkDestroySamplerYcbcrConversion, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkDestroySamplerYcbcrConversionKHR", (PFN_vkVoidFunction)vkDestroySamplerYcbcrConversion, DEVICE_COMMAND, "VK_KHR_sampler_ycbcr_conversion"},
{"vkDestroySemaphore", (PFN_vkVoidFunction)vkDestroySemaphore, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroyShaderEXT", (PFN_vkVoidFunction)vkDestroyShaderEXT, DEVICE_COMMAND, "VK_EXT_shader_object"},
{"vkDestroyShaderInstrumentationARM", (PFN_vkVoidFunction)vkDestroyShaderInstrumentationARM, DEVICE_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkDestroyShaderModule", (PFN_vkVoidFunction)vkDestroyShaderModule, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDestroySurfaceKHR", (PFN_vkVoidFunction)vkDestroySurfaceKHR, INSTANCE_COMMAND, "VK_KHR_surface"},
{"vkDestroySwapchainKHR", (PFN_vkVoidFunction)vkDestroySwapchainKHR, DEVICE_COMMAND, "VK_KHR_swapchain"},
{"vkDestroyTensorARM", (PFN_vkVoidFunction)vkDestroyTensorARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkDestroyTensorViewARM", (PFN_vkVoidFunction)vkDestroyTensorViewARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkDestroyValidationCacheEXT", (PFN_vkVoidFunction)vkDestroyValidationCacheEXT, DEVICE_COMMAND, "VK_EXT_validation_cache"},
{"vkDestroyVideoSessionKHR", (PFN_vkVoidFunction)vkDestroyVideoSessionKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkDestroyVideoSessionParametersKHR", (PFN_vkVoidFunction)vkDestroyVideoSessionParametersKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkDeviceWaitIdle", (PFN_vkVoidFunction)vkDeviceWaitIdle, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkDisplayPowerControlEXT", (PFN_vkVoidFunction)vkDisplayPowerControlEXT, DEVICE_COMMAND, "VK_EXT_display_control"},
{"vkEndCommandBuffer", (PFN_vkVoidFunction)vkEndCommandBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkEnumerateDeviceExtensionProperties", (PFN_vkVoidFunction)vkEnumerateDeviceExtensionProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkEnumerateDeviceLayerProperties", (PFN_vkVoidFunction)vkEnumerateDeviceLayerProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkEnumerateInstanceExtensionProperties", (PFN_vkVoidFunction)vkEnumerateInstanceExtensionProperties, INSTANCE_COMMAND, "VK_VERSION_1_0"},
{"vkEnumerateInstanceLayerProperties", (PFN_vkVoidFunction)vkEnumerateInstanceLayerProperties, INSTANCE_COMMAND, "VK_VERSION_1_0"},
{"vkEnumerateInstanceVersion", (PFN_vkVoidFunction)vkEnumerateInstanceVersion, INSTANCE_COMMAND, "VK_VERSION_1_1"},
{"vkEnumeratePhysicalDeviceGroups", (PFN_vkVoidFunction)vkEnumeratePhysicalDeviceGroups, INSTANCE_COMMAND, "VK_VERSION_1_1"},
{"vkEnumeratePhysicalDeviceGroupsKHR", (PFN_vkVoidFunction)vkEnumeratePhysicalDeviceGroups, INSTANCE_COMMAND, "VK_KHR_device_group_creation"},
{"vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM", (PFN_vkVoidFunction)vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM, GPU_COMMAND, "VK_ARM_performance_counters_by_region"},
{"vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR", (PFN_vkVoidFunction)vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR, GPU_COMMAND, "VK_KHR_performance_query"},
{"vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM", (PFN_vkVoidFunction)vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM, GPU_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkEnumeratePhysicalDevices", (PFN_vkVoidFunction)vkEnumeratePhysicalDevices, INSTANCE_COMMAND, "VK_VERSION_1_0"},
{"vkFlushMappedMemoryRanges", (PFN_vkVoidFunction)vkFlushMappedMemoryRanges, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkFreeCommandBuffers", (PFN_vkVoidFunction)vkFreeCommandBuffers, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkFreeDescriptorSets", (PFN_vkVoidFunction)vkFreeDescriptorSets, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkFreeMemory", (PFN_vkVoidFunction)vkFreeMemory, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetAccelerationStructureBuildSizesKHR", (PFN_vkVoidFunction)vkGetAccelerationStructureBuildSizesKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkGetAccelerationStructureDeviceAddressKHR", (PFN_vkVoidFunction)vkGetAccelerationStructureDeviceAddressKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkGetAccelerationStructureHandleNV", (PFN_vkVoidFunction)vkGetAccelerationStructureHandleNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkGetAccelerationStructureMemoryRequirementsNV", (PFN_vkVoidFunction)vkGetAccelerationStructureMemoryRequirementsNV, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT", (PFN_vkVoidFunction)vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetBufferDeviceAddress", (PFN_vkVoidFunction)vkGetBufferDeviceAddress, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkGetBufferDeviceAddressEXT", (PFN_vkVoidFunction)vkGetBufferDeviceAddress, DEVICE_COMMAND, "VK_EXT_buffer_device_address"},
{"vkGetBufferDeviceAddressKHR", (PFN_vkVoidFunction)vkGetBufferDeviceAddress, DEVICE_COMMAND, "VK_KHR_buffer_device_address"},
{"vkGetBufferMemoryRequirements", (PFN_vkVoidFunction)vkGetBufferMemoryRequirements, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetBufferMemoryRequirements2", (PFN_vkVoidFunction)vkGetBufferMemoryRequirements2, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkGetBufferMemoryRequirements2KHR", (PFN_vkVoidFunction)vkGetBufferMemoryRequirements2, DEVICE_COMMAND, "VK_KHR_get_memory_requirements2"},
{"vkGetBufferOpaqueCaptureAddress", (PFN_vkVoidFunction)vkGetBufferOpaqueCaptureAddress, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkGetBufferOpaqueCaptureAddressKHR", (PFN_vkVoidFunction)vkGetBufferOpaqueCaptureAddress, DEVICE_COMMAND, "VK_KHR_buffer_device_address"},
{"vkGetBufferOpaqueCaptureDescriptorDataEXT", (PFN_vkVoidFunction)vkGetBufferOpaqueCaptureDescriptorDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetCalibratedTimestampsEXT", (PFN_vkVoidFunction)vkGetCalibratedTimestampsKHR, DEVICE_COMMAND, "VK_EXT_calibrated_timestamps"},
{"vkGetCalibratedTimestampsKHR", (PFN_vkVoidFunction)vkGetCalibratedTimestampsKHR, DEVICE_COMMAND, "VK_KHR_calibrated_timestamps"},
{"vkGetClusterAccelerationStructureBuildSizesNV", (PFN_vkVoidFunction)vkGetClusterAccelerationStructureBuildSizesNV, DEVICE_COMMAND, "VK_NV_cluster_acceleration_structure"},
{"vkGetDataGraphPipelineAvailablePropertiesARM", (PFN_vkVoidFunction)vkGetDataGraphPipelineAvailablePropertiesARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkGetDataGraphPipelinePropertiesARM", (PFN_vkVoidFunction)vkGetDataGraphPipelinePropertiesARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkGetDataGraphPipelineSessionBindPointRequirementsARM", (PFN_vkVoidFunction)vkGetDataGraphPipelineSessionBindPointRequirementsARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkGetDataGraphPipelineSessionMemoryRequirementsARM", (PFN_vkVoidFunction)vkGetDataGraphPipelineSessionMemoryRequirementsARM, DEVICE_COMMAND, "VK_ARM_data_graph"},
{"vkGetDeferredOperationMaxConcurrencyKHR", (PFN_vkVoidFunction)vkGetDeferredOperationMaxConcurrencyKHR, DEVICE_COMMAND, "VK_KHR_deferred_host_operations"},
{"vkGetDeferredOperationResultKHR", (PFN_vkVoidFunction)vkGetDeferredOperationResultKHR, DEVICE_COMMAND, "VK_KHR_deferred_host_operations"},
{"vkGetDescriptorEXT", (PFN_vkVoidFunction)vkGetDescriptorEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetDescriptorSetHostMappingVALVE", (PFN_vkVoidFunction)vkGetDescriptorSetHostMappingVALVE, DEVICE_COMMAND, "VK_VALVE_descriptor_set_host_mapping"},
{"vkGetDescriptorSetLayoutBindingOffsetEXT", (PFN_vkVoidFunction)vkGetDescriptorSetLayoutBindingOffsetEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetDescriptorSetLayoutHostMappingInfoVALVE", (PFN_vkVoidFunction)vkGetDescriptorSetLayoutHostMappingInfoVALVE, DEVICE_COMMAND, "VK_VALVE_descriptor_set_host_mapping"},
{"vkGetDescriptorSetLayoutSizeEXT", (PFN_vkVoidFunction)vkGetDescriptorSetLayoutSizeEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetDescriptorSetLayoutSupport", (PFN_vkVoidFunction)vkGetDescriptorSetLayoutSupport, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkGetDescriptorSetLayoutSupportKHR", (PFN_vkVoidFunction)vkGetDescriptorSetLayoutSupport, DEVICE_COMMAND, "VK_KHR_maintenance3"},
{"vkGetDeviceAccelerationStructureCompatibilityKHR", (PFN_vkVoidFunction)vkGetDeviceAccelerationStructureCompatibilityKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkGetDeviceBufferMemoryRequirements", (PFN_vkVoidFunction)vkGetDeviceBufferMemoryRequirements, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkGetDeviceBufferMemoryRequirementsKHR", (PFN_vkVoidFunction)vkGetDeviceBufferMemoryRequirements, DEVICE_COMMAND, "VK_KHR_maintenance4"},
{"vkGetDeviceCombinedImageSamplerIndexNVX", (PFN_vkVoidFunction)vkGetDeviceCombinedImageSamplerIndexNVX, DEVICE_COMMAND, "VK_NVX_image_view_handle"},
{"vkGetDeviceFaultDebugInfoKHR", (PFN_vkVoidFunction)vkGetDeviceFaultDebugInfoKHR, DEVICE_COMMAND, "VK_KHR_device_fault"},
{"vkGetDeviceFaultInfoEXT", (PFN_vkVoidFunction)vkGetDeviceFaultInfoEXT, DEVICE_COMMAND, "VK_EXT_device_fault"},
{"vkGetDeviceFaultReportsKHR", (PFN_vkVoidFunction)vkGetDeviceFaultReportsKHR, DEVICE_COMMAND, "VK_KHR_device_fault"},
{"vkGetDeviceGroupPeerMemoryFeatures", (PFN_vkVoidFunction)vkGetDeviceGroupPeerMemoryFeatures, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkGetDeviceGroupPeerMemoryFeaturesKHR", (PFN_vkVoidFunction)vkGetDeviceGroupPeerMemoryFeatures, DEVICE_COMMAND, "VK_KHR_device_group"},
{"vkGetDeviceGroupPresentCapabilitiesKHR", (PFN_vkVoidFunction)vkGetDeviceGroupPresentCapabilitiesKHR, DEVICE_COMMAND, "VK_KHR_swapchain VK_KHR_device_group"},
{"vkGetDeviceGroupSurfacePresentModesKHR", (PFN_vkVoidFunction)vkGetDeviceGroupSurfacePresentModesKHR, DEVICE_COMMAND, "VK_KHR_swapchain VK_KHR_device_group"},
{"vkGetDeviceImageMemoryRequirements", (PFN_vkVoidFunction)vkGetDeviceImageMemoryRequirements, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkGetDeviceImageMemoryRequirementsKHR", (PFN_vkVoidFunction)vkGetDeviceImageMemoryRequirements, DEVICE_COMMAND, "VK_KHR_maintenance4"},
{"vkGetDeviceImageSparseMemoryRequirements", (PFN_vkVoidFunction)vkGetDeviceImageSparseMemoryRequirements, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkGetDeviceImageSparseMemoryRequirementsKHR", (PFN_vkVoidFunction)vkGetDeviceImageSparseMemoryRequirements, DEVICE_COMMAND, "VK_KHR_maintenance4"},
{"vkGetDeviceImageSubresourceLayout", (PFN_vkVoidFunction)vkGetDeviceImageSubresourceLayout, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkGetDeviceImageSubresourceLayoutKHR", (PFN_vkVoidFunction)vkGetDeviceImageSubresourceLayout, DEVICE_COMMAND, "VK_KHR_maintenance5"},
{"vkGetDeviceMemoryCommitment", (PFN_vkVoidFunction)vkGetDeviceMemoryCommitment, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetDeviceMemoryOpaqueCaptureAddress", (PFN_vkVoidFunction)vkGetDeviceMemoryOpaqueCaptureAddress, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkGetDeviceMemoryOpaqueCaptureAddressKHR", (PFN_vkVoidFunction)vkGetDeviceMemoryOpaqueCaptureAddress, DEVICE_COMMAND, "VK_KHR_buffer_device_address"},
{"vkGetDeviceMicromapCompatibilityEXT", (PFN_vkVoidFunction)vkGetDeviceMicromapCompatibilityEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkGetDeviceProcAddr", (PFN_vkVoidFunction)vkGetDeviceProcAddr, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetDeviceQueue", (PFN_vkVoidFunction)vkGetDeviceQueue, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetDeviceQueue2", (PFN_vkVoidFunction)vkGetDeviceQueue2, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI", (PFN_vkVoidFunction)vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI, DEVICE_COMMAND, "VK_HUAWEI_subpass_shading"},
{"vkGetDeviceTensorMemoryRequirementsARM", (PFN_vkVoidFunction)vkGetDeviceTensorMemoryRequirementsARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkGetDisplayModeProperties2KHR", (PFN_vkVoidFunction)vkGetDisplayModeProperties2KHR, GPU_COMMAND, "VK_KHR_get_display_properties2"},
{"vkGetDisplayModePropertiesKHR", (PFN_vkVoidFunction)vkGetDisplayModePropertiesKHR, GPU_COMMAND, "VK_KHR_display"},
{"vkGetDisplayPlaneCapabilities2KHR", (PFN_vkVoidFunction)vkGetDisplayPlaneCapabilities2KHR, GPU_COMMAND, "VK_KHR_get_display_properties2"},
{"vkGetDisplayPlaneCapabilitiesKHR", (PFN_vkVoidFunction)vkGetDisplayPlaneCapabilitiesKHR, GPU_COMMAND, "VK_KHR_display"},
{"vkGetDisplayPlaneSupportedDisplaysKHR", (PFN_vkVoidFunction)vkGetDisplayPlaneSupportedDisplaysKHR, GPU_COMMAND, "VK_KHR_display"},
{"vkGetDrmDisplayEXT", (PFN_vkVoidFunction)vkGetDrmDisplayEXT, GPU_COMMAND, "VK_EXT_acquire_drm_display"},
{"vkGetDynamicRenderingTilePropertiesQCOM", (PFN_vkVoidFunction)vkGetDynamicRenderingTilePropertiesQCOM, DEVICE_COMMAND, "VK_QCOM_tile_properties"},
{"vkGetEncodedVideoSessionParametersKHR", (PFN_vkVoidFunction)vkGetEncodedVideoSessionParametersKHR, DEVICE_COMMAND, "VK_KHR_video_encode_queue"},
{"vkGetEventStatus", (PFN_vkVoidFunction)vkGetEventStatus, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetExternalComputeQueueDataNV", (PFN_vkVoidFunction)vkGetExternalComputeQueueDataNV, INSTANCE_COMMAND, "VK_NV_external_compute_queue"},
{"vkGetFenceFdKHR", (PFN_vkVoidFunction)vkGetFenceFdKHR, DEVICE_COMMAND, "VK_KHR_external_fence_fd"},
{"vkGetFenceStatus", (PFN_vkVoidFunction)vkGetFenceStatus, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetFramebufferTilePropertiesQCOM", (PFN_vkVoidFunction)vkGetFramebufferTilePropertiesQCOM, DEVICE_COMMAND, "VK_QCOM_tile_properties"},
{"vkGetGeneratedCommandsMemoryRequirementsEXT", (PFN_vkVoidFunction)vkGetGeneratedCommandsMemoryRequirementsEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkGetGeneratedCommandsMemoryRequirementsNV", (PFN_vkVoidFunction)vkGetGeneratedCommandsMemoryRequirementsNV, DEVICE_COMMAND, "VK_NV_device_generated_commands"},
{"vkGetGpaDeviceClockInfoAMD", (PFN_vkVoidFunction)vkGetGpaDeviceClockInfoAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkGetGpaSessionResultsAMD", (PFN_vkVoidFunction)vkGetGpaSessionResultsAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkGetGpaSessionStatusAMD", (PFN_vkVoidFunction)vkGetGpaSessionStatusAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkGetImageDrmFormatModifierPropertiesEXT", (PFN_vkVoidFunction)vkGetImageDrmFormatModifierPropertiesEXT, DEVICE_COMMAND, "VK_EXT_image_drm_format_modifier"},
{"vkGetImageMemoryRequirements", (PFN_vkVoidFunction)vkGetImageMemoryRequirements, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetImageMemoryRequirements2", (PFN_vkVoidFunction)vkGetImageMemoryRequirements2, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkGetImageMemoryRequirements2KHR", (PFN_vkVoidFunction)vkGetImageMemoryRequirements2, DEVICE_COMMAND, "VK_KHR_get_memory_requirements2"},
{"vkGetImageOpaqueCaptureDataEXT", (PFN_vkVoidFunction)vkGetImageOpaqueCaptureDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkGetImageOpaqueCaptureDescriptorDataEXT", (PFN_vkVoidFunction)vkGetImageOpaqueCaptureDescriptorDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetImageSparseMemoryRequirements", (PFN_vkVoidFunction)vkGetImageSparseMemoryRequirements, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetImageSparseMemoryRequirements2", (PFN_vkVoidFunction)vkGetImageSparseMemoryRequirements2, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkGetImageSparseMemoryRequirements2KHR", (PFN_vkVoidFunction)vkGetImageSparseMemoryRequirements2, DEVICE_COMMAND, "VK_KHR_get_memory_requirements2"},
{"vkGetImageSubresourceLayout", (PFN_vkVoidFunction)vkGetImageSubresourceLayout, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetImageSubresourceLayout2", (PFN_vkVoidFunction)vkGetImageSubresourceLayout2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkGetImageSubresourceLayout2EXT", (PFN_vkVoidFunction)vkGetImageSubresourceLayout2, DEVICE_COMMAND, "VK_EXT_host_image_copy VK_EXT_image_compression_control"},
{"vkGetImageSubresourceLayout2KHR", (PFN_vkVoidFunction)vkGetImageSubresourceLayout2, DEVICE_COMMAND, "VK_KHR_maintenance5"},
{"vkGetImageViewAddressNVX", (PFN_vkVoidFunction)vkGetImageViewAddressNVX, DEVICE_COMMAND, "VK_NVX_image_view_handle"},
{"vkGetImageViewHandle64NVX", (PFN_vkVoidFunction)vkGetImageViewHandle64NVX, DEVICE_COMMAND, "VK_NVX_image_view_handle"},
{"vkGetImageViewHandleNVX", (PFN_vkVoidFunction)vkGetImageViewHandleNVX, DEVICE_COMMAND, "VK_NVX_image_view_handle"},
{"vkGetImageViewOpaqueCaptureDescriptorDataEXT", (PFN_vkVoidFunction)vkGetImageViewOpaqueCaptureDescriptorDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetInstanceProcAddr", (PFN_vkVoidFunction)vkGetInstanceProcAddr, INSTANCE_COMMAND, "VK_VERSION_1_0"},
{"vkGetLatencyTimingsLegacyNV", (PFN_vkVoidFunction)vkGetLatencyTimingsLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkGetLatencyTimingsNV", (PFN_vkVoidFunction)vkGetLatencyTimingsNV, DEVICE_COMMAND, "VK_NV_low_latency2"},
{"vkGetMemoryFdKHR", (PFN_vkVoidFunction)vkGetMemoryFdKHR, DEVICE_COMMAND, "VK_KHR_external_memory_fd"},
{"vkGetMemoryFdPropertiesKHR", (PFN_vkVoidFunction)vkGetMemoryFdPropertiesKHR, DEVICE_COMMAND, "VK_KHR_external_memory_fd"},
{"vkGetMemoryHostPointerPropertiesEXT", (PFN_vkVoidFunction)vkGetMemoryHostPointerPropertiesEXT, DEVICE_COMMAND, "VK_EXT_external_memory_host"},
{"vkGetMemoryRemoteAddressNV", (PFN_vkVoidFunction)vkGetMemoryRemoteAddressNV, DEVICE_COMMAND, "VK_NV_external_memory_rdma"},
{"vkGetMicromapBuildSizesEXT", (PFN_vkVoidFunction)vkGetMicromapBuildSizesEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkGetPartitionedAccelerationStructuresBuildSizesNV", (PFN_vkVoidFunction)vkGetPartitionedAccelerationStructuresBuildSizesNV, DEVICE_COMMAND, "VK_NV_partitioned_acceleration_structure"},
{"vkGetPastPresentationTimingEXT", (PFN_vkVoidFunction)vkGetPastPresentationTimingEXT, DEVICE_COMMAND, "VK_EXT_present_timing"},
{"vkGetPastPresentationTimingGOOGLE", (PFN_vkVoidFunction)vkGetPastPresentationTimingGOOGLE, DEVICE_COMMAND, "VK_GOOGLE_display_timing"},
{"vkGetPerformanceParameterINTEL", (PFN_vkVoidFunction)vkGetPerformanceParameterINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkGetPhysicalDeviceCalibrateableTimeDomainsEXT", (PFN_vkVoidFunction)vkGetPhysicalDeviceCalibrateableTimeDomainsKHR, GPU_COMMAND, "VK_EXT_calibrated_timestamps"},
{"vkGetPhysicalDeviceCalibrateableTimeDomainsKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceCalibrateableTimeDomainsKHR, GPU_COMMAND, "VK_KHR_calibrated_timestamps"},
{"vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV", (PFN_vkVoidFunction)vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV, GPU_COMMAND, "VK_NV_cooperative_matrix2"},
{"vkGetPhysicalDeviceCooperativeMatrixProperties2EXT", (PFN_vkVoidFunction)vkGetPhysicalDeviceCooperativeMatrixProperties2EXT, GPU_COMMAND, "VK_EXT_cooperative_matrix_maintenance1"},
{"vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR, GPU_COMMAND, "VK_KHR_cooperative_matrix"},
{"vkGetPhysicalDeviceCooperativeMatrixPropertiesNV", (PFN_vkVoidFunction)vkGetPhysicalDeviceCooperativeMatrixPropertiesNV, GPU_COMMAND, "VK_NV_cooperative_matrix"},
{"vkGetPhysicalDeviceCooperativeVectorPropertiesNV", (PFN_vkVoidFunction)vkGetPhysicalDeviceCooperativeVectorPropertiesNV, GPU_COMMAND, "VK_NV_cooperative_vector"},
{"vkGetPhysicalDeviceDescriptorSizeEXT", (PFN_vkVoidFunction)vkGetPhysicalDeviceDescriptorSizeEXT, GPU_COMMAND, "VK_EXT_descriptor_heap"},
{"vkGetPhysicalDeviceDisplayPlaneProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceDisplayPlaneProperties2KHR, GPU_COMMAND, "VK_KHR_get_display_properties2"},
{"vkGetPhysicalDeviceDisplayPlanePropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceDisplayPlanePropertiesKHR, GPU_COMMAND, "VK_KHR_display"},
{"vkGetPhysicalDeviceDisplayProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceDisplayProperties2KHR, GPU_COMMAND, "VK_KHR_get_display_properties2"},
{"vkGetPhysicalDeviceDisplayPropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceDisplayPropertiesKHR, GPU_COMMAND, "VK_KHR_display"},
{"vkGetPhysicalDeviceExternalBufferProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalBufferProperties, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceExternalBufferPropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalBufferProperties, GPU_COMMAND, "VK_KHR_external_memory_capabilities"},
{"vkGetPhysicalDeviceExternalFenceProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalFenceProperties, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceExternalFencePropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalFenceProperties, GPU_COMMAND, "VK_KHR_external_fence_capabilities"},
{"vkGetPhysicalDeviceExternalImageFormatPropertiesNV", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalImageFormatPropertiesNV, GPU_COMMAND, "VK_NV_external_memory_capabilities"},
{"vkGetPhysicalDeviceExternalSemaphoreProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalSemaphoreProperties, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceExternalSemaphorePropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalSemaphoreProperties, GPU_COMMAND, "VK_KHR_external_semaphore_capabilities"},
{"vkGetPhysicalDeviceExternalTensorPropertiesARM", (PFN_vkVoidFunction)vkGetPhysicalDeviceExternalTensorPropertiesARM, GPU_COMMAND, "VK_ARM_tensors"},
{"vkGetPhysicalDeviceFeatures", (PFN_vkVoidFunction)vkGetPhysicalDeviceFeatures, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceFeatures2", (PFN_vkVoidFunction)vkGetPhysicalDeviceFeatures2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceFeatures2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceFeatures2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceFormatProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceFormatProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceFormatProperties2", (PFN_vkVoidFunction)vkGetPhysicalDeviceFormatProperties2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceFormatProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceFormatProperties2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceFragmentShadingRatesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceFragmentShadingRatesKHR, GPU_COMMAND, "VK_KHR_fragment_shading_rate"},
{"vkGetPhysicalDeviceImageFormatProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceImageFormatProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceImageFormatProperties2", (PFN_vkVoidFunction)vkGetPhysicalDeviceImageFormatProperties2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceImageFormatProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceImageFormatProperties2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceMemoryProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceMemoryProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceMemoryProperties2", (PFN_vkVoidFunction)vkGetPhysicalDeviceMemoryProperties2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceMemoryProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceMemoryProperties2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceMultisamplePropertiesEXT", (PFN_vkVoidFunction)vkGetPhysicalDeviceMultisamplePropertiesEXT, GPU_COMMAND, "VK_EXT_sample_locations"},
{"vkGetPhysicalDeviceOpticalFlowImageFormatsNV", (PFN_vkVoidFunction)vkGetPhysicalDeviceOpticalFlowImageFormatsNV, GPU_COMMAND, "VK_NV_optical_flow"},
{"vkGetPhysicalDevicePresentRectanglesKHR", (PFN_vkVoidFunction)vkGetPhysicalDevicePresentRectanglesKHR, GPU_COMMAND, "VK_KHR_swapchain VK_KHR_device_group"},
{"vkGetPhysicalDeviceProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceProperties2", (PFN_vkVoidFunction)vkGetPhysicalDeviceProperties2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceProperties2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM, GPU_COMMAND, "VK_ARM_data_graph_instruction_set_tosa VK_ARM_data_graph_optical_flow"},
{"vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM, GPU_COMMAND, "VK_ARM_data_graph_optical_flow"},
{"vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM, GPU_COMMAND, "VK_ARM_data_graph"},
{"vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM, GPU_COMMAND, "VK_ARM_data_graph"},
{"vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, GPU_COMMAND, "VK_KHR_performance_query"},
{"vkGetPhysicalDeviceQueueFamilyProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceQueueFamilyProperties2", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyProperties2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceQueueFamilyProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceQueueFamilyProperties2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceSparseImageFormatProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceSparseImageFormatProperties, GPU_COMMAND, "VK_VERSION_1_0"},
{"vkGetPhysicalDeviceSparseImageFormatProperties2", (PFN_vkVoidFunction)vkGetPhysicalDeviceSparseImageFormatProperties2, GPU_COMMAND, "VK_VERSION_1_1"},
{"vkGetPhysicalDeviceSparseImageFormatProperties2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSparseImageFormatProperties2, GPU_COMMAND, "VK_KHR_get_physical_device_properties2"},
{"vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV", (PFN_vkVoidFunction)vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV, GPU_COMMAND, "VK_NV_coverage_reduction_mode"},
{"vkGetPhysicalDeviceSurfaceCapabilities2EXT", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfaceCapabilities2EXT, GPU_COMMAND, "VK_EXT_display_surface_counter"},
{"vkGetPhysicalDeviceSurfaceCapabilities2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfaceCapabilities2KHR, GPU_COMMAND, "VK_KHR_get_surface_capabilities2"},
{"vkGetPhysicalDeviceSurfaceCapabilitiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfaceCapabilitiesKHR, GPU_COMMAND, "VK_KHR_surface"},
{"vkGetPhysicalDeviceSurfaceFormats2KHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfaceFormats2KHR, GPU_COMMAND, "VK_KHR_get_surface_capabilities2"},
{"vkGetPhysicalDeviceSurfaceFormatsKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfaceFormatsKHR, GPU_COMMAND, "VK_KHR_surface"},
{"vkGetPhysicalDeviceSurfacePresentModesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfacePresentModesKHR, GPU_COMMAND, "VK_KHR_surface"},
{"vkGetPhysicalDeviceSurfaceSupportKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceSurfaceSupportKHR, GPU_COMMAND, "VK_KHR_surface"},
{"vkGetPhysicalDeviceToolProperties", (PFN_vkVoidFunction)vkGetPhysicalDeviceToolProperties, GPU_COMMAND, "VK_VERSION_1_3"},
{"vkGetPhysicalDeviceToolPropertiesEXT", (PFN_vkVoidFunction)vkGetPhysicalDeviceToolProperties, GPU_COMMAND, "VK_EXT_tooling_info"},
{"vkGetPhysicalDeviceVideoCapabilitiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceVideoCapabilitiesKHR, GPU_COMMAND, "VK_KHR_video_queue"},
{"vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR, GPU_COMMAND, "VK_KHR_video_encode_queue"},
{"vkGetPhysicalDeviceVideoFormatPropertiesKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceVideoFormatPropertiesKHR, GPU_COMMAND, "VK_KHR_video_queue"},
{"vkGetPhysicalDeviceWaylandPresentationSupportKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceWaylandPresentationSupportKHR, GPU_COMMAND, "VK_KHR_wayland_surface"},
{"vkGetPhysicalDeviceXcbPresentationSupportKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceXcbPresentationSupportKHR, GPU_COMMAND, "VK_KHR_xcb_surface"},
{"vkGetPhysicalDeviceXlibPresentationSupportKHR", (PFN_vkVoidFunction)vkGetPhysicalDeviceXlibPresentationSupportKHR, GPU_COMMAND, "VK_KHR_xlib_surface"},
{"vkGetPipelineBinaryDataKHR", (PFN_vkVoidFunction)vkGetPipelineBinaryDataKHR, DEVICE_COMMAND, "VK_KHR_pipeline_binary"},
{"vkGetPipelineCacheData", (PFN_vkVoidFunction)vkGetPipelineCacheData, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetPipelineExecutableInternalRepresentationsKHR", (PFN_vkVoidFunction)vkGetPipelineExecutableInternalRepresentationsKHR, DEVICE_COMMAND, "VK_KHR_pipeline_executable_properties"},
{"vkGetPipelineExecutablePropertiesKHR", (PFN_vkVoidFunction)vkGetPipelineExecutablePropertiesKHR, DEVICE_COMMAND, "VK_KHR_pipeline_executable_properties"},
{"vkGetPipelineExecutableStatisticsKHR", (PFN_vkVoidFunction)vkGetPipelineExecutableStatisticsKHR, DEVICE_COMMAND, "VK_KHR_pipeline_executable_properties"},
{"vkGetPipelineIndirectDeviceAddressNV", (PFN_vkVoidFunction)vkGetPipelineIndirectDeviceAddressNV, DEVICE_COMMAND, "VK_NV_device_generated_commands_compute"},
{"vkGetPipelineIndirectMemoryRequirementsNV", (PFN_vkVoidFunction)vkGetPipelineIndirectMemoryRequirementsNV, DEVICE_COMMAND, "VK_NV_device_generated_commands_compute"},
{"vkGetPipelineKeyKHR", (PFN_vkVoidFunction)vkGetPipelineKeyKHR, DEVICE_COMMAND, "VK_KHR_pipeline_binary"},
{"vkGetPipelinePropertiesEXT", (PFN_vkVoidFunction)vkGetPipelinePropertiesEXT, DEVICE_COMMAND, "VK_EXT_pipeline_properties"},
{"vkGetPrivateData", (PFN_vkVoidFunction)vkGetPrivateData, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkGetPrivateDataEXT", (PFN_vkVoidFunction)vkGetPrivateData, DEVICE_COMMAND, "VK_EXT_private_data"},
{"vkGetQueryPoolResults", (PFN_vkVoidFunction)vkGetQueryPoolResults, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetQueueCheckpointData2NV", (PFN_vkVoidFunction)vkGetQueueCheckpointData2NV, DEVICE_COMMAND, "VK_NV_device_diagnostic_checkpoints"},
{"vkGetQueueCheckpointDataNV", (PFN_vkVoidFunction)vkGetQueueCheckpointDataNV, DEVICE_COMMAND, "VK_NV_device_diagnostic_checkpoints"},
{"vkGetRayTracingCaptureReplayShaderGroupHandlesKHR", (PFN_vkVoidFunction)vkGetRayTracingCaptureReplayShaderGroupHandlesKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkGetRayTracingShaderGroupHandlesKHR", (PFN_vkVoidFunction)vkGetRayTracingShaderGroupHandlesKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkGetRayTracingShaderGroupHandlesNV", (PFN_vkVoidFunction)vkGetRayTracingShaderGroupHandlesKHR, DEVICE_COMMAND, "VK_NV_ray_tracing"},
{"vkGetRayTracingShaderGroupStackSizeKHR", (PFN_vkVoidFunction)vkGetRayTracingShaderGroupStackSizeKHR, DEVICE_COMMAND, "VK_KHR_ray_tracing_pipeline"},
{"vkGetRefreshCycleDurationGOOGLE", (PFN_vkVoidFunction)vkGetRefreshCycleDurationGOOGLE, DEVICE_COMMAND, "VK_GOOGLE_display_timing"},
{"vkGetRenderAreaGranularity", (PFN_vkVoidFunction)vkGetRenderAreaGranularity, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkGetRenderingAreaGranularity", (PFN_vkVoidFunction)vkGetRenderingAreaGranularity, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkGetRenderingAreaGranularityKHR", (PFN_vkVoidFunction)vkGetRenderingAreaGranularity, DEVICE_COMMAND, "VK_KHR_maintenance5"},
{"vkGetSamplerOpaqueCaptureDescriptorDataEXT", (PFN_vkVoidFunction)vkGetSamplerOpaqueCaptureDescriptorDataEXT, DEVICE_COMMAND, "VK_EXT_descriptor_buffer"},
{"vkGetSemaphoreCounterValue", (PFN_vkVoidFunction)vkGetSemaphoreCounterValue, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkGetSemaphoreCounterValueKHR", (PFN_vkVoidFunction)vkGetSemaphoreCounterValue, DEVICE_COMMAND, "VK_KHR_timeline_semaphore"},
{"vkGetSemaphoreFdKHR", (PFN_vkVoidFunction)vkGetSemaphoreFdKHR, DEVICE_COMMAND, "VK_KHR_external_semaphore_fd"},
{"vkGetShaderBinaryDataEXT", (PFN_vkVoidFunction)vkGetShaderBinaryDataEXT, DEVICE_COMMAND, "VK_EXT_shader_object"},
{"vkGetShaderInfoAMD", (PFN_vkVoidFunction)vkGetShaderInfoAMD, DEVICE_COMMAND, "VK_AMD_shader_info"},
{"vkGetShaderInstrumentationValuesARM", (PFN_vkVoidFunction)vkGetShaderInstrumentationValuesARM, DEVICE_COMMAND, "VK_ARM_shader_instrumentation"},
{"vkGetShaderModuleCreateInfoIdentifierEXT", (PFN_vkVoidFunction)vkGetShaderModuleCreateInfoIdentifierEXT, DEVICE_COMMAND, "VK_EXT_shader_module_identifier"},
{"vkGetShaderModuleIdentifierEXT", (PFN_vkVoidFunction)vkGetShaderModuleIdentifierEXT, DEVICE_COMMAND, "VK_EXT_shader_module_identifier"},
{"vkGetSleepStatusLegacyNV", (PFN_vkVoidFunction)vkGetSleepStatusLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkGetSwapchainCounterEXT", (PFN_vkVoidFunction)vkGetSwapchainCounterEXT, DEVICE_COMMAND, "VK_EXT_display_control"},
{"vkGetSwapchainImagesKHR", (PFN_vkVoidFunction)vkGetSwapchainImagesKHR, DEVICE_COMMAND, "VK_KHR_swapchain"},
{"vkGetSwapchainStatusKHR", (PFN_vkVoidFunction)vkGetSwapchainStatusKHR, DEVICE_COMMAND, "VK_KHR_shared_presentable_image"},
{"vkGetSwapchainTimeDomainPropertiesEXT", (PFN_vkVoidFunction)vkGetSwapchainTimeDomainPropertiesEXT, DEVICE_COMMAND, "VK_EXT_present_timing"},
{"vkGetSwapchainTimingPropertiesEXT", (PFN_vkVoidFunction)vkGetSwapchainTimingPropertiesEXT, DEVICE_COMMAND, "VK_EXT_present_timing"},
{"vkGetTensorMemoryRequirementsARM", (PFN_vkVoidFunction)vkGetTensorMemoryRequirementsARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkGetTensorOpaqueCaptureDataARM", (PFN_vkVoidFunction)vkGetTensorOpaqueCaptureDataARM, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkGetTensorOpaqueCaptureDescriptorDataARM", (PFN_vkVoidFunction)vkGetTensorOpaqueCaptureDescriptorDataARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkGetTensorViewOpaqueCaptureDescriptorDataARM", (PFN_vkVoidFunction)vkGetTensorViewOpaqueCaptureDescriptorDataARM, DEVICE_COMMAND, "VK_ARM_tensors"},
{"vkGetValidationCacheDataEXT", (PFN_vkVoidFunction)vkGetValidationCacheDataEXT, DEVICE_COMMAND, "VK_EXT_validation_cache"},
{"vkGetVideoSessionMemoryRequirementsKHR", (PFN_vkVoidFunction)vkGetVideoSessionMemoryRequirementsKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkImportFenceFdKHR", (PFN_vkVoidFunction)vkImportFenceFdKHR, DEVICE_COMMAND, "VK_KHR_external_fence_fd"},
{"vkImportSemaphoreFdKHR", (PFN_vkVoidFunction)vkImportSemaphoreFdKHR, DEVICE_COMMAND, "VK_KHR_external_semaphore_fd"},
{"vkInitializePerformanceApiINTEL", (PFN_vkVoidFunction)vkInitializePerformanceApiINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkInvalidateMappedMemoryRanges", (PFN_vkVoidFunction)vkInvalidateMappedMemoryRanges, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkLatencySleepLegacyNV", (PFN_vkVoidFunction)vkLatencySleepLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkLatencySleepNV", (PFN_vkVoidFunction)vkLatencySleepNV, DEVICE_COMMAND, "VK_NV_low_latency2"},
{"vkMapMemory", (PFN_vkVoidFunction)vkMapMemory, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkMapMemory2", (PFN_vkVoidFunction)vkMapMemory2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkMapMemory2KHR", (PFN_vkVoidFunction)vkMapMemory2, DEVICE_COMMAND, "VK_KHR_map_memory2"},
{"vkMergePipelineCaches", (PFN_vkVoidFunction)vkMergePipelineCaches, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkMergeValidationCachesEXT", (PFN_vkVoidFunction)vkMergeValidationCachesEXT, DEVICE_COMMAND, "VK_EXT_validation_cache"},
{"vkQueueBeginDebugUtilsLabelEXT", (PFN_vkVoidFunction)vkQueueBeginDebugUtilsLabelEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkQueueBindSparse", (PFN_vkVoidFunction)vkQueueBindSparse, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkQueueEndDebugUtilsLabelEXT", (PFN_vkVoidFunction)vkQueueEndDebugUtilsLabelEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkQueueInsertDebugUtilsLabelEXT", (PFN_vkVoidFunction)vkQueueInsertDebugUtilsLabelEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkQueueNotifyOutOfBandLegacyNV", (PFN_vkVoidFunction)vkQueueNotifyOutOfBandLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkQueueNotifyOutOfBandNV", (PFN_vkVoidFunction)vkQueueNotifyOutOfBandNV, DEVICE_COMMAND, "VK_NV_low_latency2"},
{"vkQueuePresentKHR", (PFN_vkVoidFunction)vkQueuePresentKHR, DEVICE_COMMAND, "VK_KHR_swapchain"},
{"vkQueueSetPerfHintQCOM", (PFN_vkVoidFunction)vkQueueSetPerfHintQCOM, DEVICE_COMMAND, "VK_QCOM_queue_perf_hint"},
{"vkQueueSetPerformanceConfigurationINTEL", (PFN_vkVoidFunction)vkQueueSetPerformanceConfigurationINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkQueueSubmit", (PFN_vkVoidFunction)vkQueueSubmit, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkQueueSubmit2", (PFN_vkVoidFunction)vkQueueSubmit2, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkQueueSubmit2KHR", (PFN_vkVoidFunction)vkQueueSubmit2, DEVICE_COMMAND, "VK_KHR_synchronization2"},
{"vkQueueWaitIdle", (PFN_vkVoidFunction)vkQueueWaitIdle, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkRegisterCustomBorderColorEXT", (PFN_vkVoidFunction)vkRegisterCustomBorderColorEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkRegisterDeviceEventEXT", (PFN_vkVoidFunction)vkRegisterDeviceEventEXT, DEVICE_COMMAND, "VK_EXT_display_control"},
{"vkRegisterDisplayEventEXT", (PFN_vkVoidFunction)vkRegisterDisplayEventEXT, DEVICE_COMMAND, "VK_EXT_display_control"},
{"vkReleaseCapturedPipelineDataKHR", (PFN_vkVoidFunction)vkReleaseCapturedPipelineDataKHR, DEVICE_COMMAND, "VK_KHR_pipeline_binary"},
{"vkReleaseDisplayEXT", (PFN_vkVoidFunction)vkReleaseDisplayEXT, GPU_COMMAND, "VK_EXT_direct_mode_display"},
{"vkReleasePerformanceConfigurationINTEL", (PFN_vkVoidFunction)vkReleasePerformanceConfigurationINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkReleaseProfilingLockKHR", (PFN_vkVoidFunction)vkReleaseProfilingLockKHR, DEVICE_COMMAND, "VK_KHR_performance_query"},
{"vkReleaseSwapchainImagesEXT", (PFN_vkVoidFunction)vkReleaseSwapchainImagesKHR, DEVICE_COMMAND, "VK_EXT_swapchain_maintenance1"},
{"vkReleaseSwapchainImagesKHR", (PFN_vkVoidFunction)vkReleaseSwapchainImagesKHR, DEVICE_COMMAND, "VK_KHR_swapchain_maintenance1"},
{"vkResetCommandBuffer", (PFN_vkVoidFunction)vkResetCommandBuffer, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkResetCommandPool", (PFN_vkVoidFunction)vkResetCommandPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkResetDescriptorPool", (PFN_vkVoidFunction)vkResetDescriptorPool, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkResetEvent", (PFN_vkVoidFunction)vkResetEvent, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkResetFences", (PFN_vkVoidFunction)vkResetFences, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkResetGpaSessionAMD", (PFN_vkVoidFunction)vkResetGpaSessionAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkResetQueryPool", (PFN_vkVoidFunction)vkResetQueryPool, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkResetQueryPoolEXT", (PFN_vkVoidFunction)vkResetQueryPool, DEVICE_COMMAND, "VK_EXT_host_query_reset"},
{"vkSetDebugUtilsObjectNameEXT", (PFN_vkVoidFunction)vkSetDebugUtilsObjectNameEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkSetDebugUtilsObjectTagEXT", (PFN_vkVoidFunction)vkSetDebugUtilsObjectTagEXT, DEVICE_COMMAND, "VK_EXT_debug_utils"},
{"vkSetDeviceMemoryPriorityEXT", (PFN_vkVoidFunction)vkSetDeviceMemoryPriorityEXT, DEVICE_COMMAND, "VK_EXT_pageable_device_local_memory"},
{"vkSetEvent", (PFN_vkVoidFunction)vkSetEvent, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkSetGpaDeviceClockModeAMD", (PFN_vkVoidFunction)vkSetGpaDeviceClockModeAMD, DEVICE_COMMAND, "VK_AMD_gpa_interface"},
{"vkSetHdrMetadataEXT", (PFN_vkVoidFunction)vkSetHdrMetadataEXT, DEVICE_COMMAND, "VK_EXT_hdr_metadata"},
{"vkSetLatencyMarkerLegacyNV", (PFN_vkVoidFunction)vkSetLatencyMarkerLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkSetLatencyMarkerNV", (PFN_vkVoidFunction)vkSetLatencyMarkerNV, DEVICE_COMMAND, "VK_NV_low_latency2"},
{"vkSetLatencySleepModeLegacyNV", (PFN_vkVoidFunction)vkSetLatencySleepModeLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkSetLatencySleepModeNV", (PFN_vkVoidFunction)vkSetLatencySleepModeNV, DEVICE_COMMAND, "VK_NV_low_latency2"},
{"vkSetLocalDimmingAMD", (PFN_vkVoidFunction)vkSetLocalDimmingAMD, DEVICE_COMMAND, "VK_AMD_display_native_hdr"},
{"vkSetPrivateData", (PFN_vkVoidFunction)vkSetPrivateData, DEVICE_COMMAND, "VK_VERSION_1_3"},
{"vkSetPrivateDataEXT", (PFN_vkVoidFunction)vkSetPrivateData, DEVICE_COMMAND, "VK_EXT_private_data"},
{"vkSetSwapchainPresentTimingQueueSizeEXT", (PFN_vkVoidFunction)vkSetSwapchainPresentTimingQueueSizeEXT, DEVICE_COMMAND, "VK_EXT_present_timing"},
{"vkShutdownLatencyDeviceLegacyNV", (PFN_vkVoidFunction)vkShutdownLatencyDeviceLegacyNV, DEVICE_COMMAND, "VK_NV_low_latency"},
{"vkSignalSemaphore", (PFN_vkVoidFunction)vkSignalSemaphore, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkSignalSemaphoreKHR", (PFN_vkVoidFunction)vkSignalSemaphore, DEVICE_COMMAND, "VK_KHR_timeline_semaphore"},
{"vkSubmitDebugUtilsMessageEXT", (PFN_vkVoidFunction)vkSubmitDebugUtilsMessageEXT, INSTANCE_COMMAND, "VK_EXT_debug_utils"},
{"vkTransitionImageLayout", (PFN_vkVoidFunction)vkTransitionImageLayout, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkTransitionImageLayoutEXT", (PFN_vkVoidFunction)vkTransitionImageLayout, DEVICE_COMMAND, "VK_EXT_host_image_copy"},
{"vkTrimCommandPool", (PFN_vkVoidFunction)vkTrimCommandPool, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkTrimCommandPoolKHR", (PFN_vkVoidFunction)vkTrimCommandPool, DEVICE_COMMAND, "VK_KHR_maintenance1"},
{"vkUninitializePerformanceApiINTEL", (PFN_vkVoidFunction)vkUninitializePerformanceApiINTEL, DEVICE_COMMAND, "VK_INTEL_performance_query"},
{"vkUnmapMemory", (PFN_vkVoidFunction)vkUnmapMemory, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkUnmapMemory2", (PFN_vkVoidFunction)vkUnmapMemory2, DEVICE_COMMAND, "VK_VERSION_1_4"},
{"vkUnmapMemory2KHR", (PFN_vkVoidFunction)vkUnmapMemory2, DEVICE_COMMAND, "VK_KHR_map_memory2"},
{"vkUnregisterCustomBorderColorEXT", (PFN_vkVoidFunction)vkUnregisterCustomBorderColorEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkUpdateDescriptorSetWithTemplate", (PFN_vkVoidFunction)vkUpdateDescriptorSetWithTemplate, DEVICE_COMMAND, "VK_VERSION_1_1"},
{"vkUpdateDescriptorSetWithTemplateKHR", (PFN_vkVoidFunction)vkUpdateDescriptorSetWithTemplate, DEVICE_COMMAND, "VK_KHR_descriptor_update_template"},
{"vkUpdateDescriptorSets", (PFN_vkVoidFunction)vkUpdateDescriptorSets, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkUpdateIndirectExecutionSetPipelineEXT", (PFN_vkVoidFunction)vkUpdateIndirectExecutionSetPipelineEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkUpdateIndirectExecutionSetShaderEXT", (PFN_vkVoidFunction)vkUpdateIndirectExecutionSetShaderEXT, DEVICE_COMMAND, "VK_EXT_device_generated_commands"},
{"vkUpdateVideoSessionParametersKHR", (PFN_vkVoidFunction)vkUpdateVideoSessionParametersKHR, DEVICE_COMMAND, "VK_KHR_video_queue"},
{"vkWaitForFences", (PFN_vkVoidFunction)vkWaitForFences, DEVICE_COMMAND, "VK_VERSION_1_0"},
{"vkWaitForPresent2KHR", (PFN_vkVoidFunction)vkWaitForPresent2KHR, DEVICE_COMMAND, "VK_KHR_present_wait2"},
{"vkWaitForPresentKHR", (PFN_vkVoidFunction)vkWaitForPresentKHR, DEVICE_COMMAND, "VK_KHR_present_wait"},
{"vkWaitSemaphores", (PFN_vkVoidFunction)vkWaitSemaphores, DEVICE_COMMAND, "VK_VERSION_1_2"},
{"vkWaitSemaphoresKHR", (PFN_vkVoidFunction)vkWaitSemaphores, DEVICE_COMMAND, "VK_KHR_timeline_semaphore"},
{"vkWriteAccelerationStructuresPropertiesKHR", (PFN_vkVoidFunction)vkWriteAccelerationStructuresPropertiesKHR, DEVICE_COMMAND, "VK_KHR_acceleration_structure"},
{"vkWriteMicromapsPropertiesEXT", (PFN_vkVoidFunction)vkWriteMicromapsPropertiesEXT, DEVICE_COMMAND, "VK_EXT_opacity_micromap"},
{"vkWriteResourceDescriptorsEXT", (PFN_vkVoidFunction)vkWriteResourceDescriptorsEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
{"vkWriteSamplerDescriptorsEXT", (PFN_vkVoidFunction)vkWriteSamplerDescriptorsEXT, DEVICE_COMMAND, "VK_EXT_descriptor_heap"},
};
const size_t command_count = sizeof commands / sizeof *commands;
