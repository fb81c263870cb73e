// The steps of the two processes that carry out a plan.

import { carriers, type HandleType, memoryHandleType, type Subject } from '@vkfarm/interop';
import { BufferUsage2, ImageTiling, modifierName, names } from '@vkfarm/vulkan';
import type { Copy } from './copy.js';
import { type End, usageFlags, usageOf } from './request.js';
import type { SyncWay } from './ways/rank.js';
import type { Way } from './ways/way.js';

type Step = Record<string, unknown>;
export type Steps = Record<End, Step[]>;

export const PROCESSES = { from: 'producer', to: 'consumer' } as const;
const CONTENT = 'first';

const when = (condition: unknown, ...steps: Step[]): Step[] => (condition ? steps : []);
const awaited = (fence: string, work: Step): Step[] => [
  { createFence: fence },
  { submit: { ...work, fence } },
  { waitFence: fence },
];

function createStep(id: string, resource: Subject, layoutOf?: string): Step {
  const { image, buffer, modifier } = resource;
  const usage = usageFlags(image, usageOf(resource)).map(({ short }) => short);
  const shared = (image ?? buffer)?.handleTypes;
  const handleTypes = shared ? names.memoryHandleType.shortList(shared) : undefined;
  if (!image) return { createBuffer: { id, size: buffer?.size, usage, handleTypes } };
  const common = {
    id,
    format: names.format.short(image.format),
    extent: [image.width, image.height],
    usage,
    handleTypes,
  };
  if (modifier === undefined) {
    return { createImage: { ...common, tiling: image.tiling === ImageTiling.LINEAR ? 'LINEAR' : 'OPTIMAL' } };
  }
  if (layoutOf) return { createImage: { ...common, layoutOf } };
  const planes = image.explicit?.planes.map(({ offset, rowPitch }) => ({ offset, rowPitch }));
  const name = modifierName(modifier);
  return { createImage: { ...common, ...(planes ? { modifier: name, planes } : { modifiers: [name] }) } };
}

function own(id: string, resource: Subject, memoryTypeIndex?: number): Step[] {
  const memory = `${id}Memory`;
  return [
    createStep(id, resource),
    { allocateMemory: { id: memory, for: id, memoryTypeIndex } },
    { bindMemory: { resource: id, memory } },
  ];
}

/** The sender keeps its handle, and the receiver's is its to close unless the import took it. */
function closes(end: End, { carrier }: HandleType, handle: string): Step[] {
  const { owning, consumed } = carriers[carrier];
  return when(owning && (end === 'from' || !consumed), { close: handle });
}

/** Up to the point where each side has the resource `id` bound to the shared memory. */
function shareMemory(id: string, way: Way): Steps {
  const { name: handleType, carrier } = memoryHandleType(way.handleType);
  const [memory, handle] = [`${id}Memory`, `${id}Handle`];
  const { size, enlarged, typeIndex } = way.memory ?? {};
  const allocation = { id: memory, for: id, dedicated: way.dedicated === 'required' || undefined };
  const repeated = typeIndex === undefined ? {} : { size, memoryTypeIndex: typeIndex };
  const bind = { bindMemory: { resource: id, memory } };
  const imported = [{ importMemory: { ...allocation, handle, handleType, ...repeated } }, bind];
  const from =
    carrier === 'pointer'
      ? [{ allocateHost: { id: handle, size: size ?? 2 ** 30, shared: true } }, ...imported]
      : [
          {
            allocateMemory: {
              ...allocation,
              export: [handleType],
              ...(enlarged && carrier !== 'hardwareBuffer' && { size }),
              ...repeated,
            },
          },
          bind,
          { exportMemory: { id: handle, memory, handleType } },
        ];
  return { from: [createStep(id, way.from), ...from], to: [createStep(id, way.to, handle), ...imported] };
}

/** How the producer submits `work`, and what the consumer does before and in the submission that follows it. */
function signalling(work: Step, sync: SyncWay | undefined): Steps & { wait?: unknown } {
  if (!sync) return { from: awaited('ready', work), to: [] };
  const { name: handleType, copies, kind } = sync.type;
  const handle = 'readyHandle';
  const [type, point] = sync.object === 'timeline' ? ['timeline', { ready: 1 }] : [undefined, ['ready']];
  const verb = (action: string) => `${action}${kind === 'fence' ? 'Fence' : 'Semaphore'}`;
  return {
    from: [
      { [verb('create')]: { id: 'ready', type, export: [handleType] } },
      { submit: { ...work, ...(kind === 'fence' ? { fence: 'ready' } : { signal: point }) } },
      { [verb('export')]: { id: handle, [kind]: 'ready', handleType } },
    ],
    to: [
      { [verb('create')]: { id: 'ready', type } },
      { [verb('import')]: { [kind]: 'ready', handle, handleType, temporary: copies || undefined } },
      ...closes('to', sync.type, handle),
      ...when(kind === 'fence', { waitFence: 'ready' }),
    ],
    wait: kind === 'fence' ? undefined : point,
  };
}

/** The producer outlives the consumer's work, since some handles keep nothing alive. */
const farewell: Steps = { from: [{ receive: { from: PROCESSES.to } }], to: [{ send: { to: PROCESSES.from } }] };

/** Hands over the resource `id`. Each side's `work` joins the submission that writes or reads it. */
function handOver(id: string, way: Way, sync: SyncWay | undefined, work: { read?: Step; write?: Step } = {}): Steps {
  const memory = shareMemory(id, way);
  const signal = signalling({ read: work.read, write: { [id]: CONTENT }, release: [id] }, sync);
  const type = memoryHandleType(way.handleType);
  const handles = [`${id}Handle`, ...(sync ? ['readyHandle'] : [])];
  return {
    from: [
      ...memory.from,
      ...signal.from,
      { send: { to: PROCESSES.to, handles } },
      ...closes('from', type, `${id}Handle`),
      ...(sync ? closes('from', sync.type, 'readyHandle') : []),
      ...farewell.from,
    ],
    to: [
      { receive: { from: PROCESSES.from, handles } },
      ...memory.to,
      ...closes('to', type, `${id}Handle`),
      ...signal.to,
      ...awaited('done', { wait: signal.wait, acquire: [id], read: { [id]: CONTENT }, write: work.write }),
      ...farewell.to,
    ],
  };
}

export const zeroCopySteps = (way: Way, sync: SyncWay | undefined): Steps => handOver('frame', way, sync);

/** The CPU moves the bytes: through shared memory on one host, and in a message between two. */
function cpuCopy({ size, hostVisibleType }: Copy, oneHost: boolean): Steps {
  const [frame, staged] = [{ frame: CONTENT }, { staging: CONTENT }];
  const staging = (end: End, usage: bigint) =>
    own(
      'staging',
      { buffer: { size, usage: `${usage}`, flags: 0, handleTypes: 0, queueFamilies: [] } },
      hostVisibleType[end],
    );
  const handles = oneHost ? ['bytes'] : undefined;
  const bytes = { handle: 'bytes', content: CONTENT };
  return {
    from: [
      ...staging('from', BufferUsage2.TRANSFER_DST),
      ...awaited('ready', { read: frame, write: staged }),
      ...when(oneHost, { allocateHost: { id: 'bytes', size, shared: true } }, { write: bytes }),
      { send: { to: PROCESSES.to, handles } },
      ...farewell.from,
    ],
    to: [
      ...staging('to', BufferUsage2.TRANSFER_SRC),
      { receive: { from: PROCESSES.from, handles } },
      ...when(oneHost, { read: bytes }),
      { submit: { write: staged } },
      ...awaited('done', { read: staged, write: frame }),
      ...farewell.to,
    ],
  };
}

export function copySteps(copy: Copy, sync: SyncWay | undefined, oneHost: boolean): Steps {
  const frame = { frame: CONTENT };
  const moved = copy.staging
    ? handOver('staging', copy.staging, sync, { read: frame, write: frame })
    : cpuCopy(copy, oneHost);
  return {
    from: [...own('frame', copy.from), { submit: { write: frame } }, ...moved.from],
    to: [...own('frame', copy.to), ...moved.to],
  };
}
