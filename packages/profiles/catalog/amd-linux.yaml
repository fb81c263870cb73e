# A model, not a measurement: docs/catalog.md gives the source of each section, and says which are guesses.
# Identity, limits, memory and formats follow report 36562 of vulkan.gpuinfo.org and its contributors (CC BY 4.0).
vkfarmProfile: 1
deviceName: Modelled AMD Radeon RX 6800 (RADV NAVI21)
description: Modelled. An RDNA 2 card with Mesa RADV.
provenance: {} # Every section is assumed
os: linux
apiVersion: 1.4.305
deviceType: DISCRETE_GPU
vendorID: 0x1002
deviceID: 0x73bf
deviceUUID: 766b6661-726d-4465-7669-636500000003
driverUUID: 766b6661-726d-4472-6976-657200000003
deviceLUID: null
deviceNodeMask: 0
driverID: MESA_RADV
driverName: 'radv'
driverInfo: 'Mesa 25.1.0-devel'
driverVersion: 104857699
conformanceVersion: null

# Best first. A tiled pitch is a whole number of 64 KiB blocks, whose width depends on the size of a texel.
modifiers:
  # 64K_R_X with compression (DCC), whose metadata is a second plane
  - modifier: '0x020000002096bb03'
    formats: &compressible [
      R8G8B8A8_UNORM, R8G8B8A8_SNORM, R8G8B8A8_UINT, R8G8B8A8_SINT, R8G8B8A8_SRGB, B8G8R8A8_UNORM, B8G8R8A8_SNORM,
      B8G8R8A8_UINT, B8G8R8A8_SINT, B8G8R8A8_SRGB, A8B8G8R8_UNORM_PACK32, A8B8G8R8_SNORM_PACK32, A8B8G8R8_UINT_PACK32,
      A8B8G8R8_SINT_PACK32, A8B8G8R8_SRGB_PACK32, A2R10G10B10_UNORM_PACK32, A2R10G10B10_UINT_PACK32,
      A2B10G10R10_UNORM_PACK32, A2B10G10R10_UINT_PACK32, R16G16_UNORM, R16G16_SNORM, R16G16_UINT, R16G16_SINT,
      R16G16_SFLOAT, B10G11R11_UFLOAT_PACK32, E5B9G9R9_UFLOAT_PACK32]
    planeCount: 2
    rowPitchAlignment: 512
  - modifier: '0x020000002096bb03'
    formats: &wideCompressible [
      R16G16B16A16_UNORM, R16G16B16A16_SNORM, R16G16B16A16_UINT, R16G16B16A16_SINT, R16G16B16A16_SFLOAT, R32G32_UINT,
      R32G32_SINT, R32G32_SFLOAT]
    planeCount: 2
    rowPitchAlignment: 1024
  # The same with a copy of the metadata for the display, in blocks of 128 and of 64 bytes
  - { modifier: '0x0200000020967b03', formats: *compressible, planeCount: 3, rowPitchAlignment: 512 }
  - { modifier: '0x0200000020937b03', formats: *compressible, planeCount: 3, rowPitchAlignment: 512 }
  # A format with atomics cannot be stored to while it is compressed
  - modifier: '0x020000002096bb03'
    formats: &atomic [R32_UINT, R32_SINT, R32_SFLOAT]
    planeCount: 2
    withoutFeatures: &storage [STORAGE_IMAGE, STORAGE_IMAGE_ATOMIC]
  - { modifier: '0x0200000020967b03', formats: *atomic, planeCount: 3, withoutFeatures: *storage }
  - { modifier: '0x0200000020937b03', formats: *atomic, planeCount: 3, withoutFeatures: *storage }
  # 64K_R_X, for a chip with 16 pipes and 16 packers
  - modifier: '0x0200000020801b03'
    formats: &bits8 [R8_UNORM, R8_SNORM, R8_UINT, R8_SINT, R8_SRGB]
    rowPitchAlignment: 256
  - modifier: '0x0200000020801b03'
    formats: &bits16 [
      R4G4B4A4_UNORM_PACK16, B4G4R4A4_UNORM_PACK16, R5G6B5_UNORM_PACK16, B5G6R5_UNORM_PACK16, R5G5B5A1_UNORM_PACK16,
      B5G5R5A1_UNORM_PACK16, A1R5G5B5_UNORM_PACK16, R8G8_UNORM, R8G8_SNORM, R8G8_UINT, R8G8_SINT, R8G8_SRGB, R16_UNORM,
      R16_SNORM, R16_UINT, R16_SINT, R16_SFLOAT]
    rowPitchAlignment: 512
  - modifier: '0x0200000020801b03'
    formats: &bits32 [
      R8G8B8A8_UNORM, R8G8B8A8_SNORM, R8G8B8A8_UINT, R8G8B8A8_SINT, R8G8B8A8_SRGB, B8G8R8A8_UNORM, B8G8R8A8_SNORM,
      B8G8R8A8_UINT, B8G8R8A8_SINT, B8G8R8A8_SRGB, A8B8G8R8_UNORM_PACK32, A8B8G8R8_SNORM_PACK32, A8B8G8R8_UINT_PACK32,
      A8B8G8R8_SINT_PACK32, A8B8G8R8_SRGB_PACK32, A2R10G10B10_UNORM_PACK32, A2R10G10B10_UINT_PACK32,
      A2B10G10R10_UNORM_PACK32, A2B10G10R10_UINT_PACK32, R16G16_UNORM, R16G16_SNORM, R16G16_UINT, R16G16_SINT,
      R16G16_SFLOAT, R32_UINT, R32_SINT, R32_SFLOAT, B10G11R11_UFLOAT_PACK32, E5B9G9R9_UFLOAT_PACK32]
    rowPitchAlignment: 512
  - modifier: '0x0200000020801b03'
    formats: &bits64 [
      R16G16B16A16_UNORM, R16G16B16A16_SNORM, R16G16B16A16_UINT, R16G16B16A16_SINT, R16G16B16A16_SFLOAT, R32G32_UINT,
      R32G32_SINT, R32G32_SFLOAT, R64_UINT, R64_SINT, R64_SFLOAT]
    rowPitchAlignment: 1024
  - modifier: '0x0200000020801b03'
    formats: &planar [
      G8_B8_R8_3PLANE_420_UNORM, G8_B8R8_2PLANE_420_UNORM, G8_B8_R8_3PLANE_422_UNORM, G8_B8R8_2PLANE_422_UNORM,
      G8_B8_R8_3PLANE_444_UNORM, G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16, G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16,
      G16_B16_R16_3PLANE_420_UNORM, G16_B16R16_2PLANE_420_UNORM, G16_B16_R16_3PLANE_422_UNORM,
      G16_B16R16_2PLANE_422_UNORM]
    withoutFeatures: [DISJOINT]
    rowPitchAlignment: 512
  # 64K_D
  - { modifier: '0x0200000000000a01', formats: *bits8, rowPitchAlignment: 256 }
  - { modifier: '0x0200000000000a01', formats: *bits16, rowPitchAlignment: 512 }
  - { modifier: '0x0200000000000a01', formats: *bits64, rowPitchAlignment: 1024 }
  - { modifier: '0x0200000000000a01', formats: *planar, rowPitchAlignment: 512, withoutFeatures: [DISJOINT] }
  # 64K_S
  - { modifier: '0x0200000000000901', formats: *bits8, rowPitchAlignment: 256 }
  - { modifier: '0x0200000000000901', formats: *bits16, rowPitchAlignment: 512 }
  - { modifier: '0x0200000000000901', formats: *bits32, rowPitchAlignment: 512 }
  - { modifier: '0x0200000000000901', formats: *bits64, rowPitchAlignment: 1024 }
  - { modifier: '0x0200000000000901', formats: *planar, rowPitchAlignment: 512, withoutFeatures: [DISJOINT] }
  - { modifier: LINEAR, withoutFeatures: [DISJOINT] }

externalMemory:
  OPAQUE_FD:
    images:
      - { tilings: [LINEAR], features: [EXPORTABLE, IMPORTABLE] }
      - { tilings: [OPTIMAL], features: [EXPORTABLE, IMPORTABLE, DEDICATED_ONLY] }
      - tilings: [DRM_FORMAT_MODIFIER]
        features: [EXPORTABLE, IMPORTABLE, DEDICATED_ONLY]
        compatibleHandleTypes: &fds [OPAQUE_FD, DMA_BUF]
        exportFromImportedHandleTypes: *fds
    buffers: &buffers
      - features: [EXPORTABLE, IMPORTABLE]
        compatibleHandleTypes: *fds
        exportFromImportedHandleTypes: *fds
  DMA_BUF:
    images:
      - tilings: [DRM_FORMAT_MODIFIER]
        features: [EXPORTABLE, IMPORTABLE]
        compatibleHandleTypes: *fds
        exportFromImportedHandleTypes: *fds
    buffers: *buffers
  HOST_ALLOCATION:
    images: [{ features: [IMPORTABLE] }]
    buffers: [{ features: [IMPORTABLE] }]
    memoryTypeBits: 0x8 # Cached system memory
externalSemaphores:
  OPAQUE_FD:
    binary: &fdSync
      features: [EXPORTABLE, IMPORTABLE]
      compatibleHandleTypes: [OPAQUE_FD, SYNC_FD]
      exportFromImportedHandleTypes: [OPAQUE_FD, SYNC_FD]
    timeline: { features: [EXPORTABLE, IMPORTABLE] }
  SYNC_FD: { binary: *fdSync }
externalFences: { OPAQUE_FD: *fdSync, SYNC_FD: *fdSync }
timeDomains: [DEVICE, CLOCK_MONOTONIC, CLOCK_MONOTONIC_RAW]
quirks: { refusesSharedMappings: true, exportsSignaledSyncFiles: true }

memoryHeaps:
  - { size: 0x7c0000000, flags: [] }
  - { size: 0x400000000, flags: [DEVICE_LOCAL] }
memoryTypes:
  - { heapIndex: 1, propertyFlags: [DEVICE_LOCAL] }
  - { heapIndex: 0, propertyFlags: [HOST_VISIBLE, HOST_COHERENT] }
  - { heapIndex: 1, propertyFlags: [DEVICE_LOCAL, HOST_VISIBLE, HOST_COHERENT] }
  - { heapIndex: 0, propertyFlags: [HOST_VISIBLE, HOST_COHERENT, HOST_CACHED] }
memoryRequirements:
  buffer: { alignment: 256 }
  linear: { alignment: 256, rowPitchAlignment: 256, rowCountAlignment: 1 }
  optimal: { alignment: 65536, rowPitchAlignment: 512, rowCountAlignment: 128 }
imageLimits: { maxResourceSize: 0x100000000, linearTypes: [2D], linearMipmaps: false, linearArrays: false }
queueFamilies:
  - { queueFlags: [GRAPHICS, COMPUTE, TRANSFER], queueCount: 1, timestampValidBits: 64 }
  - { queueFlags: [COMPUTE, TRANSFER], queueCount: 4, timestampValidBits: 64 }
  - { queueFlags: [VIDEO_DECODE], queueCount: 1, timestampValidBits: 0 }
  - { queueFlags: [TRANSFER], queueCount: 2, timestampValidBits: 64 }
  - { queueFlags: [SPARSE_BINDING], queueCount: 1, timestampValidBits: 64 }

extensions: {
  VK_AMD_draw_indirect_count: 2, VK_AMD_texture_gather_bias_lod: 1, VK_EXT_4444_formats: 1,
  VK_EXT_calibrated_timestamps: 2, VK_EXT_descriptor_indexing: 2, VK_EXT_extended_dynamic_state: 1,
  VK_EXT_extended_dynamic_state2: 1, VK_EXT_external_memory_acquire_unmodified: 1, VK_EXT_external_memory_dma_buf: 1,
  VK_EXT_external_memory_host: 1, VK_EXT_host_query_reset: 1, VK_EXT_image_drm_format_modifier: 2,
  VK_EXT_image_robustness: 1, VK_EXT_inline_uniform_block: 1, VK_EXT_pipeline_creation_cache_control: 3,
  VK_EXT_pipeline_creation_feedback: 1, VK_EXT_pipeline_robustness: 1, VK_EXT_private_data: 1,
  VK_EXT_queue_family_foreign: 1, VK_EXT_sampler_filter_minmax: 2, VK_EXT_scalar_block_layout: 1,
  VK_EXT_separate_stencil_usage: 1, VK_EXT_shader_demote_to_helper_invocation: 1, VK_EXT_shader_viewport_index_layer: 1,
  VK_EXT_subgroup_size_control: 2, VK_EXT_texel_buffer_alignment: 1, VK_EXT_tooling_info: 1,
  VK_EXT_ycbcr_image_arrays: 1, VK_KHR_16bit_storage: 1, VK_KHR_8bit_storage: 1, VK_KHR_bind_memory2: 1,
  VK_KHR_buffer_device_address: 1, VK_KHR_calibrated_timestamps: 1, VK_KHR_copy_commands2: 1,
  VK_KHR_create_renderpass2: 1, VK_KHR_dedicated_allocation: 3, VK_KHR_depth_stencil_resolve: 1,
  VK_KHR_descriptor_update_template: 1, VK_KHR_device_group: 4, VK_KHR_draw_indirect_count: 1,
  VK_KHR_driver_properties: 1, VK_KHR_dynamic_rendering: 1, VK_KHR_dynamic_rendering_local_read: 1,
  VK_KHR_external_fence: 1, VK_KHR_external_fence_fd: 1, VK_KHR_external_memory: 1, VK_KHR_external_memory_fd: 1,
  VK_KHR_external_semaphore: 1, VK_KHR_external_semaphore_fd: 1, VK_KHR_format_feature_flags2: 2,
  VK_KHR_get_memory_requirements2: 1, VK_KHR_global_priority: 1, VK_KHR_image_format_list: 1,
  VK_KHR_imageless_framebuffer: 1, VK_KHR_incremental_present: 2, VK_KHR_index_type_uint8: 1,
  VK_KHR_line_rasterization: 1, VK_KHR_load_store_op_none: 1, VK_KHR_maintenance1: 2, VK_KHR_maintenance2: 1,
  VK_KHR_maintenance3: 1, VK_KHR_maintenance4: 2, VK_KHR_maintenance5: 1, VK_KHR_maintenance6: 1, VK_KHR_map_memory2: 1,
  VK_KHR_multiview: 1, VK_KHR_push_descriptor: 2, VK_KHR_relaxed_block_layout: 1,
  VK_KHR_sampler_mirror_clamp_to_edge: 3, VK_KHR_sampler_ycbcr_conversion: 14, VK_KHR_separate_depth_stencil_layouts: 1,
  VK_KHR_shader_atomic_int64: 1, VK_KHR_shader_draw_parameters: 1, VK_KHR_shader_expect_assume: 1,
  VK_KHR_shader_float16_int8: 1, VK_KHR_shader_float_controls: 4, VK_KHR_shader_float_controls2: 1,
  VK_KHR_shader_integer_dot_product: 1, VK_KHR_shader_non_semantic_info: 1, VK_KHR_shader_subgroup_extended_types: 1,
  VK_KHR_shader_subgroup_rotate: 2, VK_KHR_shader_terminate_invocation: 1, VK_KHR_spirv_1_4: 1,
  VK_KHR_storage_buffer_storage_class: 1, VK_KHR_swapchain: 70, VK_KHR_swapchain_mutable_format: 1,
  VK_KHR_synchronization2: 1, VK_KHR_timeline_semaphore: 2, VK_KHR_uniform_buffer_standard_layout: 1,
  VK_KHR_variable_pointers: 1, VK_KHR_vertex_attribute_divisor: 1, VK_KHR_video_decode_av1: 1,
  VK_KHR_video_decode_h264: 9, VK_KHR_video_decode_h265: 8, VK_KHR_video_decode_queue: 8, VK_KHR_video_queue: 8,
  VK_KHR_vulkan_memory_model: 3, VK_KHR_zero_initialize_workgroup_memory: 1 }
features: {
  bufferDeviceAddress: true, imageCubeArray: true, maintenance4: true, maintenance5: true, samplerYcbcrConversion: true,
  shaderStorageImageMultisample: true, sparseBinding: true, sparseResidencyAliased: true, sparseResidencyBuffer: true,
  sparseResidencyImage2D: true, sparseResidencyImage3D: true, synchronization2: true, textureCompressionBC: true,
  timelineSemaphore: true, ycbcrImageArrays: true }
limits:
  maxImageDimension1D: 16384
  maxImageDimension2D: 16384
  maxImageDimension3D: 2048
  maxImageDimensionCube: 16384
  maxImageArrayLayers: 2048
  maxFramebufferWidth: 16384
  maxFramebufferHeight: 16384
  maxMemoryAllocationCount: 4294967295
  framebufferColorSampleCounts: [1, 2, 4, 8]
  framebufferIntegerColorSampleCounts: [1]
  framebufferDepthSampleCounts: [1, 2, 4, 8]
  framebufferStencilSampleCounts: [1, 2, 4, 8]
  sampledImageColorSampleCounts: [1, 2, 4, 8]
  sampledImageIntegerSampleCounts: [1, 2, 4, 8]
  sampledImageDepthSampleCounts: [1, 2, 4, 8]
  sampledImageStencilSampleCounts: [1, 2, 4, 8]
  storageImageSampleCounts: [1, 2, 4, 8]
  maxMemoryAllocationSize: 4294967292
  maxBufferSize: 4294967292
  maxTimelineSemaphoreValueDifference: '18446744073709551615'
  bufferImageGranularity: 1
  minTexelBufferOffsetAlignment: 4
  minUniformBufferOffsetAlignment: 4
  minStorageBufferOffsetAlignment: 4
  minImportedHostPointerAlignment: 4096
  nonCoherentAtomSize: 64

formats:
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
    optimal: &same [
      SAMPLED_IMAGE, STORAGE_IMAGE, STORAGE_IMAGE_ATOMIC, COLOR_ATTACHMENT, COLOR_ATTACHMENT_BLEND, BLIT_SRC, BLIT_DST,
      SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
    linear: *same
  - formats: [R32G32B32_UINT, R32G32B32_SINT]
    linear: [SAMPLED_IMAGE, TRANSFER_SRC, TRANSFER_DST]
  - formats: [R32G32B32_SFLOAT]
    linear: [SAMPLED_IMAGE, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST]
  - formats: [R64_UINT, R64_SINT]
    optimal: &same [STORAGE_IMAGE, STORAGE_IMAGE_ATOMIC, TRANSFER_SRC, TRANSFER_DST]
    linear: *same
  - formats: [R64_SFLOAT]
    optimal: &same [TRANSFER_SRC, TRANSFER_DST]
    linear: *same
  - formats: [D16_UNORM, D32_SFLOAT]
    optimal: [
      SAMPLED_IMAGE, STORAGE_IMAGE, DEPTH_STENCIL_ATTACHMENT, BLIT_SRC, BLIT_DST, SAMPLED_IMAGE_FILTER_LINEAR,
      TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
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
    optimal: [
      SAMPLED_IMAGE, BLIT_SRC, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, SAMPLED_IMAGE_FILTER_MINMAX]
  - formats: [
      G8_B8_R8_3PLANE_420_UNORM, G8_B8_R8_3PLANE_422_UNORM, G8_B8R8_2PLANE_422_UNORM, G8_B8_R8_3PLANE_444_UNORM,
      G16_B16_R16_3PLANE_420_UNORM, G16_B16R16_2PLANE_420_UNORM, G16_B16_R16_3PLANE_422_UNORM,
      G16_B16R16_2PLANE_422_UNORM]
    optimal: &same [
      SAMPLED_IMAGE, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, MIDPOINT_CHROMA_SAMPLES,
      SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER, DISJOINT, COSITED_CHROMA_SAMPLES]
    linear: *same
  - formats: [
      G8_B8R8_2PLANE_420_UNORM, G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16, G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16]
    optimal: &same [
      SAMPLED_IMAGE, SAMPLED_IMAGE_FILTER_LINEAR, TRANSFER_SRC, TRANSFER_DST, MIDPOINT_CHROMA_SAMPLES,
      SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER, DISJOINT, COSITED_CHROMA_SAMPLES, VIDEO_DECODE_OUTPUT,
      VIDEO_DECODE_DPB]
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
    buffer: [STORAGE_TEXEL_BUFFER, VERTEX_BUFFER]
  - formats: [R8_SRGB, R8G8_SRGB, R8G8B8A8_SRGB, B8G8R8A8_SRGB, A8B8G8R8_SRGB_PACK32]
    buffer: [STORAGE_TEXEL_BUFFER]
  - formats: [
      R8G8B8_UNORM, R8G8B8_SNORM, R8G8B8_USCALED, R8G8B8_SSCALED, R8G8B8_UINT, R8G8B8_SINT, B8G8R8_UNORM, B8G8R8_SNORM,
      B8G8R8_USCALED, B8G8R8_SSCALED, B8G8R8_UINT, B8G8R8_SINT, A2R10G10B10_SNORM_PACK32, A2R10G10B10_SSCALED_PACK32,
      A2R10G10B10_SINT_PACK32, A2B10G10R10_SNORM_PACK32, A2B10G10R10_SSCALED_PACK32, A2B10G10R10_SINT_PACK32,
      R16G16B16_UNORM, R16G16B16_SNORM, R16G16B16_USCALED, R16G16B16_SSCALED, R16G16B16_UINT, R16G16B16_SINT,
      R16G16B16_SFLOAT, R64_SFLOAT, R64G64_UINT, R64G64_SINT, R64G64_SFLOAT, R64G64B64_UINT, R64G64B64_SINT,
      R64G64B64_SFLOAT, R64G64B64A64_UINT, R64G64B64A64_SINT, R64G64B64A64_SFLOAT]
    buffer: [VERTEX_BUFFER]
  - formats: [R32_UINT, R32_SINT, R32_SFLOAT]
    buffer: [UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER_ATOMIC, VERTEX_BUFFER]
  - formats: [R64_UINT, R64_SINT]
    buffer: [STORAGE_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER_ATOMIC, VERTEX_BUFFER]
