import type { ScenarioResult } from '@vkfarm/scenario';

/** The path of a scenario file, or what such a file would hold. */
export type ScenarioSource = string | object;

export interface RunOptions {
  /** Picks the schedule. Random by default, and always part of the result. */
  seed?: number | undefined;
  /** Tries this many schedules, whose seeds derive from `seed`, and reports the shortest that fails. */
  explore?: number | undefined;
  /** The URL of a farm's Redis. Without it, all runs in this process. */
  redis?: string | undefined;
  /** Starts the farm's Redis keys. The default is `vkfarm`. */
  prefix?: string | undefined;
  /** On a farm, receives the id that names this work in the logs and on the dashboard. */
  onRunId?: ((runId: string) => void) | undefined;
}

export interface RunResult {
  passed: boolean;
  scenarios: ScenarioResult[];
}
