// The catalog's captures of Mesa's drivers, which `npm run generate:captures` writes.
import { readdirSync, readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { PROGRAM_KEYS, type Profile } from '@vkfarm/capabilities';

const FOLDER = new URL('../catalog/captures/', import.meta.url);
const SUFFIX = '.json.br';

export const CAPTURE_NAMES: readonly string[] = readdirSync(FOLDER)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
  .sort();

/** Enough to list a capture, or to choose one, without loading it. */
export interface CaptureEntry
  extends Pick<
    Profile,
    | 'deviceName'
    | 'description'
    | 'os'
    | 'apiVersion'
    | 'deviceType'
    | 'vendorID'
    | 'deviceID'
    | 'deviceUUID'
    | 'driverUUID'
    | 'driverID'
    | 'driverName'
    | 'driverInfo'
    | 'driverVersion'
    | 'provenance'
  > {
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

/** The file is in the stored form, and a test holds it to the schema. */
export function readCapture(name: string, withStructures: boolean): Profile {
  const profile = JSON.parse(brotliDecompressSync(readFileSync(new URL(name + SUFFIX, FOLDER))).toString());
  if (!withStructures) for (const key of PROGRAM_KEYS) delete profile[key];
  return profile;
}
