import { cannot, type Device, externalFenceProperties, externalSemaphoreProperties } from '@vkfarm/capabilities';
import type {
  CreateSync,
  ExportSync,
  GetSyncStatus,
  HostWait,
  ImportSync,
  ResetFence,
  SignalSemaphore,
} from '@vkfarm/protocol';
import { ExternalSemaphoreFeature, SemaphoreType } from '@vkfarm/vulkan';
import { broken, enforce, finding, type Verdict } from '../common/findings/finding.js';
import { type Next, toBroker } from '../common/next.js';
import {
  commandsFor,
  handleTypeOf,
  kindOf,
  type SyncCommands,
  type SyncHandleType,
  type SyncType,
  syncHandleTypes,
  syncNames,
} from '../common/sync-types.js';
import { familyVuids, type SyncRule } from '../common/sync-vuids.js';
import { type Need, need } from './needs.js';
import { findQueue } from './queues.js';
import { addObject, findObject, type Gpu, type GpuState, logicalDevice } from './state.js';

// The device's side of semaphores and fences: what it supports. Their payloads are the broker's.

/** Semaphores and fences use the same bits for EXPORTABLE and IMPORTABLE. */
export function syncSupport(
  { capabilities, state }: { capabilities: Device; state: Pick<GpuState, 'os'> },
  objectType: SyncType,
  { bit: handleType, systems }: SyncHandleType,
) {
  const semaphoreType = objectType === 'timeline' ? SemaphoreType.TIMELINE : SemaphoreType.BINARY;
  const reply =
    objectType === 'fence'
      ? externalFenceProperties(capabilities, { handleType })
      : externalSemaphoreProperties(capabilities, { handleType, semaphoreType });
  const native = systems.includes(state.os);
  const reported = 'externalFenceFeatures' in reply ? reply.externalFenceFeatures : reply.externalSemaphoreFeatures;
  const why = native
    ? (reply.reason ?? 'The driver does not report that it can.')
    : `There are no such handles on ${state.os}.`;
  return { ...reply, features: native ? reported : 0, why, assumed: native && reply.provenance === 'assumed' };
}

const handleNeeds = ({ name, kind, extension }: SyncHandleType): Need[] => [
  need(name, `VK_KHR_external_${kind}`),
  need(name, extension),
];

export const createSyncNeeds = ({ type, exportTypes }: CreateSync): Need[] => [
  ...(type === 'timeline' ? [need('A timeline', 'VK_KHR_timeline_semaphore')] : []),
  ...syncHandleTypes(kindOf(type), exportTypes).flatMap(handleNeeds),
];

export const syncHandleNeeds = (call: ExportSync | ImportSync): Need[] => handleNeeds(handleTypeOf(call));

export function createSync(gpu: Gpu, call: CreateSync): Next {
  const type = call.type as SyncType;
  const handleTypes = syncHandleTypes(kindOf(type), call.exportTypes);
  const rule = (id: string, message: string) =>
    finding('invalid-semaphore', `VUID-VkSemaphoreTypeCreateInfo-${id}`, message);
  enforce([
    type === 'timeline' &&
      !gpu.capabilities.features.has('timelineSemaphore') &&
      rule('timelineSemaphore-03252', `${gpu.state.identity.gpu} has no timeline semaphores.`),
    type === 'binary' && call.initialValue !== '0' && rule('semaphoreType-03279', 'A binary semaphore starts at 0.'),
    ...handleTypes.map((each) => checkExportable(gpu, call, each)),
    call.name !== undefined &&
      !handleTypes.some(({ carrier }) => carrier === 'nt') &&
      finding(
        'invalid-export',
        familyVuids(kindOf(type), 'win32', 'nameable'),
        `${call.id} has a name, but is not made for export as an NT handle.`,
      ),
  ]);
  addObject(gpu, call.origin, { kind: 'sync', name: call.id, type });
  return toBroker(gpu.state.host, 'CreateSyncPayload', { call, identity: logicalDevice(gpu, call.origin).identity });
}

const exportableVuids = {
  semaphore: 'VUID-VkExportSemaphoreCreateInfo-handleTypes-01124',
  fence: 'VUID-VkExportFenceCreateInfo-handleTypes-01446',
};

function checkExportable(gpu: Gpu, call: CreateSync, type: SyncHandleType): Verdict {
  const { features, compatibleHandleTypes, why, assumed } = syncSupport(gpu, call.type as SyncType, type);
  const unsupported = (message: string) =>
    finding('unsupported-handle-type', exportableVuids[type.kind], message, { assumed });
  if (!(features & ExternalSemaphoreFeature.EXPORTABLE)) {
    return unsupported(`${gpu.state.identity.gpu} ${cannot(why)} export ${call.id} as ${type.name}. ${why}`);
  }
  const others = syncNames[type.kind].shortList(call.exportTypes & ~compatibleHandleTypes);
  return others.length > 0 && unsupported(`One ${type.kind} cannot be both ${type.name} and ${others.join(', ')}.`);
}

function findSync(gpu: Gpu, { origin }: Pick<ExportSync, 'origin'>, name: string) {
  return findObject(logicalDevice(gpu, origin), name, 'sync');
}

function checkFamily(call: ExportSync | ImportSync, id: SyncRule): Verdict {
  const { kind, name, carrier } = handleTypeOf(call);
  const via = call.via as SyncCommands | undefined;
  return (
    via &&
    via !== commandsFor(carrier) &&
    finding('unsupported-handle-type', familyVuids(kind, via, id), `The ${via} commands do not take ${name}.`)
  );
}

function checkName({ name, handle }: ImportSync, type: SyncHandleType): Verdict[] {
  if (name === undefined) return [];
  const vuids = (id: SyncRule) => (commandsFor(type.carrier) === 'win32' ? familyVuids(type.kind, 'win32', id) : []);
  return [
    type.carrier !== 'nt' &&
      finding('invalid-import', vuids('namedType'), `Only an NT handle has a name, and ${type.name} is none.`),
    handle !== undefined &&
      finding('invalid-import', vuids('handleOrName'), 'An import takes a handle or a name, not both.'),
  ];
}

export function exportSync(gpu: Gpu, call: ExportSync): Next {
  enforce([checkFamily(call, 'exportFamily')]);
  const support = syncSupport(gpu, findSync(gpu, call, call.object).type, handleTypeOf(call));
  return toBroker(gpu.state.host, 'ExportSyncPayload', {
    call,
    exportFromImported: support.exportFromImportedHandleTypes,
    mayGiveMinusOne: !gpu.capabilities.profile.quirks.exportsSignaledSyncFiles,
  });
}

export function importSync(gpu: Gpu, call: ImportSync): Next {
  const type = handleTypeOf(call);
  enforce([checkFamily(call, 'importFamily'), ...checkName(call, type)]);
  const { features, why, assumed } = syncSupport(gpu, findSync(gpu, call, call.object).type, type);
  const message = `${gpu.state.identity.gpu} ${cannot(why)} import ${type.name} into ${call.object}. ${why}`;
  const unsupported =
    !(features & ExternalSemaphoreFeature.IMPORTABLE) && finding('unsupported-handle-type', [], message, { assumed });
  return toBroker(gpu.state.host, 'ImportSyncPayload', { call, findings: broken([unsupported]) });
}

const notForHost = (name: string, vuid: string) =>
  finding('invalid-semaphore', vuid, `${name} is binary, and the host can only use a timeline.`);

export const maxDifference = ({ capabilities }: Gpu): string =>
  capabilities.profile.limits.maxTimelineSemaphoreValueDifference;

export function hostWait(gpu: Gpu, call: HostWait): Next {
  const objects = call.points.map(({ object }) => findSync(gpu, call, object));
  enforce(
    objects.map(
      ({ name, type }) => type === 'binary' && notForHost(name, 'VUID-VkSemaphoreWaitInfo-pSemaphores-03256'),
    ),
  );
  const queue = call.queue === undefined ? undefined : findQueue(logicalDevice(gpu, call.origin), call.queue);
  return toBroker(gpu.state.host, 'HostWait', { ...call, queue: queue && `${queue.family}.${queue.index}` });
}

export function getSyncStatus(gpu: Gpu, call: GetSyncStatus): Next {
  const { name, type } = findSync(gpu, call, call.point.object);
  enforce([type === 'binary' && notForHost(name, 'VUID-vkGetSemaphoreCounterValue-semaphore-03255')]);
  return toBroker(gpu.state.host, 'GetSyncStatus', call);
}

export function signalSemaphore(gpu: Gpu, call: SignalSemaphore): Next {
  const { name, type } = findSync(gpu, call, call.semaphore);
  enforce([type !== 'timeline' && notForHost(name, 'VUID-VkSemaphoreSignalInfo-semaphore-03257')]);
  return toBroker(gpu.state.host, 'SignalSemaphore', { ...call, maxDifference: maxDifference(gpu) });
}

export function resetFence(gpu: Gpu, call: ResetFence): Next {
  findSync(gpu, call, call.fence);
  return toBroker(gpu.state.host, 'ResetFence', call);
}
