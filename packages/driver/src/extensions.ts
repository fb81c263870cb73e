// Which of a profile's extensions the driver advertises.
import type { Profile } from '@vkfarm/capabilities';
import { dependsSatisfied, extensionInfo } from '@vkfarm/vulkan';
import { FOREIGN_EXTENSIONS } from './generated/extensions.js';

/** These present nothing, so every GPU can have them, whatever system its profile is from. */
const SURFACE_EXTENSIONS = [
  'VK_KHR_surface',
  'VK_KHR_xcb_surface',
  'VK_KHR_xlib_surface',
  'VK_KHR_wayland_surface',
  'VK_EXT_headless_surface',
];

const OTHER_INSTANCE_EXTENSIONS = [
  'VK_KHR_device_group_creation',
  'VK_KHR_external_fence_capabilities',
  'VK_KHR_external_memory_capabilities',
  'VK_KHR_external_semaphore_capabilities',
  'VK_KHR_get_physical_device_properties2',
  'VK_KHR_get_surface_capabilities2',
  'VK_KHR_surface_maintenance1',
  'VK_KHR_surface_protected_capabilities',
  'VK_EXT_surface_maintenance1',
  'VK_EXT_swapchain_colorspace',
  'VK_NV_external_memory_capabilities',
];

/** A program would count on an effect that the driver does not give: bytes moved, an address, or a time of display. */
const UNSIMULATED = [
  'VK_KHR_display',
  'VK_KHR_copy_memory_indirect',
  'VK_KHR_device_address_commands',
  'VK_EXT_memory_decompression',
  'VK_EXT_present_timing',
  'VK_ARM_tensors',
  'VK_GOOGLE_display_timing',
  'VK_NV_copy_memory_indirect',
  'VK_NV_external_compute_queue',
  'VK_NV_external_memory_rdma',
  'VK_NV_memory_decompression',
];

const hidden = new Set([...FOREIGN_EXTENSIONS, ...UNSIMULATED]);

/** One that the registry lacks may have commands, which the driver would lack. */
function isSimulated(name: string): boolean {
  if (name.startsWith('VK_VERSION_')) return true;
  const info = extensionInfo(name);
  return info !== undefined && !hidden.has(name) && dependsSatisfied(info.depends, isSimulated);
}

export const deviceExtensions = ({ extensions }: Profile): [name: string, revision: number][] =>
  Object.entries(extensions).filter(([name]) => isSimulated(name) && extensionInfo(name)?.type === 'device');

/** A profile that does not know its instance extensions has them all. */
export function instanceExtensions(profiles: Profile[]): [name: string, revision: number][] {
  const isOffered = (name: string) => profiles.some(({ instanceExtensions: known }) => !known || name in known);
  return [...SURFACE_EXTENSIONS, ...OTHER_INSTANCE_EXTENSIONS.filter(isOffered)].map((name) => [
    name,
    extensionInfo(name)?.specVersion ?? 1,
  ]);
}
