import type { Profile } from '@vkfarm/capabilities';

export interface Identity extends Pick<Profile, 'driverID' | 'deviceID' | 'deviceName'> {
  /** A capture has the first, and a report the second. */
  chip?: string;
  extensions?: Profile['extensions'];
}

/** Where a GPU stands among those of its driver. */
export interface Chip {
  name: string;
  /** Chips of one generation have the same kinds of modifier. Infinity for a chip that no table knows. */
  generation: number;
  /** Orders the chips of a generation. */
  size: number;
  /** What a modifier of a chip of the same generation is on this one, if it has such a modifier. */
  ownModifier?: (modifier: bigint) => bigint | undefined;
}

export const UNKNOWN_CHIP: Chip = { name: '', generation: Infinity, size: 0 };
