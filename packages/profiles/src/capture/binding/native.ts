// Vulkan's C structures as JavaScript buffers. Importing this module loads koffi.
import koffi, { type TypeObject } from 'koffi';
import { STRUCTURES } from './generated/declarations.js';

export type StructureName = keyof typeof STRUCTURES;
type Members<N extends StructureName> = (typeof STRUCTURES)[N]['members'];

type Decoded<T> = T extends StructureName
  ? Values<T>
  : T extends `char[${number}]`
    ? string
    : T extends `${infer Element}[${number}]`
      ? Decoded<Element>[]
      : T extends 'uint64_t'
        ? number | bigint
        : T extends 'void *'
          ? bigint | null
          : number;

/** A structure's members. A 64-bit one is a bigint only where a number cannot hold it. */
export type Values<N extends StructureName> = { -readonly [M in keyof Members<N>]: Decoded<Members<N>[M]> };

/** For a pointer, give a structure or a typed array. */
type Initial<N extends StructureName> = {
  [M in keyof Members<N>]?: Members<N>[M] extends 'void *' ? Pointee | undefined : Values<N>[M];
};
type Pointee = ArrayBufferView | { readonly bytes: Uint8Array };

const types = new Map<string, TypeObject>();

function typeOf(name: string): TypeObject {
  let type = types.get(name);
  if (type) return type;
  const [, element, length] = /^(.*)\[(\d+)\]$/.exec(name) ?? [];
  if (element) type = koffi.array(typeOf(element), Number(length), element === 'char' ? 'String' : 'Array');
  else if (name in STRUCTURES) {
    const members = Object.entries(STRUCTURES[name as StructureName].members);
    type = koffi.struct(Object.fromEntries(members.map(([member, of]) => [member, typeOf(of)])));
  } else type = koffi.type(name);
  types.set(name, type);
  return type;
}

/** Reading `buffer` moves a small typed array out of the JavaScript heap, where its address could change. */
export const addressOf = (view: ArrayBufferView) => koffi.address(view.buffer) + BigInt(view.byteOffset);

/** By a structure's bytes, which may be all that a caller still holds during a call. */
const keptAlive = new WeakMap<Uint8Array, Map<string, Pointee>>();

/** One structure, or an array of them: zeroed, with `sType` set. It keeps alive what it points at. */
export class Structure<N extends StructureName> {
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
  readonly #type: TypeObject;
  readonly #pointees = new Map<string, Pointee>();

  constructor(
    name: N,
    values: Initial<N> = {},
    readonly count = 1,
  ) {
    this.#type = typeOf(name);
    const memory = new ArrayBuffer(this.#type.size * Math.max(count, 1));
    this.bytes = new Uint8Array(memory);
    this.words = new Uint32Array(memory);
    keptAlive.set(this.bytes, this.#pointees);
    const declaration = STRUCTURES[name];
    if ('sType' in declaration) this.words[0] = declaration.sType;
    this.set(values);
  }

  set(values: Initial<N>): void {
    for (const [name, value] of Object.entries(values)) {
      const member = this.#type.members?.[name];
      if (!member) throw new TypeError(`The structure has no member ${name}.`);
      let encoded: unknown = value;
      if (member.type.primitive === 'Pointer') {
        const pointee = value as Pointee | undefined;
        if (pointee) this.#pointees.set(name, pointee);
        encoded = pointee ? addressOf('bytes' in pointee ? pointee.bytes : pointee) : null;
      }
      koffi.encode(this.bytes, member.offset, member.type, encoded);
    }
  }

  read(index = 0): Values<N> {
    return koffi.decode(this.bytes, index * this.#type.size, this.#type);
  }

  readAll(count = this.count): Values<N>[] {
    return Array.from({ length: count }, (_, index) => this.read(index));
  }

  /** Where a member starts in `words`, for loops too hot for `set` and `read`. */
  wordOf(member: keyof Members<N> & string): number {
    return (this.#type.members?.[member]?.offset ?? Number.NaN) / 4;
  }
}

interface Link {
  readonly bytes: Uint8Array;
  set(values: { pNext: Pointee | undefined }): void;
}

/** Links the structures through `pNext`, in place of any earlier links, and gives the first. */
export function chain<T extends Link>(first: T, ...rest: (Link | false | undefined)[]): T {
  const links = [first, ...rest.filter((link) => link !== false && link !== undefined)];
  for (const [index, link] of links.entries()) link.set({ pNext: links[index + 1] });
  return first;
}

/** A C array of strings, in one buffer with their text. */
export function stringArray(strings: readonly string[]): Uint8Array {
  const pointer = typeOf('void *');
  const text = Buffer.from(strings.map((string) => `${string}\0`).join(''));
  const bytes = new Uint8Array(new ArrayBuffer(strings.length * pointer.size + text.length + 1));
  let offset = strings.length * pointer.size;
  bytes.set(text, offset);
  for (const [index, string] of strings.entries()) {
    koffi.encode(bytes, index * pointer.size, pointer, addressOf(bytes) + BigInt(offset));
    offset += Buffer.byteLength(string) + 1;
  }
  return bytes;
}

/** Zeroed memory that starts on a multiple of `alignment`. */
export function alignedBytes(size: number, alignment: number): Uint8Array {
  const room = new Uint8Array(new ArrayBuffer(size + alignment));
  const start = alignment - Number(addressOf(room) % BigInt(alignment));
  return room.subarray(start, start + size);
}
