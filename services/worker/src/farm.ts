import type { Service, ServiceName, TaskHandler } from '@vkfarm/runtime';
import evaluate from './task.js';

/** Handles batches of schedules as well as those of sweeps. The player and its actors load with the first of them. */
export function farmHandler(loadServices: (names: readonly ServiceName[]) => Promise<Service[]>): TaskHandler {
  return async (message, blob) => {
    if (message.type !== 'PlaySchedules') return evaluate(message, blob);
    const { playBatch, scenarioServices } = await import('@vkfarm/scenario/batch');
    const body = await playBatch(await loadServices(scenarioServices), message.body, blob(message.body.scenarios));
    return { type: 'SchedulesPlayed', body };
  };
}
