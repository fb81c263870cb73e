#include "call.h"

#include "commands.h"

static Writer event, named;

static ObjectKey *first_named(void) { return (ObjectKey *)named.bytes; }
static size_t named_count(void) { return named.length / sizeof(ObjectKey); }

bool begin_call(Call *call, Device *device, VkCommandBuffer command_buffer, Policy policy) {
  bool can_share_first = policy == KEEP || policy == CREATE || policy == FORGET || policy == SHARE;
  if ((!is_sharing && !can_share_first) || !enter_session()) return false;
  clear_writer(&event);
  clear_writer(&named);
  *call = (Call){&event, device, command_buffer, policy, .shared = policy == SHARE || policy == ORDER};
  call->command = begin_message(&event, command_buffer ? RECORDED_COMMAND : EVENT_COMMAND);
  return true;
}

void end_command(Call *call) {
  if (call->command) end_message(call->writer, call->command);
  call->command = 0;
}

void put_handle(Call *call, uint32_t field, VkObjectType type, uint64_t handle) {
  put_decimal(call->writer, field, handle);
  ObjectKey key = {call->device, type, handle};
  put_raw(&named, &key, sizeof key);
  Object *object = find_object(key);
  // A new object may have the handle of one that went with its pool.
  if (object && (call->policy == FORGET ? object->known : object->shared)) call->shared = true;
}

bool names_commands(void) {
  for (size_t index = 0; index < named_count(); index++) {
    Object *object =
        first_named()[index].type == VK_OBJECT_TYPE_COMMAND_BUFFER ? find_object(first_named()[index]) : NULL;
    if (object && object->kept.length > 0) return true;
  }
  return false;
}

static void put_device(Writer *message, Device *device) {
  if (!device->described) describe_device(device);
  put_decimal(message, EVENT_DEVICE, (uint64_t)device->handle);
}

static void send_on_device(Device *device, Writer *message) {
  put_device(message, device);
  send_event(message);
}

static void send_object(Call *call, Object *object) {
  static Writer copy;
  object->unsent = false;
  if (object->key.type == VK_OBJECT_TYPE_COMMAND_BUFFER && !note_sent(object)) return;
  clear_writer(&copy);
  copy.failed = object->kept.failed;
  put_raw(&copy, object->kept.bytes, object->kept.length);
  if (object->key.type == VK_OBJECT_TYPE_COMMAND_BUFFER) put_decimal(&copy, EVENT_COMMAND_BUFFER, object->key.handle);

  send_on_device(call->device, &copy);
  object->known = true;
}

void send_kept(Call *call) {
  for (size_t index = 0; index < named_count(); index++) {
    Object *object = find_object(first_named()[index]);
    if (object && object->unsent) send_object(call, object);
  }
}

static void share(ObjectKey key) {
  Object *object = add_object(key);
  if (object) object->shared = object->known = true;
}

// What the call does to the objects that it names, once it has been reported or not.
static void apply_policy(Call *call) {
  size_t count = named_count();
  if (count == 0 || call->result != VK_SUCCESS) return;
  ObjectKey *keys = first_named(), last = keys[count - 1];
  for (size_t index = 0; index < count; index++) {
    VkObjectType type = keys[index].type;
    if (call->policy == FORGET && type == last.type) remove_object(keys[index]);
    if (!call->shared) continue;
    if (call->policy == BIND && (type == VK_OBJECT_TYPE_IMAGE || type == VK_OBJECT_TYPE_BUFFER)) share(keys[index]);
    if (call->policy == UPDATE && type == VK_OBJECT_TYPE_DESCRIPTOR_SET) share(keys[index]);
  }
  if (call->policy == SHARE) share(keys[0]);
  if (call->policy != CREATE && call->policy != KEEP) return;
  if (call->shared) return share(last);
  Object *object = call->policy == KEEP && !find_object(last) ? add_object(last) : NULL;
  if (!object) return;
  put_raw(&object->kept, event.bytes, event.length);
  object->unsent = true;
}

static void prepare_event(Call *call) {
  if (call->policy != FORGET) send_kept(call);
  is_sharing = true;
  put_number(&event, EVENT_RESULT, (uint64_t)call->result);
  put_origin(&event);
}

void finish_call(Call *call) {
  end_command(call);
  if (call->command_buffer) keep_command(call);
  else {
    if (call->shared) {
      prepare_event(call);
      send_on_device(call->device, &event);
    }
    apply_policy(call);
  }
  leave_session();
}

VkResult ask_call(Call *call) {
  end_command(call);
  prepare_event(call);
  put_device(&event, call->device);
  VkResult result = ask_verdict(&event);
  leave_session();
  return result;
}

VkResult note_result(Device *device, VkResult result) {
  if (result != VK_ERROR_DEVICE_LOST || !is_sharing || !enter_session()) return result;
  clear_writer(&event);
  put_number(&event, EVENT_RESULT, (uint64_t)result);
  put_origin(&event);
  send_on_device(device, &event);
  leave_session();
  return result;
}
