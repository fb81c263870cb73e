// The queries about time domains, formats and the device itself.
import type { DeviceIdentity, GetDeviceProperties, GetFormatProperties, GetTimeDomains } from '@vkfarm/protocol';
import { FormatFeature, FormatFeature2, names, Result } from '@vkfarm/vulkan';
import { deviceKnows } from '../device.js';
import { formatModifiers, formatProperties, formatProvenance } from '../formats.js';
import { weakest } from '../profile/provenance.js';
import { formatDenial } from '../unknowns.js';
import { type Checks, provides, type Reply } from './checks.js';
import { EXTERNAL_MEMORY, MODIFIERS } from './image-checks.js';

export function timeDomainsCall(checks: Checks, { count }: GetTimeDomains): Reply {
  const providers = ['VK_KHR_calibrated_timestamps', 'VK_EXT_calibrated_timestamps'];
  if (!checks.needs('vkGetPhysicalDeviceCalibrateableTimeDomainsKHR', providers)) return checks.noSuchCall;
  const { timeDomains: all, provenance } = checks.device;
  const timeDomains = all.slice(0, count);
  if (timeDomains.length === all.length) return { timeDomains, provenance: provenance.timeDomains };
  const reason = `The device has ${all.length} time domains, and there is room for ${count}.`;
  return { result: Result.INCOMPLETE, timeDomains, provenance: provenance.timeDomains, reason };
}

export function formatCall(checks: Checks, { format }: GetFormatProperties): Reply {
  const { device } = checks;
  const call = 'vkGetPhysicalDeviceFormatProperties2';
  const name = names.format.short(format);
  const { linearTilingFeatures, optimalTilingFeatures, bufferFeatures } = formatProperties(device, format);
  const isSupported = (linearTilingFeatures | optimalTilingFeatures | bufferFeatures) !== 0n;
  checks.value(call, 'format', names.format, format);
  // Profiles do not hold the ycbcr2plane444Formats feature. Its extension, or the format's own features, stand for it.
  const mayAsk = isSupported || device.extensions.has('VK_EXT_ycbcr_2plane_444_formats');
  if (name.includes('2PLANE_444') && !mayAsk && !device.features.has('maintenance5')) {
    checks.fail(`${call}-None-12273`, `Asking about ${name} needs the maintenance5 or ycbcr2plane444Formats feature.`);
  }
  // An old device has the transfer features without being able to name them.
  const namesTransfers = deviceKnows(device, names.formatFeature, FormatFeature.TRANSFER_SRC);
  const shown = namesTransfers ? ~0n : ~(FormatFeature2.TRANSFER_SRC | FormatFeature2.TRANSFER_DST);
  const hasModifiers = provides(device, MODIFIERS);
  const modifiers = hasModifiers ? formatModifiers(device, format) : [];
  const [ofFormats, ofModifiers] = [formatProvenance(device, format), device.provenance.modifiers];
  return {
    provenance: hasModifiers ? weakest(ofFormats, ofModifiers) : ofFormats,
    reason: isSupported || modifiers.length > 0 ? undefined : formatDenial(device, name, ofFormats),
    format: {
      linear: String(linearTilingFeatures & shown),
      optimal: String(optimalTilingFeatures & shown),
      buffer: String(bufferFeatures),
      modifiers: modifiers.map(({ modifier, planeCount, features }) => ({
        modifier,
        planeCount,
        features: String(features),
      })),
      hasFlags2: provides(device, ['VK_VERSION_1_3', 'VK_KHR_format_feature_flags2']),
    },
  };
}

const ID = [...EXTERNAL_MEMORY, 'VK_KHR_external_semaphore_capabilities', 'VK_KHR_external_fence_capabilities'];

/** The UUIDs are those of the GPU as it was plugged in, which a host may have changed from its profile's. */
export function deviceCall(checks: Checks, { structure }: GetDeviceProperties, identity: DeviceIdentity): Reply {
  const { profile } = checks.device;
  const provenance = checks.device.provenance.identity;
  const { deviceUuid, driverUuid } = identity;
  const parent = 'VkPhysicalDeviceProperties2';
  if (structure === 'id') {
    if (!checks.needs('VkPhysicalDeviceIDProperties', ID, parent)) return checks.noSuchCall;
    const { deviceLUID, deviceNodeMask } = profile;
    return { provenance, id: { deviceUuid, driverUuid, deviceLuid: deviceLUID ?? undefined, deviceNodeMask } };
  }
  if (structure === 'driver') {
    const providers = ['VK_VERSION_1_2', 'VK_KHR_driver_properties'];
    if (!checks.needs('VkPhysicalDeviceDriverProperties', providers, parent)) return checks.noSuchCall;
    const driver = {
      driverId: names.driverId.lookup(profile.driverID ?? ''),
      driverName: profile.driverName ?? undefined,
      driverInfo: profile.driverInfo ?? undefined,
      conformanceVersion: profile.conformanceVersion ?? undefined,
    };
    return { provenance, driver };
  }
  const providers = ['VK_VERSION_1_1', 'VK_KHR_device_group_creation'];
  if (!checks.needs('vkEnumeratePhysicalDeviceGroups', providers)) return checks.noSuchCall;
  if (identity.group) {
    const { members, subsetAllocation } = identity.group;
    return {
      provenance,
      group: {
        physicalDevices: members.map(({ deviceName, deviceUuid }) => ({ deviceName, deviceUuid })),
        subsetAllocation,
      },
    };
  }
  // A profile describes one GPU and says nothing of its peers.
  const physicalDevices = [{ deviceName: profile.deviceName, deviceUuid }];
  return { provenance: 'assumed', group: { physicalDevices, subsetAllocation: false } };
}
