// What command buffers keep of their commands.
#pragma once
#include "call.h"

void keep_command(Call *call);
// Takes what it has kept as sent. False if vkfarm has just that already.
bool note_sent(Object *buffer);
// In place of finish_call.
void finish_barrier(Call *call, uint64_t source, uint64_t destination);

uint64_t source_stages(uint32_t count, const VkDependencyInfo *dependencies);
uint64_t destination_stages(uint32_t count, const VkDependencyInfo *dependencies);

// Which array of a VkWriteDescriptorSet a type of descriptor uses.
bool holds_image(VkDescriptorType type);
bool holds_buffer(VkDescriptorType type);
bool holds_buffer_view(VkDescriptorType type);
