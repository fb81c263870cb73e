// Whether Redis lets a worker do all that it will have to. Its user may lack any one command.
import { once } from 'node:events';
import type { Worker } from 'bullmq';
import { encodeBundle } from '../bundle.js';
import type { HostContext } from './context.js';

/** Rejects with Redis's reason. It waits for ever where Redis does. */
export async function checkAbilities({ link, sender, id }: HostContext, own: Worker, all: Worker[]): Promise<void> {
  const { redis, layout } = link;
  const queue = sender.queues.of(id);
  const failed = new Promise<never>((_resolve, reject) => {
    for (const worker of all) worker.once('error', reject);
  });
  const attempt = async () => {
    await Promise.all([
      redis.bzpopmin(layout.client(id, 'cancel'), 0.001),
      redis.xadd(layout.client(id, 'inbox'), 'NOMKSTREAM', '*', 'bundle', ''),
      redis.smismember(layout.client(id, 'runs'), ''),
      redis.hmget(layout.client(id, 'blobs'), ''),
      ...all.map((worker) => worker.waitUntilReady()),
    ]);
    await Promise.all([once(own, 'completed'), queue.add('bundle', { bundle: encodeBundle([]).toString('base64') })]);
  };
  await Promise.race([attempt(), failed]);
}
