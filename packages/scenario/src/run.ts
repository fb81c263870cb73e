import type { Transport } from '@vkfarm/runtime';
import { Farm, scenarioServices } from './farm.js';
import { Player } from './player.js';
import { type Advisor, judgeRun, type ScenarioResult } from './result.js';
import type { Scenario } from './scenario.js';

/** Plays the schedule that the seed picks, on actors of its own. */
export async function playSchedule(transport: Transport, scenario: Scenario, seed: number) {
  const session = await transport.open(scenarioServices, scenario.name);
  try {
    return await new Player(scenario, new Farm(session), seed).play();
  } finally {
    await session.close();
  }
}

export async function runScenario(
  transport: Transport,
  scenario: Scenario,
  seed: number,
  advise?: Advisor,
): Promise<ScenarioResult> {
  return judgeRun(scenario, seed, await playSchedule(transport, scenario, seed), advise);
}
