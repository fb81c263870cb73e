import { CHANGES, type Comparison, type DevicePair, flatAnswer, type SectionComparison } from '@vkfarm/results';
import type { SweptDevice } from '@vkfarm/sweep';
import { count, counted, paragraphs } from '@vkfarm/text';
import { conditionText, countTable, deviceLabel, shortened, valuesLabel, words } from './text.js';

const pairLabel = ({ before, after }: DevicePair) => [...new Set([before, after].map(deviceLabel))].join(' -> ');

function exampleLines({ section, examples }: SectionComparison): string[] {
  return examples.flatMap(({ kind, device, values, before, after }) => {
    const [was, is] = [flatAnswer(section, before), flatAnswer(section, after)];
    const keys = (Object.keys(was) as (keyof typeof was)[]).filter((key) => String(was[key]) !== String(is[key]));
    // A refusal's zeros say nothing more.
    const telling = keys.includes('result') ? (['result'] as const) : keys;
    const query = Object.keys(values).map((axis) => `${axis}=${valuesLabel(section, values, [axis])}`);
    return [
      `First ${words(kind)}: ${pairLabel(device)}`,
      `  ${query.join(' ')}`,
      ...telling.map((key) => `  ${key}: ${String(was[key]) || 'none'} -> ${String(is[key]) || 'none'}`),
    ];
  });
}

function sectionText({ pairs }: Comparison, part: SectionComparison, all: boolean): string[][] {
  const { section, by, queries, groups } = part;
  const differing = groups.filter((group) => CHANGES.some((kind) => group[kind] > 0));
  const found = CHANGES.filter((kind) => part[kind] > 0).map((kind) => `${count(part[kind])} ${words(kind)}`);
  const compared = `${counted(queries, 'query', 'queries')} on ${counted(pairs.length, 'device', 'devices')}`;
  const keys = [...CHANGES, 'assumed'] as const;
  return [
    [`${section}: ${found.join(', ') || 'no difference'} in ${compared}`],
    countTable(differing, all, [...keys.map(words), by.map(words).join(', ')], ({ device, values, ...counts }) => [
      ...keys.map((key) => count(counts[key])),
      by
        .flatMap((key) => (key === 'device' && device ? pairLabel(device) : valuesLabel(section, values, [key])))
        .join('  '),
    ]),
    exampleLines(part),
  ];
}

function leftOut(which: string, queries: number, devices: SweptDevice[], all: boolean): string[] {
  const lines = [
    ...(queries > 0 ? [`  ${counted(queries, 'query', 'queries')} for each device`] : []),
    ...shortened(devices, all, (shown) => shown.map((device) => `  ${deviceLabel(device)}`)),
  ];
  return lines.length > 0 ? [`Only in the ${which} sweep, and not compared:`, ...lines] : [];
}

export function comparisonText(comparison: Comparison, all: boolean): string {
  const { filter, same, sections } = comparison;
  const legend = [
    `Gained: now ${conditionText({ ...filter, provenance: undefined })}. Lost: no longer. Changed: the answer differs otherwise.`,
    'Assumed: how many of those rest, on either side, on values that vkfarm filled in.',
  ];
  return paragraphs([
    ...sections.flatMap((part) => sectionText(comparison, part, all)),
    leftOut('first', comparison.queriesOnlyBefore, comparison.onlyBefore, all),
    leftOut('second', comparison.queriesOnlyAfter, comparison.onlyAfter, all),
    same ? [] : legend,
  ]);
}
