import type { Origin } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { get, put, remove } from '../../common/dict.js';
import { outcome } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { nameOf } from './agents.js';
import type { Obstacle, OrderState } from './state.js';

const topicsOf = ({ topic, otherTopics = [] }: Obstacle) => [topic, ...otherTopics];

/** Answers a call that cannot finish yet. With a time-out, the caller repeats it as `expired` when that has passed. */
export function block(host: OrderState, agent: number, at: Origin, obstacle: Obstacle, timeout?: number): Next {
  unblock(host, agent);
  put(host.blocked, `${agent}`, { ...obstacle, agent, at });
  host.trace?.push({ kind: 'blocked', detail: obstacle.what, call: at.call });
  for (const topic of topicsOf(obstacle)) (get(host.sleepers, topic) ?? put(host.sleepers, topic, [])).push(agent);
  return answer({ ...outcome(Result.NOT_READY), wait: { timeout } });
}

export function unblock(host: OrderState, agent: number): void {
  const blocked = get(host.blocked, `${agent}`);
  if (!blocked) return;
  remove(host.blocked, `${agent}`);
  for (const topic of topicsOf(blocked)) {
    const others = get(host.sleepers, topic)?.filter((each) => each !== agent) ?? [];
    if (others.length > 0) put(host.sleepers, topic, others);
    else remove(host.sleepers, topic);
  }
}

/** Lets a blocked agent try again. */
export function interrupt(host: OrderState, agent: number): void {
  if (!get(host.blocked, `${agent}`)) return;
  unblock(host, agent);
  host.woken.push(nameOf(host.agents, agent));
}

export function wake(host: OrderState, topic: string): void {
  const sleepers = get(host.sleepers, topic);
  if (!sleepers) return;
  remove(host.sleepers, topic);
  for (const agent of sleepers) interrupt(host, agent);
}
