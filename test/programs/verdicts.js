// What `exec` and `watch` must both say of a case.
import { join } from 'node:path';
import { run } from '../../packages/cli/dist/index.js';
import { tempDir } from '../support/cli.js';
import { codesOf, command, judge } from './support.js';

const summary = (findings) => ({ errors: codesOf(findings, 'error'), warnings: codesOf(findings, 'warning') });

/** The run gives exactly these codes, and so does the scenario that it records. */
export async function expectVerdict(t, args, { line, errors = [], warnings = [] }, env) {
  const scenario = join(tempDir(t), 'recorded.yaml');
  const result = await judge(t, [...args, '--record', scenario], command(line), { env });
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
