// What a queue does. A command becomes operations when it is recorded, and those name bytes, not Vulkan objects.
#pragma once
#include "resource.h"

// A box of blocks in memory. Block (x, y, z) of the box is at `origin` plus that in the whole.
typedef struct {
  Binding start;
  uint64_t row_pitch, slice_pitch;
  // A block takes `step` bytes. The part that counts, which is less for one aspect, is `size` bytes from `skip`.
  uint32_t step, skip, size;
  // Of the whole. What lies outside is left alone.
  VkExtent3D extent;
  VkExtent3D origin;
  uint32_t tiling_key;
} Region;

typedef struct {
  enum {
    COPY_BYTES,
    FILL_BYTES,
    COPY,
    FILL,
    BLIT,
    // Exists only in a secondary command buffer, which does not know its attachments.
    CLEAR_ATTACHMENT,
    SET_EVENT,
    WAIT_EVENT,
    RESET_QUERIES,
    END_QUERIES,
    WRITE_TIMESTAMP,
    COPY_QUERIES,
    BIND_PAGES,
  } kind;
  Region from, to;
  // Of the kinds that work on blocks.
  VkExtent3D extent;
  // Of the others: how many bytes or queries.
  uint64_t count;
  union {
    uint8_t texel[MAX_TEXEL_SIZE];
    uint64_t value;
    VkQueryResultFlags query_flags;
    struct {
      TexelLayout from_texel, to_texel;
      // The corners that map to the first and past the last block of `extent`.
      int32_t corners[2][3];
    } blit;
    struct {
      VkClearAttachment attachment;
      VkClearRect rectangle;
    } clear;
  };
} Operation;

// Submitted work shares it with its command buffer, and nobody changes one that is shared.
typedef struct {
  _Atomic uint32_t references;
  size_t count, capacity;
  Operation operations[];
} Recording;

// Takes references to the operation's memory. `*recording` may be NULL. Gives false when out of memory.
bool append_operation(Recording **recording, const Operation *operation);
// These take NULL.
Recording *retain_recording(Recording *recording);
void release_recording(Recording *recording);
void run_recording(const Recording *recording, Queue *queue);

// Of texels.c. They never reach outside a region's memory.
void copy_range(const Operation *operation);
void fill_range(const Operation *operation);
void copy_texels(const Operation *operation);
void fill_texels(const Operation *operation);
void blit_texels(const Operation *operation);
// Of events.c and queries.c.
void run_event_operation(const Operation *operation, Device *device);
void run_query_operation(const Operation *operation, const Queue *queue);

// Of regions.c. These two are a start, with no blocks.
Region byte_region(Memory *memory, uint64_t offset);
Region buffer_region(VkBuffer buffer, uint64_t offset);
// The slices are the layers of the level, or its depth if the image is 3D. The offset is in texels.
Region image_region(const Image *image, VkImageAspectFlags aspect, uint32_t level, uint32_t layer, VkOffset3D offset);
// The same for the layers of a copy, and how many slices it has if `depth` is that of its extent.
Region layers_region(const Image *image, VkImageSubresourceLayers layers, VkOffset3D offset);
uint32_t slice_count(const Image *image, VkImageSubresourceLayers layers, uint32_t depth);
