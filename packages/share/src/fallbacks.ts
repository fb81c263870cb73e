// The nearest things that work, where the request does not.

import { Format, formatInfo, ImageAspect, names } from '@vkfarm/vulkan';
import { type Copy, planCopy } from './copy.js';
import type { Pair } from './pair.js';
import { ENDS, type Request, usageFlags } from './request.js';
import { bestWay } from './ways/rank.js';
import type { Way } from './ways/way.js';

export type Change = 'less-usage' | 'another-format' | 'smaller';

/** A changed request that has a zero-copy way, or a copy of the request or of a changed one. */
export type Fallback = { changes: Change[]; request: Request } & (
  | { way: Way; copy?: never }
  | { copy: Copy; way?: never }
);

type Accepts = (request: Request) => boolean;

/** Puts back the flags one by one, each side's by itself, so that none is given up without need. */
function lessUsage(request: Request, accepts: Accepts): Request | undefined {
  const flags = (mask: bigint) => usageFlags(request.image, mask).map(({ bit }) => bit);
  // The higher flags say what the resource is for, and the lowest two only copy it.
  const wanted = { from: flags(request.usage.from).reverse(), to: flags(request.usage.to).reverse() };
  const starts = wanted.from.flatMap((from) => wanted.to.map((to) => ({ from, to })));
  const grown = starts
    .filter((usage) => accepts({ ...request, usage }))
    .slice(0, MAX_STARTS)
    .map((start) => {
      let usage = start;
      for (const end of ENDS) {
        for (const bit of wanted[end]) {
          const more = { ...usage, [end]: usage[end] | bit };
          if (accepts({ ...request, usage: more })) usage = more;
        }
      }
      return { usage, kept: flags(usage.from).length + flags(usage.to).length };
    });
  const [best] = grown.sort((a, b) => b.kept - a.kept);
  return best && { ...request, usage: best.usage };
}

const MAX_STARTS = 8;

const colorFormats = [
  ...[Format.R8G8B8A8_UNORM, Format.B8G8R8A8_UNORM, Format.R8G8B8A8_SRGB, Format.B8G8R8A8_SRGB],
  ...[Format.A2B10G10R10_UNORM_PACK32, Format.R16G16B16A16_SFLOAT, Format.R32G32B32A32_SFLOAT],
];
const depthFormats = [Format.D32_SFLOAT, Format.D24_UNORM_S8_UINT, Format.D32_SFLOAT_S8_UINT, Format.D16_UNORM];

/** The format's sRGB or UNORM twin, then the common formats of its kind, those with as many bytes a texel first. */
function anotherFormat(request: Request, accepts: Accepts): Request | undefined {
  const { image } = request;
  const info = image && formatInfo(image.format);
  if (!image || !info) return undefined;
  const name = names.format.short(image.format);
  const twin = names.format.lookup(
    name.includes('SRGB') ? name.replace('SRGB', 'UNORM') : name.replace('UNORM', 'SRGB'),
  );
  const depthStencil = info.aspects & (ImageAspect.DEPTH | ImageAspect.STENCIL);
  const bytes = info.compressed || info.needsYcbcrConversion ? 0 : info.blockSize;
  const loses = (format: number) => Number((formatInfo(format)?.blockSize ?? 0) < bytes);
  const common = (depthStencil ? depthFormats : colorFormats)
    .filter((format) => ((formatInfo(format)?.aspects ?? 0) & depthStencil) === depthStencil)
    .sort((a, b) => loses(a) - loses(b));
  return [...(twin === undefined ? [] : [twin]), ...common]
    .filter((format) => format !== image.format)
    .map((format) => ({ ...request, image: { ...image, format } }))
    .find(accepts);
}

/** The largest extent or size that some rejected way allows. */
function smaller(request: Request, accepts: Accepts, rejected: Way[]): Request | undefined {
  const { image } = request;
  const cut = rejected.flatMap(({ maxExtent, memory }): Request[] => {
    if (!image) return memory?.maxSize && memory.maxSize < request.size ? [{ ...request, size: memory.maxSize }] : [];
    if (!maxExtent || (image.width <= maxExtent.width && image.height <= maxExtent.height)) return [];
    const [width, height] = [Math.min(image.width, maxExtent.width), Math.min(image.height, maxExtent.height)];
    return [{ ...request, image: { ...image, width, height } }];
  });
  // Subsampled formats need even sides.
  if (image && formatInfo(image.format)?.needsYcbcrConversion) {
    const even = (side: number) => Math.max(1, side - (side % 2));
    cut.push({ ...request, image: { ...image, width: even(image.width), height: even(image.height) } });
  }
  const amount = ({ image, size }: Request) => (image ? image.width * image.height : size);
  return cut.sort((a, b) => amount(b) - amount(a)).find(accepts);
}

const searches = { 'less-usage': lessUsage, smaller, 'another-format': anotherFormat };

function changed(request: Request, accepts: Accepts, rejected: Way[]) {
  return (Object.keys(searches) as Change[]).flatMap((change) => {
    const found = searches[change](request, accepts, rejected);
    return found ? [{ changes: [change], request: found }] : [];
  });
}

/** Nearest first. The request is changed for a copy only where one side cannot even create the resource. */
export function fallbacksFor(pair: Pair, request: Request, rejected: Way[]): Fallback[] {
  const zeroCopy = changed(request, (each) => !!bestWay(pair, each), rejected).flatMap((found) => {
    const way = bestWay(pair, found.request);
    return way ? [{ ...found, way }] : [];
  });
  const copies: Accepts = (each) => !!planCopy(pair, each);
  const toCopy = copies(request) ? [{ changes: [], request }] : changed(request, copies, rejected).slice(0, 1);
  if (zeroCopy.length + toCopy.length === 0) {
    const other = anotherFormat(request, (each) => !!lessUsage(each, copies));
    const both = other && lessUsage(other, copies);
    if (both) toCopy.push({ changes: ['another-format', 'less-usage'], request: both });
  }
  const copied = toCopy.flatMap((found) => {
    const copy = planCopy(pair, found.request);
    return copy ? [{ ...found, copy }] : [];
  });
  return [...zeroCopy, ...copied];
}
