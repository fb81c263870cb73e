import { playScenarios, summarise } from '../run/play.js';
import type { RunOptions, RunResult, ScenarioSource } from './run-types.js';

/** Runs scenarios. Bad input in any of them rejects with an `InputError` before one runs. */
export async function run(sources: ScenarioSource | ScenarioSource[], options: RunOptions = {}): Promise<RunResult> {
  return summarise(await playScenarios(Array.isArray(sources) ? sources : [sources], options));
}
