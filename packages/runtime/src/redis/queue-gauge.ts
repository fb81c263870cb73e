import { Queue } from 'bullmq';
import { serviceNames } from '../types.js';
import { partitionName, partitionsPerService, taskEndpoint } from './layout.js';
import { connect, type Link } from './link.js';
import type { QueueGauge } from './types.js';

const endpoints = serviceNames.flatMap((service) =>
  service === 'worker'
    ? [taskEndpoint]
    : Array.from({ length: partitionsPerService }, (_, index) => partitionName(service, index)),
);

/** Every queue of the farm, for reading. */
export function openQueues({ redis, layout }: Link): Queue[] {
  const options = { connection: redis, prefix: layout.root, skipVersionCheck: true, skipMetasUpdate: true };
  return endpoints.map((endpoint) => new Queue(layout.queue(endpoint), options).on('error', () => {}));
}

/** Reads on a connection of its own, so that it does not wait behind the work that it measures. */
export async function startGauge(url: string, prefix: string | undefined): Promise<QueueGauge> {
  const link = await connect(url, prefix);
  const queues = openQueues(link);
  return {
    async depth() {
      const counts = queues.map((queue) => queue.getJobCountByTypes('waiting', 'prioritized', 'delayed', 'active'));
      return (await Promise.all(counts)).reduce((sum, count) => sum + count, 0);
    },
    close: link.close,
  };
}
