// The members of every feature and property structure, under the heading of each.
import type { StatedMembers } from '../raw-report.js';
import { type Entry, isWhole } from './entries.js';
import { IDENTITY_READERS } from './identity.js';
import { QUEUE_HEADING } from './tables.js';

const EXTENT = ['width', 'height'];

/** `0x00000080`, `-0.5` or `true`, without what follows it in brackets; or names joined by `|`. */
const scalar = (value: string) => (value.includes('|') ? value : value.split(/[\s:(]/, 1)[0]);

function valueAt(entries: Entry[], at: number): unknown {
  const entry = entries[at] as Entry;
  const { key, value, index, numbers } = entry;
  if (index !== undefined) {
    // Until 2019, each item of an array had a line: `pointSizeRange[0] = 1`.
    const items = index === 0 ? entries.slice(at, at + 3).filter((each) => each.key === key) : [];
    return items.length > 1 ? items.map((each) => scalar(each.value ?? '')) : undefined;
  }
  if (value?.startsWith('(')) return value.match(/\d+/g);
  if (value) return (IDENTITY_READERS.get(key) ?? scalar)(value);
  if (numbers.length > 0) return numbers;
  if (EXTENT.every((side, i) => entries[at + 1 + i]?.key === side))
    return EXTENT.map((_, i) => entries[at + 1 + i]?.value);
  return isWhole(entry) ? entry.items : undefined;
}

export function statedMembers(entries: Entry[], firstScope = ''): StatedMembers[] {
  let members: [string, unknown][] = [];
  const stated: StatedMembers[] = [[firstScope, members]];
  for (const [at, { key }] of entries.entries()) {
    if (/^[A-Z]/.test(key)) {
      members = [];
      stated.push([key, members]);
    } else members.push([key, valueAt(entries, at)]);
  }
  return stated;
}

/** A family runs from its heading to the next, or to the next structure of the device. */
export function statedOfQueues(entries: Entry[]): StatedMembers[][] {
  const families: Entry[][] = [];
  let family: Entry[] | undefined;
  for (const entry of entries) {
    if (entry.index !== undefined && QUEUE_HEADING.test(entry.key)) {
      family = [];
      families.push(family);
    } else if (entry.key.startsWith('VkPhysicalDevice')) family = undefined;
    else family?.push(entry);
  }
  return families.map((each) => statedMembers(each, 'VkQueueFamilyProperties'));
}
