// Asks a driver for what a report would hold, and for its modifiers and time domains.
import type { FormatProperties, OperatingSystem, Profile } from '@vkfarm/capabilities';
import { ALL_FORMATS, modifierName, names } from '@vkfarm/vulkan';
import type { RawReport } from '../reports/raw-report.js';
import { readFeatures, readProperties } from '../reports/structures.js';
import { reportedFlags } from '../reports/values.js';
import type { PhysicalDevice } from './binding/instance.js';
import { chain, Structure } from './binding/native.js';
import { askQueueStructures, askStructures } from './structures.js';

const SYSTEMS: Partial<Record<NodeJS.Platform, OperatingSystem>> = {
  win32: 'windows',
  darwin: 'macos',
  android: 'android',
};

const hasWideFeatures = (gpu: PhysicalDevice) => gpu.has('1.3', 'VK_KHR_format_feature_flags2');

function formatFeatures(gpu: PhysicalDevice, format: number): FormatProperties {
  const wide = hasWideFeatures(gpu) && new Structure('VkFormatProperties3');
  const narrow = chain(new Structure('VkFormatProperties2'), wide);
  gpu.query('vkGetPhysicalDeviceFormatProperties2')(gpu.handle, format, narrow.bytes);
  const mask = (member: keyof FormatProperties) =>
    BigInt(narrow.read().formatProperties[member]) | BigInt(wide ? wide.read()[member] : 0);
  return {
    linearTilingFeatures: mask('linearTilingFeatures'),
    optimalTilingFeatures: mask('optimalTilingFeatures'),
    bufferFeatures: mask('bufferFeatures'),
  };
}

function resolvesOptimally(gpu: PhysicalDevice, format: number): boolean {
  if (!gpu.has('VK_EXT_multisampled_render_to_single_sampled')) return false;
  const query = new Structure('VkSubpassResolvePerformanceQueryEXT');
  gpu.query('vkGetPhysicalDeviceFormatProperties2')(
    gpu.handle,
    format,
    chain(new Structure('VkFormatProperties2'), query).bytes,
  );
  return query.read().optimal === 1;
}

export function describeDevice(gpu: PhysicalDevice): RawReport {
  const { instance, handle } = gpu;
  const memory = new Structure('VkPhysicalDeviceMemoryProperties');
  instance.call('vkGetPhysicalDeviceMemoryProperties', handle, memory.bytes);
  const { memoryHeaps, memoryHeapCount, memoryTypes, memoryTypeCount } = memory.read();
  const families = instance.list('vkGetPhysicalDeviceQueueFamilyProperties', 'VkQueueFamilyProperties', handle);
  const [properties, features] = [askStructures(gpu, 'Properties'), askStructures(gpu, 'Features')];
  return {
    os: SYSTEMS[process.platform] ?? 'linux',
    properties: readProperties(properties.flatMap(([, members]) => members)),
    features: readFeatures(features.flatMap(([, members]) => members)),
    stated: () => [...properties, ...features],
    statedOfQueues: () => askQueueStructures(gpu, families.length),
    extensions: gpu.extensions,
    instanceExtensions: instance.extensions,
    formats: new Map(ALL_FORMATS.map((format) => [format, formatFeatures(gpu, format)])),
    optimalResolveFormats: ALL_FORMATS.filter((format) => resolvesOptimally(gpu, format)),
    memoryHeaps: memoryHeaps
      .slice(0, memoryHeapCount)
      .map(({ size, flags }) => ({ size: String(size), flags: reportedFlags(names.memoryHeap, flags) })),
    memoryTypes: memoryTypes.slice(0, memoryTypeCount).map(({ heapIndex, propertyFlags }) => ({
      heapIndex,
      propertyFlags: reportedFlags(names.memoryProperty, propertyFlags),
    })),
    queueFamilies: families.map(({ queueFlags, queueCount, timestampValidBits }) => ({
      queueFlags: reportedFlags(names.queue, queueFlags),
      queueCount,
      timestampValidBits,
    })),
  };
}

function modifiersOf(gpu: PhysicalDevice, format: number) {
  const suffix = hasWideFeatures(gpu) ? '2EXT' : 'EXT';
  const list = new Structure(`VkDrmFormatModifierPropertiesList${suffix}`);
  const properties = chain(new Structure('VkFormatProperties2'), list);
  const query = gpu.query('vkGetPhysicalDeviceFormatProperties2');
  query(gpu.handle, format, properties.bytes);
  const items = new Structure(`VkDrmFormatModifierProperties${suffix}`, {}, list.read().drmFormatModifierCount);
  list.set({ pDrmFormatModifierProperties: items });
  query(gpu.handle, format, properties.bytes);
  return items.readAll(list.read().drmFormatModifierCount);
}

export function captureModifiers(gpu: PhysicalDevice): Profile['modifiers'] {
  if (!gpu.has('VK_EXT_image_drm_format_modifier')) return [];
  const groups = new Map<string, Profile['modifiers'][number] & { formats: string[] }>();
  for (const format of ALL_FORMATS) {
    for (const found of modifiersOf(gpu, format)) {
      const entry = {
        modifier: modifierName(String(found.drmFormatModifier)),
        planeCount: found.drmFormatModifierPlaneCount,
        features: reportedFlags(names.formatFeature2, found.drmFormatModifierTilingFeatures),
      };
      const key = JSON.stringify(entry);
      const group = groups.get(key) ?? { ...entry, formats: [] };
      group.formats.push(names.format.short(format));
      groups.set(key, group);
    }
  }
  return [...groups.values()];
}

export function captureTimeDomains(gpu: PhysicalDevice): string[] {
  const vendor = ['KHR', 'EXT'].find((suffix) => gpu.has(`VK_${suffix}_calibrated_timestamps`));
  if (!vendor) return [];
  const list = gpu.instance.command('vkGetPhysicalDeviceCalibrateableTimeDomainsKHR', vendor);
  const count = new Uint32Array(1);
  list(gpu.handle, count, null);
  const domains = new Uint32Array(count[0] ?? 0);
  list(gpu.handle, count, domains);
  const known = [...domains].filter((domain) => names.timeDomain.values.includes(domain));
  return known.map((domain) => names.timeDomain.short(domain));
}
