import type { FormatProperties, Profile } from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import { remembered } from './remembered.js';

const featureNames = remembered((mask: bigint) => names.formatFeature2.shortList(mask & names.formatFeature2.all));

/** The `formats` section of a profile: formats with the same features share a group. */
export function groupFormats(formats: Iterable<readonly [number, FormatProperties]>): Profile['formats'] {
  const groups: (FormatProperties & { formats: string[] })[] = [];
  for (const entry of [...formats].sort((a, b) => a[0] - b[0])) {
    const { optimalTilingFeatures: optimal, linearTilingFeatures: linear, bufferFeatures: buffer } = entry[1];
    if (optimal === 0n && linear === 0n && buffer === 0n) continue;
    const name = names.format.short(entry[0]);
    // A device has a few dozen groups, and searching them is quicker than making a key of three masks.
    const group = groups.findLast(
      (each) =>
        each.optimalTilingFeatures === optimal &&
        each.linearTilingFeatures === linear &&
        each.bufferFeatures === buffer,
    );
    if (group) group.formats.push(name);
    else
      groups.push({
        optimalTilingFeatures: optimal,
        linearTilingFeatures: linear,
        bufferFeatures: buffer,
        formats: [name],
      });
  }
  return groups.map((group) => ({
    formats: group.formats,
    optimal: [...featureNames(group.optimalTilingFeatures)],
    linear: [...featureNames(group.linearTilingFeatures)],
    buffer: [...featureNames(group.bufferFeatures)],
  }));
}
