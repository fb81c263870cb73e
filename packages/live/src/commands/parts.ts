// Vulkan's ranges, as the keys of a step. What is whole has none.
import { formatInfo, ImageAspect, ImageType, names } from '@vkfarm/vulkan';
import type {
  VkExtent2D,
  VkImageCreateInfo,
  VkImageSubresourceLayers,
  VkImageSubresourceRange,
  VkOffset2D,
} from '../generated/messages.js';
import type { Part, Resource } from '../state.js';

const { COLOR, DEPTH, STENCIL, PLANE_0, PLANE_1, PLANE_2 } = ImageAspect;
const REMAINING = 2 ** 32 - 1;

/** VK_WHOLE_SIZE has become a double, and no real size comes near it. */
export function bufferPart({ size: whole }: Resource, offset: number, range: number): Part {
  const size = range > 2 ** 63 ? whole - offset : range;
  return offset === 0 && size === whole ? {} : { offset, size };
}

export function imagePart(image: VkImageCreateInfo, range: VkImageSubresourceRange): Part {
  const { baseMipLevel: mipLevel, baseArrayLayer: arrayLayer } = range;
  const levelCount = range.levelCount === REMAINING ? image.mipLevels - mipLevel : range.levelCount;
  const layerCount = range.layerCount === REMAINING ? image.arrayLayers - arrayLayer : range.layerCount;
  const all = (formatInfo(image.format)?.aspects ?? 0) & ~COLOR;
  const aspects = range.aspectMask & (DEPTH | STENCIL | PLANE_0 | PLANE_1 | PLANE_2);
  return {
    ...(aspects !== 0 && aspects !== all && { aspect: names.imageAspect.shortList(aspects) }),
    ...((mipLevel > 0 || levelCount !== image.mipLevels) && { mipLevel, levelCount }),
    // The layers of a 3D image's view are its slices.
    ...((arrayLayer > 0 || layerCount !== image.arrayLayers) &&
      image.imageType !== ImageType['3D'] && { arrayLayer, layerCount }),
  };
}

export const layersPart = (image: VkImageCreateInfo, layers: VkImageSubresourceLayers): Part =>
  imagePart(image, { ...layers, baseMipLevel: layers.mipLevel, levelCount: 1 });

/** Where a step cannot name just the rectangle, it names the sub-resources, and the access is a `possible` one. */
export function narrowed(
  image: VkImageCreateInfo,
  part: Part,
  { x, y }: VkOffset2D,
  { width, height, depth }: VkExtent2D & { depth?: number },
): { part: Part; possible?: true } {
  const info = formatInfo(image.format);
  const plane = info?.planes[Number(/^PLANE_(\d)$/.exec(part.aspect?.[0] ?? '')?.[1])];
  const { widthDivisor = 1, heightDivisor = 1 } = plane ?? {};
  const side = (length: number) => Math.max(1, length >>> (part.mipLevel ?? 0));
  const [across, down] = [side(image.extent.width), side(image.extent.height)];
  const [left, top] = [x * widthDivisor, y * heightDivisor];
  const region = [
    left,
    top,
    Math.min(width * widthDivisor, across - left),
    Math.min(height * heightDivisor, down - top),
  ];
  const isDeep = image.extent.depth > 1;
  if (isDeep && depth !== side(image.extent.depth)) return { part, possible: true };
  if (region.join() === [0, 0, across, down].join()) return { part };
  const isOne = !isDeep && (part.layerCount ?? image.arrayLayers) === 1 && (part.levelCount ?? image.mipLevels) === 1;
  return isOne && region.every((each, index) => each >= (index < 2 ? 0 : 1))
    ? { part: { ...part, region } }
    : { part, possible: true };
}
