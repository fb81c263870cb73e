import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { InfrastructureError } from '@vkfarm/input';
import type { Service } from '@vkfarm/runtime';
import type { Tally } from '../explore.js';
import { type Exploration, playLocalShare, type SharedExploration, sharing } from './share.js';

/** The services lie above this package, so its caller brings them. */
export interface LocalPlayers {
  actors: readonly Service[];
  /** A module that passes its `workerData` to `playLocalShare`, and posts the result. */
  thread: URL;
}

/** How long this thread plays before it lets the caller's timers and signals run. */
const sliceMs = 250;
/** The work that pays for a thread, which has to load the code and warm it. */
const threadMs = 1500;
const mostThreads = 7;
/** The threads at work for all explorations of this process, which share its cores. */
let threads = 0;

/** How many more threads the cores have room for. */
export const spareThreads = (): number => Math.min(availableParallelism() - 1, mostThreads) - threads;

/** Starts on this thread, and adds others once the pace shows that they will pay. */
export const exploreLocally = (players: LocalPlayers, exploration: Exploration): Promise<Tally[]> =>
  sharing(exploration, (shared) => playOnThreads(players, shared));

async function playOnThreads({ actors, thread }: LocalPlayers, shared: SharedExploration): Promise<Tally[]> {
  const helpers: Promise<Tally | Error>[] = [];
  let last = { time: performance.now(), taken: 0 };
  const own = await playLocalShare(actors, shared, () => {
    const now = { time: performance.now(), taken: Atomics.load(shared.next, 0) };
    if (now.time - last.time < sliceMs) return undefined;
    const left = shared.schedules - now.taken;
    const leftMs = (left * (now.time - last.time)) / (now.taken - last.taken);
    const wanted = Math.min(left - 1, Math.floor(leftMs / threadMs));
    while (helpers.length < wanted && spareThreads() > 0) helpers.push(playOnThread(thread, shared));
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
export function playOnThread(thread: URL, shared: SharedExploration): Promise<Tally | Error> {
  // Flags of the embedding program, such as --input-type, can stop a thread from loading.
  const worker = new Worker(thread, { workerData: shared, execArgv: [] });
  threads++;
  return once(worker, 'message')
    .then(
      ([tally]) => tally,
      (error) => error,
    )
    .finally(() => threads--);
}
