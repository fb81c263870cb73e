// The grammar that every version of vulkaninfo shares: a heading or a member, then the items of its list.
import type { Line } from './lines.js';

export interface Entry {
  /** Without its index: `memoryHeaps` for `memoryHeaps[1]:`. */
  key: string;
  index: number | undefined;
  /** What follows `=`. A heading has none. */
  value: string | undefined;
  /** How many items the report says there are. */
  count: number | undefined;
  items: string[];
  /** The items of an array of numbers. */
  numbers: string[];
  /** Whether someone left out lines after it. */
  elided: boolean;
  line: number;
}

const COUNT = /[:\s]\s?count ?= ?(\d+)$/;
const MEMBER = /^([a-z]\w*)(?:\[(\d+)\])?\s*=(.*)$/;
/** A driver may put anything in these. */
const FREE_TEXT = /^(?:deviceName|driverName|driverInfo)\s*=/;
const HEADING = /^([A-Za-z][\w ()-]*)(?:\[(\d+)\]\s*)?(:?)$/;
/** Until 2019, the formats of a group ended in commas, and the last in a colon. */
const FORMAT_HEADING = /^((?:VK_)?FORMAT_\w+)[,:]$/;
/** Headings that some versions print with no colon. */
const BARE_HEADING = /^(?:GPU ?\d+|Vk[A-Z]\w+|VULKAN ?INFO)$/;
/** A constant, the rest of a wrapped `A | B`, an extension, or a member of a device group. */
const ITEMS = [/^(?:\| )?[A-Z][A-Z\d]*_[\w |]*$|^None$/, /^VK_\w+\s*: extension revision\s+\d+$/, / \(ID: \d+\)$/];
const NUMBER = /^-?\d[\da-fx.+-]*$/;
const ELISION = /^[[(<]? ?(?:\.{3}|…|snip|truncated)/i;

const optionalNumber = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits));

function parseEntry({ text, number }: Line): Entry | undefined {
  const counted = text.includes('count') && !FREE_TEXT.test(text) ? COUNT.exec(text) : null;
  const rest = counted ? text.slice(0, counted.index).trimEnd() : text;
  const member = MEMBER.exec(rest);
  const match = member ?? FORMAT_HEADING.exec(rest) ?? HEADING.exec(rest);
  if (!match) return undefined;
  const [, key = '', index, tail] = match;
  if (!member && tail === '' && !counted && !BARE_HEADING.test(rest)) return undefined;
  return {
    key: key.trimEnd(),
    index: optionalNumber(index),
    value: member ? tail?.trim() : undefined,
    count: optionalNumber(counted?.[1]),
    items: [],
    numbers: [],
    elided: false,
    line: number,
  };
}

/** Lines that are neither an entry nor an item are passed over, so that a stray one does not end a list. */
export function parseEntries(lines: Iterable<Line>): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    if (ITEMS.some((item) => item.test(line.text)) && !FREE_TEXT.test(line.text)) last?.items.push(line.text);
    else if (last && ELISION.test(line.text)) last.elided = true;
    else {
      const entry = parseEntry(line);
      if (entry) entries.push(entry);
      else if (NUMBER.test(line.text)) last?.numbers.push(line.text);
    }
  }
  return entries;
}

/** Whether a list has all its items. An empty list of flags has the item `None`. */
export const isWhole = ({ items, count, elided }: Entry): boolean =>
  count === undefined ? items.length > 0 && !elided : items.length >= count;

/** The number that a value starts with: `8192 (0x2000) (8.00 KiB)`, `0x0006:`. */
export const leadingNumber = (value: string | undefined): string | undefined =>
  /^(?:0x[\da-f]+|\d+)(?![\w.])/i.exec(value ?? '')?.[0];

/** What was read of a section, and whether that is all of it. */
export interface Part<T> {
  found: T | undefined;
  whole: boolean;
}
