// The handle types that a report borrows.
import type { HandleKind, Profile } from '@vkfarm/capabilities';
import { handleTypesOf } from '../../handle-types.js';

type Related = Profile['externalFences'][string];

/** A driver may answer for a handle type whose extension its stand-in for the kernel has kept it from offering. */
export function answeredTypes({ extensions, externalMemory }: Profile): string[] {
  const shared = Object.keys(externalMemory).filter((type) => externalMemory[type]?.images?.length);
  return [...new Set([...handleTypesOf('memory', extensions), ...shared])];
}

/** The device's extensions decide which types it may have. Where the capture lacks one of those, the guess stays. */
function borrowedTypes<T>(
  kind: HandleKind,
  [own, loan]: [Profile, Profile],
  [guessed, lent]: [Record<string, T>, Record<string, T>],
  fit: (entry: T, guess: T | undefined, narrow: <R extends Related>(related: R) => R) => T,
): Record<string, T> {
  const ours = handleTypesOf(kind, own.extensions);
  const theirs = kind === 'memory' ? answeredTypes(loan) : handleTypesOf(kind, loan.extensions);
  const narrow = <R extends Related>(related: R): R => {
    const offered = (key: 'compatibleHandleTypes' | 'exportFromImportedHandleTypes') =>
      related[key] && { [key]: related[key].filter((type) => ours.includes(type)) };
    return { ...related, ...offered('compatibleHandleTypes'), ...offered('exportFromImportedHandleTypes') };
  };
  const entries = ours.flatMap((type) => {
    const entry = theirs.includes(type) ? lent[type] && fit(lent[type], guessed[type], narrow) : guessed[type];
    return entry ? [[type, entry] as const] : [];
  });
  return Object.fromEntries(entries);
}

export function borrowedMemoryHandles(own: Profile, loan: Profile): Profile['externalMemory'] {
  return borrowedTypes('memory', [own, loan], [own.externalMemory, loan.externalMemory], (entry, _, narrow) => ({
    ...entry,
    ...(entry.images && { images: entry.images.map(narrow) }),
    ...(entry.buffers && { buffers: entry.buffers.map(narrow) }),
  }));
}

export function borrowedSyncHandles(
  own: Profile,
  loan: Profile,
): Pick<Profile, 'externalSemaphores' | 'externalFences'> {
  const semaphores = [own.externalSemaphores, loan.externalSemaphores] as const;
  const fences = [own.externalFences, loan.externalFences] as const;
  return {
    externalSemaphores: borrowedTypes(
      'semaphore',
      [own, loan],
      [...semaphores],
      ({ binary, timeline }, guess, narrow) => {
        const ofTimeline = loan.features.timelineSemaphore ? timeline : guess?.timeline;
        return {
          ...(binary && { binary: narrow(binary) }),
          ...(ofTimeline && own.features.timelineSemaphore && { timeline: narrow(ofTimeline) }),
        };
      },
    ),
    externalFences: borrowedTypes('fence', [own, loan], [...fences], (entry, _, narrow) => narrow(entry)),
  };
}
