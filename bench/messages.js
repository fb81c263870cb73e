// Real actor messages through Redis, against empty BullMQ jobs. Exits 1 below the target. docs/performance.md has the method.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { planLoad, runLoad } from '@vkfarm/load';
import { redisTransport } from '@vkfarm/runtime';
import { Queue } from 'bullmq';
import { root } from '../test/support/cli.js';
import { startRedis } from '../test/support/redis.js';
import { report } from './report.js';

const [warmUpMs, measuredMs] = [4000, 4000];
const bulk = 250;
/** A run has one message under way, so this is as many as each empty queue has in stock. */
const manyRuns = 4 * bulk;

/** What a fresh host does each second, on a fresh Redis, while `feed` gives it work until the signal aborts. */
async function rateOf(settings, feed) {
  const { url, port, stop } = await startRedis();
  const host = fork(join(root, 'bench/messages-host.js'), [JSON.stringify({ url, port, ...settings })]);
  const read = async (afterMs) => {
    await setTimeout(afterMs);
    host.send('count');
    return (await once(host, 'message'))[0];
  };
  try {
    await once(host, 'message');
    const controller = new AbortController();
    const measure = async () => {
      const [first, last] = [await read(warmUpMs), await read(measuredMs)];
      controller.abort();
      return (1000 * (last.done - first.done)) / (last.time - first.time);
    };
    return (await Promise.all([measure(), feed({ url, port }, controller.signal)]))[0];
  } finally {
    host.disconnect();
    await once(host, 'exit');
    await stop();
  }
}

/** Keeps every queue stocked, so that its worker never waits and little time goes on jobs that are never taken. */
function emptyJobs(queueCount, concurrency) {
  const queues = Array.from({ length: queueCount }, (_, index) => `empty-${index}`);
  const jobs = Array.from({ length: bulk }, () => ({ name: 'empty', data: {} }));
  const stock = async (name, port, signal) => {
    const queue = new Queue(name, { connection: { host: '127.0.0.1', port }, streams: { events: { maxLen: 100 } } });
    while (!signal.aborted) await ((await queue.getWaitingCount()) < 4 * bulk ? queue.addBulk(jobs) : setTimeout(10));
    await queue.close();
  };
  return rateOf({ queues, concurrency }, ({ port }, signal) =>
    Promise.all(queues.map((name) => stock(name, port, signal))),
  );
}

/** The ramp keeps the runs out of step. They all play to their end, so that each is known to pass. */
function actorMessages(runsAtOnce) {
  const times = { '--ramp': `${warmUpMs / 2}ms`, '--duration': `${warmUpMs / 2 + measuredMs}ms`, '--timeout': '5m' };
  const plan = planLoad([join(root, 'examples/same-gpu-frame.yaml')], { '--concurrency': runsAtOnce, ...times });
  return rateOf({}, async ({ url }) => {
    const transport = await redisTransport(url);
    const { ok, runs, passed } = await runLoad(transport, plan).finally(() => transport.close());
    if (!ok) throw new Error(`only ${passed} of ${runs} runs passed`);
  });
}

let best = 0;
for (const [queues, concurrency] of [
  [1, 64],
  [1, 256],
  [12, 64],
]) {
  const rate = await emptyJobs(queues, concurrency);
  report(`empty BullMQ jobs, ${queues} x ${concurrency} at once`, `${Math.round(rate)} jobs/s`);
  best = Math.max(best, rate);
}
for (const runs of [manyRuns, bulk]) {
  const messages = await actorMessages(runs);
  const figure = `${Math.round((100 * messages) / best)}% (${Math.round(messages)} messages/s)`;
  report(
    `actor messages to the best, ${runs} runs at once`,
    figure,
    runs === manyRuns ? messages >= 0.6 * best : undefined,
  );
}
