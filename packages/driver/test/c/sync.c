#include "test.h"
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>

#define OPAQUE VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT
#define SYNC_FILE VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT
#define FENCE_FILE VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT

static VkSemaphore create_semaphore(VkSemaphoreType type, VkExternalSemaphoreHandleTypeFlags handle_types) {
  VkExportSemaphoreCreateInfo export = {TYPE(EXPORT_SEMAPHORE_CREATE_INFO), NULL, handle_types};
  VkSemaphoreTypeCreateInfo kind = {TYPE(SEMAPHORE_TYPE_CREATE_INFO), &export, type, 0};
  VkSemaphore semaphore;
  CHECK(vkCreateSemaphore(device, &(VkSemaphoreCreateInfo){TYPE(SEMAPHORE_CREATE_INFO), .pNext = &kind}, NULL,
                          &semaphore));
  return semaphore;
}

static VkSemaphore create_timeline(void) { return create_semaphore(VK_SEMAPHORE_TYPE_TIMELINE, OPAQUE); }

static VkFence create_fence(void) {
  VkExportFenceCreateInfo export = {TYPE(EXPORT_FENCE_CREATE_INFO), NULL, FENCE_FILE};
  VkFence fence;
  CHECK(vkCreateFence(device, &(VkFenceCreateInfo){TYPE(FENCE_CREATE_INFO), .pNext = &export}, NULL, &fence));
  return fence;
}

static int export_semaphore(VkSemaphore semaphore, VkExternalSemaphoreHandleTypeFlagBits type) {
  int file;
  CHECK(EXTENSION(vkGetSemaphoreFdKHR)(
      device, &(VkSemaphoreGetFdInfoKHR){TYPE(SEMAPHORE_GET_FD_INFO_KHR), NULL, semaphore, type}, &file));
  return file;
}

static VkResult import_semaphore(VkSemaphore semaphore, VkExternalSemaphoreHandleTypeFlagBits type, int file) {
  VkSemaphoreImportFlags flags = type == SYNC_FILE ? VK_SEMAPHORE_IMPORT_TEMPORARY_BIT : 0;
  return EXTENSION(vkImportSemaphoreFdKHR)(
      device, &(VkImportSemaphoreFdInfoKHR){TYPE(IMPORT_SEMAPHORE_FD_INFO_KHR), NULL, semaphore, flags, type, file});
}

static VkResult import_fence(VkFence fence, int file) {
  return EXTENSION(vkImportFenceFdKHR)(device,
                                       &(VkImportFenceFdInfoKHR){TYPE(IMPORT_FENCE_FD_INFO_KHR), NULL, fence,
                                                                 VK_FENCE_IMPORT_TEMPORARY_BIT, FENCE_FILE, file});
}

static void signal_timeline(VkSemaphore semaphore, uint64_t value) {
  CHECK(vkSignalSemaphore(device, &(VkSemaphoreSignalInfo){TYPE(SEMAPHORE_SIGNAL_INFO), NULL, semaphore, value}));
}

static VkResult wait_for(VkSemaphore semaphore, uint64_t value, uint64_t timeout) {
  return vkWaitSemaphores(device, &(VkSemaphoreWaitInfo){TYPE(SEMAPHORE_WAIT_INFO), NULL, 0, 1, &semaphore, &value},
                          timeout);
}

static bool is_readable(int file, int milliseconds) {
  struct pollfd watched = {file, POLLIN, 0};
  return poll(&watched, 1, milliseconds) == 1 && watched.revents & POLLIN;
}

CASE(timelines) {
  VkSemaphore pair[] = {create_timeline(), create_timeline()}, copy = create_timeline();
  CHECK(import_semaphore(copy, OPAQUE, export_semaphore(pair[0], OPAQUE)));
  vkCmdFillBuffer(commands, download.buffer, 0, 4, 1);
  CHECK(submit(pair[0], pair[1], 5, 0));
  VkSemaphoreWaitInfo either = {TYPE(SEMAPHORE_WAIT_INFO), NULL, VK_SEMAPHORE_WAIT_ANY_BIT, 2, pair,
                                (uint64_t[]){9, 5}};
  signal_timeline(copy, 4);
  EXPECT(vkWaitSemaphores(device, &either, SECOND / 50), VK_TIMEOUT);
  signal_timeline(copy, 5);
  CHECK(vkWaitSemaphores(device, &either, 30 * SECOND));
  EXPECT(download.bytes[0], 1);
  either.flags = 0;
  EXPECT(vkWaitSemaphores(device, &either, 0), VK_TIMEOUT);

  VkSemaphore binary = create_semaphore(VK_SEMAPHORE_TYPE_BINARY, 0);
  EXPECT(import_semaphore(binary, OPAQUE, export_semaphore(copy, OPAQUE)), VK_ERROR_INVALID_EXTERNAL_HANDLE);
  EXPECT(import_semaphore(binary, OPAQUE, STDIN_FILENO), VK_ERROR_INVALID_EXTERNAL_HANDLE);
  EXPECT(import_semaphore(binary, SYNC_FILE, 999), VK_ERROR_INVALID_EXTERNAL_HANDLE);
  VkSemaphore all[] = {pair[0], pair[1], copy, binary};
  for (size_t i = 0; i < COUNT(all); i++) vkDestroySemaphore(device, all[i], NULL);
}

CASE(sync_files) {
  VkSemaphore gate = create_timeline(), binary = create_semaphore(VK_SEMAPHORE_TYPE_BINARY, SYNC_FILE | OPAQUE);
  VkFence fence = create_fence(), other = create_fence();
  CHECK(submit(gate, binary, 1, fence));
  int of_semaphore = export_semaphore(binary, SYNC_FILE), of_fence;
  CHECK(EXTENSION(vkGetFenceFdKHR)(device, &(VkFenceGetFdInfoKHR){TYPE(FENCE_GET_FD_INFO_KHR), NULL, fence, FENCE_FILE},
                                   &of_fence));
  CHECK(import_fence(other, dup(of_semaphore)));
  EXPECT(is_readable(of_semaphore, 20) || is_readable(of_fence, 0), false);
  EXPECT(vkGetFenceStatus(device, other), VK_NOT_READY);
  signal_timeline(gate, 1);
  CHECK(vkWaitForFences(device, 2, (VkFence[]){fence, other}, VK_FALSE, 30 * SECOND));
  CHECK(vkQueueWaitIdle(queue));
  EXPECT(is_readable(of_semaphore, 0) && is_readable(of_fence, 0), true);
  // The export has reset the one, and a reset ends the other's temporary import.
  EXPECT(vkGetFenceStatus(device, fence), VK_NOT_READY);
  CHECK(vkResetFences(device, 1, &other));
  EXPECT(vkGetFenceStatus(device, other), VK_NOT_READY);
  CHECK(import_fence(other, -1));
  CHECK(vkGetFenceStatus(device, other));
  CHECK(import_semaphore(binary, SYNC_FILE, -1));
  CHECK(submit(binary, 0, 0, fence));
  CHECK(vkWaitForFences(device, 1, &fence, VK_TRUE, 30 * SECOND));
  vkDestroySemaphore(device, gate, NULL);
  vkDestroySemaphore(device, binary, NULL);
  vkDestroyFence(device, fence, NULL);
  vkDestroyFence(device, other, NULL);
}

// The child submits a signal that can never run, and passes its sync file to a grandchild.
CASE(killed_signaller) {
  VkSemaphore shared = create_timeline();
  int file = export_semaphore(shared, OPAQUE), news[2];
  EXPECT(pipe(news), 0);
  pid_t child = fork();
  if (child == 0) {
    EXPECT(submit(0, 0, 0, 0), VK_ERROR_DEVICE_LOST);
    open_gpu();
    VkSemaphore own = create_timeline(), binary = create_semaphore(VK_SEMAPHORE_TYPE_BINARY, SYNC_FILE);
    CHECK(import_semaphore(own, OPAQUE, file));
    CHECK(submit(create_timeline(), own, 7, 0));
    CHECK(submit(0, binary, 0, 0));
    int sync_file = export_semaphore(binary, SYNC_FILE);
    if (fork() == 0) {
      EXPECT(write(news[1], is_readable(sync_file, 0) ? "y" : "n", 1), 1);
      EXPECT(write(news[1], is_readable(sync_file, 30000) ? "y" : "n", 1), 1);
      _exit(0);
    }
    sleep(60);
    _exit(1);
  }
  char was_readable;
  close(news[1]);
  EXPECT(read(news[0], &was_readable, 1), 1);
  EXPECT(was_readable, 'n');
  CHECK(submit(shared, 0, 7, 0));
  EXPECT(wait_for(shared, 7, SECOND / 10), VK_TIMEOUT);
  kill(child, SIGKILL);
  CHECK(vkQueueWaitIdle(queue));
  CHECK(wait_for(shared, 7, 0));
  EXPECT(wait_for(shared, 8, 0), VK_TIMEOUT);
  EXPECT(read(news[0], &was_readable, 1), 1);
  EXPECT(was_readable, 'y');
  waitpid(child, NULL, 0);
  vkDestroySemaphore(device, shared, NULL);
}

CASE(second_submit_loses_the_device) {
  VkSemaphore never = create_timeline(), binary = create_semaphore(VK_SEMAPHORE_TYPE_BINARY, SYNC_FILE);
  vkCmdFillBuffer(commands, download.buffer, 0, 4, 1);
  CHECK(submit(never, binary, 1, 0));
  int file = export_semaphore(binary, SYNC_FILE);
  EXPECT(submit(0, 0, 0, 0), VK_ERROR_DEVICE_LOST);
  EXPECT(vkDeviceWaitIdle(device), VK_ERROR_DEVICE_LOST);
  EXPECT(is_readable(file, 30000), true);
  EXPECT(download.bytes[0], 0);
  vkDestroySemaphore(device, never, NULL);
  vkDestroySemaphore(device, binary, NULL);
}

CASE(server_goes) {
  VkSemaphore never = create_timeline();
  CHECK(submit(never, 0, 1, 0));
  puts("waiting");
  fflush(stdout);
  EXPECT(wait_for(never, 1, UINT64_MAX), VK_ERROR_DEVICE_LOST);
  EXPECT(submit(0, 0, 0, 0), VK_ERROR_DEVICE_LOST);
  EXPECT(try_allocate(64, NULL, &(VkDeviceMemory){0}), VK_ERROR_DEVICE_LOST);
  vkDestroySemaphore(device, never, NULL);
}

// Prints how many of its frames were not there just after their submission.
CASE(missing_wait) {
  int stale = 0;
  for (uint32_t frame = 1; frame <= 6; frame++) {
    vkCmdFillBuffer(commands, download.buffer, 0, 4, frame);
    CHECK(submit(0, 0, 0, 0));
    usleep(300);
    stale += download.bytes[0] != frame;
    CHECK(vkQueueWaitIdle(queue));
    EXPECT(download.bytes[0], frame);
  }
  printf("%d", stale);
}

CASE(events_and_queries) {
  VkEvent gate, done;
  VkQueryPool times;
  uint64_t results[2][2] = {0};
  enum {
    FLAGS = VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WITH_AVAILABILITY_BIT,
    STAGE = VK_PIPELINE_STAGE_TRANSFER_BIT
  };
  CHECK(vkCreateEvent(device, &(VkEventCreateInfo){TYPE(EVENT_CREATE_INFO)}, NULL, &gate));
  CHECK(vkCreateEvent(device, &(VkEventCreateInfo){TYPE(EVENT_CREATE_INFO)}, NULL, &done));
  CHECK(vkCreateQueryPool(
      device, &(VkQueryPoolCreateInfo){TYPE(QUERY_POOL_CREATE_INFO), .queryType = VK_QUERY_TYPE_TIMESTAMP, 2}, NULL,
      &times));
  vkCmdResetQueryPool(commands, times, 0, 2);
  vkCmdWriteTimestamp(commands, STAGE, times, 0);
  vkCmdWaitEvents(commands, 1, &gate, VK_PIPELINE_STAGE_HOST_BIT, STAGE, 0, NULL, 0, NULL, 0, NULL);
  vkCmdWriteTimestamp(commands, STAGE, times, 1);
  vkCmdCopyQueryPoolResults(commands, times, 0, 2, download.buffer, 0, sizeof *results, FLAGS);
  vkCmdSetEvent(commands, done, STAGE);
  CHECK(submit(0, 0, 0, 0));
  CHECK(vkGetQueryPoolResults(device, times, 0, 1, sizeof results, results, sizeof *results,
                              FLAGS | VK_QUERY_RESULT_WAIT_BIT));
  EXPECT(vkGetQueryPoolResults(device, times, 0, 2, sizeof results, results, sizeof *results, FLAGS), VK_NOT_READY);
  EXPECT(vkGetEventStatus(device, done), VK_EVENT_RESET);
  usleep(1000);
  CHECK(vkSetEvent(device, gate));
  CHECK(vkQueueWaitIdle(queue));
  EXPECT(vkGetEventStatus(device, done), VK_EVENT_SET);
  CHECK(vkGetQueryPoolResults(device, times, 0, 2, sizeof results, results, sizeof *results, FLAGS));
  EXPECT(results[1][0] > results[0][0] && results[1][1] == 1, true);
  EXPECT(memcmp(results, download.bytes, sizeof results), 0);
  vkDestroyEvent(device, gate, NULL);
  vkDestroyEvent(device, done, NULL);
  vkDestroyQueryPool(device, times, NULL);
}
