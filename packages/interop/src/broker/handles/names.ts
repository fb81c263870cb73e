import type { Origin } from '@vkfarm/protocol';
import { get, need, put } from '../../common/dict.js';
import { fact, finding, refuse, type Verdict } from '../../common/findings/finding.js';
import { clockOf, threadOf, tick } from '../order/agents.js';
import { happenedBefore } from '../order/clock.js';
import { newLease } from '../order/tenures.js';
import { failIfOrphaned } from './blame.js';
import type { HandleUse } from './handles.js';
import { addHolder, watchImport } from './leases.js';
import type { HandleState, OpenHandle, Target } from './state.js';

// The names of NT handles: one namespace for a host, whatever the kind of object. A name holds no reference, and
// lasts as long as its payload.

const hint = 'Its owner must have made the object before this call, and must still hold it.';

function liveName(host: HandleState, name: string) {
  const entry = get(host.names, name);
  return entry && get(host.payloads, entry.payload ?? '') ? entry : undefined;
}

export function checkNameFree(host: HandleState, name: string | undefined): Verdict {
  const taken = name !== undefined && liveName(host, name);
  return (
    taken &&
    finding('invalid-export', [], `The name "${name}" is taken on ${host.host}.`, {
      facts: [fact('given', `to a ${taken.type}`, taken.openedAt)],
      hint: 'All processes share these names, for memory, semaphores and fences alike. Put a process id in yours.',
    })
  );
}

/** Names a payload that the caller has just made, and holds one reference to. */
export function giveName(host: HandleState, origin: Origin, name: string, target: Target & { payload: string }): void {
  const payload = need(host.payloads, target.payload, 'payload');
  Object.assign(payload, { name, nameLease: newLease(payload.id) });
  addHolder(payload.nameLease, origin.process);
  put(host.names, name, { ...target, name, openedAt: origin, given: tick(host.agents, threadOf(host.agents, origin)) });
}

/** Call it once the importer holds its reference. */
export function watchImportByName(
  host: HandleState,
  at: Origin,
  { name, payload = '' }: OpenHandle,
  vuids: string[],
): void {
  const message = `The name "${name}" can be gone by now: nothing orders this import before its owner lets go.`;
  watchImport(
    host,
    get(host.payloads, payload)?.nameLease,
    at,
    finding('invalid-handle', vuids, message, { at, hint }),
  );
}

/** What the name stands for, as a handle that no process holds. */
export function findName(host: HandleState, origin: Origin, name: string, { vuids, result }: HandleUse): OpenHandle {
  const entry = liveName(host, name);
  if (!entry) failIfOrphaned(host, get(host.names, name)?.payload, `the name "${name}"`);
  if (!entry) refuse(finding('invalid-handle', vuids, `Nothing on ${host.host} is named "${name}".`, { hint }), result);
  const { given, ...handle } = entry;
  if (happenedBefore(given, clockOf(host.agents, threadOf(host.agents, origin)))) return handle;
  const facts = [fact('named', '', entry.openedAt)];
  return refuse(
    finding('invalid-handle', vuids, `Nothing orders this call after the one that gives the name "${name}".`, {
      facts,
      hint,
    }),
    result,
  );
}
