// Counts the answers that a filter selects, by group. A distinct row is counted once, and multiplied.
import { InputError } from '@vkfarm/input';
import type { ResultReader, SweptDevice } from '@vkfarm/sweep';
import { TRAITS } from './answers.js';
import type { AxisName, Section } from './axes.js';
import { type Filter, matcherOf, orSupported, selectDevices } from './filter.js';
import { countRows, type GroupId, type GroupKey, Groups, readGroupKeys, sumOf } from './groups.js';
import { commonMarks, Mark, type Marks, memoised } from './marks.js';
import { selectSlices } from './select.js';
import { bySection, lastAxis, rowWeigher, type Slice, type Span, spansOf, valuesOf } from './slice.js';

/** `queries` are the selected ones, and `assumedOthers` those of them that do not match. The rest are of `matching`. */
export const COUNTS = ['queries', 'matching', ...TRAITS, 'unshareable', 'assumed', 'assumedOthers'] as const;
export type Counts = Record<(typeof COUNTS)[number], number>;

export interface Question extends Filter {
  by?: string[] | undefined;
  /** Counts each query once, as matching if it matches on every device. */
  common?: boolean | undefined;
}

/** `devices` counts those with a match in the group. */
export type Group = GroupId<SweptDevice> & Counts & { devices: number };

export interface SectionTally extends Counts {
  section: Section;
  /** The selected values. */
  axes: Partial<Record<AxisName, string[]>>;
  by: GroupKey[];
  groups: Group[];
}

export interface Tally {
  /** With its defaults. */
  filter: Filter;
  common: boolean;
  devices: SweptDevice[];
  sections: SectionTally[];
}

type Counter = Counts & { devices: number; latestDevice: number };

const newCounter = (): Counter => ({
  queries: 0,
  matching: 0,
  supported: 0,
  exportable: 0,
  importable: 0,
  dedicatedOnly: 0,
  unshareable: 0,
  assumed: 0,
  assumedOthers: 0,
  devices: 0,
  latestDevice: -1,
});

function add(counts: Counts, mark: number, times: number, hasHandle: boolean): void {
  counts.queries += times;
  if (!(mark & Mark.matching)) {
    if (mark & Mark.assumed) counts.assumedOthers += times;
    return;
  }
  counts.matching += times;
  if (mark & Mark.assumed) counts.assumed += times;
  if (mark & Mark.supported) counts.supported += times;
  if (mark & Mark.exportable) counts.exportable += times;
  if (mark & Mark.importable) counts.importable += times;
  if (mark & Mark.dedicatedOnly) counts.dedicatedOnly += times;
  if (mark & Mark.unshareable && hasHandle) counts.unshareable += times;
}

/** Gives a function that counts one block of the slice for the devices from `index`, `size` of them. */
function blockCounter(groups: Groups<SweptDevice, Counter>, slice: Slice) {
  const { ofRow, ofPlace } = groups.layout(slice);
  const { picked } = lastAxis(slice);
  const handleOf = rowWeigher(slice, ({ name, values }) =>
    name === 'handleType' ? values.map((value) => Number(value !== '0')) : undefined,
  );
  return ({ rows, firstRow }: Span, marks: Marks, index: number, size: number) => {
    const width = marks.rows.length;
    const histogramOf = memoised((at) => {
      const pattern = marks.patternAt(at);
      return [...countRows(picked, (place) => (ofPlace?.[place] ?? 0) * 256 + (pattern[place] as number))];
    });
    const keyOf = (row: number) => (ofRow(row) * width + (marks.rows[row - firstRow] as number)) * 2 + handleOf(row);
    for (const [key, times] of countRows(rows, keyOf)) {
      const base = groups.ofDevice(index) + Math.floor(key / 2 / width);
      for (const [entry, count] of histogramOf(Math.floor(key / 2) % width)) {
        const group = groups.at(base + Math.floor(entry / 256));
        add(group, entry % 256, times * count, key % 2 === 1);
        if ((entry % 256) & Mark.matching && group.latestDevice !== index) {
          group.latestDevice = index;
          group.devices += size;
        }
      }
    }
  };
}

export function axesOf(slices: Slice[]): SectionTally['axes'] {
  const axisNames = new Set(slices.flatMap(({ axes }) => axes.map(({ name }) => name)));
  const union = (name: string) => [...new Set(slices.flatMap((slice) => valuesOf(slice, name)))];
  return Object.fromEntries([...axisNames].map((name) => [name, union(name)]));
}

export const keysFor = (by: GroupKey[], slices: Slice[]) =>
  by.filter((key) => key === 'device' || key in axesOf(slices));

/** What all devices have in common is told by the first of these that varies. */
function commonKeys(slices: Slice[]): GroupKey[] {
  const axes = axesOf(slices);
  if (!axes.format) return axes.type ? ['handleType', 'type'] : ['handleType'];
  const keys = ['format', 'handleType', 'modifier', 'tiling', 'usage'] as const;
  return [keys.find((key) => (axes[key]?.length ?? 0) > 1) ?? 'format'];
}

/** Gives bare counters, since a heat map has a million of them and copying them would take most of its time. */
export function countGroups(
  reader: ResultReader,
  { filter, common, devices }: Omit<Tally, 'sections'>,
  slices: Slice[],
  by: GroupKey[],
): Groups<SweptDevice, Counter> {
  const matches = matcherOf(filter);
  const teams = common ? [devices] : devices.map((device) => [device]);
  const counters = new Groups(by, devices, slices, newCounter);
  const parts = slices.map((slice) => ({ slice, count: blockCounter(counters, slice) }));
  for (const [index, team] of teams.entries()) {
    for (const { slice, count } of parts) {
      for (const span of spansOf(slice)) {
        count(span, commonMarks(reader, team, slice, span, matches), index, team.length);
      }
    }
  }
  return counters;
}

/** The question with its defaults, and the devices that it selects. */
export function scopeOf(reader: ResultReader, question: Question): Omit<Tally, 'sections'> {
  const { common = false } = question;
  const filter = common ? orSupported(question) : question;
  return { filter, common, devices: selectDevices(reader.manifest.devices, filter.device) };
}

export function tally(reader: ResultReader, question: Question): Tally {
  const scope = scopeOf(reader, question);
  const { filter, common } = scope;
  const selected = selectSlices(reader.manifest.spaces, filter);
  const keys = question.by && readGroupKeys(question.by, selected);
  if (common && keys?.includes('device')) throw new InputError('--common takes the devices as one: group by an axis.');
  const sections = bySection(selected).map(([section, slices]): SectionTally => {
    const by = keysFor(keys ?? (common ? commonKeys(slices) : ['device']), slices);
    const counters = countGroups(reader, scope, slices, by);
    const groups = counters.list().map(({ latestDevice: _, ...group }) => group);
    return { section, axes: axesOf(slices), ...sumOf(COUNTS, groups), by, groups };
  });
  return { ...scope, sections };
}
