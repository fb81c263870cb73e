import type { BindPayload, BootHost, Command, DeviceIdentity, Finding, Origin } from '@vkfarm/protocol';
import { type Dict, get, put } from '../../common/dict.js';
import { finding, refuse } from '../../common/findings/finding.js';
import type { Party } from '../../common/identity.js';
import type { SyncType } from '../../common/sync-types.js';
import { type HandleState, newHandleState, type PayloadBase } from '../handles/state.js';
import type { Clock, Epoch } from '../order/clock.js';
import type { StageClocks } from '../order/stages.js';
import type { Lease } from '../order/tenures.js';

/** A signal or wait operation. One that has none of the optional members was done by the host at once. */
export interface Operation {
  at: Origin;
  /** The thread's call. */
  submitted: Epoch;
  /** The queue's work. */
  executed?: Epoch;
  /** The sync file of a producer outside Vulkan, which signals it some time later. */
  file?: string;
  /** Of a sync file that the kernel has merged: the signals that it waits for, and what those that are done knew. */
  parts?: Operation[];
  clock?: Clock;
}

/** A value that a timeline has had. */
export interface Reached {
  value: string;
  /** All that its signal knew. */
  clock: Clock;
  epoch: Epoch;
  at: Origin;
  /** It also stands for the values just before it, which have been pruned. */
  merged?: boolean;
  /** Of a DRM syncobj: all that the thread which attached the fence knew. */
  attachedClock?: Clock;
}

/** A fence that is attached to a dma-buf, or to a point of a DRM syncobj. */
export interface AttachedFence {
  signal: Operation;
  attached: Epoch;
}

export type Use = Required<Pick<Operation, 'at' | 'executed'>>;

/** The state behind a semaphore or fence. Several objects, in several processes, may share it. */
export interface SyncPayload extends PayloadBase {
  kind: 'sync';
  type: SyncType;
  /** Absent for a sync file from outside Vulkan. */
  creator: Party | undefined;
  /** Direct3D made it, so `creator` names its adapter. */
  outside?: boolean;
  /** It counts like a timeline because it is a D3D12 fence, and no timeline semaphore made it. */
  d3d12?: boolean;
  /** The lease of its global share handle. */
  kmtLease?: Lease;
  /** The kinds of misuse that have been reported. Each frame repeats the first one's. */
  reported?: string[];
  /** The short names of the handle types that it was created for. */
  exportTypes: string[];
  /** A binary semaphore's nth wait takes its nth signal. A fence has at most one signal, until it is reset. */
  signals: Operation[];
  waits: Operation[];
  /** How many pairs have been pruned from the front of both. */
  pruned: number;
  /** The signals of a fence that have been reset. A waiter that is not sure of the reset may have seen that one. */
  past: { clock: Clock; reset: Epoch; merged?: boolean }[];
  /** Set for a DRM syncobj: its points that have a fence, and have not been reached. */
  points?: (AttachedFence & { value: string; attachedClock: Clock })[];
  /** Rising. */
  reached: Reached[];
  /** A timeline's signals that are still queued. */
  promised: { value: string; executed: Epoch }[];
}

/** A payload as one object holds it. */
export interface Holding {
  payload: string;
  /** The bit of the handle type that it came in by, or 0. */
  importedAs: number;
  /** The object's process. */
  holder: string;
}

export interface SyncObject {
  name: string;
  type: SyncType;
  identity: DeviceIdentity;
  permanent: Holding;
  temporary?: Holding | undefined;
  /** The NT handle types that have been exported. */
  exported: number;
  /** The latest on each queue. */
  lastUses: Use[];
}

/** A semaphore or fence in a submission, tied to the payload that it had when it was submitted. */
export interface BoundPoint {
  name: string;
  payload: string;
  /** A timeline's value, or else the place among the payload's signals or waits. */
  value: string;
  index: number;
  /** A binary semaphore that stands for a D3D12 fence. */
  d3d12?: boolean;
  /** Of a wait that holds back only some stages. */
  stages?: string | undefined;
}

/** The lock of a Direct3D 11 texture. Only the key that it was last released with opens it; at first that is 0. */
export interface KeyedMutex {
  key: string;
  holder?: number | undefined;
  /** The latest acquire or release. */
  at?: Origin;
  /** All that its releases knew. */
  clock: Clock;
  /** A queue has misused it, and what else goes wrong with it merely follows. */
  spoiled?: boolean;
}

export interface MutexUse {
  /** The caller's name for the memory or handle. */
  name: string;
  payload: string;
  key: string;
  timeout?: number | undefined;
}

/** Batch N of a queue is its event 2N - 1, with its semaphore signals. Its fence signals after those, as event 2N. */
export interface Submission extends Required<Pick<Operation, 'at' | 'submitted' | 'executed'>> {
  /** All that the thread knew when it submitted. */
  clock: Clock;
  waits: BoundPoint[];
  /** The fences of dma-bufs that its driver waits for unasked. */
  implicitWaits: Operation[];
  commands: Command[];
  sparseBind: BindPayload | undefined;
  signals: BoundPoint[];
  acquireKeys: MutexUse[];
  releaseKeys: MutexUse[];
  /** The payloads that it keeps alive until it is done. */
  retained: string[];
  /** Reported when it runs. If it never does, the deadlock is the finding. */
  findings: Finding[];
  /** Set where a fault has taken its work away: what a reader of its output is told. */
  cancelled?: Finding;
}

export interface Queue {
  identity: DeviceIdentity;
  family: number;
  implicitTransfers: boolean;
  /** How many batches have been submitted, and how many have run. */
  submitted: number;
  done: number;
  /** By number, from 1: the batches that have not run. */
  pending: Dict<Submission>;
  /** By number: the queue's clock after a batch, while anything refers to that. */
  history: Dict<Clock>;
  /** How many batches are known to wait only for signals that have been submitted. */
  backed: number;
  /** By the id of a resource, view or memory object. */
  lastUses: Dict<Use>;
  /** Set once a wait has named its stages. */
  stageClocks?: StageClocks;
}

/** Semaphores, fences, keyed mutexes and the kernel's own fences, and the queues that use them. */
export interface SyncState extends HandleState {
  /** By process and name. */
  syncObjects: Dict<Dict<SyncObject>>;
  /** By agent number. */
  queues: Dict<Queue>;
  /** By `deviceKey`. */
  lostDevices: Dict<true>;
  /** The sync files that a producer outside Vulkan has signalled, with all that it knew. */
  signalledFiles: Dict<Clock>;
  /** By payload. */
  mutexes: Dict<KeyedMutex>;
  implicitFences: Dict<(AttachedFence & { writes: boolean })[]>;
}

export const newSyncState = (boot: BootHost): SyncState => ({
  ...newHandleState(boot),
  ...{ syncObjects: {}, queues: {}, lostDevices: {}, signalledFiles: {}, mutexes: {}, implicitFences: {} },
});

export const syncPayload = (host: SyncState, id: string): SyncPayload | undefined => {
  const payload = get(host.payloads, id);
  return payload?.kind === 'sync' ? (payload as SyncPayload) : undefined;
};

export function addSyncPayload(
  host: SyncState,
  from: Pick<SyncPayload, 'type' | 'creator' | 'exportTypes'>,
  name: string,
): SyncPayload {
  const { type, creator, exportTypes } = from;
  const id = `${++host.serial}`;
  const empty = { signals: [], waits: [], pruned: 0, past: [], reached: [], promised: [] };
  const payload: SyncPayload = { kind: 'sync', id, references: 0, type, creator, exportTypes, ...empty };
  put(host.payloads, id, payload);
  host.trace?.push({ kind: 'created', payload: id, name, detail: type === 'fence' ? type : `${type} semaphore` });
  return payload;
}

export const syncObjectsOf = ({ syncObjects }: SyncState, process: string): Dict<SyncObject> =>
  get(syncObjects, process) ?? put(syncObjects, process, {});

export const syncObject = (host: SyncState, origin: Origin, name: string): SyncObject =>
  get(syncObjectsOf(host, origin.process), name) ?? refuse(finding('invalid-object', [], `${name} no longer exists.`));

export const queueState = (host: SyncState, agent: number): Queue | undefined => get(host.queues, `${agent}`);

export const signalAt = ({ signals, pruned }: SyncPayload, index: number): Operation | undefined =>
  signals[index - pruned];
export const waitAt = ({ waits, pruned }: SyncPayload, index: number): Operation | undefined => waits[index - pruned];
