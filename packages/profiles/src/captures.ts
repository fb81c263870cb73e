// The catalog's captures of Mesa's drivers, which `npm run generate:captures` writes.
import { readdirSync, readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { PROGRAM_KEYS, type Profile } from '@vkfarm/capabilities';
import type { DeviceListing } from './device-row.js';

const FOLDER = new URL('../catalog/captures/', import.meta.url);
const SUFFIX = '.json.br';

/** Devices that are a capture with UUIDs of their own. */
const ALIASES: Record<string, { capture: string; deviceUUID: string; driverUUID: string }> = {
  'amd-linux': {
    capture: 'radv-navi21',
    deviceUUID: '766b6661-726d-4465-7669-636500000003',
    driverUUID: '766b6661-726d-4472-6976-657200000003',
  },
  'intel-linux': {
    capture: 'anv-adl',
    deviceUUID: '766b6661-726d-4465-7669-636500000004',
    driverUUID: '766b6661-726d-4472-6976-657200000004',
  },
};

export const CAPTURE_NAMES: readonly string[] = [
  ...Object.keys(ALIASES),
  ...readdirSync(FOLDER)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length)),
];

/** Enough to list a capture, or to choose one, without loading it. */
export interface CaptureEntry extends DeviceListing {
  name: string;
  /** In lower case, such as `vangogh` or `tgl`. */
  chip: string;
  /** Such as `gfx10.3`, `turing` or `a7xx`. */
  generation: string;
  mesaVersion: string;
}

let index: readonly CaptureEntry[] | undefined;

/** Each driver's captures, from its oldest generation to its newest. */
export function captureIndex(): readonly CaptureEntry[] {
  index ??= JSON.parse(readFileSync(new URL('index.json', FOLDER), 'utf8')) as CaptureEntry[];
  return index;
}

/** The capture that a name means, and what the name changes in it. */
function meaningOf(name: string) {
  const { capture, ...changes } = ALIASES[name] ?? { capture: name };
  return { capture, changes };
}

/** What a list of devices shows of a capture, or undefined for another device. */
export function captureListing(name: string): CaptureEntry | undefined {
  const { capture, changes } = meaningOf(name);
  const entry = captureIndex().find((each) => each.name === capture);
  return entry && { ...entry, ...changes };
}

/** The file is in the stored form, and a test holds it to the schema. */
export function readCapture(name: string, withStructures: boolean): Profile {
  const { capture, changes } = meaningOf(name);
  const profile = JSON.parse(brotliDecompressSync(readFileSync(new URL(capture + SUFFIX, FOLDER))).toString());
  if (!withStructures) for (const key of PROGRAM_KEYS) delete profile[key];
  return { ...profile, ...changes };
}
