// The fields of proto/vkfarm/native/driver.proto, by their generated numbers.
import protobuf from 'protobufjs/minimal.js';

type Value = number | boolean | string | Uint8Array;
type Numbers = Readonly<Record<string, number>>;

const [VARINT, DELIMITED] = [0, 2];

/** A nested message is given as its bytes. */
export function encode<T extends Numbers>(
  numbers: T,
  message: { [Name in keyof T]?: Value | readonly Value[] | undefined },
): Uint8Array {
  const writer = protobuf.Writer.create();
  for (const [name, number] of Object.entries(numbers)) {
    for (const value of [message[name] ?? []].flat() as Value[]) {
      if (typeof value === 'string') writer.uint32((number << 3) | DELIMITED).string(value);
      else if (typeof value === 'object') writer.uint32((number << 3) | DELIMITED).bytes(value);
      else writer.uint32((number << 3) | VARINT).uint64(Number(value));
    }
  }
  return writer.finish();
}

export interface Decoded<Name> {
  number(name: Name): number;
  bytes(name: Name): Uint8Array | undefined;
}

/** Throws at bytes that are no message. */
export function decode<T extends Numbers>(numbers: T, message: Uint8Array): Decoded<keyof T> {
  const reader = protobuf.Reader.create(message);
  const known = Object.values(numbers);
  const values = new Map<number | undefined, number>();
  const parts = new Map<number | undefined, Uint8Array>();
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (!known.includes(tag >>> 3)) throw new Error(`a message has the unknown field ${tag >>> 3}`);
    if ((tag & 7) === DELIMITED) parts.set(tag >>> 3, reader.bytes());
    else if ((tag & 7) === VARINT) values.set(tag >>> 3, protobuf.util.LongBits.from(reader.uint64()).toNumber(true));
    else throw new Error(`a message has a field of wire type ${tag & 7}`);
  }
  return { number: (name) => values.get(numbers[name]) ?? 0, bytes: (name) => parts.get(numbers[name]) };
}
