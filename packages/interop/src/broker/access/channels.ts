// Whether two formats put the same channels in the same bits.
import type { ResourceDescription } from '@vkfarm/protocol';
import { type FormatInfo, formatInfo, ImageUsage, names } from '@vkfarm/vulkan';

/** The channels of both formats, from the lowest bits up, where only their order differs. */
export interface Reordered {
  written: string;
  read: string;
}

/** sRGB or not, the bytes are the same, and a dma-buf's fourcc does not tell them apart. */
const withoutTransfer = (format: number) => names.format.short(format).replace('SRGB', 'UNORM');

function channelsOf({ format, components, numericFormat }: FormatInfo) {
  const name = names.format.short(format);
  // Ten or twelve bits in the top of a word read as sixteen.
  const padded = /[RGBA]1[024]X\d/.test(name);
  const ordered = !padded && /_PACK\d+$/.test(name) ? components.toReversed() : components;
  const bits = ordered.map((each) => (padded ? 16 : each.bits));
  return { order: ordered.map((each) => each.name).join(''), shape: `${bits} ${numericFormat.endsWith('FLOAT')}` };
}

/** `compatible` formats have the same size, and other channels, which a shader may well take apart. */
export function compareFormats(written: number, read: number): 'same' | 'compatible' | 'different' | Reordered {
  if (withoutTransfer(written) === withoutTransfer(read)) return 'same';
  const [a, b] = [formatInfo(written), formatInfo(read)];
  if (!a || !b || a.class !== b.class || a.compressed || a.chroma !== b.chroma) return 'different';
  const [from, to] = [channelsOf(a), channelsOf(b)];
  if (from.shape !== to.shape) return 'compatible';
  return from.order === to.order ? 'same' : { written: from.order, read: to.order };
}

/** The swizzle with which the reader sees each channel as what it was written as. */
const undoing = ({ written, read }: Reordered) =>
  [...'RGBA'].map((channel) => read[written.indexOf(channel)] ?? channel).join('');

export function undoesOrder(reordered: Reordered, swizzle = 'RGBA'): boolean {
  const needed = undoing(reordered);
  return swizzle.slice(0, 3) === needed.slice(0, 3) && `${needed[3]}01`.includes(swizzle.charAt(3));
}

/** Only sampling can swizzle. */
export function reorderAdvice(reordered: Reordered, { image }: ResourceDescription, paddedAlpha = false): string {
  const swizzle = undoing(reordered);
  const other =
    (image?.usage ?? 0) & ImageUsage.SAMPLED
      ? `sample it through a view with the swizzle ${paddedAlpha ? `${swizzle.slice(0, 3)}1` : swizzle}`
      : 'reorder the channels in the shader';
  return `Create it with the writer's format, or ${other}.`;
}
