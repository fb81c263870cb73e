import { localTransport, redisTransport, type ServiceName, type Transport } from '@vkfarm/runtime';
import { loadServices } from './services.js';

export interface TransportOptions {
  /** The URL of a farm's Redis. Without it, or when it is empty, all runs in this process. */
  redis?: string | undefined;
  /** Starts the farm's Redis keys. The default is `vkfarm`. */
  prefix?: string | undefined;
  /** On a farm, receives the id that names this work in the logs and on the dashboard. */
  onRunId?: ((runId: string) => void) | undefined;
  /** Threads for local work. */
  workers?: number | undefined;
  /** Lets this thread be one of them, whenever this says that it is free. */
  lendThread?: () => boolean;
  /** The services that local work needs, so that the others are not loaded. */
  services?: readonly ServiceName[];
}

/** Opens a transport for the length of `use`. */
export async function withTransport<T>(
  { redis, prefix, onRunId, workers, lendThread, services }: TransportOptions,
  use: (transport: Transport) => Promise<T>,
): Promise<T> {
  const transport = redis
    ? await redisTransport(redis, { prefix })
    : localTransport(await loadServices(services), { workers, lendThread });
  try {
    if (transport.runId) onRunId?.(transport.runId);
    return await use(transport);
  } finally {
    await transport.close();
  }
}
