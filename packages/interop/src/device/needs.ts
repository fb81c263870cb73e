import { deviceHas, type Feature } from '@vkfarm/capabilities';
import type { MemoryAllocateInfo, Origin } from '@vkfarm/protocol';
import { type EnumNames, type FlagNames, names } from '@vkfarm/vulkan';
import { provides } from '../common/extensions.js';
import { enforce, finding, type Verdict } from '../common/findings/finding.js';
import { memoryHandleType } from '../common/handle-types.js';
import type { Next } from '../common/next.js';
import { type Gpu, type LogicalDevice, logicalDevice } from './state.js';

/** Something that a call uses, and the versions or extensions of which one must be enabled for it. */
export interface Need {
  what: string;
  anyOf: readonly string[];
}

export const NV_WIN32 = 'VK_NV_external_memory_win32';
export const NV_DEDICATED = 'VK_NV_dedicated_allocation';

export const need = (what: string, ...anyOf: string[]): Need => ({ what, anyOf });

export const valueNeed = <T extends number | bigint>(table: EnumNames<T>, value: T): Need =>
  need(table.short(value), ...table.providedBy(value));

export const flagNeeds = <T extends number | bigint>(table: FlagNames<T>, mask: T): Need[] =>
  table.bits(mask).map((bit) => valueNeed(table, bit));

export function memoryHandleNeeds(handleTypes: number): Need[] {
  return names.memoryHandleType.bits(handleTypes).flatMap((bit) => {
    const { name, extension } = memoryHandleType(bit);
    return [need(name, 'VK_KHR_external_memory'), need(name, extension)];
  });
}

export const familyNeeds = ({ handleType, via }: { handleType: number; via?: string | undefined }): Need[] =>
  via === 'nv' ? [need("NVIDIA's import structure", NV_WIN32)] : memoryHandleNeeds(handleType);

export const groupNeeds = (used: unknown): Need[] =>
  used === undefined ? [] : [need('A device mask or index', 'VK_KHR_device_group')];

export const allocationNeeds = ({ exportTypes, dedicated, dedicatedNv }: MemoryAllocateInfo): Need[] => [
  ...memoryHandleNeeds(exportTypes),
  ...(dedicated ? [need('A dedicated allocation', dedicatedNv ? NV_DEDICATED : 'VK_KHR_dedicated_allocation')] : []),
];

/** A process that lists no features has all of its device's, as far as its version and extensions reach. */
export function hasFeature({ capabilities }: Gpu, { features, api }: LogicalDevice, feature: Feature): boolean {
  if (feature === 'synchronization2' && api && !provides(api, 'VK_KHR_synchronization2')) return false;
  return features?.includes(feature) ?? capabilities.features.has(feature);
}

export const hasExtension = ({ capabilities }: Gpu, { api }: LogicalDevice, extension: string): boolean =>
  deviceHas(capabilities, extension) && (!api || provides(api, extension));

/** For a structure that no format or handle query would refuse on a device that lacks it. */
export const checkOffered = ({ capabilities }: Gpu, extension: string): Verdict =>
  !deviceHas(capabilities, extension) &&
  finding('extension-not-present', [], `The device does not offer ${extension}.`);

/** Refuses a call that uses what the device offers and the process left off. What it lacks is for `rule` to say. */
export function needing<Call extends { origin: Origin }>(
  needs: (call: Call) => Need[],
  rule: (gpu: Gpu, call: Call) => Next,
): (gpu: Gpu, call: Call) => Next {
  return (gpu, call) => {
    const { api } = logicalDevice(gpu, call.origin);
    if (!api) return rule(gpu, call);
    const offered = (name: string) =>
      deviceHas(gpu.capabilities, name) || provides({ version: gpu.capabilities.apiVersion, extensions: [] }, name);
    enforce(
      needs(call)
        .filter(({ anyOf }) => anyOf.some(offered) && !anyOf.some((name) => provides(api, name)))
        .map(({ what, anyOf }) => finding('extension-not-enabled', [], `${what} needs ${anyOf.join(' or ')}.`)),
    );
    return rule(gpu, call);
  };
}
