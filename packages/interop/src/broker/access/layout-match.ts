// Whether two images in the same memory read its bytes alike, after the specification's "Memory Aliasing".

import type { Fact, ImageCreateInfo, PlaneLayout, ResourceDescription } from '@vkfarm/protocol';
import {
  formatInfo,
  ImageCreate,
  ImageTiling,
  ImageUsage,
  LINEAR_MODIFIER,
  MemoryHandleType,
  modifierName,
  names,
} from '@vkfarm/vulkan';
import { fact } from '../../common/findings/finding.js';
import { type Difference, differences } from '../../common/memory/describe.js';
import type { Interval } from '../../common/memory/intervals.js';
import { isLinear, planeShapes, storedFormat } from '../../common/memory/planes.js';
import { compareFormats, type Reordered } from './channels.js';
import type { Placement } from './state.js';

/** The bytes of one buffer, or of one memory plane. */
export interface Surface extends Interval {
  placement: Placement;
  plane: number;
}

export function surfacesOf(placement: Placement): Surface[] {
  const { resource, offset } = placement;
  if (!resource.image) return [{ placement, plane: 0, start: offset, end: offset + resource.size }];
  return resource.planes
    .map((each, plane) => ({ placement, plane, start: offset + each.offset, end: offset + each.offset + each.size }))
    .filter(({ plane }) => placement.plane === undefined || plane === placement.plane);
}

export function arrangementOf({ image, modifier }: ResourceDescription): string {
  if (modifier !== undefined) return modifierName(modifier);
  return image?.tiling === ImageTiling.OPTIMAL ? 'OPTIMAL' : modifierName(LINEAR_MODIFIER);
}

/** The other API's driver knows the layout, and tells the importer's. */
const selfDescribing = MemoryHandleType.ANDROID_HARDWARE_BUFFER | MemoryHandleType.SCREEN_BUFFER;

export interface Mismatch {
  differences: Difference[];
  /** False where the content may well be right. */
  certain: boolean;
  /** Set where all that differs is the order of the channels, which a view can undo. */
  reordered?: Reordered | undefined;
}

export const factsOf = ({ differences }: Mismatch): Fact[] =>
  differences.map(({ parameter, exported, imported }) =>
    fact(parameter, `written with ${exported}, read with ${imported}`),
  );

type Row = [parameter: string, exported: string | number | undefined, imported: string | number | undefined];

const differing = (rows: Row[]): Difference[] =>
  rows.filter(([, a, b]) => a !== b).map(([parameter, exported, imported]) => ({ parameter, exported, imported }));

const mismatch = (list: Difference[], certain = true): Mismatch | undefined =>
  list.length > 0 ? { differences: list, certain } : undefined;

/** True where the memory's maker and the importer's driver settle the layout between them. */
export const agreedByDrivers = (made: Placement, read: Placement): boolean =>
  !!(read.importedAs & selfDescribing) || (!made.identity && made.resource.modifier === undefined);

/** Compares two images by all that the application sees of them where it does not see their layout. */
export function compareWhole(made: Placement, read: Placement): Mismatch | undefined {
  const [a, b] = [made.resource.image, read.resource.image];
  if (!a || !b) return undefined;
  const sameFormat = compareFormats(storedFormat(a), storedFormat(b)) === 'same';
  const compared = ['extent', 'mipLevels', 'arrayLayers', 'samples', ...(sameFormat ? [] : ['format'])];
  return mismatch(differences(made.resource, read.resource).filter(({ parameter }) => compared.includes(parameter)));
}

function geometry({ placement: { resource }, plane }: Surface, image: ImageCreateInfo) {
  const shape = planeShapes(image)[plane];
  return {
    shape,
    layout: resource.planes[plane] as PlaneLayout,
    format: shape ? names.format.short(shape.format) : 'metadata',
    extent: shape ? `${shape.width}x${shape.height}x${image.depth}` : 'none',
    isPlane: !!formatInfo(storedFormat(image))?.planes.length,
  };
}

type Geometry = ReturnType<typeof geometry>;

export function compareSurfaces(made: Surface, read: Surface): Mismatch | undefined {
  const [a, b] = [made.placement.resource, read.placement.resource];
  if (!a.image || !b.image) return undefined;
  const [from, to] = [arrangementOf(a), arrangementOf(b)];
  if (from !== to) return mismatch(differing([[a.modifier && b.modifier ? 'modifier' : 'tiling', from, to]]));
  const [x, y] = [geometry(made, a.image), geometry(read, b.image)];
  const ofPlane = b.planes.length > 1 ? ` of plane ${read.plane}` : '';
  const offset: Row = [`offset${ofPlane}`, made.start, read.start];
  const format: Row = [`format${ofPlane}`, x.format, y.format];
  const extent: Row = [`extent${ofPlane}`, x.extent, y.extent];
  const formats =
    x.shape && y.shape ? compareFormats(x.shape.format, y.shape.format) : x.shape === y.shape ? 'same' : 'different';
  // A plane is compatible with every format of its class.
  const sameFormat = formats === 'same' || (formats === 'compatible' && x.isPlane !== y.isPlane);

  if (from === 'OPTIMAL') {
    const planeOfDisjoint = !!((a.image.flags | b.image.flags) & ImageCreate.DISJOINT) && x.isPlane !== y.isPlane;
    const created = planeOfDisjoint
      ? differing(sameFormat ? [extent] : [format, extent])
      : creationDifferences(made.placement, read.placement);
    return (
      mismatch(created.length > 0 ? created : differing([offset])) ?? compareDrivers(made.placement, read.placement)
    );
  }
  const layered = a.image.arrayLayers > 1 && b.image.arrayLayers > 1;
  const placed = differing([
    ...(isWindow(x, y, read.start - made.start, isLinear(a)) ? [] : [offset, ...(fitsAt(x, y, 0, 0) ? [] : [extent])]),
    [`rowPitch${ofPlane}`, x.shape && x.layout.rowPitch, x.shape && y.layout.rowPitch],
    ...(layered ? [['arrayPitch', x.layout.arrayPitch, y.layout.arrayPitch] satisfies Row] : []),
    ...(b.image.depth > a.image.depth ? [extent] : []),
  ]);
  if (sameFormat || placed.length > 0) return mismatch(sameFormat ? placed : [...placed, ...differing([format])]);
  return {
    differences: differing([format]),
    certain: formats !== 'compatible',
    reordered: typeof formats === 'object' ? formats : undefined,
  };
}

const fitsAt = ({ shape: outer }: Geometry, { shape: inner }: Geometry, column: number, row: number) =>
  !outer || !inner || (column + inner.rowBytes <= outer.rowBytes && row + inner.rows <= outer.rows);

/**
 * With the same pitch, a smaller image is a crop of the other: its top left, which is how a decoder's padding is cut
 * off, or anywhere within a linear image of one plane.
 */
function isWindow(outer: Geometry, inner: Geometry, shift: number, linear: boolean): boolean {
  if (shift === 0) return fitsAt(outer, inner, 0, 0);
  if (shift < 0 || !linear || outer.isPlane || inner.isPlane || !outer.shape) return false;
  const column = shift % outer.layout.rowPitch;
  const { blockSize = 1 } = formatInfo(outer.shape.format) ?? {};
  return column % blockSize === 0 && fitsAt(outer, inner, column, Math.floor(shift / outer.layout.rowPitch));
}

/** Another API states no usage or flags, but CUDA must be told of a colour attachment. */
function creationDifferences(made: Placement, read: Placement): Difference[] {
  const apis = [made.identity?.api, read.identity?.api];
  if (!apis.some(Boolean)) return differences(made.resource, read.resource);
  const attaches = ({ resource }: Placement) =>
    (resource.image?.usage ?? 0) & ImageUsage.COLOR_ATTACHMENT ? 'yes' : 'no';
  const [vulkan, cuda] = apis[1] === 'cuda' ? [made, read] : [read, made];
  const lacksFlag = apis.includes('cuda') && attaches(vulkan) === 'yes' && attaches(cuda) === 'no';
  return [
    ...(compareWhole(made, read)?.differences ?? []),
    ...(lacksFlag ? differing([['COLOR_ATTACHMENT (cudaArrayColorAttachment)', attaches(made), attaches(read)]]) : []),
  ];
}

function compareDrivers(made: Placement, read: Placement): Mismatch | undefined {
  const builds = differing([
    ['imageLayoutId', made.resource.layoutId ?? 'the default', read.resource.layoutId ?? 'the default'],
  ]);
  // Nothing promises that two GPUs or drivers tile alike. Where the handle type is tied to them, its import has said so.
  const free = (made.importedAs | read.importedAs) & (MemoryHandleType.DMA_BUF | MemoryHandleType.ZIRCON_VMO);
  const [a, b] = [made.identity, read.identity];
  const drivers = differing([
    ['GPU with optimal tiling', a?.gpu, b?.gpu],
    ['driverUUID', a?.driverUuid, b?.driverUuid],
  ]);
  return mismatch(builds) ?? (free ? mismatch(drivers, false) : undefined);
}
