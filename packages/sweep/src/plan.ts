import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { compileDevice, formatModifiers, unknownsOf } from '@vkfarm/capabilities';
import { type Document, InputError, type Problem } from '@vkfarm/input';
import { type DeviceSource, deviceSources, type LabelledProfile } from '@vkfarm/profiles';
import type { SweepSpace } from '@vkfarm/protocol';
import { blobHash } from '@vkfarm/runtime';
import { ImageTiling } from '@vkfarm/vulkan';
import { chunkSize } from './block.js';
import type { SweptDevice } from './folder/manifest.js';
import { encodeForSweep, type LentAnswers } from './lent-answers.js';
import { type SweepFile, sweepSchema } from './schema.js';
import { formatsListingModifiers, spacesOf, tilingsOf } from './section-spaces.js';
import { checkLimits } from './size.js';

export interface PlannedDevice {
  identity: SweptDevice;
  /** The encoded profile, deflated: a few kilobytes, so that a fleet takes little more memory than one device. */
  packed: Uint8Array;
  /** The same object for all that borrow alike. */
  lent?: LentAnswers | undefined;
}

export const profileBytes = ({ packed }: PlannedDevice): Uint8Array => inflateRawSync(packed, { chunkSize });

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

/** Checks a sweep file at once, and reads its devices a file at a time. One that two patterns match is swept once. */
export class Planner {
  /** The spaces, unless they depend on the modifiers that the devices list. */
  readonly fixedSpaces: SweepSpace[] | undefined;
  readonly #document: Document;
  readonly #file: SweepFile;
  /** The next to read is last. `index` is that of its pattern. */
  readonly #unread: { source: DeviceSource; index: number }[];
  readonly #devices = new Map<string, PlannedDevice>();
  readonly #modifierFormats: readonly number[];
  readonly #modifiers = new Set<string>();
  readonly #problems: Problem[] = [];

  constructor(document: Document) {
    this.#document = document;
    this.#file = parseFile(document);
    const least = spacesOf(this.#file, []);
    checkLimits(document, least, 1, 'has at least');
    const sources = this.#file.devices.flatMap((pattern, index) =>
      deviceSources([pattern], { baseDir: document.baseDir, once: true, structures: false }).map(
        (source) => [source.label, { source, index }] as const,
      ),
    );
    this.#unread = [...new Map(sources).values()].reverse();
    checkLimits(document, least, this.#unread.length, 'has at least');
    this.#modifierFormats = formatsListingModifiers(this.#file);
    this.fixedSpaces = this.#modifierFormats.length === 0 ? least : undefined;
  }

  /** Whether files are left to read, and all so far were good. */
  get reading(): boolean {
    return this.#unread.length > 0 && this.#problems.length === 0;
  }

  /** The devices of the next file. What is wrong with it is kept for `finish`, so that one run reports every bad file. */
  readNext(): PlannedDevice[] {
    const next = this.#unread.pop();
    if (!next) return [];
    try {
      return next.source.load().map((device) => this.#add(device));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const located = (problem: Problem) =>
        problem.file ? problem : this.#document.problem(['devices', next.index], problem.message, problem.suggestion);
      this.#problems.push(...error.problems.map(located));
      return [];
    }
  }

  finish(): SweepPlan {
    while (this.#unread.length > 0) this.readNext();
    if (this.#problems.length > 0) throw new InputError(this.#problems);
    const devices = [...this.#devices.values()];
    const spaces = this.fixedSpaces ?? spacesOf(this.#file, this.#modifiers);
    return { devices, spaces, queries: checkLimits(this.#document, spaces, devices.length, 'has') };
  }

  #add({ label, profile }: LabelledProfile): PlannedDevice {
    for (const format of this.#modifierFormats) {
      for (const { modifier } of formatModifiers(compileDevice(profile), format)) this.#modifiers.add(modifier);
    }
    const { deviceName, deviceUUID, driverUUID, borrowedFrom } = profile;
    const { bytes, lent } = encodeForSweep(profile);
    const unknown = unknownsOf(profile);
    // Cloned, because a slice of a report's text or of zlib's buffer would keep all of it alive.
    const identity = structuredClone({
      device: label,
      deviceName,
      deviceUUID,
      driverUUID,
      profile: blobHash(bytes),
      ...(borrowedFrom && { borrowedFrom }),
      ...(unknown && { unknown }),
    });
    const device = { identity, lent, packed: new Uint8Array(deflateRawSync(bytes, { level: 1, chunkSize })) };
    this.#devices.set(label, device);
    return device;
  }
}

export const planSweep = (document: Document): SweepPlan => new Planner(document).finish();
