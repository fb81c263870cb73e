import { type Profile, sectionProvenances } from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';

/** What a list of devices shows. */
export type DeviceListing = Pick<
  Profile,
  | 'deviceName'
  | 'description'
  | 'os'
  | 'apiVersion'
  | 'deviceType'
  | 'vendorID'
  | 'deviceID'
  | 'deviceUUID'
  | 'deviceLUID'
  | 'driverUUID'
  | 'driverID'
  | 'driverName'
  | 'driverInfo'
  | 'driverVersion'
  | 'provenance'
  | 'borrowedFrom'
>;

/** A device as `--json` lists it, with null for what is unknown. */
export function deviceRow(profile: DeviceListing) {
  const { deviceName, deviceUUID, driverUUID, deviceLUID, apiVersion, vendorID, deviceID } = profile;
  const { driverName, driverInfo, driverVersion, os } = profile;
  const full = (table: typeof names.driverId, short: string | null) => {
    const value = short === null ? undefined : table.lookup(short);
    return value === undefined ? null : table.name(value);
  };
  return {
    deviceName,
    deviceUUID,
    driverUUID,
    deviceLUID,
    deviceType: full(names.physicalDeviceType, profile.deviceType),
    apiVersion,
    vendorID,
    deviceID,
    driverID: full(names.driverId, profile.driverID),
    driverName,
    driverInfo,
    driverVersion,
    os,
    provenance: sectionProvenances(profile.provenance),
    ...(profile.borrowedFrom && { borrowedFrom: profile.borrowedFrom }),
  };
}
