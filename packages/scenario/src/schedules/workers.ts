// A client's side of batches of schedules.
import { serialize } from 'node:v8';
import type { Fault } from '@vkfarm/protocol';
import { address, maxBlobBytes, replaying, type Session, type Transport } from '@vkfarm/runtime';
import { addTallies, type Tally } from '../explore.js';
import { scenarioServices } from '../farm.js';
import type { Scenario } from '../scenario.js';
import { type Batch, batchesInFlight, cutBatches } from './batches.js';

export interface TimedTally {
  tally: Tally;
  /** The time that workers spent on it, added up. */
  seconds: number;
}

/** Opening waits a while for a service that nobody hosts, so both kinds are asked for, and the first that is there wins. */
async function hostsTasks(farm: Transport): Promise<boolean> {
  const opens = [['worker'] as const, scenarioServices].map(async (needs, place) => {
    const session = await farm.open(needs);
    void session.close();
    return place === 0;
  });
  return Promise.any(opens).catch(({ errors }: AggregateError) => Promise.reject(errors[1]));
}

const blobs = new WeakMap<Scenario[], Uint8Array>();

/** Gives undefined if the scenarios, or what they show, are too large to travel. */
async function sendBatch(session: Session, { group, ranges }: Batch, seed: number): Promise<TimedTally[] | undefined> {
  const blob = blobs.get(group) ?? serialize(group);
  blobs.set(group, blob);
  if (blob.length > maxBlobBytes) return undefined;
  const scenarios = await session.putBlob(blob);
  const worker = address('worker', session.run, 'any');
  try {
    const reply = await session.call(worker, 'PlaySchedules', { scenarios, seed, ranges }, { blobs: [scenarios] });
    if (reply.type !== 'SchedulesPlayed') throw new Error(`PlaySchedules was answered with ${reply.type}`);
    return reply.body.tallies.map(({ seconds, ...tally }) => ({ tally: tally as Tally, seconds }));
  } catch (error) {
    if (((error as Error).cause as Fault | undefined)?.code === 'oversized') return undefined;
    throw error;
  }
}

/**
 * Has the farm's workers play the first `schedules` of each scenario. Left out of the result, for the farm's actors to
 * play, are scenarios that are too large for a batch, and all of them if nobody hosts the `worker` service.
 */
export async function playOnWorkers(
  farm: Transport,
  scenarios: Scenario[],
  seed: number,
  schedules: number,
): Promise<Map<Scenario, TimedTally>> {
  const totals = new Map<Scenario, TimedTally>();
  if (scenarios.length === 0 || !(await hostsTasks(farm))) return totals;
  const uncut = cutBatches(scenarios, schedules);
  /** Those that were in flight when a session was lost. */
  const unanswered: Batch[] = [];
  const tooLarge = new Set<Scenario[]>();
  let hasAdvanced = false;

  const record = ({ group, ranges }: Batch, results: TimedTally[]) => {
    for (const [place, range] of ranges.entries()) {
      const [scenario, { tally, seconds }] = [group[range.scenario] as Scenario, results[place] as TimedTally];
      const sum = totals.get(scenario);
      totals.set(scenario, {
        tally: sum ? addTallies(sum.tally, tally) : tally,
        seconds: seconds + (sum?.seconds ?? 0),
      });
    }
    hasAdvanced = true;
  };
  const take = () => unanswered.pop() ?? uncut.next().value;
  const playLane = async (session: Session) => {
    for (let batch = take(); batch; batch = take()) {
      try {
        const results = tooLarge.has(batch.group) ? undefined : await sendBatch(session, batch, seed);
        if (results) record(batch, results);
        else tooLarge.add(batch.group);
      } catch (error) {
        unanswered.push(batch);
        throw error;
      }
    }
  };
  const playSession = async () => {
    hasAdvanced = false;
    const session = await farm.open(['worker'], scenarios[0]?.name);
    const lanes = Array.from({ length: batchesInFlight }, () => playLane(session));
    try {
      await Promise.all(lanes);
    } finally {
      await session.close();
      await Promise.allSettled(lanes);
    }
  };
  await replaying(playSession, () => hasAdvanced);
  for (const scenario of [...tooLarge].flat()) totals.delete(scenario);
  return totals;
}
