import { randomInt } from 'node:crypto';
import { InputError } from '@vkfarm/input';
import {
  compileScenarios,
  maxSchedules,
  maxSeed,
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
import { exploreScenario } from '../explore/explore.js';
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
    const play = async (scenario: Scenario): Promise<Omit<ScenarioRun, 'seconds'>> => {
      if (!explore)
        return traced
          ? traceScenario(transport, scenario, seed, adviseOnShare)
          : { result: await runScenario(transport, scenario, seed, adviseOnShare) };
      const result = await exploreScenario({ scenario, seed, schedules: explore }, redis ? transport : undefined);
      // Only the schedule that is reported is traced, by playing it again.
      return traced
        ? { ...(await traceScenario(transport, scenario, result.seed, adviseOnShare)), result }
        : { result };
    };
    const runs: ScenarioRun[] = [];
    for (const scenario of compiled) {
      const start = performance.now();
      runs.push({ ...(await play(scenario)), seconds: (performance.now() - start) / 1000 });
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
