// The `structures` of a profile file.
import { isMap, nearest } from '@vkfarm/input';
import { z } from 'zod';
import { quote, Refusal } from '../scalar-schema.js';
import { homeOf, isSection, queueStructures, type StructureInfo, structureInfo, valueStructures } from './table.js';
import { type MemberValue, readMember, type StructureValues } from './values.js';

/** Null takes a member's value away. */
export type StructureChanges = Record<string, Record<string, MemberValue | null>>;

function readStructures(
  given: unknown,
  context: z.RefinementCtx,
  allowed: StructureInfo[],
  allowsNull = false,
): StructureChanges {
  const read: StructureChanges = {};
  const refuse = (path: string[], { message, suggestion }: Refusal) =>
    context.addIssue({ code: 'custom', message, params: { suggestion }, path });
  const readMembers = (structure: StructureInfo, members: unknown, path: string[]) => {
    if (!isMap(members)) return refuse(path, new Refusal(`${quote(members)} is not a map of members.`));
    for (const [name, value] of Object.entries(members)) {
      const member = structure.members.find((each) => each.name === name);
      if (member && isSection(member)) {
        readMembers(structureInfo(member.type) as StructureInfo, value, [...path, name]);
      } else if (member) {
        const [home, key] = homeOf(structure, member);
        const stored = allowsNull && value === null ? null : readMember(member, value);
        if (stored instanceof Refusal) refuse([...path, name], stored);
        else read[home] = Object.assign(read[home] ?? {}, { [key]: stored });
      } else {
        const known = structure.members.map((each) => each.name);
        refuse([...path, name], new Refusal(`${structure.name} has no member ${quote(name)}.`, nearest(name, known)));
      }
    }
  };
  if (!isMap(given)) refuse([], new Refusal(`${quote(given)} is not a map of structures.`));
  for (const [name, members] of Object.entries(isMap(given) ? given : {})) {
    const structure = structureInfo(name);
    if (structure && allowed.includes(structure)) readMembers(structure, members, [name]);
    else {
      const known = allowed.map((each) => each.name);
      refuse([name], new Refusal(`${quote(name)} is not a structure that can be given here.`, nearest(name, known)));
    }
  }
  return read;
}

const mapOf = (prefix: string) =>
  z.unknown().meta({
    type: 'object',
    description: `Structures by their Vulkan names, which start with ${prefix}. Each is a map of its members`,
    additionalProperties: { type: 'object' },
  });

/** Takes a structure by any alias, and a member in either of its twins. */
export const structuresSchema = mapOf('VkPhysicalDevice').transform(
  (given, context) => readStructures(given, context, valueStructures()) as StructureValues,
);

export const structureChangesSchema = mapOf('VkPhysicalDevice').transform((given, context) =>
  readStructures(given, context, valueStructures(), true),
);

export const queueStructuresSchema = mapOf('VkQueueFamily').transform(
  (given, context) => readStructures(given, context, queueStructures()) as StructureValues,
);
