// What `exec` and `watch` must both say of a case.
import { join } from 'node:path';
import { run } from '../../packages/cli/dist/index.js';
import { tempDir } from '../support/cli.js';
import { buildPrograms, codesOf, judge } from './support.js';

const summary = (findings) => ({ errors: codesOf(findings, 'error'), warnings: codesOf(findings, 'warning') });

/** The run gives exactly these codes, and so does the scenario that it records. */
export async function expectVerdict(t, args, program, { errors = [], warnings = [] }, env) {
  const scenario = join(tempDir(t), 'recorded.yaml');
  const result = await judge(t, [...args, '--record', scenario], program, { env });
  const { status, passed, exitCode, findings, stderr } = result;
  t.deepEqual(summary(findings), { errors, warnings }, stderr);
  const clean = errors.length === 0;
  t.deepEqual({ status, passed }, { status: clean ? 0 : 1, passed: clean }, stderr);
  // A mistaken program may see that something is wrong, but it does not crash.
  t.true(exitCode === 0 || (exitCode === 1 && !clean), stderr);
  for (const code of [...errors, ...warnings]) t.true(stderr.includes(code), stderr);

  const [replayed] = (await run(scenario, { seed: 1 })).scenarios;
  t.deepEqual(summary(replayed.findings), { errors, warnings }, 'the recorded scenario');
  return result;
}

/** Groups cases by a key, and leaves out those that have none. */
export function groupBy(cases, keyOf) {
  const groups = new Map();
  for (const each of Object.values(cases)) groups.set(keyOf(each), [...(groups.get(keyOf(each)) ?? []), each]);
  groups.delete(undefined);
  return groups;
}

/** One program that runs these lines in turn, which saves starting vkfarm for each. It prints each line first. */
export const inSequence = (lines) => ['sh', '-ecx', lines.map((line) => `"$0" ${line}`).join('\n'), buildPrograms()];
