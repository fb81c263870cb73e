// Moves the bytes of copies, fills and blits.
#include "operation.h"

void copy_range(const Operation *operation) {
  uint64_t size = operation->count;
  uint8_t *to = clamp_range(operation->to.start.memory, operation->to.start.offset, &size);
  uint8_t *from = clamp_range(operation->from.start.memory, operation->from.start.offset, &size);
  if (size > 0) memmove(to, from, size);
}

static void repeat(uint8_t *to, size_t size, const uint8_t *pattern, size_t pattern_size) {
  size_t done = MIN(size, pattern_size);
  memcpy(to, pattern, done);
  for (; done < size; done *= 2) memcpy(to + done, to, MIN(done, size - done));
}

void fill_range(const Operation *operation) {
  uint64_t size = operation->count;
  uint8_t *to = clamp_range(operation->to.start.memory, operation->to.start.offset, &size);
  if (to) repeat(to, size, operation->texel, sizeof(uint32_t));
}

static VkExtent3D within(VkExtent3D extent, const Region *region) {
  return (VkExtent3D){count_within(region->extent.width, region->origin.width, extent.width),
                      count_within(region->extent.height, region->origin.height, extent.height),
                      count_within(region->extent.depth, region->origin.depth, extent.depth)};
}

// The address of a block that is within the region, or NULL past the memory's end. It lowers `count` to the blocks that
// follow one another there. A tiled image has each row rotated, so that it reads wrongly under any other layout.
static uint8_t *find_blocks(const Region *region, uint32_t x, uint32_t y, uint32_t z, uint32_t *count) {
  uint64_t width = region->extent.width, column = (uint64_t)region->origin.width + x;
  uint64_t row = (uint64_t)region->origin.height + y, slice = (uint64_t)region->origin.depth + z;
  if (region->tiling_key && width > 1) {
    uint32_t mixed = (uint32_t)((row + 1) * region->tiling_key) * 0x9e3779b1u;
    column += 1 + (mixed * (width - 1) >> 32);
    if (column >= width) column = column < 2 * width ? column - width : column % width;
    *count = (uint32_t)MIN(*count, width - column);
  }
  uint64_t offset =
      region->start.offset + slice * region->slice_pitch + row * region->row_pitch + column * region->step;
  uint64_t size = (uint64_t)*count * region->step;
  uint8_t *bytes = clamp_range(region->start.memory, offset, &size);
  if (size < region->step) return NULL;
  *count = (uint32_t)(size / region->step);
  return bytes + region->skip;
}

#define EACH_ROW(y, z, extent)                                                                                         \
  for (uint32_t z = 0; z < (extent).depth && (extent).width > 0; z++)                                                  \
    for (uint32_t y = 0; y < (extent).height; y++)

void copy_texels(const Operation *operation) {
  const Region *from = &operation->from, *to = &operation->to;
  VkExtent3D extent = within(within(operation->extent, from), to);
  size_t size = MIN(from->size, to->size);
  EACH_ROW(y, z, extent) {
    for (uint32_t x = 0, count; x < extent.width; x += count) {
      count = extent.width - x;
      uint8_t *source = find_blocks(from, x, y, z, &count), *target = find_blocks(to, x, y, z, &count);
      if (!source || !target) continue;
      if (size == from->step && size == to->step) memmove(target, source, count * size);
      else
        for (size_t i = 0; i < count; i++) memmove(target + i * to->step, source + i * from->step, size);
    }
  }
}

void fill_texels(const Operation *operation) {
  const Region *to = &operation->to;
  VkExtent3D extent = within(operation->extent, to);
  EACH_ROW(y, z, extent) {
    for (uint32_t x = 0, count; x < extent.width; x += count) {
      count = extent.width - x;
      uint8_t *target = find_blocks(to, x, y, z, &count);
      if (!target) continue;
      if (to->size == to->step) repeat(target, (size_t)count * to->step, operation->texel, to->step);
      else
        for (size_t i = 0; i < count; i++) memcpy(target + i * to->step, operation->texel + to->skip, to->size);
    }
  }
}

// The source's block that is nearest to the centre of the target's.
static uint32_t nearest(const Operation *operation, int axis, uint32_t index, uint32_t total, uint32_t available) {
  double first = operation->blit.corners[0][axis], last = operation->blit.corners[1][axis];
  double place = first + (index + 0.5) * (last - first) / total;
  return (uint32_t)MAX(MIN(place, available - 1), 0);
}

void blit_texels(const Operation *operation) {
  const Region *from = &operation->from, *to = &operation->to;
  const TexelLayout *from_texel = &operation->blit.from_texel, *to_texel = &operation->blit.to_texel;
  VkExtent3D whole = operation->extent, extent = within(whole, to), source = within(from->extent, from);
  // Compressed blocks are not decoded.
  if (!from_texel->count || !to_texel->count || !source.width || !source.height || !source.depth) return;
  bool is_same_format = memcmp(from_texel, to_texel, sizeof *to_texel) == 0;
  EACH_ROW(y, z, extent) {
    uint32_t row = nearest(operation, 1, y, whole.height, source.height);
    uint32_t slice = nearest(operation, 2, z, whole.depth, source.depth);
    for (uint32_t x = 0, one = 1; x < extent.width; x++) {
      uint8_t *read = find_blocks(from, nearest(operation, 0, x, whole.width, source.width), row, slice, &one);
      uint8_t *written = find_blocks(to, x, y, z, &one), texel[MAX_TEXEL_SIZE] = {0};
      if (!read || !written) continue;
      memcpy(texel + from->skip, read, from->size);
      if (!is_same_format) {
        double values[CHANNELS];
        decode_texel(from_texel, texel, values);
        encode_texel(to_texel, values, texel);
      }
      memcpy(written, texel + to->skip, to->size);
    }
  }
}
