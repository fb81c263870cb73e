import {
  FormatFeature2,
  type FormatInfo,
  formatInfo,
  ImageAspect,
  LINEAR_MODIFIER,
  names,
  parseModifier,
} from '@vkfarm/vulkan';
import { type Device, deviceKnows, valuesOf } from './device.js';
import { perObject } from './memo.js';
import type { Provenance } from './profile/provenance.js';
import type { Profile } from './profile/schema.js';

/** Masks of FormatFeature2. */
export interface FormatProperties {
  readonly linearTilingFeatures: bigint;
  readonly optimalTilingFeatures: bigint;
  readonly bufferFeatures: bigint;
}

export interface ModifierProperties {
  readonly modifier: string;
  readonly planeCount: number;
  /** A mask of FormatFeature2. */
  readonly features: bigint;
  readonly rowPitchAlignment: number;
}

const NO_FEATURES: FormatProperties = { linearTilingFeatures: 0n, optimalTilingFeatures: 0n, bufferFeatures: 0n };

function tableOf(groups: Profile['formats'], implied: bigint): ReadonlyMap<number, FormatProperties> {
  const forImages = (list?: string[]) => list && names.formatFeature2.mask(list) | (list.length > 0 ? implied : 0n);
  const table = new Map<number, FormatProperties>();
  for (const group of groups) {
    const [linear, optimal] = [forImages(group.linear), forImages(group.optimal)];
    const buffer = group.buffer && names.formatFeature2.mask(group.buffer);
    const over = (earlier: FormatProperties) => ({
      linearTilingFeatures: linear ?? earlier.linearTilingFeatures,
      optimalTilingFeatures: optimal ?? earlier.optimalTilingFeatures,
      bufferFeatures: buffer ?? earlier.bufferFeatures,
    });
    const alone = over(NO_FEATURES);
    for (const format of valuesOf(names.format, group.formats)) {
      const earlier = table.get(format);
      table.set(format, earlier ? over(earlier) : alone);
    }
  }
  return table;
}

// The profiles of a fleet may share one list of groups.
const statedTable = perObject((groups: Profile['formats']) => tableOf(groups, 0n));
const copyableTable = perObject((groups: Profile['formats']) =>
  tableOf(groups, FormatFeature2.TRANSFER_SRC | FormatFeature2.TRANSFER_DST),
);

/** The formats that the profile lists. Before the transfer features were defined, every supported one could be copied. */
export const formatTable = perObject((device: Device) => {
  const hasTransfers = deviceKnows(device, names.formatFeature, Number(FormatFeature2.TRANSFER_SRC));
  return (hasTransfers ? statedTable : copyableTable)(device.profile.formats);
});

export function formatProperties(device: Device, format: number): FormatProperties {
  return formatTable(device).get(format) ?? NO_FEATURES;
}

export const assumedFormats = perObject(
  ({ profile }: Device) => new Set(valuesOf(names.format, profile.assumedFormats ?? [])),
);

/** Of what is known of a format's features, or of its having none. */
export function formatProvenance(device: Device, format: number): Provenance {
  return assumedFormats(device).has(format) ? 'assumed' : device.provenance.formats;
}

const isPlainColor = (info?: FormatInfo) => info && !info.compressed && (info.aspects & ImageAspect.COLOR) !== 0;

const modifierTable = perObject((device: Device): ReadonlyMap<number, ModifierProperties[]> => {
  const table = new Map<number, ModifierProperties[]>();
  const plainColor = [...formatTable(device).keys()].filter((format) => isPlainColor(formatInfo(format)));
  for (const entry of device.profile.modifiers) {
    const modifier = parseModifier(entry.modifier) ?? entry.modifier;
    const tiling = modifier === LINEAR_MODIFIER ? 'linear' : 'optimal';
    const listed = entry.features && names.formatFeature2.mask(entry.features);
    const allowed = ~names.formatFeature2.mask(entry.withoutFeatures ?? []);
    const rowPitchAlignment = entry.rowPitchAlignment ?? device.profile.memoryRequirements[tiling].rowPitchAlignment;
    for (const format of entry.formats ? valuesOf(names.format, entry.formats) : plainColor) {
      const features = (listed ?? formatProperties(device, format)[`${tiling}TilingFeatures`]) & allowed;
      const planeCount = entry.planeCount ?? (formatInfo(format)?.planes.length || 1);
      const others = (table.get(format) ?? []).filter((other) => other.modifier !== modifier);
      table.set(format, features ? [...others, { modifier, planeCount, features, rowPitchAlignment }] : others);
    }
  }
  return table;
});

export function formatModifiers(device: Device, format: number): readonly ModifierProperties[] {
  return modifierTable(device).get(format) ?? [];
}
