// The page of a load test.

import { type LoadResult, parseThreshold, type Threshold, type Verdict } from '@vkfarm/load';
import { figure } from '../figure.js';
import { type Stretch, stretchesOf } from '../load-series.js';
import {
  errorsText,
  latencyHeads,
  measuredText,
  percentiles,
  thresholdText,
  totalHeads,
  totalRows,
} from '../load-words.js';
import { chart } from './chart.js';
import { page } from './page.js';
import { type Content, html } from './template.js';

const maxPoints = 600;

const style = `
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 480px), 1fr)); gap: 16px; }
figure { margin: 0; }
figcaption { display: flex; flex-wrap: wrap; gap: 2px 14px; }
figcaption strong { margin-right: auto; }
figure p { margin: 0; font-size: 12px; text-align: right; }
.chart { display: block; width: 100%; font-size: 12px; }
.limit text { paint-order: stroke; stroke: var(--panel); stroke-width: 4px; font-weight: 600; }
.scroll { max-height: 70vh; }
thead th { position: sticky; top: 0; background: var(--bg); }
tbody th { font-weight: 400; }
h1 .badge { font-size: 14px; vertical-align: 3px; }`;

const table = (id: string, label: string, [first, ...head]: string[], rows: Content[][]) =>
  html`<h2>${label}</h2><div class="scroll" tabindex="0" role="region" aria-label="${label}"><table id="${id}">
<thead><tr><th>${first}</th>${head.map((cell) => html`<th class="number">${cell}</th>`)}</tr></thead>
<tbody>${rows.map(([name, ...cells]) => html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td class="number">${cell}</td>`)}</tr>\n`)}</tbody></table></div>`;

const badge = (passed: boolean, text = passed ? 'ok' : 'FAILED') =>
  html`<span class="badge ${passed ? 'good' : 'bad'}">${text}</span>`;

const verdictRow = (verdict: Verdict) => [thresholdText(verdict), measuredText(verdict), badge(verdict.passed)];

function charts({ thresholds, model, peaks }: LoadResult, stretches: Stretch[]) {
  const times = stretches.map(({ second }) => second);
  const line = (name: string, of: (stretch: Stretch) => number | null) => ({ name, values: stretches.map(of) });
  // The charts show all items together, so an item's own threshold has no line.
  const limits = (test: (threshold: Threshold) => boolean) =>
    thresholds.flatMap(({ threshold: label, item, implied, passed }) => {
      const threshold = parseThreshold(label);
      const isDrawn = item === null && !implied && typeof threshold !== 'string' && test(threshold);
      return isDrawn ? { label, value: threshold.limit, passed } : [];
    });
  return [
    {
      title: 'Latency, ms',
      lines: percentiles.map((key) => line(key, ({ latency }) => latency[key])),
      limits: limits(({ unit }) => unit === 'ms'),
    },
    {
      title: 'Throughput, runs a second',
      lines: [
        line('answered', ({ throughput }) => throughput),
        ...(model === 'rate' ? [line('asked for', ({ target }) => target)] : []),
      ],
      limits: limits(({ measure }) => measure === 'throughput'),
    },
    {
      title: 'Errors, % of runs',
      lines: [line('errors', ({ runs, errors }) => (runs > 0 ? (100 * errors) / runs : null))],
      limits: limits(({ unit }) => unit === '%'),
    },
    {
      title: 'Waiting and running',
      lines: [
        line('runs in flight', ({ inFlight }) => inFlight),
        line('backlog', ({ backlog }) => backlog),
        ...(peaks.queueDepth === null ? [] : [line('queue depth', ({ queueDepth }) => queueDepth)]),
      ],
      limits: limits(({ measure }) => measure === 'backlog' || measure === 'queueDepth'),
    },
  ].map((each) => chart({ ...each, times }));
}

function seriesTable({ model, peaks }: LoadResult, stretches: Stretch[]) {
  const queued = peaks.queueDepth === null ? [] : ['queue depth'];
  const head = ['second', model, 'runs', 'errors', 'runs/s', ...latencyHeads, 'in flight', 'backlog', ...queued];
  const rows = stretches.map((each) =>
    [
      ...[each.second, each.target, each.runs, each.errors, each.throughput],
      ...percentiles.map((key) => each.latency[key]),
      ...[each.inFlight, each.backlog, ...queued.map(() => each.queueDepth)],
    ].map(figure),
  );
  return table('series', 'The numbers over time', head, rows);
}

export function loadPage(result: LoadResult): string {
  const { name, ok, interrupted, cancelled, seconds, seed, peaks, firstErrors, thresholds, series } = result;
  const stretches = stretchesOf(series, maxPoints);
  const step = Math.ceil(series.length / maxPoints);
  const title = `Load test: ${name}`;
  const body = html`<h1>${title} ${badge(ok, interrupted ? 'INTERRUPTED' : undefined)}</h1>
<p class="muted">${figure(seconds)} s, seed ${seed}. At the peak: ${figure(peaks.gpus)} simulated GPUs and ${figure(peaks.processes)} processes.
${interrupted && `Runs cancelled, and left out: ${figure(cancelled)}.`}</p>
${thresholds.length > 0 && table('thresholds', 'Thresholds', ['threshold', 'measured', 'verdict'], thresholds.map(verdictRow))}
<h2>Over time</h2>
<p class="muted">Latency runs from a run's intended start. A threshold judges the whole test, so one second may cross its line.
${step > 1 && `Each point stands for ${step} seconds: their mean rates, and their worst latency and peaks.`}</p>
<div class="charts">${charts(result, stretches)}</div>
${table('items', 'Totals', ['item', ...totalHeads], totalRows(result))}
<p>${errorsText(result)}.</p>
${firstErrors.map((error) => html`<p><strong class="bad">${error.item}</strong>: ${error.message}${error.seed !== null && ` (seed ${error.seed})`}</p>`)}
${seriesTable(result, stretches)}`;
  return page({ title, body, style });
}
