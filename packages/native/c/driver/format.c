#include "format.h"
#include "server.h"
#include <math.h>

static uint32_t positive_in(Reader message, uint32_t field, uint32_t most) {
  uint64_t value = number_in(message, field);
  return (uint32_t)MAX(MIN(value, most), 1);
}

Format describe_format(VkFormat name) {
  CALL call = begin_call(NULL, Request_format);
  put_number(&call.buffer, GetFormatProperties_format, (uint32_t)name);
  ask(&call);
  Format format = {{positive_in(call.reply, TexelFormat_blockWidth, 16),
                    positive_in(call.reply, TexelFormat_blockHeight, 16),
                    positive_in(call.reply, TexelFormat_blockDepth, 16)},
                   .planes = {{1, 1, 1}, {1, 1, 1}, {1, 1, 1}}};
  EACH_FIELD(each, call.reply, TexelFormat_planes) {
    if (format.plane_count == MAX_FORMAT_PLANES) break;
    __auto_type plane = &format.planes[format.plane_count++];
    plane->block_size = positive_in(each.bytes, FormatPlane_blockSize, MAX_TEXEL_SIZE);
    plane->width_divisor = positive_in(each.bytes, FormatPlane_widthDivisor, 2);
    plane->height_divisor = positive_in(each.bytes, FormatPlane_heightDivisor, 2);
  }
  format.plane_count = MAX(format.plane_count, 1);
  EACH_FIELD(each, call.reply, TexelFormat_components) {
    Component component = {
        (uint8_t)number_in(each.bytes, Component_channel), (uint8_t)number_in(each.bytes, Component_offset),
        (uint8_t)positive_in(each.bytes, Component_bits, 64), (uint8_t)number_in(each.bytes, Component_encoding)};
    if (format.texel.count < COUNT(format.texel.components) && component.channel < CHANNELS &&
        component.offset + component.bits <= 8 * format.planes[0].block_size)
      format.texel.components[format.texel.count++] = component;
  }
  return format;
}

static uint64_t mask_of(unsigned bits) { return bits >= 64 ? UINT64_MAX : (1ull << bits) - 1; }

static uint64_t read_bits(const uint8_t *bytes, unsigned offset, unsigned bits) {
  uint64_t window = 0;
  memcpy(&window, bytes + offset / 8, MIN((offset % 8 + bits + 7) / 8, 8));
  return window >> offset % 8 & mask_of(bits);
}

static void add_bits(uint8_t *bytes, unsigned offset, unsigned bits, uint64_t value) {
  value = (value & mask_of(bits)) << offset % 8;
  for (bytes += offset / 8; value; value >>= 8) *bytes++ |= (uint8_t)value;
}

// NaN becomes the lower end.
static double clamp(double value, double low, double high) { return fmin(fmax(value, low), high); }

// The floats of 16, 11 and 10 bits have five bits of exponent. This is without the sign.
static uint64_t encode_small_float(double value, int mantissa_bits) {
  uint64_t infinity = 31ull << mantissa_bits;
  if (isnan(value)) return infinity | 1;
  if (value <= 0) return 0;
  int exponent = MAX(ilogb(fmin(value, 65536)), -14);
  uint64_t mantissa = (uint64_t)rint(ldexp(fmin(value, 65536), mantissa_bits - exponent));
  return MIN(((uint64_t)(exponent + 14) << mantissa_bits) + mantissa, infinity);
}

static double decode_small_float(uint64_t bits, int mantissa_bits) {
  int exponent = bits >> mantissa_bits & 31;
  double fraction = ldexp((double)(bits & mask_of((unsigned)mantissa_bits)), -mantissa_bits);
  if (exponent == 31) return fraction ? NAN : INFINITY;
  return exponent ? ldexp(1 + fraction, exponent - 15) : ldexp(fraction, -14);
}

typedef union {
  float single;
  double twice;
  uint64_t bits;
} FloatBits;

static uint64_t encode_component(Component component, double value) {
  unsigned bits = component.bits;
  double most = (double)mask_of(MIN(bits, 53)), most_signed = (double)mask_of(MIN(bits, 53) - 1);
  switch (component.encoding) {
  case Encoding_SRGB:
    value = value <= 0.0031308 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
    __attribute__((fallthrough));
  case Encoding_UNORM: return (uint64_t)rint(clamp(value, 0, 1) * most);
  case Encoding_SNORM: return (uint64_t)(int64_t)rint(clamp(value, -1, 1) * most_signed);
  case Encoding_SINT:
  case Encoding_SSCALED: return (uint64_t)(int64_t)rint(clamp(value, -most_signed - 1, most_signed));
  case Encoding_UFLOAT: return encode_small_float(value, bits == 11 ? 6 : 5);
  case Encoding_SFLOAT:
    if (bits == 16) return (signbit(value) ? 0x8000 : 0) | encode_small_float(fabs(value), 10);
    return bits == 32 ? (FloatBits){.single = (float)value}.bits : (FloatBits){.twice = value}.bits;
  default: return (uint64_t)rint(clamp(value, 0, most));
  }
}

static double decode_component(Component component, uint64_t raw) {
  unsigned bits = component.bits;
  double fraction = (double)raw / (double)mask_of(bits);
  double with_sign = (double)(int64_t)(raw >> (bits - 1) ? raw | ~mask_of(bits) : raw);
  switch (component.encoding) {
  case Encoding_SRGB: return fraction <= 0.04045 ? fraction / 12.92 : pow((fraction + 0.055) / 1.055, 2.4);
  case Encoding_UNORM: return fraction;
  case Encoding_SNORM: return fmax(with_sign / (double)mask_of(bits - 1), -1);
  case Encoding_SINT:
  case Encoding_SSCALED: return with_sign;
  case Encoding_UFLOAT: return decode_small_float(raw, bits == 11 ? 6 : 5);
  case Encoding_SFLOAT:
    if (bits == 16) return (raw & 0x8000 ? -1 : 1) * decode_small_float(raw, 10);
    return bits == 32 ? (FloatBits){.bits = raw}.single : (FloatBits){.bits = raw}.twice;
  default: return (double)raw;
  }
}

// E5B9G9R9: three mantissas of 9 bits, under an exponent whose bias is 15.
enum { SHARED_MANTISSA_BITS = 9, SHARED_BIAS = 15, SHARED_OFFSET = 27, SHARED_BITS = 5, SHARED_MAX = 65408 };

static bool shares_exponent(const TexelLayout *layout) {
  return layout->count > 0 && layout->components[0].encoding == Encoding_SHARED_EXPONENT;
}

static double shared_unit(int exponent) { return ldexp(1, exponent - SHARED_BIAS - SHARED_MANTISSA_BITS); }

void encode_texel(const TexelLayout *layout, const double values[CHANNELS], uint8_t *bytes) {
  memset(bytes, 0, MAX_TEXEL_SIZE);
  double unit = 1;
  if (shares_exponent(layout)) {
    double largest = clamp(fmax(values[0], fmax(values[1], values[2])), 0, SHARED_MAX);
    int exponent = 0;
    while (rint(largest / shared_unit(exponent)) >= 1 << SHARED_MANTISSA_BITS) exponent++;
    add_bits(bytes, SHARED_OFFSET, SHARED_BITS, (uint64_t)exponent);
    unit = shared_unit(exponent);
  }
  for (const Component *each = layout->components; each < layout->components + layout->count; each++)
    add_bits(bytes, each->offset, each->bits, encode_component(*each, values[each->channel] / unit));
}

void decode_texel(const TexelLayout *layout, const uint8_t *bytes, double values[CHANNELS]) {
  memcpy(values, (double[CHANNELS]){[3] = 1}, CHANNELS * sizeof *values);
  double unit = shares_exponent(layout) ? shared_unit((int)read_bits(bytes, SHARED_OFFSET, SHARED_BITS)) : 1;
  for (const Component *each = layout->components; each < layout->components + layout->count; each++)
    values[each->channel] = unit * decode_component(*each, read_bits(bytes, each->offset, each->bits));
}

void encode_clear_value(const TexelLayout *layout, const VkClearValue *value, uint8_t *bytes) {
  double values[CHANNELS] = {
      [DEPTH_CHANNEL] = value->depthStencil.depth, [STENCIL_CHANNEL] = value->depthStencil.stencil & 0xff};
  for (const Component *each = layout->components; each < layout->components + layout->count; each++) {
    unsigned channel = each->channel;
    if (channel >= DEPTH_CHANNEL) continue;
    if (each->encoding == Encoding_UINT) values[channel] = value->color.uint32[channel];
    else if (each->encoding == Encoding_SINT) values[channel] = value->color.int32[channel];
    else values[channel] = value->color.float32[channel];
  }
  encode_texel(layout, values, bytes);
}
