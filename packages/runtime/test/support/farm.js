import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { hostServices, redisTransport } from '@vkfarm/runtime';
import { Redis } from 'ioredis';
import { startProcess, startRedis } from '../../../../test/support/redis.js';
import { services } from './probe.js';

export const infrastructure = { name: 'InfrastructureError' };

export function assertSecret(t, error) {
  t.notRegex(inspect(error, { depth: 10, showHidden: true }), /hunter2/);
}

export async function redisFor(t, options) {
  const redis = await startRedis(options);
  t.teardown(() => redis.stop('SIGKILL'));
  return redis;
}

/** A farm under a prefix of its own. All that it starts is stopped after the test. */
export function farmOn(t, url) {
  const prefix = randomUUID();
  const keep = (thing, stop) => {
    t.teardown(() => stop(thing));
    return thing;
  };
  const close = (thing) => thing.close();
  const script = fileURLToPath(new URL('probe-host.js', import.meta.url));
  return {
    prefix,
    /** A host for each service, so that every message crosses Redis. */
    hosts() {
      return Promise.all(services.map((service) => this.host({ workers: 1 }, [service])));
    },
    host: async (options, hosted = services) => keep(await hostServices(url, hosted, { prefix, ...options }), close),
    client: async (options) => keep(await redisTransport(url, { prefix, patienceMs: 60_000, ...options }), close),
    redis: () =>
      keep(
        new Redis(url).on('error', () => {}),
        (redis) => redis.disconnect(),
      ),
    process: async (leaseMs) =>
      keep(await startProcess(process.execPath, [script, url, prefix, `${leaseMs}`], /host ready/), (host) =>
        host.stop('SIGKILL'),
      ),
  };
}

export async function until(condition) {
  for (let attempt = 0; !(await condition()); attempt++) {
    if (attempt === 1200) throw new Error(`never held: ${condition}`);
    await setTimeout(50);
  }
}
