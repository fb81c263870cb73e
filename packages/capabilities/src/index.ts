export type {
  ExternalMemoryProperties,
  ImageAnswer,
  ImageFormatProperties,
  ImageQuery,
  ImageRow,
  ImageRowQuery,
} from './answers.js';
export { answerQueries } from './calls/answer.js';
export { IMAGE_OUTPUTS } from './calls/image-outputs.js';
export { dedicatedOnlyRule } from './dedicated.js';
export { compileDevice, type Device, deviceFromBytes, deviceHas, deviceKnows, encodeProfile } from './device.js';
export {
  type BufferAnswer,
  type BufferQuery,
  bufferRow,
  canShare,
  externalBufferProperties,
  externalFenceProperties,
  externalSemaphoreProperties,
  type FenceAnswer,
  handleMemoryTypeBits,
  type SemaphoreAnswer,
} from './external.js';
export {
  type FormatProperties,
  formatModifiers,
  formatProperties,
  formatProvenance,
  type ModifierProperties,
} from './formats.js';
export { HANDLE_EXTENSIONS, type HandleKind, handleExtension } from './handle-extensions.js';
export { mipChainLength } from './image/model.js';
export { imageFormatProperties, imageRow, imageRows } from './image/query.js';
export { alignUp, type ImageLayoutRules, layOutPlanes, type PlaneLayout } from './layout.js';
export * from './layouts/arrange.js';
export * from './layouts/find.js';
export * from './memory.js';
export { FEATURES, type Feature, OPERATING_SYSTEMS, type OperatingSystem } from './profile/device-sections.js';
export { extendProfile } from './profile/extend.js';
export { keyedMembers } from './profile/keyed-members.js';
export * from './profile/layout-section.js';
export { PROGRAM_KEYS } from './profile/program-keys.js';
export * from './profile/provenance.js';
export * from './profile/schema.js';
export { PROFILE_VERSION } from './profile/version.js';
export { asText, codecOf, PICTURE_LAYOUTS, STD_PROFILES } from './profile/video-section.js';
export { REQUIRED_FORMAT_CHOICES, REQUIRED_FORMATS, type RequiredFormats } from './required-formats.js';
export { cannot, type Unknowns, unknownsOf } from './unknowns.js';
