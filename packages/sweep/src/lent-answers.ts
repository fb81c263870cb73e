// The image answers that reports borrow are the bulk of their profiles, and the same for many. They travel as a blob of
// their own, and a profile holds its hash in their place.
import { compileDevice, type Device, deviceFromBytes, encodeProfile, type Profile } from '@vkfarm/capabilities';
import { sha256 } from './hash.js';

type Answers = NonNullable<Profile['imageAnswers']>;

export interface LentAnswers {
  hash: string;
  bytes: Uint8Array;
}

/** More than the catalog can lend. */
const mostKept = 128;
const encoded = new WeakMap<Answers, LentAnswers>();
const decoded = new Map<string, Answers>();

function encodeAnswers(answers: Answers): LentAnswers {
  const bytes = Buffer.from(JSON.stringify(answers));
  const lent = { hash: sha256(bytes), bytes };
  encoded.set(answers, lent);
  return lent;
}

export function encodeForSweep(profile: Profile): { bytes: Uint8Array; lent?: LentAnswers } {
  const { imageAnswers, ...own } = profile;
  if (!imageAnswers?.lender) return { bytes: encodeProfile(profile) };
  const lent = encoded.get(imageAnswers) ?? encodeAnswers(imageAnswers);
  // No query of a sweep asks for the finer rules of layout.
  const { buffer, linear, optimal } = own.memoryRequirements;
  const sent = { ...own, memoryRequirements: { buffer, linear, optimal }, lentAnswers: lent.hash };
  return { bytes: encodeProfile(sent), lent };
}

/** Takes what `encodeForSweep` gave. */
export function sweptDevice(bytes: Uint8Array, blob: (hash: string) => Uint8Array): Device {
  const device = deviceFromBytes(bytes);
  const { lentAnswers: hash, ...own } = device.profile as Profile & { lentAnswers?: string };
  if (hash === undefined) return device;
  const imageAnswers: Answers = decoded.get(hash) ?? JSON.parse(new TextDecoder().decode(blob(hash)));
  if (decoded.size >= mostKept) decoded.clear();
  decoded.set(hash, imageAnswers);
  return compileDevice({ ...own, imageAnswers });
}
