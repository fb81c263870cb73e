import { Queue } from 'bullmq';
import { encodeBundle, type JobData } from './bundle.js';
import { Bundler } from './bundler.js';
import { clientEndpoint, clientOf, type Endpoint, taskEndpoint } from './layout.js';
import type { Link } from './link.js';
import type { Mail } from './streams.js';

/** A run's first tasks go ahead of other runs' later ones. Past this many, runs share the queue in arrival order. */
const favouredTasks = 64;
/** Workers drop the jobs of ended runs. This clears them away when no worker is left. */
const jobTtlMs = 3600_000;

/** Puts letters where their endpoints read them: on a BullMQ queue, or in a client's inbox. */
export class Courier {
  readonly #link: Link;
  readonly #queues = new Map<Endpoint, Queue<JobData>>();
  readonly #toPartitions = new Bundler((endpoint, bundle) => this.#add(endpoint, bundle));
  // NOMKSTREAM: mail for a client that has gone must not bring its key back.
  readonly #toClients = new Bundler((client, bundle) =>
    this.#link.redis.xadd(this.#link.layout.client(client, 'inbox'), 'NOMKSTREAM', '*', 'bundle', bundle),
  );

  constructor(link: Link) {
    this.#link = link;
  }

  async send(mail: readonly Mail[]): Promise<void> {
    const sends = new Set<Promise<unknown>>();
    for (const { endpoint, letter } of mail) {
      if (endpoint === clientEndpoint) sends.add(this.#toClients.add(clientOf(letter.run), letter));
      else if (endpoint !== taskEndpoint) sends.add(this.#toPartitions.add(endpoint, letter));
      else sends.add(this.#add(endpoint, encodeBundle([letter]), Math.min(letter.sequence, favouredTasks)));
    }
    await Promise.all(sends);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#queues.values()].map((queue) => queue.close()));
  }

  async #add(endpoint: Endpoint, bundle: Buffer, priority?: number): Promise<void> {
    const { redis, layout } = this.#link;
    const data = { bundle: bundle.toString('base64') };
    const { id } = await this.#queue(endpoint).add('bundle', data, priority ? { priority } : {});
    // BullMQ has no expiry for a waiting job. Nothing depends on this one, so it costs no round trip.
    redis.pexpire(layout.queueKey(endpoint, String(id)), jobTtlMs).catch(() => {});
  }

  #queue(endpoint: Endpoint): Queue<JobData> {
    let queue = this.#queues.get(endpoint);
    if (!queue) {
      const { redis, layout } = this.#link;
      queue = new Queue<JobData>(layout.queue(endpoint), {
        connection: redis,
        prefix: layout.root,
        skipVersionCheck: true,
        streams: { events: { maxLen: 100 } },
      });
      // These only repeat the shared connection's errors, which its owner watches.
      queue.on('error', () => {});
      this.#queues.set(endpoint, queue);
    }
    return queue;
  }
}
