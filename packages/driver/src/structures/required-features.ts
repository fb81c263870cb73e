import { dependsSatisfied } from '@vkfarm/vulkan';
import { requiredFeatures } from '@vkfarm/vulkan/requirements';
import { homeOf, structureInfo } from '@vkfarm/vulkan/structures';
import type { DeviceValues } from './device-values.js';

/** Turns on the unstated features that the device's version, extensions and other features require. */
export function addRequiredFeatures(values: DeviceValues): void {
  const find = (structureName: string, name: string) => {
    const structure = structureInfo(structureName);
    const member = structure?.members.find((each) => each.name === name);
    return structure && member && { structure, member };
  };
  const has = (term: string) => {
    const [structureName = '', name] = term.split('::');
    if (name === undefined) return values.has(term);
    const found = find(structureName, name);
    return found !== undefined && values.get(homeOf(found.structure, found.member)) === true;
  };
  const rules = requiredFeatures();
  // One feature may require another, so the rules run until none adds any.
  for (let added = true; added; ) {
    added = false;
    for (const [depends, structureName, ...choices] of rules) {
      if (!dependsSatisfied(depends, has) || choices.some((name) => has(`${structureName}::${name}`))) continue;
      const found = choices.flatMap((name) => find(structureName, name) ?? []);
      if (found.some(({ structure, member }) => values.add(structure, member, true))) added = true;
    }
  }
}
