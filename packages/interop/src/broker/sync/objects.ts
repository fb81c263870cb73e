import type { CreateSyncPayload, Finding, Origin, ResetFence, RetireObject } from '@vkfarm/protocol';
import { get, put, remove } from '../../common/dict.js';
import { broken, enforce, fact, finding, type Verdict } from '../../common/findings/finding.js';
import { answer, type Next, refuseObject } from '../../common/next.js';
import { kindOf, type SyncType, syncHandleTypes } from '../../common/sync-types.js';
import { addHolder, removeHolder } from '../handles/leases.js';
import { checkNameFree, giveName } from '../handles/names.js';
import { release, releaseBy, retain, shareWith } from '../handles/references.js';
import { queuesOf, threadOf, tick } from '../order/agents.js';
import { knows } from '../order/state.js';
import { newLease } from '../order/tenures.js';
import { startCounting } from './d3d12.js';
import { clockAfter, hostOperation, isDone } from './operations.js';
import {
  addSyncPayload,
  type Holding,
  type Operation,
  queueState,
  type SyncObject,
  type SyncPayload,
  type SyncState,
  syncObject,
  syncObjectsOf,
  syncPayload,
} from './state.js';

export function hold(host: SyncState, origin: Origin, payload: SyncPayload, importedAs = 0): Holding {
  retain(host, payload.id, origin.process);
  addHolder(payload.kmtLease, origin.process);
  shareWith(host, payload.id, origin.process);
  return { payload: payload.id, importedAs, holder: origin.process };
}

export function letGo(host: SyncState, holding: Holding | undefined): void {
  const payload = holding && syncPayload(host, holding.payload);
  if (!payload) return;
  removeHolder(host, payload.kmtLease, holding.holder);
  release(host, payload.id, holding.holder);
}

/** Ends a temporary import. */
export function restore(host: SyncState, object: SyncObject): void {
  letGo(host, object.temporary);
  object.temporary = undefined;
}

/** The payload that the object stands for now, and keeps alive. */
export const currentPayload = (host: SyncState, object: SyncObject) =>
  syncPayload(host, (object.temporary ?? object.permanent).payload) as SyncPayload;

export function createSyncPayload(host: SyncState, { call, identity }: CreateSyncPayload): Next {
  const { origin, id: name, initialValue: value } = call;
  const taken = checkNameFree(host, call.name);
  if (taken) return refuseObject(host.host, identity.gpu, origin, name, taken);
  const type = call.type as SyncType;
  const handleTypes = syncHandleTypes(kindOf(type), call.exportTypes);
  const exportTypes = handleTypes.map((each) => each.name);
  const payload = addSyncPayload(host, { type, creator: { process: origin.process, identity }, exportTypes }, name);
  if (type === 'timeline') startCounting(payload, origin, value);
  else if (value !== '0') payload.signals.push(hostOperation(host, origin));
  // A global share handle is valid while a semaphore or fence has its payload, whatever other handles there are.
  if (exportTypes.includes('OPAQUE_WIN32_KMT')) payload.kmtLease = newLease(payload.id);
  const permanent = hold(host, origin, payload);
  put(syncObjectsOf(host, origin.process), name, { name, type, identity, permanent, exported: 0, lastUses: [] });
  const named = handleTypes.find(({ carrier }) => carrier === 'nt');
  if (call.name !== undefined && named)
    giveName(host, origin, call.name, { carrier: 'nt', type: named.label, payload: payload.id });
  return answer();
}

const waitFirst = 'Wait for a fence or timeline value that the submission signals, or for the queue to be idle.';

/** Whether the GPU happens to be done does not count: the process must know it. */
export function checkIdle(
  host: SyncState,
  origin: Origin,
  object: Pick<SyncObject, 'name' | 'lastUses'>,
  vuids: string | string[],
): Verdict {
  const { name, lastUses } = object;
  const lastUse = lastUses.find(({ executed }) => !knows(host, origin, executed));
  if (!lastUse) return undefined;
  const { agent, time } = lastUse.executed;
  const followsSignals = time % 2 === 0 && knows(host, origin, { agent, time: time - 1 });
  const facts = [fact('submitted', '', lastUse.at)];
  return finding('object-in-use', vuids, `A submission that uses ${name} may still be running.`, {
    facts,
    hint: followsSignals
      ? 'A fence signals after the semaphores of its submission. Wait for the fence itself.'
      : waitFirst,
  });
}

/** A reset ends a temporary import first, and then acts on the permanent payload. Gives the signals that are not done. */
export function unsignalFence(host: SyncState, origin: Origin, fence: SyncObject): Operation[] {
  restore(host, fence);
  fence.lastUses = [];
  const { signals, past } = currentPayload(host, fence);
  const reset = tick(host.agents, threadOf(host.agents, origin));
  const removed = signals.splice(0);
  for (const signal of removed) if (isDone(host, signal)) past.push({ clock: clockAfter(host, signal), reset });
  return removed.filter((signal) => !isDone(host, signal));
}

export function resetFence(host: SyncState, { origin, fence: name }: ResetFence): Next {
  const fence = syncObject(host, origin, name);
  enforce([checkIdle(host, origin, fence, 'VUID-vkResetFences-pFences-01123')]);
  // Another fence on the same payload may have a signal on its way, and a reset does not call that back.
  const pending = unsignalFence(host, origin, fence);
  currentPayload(host, fence).signals.push(...pending);
  return answer();
}

const destroyVuids: Record<string, string> = {
  image: 'VUID-vkDestroyImage-image-01000',
  buffer: 'VUID-vkDestroyBuffer-buffer-00922',
  view: 'VUID-vkDestroyImageView-imageView-01026',
  memory: 'VUID-vkFreeMemory-memory-00677',
  semaphore: 'VUID-vkDestroySemaphore-semaphore-05149',
  fence: 'VUID-vkDestroyFence-fence-01120',
};

/** Destroying cannot fail, so the object goes whatever the finding. Gives its last use on each queue too. */
export function retireObject(host: SyncState, { origin, name, kind, id, payload }: RetireObject) {
  if (kind === 'sync') return { findings: retireSync(host, origin, syncObject(host, origin, name)), uses: [] };
  const uses = queuesOf(host.agents, origin).flatMap((agent) => {
    const lastUses = queueState(host, agent)?.lastUses ?? {};
    const use = get(lastUses, id);
    remove(lastUses, id);
    return use ?? [];
  });
  const findings = broken([checkIdle(host, origin, { name, lastUses: uses }, destroyVuids[kind] ?? [])]);
  releaseBy(host, origin, payload);
  return { findings, uses };
}

function retireSync(host: SyncState, origin: Origin, object: SyncObject): Finding[] {
  const findings = broken([checkIdle(host, origin, object, destroyVuids[kindOf(object.type)] ?? [])]);
  restore(host, object);
  letGo(host, object.permanent);
  remove(syncObjectsOf(host, origin.process), object.name);
  return findings;
}
