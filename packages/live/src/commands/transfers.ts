// Copies, blits, resolves and clears.
import { formatInfo, ImageAspect } from '@vkfarm/vulkan';
import type * as vk from '../generated/messages.js';
import type { Device } from '../state.js';
import { bufferPart, imagePart, layersPart, narrowed } from './parts.js';
import type { Access } from './use.js';

type Kind = Access['kind'];

export function onBuffer(
  { buffers }: Device,
  kind: Kind,
  handle: string,
  offset: number,
  size: number,
  more: Pick<Access, 'stage' | 'possible'>,
): Access[] {
  const resource = buffers.get(handle);
  return resource && size > 0 ? [{ kind, resource, part: bufferPart(resource, offset, size), ...more }] : [];
}

function onImage(
  { images }: Device,
  kind: Kind,
  handle: string,
  stage: string,
  [layers, offset, extent]: [vk.VkImageSubresourceLayers, vk.VkOffset3D, vk.VkExtent3D],
): Access[] {
  const resource = images.get(handle);
  return resource?.image
    ? [{ kind, resource, stage, ...narrowed(resource.image, layersPart(resource.image, layers), offset, extent) }]
    : [];
}

const copyBuffer = (device: Device, { srcBuffer, dstBuffer, pRegions }: vk.CmdCopyBuffer) =>
  pRegions.flatMap(({ srcOffset, dstOffset, size }) => [
    ...onBuffer(device, 'read', srcBuffer, srcOffset, size, { stage: 'COPY' }),
    ...onBuffer(device, 'write', dstBuffer, dstOffset, size, { stage: 'COPY' }),
  ]);

const betweenImages =
  (stage: string) =>
  (device: Device, { srcImage, dstImage, pRegions }: vk.CmdCopyImage) =>
    pRegions.flatMap(({ srcSubresource, srcOffset, dstSubresource, dstOffset, extent }) => [
      ...onImage(device, 'read', srcImage, stage, [srcSubresource, srcOffset, extent]),
      ...onImage(device, 'write', dstImage, stage, [dstSubresource, dstOffset, extent]),
    ]);

const [copyImage, resolveImage] = [betweenImages('COPY'), betweenImages('RESOLVE')];

const ORIGIN = { x: 0, y: 0, z: 0 };

/** A blit's corners come in either order. */
const boxOf = ([a = ORIGIN, b = ORIGIN]: vk.VkOffset3D[]): [vk.VkOffset3D, vk.VkExtent3D] => [
  { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), z: Math.min(a.z, b.z) },
  { width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y), depth: Math.abs(a.z - b.z) },
];

const blitImage = (device: Device, { srcImage, dstImage, pRegions }: vk.CmdBlitImage) =>
  pRegions.flatMap((region) => [
    ...onImage(device, 'read', srcImage, 'BLIT', [region.srcSubresource, ...boxOf(region.srcOffsets)]),
    ...onImage(device, 'write', dstImage, 'BLIT', [region.dstSubresource, ...boxOf(region.dstOffsets)]),
  ]);

/** From a region's first byte in its buffer to its last. */
function bufferSpan(image: vk.VkImageCreateInfo | undefined, region: vk.VkBufferImageCopy): number {
  const {
    imageExtent: { width, height, depth },
    imageSubresource: { aspectMask, layerCount, baseArrayLayer },
  } = region;
  const whole = formatInfo(image?.format ?? 0);
  const info = formatInfo(whole?.planes[Math.log2(aspectMask / ImageAspect.PLANE_0)]?.compatible ?? 0) ?? whole;
  const depthBytes = (info?.components[0]?.bits ?? 0) > 16 ? 4 : 2;
  const bytes =
    aspectMask === ImageAspect.STENCIL ? 1 : aspectMask === ImageAspect.DEPTH ? depthBytes : (info?.blockSize ?? 1);
  const blocks = (texels: number, side: 'width' | 'height') => Math.ceil(texels / (info?.blockExtent[side] ?? 1));
  const [row, rows] = [
    blocks(region.bufferRowLength || width, 'width'),
    blocks(region.bufferImageHeight || height, 'height'),
  ];
  const slices = depth * Math.min(layerCount, (image?.arrayLayers ?? 2048) - baseArrayLayer);
  return (((slices - 1) * rows + blocks(height, 'height') - 1) * row + blocks(width, 'width')) * bytes;
}

function withBuffer(
  device: Device,
  toImage: boolean,
  buffer: string,
  image: string,
  regions: vk.VkBufferImageCopy[],
): Access[] {
  return regions.flatMap((region) => {
    const info = device.images.get(image)?.image;
    // The gaps between its rows may be another's.
    const possible = region.bufferRowLength >= 2 * region.imageExtent.width || undefined;
    const bytes = onBuffer(device, toImage ? 'read' : 'write', buffer, region.bufferOffset, bufferSpan(info, region), {
      stage: 'COPY',
      possible,
    });
    const texels = onImage(device, toImage ? 'write' : 'read', image, 'COPY', [
      region.imageSubresource,
      region.imageOffset,
      region.imageExtent,
    ]);
    return toImage ? [...bytes, ...texels] : [...texels, ...bytes];
  });
}

const toImage = (device: Device, args: vk.CmdCopyBufferToImage) =>
  withBuffer(device, true, args.srcBuffer, args.dstImage, args.pRegions);
const toBuffer = (device: Device, args: vk.CmdCopyImageToBuffer) =>
  withBuffer(device, false, args.dstBuffer, args.srcImage, args.pRegions);

function clearImage({ images }: Device, { image: handle, pRanges }: vk.CmdClearColorImage): Access[] {
  const resource = images.get(handle);
  const image = resource?.image;
  return image
    ? pRanges.map((range) => ({ kind: 'write', resource, part: imagePart(image, range), stage: 'CLEAR' }))
    : [];
}

export const transferCommands = {
  vkCmdCopyBuffer: copyBuffer,
  vkCmdCopyBuffer2: (device: Device, args: vk.CmdCopyBuffer2) => copyBuffer(device, args.pCopyBufferInfo),
  vkCmdCopyImage: copyImage,
  vkCmdCopyImage2: (device: Device, args: vk.CmdCopyImage2) => copyImage(device, args.pCopyImageInfo),
  vkCmdResolveImage: resolveImage,
  vkCmdResolveImage2: (device: Device, args: vk.CmdResolveImage2) => resolveImage(device, args.pResolveImageInfo),
  vkCmdBlitImage: blitImage,
  vkCmdBlitImage2: (device: Device, args: vk.CmdBlitImage2) => blitImage(device, args.pBlitImageInfo),
  vkCmdCopyBufferToImage: toImage,
  vkCmdCopyBufferToImage2: (device: Device, args: vk.CmdCopyBufferToImage2) =>
    toImage(device, args.pCopyBufferToImageInfo),
  vkCmdCopyImageToBuffer: toBuffer,
  vkCmdCopyImageToBuffer2: (device: Device, args: vk.CmdCopyImageToBuffer2) =>
    toBuffer(device, args.pCopyImageToBufferInfo),
  vkCmdClearColorImage: clearImage,
  vkCmdClearDepthStencilImage: clearImage,
  vkCmdFillBuffer: (device: Device, args: vk.CmdFillBuffer) =>
    onBuffer(device, 'write', args.dstBuffer, args.dstOffset, args.size, { stage: 'CLEAR' }),
  vkCmdUpdateBuffer: (device: Device, args: vk.CmdUpdateBuffer) =>
    onBuffer(device, 'write', args.dstBuffer, args.dstOffset, args.dataSize, {}),
  // Each result takes four bytes at least.
  vkCmdCopyQueryPoolResults: (
    device: Device,
    { dstBuffer, dstOffset, stride, queryCount }: vk.CmdCopyQueryPoolResults,
  ) => onBuffer(device, 'write', dstBuffer, dstOffset, stride * (queryCount - 1) + 4, { possible: true }),
};
