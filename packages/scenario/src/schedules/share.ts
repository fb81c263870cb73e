import { localTransport, type Service, type Transport } from '@vkfarm/runtime';
import { playSchedules, type Tally } from '../explore.js';
import type { Scenario } from '../scenario.js';

export interface Exploration {
  scenario: Scenario;
  seed: number;
  schedules: number;
}

/** An exploration that several players work on. `next` counts the schedules taken, in memory that threads share. */
export interface SharedExploration extends Exploration {
  next: Int32Array;
}

type Pause = () => Promise<void> | undefined;

/** Lets `play` share the schedules out. After a failure, the other players find none left. */
export async function sharing<T>(
  exploration: Exploration,
  play: (shared: SharedExploration) => Promise<T>,
): Promise<T> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  try {
    return await play({ ...exploration, next });
  } finally {
    Atomics.store(next, 0, exploration.schedules);
  }
}

/** Plays schedules that nobody else has taken, until there are none. `pause` runs before each. */
export function playShare(
  transport: Transport,
  { scenario, seed, schedules, next }: SharedExploration,
  pause?: Pause,
): Promise<Tally> {
  return playSchedules(transport, scenario, seed, async () => {
    await pause?.();
    const index = Atomics.add(next, 0, 1);
    return index < schedules ? index : undefined;
  });
}

/** Plays a share on this thread, on actors that recall this scenario alone. */
export function playLocalShare(actors: readonly Service[], shared: SharedExploration, pause?: Pause): Promise<Tally> {
  const local = localTransport(actors, { recall: true });
  return playShare(local, shared, pause).finally(() => local.close());
}
