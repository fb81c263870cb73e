import type { Device, Feature } from '@vkfarm/capabilities';
import type { Finding, OpenDevice } from '@vkfarm/protocol';
import { ALL_EXTENSIONS, makeVersion, Result } from '@vkfarm/vulkan';
import { type Api, checkExtensions } from '../common/extensions.js';
import { enforce, finding } from '../common/findings/finding.js';
import type { GpuState } from './state.js';

const everyInstanceExtension = ALL_EXTENSIONS.filter(({ type }) => type === 'instance').map(({ name }) => name);

/** What a logical device may use, or undefined for all that its GPU has. */
export function negotiate(device: Device, { call, apiVersion, instanceExtensions }: OpenDevice): Api | undefined {
  // The patch number plays no part.
  const version = Math.min((apiVersion ?? device.apiVersion) | 0xfff, device.apiVersion);
  if (!call.extensions && !instanceExtensions && version === device.apiVersion) return undefined;
  const names = call.extensions?.names ?? [...device.extensions];
  const fromInstance = instanceExtensions?.names ?? everyInstanceExtension;
  const api = { version, extensions: [...names, ...fromInstance] };
  if (call.extensions) {
    checkExtensions({ type: 'device', names, offered: (name) => device.extensions.has(name), api });
    checkCombination(device, names);
  }
  return api;
}

function checkCombination(device: Device, names: string[]): void {
  const rule = (id: string, message: string) =>
    finding('extension-dependency', `VUID-VkDeviceCreateInfo-${id}`, message);
  const exclusive = (id: string, a: string, b: string) =>
    names.includes(a) &&
    names.includes(b) &&
    rule(`ppEnabledExtensionNames-${id}`, `${a} and ${b} exclude each other.`);
  const [viewport, subset] = ['VK_AMD_negative_viewport_height', 'VK_KHR_portability_subset'];
  enforce([
    exclusive('00374', 'VK_KHR_maintenance1', viewport),
    exclusive('03328', 'VK_KHR_buffer_device_address', 'VK_EXT_buffer_device_address'),
    names.includes(viewport) &&
      device.apiVersion >= makeVersion(1, 1) &&
      rule('ppEnabledExtensionNames-01840', `${viewport} is only for Vulkan 1.0 devices.`),
    device.extensions.has(subset) &&
      !names.includes(subset) &&
      rule('pProperties-04451', `A device that offers ${subset} must have it enabled.`),
  ]);
}

export function checkFeatures(device: Device, features: string[] = []): void {
  enforce(
    features
      .filter((name) => !device.features.has(name as Feature))
      .map((name) => finding('feature-not-present', [], `The device does not offer ${name}.`)),
    Result.ERROR_FEATURE_NOT_PRESENT,
  );
}

/** Said once for a GPU, however many processes use it. */
export function checkSystem({ profile }: Device, state: GpuState): Finding[] {
  if (!profile.os || profile.os === state.os || state.warnedOfSystem) return [];
  state.warnedOfSystem = true;
  const message = `The profile of ${state.identity.gpu} is from ${profile.os}, and ${state.host} runs ${state.os}.`;
  return [finding('os-mismatch', [], message, { hint: 'Only the handle types that both have can be used.' })];
}
