// Where a resource, or a part of it, lies in its memory. The bytes of a linear image are its real ones. Those of any
// other image only stand for its texels: two identical images agree on them, and two sub-resources never share one.

import type { ImageCreateInfo, PlaneLayout, Rectangle, ResourceDescription, ResourcePart } from '@vkfarm/protocol';
import { formatInfo, ImageAspect } from '@vkfarm/vulkan';
import { isLinear, type PlaneShape, planeShapes } from './planes.js';

/** Bytes from `start` up to `end`. */
export interface Interval {
  start: number;
  end: number;
}

export interface PlaneInterval extends Interval {
  plane: number;
  /** Where its texels end. The rest is padding or a modifier's metadata, which a write may leave out. */
  dataEnd: number;
}

export const overlaps = (a: Interval, b: Interval): boolean => a.start < b.end && b.start < a.end;

const { PLANE_0, DEPTH, STENCIL, COLOR } = ImageAspect;

const numbers = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

/** From the offset that the resource is bound at. */
export function intervalsOf(resource: ResourceDescription, part: ResourcePart = {}): PlaneInterval[] {
  const { image, buffer } = resource;
  if (!image) {
    const start = part.offset ?? 0;
    const end = part.size === undefined ? (buffer?.size ?? 0) : start + part.size;
    return [{ plane: 0, start, end, dataEnd: end }];
  }
  const shapes = planeShapes(image);
  const { aspects = COLOR } = part;
  return resource.planes.flatMap((layout, plane) => {
    const shape = shapes[plane];
    const { offset: start, size } = layout;
    if (!shape) return Object.keys(part).length > 0 ? [] : [{ plane, start, end: start + size, dataEnd: start }];
    if (shapes.length > 1 && !(aspects & (COLOR | (PLANE_0 << plane)))) return [];
    return planeIntervals({ resource, image, layout, shape }, part).map((each) => ({ ...each, plane }));
  });
}

interface Plane {
  resource: ResourceDescription;
  image: ImageCreateInfo;
  layout: PlaneLayout;
  shape: PlaneShape;
}

type Bytes = Omit<PlaneInterval, 'plane'>;

function planeIntervals(plane: Plane, part: ResourcePart): Bytes[] {
  const { image, layout } = plane;
  const { baseMipLevel = 0, baseArrayLayer = 0, region } = part;
  const { levelCount = region ? 1 : image.mipLevels - baseMipLevel } = part;
  const { layerCount = region ? 1 : image.arrayLayers - baseArrayLayer } = part;
  const layerPitch = layout.arrayPitch || Math.floor(layout.size / image.arrayLayers);
  const pieces = numbers(baseArrayLayer, layerCount).flatMap((layer) => {
    const start = layout.offset + layer * layerPitch;
    const end = layer === image.arrayLayers - 1 ? layout.offset + layout.size : start + layerPitch;
    return numbers(baseMipLevel, levelCount).flatMap((level) =>
      aspectsOf(image, levelOf(image, { start, end }, level), part.aspects).flatMap((bytes) =>
        rowsOf(plane, bytes, level, region),
      ),
    );
  });
  return joinAdjacent(pieces);
}

/** The levels divide a layer's bytes by their share of its texels, and each gets at least one byte for each aspect. */
function levelOf({ width, height, depth, mipLevels }: ImageCreateInfo, layer: Interval, level: number): Interval {
  if (mipLevels === 1) return layer;
  const texels = (each: number) => [width, height, depth].reduce((all, side) => all * Math.max(1, side >>> each), 1);
  const below = (limit: number) => numbers(0, limit).reduce((sum, each) => sum + texels(each), 0);
  const spare = layer.end - layer.start - 2 * mipLevels;
  const boundary = (limit: number) => layer.start + Math.floor((below(limit) / below(mipLevels)) * spare) + 2 * limit;
  return { start: boundary(level), end: boundary(level + 1) };
}

function aspectsOf({ format }: ImageCreateInfo, bytes: Interval, aspects = DEPTH | STENCIL): Interval[] {
  if (formatInfo(format)?.aspects !== (DEPTH | STENCIL)) return [bytes];
  const middle = Math.floor((bytes.start + bytes.end) / 2);
  return [
    ...(aspects & DEPTH ? [{ ...bytes, end: middle }] : []),
    ...(aspects & STENCIL ? [{ ...bytes, start: middle }] : []),
  ];
}

/** An explicit pitch of two rows or more leaves room for another image beside this one. */
const sharesRows = ({ resource, image, layout, shape }: Plane) =>
  isLinear(resource) && !!image.explicit && layout.rowPitch >= 2 * shape.rowBytes && image.arrayLayers === 1;

/** A region takes the padding beside and below it, so regions that cover an image cover all of its bytes. */
function rowsOf(plane: Plane, bytes: Interval, level: number, region: Rectangle | undefined): Bytes[] {
  const { resource, image, layout, shape } = plane;
  const exact = isLinear(resource) && image.mipLevels === 1 && image.depth === 1;
  const narrow = exact && sharesRows(plane);
  const dataEnd = exact ? bytes.start + (shape.rows - 1) * layout.rowPitch + shape.rowBytes : bytes.end;
  if (!region && !narrow) return [{ ...bytes, dataEnd }];

  const [width, height] = [Math.max(1, image.width >>> level), Math.max(1, image.height >>> level)];
  const { x, y, width: across, height: down } = region ?? { x: 0, y: 0, width, height };
  const rows = Math.max(1, shape.rows >>> level);
  const pitch = exact ? layout.rowPitch : Math.floor((bytes.end - bytes.start) / rows);
  const column = (texel: number) => Math.floor((texel * (exact ? shape.rowBytes : pitch)) / width);
  const [top, bottom] = [Math.floor((y * rows) / height), Math.ceil(((y + down) * rows) / height)];
  return numbers(top, bottom - top).map((row) => {
    const first = bytes.start + row * pitch;
    const next = row === rows - 1 ? bytes.end : first + pitch;
    const texelsEnd = first + column(x + across);
    return { start: first + column(x), end: x + across === width && !narrow ? next : texelsEnd, dataEnd: texelsEnd };
  });
}

function joinAdjacent(pieces: Bytes[]): Bytes[] {
  const joined: Bytes[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last?.end === piece.start) Object.assign(last, { end: piece.end, dataEnd: piece.dataEnd });
    else if (piece.start < piece.end) joined.push(piece);
  }
  return joined;
}

/** From the first byte of any of them to the last. */
export const hull = (intervals: Interval[]): Interval => ({
  start: intervals.reduce((least, { start }) => Math.min(least, start), Number.MAX_SAFE_INTEGER),
  end: intervals.reduce((most, { end }) => Math.max(most, end), 0),
});
