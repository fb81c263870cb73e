import { basename, resolve } from 'node:path';
import { InputError } from '@vkfarm/input/errors';
import { scenarioText } from '@vkfarm/live';
import type { ProgramFinding } from '@vkfarm/live/finding';
import { findingText } from '@vkfarm/report';
import { fit, printable, widthOf } from '@vkfarm/text';
import type { ExecOptions } from '../api/program-types.js';
import { boundHeap } from '../frame/heap.js';
import { exitCodes } from '../frame/output.js';
import { junitKind, pageFile, traceKind } from '../frame/page-file.js';
import { distinctPaths } from '../frame/report-file.js';
import { onStopSignal } from '../frame/stop-signal.js';
import { checkProgram, type Mode } from './check.js';
import { checkEach, groupText } from './each.js';
import { asScenarioResult, traceProgram } from './pages.js';
import { summaryText, withCaller } from './text.js';

export interface ProgramFlags extends Pick<ExecOptions, 'seed' | 'suppress' | 'preload'> {
  gpu?: string[];
  each?: string[];
  fault?: string[];
  report?: string;
  html?: string;
  junit?: string;
  trace?: string;
  record?: string;
}

/** Standard output is the program's. */
const print = (text: string) => process.stderr.write(fit(text, widthOf(process.stderr)));
const say = (text: string) => print(`vkfarm: ${printable(text)}\n`);
const printFinding = (finding: ProgramFinding) => print(`${findingText(withCaller(finding), null)}\n\n`);

function reportFiles(flags: ProgramFlags) {
  const paths = distinctPaths([flags.report, flags.html, flags.junit, flags.trace, flags.record]);
  if (flags.gpu?.some((gpu) => paths.includes(resolve(gpu.replace(/#\d+$/, '')))))
    throw new InputError('A report would replace the file of a GPU. Choose another name.');
  return {
    report: pageFile(flags.report, { noun: 'a report of exec or watch', start: '{\n  "passed"' }),
    html: pageFile(flags.html),
    junit: pageFile(flags.junit, junitKind),
    trace: pageFile(flags.trace, traceKind),
    record: pageFile(flags.record, { noun: 'a recorded scenario', start: RECORD_HEADING.toLowerCase() }),
  };
}

const RECORD_HEADING = '# Recorded by vkfarm.';

export async function programAction(mode: Mode, command: string[], flags: ProgramFlags): Promise<void> {
  const files = reportFiles(flags);
  if (flags.each && files.record) throw new InputError('--record writes one run, and --each makes many.');
  boundHeap();
  let isCompiling = false;
  const options = {
    ...{ gpus: flags.gpu, seed: flags.seed, faults: flags.fault, suppress: flags.suppress, preload: flags.preload },
    record: !!(files.record ?? files.html ?? files.trace),
    onCompile() {
      if (!isCompiling) say('compiling its native code, which it does only once');
      isCompiling = true;
    },
  };
  const name = basename(command[0] ?? '');
  const start = performance.now();
  const { report, runs } = flags.each
    ? await onEachDevice(command, flags.each, options)
    : await once(mode, command, options);
  if (!report.passed) process.exitCode = exitCodes.failed;
  files.report?.write(`${JSON.stringify(report, (key, value) => (key === 'scenario' ? undefined : value), 2)}\n`);
  if (runs[0]?.result.scenario) files.record?.write(`${RECORD_HEADING}\n${scenarioText(runs[0].result.scenario)}`);
  if (!files.junit && !files.html && !files.trace) return;

  const { runJunit, runPage, runTrace } = await import('@vkfarm/report/run');
  const seconds = (performance.now() - start) / 1000 / runs.length;
  const results = runs.map(({ suffix, result }) => ({
    result: asScenarioResult(name + suffix, result),
    seconds,
    recorded: result.scenario,
  }));
  files.junit?.write(runJunit(results));
  const traced = await Promise.all(
    results.flatMap(({ result, recorded }) => (recorded ? [traceProgram(result, recorded)] : [])),
  );
  files.html?.write(runPage(traced));
  files.trace?.write(runTrace(traced));
}

type Options = Parameters<typeof checkProgram>[2];

async function once(mode: Mode, command: string[], options: Options) {
  const { result, followed } = await checkProgram(mode, command, {
    ...options,
    forwardSignals: true,
    onFinding: printFinding,
  });
  if (followed.ended.length > 0) say(`ended what outlived the program: ${followed.ended.join(', ')}`);
  if (followed.recording?.isCut)
    say('the run was too long for a scenario, so the recording, page and trace have only its start');
  print(summaryText(basename(command[0] ?? ''), result));
  return { report: result, runs: [{ suffix: '', result }] };
}

async function onEachDevice(command: string[], patterns: string[], options: Options) {
  const stop = new AbortController();
  const stopListening = onStopSignal(() => stop.abort());
  const groups = await checkEach(command, patterns, { ...options, signal: stop.signal }, (message) =>
    say(`skipped ${message}`),
  ).finally(stopListening);
  for (const group of groups) {
    print(`${groupText(group)}\n\n`);
    for (const finding of [...group.findings, ...group.notes]) if (!finding.expected) printFinding(finding);
  }
  if (stop.signal.aborted) say('stopped before the last device');
  const failed = groups.find(({ passed }) => !passed);
  const report = {
    passed: !failed && !stop.signal.aborted,
    exitCode: groups.find(({ exitCode }) => exitCode !== 0)?.exitCode ?? 0,
    findings: groups.flatMap(({ findings }) => findings),
    groups,
  };
  const suffixOf = ([first, ...rest]: string[]) => ` on ${first}${rest.length > 0 ? ` and ${rest.length} more` : ''}`;
  return { report, runs: groups.map((result) => ({ suffix: suffixOf(result.devices), result })) };
}
