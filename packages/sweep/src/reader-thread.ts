// The entry of a thread that reads a fleet. It takes the next group that no thread has taken, until none is left.
import { parentPort, workerData } from 'node:worker_threads';
import type { FilePlace } from '@vkfarm/profiles';
import type { Question } from './read-device.js';
import { type Reading, readPlaces } from './read-group.js';
import type { ReportCache } from './report-cache.js';

export interface ReaderData {
  /** The JSON of each group's `FilePlace`s. */
  groups: string[];
  /** Shared by all threads: how many groups have been taken. */
  taken: Int32Array;
  question: Question;
  cache: ReportCache | undefined;
}

export interface ReaderMessage {
  group: number;
  reading: Reading;
}

const { groups, taken, question, cache } = workerData as ReaderData;
const sent = new Set<string>();

for (let group = Atomics.add(taken, 0, 1); group < groups.length; group = Atomics.add(taken, 0, 1)) {
  const reading = readPlaces(JSON.parse(groups[group] as string) as FilePlace[], question, cache);
  // The receiver keeps the first of each hash.
  for (const device of reading.devices) {
    const hash = device.lent?.hash;
    if (hash && sent.has(hash)) device.lent = { hash, bytes: new Uint8Array() };
    else if (hash) sent.add(hash);
  }
  parentPort?.postMessage({ group, reading } satisfies ReaderMessage);
}
