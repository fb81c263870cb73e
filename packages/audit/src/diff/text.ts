import { counted, count as grouped } from '@vkfarm/text';
import { type Change, restsOnAssumption } from './change.js';
import type { Diff } from './diff.js';

const MAX_FORMATS = 4;
/** For the sections that can run to hundreds of changes. They come surest and widest first. */
const MAX_CHANGES = 12;
const LONG_SECTIONS = ['formats', 'modifiers', 'answers'];

function doubt({ provenance }: Change): string {
  const assumed = (['a', 'b'] as const).filter((side) => provenance[side] === 'assumed');
  return assumed.length === 0
    ? ''
    : `   (assumed for ${assumed.join(' and ').replace(/\b[ab]\b/g, (side) => side.toUpperCase())})`;
}

function headline({ section, name, a, b, unknown }: Change): string {
  if (section === 'identity' || unknown) return `~ ${name}: ${a ?? 'unknown'} -> ${b ?? 'unknown'}`;
  if (a !== null && b !== null) return `~ ${name}: ${a} -> ${b}`;
  const value = a ?? b;
  return `${a === null ? '+' : '-'} ${name}${value === 'supported' || section === 'extensions' ? '' : `: ${value}`}`;
}

function formatList(formats: string[], all: boolean): string {
  const shown = formats.slice(0, all ? undefined : MAX_FORMATS).map((name) => name.replace('VK_FORMAT_', ''));
  return shown.join(', ') + (shown.length < formats.length ? ', ...' : '');
}

function changeLines(change: Change, mark: string, all: boolean): string[] {
  const { formats, count = 0, assumedCount = 0, example } = change;
  const partly = assumedCount > 0 && assumedCount < count ? `, ${grouped(assumedCount)} assumed` : '';
  const isCounted = example?.a.kind === 'image' || example?.a.kind === 'buffer';
  const tally = isCounted ? `   ${counted(count, 'query', 'queries')}${partly}` : '';
  return [
    `  ${headline(change)}${tally}${mark}`,
    ...(formats ? [`      ${counted(formats.length, 'format')}: ${formatList(formats, all)}`] : []),
    ...(example && (isCounted || all) ? [`      ${example.b.command}`] : []),
  ];
}

function sectionLines(section: string, changes: Change[], all: boolean): string[] {
  const marks = new Set(changes.map(doubt));
  const shown = all || !LONG_SECTIONS.includes(section) ? changes : changes.slice(0, MAX_CHANGES);
  const title = section.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return [
    '',
    title + (marks.size === 1 ? [...marks].join('') : ''),
    ...shown.flatMap((change) => changeLines(change, marks.size === 1 ? '' : doubt(change), all)),
    ...(shown.length < changes.length ? [`  and ${changes.length - shown.length} more, which --all shows`] : []),
  ];
}

const named = ({ device, deviceName, borrowedFrom }: Diff['a']) =>
  `${device} (${deviceName})${borrowedFrom ? `, borrowing from ${borrowedFrom}` : ''}`;

export function diffText({ a, b, sharing, changes }: Diff, all = false): string {
  const sections = [...new Set(changes.map(({ section }) => section))];
  const assumed = changes.filter(restsOnAssumption).length;
  const caveat = assumed > 0 ? `, of which ${assumed} ${assumed === 1 ? 'rests' : 'rest'} on assumed values` : '';
  return [
    `- A ${named(a)}`,
    `+ B ${named(b)}`,
    ...sections.flatMap((section) =>
      sectionLines(
        section,
        changes.filter((change) => change.section === section),
        all,
      ),
    ),
    '',
    ...(changes.length > 0
      ? [sharing.message, `${counted(changes.length, 'difference')}${caveat}.`]
      : ['No difference.']),
    '',
  ].join('\n');
}
