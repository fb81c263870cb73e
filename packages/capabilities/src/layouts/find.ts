// Finds the measured layout of an image.
import { type Extent3D, ImageTiling, ImageType, modifierName, names } from '@vkfarm/vulkan';
import type { ImageQuery } from '../answers.js';
import type { Device } from '../device.js';
import { perObject } from '../memo.js';
import {
  type Arrangement,
  BANDS,
  DIGITS,
  type LayoutRule,
  LEAST_EXPLICIT_SIDE,
  type MeasuredLayouts,
} from '../profile/layout-section.js';

export interface ImageDescription extends Omit<ImageQuery, 'handleType'> {
  extent: Extent3D;
  mipLevels: number;
  arrayLayers: number;
  samples: number;
  handleTypes: number;
}

export interface FoundLayout {
  /** Absent where the driver could not create such an image, although its query accepts it. */
  rule?: LayoutRule | undefined;
  arrangement?: Arrangement | undefined;
  /** This driver has borne it out for such an image. Otherwise it is the nearest that is known. */
  isMeasured: boolean;
  /** The same for its explicit layouts, but for what the rule calls assumed. */
  isExplicitMeasured?: boolean;
}

export const bandOf = (side: number): number => BANDS.findIndex((last) => side <= last);

export const tilingName = ({ tiling, modifier }: Pick<ImageQuery, 'tiling' | 'modifier'>): string =>
  modifier === undefined ? names.imageTiling.short(tiling) : `modifier ${modifierName(modifier)}`;

/** By format and tiling. */
const entryTable = perObject(({ images }: MeasuredLayouts) => {
  const table = new Map<string, MeasuredLayouts['images']>();
  for (const entry of images) {
    for (const key of entry.formats.flatMap((format) => entry.tilings.map((tiling) => `${format} ${tiling}`)))
      table.set(key, [...(table.get(key) ?? []), entry]);
  }
  return table;
});

const fitsBits = (bits: number, set: number, clear: number) => (bits & (set | clear)) === set;

/** The arrangement's index, or undefined for an extent at which none was borne out. */
export function arrangementAt(
  { arrangements, byExtent }: LayoutRule,
  width: number,
  height: number,
): number | undefined {
  return arrangements[DIGITS.indexOf(byExtent?.[bandOf(height)]?.[bandOf(width)] ?? '0')];
}

/** Of a plain 2D image, where the profile has one for its format and tiling. */
export function findLayout({ profile }: Device, image: ImageDescription): FoundLayout | undefined {
  const { layouts } = profile.memoryRequirements;
  const { extent, usage, flags } = image;
  if (!layouts || image.type !== ImageType['2D'] || image.mipLevels * image.arrayLayers * image.samples !== 1)
    return undefined;
  const { imageUsage, imageCreate, memoryHandleType } = names;
  const all = entryTable(layouts).get(`${names.format.short(image.format)} ${tilingName(image)}`) ?? [];
  const entries = all.filter(
    ({ withUsage = [], withoutUsage = [], withFlags = [], withoutFlags = [] }) =>
      fitsBits(usage, imageUsage.mask(withUsage), imageUsage.mask(withoutUsage)) &&
      fitsBits(flags, imageCreate.mask(withFlags), imageCreate.mask(withoutFlags)),
  );
  const matches = (image.handleTypes ? memoryHandleType.shortList(image.handleTypes) : ['none']).map((type) =>
    entries.find(({ handleTypes }) => handleTypes.includes(type)),
  );
  const entry = matches.findLast(Boolean) ?? entries.at(-1) ?? all.at(-1);
  if (!entry) return undefined;
  const askedFlags = image.tiling === ImageTiling.DRM_FORMAT_MODIFIER ? imageCreate.mask(layouts.flags) : 0;
  const wasAsked =
    layouts.provenance === 'measured' &&
    profile.borrowedFrom === undefined &&
    !(usage & ~imageUsage.mask(layouts.usage) || flags & ~askedFlags) &&
    matches.every((match) => match?.rule === entry.rule);
  const rule = layouts.rules[entry.rule ?? -1];
  if (!rule) return { isMeasured: wasAsked };
  const index = arrangementAt(rule, extent.width, extent.height);
  return {
    rule,
    arrangement: layouts.arrangements[index ?? rule.arrangements[0] ?? -1],
    isMeasured: wasAsked && index !== undefined,
    isExplicitMeasured: wasAsked && index !== undefined && Math.min(extent.width, extent.height) >= LEAST_EXPLICIT_SIDE,
  };
}
