import type { Device, OperatingSystem } from '@vkfarm/capabilities';
import type {
  DeviceIdentity,
  MemoryHandleProperties,
  Origin,
  PlugGpu,
  ResourceDescription,
  ResourcePart,
} from '@vkfarm/protocol';
import { type Dict, get, need, put } from '../common/dict.js';
import type { Api } from '../common/extensions.js';
import { fact, finding, refuse } from '../common/findings/finding.js';
import type { Interval } from '../common/memory/intervals.js';
import { callerOf, deviceKey } from '../common/next.js';
import type { SyncType } from '../common/sync-types.js';

interface Named {
  /** Unique on the host, where a name may be used again. */
  id: string;
  name: string;
}

/** Which instances of its memory a resource reaches. */
export interface Attachment {
  memoryTypeIndex: number;
  /** The instances that exist, as a mask. */
  allocated: number;
  /** By device index. */
  instances: number[][];
}

export interface Resource extends Named {
  kind: 'resource';
  description: ResourceDescription;
  /** The memory that its ranges have been bound to, if it is sparse. */
  sparseBindings?: Binding[];
  /** Set where the GPUs of its device can see different instances of its memory. */
  attachment?: Attachment | undefined;
  /** Set once all of it is bound. For a disjoint image, it is the first plane's. */
  binding?: Binding | undefined;
  /** By plane, for a disjoint image. */
  planeBindings?: (Binding | null)[];
}

export interface Binding {
  memory: Named;
  importedAs: number;
}

export interface Memory extends Named {
  kind: 'memory';
  payload: string;
  size: number;
  memoryTypeIndex: number;
  exportTypes: number;
  deviceMask?: number | undefined;
  /** The handle type that it was imported as, or 0. */
  importedAs: number;
  /** The NT handle types that have been exported. */
  exported: number;
  mapping?: Interval | undefined;
  dedicatedTo?: Named & { description: ResourceDescription; nv: boolean };
}

export interface Sync extends Named {
  kind: 'sync';
  type: SyncType;
}

export interface ImageView extends Named {
  kind: 'view';
  image: Named;
  swizzle: string;
  part: ResourcePart | undefined;
}

export interface Queue extends Named {
  kind: 'queue';
  family: number;
  index: number;
}

export type VulkanObject = Resource | Memory | Sync | ImageView | Queue;

interface Destroyed {
  kind: 'destroyed';
  at: Origin;
}

export interface LogicalDevice {
  /** The call that created it. */
  origin: Origin;
  lost?: boolean;
  identity: DeviceIdentity;
  /** Absent where all that the GPU has is enabled. */
  api?: Api | undefined;
  objects: Dict<VulkanObject | Destroyed>;
  allocations: number;
  /** The names of the objects that were destroyed last, oldest first. */
  destroyed: string[];
  /** Absent where all that the GPU has are enabled. */
  features?: string[] | undefined;
  imageLayoutId?: string | undefined;
  /** The results of handle property queries, by name. */
  queried?: Dict<MemoryHandleProperties>;
  /** The external formats that those queries have given. */
  externalFormats?: number[];
}

/** All that one GPU's actor remembers. */
export interface GpuState {
  host: string;
  os: OperatingSystem;
  identity: DeviceIdentity;
  profile: string;
  /** The profiles of processes that load another driver. */
  drivers: Dict<string>;
  warnedOfSystem?: boolean;
  heapUsage: number[];
  devices: Dict<LogicalDevice>;
  serial: number;
}

/** What a rule on a GPU sees. */
export interface Gpu {
  state: GpuState;
  capabilities: Device;
}

export function newGpuState({ host, os, identity, profile, drivers: others }: PlugGpu): GpuState {
  const drivers: Dict<string> = {};
  for (const other of others) put(drivers, other.process, other.profile);
  return { host, os: os as OperatingSystem, identity, profile, drivers, heapUsage: [], devices: {}, serial: 0 };
}

/** The profile that answers a message: that of the driver which its process has loaded. */
export function profileFor({ drivers, profile }: GpuState, body: object): string {
  const caller = callerOf(body);
  return (caller && get(drivers, caller.process)) ?? profile;
}

export const logicalDevice = ({ state }: Gpu, origin: Origin): LogicalDevice =>
  need(state.devices, deviceKey(origin), 'logical device');

type Unnumbered<T> = T extends VulkanObject ? Omit<T, 'id'> : never;

export const newId = ({ state }: Gpu): string => `${++state.serial}@${state.identity.gpu}`;

export function addObject(gpu: Gpu, origin: Origin, object: Unnumbered<VulkanObject>): void {
  put(logicalDevice(gpu, origin).objects, object.name, { ...object, id: newId(gpu) });
}

/** Refuses the call unless an object that another refers to still exists. Its name may stand for another object by now. */
export function findReferent(device: LogicalDevice, { id, name }: Named, gone: string): VulkanObject {
  const object = get(device.objects, name);
  if (object && object.kind !== 'destroyed' && object.id === id) return object;
  const facts = object?.kind === 'destroyed' ? [fact('freed', '', object.at)] : [];
  return refuse(finding('invalid-object', [], gone, { facts }));
}

/** Refuses the call unless the name stands for a live object, of that kind if one is given. */
export function findObject<Kind extends VulkanObject['kind']>(
  device: LogicalDevice,
  name: string,
  kind?: Kind,
): Extract<VulkanObject, { kind: Kind }> {
  const object = get(device.objects, name);
  if (!object) refuse(finding('invalid-object', [], `${name} does not exist on this device.`));
  if (object.kind === 'destroyed') {
    refuse(finding('invalid-object', [], `${name} no longer exists.`, { facts: [fact('destroyed', '', object.at)] }));
  }
  if (kind && object.kind !== kind) refuse(finding('invalid-object', [], `${name} is not a ${kind}.`));
  return object as Extract<VulkanObject, { kind: Kind }>;
}

export function queriedProperties({ queried = {} }: LogicalDevice, name: string): MemoryHandleProperties {
  return get(queried, name) ?? refuse(finding('invalid-object', [], `No query on this device has given ${name}.`));
}
