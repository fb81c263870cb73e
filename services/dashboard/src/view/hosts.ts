import { type Html, html } from '@vkfarm/report/html';
import { count } from '@vkfarm/text';
import { type Farm, type Gpu, type Host, sum } from '../farm.js';
import { isTroubled, stateBadge, table } from './parts.js';

export interface Selection {
  filter: string;
  page: number;
}

const hostsPerPage = 25;
const gpusPerHost = 32;

/** Each word must be found in the host, or in the GPU. */
function matching(hosts: Host[], filter: string): Host[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  return hosts.flatMap((host) => {
    const own = [`${host.runId}-${host.session}`, host.scenario, host.name, host.os, host.state]
      .join(' ')
      .toLowerCase();
    const rest = words.filter((word) => !own.includes(word));
    const gpus = host.gpus.filter((gpu) =>
      rest.every((word) => Object.values(gpu).join(' ').toLowerCase().includes(word)),
    );
    return rest.length === 0 || gpus.length > 0 ? [{ ...host, gpus }] : [];
  });
}

function troubledFirst<T>(items: T[], test: (item: T) => boolean): T[] {
  return items.toSorted((a, b) => Number(test(b)) - Number(test(a)));
}

const isLost = (gpu: Gpu) => isTroubled(gpu.state);

function hostRow({ runId, session, scenario, name, os, state, gpus }: Host): Html {
  const chips = troubledFirst(gpus, isLost)
    .slice(0, gpusPerHost)
    .map(
      (gpu) => html`<li><b>${gpu.name}</b> ${stateBadge(gpu.state)}
        <span class="muted" title="${gpu.deviceName}">${gpu.deviceName}</span></li>`,
    );
  const more = gpus.length - chips.length;
  return html`<tr>
    <td class="name scenario">${scenario}<br><code class="muted">${runId}-${session}</code></td>
    <td class="name"><b>${name}</b> ${stateBadge(state ?? 'unknown')}<br><span class="muted">${os}</span></td>
    <td class="wide"><ul class="gpus">${chips}</ul>${more > 0 && html`<p class="muted">and ${count(more)} more: filter to see them</p>`}</td>
  </tr>`;
}

export function hostsView({ hosts, actors }: Farm, { filter, page: wanted }: Selection): Html {
  const found = troubledFirst(matching(hosts, filter), (host) => isTroubled(host.state) || host.gpus.some(isLost));
  const pages = Math.max(1, Math.ceil(found.length / hostsPerPage));
  const page = Math.min(Math.max(wanted, 1), pages);
  const first = (page - 1) * hostsPerPage;
  const shown = found.slice(first, first + hostsPerPage);
  const unlisted = sum(Object.values(actors.device ?? {})) - sum(hosts.map(({ gpus }) => gpus.length));
  const turn = (id: string, text: string, to: number) =>
    html`<button id="${id}" data-page="${to}" aria-disabled="${String(to < 1 || to > pages)}">${text}</button>`;
  const pager = html`<p class="pager">${turn('previous', 'Previous', page - 1)} ${turn('next', 'Next', page + 1)}
    Hosts ${count(first + 1)} to ${count(first + shown.length)} of ${count(found.length)}</p>`;
  const whenEmpty = hosts.length > 0 ? 'No host or GPU matches the filter.' : 'No scenario is running.';
  return html`<div>${pages > 1 && pager}${unlisted > 0 && html`<p class="muted">${count(unlisted)} more GPUs are counted above, but not listed.</p>`}</div>
    ${table(['Scenario', 'Host', 'GPUs'], shown.map(hostRow), whenEmpty)}`;
}
