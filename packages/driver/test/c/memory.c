#include "test.h"
#include <fcntl.h>
#include <sys/mman.h>

#define DMA_BUF VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT
#define BAD_HANDLE VK_ERROR_INVALID_EXTERNAL_HANDLE

static bool is_open(int file) { return fcntl(file, F_GETFD) >= 0; }

static VkResult import(int file, uint64_t size, VkDeviceMemory *output) {
  return try_allocate(size, &(VkImportMemoryFdInfoKHR){TYPE(IMPORT_MEMORY_FD_INFO_KHR), NULL, DMA_BUF, file}, output);
}

static int foreign_file(off_t size) {
  int file = memfd_create("foreign", 0);
  EXPECT(ftruncate(file, size), 0);
  return file;
}

CASE(descriptors) {
  VkDeviceMemory memory, imported;
  CHECK(try_allocate(8192, &(VkExportMemoryAllocateInfo){TYPE(EXPORT_MEMORY_ALLOCATE_INFO), NULL, DMA_BUF}, &memory));
  map(memory)[5000] = 42;
  int file, ends[2];
  CHECK(EXTENSION(vkGetMemoryFdKHR)(
      device, &(VkMemoryGetFdInfoKHR){TYPE(MEMORY_GET_FD_INFO_KHR), NULL, memory, DMA_BUF}, &file));
  vkFreeMemory(device, memory, NULL);
  EXPECT(ftruncate(file, 0), -1);
  EXPECT(import(file, 8193, &imported), BAD_HANDLE);
  EXPECT(is_open(file), true);
  CHECK(import(file, 8192, &imported));
  EXPECT(is_open(file), false);
  EXPECT(map(imported)[5000], 42);
  EXPECT(import(file, 8192, &memory), BAD_HANDLE);
  vkFreeMemory(device, imported, NULL);
  EXPECT(pipe(ends), 0);
  EXPECT(import(ends[0], 1, &memory), BAD_HANDLE);

  file = foreign_file(4096);
  EXPECT(pwrite(file, "x", 1, 9), 1);
  CHECK(import(file, 4096, &imported));
  EXPECT(map(imported)[9], 'x');
  vkFreeMemory(device, imported, NULL);
}

CASE(host_pointers) {
  uint8_t *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  VkImportMemoryHostPointerInfoEXT info = {TYPE(IMPORT_MEMORY_HOST_POINTER_INFO_EXT), NULL,
                                           VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT, pages + 8};
  VkDeviceMemory memory;
  EXPECT(try_allocate(4096, &info, &memory), BAD_HANDLE);
  info.pHostPointer = pages;
  munmap(pages + 4096, 4096);
  EXPECT(try_allocate(8192, &info, &memory), BAD_HANDLE);
  CHECK(try_allocate(4096, &info, &memory));
  VkBuffer buffer = create_buffer(4096, 0);
  CHECK(vkBindBufferMemory(device, buffer, memory, 0));
  vkCmdFillBuffer(commands, buffer, 0, VK_WHOLE_SIZE, 0x07070707);
  finish();
  EXPECT(pages[4095], 7);
  vkDestroyBuffer(device, buffer, NULL);
  vkFreeMemory(device, memory, NULL);
}

CASE(full_heap) {
  VkPhysicalDeviceMemoryProperties properties;
  vkGetPhysicalDeviceMemoryProperties(gpu, &properties);
  uint64_t most = properties.memoryHeaps[properties.memoryTypes[memory_type(~0u)].heapIndex].size / 3 * 2;
  VkDeviceMemory first, second;
  CHECK(try_allocate(most, NULL, &first));
  EXPECT(try_allocate(most, NULL, &second), VK_ERROR_OUT_OF_DEVICE_MEMORY);
  vkFreeMemory(device, first, NULL);
  CHECK(try_allocate(most, NULL, &second));
  vkFreeMemory(device, second, NULL);
}

// open_gpu has made the first two allocations.
CASE(third_allocation_and_second_import_fail) {
  VkDeviceMemory memory;
  for (int i = 0; i < 3; i++) {
    memory = VK_NULL_HANDLE;
    EXPECT(try_allocate(64, NULL, &memory), i == 0 ? VK_ERROR_OUT_OF_DEVICE_MEMORY : VK_SUCCESS);
    vkFreeMemory(device, memory, NULL);
    int file = foreign_file(64);
    memory = VK_NULL_HANDLE;
    EXPECT(import(file, 64, &memory), i == 1 ? BAD_HANDLE : VK_SUCCESS);
    EXPECT(is_open(file), i == 1);
    vkFreeMemory(device, memory, NULL);
  }
}

CASE(sparse_buffer) {
  enum { PAGE = 65536 };
  VkBuffer buffer = create_buffer(2 * PAGE, VK_BUFFER_CREATE_SPARSE_BINDING_BIT);
  VkSparseMemoryBind binds[] = {{0, PAGE, download.memory, 3 * PAGE, 0}, {PAGE, PAGE, download.memory, 0, 0}};
  VkBindSparseInfo info = {TYPE(BIND_SPARSE_INFO), .bufferBindCount = 1,
                           &(VkSparseBufferMemoryBindInfo){buffer, 2, binds}};
  // The binding that counts is that at the time of execution.
  vkCmdUpdateBuffer(commands, buffer, PAGE - 4, 8, "abcdefgh");
  CHECK(vkQueueBindSparse(queue, 1, &info, VK_NULL_HANDLE));
  finish();
  EXPECT(memcmp(download.bytes + 4 * PAGE - 4, "abcd", 4), 0);
  EXPECT(memcmp(download.bytes, "efgh", 4), 0);
  vkDestroyBuffer(device, buffer, NULL);
}

CASE(wrong_program) {
  VkImage image;
  VkDeviceMemory small;
  VkImageCreateInfo info = image_info(RGBA, 512, 512);
  CHECK(vkCreateImage(device, &info, NULL, &image));
  VkBufferImageCopy huge = {STAGING_SIZE - 10, 1 << 30, 0, {COLOR, 0, 0, 9}, {-5, 3, 0}, {~0u, ~0u, ~0u}};
  vkCmdCopyBufferToImage(commands, upload.buffer, image, GENERAL, 1, &huge);
  CHECK(try_allocate(4096, NULL, &small));
  CHECK(vkBindImageMemory(device, image, small, 100));
  for (huge.imageOffset.x = -5; huge.imageOffset.x < 10; huge.imageOffset.x += 5) {
    vkCmdCopyBufferToImage(commands, upload.buffer, image, GENERAL, 1, &huge);
    vkCmdCopyImageToBuffer(commands, image, GENERAL, download.buffer, 1, &huge);
  }
  vkCmdClearColorImage(commands, image, GENERAL, &(VkClearColorValue){0}, 1,
                       &(VkImageSubresourceRange){COLOR, 0, 40, 0, 40});
  vkCmdCopyBuffer(commands, upload.buffer, download.buffer, 1, &(VkBufferCopy){~0ull, 5, ~0ull});
  vkCmdFillBuffer(commands, download.buffer, STAGING_SIZE - 4, 1 << 30, 0x09090909);
  CHECK(submit(0, 0, 0, 0));
  vkFreeMemory(device, small, NULL);
  vkDestroyImage(device, image, NULL);
  CHECK(vkResetCommandPool(device, pool, 0));
  CHECK(vkQueueWaitIdle(queue));
  EXPECT(download.bytes[STAGING_SIZE - 1], 9);
}

// Copies rows into an image that lies in `download`, and says whether they are there at the image's pitch.
static bool reads_as_rows(VkImageTiling tiling) {
  enum { WIDTH = 50, HEIGHT = 4 };
  VkImageCreateInfo info = image_info(RGBA, WIDTH, HEIGHT);
  VkImage image;
  VkSubresourceLayout layout;
  info.tiling = tiling;
  CHECK(vkCreateImage(device, &info, NULL, &image));
  CHECK(vkBindImageMemory(device, image, download.memory, 0));
  vkGetImageSubresourceLayout(device, image, &(VkImageSubresource){COLOR, 0, 0}, &layout);
  for (int i = 0; i < WIDTH * HEIGHT * 4; i++) upload.bytes[i] = (uint8_t)i;
  VkMemoryToImageCopy in = {TYPE(MEMORY_TO_IMAGE_COPY), NULL, upload.bytes, 0, 0, {COLOR, 0, 0, 1}, {0}, info.extent};
  CHECK(EXTENSION(vkCopyMemoryToImage)(
      device, &(VkCopyMemoryToImageInfo){TYPE(COPY_MEMORY_TO_IMAGE_INFO), NULL, 0, image, GENERAL, 1, &in}));
  uint8_t back[WIDTH * HEIGHT * 4];
  VkImageToMemoryCopy out = {TYPE(IMAGE_TO_MEMORY_COPY), NULL, back, 0, 0, {COLOR, 0, 0, 1}, {0}, info.extent};
  CHECK(EXTENSION(vkCopyImageToMemory)(
      device, &(VkCopyImageToMemoryInfo){TYPE(COPY_IMAGE_TO_MEMORY_INFO), NULL, 0, image, GENERAL, 1, &out}));
  EXPECT(memcmp(back, upload.bytes, sizeof back), 0);
  vkDestroyImage(device, image, NULL);
  return memcmp(download.bytes + 3 * layout.rowPitch, upload.bytes + 3 * WIDTH * 4, WIDTH * 4) == 0;
}

CASE(tiling) {
  EXPECT(reads_as_rows(VK_IMAGE_TILING_LINEAR), true);
  EXPECT(reads_as_rows(VK_IMAGE_TILING_OPTIMAL), false);
}

// Takes a format, a modifier and perhaps an explicit pitch. Prints the VkResult, the requirements and the planes.
CASE(modifier_layout) {
  uint64_t modifier = strtoull(arguments[1], NULL, 10);
  VkSubresourceLayout plane = {.rowPitch = arguments[2] ? strtoull(arguments[2], NULL, 10) : 0};
  VkImageDrmFormatModifierListCreateInfoEXT list = {TYPE(IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT), NULL, 1,
                                                    &modifier};
  VkImageDrmFormatModifierExplicitCreateInfoEXT explicit = {TYPE(IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT),
                                                            NULL, modifier, 1, &plane};
  VkExternalMemoryImageCreateInfo external = {TYPE(EXTERNAL_MEMORY_IMAGE_CREATE_INFO),
                                              arguments[2] ? (void *)&explicit : &list, DMA_BUF};
  VkImageCreateInfo info = image_info(atoi(arguments[0]), 1366, 768);
  info.tiling = VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
  info.pNext = &external;
  VkImage image;
  VkResult result = vkCreateImage(device, &info, NULL, &image);
  printf("%d", result);
  if (result != VK_SUCCESS) return;
  VkMemoryDedicatedRequirements dedicated = {TYPE(MEMORY_DEDICATED_REQUIREMENTS)};
  VkMemoryRequirements2 needs = {TYPE(MEMORY_REQUIREMENTS_2), .pNext = &dedicated};
  vkGetImageMemoryRequirements2(
      device, &(VkImageMemoryRequirementsInfo2){TYPE(IMAGE_MEMORY_REQUIREMENTS_INFO_2), NULL, image}, &needs);
  VkMemoryRequirements memory = needs.memoryRequirements;
  printf(" %lu %lu %u %u", memory.size, memory.alignment, memory.memoryTypeBits, dedicated.requiresDedicatedAllocation);
  for (uint32_t i = 0; i < 4; i++) {
    vkGetImageSubresourceLayout(device, image, &(VkImageSubresource){VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT << i, 0, 0},
                                &plane);
    if (plane.size) printf(" %lu %lu %lu", plane.offset, plane.size, plane.rowPitch);
  }
  vkDestroyImage(device, image, NULL);
}
