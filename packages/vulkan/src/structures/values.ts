// The value of a member, from any spelling to the one that is stored.
import { nearest } from '@vkfarm/input';
import { parseLuid, parseUuid } from '../identifiers.js';
import { quote, Refusal, toInteger } from '../scalar-schema.js';
import { type EnumInfo, enumInfo, type MemberInfo, structureInfo } from './table.js';

/** Plain JSON: names are short, flags are lists of names, UUIDs are text, and 64-bit numbers are decimal text. */
export type MemberValue = boolean | number | string | MemberValue[] | { [member: string]: MemberValue };

/** Members' values, by structure. */
export type StructureValues = Record<string, Record<string, MemberValue>>;

const MAX_LIST = 256;

export const INTEGER_TYPES: Record<string, { bits: number; signed: boolean }> = {
  uint8_t: { bits: 8, signed: false },
  uint32_t: { bits: 32, signed: false },
  int32_t: { bits: 32, signed: true },
  uint64_t: { bits: 64, signed: false },
  int64_t: { bits: 64, signed: true },
};

function readInteger(type: string, given: unknown): MemberValue | Refusal {
  const { bits = 0, signed = false } = INTEGER_TYPES[type] ?? {};
  const integer = toInteger(given);
  const fits =
    integer !== undefined && integer === (signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer));
  if (!fits) return new Refusal(`${quote(given)} is not ${signed ? 'a signed' : 'an unsigned'} ${bits}-bit number.`);
  return bits === 64 ? String(integer) : Number(integer);
}

/** The shortest decimal that stands for the same 32 bits. */
function readFloat(given: unknown): number | Refusal {
  const isNumeric = typeof given === 'number' || (typeof given === 'string' && given.trim() !== '');
  const float = isNumeric ? Math.fround(Number(given)) : Number.NaN;
  if (!Number.isFinite(float)) return new Refusal(`${quote(given)} is not a 32-bit floating-point number.`);
  for (let digits = 6; ; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
}

/** The number of a name in any form, or of a number. */
export function enumNumber(info: EnumInfo, given: unknown): bigint | undefined {
  if (typeof given !== 'string') return toInteger(given);
  const tail = given.trim().toUpperCase().replace(/^VK_/, '');
  const name = tail.startsWith(info.prefix) ? tail.slice(info.prefix.length) : tail;
  for (const form of [
    name,
    name.replace(/_BIT(_[A-Z]+)?$/, ''),
    name.replace(/_(KHR|EXT|NV|ARM|AMD|MSFT|QCOM)$/, ''),
  ]) {
    const value = info.values[form] ?? info.spellings[form];
    if (value !== undefined) return BigInt(value);
  }
  return toInteger(given);
}

/** A driver may be newer than the registry, so a number with no name is kept. */
function readEnum(type: string, info: EnumInfo, given: unknown): MemberValue | Refusal {
  const items = info.flags
    ? [given].flat().flatMap((item) => (typeof item === 'string' ? item.split(/[|,]/) : [item]))
    : [given];
  let rest = 0n;
  for (const item of items) {
    const number = info.flags && /^\s*(none)?\s*$/i.test(quote(item).replaceAll('"', '')) ? 0n : enumNumber(info, item);
    if (number === undefined || number !== BigInt.asUintN(info.size * 8, number)) {
      return new Refusal(
        `${quote(item)} is not a ${type}.`,
        typeof item === 'string' ? nearest(item.toUpperCase(), Object.keys(info.values)) : undefined,
      );
    }
    rest |= number;
  }
  const entries = Object.entries(info.values);
  if (!info.flags) return entries.find(([, value]) => BigInt(value) === rest)?.[0] ?? Number(rest);
  const named = entries.filter(([, bit]) => rest & BigInt(bit));
  for (const [, bit] of named) rest &= ~BigInt(bit);
  return [...named.map(([name]) => name), ...(rest ? [`0x${rest.toString(16)}`] : [])];
}

function readEach(items: [MemberInfo, unknown][], read: typeof readMember): MemberValue[] | Refusal {
  const values = items.map(([member, given]) => read(member, given));
  return values.find((value) => value instanceof Refusal) ?? (values as MemberValue[]);
}

/** A small structure, such as an extent: a map of all its members, or a list of them in order. */
function readNested(type: string, given: unknown): MemberValue | Refusal {
  const members = structureInfo(type)?.members ?? [];
  const names = members.map(({ name }) => name);
  const parts = type === 'VkConformanceVersion' && typeof given === 'string' ? given.split('.') : given;
  const items = Array.isArray(parts) ? parts : names.map((name) => Object(parts)[name]);
  if (items.length !== names.length || items.includes(undefined)) {
    return new Refusal(`A ${type} needs all of ${names.join(', ')}.`);
  }
  const values = readEach(
    members.map((member, i) => [member, items[i]]),
    readMember,
  );
  return values instanceof Refusal ? values : Object.fromEntries(values.map((value, i) => [names[i], value]));
}

function readItem({ type }: MemberInfo, given: unknown): MemberValue | Refusal {
  if (type === 'VkBool32') {
    const text = typeof given === 'object' ? '' : String(given);
    if (/^(true|1|VK_TRUE)$/i.test(text)) return true;
    return /^(false|0|VK_FALSE)$/i.test(text) ? false : new Refusal(`${quote(given)} is neither true nor false.`);
  }
  if (type === 'float') return readFloat(given);
  if (type in INTEGER_TYPES) return readInteger(type, given);
  const info = enumInfo(type);
  return info ? readEnum(type, info, given) : readNested(type, given);
}

export function readMember(member: MemberInfo, given: unknown): MemberValue | Refusal {
  const { type, length, countOffset } = member;
  if (type === 'char') return typeof given === 'string' ? given : new Refusal(`${quote(given)} is not text.`);
  if (type === 'uint8_t' && length) {
    const id = length === 16 ? parseUuid(given) : parseLuid(given);
    return id ?? new Refusal(`${quote(given)} is not an identifier of ${length * 2} hex digits.`);
  }
  if (length === undefined && countOffset === undefined) return readItem(member, given);
  const isCounted = countOffset !== undefined;
  const most = length ?? MAX_LIST;
  if (!Array.isArray(given) || (isCounted ? given.length > most : given.length !== most)) {
    return new Refusal(`Give a list of ${isCounted ? 'at most ' : ''}${most} values.`);
  }
  return readEach(
    given.map((item) => [member, item]),
    readItem,
  );
}

/** As `readMember`, for values that are passed over if they make no sense. */
export function memberValue(member: MemberInfo, given: unknown): MemberValue | undefined {
  const value = readMember(member, given);
  return value instanceof Refusal ? undefined : value;
}
