// What CUDA, OpenGL and VA-API have no call for. The rest of their calls follow the rules of Vulkan's.

import type { OperatingSystem, Profile } from '@vkfarm/capabilities';
import type { Command, CreateDevice, ImportMemory, Message, Origin, Submit } from '@vkfarm/protocol';
import { names, Result } from '@vkfarm/vulkan';
import { enforce, finding, type Verdict } from '../common/findings/finding.js';
import { hasBarriers, type PeerApi, peerApiOf } from '../common/peer-apis.js';
import { handleTypeOf, syncNames } from '../common/sync-types.js';
import { namedResource } from './allocate-info.js';
import { findObject, type Gpu, type LogicalDevice, logicalDevice } from './state.js';

const NVIDIA = 0x10de;

const unsupported = (message: string, hint = '') => finding('unsupported-by-api', [], message, { hint });

/** A device with no vendor is invented, and has every API of its system. */
export function checkApiOffered({ vendorID, deviceName }: Profile, os: OperatingSystem, { api }: CreateDevice): void {
  enforce(
    [
      api === 'cuda' &&
        (vendorID ?? NVIDIA) !== NVIDIA &&
        unsupported(`${deviceName} is no NVIDIA GPU, so it has no CUDA.`),
      api === 'vaapi' && os !== 'linux' && unsupported(`VA-API shares dma-bufs, and is modelled on linux only.`),
    ],
    Result.ERROR_INITIALIZATION_FAILED,
  );
}

function checkTypes({ name }: PeerApi, verb: string, what: string, given: string[], taken: readonly string[]): Verdict {
  const type = given.find((each) => !taken.includes(each));
  const others = taken.length > 0 ? `It can ${verb} ${taken.join(', ')}.` : '';
  return type !== undefined && unsupported(`${name} cannot ${verb} ${what} as ${type}.`, others);
}

/** Only a Jetson's CUDA takes a dma-buf, and only as a buffer. */
function memoryImports({ capabilities }: Gpu, device: LogicalDevice, api: PeerApi, { info }: ImportMemory) {
  const isJetson = device.identity.api === 'cuda' && capabilities.profile.deviceType === 'INTEGRATED_GPU';
  return isJetson && !namedResource(device, info)?.description.image
    ? [...api.memoryImports, 'DMA_BUF']
    : api.memoryImports;
}

function checkTransfer(device: LogicalDevice, api: PeerApi, call: Submit, command: Command): Verdict {
  const { kind, resource: name } = command;
  if (kind === 'read' || kind === 'write') return undefined;
  const transfers = kind === 'acquire' || kind === 'release';
  const importedAs = transfers ? (findObject(device, name, 'resource').binding?.importedAs ?? 0) : 0;
  if (!hasBarriers(device.identity, importedAs))
    return unsupported(
      `${api.name} has no ${kind} for ${name || 'this work'}.`,
      "Leave it out. Vulkan's side keeps its own.",
    );
  const [points, glCall] =
    kind === 'acquire' ? [call.waits, 'glWaitSemaphoreEXT'] : [call.signals, 'glSignalSemaphoreEXT'];
  return points.length === 0 && unsupported(`OpenGL can ${kind} ${name} only in ${glCall}, and there is no semaphore.`);
}

function verdictsOf(gpu: Gpu, device: LogicalDevice, api: PeerApi, { type, body }: Message): Verdict[] {
  const memoryTypes = (mask: number) => names.memoryHandleType.shortList(mask);
  const lacks = (what: string) => unsupported(`${api.name} has no ${what}.`);
  switch (type) {
    case 'CreateBuffer':
      return [device.identity.api === 'vaapi' && lacks('buffers to share, only surfaces')];
    case 'AllocateMemory':
      return [checkTypes(api, 'export', 'memory', memoryTypes(body.info.exportTypes), api.memoryExports)];
    case 'ImportMemory':
      return [
        checkTypes(api, 'import', 'memory', memoryTypes(body.handleType), memoryImports(gpu, device, api, body)),
        checkTypes(api, 'export', 'memory', memoryTypes(body.info.exportTypes), api.memoryExports),
      ];
    case 'CreateSync':
      if (body.type === 'fence') return [lacks('fences to share or submit: wait with waitIdle')];
      if (api.semaphoreImports.length === 0) return [lacks('semaphores: wait with waitIdle')];
      return [
        checkTypes(api, 'export', 'a semaphore', syncNames.semaphore.shortList(body.exportTypes), api.semaphoreExports),
      ];
    case 'ImportSync':
      return [checkTypes(api, 'import', 'a semaphore', [handleTypeOf(body).name], api.semaphoreImports)];
    case 'ExportSync':
      return [checkTypes(api, 'export', 'a semaphore', [handleTypeOf(body).name], api.semaphoreExports)];
    case 'Submit':
      return body.commands.map((command) => checkTransfer(device, api, body, command));
    case 'SignalSemaphore':
    case 'GetSyncStatus':
    case 'HostWait':
      return [(type !== 'HostWait' || body.points.length > 0) && lacks('call on the host for a semaphore: submit it')];
    case 'UseMapping':
      return [findObject(device, body.memory, 'memory').importedAs !== 0 && lacks('mapping of imported memory')];
    default:
      return [];
  }
}

/** Refuses a call that the API of its logical device does not have. */
export function checkPeerCall(gpu: Gpu, message: Message): void {
  const device = logicalDevice(gpu, (message.body as { origin: Origin }).origin);
  const api = peerApiOf(device.identity);
  if (api) enforce(verdictsOf(gpu, device, api, message));
}

/** NVIDIA's own OpenGL does not take part in a dma-buf's implicit fences. */
export const syncsImplicitly = ({ capabilities }: Gpu, { identity }: LogicalDevice): boolean =>
  identity.api === 'opengl' && capabilities.profile.driverID !== 'NVIDIA_PROPRIETARY';
