import type { Agent, BootHost, Finding, Origin, TraceEvent } from '@vkfarm/protocol';
import type { Dict } from '../../common/dict.js';
import { type Agents, clockOf, learn, newAgents, threadOf } from './agents.js';
import { type Epoch, happenedBefore } from './clock.js';
/** Why an agent cannot go on. */
export interface Obstacle {
  what: string;
  /** What `wake` is called with when it is worth trying again. */
  topic: string;
  /** For a wait that any of several events ends. */
  otherTopics?: string[];
  /** Who can end the wait, where that is certain. */
  on?: Agent[];
  /** Otherwise, any process that shares this payload can. */
  payload?: string;
  vuids?: string[];
  /** It is a lock, which another that waits for it could pass on. */
  lock?: boolean;
}

export interface Blocked extends Obstacle {
  agent: number;
  at: Origin;
}

/** Who is at work on a host, who waits, and what the broker has to tell the client. */
export interface OrderState {
  agents: Agents;
  /** By agent number. */
  blocked: Dict<Blocked>;
  /** The agents that wait for each topic. */
  sleepers: Dict<number[]>;
  /** By agent number, the threads that have made their last call. */
  endedThreads: Dict<true>;
  /** Collected during a call, and handed over with its outcome. */
  woken: Agent[];
  confirmed: Finding[];
  /** The events that the client has not taken yet. Undefined unless it asked for them. */
  trace: TraceEvent[] | undefined;
  /** As in BootHost. */
  live: boolean;
  /** Of a live host: the thread that has made the latest call. */
  lastCaller?: number;
}

export const newOrderState = ({ trace, live = false }: BootHost): OrderState => ({
  agents: newAgents(),
  blocked: {},
  sleepers: {},
  endedThreads: {},
  woken: [],
  confirmed: [],
  trace: trace ? [] : undefined,
  live,
});

/** Whether the calling thread can be sure of the event, however the run was ordered. */
export const knows = ({ agents }: OrderState, origin: Origin, epoch: Epoch | undefined): boolean =>
  !epoch || happenedBefore(epoch, clockOf(agents, threadOf(agents, origin)));

/** Observed order is order: a live host's caller knows all that the one before did. */
export function followLastCaller(host: OrderState, origin: Origin): void {
  const thread = threadOf(host.agents, origin);
  if (host.lastCaller !== undefined && host.lastCaller !== thread)
    learn(host.agents, thread, clockOf(host.agents, host.lastCaller));
  host.lastCaller = thread;
}
