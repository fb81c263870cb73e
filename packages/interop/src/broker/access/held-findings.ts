// A read that finds the wrong content or owner may merely have run before the write that it races with, and then the
// race is the finding. So such a finding is held until nobody who shares the memory can still race with the read.

import type { Finding } from '@vkfarm/protocol';
import { get, values } from '../../common/dict.js';
import { isError, type Verdict } from '../../common/findings/finding.js';
import { hull, type Interval, overlaps } from '../../common/memory/intervals.js';
import { clockOf, membersOf, threadsOf } from '../order/agents.js';
import { type Epoch, happenedBefore } from '../order/clock.js';
import { batchOf } from '../sync/operations.js';
import { queueState } from '../sync/state.js';
import { type Accessor, type AccessState, type HeldFinding, memoryOf } from './state.js';

/** A process that submits this many more batches to the queue without a wait is taken to have moved on. */
const BATCHES_TO_MOVE_ON = 64;

const kindOfFinding = ({ severity, code }: Pick<Finding, 'severity' | 'code'>) => `${severity} ${code}`;

/** After a keyed mutex has been misused, what goes wrong with its texture merely follows. */
export const isExplained = (host: AccessState, payload: string, bytes: Interval, byPossible = true): boolean =>
  !!get(host.mutexes, payload)?.spoiled ||
  memoryOf(host, payload).raced.some((raced) => overlaps(raced, bytes) && (byPossible || !raced.possible));

/** Holds the first finding of each code and severity on a payload. An error takes the place of a warning. */
export function holdFinding(
  host: AccessState,
  { payload, intervals, epoch, at, possible }: Accessor,
  found: Verdict,
): void {
  if (!found) return;
  const verdict = possible && isError(found) ? { ...found, severity: 'warning' } : found;
  const { reported } = memoryOf(host, payload);
  const bytes = hull(intervals);
  const outranks = [verdict, ...(verdict.severity === 'warning' ? [{ ...verdict, severity: 'error' }] : [])];
  if (isExplained(host, payload, bytes)) return;
  if (outranks.some((each) => reported.includes(kindOfFinding(each)))) {
    if (host.live) host.confirmed.push({ ...verdict, at: verdict.at ?? at, repeat: true });
    return;
  }
  reported.push(kindOfFinding(verdict));
  if (isError(verdict))
    dropHeld(host, payload, ({ finding }) => finding.code === verdict.code && finding.severity === 'warning');
  host.held.push({ ...bytes, payload, epoch, finding: { ...verdict, at: verdict.at ?? at } });
}

export function dropHeld(host: AccessState, payload: string, isDropped: (held: HeldFinding) => boolean): void {
  const memory = memoryOf(host, payload);
  for (const held of takeHeld(host, (each) => each.payload === payload && isDropped(each))) {
    memory.reported = memory.reported.filter((kind) => kind !== kindOfFinding(held.finding));
  }
}

/** The finding has been given at once, and the accesses that follow from it are not to give it again. */
export function noteReported(host: AccessState, payload: string, given: Finding): void {
  dropHeld(host, payload, ({ finding }) => kindOfFinding(finding) === kindOfFinding(given));
  memoryOf(host, payload).reported.push(kindOfFinding(given));
}

function takeHeld(host: AccessState, isTaken: (held: HeldFinding) => boolean): HeldFinding[] {
  const taken = host.held.filter(isTaken);
  if (taken.length > 0) host.held = host.held.filter((each) => !taken.includes(each));
  return taken;
}

/** Whether the process's later accesses are ordered after the event, as far as anything but its end can show. */
function isPast(host: AccessState, process: string, epoch: Epoch): boolean {
  const { agents } = host;
  const isSure = (agent: number) => happenedBefore(epoch, clockOf(agents, agent));
  const queues = membersOf(agents, process).flatMap((agent) => {
    const queue = queueState(host, agent);
    return queue ? [{ agent, ...queue }] : [];
  });
  if (queues.some(({ agent, submitted, done }) => submitted > done && !isSure(agent))) return false;
  if (get(host.processes, process)?.finished !== undefined) return true;
  const threads = threadsOf(agents, process).filter((thread) => !get(host.endedThreads, `${thread}`));
  if (threads.length > 0 && threads.every(isSure)) return true;
  return queues.some(({ agent, done }) =>
    agent === epoch.agent ? done >= batchOf(epoch) + BATCHES_TO_MOVE_ON : isSure(agent),
  );
}

/** Gives the client the findings that a call of `process` has made certain, or without one all that are left. */
export function confirmHeld(host: AccessState, process?: string): void {
  if (host.held.length === 0) return;
  const isCertain = ({ payload: id, epoch }: HeldFinding) => {
    const payload = get(host.payloads, id);
    if (!payload || process === undefined) return true;
    const { sharers = {} } = payload;
    return get(sharers, process) !== undefined && values(sharers).every((sharer) => isPast(host, sharer, epoch));
  };
  for (const { payload, finding } of takeHeld(host, isCertain)) {
    if (!get(host.mutexes, payload)?.spoiled) host.confirmed.push(finding);
  }
}
