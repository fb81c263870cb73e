// The devices of a group of files, as one entry of the cache. Profiles have many members in common, such as their
// formats, so each distinct member is stored and parsed once.
import type { Profile } from '@vkfarm/capabilities';
import { type FilePlace, settledStamp } from '@vkfarm/profiles';
import type { LentAnswers } from './lent-answers.js';
import type { ReadDevice } from './read-device.js';
import { type ReportCache, readEntry, writeEntry } from './report-cache.js';
import { withLentAnswers } from './swept-device.js';

/** The GPUs of each file. Null for one that is read each time, because it is bad or extends another. */
export type GroupDevices = (ReadDevice[] | null)[];

type StoredDevice = [identity: ReadDevice['identity'], members: number[], lent: string | null];

/** Undefined if a file could change and keep its stamp. Take it before the files are read. */
export function groupKey(places: FilePlace[]): string | undefined {
  const stamps = places.map((place) => [place.path, settledStamp(place)]);
  return stamps.every(([, stamp]) => stamp) ? JSON.stringify(stamps) : undefined;
}

/** By hash: those that this thread has written to the cache, and those that it has read from it. */
const written = new Set<string>();
const loaded = new Map<string, LentAnswers>();

function loadLent(cache: ReportCache, hash: string): LentAnswers | undefined {
  const bytes = loaded.has(hash) ? undefined : readEntry(cache, hash);
  if (bytes) loaded.set(hash, { hash, bytes: new Uint8Array(bytes) });
  // It may have been deleted since this thread wrote it.
  if (!loaded.has(hash)) written.delete(hash);
  return loaded.get(hash);
}

/** Takes the devices a file at a time, so that their profiles need not stay in memory. */
export class GroupWriter {
  readonly #indices = new Map<string, number>();
  readonly #files: (StoredDevice[] | null)[] = [];

  constructor(
    readonly cache: ReportCache,
    readonly key: string,
  ) {}

  add(devices: ReadDevice[] | null): void {
    this.#files.push(devices?.map((device) => this.#stored(device)) ?? null);
  }

  write(): void {
    const lines = [JSON.stringify(this.#files), ...this.#indices.keys()];
    writeEntry(this.cache, this.key, Buffer.concat(lines.map((line) => Buffer.from(`${line}\n`))));
  }

  #stored({ identity, members, lent }: ReadDevice): StoredDevice {
    if (lent && !written.has(lent.hash)) writeEntry(this.cache, lent.hash, lent.bytes);
    if (lent) written.add(lent.hash);
    const indices = members().map((member) => {
      const index = this.#indices.get(member) ?? this.#indices.size;
      this.#indices.set(member, index);
      return index;
    });
    return [identity, indices, lent?.hash ?? null];
  }
}

const mostParsedLength = 2 ** 20;
const parsedMembers = new Map<string, [string, unknown]>();
let parsedLength = 0;

/** Devices that get the same object also share the tables that are built from it. */
function parseMember(text: string): [string, unknown] {
  const known = parsedMembers.get(text);
  if (known) return known;
  parsedLength += text.length + 64;
  if (parsedLength > mostParsedLength) {
    parsedMembers.clear();
    parsedLength = 0;
  }
  const colon = text.indexOf(':');
  const member: [string, unknown] = [text.slice(1, colon - 1), JSON.parse(text.slice(colon + 1))];
  parsedMembers.set(text, member);
  return member;
}

export function readGroup(cache: ReportCache, key: string): GroupDevices | undefined {
  const bytes = readEntry(cache, key);
  if (!bytes) return undefined;
  const lines: string[] = [];
  const decoder = new TextDecoder();
  for (let start = 0, end = bytes.indexOf(10); end >= 0; start = end + 1, end = bytes.indexOf(10, start)) {
    lines.push(decoder.decode(bytes.subarray(start, end)));
  }
  const files: (StoredDevice[] | null)[] = JSON.parse(lines.shift() as string);
  if (files.flat().some((device) => device?.[2] && !loadLent(cache, device[2]))) return undefined;
  const parsed: [string, unknown][] = [];
  const entryAt = (index: number) => (parsed[index] ??= parseMember(lines[index] as string));
  return files.map(
    (devices) =>
      devices?.map(([identity, indices, hash]) => {
        const lent = hash ? loaded.get(hash) : undefined;
        return {
          identity,
          lent,
          members: () => indices.map((index) => lines[index] as string),
          profile: () =>
            withLentAnswers(Object.fromEntries(indices.map(entryAt)) as Profile, () => (lent as LentAnswers).bytes),
        };
      }) ?? null,
  );
}
