import { Result } from '@vkfarm/vulkan';
import { get } from '../../common/dict.js';
import { fact, finding, outcome, Refusal, refuse } from '../../common/findings/finding.js';
import { carriers, type HandleType } from '../../common/handle-types.js';
import { failIfOrphaned } from './blame.js';
import type { HandleUse } from './handles.js';
import { ANY_POINTER } from './host-pointers.js';
import { noteDangling } from './loans.js';
import type { Exporter, HandleState, HostPayload, MemoryPayload, OpenHandle, OutsidePayload } from './state.js';

/** The memory behind a handle. */
export interface Source {
  payload: MemoryPayload | OutsidePayload | HostPayload;
  /** Absent where the handle was made outside Vulkan. */
  exporter: Exporter | undefined;
}

/** Refuses the call unless the handle is of its declared type. */
export function checkDeclaredType(handle: OpenHandle, type: HandleType, { vuids, result }: HandleUse): void {
  if (handle.carrier === type.carrier && (handle.type === type.name || handle.type === ANY_POINTER)) return;
  const message = `${handle.name} is declared as ${type.name}, but its type is ${handle.type}.`;
  refuse(finding('invalid-handle', vuids, message, { facts: [fact('opened', '', handle.openedAt)] }), result);
}

/** Refuses the call unless the handle leads to memory that still exists. */
export function findSource(host: HandleState, handle: OpenHandle, { vuids, result }: HandleUse): Source {
  const payload = get(host.payloads, handle.payload ?? '');
  const facts = [fact('opened', '', handle.openedAt)];
  if (!payload && !carriers[handle.carrier].owning) {
    const isFirst = noteDangling(host, handle.payload ?? '');
    failIfOrphaned(host, handle.payload, handle.name);
    if (!isFirst)
      throw new Refusal({
        ...outcome(result ?? Result.ERROR_VALIDATION_FAILED),
        reason: `${handle.name} dangles`,
        fault: true,
      });
    const message = `${handle.name} dangles: a ${carriers[handle.carrier].noun} owns nothing, and its memory has been freed.`;
    const hint = 'The owner must keep the memory until the importer says that it is done.';
    refuse(finding('invalid-handle', vuids, message, { facts, hint }), result);
  }
  if (payload?.kind === 'memory') return { payload, exporter: handle.reexporter ?? payload };
  if (payload?.kind === 'outside' || payload?.kind === 'host') return { payload, exporter: handle.reexporter };
  return refuse(
    finding('invalid-handle', vuids, `${handle.name} does not stand for memory on this host.`, { facts }),
    result,
  );
}
