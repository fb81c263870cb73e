import { replaying, type Session, type Transport } from '@vkfarm/runtime';
import { Farm, scenarioServices } from './farm.js';
import { Player } from './player.js';
import { type Advisor, judgeRun, type ScenarioResult } from './result.js';
import type { Scenario } from './scenario.js';

/** Plays on actors of its own, and again from the start if the farm loses them. */
export function inSession<T>(transport: Transport, title: string, play: (session: Session) => Promise<T>): Promise<T> {
  return replaying(async () => {
    const session = await transport.open(scenarioServices, title);
    try {
      return await play(session);
    } finally {
      await session.close();
    }
  });
}

/** Plays the schedule that the seed picks. */
export const playSchedule = (transport: Transport, scenario: Scenario, seed: number) =>
  inSession(transport, scenario.name, (session) => new Player(scenario, new Farm(session), seed).play());

export async function runScenario(
  transport: Transport,
  scenario: Scenario,
  seed: number,
  advise?: Advisor,
): Promise<ScenarioResult> {
  return judgeRun(scenario, seed, await playSchedule(transport, scenario, seed), advise);
}
