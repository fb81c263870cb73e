// A worker's side of a batch of schedules.
import { deserialize } from 'node:v8';
import type { PlaySchedules, SchedulesPlayed } from '@vkfarm/protocol';
import { localTransport, type Service, type Transport } from '@vkfarm/runtime';
import { playSchedules } from '../explore.js';
import type { Scenario } from '../scenario.js';

export { scenarioServices } from '../farm.js';

interface OpenBlob {
  scenarios: Scenario[];
  /** The actors of the scenario that was explored last. Its next batch uses what they recall. */
  latest?: { scenario: Scenario; transport: Transport };
}

/** Kept for as long as the thread holds the blob. */
const opened = new WeakMap<Uint8Array, OpenBlob>();

export async function playBatch(
  actors: readonly Service[],
  { seed, ranges }: PlaySchedules,
  bytes: Uint8Array,
): Promise<SchedulesPlayed> {
  const blob: OpenBlob = opened.get(bytes) ?? { scenarios: deserialize(bytes) };
  opened.set(bytes, blob);
  const tallies = [];
  for (const { scenario: place, first, end } of ranges) {
    const scenario = blob.scenarios[place];
    if (!scenario) throw new Error(`the batch has no scenario ${place}`);
    // A first schedule may be the only one, and recording its answers would be wasted.
    if (end > 1 && blob.latest?.scenario !== scenario)
      blob.latest = { scenario, transport: localTransport(actors, { recall: true }) };
    const transport = blob.latest?.scenario === scenario ? blob.latest.transport : localTransport(actors);
    const start = performance.now();
    let next = first;
    const tally = await playSchedules(transport, scenario, seed, () => (next < end ? next++ : undefined));
    tallies.push({ ...tally, seconds: (performance.now() - start) / 1000 });
  }
  return { tallies };
}
