// The page of a sweep's answers. The code that runs in it is in browser/.

import { readFileSync } from 'node:fs';
import { type AxisName, fileName, type Grid, type Grids, vocabularyOf } from '@vkfarm/results';
import { counted } from '@vkfarm/text';
import { FORMAT_NICKNAMES } from '@vkfarm/vulkan';
import { page } from './page.js';
import { type Content, html } from './template.js';

const titles = { image: 'Images', buffer: 'Buffers', semaphore: 'Semaphores', fence: 'Fences' };
const axisTitles: Record<AxisName, string> = {
  format: 'Format',
  type: 'Type',
  tiling: 'Tiling',
  modifier: 'Modifier',
  flags: 'Flags',
  handleType: 'Handle type',
  usage: 'Usage',
};

type Choice = [value: string, label: string];

const orders: Choice[] = [
  ['sweep', 'as swept'],
  ['name', 'by name'],
  ['most', 'most first'],
  ['least', 'least first'],
];

const source = (name: string) => readFileSync(new URL(`../../browser/${name}`, import.meta.url), 'utf8');

/** The modules become one, so their imports of each other go. */
function script(): string {
  const modules = ['heat-model.js', 'heat-canvas.js', 'heat-map.js'].map(source).join('\n');
  return `${modules.replaceAll('\r', '').replace(/^import .*\n/gm, '')}\nstart(data);`;
}

/** Those who look for a video format know it as NV12 or P010. */
function withNickname(name: string): string {
  const nicknames = FORMAT_NICKNAMES.flatMap(([nickname, format]) => (format === name ? nickname : []));
  return nicknames.length > 0 ? `${nicknames.join(', ')}: ${name}` : name;
}

const select = (title: string, name: string, choices: Choice[]) =>
  html`<label>${title}<select name="${name}">${choices.map(([value, label]) => html`<option value="${value}">${label}</option>`)}</select></label>`;

const search = (title: string, name: string) =>
  html`<label>${title}<input type="search" name="${name}" size="16" placeholder="any of: a, b" spellcheck="false"></label>`;

const swatch = (shade: number, label: Content, mark = '') =>
  html`<li><svg width="15" height="15" aria-hidden="true"><rect width="15" height="15" fill="var(--shade-${shade})"/><path d="${mark}" fill="var(--text)"/></svg>${label}</li>`;

const legend = html`<ul class="legend" aria-label="Legend">
${swatch(0, 'none of the queries', 'M6 7h3v1h-3z')}
${[1, 2, 3, 4].map((shade) => swatch(shade, html`<span class="bound"></span>`))}${swatch(5, 'all')}
${swatch(1, 'some answers assumed', 'M13 2h-5l5 5z')}${swatch(1, 'every answer assumed', 'M13 2h-5l5 5zM2 13h5l-5 -5z')}
</ul>`;

function measures({ section, axes }: Grid, condition: string): Choice[] {
  const traits: Choice[] = [['supported', 'supported']];
  if (axes.handleType?.some((value) => value !== '0')) {
    traits.push(['exportable', 'exportable'], ['importable', 'importable']);
    if (section === 'image' || section === 'buffer') traits.push(['dedicatedOnly', 'dedicated only']);
  }
  if (!condition) return traits;
  const further = traits.filter(([, label]) => !condition.includes(label));
  return [['matching', condition], ...further.map(([key, label]): Choice => [key, `${condition} and ${label}`])];
}

function sectionOf(grid: Grid, condition: string) {
  const { section, axes, column, split } = grid;
  const choices = (axis: AxisName) =>
    (axes[axis] ?? []).map((value): Choice => [value, vocabularyOf(section, axis).short(value)]);
  const summed = (Object.keys(axes) as AxisName[])
    .filter((axis) => axis !== column && !split.includes(axis))
    .map((axis) => {
      const labels = choices(axis).map(([, label]) => label);
      return `${axisTitles[axis].toLowerCase()} ${labels.length > 3 ? `(${labels.length} values)` : labels.join(', ')}`;
    });
  return html`<section id="${section}"><h2>${titles[section]}</h2>
<form autocomplete="off">${search('Device', 'device')}${search(axisTitles[column], 'column')}
${select('Count', 'measure', measures(grid, condition))}
${split.map((axis) => {
  const all = choices(axis);
  return select(axisTitles[axis], axis, all.length > 1 ? [['', 'all'], ...all] : all);
})}
${select('Sort rows', 'rowOrder', orders)}${select('Sort columns', 'columnOrder', orders)}</form>
<p><span class="total" role="status"></span>
${summed.length > 0 && html`<span class="muted">Each cell covers: ${summed.join('; ')}.</span>`}</p>
${legend}
<div class="cell panel" aria-live="polite" aria-atomic="true"><strong class="place"></strong><span class="readout"></span></div>
<div class="map" tabindex="0" role="application" aria-label="${titles[section]}: heat map. The arrow keys move between cells."><div class="extent"><canvas></canvas></div></div>
</section>`;
}

/** `condition` is the filter's conditions on the answer, in words. */
export function heatMapPage(
  { devices, common, grids }: Grids,
  { name, condition }: { name: string; condition: string },
): string {
  const swept = counted(devices.length, 'device');
  const rows = common
    ? [{ name: `every device (${devices.length})`, detail: '' }]
    : devices.map((device) => ({
        name: device.deviceName,
        detail: fileName(device) + (device.borrowedFrom ? `, borrowing from ${device.borrowedFrom}` : ''),
      }));
  const withColumns = ({ axes, ...grid }: Grid) => ({
    ...grid,
    columns: axes[grid.column]?.map((value) => ({
      name: withNickname(vocabularyOf(grid.section, grid.column).short(value)),
      detail: '',
      noHandle: grid.column === 'handleType' && value === '0',
    })),
  });
  const title = `Sweep: ${name}`;
  const body = html`<h1>${title}</h1>
<p class="muted">${common ? `What ${swept} have in common` : swept}. Point at a cell, or focus a map and use the arrow keys.
An assumed answer rests on values that vkfarm filled in, so the real driver may answer otherwise.</p>
<noscript><p class="bad">The maps need JavaScript. <code>vkfarm results</code> prints the same numbers.</p></noscript>
${grids.map((grid) => sectionOf(grid, condition))}`;
  const data = { devices: rows, grids: grids.map(withColumns) };
  return page({ title, body, style: source('heat-map.css'), script: script(), data });
}
