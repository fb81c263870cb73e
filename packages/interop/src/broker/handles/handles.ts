import type { CloseHandle, DuplicateHandle, Finding, Origin } from '@vkfarm/protocol';
import { get, noteEnded, put } from '../../common/dict.js';
import { fact, finding, outcome, refuse } from '../../common/findings/finding.js';
import { carriers } from '../../common/handle-types.js';
import { answer, type Next } from '../../common/next.js';
import { freeDescriptor, reuseOf, takeDescriptor } from './descriptors.js';
import { releaseBy, retain } from './references.js';
import { type GoneHandle, type HandleState, type OpenHandle, processOf, type Target } from './state.js';

export const isOpen = (handle: OpenHandle | GoneHandle): handle is OpenHandle => !('gone' in handle);

export const targetOf = ({ name: _name, openedAt: _at, number: _number, ...target }: OpenHandle): Target => target;

export function openHandle(host: HandleState, origin: Origin, name: string, target: Target): void {
  const process = processOf(host, origin.process);
  const number = target.carrier === 'fd' ? takeDescriptor(process, name) : undefined;
  const previous = get(process.handles, name);
  if (previous && isOpen(previous) && carriers[previous.carrier].owning) process.lost.push(previous);
  if (carriers[target.carrier].owning) retain(host, target.payload, origin.process);
  put(process.handles, name, { ...target, name, openedAt: origin, number });
  host.trace?.push({ kind: 'opened', payload: target.payload, name, detail: target.type });
}

export function dropHandle(host: HandleState, origin: Origin, handle: OpenHandle, gone: GoneHandle['gone']): void {
  const process = processOf(host, origin.process);
  const { name, number } = handle;
  put(process.handles, name, { gone, at: origin, number });
  noteEnded(process.handles, process.goneHandles, name, (each) => !isOpen(each));
  host.trace?.push({ kind: gone, payload: handle.payload, name });
  if (number !== undefined) freeDescriptor(process, number);
  if (carriers[handle.carrier].owning) releaseBy(host, origin, handle.payload);
}

/** How a call is refused when its handle is bad. */
export interface HandleUse {
  vuids: string[];
  result?: number;
}

const whyGone = {
  closed: { message: 'has already been closed', hint: '' },
  consumed: {
    message: 'belongs to the driver since it was imported',
    hint: 'A successful import takes the handle over. Its number may by now stand for something else.',
  },
};

/** Refuses the call unless the process has the handle open. */
export function findHandle(host: HandleState, origin: Origin, name: string, use?: HandleUse): OpenHandle {
  const process = processOf(host, origin.process);
  const handle = get(process.handles, name);
  const vuids = use?.vuids ?? [];
  if (!handle) refuse(finding('invalid-handle', vuids, `${name} is not open in this process.`), use?.result);
  if (isOpen(handle)) return handle;
  const { message, hint } = whyGone[handle.gone];
  const facts = [fact(handle.gone, '', handle.at), ...reuseOf(process, handle.number)];
  return refuse(finding('invalid-handle', vuids, `${name} ${message}.`, { facts, hint }), use?.result);
}

/** An import takes -1 for a sync file that has signalled. Nothing else does. */
export function checkMinusOne(handle: OpenHandle): Finding[] {
  if (!handle.mayBeMinusOne) return [];
  handle.mayBeMinusOne = false;
  return [
    finding('invalid-handle', [], `${handle.name} may be -1, which cannot be sent, duplicated, polled or closed.`, {
      severity: 'warning',
      facts: [fact('exported', 'after its signal', handle.openedAt)],
      hint: 'A driver may export a sync file that has signalled as -1. Test for it, and then say "already signalled" without a descriptor.',
    }),
  ];
}

export function closeHandle(host: HandleState, { origin, handle: name }: CloseHandle): Next {
  const handle = findHandle(host, origin, name);
  dropHandle(host, origin, handle, 'closed');
  const payload = get(host.payloads, handle.payload ?? '');
  // What has no Vulkan object to own it, nor a handle that does, is freed by the process that made it.
  const own =
    (payload?.kind === 'host' || payload?.kind === 'outside') &&
    payload.process === origin.process &&
    !handle.reexporter;
  if (own && !carriers[handle.carrier].owning) releaseBy(host, origin, payload.id);
  if (own || handle.carrier !== 'kmt') return answer(outcome(undefined, checkMinusOne(handle)));
  const message = `${name} is a global share handle: it owns nothing, and CloseHandle does not take it.`;
  return answer(outcome(undefined, [finding('invalid-handle', [], message, { severity: 'warning' })]));
}

/** dup, DuplicateHandle, zx_handle_duplicate or AHardwareBuffer_acquire. */
export function duplicateHandle(host: HandleState, { origin, id, handle: name, rights }: DuplicateHandle): Next {
  const handle = findHandle(host, origin, name);
  const { owning, noun } = carriers[handle.carrier];
  if (!owning)
    refuse(finding('invalid-handle', [], `${name} is a ${noun}: it owns nothing, and cannot be duplicated.`));
  const kept = rights.filter((right) => handle.rights?.includes(right) ?? true);
  if (rights.length > 0 && (handle.carrier !== 'zircon' || kept.length < rights.length)) {
    refuse(finding('invalid-handle', [], `${name} is not a Zircon handle with the rights ${rights.join(' and ')}.`));
  }
  const warnings = checkMinusOne(handle);
  openHandle(host, origin, id, { ...targetOf(handle), ...(kept.length > 0 && { rights: kept }) });
  return answer(outcome(undefined, warnings));
}
