import type { ScenarioResult } from '@vkfarm/scenario';
import { html as xml } from '../html/index.js';
import { groupBy } from './excerpt.js';
import { findingLines, joined, placeOf, seedOf } from './words.js';

interface TimedRun {
  result: ScenarioResult;
  seconds: number;
}

function totals(runs: TimedRun[]) {
  const failures = runs.filter(({ result }) => !result.passed).length;
  const seconds = runs.reduce((sum, run) => sum + run.seconds, 0);
  return xml`tests="${runs.length}" failures="${failures}" errors="0" time="${seconds.toFixed(3)}"`;
}

function testCase({ result, seconds }: TimedRun) {
  const { name, file, passed, seed, findings, notes, faults, missing } = result;
  const text = joined(
    [
      ...faults.map((fault) => `fault ${fault.kind}, ${placeOf(fault, file)}`),
      ...[...findings, ...notes].map((finding) => findingLines(finding, file)),
      ...missing.map((entry) => `missing ${entry}\n  The scenario expects this, and nothing matched it.`),
      seedOf(result),
    ],
    '\n\n',
  );
  const errors = findings.filter(({ severity, expected }) => severity === 'error' && !expected);
  const causes = new Set([...errors.map(({ code }) => code), ...missing.map((entry) => `missing ${entry}`)]);
  // A real program can fail with no finding.
  const message = causes.size > 0 ? `${joined([...causes])} (seed ${seed})` : name;
  const line = errors[0]?.line;
  return xml`    <testcase name="${name}" classname="${file ?? 'vkfarm'}"${file && xml` file="${file}"`}${line && xml` line="${line}"`} time="${seconds.toFixed(3)}">
      ${passed ? xml`<system-out>${text}</system-out>` : xml`<failure type="${errors[0]?.code ?? (causes.size > 0 ? 'missing' : 'exit')}" message="${message}">${text}</failure>`}
    </testcase>
`;
}

/** A suite for each file, and a case for each scenario or combination of a matrix. */
export function runJunit(runs: TimedRun[]): string {
  const suites = [...groupBy(runs, ({ result }) => result.file ?? 'vkfarm')].map(
    ([file, cases]) =>
      xml`  <testsuite name="${file}" ${totals(cases)} skipped="0">\n${cases.map(testCase)}  </testsuite>\n`,
  );
  const document = xml`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="vkfarm" ${totals(runs)}>\n${suites}</testsuites>\n`;
  // The template has replaced the control characters. XML has no way to write these either.
  return `${document}`.replace(/[\ufffe\uffff\p{Cs}]/gu, '\ufffd');
}
