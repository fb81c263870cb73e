import type { ScenarioResult, Timeline, TracedRun } from '@vkfarm/scenario';
import { counted } from '@vkfarm/text';
import { type Html, html, page, palette } from '../html/index.js';
import { findingCard, payloadTable } from './details.js';
import { diagram, diagramStyle } from './diagram.js';
import { excerptOf, severities, sharedPayloads } from './excerpt.js';
import { joined, placeOf, seedOf } from './words.js';

/** For one scenario, except `diagrams`, which is for the page. */
const limits = { steps: 300, lanes: 12, bars: 12, payloads: 100, findings: 100, faults: 100, diagrams: 50 };

const style = `${diagramStyle}
h2, .finding { overflow-wrap: anywhere; }
.frame { margin: 12px 0; max-height: 85vh; border: 1px solid var(--line); border-radius: 8px; }
.frame svg { display: block; }
.heads { position: sticky; top: 0; margin-bottom: -52px; background: var(--bg); }
.frame a { scroll-margin: 120px; }
.diagram a:focus rect, .diagram a:target rect { stroke-width: 3; }
.legend { display: flex; flex-wrap: wrap; gap: 4px 20px; color: var(--muted); }
.legend svg { vertical-align: middle; }
.finding { margin: 8px 0; }
.finding:target { outline: 2px solid var(--accent); }
.finding th, .finding td { padding: 0 16px 0 0; border: 0; font-weight: 400; }
.payloads td, .payloads th { vertical-align: top; }
`;

const key = (text: string, shape: Html) =>
  html`<span><svg class="diagram" width="28" height="16" aria-hidden="true">${shape}</svg> ${text}</span>`;
const line = (kind: string) => html`<g class="link ${kind}"><path d="M0 8h28"/></g>`;
const dot = (kind: string) => html`<g class="payload"><circle class="${kind}" cx="14" cy="8" r="4.5"/></g>`;

const legend = html`<p class="legend">${[
  key('message, with its handles', line('message')),
  key('submission', line('submit')),
  key('semaphore, fence or other wait', line('sync')),
  key('handle opened, sent or imported', dot('held')),
  key('closed or consumed', dot('ended')),
  key('leaked', html`<path class="leaked" d="M14 1l7 12h-14z"/>`),
]}</p>`;

const verdict = ({ passed }: ScenarioResult) =>
  html`<span class="badge ${passed ? 'good' : 'bad'}">${passed ? 'passed' : 'failed'}</span>`;

const part = (shown: number, all: number, noun: string) => shown < all && `${shown} of ${counted(all, noun)}`;

/** The findings that get their full text: errors before the others, where there are too many. */
function findingsShown({ findings }: Timeline): number[] {
  const rank = (index: number) => severities.indexOf(findings[index]?.finding.severity ?? '');
  return [...findings.keys()].sort((a, b) => rank(a) - rank(b)).slice(0, limits.findings);
}

function section({ result, timeline }: TracedRun, id: string): Html {
  const { name, file, faults, missing } = result;
  const excerpt = excerptOf(timeline, limits);
  const shared = sharedPayloads(timeline, excerpt);
  const all = [...new Set([...shared, ...timeline.payloads])];
  const bars = all.slice(0, Math.min(shared.length || all.length, limits.bars));
  const findings = findingsShown(timeline);
  const anchorOf = (index: number) => (findings.includes(index) ? `${id}-finding-${index + 1}` : undefined);
  const { markup, heads, drawn, width, height } = diagram({ timeline, excerpt, payloads: bars, anchorOf });
  const cut = joined([
    part(excerpt.steps.length, timeline.steps.length, 'step'),
    part(excerpt.lanes.length, timeline.lanes.length, 'lane'),
    part(findings.length, timeline.findings.length, 'finding'),
    part(limits.faults, faults.length, 'fault'),
    part(limits.payloads, all.length, 'payload'),
  ]);
  const cards = findings.map((index) => {
    const placed = timeline.findings[index];
    return placed && findingCard(placed, file, anchorOf(index) ?? '', drawn.has(index));
  });
  const struck = faults
    .slice(0, limits.faults)
    .map((fault) => html`<li>${fault.kind} <span class="muted">${placeOf(fault, file)}</span></li>`);
  return html`<section id="${id}"><h2>${verdict(result)} ${name}</h2>
<p class="muted">${file && html`<code>${file}</code> · `}${seedOf(result)}</p>
${missing.map((entry) => html`<p><span class="badge bad">missing</span> The scenario expects <strong>${entry}</strong>, and nothing matched it.</p>`)}
${cut && html`<p class="cut">This shows ${cut}. The steps are those nearest to the findings, the faults, the start and the end.</p>`}
<div class="scroll frame" tabindex="0" role="group" aria-label="Sequence diagram of ${name}">
<svg class="diagram heads" width="${width}" height="52" aria-hidden="true">${heads}</svg>
<svg class="diagram" width="${width}" height="${height}">${markup}</svg></div>${legend}
${cards.length > 0 && html`<h3>Findings</h3>${cards}`}
${struck.length > 0 && html`<h3>Faults</h3><ul>${struck}</ul>`}
${all.length > 0 && html`<h3>Payloads</h3>${payloadTable(timeline, all.slice(0, limits.payloads), bars.length)}`}</section>`;
}

function overview(runs: TracedRun[], drawn: Set<TracedRun>): Html {
  const rows = runs.map((run, index) => {
    const { name, findings, missing, seed } = run.result;
    const codes = new Set(findings.map(({ code, expected }) => (expected ? `${code} (expected)` : code)));
    return html`<tr><td>${verdict(run.result)}</td><td>${drawn.has(run) ? html`<a href="#scenario-${index + 1}">${name}</a>` : name}</td>
<td>${joined([...codes, ...missing.map((entry) => `${entry} (missing)`)])}</td><td class="number">${seed}</td></tr>`;
  });
  return html`${drawn.size < runs.length && html`<p class="cut">${drawn.size} scenarios have a diagram, those that failed first.</p>`}
<div class="scroll"><table id="scenarios"><thead><tr><th>Result</th><th>Scenario</th><th>Findings</th><th class="number">Seed</th></tr></thead>
<tbody>${rows}</tbody></table></div>`;
}

/** The page of `vkfarm run --html`. It needs no script. */
export function runPage(runs: TracedRun[]): string {
  const passed = runs.filter(({ result }) => result.passed).length;
  const rank = ({ result }: TracedRun) => (result.passed ? 1 + Number(result.findings.length === 0) : 0);
  const drawn = new Set(runs.toSorted((a, b) => rank(a) - rank(b)).slice(0, limits.diagrams));
  const summary = `${passed} of ${counted(runs.length, 'scenario')} passed`;
  const body = html`<h1>vkfarm run</h1><p class="muted">${summary}</p>${runs.length > 1 && overview(runs, drawn)}
${runs.map((run, index) => drawn.has(run) && section(run, `scenario-${index + 1}`))}`;
  return page({ title: `vkfarm run: ${summary}`, body, style });
}

/** The diagram as an SVG file, without the start and exit of processes. Its own background makes it readable anywhere. */
export function runPicture({ result, timeline }: TracedRun): string {
  const { lanes, steps } = excerptOf(timeline, limits);
  const payloads = sharedPayloads(timeline, { lanes, steps }).slice(0, limits.bars);
  const written = steps.filter(
    (step) => !/^(createInstance|createDevice|exit)\b/.test(timeline.steps[step]?.text ?? ''),
  );
  const { markup, heads, width, height } = diagram({
    timeline,
    excerpt: { lanes, steps: written },
    payloads,
    marksGaps: false,
  });
  const used = Object.entries(palette).filter(([name]) => diagramStyle.includes(`--${name})`));
  const colours = (scheme: 0 | 1) => used.map(([name, values]) => `--${name}: ${values[scheme]};`).join(' ');
  return `<svg xmlns="http://www.w3.org/2000/svg" class="diagram" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
${html`<title>${result.name}</title>`}
<style>
svg { --mono: ui-monospace, Menlo, Consolas, monospace; ${colours(0)} }
@media (prefers-color-scheme: dark) { svg { ${colours(1)} } }${diagramStyle}</style>
<rect width="${width}" height="${height}" rx="8" style="fill: var(--bg)"/>
${markup}${heads}
</svg>
`;
}
