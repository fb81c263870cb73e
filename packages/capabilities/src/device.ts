import { InputError } from '@vkfarm/input';
import { type EnumNames, names, parseVersion } from '@vkfarm/vulkan';
import { perObject } from './memo.js';
import type { Feature } from './profile/device-sections.js';
import { PROGRAM_KEYS } from './profile/program-keys.js';
import { type Provenance, type Section, sectionProvenances } from './profile/provenance.js';
import type { Profile } from './profile/schema.js';
import { PROFILE_VERSION } from './profile/version.js';

/** A profile with its names turned into numbers. Tables for queries are built on first use. */
export interface Device {
  readonly profile: Profile;
  readonly apiVersion: number;
  readonly extensions: ReadonlySet<string>;
  readonly features: ReadonlySet<Feature>;
  /** Sample counts are masks. Sizes past 2^53 are rounded; the profile has them exactly. */
  readonly limits: Readonly<Record<keyof Profile['limits'], number>>;
  readonly memoryTypes: readonly { propertyFlags: number; heapIndex: number }[];
  readonly memoryHeaps: readonly { size: number; flags: number }[];
  readonly queueFamilies: readonly { queueFlags: number; queueCount: number; timestampValidBits: number }[];
  readonly hostPointerAlignment: number;
  readonly timeDomains: readonly number[];
  readonly provenance: Readonly<Record<Section, Provenance>>;
}

/** The values of a profile's names. */
export function valuesOf(table: EnumNames<number>, list: readonly string[]): number[] {
  return list.map((name) => table.lookup(name)).filter((value) => value !== undefined);
}

// The profiles of a fleet may share these members.
const namesOf = perObject((extensions: Profile['extensions']) => new Set(Object.keys(extensions)));
const limitsOf = perObject((limits: Profile['limits']) => {
  const numbers = Object.entries(limits).map(([name, value]) => [
    name,
    Array.isArray(value) ? names.sampleCount.mask(value) : Number(value),
  ]);
  return Object.fromEntries(numbers) as Device['limits'];
});

export const compileDevice = perObject((profile: Profile): Device => {
  return {
    profile,
    apiVersion: parseVersion(profile.apiVersion) ?? 0,
    extensions: namesOf(profile.extensions),
    features: new Set((Object.keys(profile.features) as Feature[]).filter((name) => profile.features[name])),
    limits: limitsOf(profile.limits),
    memoryTypes: profile.memoryTypes.map(({ heapIndex, propertyFlags }) => ({
      heapIndex,
      propertyFlags: names.memoryProperty.mask(propertyFlags),
    })),
    memoryHeaps: profile.memoryHeaps.map(({ size, flags }) => ({
      size: Number(size),
      flags: names.memoryHeap.mask(flags),
    })),
    queueFamilies: profile.queueFamilies.map((family) => ({
      ...family,
      queueFlags: names.queue.mask(family.queueFlags),
    })),
    hostPointerAlignment: Number(profile.limits.minImportedHostPointerAlignment),
    timeDomains: valuesOf(names.timeDomain, profile.timeDomains),
    provenance: sectionProvenances(profile.provenance),
  };
});

/** The names come from the registry. */
const versions = new Map<string, number | undefined>();

function versionOf(name: string): number | undefined {
  if (!versions.has(name)) versions.set(name, parseVersion(name));
  return versions.get(name);
}

/** Whether the device has an extension, or a version such as `VK_VERSION_1_1`. */
export function deviceHas(device: Device, versionOrExtension: string): boolean {
  const version = versionOf(versionOrExtension);
  return version === undefined ? device.extensions.has(versionOrExtension) : device.apiVersion >= version;
}

/** Whether the device has a version or extension that defines an enum value or flag. */
export function deviceKnows<T extends number | bigint>(device: Device, table: EnumNames<T>, value: T): boolean {
  const providers = table.providedBy(value);
  return providers.length === 0 || providers.some((provider) => deviceHas(device, provider));
}

/** Without the `PROGRAM_KEYS`. The hash of these bytes names a device's blocks in a sweep's folder. */
export const encodeProfile = perObject((profile: Profile): Uint8Array => {
  const keys = (Object.keys(profile) as (keyof Profile)[]).filter((key) => !PROGRAM_KEYS.includes(key));
  return Buffer.from(JSON.stringify(Object.fromEntries(keys.map((key) => [key, profile[key]]))));
});

/** Takes what `encodeProfile` gave. Users' files go through the schemas instead. */
export const deviceFromBytes = perObject((bytes: Uint8Array): Device => {
  try {
    const profile = JSON.parse(new TextDecoder().decode(bytes));
    if (profile.vkfarmProfile === PROFILE_VERSION) return compileDevice(profile);
  } catch {
    // Whatever is wrong with the bytes, the error below is what the sender can act on.
  }
  throw new InputError(`The device profile is damaged, or is not of version ${PROFILE_VERSION}.`);
});
