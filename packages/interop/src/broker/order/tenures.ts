import type { Finding } from '@vkfarm/protocol';
import { type Dict, get, put, remove } from '../../common/dict.js';
import { type Clock, type Epoch, happenedBefore, join } from './clock.js';

// A name and a global share handle own nothing: they are valid while some process holds their payload. An import
// through one is sound only if a holder is sure to outlast it, in every schedule. The importer becomes a holder too,
// but counts as one only if its own import is sound.

/** One process's unbroken hold on a payload. */
interface Tenure {
  references: number;
  /** The tenures that have handed it a reference. */
  givers: number[];
  /** The import that began it, and what to report if that is unsound. */
  entry?: { epoch: Epoch; dangles: Finding | undefined };
  /** All that the process knew when it let go. */
  ended?: Clock;
}

export interface Lease {
  payload: string;
  /** The first is that of the payload's maker. */
  tenures: Tenure[];
  /** By process, the tenure that it is in. */
  current: Dict<number>;
  holders: number;
}

export const newLease = (payload: string): Lease => ({ payload, tenures: [], current: {}, holders: 0 });

const tenureOf = ({ tenures, current }: Lease, process: string) => tenures[get(current, process) ?? -1];

/** The process gains a reference, which `giver` has sent it if that is set. */
export function joinLease(lease: Lease, process: string, giver?: string): void {
  if (!tenureOf(lease, process)) {
    put(lease.current, process, lease.tenures.push({ references: 0, givers: [] }) - 1);
    lease.holders++;
  }
  const tenure = tenureOf(lease, process) as Tenure;
  tenure.references++;
  const from = giver === undefined ? undefined : get(lease.current, giver);
  if (from !== undefined && tenure.givers.at(-1) !== from) tenure.givers.push(from);
}

/** Says that the reference just gained came by an import. A process that already held one risks nothing. */
export function noteEntry(lease: Lease, process: string, epoch: Epoch, dangles?: Finding): void {
  const tenure = tenureOf(lease, process);
  if (tenure?.references === 1) tenure.entry = { epoch, dangles };
}

export function leaveLease(lease: Lease, process: string, clock: Clock): void {
  const tenure = tenureOf(lease, process);
  if (!tenure || --tenure.references > 0) return;
  tenure.ended = clock;
  remove(lease.current, process);
  lease.holders--;
}

/** Takes out what to report of the imports that no sound tenure is sure to outlast. No later event can excuse them. */
export function takeUnsoundImports({ tenures }: Lease): Finding[] {
  const sound = new Set<number>();
  let covered: Clock = [];
  for (let before = -1; before < sound.size; ) {
    before = sound.size;
    for (const [index, { givers, entry, ended }] of tenures.entries()) {
      if (sound.has(index)) continue;
      const given = index === 0 || givers.some((giver) => sound.has(giver));
      if (!given && !(entry && happenedBefore(entry.epoch, covered))) continue;
      if (!ended) return [];
      sound.add(index);
      covered = join(covered, ended);
    }
  }
  return tenures.flatMap(({ entry }, index) => {
    const dangles = !sound.has(index) && entry?.dangles;
    if (dangles) entry.dangles = undefined;
    return dangles || [];
  });
}
