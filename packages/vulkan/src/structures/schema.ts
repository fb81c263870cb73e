// The `structures` of a profile file.
import { isMap, nearest } from '@vkfarm/input';
import { z } from 'zod';
import { quote, Refusal } from '../scalar-schema.js';
import { homeOf, isSection, type StructureInfo, structureInfo, valueStructures } from './table.js';
import { type MemberValue, readMember, type StructureValues } from './values.js';

/** Null takes a member's value away. */
export type StructureChanges = Record<string, Record<string, MemberValue | null>>;

function readStructures(given: unknown, context: z.RefinementCtx, allowsNull: boolean): StructureChanges {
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
  const structures = new Set(valueStructures());
  for (const [name, members] of Object.entries(isMap(given) ? given : {})) {
    const structure = structureInfo(name);
    if (structure && structures.has(structure)) readMembers(structure, members, [name]);
    else {
      const known = [...structures].map((each) => each.name);
      refuse([name], new Refusal(`${quote(name)} is not a feature or property structure.`, nearest(name, known)));
    }
  }
  return read;
}

const anyStructures = () =>
  z.unknown().meta({
    type: 'object',
    description: 'Feature and property structures by their Vulkan names, each a map of its members',
    propertyNames: { pattern: '^VkPhysicalDevice' },
    additionalProperties: { type: 'object' },
  });

/** Takes a structure by any alias, and a member in either of its twins. */
export const structuresSchema = anyStructures().transform(
  (given, context) => readStructures(given, context, false) as StructureValues,
);

export const structureChangesSchema = anyStructures().transform((given, context) =>
  readStructures(given, context, true),
);
