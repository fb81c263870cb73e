// The axes of each section: how users name their values, and how the values are shown.

import { documentFromValue, InputError } from '@vkfarm/input';
import { valueName } from '@vkfarm/sweep';
import { optionName } from '@vkfarm/text';
import { type EnumNames, type FlagNames, modifierName, modifierSchema, names } from '@vkfarm/vulkan';
import type { z } from 'zod';

export const AXES = ['format', 'type', 'tiling', 'modifier', 'flags', 'handleType', 'usage'] as const;
export type AxisName = (typeof AXES)[number];

export type Cell = string | number | boolean | null | string[];

/** Values are decimal strings, as in a space. */
export interface Vocabulary {
  schema: z.ZodType<number | bigint | string, unknown>;
  /** For people. */
  short(value: string): string;
  /** For JSON and exports. */
  full(value: string): Cell;
}

type Names = Omit<Vocabulary, 'short'>;

const enumeration = (table: EnumNames<number>): Names => ({
  schema: table.schema,
  full: (value) => table.name(Number(value)),
});

const mask = <T extends number | bigint>(table: FlagNames<T>, read: (value: string) => T): Names => ({
  schema: table.maskSchema,
  full: (value) => table.list(read(value)),
});

const handleType = (table: FlagNames<number>): Names => ({
  ...mask(table, Number),
  full: (value) => (value === '0' ? null : table.name(Number(value))),
});

const VOCABULARIES = {
  image: {
    format: enumeration(names.format),
    type: enumeration(names.imageType),
    tiling: enumeration(names.imageTiling),
    modifier: { schema: modifierSchema, full: modifierName },
    flags: mask(names.imageCreate, Number),
    handleType: handleType(names.memoryHandleType),
    usage: mask(names.imageUsage, Number),
  },
  buffer: {
    flags: mask(names.bufferCreate, Number),
    handleType: handleType(names.memoryHandleType),
    usage: mask(names.bufferUsage2, BigInt),
  },
  semaphore: { type: enumeration(names.semaphoreType), handleType: handleType(names.semaphoreHandleType) },
  fence: { handleType: handleType(names.fenceHandleType) },
} satisfies Record<string, Partial<Record<AxisName, Names>>>;

export type Section = keyof typeof VOCABULARIES;
export const SECTIONS = Object.keys(VOCABULARIES) as Section[];

export function vocabularyOf(section: string, axis: string): Vocabulary {
  const all: Record<string, Record<string, Names>> = VOCABULARIES;
  const vocabulary = all[section]?.[axis];
  if (!vocabulary) throw new InputError(`This result has the axis ${section}.${axis}, which needs a newer vkfarm.`);
  return { ...vocabulary, short: (value) => valueName(section, axis, value) };
}

/** An error is returned, since a name that is wrong in one section may be right in another. */
export function readValue({ schema }: Vocabulary, key: string, text: string): string | InputError {
  try {
    return String(documentFromValue(text).parse(schema, { path: [optionName(key)], value: text }));
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
