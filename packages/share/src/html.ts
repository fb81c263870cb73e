// The GPU by GPU matrix. Each cell links to its plan, so the page needs no script.

import { memoryHandleType } from '@vkfarm/interop';
import { html, page } from '@vkfarm/report/html';
import type { Gpu } from './gpus.js';
import type { Plan, Sharing } from './plan.js';
import { advice, opaqueVerdict, pairName, rejections, remedies, requestText, sections, verdict } from './wording.js';

const style = `
.matrix { border-collapse: separate; border-spacing: 4px; margin: 0 -4px; }
.matrix th, .matrix td { border: 0; padding: 0; vertical-align: middle; }
.matrix th { padding: 4px 8px; min-width: 130px; max-width: 220px; color: var(--text); overflow-wrap: anywhere; }
.matrix tbody th { position: sticky; left: 0; background: var(--bg); }
.matrix small { display: block; color: var(--muted); font-weight: 400; }
.matrix td a { display: block; min-width: 150px; min-height: 76px; padding: 8px 10px; border: 1px solid; border-radius: 8px; text-decoration: none; }
.matrix td a:hover strong { text-decoration: underline; }
.matrix td small { color: var(--text); }
a.good { background: var(--good-bg); } a.warn { background: var(--warn-bg); } a.bad { background: var(--bad-bg); }
.lead { margin: 16px 0; }
.plan { display: none; margin-top: 20px; scroll-margin: 16px; overflow-wrap: anywhere; }
.plan:target, main:not(:has(.plan:target)) .plan.first { display: block; }
.plan h2 { margin-top: 4px; }
ol, ul { margin: 4px 0; padding-left: 24px; }
dt { margin-top: 8px; font-weight: 600; } dd { margin-left: 24px; }
`;

const looks = {
  'zero-copy': { tone: 'good', sign: '✓' },
  'with changes': { tone: 'warn', sign: '≈' },
  copy: { tone: 'bad', sign: '⇉' },
  'no way': { tone: 'bad', sign: '✕' },
};

const heading = ({ name, profile }: Gpu) => html`${name}<small>${profile.deviceName}</small>`;
const list = (items: string[]) => items.map((item) => html`<li>${item}</li>`);

function cell(plan: Plan, index: number) {
  const [{ tone, sign }, [way]] = [looks[verdict(plan)], plan.ways];
  const best = way ?? plan.fallbacks[0]?.way;
  const assumed = (best ?? plan.fallbacks[0]?.copy)?.assumed;
  const how = best ? memoryHandleType(best.handleType).name : plan.fallbacks[0] && 'through host memory';
  return html`<td><a id="cell-${index}" href="#plan-${index}" class="${tone}" title="${pairName(plan)}: ${advice(plan)}">
    <strong><span aria-hidden="true">${sign}</span> ${verdict(plan)}</strong>
    <small>${how}</small>${assumed && html`<small><em>assumed</em></small>`}</a></td>`;
}

function matrix({ plans }: Sharing) {
  const ends = (end: 'from' | 'to') => [...new Map(plans.map(({ pair }) => [pair[end].key, pair[end]])).values()];
  const row = (gpu: Gpu) => plans.map((plan, index) => plan.pair.from.key === gpu.key && cell(plan, index));
  return html`<div class="scroll"><table class="matrix">
    <thead><tr><th scope="col"><small>exporter ↓, importer →</small></th>
      ${ends('to').map((gpu) => html`<th scope="col">${heading(gpu)}</th>`)}</tr></thead>
    <tbody>${ends('from').map((gpu) => html`<tr><th scope="row">${heading(gpu)}</th>${row(gpu)}</tr>`)}</tbody>
  </table></div>`;
}

function planSection(plan: Plan, index: number, isLead: boolean) {
  const rejected = rejections(plan).map(
    ({ title, reasons }) => html`<dt>${title}</dt>${reasons.map((text) => html`<dd>${text}</dd>`)}`,
  );
  return html`<section id="plan-${index}" class="plan panel${isLead ? ' first' : ''}" tabindex="-1">
    <h2>From ${pairName(plan)} <span class="badge ${looks[verdict(plan)].tone}">${verdict(plan)}</span></h2>
    <p class="muted">${plan.pair.from.profile.deviceName} to ${plan.pair.to.profile.deviceName}, on ${plan.pair.os}.
      <a href="#cell-${index}">Back to the matrix</a></p>
    ${sections(plan).map(
      ({ heading, ranked, items }) =>
        html`<h3>${heading}</h3>${ranked ? html`<ol>${list(items)}</ol>` : html`<p>${items}</p>`}`,
    )}
    ${rejected.length > 0 && html`<h3>Rejected</h3><dl>${rejected}</dl>`}
    <h3>Assumptions</h3><ul>${list(plan.assumptions)}</ul>
  </section>`;
}

export function shareHtml(sharing: Sharing): string {
  const { lead, plans, request } = sharing;
  const failure = opaqueVerdict(lead);
  const working = plans.filter(({ ways }) => ways.length > 0).length;
  const body = html`<h1>Sharing between GPUs</h1>
    <p class="muted">${requestText(request)}. Zero-copy as asked for ${working} of ${plans.length} pairs.
      An answer marked <em>assumed</em> rests on values that no driver or report gave.</p>
    ${failure && html`<div class="panel lead"><p><strong>${failure}</strong></p><ul>${list(remedies(sharing))}</ul></div>`}
    ${matrix(sharing)}
    <p class="muted">Open a cell for its plan and its rejected ways.</p>
    ${plans.map((plan, index) => planSection(plan, index, plan === lead))}`;
  return page({ title: `vkfarm share: ${requestText(request)}`, body, style });
}
