// Reads a group of a fleet's files, on any thread.
import { InputError, type Problem } from '@vkfarm/input';
import { type FilePlace, gpuLabel, loadPlace } from '@vkfarm/profiles';
import { GroupWriter, groupKey, readGroup } from './cached-devices.js';
import { type PlannedDevice, planDevice, type Question, type ReadDevice, readDevice } from './read-device.js';
import type { ReportCache } from './report-cache.js';

/** What a group of sources gave. */
export interface Reading {
  devices: PlannedDevice[];
  modifiers: Set<string>;
  /** `at` is the place of the source in its group. */
  failures: { at: number; problems: readonly Problem[] }[];
}

/** Reads every source, so that one run reports all the bad ones. */
export function readEach<T>(
  sources: T[],
  question: Question,
  read: (source: T, at: number) => [label: string, ReadDevice][],
): Reading {
  const reading: Reading = { devices: [], modifiers: new Set(), failures: [] };
  for (const [at, source] of sources.entries()) {
    try {
      for (const [label, device] of read(source, at)) {
        reading.devices.push(planDevice(label, device, question, reading.modifiers));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reading.failures.push({ at, problems: error.problems });
    }
  }
  return reading;
}

export function readPlaces(places: FilePlace[], question: Question, cache: ReportCache | undefined): Reading {
  const key = cache && groupKey(places);
  const cached = cache && key ? readGroup(cache, key) : undefined;
  const writer = cache && key && !cached ? new GroupWriter(cache, key) : undefined;
  const load = (place: FilePlace) => {
    let lasting: ReadDevice[] | null = null;
    try {
      const { profiles, hasBase } = loadPlace(place, { structures: false });
      const devices = profiles.map(readDevice);
      if (!hasBase) lasting = devices;
      return devices;
    } finally {
      writer?.add(lasting);
    }
  };
  const reading = readEach(places, question, (place, at) =>
    (cached?.[at] ?? load(place)).map((device, i, all) => [gpuLabel(place.label, i, all.length), device]),
  );
  writer?.write();
  return reading;
}
