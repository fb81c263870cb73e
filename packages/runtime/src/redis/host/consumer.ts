import type { RoutedEnvelope } from '@vkfarm/protocol';
import { Job, Worker } from 'bullmq';
import { type JobData, readJob } from '../bundle.js';
import { type Endpoint, taskEndpoint } from '../layout.js';
import type { HostContext } from './context.js';

/** Takes a queue's jobs. One that cannot be read or handled stays in BullMQ's failed set, with the reason. */
export function consume(
  { link, sender, leaseMs, warn }: HostContext,
  endpoint: Endpoint,
  concurrency: number,
  take: (routed: RoutedEnvelope) => Promise<void>,
): Worker<JobData> {
  const queue = sender.queues.of(endpoint);
  const name = endpoint === taskEndpoint ? 'the task queue' : "this worker's queue";
  const worker = new Worker<JobData>(
    queue.name,
    async ({ data }) => {
      for (const routed of readJob(data)) await take(routed);
    },
    {
      connection: link.redis,
      prefix: link.layout.root,
      skipVersionCheck: true,
      concurrency,
      lockDuration: leaseMs,
      stalledInterval: Math.ceil(leaseMs / 4),
      maxStalledCount: 3,
      drainDelay: 1,
      runRetryDelay: 500,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 20, age: 3600 },
    },
  );
  worker.on('failed', (_job, error) => warn(`a job of ${name} failed`, error));
  worker.on('error', (error) => {
    // An outage is reported once, by the host. A job that was finished twice does no harm: its envelopes are numbered.
    if (
      link.redis.status === 'ready' &&
      !('syscall' in error) &&
      !/moveToFinished|could not renew lock/.test(error.message)
    )
      warn(name, error);
  });
  // BullMQ throws at a job that is not JSON before that can fail, so it would stall for ever. An empty one fails.
  worker.on('stalled', (id) =>
    queue
      .getJob(id)
      .catch((error) =>
        error instanceof SyntaxError ? new Job(queue, 'bundle', {}, {}, id).updateData({}) : undefined,
      )
      .catch(() => {}),
  );
  return worker;
}
