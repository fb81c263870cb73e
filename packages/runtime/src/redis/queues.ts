// The farm's BullMQ queues: one for each worker's actors, and one for all tasks.
import { Queue } from 'bullmq';
import type { JobData } from './bundle.js';
import { type Endpoint, taskEndpoint } from './layout.js';
import { connect, type Link } from './link.js';
import { liveHosts, VersionClash } from './registry.js';
import type { QueueGauge } from './types.js';

/** Workers come and go. A queue has no connection of its own, so one that is forgotten costs little to open again. */
const mostOpen = 256;
/** How long a worker may be silent before others remove its queue. */
const abandonedMs = 60_000;

export class Queues {
  readonly #open = new Map<Endpoint, Queue<JobData>>();

  constructor(private readonly link: Link) {}

  of(endpoint: Endpoint): Queue<JobData> {
    const known = this.#open.get(endpoint);
    if (known) return known;
    if (this.#open.size >= mostOpen) void this.close();
    const { redis, layout } = this.link;
    // The link has checked the version, and warns of eviction in the log's own form.
    const options = {
      connection: redis,
      prefix: layout.root,
      skipVersionCheck: true,
      skipMetasUpdate: true,
      skipWaitingForReady: true,
    };
    const queue = new Queue<JobData>(layout.queue(endpoint), options);
    // These only repeat the shared connection's errors, which its owner watches.
    this.#open.set(
      endpoint,
      queue.on('error', () => {}),
    );
    return queue;
  }

  /** The task queue, and those of the live workers. */
  async live(): Promise<Queue<JobData>[]> {
    const hosts = await liveHosts(this.link).catch((error) =>
      error instanceof VersionClash ? new Map() : Promise.reject(error),
    );
    const ids = [...hosts].flatMap(([service, each]) => (service === 'worker' ? [] : each));
    return [taskEndpoint, ...new Set(ids)].map((endpoint) => this.of(endpoint));
  }

  /** Says that this worker's queue is in use, and removes those that are not. */
  async removeAbandoned(own: Endpoint): Promise<void> {
    const { redis, layout } = this.link;
    const key = layout.board('queues');
    const now = 1000 * Number((await redis.time())[0]);
    await redis.zadd(key, now, own);
    for (const id of await redis.zrangebyscore(key, '-inf', now - abandonedMs)) {
      await this.of(id).obliterate({ force: true });
      await redis.zrem(key, id);
    }
  }

  async close(): Promise<void> {
    const queues = [...this.#open.values()];
    this.#open.clear();
    await Promise.allSettled(queues.map((queue) => queue.close()));
  }
}

/** Reads on a connection of its own, so that it does not wait behind the work that it measures. */
export async function startGauge(url: string, prefix: string | undefined): Promise<QueueGauge> {
  const link = await connect(url, prefix);
  const queues = new Queues(link);
  return {
    async depth() {
      const counts = (await queues.live()).map((queue) => queue.getJobCountByTypes('waiting', 'prioritized', 'active'));
      return (await Promise.all(counts)).reduce((sum, count) => sum + count, 0);
    },
    close: link.close,
  };
}
