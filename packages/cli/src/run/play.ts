import { randomInt } from 'node:crypto';
import { InputError } from '@vkfarm/input';
import {
  compileScenarios,
  exploreLocally,
  exploreOnActors,
  judgeOnlySchedule,
  judgeSchedules,
  maxSchedules,
  maxSeed,
  playOnWorkers,
  runScenario,
  type Scenario,
  type ScenarioResult,
  scenarioServices,
  type Timeline,
  traceScenario,
} from '@vkfarm/scenario';
import { adviseOnShare } from '@vkfarm/share/advice';
import { documentOf } from '../api/document.js';
import type { RunOptions, RunResult, ScenarioSource } from '../api/run-types.js';
import { loadServices } from '../services.js';
import { withTransport } from '../transport.js';
import { checkSeed } from './seed.js';

export interface ScenarioRun {
  result: ScenarioResult;
  /** Of the schedule that the result describes, if it was asked for. */
  timeline?: Timeline;
  seconds: number;
}

export const summarise = (runs: ScenarioRun[]): RunResult => ({
  passed: runs.every(({ result }) => result.passed),
  scenarios: runs.map(({ result }) => result),
});

export async function playScenarios(
  sources: ScenarioSource[],
  options: RunOptions,
  traced = false,
): Promise<ScenarioRun[]> {
  const { seed = randomInt(maxSeed), explore, redis, prefix, onRunId } = options;
  checkSeed(seed);
  if (explore !== undefined && !(Number.isInteger(explore) && explore >= 1 && explore <= maxSchedules)) {
    throw new InputError(`The number of schedules to explore is a whole number from 1 to ${maxSchedules}.`);
  }
  const compiled = compileAll(sources);
  return withTransport({ redis, prefix, onRunId, services: scenarioServices }, async (transport) => {
    // A worker keeps no timeline, so the cases of a matrix that are to be traced go to the farm's actors.
    const batched = redis ? compiled.filter(({ matrix }) => explore || (matrix && !traced)) : [];
    const fromWorkers = await playOnWorkers(transport, batched, seed, explore ?? 1);
    const exploreCallByCall = async (scenario: Scenario, schedules: number) => {
      if (redis) return exploreOnActors(transport, { scenario, seed, schedules });
      const players = { actors: await loadServices(scenarioServices), thread: new URL('./thread.js', import.meta.url) };
      return exploreLocally(players, { scenario, seed, schedules });
    };
    const play = async (scenario: Scenario): Promise<Omit<ScenarioRun, 'seconds'>> => {
      const tally = fromWorkers.get(scenario)?.tally;
      if (!explore) {
        if (traced) return traceScenario(transport, scenario, seed, adviseOnShare);
        if (tally) return { result: judgeOnlySchedule(scenario, seed, tally, adviseOnShare) };
        return { result: await runScenario(transport, scenario, seed, adviseOnShare) };
      }
      const tallies = tally ? [tally] : await exploreCallByCall(scenario, explore);
      const result = judgeSchedules(scenario, seed, tallies, adviseOnShare);
      // Only the schedule that is reported is traced, by playing it again.
      return traced
        ? { ...(await traceScenario(transport, scenario, result.seed, adviseOnShare)), result }
        : { result };
    };
    const runs: ScenarioRun[] = [];
    for (const scenario of compiled) {
      const start = performance.now();
      const run = await play(scenario);
      runs.push({ ...run, seconds: (performance.now() - start) / 1000 + (fromWorkers.get(scenario)?.seconds ?? 0) });
    }
    return runs;
  });
}

function compileAll(sources: ScenarioSource[]): Scenario[] {
  if (sources.length === 0) throw new InputError('Name at least one scenario.');
  const errors: InputError[] = [];
  const scenarios = sources.flatMap((source) => {
    try {
      return compileScenarios(documentOf(source));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (errors.length > 0) throw new InputError(errors.flatMap(({ problems }) => problems));
  return scenarios;
}
