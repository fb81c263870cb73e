// The captures that reports can borrow from.
import { readFileSync } from 'node:fs';
import type { Profile } from '@vkfarm/capabilities';
import { captureIndex, readCapture } from '../../captures.js';
import { catalogFile } from '../../catalog.js';
import type { Identity } from './chip.js';

export interface Lender extends Identity {
  /** In the catalog. */
  name: string;
  mesaVersion?: string | null | undefined;
}

/** The catalog keeps these two captures as plain profiles, outside its index. */
const SOFTWARE: Lender[] = [
  { name: 'lavapipe', driverID: 'MESA_LLVMPIPE', deviceID: 0, deviceName: 'llvmpipe', mesaVersion: '22.3' },
  { name: 'swiftshader', driverID: 'GOOGLE_SWIFTSHADER', deviceID: 0xc0de, deviceName: 'SwiftShader' },
];

export const allLenders = (): Lender[] => [...captureIndex(), ...SOFTWARE];

const read = new Map<string, Profile>();

/** These files are in the stored form, and checking one against the schema takes as long as reading many reports. */
export function lenderProfile(name: string): Profile {
  const file = SOFTWARE.some((lender) => lender.name === name) && catalogFile(name);
  const profile = read.get(name) ?? (file ? JSON.parse(readFileSync(file, 'utf8')) : readCapture(name, false));
  read.set(name, profile);
  return profile;
}
