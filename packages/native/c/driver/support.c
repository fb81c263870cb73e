#include "server.h"
#include <signal.h>
#include <time.h>

void *find_structure(const void *chain, VkStructureType type) {
  EACH_IN_CHAIN(each, chain) {
    if (each->sType == type) return each;
  }
  return NULL;
}

static VkResult enumerate_at(const uint8_t *items, uint32_t total, size_t size, uint32_t *count, uint8_t *output,
                             size_t offset, size_t stride) {
  *count = output ? MIN(*count, total) : total;
  for (uint32_t i = 0; output && i < *count; i++) memcpy(output + i * stride + offset, items + i * size, size);
  return *count < total ? VK_INCOMPLETE : VK_SUCCESS;
}

VkResult enumerate(const void *items, uint32_t total, size_t size, uint32_t *count, void *output) {
  return enumerate_at(items, total, size, count, output, 0, size);
}

VkResult enumerate_extensible(const void *items, uint32_t total, size_t size, uint32_t *count, void *output) {
  size_t header = sizeof(VkBaseOutStructure), padded = (size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
  return enumerate_at(items, total, size, count, output, header, header + padded);
}

VkResult enumerate_extensions(Reader message, uint32_t field, uint32_t *count, VkExtensionProperties *output) {
  uint32_t total = 0;
  EACH_FIELD(each, message, field) {
    if (output && total == *count) return VK_INCOMPLETE;
    if (output) {
      output[total] = (VkExtensionProperties){.specVersion = (uint32_t)number_in(each.bytes, Extension_revision)};
      copy_bytes(part_in(each.bytes, Extension_name), output[total].extensionName, VK_MAX_EXTENSION_NAME_SIZE - 1);
    }
    total++;
  }
  *count = total;
  return VK_SUCCESS;
}

bool lists_extension(Reader message, uint32_t field, const char *name) {
  EACH_FIELD(each, message, field) {
    Reader listed = part_in(each.bytes, Extension_name);
    if (listed.at && length_of(listed) == strlen(name) && memcmp(listed.at, name, strlen(name)) == 0) return true;
  }
  return false;
}

uint64_t now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (uint64_t)time.tv_sec * 1000 * MILLISECOND + (uint64_t)time.tv_nsec;
}

uint64_t deadline_after(uint64_t timeout) {
  uint64_t deadline = now() + timeout;
  return deadline < timeout ? UINT64_MAX : deadline;
}

void sleep_for(uint64_t nanoseconds) { nanosleep(&(struct timespec){.tv_nsec = (long)nanoseconds}, NULL); }

bool start_thread(pthread_t *thread, void *(*run)(void *), void *argument) {
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  bool started = pthread_create(thread, NULL, run, argument) == 0;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return started;
}

uint64_t new_handle(void) {
  // Odd, so that it is never the address of an object.
  static _Atomic uint64_t next = 0x10001;
  return atomic_fetch_add(&next, 2);
}

void free_object(void *object) {
  forget_private_data(HANDLE(object));
  free(object);
}
