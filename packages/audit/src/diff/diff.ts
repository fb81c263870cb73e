import type { Subject } from '../subject.js';
import { answerChanges } from './answers.js';
import { both, type Change, sides } from './change.js';
import { formatChanges, modifierChanges } from './formats.js';
import { type Sharing, sharingOf } from './sharing.js';
import { withUnknown } from './unknown.js';
import { valueChanges } from './values.js';

export interface Diff {
  a: { device: string; deviceName: string; borrowedFrom?: string };
  b: Diff['a'];
  identical: boolean;
  /** What the two devices' UUIDs mean for sharing between them. */
  sharing: Sharing;
  changes: Change[];
}

/** What differs between two devices. How a profile spells a fact, and where the fact came from, are no difference. */
export function diff(a: Subject, b: Subject): Diff {
  const subjects = [a, b] as const;
  const devices = both(subjects, ({ device }) => device);
  const changes = [
    ...valueChanges(devices),
    ...formatChanges(devices),
    ...modifierChanges(devices),
    ...answerChanges(subjects),
  ].map((change) => withUnknown(change, devices));
  return {
    ...sides(
      both(
        subjects,
        ({
          label,
          device: {
            profile: { deviceName, borrowedFrom },
          },
        }) => ({ device: label, deviceName, ...(borrowedFrom && { borrowedFrom }) }),
      ),
    ),
    identical: changes.length === 0,
    sharing: sharingOf(devices),
    changes,
  };
}
