export { agentKey, isQueue } from './broker/order/agents.js';
export { explainStall } from './broker/order/stall.js';
export { applyBrokerRule, deviceRequests, finalReport, systemCalls } from './broker/rules.js';
export { type BrokerState, newBrokerState } from './broker/state.js';
export { shiftTimelines, summariseHost } from './broker/summary.js';
export { provides } from './common/extensions.js';
export * from './common/findings/catalog.js';
export { type Explanation, explanations } from './common/findings/explanations.js';
export { enforce, fact, finding, isError, outcome, Refusal } from './common/findings/finding.js';
export {
  carriers,
  type HandleType,
  memoryHandleNames,
  memoryHandleType,
  modelledMemoryHandleTypes,
  opaqueMemoryTypes,
} from './common/handle-types.js';
export { checkIdentity } from './common/identity.js';
export { hasMemoryType } from './common/memory/describe.js';
export { MEMORY_FAMILIES } from './common/memory/families.js';
export { HARDWARE_BUFFER_USAGES } from './common/memory/hardware-buffer.js';
export { endOf, planeAt, planeShapes, sizedPlanes } from './common/memory/planes.js';
export { answer, applyRule, deviceLost, gpuActorName, type Next } from './common/next.js';
export { type PeerApiName, peerApis } from './common/peer-apis.js';
export { queueFamilies } from './common/queue-families.js';
export {
  type SyncHandleType,
  type SyncKind,
  type SyncType,
  syncHandleTypes,
  syncNames,
  ZIRCON_RIGHTS,
} from './common/sync-types.js';
export { preferredMemoryType } from './device/allocate-info.js';
export { supportedBuffer } from './device/buffer.js';
export { plainImage, type Subject, supportFor } from './device/external-support.js';
export { queryImage, supportedImage } from './device/image.js';
export { describeImage, explicitRule } from './device/image-layout.js';
export { checkImageParameters, framebufferLimit } from './device/image-parameters.js';
export { importableMemoryTypes } from './device/import.js';
export { applyDeviceRule, brokerReplies, deviceCalls } from './device/rules.js';
export { type GpuState, newGpuState, profileFor } from './device/state.js';
export { syncSupport } from './device/sync.js';
export { faultCalls, instanceRules, passToDevice, passToSystem } from './instance/rules.js';
export { type InstanceState, newInstanceState } from './instance/state.js';
