import { parseVersion } from '@vkfarm/vulkan';
import { FEATURES } from './device-sections.js';
import type { Profile } from './schema.js';

/** The members of feature and property structures that a profile's own keys give. They win over its `structures`. */
export function keyedMembers(profile: Profile): Map<string, unknown> {
  const { deviceName, deviceType, vendorID, deviceID, deviceUUID, driverUUID, deviceLUID } = profile;
  const { driverID, driverName, driverInfo, driverVersion, conformanceVersion } = profile;
  const members = Object.entries({
    ...{ apiVersion: parseVersion(profile.apiVersion), deviceName, deviceType, vendorID, deviceID },
    ...{ deviceUUID, driverUUID, deviceLUID, deviceLUIDValid: deviceLUID !== null },
    // With no LUID the mask means nothing, but drivers still fill it in.
    deviceNodeMask: deviceLUID === null ? null : profile.deviceNodeMask,
    ...{ driverID, driverName, driverInfo, driverVersion, conformanceVersion },
    ...Object.fromEntries(FEATURES.map((name) => [name, profile.features[name] === true])),
    ...profile.limits,
  });
  return new Map(members.filter(([, value]) => value !== null && value !== undefined));
}
