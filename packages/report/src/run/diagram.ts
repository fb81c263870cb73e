import type { PayloadLife, Timeline } from '@vkfarm/scenario';
import { counted } from '@vkfarm/text';
import { type Html, html } from '../html/index.js';
import { arrows } from './arrows.js';
import type { Excerpt } from './excerpt.js';
import {
  boxHeight,
  type Callout,
  type Column,
  em,
  headHeight,
  labelOf,
  layOut,
  lineHeight,
  margin,
  type Row,
} from './layout.js';
import { lifetimes } from './lifetimes.js';
import { isQueue, joined, waitOf } from './words.js';

export const diagramStyle = `
.diagram { font: 12px var(--mono); }
.diagram text { fill: var(--text); }
.diagram .strong { font-weight: 700; }
.diagram .dim { fill: var(--muted); }
.diagram .halo { paint-order: stroke; stroke: var(--bg); stroke-width: 5px; stroke-linejoin: round; }
.lifeline, .gap { stroke: var(--line); }
.gap { stroke: var(--muted); stroke-dasharray: 2 5; }
.head rect { fill: var(--accent-bg); stroke: var(--accent); }
.step rect { fill: var(--panel); stroke: var(--line); }
.queue rect { fill: var(--good-bg); stroke: var(--series-4); }
.step.stuck rect { stroke: var(--bad); stroke-dasharray: 4 3; }
.step.fault rect { fill: var(--bg); stroke: var(--series-3); stroke-width: 2; }
.diagram .error { --tone: var(--bad); --tint: var(--bad-bg); }
.diagram .warning { --tone: var(--warn); --tint: var(--warn-bg); }
.diagram .note { --tone: var(--muted); --tint: var(--panel); }
.step.found rect { stroke: var(--tone); stroke-width: 1.5; }
.callout rect { fill: var(--tint); stroke: var(--tone); }
.diagram .callout .strong, .diagram .remark { fill: var(--tone, var(--muted)); }
.link path { fill: none; stroke: var(--tone); stroke-width: 1.5; stroke-linejoin: round; }
.link.message { --tone: var(--accent); }
.link.submit { --tone: var(--muted); stroke-dasharray: 1.5 3; }
.link.sync { --tone: var(--series-2); stroke-dasharray: 6 3; }
.diagram .link .tip, .diagram .link text { fill: var(--tone); stroke-dasharray: none; }
.diagram .link .tip { stroke: none; }
.payload .bar { stroke: var(--series-3); stroke-width: 3; opacity: 0.45; }
.payload .cap { stroke: var(--series-3); stroke-width: 3; }
.payload circle { fill: var(--series-3); stroke: var(--series-3); stroke-width: 1.5; }
.payload .ended { fill: var(--bg); }
.diagram .leaked { fill: var(--warn); font-weight: 700; }
`;

export interface Drawing {
  timeline: Timeline;
  excerpt: Excerpt;
  payloads: PayloadLife[];
  /** The id of a finding's full text on the page, if it has one. */
  anchorOf?: (finding: number) => string | undefined;
  /** Says where steps are left out. */
  marksGaps?: boolean;
}

const middleOf = ({ left, width }: Column) => left + width / 2;

function head(column: Column): Html {
  const { lane, left, width, title, subtitle } = column;
  const x = middleOf(column);
  return html`<g class="head${isQueue(lane) && ' queue'}" text-anchor="middle"><title>${lane.process} on ${lane.host}</title>
<rect x="${left}" y="8" width="${width}" height="${headHeight - 4}" rx="6"/>
<text class="strong" x="${x}" y="24">${title}</text><text class="dim" x="${x}" y="41">${subtitle}</text></g>
`;
}

function box({ step, column, y, remark, callouts }: Row): Html {
  const { lane, left, width } = column;
  const isWork = isQueue(lane);
  const severity = callouts[0]?.finding.severity;
  const classes = ['step', isWork && 'queue', step.fault && 'fault', step.wait?.ended === false && 'stuck'];
  const title = joined([`${lane.process}: ${step.text}`, step.iteration, step.result, waitOf(step)]);
  const x = middleOf(column);
  return html`<g class="${joined([...classes, severity && `found ${severity}`], ' ')}"><title>${title}</title>
<text class="dim" x="${margin - 10}" y="${y + 4}" text-anchor="end">${step.line}</text>
<rect x="${left}" y="${y - boxHeight / 2}" width="${width}" height="${boxHeight}" rx="${isWork ? 11 : 4}"/>
<text x="${left + 10}" y="${y + 4}">${labelOf(step)}</text>${
    remark &&
    html`<text class="remark halo" x="${Math.max(x, margin + (remark.length * em) / 2)}" y="${y + 26}" text-anchor="middle">${remark}</text>`
  }</g>
`;
}

function callout(
  { finding, heading, lines, top, height }: Callout,
  { column, callouts }: Row,
  right: number,
  id?: string,
): Html {
  const widest = Math.max(...callouts.flatMap((each) => [each.heading, ...each.lines]).map(({ length }) => length));
  const width = Math.ceil(widest * em) + 20;
  const left = Math.max(margin, Math.min(column.left, right - width));
  const texts = lines.map(
    (line, index) => html`<text x="${left + 10}" y="${top + 17 + (index + 1) * lineHeight}">${line} </text>`,
  );
  const markup = html`<g class="callout ${finding.severity}"><rect x="${left}" y="${top}" width="${width}" height="${height}" rx="4"/>
<text class="strong" x="${left + 10}" y="${top + 17}">${heading} </text>${texts}</g>
`;
  return id ? html`<a id="${id}-step" href="#${id}">${markup}</a>` : markup;
}

/** The content of a sequence diagram's `<svg class="diagram">`, its heads, and the findings that it shows. */
export function diagram({ timeline, excerpt, payloads, anchorOf, marksGaps = true }: Drawing) {
  const layout = layOut(timeline, excerpt, marksGaps);
  const { columns, gaps, right, bottom } = layout;
  const rows = [...layout.rows.values()];
  const links = arrows(timeline.links, layout);
  const bars = lifetimes(payloads, layout, links.right + 16);
  const skipped = gaps.map(
    ({ y, count }) => html`<path class="gap" d="M8 ${y}H${right}"/>
<text class="dim halo" x="${margin}" y="${y + 4}">${counted(count, 'step')} not shown</text>`,
  );
  const callouts = rows.flatMap((row) => row.callouts.map((each) => callout(each, row, right, anchorOf?.(each.index))));
  const heads = html`<text class="dim" x="${margin - 10}" y="41" text-anchor="end">line</text>${columns.map(head)}${bars.heads}`;
  const lifelines = columns.map(
    (column) => html`<path class="lifeline" d="M${middleOf(column)} ${headHeight}V${bottom}"/>`,
  );
  const drawn = new Set(rows.flatMap((row) => row.callouts.map(({ index }) => index)));
  const markup = html`${lifelines}${skipped}${links.markup}${rows.map(box)}${callouts}${bars.markup}`;
  return {
    markup,
    heads,
    drawn,
    width: (payloads.length > 0 ? bars.right : links.right) + 12,
    height: bottom + 8,
  };
}
