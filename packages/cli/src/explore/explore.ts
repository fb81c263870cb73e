import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { InfrastructureError } from '@vkfarm/input';
import type { Transport } from '@vkfarm/runtime';
import { judgeSchedules, type ScenarioResult, type Tally } from '@vkfarm/scenario';
import { adviseOnShare } from '@vkfarm/share/advice';
import { type Exploration, playLocalShare, playShare, type SharedExploration } from './share.js';

/** Schedules in flight on a farm. Each waits for a round trip at every call. */
const lanes = 32;
/** How long this thread plays before it lets the caller's timers and signals run. */
const sliceMs = 250;
/** The work that pays for a thread, which has to load the code and warm it. */
const threadMs = 1500;
const mostThreads = 7;
/** The threads at work for all explorations of this process, which share its cores. */
let threads = 0;

/** How many more threads the cores have room for. */
export const spareThreads = (): number => Math.min(availableParallelism() - 1, mostThreads) - threads;

/** Plays many schedules, on the farm if there is one. The result depends on the seed alone, and not on who played which. */
export async function exploreScenario(exploration: Exploration, farm: Transport | undefined): Promise<ScenarioResult> {
  const { scenario, seed, schedules } = exploration;
  const shared = { ...exploration, next: new Int32Array(new SharedArrayBuffer(4)) };
  try {
    const tallies = farm
      ? await Promise.all(Array.from({ length: lanes }, () => playShare(farm, shared)))
      : await playLocally(shared);
    return judgeSchedules(scenario, seed, tallies, adviseOnShare);
  } finally {
    // After a failure, this stops the other players.
    Atomics.store(shared.next, 0, schedules);
  }
}

/** Starts on this thread, and adds others once the pace shows that they will pay. */
async function playLocally(shared: SharedExploration): Promise<Tally[]> {
  const helpers: Promise<Tally | Error>[] = [];
  let last = { time: performance.now(), taken: 0 };
  const own = await playLocalShare(shared, () => {
    const now = { time: performance.now(), taken: Atomics.load(shared.next, 0) };
    if (now.time - last.time < sliceMs) return undefined;
    const left = shared.schedules - now.taken;
    const leftMs = (left * (now.time - last.time)) / (now.taken - last.taken);
    const wanted = Math.min(left - 1, Math.floor(leftMs / threadMs));
    while (helpers.length < wanted && spareThreads() > 0) helpers.push(playOnThread(shared));
    last = now;
    return setImmediate();
  });
  const others = (await Promise.all(helpers)).map((result) => {
    if (result instanceof Error) throw new InfrastructureError(`A thread failed: ${result.message}`, { cause: result });
    return result;
  });
  return [own, ...others];
}

/** Plays a share on a new thread. Gives a failure as a value, since nobody listens for it yet. */
export function playOnThread(shared: SharedExploration): Promise<Tally | Error> {
  // Flags of the embedding program, such as --input-type, can stop a thread from loading.
  const worker = new Worker(new URL('./thread.js', import.meta.url), { workerData: shared, execArgv: [] });
  threads++;
  return once(worker, 'message')
    .then(
      ([tally]) => tally,
      (error) => error,
    )
    .finally(() => threads--);
}
