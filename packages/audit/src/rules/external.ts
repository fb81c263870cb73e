// The rules on external memory, semaphores and fences.
import { type Device, deviceHas, deviceKnows, type ExternalMemoryProperties, weakest } from '@vkfarm/capabilities';
import {
  ExternalMemoryFeature,
  MemoryHandleType as H,
  names,
  SemaphoreHandleType,
  SemaphoreType,
} from '@vkfarm/vulkan';
import { HANDLE_TYPES } from '../query.js';
import { bufferQueries, type SyncQuery, syncQueries } from '../space.js';
import type { Subject } from '../subject.js';
import { listed, type Report } from './check.js';
import type { Rule } from './table.js';

const NATIVE_RESOURCES = H.D3D11_TEXTURE | H.D3D11_TEXTURE_KMT | H.D3D12_RESOURCE | H.MTLTEXTURE;
const NATIVE_BUFFERS = H.ANDROID_HARDWARE_BUFFER | H.SCREEN_BUFFER;
const HOST_POINTERS = H.HOST_ALLOCATION | H.HOST_MAPPED_FOREIGN_MEMORY;

// Written out again, not imported from the model: a mistake there must not hide itself.
const DEDICATED = {
  image: { required: NATIVE_RESOURCES | NATIVE_BUFFERS, forbidden: HOST_POINTERS },
  buffer: { required: NATIVE_RESOURCES, forbidden: HOST_POINTERS | NATIVE_BUFFERS },
};

function lackedExtension(device: Device, handleType: number): string {
  if (deviceKnows(device, names.memoryHandleType, handleType)) return '';
  const extension = names.memoryHandleType.providedBy(handleType).join(' and ');
  // This one is of the instance, and part of Vulkan 1.1.
  if (extension === 'VK_KHR_external_memory_capabilities') return '';
  return ` The device lacks ${extension}, so an application that checks for it does not ask.`;
}

export function checkMemory(
  device: Device,
  kind: 'image' | 'buffer',
  handleType: number,
  { externalMemoryFeatures: features, compatibleHandleTypes: compatible }: ExternalMemoryProperties,
  fail: (rule: Rule, found: () => string) => void,
): void {
  if (!(compatible & handleType)) {
    fail(`${kind}-compatible-handle-types`, () => {
      const lead = kind === 'image' ? 'The result is VK_SUCCESS, but ' : '';
      return `${lead}compatibleHandleTypes is ${listed(names.memoryHandleType, compatible)}.${lackedExtension(device, handleType)}`;
    });
  }
  if (features === 0) return;
  const demand = features & ExternalMemoryFeature.DEDICATED_ONLY ? 'forbidden' : 'required';
  if (handleType & DEDICATED[kind][demand]) {
    fail(
      `${kind}-dedicated-${demand}`,
      () => `externalMemoryFeatures is ${listed(names.externalMemoryFeature, features)}.`,
    );
  }
}

/** Returns the number of queries asked. */
export function checkBuffers(subject: Subject, report: Report): number {
  const { device } = subject;
  let asked = 0;
  for (const query of bufferQueries([subject])) {
    const { externalMemoryProperties: memory, provenance } = subject.buffer(query);
    if (!memory.externalMemoryFeatures && !deviceKnows(device, names.memoryHandleType, query.handleType)) continue;
    asked++;
    checkMemory(device, 'buffer', query.handleType, memory, (rule, found) =>
      report(rule, query, provenance, { found }),
    );
  }
  return asked;
}

export function syncAnswer(subject: Subject, query: SyncQuery) {
  if (query.kind === 'fence') {
    const answer = subject.fence(query);
    return { ...answer, features: answer.externalFenceFeatures };
  }
  const answer = subject.semaphore(query);
  return { ...answer, features: answer.externalSemaphoreFeatures };
}

/** The extension whose commands import and export a handle type. */
function extensionFor({ kind, handleType }: SyncQuery): string {
  const name = HANDLE_TYPES[kind].short(handleType);
  if (name === 'ZIRCON_EVENT') return 'VK_FUCHSIA_external_semaphore';
  return `VK_KHR_external_${kind}_${name.endsWith('_FD') ? 'fd' : 'win32'}`;
}

/** Returns the number of queries asked. */
export function checkSync(subject: Subject, report: Report): number {
  const queries = [...syncQueries([subject])];
  for (const query of queries) {
    const { kind, handleType } = query;
    const { features, compatibleHandleTypes, provenance } = syncAnswer(subject, query);
    if (features === 0) continue;
    const has = `The features are ${listed(names.externalFenceFeature, features)}`;
    if (!deviceHas(subject.device, extensionFor(query))) {
      const found = () => `${has}, but the device lacks ${extensionFor(query)}.`;
      report(`${kind}-unsupported-features`, query, weakest(provenance, subject.device.provenance.extensions), {
        found,
      });
    }
    if (!(compatibleHandleTypes & handleType)) {
      const found = () => `${has}, but compatibleHandleTypes is ${listed(HANDLE_TYPES[kind], compatibleHandleTypes)}.`;
      report(`${kind}-compatible-handle-types`, query, provenance, { found });
    }
    if (
      kind === 'semaphore' &&
      query.semaphoreType === SemaphoreType.TIMELINE &&
      handleType === SemaphoreHandleType.SYNC_FD
    ) {
      report('timeline-sync-fd', query, provenance, { found: () => `${has}.` });
    }
  }
  return queries.length;
}
