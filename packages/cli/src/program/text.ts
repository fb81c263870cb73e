import { constants } from 'node:os';
import type { ProgramFinding } from '@vkfarm/live/finding';
import type { Finding } from '@vkfarm/scenario';
import { colors, counted, printable } from '@vkfarm/text';
import type { ProgramResult } from '../api/program-types.js';

/** As the reports of `run` can show it. */
export const withCaller = ({ thread, stack, ...finding }: ProgramFinding): Finding => ({
  ...finding,
  facts: [
    ...finding.facts,
    ...(thread ? [{ label: 'thread', value: thread }] : []),
    ...stack.map((value, index) => ({ label: index === 0 ? 'in' : 'from', value })),
  ],
});

export function exitText(exitCode: number): string {
  const [signal] = Object.entries(constants.signals).find(([, number]) => number === exitCode - 128) ?? [];
  return `exit status ${exitCode}${signal ? `, as for ${signal}` : ''}`;
}

function seen({ connected, sharing }: ProgramResult['processes']): string {
  if (connected === 0) return 'no process was seen to use Vulkan, so nothing was checked';
  return `${sharing} of ${counted(connected, 'process', 'processes')} shared something`;
}

/** The findings have been printed as they arose, so this adds only their repeats. */
export function summaryText(
  name: string,
  { passed, exitCode, seed, findings, notes, processes }: ProgramResult,
): string {
  const repeats = [...findings, ...notes]
    .filter(({ count, expected }) => count > 1 && !expected)
    .map(({ severity, code, process, step, count }) =>
      printable(`${severity === 'note' ? 'note' : `${severity} ${code}`}   ${process}: ${step}   (${count} times)`),
    );
  const tally = (noun: string, isOfIt: (finding: ProgramFinding) => boolean) => {
    const { length } = findings.filter(isOfIt);
    return length > 0 && counted(length, noun);
  };
  const details = [
    tally('error', ({ severity, expected }) => severity === 'error' && !expected),
    tally('warning', ({ severity, expected }) => severity === 'warning' && !expected),
    tally('suppressed finding', ({ expected }) => expected),
    exitCode !== 0 && exitText(exitCode),
    seen(processes),
    seed !== null && `seed ${seed}`,
  ];
  const verdict = passed ? colors.green('passed') : colors.red('FAILED');
  return [
    ...repeats,
    `${verdict}  ${printable(name)}  ${colors.dim(`(${details.filter(Boolean).join(', ')})`)}`,
    '',
  ].join('\n');
}
