import type { Origin } from '@vkfarm/protocol';
import { get, put, remove } from '../../common/dict.js';
import { addHolder, removeHolder } from './leases.js';
import { noteRelease, settleLoan } from './loans.js';
import type { HandleState } from './state.js';

/** `holder` is the process that gains the reference, and `giver` the one that sends it. Queued work has neither. */
export function retain(host: HandleState, id: string | undefined, holder?: string, giver?: string): void {
  const payload = id === undefined ? undefined : get(host.payloads, id);
  if (!payload) return;
  payload.references++;
  if (holder !== undefined) addHolder(payload.nameLease, holder, giver);
}

export function release(host: HandleState, id: string | undefined, holder?: string): void {
  const payload = id === undefined ? undefined : get(host.payloads, id);
  if (holder !== undefined) removeHolder(host, payload?.nameLease, holder);
  if (!payload || --payload.references > 0) return;
  remove(host.payloads, payload.id);
  host.trace?.push({ kind: 'freed', payload: payload.id });
  settleLoan(host, payload.id);
  // The name of what a crash took stays, to tell an importer so.
  if (payload.name !== undefined && get(host.orphaned, payload.id) === undefined) remove(host.names, payload.name);
  host.freed.push(payload);
}

/** Notes a process that has the payload, or has been sent it. */
export function shareWith(host: HandleState, id: string | undefined, process: string): void {
  const payload = id === undefined ? undefined : get(host.payloads, id);
  if (!payload) return;
  payload.sharers ??= {};
  put(payload.sharers, process, process);
}

/** As `release`, for a reference that a call gives up. */
export function releaseBy(host: HandleState, origin: Origin, id: string | undefined): void {
  noteRelease(host, origin, id);
  release(host, id, origin.process);
}
