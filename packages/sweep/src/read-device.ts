// What a sweep keeps of a device.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { compileDevice, formatModifiers, type Profile, unknownsOf } from '@vkfarm/capabilities';
import type { SweepBlock, SweepSpace } from '@vkfarm/protocol';
import { blobHash } from '@vkfarm/runtime';
import { chunkSize } from './block.js';
import type { SweptDevice } from './folder/manifest.js';
import { evaluateRange } from './kernel.js';
import { encodeForSweep, joinMembers, type LentAnswers } from './lent-answers.js';
import { readStored, type StoredProfile } from './profile-store.js';
import { blocksOf } from './space.js';

/** From its file or from the cache. */
export interface ReadDevice {
  identity: Omit<SweptDevice, 'device'>;
  lent: LentAnswers | undefined;
  /** As `encodeForSweep` gives them. */
  members(): string[];
  profile(): Profile;
}

/** It has either `blocks`, or what a worker needs to evaluate them. */
export interface PlannedDevice {
  identity: SweptDevice;
  /** The encoded profile, deflated to a few kilobytes. */
  packed?: Uint8Array | StoredProfile;
  /** The same object for all that borrow alike. */
  lent?: LentAnswers | undefined;
  blocks?: SweepBlock[];
}

export const profileBytes = ({ packed }: PlannedDevice): Uint8Array =>
  inflateRawSync(readStored(packed as Uint8Array | StoredProfile), { chunkSize });

export interface Question {
  /** The formats whose modifiers the sweep needs to know. */
  modifierFormats: readonly number[];
  /** Spaces so small that evaluating them costs less than sending the profile to a worker. */
  answerAtOnce: SweepSpace[] | undefined;
}

export function readDevice(profile: Profile): ReadDevice {
  const { deviceName, deviceUUID, driverUUID, borrowedFrom } = profile;
  const { members, lent } = encodeForSweep(profile);
  const unknown = unknownsOf(profile);
  const identity = {
    deviceName,
    deviceUUID,
    driverUUID,
    profile: blobHash(joinMembers(members)),
    ...(borrowedFrom && { borrowedFrom }),
    ...(unknown && { unknown }),
  };
  // Copied, because a slice of a report's text would keep all of it alive.
  return { identity: JSON.parse(JSON.stringify(identity)), lent, members: () => members, profile: () => profile };
}

/** Adds the modifiers that the device lists to `modifiers`. */
export function planDevice(label: string, read: ReadDevice, question: Question, modifiers: Set<string>): PlannedDevice {
  const { modifierFormats, answerAtOnce } = question;
  const identity = { device: label, ...read.identity };
  if (answerAtOnce) {
    const device = compileDevice(read.profile());
    const blocks = answerAtOnce.flatMap((space) =>
      blocksOf(identity.profile, space).flatMap((range) => evaluateRange(device, space, range)),
    );
    return { identity, blocks };
  }
  if (modifierFormats.length > 0) {
    const device = compileDevice(read.profile());
    for (const format of modifierFormats)
      for (const { modifier } of formatModifiers(device, format)) modifiers.add(modifier);
  }
  // Copied out of zlib's larger buffer.
  const packed = new Uint8Array(deflateRawSync(joinMembers(read.members()), { level: 1, chunkSize }));
  return { identity, lent: read.lent, packed };
}
