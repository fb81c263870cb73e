import { InfrastructureError } from '@vkfarm/input';
import type { Queue } from 'bullmq';
import type { Log } from '../../log.js';
import { clientTtlMs } from '../client/keys.js';
import { endsWithin } from '../deadline.js';
import { connect, type Link, logOutages } from '../link.js';
import { Queues } from '../queues.js';
import { readNotices } from './bulletin.js';
import type { FarmStatus, QueueStatus } from './types.js';

const answerMs = 3000;

/** Rejects with `InfrastructureError` when Redis cannot be reached. After that, it outlives any outage. */
export async function startMonitor(url: string, prefix: string | undefined, log: Log): Promise<Monitor> {
  const link = await connect(url, prefix);
  logOutages(link, log);
  return new Monitor(link);
}

async function queueStatus(queue: Queue): Promise<QueueStatus> {
  const counts = await queue.getJobCounts('waiting', 'prioritized', 'active', 'failed');
  const { waiting = 0, prioritized = 0, active = 0, failed = 0 } = counts;
  return { name: queue.name.slice(1, -1), waiting: waiting + prioritized, active, failed };
}

/** Watches a farm from outside. While Redis is away, each method rejects with `InfrastructureError`. */
export class Monitor {
  /** The Redis URL without its user and password. */
  readonly label: string;
  readonly prefix: string;
  readonly #queues: Queues;
  readonly #link: Link;
  #ping: Promise<unknown> | undefined;

  constructor(link: Link) {
    this.#link = link;
    this.label = link.label;
    this.prefix = link.layout.prefix;
    this.#queues = new Queues(link);
  }

  /** Callers share one ping, so that commands do not pile up before a Redis that stands still. */
  async check(): Promise<void> {
    const { redis, label } = this.#link;
    if (redis.status !== 'ready') throw new InfrastructureError(`Redis at ${label} is unreachable.`);
    this.#ping ??= redis.ping().finally(() => {
      this.#ping = undefined;
    });
    await this.#await(this.#ping);
  }

  /** They come and go with the workers. */
  async queues(): Promise<Queue[]> {
    await this.check();
    return this.#await(this.#queues.live());
  }

  async read(): Promise<FarmStatus> {
    await this.check();
    const link = this.#link;
    const [workers, clients, queues] = await this.#await(
      Promise.all([
        readNotices(link, 'workers'),
        readNotices(link, 'clients'),
        this.#queues.live().then((live) => Promise.all(live.map(queueStatus))),
      ]),
    );
    const asked = clients
      .filter(({ sweeps }) => sweeps.length > 0)
      .map(async ({ id }) => (await link.redis.smembers(link.layout.client(id, 'cancel'))).map((n) => `${id}-${n}`));
    return { workers, clients, queues, cancelled: (await this.#await(Promise.all(asked))).flat() };
  }

  /** Tells a sweep's client to end it. Gives false when no such sweep is running. */
  async cancel(runId: string, number: number): Promise<boolean> {
    await this.check();
    const { redis, layout } = this.#link;
    const client = (await this.#await(readNotices(this.#link, 'clients'))).find(({ id }) => id === runId);
    if (!client?.sweeps.some((sweep) => sweep.number === number)) return false;
    const key = layout.client(runId, 'cancel');
    const script = `redis.call('SADD', KEYS[1], ARGV[1]) redis.call('PEXPIRE', KEYS[1], ARGV[2])`;
    await this.#await(redis.eval(script, 1, key, number, clientTtlMs));
    return true;
  }

  close(): void {
    this.#link.close();
  }

  async #await<T>(work: Promise<T>): Promise<T> {
    const { label, describe } = this.#link;
    try {
      if (!(await endsWithin(answerMs, work))) throw new Error('it does not answer');
    } catch (error) {
      throw new InfrastructureError(`Redis at ${label} failed: ${describe(error)}`);
    }
    return work;
  }
}
