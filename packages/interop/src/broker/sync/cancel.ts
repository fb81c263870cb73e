// What becomes of queued work when its device is lost or its process crashes.

import type { Finding, Origin } from '@vkfarm/protocol';
import { get, put, values } from '../../common/dict.js';
import { deviceKey, deviceLost, type Next } from '../../common/next.js';
import { learn, queuesOf, threadOf, threadsOf } from '../order/agents.js';
import { withEpoch } from '../order/clock.js';
import { interrupt } from '../order/waiting.js';
import { completionOf } from './operations.js';
import { queueState, type SyncState } from './state.js';

/** In milliseconds: how long cancelled work waits for its semaphores, before it signals its own all the same. */
export const cancelledWorkTimeout = 2000;

/** Cancelled work touches no memory. It still signals, in its turn, so that nobody waits for it for ever. */
export function cancelWork(host: SyncState, device: Origin, cause: Finding): void {
  for (const agent of queuesOf(host.agents, device)) {
    for (const submission of values(queueState(host, agent)?.pending ?? {})) submission.cancelled ??= cause;
    interrupt(host, agent);
  }
}

export function loseQueues(host: SyncState, device: Origin, cause: Finding): void {
  put(host.lostDevices, deviceKey(device), true);
  cancelWork(host, device, cause);
  for (const thread of threadsOf(host.agents, device.process)) interrupt(host, thread);
}

/** A wait on a lost device returns at once, and after it none of that device's work counts as pending. */
export function waitOnLostDevice(host: SyncState, origin: Origin): Next | undefined {
  if (!get(host.lostDevices, deviceKey(origin))) return undefined;
  for (const agent of queuesOf(host.agents, origin)) {
    const last = completionOf(agent, queueState(host, agent)?.submitted ?? 0);
    learn(host.agents, threadOf(host.agents, origin), withEpoch([], last));
  }
  return deviceLost();
}
