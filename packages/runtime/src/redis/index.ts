// The entry to the Redis transport. BullMQ and ioredis load only when it is used.
import type { Service, Transport } from '../types.js';
import type { Host, HostOptions, QueueGauge, RedisTransportOptions } from './types.js';

/** Sends work to the hosts on a Redis. Rejects with `InfrastructureError` when it cannot be reached. */
export async function redisTransport(url: string, options: RedisTransportOptions = {}): Promise<Transport> {
  return (await import('./client/transport.js')).startClient(url, options);
}

/** Serves clients on a Redis until it is closed. */
export async function hostServices(
  url: string,
  services: readonly Service[],
  options: HostOptions = {},
): Promise<Host> {
  return (await import('./host/host.js')).startHost(url, services, options);
}

export async function queueGauge(url: string, prefix?: string): Promise<QueueGauge> {
  return (await import('./queues.js')).startGauge(url, prefix);
}
