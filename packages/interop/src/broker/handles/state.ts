import type { OperatingSystem } from '@vkfarm/capabilities';
import type { BootHost, DeviceIdentity, Origin, RemoteAddress, ResourceDescription } from '@vkfarm/protocol';
import { type Dict, need } from '../../common/dict.js';
import type { CarrierName } from '../../common/handle-types.js';
import type { Party } from '../../common/identity.js';
import type { Clock, Epoch } from '../order/clock.js';
import { newOrderState, type OrderState } from '../order/state.js';
import type { Lease } from '../order/tenures.js';

/** What is shared, as opposed to the numbers and objects that stand for it. */
export interface PayloadBase {
  id: string;
  /** Objects and owning handles, in flight or not. */
  references: number;
  sharers?: Dict<string>;
  /** Its NT name, and the lease of that. */
  name?: string;
  nameLease?: Lease;
}

/** The Vulkan memory object that a handle was exported from. */
export interface Exporter {
  creator: Party;
  size: number;
  memoryTypeIndex: number;
  dedicatedTo: ResourceDescription | undefined;
}

export interface MemoryPayload extends PayloadBase, Exporter {
  kind: 'memory';
  heap: number;
  /** Its type is HOST_VISIBLE. */
  mappable: boolean;
}

/** Memory that another API or device made. */
export interface OutsidePayload extends PayloadBase {
  kind: 'outside';
  process: string;
  size: number;
  /** The image in it, if it holds one. */
  resource?: ResourceDescription | undefined;
  adapter?: DeviceIdentity | undefined;
  keyedMutex?: boolean;

  /** A hardware buffer's. */
  usage?: string[];
  memoryTypeBits?: number | undefined;
  /** It stands for memory on another host. */
  remote?: boolean;
}

export interface HostPayload extends PayloadBase {
  kind: 'host';
  process: string;
  size: number;
  offset: number;
  shared: boolean;
  /** Undefined where it may be either host memory or another device's. */
  foreign: boolean | undefined;
}

export type Payload = MemoryPayload | OutsidePayload | HostPayload | (PayloadBase & { kind: 'sync' });

/** A message on its way, with all that its sender knew. */
export interface PendingMessage {
  targets: Target[];
  clock: Clock;
}

/** What a handle stands for. Duplicates share it. */
export interface Target {
  carrier: CarrierName;
  /** The short name of the handle type that it was exported as. */
  type: string;
  /** Absent for an address on another host. */
  payload?: string;
  /** Set where the handle comes from memory that was itself imported. */
  reexporter?: Exporter | undefined;
  /** A Zircon handle's, where a duplicate has narrowed them. */
  rights?: string[] | undefined;
  /** Set for an address on another host. */
  home?: RemoteAddress;
  /** The export may have given -1 in place of this descriptor. */
  mayBeMinusOne?: boolean | undefined;
}

export interface OpenHandle extends Target {
  name: string;
  openedAt: Origin;
  /** A file descriptor's. */
  number?: number | undefined;
}

export interface GoneHandle {
  gone: 'closed' | 'consumed';
  at: Origin;
  number?: number | undefined;
}

/** A process's table of file descriptors. */
export interface Descriptors {
  /** By number, the name of the handle that has it. */
  names: (string | null)[];
  open: number;
  /** No number below this is free. */
  lowestFree: number;
  limit: number;
}

export interface BorrowedUse {
  at: Origin;
  /** The handle or resource that is used. */
  name: string;
  vuids: string[];
  epoch: Epoch;
}

/** The uses of one payload that do not keep it alive. */
export interface Loan {
  owner: string;
  /** By agent. Those in between are ordered if the latest is. */
  uses: Dict<{ first: BorrowedUse; latest: BorrowedUse }>;
  /** It has been said that they dangle if the owner exits. */
  warned?: boolean;
  /** All that its holders knew when they let go, and the last call that did. */
  released?: { clock: Clock; at: Origin };
}

export interface ProcessState {
  handles: Dict<OpenHandle | GoneHandle>;
  /** The names of the handles that went last, oldest first. */
  goneHandles: string[];
  /** Open handles whose names now stand for something else. */
  lost: OpenHandle[];
  descriptors?: Descriptors | undefined;
  /** Set when it ends: whether it made all its calls, and none failed. */
  finished?: boolean;
  /** For each sender, the messages not yet received. */
  inbox: Dict<PendingMessage[]>;
  /** It has crashed or exited, and takes no more messages. */
  gone?: boolean;
  /** All that it and its queues had done when it crashed. */
  crashedAfter?: Clock;
  /** An import of its own can dangle. In another schedule that ends it, so its later ones are not reported. */
  importDangles?: boolean;
}

/** The handle tables of a host, and the payloads that they lead to. */
export interface HandleState extends OrderState {
  host: string;
  os: OperatingSystem;
  processes: Dict<ProcessState>;
  payloads: Dict<Payload>;
  serial: number;
  /** The names of NT handles: memory, semaphores and fences share them. */
  names: Dict<OpenHandle & { given: Epoch }>;
  /** By payload. */
  loans: Dict<Loan>;
  /** The payloads that have been reported as freed too early. */
  dangling: Dict<true>;
  /** By payload, a process that held it when it crashed. */
  orphaned: Dict<string>;
  /** The payloads that have gone during the current call. */
  freed: Payload[];
}

export const newHandleState = (boot: BootHost): HandleState => ({
  ...newOrderState(boot),
  ...{ host: boot.host, os: boot.os as OperatingSystem, serial: 0, freed: [] },
  ...{ processes: {}, payloads: {}, names: {}, loans: {}, dangling: {}, orphaned: {} },
});

export const processOf = (host: HandleState, process: string): ProcessState => need(host.processes, process, 'process');
