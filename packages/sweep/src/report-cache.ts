// Keeps what was read from device files, for the next sweep. An entry's name is a hash of all that it depends on, so
// none is ever changed. Whatever goes wrong here only costs the time to read the files again.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { cacheFolder } from '@vkfarm/input/cache-folder';
import { sha256 } from './hash.js';

const maxBytes = 256 * 2 ** 20;
const maxEntryBytes = 64 * 2 ** 20;
const entryPattern = /^[0-9a-f]{64}(\.[0-9a-f-]{36})?$/;
/** The code and data that make a profile of a file: bundled when installed, and by package in a checkout. */
const buildFolders = [
  'code',
  'profiles/catalog',
  ...['input', 'vulkan', 'capabilities', 'profiles', 'runtime', 'sweep'].map((name) => `${name}/dist`),
];

export interface ReportCache {
  folder: string;
  /** Differs between any two builds of vkfarm, even of one version. */
  build: string;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function stampsIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return stampsIn(path);
    if (/\.(ts|map)$/.test(path)) return [];
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
    if (ctimeMs > performance.timeOrigin) throw new Error('This process may be running an earlier build.');
    return `${path} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  });
}

let build: string | undefined;

/** The user's cache, unless VKFARM_NO_CACHE is set. */
export function userCache(): ReportCache | undefined {
  if (process.env.VKFARM_NO_CACHE) return undefined;
  return attempt(() => {
    const packages = fileURLToPath(new URL('../../', import.meta.url));
    const folders = buildFolders.map((name) => join(packages, name)).filter(fs.existsSync);
    build ??= sha256([process.version, ...folders.flatMap(stampsIn)].join('\n'));
    return { folder: join(cacheFolder(), 'reports'), build };
  });
}

const nameOf = ({ build }: ReportCache, key: string) => sha256(`${build}\n${key}`);

/** Undefined unless the entry passes gzip's checksum and starts with its own name. */
export function readEntry(cache: ReportCache, key: string): Uint8Array | undefined {
  const name = nameOf(cache, key);
  const path = join(cache.folder, name);
  const bytes = attempt(() =>
    gunzipSync(fs.readFileSync(path), { maxOutputLength: maxEntryBytes, chunkSize: 2 ** 18 }),
  );
  if (bytes?.toString('latin1', 0, name.length) !== name) return undefined;
  attempt(() => fs.utimesSync(path, new Date(), new Date()));
  return bytes.subarray(name.length);
}

let writtenSincePruning = 0;

export function writeEntry(cache: ReportCache, key: string, content: Uint8Array): void {
  if (content.length >= maxEntryBytes) return;
  const name = nameOf(cache, key);
  const draft = join(cache.folder, `${name}.${randomUUID()}`);
  attempt(() => {
    fs.mkdirSync(cache.folder, { recursive: true, mode: 0o700 });
    const bytes = gzipSync(Buffer.concat([Buffer.from(name), content]), { level: 1 });
    try {
      fs.writeFileSync(draft, bytes);
      fs.renameSync(draft, join(cache.folder, name));
    } finally {
      fs.rmSync(draft, { force: true });
    }
    writtenSincePruning += bytes.length;
  });
  if (writtenSincePruning > maxBytes / 32) prune(cache);
}

/** Deletes the entries that were used longest ago, until the rest fit. */
export function prune({ folder }: ReportCache, limit = maxBytes): void {
  writtenSincePruning = 0;
  const entries = (attempt(() => fs.readdirSync(folder)) ?? [])
    .filter((name) => entryPattern.test(name))
    .flatMap((name) => attempt(() => ({ name, stats: fs.statSync(join(folder, name)) })) ?? [])
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let total = 0;
  for (const { name, stats } of entries) {
    total += Math.max(stats.size, 4096);
    if (total > limit) attempt(() => fs.rmSync(join(folder, name)));
  }
}
