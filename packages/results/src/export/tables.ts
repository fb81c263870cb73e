// What can be exported, as lazy tables. Bad filters are refused when a table is made, before anything is written.
import type { ResultReader } from '@vkfarm/sweep';
import { ANSWER_COLUMNS, flatAnswer, type StoredAnswer } from '../answers.js';
import { AXES, type Cell, type Section } from '../axes.js';
import { changesOf, judgeOf, type RowChanges } from '../changes.js';
import { compare, DIFFERENCES } from '../compare.js';
import { matcherOf, orSupported, selectDevices } from '../filter.js';
import { comparisonJson, deviceJson, namedValues, pairJson, tallyJson } from '../json.js';
import { commonMarks, Mark, memoised } from '../marks.js';
import { lineUp } from '../pairs.js';
import { selectSlices } from '../select.js';
import { lastAxis, rowValues, type Slice, spansOf } from '../slice.js';
import { COUNTS, type Question, tally } from '../tally.js';

export type Columns = Record<string, 'text' | 'number' | 'boolean'>;
export type Part = Record<string, Cell | undefined>;

/**
 * A row comes in parts, each with its own columns. Most parts recur as the same object, so a writer can encode them
 * once. A missing cell is null.
 */
export interface Table {
  columns: Columns[];
  rows: Iterable<Part[]>;
}

const columnsOf = (keys: readonly string[], type: Columns[string]): Columns =>
  Object.fromEntries(keys.map((key) => [key, type]));

const deviceKeys = ['device', 'deviceName'];
const pairKeys = [...deviceKeys, 'otherDevice', 'otherDeviceName'];
const queryColumns = [
  columnsOf(['section', ...AXES.filter((axis) => axis !== 'usage')], 'text'),
  columnsOf(['usage'], 'text'),
];

/** Gives a function from a row and a place in it to the two parts of `queryColumns`. */
function queryParts(slice: Slice): (row: number, place: number) => [Part, Part] {
  const { section } = slice;
  const { name, values } = lastAxis(slice);
  const placePart = memoised((place) => namedValues(section, { [name]: values[place] }));
  let latest = { row: -1, part: {} as Part };
  return (row, place) => {
    if (latest.row !== row) latest = { row, part: { section, ...namedValues(section, rowValues(slice, row)) } };
    return name === 'usage' ? [latest.part, placePart(place)] : [{ ...latest.part, ...placePart(place) }, {}];
  };
}

function answerTable(reader: ResultReader, question: Question): Table {
  const devices = selectDevices(reader.manifest.devices, question.device);
  const slices = selectSlices(reader.manifest.spaces, question);
  const matches = matcherOf(question);
  const lenderColumns = devices.some(({ borrowedFrom }) => borrowedFrom) ? [columnsOf(['borrowedFrom'], 'text')] : [];
  function* rows() {
    for (const device of devices) {
      const devicePart = deviceJson(device);
      const lenderParts = lenderColumns.map(() => devicePart);
      for (const slice of slices) {
        const partsAt = queryParts(slice);
        for (const span of spansOf(slice)) {
          const block = reader.blockAt(device, slice.space, span.first);
          const parts = block.answers.map((answer) => matches(answer) && flatAnswer(slice.section, answer));
          const matchesIn = memoised((at) =>
            lastAxis(slice).picked.flatMap((place) => {
              const part = parts[block.patterns[at]?.[place] as number];
              return part ? { place, part } : [];
            }),
          );
          for (const row of span.rows) {
            for (const { place, part } of matchesIn(block.rows[row - span.firstRow] as number)) {
              yield [devicePart, ...partsAt(row, place), part, ...lenderParts];
            }
          }
        }
      }
    }
  }
  return { columns: [columnsOf(deviceKeys, 'text'), ...queryColumns, ANSWER_COLUMNS, ...lenderColumns], rows: rows() };
}

function commonTable(reader: ResultReader, question: Question): Table {
  const devices = selectDevices(reader.manifest.devices, question.device);
  const slices = selectSlices(reader.manifest.spaces, question);
  const matches = matcherOf(orSupported(question));
  const keys = ['exportable', 'importable', 'dedicatedOnly', 'assumed'] as const;
  const partOf = memoised((mark) => Object.fromEntries(keys.map((key) => [key, (mark & Mark[key]) !== 0])));
  function* rows() {
    for (const slice of slices) {
      const partsAt = queryParts(slice);
      for (const span of spansOf(slice)) {
        const marks = commonMarks(reader, devices, slice, span, matches);
        for (const row of span.rows) {
          const pattern = marks.patternAt(marks.rows[row - span.firstRow] as number);
          for (const place of lastAxis(slice).picked) {
            const mark = pattern[place] as number;
            if (mark & Mark.matching) yield [...partsAt(row, place), partOf(mark)];
          }
        }
      }
    }
  }
  return { columns: [...queryColumns, columnsOf(keys, 'boolean')], rows: rows() };
}

function changeTable(before: ResultReader, after: ResultReader, question: Question): Table {
  const { pairs, overlaps } = lineUp(before, after, question);
  const judge = judgeOf(question);
  const suffixed = <T>(record: Record<string, T>, suffix: string) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key + suffix, value]));
  const side = (section: Section, answer: StoredAnswer, suffix: string) =>
    suffixed(flatAnswer(section, answer), suffix);
  const parts = new WeakMap<object, Part>();
  function* rows() {
    for (const pair of pairs) {
      const pairPart = pairJson(pair);
      for (const overlap of overlaps) {
        const [{ section }, partsAt] = [overlap, queryParts(overlap)];
        for (const block of changesOf([before, after], pair, overlap, judge)) {
          for (const [index, row] of block.rows.entries()) {
            for (const { place, change } of block.changes[index] as RowChanges) {
              if (!parts.has(change)) {
                const sides = { ...side(section, change.before, 'Before'), ...side(section, change.after, 'After') };
                parts.set(change, { change: change.kind, ...sides });
              }
              yield [pairPart, ...partsAt(row, place), parts.get(change) as Part];
            }
          }
        }
      }
    }
  }
  const sides = { ...suffixed(ANSWER_COLUMNS, 'Before'), ...suffixed(ANSWER_COLUMNS, 'After') };
  return { columns: [columnsOf(pairKeys, 'text'), ...queryColumns, { change: 'text', ...sides }], rows: rows() };
}

function groupTable(reader: ResultReader, other: ResultReader | undefined, question: Question): Table {
  const { sections }: { sections: { section: Section; by: string[]; groups: Part[] }[] } = other
    ? comparisonJson(compare(reader, other, question))
    : tallyJson(tally(reader, question));
  const keys = sections
    .flatMap(({ by }) => by)
    .flatMap((key) => (key !== 'device' ? key : other ? pairKeys : deviceKeys));
  const counts = other ? DIFFERENCES : [...COUNTS, 'devices'];
  return {
    columns: [columnsOf(['section'], 'text'), { ...columnsOf(keys, 'text'), ...columnsOf(counts, 'number') }],
    rows: sections.flatMap(({ section, groups }) => groups.map((group) => [{ section }, group])),
  };
}

/** `other` is the result to compare with. */
export function tableOf(reader: ResultReader, other: ResultReader | undefined, question: Question): Table {
  if (question.by) return groupTable(reader, other, question);
  if (other) return changeTable(reader, other, question);
  return question.common ? commonTable(reader, question) : answerTable(reader, question);
}
