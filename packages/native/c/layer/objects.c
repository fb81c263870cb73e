#include "objects.h"
#include "session.h"
#include <stdlib.h>

_Atomic bool is_sharing;

static Object **buckets;
static size_t bucket_count, object_count;

static Object **bucket_of(ObjectKey key) {
  return &buckets[(key.handle * 0x9e3779b97f4a7c15u >> 32) & (bucket_count - 1)];
}

static Object **place_of(ObjectKey key) {
  Object **place = bucket_of(key);
  for (; *place; place = &(*place)->next) {
    ObjectKey other = (*place)->key;
    if (other.handle == key.handle && other.type == key.type && other.device == key.device) break;
  }
  return place;
}

Object *find_object(ObjectKey key) { return buckets ? *place_of(key) : NULL; }

static void link_object(Object *object) {
  Object **bucket = bucket_of(object->key);
  object->next = *bucket;
  *bucket = object;
}

static bool grow(void) {
  size_t old_count = bucket_count, count = old_count ? 2 * old_count : 256;
  Object **old = buckets, **larger = calloc(count, sizeof *larger);
  if (!larger) return false;
  buckets = larger;
  bucket_count = count;
  for (size_t index = 0; index < old_count; index++) {
    for (Object *object = old[index], *next; object; object = next) {
      next = object->next;
      link_object(object);
    }
  }
  free(old);
  return true;
}

Object *add_object(ObjectKey key) {
  Object *object = find_object(key);
  if (object || (object_count >= bucket_count && !grow()) || !(object = calloc(1, sizeof *object))) return object;
  object->key = key;
  link_object(object);
  object_count++;
  return object;
}

static void unlink_object(Object **place) {
  Object *object = *place;
  *place = object->next;
  free_writer(&object->kept);
  free_writer(&object->sent);
  free(object);
  object_count--;
}

void remove_object(ObjectKey key) {
  if (find_object(key)) unlink_object(place_of(key));
}

// Those of one device, or all.
static void remove_objects(Device *device) {
  for (size_t index = 0; index < bucket_count; index++) {
    for (Object **place = &buckets[index]; *place;) {
      if (!device || (*place)->key.device == device) unlink_object(place);
      else place = &(*place)->next;
    }
  }
}

void forget_device(Device *device) {
  if (!enter_session()) return;
  remove_objects(device);
  leave_session();
}

void forget_objects(void) {
  remove_objects(NULL);
  is_sharing = false;
}
