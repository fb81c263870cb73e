// Structures as the bytes of their LP64, little-endian C layout.
import { enumInfo, type MemberInfo, type StructureInfo, structureInfo } from './table.js';
import { enumNumber, INTEGER_TYPES, type MemberValue } from './values.js';

const sizeOf = (type: string): number =>
  structureInfo(type)?.size ?? enumInfo(type)?.size ?? (type === 'char' ? 1 : (INTEGER_TYPES[type]?.bits ?? 32) / 8);

/** The number that a stored scalar, name or list of flags stands for. */
export function numberOf(type: string, value: MemberValue): bigint {
  const info = enumInfo(type);
  if (!info) return BigInt(value as boolean | number | string);
  return [value].flat().reduce((mask: bigint, item) => mask | (enumNumber(info, item) ?? 0n), 0n);
}

function writeItem(bytes: Buffer, offset: number, type: string, value: MemberValue): void {
  const nested = structureInfo(type);
  if (nested) bytes.set(packStructure(nested, value as Record<string, MemberValue>), offset);
  else if (type === 'float') bytes.writeFloatLE(Number(value), offset);
  else if (sizeOf(type) === 8) bytes.writeBigUInt64LE(BigInt.asUintN(64, numberOf(type, value)), offset);
  else bytes.writeUIntLE(Number(BigInt.asUintN(32, numberOf(type, value))), offset, sizeOf(type));
}

function writeMember(bytes: Buffer, { type, offset, length, countOffset }: MemberInfo, value: MemberValue): void {
  if (length === undefined) {
    if (countOffset === undefined) writeItem(bytes, offset, type, value);
  } else if (type === 'char') bytes.write(String(value), offset, length - 1);
  else if (type === 'uint8_t') bytes.write(String(value).replaceAll('-', ''), offset, length, 'hex');
  else {
    const items = value as MemberValue[];
    for (const [i, item] of items.entries()) writeItem(bytes, offset + i * sizeOf(type), type, item);
    if (countOffset !== undefined) bytes.writeUInt32LE(items.length, countOffset);
  }
}

/** Takes stored values. A member that is left out is zero, and so are pointers and their counts. */
export function packStructure(structure: StructureInfo, values: Record<string, MemberValue | undefined>): Uint8Array {
  const bytes = Buffer.alloc(structure.size);
  if (structure.sType !== undefined) bytes.writeUInt32LE(structure.sType);
  for (const member of structure.members) {
    const value = values[member.name];
    if (value !== undefined) writeMember(bytes, member, value);
  }
  return bytes;
}

function readItem(bytes: Buffer, offset: number, type: string): unknown {
  const nested = structureInfo(type);
  if (nested) return unpackStructure(nested, bytes.subarray(offset));
  if (type === 'float') return bytes.readFloatLE(offset);
  const size = sizeOf(type);
  const isSigned = INTEGER_TYPES[type]?.signed;
  if (size === 8) return isSigned ? bytes.readBigInt64LE(offset) : bytes.readBigUInt64LE(offset);
  return isSigned ? bytes.readIntLE(offset, size) : bytes.readUIntLE(offset, size);
}

/** The members as numbers, bigints, text and lists of them, which `readMember` takes. Pointers are left out. */
export function unpackStructure(structure: StructureInfo, packed: Uint8Array): Record<string, unknown> {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.byteLength);
  const members = structure.members.flatMap(({ name, type, offset, length, countOffset }) => {
    if (length === undefined) return countOffset === undefined ? [[name, readItem(bytes, offset, type)]] : [];
    if (type === 'char') return [[name, bytes.toString('utf8', offset, offset + length).replace(/\0.*/s, '')]];
    const count = countOffset === undefined ? length : Math.min(length, bytes.readUInt32LE(countOffset));
    return [[name, Array.from({ length: count }, (_, i) => readItem(bytes, offset + i * sizeOf(type), type))]];
  });
  return Object.fromEntries(members);
}
