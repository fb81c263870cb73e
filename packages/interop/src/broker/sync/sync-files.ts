// Sync files go into and come out of dma-bufs and DRM syncobjs. No descriptor changes owner on the way.

import type { TransferSyncFile } from '@vkfarm/protocol';
import { finding, outcome, refuse } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { SYNCOBJ } from '../../common/sync-types.js';
import { needDescriptors } from '../handles/descriptors.js';
import { checkMinusOne, findHandle, openHandle } from '../handles/handles.js';
import { processOf } from '../handles/state.js';
import { knows } from '../order/state.js';
import { attachFence, fencesToAwait } from './implicit-fences.js';
import { hostOperation } from './operations.js';
import { addSyncPayload, type Operation, type SyncPayload, type SyncState, syncPayload } from './state.js';
import { attachPoint, findPoint } from './syncobjs.js';

const invalid = (message: string) => refuse(finding('invalid-handle', [], message));

export function transferSyncFile(host: SyncState, call: TransferSyncFile): Next {
  const { origin, handle: name, value, writes } = call;
  const handle = findHandle(host, origin, name);
  const id = handle.payload ?? '';
  const syncobj = handle.type === SYNCOBJ ? syncPayload(host, id) : undefined;
  if (!syncobj && handle.type !== 'DMA_BUF')
    invalid(`${name} is no dma-buf or DRM syncobj: its type is ${handle.type}.`);
  if (syncobj && value === undefined) invalid(`${name} is a DRM syncobj, so it needs the value of a point.`);
  if (!syncobj && writes === undefined) invalid(`${name} is a dma-buf, so it needs an access: read or write.`);
  if (!call.import) {
    needDescriptors(processOf(host, origin.process), 1);
    const signal = syncobj ? availablePoint(host, call, syncobj) : fencesToAwait(host, origin, id, !!writes);
    const file = addSyncPayload(host, { type: 'binary', creator: undefined, exportTypes: ['SYNC_FD'] }, call.syncFile);
    file.signals.push({ ...signal, ...hostOperation(host, origin) });
    openHandle(host, origin, call.syncFile, { carrier: 'fd', type: 'SYNC_FD', payload: file.id });
    return answer();
  }
  const file = findHandle(host, origin, call.syncFile);
  const signal = file.type === 'SYNC_FD' ? syncPayload(host, file.payload ?? '')?.signals[0] : undefined;
  if (!signal) return invalid(`${file.name} is no sync file: its type is ${file.type}.`);
  const findings = checkMinusOne(file);
  if (syncobj) findings.push(...attachPoint(host, origin, syncobj, name, value ?? '0', signal));
  else attachFence(host, origin, id, signal, !!writes);
  return answer(outcome(undefined, findings));
}

function availablePoint(
  host: SyncState,
  { origin, handle, value = '0' }: TransferSyncFile,
  syncobj: SyncPayload,
): Operation {
  const point = findPoint(host, origin, syncobj, value);
  if (point && knows(host, origin, point.attached)) return point.signal;
  const message = `Point ${value} of ${handle} may have no fence yet, and then its export fails with EINVAL.`;
  const hint = 'Wait until it is available first (waitHandle with "available: true"), or until its signaller says so.';
  return refuse(finding('wait-before-signal', [], message, { hint }));
}
