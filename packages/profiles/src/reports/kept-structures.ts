// The `structures` of a profile, from the members that a report or driver states.
import { keyedMembers, type Profile } from '@vkfarm/capabilities';
import { extensionInfo, names } from '@vkfarm/vulkan';
import {
  homeOf,
  isSection,
  type MemberInfo,
  memberValue,
  queueStructures,
  type StructureInfo,
  type StructureValues,
  structureInfo,
  valueStructures,
} from '@vkfarm/vulkan/structures';
import { unsignedByte } from './identity.js';
import type { RawReport, StatedMembers } from './raw-report.js';
import type { Has } from './required.js';
import { membersOf } from './structures.js';
import { reportedUint32, reportedUint64, scalarText } from './values.js';

type Place = { structure: StructureInfo; member: MemberInfo };

let placesByName: Map<string, Place[]> | undefined;

function placesOf(name: string): Place[] {
  if (!placesByName) {
    placesByName = new Map();
    for (const structure of valueStructures()) {
      for (const member of structure.members) {
        placesByName.set(member.name, [...(placesByName.get(member.name) ?? []), { structure, member }]);
      }
    }
  }
  return placesByName.get(name) ?? [];
}

/** Where a member belongs. If its structure is not named, in each one with such a member that the device has. */
function locate(scope: string, name: string, has: Has): Place[] {
  const structure = structureInfo(scope);
  const member = structure?.members.find((each) => each.name === name);
  if (structure && member) return [{ structure, member }];
  const places = placesOf(name);
  const ofExtension = places.filter((place) => place.structure.providers.includes(scope));
  if (ofExtension.length > 0) return ofExtension;
  const provides = (provider: string) => has(provider) || extensionInfo(provider)?.type === 'instance';
  return places.filter((place) => place.structure.providers.some(provides));
}

/** vulkaninfo prints an enum's value that is newer than itself as `UNKNOWN_VkImageLayout_value1000620000`. */
const unnamedValue = (given: unknown) => /^(?:VK_)?UNKNOWN_\w+_value(\d+)$/.exec(scalarText(given))?.[1] ?? given;

/** Undoes what exporters do to numbers: signs, rounding and padding. */
function repaired({ type, length }: MemberInfo, given: unknown): unknown {
  // Tools list ALL and ALL_GRAPHICS beside the stages as soon as there is one.
  if (type === 'VkShaderStageFlags' && Array.isArray(given) && given.length > 1)
    return given.filter((stage) => !/_ALL(_GRAPHICS)?$/.test(scalarText(stage)));
  if (type === 'uint8_t' && Array.isArray(given)) return given.slice(0, length).map(unsignedByte);
  if (type === 'uint32_t') return Array.isArray(given) ? given.map(reportedUint32) : reportedUint32(given);
  if (type === 'uint64_t') return reportedUint64(given);
  return Array.isArray(given) ? given.map(unnamedValue) : unnamedValue(given);
}

/** Flags with a name that the registry lacks keep their other names. */
function reportedValue(member: MemberInfo, reported: unknown) {
  const given = repaired(member, reported);
  const value = memberValue(member, given);
  if (value !== undefined || !Array.isArray(given) || !member.type.includes('Flags')) return value;
  return memberValue(
    member,
    given.filter((flag) => memberValue(member, flag) !== undefined),
  );
}

/** In the registry's order, without what the profile's keys give. Twins are kept once, and the single structure wins. */
function keptStructures(stated: StatedMembers[], profile: Profile, has: Has): StructureValues {
  const keyed = keyedMembers(profile);
  const found = new Map<string, StructureValues[string][string]>();
  const keep = (scope: string, members: StatedMembers[1]) => {
    for (const [name, given] of members) {
      for (const { structure, member } of keyed.has(name) ? [] : locate(scope, name, has)) {
        if (isSection(member)) keep(member.type, membersOf(given));
        const home = homeOf(structure, member).join('::');
        const value = isSection(member) || (member.twin && found.has(home)) ? undefined : reportedValue(member, given);
        if (value !== undefined) found.set(home, value);
      }
    }
  };
  for (const [scope, members] of stated) keep(scope, members);
  const structures = valueStructures().flatMap((structure) => {
    const members = structure.members.flatMap(({ name }) => {
      const value = found.get(`${structure.name}::${name}`);
      return value === undefined ? [] : [[name, value]];
    });
    return members.length > 0 ? [[structure.name, Object.fromEntries(members)]] : [];
  });
  return Object.fromEntries(structures);
}

const QUEUE_KEYS = ['queueFlags', 'queueCount', 'timestampValidBits'];

/** Of one queue family, without what its entry in `queueFamilies` gives. */
function keptQueueStructures(stated: StatedMembers[]): StructureValues {
  const structures = queueStructures().flatMap((structure) => {
    const given = new Map(stated.flatMap(([scope, members]) => (structureInfo(scope) === structure ? members : [])));
    // vulkaninfo prints the whole array, past its count.
    const priorities = given.get('priorities');
    if (Array.isArray(priorities))
      given.set('priorities', priorities.slice(0, reportedUint32(given.get('priorityCount'))));
    const members = structure.members.flatMap((member) => {
      const isKept = given.has(member.name) && !QUEUE_KEYS.includes(member.name);
      const value = isKept ? reportedValue(member, given.get(member.name)) : undefined;
      return value === undefined ? [] : [[member.name, value]];
    });
    return members.length > 0 ? [[structure.name, Object.fromEntries(members)]] : [];
  });
  return Object.fromEntries(structures);
}

/** A member that is worked out when it is first read. */
function lazyMember<T>(make: () => T): PropertyDescriptor {
  let value: T | undefined;
  return { enumerable: true, get: () => (value ??= make()) };
}

/** Adds them to the profile. Most commands never read them, and so never parse the table of structures. */
export function withStructures(profile: Profile, report: RawReport, has: Has): Profile {
  const ofDevice = report.stated();
  const ofQueues = report.statedOfQueues().slice(0, report.queueFamilies?.length ?? 0);
  const resolved = [...(report.optimalResolveFormats ?? [])]
    .sort((a, b) => a - b)
    .map((format) => names.format.short(format));
  if (resolved.length > 0) profile.optimalResolveFormats = resolved;
  return Object.defineProperties(profile, {
    structures: lazyMember(() => keptStructures(ofDevice, profile, has)),
    queueStructures: lazyMember(() => ofQueues.map(keptQueueStructures)),
  });
}
