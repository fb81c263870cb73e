// What a report leaves out is unknown, and a refusal that rests on it must not read as the device's own.
import type { Device } from './device.js';
import { HANDLE_EXTENSIONS, type HandleKind } from './handle-extensions.js';
import type { Provenance, Section } from './profile/provenance.js';
import type { Profile } from './profile/schema.js';

const MODIFIERS = 'VK_EXT_image_drm_format_modifier';
const HANDLE_SECTIONS = { memory: 'externalMemory', semaphore: 'externalSemaphores', fence: 'externalFences' } as const;

/** What a report does not say, and no capture has filled in. Handle types go by their short names. */
export type Unknowns = { formats: boolean; modifiers: boolean } & Record<HandleKind, string[]>;

export const isReport = ({ provenance }: Profile) => Object.values(provenance).includes('reported');

/** Undefined for a device that is no report, or that borrows. A whole list of extensions rules out what it lacks. */
export function unknownsOf(profile: Profile): Unknowns | undefined {
  if (!isReport(profile) || profile.borrowedFrom) return undefined;
  const { provenance, extensions, os } = profile;
  const lacks = (section: Section) => (provenance[section] ?? 'assumed') === 'assumed';
  const mayHave = (extension: string) => extension in extensions || lacks('extensions');
  const types = (kind: HandleKind) =>
    HANDLE_EXTENSIONS[kind].flatMap(({ extension, systems, types }) =>
      lacks(HANDLE_SECTIONS[kind]) && mayHave(extension) && (!os || systems.includes(os)) ? types : [],
    );
  return {
    formats: lacks('formats'),
    modifiers: lacks('modifiers') && mayHave(MODIFIERS),
    memory: types('memory'),
    semaphore: types('semaphore'),
    fence: types('fence'),
  };
}

export const UNKNOWN = 'It is unknown whether the device';

/** The verb for a sentence that ends in this reason. */
export const cannot = (reason: string | undefined) => (reason?.startsWith(UNKNOWN) ? 'may be unable to' : 'cannot');

/** Gives the sentence for "the device does not VERB WHAT", as sure as the facts behind it. */
function denial({ profile }: Device, verb: string, what: string, isAssumed: boolean, unsaid: string | false): string {
  if (isAssumed && profile.borrowedFrom) {
    return `Going by the capture ${profile.borrowedFrom}, the device does not ${verb} ${what}.`;
  }
  if (isAssumed && unsaid) return `${UNKNOWN} ${verb}s ${what}: its report ${unsaid}.`;
  return `The device does not ${verb} ${what}.`;
}

/** `provenance` is that of the format's features. */
export function formatDenial(device: Device, what: string, provenance: Provenance): string {
  const unsaid = isReport(device.profile) && "does not give the format's features";
  return denial(device, 'support', what, provenance === 'assumed', unsaid);
}

export function modifierDenial(device: Device, what: string): string {
  const isAssumed = device.provenance.modifiers === 'assumed';
  const isRuledOut = !device.extensions.has(MODIFIERS) && device.provenance.extensions !== 'assumed';
  return denial(device, 'support', what, isAssumed && !isRuledOut, isReport(device.profile) && 'lists no modifiers');
}

export function sharingDenial(device: Device, kind: HandleKind, objects: string, handleType: string): string {
  const { provenance, extensions, profile } = device;
  const isOffered = HANDLE_EXTENSIONS[kind].some(
    ({ extension, types }) => types.includes(handleType) && extensions.has(extension),
  );
  const isUnknown = unknownsOf(profile)?.[kind].includes(handleType) === true;
  const isAssumed = provenance[HANDLE_SECTIONS[kind]] === 'assumed' && (isOffered || isUnknown);
  return denial(device, 'share', `${objects} as ${handleType}`, isAssumed, isUnknown && 'does not say what it shares');
}
