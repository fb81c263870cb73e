# A model, not a measurement: docs/catalog.md gives the source of each section, and says which are guesses.
# Identity, limits, memory and formats follow report 37596 of vulkan.gpuinfo.org and its contributors (CC BY 4.0).
vkfarmProfile: 1
deviceName: Modelled AMD Radeon RX 7800 XT
description: Modelled. An RDNA 3 card with AMD's driver.
provenance: {} # Every section is assumed
os: windows
apiVersion: 1.3.302
deviceType: DISCRETE_GPU
vendorID: 0x1002
deviceID: 0x747e
deviceUUID: 766b6661-726d-4465-7669-636500000006
driverUUID: 766b6661-726d-4472-6976-657200000006
deviceLUID: '06000100-00000000'
deviceNodeMask: 1
driverID: AMD_PROPRIETARY
driverName: 'AMD proprietary driver'
driverInfo: '25.3.1 (LLPC)'
driverVersion: 8388939
conformanceVersion: null

modifiers: []

externalMemory:
  OPAQUE_WIN32: &opaque
    images: [{ features: [EXPORTABLE, IMPORTABLE, DEDICATED_ONLY] }]
    buffers: [{ features: [EXPORTABLE, IMPORTABLE] }]
  OPAQUE_WIN32_KMT: *opaque
  D3D11_TEXTURE: &texture
    images: [{ tilings: [OPTIMAL], features: [IMPORTABLE, DEDICATED_ONLY] }]
    memoryTypeBits: 0x1 # Device-local, and not host-visible
  D3D11_TEXTURE_KMT: *texture
  D3D12_RESOURCE:
    images: [{ tilings: [OPTIMAL], features: [IMPORTABLE, DEDICATED_ONLY] }]
    buffers: [{ features: [IMPORTABLE, DEDICATED_ONLY] }]
  D3D12_HEAP:
    images: [{ tilings: [OPTIMAL], features: [IMPORTABLE] }]
    buffers: [{ features: [IMPORTABLE] }]
  HOST_ALLOCATION:
    images: [{ tilings: [LINEAR], features: [IMPORTABLE] }]
    buffers: [{ features: [IMPORTABLE] }]
    memoryTypeBits: 0xa # System memory
externalSemaphores:
  OPAQUE_WIN32: { binary: &both { features: [EXPORTABLE, IMPORTABLE] }, timeline: *both }
  OPAQUE_WIN32_KMT: { binary: *both }
  D3D12_FENCE: { binary: &imported { features: [IMPORTABLE] }, timeline: *imported }
externalFences: { OPAQUE_WIN32: *both, OPAQUE_WIN32_KMT: *both }
timeDomains: [DEVICE, QUERY_PERFORMANCE_COUNTER]
quirks: {}

memoryHeaps:
  - { size: 0x400000000, flags: [DEVICE_LOCAL] }
  - { size: 0x800000000, flags: [] }
  - { size: 0x10000000, flags: [DEVICE_LOCAL] }
memoryTypes:
  - { heapIndex: 0, propertyFlags: [DEVICE_LOCAL] }
  - { heapIndex: 1, propertyFlags: [HOST_VISIBLE, HOST_COHERENT] }
  - { heapIndex: 2, propertyFlags: [DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT] }
  - { heapIndex: 1, propertyFlags: [HOST_VISIBLE, HOST_COHERENT, HOST_CACHED] }
memoryRequirements:
  buffer: { alignment: 256 }
  linear: { alignment: 256, rowPitchAlignment: 256, rowCountAlignment: 1 }
  optimal: { alignment: 65536, rowPitchAlignment: 512, rowCountAlignment: 128 }
imageLimits: { maxResourceSize: 0x10000000000, linearTypes: [2D], linearMipmaps: false, linearArrays: false }
queueFamilies:
  - { queueFlags: [GRAPHICS, COMPUTE, TRANSFER, SPARSE_BINDING], queueCount: 1, timestampValidBits: 64 }
  - { queueFlags: [COMPUTE, TRANSFER, SPARSE_BINDING], queueCount: 1, timestampValidBits: 64 }
  - { queueFlags: [TRANSFER, SPARSE_BINDING], queueCount: 2, timestampValidBits: 64 }
  - { queueFlags: [VIDEO_DECODE], queueCount: 1, timestampValidBits: 0 }

extensions: {
  VK_AMD_draw_indirect_count: 2, VK_EXT_4444_formats: 1, VK_EXT_calibrated_timestamps: 2, VK_EXT_descriptor_indexing: 2,
  VK_EXT_extended_dynamic_state: 1, VK_EXT_extended_dynamic_state2: 1, VK_EXT_external_memory_host: 1,
  VK_EXT_host_query_reset: 1, VK_EXT_image_robustness: 1, VK_EXT_inline_uniform_block: 1,
  VK_EXT_pipeline_creation_cache_control: 3, VK_EXT_pipeline_creation_feedback: 1, VK_EXT_private_data: 1,
  VK_EXT_queue_family_foreign: 1, VK_EXT_sampler_filter_minmax: 2, VK_EXT_scalar_block_layout: 1,
  VK_EXT_separate_stencil_usage: 1, VK_EXT_shader_demote_to_helper_invocation: 1, VK_EXT_shader_viewport_index_layer: 1,
  VK_EXT_subgroup_size_control: 2, VK_EXT_texel_buffer_alignment: 1, VK_EXT_tooling_info: 1,
  VK_EXT_ycbcr_image_arrays: 1, VK_KHR_16bit_storage: 1, VK_KHR_8bit_storage: 1, VK_KHR_bind_memory2: 1,
  VK_KHR_buffer_device_address: 1, VK_KHR_calibrated_timestamps: 1, VK_KHR_copy_commands2: 1,
  VK_KHR_create_renderpass2: 1, VK_KHR_dedicated_allocation: 3, VK_KHR_depth_stencil_resolve: 1,
  VK_KHR_descriptor_update_template: 1, VK_KHR_device_group: 4, VK_KHR_draw_indirect_count: 1,
  VK_KHR_driver_properties: 1, VK_KHR_dynamic_rendering: 1, VK_KHR_external_fence: 1, VK_KHR_external_fence_win32: 1,
  VK_KHR_external_memory: 1, VK_KHR_external_memory_win32: 1, VK_KHR_external_semaphore: 1,
  VK_KHR_external_semaphore_win32: 1, VK_KHR_format_feature_flags2: 2, VK_KHR_get_memory_requirements2: 1,
  VK_KHR_image_format_list: 1, VK_KHR_imageless_framebuffer: 1, VK_KHR_maintenance1: 2, VK_KHR_maintenance2: 1,
  VK_KHR_maintenance3: 1, VK_KHR_maintenance4: 2, VK_KHR_maintenance5: 1, VK_KHR_multiview: 1,
  VK_KHR_push_descriptor: 2, VK_KHR_relaxed_block_layout: 1, VK_KHR_sampler_mirror_clamp_to_edge: 3,
  VK_KHR_sampler_ycbcr_conversion: 14, VK_KHR_separate_depth_stencil_layouts: 1, VK_KHR_shader_atomic_int64: 1,
  VK_KHR_shader_draw_parameters: 1, VK_KHR_shader_float16_int8: 1, VK_KHR_shader_float_controls: 4,
  VK_KHR_shader_integer_dot_product: 1, VK_KHR_shader_non_semantic_info: 1, VK_KHR_shader_subgroup_extended_types: 1,
  VK_KHR_shader_terminate_invocation: 1, VK_KHR_spirv_1_4: 1, VK_KHR_storage_buffer_storage_class: 1,
  VK_KHR_swapchain: 70, VK_KHR_swapchain_mutable_format: 1, VK_KHR_synchronization2: 1, VK_KHR_timeline_semaphore: 2,
  VK_KHR_uniform_buffer_standard_layout: 1, VK_KHR_variable_pointers: 1, VK_KHR_video_decode_av1: 1,
  VK_KHR_video_decode_h264: 9, VK_KHR_video_decode_h265: 8, VK_KHR_video_decode_queue: 8, VK_KHR_video_queue: 8,
  VK_KHR_vulkan_memory_model: 3, VK_KHR_win32_keyed_mutex: 1, VK_KHR_zero_initialize_workgroup_memory: 1 }
features: {
  bufferDeviceAddress: true, imageCubeArray: true, maintenance4: true, maintenance5: true, samplerYcbcrConversion: true,
  shaderStorageImageMultisample: true, sparseBinding: true, sparseResidencyAliased: true, sparseResidencyBuffer: true,
  sparseResidencyImage2D: true, sparseResidencyImage3D: true, synchronization2: true, textureCompressionBC: true,
  timelineSemaphore: true, ycbcrImageArrays: true }
limits:
  maxImageDimension1D: 16384
  maxImageDimension2D: 16384
  maxImageDimension3D: 8192
  maxImageDimensionCube: 16384
  maxImageArrayLayers: 8192
  maxFramebufferWidth: 16384
  maxFramebufferHeight: 16384
  maxMemoryAllocationCount: 4294967295
  framebufferColorSampleCounts: [1, 2, 4, 8]
  framebufferIntegerColorSampleCounts: [1, 2, 4, 8]
  framebufferDepthSampleCounts: [1, 2, 4, 8]
  framebufferStencilSampleCounts: [1, 2, 4, 8]
  sampledImageColorSampleCounts: [1, 2, 4, 8]
  sampledImageIntegerSampleCounts: [1, 2, 4, 8]
  sampledImageDepthSampleCounts: [1, 2, 4, 8]
  sampledImageStencilSampleCounts: [1, 2, 4, 8]
  storageImageSampleCounts: [1, 2, 4, 8]
  maxMemoryAllocationSize: 2147483648
  maxBufferSize: 2147483648
  maxTimelineSemaphoreValueDifference: 4294967295
  bufferImageGranularity: 1
  minTexelBufferOffsetAlignment: 4
  minUniformBufferOffsetAlignment: 16
  minStorageBufferOffsetAlignment: 4
  minImportedHostPointerAlignment: 4096
  nonCoherentAtomSize: 128

formats:
  - formats: [R4G4_UNORM_PACK8]
    optimal: &same [
      SAMPLED_IMAGE, BLIT_SRC, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
    linear: *same
  - formats: [
      R4G4B4A4_UNORM_PACK16, B4G4R4A4_UNORM_PACK16, R5G6B5_UNORM_PACK16, B5G6R5_UNORM_PACK16, R5G5B5A1_UNORM_PACK16,
      B5G5R5A1_UNORM_PACK16, A1R5G5B5_UNORM_PACK16, R8_UNORM, R8_SNORM, R8G8_UNORM, R8G8_SNORM, R8G8B8A8_UNORM,
      R8G8B8A8_SNORM, B8G8R8A8_UNORM, B8G8R8A8_SNORM, A8B8G8R8_UNORM_PACK32, A8B8G8R8_SNORM_PACK32,
      A2R10G10B10_UNORM_PACK32, A2B10G10R10_UNORM_PACK32, R16_UNORM, R16_SNORM, R16_SFLOAT, R16G16_UNORM, R16G16_SNORM,
      R16G16_SFLOAT, R16G16B16A16_UNORM, R16G16B16A16_SNORM, R16G16B16A16_SFLOAT, R32G32_SFLOAT, R32G32B32A32_SFLOAT,
      B10G11R11_UFLOAT_PACK32, E5B9G9R9_UFLOAT_PACK32]
    optimal: &same [
      SAMPLED_IMAGE, STORAGE_IMAGE, COLOR_ATTACHMENT, COLOR_ATTACHMENT_BLEND, BLIT_SRC, BLIT_DST,
      SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
    linear: *same
  - formats: [
      R8_USCALED, R8_SSCALED, R8G8_USCALED, R8G8_SSCALED, R8G8B8A8_USCALED, R8G8B8A8_SSCALED, B8G8R8A8_USCALED,
      B8G8R8A8_SSCALED, A8B8G8R8_USCALED_PACK32, A8B8G8R8_SSCALED_PACK32, A2R10G10B10_USCALED_PACK32,
      A2B10G10R10_USCALED_PACK32, R16_USCALED, R16_SSCALED, R16G16_USCALED, R16G16_SSCALED, R16G16B16A16_USCALED,
      R16G16B16A16_SSCALED]
    optimal: &same [COLOR_ATTACHMENT, BLIT_SRC, BLIT_DST, SAMPLED_IMAGE_FILTER_LINEAR]
    linear: *same
  - formats: [
      R8_UINT, R8_SINT, R8G8_UINT, R8G8_SINT, R8G8B8A8_UINT, R8G8B8A8_SINT, B8G8R8A8_UINT, B8G8R8A8_SINT,
      A8B8G8R8_UINT_PACK32, A8B8G8R8_SINT_PACK32, A2R10G10B10_UINT_PACK32, A2B10G10R10_UINT_PACK32, R16_UINT, R16_SINT,
      R16G16_UINT, R16G16_SINT, R16G16B16A16_UINT, R16G16B16A16_SINT, R32G32_UINT, R32G32_SINT, R32G32B32A32_UINT,
      R32G32B32A32_SINT]
    optimal: &same [
      SAMPLED_IMAGE, STORAGE_IMAGE, COLOR_ATTACHMENT, BLIT_SRC, BLIT_DST, TRANSFER_SRC, TRANSFER_DST,
      SAMPLED_IMAGE_FILTER_MINMAX]
    linear: *same
  - formats: [R8_SRGB, R8G8_SRGB, R8G8B8A8_SRGB, B8G8R8A8_SRGB, A8B8G8R8_SRGB_PACK32]
    optimal: &same [
      SAMPLED_IMAGE, COLOR_ATTACHMENT, COLOR_ATTACHMENT_BLEND, BLIT_SRC, BLIT_DST, SAMPLED_IMAGE_FILTER_LINEAR,
      TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
    linear: *same
  - formats: [R32_UINT, R32_SINT]
    optimal: &same [
      SAMPLED_IMAGE, STORAGE_IMAGE, STORAGE_IMAGE_ATOMIC, COLOR_ATTACHMENT, BLIT_SRC, BLIT_DST, TRANSFER_SRC,
      TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
    linear: *same
  - formats: [R32_SFLOAT]
    optimal: [
      SAMPLED_IMAGE, STORAGE_IMAGE, STORAGE_IMAGE_ATOMIC, COLOR_ATTACHMENT, COLOR_ATTACHMENT_BLEND, BLIT_SRC, BLIT_DST,
      SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
    linear: [
      SAMPLED_IMAGE, STORAGE_IMAGE, COLOR_ATTACHMENT, COLOR_ATTACHMENT_BLEND, BLIT_SRC, BLIT_DST,
      SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [R32G32B32_UINT, R32G32B32_SINT]
    linear: [SAMPLED_IMAGE, BLIT_SRC, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [R32G32B32_SFLOAT]
    linear: [
      SAMPLED_IMAGE, BLIT_SRC, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [R64_UINT, R64_SINT]
    optimal: [STORAGE_IMAGE, STORAGE_IMAGE_ATOMIC, TRANSFER_SRC, TRANSFER_DST]
  - formats: [D16_UNORM, D32_SFLOAT]
    optimal: [
      SAMPLED_IMAGE, DEPTH_STENCIL_ATTACHMENT, BLIT_SRC, BLIT_DST, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC,
      TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [S8_UINT]
    optimal: [
      SAMPLED_IMAGE, DEPTH_STENCIL_ATTACHMENT, BLIT_SRC, BLIT_DST, TRANSFER_SRC, TRANSFER_DST,
      SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [D16_UNORM_S8_UINT, D32_SFLOAT_S8_UINT]
    optimal: [
      SAMPLED_IMAGE, DEPTH_STENCIL_ATTACHMENT, BLIT_SRC, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST,
      SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [
      BC1_RGB_UNORM_BLOCK, BC1_RGB_SRGB_BLOCK, BC1_RGBA_UNORM_BLOCK, BC1_RGBA_SRGB_BLOCK, BC2_UNORM_BLOCK,
      BC2_SRGB_BLOCK, BC3_UNORM_BLOCK, BC3_SRGB_BLOCK, BC4_UNORM_BLOCK, BC4_SNORM_BLOCK, BC5_UNORM_BLOCK,
      BC5_SNORM_BLOCK, BC6H_UFLOAT_BLOCK, BC6H_SFLOAT_BLOCK, BC7_UNORM_BLOCK, BC7_SRGB_BLOCK]
    optimal: [SAMPLED_IMAGE, BLIT_SRC, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST]
    linear: [TRANSFER_SRC, TRANSFER_DST]
  - formats: [
      G8B8G8R8_422_UNORM, B8G8R8G8_422_UNORM, G8_B8_R8_3PLANE_420_UNORM, G8_B8R8_2PLANE_420_UNORM,
      G8_B8R8_2PLANE_422_UNORM, G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16, G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16,
      G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16, G16_B16R16_2PLANE_420_UNORM]
    optimal: &same [
      SAMPLED_IMAGE, TRANSFER_SRC, TRANSFER_DST, MIDPOINT_CHROMA_SAMPLES, SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER,
      SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER,
      SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE, COSITED_CHROMA_SAMPLES,
      VIDEO_DECODE_OUTPUT, VIDEO_DECODE_DPB]
    linear: *same
  - formats: [
      R8_UNORM, R8_SNORM, R8_UINT, R8_SINT, R8G8_UNORM, R8G8_SNORM, R8G8_UINT, R8G8_SINT, R8G8B8A8_UNORM,
      R8G8B8A8_SNORM, R8G8B8A8_UINT, R8G8B8A8_SINT, B8G8R8A8_UNORM, B8G8R8A8_SNORM, B8G8R8A8_UINT, B8G8R8A8_SINT,
      A8B8G8R8_UNORM_PACK32, A8B8G8R8_SNORM_PACK32, A8B8G8R8_UINT_PACK32, A8B8G8R8_SINT_PACK32,
      A2R10G10B10_UNORM_PACK32, A2R10G10B10_UINT_PACK32, A2B10G10R10_UNORM_PACK32, A2B10G10R10_UINT_PACK32, R16_UNORM,
      R16_SNORM, R16_UINT, R16_SINT, R16_SFLOAT, R16G16_UNORM, R16G16_SNORM, R16G16_UINT, R16G16_SINT, R16G16_SFLOAT,
      R16G16B16A16_UNORM, R16G16B16A16_SNORM, R16G16B16A16_UINT, R16G16B16A16_SINT, R16G16B16A16_SFLOAT, R32G32_UINT,
      R32G32_SINT, R32G32_SFLOAT, R32G32B32_UINT, R32G32B32_SINT, R32G32B32_SFLOAT, R32G32B32A32_UINT,
      R32G32B32A32_SINT, R32G32B32A32_SFLOAT, B10G11R11_UFLOAT_PACK32]
    buffer: [UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER, VERTEX_BUFFER]
  - formats: [
      R8_USCALED, R8_SSCALED, R8G8_USCALED, R8G8_SSCALED, R8G8B8A8_USCALED, R8G8B8A8_SSCALED, B8G8R8A8_USCALED,
      B8G8R8A8_SSCALED, A8B8G8R8_USCALED_PACK32, A8B8G8R8_SSCALED_PACK32, A2R10G10B10_USCALED_PACK32,
      A2B10G10R10_USCALED_PACK32, R16_USCALED, R16_SSCALED, R16G16_USCALED, R16G16_SSCALED, R16G16B16A16_USCALED,
      R16G16B16A16_SSCALED]
    buffer: [UNIFORM_TEXEL_BUFFER, VERTEX_BUFFER]
  - formats: [
      R8G8B8_UNORM, R8G8B8_SNORM, R8G8B8_USCALED, R8G8B8_SSCALED, R8G8B8_UINT, R8G8B8_SINT, A2R10G10B10_SNORM_PACK32,
      A2R10G10B10_SSCALED_PACK32, A2R10G10B10_SINT_PACK32, A2B10G10R10_SNORM_PACK32, A2B10G10R10_SSCALED_PACK32,
      A2B10G10R10_SINT_PACK32, R16G16B16_UNORM, R16G16B16_SNORM, R16G16B16_USCALED, R16G16B16_SSCALED, R16G16B16_UINT,
      R16G16B16_SINT, R16G16B16_SFLOAT, R64_SFLOAT, R64G64_UINT, R64G64_SINT, R64G64_SFLOAT, R64G64B64_UINT,
      R64G64B64_SINT, R64G64B64_SFLOAT, R64G64B64A64_UINT, R64G64B64A64_SINT, R64G64B64A64_SFLOAT]
    buffer: [VERTEX_BUFFER]
  - formats: [R32_UINT, R32_SINT, R32_SFLOAT]
    buffer: [UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER_ATOMIC, VERTEX_BUFFER]
