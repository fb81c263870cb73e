import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OperatingSystem, Profile } from '@vkfarm/capabilities';
import { InputError, readText } from '@vkfarm/input';
import { CAPTURE_NAMES, readCapture } from './captures.js';
import { readProfile } from './profile-file.js';
import type { ProfileParts } from './profile-parts.js';
import { referenceProfile } from './reference/profile.js';
import { specMinimumProfile } from './spec-minimum.js';

/** Each profile file here is a device, named as its file is. */
const FOLDER = fileURLToPath(new URL('../catalog/', import.meta.url));

const FILES = new Map(
  readdirSync(FOLDER)
    .filter((file) => /\.(json|yaml)$/.test(file))
    .sort()
    .map((file) => [parse(file).name, join(FOLDER, file)]),
);

export const CATALOG_NAMES: readonly string[] = [
  'reference',
  'spec-minimum',
  ...[...FILES.keys(), ...CAPTURE_NAMES].sort(),
];

export const catalogFile = (name: string) => FILES.get(name);

function build(name: string, os: OperatingSystem): Profile | undefined {
  if (name === 'reference') return referenceProfile(os);
  if (name === 'spec-minimum') return specMinimumProfile();
  const file = FILES.get(name);
  if (!file) return undefined;
  return readProfile(readText(file), file, (baseName) => {
    const base = catalogProfile(baseName, os, { structures: false });
    if (!base) throw new InputError(`The catalog has no device "${baseName}".`);
    return base;
  });
}

/**
 * Adds what only real programs ask for. It is in a file apart, because the hash of the rest names a device in the
 * folders of earlier sweeps. The file is in the stored form, and a test holds it to the schema.
 */
function withStructures(name: string, profile: Profile): Profile {
  const added: Partial<Profile> = JSON.parse(readFileSync(join(FOLDER, 'structures', `${name}.json`), 'utf8'));
  return { ...profile, ...added, extensions: { ...profile.extensions, ...added.extensions } };
}

const built = new Map<string, Profile>();

/** A device is built on first use. Only `reference` follows the OS of its host. */
export function catalogProfile(
  anyCase: string,
  os: OperatingSystem,
  { structures = true }: ProfileParts = {},
): Profile | undefined {
  const name = anyCase.toLowerCase();
  const key = `${name} ${name === 'reference' && os} ${structures}`;
  if (!CATALOG_NAMES.includes(name)) return undefined;
  const known = built.get(key);
  if (known) return known;
  if (CAPTURE_NAMES.includes(name)) return built.set(key, readCapture(name, structures)).get(key);
  const plain = structures ? catalogProfile(name, os, { structures: false }) : build(name, os);
  const profile = plain && structures ? withStructures(name, plain) : plain;
  if (profile) built.set(key, profile);
  return profile;
}
