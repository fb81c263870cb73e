// On a live host, each call follows all that earlier calls have waited for. So the events that the last caller knows are
// alike to every later check, and the others differ only by how far they lie ahead of that. Told this way, the state of
// a program that loops comes round again.
import type { HostSummary, ShiftTimelines, TimelineValue } from '@vkfarm/protocol';
import { entries, values } from '../common/dict.js';
import { answer, type Next } from '../common/next.js';
import type { Placement } from './access/state.js';
import { clockOf } from './order/agents.js';
import { type Clock, type Epoch, epochsOf, happenedBefore, timeOf } from './order/clock.js';
import type { StageClocks } from './order/stages.js';
import type { BrokerState } from './state.js';
import { completionOf } from './sync/operations.js';
import { type Reached, type SyncPayload, syncPayload } from './sync/state.js';
import { latest } from './sync/timeline.js';

/** What no later check depends on while no batch is pending, and what no submit or wait changes. */
const SKIPPED = new Set([
  ...['untilPrune', 'lastCaller', 'pruned', 'past', 'backed', 'done'],
  ...['identity', 'handles', 'descriptors', 'placements'],
]);

function timelinesOf(host: BrokerState): TimelineValue[] {
  const timelines = new Map<string, TimelineValue>();
  for (const [process, objects] of entries(host.syncObjects)) {
    for (const { name, permanent, temporary = permanent } of values(objects)) {
      const payload = syncPayload(host, temporary.payload);
      if (payload?.type !== 'timeline') continue;
      const timeline = timelines.get(payload.id) ?? {
        payload: payload.id,
        value: latest(payload).value,
        semaphores: [],
      };
      timelines.set(payload.id, timeline);
      timeline.semaphores.push(`${process} ${name}`);
    }
  }
  return [...timelines.values()];
}

/** The checks that hold an event against a clock of the past, and not against their caller's. */
const pastOrder = ({ memories, loans }: BrokerState) => [
  values(memories).flatMap(({ segments }) =>
    segments.map(({ write, owners }) =>
      owners.map(({ released }) => write && released && happenedBefore(write.epoch, released.clock)),
    ),
  ),
  values(loans).map(({ uses, released }) =>
    values(uses).map(({ latest: use }) => released && happenedBefore(use.epoch, released.clock)),
  ),
];

/** A member that is not named here is given as it is. If it counts up, no state comes round, and none is mistaken. */
function textOf(host: BrokerState): string {
  const known = clockOf(host.agents, host.lastCaller ?? -1);
  const epochAhead = ({ agent, time }: Epoch) =>
    time > timeOf(known, agent) ? `${agent}+${time - timeOf(known, agent)} ` : '';
  const clockAhead = (clock: Clock) => epochsOf(clock).map(epochAhead).join('');
  const historyAhead = (reached: Reached[]) => {
    const unknown = reached.findIndex(({ clock }) => clockAhead(clock));
    const last = reached.at(-1);
    const entry = ({ value, clock, epoch }: Reached) => [
      BigInt(last?.value ?? 0) - BigInt(value),
      clockAhead(clock),
      epochAhead(epoch),
    ];
    return [
      last?.at,
      reached
        .slice(unknown < 0 ? -1 : Math.max(0, unknown - 1))
        .map(entry)
        .join(),
    ];
  };
  const queues = entries(host.queues).map(([agent, { submitted, history, ...rest }]) => ({
    ...rest,
    last: completionOf(Number(agent), submitted),
    history: entries(history).flatMap(([batch, clock]) =>
      clockAhead(clock) ? [submitted - Number(batch), clockAhead(clock)] : [],
    ),
  }));

  return JSON.stringify([{ ...host, queues }, pastOrder(host)], (key, value: unknown) => {
    if (SKIPPED.has(key)) return undefined;
    if (typeof value !== 'object' || value === null) return value;
    if ('agent' in value && 'time' in value) return epochAhead(value as Epoch);
    if (key === 'clock' || key === 'attachedClock') return clockAhead(value as Clock);
    if (key === 'agents') return host.agents.clocks.map(clockAhead);
    if (key === 'reached') return historyAhead(value as Reached[]);
    if (key === 'placement') return `${(value as Placement).id} ${(value as Placement).plane}`;
    if (key !== 'stageClocks') return value;
    const { all, some } = value as StageClocks;
    return [clockAhead(all), entries(some).map(([stages, clock]) => `${stages} ${clockAhead(clock)}`)];
  });
}

export function summariseHost(host: BrokerState): HostSummary {
  const waits =
    host.held.length + values(host.blocked).length > 0 ||
    values(host.queues).some(({ submitted, done }) => done < submitted);
  return host.live && !waits ? { text: textOf(host), timelines: timelinesOf(host) } : { timelines: [] };
}

export function shiftTimelines(host: BrokerState, { timelines }: ShiftTimelines): Next {
  for (const { payload: id, value } of timelines) {
    const payload = syncPayload(host, id) as SyncPayload;
    const shift = BigInt(value) - BigInt(latest(payload).value);
    for (const reached of payload.reached) reached.value = `${BigInt(reached.value) + shift}`;
  }
  return answer();
}
