// Turns one batch into a submit step. Each queue counts its batches on a timeline of its own, and a private semaphore or
// fence merely stands for a value of that. So work that touches nothing shared needs no step.

import { commandSteps, heldStages } from '../commands/steps.js';
import { usesOf } from '../commands/uses.js';
import { type Call, type Point, payloadOf, play, type Queue, type Sync } from '../state.js';
import { awaitAllWork, isPromised, promise, signalFromOutside } from './waits.js';

export interface SemaphoreUse {
  semaphore: string;
  value?: string | undefined;
  stageMask?: string | undefined;
}

export interface Batch {
  waits: SemaphoreUse[];
  commandBuffers?: string[];
  signals?: SemaphoreUse[];
  fence?: Sync | undefined;
}

const MAX_PENDING = 4096;

/** Undefined for all. */
type Stages = readonly string[] | undefined;
type Named = Record<string, { value?: bigint; stage?: Stages }>;

/** Written as a literal, it would have V8 compile its caller anew for each name. */
function named<Value>(name: string, value: Value): Record<string, Value> {
  const record: Record<string, Value> = {};
  record[name] = value;
  return record;
}

function waitsOf({ run, device }: Call, queue: Queue, uses: SemaphoreUse[]) {
  const waits: Named[] = [];
  const barriers: Stages[] = [];
  let isUnknown = false;
  for (const { semaphore, value = '0', stageMask } of uses) {
    const sync = device.semaphores.get(semaphore);
    if (!sync) continue;
    const payload = payloadOf(sync);
    const stage = heldStages(stageMask);
    if (!sync.isTimeline) sync.temporary = undefined;
    if (payload.kind !== 'modelled') {
      isUnknown ||= payload.kind === 'unknown' && payload.points.length === 0;
      for (const point of payload.points.splice(0)) {
        if (point.value <= point.queue.awaited) continue;
        if (point.queue === queue) barriers.push(stage);
        else waits.push(named(point.queue.timeline, { value: BigInt(point.value), stage }));
      }
    } else if (sync.isTimeline) {
      if (!isPromised(payload, BigInt(value))) run.unbacked.push({ queue, sync, payload, value: BigInt(value) });
      waits.push(named(sync.name, { value: BigInt(value), stage }));
    } else if (payload.signalled || payload.hasPeer || !payload.exported) {
      payload.signalled = false;
      waits.push(named(sync.name, { stage }));
    } else isUnknown = true;
  }
  queue.hasStages ||= waits.some((wait) => Object.values(wait)[0]?.stage);
  return { waits, barriers, isUnknown };
}

/** Gives the step's signals. A binary semaphore that only something unseen can have waited for adds a wait. */
function signalsOf({ run, device }: Call, queue: Queue, uses: SemaphoreUse[], waits: Named[]) {
  const signals: (string | Record<string, bigint>)[] = [];
  for (const { semaphore, value = '0' } of uses) {
    const sync = device.semaphores.get(semaphore);
    const payload = sync && payloadOf(sync);
    if (!sync || payload?.kind !== 'modelled') continue;
    if (sync.isTimeline) promise(run, payload, BigInt(value), queue);
    else {
      if (payload.signalled && payload.exported && !payload.hasPeer) waits.push(named(sync.name, {}));
      payload.signalled = true;
    }
    signals.push(sync.isTimeline ? named(sync.name, BigInt(value)) : sync.name);
  }
  return signals;
}

/** A queue that is far behind waits for something unseen, or else for what will never come. */
async function catchUp(call: Call, queue: Queue): Promise<void> {
  const { run } = call;
  const unbacked = run.unbacked.find((wait) => wait.queue === queue && !wait.payload.hasPeer);
  if (unbacked) return signalFromOutside(run, queue.device, unbacked);
  if (queue.played - queue.awaited < MAX_PENDING) return;
  run.model.note(
    `${queue.name} has ${MAX_PENDING} batches behind a wait that nothing is seen to end. vkfarm no longer follows it.`,
  );
  queue.isStuck = true;
}

const BATCHES_REMEMBERED = 256;

/** A private semaphore that the queue waits for, and has signalled itself, is a barrier. Its stages are in `barriers`. */
function commandsOf(
  { run, device }: Call,
  queue: Queue,
  commandBuffers: string[],
  barriers: Stages[],
): readonly object[] {
  let key = `${queue.name} ${queue.hasStages}`;
  for (const handle of commandBuffers) key += ` ${handle}`;
  for (const stages of barriers) key += ` (${stages})`;
  const known = run.batches.get(key);
  if (known) return known;
  const commands = [
    ...barriers.map((dstStage) => ({ barrier: { srcStage: 'ALL_COMMANDS', dstStage } })),
    ...commandSteps(usesOf(device, commandBuffers), queue.family),
  ].filter((each) => queue.hasStages || !('barrier' in each));
  if (run.batches.size >= BATCHES_REMEMBERED) run.batches.clear();
  run.batches.set(key, Object.freeze(commands));
  return commands;
}

/** What the command buffers use is judged no further. */
function unfollow({ run, device }: Call, commandBuffers: string[]): void {
  for (const use of usesOf(device, commandBuffers))
    for (const backing of 'resource' in use ? use.resource.backings : []) backing.followed = false;
  run.batches.clear();
}

/** Gives the point at which the batch has finished. */
export async function submitBatch(call: Call, queue: Queue, batch: Batch): Promise<Point> {
  const { commandBuffers = [], signals = [], fence } = batch;
  const { waits, barriers, isUnknown } = waitsOf(call, queue, batch.waits);
  if (isUnknown) await awaitAllWork(call.run);
  const signal = signalsOf(call, queue, signals, waits);
  const commands = commandsOf(call, queue, commandBuffers, barriers);
  const sharedFence = fence && payloadOf(fence).kind === 'modelled' ? fence.name : undefined;
  const matters = waits.length + signal.length + commands.length > 0 || sharedFence || queue.endsInFence;

  if (queue.isStuck) unfollow(call, commandBuffers);
  else if (matters) {
    const counted = named(queue.timeline, BigInt(queue.played + 1));
    const wait = waits.length > 0 ? waits : undefined;
    signal.push(counted);
    // The driver has taken the batch. If the model does not, it still keeps as much of its order as it can.
    const attempts = [
      { queue: queue.name, wait, signal, fence: sharedFence, commands },
      { queue: queue.name, wait, signal, fence: sharedFence },
      { queue: queue.name, signal: counted },
    ];
    for (const args of attempts.slice(commands.length > 0 ? 0 : 1)) {
      const { succeeded, backlog } = await play(call, 'submit', args);
      if (backlog) await catchUp(call, queue);
      if (succeeded) break;
      unfollow(call, commandBuffers);
    }
    queue.played++;
    queue.endsInFence = !!sharedFence;
  }

  const point = { queue, value: queue.played };
  setPoints(fence, [point]);
  for (const { semaphore } of signals) setPoints(call.device.semaphores.get(semaphore), [point]);
  return point;
}

export function setPoints(sync: Sync | undefined, points: Point[]): void {
  const payload = sync && payloadOf(sync);
  if (payload && payload.kind !== 'modelled' && !sync?.isTimeline) payload.points = [...points];
}
