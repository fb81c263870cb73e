import type { FreedMemory, HostReport, Message, RetireObject } from '@vkfarm/protocol';
import { remove } from '../common/dict.js';
import { outcome } from '../common/findings/finding.js';
import { answer, applyRule, callerOf, type Next, type Rules, toDevice } from '../common/next.js';
import { accessMemory, remoteAccess } from './access/handle-access.js';
import { confirmHeld } from './access/held-findings.js';
import { useMappedPayload } from './access/mappings.js';
import { recordBind, retireResource } from './access/placements.js';
import { advanceQueue } from './execute.js';
import { describeMemoryHandle, findHandleLayout } from './handle-properties.js';
import { limitDescriptors } from './handles/descriptors.js';
import { closeHandle, duplicateHandle } from './handles/handles.js';
import { allocateHost } from './handles/host-pointers.js';
import { receiveHandles, relayMessage, sendHandles } from './handles/messages.js';
import { waiters } from './handles/waiters.js';
import { importMemoryPayload } from './memory-import.js';
import { createMemoryPayload, exportMemoryPayload } from './memory-payloads.js';
import { followLastCaller } from './order/state.js';
import { endThread, joinThread, startThread } from './order/threads.js';
import { createOutsideMemory } from './outside-memory.js';
import { endProcess, startProcess } from './processes.js';
import { pruneHistories } from './prune.js';
import type { BrokerState } from './state.js';
import { queueSubmission } from './submit.js';
import { exportSyncPayload } from './sync/export.js';
import { importSyncPayload } from './sync/import.js';
import { acquireKeyedMutex, releaseKeyedMutex } from './sync/keyed-mutex.js';
import { createSyncPayload, resetFence, retireObject } from './sync/objects.js';
import { createOutsideSync, signalHandle, waitForHandle } from './sync/outside.js';
import { transferSyncFile } from './sync/sync-files.js';
import { createSyncobj } from './sync/syncobjs.js';
import { signalSemaphore } from './sync/timeline.js';
import { getSyncStatus, hostWait } from './sync/wait.js';
import { devicesLost } from './teardown.js';

/** The calls that a process makes on its operating system. */
export const systemCalls = {
  AllocateHost: allocateHost,
  SendHandles: sendHandles,
  ReceiveHandles: receiveHandles,
  CloseHandle: closeHandle,
  CreateOutsideSync: createOutsideSync,
  SignalHandle: signalHandle,
  WaitForHandle: waitForHandle,
  AcquireKeyedMutex: acquireKeyedMutex,
  ReleaseKeyedMutex: releaseKeyedMutex,
  DuplicateHandle: duplicateHandle,
  LimitDescriptors: limitDescriptors,
  AccessMemory: accessMemory,
  CreateOutsideMemory: createOutsideMemory,
  CreateSyncobj: createSyncobj,
  TransferSyncFile: transferSyncFile,
  StartThread: startThread,
  EndThread: endThread,
  JoinThread: joinThread,
} satisfies Rules<BrokerState>;

function destroyed(host: BrokerState, call: RetireObject): Next {
  const { findings, uses } = retireObject(host, call);
  retireResource(
    host,
    call.origin,
    call.id,
    uses.map(({ executed }) => executed),
  );
  return answer(outcome(undefined, findings));
}

/** What a GPU or another host asks of the broker, on behalf of a call. */
export const deviceRequests = {
  CreateMemoryPayload: createMemoryPayload,
  ExportMemoryPayload: exportMemoryPayload,
  ImportMemoryPayload: importMemoryPayload,
  RemoteAccess: remoteAccess,
  BindPayload: (host, call) => answer(outcome(undefined, recordBind(host, call))),
  UseMappedPayload: useMappedPayload,
  FindHandleLayout: findHandleLayout,
  DescribeMemoryHandle: describeMemoryHandle,
  CreateSyncPayload: createSyncPayload,
  ExportSyncPayload: exportSyncPayload,
  ImportSyncPayload: importSyncPayload,
  QueueSubmission: queueSubmission,
  AdvanceQueue: advanceQueue,
  HostWait: hostWait,
  GetSyncStatus: getSyncStatus,
  SignalSemaphore: signalSemaphore,
  ResetFence: resetFence,
  RetireObject: destroyed,
  LoseDevice: devicesLost,
} satisfies Rules<BrokerState>;

const brokerRules: Rules<BrokerState> = {
  StartProcess: startProcess,
  EndProcess: endProcess,
  RelayMessage: relayMessage,
  ...systemCalls,
  ...deviceRequests,
};

/** Forgets what was kept about the payloads that have gone, and gives the memory that returns to a heap. */
function forgetFreed(host: BrokerState): FreedMemory[] {
  return host.freed.splice(0).flatMap((payload) => {
    for (const table of [host.memories, host.mutexes, host.implicitFences]) remove<unknown>(table, payload.id);
    return payload.kind === 'memory'
      ? [{ gpu: payload.creator.identity.gpu, heap: payload.heap, size: payload.size }]
      : [];
  });
}

/** Applies the message's rule. Freed memory is back in its heap before the caller hears the outcome. */
export function applyBrokerRule(host: BrokerState, message: Message): Next {
  const caller = callerOf(message.body);
  if (host.live && caller && message.type !== 'AdvanceQueue') followLastCaller(host, caller);
  const next = applyRule(brokerRules, host, message);
  confirmHeld(host, caller?.process ?? '');
  pruneHistories(host);
  const { type, body } = next.message;
  const outcome = type === 'Outcome' ? body : 'outcome' in body && body.outcome;
  if (outcome) {
    outcome.woken.push(...host.woken.splice(0));
    outcome.confirmed.push(...host.confirmed.splice(0));
  }
  if (type !== 'Outcome') return next;
  const freed = forgetFreed(host);
  return freed[0] ? toDevice(host.host, freed[0].gpu, 'ReclaimMemory', { freed, outcome: body }) : next;
}

/** What only the end of a run can show: who is left waiting, and the findings that were held for their sake. */
export function finalReport(host: BrokerState): HostReport {
  confirmHeld(host);
  return { findings: host.confirmed.splice(0), waiters: waiters(host) };
}
