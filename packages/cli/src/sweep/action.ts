import { constants } from 'node:os';
import { InputError } from '@vkfarm/input';
import { SweepCancelled, type SweepProgress } from '@vkfarm/sweep';
import { isTerminal } from '@vkfarm/text';
import { type SweepOptions, sweep, sweepSize } from '../api/sweep.js';
import { boundHeap } from '../frame/heap.js';
import { logRunId } from '../frame/log.js';
import { exitCodes, printJson, printText } from '../frame/output.js';
import { pageFile } from '../frame/page-file.js';
import { onStopSignal, stopSignals } from '../frame/stop-signal.js';
import { sizeText, sweepText } from './summary.js';

type Flags = Omit<SweepOptions, 'out'> & { out?: string; json?: boolean; dryRun?: boolean; html?: string };

export async function sweepAction(file: string, { out, dryRun, html, ...options }: Flags): Promise<void> {
  if (dryRun) {
    const size = await sweepSize(file);
    if (options.json) printJson(size);
    else printText(sizeText(size));
  } else if (out === undefined) throw new InputError('Name the result folder with --out DIR, or add --dry-run.');
  else {
    boundHeap();
    const page = pageFile(html);
    const finished = await runAndPrint(file, { ...options, out });
    if (finished && page) page.write((await import('../results/page.js')).resultsPage(out, {}));
  }
}

/** Says whether the sweep ran to its end. */
async function runAndPrint(file: string, options: SweepOptions & { json?: boolean }): Promise<boolean> {
  const started = performance.now();
  const bar = isTerminal(process.stderr) ? (await import('./progress.js')).progressBar() : null;
  const controller = new AbortController();
  let stopListening: (() => void) | undefined;
  const onProgress = (progress: SweepProgress) => {
    // Until the sweep runs there is nothing to tidy, so Ctrl-C ends the process at once, as a second one does.
    stopListening ??= onStopSignal((name) => controller.abort(name));
    bar?.update(progress);
  };
  const { signal } = controller;
  try {
    const result = await sweep(file, { ...options, signal, onProgress, onRunId: logRunId }).finally(bar?.stop);
    if (options.json) printJson(result);
    else printText(sweepText(result, options.out, (performance.now() - started) / 1000));
    return true;
  } catch (error) {
    const name = stopSignals.find((name) => name === error);
    if (!name && !(error instanceof SweepCancelled)) throw error;
    const message = `The sweep was cancelled${name ? '' : ' from the dashboard'}. Run it again with --resume to go on.`;
    process.stderr.write(`${message}\n`);
    if (options.json) printJson({ error: { kind: 'cancelled', message, problems: [] } });
    process.exitCode = name ? 128 + constants.signals[name] : exitCodes.infrastructure;
    return false;
  } finally {
    stopListening?.();
  }
}
