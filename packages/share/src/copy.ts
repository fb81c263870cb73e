import { alignUp, formatProvenance } from '@vkfarm/capabilities';
import { planeShapes, preferredMemoryType, type Subject } from '@vkfarm/interop';
import { BufferUsage2, ImageTiling, ImageUsage, MemoryHandleType, MemoryProperty } from '@vkfarm/vulkan';
import { crossingOf, type Pair } from './pair.js';
import type { End, Request } from './request.js';
import { bestWay } from './ways/rank.js';
import { checkRoom, create } from './ways/side.js';
import type { Reason, Way } from './ways/way.js';

/** Each side keeps a resource of its own, and the content goes through a staging buffer in host memory. */
export interface Copy extends Record<End, Subject> {
  size: number;
  /** How both GPUs import one staging buffer. Without it each has its own, and the CPU copies between them. */
  staging: Way | undefined;
  /** For a staging buffer of one's own. */
  hostVisibleType: Record<End, number>;
  assumed: boolean;
}

/** Each plane starts on a multiple of this, which suits the texels of every multi-planar format. */
const PLANE_OFFSET = 4;

function packedSize({ image, size }: Request): number {
  if (!image) return size;
  return planeShapes(image).reduce((sum, { rowBytes, rows }) => alignUp(sum, PLANE_OFFSET) + rowBytes * rows, 0);
}

/** The side's own resource and staging memory, if it has room for both. */
function ownSide(pair: Pair, request: Request, end: End, size: number) {
  const side = crossingOf(pair, request)[end];
  const { device, resource } = side;
  const { image } = resource;
  const choices = image
    ? [ImageTiling.OPTIMAL, ImageTiling.LINEAR].map((tiling) => ({ image: { ...image, tiling } }))
    : [resource];
  const made = choices.map((each) => create({ ...side, resource: each }, [])).find((each) => each !== undefined);
  const staged = {
    ...side,
    resource: { buffer: { size, usage: `${BufferUsage2.TRANSFER_DST}`, flags: 0, handleTypes: 0, queueFamilies: [] } },
  };
  const staging = create(staged, []);
  if (!made || !staging) return undefined;

  const ownType = preferredMemoryType(device, made.memoryTypeBits);
  const heapOf = (index: number) => device.memoryTypes[index]?.heapIndex;
  const hostVisibleType = device.memoryTypes.findIndex(({ propertyFlags }, index) => {
    if (!(propertyFlags & MemoryProperty.HOST_VISIBLE) || !((staging.memoryTypeBits >>> index) & 1)) return false;
    const needed = staging.size + (heapOf(index) === heapOf(ownType) ? made.size : 0);
    return checkRoom(staged, needed, index, []) >= needed;
  });
  const reasons: Reason[] = [];
  checkRoom(side, made.size, ownType, reasons);
  return hostVisibleType >= 0 && reasons.length === 0 ? { made, hostVisibleType } : undefined;
}

export function planCopy(pair: Pair, request: Request): Copy | undefined {
  const { TRANSFER_SRC, TRANSFER_DST } = request.image ? ImageUsage : BufferUsage2;
  const usage = { from: request.usage.from | BigInt(TRANSFER_SRC), to: request.usage.to | BigInt(TRANSFER_DST) };
  const size = packedSize(request);
  const from = ownSide(pair, { ...request, usage }, 'from', size);
  const to = ownSide(pair, { ...request, usage }, 'to', size);
  if (!from || !to) return undefined;
  const buffer = { size, usage: { from: BufferUsage2.TRANSFER_DST, to: BufferUsage2.TRANSFER_SRC } };
  const staging = bestWay(pair, buffer, MemoryHandleType.HOST_ALLOCATION);
  const { image } = request;
  const guessed =
    image && Object.values(pair.devices).some((device) => formatProvenance(device, image.format) === 'assumed');
  return {
    from: from.made,
    to: to.made,
    size,
    staging,
    hostVisibleType: { from: from.hostVisibleType, to: to.hostVisibleType },
    assumed: !!(staging?.assumed || guessed),
  };
}
