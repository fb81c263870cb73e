import type { Waiter } from '@vkfarm/protocol';
import { get, values } from '../../common/dict.js';
import { isQueue, nameOf, threadsOf } from '../order/agents.js';
import type { HandleState } from './state.js';
/** Those still waiting, each with the agents that could have helped: other processes first. */
export function waiters(host: HandleState): Waiter[] {
  return values(host.blocked).map(({ agent: number, at, what, on, payload, topic, lock, vuids = [] }) => {
    const agent = nameOf(host.agents, number);
    const sharers = values(get(host.payloads, payload ?? '')?.sharers ?? {});
    const others = sharers.filter((process) => process !== agent.process).map((process) => ({ process }));
    const rivals = (lock ? (get(host.sleepers, topic) ?? []) : [])
      .filter((other) => other !== number && get(host.blocked, `${other}`)?.topic === topic)
      .map((other) => nameOf(host.agents, other));
    const ownThread = isQueue(agent)
      ? [{ process: agent.process }]
      : threadsOf(host.agents, agent.process)
          .filter((other) => other !== number)
          .map((other) => nameOf(host.agents, other));
    // A sharer that stopped early might have ended the wait sooner than the agent that is now its only hope.
    const stopped = others.filter(({ process }) => get(host.processes, process)?.finished === false);
    return { agent, at, what, vuids, on: on ? [...on, ...stopped] : [...rivals, ...others, ...ownThread] };
  });
}
