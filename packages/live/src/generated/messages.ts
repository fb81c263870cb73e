// Generated from proto/ by `npm run generate:layer`. Do not edit.
export interface Hello {
  pid: number;
  name: string;
  /** The layer sees the process close and poll descriptors. */
  preloaded: boolean;
}

export interface Frame {
  module: string;
  /** Of the return address, as the module's file has it. */
  address: number;
  symbol: string;
}

/** What a descriptor's number, or a host pointer, stood for when a call used it. */
export interface Descriptor {
  number: number;
  /** Names the kernel's object alike in every process. Empty where it is not known. */
  identity: string;
  closed: boolean;
  /** In bytes, or 0. */
  size: number;
  /** The memory types that the driver allows for it, where it can be asked. */
  memoryTypeBits?: number | undefined;
  /** Of a host pointer: it is in a shared mapping, and how far it is past a multiple of 64 KiB. */
  shared: boolean;
  misalignment: number;
  /** An import has taken the number, and the layer has not seen it closed since. */
  imported: boolean;
}

export interface SyncSupport {
  handleType: number;
  binary?: VkExternalSemaphoreProperties | undefined;
  timeline?: VkExternalSemaphoreProperties | undefined;
  fence?: VkExternalFenceProperties | undefined;
}

export interface DeviceDescription {
  properties: VkPhysicalDeviceProperties2;
  memory: VkPhysicalDeviceMemoryProperties;
  queueFamilies: VkQueueFamilyProperties[];
  sync: SyncSupport[];
}

export interface HandleTypeAnswer {
  handleType: number;
  properties: VkExternalMemoryProperties;
}

/** What the driver says of an image or a buffer that it has created. */
export interface ResourceAnswer {
  /** One for each plane of a disjoint image. */
  requirements: VkMemoryRequirements2[];
  modifier?: string | undefined;
  planes: VkSubresourceLayout[];
  handleTypes: HandleTypeAnswer[];
}

/** A system call that the preloaded layer has seen on the event's descriptors. */
export interface SystemCall {
  /** close, poll, merge, importSyncFile, exportSyncFile or exit. */
  name: string;
  /** POLLOUT, or DMA_BUF_SYNC_WRITE. */
  writes: boolean;
}

/** Stands for barriers on private resources, in place of a command. */
export interface StageBarrier {
  source: string;
  destination: string;
}

export interface Recorded {
  command?: Command | undefined;
  barrier?: StageBarrier | undefined;
}

export interface Event {
  /** CLOCK_MONOTONIC in microseconds, taken just before it is sent. */
  time: number;
  thread: number;
  threadName: string;
  /** A hash of the call stack. Its frames come with its first use. */
  stack: number;
  frames: Frame[];
  device: string;
  /** With no command, it says that the device is lost. */
  result: number;
  /** The call has not gone down yet, and waits for a Verdict. */
  asks: boolean;
  hello?: Hello | undefined;
  description?: DeviceDescription | undefined;
  command?: Command | undefined;
  resource?: ResourceAnswer | undefined;
  descriptors: Descriptor[];
  systemCall?: SystemCall | undefined;
  /** All that a command buffer now holds. */
  commandBuffer?: string | undefined;
  recorded: Recorded[];
  /** The debug name that the object of a creation has been given since. */
  objectName: string;
}

/** The answer to a Hello, and to an event that asks. */
export interface Verdict {
  result: number;
  /** For a Hello: imports are to ask first. */
  simulated: boolean;
}

export interface CreateImage {
  pCreateInfo: VkImageCreateInfo;
  pImage: string;
}

export interface VkImageCreateInfo {
  flags: number;
  imageType: number;
  format: number;
  extent: VkExtent3D;
  mipLevels: number;
  arrayLayers: number;
  samples: number;
  tiling: number;
  usage: number;
  sharingMode: number;
  queueFamilyIndexCount: number;
  pQueueFamilyIndices: number[];
  initialLayout: number;
  externalMemoryImageCreateInfo?: VkExternalMemoryImageCreateInfo | undefined;
  imageDrmFormatModifierListCreateInfoEXT?: VkImageDrmFormatModifierListCreateInfoEXT | undefined;
  imageDrmFormatModifierExplicitCreateInfoEXT?: VkImageDrmFormatModifierExplicitCreateInfoEXT | undefined;
  imageFormatListCreateInfo?: VkImageFormatListCreateInfo | undefined;
}

export interface VkExtent3D {
  width: number;
  height: number;
  depth: number;
}

export interface VkExternalMemoryImageCreateInfo {
  handleTypes: number;
}

export interface VkImageDrmFormatModifierListCreateInfoEXT {
  drmFormatModifierCount: number;
  pDrmFormatModifiers: string[];
}

export interface VkImageDrmFormatModifierExplicitCreateInfoEXT {
  drmFormatModifier: string;
  drmFormatModifierPlaneCount: number;
  pPlaneLayouts: VkSubresourceLayout[];
}

export interface VkSubresourceLayout {
  offset: number;
  size: number;
  rowPitch: number;
  arrayPitch: number;
  depthPitch: number;
}

export interface VkImageFormatListCreateInfo {
  viewFormatCount: number;
  pViewFormats: number[];
}

export interface CreateBuffer {
  pCreateInfo: VkBufferCreateInfo;
  pBuffer: string;
}

export interface VkBufferCreateInfo {
  flags: number;
  size: number;
  usage: number;
  sharingMode: number;
  queueFamilyIndexCount: number;
  pQueueFamilyIndices: number[];
  externalMemoryBufferCreateInfo?: VkExternalMemoryBufferCreateInfo | undefined;
  bufferUsageFlags2CreateInfo?: VkBufferUsageFlags2CreateInfo | undefined;
}

export interface VkExternalMemoryBufferCreateInfo {
  handleTypes: number;
}

export interface VkBufferUsageFlags2CreateInfo {
  usage: string;
}

export interface AllocateMemory {
  pAllocateInfo: VkMemoryAllocateInfo;
  pMemory: string;
}

export interface VkMemoryAllocateInfo {
  allocationSize: number;
  memoryTypeIndex: number;
  exportMemoryAllocateInfo?: VkExportMemoryAllocateInfo | undefined;
  importMemoryFdInfoKHR?: VkImportMemoryFdInfoKHR | undefined;
  importMemoryHostPointerInfoEXT?: VkImportMemoryHostPointerInfoEXT | undefined;
  memoryDedicatedAllocateInfo?: VkMemoryDedicatedAllocateInfo | undefined;
}

export interface VkExportMemoryAllocateInfo {
  handleTypes: number;
}

export interface VkImportMemoryFdInfoKHR {
  handleType: number;
  fd: number;
}

export interface VkImportMemoryHostPointerInfoEXT {
  handleType: number;
}

export interface VkMemoryDedicatedAllocateInfo {
  image: string;
  buffer: string;
}

export interface GetMemoryFdKHR {
  pGetFdInfo: VkMemoryGetFdInfoKHR;
  pFd: number;
}

export interface VkMemoryGetFdInfoKHR {
  memory: string;
  handleType: number;
}

export interface GetSemaphoreFdKHR {
  pGetFdInfo: VkSemaphoreGetFdInfoKHR;
  pFd: number;
}

export interface VkSemaphoreGetFdInfoKHR {
  semaphore: string;
  handleType: number;
}

export interface GetFenceFdKHR {
  pGetFdInfo: VkFenceGetFdInfoKHR;
  pFd: number;
}

export interface VkFenceGetFdInfoKHR {
  fence: string;
  handleType: number;
}

export interface ImportSemaphoreFdKHR {
  pImportSemaphoreFdInfo: VkImportSemaphoreFdInfoKHR;
}

export interface VkImportSemaphoreFdInfoKHR {
  semaphore: string;
  flags: number;
  handleType: number;
  fd: number;
}

export interface ImportFenceFdKHR {
  pImportFenceFdInfo: VkImportFenceFdInfoKHR;
}

export interface VkImportFenceFdInfoKHR {
  fence: string;
  flags: number;
  handleType: number;
  fd: number;
}

export interface SetDebugUtilsObjectNameEXT {
  pNameInfo: VkDebugUtilsObjectNameInfoEXT;
}

export interface VkDebugUtilsObjectNameInfoEXT {
  objectType: number;
  objectHandle: string;
  pObjectName: string;
}

export interface DestroyDevice {
}

export interface CreateSemaphore {
  pCreateInfo: VkSemaphoreCreateInfo;
  pSemaphore: string;
}

export interface VkSemaphoreCreateInfo {
  flags: number;
  exportSemaphoreCreateInfo?: VkExportSemaphoreCreateInfo | undefined;
  semaphoreTypeCreateInfo?: VkSemaphoreTypeCreateInfo | undefined;
}

export interface VkExportSemaphoreCreateInfo {
  handleTypes: number;
}

export interface VkSemaphoreTypeCreateInfo {
  semaphoreType: number;
  initialValue: string;
}

export interface CreateFence {
  pCreateInfo: VkFenceCreateInfo;
  pFence: string;
}

export interface VkFenceCreateInfo {
  flags: number;
  exportFenceCreateInfo?: VkExportFenceCreateInfo | undefined;
}

export interface VkExportFenceCreateInfo {
  handleTypes: number;
}

export interface CreateRenderPass {
  pCreateInfo: VkRenderPassCreateInfo;
  pRenderPass: string;
}

export interface VkRenderPassCreateInfo {
  flags: number;
  attachmentCount: number;
  pAttachments: VkAttachmentDescription[];
  subpassCount: number;
  pSubpasses: VkSubpassDescription[];
  dependencyCount: number;
  pDependencies: VkSubpassDependency[];
}

export interface VkAttachmentDescription {
  flags: number;
  format: number;
  samples: number;
  loadOp: number;
  storeOp: number;
  stencilLoadOp: number;
  stencilStoreOp: number;
  initialLayout: number;
  finalLayout: number;
}

export interface VkSubpassDescription {
  flags: number;
  pipelineBindPoint: number;
  inputAttachmentCount: number;
  pInputAttachments: VkAttachmentReference[];
  colorAttachmentCount: number;
  pColorAttachments: VkAttachmentReference[];
  pResolveAttachments: VkAttachmentReference[];
  pDepthStencilAttachment?: VkAttachmentReference | undefined;
  preserveAttachmentCount: number;
}

export interface VkAttachmentReference {
  attachment: number;
  layout: number;
}

export interface VkSubpassDependency {
  srcSubpass: number;
  dstSubpass: number;
  srcStageMask: number;
  dstStageMask: number;
  srcAccessMask: number;
  dstAccessMask: number;
  dependencyFlags: number;
}

export interface CreateRenderPass2 {
  pCreateInfo: VkRenderPassCreateInfo2;
  pRenderPass: string;
}

export interface VkRenderPassCreateInfo2 {
  flags: number;
  attachmentCount: number;
  pAttachments: VkAttachmentDescription2[];
  subpassCount: number;
  pSubpasses: VkSubpassDescription2[];
  dependencyCount: number;
  pDependencies: VkSubpassDependency2[];
  correlatedViewMaskCount: number;
}

export interface VkAttachmentDescription2 {
  flags: number;
  format: number;
  samples: number;
  loadOp: number;
  storeOp: number;
  stencilLoadOp: number;
  stencilStoreOp: number;
  initialLayout: number;
  finalLayout: number;
  attachmentDescriptionStencilLayout?: VkAttachmentDescriptionStencilLayout | undefined;
}

export interface VkAttachmentDescriptionStencilLayout {
  stencilInitialLayout: number;
  stencilFinalLayout: number;
}

export interface VkSubpassDescription2 {
  flags: number;
  pipelineBindPoint: number;
  viewMask: number;
  inputAttachmentCount: number;
  pInputAttachments: VkAttachmentReference2[];
  colorAttachmentCount: number;
  pColorAttachments: VkAttachmentReference2[];
  pResolveAttachments: VkAttachmentReference2[];
  pDepthStencilAttachment?: VkAttachmentReference2 | undefined;
  preserveAttachmentCount: number;
}

export interface VkAttachmentReference2 {
  attachment: number;
  layout: number;
  aspectMask: number;
}

export interface VkSubpassDependency2 {
  srcSubpass: number;
  dstSubpass: number;
  srcStageMask: number;
  dstStageMask: number;
  srcAccessMask: number;
  dstAccessMask: number;
  dependencyFlags: number;
  viewOffset: number;
  memoryBarrier2?: VkMemoryBarrier2 | undefined;
}

export interface VkMemoryBarrier2 {
  srcStageMask: string;
  srcAccessMask: string;
  dstStageMask: string;
  dstAccessMask: string;
}

export interface GetDeviceQueue {
  queueFamilyIndex: number;
  queueIndex: number;
  pQueue: string;
}

export interface GetDeviceQueue2 {
  pQueueInfo: VkDeviceQueueInfo2;
  pQueue: string;
}

export interface VkDeviceQueueInfo2 {
  flags: number;
  queueFamilyIndex: number;
  queueIndex: number;
}

export interface CreateImageView {
  pCreateInfo: VkImageViewCreateInfo;
  pView: string;
}

export interface VkImageViewCreateInfo {
  flags: number;
  image: string;
  viewType: number;
  format: number;
  components: VkComponentMapping;
  subresourceRange: VkImageSubresourceRange;
}

export interface VkComponentMapping {
  r: number;
  g: number;
  b: number;
  a: number;
}

export interface VkImageSubresourceRange {
  aspectMask: number;
  baseMipLevel: number;
  levelCount: number;
  baseArrayLayer: number;
  layerCount: number;
}

export interface CreateBufferView {
  pCreateInfo: VkBufferViewCreateInfo;
  pView: string;
}

export interface VkBufferViewCreateInfo {
  flags: number;
  buffer: string;
  format: number;
  offset: number;
  range: number;
  bufferUsageFlags2CreateInfo?: VkBufferUsageFlags2CreateInfo | undefined;
}

export interface CreateFramebuffer {
  pCreateInfo: VkFramebufferCreateInfo;
  pFramebuffer: string;
}

export interface VkFramebufferCreateInfo {
  flags: number;
  renderPass: string;
  attachmentCount: number;
  pAttachments: string[];
  width: number;
  height: number;
  layers: number;
}

export interface AllocateDescriptorSets {
  pAllocateInfo: VkDescriptorSetAllocateInfo;
  pDescriptorSets: string[];
}

export interface VkDescriptorSetAllocateInfo {
  descriptorPool: string;
  descriptorSetCount: number;
}

export interface DestroyImage {
  image: string;
}

export interface DestroyBuffer {
  buffer: string;
}

export interface FreeMemory {
  memory: string;
}

export interface DestroySemaphore {
  semaphore: string;
}

export interface DestroyFence {
  fence: string;
}

export interface DestroyImageView {
  imageView: string;
}

export interface DestroyBufferView {
  bufferView: string;
}

export interface DestroyFramebuffer {
  framebuffer: string;
}

export interface DestroyRenderPass {
  renderPass: string;
}

export interface FreeDescriptorSets {
  descriptorPool: string;
  descriptorSetCount: number;
  pDescriptorSets: string[];
}

export interface FreeCommandBuffers {
  commandPool: string;
  commandBufferCount: number;
  pCommandBuffers: string[];
}

export interface BindImageMemory {
  image: string;
  memory: string;
  memoryOffset: number;
}

export interface BindImageMemory2 {
  bindInfoCount: number;
  pBindInfos: VkBindImageMemoryInfo[];
}

export interface VkBindImageMemoryInfo {
  image: string;
  memory: string;
  memoryOffset: number;
  bindImagePlaneMemoryInfo?: VkBindImagePlaneMemoryInfo | undefined;
}

export interface VkBindImagePlaneMemoryInfo {
  planeAspect: number;
}

export interface BindBufferMemory {
  buffer: string;
  memory: string;
  memoryOffset: number;
}

export interface BindBufferMemory2 {
  bindInfoCount: number;
  pBindInfos: VkBindBufferMemoryInfo[];
}

export interface VkBindBufferMemoryInfo {
  buffer: string;
  memory: string;
  memoryOffset: number;
}

export interface UpdateDescriptorSets {
  descriptorWriteCount: number;
  pDescriptorWrites: VkWriteDescriptorSet[];
  descriptorCopyCount: number;
  pDescriptorCopies: VkCopyDescriptorSet[];
}

export interface VkWriteDescriptorSet {
  dstSet: string;
  dstBinding: number;
  dstArrayElement: number;
  descriptorCount: number;
  descriptorType: number;
  pImageInfo: VkDescriptorImageInfo[];
  pBufferInfo: VkDescriptorBufferInfo[];
  pTexelBufferView: string[];
}

export interface VkDescriptorImageInfo {
  imageView: string;
  imageLayout: number;
}

export interface VkDescriptorBufferInfo {
  buffer: string;
  offset: number;
  range: number;
}

export interface VkCopyDescriptorSet {
  srcSet: string;
  srcBinding: number;
  srcArrayElement: number;
  dstSet: string;
  dstBinding: number;
  dstArrayElement: number;
  descriptorCount: number;
}

export interface QueueSubmit {
  queue: string;
  submitCount: number;
  pSubmits: VkSubmitInfo[];
  fence: string;
}

export interface VkSubmitInfo {
  waitSemaphoreCount: number;
  pWaitSemaphores: string[];
  pWaitDstStageMask: number[];
  commandBufferCount: number;
  pCommandBuffers: string[];
  signalSemaphoreCount: number;
  pSignalSemaphores: string[];
  timelineSemaphoreSubmitInfo?: VkTimelineSemaphoreSubmitInfo | undefined;
}

export interface VkTimelineSemaphoreSubmitInfo {
  waitSemaphoreValueCount: number;
  pWaitSemaphoreValues: string[];
  signalSemaphoreValueCount: number;
  pSignalSemaphoreValues: string[];
}

export interface QueueSubmit2 {
  queue: string;
  submitCount: number;
  pSubmits: VkSubmitInfo2[];
  fence: string;
}

export interface VkSubmitInfo2 {
  flags: number;
  waitSemaphoreInfoCount: number;
  pWaitSemaphoreInfos: VkSemaphoreSubmitInfo[];
  commandBufferInfoCount: number;
  pCommandBufferInfos: VkCommandBufferSubmitInfo[];
  signalSemaphoreInfoCount: number;
  pSignalSemaphoreInfos: VkSemaphoreSubmitInfo[];
}

export interface VkSemaphoreSubmitInfo {
  semaphore: string;
  value: string;
  stageMask: string;
  deviceIndex: number;
}

export interface VkCommandBufferSubmitInfo {
  commandBuffer: string;
  deviceMask: number;
}

export interface QueueBindSparse {
  queue: string;
  bindInfoCount: number;
  pBindInfo: VkBindSparseInfo[];
  fence: string;
}

export interface VkBindSparseInfo {
  waitSemaphoreCount: number;
  pWaitSemaphores: string[];
  bufferBindCount: number;
  imageOpaqueBindCount: number;
  imageBindCount: number;
  signalSemaphoreCount: number;
  pSignalSemaphores: string[];
  timelineSemaphoreSubmitInfo?: VkTimelineSemaphoreSubmitInfo | undefined;
}

export interface QueuePresentKHR {
  queue: string;
  pPresentInfo: VkPresentInfoKHR;
}

export interface VkPresentInfoKHR {
  waitSemaphoreCount: number;
  pWaitSemaphores: string[];
  swapchainCount: number;
  pSwapchains: string[];
  pImageIndices: number[];
  swapchainPresentFenceInfoKHR?: VkSwapchainPresentFenceInfoKHR | undefined;
}

export interface VkSwapchainPresentFenceInfoKHR {
  swapchainCount: number;
  pFences: string[];
}

export interface SignalSemaphore {
  pSignalInfo: VkSemaphoreSignalInfo;
}

export interface VkSemaphoreSignalInfo {
  semaphore: string;
  value: string;
}

export interface ResetFences {
  fenceCount: number;
  pFences: string[];
}

export interface WaitForFences {
  fenceCount: number;
  pFences: string[];
  waitAll: boolean;
  timeout: string;
}

export interface GetFenceStatus {
  fence: string;
}

export interface WaitSemaphores {
  pWaitInfo: VkSemaphoreWaitInfo;
  timeout: string;
}

export interface VkSemaphoreWaitInfo {
  flags: number;
  semaphoreCount: number;
  pSemaphores: string[];
  pValues: string[];
}

export interface GetSemaphoreCounterValue {
  semaphore: string;
  pValue: string;
}

export interface QueueWaitIdle {
  queue: string;
}

export interface DeviceWaitIdle {
}

export interface AcquireNextImageKHR {
  swapchain: string;
  timeout: string;
  semaphore: string;
  fence: string;
  pImageIndex: number;
}

export interface AcquireNextImage2KHR {
  pAcquireInfo: VkAcquireNextImageInfoKHR;
  pImageIndex: number;
}

export interface VkAcquireNextImageInfoKHR {
  swapchain: string;
  timeout: string;
  semaphore: string;
  fence: string;
  deviceMask: number;
}

export interface GetEventStatus {
  event: string;
}

export interface CmdCopyBuffer {
  srcBuffer: string;
  dstBuffer: string;
  regionCount: number;
  pRegions: VkBufferCopy[];
}

export interface VkBufferCopy {
  srcOffset: number;
  dstOffset: number;
  size: number;
}

export interface CmdCopyBuffer2 {
  pCopyBufferInfo: VkCopyBufferInfo2;
}

export interface VkCopyBufferInfo2 {
  srcBuffer: string;
  dstBuffer: string;
  regionCount: number;
  pRegions: VkBufferCopy2[];
}

export interface VkBufferCopy2 {
  srcOffset: number;
  dstOffset: number;
  size: number;
}

export interface CmdCopyImage {
  srcImage: string;
  srcImageLayout: number;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkImageCopy[];
}

export interface VkImageCopy {
  srcSubresource: VkImageSubresourceLayers;
  srcOffset: VkOffset3D;
  dstSubresource: VkImageSubresourceLayers;
  dstOffset: VkOffset3D;
  extent: VkExtent3D;
}

export interface VkImageSubresourceLayers {
  aspectMask: number;
  mipLevel: number;
  baseArrayLayer: number;
  layerCount: number;
}

export interface VkOffset3D {
  x: number;
  y: number;
  z: number;
}

export interface CmdCopyImage2 {
  pCopyImageInfo: VkCopyImageInfo2;
}

export interface VkCopyImageInfo2 {
  srcImage: string;
  srcImageLayout: number;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkImageCopy2[];
}

export interface VkImageCopy2 {
  srcSubresource: VkImageSubresourceLayers;
  srcOffset: VkOffset3D;
  dstSubresource: VkImageSubresourceLayers;
  dstOffset: VkOffset3D;
  extent: VkExtent3D;
}

export interface CmdCopyBufferToImage {
  srcBuffer: string;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkBufferImageCopy[];
}

export interface VkBufferImageCopy {
  bufferOffset: number;
  bufferRowLength: number;
  bufferImageHeight: number;
  imageSubresource: VkImageSubresourceLayers;
  imageOffset: VkOffset3D;
  imageExtent: VkExtent3D;
}

export interface CmdCopyBufferToImage2 {
  pCopyBufferToImageInfo: VkCopyBufferToImageInfo2;
}

export interface VkCopyBufferToImageInfo2 {
  srcBuffer: string;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkBufferImageCopy2[];
}

export interface VkBufferImageCopy2 {
  bufferOffset: number;
  bufferRowLength: number;
  bufferImageHeight: number;
  imageSubresource: VkImageSubresourceLayers;
  imageOffset: VkOffset3D;
  imageExtent: VkExtent3D;
}

export interface CmdCopyImageToBuffer {
  srcImage: string;
  srcImageLayout: number;
  dstBuffer: string;
  regionCount: number;
  pRegions: VkBufferImageCopy[];
}

export interface CmdCopyImageToBuffer2 {
  pCopyImageToBufferInfo: VkCopyImageToBufferInfo2;
}

export interface VkCopyImageToBufferInfo2 {
  srcImage: string;
  srcImageLayout: number;
  dstBuffer: string;
  regionCount: number;
  pRegions: VkBufferImageCopy2[];
}

export interface CmdBlitImage {
  srcImage: string;
  srcImageLayout: number;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkImageBlit[];
  filter: number;
}

export interface VkImageBlit {
  srcSubresource: VkImageSubresourceLayers;
  srcOffsets: VkOffset3D[];
  dstSubresource: VkImageSubresourceLayers;
  dstOffsets: VkOffset3D[];
}

export interface CmdBlitImage2 {
  pBlitImageInfo: VkBlitImageInfo2;
}

export interface VkBlitImageInfo2 {
  srcImage: string;
  srcImageLayout: number;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkImageBlit2[];
  filter: number;
}

export interface VkImageBlit2 {
  srcSubresource: VkImageSubresourceLayers;
  srcOffsets: VkOffset3D[];
  dstSubresource: VkImageSubresourceLayers;
  dstOffsets: VkOffset3D[];
}

export interface CmdResolveImage {
  srcImage: string;
  srcImageLayout: number;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkImageResolve[];
}

export interface VkImageResolve {
  srcSubresource: VkImageSubresourceLayers;
  srcOffset: VkOffset3D;
  dstSubresource: VkImageSubresourceLayers;
  dstOffset: VkOffset3D;
  extent: VkExtent3D;
}

export interface CmdResolveImage2 {
  pResolveImageInfo: VkResolveImageInfo2;
}

export interface VkResolveImageInfo2 {
  srcImage: string;
  srcImageLayout: number;
  dstImage: string;
  dstImageLayout: number;
  regionCount: number;
  pRegions: VkImageResolve2[];
}

export interface VkImageResolve2 {
  srcSubresource: VkImageSubresourceLayers;
  srcOffset: VkOffset3D;
  dstSubresource: VkImageSubresourceLayers;
  dstOffset: VkOffset3D;
  extent: VkExtent3D;
}

export interface CmdFillBuffer {
  dstBuffer: string;
  dstOffset: number;
  size: number;
  data: number;
}

export interface CmdUpdateBuffer {
  dstBuffer: string;
  dstOffset: number;
  dataSize: number;
}

export interface CmdClearColorImage {
  image: string;
  imageLayout: number;
  rangeCount: number;
  pRanges: VkImageSubresourceRange[];
}

export interface CmdClearDepthStencilImage {
  image: string;
  imageLayout: number;
  pDepthStencil: VkClearDepthStencilValue;
  rangeCount: number;
  pRanges: VkImageSubresourceRange[];
}

export interface VkClearDepthStencilValue {
  stencil: number;
}

export interface CmdCopyQueryPoolResults {
  queryPool: string;
  firstQuery: number;
  queryCount: number;
  dstBuffer: string;
  dstOffset: number;
  stride: number;
  flags: number;
}

export interface CmdExecuteCommands {
  commandBufferCount: number;
  pCommandBuffers: string[];
}

export interface CmdBeginRenderPass {
  pRenderPassBegin: VkRenderPassBeginInfo;
  contents: number;
}

export interface VkRenderPassBeginInfo {
  renderPass: string;
  framebuffer: string;
  renderArea: VkRect2D;
  clearValueCount: number;
  renderPassAttachmentBeginInfo?: VkRenderPassAttachmentBeginInfo | undefined;
}

export interface VkRect2D {
  offset: VkOffset2D;
  extent: VkExtent2D;
}

export interface VkOffset2D {
  x: number;
  y: number;
}

export interface VkExtent2D {
  width: number;
  height: number;
}

export interface VkRenderPassAttachmentBeginInfo {
  attachmentCount: number;
  pAttachments: string[];
}

export interface CmdBeginRenderPass2 {
  pRenderPassBegin: VkRenderPassBeginInfo;
  pSubpassBeginInfo: VkSubpassBeginInfo;
}

export interface VkSubpassBeginInfo {
  contents: number;
}

export interface CmdBeginRendering {
  pRenderingInfo: VkRenderingInfo;
}

export interface VkRenderingInfo {
  flags: number;
  renderArea: VkRect2D;
  layerCount: number;
  viewMask: number;
  colorAttachmentCount: number;
  pColorAttachments: VkRenderingAttachmentInfo[];
  pDepthAttachment?: VkRenderingAttachmentInfo | undefined;
  pStencilAttachment?: VkRenderingAttachmentInfo | undefined;
}

export interface VkRenderingAttachmentInfo {
  imageView: string;
  imageLayout: number;
  resolveMode: number;
  resolveImageView: string;
  resolveImageLayout: number;
  loadOp: number;
  storeOp: number;
}

export interface CmdEndRenderPass {
}

export interface CmdEndRenderPass2 {
  pSubpassEndInfo: VkSubpassEndInfo;
}

export interface VkSubpassEndInfo {
}

export interface CmdBindDescriptorSets {
  pipelineBindPoint: number;
  layout: string;
  firstSet: number;
  descriptorSetCount: number;
  pDescriptorSets: string[];
  dynamicOffsetCount: number;
}

export interface CmdBindDescriptorSets2 {
  pBindDescriptorSetsInfo: VkBindDescriptorSetsInfo;
}

export interface VkBindDescriptorSetsInfo {
  stageFlags: number;
  layout: string;
  firstSet: number;
  descriptorSetCount: number;
  pDescriptorSets: string[];
  dynamicOffsetCount: number;
}

export interface CmdPushDescriptorSet {
  pipelineBindPoint: number;
  layout: string;
  set: number;
  descriptorWriteCount: number;
  pDescriptorWrites: VkWriteDescriptorSet[];
}

export interface CmdPushDescriptorSet2 {
  pPushDescriptorSetInfo: VkPushDescriptorSetInfo;
}

export interface VkPushDescriptorSetInfo {
  stageFlags: number;
  layout: string;
  set: number;
  descriptorWriteCount: number;
  pDescriptorWrites: VkWriteDescriptorSet[];
}

export interface CmdBindVertexBuffers {
  firstBinding: number;
  bindingCount: number;
  pBuffers: string[];
  pOffsets: number[];
}

export interface CmdBindVertexBuffers2 {
  firstBinding: number;
  bindingCount: number;
  pBuffers: string[];
  pOffsets: number[];
  pSizes: number[];
}

export interface CmdBindIndexBuffer {
  buffer: string;
  offset: number;
  indexType: number;
}

export interface CmdBindIndexBuffer2 {
  buffer: string;
  offset: number;
  size: number;
  indexType: number;
}

export interface CmdDraw {
}

export interface CmdDrawIndexed {
}

export interface CmdDrawIndirect {
  buffer: string;
}

export interface CmdDrawIndexedIndirect {
  buffer: string;
}

export interface CmdDrawIndirectCount {
  buffer: string;
  countBuffer: string;
}

export interface CmdDrawIndexedIndirectCount {
  buffer: string;
  countBuffer: string;
}

export interface CmdDrawMultiEXT {
}

export interface CmdDrawMultiIndexedEXT {
}

export interface CmdDrawMeshTasksEXT {
}

export interface CmdDrawMeshTasksIndirectEXT {
  buffer: string;
}

export interface CmdDispatch {
}

export interface CmdDispatchBase {
}

export interface CmdDispatchIndirect {
  buffer: string;
}

export interface CmdTraceRaysKHR {
}

export interface CmdPipelineBarrier {
  srcStageMask: number;
  dstStageMask: number;
  dependencyFlags: number;
  memoryBarrierCount: number;
  pMemoryBarriers: VkMemoryBarrier[];
  bufferMemoryBarrierCount: number;
  pBufferMemoryBarriers: VkBufferMemoryBarrier[];
  imageMemoryBarrierCount: number;
  pImageMemoryBarriers: VkImageMemoryBarrier[];
}

export interface VkMemoryBarrier {
  srcAccessMask: number;
  dstAccessMask: number;
}

export interface VkBufferMemoryBarrier {
  srcAccessMask: number;
  dstAccessMask: number;
  srcQueueFamilyIndex: number;
  dstQueueFamilyIndex: number;
  buffer: string;
  offset: number;
  size: number;
  externalMemoryAcquireUnmodifiedEXT?: VkExternalMemoryAcquireUnmodifiedEXT | undefined;
}

export interface VkExternalMemoryAcquireUnmodifiedEXT {
  acquireUnmodifiedMemory: boolean;
}

export interface VkImageMemoryBarrier {
  srcAccessMask: number;
  dstAccessMask: number;
  oldLayout: number;
  newLayout: number;
  srcQueueFamilyIndex: number;
  dstQueueFamilyIndex: number;
  image: string;
  subresourceRange: VkImageSubresourceRange;
  externalMemoryAcquireUnmodifiedEXT?: VkExternalMemoryAcquireUnmodifiedEXT | undefined;
}

export interface CmdWaitEvents {
  eventCount: number;
  srcStageMask: number;
  dstStageMask: number;
  memoryBarrierCount: number;
  pMemoryBarriers: VkMemoryBarrier[];
  bufferMemoryBarrierCount: number;
  pBufferMemoryBarriers: VkBufferMemoryBarrier[];
  imageMemoryBarrierCount: number;
  pImageMemoryBarriers: VkImageMemoryBarrier[];
}

export interface CmdPipelineBarrier2 {
  pDependencyInfo: VkDependencyInfo;
}

export interface VkDependencyInfo {
  dependencyFlags: number;
  memoryBarrierCount: number;
  pMemoryBarriers: VkMemoryBarrier2[];
  bufferMemoryBarrierCount: number;
  pBufferMemoryBarriers: VkBufferMemoryBarrier2[];
  imageMemoryBarrierCount: number;
  pImageMemoryBarriers: VkImageMemoryBarrier2[];
}

export interface VkBufferMemoryBarrier2 {
  srcStageMask: string;
  srcAccessMask: string;
  dstStageMask: string;
  dstAccessMask: string;
  srcQueueFamilyIndex: number;
  dstQueueFamilyIndex: number;
  buffer: string;
  offset: number;
  size: number;
  externalMemoryAcquireUnmodifiedEXT?: VkExternalMemoryAcquireUnmodifiedEXT | undefined;
}

export interface VkImageMemoryBarrier2 {
  srcStageMask: string;
  srcAccessMask: string;
  dstStageMask: string;
  dstAccessMask: string;
  oldLayout: number;
  newLayout: number;
  srcQueueFamilyIndex: number;
  dstQueueFamilyIndex: number;
  image: string;
  subresourceRange: VkImageSubresourceRange;
  externalMemoryAcquireUnmodifiedEXT?: VkExternalMemoryAcquireUnmodifiedEXT | undefined;
}

export interface CmdWaitEvents2 {
  eventCount: number;
  pDependencyInfos: VkDependencyInfo[];
}

export interface VkPhysicalDeviceProperties2 {
  properties: VkPhysicalDeviceProperties;
  physicalDeviceIDProperties?: VkPhysicalDeviceIDProperties | undefined;
  physicalDeviceDriverProperties?: VkPhysicalDeviceDriverProperties | undefined;
  physicalDeviceExternalMemoryHostPropertiesEXT?: VkPhysicalDeviceExternalMemoryHostPropertiesEXT | undefined;
}

export interface VkPhysicalDeviceProperties {
  apiVersion: number;
  driverVersion: number;
  vendorID: number;
  deviceID: number;
  deviceType: number;
  deviceName: string;
  pipelineCacheUUID: Uint8Array;
}

export interface VkPhysicalDeviceIDProperties {
  deviceUUID: Uint8Array;
  driverUUID: Uint8Array;
  deviceLUID: Uint8Array;
  deviceNodeMask: number;
  deviceLUIDValid: boolean;
}

export interface VkPhysicalDeviceDriverProperties {
  driverID: number;
  driverName: string;
  driverInfo: string;
  conformanceVersion: VkConformanceVersion;
}

export interface VkConformanceVersion {
  major: number;
  minor: number;
  subminor: number;
  patch: number;
}

export interface VkPhysicalDeviceExternalMemoryHostPropertiesEXT {
  minImportedHostPointerAlignment: number;
}

export interface VkPhysicalDeviceMemoryProperties {
  memoryTypeCount: number;
  memoryTypes: VkMemoryType[];
  memoryHeapCount: number;
  memoryHeaps: VkMemoryHeap[];
}

export interface VkMemoryType {
  propertyFlags: number;
  heapIndex: number;
}

export interface VkMemoryHeap {
  size: number;
  flags: number;
}

export interface VkQueueFamilyProperties {
  queueFlags: number;
  queueCount: number;
  timestampValidBits: number;
  minImageTransferGranularity: VkExtent3D;
}

export interface VkExternalSemaphoreProperties {
  exportFromImportedHandleTypes: number;
  compatibleHandleTypes: number;
  externalSemaphoreFeatures: number;
}

export interface VkExternalFenceProperties {
  exportFromImportedHandleTypes: number;
  compatibleHandleTypes: number;
  externalFenceFeatures: number;
}

export interface VkExternalMemoryProperties {
  externalMemoryFeatures: number;
  exportFromImportedHandleTypes: number;
  compatibleHandleTypes: number;
}

export interface VkMemoryRequirements2 {
  memoryRequirements: VkMemoryRequirements;
  memoryDedicatedRequirements?: VkMemoryDedicatedRequirements | undefined;
}

export interface VkMemoryRequirements {
  size: number;
  alignment: number;
  memoryTypeBits: number;
}

export interface VkMemoryDedicatedRequirements {
  prefersDedicatedAllocation: boolean;
  requiresDedicatedAllocation: boolean;
}

export interface Command {
  vkCreateImage?: CreateImage | undefined;
  vkCreateBuffer?: CreateBuffer | undefined;
  vkAllocateMemory?: AllocateMemory | undefined;
  vkGetMemoryFdKHR?: GetMemoryFdKHR | undefined;
  vkGetSemaphoreFdKHR?: GetSemaphoreFdKHR | undefined;
  vkGetFenceFdKHR?: GetFenceFdKHR | undefined;
  vkImportSemaphoreFdKHR?: ImportSemaphoreFdKHR | undefined;
  vkImportFenceFdKHR?: ImportFenceFdKHR | undefined;
  vkSetDebugUtilsObjectNameEXT?: SetDebugUtilsObjectNameEXT | undefined;
  vkDestroyDevice?: DestroyDevice | undefined;
  vkCreateSemaphore?: CreateSemaphore | undefined;
  vkCreateFence?: CreateFence | undefined;
  vkCreateRenderPass?: CreateRenderPass | undefined;
  vkCreateRenderPass2?: CreateRenderPass2 | undefined;
  vkGetDeviceQueue?: GetDeviceQueue | undefined;
  vkGetDeviceQueue2?: GetDeviceQueue2 | undefined;
  vkCreateImageView?: CreateImageView | undefined;
  vkCreateBufferView?: CreateBufferView | undefined;
  vkCreateFramebuffer?: CreateFramebuffer | undefined;
  vkAllocateDescriptorSets?: AllocateDescriptorSets | undefined;
  vkDestroyImage?: DestroyImage | undefined;
  vkDestroyBuffer?: DestroyBuffer | undefined;
  vkFreeMemory?: FreeMemory | undefined;
  vkDestroySemaphore?: DestroySemaphore | undefined;
  vkDestroyFence?: DestroyFence | undefined;
  vkDestroyImageView?: DestroyImageView | undefined;
  vkDestroyBufferView?: DestroyBufferView | undefined;
  vkDestroyFramebuffer?: DestroyFramebuffer | undefined;
  vkDestroyRenderPass?: DestroyRenderPass | undefined;
  vkFreeDescriptorSets?: FreeDescriptorSets | undefined;
  vkFreeCommandBuffers?: FreeCommandBuffers | undefined;
  vkBindImageMemory?: BindImageMemory | undefined;
  vkBindImageMemory2?: BindImageMemory2 | undefined;
  vkBindBufferMemory?: BindBufferMemory | undefined;
  vkBindBufferMemory2?: BindBufferMemory2 | undefined;
  vkUpdateDescriptorSets?: UpdateDescriptorSets | undefined;
  vkQueueSubmit?: QueueSubmit | undefined;
  vkQueueSubmit2?: QueueSubmit2 | undefined;
  vkQueueBindSparse?: QueueBindSparse | undefined;
  vkQueuePresentKHR?: QueuePresentKHR | undefined;
  vkSignalSemaphore?: SignalSemaphore | undefined;
  vkResetFences?: ResetFences | undefined;
  vkWaitForFences?: WaitForFences | undefined;
  vkGetFenceStatus?: GetFenceStatus | undefined;
  vkWaitSemaphores?: WaitSemaphores | undefined;
  vkGetSemaphoreCounterValue?: GetSemaphoreCounterValue | undefined;
  vkQueueWaitIdle?: QueueWaitIdle | undefined;
  vkDeviceWaitIdle?: DeviceWaitIdle | undefined;
  vkAcquireNextImageKHR?: AcquireNextImageKHR | undefined;
  vkAcquireNextImage2KHR?: AcquireNextImage2KHR | undefined;
  vkGetEventStatus?: GetEventStatus | undefined;
  vkCmdCopyBuffer?: CmdCopyBuffer | undefined;
  vkCmdCopyBuffer2?: CmdCopyBuffer2 | undefined;
  vkCmdCopyImage?: CmdCopyImage | undefined;
  vkCmdCopyImage2?: CmdCopyImage2 | undefined;
  vkCmdCopyBufferToImage?: CmdCopyBufferToImage | undefined;
  vkCmdCopyBufferToImage2?: CmdCopyBufferToImage2 | undefined;
  vkCmdCopyImageToBuffer?: CmdCopyImageToBuffer | undefined;
  vkCmdCopyImageToBuffer2?: CmdCopyImageToBuffer2 | undefined;
  vkCmdBlitImage?: CmdBlitImage | undefined;
  vkCmdBlitImage2?: CmdBlitImage2 | undefined;
  vkCmdResolveImage?: CmdResolveImage | undefined;
  vkCmdResolveImage2?: CmdResolveImage2 | undefined;
  vkCmdFillBuffer?: CmdFillBuffer | undefined;
  vkCmdUpdateBuffer?: CmdUpdateBuffer | undefined;
  vkCmdClearColorImage?: CmdClearColorImage | undefined;
  vkCmdClearDepthStencilImage?: CmdClearDepthStencilImage | undefined;
  vkCmdCopyQueryPoolResults?: CmdCopyQueryPoolResults | undefined;
  vkCmdExecuteCommands?: CmdExecuteCommands | undefined;
  vkCmdBeginRenderPass?: CmdBeginRenderPass | undefined;
  vkCmdBeginRenderPass2?: CmdBeginRenderPass2 | undefined;
  vkCmdBeginRendering?: CmdBeginRendering | undefined;
  vkCmdEndRenderPass?: CmdEndRenderPass | undefined;
  vkCmdEndRenderPass2?: CmdEndRenderPass2 | undefined;
  vkCmdBindDescriptorSets?: CmdBindDescriptorSets | undefined;
  vkCmdBindDescriptorSets2?: CmdBindDescriptorSets2 | undefined;
  vkCmdPushDescriptorSet?: CmdPushDescriptorSet | undefined;
  vkCmdPushDescriptorSet2?: CmdPushDescriptorSet2 | undefined;
  vkCmdBindVertexBuffers?: CmdBindVertexBuffers | undefined;
  vkCmdBindVertexBuffers2?: CmdBindVertexBuffers2 | undefined;
  vkCmdBindIndexBuffer?: CmdBindIndexBuffer | undefined;
  vkCmdBindIndexBuffer2?: CmdBindIndexBuffer2 | undefined;
  vkCmdDraw?: CmdDraw | undefined;
  vkCmdDrawIndexed?: CmdDrawIndexed | undefined;
  vkCmdDrawIndirect?: CmdDrawIndirect | undefined;
  vkCmdDrawIndexedIndirect?: CmdDrawIndexedIndirect | undefined;
  vkCmdDrawIndirectCount?: CmdDrawIndirectCount | undefined;
  vkCmdDrawIndexedIndirectCount?: CmdDrawIndexedIndirectCount | undefined;
  vkCmdDrawMultiEXT?: CmdDrawMultiEXT | undefined;
  vkCmdDrawMultiIndexedEXT?: CmdDrawMultiIndexedEXT | undefined;
  vkCmdDrawMeshTasksEXT?: CmdDrawMeshTasksEXT | undefined;
  vkCmdDrawMeshTasksIndirectEXT?: CmdDrawMeshTasksIndirectEXT | undefined;
  vkCmdDispatch?: CmdDispatch | undefined;
  vkCmdDispatchBase?: CmdDispatchBase | undefined;
  vkCmdDispatchIndirect?: CmdDispatchIndirect | undefined;
  vkCmdTraceRaysKHR?: CmdTraceRaysKHR | undefined;
  vkCmdPipelineBarrier?: CmdPipelineBarrier | undefined;
  vkCmdWaitEvents?: CmdWaitEvents | undefined;
  vkCmdPipelineBarrier2?: CmdPipelineBarrier2 | undefined;
  vkCmdWaitEvents2?: CmdWaitEvents2 | undefined;
}

export interface Messages {
  Hello: Hello;
  Frame: Frame;
  Descriptor: Descriptor;
  SyncSupport: SyncSupport;
  DeviceDescription: DeviceDescription;
  HandleTypeAnswer: HandleTypeAnswer;
  ResourceAnswer: ResourceAnswer;
  SystemCall: SystemCall;
  StageBarrier: StageBarrier;
  Recorded: Recorded;
  Event: Event;
  Verdict: Verdict;
  CreateImage: CreateImage;
  VkImageCreateInfo: VkImageCreateInfo;
  VkExtent3D: VkExtent3D;
  VkExternalMemoryImageCreateInfo: VkExternalMemoryImageCreateInfo;
  VkImageDrmFormatModifierListCreateInfoEXT: VkImageDrmFormatModifierListCreateInfoEXT;
  VkImageDrmFormatModifierExplicitCreateInfoEXT: VkImageDrmFormatModifierExplicitCreateInfoEXT;
  VkSubresourceLayout: VkSubresourceLayout;
  VkImageFormatListCreateInfo: VkImageFormatListCreateInfo;
  CreateBuffer: CreateBuffer;
  VkBufferCreateInfo: VkBufferCreateInfo;
  VkExternalMemoryBufferCreateInfo: VkExternalMemoryBufferCreateInfo;
  VkBufferUsageFlags2CreateInfo: VkBufferUsageFlags2CreateInfo;
  AllocateMemory: AllocateMemory;
  VkMemoryAllocateInfo: VkMemoryAllocateInfo;
  VkExportMemoryAllocateInfo: VkExportMemoryAllocateInfo;
  VkImportMemoryFdInfoKHR: VkImportMemoryFdInfoKHR;
  VkImportMemoryHostPointerInfoEXT: VkImportMemoryHostPointerInfoEXT;
  VkMemoryDedicatedAllocateInfo: VkMemoryDedicatedAllocateInfo;
  GetMemoryFdKHR: GetMemoryFdKHR;
  VkMemoryGetFdInfoKHR: VkMemoryGetFdInfoKHR;
  GetSemaphoreFdKHR: GetSemaphoreFdKHR;
  VkSemaphoreGetFdInfoKHR: VkSemaphoreGetFdInfoKHR;
  GetFenceFdKHR: GetFenceFdKHR;
  VkFenceGetFdInfoKHR: VkFenceGetFdInfoKHR;
  ImportSemaphoreFdKHR: ImportSemaphoreFdKHR;
  VkImportSemaphoreFdInfoKHR: VkImportSemaphoreFdInfoKHR;
  ImportFenceFdKHR: ImportFenceFdKHR;
  VkImportFenceFdInfoKHR: VkImportFenceFdInfoKHR;
  SetDebugUtilsObjectNameEXT: SetDebugUtilsObjectNameEXT;
  VkDebugUtilsObjectNameInfoEXT: VkDebugUtilsObjectNameInfoEXT;
  DestroyDevice: DestroyDevice;
  CreateSemaphore: CreateSemaphore;
  VkSemaphoreCreateInfo: VkSemaphoreCreateInfo;
  VkExportSemaphoreCreateInfo: VkExportSemaphoreCreateInfo;
  VkSemaphoreTypeCreateInfo: VkSemaphoreTypeCreateInfo;
  CreateFence: CreateFence;
  VkFenceCreateInfo: VkFenceCreateInfo;
  VkExportFenceCreateInfo: VkExportFenceCreateInfo;
  CreateRenderPass: CreateRenderPass;
  VkRenderPassCreateInfo: VkRenderPassCreateInfo;
  VkAttachmentDescription: VkAttachmentDescription;
  VkSubpassDescription: VkSubpassDescription;
  VkAttachmentReference: VkAttachmentReference;
  VkSubpassDependency: VkSubpassDependency;
  CreateRenderPass2: CreateRenderPass2;
  VkRenderPassCreateInfo2: VkRenderPassCreateInfo2;
  VkAttachmentDescription2: VkAttachmentDescription2;
  VkAttachmentDescriptionStencilLayout: VkAttachmentDescriptionStencilLayout;
  VkSubpassDescription2: VkSubpassDescription2;
  VkAttachmentReference2: VkAttachmentReference2;
  VkSubpassDependency2: VkSubpassDependency2;
  VkMemoryBarrier2: VkMemoryBarrier2;
  GetDeviceQueue: GetDeviceQueue;
  GetDeviceQueue2: GetDeviceQueue2;
  VkDeviceQueueInfo2: VkDeviceQueueInfo2;
  CreateImageView: CreateImageView;
  VkImageViewCreateInfo: VkImageViewCreateInfo;
  VkComponentMapping: VkComponentMapping;
  VkImageSubresourceRange: VkImageSubresourceRange;
  CreateBufferView: CreateBufferView;
  VkBufferViewCreateInfo: VkBufferViewCreateInfo;
  CreateFramebuffer: CreateFramebuffer;
  VkFramebufferCreateInfo: VkFramebufferCreateInfo;
  AllocateDescriptorSets: AllocateDescriptorSets;
  VkDescriptorSetAllocateInfo: VkDescriptorSetAllocateInfo;
  DestroyImage: DestroyImage;
  DestroyBuffer: DestroyBuffer;
  FreeMemory: FreeMemory;
  DestroySemaphore: DestroySemaphore;
  DestroyFence: DestroyFence;
  DestroyImageView: DestroyImageView;
  DestroyBufferView: DestroyBufferView;
  DestroyFramebuffer: DestroyFramebuffer;
  DestroyRenderPass: DestroyRenderPass;
  FreeDescriptorSets: FreeDescriptorSets;
  FreeCommandBuffers: FreeCommandBuffers;
  BindImageMemory: BindImageMemory;
  BindImageMemory2: BindImageMemory2;
  VkBindImageMemoryInfo: VkBindImageMemoryInfo;
  VkBindImagePlaneMemoryInfo: VkBindImagePlaneMemoryInfo;
  BindBufferMemory: BindBufferMemory;
  BindBufferMemory2: BindBufferMemory2;
  VkBindBufferMemoryInfo: VkBindBufferMemoryInfo;
  UpdateDescriptorSets: UpdateDescriptorSets;
  VkWriteDescriptorSet: VkWriteDescriptorSet;
  VkDescriptorImageInfo: VkDescriptorImageInfo;
  VkDescriptorBufferInfo: VkDescriptorBufferInfo;
  VkCopyDescriptorSet: VkCopyDescriptorSet;
  QueueSubmit: QueueSubmit;
  VkSubmitInfo: VkSubmitInfo;
  VkTimelineSemaphoreSubmitInfo: VkTimelineSemaphoreSubmitInfo;
  QueueSubmit2: QueueSubmit2;
  VkSubmitInfo2: VkSubmitInfo2;
  VkSemaphoreSubmitInfo: VkSemaphoreSubmitInfo;
  VkCommandBufferSubmitInfo: VkCommandBufferSubmitInfo;
  QueueBindSparse: QueueBindSparse;
  VkBindSparseInfo: VkBindSparseInfo;
  QueuePresentKHR: QueuePresentKHR;
  VkPresentInfoKHR: VkPresentInfoKHR;
  VkSwapchainPresentFenceInfoKHR: VkSwapchainPresentFenceInfoKHR;
  SignalSemaphore: SignalSemaphore;
  VkSemaphoreSignalInfo: VkSemaphoreSignalInfo;
  ResetFences: ResetFences;
  WaitForFences: WaitForFences;
  GetFenceStatus: GetFenceStatus;
  WaitSemaphores: WaitSemaphores;
  VkSemaphoreWaitInfo: VkSemaphoreWaitInfo;
  GetSemaphoreCounterValue: GetSemaphoreCounterValue;
  QueueWaitIdle: QueueWaitIdle;
  DeviceWaitIdle: DeviceWaitIdle;
  AcquireNextImageKHR: AcquireNextImageKHR;
  AcquireNextImage2KHR: AcquireNextImage2KHR;
  VkAcquireNextImageInfoKHR: VkAcquireNextImageInfoKHR;
  GetEventStatus: GetEventStatus;
  CmdCopyBuffer: CmdCopyBuffer;
  VkBufferCopy: VkBufferCopy;
  CmdCopyBuffer2: CmdCopyBuffer2;
  VkCopyBufferInfo2: VkCopyBufferInfo2;
  VkBufferCopy2: VkBufferCopy2;
  CmdCopyImage: CmdCopyImage;
  VkImageCopy: VkImageCopy;
  VkImageSubresourceLayers: VkImageSubresourceLayers;
  VkOffset3D: VkOffset3D;
  CmdCopyImage2: CmdCopyImage2;
  VkCopyImageInfo2: VkCopyImageInfo2;
  VkImageCopy2: VkImageCopy2;
  CmdCopyBufferToImage: CmdCopyBufferToImage;
  VkBufferImageCopy: VkBufferImageCopy;
  CmdCopyBufferToImage2: CmdCopyBufferToImage2;
  VkCopyBufferToImageInfo2: VkCopyBufferToImageInfo2;
  VkBufferImageCopy2: VkBufferImageCopy2;
  CmdCopyImageToBuffer: CmdCopyImageToBuffer;
  CmdCopyImageToBuffer2: CmdCopyImageToBuffer2;
  VkCopyImageToBufferInfo2: VkCopyImageToBufferInfo2;
  CmdBlitImage: CmdBlitImage;
  VkImageBlit: VkImageBlit;
  CmdBlitImage2: CmdBlitImage2;
  VkBlitImageInfo2: VkBlitImageInfo2;
  VkImageBlit2: VkImageBlit2;
  CmdResolveImage: CmdResolveImage;
  VkImageResolve: VkImageResolve;
  CmdResolveImage2: CmdResolveImage2;
  VkResolveImageInfo2: VkResolveImageInfo2;
  VkImageResolve2: VkImageResolve2;
  CmdFillBuffer: CmdFillBuffer;
  CmdUpdateBuffer: CmdUpdateBuffer;
  CmdClearColorImage: CmdClearColorImage;
  CmdClearDepthStencilImage: CmdClearDepthStencilImage;
  VkClearDepthStencilValue: VkClearDepthStencilValue;
  CmdCopyQueryPoolResults: CmdCopyQueryPoolResults;
  CmdExecuteCommands: CmdExecuteCommands;
  CmdBeginRenderPass: CmdBeginRenderPass;
  VkRenderPassBeginInfo: VkRenderPassBeginInfo;
  VkRect2D: VkRect2D;
  VkOffset2D: VkOffset2D;
  VkExtent2D: VkExtent2D;
  VkRenderPassAttachmentBeginInfo: VkRenderPassAttachmentBeginInfo;
  CmdBeginRenderPass2: CmdBeginRenderPass2;
  VkSubpassBeginInfo: VkSubpassBeginInfo;
  CmdBeginRendering: CmdBeginRendering;
  VkRenderingInfo: VkRenderingInfo;
  VkRenderingAttachmentInfo: VkRenderingAttachmentInfo;
  CmdEndRenderPass: CmdEndRenderPass;
  CmdEndRenderPass2: CmdEndRenderPass2;
  VkSubpassEndInfo: VkSubpassEndInfo;
  CmdBindDescriptorSets: CmdBindDescriptorSets;
  CmdBindDescriptorSets2: CmdBindDescriptorSets2;
  VkBindDescriptorSetsInfo: VkBindDescriptorSetsInfo;
  CmdPushDescriptorSet: CmdPushDescriptorSet;
  CmdPushDescriptorSet2: CmdPushDescriptorSet2;
  VkPushDescriptorSetInfo: VkPushDescriptorSetInfo;
  CmdBindVertexBuffers: CmdBindVertexBuffers;
  CmdBindVertexBuffers2: CmdBindVertexBuffers2;
  CmdBindIndexBuffer: CmdBindIndexBuffer;
  CmdBindIndexBuffer2: CmdBindIndexBuffer2;
  CmdDraw: CmdDraw;
  CmdDrawIndexed: CmdDrawIndexed;
  CmdDrawIndirect: CmdDrawIndirect;
  CmdDrawIndexedIndirect: CmdDrawIndexedIndirect;
  CmdDrawIndirectCount: CmdDrawIndirectCount;
  CmdDrawIndexedIndirectCount: CmdDrawIndexedIndirectCount;
  CmdDrawMultiEXT: CmdDrawMultiEXT;
  CmdDrawMultiIndexedEXT: CmdDrawMultiIndexedEXT;
  CmdDrawMeshTasksEXT: CmdDrawMeshTasksEXT;
  CmdDrawMeshTasksIndirectEXT: CmdDrawMeshTasksIndirectEXT;
  CmdDispatch: CmdDispatch;
  CmdDispatchBase: CmdDispatchBase;
  CmdDispatchIndirect: CmdDispatchIndirect;
  CmdTraceRaysKHR: CmdTraceRaysKHR;
  CmdPipelineBarrier: CmdPipelineBarrier;
  VkMemoryBarrier: VkMemoryBarrier;
  VkBufferMemoryBarrier: VkBufferMemoryBarrier;
  VkExternalMemoryAcquireUnmodifiedEXT: VkExternalMemoryAcquireUnmodifiedEXT;
  VkImageMemoryBarrier: VkImageMemoryBarrier;
  CmdWaitEvents: CmdWaitEvents;
  CmdPipelineBarrier2: CmdPipelineBarrier2;
  VkDependencyInfo: VkDependencyInfo;
  VkBufferMemoryBarrier2: VkBufferMemoryBarrier2;
  VkImageMemoryBarrier2: VkImageMemoryBarrier2;
  CmdWaitEvents2: CmdWaitEvents2;
  VkPhysicalDeviceProperties2: VkPhysicalDeviceProperties2;
  VkPhysicalDeviceProperties: VkPhysicalDeviceProperties;
  VkPhysicalDeviceIDProperties: VkPhysicalDeviceIDProperties;
  VkPhysicalDeviceDriverProperties: VkPhysicalDeviceDriverProperties;
  VkConformanceVersion: VkConformanceVersion;
  VkPhysicalDeviceExternalMemoryHostPropertiesEXT: VkPhysicalDeviceExternalMemoryHostPropertiesEXT;
  VkPhysicalDeviceMemoryProperties: VkPhysicalDeviceMemoryProperties;
  VkMemoryType: VkMemoryType;
  VkMemoryHeap: VkMemoryHeap;
  VkQueueFamilyProperties: VkQueueFamilyProperties;
  VkExternalSemaphoreProperties: VkExternalSemaphoreProperties;
  VkExternalFenceProperties: VkExternalFenceProperties;
  VkExternalMemoryProperties: VkExternalMemoryProperties;
  VkMemoryRequirements2: VkMemoryRequirements2;
  VkMemoryRequirements: VkMemoryRequirements;
  VkMemoryDedicatedRequirements: VkMemoryDedicatedRequirements;
  Command: Command;
}
