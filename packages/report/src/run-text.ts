import type { Finding, ScenarioResult } from '@vkfarm/scenario';
import { colors, counted } from '@vkfarm/text';

const paint = { error: colors.red, warning: colors.yellow, note: colors.dim };

/** Users' names must not steer the terminal. */
const plain = (text: string) => text.replace(/\p{Cc}/gu, ' ');

export function findingText(finding: Finding, file: string | null): string {
  const { severity, code, line, process, step, iteration, count, message, facts, vuids, hint } = finding;
  const place = [file, line].filter((part) => part !== null).join(':');
  const title = `${paint[severity](severity)}${severity === 'note' ? '' : ` ${colors.bold(code)}`}`;
  const when = count > 1 ? `${count} times${iteration ? `, first with ${iteration}` : ''}` : iteration;
  const heading = [
    title,
    plain(place),
    plain(`${process}: ${step}`),
    when && `(${when})`,
    finding.expected && colors.dim('(expected)'),
  ];
  const width = Math.max(0, ...facts.map(({ label }) => label.length));
  const body = [
    message + (finding.assumed ? ' (assumed)' : ''),
    ...facts.map(({ label, value }) => `  ${label.padEnd(width)}   ${value}`),
    ...vuids,
    ...(hint && severity !== 'note' ? [hint] : []),
  ];
  return [heading.filter(Boolean).join('   '), ...body.map((text) => `  ${plain(text)}`)].join('\n');
}

function verdictText({ name, passed, seed, findings, schedules }: ScenarioResult): string {
  const expected = findings.filter((finding) => finding.expected).length;
  const explored = schedules && `${schedules.failed} of ${counted(schedules.tried, 'schedule')} failed`;
  const details = [`seed ${seed}`, expected > 0 && counted(expected, 'expected finding'), explored].filter(Boolean);
  const verdict = passed ? colors.green('passed') : colors.red('FAILED');
  return `${verdict}  ${plain(name)}  ${colors.dim(`(${details.join(', ')})`)}`;
}

/** How to see again what only some schedules show. */
function replayText({ seed, schedules, missing }: ScenarioResult): string[] {
  if (!schedules) return [];
  const { tried, failed, expected } = schedules;
  const rare = expected.filter(({ count }) => count > 0 && count < tried);
  return [
    ...rare.map(
      ({ entry, count, seed }) => `${entry} shows in ${count} of ${tried} schedules, as with --seed ${seed}.`,
    ),
    ...(failed > 0 && missing.length === 0
      ? [`This is the shortest failing schedule. --seed ${seed} replays it.`]
      : []),
  ];
}

const faultsShown = 10;

function faultsText({ faults, file }: ScenarioResult): string[] {
  const lines = faults.slice(0, faultsShown).map(({ kind, process, step, line, iteration }) => {
    const place = [file, line].filter((part) => part !== null).join(':');
    return [
      `${colors.magenta('fault')} ${kind}`,
      plain(place),
      plain(`${process}: ${step}`),
      iteration && `(${plain(iteration)})`,
    ]
      .filter(Boolean)
      .join('   ');
  });
  if (faults.length > faultsShown) lines.push(`and ${counted(faults.length - faultsShown, 'more fault')}`);
  return lines.length > 0 ? [lines.join('\n')] : [];
}

const detailsText = (result: ScenarioResult): string[] => [
  ...faultsText(result),
  ...[...result.findings, ...result.notes].map((finding) => findingText(finding, result.file)),
  ...result.missing.map(
    (entry) => `${colors.red('missing')} ${entry}\n  The scenario expects this, and nothing matched it.`,
  ),
  ...replayText(result),
];

/** A scenario's findings, then its verdict. */
const scenarioText = (result: ScenarioResult): string => [...detailsText(result), verdictText(result)].join('\n\n');

/** The combinations that failed, in full, then a row for each. */
function matrixText(results: ScenarioResult[]): string {
  const axes = Object.keys(results[0]?.matrix ?? {});
  const rows = results.map(({ matrix }) => axes.map((axis) => plain(matrix?.[axis] ?? '')));
  const widths = axes.map((axis, column) => Math.max(axis.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const cells = (row: string[] = []) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  const lines = results.map(({ passed, findings, missing }, index) => {
    const codes = new Set(findings.map(({ code, expected }) => (expected ? `${code} (expected)` : code)));
    const outcome = [...codes, ...missing.map((entry) => `${entry} (missing)`)].join(', ');
    return `${passed ? colors.green('passed') : colors.red('FAILED')}  ${cells(rows[index])}  ${outcome}`.trimEnd();
  });
  const [{ name, seed, schedules }] = results as [ScenarioResult];
  const suffix = axes.map((axis) => `${axis}=${results[0]?.matrix?.[axis]}`).join(', ');
  const how = schedules ? `seed ${schedules.seed}, ${counted(schedules.tried, 'schedule')} each` : `seed ${seed}`;
  const title = `${plain(name.slice(0, -` [${suffix}]`.length))}  ${colors.dim(`(${how})`)}`;
  const table = [title, colors.bold(`        ${cells(axes)}  findings`), ...lines].join('\n');
  return [...results.filter(({ passed }) => !passed).map(scenarioText), table].join('\n\n');
}

/** Keeps the combinations of one file together. */
function byFile(scenarios: ScenarioResult[]): ScenarioResult[][] {
  const groups: ScenarioResult[][] = [];
  for (const result of scenarios) {
    const last = groups.at(-1);
    if (result.matrix && last?.[0]?.matrix && last[0].file === result.file) last.push(result);
    else groups.push([result]);
  }
  return groups;
}

export function runText(scenarios: ScenarioResult[]): string {
  const passed = scenarios.filter((scenario) => scenario.passed).length;
  const total = scenarios.length > 1 ? [`${passed} of ${scenarios.length} scenarios passed`] : [];
  const texts = byFile(scenarios).flatMap((group) => (group[0]?.matrix ? matrixText(group) : group.map(scenarioText)));
  return `${[...texts, ...total].join('\n\n')}\n`;
}
