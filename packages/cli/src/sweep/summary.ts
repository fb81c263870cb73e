import type { SweepOutcome, SweepSize, SweepSummary } from '@vkfarm/sweep';
import { count, counted, share, table } from '@vkfarm/text';

const devicesShown = 20;

function deviceTable(devices: SweepSummary['devices']): string[] {
  const rows = devices
    .slice(0, devicesShown)
    .map(({ device, deviceName, queries, supported, assumed, borrowedFrom }) => [
      count(supported),
      share(supported, queries),
      share(assumed, queries),
      `${deviceName} (${device.split(/[\\/]/).at(-1)})${borrowedFrom ? `, borrowing from ${borrowedFrom}` : ''}`,
    ]);
  const lines = table([['supported', 'share', 'assumed', 'device'], ...rows], { indent: '  ', right: (at) => at < 3 });
  if (devices.length > rows.length) lines.push(`  and ${count(devices.length - rows.length)} more: --json lists all`);
  return lines;
}

export function sweepText(summary: SweepOutcome, out: string, seconds: number): string {
  const { queries, supported, assumed, digest, devices, kept } = summary;
  const swept = `${counted(queries, 'query', 'queries')} on ${counted(devices.length, 'device', 'devices')}`;
  const caution = [
    `${share(assumed, queries)} of the answers (${count(assumed)}) are assumed: they rest on values that vkfarm filled in, so the real driver may answer otherwise.`,
    '',
  ];
  return [
    `${swept} in ${seconds.toFixed(1)} s: ${count(supported)} supported (${share(supported, queries)})`,
    '',
    ...deviceTable(devices),
    '',
    ...(assumed > 0 ? caution : []),
    ...(kept
      ? [`kept    ${counted(kept.queries, 'query', 'queries')} in ${counted(kept.blocks, 'block', 'blocks')}`]
      : []),
    `digest  ${digest}`,
    `result  ${out}`,
    '',
  ].join('\n');
}

export function sizeText({ queries, deviceCount, spaces }: SweepSize): string {
  const rows = spaces.map(({ section, queries, axes }) => {
    const factors = Object.entries(axes).map(([name, length]) => `${name} ${count(length)}`);
    return [section, count(queries), factors.join(' x ')];
  });
  const lines = table(rows, { indent: '  ', right: (at) => at === 1 });
  const total = `${counted(queries, 'query', 'queries')} on ${counted(deviceCount, 'device', 'devices')}`;
  return [`${total}. Each device would be asked:`, '', ...lines, ''].join('\n');
}
