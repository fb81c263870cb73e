import type { LoadResult, Verdict } from '@vkfarm/load';
import { paragraphs, table } from '@vkfarm/text';
import { figure } from './figure.js';
import { stretchesOf } from './load-series.js';
import { errorsText, measuredText, thresholdText, totalHeads, totalRows } from './load-words.js';

const maxSeriesRows = 20;

/** The first column is set to the left, and the figures to the right. */
const figureTable = (rows: string[][]) => table(rows, { right: (column) => column > 0 });

/** A long test shows stretches of seconds, each with its mean rates and its worst second. */
function seriesTable({ series, model, peaks }: LoadResult): string[] {
  const step = Math.ceil(series.length / maxSeriesRows);
  const queued = peaks.queueDepth === null ? [] : ['queued'];
  const rows = [['second', model, 'runs/s', 'errors', step > 1 ? 'worst p99 ms' : 'p99 ms', 'backlog', ...queued]];
  for (const { second, target, throughput, errors, latency, backlog, queueDepth } of stretchesOf(
    series,
    maxSeriesRows,
  )) {
    const figures = [target, throughput, errors, latency.p99, backlog, ...queued.map(() => queueDepth)];
    rows.push([String(second), ...figures.map(figure)]);
  }
  return figureTable(rows);
}

function peakLines(result: LoadResult): string[] {
  const { peaks, firstErrors } = result;
  const queued = peaks.queueDepth === null ? '' : `, queue depth ${figure(peaks.queueDepth)}`;
  return [
    `Peaks:  in flight ${figure(peaks.inFlight)}, backlog ${figure(peaks.backlog)}${queued}, ` +
      `GPUs ${figure(peaks.gpus)}, processes ${figure(peaks.processes)}`,
    errorsText(result),
    ...firstErrors.map(({ item, message, seed }) => `  ${item}: ${message}${seed === null ? '' : ` (seed ${seed})`}`),
  ];
}

const verdictLine = (verdict: Verdict) =>
  `${verdict.passed ? 'ok    ' : 'FAILED'}  ${thresholdText(verdict)}: ${measuredText(verdict)}`;

export function loadText(result: LoadResult): string {
  const { name, seconds, seed, interrupted, cancelled, thresholds } = result;
  const parts = [
    [`${name}: ${figure(seconds)} s, seed ${seed}`],
    seriesTable(result),
    figureTable([['', ...totalHeads], ...totalRows(result)]),
    peakLines(result),
    thresholds.map(verdictLine),
    interrupted ? [`Interrupted. Runs cancelled, and left out above: ${figure(cancelled)}.`] : [],
  ];
  return paragraphs(parts);
}
