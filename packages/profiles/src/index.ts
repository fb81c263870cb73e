export { type CaptureEntry, captureIndex, captureListing } from './captures.js';
export { CATALOG_NAMES } from './catalog.js';
export { type DeviceListing, deviceRow } from './device-row.js';
export { knownQuirks } from './known-quirks.js';
export {
  type DeviceSource,
  deviceSources,
  devicesFromText,
  type LabelledProfile,
  type ResolveOptions,
  resolveDevice,
  resolveDevices,
} from './resolve.js';
export { prepareFolder, profileText, writeProfile } from './write.js';
