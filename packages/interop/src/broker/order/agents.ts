import type { Agent, KnownEvent, Origin } from '@vkfarm/protocol';
import { type Dict, get, put } from '../../common/dict.js';
import { type Clock, type Epoch, epochsOf, join, timeOf, withEpoch } from './clock.js';

/** The threads and queues that a host has heard of, by number, and what each of them knows. */
export interface Agents {
  numbers: Dict<number>;
  names: Agent[];
  clocks: Clock[];
  /** By process. */
  members: Dict<number[]>;
}

export const newAgents = (): Agents => ({ numbers: {}, names: [], clocks: [], members: {} });

export const isQueue = ({ device }: Agent): boolean => device !== undefined;

export const agentKey = ({ process, thread = '', device, queue = '' }: Agent): string =>
  `${process.length} ${process} ${device === undefined ? `thread ${thread}` : `queue ${queue} ${device}`}`;

export function describeAgent({ process, thread, device, queue }: Agent): string {
  if (device === undefined) return thread ? `thread ${thread} of ${process}` : process;
  const ofDevice = device && `${device} `;
  return `${queue ? `${ofDevice}queue ${queue}` : `the ${ofDevice}queue`} of ${process}`;
}

export function numberOf(agents: Agents, agent: Agent): number {
  const key = agentKey(agent);
  const known = get(agents.numbers, key);
  if (known !== undefined) return known;
  const number = agents.names.push(agent) - 1;
  agents.clocks.push([]);
  (get(agents.members, agent.process) ?? put(agents.members, agent.process, [])).push(number);
  return put(agents.numbers, key, number);
}

export const threadOf = (agents: Agents, { process, thread }: Pick<Origin, 'process' | 'thread'>): number =>
  numberOf(agents, thread ? { process, thread } : { process });

export const queueOf = (agents: Agents, { process, device }: Origin, queue: string | undefined): number =>
  numberOf(agents, queue ? { process, device, queue } : { process, device });

export const membersOf = (agents: Agents, process: string): number[] => get(agents.members, process) ?? [];

export const threadsOf = (agents: Agents, process: string): number[] =>
  membersOf(agents, process).filter((agent) => !isQueue(nameOf(agents, agent)));

/** The queues of a logical device that have been used. */
export const queuesOf = (agents: Agents, { process, device }: Pick<Origin, 'process' | 'device'>): number[] =>
  membersOf(agents, process).filter((agent) => nameOf(agents, agent).device === device);

export const nameOf = (agents: Agents, agent: number): Agent => agents.names[agent] as Agent;

export const clockOf = (agents: Agents, agent: number): Clock => agents.clocks[agent] ?? [];

/** A new event of the agent. */
export function tick(agents: Agents, agent: number): Epoch {
  const epoch = { agent, time: timeOf(clockOf(agents, agent), agent) + 1 };
  agents.clocks[agent] = withEpoch(clockOf(agents, agent), epoch);
  return epoch;
}

/** Orders the agent's later events after all that the clock knows. */
export function learn(agents: Agents, agent: number, clock: Clock): void {
  agents.clocks[agent] = join(clockOf(agents, agent), clock);
}

/** Each host numbers agents its own way, so a clock crosses hosts by name. */
export const clockToWire = (agents: Agents, clock: Clock): KnownEvent[] =>
  epochsOf(clock).map(({ agent, time }) => ({ agent: nameOf(agents, agent), time }));

export const clockFromWire = (agents: Agents, events: KnownEvent[]): Clock =>
  events.reduce<Clock>((clock, { agent, time }) => withEpoch(clock, { agent: numberOf(agents, agent), time }), []);

/** All that any thread of the process knows. */
export const processClock = (agents: Agents, process: string): Clock =>
  threadsOf(agents, process).reduce<Clock>((all, thread) => join(all, clockOf(agents, thread)), []);
