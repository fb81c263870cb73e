import type { ExportSync, GetPeerMemoryFeatures, ImportSync, Message } from '@vkfarm/protocol';
import { applyRule, guarded, type Next, type Rules } from '../common/next.js';
import { allocateMemory, reclaimMemory } from './allocate.js';
import { bindMemory } from './bind.js';
import { bufferNeeds, createBuffer } from './buffer.js';
import { exportMemory } from './export.js';
import { loseDevice, tearDownDevice, upgradeDriver } from './faults.js';
import { getPeerMemoryFeatures } from './groups/peer-memory.js';
import { createImage, imageNeeds } from './image.js';
import { importMemory, memoryImported } from './import.js';
import { namingLender } from './lender.js';
import { destroyObject, objectRefused, openDevice } from './lifetime.js';
import { useMapping } from './mapping.js';
import { allocationNeeds, familyNeeds, groupNeeds, needing } from './needs.js';
import { createImageView } from './parts.js';
import { checkPeerCall } from './peer-apis.js';
import { getImageLayout, getMemoryProperties, memoryHandleDescribed } from './properties.js';
import { getQueue } from './queues.js';
import type { Gpu } from './state.js';
import { submit, submitNeeds } from './submit.js';
import {
  createSync,
  createSyncNeeds,
  exportSync,
  getSyncStatus,
  hostWait,
  importSync,
  resetFence,
  signalSemaphore,
  syncHandleNeeds,
} from './sync.js';

/** The calls that a process makes on a logical device. */
export const deviceCalls = {
  CreateImage: needing(imageNeeds, createImage),
  CreateBuffer: needing(bufferNeeds, createBuffer),
  AllocateMemory: needing(({ info }) => [...allocationNeeds(info), ...groupNeeds(info.deviceMask)], allocateMemory),
  ImportMemory: needing(
    (call) => [...familyNeeds(call), ...allocationNeeds(call.info), ...groupNeeds(call.info.deviceMask)],
    importMemory,
  ),
  BindMemory: needing(({ group }) => groupNeeds(group), bindMemory),
  GetPeerMemoryFeatures: needing<GetPeerMemoryFeatures>(groupNeeds, getPeerMemoryFeatures),
  ExportMemory: exportMemory,
  GetMemoryProperties: needing(familyNeeds, getMemoryProperties),
  GetImageLayout: getImageLayout,
  CreateSync: needing(createSyncNeeds, createSync),
  ExportSync: needing<ExportSync>(syncHandleNeeds, exportSync),
  ImportSync: needing<ImportSync>(syncHandleNeeds, importSync),
  Submit: needing((call) => [...submitNeeds(call), ...groupNeeds(call.group)], submit),
  GetQueue: getQueue,
  CreateImageView: createImageView,
  UseMapping: useMapping,
  HostWait: hostWait,
  GetSyncStatus: getSyncStatus,
  SignalSemaphore: signalSemaphore,
  ResetFence: resetFence,
  DestroyObject: destroyObject,
} satisfies Rules<Gpu>;

/** What the broker tells a GPU, to finish a call. */
export const brokerReplies = {
  MemoryImported: memoryImported,
  MemoryHandleDescribed: memoryHandleDescribed,
  ObjectRefused: objectRefused,
  ReclaimMemory: reclaimMemory,
} satisfies Rules<Gpu>;

const rules: Rules<Gpu> = {
  OpenDevice: openDevice,
  LoseDevice: loseDevice,
  UpgradeDriver: upgradeDriver,
  EndProcess: tearDownDevice,
  ...deviceCalls,
  ...brokerReplies,
};

export const applyDeviceRule = (gpu: Gpu, message: Message): Next =>
  namingLender(
    gpu,
    guarded(message, () => {
      if (message.type in deviceCalls) checkPeerCall(gpu, message);
      return applyRule(rules, gpu, message);
    }),
  );
