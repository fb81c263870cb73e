import { type Content, type Html, html } from '@vkfarm/report/html';
import { serviceNames } from '@vkfarm/runtime';
import { count } from '@vkfarm/text';
import { type Farm, type Sweep, sum, type Worker } from '../farm.js';
import { duration, roughly, stateBadge, table } from './parts.js';

const mostSweeps = 100;

function tile(title: string, number: number, detail: Content): Html {
  return html`<div class="panel"><span class="muted">${title}</span><strong>${count(number)}</strong><div>${detail}</div></div>`;
}

function actorTile(title: string, states: Record<string, number> = {}): Html {
  const sorted = Object.entries(states).sort(([a], [b]) => a.localeCompare(b));
  const badges = sorted.map(([state, number]) => html`${stateBadge(state, `${count(number)} ${state}`)} `);
  return tile(title, sum(Object.values(states)), badges);
}

export function summaryView({ workers, actors, queues }: Farm): Html {
  const hosted = new Set(workers.flatMap(({ services }) => services.map(({ name }) => name)));
  const missing = serviceNames.filter((name) => !hosted.has(name));
  const { ended = 0, ...alive } = actors.instance ?? {};
  const jobs = (state: 'waiting' | 'active' | 'failed') => sum(queues.map((queue) => queue[state]));
  const failed = jobs('failed') > 0 && html` ${stateBadge('failed', `${count(jobs('failed'))} failed`)}`;
  const cover =
    missing.length > 0 ? html`<span class="warn">None hosts ${missing.join(', ')}</span>` : 'Every service is hosted';
  return html`<div class="tiles">
    ${tile('Workers', workers.length, cover)}
    ${actorTile('Hosts', actors.broker)}
    ${actorTile('GPUs', actors.device)}
    ${tile('Processes', sum(Object.values(alive)), ended > 0 && `${count(ended)} more have ended`)}
    ${tile('Waiting jobs', jobs('waiting'), html`${count(jobs('active'))} in hand${failed}`)}
  </div>`;
}

function sweepRow({ id, runId, machine, name, done, total, rate, seconds, cancelling }: Sweep): Html {
  const bar = html`<progress aria-label="Progress of ${name}" max="${total}" value="${done}"></progress>
    <b>${Math.floor((100 * done) / total)}%</b><br><span class="muted">${count(done)} of ${count(total)} queries</span>`;
  return html`<tr id="sweep-${id}">
    <td class="name"><b>${name}</b><br><span class="muted"><code>${runId}</code> on ${machine}</span></td>
    <td>${total > 0 ? bar : html`<span class="muted">Reading devices</span>`}</td>
    <td class="number">${roughly(rate)}</td>
    <td class="number">${duration(seconds)}</td>
    <td class="number">${rate > 0 ? duration((total - done) / rate) : 'unknown'}</td>
    <td><button data-cancel="${id}" data-name="${name}" aria-disabled="${String(cancelling)}">${cancelling ? 'Cancelling…' : 'Cancel'}</button></td>
  </tr>`;
}

export function sweepsView({ sweeps }: Farm): Html {
  const headings = ['Sweep', 'Progress', '#Queries a second', '#Elapsed', '#Left', 'Action'];
  const more = sweeps.length - mostSweeps;
  return html`${table(headings, sweeps.slice(0, mostSweeps).map(sweepRow), 'No sweep is running.')}
    ${more > 0 && html`<p class="muted">and ${count(more)} more</p>`}`;
}

function workerRow({ machine, pid, services, threads, memoryBytes, uptimeSeconds }: Worker): Html {
  const badges = services.map(({ name }) => html`<span class="badge">${name}</span> `);
  return html`<tr>
    <td class="name"><b>${machine}</b> <span class="muted">pid ${pid}</span></td>
    <td>${badges}</td>
    <td class="number">${threads}</td>
    <td class="number">${count(sum(services.map(({ handled }) => handled)))}</td>
    <td class="number">${count(Math.round(memoryBytes / 1e6))} MB</td>
    <td class="number">${duration(uptimeSeconds)}</td>
  </tr>`;
}

export function workersView({ workers }: Farm): Html {
  const whenEmpty = html`No worker is live. Start one with <code>vkfarm worker --redis URL</code>.`;
  return table(
    ['Worker', 'Services', '#Threads', '#Messages', '#Memory', '#Up for'],
    workers.map(workerRow),
    whenEmpty,
  );
}
