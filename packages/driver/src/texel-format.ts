// Where the bits of a format's components lie, so that the driver can clear and convert texels.
import { formatInfo, names } from '@vkfarm/vulkan';
import { Component, Encoding, FormatPlane, TexelFormat } from './generated/fields.js';
import { encode } from './wire.js';

const CHANNELS = 'RGBADS';
const ENCODINGS: Record<string, number> = Encoding;

/** The name lists them in order: from the highest bit of each word if it says PACK, and otherwise from the first byte. */
function components(format: number): Uint8Array[] {
  const name = names.format.short(format);
  const word = Number(/PACK(\d+)/.exec(name)?.[1] ?? 0);
  const [, numericFormat = ''] = /_([A-Z]+)(?:_|$)/.exec(name) ?? [];
  const ofColor = name.startsWith('E5') ? Encoding.SHARED_EXPONENT : (ENCODINGS[numericFormat] ?? Encoding.UINT);
  let before = 0;
  return [...name.matchAll(/([RGBADSXE])(\d+)/g)].flatMap(([, letter = '', digits]) => {
    const bits = Number(digits);
    const offset = word ? before - (before % word) + (word - (before % word) - bits) : before;
    before += bits;
    if (!CHANNELS.includes(letter)) return [];
    const isLinearAlpha = letter === 'A' && ofColor === Encoding.SRGB;
    const encoding = letter === 'S' ? Encoding.UINT : isLinearAlpha ? Encoding.UNORM : ofColor;
    return encode(Component, { channel: CHANNELS.indexOf(letter), offset, bits, encoding });
  });
}

export function texelFormat(format: number): Uint8Array {
  const info = formatInfo(format);
  if (!info) return encode(TexelFormat, {});
  const { blockExtent, planes } = info;
  const whole = { compatible: format, widthDivisor: 1, heightDivisor: 1 };
  return encode(TexelFormat, {
    blockWidth: blockExtent.width,
    blockHeight: blockExtent.height,
    blockDepth: blockExtent.depth,
    planes: (planes.length > 0 ? planes : [whole]).map((plane) =>
      encode(FormatPlane, { ...plane, blockSize: formatInfo(plane.compatible)?.blockSize }),
    ),
    components: planes.length > 0 || blockExtent.width > 1 ? [] : components(format),
  });
}
