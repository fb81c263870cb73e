import { isError } from '@vkfarm/interop';
import type { Transport } from '@vkfarm/runtime';
import type { Played } from './player.js';
import { type Advisor, judgeRun, matches, type ScenarioResult } from './result.js';
import { playSchedule } from './run.js';
import type { Scenario } from './scenario.js';

export const maxSchedules = 10_000_000;

/** The seed of an exploration's schedule. The first is the seed itself, and an odd stride keeps all of them apart. */
export const seedAt = (seed: number, index: number): number => (seed + Math.imul(index, 0x9e3779b9)) >>> 0;

interface Candidate {
  index: number;
  /** Lower is more worth showing, from the first member on. */
  rank: number[];
  played: Played;
}

/** What some schedules showed. Tallies add up to the same in any order, so the work can be shared out freely. */
export interface Tally {
  tried: number;
  /** Schedules with an error that the scenario does not expect. */
  failed: number;
  best: Candidate | undefined;
  /** For each entry of `expect.findings`, how many schedules show it, and the first that does. */
  sightings: { count: number; first: number }[];
}

const emptyTally = ({ expected }: Scenario): Tally => ({
  tried: 0,
  failed: 0,
  best: undefined,
  sightings: expected.map(() => ({ count: 0, first: Infinity })),
});

function better(a: Candidate | undefined, b: Candidate | undefined): Candidate | undefined {
  if (!a || !b) return a ?? b;
  const order = a.rank.map((value, place) => value - (b.rank[place] ?? 0)).find(Boolean) ?? a.index - b.index;
  return order < 0 ? a : b;
}

export const addTallies = (a: Tally, b: Tally): Tally => ({
  tried: a.tried + b.tried,
  failed: a.failed + b.failed,
  best: better(a.best, b.best),
  sightings: a.sightings.map((one, entry) => {
    const { count, first } = b.sightings[entry] ?? one;
    return { count: one.count + count, first: Math.min(one.first, first) };
  }),
});

/** The shortest failing schedule comes first. Of those that pass, the one that shows the most does. */
function tallyOne({ expected }: Scenario, index: number, played: Played): Tally {
  const { findings, turns } = played;
  const own = findings.filter(({ severity }) => severity !== 'note');
  const fails = own.some((finding) => isError(finding) && !expected.some((entry) => matches(entry, finding)));
  const shown = expected.map((entry) => own.some((finding) => matches(entry, finding)));
  const codes = new Set(own.map(({ code }) => code)).size;
  const rank = fails ? [0, turns] : [1, -shown.filter(Boolean).length, -codes, turns];
  const sightings = shown.map((seen) => ({ count: Number(seen), first: seen ? index : Infinity }));
  return { tried: 1, failed: Number(fails), best: { index, rank, played }, sightings };
}

/** Plays schedules for as long as `claim` gives the index of one. */
export async function playSchedules(
  transport: Transport,
  scenario: Scenario,
  seed: number,
  claim: () => number | undefined | Promise<number | undefined>,
): Promise<Tally> {
  let tally = emptyTally(scenario);
  for (let index = await claim(); index !== undefined; index = await claim()) {
    const played = await playSchedule(transport, scenario, seedAt(seed, index));
    tally = addTallies(tally, tallyOne(scenario, index, played));
  }
  return tally;
}

/** The result of a scenario whose tally is of its first schedule alone, as a plain run gives it. */
export const judgeOnlySchedule = (
  scenario: Scenario,
  seed: number,
  { best }: Tally,
  advise?: Advisor,
): ScenarioResult => judgeRun(scenario, seed, (best as Candidate).played, advise);

/** The result of the schedule most worth showing. An expected finding counts as found if any schedule shows it. */
export function judgeSchedules(scenario: Scenario, seed: number, tallies: Tally[], advise?: Advisor): ScenarioResult {
  const { tried, failed, best, sightings } = tallies.reduce(addTallies);
  const { index, played } = best as Candidate;
  const expected = sightings.map(({ count, first }, place) => ({
    entry: scenario.expected[place] as string,
    count,
    seed: count > 0 ? seedAt(seed, first) : null,
  }));
  const missing = expected.filter(({ count }) => count === 0).map(({ entry }) => entry);
  return {
    ...judgeRun(scenario, seedAt(seed, index), played, advise),
    passed: failed === 0 && missing.length === 0,
    missing,
    schedules: { seed, tried, failed: missing.length > 0 ? tried : failed, expected },
  };
}
