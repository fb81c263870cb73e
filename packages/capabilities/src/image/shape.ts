import { ImageCreate as C, formatInfo, ImageAspect, ImageTiling, ImageType } from '@vkfarm/vulkan';
import type { ImageRowQuery } from '../answers.js';
import { SPARSE_IMAGE } from '../external.js';
import { canView, type ImageTables, type TilingSupport } from './tables.js';

const { '1D': TYPE_1D, '2D': TYPE_2D, '3D': TYPE_3D } = ImageType;
const SLICE_VIEWS = C['2D_ARRAY_COMPATIBLE'] | C['2D_VIEW_COMPATIBLE'];

/**
 * Why no image can have this type, tiling and flags, if none can. The reasons are constants, so they cost nothing.
 * A flag that merely lacks its companion is not refused: fewer flags must never give a stricter answer.
 */
export function shapeRefusal(tables: ImageTables, support: TilingSupport, query: ImageRowQuery): string | undefined {
  return (
    (query.tiling === ImageTiling.LINEAR ? linearRefusal(tables, support, query) : undefined) ??
    typeRefusal(support, query) ??
    (query.flags === 0 ? undefined : flagRefusal(support, query)) ??
    (query.flags & SPARSE_IMAGE ? sparseRefusal(tables, support, query) : undefined) ??
    (query.viewFormats ? viewRefusal(support, query, query.viewFormats) : undefined)
  );
}

export function linearRefusal(tables: ImageTables, { info }: TilingSupport, { type, flags }: ImageRowQuery) {
  const { linearArrays, linearDepthStencil } = tables;
  if (!tables.linearTypes.includes(type)) return 'The device has no linear images of this type.';
  if (!linearDepthStencil && !(info.aspects & ImageAspect.COLOR)) {
    return 'The device has no linear depth or stencil images.';
  }
  const isCube = (flags & C.CUBE_COMPATIBLE) !== 0;
  return isCube && !linearArrays ? "A cube needs six layers, and the device's linear images have one." : undefined;
}

function typeRefusal({ info }: TilingSupport, { type, tiling }: ImageRowQuery) {
  if (type === TYPE_2D) return undefined;
  if (type !== TYPE_1D && type !== TYPE_3D) return 'The image type is unknown.';
  if (tiling === ImageTiling.DRM_FORMAT_MODIFIER) return 'An image with a DRM format modifier is 2D.';
  if (info.needsYcbcrConversion) return "An image with a Y'CbCr format is 2D.";
  if (type === TYPE_1D) return info.compressed ? 'A compressed image cannot be 1D.' : undefined;
  if (!(info.aspects & ImageAspect.COLOR)) return 'A depth or stencil image cannot be 3D.';
  const flatOnly = info.compressed && info.compressed !== 'BC' && info.blockExtent.depth === 1;
  return flatOnly ? 'Of the formats compressed in 2D blocks, only BC is sure to work in a 3D image.' : undefined;
}

function flagRefusal({ info, disjoint }: TilingSupport, { type, tiling, flags }: ImageRowQuery) {
  const isColor = (info.aspects & ImageAspect.COLOR) !== 0;
  if (flags & C.CUBE_COMPATIBLE && type !== TYPE_2D) return 'CUBE_COMPATIBLE needs a 2D image.';
  if (flags & SLICE_VIEWS && type !== TYPE_3D) return '2D_ARRAY_COMPATIBLE and 2D_VIEW_COMPATIBLE need a 3D image.';
  if (flags & C.BLOCK_TEXEL_VIEW_COMPATIBLE && !info.compressed) {
    return 'BLOCK_TEXEL_VIEW_COMPATIBLE needs a compressed format.';
  }
  if (flags & C.DISJOINT && info.planes.length > 0 && !disjoint) {
    return 'DISJOINT needs the DISJOINT feature, which this format lacks with this tiling.';
  }
  if (flags & C.SAMPLE_LOCATIONS_COMPATIBLE_DEPTH && !(info.aspects & ImageAspect.DEPTH)) {
    return 'SAMPLE_LOCATIONS_COMPATIBLE_DEPTH needs a depth format.';
  }
  if (flags & C.CORNER_SAMPLED && (type === TYPE_1D || flags & C.CUBE_COMPATIBLE || !isColor)) {
    return 'CORNER_SAMPLED needs a 2D or 3D color image that is not a cube.';
  }
  if (flags & C.SUBSAMPLED && (type !== TYPE_2D || tiling !== ImageTiling.OPTIMAL || flags & C.CUBE_COMPATIBLE)) {
    return 'SUBSAMPLED needs an optimal 2D image that is not a cube.';
  }
  return undefined;
}

function sparseRefusal({ features }: ImageTables, { info }: TilingSupport, { type, tiling, flags }: ImageRowQuery) {
  if (flags & C.PROTECTED) return 'A sparse image cannot be PROTECTED.';
  if (flags & C['2D_ARRAY_COMPATIBLE']) return 'A sparse image cannot be 2D_ARRAY_COMPATIBLE.';
  if (tiling === ImageTiling.DRM_FORMAT_MODIFIER) return 'A sparse image cannot have a DRM format modifier.';
  if (!(flags & C.SPARSE_RESIDENCY)) return undefined;
  if (tiling === ImageTiling.LINEAR || type === TYPE_1D) return 'SPARSE_RESIDENCY needs an optimal 2D or 3D image.';
  if (!features.has(type === TYPE_2D ? 'sparseResidencyImage2D' : 'sparseResidencyImage3D')) {
    return 'The device lacks the sparse residency feature for this image type.';
  }
  const oddBlock = (info.blockSize & (info.blockSize - 1)) !== 0;
  return oddBlock ? 'SPARSE_RESIDENCY needs a texel block whose size is a power of two.' : undefined;
}

export function viewRefusal({ info }: TilingSupport, { flags }: ImageRowQuery, viewFormats: readonly number[]) {
  const texelViews = (flags & C.BLOCK_TEXEL_VIEW_COMPATIBLE) !== 0;
  const compatible = viewFormats.map(formatInfo).every((view) => view && canView(info, view, texelViews));
  return compatible ? undefined : 'A format in the view format list is not compatible with the image format.';
}
