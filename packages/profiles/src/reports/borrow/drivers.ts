// The drivers that have captures, and how each one names its chips.
import type { Profile } from '@vkfarm/capabilities';
import { type FormatInfo, ImageAspect } from '@vkfarm/vulkan';
import { amdChip, hasSmallTiles } from './amd-chips.js';
import { type Chip, type Identity, UNKNOWN_CHIP } from './chip.js';

/** By the high byte of the PCI device ID. Up to generation 8 the driver is HasVK, which has ANV's driverID. */
const INTEL: [generation: number, name: string, highBytes: number[]][] = [
  [8, 'hasvk', [0x01, 0x04, 0x0a, 0x0c, 0x0d, 0x0f, 0x16, 0x22]],
  [9, 'skl', [0x19]],
  [9, 'kbl', [0x59, 0x87]],
  [9, 'cfl', [0x3e, 0x9b]],
  [9, 'bxt', [0x1a, 0x31, 0x5a]],
  [9, 'icl', [0x8a, 0x45, 0x4e]],
  [12, 'tgl', [0x9a, 0x4c, 0x49]],
  [12, 'adl', [0x46, 0xa7]],
  [12.5, 'dg2', [0x4f, 0x56]],
  [12.7, 'mtl', [0x7d, 0xb6]],
  [20, 'lnl', [0x64, 0xb0]],
  [20.1, 'bmg', [0xe2]],
];

function intelChip({ deviceID }: Identity): Chip | undefined {
  const size = INTEL.findIndex(([, , highBytes]) => highBytes.includes((deviceID ?? 0) >> 8));
  const [generation, name] = INTEL[size] ?? [];
  if (name === 'hasvk') return undefined;
  return generation && name ? { name, generation, size } : UNKNOWN_CHIP;
}

const FIRST_TURING = 0x1e00;

/** Turing and Blackwell each changed the kinds of page that a modifier names. */
const NVIDIA: [prefix: string, generation: number, firstDeviceID: number][] = [
  ['GK', 1, 0x0fc0],
  ['GM', 1, 0x1340],
  ['GP', 1, 0x1b00],
  ['GV', 1, 0x1d81],
  ['TU', 2, FIRST_TURING],
  ['GA', 2, 0x2200],
  ['AD', 2, 0x2680],
  ['GB', 3, 0x2b00],
];

function nvidiaChip({ deviceName, deviceID, chip, extensions = {} }: Identity): Chip {
  const [name = '', named] = /\b(G[KMPVAB]|TU|AD)\d{2}[\dA-Z]\b/.exec(chip?.toUpperCase() ?? deviceName) ?? [];
  // A stand-in for the kernel gives every chip one old deviceID, and no name. Turing brought this extension.
  const isTuring = 'VK_KHR_fragment_shader_barycentric' in extensions && (deviceID ?? 0) < FIRST_TURING;
  const prefix = named ?? (isTuring ? 'TU' : undefined);
  const size = NVIDIA.findLastIndex(([each, , first]) => (prefix ? each === prefix : (deviceID ?? 0) >= first));
  const generation = NVIDIA[size]?.[1];
  return generation ? { name, generation, size } : UNKNOWN_CHIP;
}

/** All that Turnip drives have the same modifiers. An X1 is an Adreno 740. */
function adrenoChip({ deviceName }: Identity): Chip {
  const name = /(?:Adreno\D*|FD)(\d{3})/.exec(deviceName)?.[1] ?? '740';
  return { name, generation: 0, size: Math.floor(Number(name) / 100) + (Number(name) % 100) / 200 };
}

const onlyChip = (): Chip => ({ name: '', generation: 0, size: 0 });

export interface Driver {
  /** Undefined for a GPU that is not this driver's after all. */
  chipOf(identity: Identity): Chip | undefined;
  /** Tells the driver in a report from before VK_KHR_driver_properties. */
  isUnnamed?(profile: Profile): boolean;
  /** The modifiers that are not lent to a Mesa older than `since`. */
  recent?: { since: number; fits(use: ModifierUse): boolean }[];
}

interface ModifierUse {
  modifier: string;
  planeCount: number;
  format: FormatInfo;
}

const isCompressed = ({ planeCount, format }: ModifierUse) => planeCount > (format.planes.length || 1);

/** By driverID. */
export const DRIVERS: Record<string, Driver> = {
  MESA_RADV: {
    chipOf: amdChip,
    isUnnamed: ({ deviceName }) => /\bRADV\b/.test(deviceName),
    recent: [
      { since: 22.0, fits: isCompressed },
      // Mesa 25.0 has neither tiles of 4 KiB nor modifiers for texels of over 64 bits.
      { since: 26.1, fits: ({ modifier, format }) => hasSmallTiles(modifier) || format.blockSize > 8 },
    ],
  },
  INTEL_OPEN_SOURCE: {
    chipOf: intelChip,
    isUnnamed: ({ vendorID, os, deviceName }) => vendorID === 0x8086 && os === 'linux' && /^Intel/.test(deviceName),
    recent: [
      { since: 24.1, fits: isCompressed },
      // Mesa 25.0 has no modifiers for depth.
      { since: 26.1, fits: ({ format }) => !(format.aspects & ImageAspect.COLOR) },
    ],
  },
  MESA_NVK: { chipOf: nvidiaChip },
  MESA_TURNIP: { chipOf: adrenoChip, isUnnamed: ({ deviceName }) => /^(Turnip |FD\d{3})/.test(deviceName) },
  MESA_HONEYKRISP: { chipOf: onlyChip },
  MESA_LLVMPIPE: { chipOf: onlyChip, isUnnamed: ({ deviceName }) => deviceName.startsWith('llvmpipe') },
  GOOGLE_SWIFTSHADER: { chipOf: onlyChip, isUnnamed: ({ deviceName }) => deviceName.startsWith('SwiftShader') },
};
