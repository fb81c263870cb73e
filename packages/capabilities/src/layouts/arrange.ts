// Where the planes of an image lie, by an arrangement that was measured.
import { formatInfo } from '@vkfarm/vulkan';
import { alignUp, type PlaneLayout } from '../layout.js';
import type { Arrangement, ExplicitRule, Tiles } from '../profile/layout-section.js';

/** One plane of a format, in texel blocks. */
export interface PlaneExtent {
  columns: number;
  rows: number;
  blockSize: number;
}

export interface Arranged {
  planes: PlaneLayout[];
  size: number;
  alignment: number;
}

export type ExplicitPlane = Pick<PlaneLayout, 'offset' | 'rowPitch'>;

export function planeExtents(format: number, width: number, height: number): PlaneExtent[] {
  const planes = formatInfo(format)?.planes ?? [];
  return (planes.length > 0 ? planes : [{ compatible: format, widthDivisor: 1, heightDivisor: 1 }]).map((plane) => {
    const { blockSize = 1, blockExtent = { width: 1, height: 1 } } = formatInfo(plane.compatible) ?? {};
    return {
      columns: Math.ceil(width / plane.widthDivisor / blockExtent.width),
      rows: Math.ceil(height / plane.heightDivisor / blockExtent.height),
      blockSize,
    };
  });
}

/** A modifier's metadata planes are those of the first. */
export const extentOf = (extents: PlaneExtent[], plane: number) => (extents[plane] ?? extents[0]) as PlaneExtent;

const toPowerOfTwo = (side: number) => 2 ** (32 - Math.clz32(side - 1));

export function tileCount(
  { width, height, powerOfTwo }: Omit<Tiles, 'bytes'>,
  { columns, rows, blockSize }: PlaneExtent,
): number {
  const across = Math.ceil(((powerOfTwo ? toPowerOfTwo(columns) : columns) * blockSize) / width);
  return height ? across * Math.ceil((powerOfTwo ? toPowerOfTwo(rows) : rows) / height) : across;
}

export const bytesOf = (tiles: Tiles | undefined, extent: PlaneExtent): number =>
  tiles ? alignUp(tileCount(tiles, extent) * tiles.bytes, tiles.alignment) : 0;

/** What a size leaves out that ends with the last row of tiles' texels. */
export const unusedTail = (rowPitch: number, extent: PlaneExtent, tileHeight = 1, lastRowAlignment?: number): number =>
  lastRowAlignment ? (rowPitch - alignUp(extent.columns * extent.blockSize, lastRowAlignment)) * tileHeight : 0;

/** With `explicit`, the planes lie as the application has asked, as far as the driver heeds that. */
export function arrange(
  arrangement: Arrangement,
  extents: PlaneExtent[],
  explicit?: { rule: ExplicitRule; planes: ExplicitPlane[] },
): Arranged {
  let [next, end] = [0, 0];
  let metadataExtent = extentOf(extents, 0);
  const planes = arrangement.planes.map((plane, index) => {
    const extent = extents[index] ?? metadataExtent;
    const [heeds, asked] = [explicit?.rule.planes[index], explicit?.planes[index]];
    const ownPitch = plane.rowPitch ? bytesOf(plane.rowPitch, extent) : extent.columns * extent.blockSize;
    const rowPitch = asked && heeds?.rowPitch !== 'ignored' ? asked.rowPitch : ownPitch;
    const offset = asked && heeds?.offset !== 'ignored' ? asked.offset : alignUp(next, plane.alignment);
    const ownSize = bytesOf(plane.size, extent);
    const size = rowPitch === ownPitch ? ownSize : Math.floor(ownSize / ownPitch) * rowPitch;
    if (index === 0 && rowPitch !== ownPitch) metadataExtent = { ...extent, columns: rowPitch / extent.blockSize };
    next = offset + size + bytesOf(plane.hidden, extent);
    end = Math.max(end, next);
    const tail = unusedTail(rowPitch, extent, plane.size.height, heeds?.lastRowAlignment ?? plane.lastRowAlignment);
    return { offset: plane.hidesOffset && !asked ? 0 : offset, size: size - tail, rowPitch };
  });
  const { alignment = arrangement.alignment, sizeAlignment = arrangement.sizeAlignment } = explicit?.rule ?? {};
  return { planes, size: alignUp(end, sizeAlignment), alignment };
}

export interface LayoutRefusal {
  plane: number;
  member: keyof ExplicitPlane;
  /** A multiple of this, or with `exactly` just this. */
  needs: number;
  exactly: boolean;
}

/** The first of the planes' numbers that the driver does not accept. `own` is the layout that it would choose. */
export function refusalOf(
  rule: ExplicitRule,
  own: ExplicitPlane[],
  planes: ExplicitPlane[],
): LayoutRefusal | undefined {
  for (const member of ['rowPitch', 'offset'] as const) {
    for (const [plane, asked] of planes.entries()) {
      const accepted = rule.planes[plane]?.[member];
      const needs = (own[plane]?.[member] ?? 0) + (member === 'offset' && plane > 0 ? (planes[0]?.offset ?? 0) : 0);
      if (accepted === 'own' && asked[member] !== needs) return { plane, member, needs, exactly: true };
      if (typeof accepted === 'number' && asked[member] % accepted !== 0)
        return { plane, member, needs: accepted, exactly: false };
    }
  }
  return undefined;
}
