import { isMap } from '@vkfarm/input';
import { type Section, sectionOfKey } from './provenance.js';
import type { Profile, ProfilePatch } from './schema.js';

/** Captured answers would hide a change to any of these. */
const ANSWER_INPUTS: Section[] = ['features', 'limits', 'formats', 'modifiers', 'imageLimits', 'externalMemory'];
/** Borrowed answers are fitted to the others. */
const BORROWED_INPUTS: Section[] = ['modifiers', 'imageLimits', 'externalMemory'];

function merge(base: unknown, patch: unknown): unknown {
  if (!isMap(patch)) return patch === undefined ? base : patch;
  const merged = isMap(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete merged[key];
    else merged[key] = merge(merged[key], value);
  }
  return merged;
}

/**
 * `base` with some values changed. Maps merge, `formats` and `modifiers` are appended to, and other lists are
 * replaced. A changed section becomes `assumed` unless the patch gives its provenance.
 */
export function extendProfile(base: Profile, { extends: _, ...patch }: ProfilePatch): Profile {
  const changes = Object.entries(patch).filter(([, value]) => value !== undefined);
  const merged = changes.map(([key, value]) => [key, merge(base[key as keyof Profile], value)]);
  const profile: Profile = { ...base, ...Object.fromEntries(merged) };
  const changed = changes.flatMap(([key]) => sectionOfKey(key) ?? []);
  profile.formats = [...base.formats, ...(patch.formats ?? [])];
  profile.modifiers = [...base.modifiers, ...(patch.modifiers ?? [])];
  profile.provenance = {
    ...base.provenance,
    ...Object.fromEntries(changed.map((section) => [section, 'assumed'])),
    ...patch.provenance,
  };
  // Measured layouts would hide a change to the rules that stand in for them.
  const { linear, optimal, exceptions, layouts } = patch.memoryRequirements ?? {};
  if (
    !layouts &&
    (linear || optimal || exceptions || patch.modifiers?.some((each) => each.rowPitchAlignment || each.planeCount))
  ) {
    const { layouts: _hiding, ...rules } = profile.memoryRequirements;
    profile.memoryRequirements = rules;
  }
  if (patch.queueFamilies && !patch.queueStructures) delete profile.queueStructures;
  const hidden = base.imageAnswers?.lender ? BORROWED_INPUTS : ANSWER_INPUTS;
  if (base.imageAnswers && !patch.imageAnswers && changed.some((section) => hidden.includes(section))) {
    delete profile.imageAnswers;
    // The rules now stand in for the driver.
    profile.provenance.imageLimits = patch.provenance?.imageLimits ?? 'assumed';
  }
  return profile;
}
