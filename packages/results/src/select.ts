// Narrows a result's spaces to the queries that a filter selects. What the sweep never asked is an error, since an empty
// answer would read as "no device can".

import { InputError } from '@vkfarm/input';
import type { SweepSpace } from '@vkfarm/protocol';
import { optionName } from '@vkfarm/text';
import { AXES, type AxisName, readValue, SECTIONS, type Section, vocabularyOf } from './axes.js';
import { type Filter, readWords, splitList } from './filter.js';
import { keep, type Slice, sizeOf, valuesOf, wholeSlice } from './slice.js';

const valuesShown = 8;

export function someOf(items: string[]): string {
  const more = items.length > valuesShown ? ` and ${items.length - valuesShown} more` : '';
  return items.slice(0, valuesShown).join(', ') + more;
}

/** One value that the user named. `test` is given a value of the axis, and that one. */
interface Wish {
  key: string;
  axis: AxisName;
  text: string;
  test(value: string, wanted: string): boolean;
}

const equals = (value: string, wanted: string) => value === wanted;
const includes = (value: string, wanted: string) => (BigInt(value) & BigInt(wanted)) === BigInt(wanted);

/** A query must meet one wish of each list. */
function wishesOf(filter: Filter): Wish[][] {
  const wishes = (key: AxisName | 'withUsage' | 'withFlags', axis: AxisName, test: Wish['test']) => {
    const given = filter[key];
    if (!given) return [];
    // As in a query, the names of a mask add up to one value.
    const texts = axis === 'usage' || axis === 'flags' ? [given.join(',')] : splitList(given);
    return [texts.map((text) => ({ key, axis, text, test }))];
  };
  return [
    ...AXES.flatMap((axis) => wishes(axis, axis, equals)),
    ...wishes('withUsage', 'usage', includes),
    ...wishes('withFlags', 'flags', includes),
  ];
}

/** The values of the wish's axis that meet it. */
function meeting(slice: Slice, { key, axis, text, test }: Wish): string[] | InputError {
  const values = valuesOf(slice, axis);
  if (values.length === 0) return [];
  const wanted = readValue(vocabularyOf(slice.section, axis), key, text);
  return wanted instanceof InputError ? wanted : values.filter((value) => test(value, wanted));
}

function checkAsked(slices: Slice[], wish: Wish): void {
  const { key, axis, text } = wish;
  const having = slices.filter((slice) => valuesOf(slice, axis).length > 0);
  if (having.length === 0) throw new InputError(`${optionName(key)}: the sweep never asked about any ${axis} here.`);
  const found = having.map((slice) => meeting(slice, wish));
  if (found.every((each) => each instanceof InputError)) throw found[0];
  if (found.some((each) => Array.isArray(each) && each.length > 0)) return;
  const asked = having.flatMap((slice) => valuesOf(slice, axis).map(vocabularyOf(slice.section, axis).short));
  const hint = key === 'usage' || key === 'flags' ? ` --with-${key} selects the values that include some bits.` : '';
  const known = `It asked about ${someOf([...new Set(asked)])}.`;
  throw new InputError(`${optionName(key)}: the sweep never asked about ${text}. ${known}${hint}`);
}

function inSections(slices: Slice[], sections: Section[]): Slice[] {
  const missing = sections.find((section) => !slices.some((slice) => slice.section === section));
  if (missing) throw new InputError(`--section: the sweep has no ${missing} section.`);
  return slices.filter(({ section }) => sections.includes(section));
}

/** Only a query with a handle type says anything about sharing, and only memory can be dedicated. */
function aboutSharing(slices: Slice[], { dedicatedOnly }: Filter): Slice[] {
  const kept = slices
    .filter(({ section }) => dedicatedOnly === undefined || section === 'image' || section === 'buffer')
    .map((slice) => keep(slice, 'handleType', (value) => value !== '0'))
    .filter(sizeOf);
  if (kept.length > 0) return kept;
  const kind = dedicatedOnly === undefined ? 'handle type' : 'memory handle type';
  throw new InputError(`None of these queries has a ${kind}, so they cannot tell. Sweep with handleTypes.`);
}

export function selectSlices(spaces: SweepSpace[], filter: Filter): Slice[] {
  let slices = spaces.map(wholeSlice);
  if (filter.section) slices = inSections(slices, readWords('--section', filter.section, SECTIONS));
  for (const wishes of wishesOf(filter)) {
    for (const wish of wishes) checkAsked(slices, wish);
    const narrow = (slice: Slice) => {
      const values = new Set(
        wishes.map((wish) => meeting(slice, wish)).flatMap((met) => (Array.isArray(met) ? met : [])),
      );
      return keep(slice, (wishes[0] as Wish).axis, (value) => values.has(value));
    };
    slices = slices.map(narrow).filter(sizeOf);
  }
  const { exportable, importable, dedicatedOnly } = filter;
  return (exportable ?? importable ?? dedicatedOnly) === undefined ? slices : aboutSharing(slices, filter);
}
