// Most payloads have no lease, and then these calls do nothing.

import type { Finding, Origin } from '@vkfarm/protocol';
import { processClock, threadOf, tick } from '../order/agents.js';
import { joinLease, type Lease, leaveLease, noteEntry, takeUnsoundImports } from '../order/tenures.js';
import { unlessOrphaned } from './blame.js';
import { type HandleState, processOf } from './state.js';

export function addHolder(lease: Lease | undefined, process: string, giver?: string): void {
  if (lease) joinLease(lease, process, giver);
}

export function removeHolder(host: HandleState, lease: Lease | undefined, process: string): void {
  if (!lease) return;
  leaveLease(lease, process, processClock(host.agents, process));
  reportUnsound(host, lease);
}

/** Reports `dangles`, unless a holder is sure to outlast the import that has just been made. */
export function watchImport(host: HandleState, lease: Lease | undefined, origin: Origin, dangles?: Finding): void {
  if (!lease) return;
  noteEntry(lease, origin.process, tick(host.agents, threadOf(host.agents, origin)), dangles);
  reportUnsound(host, lease);
}

function reportUnsound(host: HandleState, lease: Lease): void {
  for (const dangles of takeUnsoundImports(lease)) {
    const importer = processOf(host, dangles.at?.process ?? '');
    if (!importer.importDangles) host.confirmed.push(unlessOrphaned(host, lease.payload, dangles));
    importer.importDangles = true;
  }
}
