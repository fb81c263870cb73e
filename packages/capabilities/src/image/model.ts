// Image answers worked out from a profile's features and limits, by the rules of the specification.
import { type Extent3D, ImageCreate, ImageTiling, ImageType, Result, SampleCount } from '@vkfarm/vulkan';
import {
  type ImageAnswer,
  type ImageRow,
  type ImageRowQuery,
  imageAnswer,
  NO_EXTERNAL_MEMORY,
  UNSUPPORTED,
} from '../answers.js';
import type { Device } from '../device.js';
import type { ExternalImageCase } from '../external.js';
import { type Provenance, weakest } from '../profile/provenance.js';
import { SAMPLE_USAGE, type SampleLimits, sampleCountsFor } from './samples.js';
import { shapeRefusal } from './shape.js';
import type { ImageTables, TilingSupport } from './tables.js';

const EXTENDED = ImageCreate.MUTABLE_FORMAT | ImageCreate.EXTENDED_USAGE;

/** The number of levels in a complete mipmap chain. */
export function mipChainLength({ width, height, depth }: Extent3D): number {
  return 32 - Math.clz32(Math.max(width, height, depth));
}

type Dimensions = Pick<Device['limits'], `maxImageDimension${'1D' | '2D' | '3D' | 'Cube'}`>;

export function maxExtent(limits: Dimensions, type: number, cube: boolean): Extent3D {
  if (type === ImageType['1D']) return { width: limits.maxImageDimension1D, height: 1, depth: 1 };
  // A flag never widens an answer. llvmpipe states a larger limit for cubes, and answers the 2D one.
  const flat = Math.min(limits.maxImageDimension2D, cube ? limits.maxImageDimensionCube : Infinity);
  const size = type === ImageType['2D'] ? flat : limits.maxImageDimension3D;
  return { width: size, height: size, depth: type === ImageType['2D'] ? 1 : size };
}

export function externalCase(tables: ImageTables, query: ImageRowQuery): ExternalImageCase | undefined {
  const { format, type, flags, handleType } = query;
  for (const image of tables.external.get(handleType)?.images ?? []) {
    const fits = fitsTiling(image, query) && image.types?.has(type) !== false;
    if (fits && image.formats?.has(format) !== false && (flags & ~image.flags) === 0) return image;
  }
  return undefined;
}

export function fitsTiling({ tilings, modifiers }: ExternalImageCase, { tiling, modifier }: ImageRowQuery): boolean {
  if (modifiers && (tiling !== ImageTiling.DRM_FORMAT_MODIFIER || !modifiers.has(modifier))) return false;
  return tilings?.has(tiling) !== false;
}

/** The usage that the format allows, whatever the handle type. */
export function formatUsage(tables: ImageTables, support: TilingSupport, query: ImageRowQuery): number {
  if ((query.flags & EXTENDED) !== EXTENDED) return support.usage;
  return tables.viewUsage(support, query, (query.flags & ImageCreate.BLOCK_TEXEL_VIEW_COMPATIBLE) !== 0);
}

class ModelRow implements ImageRow {
  readonly supportedUsage: number;
  readonly relevantUsage: number;
  readonly #tables: ImageTables;
  readonly #external: ExternalImageCase | undefined;
  readonly #type: number;
  readonly #cube: boolean;
  readonly #mipmaps: boolean;
  readonly #arrays: boolean;
  readonly #samples: SampleLimits | undefined;
  readonly #sampleMask: number;
  /** Of the facts that decide which usage is supported. */
  readonly #provenance: Provenance;
  readonly #modifier: boolean;

  constructor(tables: ImageTables, support: TilingSupport, query: ImageRowQuery, external?: ExternalImageCase) {
    const { type, tiling, flags } = query;
    const { linearMipmaps, linearArrays, features, provenance } = tables;
    const optimal = tiling === ImageTiling.OPTIMAL;
    const linear = tiling === ImageTiling.LINEAR;
    const ycbcr = support.info.needsYcbcrConversion;
    this.#tables = tables;
    this.#external = external;
    this.#type = type;
    this.#modifier = !optimal && !linear;
    this.#cube = (flags & ImageCreate.CUBE_COMPATIBLE) !== 0;
    const oneLevel = ycbcr || (flags & ImageCreate.SUBSAMPLED) !== 0 || external?.mipmaps === false;
    this.#mipmaps = !oneLevel && (optimal || (linear && linearMipmaps));
    const oneLayer = type === ImageType['3D'] || (ycbcr && !features.has('ycbcrImageArrays'));
    this.#arrays = !oneLayer && (optimal || (linear && linearArrays));
    const oneSample = !optimal || type !== ImageType['2D'] || this.#cube || ycbcr || external?.multisample === false;
    this.#samples = oneSample ? undefined : support.samples;
    this.#sampleMask = flags & ImageCreate.SPARSE_RESIDENCY ? tables.sparseSamples : ~0;
    this.supportedUsage = formatUsage(tables, support, query) & (external?.usage ?? ~0);
    this.relevantUsage = this.#samples ? SAMPLE_USAGE & this.supportedUsage : 0;
    const ofFormat = tilingProvenance(tables, query);
    this.#provenance = external ? weakest(ofFormat, provenance.externalMemory) : ofFormat;
  }

  answer(usage: number): ImageAnswer {
    if (usage & ~this.supportedUsage) return UNSUPPORTED[this.#provenance];
    const counts = this.#samples ? sampleCountsFor(this.#samples, usage) & this.#sampleMask : SampleCount['1'];
    const shape = (+this.#cube << 3) | (+this.#mipmaps << 2) | (+this.#arrays << 1) | +this.#modifier;
    const key = (counts << 6) | (this.#type << 4) | shape;
    let answers = this.#tables.answers.get(this.#external);
    if (!answers) {
      answers = new Map();
      this.#tables.answers.set(this.#external, answers);
    }
    let answer = answers.get(key);
    if (!answer) {
      answer = this.#supported(counts);
      answers.set(key, answer);
    }
    return answer;
  }

  #supported(sampleCounts: number): ImageAnswer {
    const { device } = this.#tables;
    const extent = maxExtent(device.limits, this.#type, this.#cube);
    const properties = {
      maxExtent: extent,
      maxMipLevels: this.#mipmaps ? mipChainLength(extent) : 1,
      maxArrayLayers: this.#arrays ? device.limits.maxImageArrayLayers : 1,
      sampleCounts,
      maxResourceSize: device.profile.imageLimits.maxResourceSize,
    };
    const provenance = weakest(this.#provenance, weakest(device.provenance.limits, device.provenance.imageLimits));
    return imageAnswer(Result.SUCCESS, properties, this.#external?.properties ?? NO_EXTERNAL_MEMORY, provenance);
  }
}

export function tilingProvenance(
  { assumedFormats, provenance }: ImageTables,
  { format, tiling }: ImageRowQuery,
): Provenance {
  const ofFormat = assumedFormats.has(format) ? 'assumed' : provenance.formats;
  return tiling === ImageTiling.DRM_FORMAT_MODIFIER ? weakest(ofFormat, provenance.modifiers) : ofFormat;
}

const refusedRow = (provenance: Provenance): ImageRow => ({
  supportedUsage: 0,
  relevantUsage: 0,
  answer: () => UNSUPPORTED[provenance],
});
export const REFUSED = {
  measured: refusedRow('measured'),
  reported: refusedRow('reported'),
  assumed: refusedRow('assumed'),
};

export function modelRow(tables: ImageTables, query: ImageRowQuery): ImageRow {
  const { provenance } = tables;
  const support = tables.formats(query)?.get(query.format);
  if (!support) return REFUSED[tilingProvenance(tables, query)];
  if (query.flags & ~tables.flags) return REFUSED[weakest(provenance.features, provenance.extensions)];
  // Drivers differ on images that cannot be created, and many answer them with success.
  if (shapeRefusal(tables, support, query)) return REFUSED.assumed;
  if (query.handleType === 0) return new ModelRow(tables, support, query);
  const external = externalCase(tables, query);
  return external ? new ModelRow(tables, support, query, external) : REFUSED[provenance.externalMemory];
}
