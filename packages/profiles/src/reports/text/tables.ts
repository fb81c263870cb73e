// Queue families, memory heaps and memory types: the numbered lists.
import type { Profile } from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import { reportedFlags, reportedUint32, reportedUint64 } from '../values.js';
import { type Entry, isWhole, leadingNumber, type Part } from './entries.js';

type Row = Map<string, Entry>;
type Memory = Pick<Profile, 'memoryHeaps' | 'memoryTypes'>;

const numberIn = (row: Row, key: string) => reportedUint32(leadingNumber(row.get(key)?.value));

/** The members under each `heading[N]`, as far as the numbers run from 0 with no gap. */
function rowsOf(entries: Entry[], heading: RegExp): { rows: Row[]; gap: boolean } {
  const rows: Row[] = [];
  let row: Row | undefined;
  for (const entry of entries) {
    if (entry.index !== undefined && heading.test(entry.key)) {
      if (entry.index !== rows.length) return { rows, gap: true };
      row = new Map();
      rows.push(row);
    } else if (/^(?:VkPhysicalDevice|memory(?:Heap|Type))/.test(entry.key)) row = undefined;
    else if (row && !row.has(entry.key)) row.set(entry.key, entry);
  }
  return { rows, gap: false };
}

export const QUEUE_HEADING = /^(?:queueProperties|VkQueueFamilyProperties)$/;

/** In 2016, `GC.` stood for a graphics and compute queue, and `D` for transfers. */
const QUEUE_LETTERS = ['GRAPHICS', 'COMPUTE', 'TRANSFER'];

function queueFlagNames({ value = '', items }: Entry): string[] {
  if (/^[G.][C.][D.]$/.test(value)) return QUEUE_LETTERS.filter((_, i) => value[i] !== '.');
  const flags = [value, ...items].join('|').match(/\w+/g) ?? [];
  return flags.filter((flag) => flag !== 'None').map((flag) => (flag === 'SPARSE' ? 'SPARSE_BINDING' : flag));
}

export function readQueueFamilies(entries: Entry[]): Part<Profile['queueFamilies']> {
  const { rows, gap } = rowsOf(entries, QUEUE_HEADING);
  const found: Profile['queueFamilies'] = [];
  // The list has no count, so only the section after it shows that it ended.
  let whole = !gap && entries.some(({ key }) => /^VkPhysicalDevice(?:MemoryProperties|Features)$/.test(key));
  for (const row of rows) {
    const flags = row.get('queueFlags');
    const [queueCount, timestampValidBits] = [numberIn(row, 'queueCount'), numberIn(row, 'timestampValidBits')];
    if (!flags || queueCount === undefined || timestampValidBits === undefined) return { found, whole: false };
    const mask = leadingNumber(flags.value);
    const listed = mask === undefined ? queueFlagNames(flags) : [];
    whole &&= listed.every((name) => names.queue.lookup(name) !== undefined);
    whole &&= ![...row.values()].some((entry) => entry.elided);
    found.push({ queueFlags: reportedFlags(names.queue, mask ?? listed), queueCount, timestampValidBits });
  }
  return { found, whole };
}

/** Undefined unless each row is there and can be read. */
function readTable<T>(entries: Entry[], name: string, read: (row: Row, index: number) => T | undefined) {
  const { rows } = rowsOf(entries, new RegExp(`^${name}s$`));
  const head = entries.find(({ key, index }) => index === undefined && (key === `${name}s` || key === `${name}Count`));
  const table = rows.flatMap((row, index) => read(row, index) ?? []);
  return table.length === rows.length && rows.length === (head?.count ?? Number(head?.value ?? rows.length))
    ? table
    : undefined;
}

function readType(row: Row, last: Entry | undefined): Memory['memoryTypes'][number] | undefined {
  const heapIndex = numberIn(row, 'heapIndex');
  const flags = row.get('propertyFlags');
  if (heapIndex === undefined || !flags) return undefined;
  // The number holds the bits that an old vulkaninfo had no name for.
  const given = leadingNumber(flags.value) ?? (isWhole(flags) ? flags.items : undefined);
  // At the very end of a paste, a number with no colon after it may have lost digits.
  const cut = flags === last && /^\w*$/.test(flags.value ?? '') && flags.items.length === 0 && !flags.count;
  return given === undefined || cut
    ? undefined
    : { heapIndex, propertyFlags: reportedFlags(names.memoryProperty, given) };
}

/** All or nothing, since types are known by their index and point at heaps. */
export function readMemory(entries: Entry[]): Memory | undefined {
  const memoryTypes = readTable(entries, 'memoryType', (row) => readType(row, entries.at(-1)));
  if (!memoryTypes) return undefined;
  const memoryHeaps = readTable(entries, 'memoryHeap', (row, index) => {
    const size = reportedUint64(leadingNumber(row.get('size')?.value));
    const listed = row.get('flags');
    // The first versions print no flags, but a heap is device-local just if its types are.
    const implied = memoryTypes.flatMap((type) => (type.heapIndex === index ? type.propertyFlags : []));
    const given = listed && (leadingNumber(listed.value) ?? (isWhole(listed) ? listed.items : undefined));
    const flags = reportedFlags(names.memoryHeap, given ?? implied.filter((flag) => flag === 'DEVICE_LOCAL'));
    return size === undefined || row.get('size') === entries.at(-1) ? undefined : { size, flags };
  });
  const fits = memoryHeaps && memoryTypes.every(({ heapIndex }) => heapIndex < memoryHeaps.length);
  return fits ? { memoryHeaps, memoryTypes } : undefined;
}
