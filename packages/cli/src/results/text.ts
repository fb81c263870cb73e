// What the texts of tallies and comparisons share.
import { type AxisName, type Filter, fileName, type Section, TRAITS, vocabularyOf } from '@vkfarm/results';
import type { SweptDevice } from '@vkfarm/sweep';
import { count, table } from '@vkfarm/text';

const linesShown = 20;

export const words = (key: string) => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function deviceLabel(device: SweptDevice): string {
  const lender = device.borrowedFrom ? `, borrowing from ${device.borrowedFrom}` : '';
  return `${device.deviceName} (${fileName(device)})${lender}`.replace(/\s/g, ' ');
}

export function valuesLabel(section: Section, values: Partial<Record<AxisName, string>>, order: string[]): string[] {
  return order.flatMap((axis) => {
    const value = values[axis as AxisName];
    return value === undefined ? [] : vocabularyOf(section, axis).short(value);
  });
}

/** The conditions on the answer, such as "exportable and not dedicated only". */
export function conditionText(filter: Filter): string {
  const traits = TRAITS.flatMap((trait) =>
    filter[trait] === undefined ? [] : (filter[trait] ? '' : 'not ') + words(trait),
  );
  const provenance = filter.provenance?.join(',').toLowerCase().replaceAll(',', ' or ');
  return [...traits, ...(provenance ? [provenance] : [])].join(' and ');
}

export function shortened<T>(items: T[], all: boolean, render: (shown: T[]) => string[]): string[] {
  const shown = all ? items : items.slice(0, linesShown);
  const more = items.length - shown.length;
  return [...render(shown), ...(more > 0 ? [`  and ${count(more)} more: --all lists them`] : [])];
}

/** Numbers are aligned right, and the last column, a name, is left as it is. An empty table has no lines. */
export function countTable<T>(items: T[], all: boolean, head: string[], cells: (item: T) => string[]): string[] {
  if (items.length === 0) return [];
  const right = (at: number) => at < head.length - 1;
  return shortened(items, all, (shown) => table([head, ...shown.map(cells)], { indent: '  ', right }));
}
