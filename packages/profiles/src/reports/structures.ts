// Vulkan's structures as the JSON formats write them.
import type { FormatProperties, OperatingSystem } from '@vkfarm/capabilities';
import { InputError } from '@vkfarm/input';
import { names } from '@vkfarm/vulkan';
import { asList, asMap, type RawReport, type StatedMembers } from './raw-report.js';
import { reportedBoolean, reportedFlags, reportedMask, reportedUint32, reportedUint64, scalarText } from './values.js';

type Member = readonly [string, unknown];

/** A list of requirements never fixes these. */
const IDENTITY = ['deviceName', 'vendorID', 'deviceID', 'pipelineCacheUUID', 'deviceUUID'];

export const namesADevice = (properties: RawReport['properties']) => IDENTITY.some((member) => properties.has(member));

export function notADevice(file: string, name = 'This'): InputError {
  const message = `${name} is a list of requirements, not a device. Give the output of \`vulkaninfo --json\`.`;
  return new InputError({ file, message });
}

const SYSTEMS: [RegExp, OperatingSystem][] = [
  [/^win(dows|nt)/i, 'windows'],
  [/^android/i, 'android'],
  [/^(osx|macos|ios|ipados|tvos|darwin)/i, 'macos'],
  [/^fuchsia/i, 'fuchsia'],
  [/^qnx/i, 'qnx'],
  // Any other name is that of a distribution.
  [/^(?!unknown)[a-z]/i, 'linux'],
];

export const systemNamed = (name: unknown) => SYSTEMS.find(([pattern]) => pattern.test(scalarText(name)))?.[1];

/** Object.entries is several times slower on the large objects that JSON.parse makes. */
export function membersOf(structure: unknown): Member[] {
  const map = asMap(structure);
  return Object.keys(map).map((name) => [name, map[name]]);
}

/** The members of property structures in one map, those of the nested structures too. A later one wins. */
export function readProperties(members: Member[]): RawReport['properties'] {
  const properties: RawReport['properties'] = new Map();
  for (const member of members) if (member[1] !== null && member[1] !== '') properties.set(member[0], member[1]);
  for (const nested of ['properties', 'limits']) {
    for (const [name, value] of membersOf(properties.get(nested))) properties.set(name, value);
  }
  return properties;
}

export function readFeatures(members: Member[]): RawReport['features'] {
  const features = new Map<string, boolean>();
  const add = (member: Member) => {
    // Two extensions may have a feature of one name, and a device just one of them.
    if (reportedBoolean(member[1])) features.set(member[0], true);
    else if (!features.has(member[0])) features.set(member[0], false);
  };
  for (const member of members) {
    if (member[0] === 'features') membersOf(member[1]).forEach(add);
    else add(member);
  }
  return features.size > 0 ? features : undefined;
}

/** A list of VkExtensionProperties, or a map from name to revision. */
export function readExtensions(value: unknown): RawReport['extensions'] {
  if (typeof value !== 'object' || value === null) return undefined;
  const listed = (item: unknown): Member => [scalarText(asMap(item).extensionName ?? item), asMap(item).specVersion];
  const members = Array.isArray(value) ? value.map(listed) : membersOf(value);
  return new Map(members.map(([name, revision]) => [name, reportedUint32(revision) ?? 1]));
}

/** Pairs of a format and its VkFormatProperties. VkFormatProperties3 may repeat one, with the bits past 32. */
export function readFormats(pairs: Iterable<readonly unknown[]>): Map<number, FormatProperties> {
  const formats = new Map<number, FormatProperties>();
  // A device has few distinct masks, and looking up their names is most of the work.
  const masks = new Map<unknown, bigint>();
  const maskOf = (value: unknown) => {
    const key = Array.isArray(value) ? value.map(scalarText).join() : value;
    const known = masks.get(key);
    if (known !== undefined) return known;
    const mask = reportedMask(names.formatFeature2, value);
    masks.set(key, mask);
    return mask;
  };
  for (const [name, structure] of pairs) {
    const format = names.format.lookup(typeof name === 'number' ? name : scalarText(name));
    if (!format) continue;
    const given = asMap(asMap(structure).formatProperties ?? structure);
    const earlier = formats.get(format);
    const union = (member: keyof FormatProperties) =>
      earlier ? earlier[member] | maskOf(given[member]) : maskOf(given[member]);
    formats.set(format, {
      linearTilingFeatures: union('linearTilingFeatures'),
      optimalTilingFeatures: union('optimalTilingFeatures'),
      bufferFeatures: union('bufferFeatures'),
    });
  }
  return formats;
}

/** A list of VkQueueFamilyProperties, with nothing chained to them. */
export const statedOfQueues = (families: unknown): StatedMembers[][] =>
  asList(families).map((family) => [['VkQueueFamilyProperties', membersOf(family)]]);

export function readQueueFamily(family: unknown) {
  const { queueFlags, queueCount, timestampValidBits } = asMap(family);
  return {
    queueFlags: reportedFlags(names.queue, queueFlags),
    queueCount: reportedUint32(queueCount) ?? 1,
    timestampValidBits: reportedUint32(timestampValidBits) ?? 0,
  };
}

/** VkPhysicalDeviceMemoryProperties. Its arrays may be longer than their counts. */
export function readMemory(structure: unknown): Pick<RawReport, 'memoryHeaps' | 'memoryTypes'> {
  const memory = asMap(structure);
  const used = (list: unknown, count: unknown) => asList(list).slice(0, reportedUint32(count)).map(asMap);
  return {
    memoryHeaps: used(memory.memoryHeaps, memory.memoryHeapCount).map(({ size, flags }) => ({
      size: reportedUint64(size) ?? '0',
      flags: reportedFlags(names.memoryHeap, flags),
    })),
    memoryTypes: used(memory.memoryTypes, memory.memoryTypeCount).map(({ heapIndex, propertyFlags }) => ({
      heapIndex: reportedUint32(heapIndex) ?? 0,
      propertyFlags: reportedFlags(names.memoryProperty, propertyFlags),
    })),
  };
}
