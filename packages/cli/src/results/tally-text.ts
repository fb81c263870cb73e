import {
  type Group,
  hasConditions,
  isUnknown,
  type SectionTally,
  someOf,
  type Tally,
  vocabularyOf,
} from '@vkfarm/results';
import { count, counted, paragraphs, share } from '@vkfarm/text';
import { conditionText, countTable, deviceLabel, valuesLabel, words } from './text.js';

function axisLines({ section, axes }: SectionTally): string[] {
  return Object.entries(axes).map(([axis, values]) => {
    const listed = someOf(values.map(vocabularyOf(section, axis).short));
    return `  ${words(axis).padEnd(11)}  ${listed.length > 100 ? `${count(values.length)} values` : listed}`;
  });
}

function label({ section, by }: SectionTally, { device, values }: Group): string {
  const parts = by.flatMap((key) =>
    key === 'device' && device ? deviceLabel(device) : valuesLabel(section, values, [key]),
  );
  return parts.join('  ') || 'all';
}

const heading = ({ by }: SectionTally) => by.map(words).join(', ');

function summary({ devices }: Tally, part: SectionTally, all: boolean): string[][] {
  const { section, queries, supported, groups } = part;
  const hasHandles = part.axes.handleType?.some((value) => value !== '0');
  const keys = ['queries', 'supported', ...(hasHandles ? (['exportable', 'importable'] as const) : [])] as const;
  const asked = `${counted(queries, 'query', 'queries')} on ${counted(devices.length, 'device', 'devices')}`;
  return [
    [`${section}: ${asked}, ${count(supported)} supported (${share(supported, queries)})`, ...axisLines(part)],
    countTable(groups, all, [...keys, 'assumed', heading(part)], (group) => [
      ...keys.map((key) => count(group[key])),
      share(group.assumed, group.queries),
      label(part, group),
    ]),
  ];
}

function headline(
  { filter, common, devices }: Tally,
  { section, queries, matching, by, groups }: SectionTally,
): string {
  const condition = conditionText(filter);
  const ofQueries = `${count(matching)} of ${counted(queries, 'query', 'queries')}`;
  const ofDevices = counted(devices.length, 'device', 'devices');
  if (common) return `${section}: ${condition} on each of ${ofDevices}, for ${ofQueries}`;
  if (by.join() !== 'device') return `${section}: ${condition} for ${ofQueries}, over ${ofDevices}`;
  const matched = groups.filter((group) => group.matching > 0).length;
  return `${section}: ${condition} on ${count(matched)} of ${ofDevices}, for at least one of these queries`;
}

/** Devices get a line each. Values are short and many, so they share one for each degree of certainty. */
function refusals(part: SectionTally, groups: Group[], all: boolean): string[] {
  if (all || part.by.includes('device')) {
    const cells = (group: Group) => [share(group.assumedOthers, group.queries), label(part, group)];
    return countTable(groups, all, ['assumed', heading(part)], cells);
  }
  return [false, true].flatMap((isAssumed) => {
    const labels = groups.filter((group) => group.assumedOthers > 0 === isAssumed).map((group) => label(part, group));
    return labels.length > 0 ? `  ${isAssumed ? 'assumed, at least in part: ' : ''}${someOf(labels)}` : [];
  });
}

/** The groups with a match, then those without. */
function verdict(tally: Tally, part: SectionTally, all: boolean): string[][] {
  const name = conditionText(tally.filter);
  const yes = part.groups.filter(({ matching }) => matching > 0);
  const unmatched = part.groups.filter(({ matching }) => matching === 0);
  const unknown = unmatched.filter((group) => isUnknown(tally, part, group));
  const no = unmatched.filter((group) => !isUnknown(tally, part, group));
  const extra = [
    ...(!tally.common && !part.by.includes('device') ? (['devices'] as const) : []),
    ...(part.dedicatedOnly > 0 && !tally.filter.dedicatedOnly ? (['dedicatedOnly'] as const) : []),
    ...(part.unshareable > 0 ? (['unshareable'] as const) : []),
  ];
  const yesTable = countTable(yes, all, ['queries', ...extra.map(words), 'assumed', heading(part)], (group) => [
    `${count(group.matching)} of ${count(group.queries)}`,
    ...extra.map((key) => count(group[key])),
    share(group.assumed, group.matching),
    label(part, group),
  ]);
  return [
    [headline(tally, part), ...axisLines(part)],
    yes.length > 0 ? [`Yes (${count(yes.length)}):`, ...yesTable] : [],
    no.length > 0
      ? [`${tally.common ? `Not ${name} on every device` : 'No'} (${count(no.length)}):`, ...refusals(part, no, all)]
      : [],
    unknown.length > 0
      ? [`Unknown, since a report does not say (${count(unknown.length)}):`, ...refusals(part, unknown, all)]
      : [],
  ];
}

function cautions({ sections, common, devices }: Tally): string[][] {
  const assumed = sections.reduce((sum, part) => sum + part.assumed + part.assumedOthers, 0);
  const queries = sections.reduce((sum, part) => sum + part.queries, 0);
  const unshareable = sections.reduce((sum, part) => sum + part.unshareable, 0);
  const sharing = [
    `Unshareable: ${counted(unshareable, 'query gets', 'queries get')} VK_SUCCESS for a handle type that can be neither`,
    `exported nor imported${common ? ' on some device' : ''}. Ask with --exportable or --importable.`,
  ];
  const assumption = [
    `${share(assumed, queries)} of these answers are assumed: they rest on values that vkfarm filled in, so the real driver may answer otherwise.`,
  ];
  const lenders = [...new Set(devices.flatMap(({ borrowedFrom }) => borrowedFrom ?? []))].sort();
  if (lenders.length > 0) assumption.push(`Reports borrow from these captures: ${someOf(lenders)}.`);
  return [unshareable > 0 ? sharing : [], assumed > 0 ? assumption : ['None of these answers is assumed.']];
}

export function tallyText(tally: Tally, all: boolean): string {
  const render = hasConditions(tally.filter) ? verdict : summary;
  return paragraphs([...tally.sections.flatMap((part) => render(tally, part, all)), ...cautions(tally)]);
}
