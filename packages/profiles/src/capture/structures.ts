// Asks a driver for every feature and property structure of its version and extensions.
import { InfrastructureError } from '@vkfarm/input';
import {
  allStructures,
  packStructure,
  type StructureInfo,
  structureInfo,
  unpackStructure,
} from '@vkfarm/vulkan/structures';
import type { StatedMembers } from '../reports/raw-report.js';
import { membersOf } from '../reports/structures.js';
import type { PhysicalDevice } from './binding/instance.js';
import { addressOf } from './binding/native.js';

const NEXT_OFFSET = 8;
/** Room for an array of enums, such as the layouts of host copies. */
const ARRAY_LENGTH = 256;

/** A structure in memory that does not move, with room for the arrays that it points at. */
function allocate(structure: StructureInfo) {
  const pointers = structure.members.filter(
    ({ countOffset, length }) => countOffset !== undefined && length === undefined,
  );
  const bytes = Buffer.from(new ArrayBuffer(structure.size + pointers.length * ARRAY_LENGTH * 4));
  bytes.set(packStructure(structure, {}));
  // SwiftShader takes the count of an array inside a structure for the room in it.
  for (const { countOffset, length } of structure.members)
    if (countOffset && length) bytes.writeUInt32LE(length, countOffset);
  const arrays = pointers.map(({ name, offset, countOffset = 0 }, i) => {
    const items = new Uint32Array(bytes.buffer, structure.size + i * ARRAY_LENGTH * 4, ARRAY_LENGTH);
    bytes.writeBigUInt64LE(addressOf(items), offset);
    bytes.writeUInt32LE(ARRAY_LENGTH, countOffset);
    return () => [name, [...items.subarray(0, bytes.readUInt32LE(countOffset))]] as const;
  });
  const read = (): StatedMembers => [
    structure.name,
    [...Object.entries(unpackStructure(structure, bytes)), ...arrays.map((array) => array())],
  ];
  return { bytes, read };
}

/** The structures that the device has of those that join `root`, linked behind it. */
function chainOf(gpu: PhysicalDevice, root: string) {
  if (['ia32', 'arm'].includes(process.arch)) throw new InfrastructureError('Capture needs a 64-bit Node.js.');
  const provides = (provider: string) => gpu.has(provider) || gpu.instance.extensions.has(provider);
  const joining = allStructures().filter(
    (each) => each.root === root && each.name !== root && each.providers.some(provides),
  );
  const first = allocate(structureInfo(root) as StructureInfo);
  const links = [first, ...joining.map(allocate)];
  for (const [i, next] of links.slice(1).entries())
    links[i]?.bytes.writeBigUInt64LE(addressOf(next.bytes), NEXT_OFFSET);
  return { bytes: first.bytes, read: () => links.map(({ read }) => read()) };
}

export function askStructures(gpu: PhysicalDevice, what: 'Properties' | 'Features'): StatedMembers[] {
  const chain = chainOf(gpu, `VkPhysicalDevice${what}2`);
  gpu.query(`vkGetPhysicalDevice${what}2`)(gpu.handle, chain.bytes);
  return chain.read();
}

export function askQueueStructures(gpu: PhysicalDevice, count: number): StatedMembers[][] {
  const chains = Array.from({ length: count }, () => chainOf(gpu, 'VkQueueFamilyProperties2'));
  const array = new Uint8Array(Buffer.concat(chains.map(({ bytes }) => bytes)));
  gpu.query('vkGetPhysicalDeviceQueueFamilyProperties2')(gpu.handle, Uint32Array.of(count), array);
  return chains.map(({ bytes, read }, i) => {
    bytes.set(array.subarray(i * bytes.length, (i + 1) * bytes.length));
    const [first, ...rest] = read();
    return [['VkQueueFamilyProperties', membersOf(first?.[1][0]?.[1])], ...rest];
  });
}
