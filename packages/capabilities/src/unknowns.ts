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

/** Undefined for a device that is no report, or that lacks nothing. A whole list of extensions rules out the others. */
export function unknownsOf(profile: Profile): Unknowns | undefined {
  const { provenance, extensions, os, borrowedFrom } = profile;
  const lacks = (section: Section) => (provenance[section] ?? 'assumed') === 'assumed';
  if (!isReport(profile) || (borrowedFrom && !lacks('extensions'))) return undefined;
  const isOpen = (extension: string) => (extension in extensions ? !borrowedFrom : lacks('extensions'));
  const types = (kind: HandleKind) =>
    HANDLE_EXTENSIONS[kind].flatMap(({ extension, systems, types }) =>
      lacks(HANDLE_SECTIONS[kind]) && isOpen(extension) && (!os || systems.includes(os)) ? types : [],
    );
  return {
    formats: lacks('formats') && !borrowedFrom,
    modifiers: lacks('modifiers') && isOpen(MODIFIERS),
    memory: types('memory'),
    semaphore: types('semaphore'),
    fence: types('fence'),
  };
}

export const UNKNOWN = 'It is unknown whether the device';

/** The verb for a sentence that ends in this reason. */
export const cannot = (reason: string | undefined) => (reason?.startsWith(UNKNOWN) ? 'may be unable to' : 'cannot');

/** Says that the device does not do something. `mayBeLent` is whether a capture, if it borrows, is what says so. */
function denial({ profile }: Device, mayBeLent: boolean, what: string): string {
  const isLent = mayBeLent && profile.borrowedFrom;
  return `${isLent ? `Going by the capture ${profile.borrowedFrom}, the` : 'The'} device does not ${what}.`;
}

/** `provenance` is that of the format's features. */
export function formatDenial(device: Device, what: string, provenance: Provenance): string {
  const isLent = device.profile.borrowedFrom !== undefined && device.provenance.formats === 'assumed';
  const isUnknown = provenance === 'assumed' && isReport(device.profile) && !isLent;
  if (isUnknown) return `${UNKNOWN} supports ${what}: its report does not give the format's features.`;
  return denial(device, isLent, `support ${what}`);
}

export function modifierDenial(device: Device, what: string): string {
  if (unknownsOf(device.profile)?.modifiers) return `${UNKNOWN} supports ${what}: its report lists no modifiers.`;
  return denial(
    device,
    device.provenance.modifiers === 'assumed' && device.extensions.has(MODIFIERS),
    `support ${what}`,
  );
}

export function sharingDenial(device: Device, kind: HandleKind, objects: string, handleType: string): string {
  const what = `${objects} as ${handleType}`;
  if (unknownsOf(device.profile)?.[kind].includes(handleType)) {
    return `${UNKNOWN} shares ${what}: its report does not say what it shares.`;
  }
  const isOffered = HANDLE_EXTENSIONS[kind].some(
    ({ extension, types }) => types.includes(handleType) && device.extensions.has(extension),
  );
  return denial(device, isOffered, `share ${what}`);
}
