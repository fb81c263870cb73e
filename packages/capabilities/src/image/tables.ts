// What the image rules need of a device, worked out once so that a query is a few integer operations.
import { FormatFeature2, type FormatInfo, formatInfo, ImageTiling, names } from '@vkfarm/vulkan';
import type { ImageAnswer, ImageRowQuery } from '../answers.js';
import { type Device, valuesOf } from '../device.js';
import { externalMemoryTable } from '../external.js';
import { assumedFormats, formatModifiers, formatProperties, formatTable } from '../formats.js';
import { perObject } from '../memo.js';
import { type SampleLimits, sampleLimits, sparseSampleCounts } from './samples.js';
import { ATTACHMENT_FEATURES, availableFlags, availableUsage, usageOfFeatures } from './usage.js';

/** One format with one tiling or modifier. */
export interface TilingSupport {
  format: number;
  info: FormatInfo;
  usage: number;
  disjoint: boolean;
  /** Undefined where the format cannot be an attachment, and so has one sample. */
  samples: SampleLimits | undefined;
  /** The usage of all the formats that a view can have, without and with BLOCK_TEXEL_VIEW_COMPATIBLE. */
  viewUsage: [number?, number?];
}

/** Whether an image of one format can have a view, of the whole or of a plane, with another. */
export function canView(image: FormatInfo, view: FormatInfo, texelViews: boolean): boolean {
  if (image.class === view.class) return true;
  if (image.planes.some(({ compatible }) => formatInfo(compatible)?.class === view.class)) return true;
  return texelViews && view.class === `${image.blockSize * 8}-bit`;
}

/** The formats of one tiling or modifier. Each is worked out when it is first asked for. */
class TilingFormats {
  readonly #known = new Map<number, TilingSupport | null>();
  #all: TilingSupport[] | undefined;

  constructor(
    readonly candidates: ReadonlyMap<number, unknown>,
    readonly supportOf: (format: number) => TilingSupport | null,
  ) {}

  get(format: number): TilingSupport | undefined {
    let support = this.#known.get(format);
    if (support === undefined && this.candidates.has(format)) {
      support = this.supportOf(format);
      this.#known.set(format, support);
    }
    return support ?? undefined;
  }

  values(): TilingSupport[] {
    this.#all ??= [...this.candidates.keys()].flatMap((format) => this.get(format) ?? []);
    return this.#all;
  }
}

/**
 * A row reads only these, never the device or its profile. Those differ in shape from one device to the next, and each
 * new shape would have V8 compile a sweep's loop again.
 */
export class ImageTables {
  readonly usage: number;
  readonly flags: number;
  readonly linearTypes: readonly number[];
  readonly linearMipmaps: boolean;
  readonly linearArrays: boolean;
  readonly linearDepthStencil: boolean;
  readonly features: Device['features'];
  readonly provenance: Device['provenance'];
  readonly assumedFormats: ReadonlySet<number>;
  readonly sparseSamples: number;
  readonly external: ReturnType<typeof externalMemoryTable>;
  /** The supported answers given so far, by external case and then by shape. */
  readonly answers = new Map<object | undefined, Map<number, ImageAnswer>>();
  readonly #optimal: TilingFormats;
  readonly #linear: TilingFormats;
  #modifiers: Map<string | undefined, TilingFormats> | undefined;

  constructor(readonly device: Device) {
    this.usage = availableUsage(device);
    this.flags = availableFlags(device);
    const { imageLimits } = device.profile;
    this.linearTypes = valuesOf(names.imageType, imageLimits.linearTypes);
    this.linearMipmaps = imageLimits.linearMipmaps;
    this.linearArrays = imageLimits.linearArrays;
    this.linearDepthStencil = imageLimits.linearDepthStencil ?? false;
    this.features = device.features;
    this.provenance = device.provenance;
    this.assumedFormats = assumedFormats(device);
    this.sparseSamples = sparseSampleCounts(device);
    this.external = externalMemoryTable(device);
    this.#optimal = new TilingFormats(formatTable(device), (format) =>
      this.#support(format, formatProperties(device, format).optimalTilingFeatures),
    );
    this.#linear = new TilingFormats(formatTable(device), (format) =>
      this.#support(format, formatProperties(device, format).linearTilingFeatures),
    );
  }

  /** The formats that have features with the query's tiling. */
  formats({ tiling, modifier }: ImageRowQuery): TilingFormats | undefined {
    if (tiling === ImageTiling.OPTIMAL) return this.#optimal;
    if (tiling === ImageTiling.LINEAR) return this.#linear;
    if (tiling !== ImageTiling.DRM_FORMAT_MODIFIER) return undefined;
    this.#modifiers ??= this.#indexModifiers();
    return this.#modifiers.get(modifier);
  }

  /** The usage that EXTENDED_USAGE allows: that of any format which a view can have. */
  viewUsage(support: TilingSupport, query: ImageRowQuery, texelViews: boolean): number {
    const listed = query.viewFormats?.length ? query.viewFormats : undefined;
    const known = listed ? undefined : support.viewUsage[Number(texelViews)];
    if (known !== undefined) return known;
    let usage = support.usage;
    for (const view of this.formats(query)?.values() ?? []) {
      const adds = (view.usage & ~usage) !== 0 && (!listed || listed.includes(view.format));
      if (adds && canView(support.info, view.info, texelViews)) usage |= view.usage;
    }
    if (!listed) support.viewUsage[Number(texelViews)] = usage;
    return usage;
  }

  #support(format: number, features: bigint): TilingSupport | null {
    const info = formatInfo(format);
    if (!info || features === 0n) return null;
    const attachable = formatProperties(this.device, format).optimalTilingFeatures & ATTACHMENT_FEATURES;
    return {
      format,
      info,
      usage: usageOfFeatures(features) & this.usage,
      disjoint: (features & FormatFeature2.DISJOINT) !== 0n,
      samples: attachable ? sampleLimits(this.device, info) : undefined,
      viewUsage: [],
    };
  }

  #indexModifiers(): Map<string | undefined, TilingFormats> {
    const index = new Map<string, Map<number, bigint>>();
    for (const format of names.format.values) {
      for (const { modifier, features } of formatModifiers(this.device, format)) {
        const formats = index.get(modifier) ?? new Map();
        index.set(modifier, formats);
        formats.set(format, features);
      }
    }
    return new Map(
      Array.from(index, ([modifier, formats]) => [
        modifier,
        new TilingFormats(formats, (format) => this.#support(format, formats.get(format) ?? 0n)),
      ]),
    );
  }
}

export const imageTables = perObject((device: Device) => new ImageTables(device));
