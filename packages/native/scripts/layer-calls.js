// The calls that the layer reports, and when. c/layer/call.h explains the policies.

const named = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((name) => `vk${name}`);
const each = (text, entry) => named(text).map((name) => [name, entry]);
const withSecond = (text) => text.replace(/\w+/g, '$& $&2');

const stages = 'srcStageMask, dstStageMask';
const dependencies = (count, list) => `source_stages(${count}, ${list}), destination_stages(${count}, ${list})`;

/**
 * `before` reports a call before it goes down, and the others are reported once they have succeeded. `manual` ones have
 * a function of their own in c/layer, and get only their encoder from here. Without a policy, the layer only calls it.
 */
export const layerCalls = new Map([
  ...each('CreateImage CreateBuffer AllocateMemory GetMemoryFdKHR GetSemaphoreFdKHR GetFenceFdKHR', { manual: true }),
  ...each('ImportSemaphoreFdKHR ImportFenceFdKHR SetDebugUtilsObjectNameEXT DestroyDevice', { manual: true }),
  ...each('CreateSemaphore CreateFence', { policy: 'KEEP', evenFailed: true }),
  ...each(withSecond('CreateRenderPass GetDeviceQueue'), { policy: 'KEEP' }),
  ...each('CreateImageView CreateBufferView CreateFramebuffer', { policy: 'CREATE' }),
  ...each('AllocateDescriptorSets', { policy: 'FORGET' }),
  ...each(
    `DestroyImage DestroyBuffer FreeMemory DestroySemaphore DestroyFence DestroyImageView DestroyBufferView
     DestroyFramebuffer DestroyRenderPass FreeDescriptorSets FreeCommandBuffers`,
    { policy: 'FORGET', before: true },
  ),
  ...each(withSecond('BindImageMemory BindBufferMemory'), { policy: 'BIND' }),
  ...each('UpdateDescriptorSets', { policy: 'UPDATE' }),
  ...each('QueueSubmit QueueSubmit2 QueueBindSparse QueuePresentKHR SignalSemaphore', {
    policy: 'ORDER',
    before: true,
  }),
  ...each('ResetFences', { policy: 'USE', before: true }),
  ...each('WaitForFences GetFenceStatus WaitSemaphores GetSemaphoreCounterValue QueueWaitIdle DeviceWaitIdle', {
    policy: 'ORDER',
  }),
  ...each('AcquireNextImageKHR AcquireNextImage2KHR', {
    policy: 'ORDER',
    when: 'result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR',
  }),
  ...each('GetEventStatus', { policy: 'ORDER', when: 'result == VK_EVENT_SET' }),
  ...each(
    `${withSecond('CmdCopyBuffer CmdCopyImage CmdCopyBufferToImage CmdCopyImageToBuffer CmdBlitImage CmdResolveImage')}
     CmdFillBuffer CmdUpdateBuffer CmdClearColorImage CmdClearDepthStencilImage CmdCopyQueryPoolResults
     CmdExecuteCommands ${withSecond('CmdBeginRenderPass')} CmdBeginRendering`,
    { policy: 'RECORD', before: true },
  ),
  ...each(
    `${withSecond('CmdEndRenderPass CmdBindDescriptorSets CmdPushDescriptorSet CmdBindVertexBuffers')}
     ${withSecond('CmdBindIndexBuffer')}`,
    { policy: 'RECORD_STATE', before: true },
  ),
  ...each(
    `CmdDraw CmdDrawIndexed CmdDrawIndirect CmdDrawIndexedIndirect CmdDrawIndirectCount CmdDrawIndexedIndirectCount
     CmdDrawMultiEXT CmdDrawMultiIndexedEXT CmdDrawMeshTasksEXT CmdDrawMeshTasksIndirectEXT CmdDispatch CmdDispatchBase
     CmdDispatchIndirect CmdTraceRaysKHR`,
    { policy: 'RECORD_DRAW', before: true, onlyHandles: true },
  ),
  ...each('CmdPipelineBarrier CmdWaitEvents', { barrier: stages, before: true }),
  ['vkCmdPipelineBarrier2', { barrier: dependencies(1, 'pDependencyInfo'), before: true }],
  ['vkCmdWaitEvents2', { barrier: dependencies('eventCount', 'pDependencyInfos'), before: true }],
  ...each(
    `BeginCommandBuffer CreateDescriptorUpdateTemplate DestroyDescriptorUpdateTemplate UpdateDescriptorSetWithTemplate
     CmdPushDescriptorSetWithTemplate`,
    { manual: true, unreported: true },
  ),
  ...each(
    `${withSecond('GetImageMemoryRequirements GetBufferMemoryRequirements')} GetImageSubresourceLayout GetMemoryFdPropertiesKHR
     GetImageDrmFormatModifierPropertiesEXT GetMemoryHostPointerPropertiesEXT`,
    { unreported: true },
  ),
]);

/** The structures that are followed along a pNext chain. A call with one of the first list is about something shared. */
export const sharingStructures = {
  VkExternalMemoryImageCreateInfo: 'handleTypes',
  VkExternalMemoryBufferCreateInfo: 'handleTypes',
  VkExportMemoryAllocateInfo: 'handleTypes',
  VkImportMemoryFdInfoKHR: 'handleType',
  VkImportMemoryHostPointerInfoEXT: 'handleType',
  VkExportSemaphoreCreateInfo: 'handleTypes',
  VkExportFenceCreateInfo: 'handleTypes',
};
export const chainedStructures = [
  ...Object.keys(sharingStructures),
  ...['VkImageDrmFormatModifierListCreateInfoEXT', 'VkImageDrmFormatModifierExplicitCreateInfoEXT'],
  ...['VkImageFormatListCreateInfo', 'VkBufferUsageFlags2CreateInfo', 'VkMemoryDedicatedAllocateInfo'],
  ...['VkBindImagePlaneMemoryInfo', 'VkSemaphoreTypeCreateInfo', 'VkTimelineSemaphoreSubmitInfo'],
  ...['VkRenderPassAttachmentBeginInfo', 'VkExternalMemoryAcquireUnmodifiedEXT', 'VkSwapchainPresentFenceInfoKHR'],
  ...['VkMemoryBarrier2', 'VkAttachmentDescriptionStencilLayout', 'VkMemoryDedicatedRequirements'],
  ...['VkPhysicalDeviceIDProperties', 'VkPhysicalDeviceDriverProperties'],
  'VkPhysicalDeviceExternalMemoryHostPropertiesEXT',
];

/** What the layer asks of the driver, and passes on. */
export const answerStructures = [
  ...['VkPhysicalDeviceProperties2', 'VkPhysicalDeviceMemoryProperties', 'VkQueueFamilyProperties'],
  ...['VkExternalSemaphoreProperties', 'VkExternalFenceProperties', 'VkExternalMemoryProperties'],
  ...['VkMemoryRequirements2', 'VkSubresourceLayout'],
];

/** Members and parameters that say nothing about sharing. */
export const omitted = new Set(
  `pAllocator limits sparseProperties pClearValues pResults pBufferBinds pImageOpaqueBinds pImageBinds pDynamicOffsets
   pEvents pSetLayouts pStrides pCorrelatedViewMasks pPreserveAttachments sampler`.split(/\s+/),
);

/** A pointer that Vulkan ignores in some cases may then be invalid. These say when it is not ignored. */
export const pointerConditions = {
  pQueueFamilyIndices: 'value->sharingMode == VK_SHARING_MODE_CONCURRENT',
  'VkWriteDescriptorSet.pImageInfo': 'holds_image(value->descriptorType)',
  'VkWriteDescriptorSet.pBufferInfo': 'holds_buffer(value->descriptorType)',
  'VkWriteDescriptorSet.pTexelBufferView': 'holds_buffer_view(value->descriptorType)',
  'VkFramebufferCreateInfo.pAttachments': '!(value->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT)',
  'vkFreeDescriptorSets.pDescriptorSets': 'true',
  'vkFreeCommandBuffers.pCommandBuffers': 'true',
};
