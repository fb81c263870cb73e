// What the page, the JUnit file and the trace all say.
import type { Fault, Finding, Lane, ScenarioResult, TimelineStep } from '@vkfarm/scenario';
import { counted } from '@vkfarm/text';

export const joined = (parts: (string | false | null | undefined | 0)[], separator = ', ') =>
  parts.filter(Boolean).join(separator);

export const isQueue = (lane: Lane | undefined) => lane?.device !== undefined;

/** A thread by its own name or its process's, and a queue by its GPU. */
export function laneName({ process, thread, gpu, device, queue }: Lane): string {
  return device === undefined ? (thread ?? process) : joined([gpu, 'queue', queue, device && `of ${device}`], ' ');
}

export const messageOf = ({ message, assumed }: Finding) => `${message}${assumed ? ' (assumed)' : ''}`;

export function placeOf({ process, step, line, iteration }: Finding | Fault, file: string | null): string {
  return joined([joined([file, line && (file ? `${line}` : `line ${line}`)], ':'), `${process}: ${step}`, iteration]);
}

export const remarksOf = ({ count, expected }: Finding) =>
  joined([count > 1 && `first of ${counted(count, 'time')}`, expected && 'expected']);

/** A finding in full, as plain text. */
export function findingLines(finding: Finding, file: string | null): string {
  const { severity, code, facts, vuids, hint } = finding;
  const body = [messageOf(finding), ...facts.map(({ label, value }) => `  ${label}: ${value}`), ...vuids, hint];
  const heading = joined([`${severity} ${code}`, placeOf(finding, file), remarksOf(finding)]);
  return joined([heading, ...body], '\n  ');
}

/** The seed, and how it was chosen. A real program's run has a caption in its place. */
export function seedOf({ seed, schedules, caption }: ScenarioResult & { caption?: string }): string {
  if (caption) return caption;
  const explored =
    schedules && `${schedules.failed} of ${counted(schedules.tried, 'schedule')} from seed ${schedules.seed} failed.`;
  return joined([explored, `--seed ${seed} replays this schedule.`], ' ');
}

export const waitOf = ({ wait }: TimelineStep) => wait && `${wait.ended ? 'waited' : 'still waits'} for ${wait.what}`;
