// The answers to vkGetPhysicalDeviceFeatures2, vkGetPhysicalDeviceProperties2 and the memory properties.
import { compileDevice, deviceHas, type Profile } from '@vkfarm/capabilities';
import type { DeviceIdentity } from '@vkfarm/protocol';
import {
  allStructures,
  homeOf,
  isSection,
  type MemberValue,
  numberOf,
  packStructure,
  queueStructures,
  type StructureInfo,
  structureInfo,
} from '@vkfarm/vulkan/structures';
import { DeviceValues } from './device-values.js';
import { addRequiredFeatures } from './required-features.js';
import { addRequiredLimits } from './required-limits.js';

/** The size of sType and pNext. */
const HEADER = 16;
const DEVICE_ROOTS = ['Features2', 'Properties2', 'MemoryProperties2'].map((name) => `VkPhysicalDevice${name}`);

export interface PackedStructure {
  sType: number;
  /** What follows sType and pNext, in the LP64 layout. Pointers are null, and their counts zero. */
  bytes: Uint8Array;
  /** The arrays of 32-bit values that a caller provides room for. */
  arrays: number[][];
}

function membersOf(structure: StructureInfo, values: DeviceValues): Record<string, MemberValue | undefined> {
  const members = structure.members.map((member) => [
    member.name,
    isSection(member)
      ? membersOf(structureInfo(member.type) as StructureInfo, values)
      : values.get(homeOf(structure, member)),
  ]);
  return Object.fromEntries(members);
}

function pack(structure: StructureInfo, members: Record<string, MemberValue | undefined>): PackedStructure {
  const arrays = structure.members
    .filter(({ length, countOffset }) => countOffset !== undefined && length === undefined)
    .map(({ name, type }) => [members[name] ?? []].flat().map((item) => Number(numberOf(type, item))));
  return { sType: structure.sType ?? 0, bytes: packStructure(structure, members).subarray(HEADER), arrays };
}

/** Every structure of the device's version and extensions. What its profile leaves out is as the specification requires. */
export function packStructures({
  identity,
  profile,
}: {
  identity: DeviceIdentity;
  profile: Profile;
}): PackedStructure[] {
  const values = new DeviceValues(identity, profile);
  addRequiredFeatures(values);
  addRequiredLimits(values);
  const { memoryTypes, memoryHeaps } = profile;
  const memoryProperties = { memoryTypes, memoryHeaps: memoryHeaps.map(({ size, flags }) => ({ size, flags })) };
  return allStructures()
    .filter(
      (structure) => structure.root && (DEVICE_ROOTS.includes(structure.name) || values.structures.includes(structure)),
    )
    .map((structure) =>
      pack(
        structure,
        structure.name === 'VkPhysicalDeviceMemoryProperties2' ? { memoryProperties } : membersOf(structure, values),
      ),
    );
}

const QUEUE_DEFAULTS = { minImageTransferGranularity: { width: 1, height: 1, depth: 1 }, priorities: ['MEDIUM'] };

/** For each queue family: VkQueueFamilyProperties2, and then the structures that can be chained to it. */
export function packQueueFamilies(profile: Profile): PackedStructure[][] {
  const device = compileDevice(profile);
  const chained = queueStructures().filter(
    ({ root, providers }) => root && providers.some((name) => deviceHas(device, name)),
  );
  return profile.queueFamilies.map((family, index) => {
    const membersIn = (name: string) => ({ ...QUEUE_DEFAULTS, ...profile.queueStructures?.[index]?.[name], ...family });
    return [
      pack(structureInfo('VkQueueFamilyProperties2') as StructureInfo, {
        queueFamilyProperties: membersIn('VkQueueFamilyProperties'),
      }),
      ...chained.map((structure) => pack(structure, membersIn(structure.name))),
    ];
  });
}
