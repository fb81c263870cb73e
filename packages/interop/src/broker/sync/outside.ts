import type { CreateOutsideSync, Origin, SignalHandle, WaitForHandle } from '@vkfarm/protocol';
import { get, put } from '../../common/dict.js';
import { enforce, finding, outcome, refuse } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { syncHandleType } from '../../common/sync-types.js';
import { checkMinusOne, findHandle, openHandle } from '../handles/handles.js';
import { checkNameFree, giveName } from '../handles/names.js';
import { shareWith } from '../handles/references.js';
import { clockOf, threadOf, tick } from '../order/agents.js';
import { wake } from '../order/waiting.js';
import { checkFenceValue, countAsFence, startCounting } from './d3d12.js';
import { fencesToAwait } from './implicit-fences.js';
import { hostOperation } from './operations.js';
import { addSyncPayload, type SyncPayload, type SyncState, syncPayload } from './state.js';
import { attachPoint, awaitSyncobj } from './syncobjs.js';
import { checkRise, rise } from './timeline.js';
import { awaitPoint, awaitSignal, endWait } from './wait.js';

// Timelines, D3D12 fences, sync files, DRM syncobjs and dma-bufs, as a process uses them through their handles.

export function createOutsideSync(host: SyncState, call: CreateOutsideSync): Next {
  const { origin, adapter } = call;
  const { name, label, carrier, systems, copies } = syncHandleType('semaphore', call.handleType);
  enforce([!systems.includes(host.os) && finding('unsupported-handle-type', [], `There is no ${name} on ${host.os}.`)]);
  enforce([checkNameFree(host, call.name)]);
  const creator = adapter && { process: origin.process, identity: adapter };
  const payload = addSyncPayload(host, { type: 'binary', creator, exportTypes: [name] }, call.id);
  if (copies) payload.signals.push({ ...hostOperation(host, origin), file: payload.id });
  else startCounting(Object.assign(payload, { outside: true, d3d12: true }), origin, call.initialValue);
  const target = { carrier, type: label, payload: payload.id };
  openHandle(host, origin, call.id, target);
  if (call.name !== undefined) giveName(host, origin, call.name, target);
  shareWith(host, payload.id, origin.process);
  return answer();
}

/** Refuses the call unless the handle is a counter with a value, or a sync file without one. */
function findPayload(host: SyncState, { origin, handle: name, value }: SignalHandle): SyncPayload {
  const handle = findHandle(host, origin, name);
  const payload = syncPayload(host, handle.payload ?? '');
  const isD3D12 = handle.type === 'semaphore D3D12_FENCE';
  const counts = isD3D12 || payload?.type === 'timeline';
  if (!payload || !(counts || handle.type === 'SYNC_FD')) {
    const message = `${name} is no timeline, D3D12 fence, DRM syncobj or sync file: its type is ${handle.type}.`;
    refuse(finding('invalid-handle', [], message));
  }
  const message = counts ? `${name} is a counter, so it needs a value.` : `${name} is a sync file, which has no value.`;
  enforce([
    counts === (value === undefined)
      ? finding('invalid-semaphore', [], message)
      : isD3D12 && checkFenceValue(payload, name, true),
  ]);
  if (isD3D12) countAsFence(payload, origin);
  return payload;
}

export function signalHandle(host: SyncState, call: SignalHandle): Next {
  const { origin, handle: name, value } = call;
  const payload = findPayload(host, call);
  if (value === undefined) return signalSyncFile(host, origin, name, payload);
  if (payload.points)
    return answer(outcome(undefined, attachPoint(host, origin, payload, name, value, hostOperation(host, origin))));
  const thread = threadOf(host.agents, origin);
  const vuids = payload.d3d12 ? {} : { vuids: { higher: [], ordered: [] } };
  const warnings = enforce([checkRise(payload, { name, value, clock: clockOf(host.agents, thread), ...vuids })]);
  rise(host, payload, value, tick(host.agents, thread), origin);
  return answer(outcome(undefined, warnings));
}

function signalSyncFile(host: SyncState, origin: Origin, name: string, { signals: [signal] }: SyncPayload): Next {
  const rule = (message: string) => refuse(finding('invalid-signal', [], message));
  if (signal?.file === undefined || signal.at.process !== origin.process) {
    return rule(`Only the producer that made the sync file ${name} can signal it.`);
  }
  if (get(host.signalledFiles, signal.file)) return rule(`${name} has been signalled, and a sync file signals once.`);
  const { agent } = tick(host.agents, threadOf(host.agents, origin));
  put(host.signalledFiles, signal.file, clockOf(host.agents, agent));
  host.trace?.push({ kind: 'signalled', payload: signal.file });
  wake(host, signal.file);
  return answer();
}

export function waitForHandle(host: SyncState, call: WaitForHandle): Next {
  const { origin, handle: name, value, writes = false } = call;
  const handle = findHandle(host, origin, name);
  if (handle.type === 'DMA_BUF' && value === undefined)
    return endWait(host, call, awaitSignal(host, name, fencesToAwait(host, origin, handle.payload ?? '', writes)));
  const payload = findPayload(host, call);
  if (call.available && !payload.points)
    refuse(finding('invalid-handle', [], `${name} is no DRM syncobj, so it has no "available".`));
  host.confirmed.push(...checkMinusOne(handle).map((each) => ({ ...each, at: origin })));
  const point = { name, value: value ?? '0', index: 0 };
  return endWait(host, call, payload.points ? awaitSyncobj(host, payload, call) : awaitPoint(host, payload, point));
}
