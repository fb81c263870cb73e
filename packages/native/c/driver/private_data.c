// Private data, in one table for the process. Any handle can have some, whether or not it has an object.
#include "driver.h"

typedef struct Entry {
  uint64_t handle, slot, data;
  struct Entry *next;
} Entry;

enum { BUCKETS = 1021 };

static pthread_mutex_t table_lock = PTHREAD_MUTEX_INITIALIZER;
static Entry *buckets[BUCKETS];
static _Atomic size_t entry_count;

static void lock_table(void) { pthread_mutex_lock(&table_lock); }
static void unlock_table(void) { pthread_mutex_unlock(&table_lock); }
__attribute__((constructor)) static void guard_table(void) { pthread_atfork(lock_table, unlock_table, unlock_table); }

static Entry **find_entry(uint64_t handle, uint64_t slot) {
  Entry **link = &buckets[handle % BUCKETS];
  while (*link && ((*link)->handle != handle || (*link)->slot != slot)) link = &(*link)->next;
  return link;
}

// Slots and objects never have the same handle.
static void remove_entries(Entry **link, uint64_t handle_or_slot) {
  for (Entry *entry; (entry = *link);) {
    if (entry->handle != handle_or_slot && entry->slot != handle_or_slot) {
      link = &entry->next;
      continue;
    }
    *link = entry->next;
    free(entry);
    entry_count--;
  }
}

void forget_private_data(uint64_t handle) {
  if (entry_count == 0) return;
  lock_table();
  remove_entries(&buckets[handle % BUCKETS], handle);
  unlock_table();
}

void vkDestroyPrivateDataSlot(VkDevice device, VkPrivateDataSlot slot, const VkAllocationCallbacks *allocator) {
  (void)device, (void)allocator;
  lock_table();
  for (size_t i = 0; i < BUCKETS; i++) remove_entries(&buckets[i], slot);
  unlock_table();
}

VkResult vkSetPrivateData(VkDevice device, VkObjectType type, uint64_t handle, VkPrivateDataSlot slot, uint64_t data) {
  (void)device, (void)type;
  lock_table();
  Entry **link = find_entry(handle, slot);
  if (!*link && (*link = calloc(1, sizeof **link))) entry_count++;
  Entry *entry = *link;
  if (entry) *entry = (Entry){handle, slot, data, entry->next};
  unlock_table();
  return entry ? VK_SUCCESS : VK_ERROR_OUT_OF_HOST_MEMORY;
}

void vkGetPrivateData(VkDevice device, VkObjectType type, uint64_t handle, VkPrivateDataSlot slot, uint64_t *data) {
  (void)device, (void)type;
  lock_table();
  Entry *entry = *find_entry(handle, slot);
  *data = entry ? entry->data : 0;
  unlock_table();
}
