// A format's blocks and components, as vkfarm describes them.
#pragma once
#include "driver.h"

enum { MAX_FORMAT_PLANES = 3, MAX_TEXEL_SIZE = 32, DEPTH_CHANNEL = 4, STENCIL_CHANNEL = 5, CHANNELS = 6 };

typedef struct {
  uint8_t channel, offset, bits, encoding;
} Component;

// The components of one texel. Each lies within MAX_TEXEL_SIZE bytes.
typedef struct {
  uint32_t count;
  Component components[4];
} TexelLayout;

// Every extent, size and divisor is at least 1.
typedef struct {
  VkExtent3D block;
  uint32_t plane_count;
  struct {
    uint32_t block_size, width_divisor, height_divisor;
  } planes[MAX_FORMAT_PLANES];
  TexelLayout texel;
} Format;

Format describe_format(VkFormat format);

// These go between a texel's bytes and the value of each channel. Bytes must have room for MAX_TEXEL_SIZE.
void encode_texel(const TexelLayout *layout, const double values[CHANNELS], uint8_t *bytes);
void decode_texel(const TexelLayout *layout, const uint8_t *bytes, double values[CHANNELS]);
// Reads the members of the union that go with the layout.
void encode_clear_value(const TexelLayout *layout, const VkClearValue *value, uint8_t *bytes);
