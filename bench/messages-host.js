// The far end of bench/messages.js: a process that hosts the actors, or takes empty jobs, and says how many it has done.
import { hostServices, messageCounts } from '@vkfarm/runtime';
import { Worker } from 'bullmq';
import { boundHeap } from '../packages/cli/dist/frame/heap.js';
import { loadServices } from '../packages/cli/dist/services.js';

const { url, port, queues, concurrency } = JSON.parse(process.argv[2]);
let jobs = 0;
if (queues) {
  const options = { connection: { host: '127.0.0.1', port }, concurrency, removeOnComplete: { count: 0 } };
  const workers = queues.map((name) => new Worker(name, async () => {}, options).on('completed', () => jobs++));
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));
} else {
  // As `vkfarm worker` does.
  boundHeap();
  await hostServices(url, await loadServices(['instance', 'device', 'broker']));
}

const messages = () => Object.values(messageCounts()).reduce((sum, count) => sum + count, 0);
process.on('message', () => process.send({ done: queues ? jobs : messages(), time: performance.now() }));
process.on('disconnect', () => process.exit());
process.send('ready');
