// What is known of a program's objects, by their Vulkan handles. Only shared ones, and what orders their uses, are here.
import type { Descriptor, Event, Recorded, VkImageCreateInfo } from './generated/messages.js';
import type { Gpus } from './gpus.js';
import type { Site } from './model/findings.js';
import type { Model } from './model/model.js';
import type { Sites } from './model/sites.js';

/** The bytes behind one or more memory objects, in any process. */
export interface Backing {
  /** No refused call has left the model with a wrong idea of it. */
  followed: boolean;
  /** One of the watched processes has made it and another device has imported it, so no unseen user need be assumed. */
  hasPeer: boolean;
  /** Something unseen has made it. */
  isForeign?: boolean;
  /** A sync file of unknown origin has been attached to it. */
  hasUnknownFence?: boolean;
}

export interface Memory {
  name: string;
  backing: Backing;
  /** The host pointer that it was imported from. */
  pointer?: Handle | undefined;
}

export interface Resource {
  name: string;
  image?: VkImageCreateInfo | undefined;
  /** Of a buffer. */
  size: number;
  /** Of a private one: the step that creates it, which is played only if it meets shared memory. */
  creation?: { verb: string; args: object; site: Site } | undefined;
  /** One for each plane of a disjoint image. */
  backings: Backing[];
}

/** The keys of a step that name a part of a resource. */
export interface Part {
  offset?: number;
  size?: number;
  aspect?: string[] | undefined;
  mipLevel?: number;
  levelCount?: number;
  arrayLayer?: number;
  layerCount?: number;
  region?: number[];
}

export interface View {
  resource: Resource;
  part: Part;
}

export interface Attachment {
  initialLayout: number;
  /** Of the first subpass that uses it. */
  layout: number;
  finalLayout: number;
  reads: boolean;
  writes: boolean;
  /** Its stencil aspect has layouts of its own. */
  onlyDepth: boolean;
}

export interface RenderPass {
  attachments: Attachment[];
  /** The source and destination stages of its dependencies. */
  dependencies: [string, string][];
  /** None of them comes from outside. */
  startsUnordered: boolean;
}

/** By binding and element. */
export type DescriptorSet = Map<string, View & { writes: boolean }>;

export interface Queue {
  name: string;
  /** The semaphore that counts its batches. */
  timeline: string;
  device: Device;
  family: number;
  /** How many of its batches have been played, and how many of them the host is known to have waited for. */
  played: number;
  awaited: number;
  /** A wait of its has named stages, so that barriers matter. */
  hasStages: boolean;
  /** Its last batch has a shared fence, which signals only after the timeline. */
  endsInFence: boolean;
  /** It is lost, or waits for what never came, and is no longer followed. */
  isStuck: boolean;
}

/** A queue has finished so many batches. */
export interface Point {
  queue: Queue;
  value: number;
}

/**
 * The model has the payloads that can be shared, and all timelines. A private one only stands for a point on a queue.
 * One of unknown origin may stand for anything.
 */
export type Payload =
  | { kind: 'private' | 'unknown'; points: Point[] }
  | {
      kind: 'modelled';
      exported: boolean;
      hasPeer: boolean;
      signalled: boolean;
      /** Of a timeline: its latest values that are signalled or on their way, in rising order, and the highest waited for. */
      promises: bigint[];
      awaited: bigint;
    };

export interface Sync {
  kind: 'semaphore' | 'fence';
  name: string;
  isTimeline: boolean;
  inModel: boolean;
  /** The model has refused to make it exportable, and its exports merely follow. */
  isRefused: boolean;
  permanent: Payload;
  temporary?: Payload | undefined;
}

/** The model's own copy of a descriptor or pointer, which stays with its maker for whoever imports the real one. */
export interface Handle {
  process: Process;
  name: string;
  identity: string;
  /** The handle type's short name. */
  type: string;
  backing?: Backing;
  payload?: Payload;
  /** Of a host pointer: the memory objects that are imported from it. */
  users?: number;
  /** Its maker has ended without closing it. */
  leaked?: boolean;
}

export interface Device {
  process: Process;
  /** As steps name it. */
  name: string;
  images: Map<string, Resource>;
  buffers: Map<string, Resource>;

  memories: Map<string, Memory>;
  imageViews: Map<string, View>;
  bufferViews: Map<string, View>;
  renderPasses: Map<string, RenderPass>;
  framebuffers: Map<string, string[]>;
  descriptorSets: Map<string, DescriptorSet>;
  commandBuffers: Map<string, Recorded[]>;
  semaphores: Map<string, Sync>;
  fences: Map<string, Sync>;
  queues: Map<string, Queue>;
  /** By swapchain and image, what its last presentation waited for. */
  presented: Map<string, Point[]>;
  /** By thread, an import that the model has accepted and that the driver is now making. */
  asked: Map<number, Memory | undefined>;
}

export interface Process {
  name: string;

  preloaded: boolean;
  sites: Sites;
  devices: Map<string, Device>;
  /** By descriptor number, its latest export, and its latest import. */
  exports: Map<number, Handle>;
  imports: Map<number, Pick<Handle, 'name' | 'identity'>>;
  /** How many handles it keeps. It stays in the model while it has any. */
  handles: number;
  exited: boolean;
  gone: boolean;
}

/** A wait for a timeline value that nothing had promised. */
export interface UnbackedWait {
  queue: Queue;
  sync: Sync;
  payload: Extract<Payload, { kind: 'modelled' }>;
  value: bigint;
}

export interface Run {
  model: Model;
  gpus: Gpus;
  /** The driver is vkfarm's. */
  simulated: boolean;
  /** Those that are in the model. */
  processes: Set<Process>;
  /** By identity, then by handle type. */
  handles: Map<string, Map<string, Handle>>;
  /** Oldest first. Sync files come with every frame, and must not push the others out. */
  kept: { syncFiles: Set<Handle>; others: Set<Handle> };
  /** The identities of sync files whose signals are not known. */
  opaqueSyncFiles: Set<string>;
  unbacked: UnbackedWait[];
  /** By queue and command buffers, the `commands` of a submit step. They hold until a call that is no submit or wait. */
  batches: Map<string, readonly object[]>;
}

/** One real call. */
export interface Call {
  run: Run;
  device: Device;
  event: Event;
}

export const descriptorOf = ({ descriptors: [descriptor] }: Event): Descriptor =>
  descriptor ?? { number: -1, identity: '', closed: true, imported: false, size: 0, shared: false, misalignment: 0 };

/** Plays a step on the call's device. */
export const play = ({ run, device }: Pick<Call, 'run' | 'device'>, verb: string, args: object) =>
  run.model.play(device.process.name, verb, device.name === 'default' ? args : { ...args, device: device.name });

/** The model then takes all that its queues have used to be in use for ever. */
export const isStuck = ({ queues }: Device): boolean => [...queues.values()].some((queue) => queue.isStuck);

export async function destroy(call: Pick<Call, 'run' | 'device'>, name: string): Promise<void> {
  if (!isStuck(call.device)) await play(call, 'destroy', { id: name });
  call.run.model.player.forget(call.device.process.name, name);
}

/** Takes an entry out of a table. */
export function take<Key, Value>(table: Map<Key, Value>, key: Key): Value | undefined {
  const value = table.get(key);
  table.delete(key);
  return value;
}

export const payloadOf = (sync: Sync): Payload => sync.temporary ?? sync.permanent;
