import { runText } from '@vkfarm/report';
import type { TracedRun } from '@vkfarm/scenario';
import type { RunOptions } from '../api/run-types.js';
import { logRunId } from '../frame/log.js';
import { exitCodes, printJson, printStyled } from '../frame/output.js';
import { junitKind, pageFile, traceKind } from '../frame/page-file.js';
import { distinctPaths, reportFile } from '../frame/report-file.js';
import { playScenarios, summarise } from './play.js';

export interface RunFlags extends RunOptions {
  json?: boolean;
  html?: string;
  junit?: string;
  trace?: string;
}

export async function runAction(files: string[], flags: RunFlags): Promise<void> {
  const paths = [flags.html, flags.junit, flags.trace];
  // A scenario may be given any name, and may read device files that only it names.
  for (const path of paths) reportFile(path, files);
  const html = pageFile(flags.html);
  const junit = pageFile(flags.junit, junitKind);
  const trace = pageFile(flags.trace, traceKind);
  const resolved = distinctPaths(paths);

  const runs = await playScenarios(files, { ...flags, onRunId: logRunId }, !!(html || trace));
  const result = summarise(runs);
  if (flags.json) printJson(result);
  else printStyled(runText(result.scenarios));
  if (!result.passed) process.exitCode = exitCodes.failed;
  if (resolved.length === 0) return;

  const { runJunit, runPage, runTrace } = await import('@vkfarm/report/run');
  junit?.write(runJunit(runs));
  html?.write(runPage(runs as TracedRun[]));
  trace?.write(runTrace(runs as TracedRun[]));
}
