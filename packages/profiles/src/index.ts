export { type CaptureEntry, captureIndex, captureListing } from './captures.js';
export { CATALOG_NAMES } from './catalog.js';
export { type DeviceListing, deviceRow } from './device-row.js';
export { knownQuirks } from './known-quirks.js';
export {
  type DeviceSource,
  deviceSources,
  devicesFromText,
  gpuLabel,
  type LabelledProfile,
  loadPlace,
  type ResolveOptions,
  resolveDevice,
  resolveDevices,
} from './resolve.js';
export { type FilePlace, settledStamp } from './sources/files.js';
export { prepareFolder, profileText, writeProfile } from './write.js';
