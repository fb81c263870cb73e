import { constants } from 'node:os';
import { type LoadResult, lengthOf, planLoad, runLoad, servicesOf } from '@vkfarm/load';
import { loadText } from '@vkfarm/report';
import { queueGauge } from '@vkfarm/runtime';
import { optionName } from '@vkfarm/text';
import { boundHeap } from '../frame/heap.js';
import { logRunId } from '../frame/log.js';
import { exitCodes, printJson, printText } from '../frame/output.js';
import { pageFile } from '../frame/page-file.js';
import { onStopSignal } from '../frame/stop-signal.js';
import { type TransportOptions, withTransport } from '../transport.js';
import { loadProgress } from './progress.js';

/** The farm's own failure is told apart from a threshold that the user set. */
function statusOf({ ok, thresholds }: LoadResult): number {
  if (ok) return exitCodes.success;
  const broken = thresholds.filter(({ passed }) => !passed);
  const onlyTheFarm = broken.every(({ implied, threshold }) => implied && threshold.startsWith('infrastructure'));
  return onlyTheFarm ? exitCodes.infrastructure : exitCodes.failed;
}

export async function loadAction(
  files: string[],
  options: TransportOptions & { json?: boolean; html?: string },
): Promise<void> {
  const { redis, prefix, workers, json, html, ...flags } = options;
  const page = pageFile(html);
  const plan = planLoad(
    files,
    Object.fromEntries(Object.entries(flags).map(([key, value]) => [optionName(key), value])),
  );
  boundHeap();
  const controller = new AbortController();
  const { signal } = controller;

  const result = await withTransport(
    { redis, prefix, onRunId: logRunId, workers, services: servicesOf(plan) },
    async (transport) => {
      const gauge = redis ? await queueGauge(redis, prefix) : undefined;
      const progress = loadProgress(lengthOf(plan.stages) / 1000);
      const stopListening = onStopSignal((name) => controller.abort(name));
      try {
        return await runLoad(transport, plan, { queueDepth: gauge?.depth, signal, onSecond: progress?.update });
      } finally {
        stopListening();
        progress?.stop();
        gauge?.close();
      }
    },
  );
  if (json) printJson(result);
  else printText(loadText(result));
  if (page) page.write((await import('@vkfarm/report/html')).loadPage(result));
  process.exitCode = result.interrupted ? 128 + constants.signals[signal.reason as NodeJS.Signals] : statusOf(result);
}
