// Finds the files that a path, folder, glob or archive stands for.
import { randomUUID } from 'node:crypto';
import { type Stats, statSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve } from 'node:path';
import { decodeText, InputError, nearest, readText } from '@vkfarm/input';
import picomatch from 'picomatch';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { type Archive, isArchiveName, memberBytes, readArchive } from './archive.js';
import type { Member } from './unpack.js';

/** Where a file is, as plain data that any thread of this process can use while its `DeviceFile` lives. */
export interface FilePlace {
  /** As the user would write it. */
  label: string;
  /** Absolute. That of a file in an archive goes through the archive, as if it were a folder. */
  path: string;
  /** `stamp` is the archive's `settledStamp`, from before it was unpacked. */
  packed?: { descriptor: number; member: Member; stamp: string | undefined };
}

export interface DeviceFile {
  place: FilePlace;
  /** Keeps the descriptor open. */
  archive?: Archive;
  /** Why the archive or folder in this file's place cannot be read. */
  error?: unknown;
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const stampFrom = (stats: Stats | undefined) =>
  `${stats?.dev} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;

/** Changes when the file does, but for two changes in one tick of the file system's clock. */
export const currentStamp = ({ path, packed }: FilePlace) =>
  packed ? (packed.stamp ?? randomUUID()) : stampFrom(stat(path));

/** Changes whenever the file does. Undefined for a pipe, and for a file so new that a change could get the same time. */
export function settledStamp({ path, packed }: Omit<FilePlace, 'label'>): string | undefined {
  if (packed) return packed.stamp;
  const now = Date.now();
  const stats = stat(path);
  if (!stats?.isFile()) return undefined;
  // Some file systems count in steps of two seconds.
  const tick = stats.ctimeMs % 1000 === 0 ? 2100 : 50;
  return now - stats.ctimeMs > tick ? stampFrom(stats) : undefined;
}

export function textAt({ path, packed }: FilePlace): string {
  return packed ? decodeText(memberBytes(packed.descriptor, packed.member), shown(path)) : readText(shown(path));
}

/** How messages name a file. */
export function shown(path: string): string {
  const near = relative('.', path);
  return near === '' || near.startsWith('..') ? path : near;
}

const HIDDEN = /(^|\/)(\.|__MACOSX\/)/;
const PAPERWORK = /^(readme|licen[cs]e|copying|notice)\b/i;
const TEXT = /\.(json|ya?ml|txt|log|out|md)$|^[^.]*$/i;

/** A folder or archive holds other things too, such as a licence or the forks that macOS adds. */
const mayBeDevice = (name: string) =>
  !HIDDEN.test(name) && !PAPERWORK.test(basename(name)) && TEXT.test(basename(name));

const within = (label: string, name: string) => `${label.replace(/[\\/]+$/, '')}/${name}`;

const unreadable = (label: string, path: string, error: unknown): DeviceFile[] => [{ place: { label, path }, error }];

const empty = (label: string, path: string) =>
  unreadable(label, path, new InputError({ file: shown(path), message: 'This holds no report or profile.' }));

/** Files of one archive are often asked for one by one, so the last stays unpacked until it is collected. */
let lastArchive: { key: string; archive: WeakRef<Archive> } | undefined;

function archiveFiles(label: string, path: string, inner: string): DeviceFile[] {
  const stamp = settledStamp({ path });
  const key = `${stamp} ${path}`;
  let archive = stamp && lastArchive?.key === key ? lastArchive.archive.deref() : undefined;
  try {
    archive ??= readArchive(shown(path));
  } catch (error) {
    return unreadable(label, path, error);
  }
  lastArchive = { key, archive: new WeakRef(archive) };
  const { descriptor, members } = archive;
  const all = [...members.keys()].sort();
  const inFolder = (name: string) => (inner === '' || name.startsWith(`${inner}/`)) && mayBeDevice(name);
  const matches = isDynamicPattern(inner) ? picomatch(inner) : inFolder;
  const found = members.has(inner) ? [inner] : all.filter((name) => matches(name));
  if (found.length === 0 && inner === '') return empty(label, path);
  if (found.length === 0) {
    const near = all.find((name) => basename(name) === inner) ?? nearest(inner, all);
    const suggestion = near && within(label, near);
    return unreadable(label, path, new InputError({ message: `Nothing in ${label} matches "${inner}".`, suggestion }));
  }
  return found.map((name) => ({
    place: {
      label: within(label, name),
      path: join(path, name),
      packed: { descriptor, member: members.get(name) as Member, stamp },
    },
    archive,
  }));
}

const filesIn = (label: string, path: string): DeviceFile[] =>
  isArchiveName(path) ? archiveFiles(label, path, '') : [{ place: { label, path } }];

function filesAt(label: string, path: string): DeviceFile[] {
  if (stat(path)?.isDirectory()) {
    const inside = globSync('**', { cwd: path }).filter((name) => mayBeDevice(name) || isArchiveName(name));
    if (inside.length === 0) return empty(label, path);
    return inside.sort().flatMap((name) => filesIn(within(label, name), join(path, name)));
  }
  return filesIn(label, path);
}

export const exists = (name: string, baseDir: string) => name !== '' && stat(resolve(baseDir, name)) !== undefined;

/** In order of name. Empty if nothing has this name or matches it. */
export function findFiles(name: string, baseDir: string): DeviceFile[] {
  if (exists(name, baseDir)) return filesAt(name, resolve(baseDir, name));
  const parts = name.split('/');
  const depth = parts.findIndex(isArchiveName) + 1;
  const archive = parts.slice(0, depth).join('/');
  if (depth > 0 && stat(resolve(baseDir, archive))?.isFile()) {
    return archiveFiles(archive, resolve(baseDir, archive), parts.slice(depth).filter(Boolean).join('/'));
  }
  if (!isDynamicPattern(name)) return [];
  const files = globSync(name, { cwd: baseDir, absolute: isAbsolute(name), expandDirectories: false });
  return files.sort().flatMap((file) => filesIn(file, resolve(baseDir, file)));
}
