// From the names that users give devices to their profiles.
import { dirname } from 'node:path';
import type { OperatingSystem, Profile } from '@vkfarm/capabilities';
import { InputError, nearest, nearestFile, type Problem } from '@vkfarm/input';
import { isDynamicPattern } from 'tinyglobby';
import { CATALOG_NAMES, catalogProfile } from './catalog.js';
import { isProfileText, readProfile } from './profile-file.js';
import type { ProfileParts } from './profile-parts.js';
import { readReport, reportSource } from './reports/read.js';
import { currentStamp, type DeviceFile, exists, type FilePlace, findFiles, shown, textAt } from './sources/files.js';

const MAX_EXTENDS = 16;
const MAX_CACHED_FILES = 64;
const MAX_CHOICES_SHOWN = 8;
/** Where one device is wanted, no more files than this are read to say what the choices are. */
const MAX_CHOICES_READ = 64;

export interface ResolveOptions extends ProfileParts {
  /** What a path is relative to. */
  baseDir: string;
  /** The OS of the device's host. The default is linux. */
  os?: OperatingSystem | undefined;
  /** Each file is wanted just once, so its profiles are not kept for a later call. Those that it extends are. */
  once?: boolean;
}

export interface LabelledProfile {
  /** The name or path as written, with `#N` for one GPU of several. `resolveDevice` takes it. */
  label: string;
  profile: Profile;
}

/** A catalog name or a file, not read yet. */
export interface DeviceSource {
  label: string;
  /** Of a source that is one whole file. `loadPlace` takes it, while this object lives. */
  place?: FilePlace;
  /** Its GPUs. Throws an InputError if it is missing or bad. */
  load(): LabelledProfile[];
}

const cache = new Map<string, { stamp: string; profiles: Profile[] }>();

function readDevices(
  text: string,
  file: string,
  resolveBase: (name: string) => Profile,
  parts: ProfileParts,
): Profile[] {
  const profiles = isProfileText(text)
    ? [readProfile(text, file, resolveBase, parts)]
    : readReport(reportSource(text, file), parts);
  if (profiles) return profiles;
  const message = 'This is neither a vkfarm profile nor a device report. `vulkaninfo --json` writes a report.';
  throw new InputError({ file, message });
}

/** The GPUs of a profile or report that is in no file. Errors call it `name`. */
export function devicesFromText(text: string, name: string, options: ResolveOptions): Profile[] {
  return readDevices(text, name, (base) => resolveDevice(base, options), options);
}

/** The GPUs of a file. With `hasBase`, they depend on more than that file. */
export function loadPlace(
  place: FilePlace,
  { os, structures = true }: Omit<ResolveOptions, 'baseDir'>,
  chain: string[] = [],
): { profiles: Profile[]; hasBase: boolean } {
  const { path } = place;
  const file = shown(path);
  if (chain.includes(path)) throw new InputError(`${file} extends itself, directly or through others.`);
  if (chain.length > MAX_EXTENDS) throw new InputError(`Profiles extend each other more than ${MAX_EXTENDS} deep.`);
  let hasBase = false;
  const resolveBase = (base: string) => {
    hasBase = true;
    return resolveOne(base, { baseDir: dirname(path), os, structures }, [...chain, path]);
  };
  const profiles = readDevices(textAt(place), file, resolveBase, { structures });
  return { profiles, hasBase };
}

function loadFile({ place, error }: DeviceFile, options: ResolveOptions, chain: string[]): Profile[] {
  if (error) throw error;
  const stamp = `${currentStamp(place)} ${options.structures ?? true}`;
  const cached = cache.get(place.path);
  if (cached?.stamp === stamp) return cached.profiles;
  const { profiles, hasBase } = loadPlace(place, options, chain);
  if (cache.size >= MAX_CACHED_FILES) cache.clear();
  if (!hasBase && !options.once) cache.set(place.path, { stamp, profiles });
  return profiles;
}

export const gpuLabel = (file: string, index: number, count: number) => (count > 1 ? `${file}#${index}` : file);

function notFound(name: string, baseDir: string): never {
  if (isDynamicPattern(name)) throw new InputError(`No file matches "${name}".`);
  throw new InputError({
    message: `The device "${name}" is neither a file nor in the catalog (${CATALOG_NAMES.join(', ')}).`,
    suggestion: nearest(name, CATALOG_NAMES) ?? nearestFile(name, baseDir),
  });
}

type Choice = { profile: Pick<Profile, 'deviceName'> };

function choices(devices: Choice[], unread = 0): string {
  const first = devices.slice(0, MAX_CHOICES_SHOWN).map(({ profile }, i) => `#${i} ${profile.deviceName}`);
  const more = devices.length - first.length + unread;
  return first.join(', ') + (more > 0 ? ` and ${unread > 0 ? 'at least ' : ''}${more} more` : '');
}

function picked(files: DeviceSource[], name: string, pick: string): LabelledProfile[] {
  const passed: Choice[] = [];
  for (const file of files) {
    for (const device of file.load()) {
      if (passed.length === Number(pick)) return [device];
      passed.push({ profile: { deviceName: passed.length < MAX_CHOICES_SHOWN ? device.profile.deviceName : '' } });
    }
  }
  throw new InputError(`${name} has no GPU ${pick}. It has ${choices(passed)}.`);
}

function sourcesOf(pattern: string, options: ResolveOptions, chain: string[]): DeviceSource[] {
  const { baseDir, os } = options;
  const inCatalog = (name: string) => CATALOG_NAMES.includes(name.toLowerCase());
  const profile = catalogProfile(pattern, os ?? 'linux', options);
  if (profile) return [{ label: pattern.toLowerCase(), load: () => [{ label: pattern.toLowerCase(), profile }] }];
  // A file may have a # in its own name.
  const [, name = pattern, pick] = (!exists(pattern, baseDir) && /^(.+)#(\d+)$/.exec(pattern)) || [];
  const files = findFiles(name, baseDir).map((file) => {
    // A file with a catalog name must not be taken for that device.
    const label = inCatalog(file.place.label) ? `./${file.place.label}` : file.place.label;
    const load = () =>
      loadFile(file, options, chain).map((profile, i, all) => ({
        label: gpuLabel(label, i, all.length),
        profile,
      }));
    return { label, load, ...(!file.error && { place: { ...file.place, label } }) };
  });
  if (files.length === 0) return [{ label: pattern, load: () => notFound(name, baseDir) }];
  if (pick === undefined) return files;
  // The number counts the GPUs of each file of a glob, and those of a whole folder or archive.
  const groups = exists(name, baseDir)
    ? [{ label: name, files }]
    : files.map((file) => ({ label: file.label, files: [file] }));
  return groups.map(({ label, files }) => ({ label: `${label}#${pick}`, load: () => picked(files, label, pick) }));
}

/** Reads every source, so that one run reports all the bad ones. */
function loadAll(sources: DeviceSource[]): LabelledProfile[] {
  const problems: Problem[] = [];
  const devices = sources.flatMap((source) => {
    try {
      return source.load();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  });
  if (problems.length > 0) throw new InputError(problems);
  return [...new Map(devices.map((device) => [device.label, device])).values()];
}

function resolveOne(name: string, options: ResolveOptions, chain: string[]): Profile {
  const sources = sourcesOf(name, options, chain);
  const unread = sources.splice(MAX_CHOICES_READ).length;
  const devices = loadAll(sources);
  const [first = notFound(name, options.baseDir), second] = devices;
  if (!second) return first.profile;
  throw new InputError({ message: `${name} has several GPUs: ${choices(devices, unread)}.`, suggestion: first.label });
}

/** One device, by catalog name, path or `PATH#N`. */
export function resolveDevice(name: string, options: ResolveOptions): Profile {
  return resolveOne(name, options, []);
}

/**
 * What some names, paths, folders, globs and archives stand for, in order and once each, to be loaded one at a time.
 * Only archives are read. Whatever is wrong with a pattern is thrown when its source is loaded.
 */
export function deviceSources(patterns: readonly string[], options: ResolveOptions): DeviceSource[] {
  const sources = patterns.flatMap((pattern) => sourcesOf(pattern, options, []));
  return [...new Map(sources.map((source) => [source.label, source])).values()];
}

/** Every GPU of `deviceSources`. */
export function resolveDevices(patterns: readonly string[], options: ResolveOptions): LabelledProfile[] {
  return loadAll(deviceSources(patterns, options));
}
