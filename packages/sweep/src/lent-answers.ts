// The image answers that reports borrow are the bulk of their profiles, and the same for many. They travel as a blob of
// their own, and a profile holds its hash in their place.
import { encodeProfile, type Profile } from '@vkfarm/capabilities';
import { blobHash } from '@vkfarm/runtime';

type Answers = NonNullable<Profile['imageAnswers']>;

export interface LentAnswers {
  hash: string;
  bytes: Uint8Array;
}

const encoded = new WeakMap<Answers, LentAnswers>();

function encodeAnswers(answers: Answers): LentAnswers {
  const bytes = Buffer.from(JSON.stringify(answers));
  const lent = { hash: blobHash(bytes), bytes };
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
