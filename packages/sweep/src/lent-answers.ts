// The image answers that reports borrow are the bulk of their profiles, and the same for many. They travel as a blob of
// their own, and a profile holds its hash in their place.
import { PROGRAM_KEYS, type Profile } from '@vkfarm/capabilities';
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

/** Each is `"key":value`. Joined, they are what `encodeProfile` gives. */
function membersOf(profile: object): string[] {
  return Object.entries(profile)
    .filter(([key, value]) => value !== undefined && !PROGRAM_KEYS.includes(key as keyof Profile))
    .map(([key, value]) => `"${key}":${JSON.stringify(value)}`);
}

export const joinMembers = (members: string[]): Uint8Array => Buffer.from(`{${members.join()}}`);

export function encodeForSweep(profile: Profile): { members: string[]; lent?: LentAnswers } {
  if (!profile.imageAnswers?.lender) return { members: membersOf(profile) };
  const { imageAnswers, ...own } = profile;
  const lent = encoded.get(imageAnswers) ?? encodeAnswers(imageAnswers);
  // No query of a sweep asks for the finer rules of layout.
  const { buffer, linear, optimal } = own.memoryRequirements;
  const sent = { ...own, memoryRequirements: { buffer, linear, optimal }, lentAnswers: lent.hash };
  return { members: membersOf(sent), lent };
}
