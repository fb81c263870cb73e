import type { AcquireKeyedMutex, Finding, Origin, ReleaseKeyedMutex } from '@vkfarm/protocol';
import { get, put } from '../../common/dict.js';
import { enforce, fact, finding, refuse, type Verdict } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { failIfOrphaned, isBehindFailure } from '../handles/blame.js';
import { findHandle } from '../handles/handles.js';
import { shareWith } from '../handles/references.js';
import { clockOf, describeAgent, learn, nameOf, threadOf, tick } from '../order/agents.js';
import type { Obstacle } from '../order/state.js';
import { wake } from '../order/waiting.js';
import type { KeyedMutex, MutexUse, SyncState } from './state.js';
import { endWait } from './wait.js';

function mutexOf(host: SyncState, { payload: id }: MutexUse): KeyedMutex | undefined {
  const payload = get(host.payloads, id);
  if (payload?.kind !== 'outside' || !payload.keyedMutex) return undefined;
  return get(host.mutexes, id) ?? put(host.mutexes, id, { key: '0', clock: [] });
}

const misuse = (message: string, hint = '') => finding('invalid-keyed-mutex', [], message, { hint });

export function checkHasMutex(host: SyncState, use: MutexUse): Verdict {
  if (!get(host.payloads, use.payload)) {
    failIfOrphaned(host, use.payload, use.name);
    return finding('invalid-handle', [], `The texture behind ${use.name} has been freed by its owner.`);
  }
  const hint = 'Direct3D must create the texture with D3D11_RESOURCE_MISC_SHARED_KEYEDMUTEX (keyedMutex: true).';
  return !mutexOf(host, use) && misuse(`${use.name} has no keyed mutex.`, hint);
}

function describeState(host: SyncState, { holder, key, at }: KeyedMutex): string {
  if (holder !== undefined) return `${describeAgent(nameOf(host.agents, holder))} holds`;
  return at ? `${at.process} released with key ${key}` : 'still has its first key, 0';
}

/** Why the agent cannot acquire it yet. One that holds it already is not kept waiting: `acquireMutex` reports that. */
export function mutexObstacle(host: SyncState, agent: number, use: MutexUse): Obstacle | undefined {
  const mutex = mutexOf(host, use);
  // After a misuse the turns are out of step, and a further time-out or deadlock would merely follow.
  if (!mutex || mutex.spoiled) return undefined;
  const { holder, key } = mutex;
  if (holder === agent || (holder === undefined && key === use.key)) return undefined;
  shareWith(host, use.payload, nameOf(host.agents, agent).process);
  const what = `key ${use.key} of ${use.name}, whose keyed mutex ${describeState(host, mutex)}`;
  return {
    what,
    topic: use.payload,
    lock: true,
    payload: use.payload,
    ...(holder !== undefined && { on: releasers(host, holder) }),
  };
}

/** A queue that holds a mutex needs its thread to submit the release. */
function releasers(host: SyncState, holder: number) {
  const agent = nameOf(host.agents, holder);
  return [agent, { process: agent.process }];
}

const checkNotHeld = (mutex: KeyedMutex | undefined, agent: number, { name }: MutexUse): Verdict =>
  mutex?.holder === agent && misuse(`The keyed mutex of ${name} is acquired again before it is released.`);

const checkHeld = (mutex: KeyedMutex | undefined, agent: number, { name }: MutexUse): Verdict =>
  mutex && mutex.holder !== agent && misuse(`The keyed mutex of ${name} is released without having been acquired.`);

/** A queue cannot be refused, so it goes on as if all were well, and only the first fault is reported. */
function spoil(mutex: KeyedMutex, verdict: Verdict): Verdict {
  if (!verdict || mutex.spoiled) return undefined;
  mutex.spoiled = true;

  return verdict;
}

function timedOut(host: SyncState, mutex: KeyedMutex, { timeout }: MutexUse, obstacle: Obstacle): Finding {
  return finding('keyed-mutex-timeout', [], `After ${timeout} ms the submission gives up on ${obstacle.what}.`, {
    severity: isBehindFailure(host, obstacle) ? 'note' : 'error',
    facts: mutex.at
      ? [fact(mutex.holder === undefined ? 'released' : 'acquired', `with key ${mutex.key}`, mutex.at)]
      : [],
    hint: 'Acquire with the key that the other side releases with.',
  });
}

/** Takes the mutex. With an obstacle still in the way, the time-out has passed. */
export function acquireMutex(host: SyncState, agent: number, at: Origin, use: MutexUse): Verdict {
  const mutex = mutexOf(host, use);
  if (!mutex) return undefined;
  const obstacle = mutexObstacle(host, agent, use);
  const verdict = spoil(mutex, obstacle ? timedOut(host, mutex, use, obstacle) : checkNotHeld(mutex, agent, use));
  if (!obstacle && mutex.at)
    host.trace?.push({ kind: 'awaited', name: use.name, detail: `key ${use.key}`, call: mutex.at.call });
  learn(host.agents, agent, mutex.clock);
  Object.assign(mutex, { holder: agent, at });
  wake(host, use.payload);
  return verdict;
}

export function releaseMutex(host: SyncState, agent: number, at: Origin, use: MutexUse): Verdict {
  const mutex = mutexOf(host, use);
  if (!mutex) return undefined;
  const verdict = spoil(mutex, checkHeld(mutex, agent, use));
  Object.assign(mutex, { holder: undefined, key: use.key, at, clock: clockOf(host.agents, agent) });
  wake(host, use.payload);
  return verdict;
}

function useThroughHandle(host: SyncState, { origin, handle: name, key }: ReleaseKeyedMutex, check: typeof checkHeld) {
  const use = { name, key, payload: findHandle(host, origin, name).payload ?? '' };
  const thread = threadOf(host.agents, origin);
  enforce([checkHasMutex(host, use)]);
  const mutex = mutexOf(host, use);
  const verdict = !mutex?.spoiled && check(mutex, thread, use);
  return verdict ? refuse(verdict) : { use, thread };
}

export function acquireKeyedMutex(host: SyncState, call: AcquireKeyedMutex): Next {
  const { use, thread } = useThroughHandle(host, call, checkNotHeld);
  const obstacle = mutexObstacle(host, thread, use);
  if (!obstacle) acquireMutex(host, thread, call.origin, use);
  return endWait(host, call, obstacle ? { obstacle } : { clock: [] });
}

export function releaseKeyedMutex(host: SyncState, call: ReleaseKeyedMutex): Next {
  const { use, thread } = useThroughHandle(host, call, checkHeld);
  tick(host.agents, thread);
  releaseMutex(host, thread, call.origin, use);
  return answer();
}
