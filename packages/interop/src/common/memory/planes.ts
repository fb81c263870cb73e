import type { ImageCreateInfo, PlaneLayout, ResourceDescription } from '@vkfarm/protocol';
import { formatInfo, ImageTiling, LINEAR_MODIFIER } from '@vkfarm/vulkan';

/** The texels of one plane of a format. */
export interface PlaneShape {
  format: number;
  width: number;
  height: number;
  rowBytes: number;
  rows: number;
}

type Shape = Pick<ImageCreateInfo, 'format' | 'externalFormat' | 'width' | 'height'>;

export const storedFormat = ({ format, externalFormat }: Shape): number => externalFormat || format;

export function planeShapes(image: Shape): PlaneShape[] {
  const format = storedFormat(image);
  const planes = formatInfo(format)?.planes ?? [];
  return (planes.length > 0 ? planes : [{ compatible: format, widthDivisor: 1, heightDivisor: 1 }]).map((plane) => {
    const { blockSize = 1, blockExtent = { width: 1, height: 1 } } = formatInfo(plane.compatible) ?? {};
    const [width, height] = [
      Math.ceil(image.width / plane.widthDivisor),
      Math.ceil(image.height / plane.heightDivisor),
    ];
    const rowBytes = Math.ceil(width / blockExtent.width) * blockSize;
    return { format: plane.compatible, width, height, rowBytes, rows: Math.ceil(height / blockExtent.height) };
  });
}

export const planeAt = (offset: number, size: number, rowPitch: number): PlaneLayout => ({
  offset,
  size,
  rowPitch,
  arrayPitch: 0,
  depthPitch: 0,
});

/** Fills in the sizes of an explicit layout. How large a modifier's metadata is, only its driver knows. */
export function sizedPlanes(
  image: Shape & Pick<ImageCreateInfo, 'depth' | 'arrayLayers'>,
  planes: PlaneLayout[],
): PlaneLayout[] {
  const shapes = planeShapes(image);
  return planes.map((plane, index) => {
    const rows = shapes[index]?.rows;
    const before = plane.arrayPitch * (image.arrayLayers - 1) + plane.depthPitch * (image.depth - 1);
    return { ...plane, size: rows === undefined ? 1 : before + plane.rowPitch * rows };
  });
}

export const endOf = (planes: PlaneLayout[]): number => Math.max(0, ...planes.map(({ offset, size }) => offset + size));

/** Why these planes cannot hold the image, whichever driver reads them. */
export function misfit(image: Shape, planes: PlaneLayout[], disjoint: boolean): string | undefined {
  const shapes = planeShapes(image);
  if (planes.length < shapes.length) return `the format has ${shapes.length} planes`;
  for (const [index, { offset, size, rowPitch }] of planes.entries()) {
    const rowBytes = shapes[index]?.rowBytes ?? 0;
    if (rowPitch < rowBytes) return `plane ${index} has a pitch of ${rowPitch}, and a row takes ${rowBytes} bytes`;
    const other = planes.findIndex((each) => each.offset < offset + size && offset < each.offset + each.size);
    if (!disjoint && other >= 0 && other < index) return `planes ${other} and ${index} overlap`;
  }
  return undefined;
}

export const fullMipChain = ({ width, height, depth }: ImageCreateInfo): number =>
  32 - Math.clz32(Math.max(width, height, depth));

export const isLinear = ({ image, modifier }: ResourceDescription): boolean =>
  !image || image.tiling === ImageTiling.LINEAR || modifier === LINEAR_MODIFIER;
