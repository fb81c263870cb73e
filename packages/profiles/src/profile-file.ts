// vkfarm's own profile files.
import {
  completeProfileSchema,
  extendProfile,
  PROFILE_VERSION,
  PROGRAM_KEYS,
  type Profile,
  profileSchema,
} from '@vkfarm/capabilities';
import { type Document, documentFromText, documentFromValue, InputError } from '@vkfarm/input';
import type { ProfileParts } from './profile-parts.js';
import { asMap } from './reports/raw-report.js';

/** Only a profile has one of these keys. The plain words are far quicker to rule out. */
export const isProfileText = (text: string) =>
  (/vkfarmProfile/i.test(text) || /extends/i.test(text)) &&
  /(?:^|[{,])[ \t\u00A0]*["']?(?:vkfarmProfile|extends)["']?[ \t]*:/im.test(text);

function parse(document: Document, resolveBase: (name: string) => Profile): Profile {
  const top = new Map(Object.entries(asMap(document.value)).map(([key, value]) => [key.toLowerCase(), value]));
  const version = top.get('vkfarmprofile');
  if (typeof version === 'number' && version > PROFILE_VERSION) {
    const message = `This profile is of version ${version}, and this vkfarm reads version ${PROFILE_VERSION}. Update vkfarm.`;
    throw new InputError(document.problem(['vkfarmProfile'], message));
  }
  if (!top.has('extends')) return document.parse(completeProfileSchema);
  const patch = document.parse(profileSchema);
  let base: Profile;
  try {
    base = resolveBase(patch.extends ?? '');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const locate = (problem: InputError['problems'][number]) =>
      problem.file ? problem : document.problem(['extends'], problem.message, problem.suggestion);
    throw new InputError(error.problems.map(locate));
  }
  const profile = extendProfile(base, patch);
  // Inherited memory types are on no line of this file, so the new heaps take the blame.
  const stranded = profile.memoryTypes.find(({ heapIndex }) => heapIndex >= profile.memoryHeaps.length);
  if (stranded && !patch.memoryTypes) {
    const message = `A memory type of ${patch.extends} is on heap ${stranded.heapIndex}. Keep that heap, or give memoryTypes too.`;
    throw new InputError(document.problem(['memoryHeaps'], message));
  }
  // Both sides of these were checked when they were read.
  const { structures, queueStructures, ...rest } = profile;
  return {
    ...document.parse(completeProfileSchema, { path: [], value: rest }),
    ...(structures && { structures }),
    ...(queueStructures && { queueStructures }),
  };
}

/** `resolveBase` finds the device that the profile extends. */
export function readProfile(
  text: string,
  file: string,
  resolveBase: (name: string) => Profile,
  parts: ProfileParts = {},
): Profile {
  // A large JSON profile reads far quicker without tracking lines, which only an error needs.
  try {
    const value = JSON.parse(text);
    if (parts.structures === false) for (const key of PROGRAM_KEYS) delete value[key];
    return parse(documentFromValue(value, { file }), resolveBase);
  } catch (error) {
    const elsewhere = error instanceof InputError && error.problems.every((problem) => problem.file !== file);
    if (elsewhere) throw error;
    return parse(documentFromText(text, { file }), resolveBase);
  }
}
