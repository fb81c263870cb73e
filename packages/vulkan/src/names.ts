import { nearest } from '@vkfarm/input';
import type { z } from 'zod';
import { DRM_FORMAT_NAMES, drmFormat } from './drm-formats.js';
import { FORMAT_NICKNAMES } from './nicknames.js';
import { quote, Refusal, readerSchema, toInteger } from './scalar-schema.js';
import type { NameData } from './table-types.js';

interface Entry {
  short: string;
  full: string;
  providedBy: readonly string[];
}

/** The names of one Vulkan enum. Indexes and schemas are built on first use, to keep start-up quick. */
export class EnumNames<T extends number | bigint> {
  /** The type's name in the registry, such as `VkFormat`. */
  readonly type: string;
  /** Every value, in the registry's order. */
  readonly values: readonly T[];
  readonly #entries = new Map<T, Entry>();
  readonly #constants: Readonly<Record<string, T>>;
  readonly #data: NameData;
  #spellings: Map<string, T> | undefined;
  #schema: z.ZodType<T, unknown> | undefined;

  constructor(constants: Readonly<Record<string, T>>, data: NameData) {
    this.type = data.type;
    this.#constants = constants;
    this.#data = data;
    for (const [short, suffix, ...providedBy] of data.entries) {
      this.#entries.set(constants[short] as T, { short, full: `VK_${data.prefix}${short}${suffix}`, providedBy });
    }
    this.values = [...this.#entries.keys()];
  }

  /** The value of a full name, short name, alias or number, in any letter case. A format also goes by its DRM name. */
  lookup(text: string | number | bigint): T | undefined {
    if (typeof text === 'number' && text > 0 && this.#entries.has(text as T)) return text as T;
    this.#spellings ??= this.#indexSpellings();
    // Most input is spelt as the registry spells it, and long streams of queries feel the cost of normalising.
    const exact =
      typeof text === 'string' ? this.#spellings.get(text.startsWith('VK_') ? text.slice(3) : text) : undefined;
    if (exact !== undefined) return exact;
    const key = typeof text === 'string' ? spelling(text) : '';
    // Reports hold suffixed names that the registry never had or has dropped, such as VK_DRIVER_ID_MOLTENVK_KHR.
    const named = this.#spellings.get(key) ?? this.#spellings.get(key.replace(/_(KHR|EXT)$/, ''));
    if (named !== undefined) return named;
    const drm = this.#drmFormat(text);
    if (drm) return drm.format as T | undefined;
    const integer = toInteger(text);
    return integer !== undefined && this.#entries.has(this.cast(integer)) ? this.cast(integer) : undefined;
  }

  has(value: T): boolean {
    return this.#entries.has(value);
  }

  /** The full name, or the number where the registry has none. */
  name(value: T): string {
    return this.#entries.get(value)?.full ?? String(value);
  }

  short(value: T): string {
    return this.#entries.get(value)?.short ?? String(value);
  }

  /** The versions (`VK_VERSION_1_1`) and extensions, any one of which provides the value. Empty for Vulkan 1.0. */
  providedBy(value: T): readonly string[] {
    return this.#entries.get(value)?.providedBy ?? [];
  }

  /** The nearest valid name, in the style of `text`. */
  suggest(text: string): string | undefined {
    const isFormat = this.type === 'VkFormat';
    if (isFormat && /^drm[_-]/i.test(text)) {
      const name = nearest(text.replace(/^drm[_-](format[_-])?/i, ''), DRM_FORMAT_NAMES);
      return name && `DRM_FORMAT_${name}`;
    }
    const full = /^vk_/i.test(text);
    const candidates = [...this.#entries.values()].map((entry) => (full ? entry.full : entry.short));
    const nicknames = full ? [] : this.#nicknames.map(([nickname]) => nickname);
    const name = nearest(text.toUpperCase(), [...candidates, ...nicknames]);
    // Letters alone, such as BGRA, say too little to pick a DRM format.
    return name ?? (isFormat && !full && /\d/.test(text) ? nearest(text, DRM_FORMAT_NAMES) : undefined);
  }

  /** One name or number in, the value out. */
  get schema(): z.ZodType<T, unknown> {
    this.#schema ??= readerSchema(this.jsonSchema(), (value) => this.read(value));
    return this.#schema;
  }

  /** As `schema`, with what was written beside the value. */
  get spelledSchema(): z.ZodType<{ value: T; spelling: string }, unknown> {
    return readerSchema(this.jsonSchema(), (given) => {
      const value = this.read(given);
      return value instanceof Refusal ? value : { value, spelling: String(given) };
    });
  }

  protected cast(integer: bigint): T {
    return (typeof this.values[0] === 'bigint' ? integer : Number(integer)) as T;
  }

  protected jsonSchema(): Record<string, unknown> {
    return { type: ['string', 'integer'], description: this.type, examples: this.values.map((v) => this.short(v)) };
  }

  protected read(value: unknown, index?: number): T | Refusal {
    const scalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
    const found = scalar ? this.lookup(value) : undefined;
    if (found !== undefined) return found;
    const drm = this.#drmFormat(value);
    if (drm) {
      const message = `${quote(value)} is DRM_FORMAT_${drm.name}, which has no exact Vulkan equivalent: no VkFormat ${drm.lack}.`;
      return new Refusal(message, undefined, index);
    }
    const suggestion = typeof value === 'string' ? this.suggest(value) : undefined;
    const few = !suggestion && this.values.length <= 8;
    const choices = few ? ` Use one of ${this.values.map((v) => this.short(v)).join(', ')}.` : '';
    return new Refusal(`${quote(value)} is not a ${this.type}.${choices}`, suggestion, index);
  }

  #drmFormat(value: unknown) {
    return this.type === 'VkFormat' && typeof value === 'string' ? drmFormat(value) : undefined;
  }

  get #nicknames() {
    return this.type === 'VkFormat' ? FORMAT_NICKNAMES : [];
  }

  #indexSpellings(): Map<string, T> {
    const { prefix, entries, aliases } = this.#data;
    const spellings = new Map<string, T>();
    // A 64-bit type also takes the names of the 32-bit type that it extends.
    const prefixes = ['', prefix, prefix.replace(/2_$/, '')];
    const add = (tail: string, short: string, target: string) => {
      for (const form of [
        tail,
        short,
        tail.replace(/_BIT(?=(_[A-Z]+)?$)/, ''),
        tail.replace(/(?<=_BIT)_[A-Z]+$/, ''),
      ]) {
        for (const key of prefixes.map((start) => spelling(start + form))) {
          if (!spellings.has(key)) spellings.set(key, this.#constants[target] as T);
        }
      }
    };
    for (const [short, suffix] of entries) add(short + suffix, short, short);
    for (const alias of aliases) add(...alias);
    for (const [nickname, target] of this.#nicknames) add(nickname, nickname, target);
    return spellings;
  }
}

function spelling(text: string): string {
  return text.trim().toUpperCase().replaceAll('-', '_').replace(/^VK_/, '');
}

/** The names of one Vulkan flag type. */
export class FlagNames<T extends number | bigint> extends EnumNames<T> {
  /** Every bit that the registry names. */
  readonly all: T = this.cast(this.values.reduce((mask, bit) => mask | BigInt(bit), 0n));
  #maskSchema: z.ZodType<T, unknown> | undefined;

  /** The set bits, lowest first. */
  bits(mask: T): T[] {
    const bits: T[] = [];
    let rest = typeof mask === 'bigint' ? BigInt.asUintN(64, mask) : BigInt(mask >>> 0);
    for (; rest; rest &= rest - 1n) bits.push(this.cast(rest & -rest));
    return bits;
  }

  list(mask: T): string[] {
    return this.bits(mask).map((bit) => this.name(bit));
  }

  shortList(mask: T): string[] {
    return this.bits(mask).map((bit) => this.short(bit));
  }

  /** The mask of those names that the registry knows. For checked profiles, and for reports of newer drivers. */
  mask(list: Iterable<string | number | bigint>): T {
    let mask = 0n;
    for (const name of list) mask |= BigInt(this.lookup(name) ?? 0);
    return this.cast(mask);
  }

  /** A list, one name, `A|B`, `A,B`, `none` or a number in, a mask out. */
  get maskSchema(): z.ZodType<T, unknown> {
    const one = this.jsonSchema();
    this.#maskSchema ??= readerSchema({ anyOf: [one, { type: 'array', items: one }] }, (v) => this.#readMask(v));
    return this.#maskSchema;
  }

  #readMask(value: unknown): T | Refusal {
    let mask = 0n;
    const items: unknown[] = Array.isArray(value) ? value : [value];
    for (const [index, item] of items.entries()) {
      for (const part of typeof item === 'string' ? item.split(/[|,]/) : [item]) {
        if (typeof part === 'string' && /^\s*(none)?\s*$/i.test(part)) continue;
        const integer = toInteger(part);
        const known = integer !== undefined && (integer & ~BigInt(this.all)) === 0n;
        const bits = known ? integer : this.read(part, Array.isArray(value) ? index : undefined);
        if (bits instanceof Refusal) return bits;
        mask |= BigInt(bits);
      }
    }
    return this.cast(mask);
  }
}
