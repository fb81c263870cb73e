import type { DestroyObject, ObjectRefused, OpenDevice } from '@vkfarm/protocol';
import { get, noteEnded, put, remove } from '../common/dict.js';
import { outcome } from '../common/findings/finding.js';
import { isBorrowed } from '../common/handle-types.js';
import { answer, deviceKey, type Next, toBroker, toInstance } from '../common/next.js';
import { reclaimMemory } from './allocate.js';
import { checkFeatures, checkSystem, negotiate } from './negotiate.js';
import { checkApiOffered } from './peer-apis.js';
import { findObject, type Gpu, logicalDevice, type Memory } from './state.js';

export function openDevice({ state, capabilities }: Gpu, request: OpenDevice): Next {
  const { origin, gpu, driverUuid } = request.call;
  const api = negotiate(capabilities, request);
  const features = request.call.features?.names;
  checkFeatures(capabilities, features);
  const { profile } = capabilities;
  checkApiOffered(profile, state.os, request.call);
  const ownUuid = get(state.drivers, origin.process) ? (profile.driverUUID ?? undefined) : state.identity.driverUuid;
  const span = (request.call.span?.gpus.length ?? 0) > 1 ? request.call.span : undefined;
  const identity = {
    ...state.identity,
    driverUuid: driverUuid ?? ownUuid,
    group: undefined,
    span,
    api: request.call.api,
  };
  const imageLayoutId = request.call.imageLayoutId ?? profile.quirks.imageLayoutId;
  put(state.devices, deviceKey(origin), {
    origin,
    identity,
    api,
    features,
    imageLayoutId,
    objects: {},
    allocations: 0,
    destroyed: [],
  });
  return toInstance(origin.process, 'DeviceCreated', {
    origin,
    gpu,
    outcome: outcome(undefined, checkSystem(capabilities, state)),
  });
}

export function destroyObject(gpu: Gpu, { origin, id: name }: DestroyObject): Next {
  const device = logicalDevice(gpu, origin);
  const object = findObject(device, name);
  put(device.objects, name, { kind: 'destroyed', at: origin });
  noteEnded(device.objects, device.destroyed, name, ({ kind }) => kind === 'destroyed');
  const retire = (kind: string, payload?: string) =>
    toBroker(gpu.state.host, 'RetireObject', { origin, name, kind, id: object.id, payload });
  if (object.kind === 'resource') return retire(object.description.image ? 'image' : 'buffer');
  if (object.kind !== 'memory') return retire(object.kind);
  device.allocations--;
  return retire('memory', holdsPayload(object) ? object.payload : undefined);
}

export function objectRefused(gpu: Gpu, { origin, id, outcome }: ObjectRefused): Next {
  const device = logicalDevice(gpu, origin);
  const object = findObject(device, id);
  remove(device.objects, id);
  if (object.kind !== 'memory') return answer(outcome);
  device.allocations--;
  const heap = gpu.capabilities.memoryTypes[object.memoryTypeIndex]?.heapIndex ?? 0;
  return reclaimMemory(gpu, { freed: [{ gpu: gpu.state.identity.gpu, heap, size: object.size }], outcome });
}

/** Memory holds its payload only if the handle that it came from did. */
export const holdsPayload = ({ importedAs }: Memory): boolean => !isBorrowed(importedAs);
