#include "test.h"

VkInstance instance;
VkPhysicalDevice gpu;
VkDevice device;
VkQueue queue;
VkCommandPool pool;
VkCommandBuffer commands;
Staging upload, download;
char **arguments;

static struct {
  const char *name;
  void (*run)(void);
} cases[64];
static struct {
  VkImage image;
  VkDeviceMemory memory;
} images[1024];
static size_t case_count, image_count;

void add_case(const char *name, void (*run)(void)) {
  cases[case_count].name = name;
  cases[case_count++].run = run;
}

void expect_equal(int64_t actual, int64_t expected, const char *text, const char *file, int line) {
  if (actual == expected) return;
  fprintf(stderr, "%s:%d: %s is %lld, not %lld\n", file, line, text, (long long)actual, (long long)expected);
  _exit(1);
}

uint32_t memory_type(uint32_t allowed) {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(gpu, &memory);
  for (uint32_t i = 0; i < memory.memoryTypeCount; i++)
    if (allowed >> i & 1 && memory.memoryTypes[i].propertyFlags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) return i;
  return (uint32_t)__builtin_ctz(allowed);
}

VkResult try_allocate(uint64_t size, const void *next, VkDeviceMemory *output) {
  return vkAllocateMemory(device, &(VkMemoryAllocateInfo){TYPE(MEMORY_ALLOCATE_INFO), next, size, memory_type(~0u)},
                          NULL, output);
}

uint8_t *map(VkDeviceMemory memory) {
  void *bytes;
  CHECK(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &bytes));
  return bytes;
}

VkBuffer create_buffer(uint64_t size, VkBufferCreateFlags flags) {
  VkBufferCreateInfo info = {TYPE(BUFFER_CREATE_INFO), .flags = flags, .size = size, .usage = TRANSFERS};
  VkBuffer buffer;
  CHECK(vkCreateBuffer(device, &info, NULL, &buffer));
  return buffer;
}

static Staging create_staging(void) {
  Staging staging = {.buffer = create_buffer(STAGING_SIZE, 0)};
  CHECK(try_allocate(STAGING_SIZE, NULL, &staging.memory));
  CHECK(vkBindBufferMemory(device, staging.buffer, staging.memory, 0));
  staging.bytes = memset(map(staging.memory), 0, STAGING_SIZE);
  return staging;
}

VkImageCreateInfo image_info(VkFormat format, uint32_t width, uint32_t height) {
  return (VkImageCreateInfo){
      TYPE(IMAGE_CREATE_INFO), .imageType = VK_IMAGE_TYPE_2D, format, {width, height, 1}, 1, 1, VK_SAMPLE_COUNT_1_BIT,
      .usage = TRANSFERS};
}

VkImage create_image(VkImageCreateInfo info) {
  __auto_type made = &images[image_count++];
  VkMemoryRequirements needs;
  CHECK(vkCreateImage(device, &info, NULL, &made->image));
  vkGetImageMemoryRequirements(device, made->image, &needs);
  VkMemoryAllocateInfo allocation = {TYPE(MEMORY_ALLOCATE_INFO), NULL, needs.size, memory_type(needs.memoryTypeBits)};
  CHECK(vkAllocateMemory(device, &allocation, NULL, &made->memory));
  CHECK(vkBindImageMemory(device, made->image, made->memory, 0));
  return made->image;
}

void barrier(void) {
  VkMemoryBarrier all = {TYPE(MEMORY_BARRIER), NULL, VK_ACCESS_MEMORY_WRITE_BIT, VK_ACCESS_MEMORY_READ_BIT};
  vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 1, &all, 0,
                       NULL, 0, NULL);
}

static void begin_commands(void) {
  VkCommandBufferAllocateInfo info = {TYPE(COMMAND_BUFFER_ALLOCATE_INFO), .commandPool = pool, .commandBufferCount = 1};
  CHECK(vkAllocateCommandBuffers(device, &info, &commands));
  CHECK(vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){TYPE(COMMAND_BUFFER_BEGIN_INFO)}));
}

VkResult submit(VkSemaphore wait, VkSemaphore signal, uint64_t value, VkFence fence) {
  CHECK(vkEndCommandBuffer(commands));
  VkTimelineSemaphoreSubmitInfo values = {TYPE(TIMELINE_SEMAPHORE_SUBMIT_INFO), NULL, !!wait, &value, !!signal, &value};
  VkPipelineStageFlags stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  VkSubmitInfo info = {TYPE(SUBMIT_INFO), &values, !!wait, &wait, &stage, 1, &commands, !!signal, &signal};
  VkResult result = vkQueueSubmit(queue, 1, &info, fence);
  begin_commands();
  return result;
}

void finish(void) {
  CHECK(submit(0, 0, 0, 0));
  CHECK(vkQueueWaitIdle(queue));
}

void open_gpu(void) {
  const char *surfaces[] = {"VK_KHR_surface"};
  VkApplicationInfo application = {TYPE(APPLICATION_INFO), .apiVersion = 1 << 22 | 3 << 12};
  VkInstanceCreateInfo instance_info = {TYPE(INSTANCE_CREATE_INFO), .pApplicationInfo = &application,
                                        .enabledExtensionCount = 1, surfaces};
  CHECK(vkCreateInstance(&instance_info, NULL, &instance));
  EXPECT(vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &gpu) >= 0, true);

  static VkExtensionProperties extensions[1024];
  const char *names[COUNT(extensions)];
  uint32_t count = COUNT(extensions);
  CHECK(vkEnumerateDeviceExtensionProperties(gpu, NULL, &count, extensions));
  for (uint32_t i = 0; i < count; i++) names[i] = extensions[i].extensionName;
  VkDeviceQueueCreateInfo queues = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1, &(float){1}};
  VkDeviceCreateInfo info = {TYPE(DEVICE_CREATE_INFO), .queueCreateInfoCount = 1, &queues,
                             .enabledExtensionCount = count, names};
  CHECK(vkCreateDevice(gpu, &info, NULL, &device));
  vkGetDeviceQueue(device, 0, 0, &queue);
  CHECK(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){TYPE(COMMAND_POOL_CREATE_INFO)}, NULL, &pool));
  begin_commands();
  upload = create_staging();
  download = create_staging();
}

static void close_gpu(void) {
  vkDeviceWaitIdle(device);
  vkDestroyCommandPool(device, pool, NULL);
  for (size_t i = 0; i < image_count; i++) {
    vkDestroyImage(device, images[i].image, NULL);
    vkFreeMemory(device, images[i].memory, NULL);
  }
  for (int i = 0; i < 2; i++) {
    vkDestroyBuffer(device, (i ? upload : download).buffer, NULL);
    vkFreeMemory(device, (i ? upload : download).memory, NULL);
  }
  vkDestroyDevice(device, NULL);
  vkDestroyInstance(instance, NULL);
}

int main(int count, char **given) {
  arguments = given + 2;
  for (size_t i = 0; count > 1 && i < case_count; i++) {
    if (strcmp(cases[i].name, given[1]) != 0) continue;
    // These cases open their own.
    bool is_opened = strncmp(given[1], "bare_", 5) != 0;
    if (is_opened) open_gpu();
    cases[i].run();
    if (is_opened) close_gpu();
    return 0;
  }
  fprintf(stderr, "There is no such case.\n");
  return 2;
}
