import { setImmediate } from 'node:timers/promises';
import type { RoutedEnvelope } from '@vkfarm/protocol';
import { encodeBundle, packBundles } from './bundle.js';
import { clientEndpoint, clientOf, type Endpoint, taskEndpoint } from './layout.js';
import type { Link } from './link.js';
import { Queues } from './queues.js';

/** A run's first tasks go ahead of other runs' later ones. Past this many, runs share the queue in arrival order. */
const favouredTasks = 64;

/** Puts envelopes where their endpoints read them: on a BullMQ queue, or in a client's inbox. */
export class MessageSender {
  readonly queues: Queues;
  /** By worker, or by client. */
  readonly #waiting = new Map<string, RoutedEnvelope[]>();

  constructor(
    private readonly link: Link,
    private readonly onFailure: (runs: string[], error: unknown) => void,
  ) {
    this.queues = new Queues(link);
  }

  /** What is sent during one round trip leaves together in the next, so jobs grow with the load and keep their order. */
  send(to: Endpoint, routed: RoutedEnvelope): void {
    const destination = to === clientEndpoint ? clientOf(routed.run) : to;
    const waiting = this.#waiting.get(destination);
    if (waiting) waiting.push(routed);
    else void this.#flush(to, destination, [routed]);
  }

  /** Gives the job's id. */
  async addTask(task: RoutedEnvelope): Promise<string | undefined> {
    const data = { bundle: encodeBundle([task]).toString('base64') };
    try {
      return (
        await this.queues.of(taskEndpoint).add('bundle', data, { priority: Math.min(task.sequence, favouredTasks) })
      ).id;
    } catch (error) {
      return void this.onFailure([task.run], error);
    }
  }

  async idle(): Promise<void> {
    while (this.#waiting.size > 0 && this.link.redis.status === 'ready') await setImmediate();
  }

  async #flush(to: Endpoint, destination: string, waiting: RoutedEnvelope[]): Promise<void> {
    const { redis, layout } = this.link;
    this.#waiting.set(destination, waiting);
    await setImmediate();
    while (waiting.length > 0) {
      const leaving = waiting.splice(0);
      try {
        for (const bundle of packBundles(leaving)) {
          // NOMKSTREAM: a reply to a client that has gone must not bring its key back.
          if (to === clientEndpoint)
            await redis.xadd(layout.client(destination, 'inbox'), 'NOMKSTREAM', '*', 'bundle', bundle);
          else await this.queues.of(to).add('bundle', { bundle: bundle.toString('base64') });
        }
      } catch (error) {
        this.onFailure(
          leaving.map(({ run }) => run),
          error,
        );
      }
    }
    this.#waiting.delete(destination);
  }
}
