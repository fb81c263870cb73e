import { compileDevice, type Device, formatProperties, formatProvenance } from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import type { Pair } from './pair.js';
import type { Request } from './request.js';
import { bestWay } from './ways/rank.js';
import type { Way } from './ways/way.js';

/** A report with no formats gets only the features that the specification requires, and none of those is linear. */
function withLinear(device: Device, format: number): Device {
  const { optimalTilingFeatures, linearTilingFeatures } = formatProperties(device, format);
  const isReport = device.provenance.identity === 'reported';
  if (!isReport || linearTilingFeatures || formatProvenance(device, format) !== 'assumed') return device;
  const group = {
    formats: [names.format.short(format)],
    linear: names.formatFeature2.shortList(optimalTilingFeatures),
  };
  return compileDevice({ ...device.profile, formats: [...device.profile.formats, group] });
}

/** The way that would work if linear tiling had the features of optimal tiling, where a report does not say. */
export function unconfirmedWay(pair: Pair, request: Request): Way | undefined {
  const format = request.image?.format;
  if (format === undefined) return undefined;
  const devices = { from: withLinear(pair.devices.from, format), to: withLinear(pair.devices.to, format) };
  return bestWay({ ...pair, devices }, request);
}
