// What the text and the page of a load test both say.
import type { LoadResult, Totals, Verdict } from '@vkfarm/load';
import { figure } from './figure.js';

export const percentiles = ['p50', 'p90', 'p99', 'max'] as const;
export const latencyHeads = percentiles.map((key) => `${key} ms`);
export const totalHeads = ['runs', 'errors', 'runs/s', ...latencyHeads];

/** A name and the figures of `totalHeads`: for each item where there are several, and then for all. */
export function totalRows(result: LoadResult): string[][] {
  const row = (name: string, { runs, passed, throughput, latency }: Totals) => [
    name,
    ...[runs, runs - passed, throughput, ...percentiles.map((key) => latency?.[key])].map(figure),
  ];
  const items = result.items.length > 1 ? result.items.map((item) => row(item.name, item)) : [];
  return [...items, row('all', result)];
}

export const errorsText = ({ errors }: LoadResult): string =>
  `Errors: failed scenarios ${figure(errors.failed)}, changed digests ${figure(errors.changed)}, ` +
  `timed out ${figure(errors.timedOut)}, infrastructure ${figure(errors.infrastructure)}`;

export const thresholdText = ({ threshold, item, implied }: Verdict): string =>
  `${item === null ? '' : `${item}: `}${threshold}${implied ? ' (no threshold allows any)' : ''}`;

export const measuredText = ({ value, unit }: Verdict): string =>
  value === null ? 'too few answers to tell' : `${value}${unit}`;
