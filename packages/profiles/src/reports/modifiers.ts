// The modifiers that a report lists beside each format's features.
import type { Profile } from '@vkfarm/capabilities';
import { modifierName, names, parseModifier } from '@vkfarm/vulkan';
import { asList, asMap } from './raw-report.js';
import { reportedFlags, reportedUint32, scalarText } from './values.js';

const MAX_PLANES = 4;

/** Takes pairs of a format and one of its structures. Undefined if none is a VkDrmFormatModifierPropertiesListEXT. */
export function readModifiers(pairs: readonly (readonly unknown[])[]): Profile['modifiers'] | undefined {
  const groups = new Map<string, Profile['modifiers'][number] & { formats: string[] }>();
  for (const [name, structure] of pairs) {
    for (const item of asList(asMap(structure).pDrmFormatModifierProperties).map(asMap)) {
      const format = names.format.lookup(scalarText(name));
      const modifier = parseModifier(scalarText(item.drmFormatModifier));
      const planeCount = reportedUint32(item.drmFormatModifierPlaneCount) || 1;
      if (!format || modifier === undefined || planeCount > MAX_PLANES) continue;
      const features = reportedFlags(names.formatFeature2, item.drmFormatModifierTilingFeatures);
      const entry = { modifier: modifierName(modifier), planeCount, features };
      const key = JSON.stringify(entry);
      const group = groups.get(key) ?? { ...entry, formats: [] };
      group.formats.push(names.format.short(format));
      groups.set(key, group);
    }
  }
  return groups.size > 0 ? [...groups.values()] : undefined;
}
