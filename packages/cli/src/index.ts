export { InfrastructureError, InputError, type Problem } from '@vkfarm/input/errors';
export type { Fact, Fault, Finding, ScenarioResult, Schedules } from '@vkfarm/scenario';
export { query } from './api/query.js';
export type { ImageAnswer, ImageQuery, Queries, QueryOptions, Violation } from './api/query-types.js';
export { run } from './api/run.js';
export type { RunOptions, RunResult, ScenarioSource } from './api/run-types.js';
export { type SweepOptions, type SweepResult, sweep } from './api/sweep.js';
