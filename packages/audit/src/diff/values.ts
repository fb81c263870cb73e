// The values of two profiles that can be compared as they stand.

import { type Device, PROGRAM_KEYS, type Profile, sectionOfKey } from '@vkfarm/capabilities';
import { isMap } from '@vkfarm/input';
import { both, type Change, type Pair, sides } from './change.js';

/** Remarks, and the keys that can say one thing in many ways: those are compared by their answers. */
const SKIPPED: readonly string[] = [
  'description',
  'provenance',
  'borrowedFrom',
  'formats',
  'assumedFormats',
  'modifiers',
  'externalMemory',
  'externalSemaphores',
  'externalFences',
  'imageAnswers',
] satisfies (keyof Profile)[];

function valueText(value: unknown): string | null {
  if (value === undefined || value === null) return null;
  if (Array.isArray(value))
    return (
      value
        .map(String)
        .sort(new Intl.Collator('en', { numeric: true }).compare)
        .join(', ') || 'empty'
    );
  if (!isMap(value)) return String(value);
  return Object.keys(value)
    .sort()
    .map((key) => `${key} ${valueText(value[key])}`)
    .join('; ');
}

/** Maps are compared key by key, and lists of structures item by item. */
function* leaves(path: string[], values: Pair<unknown>): Generator<[string[], Pair<string | null>]> {
  const lists = both(values, (value): unknown[] => (Array.isArray(value) ? value : []));
  if (path.join('.') === 'memoryRequirements.exceptions') {
    // A capture fits these to the driver. They run to pages, and one by one they cannot be paired.
    const [a, b] = both(lists, (list) => `${list.length} for particular formats`);
    const isSame = String(lists[0].map(valueText)) === String(lists[1].map(valueText));
    yield [path, [a, a === b && !isSame ? `${b}, changed` : b]];
  } else if (lists.flat().some(isMap)) {
    for (let index = 0; index < Math.max(lists[0].length, lists[1].length); index++) {
      yield [[...path, String(index)], both(lists, (list) => valueText(list[index]))];
    }
  } else if (values.some(isMap)) {
    const maps = both(values, (value) => (isMap(value) ? value : {}));
    for (const key of new Set(maps.flatMap(Object.keys)))
      yield* leaves(
        [...path, key],
        both(maps, (map) => map[key]),
      );
  } else yield [path, both(values, valueText)];
}

function normalised(section: string, name: string, text: string | null): string | null {
  if (section === 'features') return text ?? 'false';
  const isId = name === 'vendorID' || name === 'deviceID';
  return isId && text ? `0x${Number(text).toString(16).padStart(4, '0')}` : text;
}

export function valueChanges(devices: Pair<Device>): Change[] {
  const keys = new Set(devices.flatMap(({ profile }) => Object.keys(profile) as (keyof Profile)[]));
  return [...keys].flatMap((key) => {
    if (SKIPPED.includes(key) || PROGRAM_KEYS.includes(key)) return [];
    const values = both(devices, ({ profile }) => profile[key]);
    // A report may not list the instance's extensions. That does not mean that there are none.
    if (key === 'instanceExtensions' && values.includes(undefined)) return [];
    const known = sectionOfKey(key);
    const section = known ?? key;
    const provenance = sides(both(devices, (device) => (known ? device.provenance[known] : 'assumed')));
    return [...leaves([key], values)].flatMap(([path, texts]) => {
      const name = (section === 'extensions' || key === section ? path.slice(1) : path).join('.') || key;
      const [a, b] = both(texts, (text) => normalised(section, name, text));
      return a === b ? [] : { section, name, a, b, provenance };
    });
  });
}
