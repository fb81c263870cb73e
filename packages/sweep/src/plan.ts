import { type Document, InputError, type Problem } from '@vkfarm/input';
import { deviceSources } from '@vkfarm/profiles';
import type { SweepSpace } from '@vkfarm/protocol';
import { ImageTiling } from '@vkfarm/vulkan';
import { FleetReader, largeFleet, type ReaderOptions } from './fleet-reader.js';
import type { PlannedDevice } from './read-device.js';
import { type SweepFile, sweepSchema } from './schema.js';
import { formatsListingModifiers, spacesOf, tilingsOf } from './section-spaces.js';
import { checkLimits } from './size.js';
import { blockWork, spaceSize } from './space.js';

/** For each device, in the units of `blockWork`. */
const mostWorkAtOnce = 8192;

export interface PlannerOptions extends ReaderOptions {
  /** The sweep runs in this process, so the threads that read a large fleet may answer a small question themselves. */
  local?: boolean | undefined;
}

/** Every query of every space is asked of every device. */
export interface SweepPlan {
  devices: PlannedDevice[];
  spaces: SweepSpace[];
  queries: number;
}

function parseFile(document: Document): SweepFile {
  const file = document.parse(sweepSchema);
  if (file.image?.modifiers && !tilingsOf(file.image).includes(ImageTiling.DRM_FORMAT_MODIFIER)) {
    throw new InputError(document.problem(['image', 'modifiers'], 'Modifiers need DRM_FORMAT_MODIFIER in tilings.'));
  }
  if (!(file.image || file.buffer || file.semaphore || file.fence)) {
    throw new InputError(
      document.problem([], 'A sweep needs at least one section: image, buffer, semaphore or fence.'),
    );
  }
  return file;
}

/** Checks a sweep file at once, and reads its devices a few at a time. One that two patterns match is swept once. */
export class Planner {
  /** The spaces, unless they depend on the modifiers that the devices list. */
  readonly fixedSpaces: SweepSpace[] | undefined;
  readonly #document: Document;
  readonly #file: SweepFile;
  /** For each source, the index of its pattern. */
  readonly #patterns: number[];
  readonly #reader: FleetReader;

  constructor(document: Document, options: PlannerOptions = {}) {
    this.#document = document;
    this.#file = parseFile(document);
    const least = spacesOf(this.#file, []);
    checkLimits(document, least, 1, 'has at least');
    const matches = this.#file.devices.flatMap((pattern, index) =>
      deviceSources([pattern], { baseDir: document.baseDir, once: true, structures: false }).map(
        (source) => [source.label, { source, index }] as const,
      ),
    );
    const distinct = [...new Map(matches).values()];
    checkLimits(document, least, distinct.length, 'has at least');
    const modifierFormats = formatsListingModifiers(this.#file);
    this.fixedSpaces = modifierFormats.length === 0 ? least : undefined;
    const work = least.reduce((sum, space) => sum + blockWork(space, spaceSize(space)), 0);
    const isAtOnce = options.local && distinct.length >= largeFleet && work <= mostWorkAtOnce;
    const question = { modifierFormats, answerAtOnce: isAtOnce ? this.fixedSpaces : undefined };
    this.#patterns = distinct.map(({ index }) => index);
    this.#reader = new FleetReader(
      distinct.map(({ source }) => source),
      question,
      options,
    );
  }

  /** Whether files are left to read, and all so far were good. */
  get reading(): boolean {
    return !this.#reader.isDone && !this.#reader.hasFailures;
  }

  /** Gives devices as they are read, until one is bad. That is kept for `finish`, so that one run reports every bad file. */
  async *read(): AsyncGenerator<PlannedDevice[]> {
    try {
      while (!this.#reader.isDone) {
        const devices = await this.#reader.next();
        yield this.#reader.hasFailures ? [] : devices;
      }
    } finally {
      await this.#reader.close();
    }
  }

  finish(): SweepPlan {
    this.#reader.readRest();
    const readings = [...this.#reader.readings].sort(([a], [b]) => a - b);
    const problems = readings.flatMap(([first, { failures }]) =>
      failures.flatMap(({ at, problems }) => problems.map((problem) => this.#located(problem, first + at))),
    );
    if (problems.length > 0) throw new InputError(problems);
    const all = readings.flatMap(([, { devices }]) => devices);
    const devices = [...new Map(all.map((device) => [device.identity.device, device])).values()];
    const spaces =
      this.fixedSpaces ?? spacesOf(this.#file, new Set(readings.flatMap(([, { modifiers }]) => [...modifiers])));
    return { devices, spaces, queries: checkLimits(this.#document, spaces, devices.length, 'has') };
  }

  #located(problem: Problem, source: number): Problem {
    const path = ['devices', this.#patterns[source] as number];
    return problem.file ? problem : this.#document.problem(path, problem.message, problem.suggestion);
  }
}

export const planSweep = (document: Document): SweepPlan => new Planner(document).finish();
