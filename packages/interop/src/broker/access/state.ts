import type { BindPayload, BootHost, Command, DeviceIdentity, Finding, Origin } from '@vkfarm/protocol';
import { type Dict, get, put } from '../../common/dict.js';
import type { Interval, PlaneInterval } from '../../common/memory/intervals.js';
import type { Clock, Epoch } from '../order/clock.js';
import { newSyncState, type SyncState } from '../sync/state.js';
/** A resource, one plane of a disjoint image or one range of a sparse resource, as it is bound. */
export interface Placement
  extends Pick<
    BindPayload,
    'id' | 'payload' | 'resource' | 'offset' | 'plane' | 'sparse' | 'importedAs' | 'external' | 'dedicated'
  > {
  at: Origin;
  /** Absent for memory that was made outside any logical device. */
  identity?: DeviceIdentity | undefined;
}

/** Who touches memory, as far as its ownership goes. */
export interface User {
  /** By `deviceKey`. Absent for a process that goes through a handle or pointer. */
  device?: string | undefined;
  identity?: DeviceIdentity | undefined;
  /** The queue's family, where the resource belongs to one at a time. */
  family?: number | undefined;
  /** It acquires and releases with barriers. Any other user takes the memory as it finds it, and leaves it released. */
  hasBarriers: boolean;
  /** It is the CPU, in a mapping. */
  isHost?: boolean;
  /** It is no queue of a Vulkan driver's GPU, so only FOREIGN reaches it. */
  isForeign?: boolean;
}

/** One user at work on some bytes of a payload. */
export interface Accessor {
  user: User;
  at: Origin;
  epoch: Epoch;
  /** What is sure to come before it. */
  clock: Clock;
  /** The caller's name for the resource, memory or handle. */
  name: string;
  payload: string;
  intervals: PlaneInterval[];
  /** Absent where it takes the memory as it was made, or as plain bytes. */
  placement?: Placement | undefined;
  /** As in Command. Doubt is no error, so what rests on such an access is a warning. */
  possible?: boolean | undefined;
}

export interface Access extends Interval {
  epoch: Epoch;
  at: Origin;
  /** As a finding shows it: `reads frame`. */
  action: string;
  possible?: boolean | undefined;
}

/** What was written. It is a label: nothing is rendered. */
export interface Content {
  possible?: boolean | undefined;
  label: string | undefined;
  at: Origin;
  user: User;
  placement: Placement | undefined;
  plane: number;
  /** Where the writer took plain bytes for rows. */
  rowPitch: number | undefined;
  /** All that the write was meant to fill. */
  extent: Interval;
}

/** A logical device that owns the bytes, or did until `released`. */
export interface Owner {
  user: User;
  /** The id of the resource that it took them through. */
  resource: string;
  since: Epoch;
  at: Origin;
  wrote: boolean;
  released?: { epoch: Epoch; clock: Clock; at: Origin };
}

export interface Release extends Pick<Command, 'oldLayout' | 'newLayout' | 'queueFamily' | 'ifForeign'> {
  user: User;
  at: Origin;
  /** What its barrier named. */
  range?: string;
}

/** Bytes of a payload that have had the same history. Its members are replaced and never changed, so halves share them. */
export interface Segment extends Interval {
  write?: Access | undefined;
  /** Each agent's latest read since then. */
  reads: Access[];
  content?: Content | undefined;
  /** Why the content cannot be relied on. Without a finding, that has been said. */
  lost?: { finding?: Finding; onlyIfLabelled?: boolean } | undefined;
  /** One for each logical device. */
  owners: Owner[];
  /** The latest since the content was written. */
  release?: Release | undefined;
  /** Set once an image has been used here. Without a value, no barrier has named the layout. */
  layout?: { value: number | undefined; placement: Placement | undefined } | undefined;
  /** The logical device whose non-coherent mapping has written it, until that is flushed. */
  unflushedBy?: string | undefined;
  /** The logical devices whose mappings have been invalidated since it was written. */
  invalidatedBy?: string[] | undefined;
}

/** All that is known of the bytes of one payload. */
export interface MemoryState {
  /** In order, and apart. Bytes that nobody has used have none. */
  segments: Segment[];
  /** The bytes of the accesses that have raced. */
  raced: (Interval & { possible?: boolean })[];
  /** The kinds of finding that have been given or held. */
  reported: string[];
  /** The logical devices whose driver imported it wrongly, and sees garbage. */
  garbledFor: string[];
  /** What the maker has bound to it, if it can be shared. Its importers are held against that. */
  made: { placement: Placement; destroyed?: Epoch }[];
  /** The maker's first image, which it would describe along with the handle, and when it came to know that. */
  first?: { placement: Placement; bound: Epoch };
  /** Importers of a part that the maker has bound nothing to yet. */
  early: Placement[];
}

export interface BoundResource {
  placements: Placement[];
  /** A submission has named it. */
  used?: boolean;
  /** What to say if none ever does. */
  ifUnused?: Finding | undefined;
}

/** A finding that a race would explain, and which waits until none can come. */
export interface HeldFinding extends Interval {
  payload: string;
  epoch: Epoch;
  finding: Finding;
}

export interface AccessState extends SyncState {
  /** By payload. */
  memories: Dict<MemoryState>;
  /** By process and id. */
  resources: Dict<Dict<BoundResource>>;
  /** Resources that are gone, and that queued work still uses. Without an id, all of the process's. */
  retired: { process: string; id?: string; until: Epoch[] }[];
  held: HeldFinding[];
}

export const newAccessState = (boot: BootHost): AccessState => ({
  ...newSyncState(boot),
  ...{ memories: {}, resources: {}, retired: [], held: [] },
});

export const memoryOf = ({ memories }: AccessState, payload: string): MemoryState =>
  get(memories, payload) ??
  put(memories, payload, { segments: [], raced: [], reported: [], garbledFor: [], made: [], early: [] });

export const findResource = ({ resources }: AccessState, process: string, id: string): BoundResource | undefined =>
  get(get(resources, process) ?? {}, id);

/** What a read or write says of its content. */
export type ContentUse = Pick<Command, 'label' | 'rowPitch' | 'swizzle' | 'stages'>;
