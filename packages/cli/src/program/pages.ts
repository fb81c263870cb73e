import { documentFromValue } from '@vkfarm/input';
import {
  compileScenarios,
  type Scenario,
  type ScenarioResult,
  scenarioServices,
  type TracedRun,
  traceScenario,
} from '@vkfarm/scenario';
import type { ProgramResult } from '../api/program-types.js';
import { withTransport } from '../transport.js';
import { withCaller } from './text.js';

/** The program's result, in the shape that the reports of `run` take. */
export function asScenarioResult(
  name: string,
  { passed, exitCode, seed, findings, notes }: ProgramResult,
): ScenarioResult & { caption: string } {
  return {
    caption: `A real program, on ${seed === null ? 'real GPUs' : `simulated GPUs with --seed ${seed}`}. A message with no handle only shows the order of calls.`,
    ...{
      name: exitCode === 0 ? name : `${name} (exit status ${exitCode})`,
      file: null,
      matrix: null,
      passed,
      seed: seed ?? 0,
    },
    ...{ findings: findings.map(withCaller), notes: notes.map(withCaller), faults: [], missing: [], schedules: null },
  };
}

/** The diagram is that of the recorded scenario, and each of the program's findings stands where that has its like. */
export async function traceProgram(result: ScenarioResult, recorded: object): Promise<TracedRun> {
  const scenario = compileScenarios(documentFromValue(recorded))[0] as Scenario;
  const { timeline } = await withTransport({ services: scenarioServices }, (transport) =>
    traceScenario(transport, scenario, result.seed),
  );
  const findings = [...result.findings, ...result.notes].map((finding) => {
    const index = timeline.findings.findIndex(
      (placed) =>
        placed.finding.code === finding.code &&
        placed.finding.process === finding.process &&
        placed.finding.severity === finding.severity,
    );
    const [placed] = index < 0 ? [] : timeline.findings.splice(index, 1);
    return { step: undefined, related: [], ...placed, finding };
  });
  return { result, timeline: { ...timeline, findings } };
}
