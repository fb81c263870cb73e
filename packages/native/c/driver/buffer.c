#include "resource.h"

Call begin_resource_call(Device *device, uint32_t kind) {
  Call call = begin_call(device->gpu, kind);
  put_bytes(&call.buffer, kind == Request_image ? CreateImage_origin : CreateBuffer_origin, "", 0);
  descend(&call, kind == Request_image ? CreateImage_info : CreateBuffer_info);
  return call;
}

VkResult ask_requirements(Call *call, Requirements *output) {
  if (!ask(call)) return VK_ERROR_DEVICE_LOST;
  Reader description = part_in(call->reply, Resource_description);
  *output = (Requirements){{number_in(description, ResourceDescription_size),
                            number_in(description, ResourceDescription_alignment),
                            (uint32_t)number_in(description, ResourceDescription_memoryTypeBits)},
                           number_in(description, ResourceDescription_requiresDedicated)};
  return -(VkResult)(number_in(call->reply, Resource_error) & INT32_MAX);
}

void write_requirements(Requirements requirements, VkMemoryRequirements2 *output) {
  output->memoryRequirements = requirements.memory;
  VkMemoryDedicatedRequirements *dedicated = find_structure(output, TYPE(MEMORY_DEDICATED_REQUIREMENTS));
  if (dedicated)
    dedicated->prefersDedicatedAllocation = dedicated->requiresDedicatedAllocation = requirements.requires_dedicated;
}

void report_bound(const void *bind_info) {
  const VkBindMemoryStatus *status = find_structure(bind_info, TYPE(BIND_MEMORY_STATUS));
  if (status) *status->pResult = VK_SUCCESS;
}

static VkResult describe_buffer(Device *device, const VkBufferCreateInfo *info, Buffer *buffer) {
  *buffer = (Buffer){.size = info->size};
  if (info->size > MAX_RESOURCE_SIZE) return VK_ERROR_OUT_OF_DEVICE_MEMORY;
  const VkBufferUsageFlags2CreateInfo *wide = find_structure(info, TYPE(BUFFER_USAGE_FLAGS_2_CREATE_INFO));
  const VkExternalMemoryBufferCreateInfo *external = find_structure(info, TYPE(EXTERNAL_MEMORY_BUFFER_CREATE_INFO));
  CALL call = begin_resource_call(device, Request_buffer);
  put_number(&call.buffer, BufferCreateInfo_size, info->size);
  put_decimal(&call.buffer, BufferCreateInfo_usage, wide ? wide->usage : info->usage);
  put_number(&call.buffer, BufferCreateInfo_flags, info->flags);
  put_number(&call.buffer, BufferCreateInfo_handleTypes, external ? external->handleTypes : 0);
  return ask_requirements(&call, &buffer->requirements);
}

VkResult vkCreateBuffer(VkDevice device, const VkBufferCreateInfo *info, const VkAllocationCallbacks *allocator,
                        VkBuffer *output) {
  (void)allocator;
  Buffer *buffer = malloc(sizeof *buffer);
  VkResult result = buffer ? describe_buffer(device, info, buffer) : VK_ERROR_OUT_OF_HOST_MEMORY;
  if (result == VK_SUCCESS && info->flags & VK_BUFFER_CREATE_SPARSE_BINDING_BIT &&
      !(buffer->binding.memory = create_mapped_memory(buffer->requirements.memory.size)))
    result = VK_ERROR_OUT_OF_DEVICE_MEMORY;
  if (result == VK_SUCCESS) *output = HANDLE(buffer);
  else free(buffer);
  return result;
}

void vkDestroyBuffer(VkDevice device, VkBuffer handle, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  Buffer *buffer = OBJECT(Buffer, handle);
  if (buffer) release_memory(buffer->binding.memory);
  free_object(buffer);
}

void vkGetBufferMemoryRequirements(VkDevice device, VkBuffer buffer, VkMemoryRequirements *output) {
  (void)device;
  *output = OBJECT(Buffer, buffer)->requirements.memory;
}

void vkGetBufferMemoryRequirements2(VkDevice device, const VkBufferMemoryRequirementsInfo2 *info,
                                    VkMemoryRequirements2 *output) {
  (void)device;
  write_requirements(OBJECT(Buffer, info->buffer)->requirements, output);
}

void vkGetDeviceBufferMemoryRequirements(VkDevice device, const VkDeviceBufferMemoryRequirements *info,
                                         VkMemoryRequirements2 *output) {
  Buffer buffer;
  describe_buffer(device, info->pCreateInfo, &buffer);
  write_requirements(buffer.requirements, output);
}

VkResult vkBindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory, VkDeviceSize offset) {
  (void)device;
  bind_memory(&OBJECT(Buffer, buffer)->binding, OBJECT(Memory, memory), offset);
  return VK_SUCCESS;
}

VkResult vkBindBufferMemory2(VkDevice device, uint32_t count, const VkBindBufferMemoryInfo *infos) {
  for (uint32_t i = 0; i < count; i++) {
    vkBindBufferMemory(device, infos[i].buffer, infos[i].memory, infos[i].memoryOffset);
    report_bound(&infos[i]);
  }
  return VK_SUCCESS;
}

VkDeviceAddress vkGetBufferDeviceAddress(VkDevice device, const VkBufferDeviceAddressInfo *info) {
  (void)device;
  Binding binding = OBJECT(Buffer, info->buffer)->binding;
  return binding.memory ? (uintptr_t)binding.memory->bytes + binding.offset : 0;
}
