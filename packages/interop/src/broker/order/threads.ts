import type { EndThread, JoinThread, StartThread } from '@vkfarm/protocol';
import { get, put } from '../../common/dict.js';
import { answer, type Next } from '../../common/next.js';
import { clockOf, learn, threadOf } from './agents.js';
import type { OrderState } from './state.js';
import { block, wake } from './waiting.js';

const endTopic = (thread: number) => `end ${thread}`;

/** The new thread knows all that its parent did. */
export function startThread({ agents }: OrderState, { origin, thread }: StartThread): Next {
  learn(agents, threadOf(agents, { process: origin.process, thread }), clockOf(agents, threadOf(agents, origin)));
  return answer();
}

export function endThread(host: OrderState, { origin }: EndThread): Next {
  const thread = threadOf(host.agents, origin);
  put(host.endedThreads, `${thread}`, true);
  wake(host, endTopic(thread));
  return answer();
}

export function joinThread(host: OrderState, { origin, thread }: JoinThread): Next {
  const { agents } = host;
  const other = { process: origin.process, thread };
  const [caller, joined] = [threadOf(agents, origin), threadOf(agents, other)];
  if (!get(host.endedThreads, `${joined}`))
    return block(host, caller, origin, { what: `the end of thread ${thread}`, topic: endTopic(joined), on: [other] });
  learn(agents, caller, clockOf(agents, joined));
  return answer();
}
