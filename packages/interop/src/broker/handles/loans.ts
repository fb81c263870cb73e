import type { Finding, Origin } from '@vkfarm/protocol';
import { get, put, remove, values } from '../../common/dict.js';
import { fact, finding } from '../../common/findings/finding.js';
import { clockOf, processClock, threadOf, tick } from '../order/agents.js';
import { type Clock, type Epoch, happenedBefore, join } from '../order/clock.js';
import { unlessOrphaned } from './blame.js';
import type { BorrowedUse, HandleState, Loan } from './state.js';

// A global share handle, a host pointer and a Screen buffer own nothing, and neither does memory imported from one.
// Each use of them must happen before the owner lets go, in every schedule and not only in this one.

const hint = 'The owner must keep the memory until the importer says that it is done, and its GPU work is done too.';

/** Records a use. Without an epoch, it is the calling thread's, now. */
export function borrow(
  host: HandleState,
  id: string,
  { at, name, vuids, epoch }: Omit<BorrowedUse, 'epoch'> & { epoch?: Epoch },
): void {
  const payload = get(host.payloads, id);
  if (!payload) {
    reportDangling(
      host,
      id,
      finding('invalid-handle', vuids, `The memory behind ${name} has been freed by its owner.`, { at, hint }),
    );
    return;
  }
  if (payload.kind === 'sync') return;
  const owner = payload.kind === 'memory' ? payload.creator.process : payload.process;
  const loan = get(host.loans, id) ?? put(host.loans, id, { owner, uses: {} });
  const use = { at, name, vuids, epoch: epoch ?? tick(host.agents, threadOf(host.agents, at)) };
  const key = `${use.epoch.agent}`;
  put(loan.uses, key, { first: get(loan.uses, key)?.first ?? use, latest: use });
  warnIfOwnerEnded(host, loan);
}

/** The calling thread gives up a reference. A use that happens before any such call finds the payload alive. */
export function noteRelease(host: HandleState, origin: Origin, id: string | undefined): void {
  const loan = get(host.loans, id ?? '');
  if (!loan) return;
  const clock = clockOf(host.agents, threadOf(host.agents, origin));
  loan.released = { clock: join(loan.released?.clock ?? [], clock), at: origin };
}

const unordered = (host: HandleState, { owner, uses }: Loan, clock: Clock): BorrowedUse[] =>
  values(uses)
    .flatMap(({ first, latest }) => [first, latest])
    .filter((use) => !happenedBefore(use.epoch, clock) && !endedWithProcess(host, owner, use));

/** A crash cancels the work that has not run, and an owner's own work goes when it does. */
function endedWithProcess(host: HandleState, owner: string, { at, epoch }: BorrowedUse): boolean {
  const { gone, crashedAfter } = get(host.processes, at.process) ?? {};
  return (!!gone && at.process === owner) || (!!crashedAfter && !happenedBefore(epoch, crashedAfter));
}

/** The payload's last reference has gone. */
export function settleLoan(host: HandleState, id: string): void {
  const loan = get(host.loans, id);
  if (!loan?.released) return;
  remove(host.loans, id);
  const [use] = unordered(host, loan, loan.released.clock);
  if (!use) return;
  const message = `${use.name} may dangle: it does not own its memory, and nothing orders this use before the owner frees it.`;
  reportDangling(
    host,
    id,
    finding('invalid-handle', use.vuids, message, { at: use.at, facts: [fact('freed', '', loan.released.at)], hint }),
  );
}

function reportDangling(host: HandleState, id: string, dangling: Finding): void {
  if (noteDangling(host, id)) host.confirmed.push(unlessOrphaned(host, id, dangling));
}

/** A payload that was freed too early gives one finding. Tells whether this is the first time. */
export function noteDangling(host: HandleState, id: string): boolean {
  return !get(host.dangling, id) && put(host.dangling, id, true);
}

/** An owner that merely ends keeps its memory here, and would not if it exited. */
export function warnIfOwnerEnded(host: HandleState, loan: Loan): void {
  if (loan.warned || !get(host.processes, loan.owner)?.finished || get(host.processes, loan.owner)?.gone) return;
  const atEnd = join(loan.released?.clock ?? [], processClock(host.agents, loan.owner));
  const use = unordered(host, loan, atEnd).find(({ at }) => at.process !== loan.owner);
  if (!use) return;
  loan.warned = true;
  const message = `${use.name} does not own its memory, and dangles if ${loan.owner} exits before this use.`;
  host.confirmed.push(finding('invalid-handle', [], message, { severity: 'warning', at: use.at, hint }));
}
