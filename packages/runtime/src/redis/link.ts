// A process's connection to one farm: to a server, to the master that sentinels name, or to a cluster.
import { InfrastructureError } from '@vkfarm/input';
import { Cluster, Redis, type RedisOptions } from 'ioredis';
import type { Log } from '../log.js';
import { withAdvice } from './causes.js';
import { endsWithin } from './deadline.js';
import { Layout } from './layout.js';
import { parseRedisUrl, type RedisAddress } from './url.js';

export type Connection = Redis | Cluster;

export interface Link extends Pick<RedisAddress, 'label' | 'describe'> {
  redis: Connection;
  layout: Layout;
  /** It has sentinels or is a cluster, so another server may take over from one that fails. */
  failsOver: boolean;
  /** Why commands have lately gone unanswered, where that is known. */
  trouble: string | undefined;
  /** Ends this connection, and keeps its duplicates from connecting again. */
  close(): void;
}

const connectMs = 4000;

/** Rejects with the first error, where ioredis would try again. */
export async function ready(redis: Connection): Promise<void> {
  const refused = new Promise<never>((_resolve, reject) => redis.on('error', reject));
  if (!(await endsWithin(connectMs, Promise.race([refused, redis.connect().catch(() => refused)]))))
    throw new Error('it does not answer');
}

const mastersOf = (redis: Connection): Redis[] => (redis instanceof Cluster ? redis.nodes('master') : [redis]);

/** What each master answers. A server may deny such a command and still serve. */
export async function askMasters(redis: Connection, command: string, ...args: string[]): Promise<string> {
  return (await Promise.all(mastersOf(redis).map((node) => node.call(command, ...args).catch(() => '')))).join('\n');
}

/** Gives what kind of server it is, and refuses one that cannot serve. */
async function inspect(redis: Redis, { label }: RedisAddress): Promise<'cluster' | 'single'> {
  const info = await askMasters(redis, 'INFO');
  const [, major, minor] = /redis_version:(\d+)\.(\d+)/.exec(info) ?? [];
  if (Number(major) * 100 + Number(minor) < 602) throw new Error(`it is version ${major}.${minor}, older than 6.2`);
  if (/redis_mode:sentinel/.test(info)) {
    const url = `${label.replace('://', '+sentinel://').replace(/\/\d*$/, '')}/${/master\d+:name=([^,]+)/.exec(info)?.[1] ?? 'MASTER'}`;
    throw new InfrastructureError(`Redis at ${label} is a sentinel. To use its master, give ${url}.`);
  }
  // A node with no peers does not know its own address, so it cannot give a map of the slots.
  if (/cluster_enabled:1/.test(info) && !/cluster_known_nodes:1\b/.test(await askMasters(redis, 'CLUSTER', 'INFO')))
    return 'cluster';
  if (/role:slave/.test(info)) throw new Error('it is READONLY');
  return 'single';
}

/** Fails fast at first. Once connected, it reconnects for ever and sends unanswered commands again. */
export async function connect(url: string, prefix: string | undefined, name?: string): Promise<Link> {
  const address = parseRedisUrl(url);
  const { label, nodes, master, describe } = address;
  const layout = new Layout(prefix || undefined);
  let isOpen = false;
  let link: Link | undefined;
  const retry = (attempt: number) => (isOpen ? Math.min(attempt * 50, 500) : null);
  const note = (error: unknown) => link && Object.assign(link, { trouble: describe(error) });
  const options = {
    ...address.options,
    ...{ lazyConnect: true, maxRetriesPerRequest: null, disconnectTimeout: 100, keepAlive: 10_000 },
    ...(name && { connectionName: `${layout.hosts}/${name}` }),
    // After a failover, the same address leads to the new master, which gets the command again.
    reconnectOnError(error) {
      if (!/READONLY/.test(error.message)) return false;
      note(error);
      return 2;
    },
  } satisfies RedisOptions;
  const sentinels = master && {
    ...{ sentinels: nodes, name: master, failoverDetector: true, sentinelRetryStrategy: retry },
    ...{ sentinelPassword: process.env.VKFARM_SENTINEL_PASSWORD ?? '', sentinelCommandTimeout: 2000 },
    ...(options.tls && { sentinelTLS: {}, enableTLSForSentinelMode: true }),
  };

  let failure: unknown;
  const ways = sentinels ? [sentinels] : nodes;
  for (const first of ways) {
    let redis: Connection = new Redis({ ...options, ...first, retryStrategy: retry });
    try {
      await ready(redis);
      const inspected = inspect(redis, address);
      if (!(await endsWithin(connectMs, inspected))) throw new Error('it does not answer');
      if ((await inspected) === 'cluster') {
        redis.disconnect();
        const { db: _, ...redisOptions } = options;
        redis = new Cluster(nodes, {
          lazyConnect: true,
          redisOptions,
          clusterRetryStrategy: retry,
          slotsRefreshTimeout: 2000,
        });
        await ready(redis);
      }
      isOpen = true;
      const close = () => {
        isOpen = false;
        redis.disconnect();
      };
      redis.on('error', note);
      link = {
        redis,
        layout,
        label,
        describe,
        close,
        failsOver: !!master || redis instanceof Cluster,
        trouble: undefined,
      };
      return link;
    } catch (error) {
      redis.disconnect();
      failure ??= error;
    }
  }
  // The error is not kept as the cause, because ioredis attaches the command with its password.
  throw failure instanceof InfrastructureError
    ? failure
    : new InfrastructureError(`Cannot use Redis at ${label}: ${withAdvice(describe(failure))}`);
}

export const refusedError = ({ label, describe }: Link, error: unknown): InfrastructureError =>
  error instanceof InfrastructureError
    ? error
    : new InfrastructureError(`Redis at ${label} failed: ${withAdvice(describe(error))}`);

/** A sentence, if Redis may drop keys to make room. */
export async function evictionWarning({ redis, label }: Link): Promise<string | undefined> {
  const info = await askMasters(redis, 'INFO');
  const policy = /maxmemory_policy:(?!noeviction)(\S+)/.exec(info)?.[1];
  const evicted = [...info.matchAll(/evicted_keys:(\d+)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  const what = evicted > 0 ? `has evicted ${evicted} keys` : 'may evict keys';
  return (
    policy &&
    `Redis at ${label} ${what}, which loses messages: its maxmemory-policy is ${policy}. Set it to noeviction.`
  );
}

/** Logs the start and the end of each outage, once. */
export function logOutages({ redis, label }: Link, log: Log): void {
  let connected = true;
  redis.on('reconnecting', () => {
    if (connected) log({ level: 'warn', message: `lost Redis at ${label}; reconnecting` });
    connected = false;
  });
  redis.on('ready', () => {
    log({ level: 'info', message: `reconnected to Redis at ${label}` });
    connected = true;
  });
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
