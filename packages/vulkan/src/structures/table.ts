// The feature and property structures of a physical device. The table is parsed on first use.
import { STRUCTURE_ENUMS_JSON, STRUCTURES_JSON } from '../generated/structures.js';

export interface MemberInfo {
  name: string;
  /** A C scalar, an enum or a structure. `size_t` and `VkDeviceSize` are `uint64_t`. */
  type: string;
  offset: number;
  /** Of an array that is part of the structure. */
  length?: number;
  /** Where the number of an array's items is. With no `length`, the member points at the caller's array. */
  countOffset?: number;
  /** In a structure of a whole version: the single structure and member that hold the same value. */
  twin?: [structure: string, member: string];
}

export interface StructureInfo {
  name: string;
  aliases: string[];
  /** The structure that it is chained to, or its own name if it starts a chain. A nested structure has none. */
  root?: string;
  sType?: number;
  /** On LP64, as the offsets are. */
  size: number;
  /** The versions and extensions, any one of which defines it. */
  providers: string[];
  members: MemberInfo[];
}

export interface EnumInfo {
  flags: boolean;
  size: number;
  /** What stands between `VK_` and a short name. */
  prefix: string;
  values: Record<string, number>;
  /** Aliases, and names for several bits. */
  spellings: Record<string, number>;
}

type MemberRow = [name: string, type: string, offset: number, rest?: Partial<MemberInfo>];

function parseTable() {
  const rows: (Omit<StructureInfo, 'members'> & { members: MemberRow[] })[] = JSON.parse(STRUCTURES_JSON);
  const all: StructureInfo[] = rows.map((row) => ({
    ...row,
    members: row.members.map(([name, type, offset, rest]) => ({ name, type, offset, ...rest })),
  }));
  return {
    all,
    byName: new Map(all.flatMap((info) => [info.name, ...info.aliases].map((name) => [name, info]))),
    enums: new Map<string, EnumInfo>(JSON.parse(STRUCTURE_ENUMS_JSON)),
  };
}

let parsed: ReturnType<typeof parseTable> | undefined;
const table = () => (parsed ??= parseTable());

/** Those that start a chain, those that join one, and those nested in either. */
export const allStructures = (): readonly StructureInfo[] => table().all;

/** By its name or an alias. */
export const structureInfo = (name: string): StructureInfo | undefined => table().byName.get(name);

export const enumInfo = (type: string): EnumInfo | undefined => table().enums.get(type);

/** Where a member's value is kept: twins have one place, which is that in the single structure. */
export const homeOf = (structure: StructureInfo, member: MemberInfo): readonly [structure: string, member: string] =>
  member.twin ?? [structure.name, member.name];

/** Whether a member is a structure that is kept under its own name, as VkPhysicalDeviceLimits is. */
export const isSection = (member: MemberInfo): boolean =>
  /^Vk(PhysicalDevice(Features|Properties|Limits|SparseProperties)|QueueFamilyProperties)$/.test(member.type);

/** The structures whose members are features and properties. */
export const valueStructures = (): StructureInfo[] =>
  allStructures().filter(
    ({ name, root }) =>
      name.startsWith('VkPhysicalDevice') && root !== name && name !== 'VkPhysicalDeviceMemoryProperties',
  );

/** The structures that describe a queue family. */
export const queueStructures = (): StructureInfo[] =>
  allStructures().filter(({ name, root }) => name.startsWith('VkQueueFamily') && root !== name);

export const isFeatureStructure = ({ name, root }: StructureInfo): boolean =>
  root === 'VkPhysicalDeviceFeatures2' || name === 'VkPhysicalDeviceFeatures';
