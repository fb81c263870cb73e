// The formats and modifiers that a report borrows, less what its version, extensions, features and formats rule out.
import {
  compileDevice,
  deviceKnows,
  type FormatProperties,
  formatProperties,
  type Profile,
} from '@vkfarm/capabilities';
import { ALL_FORMATS, FormatFeature2 as F, formatInfo, names } from '@vkfarm/vulkan';
import { groupFormats } from '../../format-groups.js';
import type { RawReport } from '../raw-report.js';

const COMPRESSION_FEATURES: Record<string, string> = {
  BC: 'textureCompressionBC',
  ETC2: 'textureCompressionETC2',
  EAC: 'textureCompressionETC2',
  'ASTC LDR': 'textureCompressionASTC_LDR',
};

const TRANSFERS = F.TRANSFER_SRC | F.TRANSFER_DST;

/** The format features that the device's version and extensions define. Transfers are implied where they do not. */
function definedFeatures(own: Profile): bigint {
  const device = compileDevice(own);
  const isDefined = (bit: bigint) => {
    const isNarrow = bit < 2n ** 31n && names.formatFeature.has(Number(bit));
    return isNarrow
      ? deviceKnows(device, names.formatFeature, Number(bit))
      : deviceKnows(device, names.formatFeature2, bit);
  };
  return names.formatFeature2.values.filter(isDefined).reduce((all, bit) => all | bit, TRANSFERS);
}

/** For a report that lists only some formats, or none. Those that it does list stay as they are. */
export function borrowedFormats(own: Profile, loan: Profile, report: RawReport): Profile['formats'] {
  const [device, lender, defined] = [compileDevice(own), compileDevice(loan), definedFeatures(own)];
  const isRuledOut = (format: number) => {
    const { compressed, needsYcbcrConversion } = formatInfo(format) ?? {};
    const feature = needsYcbcrConversion ? 'samplerYcbcrConversion' : COMPRESSION_FEATURES[compressed ?? ''];
    return !deviceKnows(device, names.format, format) || report.features?.get(feature ?? '') === false;
  };
  const propertiesOf = (format: number): FormatProperties => {
    const lent = formatProperties(lender, format);
    // What is required of the device, or listed in its report.
    const sure = formatProperties(device, format);
    if (report.formats?.has(format) || isRuledOut(format)) return sure;
    return {
      optimalTilingFeatures: (lent.optimalTilingFeatures & defined) | sure.optimalTilingFeatures,
      linearTilingFeatures: (lent.linearTilingFeatures & defined) | sure.linearTilingFeatures,
      bufferFeatures: (lent.bufferFeatures & defined) | sure.bufferFeatures,
    };
  };
  return groupFormats(ALL_FORMATS.map((format) => [format, propertiesOf(format)]));
}

/** A modifier loses each feature that the format has lost with the like tiling, and all where the format has none. */
export function borrowedModifiers(own: Profile, loan: Profile): Profile['modifiers'] {
  const [device, lender] = [compileDevice(own), compileDevice(loan)];
  const known = new Map<string, bigint>();
  const lostWith = (member: 'linearTilingFeatures' | 'optimalTilingFeatures', name: string) => {
    const format = names.format.lookup(name) ?? 0;
    const [ours, theirs] = [formatProperties(device, format), formatProperties(lender, format)];
    const isAbsent = !(ours.linearTilingFeatures | ours.optimalTilingFeatures) || (theirs[member] && !ours[member]);
    const lost = isAbsent ? ~0n : theirs[member] & ~ours[member];
    known.set(member + name, lost);
    return lost;
  };
  const defined = definedFeatures(own);
  return loan.modifiers.flatMap((entry) => {
    const member = entry.modifier === 'LINEAR' ? 'linearTilingFeatures' : 'optimalTilingFeatures';
    const lent = names.formatFeature2.mask(entry.features ?? []) & defined;
    const byFeatures = new Map<bigint, string[]>();
    for (const name of entry.formats ?? []) {
      const features = lent & ~(known.get(member + name) ?? lostWith(member, name));
      if (features) byFeatures.get(features)?.push(name) ?? byFeatures.set(features, [name]);
    }
    return [...byFeatures].map(([features, formats]) => ({
      ...entry,
      formats,
      features: names.formatFeature2.shortList(features),
    }));
  });
}
