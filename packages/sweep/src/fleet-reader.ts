// Reads a sweep's devices. A large fleet is cut into groups of files, which threads share out and the cache keeps.
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Unknowns } from '@vkfarm/capabilities';
import type { DeviceSource, FilePlace } from '@vkfarm/profiles';
import { sha256 } from './hash.js';
import type { LentAnswers } from './lent-answers.js';
import { ProfileStore } from './profile-store.js';
import { type PlannedDevice, type Question, readDevice } from './read-device.js';
import { type Reading, readEach, readPlaces } from './read-group.js';
import type { ReaderData, ReaderMessage } from './reader-thread.js';
import { prune, type ReportCache, userCache } from './report-cache.js';

/** Fewer files are read before a thread has warmed up. */
export const largeFleet = 200;
/** Each holds its own copy of the captures that reports borrow from. */
const mostThreads = 2;
const usualGroup = 64;
const largestGroup = 192;

export interface ReaderOptions {
  /** How many may read, the calling thread among them. The default is 1. */
  threads?: number | undefined;
  /** Whether to use the user's cache. */
  cache?: boolean | undefined;
}

interface Group {
  /** The index of its first source. */
  first: number;
  places: FilePlace[];
}

/** A group ends where a path's hash says, so a file that is added or removed changes only its own group. */
function groupsOf(sources: DeviceSource[]): Group[] {
  const groups: Group[] = [];
  let open: Group | undefined;
  for (const [first, { place }] of sources.entries()) {
    if (place) {
      if (!open) groups.push({ first, places: [] });
      open = groups.at(-1) as Group;
      open.places.push(place);
    }
    const isLast = !place || Number.parseInt(sha256(place.path).slice(0, 4), 16) % usualGroup === 0;
    if (isLast || open?.places.length === largestGroup) open = undefined;
  }
  return groups;
}

export class FleetReader {
  /** By the index of each one's first source. */
  readonly readings = new Map<number, Reading>();
  readonly #sources: DeviceSource[];
  readonly #question: Question;
  readonly #groups: Group[];
  /** The sources that are in no group. The next to read is last. */
  readonly #singles: number[];
  readonly #cache: ReportCache | undefined;
  readonly #taken = new Int32Array(new SharedArrayBuffer(4));
  readonly #threads = new Set<Worker>();
  readonly #lent = new Map<string, LentAnswers>();
  readonly #unknowns = new Map<string, Unknowns>();
  readonly #profiles = new ProfileStore();
  readonly #fresh: PlannedDevice[] = [];
  #unstartedThreads: number;
  #unread: number;
  #hasFailures = false;
  #wake = () => {};

  constructor(sources: DeviceSource[], question: Question, { threads = 1, cache }: ReaderOptions) {
    const isLarge = sources.length >= largeFleet;
    this.#sources = sources;
    this.#question = question;
    this.#groups = isLarge ? groupsOf(sources) : [];
    this.#singles = [...sources.keys()].filter((index) => !(isLarge && sources[index]?.place)).reverse();
    this.#unread = this.#groups.length + this.#singles.length;
    this.#cache = isLarge && cache ? userCache() : undefined;
    this.#unstartedThreads = Math.min(threads, mostThreads, this.#groups.length) - 1;
  }

  get isDone(): boolean {
    return this.#unread === 0;
  }

  get hasFailures(): boolean {
    return this.#hasFailures;
  }

  /** Reads a little on this thread, or waits for another. Gives the devices that are new since the last call. */
  async next(): Promise<PlannedDevice[]> {
    for (; this.#unstartedThreads > 0; this.#unstartedThreads--) this.#startThread();
    if (this.#readUntaken()) await setImmediate();
    else if (this.#threads.size === 0) this.readRest();
    else if (!this.isDone) await new Promise<void>((resolve) => (this.#wake = resolve));
    return this.#fresh.splice(0);
  }

  /** On this thread. That includes what another has taken and not given back, so a thread's failure shows here. */
  readRest(): void {
    void this.close();
    while (this.#singles.length > 0) this.#readUntaken();
    for (const group of this.#groups) if (!this.readings.has(group.first)) this.#readGroup(group);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#threads].map((thread) => thread.terminate()));
  }

  #readUntaken(): boolean {
    const index = this.#singles.pop();
    if (index !== undefined) {
      const reading = readEach(this.#sources.slice(index, index + 1), this.#question, (source) =>
        source.load().map(({ label, profile }) => [label, readDevice(profile)]),
      );
      this.#accept(index, reading);
      return true;
    }
    const group = this.#groups[Atomics.add(this.#taken, 0, 1)];
    if (group) this.#readGroup(group);
    return group !== undefined;
  }

  #readGroup({ first, places }: Group): void {
    this.#accept(first, readPlaces(places, this.#question, this.#cache));
  }

  #accept(first: number, reading: Reading): void {
    if (this.readings.has(first)) return;
    for (const device of reading.devices) {
      if (device.lent && !this.#lent.has(device.lent.hash)) this.#lent.set(device.lent.hash, device.lent);
      device.lent &&= this.#lent.get(device.lent.hash);
      if (device.identity.unknown) device.identity.unknown = this.#shared(device.identity.unknown);
      if (device.packed instanceof Uint8Array) device.packed = this.#profiles.add(device.packed);
      this.#fresh.push(device);
    }
    this.readings.set(first, reading);
    this.#hasFailures ||= reading.failures.length > 0;
    if (--this.#unread === 0 && this.#cache) prune(this.#cache);
  }

  /** A fleet has few distinct ones, and each is as large as the rest of an identity. */
  #shared(unknown: Unknowns): Unknowns {
    const key = JSON.stringify(unknown);
    if (!this.#unknowns.has(key)) this.#unknowns.set(key, unknown);
    return this.#unknowns.get(key) as Unknowns;
  }

  #startThread(): void {
    const workerData: ReaderData = {
      groups: this.#groups.map(({ places }) => JSON.stringify(places)),
      taken: this.#taken,
      question: this.#question,
      cache: this.#cache,
    };
    // Flags of the embedding program, such as --input-type, can stop a thread from loading.
    const thread = new Worker(new URL('./reader-thread.js', import.meta.url), {
      workerData,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    this.#threads.add(thread);
    thread.on('message', ({ group, reading }: ReaderMessage) => {
      this.#accept((this.#groups[group] as Group).first, reading);
      this.#wake();
    });
    // `readRest` reads what it has left undone.
    thread.on('error', () => {});
    thread.on('exit', () => {
      this.#threads.delete(thread);
      this.#wake();
    });
  }
}
