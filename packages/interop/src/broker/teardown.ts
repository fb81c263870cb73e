// The broker's side of a crash, an orderly exit or a lost device.

import type { LoseDevice, Origin, Teardown } from '@vkfarm/protocol';
import { get, put, remove, values } from '../common/dict.js';
import { carriers } from '../common/handle-types.js';
import { answer, type Next } from '../common/next.js';
import { spoilSegment, spoiltBy } from './access/content.js';
import { forgetRetired, reportUnused } from './access/placements.js';
import { release, releaseBy, shareWith } from './handles/references.js';
import { processOf } from './handles/state.js';
import { clockOf, isQueue, membersOf } from './order/agents.js';
import { join } from './order/clock.js';
import { wake } from './order/waiting.js';
import type { BrokerState } from './state.js';
import { cancelWork, loseQueues } from './sync/cancel.js';
import { letGo } from './sync/objects.js';
import { completionOf } from './sync/operations.js';
import { queueState, syncObjectsOf } from './sync/state.js';

function orphan(host: BrokerState, { process }: Origin, payload: string | undefined): void {
  if (payload !== undefined) put(host.orphaned, payload, process);
}

/** Lets go of all that the process holds besides its owning handles. What others hold lives on. */
export function tearDown(host: BrokerState, origin: Origin, { crashed, devices, payloads }: Teardown): void {
  const process = processOf(host, origin.process);
  process.gone = true;
  /** An exit is the program's own doing, so what dangles after it is the program's mistake. */
  const drop = (payload: string | undefined) => {
    if (!crashed) return releaseBy(host, origin, payload);
    orphan(host, origin, payload);
    release(host, payload);
  };
  for (const payload of payloads) drop(payload);
  for (const holding of values(syncObjectsOf(host, origin.process)).flatMap(({ temporary, permanent }) => [
    temporary,
    permanent,
  ])) {
    if (crashed) orphan(host, origin, holding?.payload);
    letGo(host, holding);
  }
  for (const { carrier, payload } of values(process.inbox).flatMap((messages) =>
    messages.flatMap(({ targets }) => targets),
  )) {
    if (carriers[carrier].owning) release(host, payload, crashed ? undefined : origin.process);
  }
  // Host memory, and what another API made, belong to their maker even where no owning handle says so.
  const unowned = values(process.handles).flatMap((each) =>
    'carrier' in each && !carriers[each.carrier].owning ? [each.payload ?? ''] : [],
  );
  for (const id of new Set(unowned)) {
    const payload = get(host.payloads, id);
    if (payload && 'process' in payload && payload.process === origin.process) drop(id);
  }
  process.inbox = {};
  remove(host.syncObjects, origin.process);
  const members = membersOf(host.agents, origin.process);
  const until = members.flatMap((agent) =>
    queueState(host, agent) ? [completionOf(agent, queueState(host, agent)?.submitted ?? 0)] : [],
  );
  if (!crashed) reportUnused(host, values(get(host.resources, origin.process) ?? {}));
  host.retired.push({ process: origin.process, until });
  forgetRetired(host);
  if (!crashed) return;

  // Whoever waits on what it had a handle to, such as a keyed mutex, may have been waiting for it.
  for (const each of values(process.handles)) if ('carrier' in each) shareWith(host, each.payload, origin.process);
  for (const { device } of devices)
    cancelWork(host, { ...origin, device }, spoiltBy(`${origin.process} crashed`, origin));
  process.crashedAfter = members.map((agent) => clockOf(host.agents, agent)).reduce(join, []);
  for (const { topic, on } of values(host.blocked)) {
    if (on?.some((agent) => agent.process === origin.process && !isQueue(agent))) wake(host, topic);
  }
}

/** Memory that a lost device shared lives on for the others, without its content and its layout. */
export function devicesLost(host: BrokerState, { origin, gpu, lost, payloads }: LoseDevice): Next {
  const cause = spoiltBy(`${gpu} was lost`, origin);
  for (const payload of payloads)
    for (const segment of get(host.memories, payload)?.segments ?? []) spoilSegment(segment, cause);
  for (const device of lost) loseQueues(host, device, cause);
  return answer();
}
