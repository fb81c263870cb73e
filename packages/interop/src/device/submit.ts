import type { Command, Submit, SyncPoint } from '@vkfarm/protocol';
import { PipelineStage2, Queue as QueueFlag } from '@vkfarm/vulkan';
import { enforce, finding, refuse, type Verdict } from '../common/findings/finding.js';
import { d3d11Textures } from '../common/handle-types.js';
import { deviceLost, type Next, toBroker } from '../common/next.js';
import { queueFamilies } from '../common/queue-families.js';
import { resolveBarrier } from './barriers.js';
import { checkGroupSubmit, instancesReached } from './groups/peer-memory.js';
import { checkOffered, hasExtension, type Need, need } from './needs.js';
import { checkInView, checkPart } from './parts.js';
import { syncsImplicitly } from './peer-apis.js';
import { checkStages, familyFlags, findQueue } from './queues.js';
import { bindSparse } from './sparse.js';
import {
  findObject,
  findReferent,
  type Gpu,
  type LogicalDevice,
  logicalDevice,
  type Memory,
  type Resource,
} from './state.js';
import { maxDifference } from './sync.js';

/** The structures in the batch's chains, each of which has its own extension. */
const structureNeeds = ({ commands, acquireKeys, releaseKeys, fenceValues }: Submit): Need[] => [
  ...(acquireKeys.length + releaseKeys.length > 0
    ? [need('A keyed mutex', 'VK_KHR_win32_keyed_mutex', 'VK_NV_win32_keyed_mutex')]
    : []),
  ...(fenceValues ? [need('A D3D12 fence value', 'VK_KHR_external_semaphore_win32')] : []),
  ...(commands.some(({ unmodified }) => unmodified)
    ? [need('An unmodified acquire', 'VK_EXT_external_memory_acquire_unmodified')]
    : []),
];

export const submitNeeds = (call: Submit): Need[] => [
  ...structureNeeds(call),
  ...(call.commands.some(
    ({ kind, queueFamily }) => (kind === 'acquire' || kind === 'release') && queueFamily === queueFamilies.EXTERNAL,
  )
    ? [need('The EXTERNAL queue family', 'VK_KHR_external_memory')]
    : []),
];

/** Checks a batch against the device's objects, and tells the broker which resources its commands mean. */
export function submit(gpu: Gpu, call: Submit): Next {
  const device = logicalDevice(gpu, call.origin);
  if (device.lost) return deviceLost();
  const { family, index } = findQueue(device, call.queue);
  const users = new Set<string>();
  const resolved = call.commands.map((command) => resolveCommand(gpu, device, call, family, command, users));
  if (call.fence !== undefined) findObject(device, call.fence, 'sync');
  const locked = [...call.acquireKeys, ...call.releaseKeys].map(({ memory }) => findObject(device, memory, 'memory'));
  const findings = enforce([
    ...checkGroupSubmit(gpu, device, call, resolved),
    ...locked.map(checkLockable),
    ...structureNeeds(call).map(({ anyOf }) => anyOf.map((each) => checkOffered(gpu, each)).reduce((a, b) => b && a)),
    checkValueCount(call.waits, call.fenceValues?.waits, 'waitSemaphoreValuesCount-00079'),
    checkValueCount(call.signals, call.fenceValues?.signals, 'signalSemaphoreValuesCount-00080'),
    ...[...call.waits, ...call.signals].map((point) => checkPoint(device, point)),
    ...call.waits.map(({ stages }) => checkStages(gpu, family, stages, ['VUID-vkQueueSubmit-pWaitDstStageMask-00066'])),
    call.waits.some(({ stages = '0' }) => BigInt(stages) & PipelineStage2.HOST) &&
      finding('invalid-queue', 'VUID-VkSubmitInfo-pWaitDstStageMask-00078', 'A queue cannot wait at the HOST stage.'),
    call.sparseBind &&
      !(familyFlags(gpu, family) & QueueFlag.SPARSE_BINDING) &&
      finding('invalid-queue', [], `Queue family ${family} lacks SPARSE_BINDING.`),
  ]);
  const sparseBind = call.sparseBind && bindSparse(device, call.origin, call.sparseBind);
  for (const { id } of locked) users.add(id);
  return toBroker(gpu.state.host, 'QueueSubmission', {
    call: { ...withFenceValues(call), commands: resolved.map(({ command }) => command) },
    ...{ family, index, users: [...users], findings, sparseBind },
    identity: device.identity,
    implicitSync: syncsImplicitly(gpu, device),
    implicitTransfers: hasExtension(gpu, device, 'VK_KHR_maintenance9'),
    mutexPayloads: locked.map(({ payload }) => payload),
    maxDifference: maxDifference(gpu),
  });
}

function resolveCommand(
  gpu: Gpu,
  device: LogicalDevice,
  call: Submit,
  family: number,
  given: Command,
  users: Set<string>,
): { command: Command; resource?: Resource } {
  enforce([checkStages(gpu, family, given.stages, []), checkStages(gpu, family, given.dstStages, [])]);
  if (given.kind === 'barrier') return { command: given };
  const named = findObject(device, given.resource);
  const view = named.kind === 'view' ? named : undefined;
  const gone = `${named.name} is a view of ${view?.image.name}, which has been destroyed.`;
  const resource = view
    ? (findReferent(device, view.image, gone) as Resource)
    : findObject(device, named.name, 'resource');
  for (const id of [named.id, resource.id, ...boundMemory(device, resource)]) users.add(id);

  const { image, buffer } = resource.description;
  const sharers = (image ?? buffer)?.queueFamilies ?? [];
  const isAccess = given.kind === 'read' || given.kind === 'write';
  const part = view?.part ? { ...view.part, ...given.part } : given.part;
  enforce([
    ...checkPart(resource, part, !isAccess),
    view && checkInView(view, resource, part),
    !!image &&
      given.rowPitch !== undefined &&
      finding('invalid-range', [], `${named.name} is an image, which has its own row pitch.`),
    sharers.length > 0 &&
      !sharers.includes(family) &&
      finding(
        'invalid-queue',
        [],
        `${resource.name} is shared among queue families ${sharers.join(', ')}, and this queue is of family ${family}.`,
      ),
  ]);
  const command = {
    ...given,
    part,
    id: resource.id,
    swizzle: view?.swizzle,
    instances: instancesReached(resource, call),
  };
  return { command: isAccess ? command : resolveBarrier(gpu, device, family, resource, command), resource };
}

/** Refuses the call unless all of the resource is bound to memory that still exists. Sparse ranges may go unbound. */
function boundMemory(device: LogicalDevice, { name, binding, planeBindings, sparseBindings }: Resource): string[] {
  if (sparseBindings) return sparseBindings.map(({ memory }) => memory.id);
  if (!binding)
    refuse(finding('invalid-object', [], `${planeBindings ? `A plane of ${name}` : name} is not bound to memory.`));
  return (planeBindings ?? [binding]).flatMap((each) =>
    each ? findReferent(device, each.memory, `${name} is bound to ${each.memory.name}, which has been freed.`).id : [],
  );
}

function checkPoint(device: LogicalDevice, { object, value }: SyncPoint): Verdict {
  const lacksValue = findObject(device, object, 'sync').type === 'timeline' && value === undefined;
  const vuid = 'VUID-VkSubmitInfo-pWaitSemaphores-03239';
  return lacksValue && finding('invalid-semaphore', vuid, `${object} is a timeline, so it needs a value.`);
}

function checkLockable({ name, importedAs }: Memory): Verdict {
  const vuid = 'VUID-VkWin32KeyedMutexAcquireReleaseInfoKHR-pAcquireSyncs-00081';
  const message = `${name} was not imported as a Direct3D 11 texture, so it has no keyed mutex.`;
  return !(importedAs & d3d11Textures) && finding('invalid-keyed-mutex', vuid, message);
}

function checkValueCount(points: SyncPoint[], values: string[] | undefined, id: string): Verdict {
  if (!values || values.length === points.length) return undefined;
  const message = `The D3D12 fence values must match the semaphores one for one: there are ${values.length} for ${points.length}.`;
  return finding('invalid-semaphore', `VUID-VkD3D12FenceSubmitInfoKHR-${id}`, message);
}

function withFenceValues(call: Submit): Submit {
  if (!call.fenceValues) return call;
  const fill = (points: SyncPoint[], values: string[]) =>
    points.map((point, index) => ({ ...point, value: point.value ?? values[index] }));
  return {
    ...call,
    waits: fill(call.waits, call.fenceValues.waits),
    signals: fill(call.signals, call.fenceValues.signals),
  };
}
