import { encodeMessage, maxMessageBytes } from '@vkfarm/protocol';
import test from 'ava';
import { startFarm, until } from './farm.js';
import { assertWhole, small, startSweep } from './sweeps.js';

const withBundle = (bytes) => JSON.stringify({ bundle: Buffer.from(bytes).toString('base64') });

/** Each gives what a real job's data becomes, and the reason for which the worker refuses it. */
const damages = [
  [(bytes) => withBundle(bytes.with(-20, bytes.at(-20) ^ 1)), /checksum/],
  [() => '{"bundle":"CA', /JSON/],
  [() => withBundle(new Uint8Array(maxMessageBytes * 1.1)), /characters/],
  [() => withBundle(encodeMessage('Bundle', { version: 2, envelopes: [] })), /version 2/],
];

test('a job that is corrupt, cut short, oversized, of an unknown version or gone is added again', async (t) => {
  const farm = await startFarm(t);
  const worker = await farm.worker();
  await farm.tasks.pause();
  const sweepWithJob = async () => {
    const firsts = async () => (await farm.tasks.getPrioritized()).filter(({ priority }) => priority === 1);
    const known = (await firsts()).map(({ id }) => id);
    const sweep = startSweep(t, farm.args, { file: small });
    await until(async () => (await firsts()).length > known.length);
    return { ...sweep, job: (await firsts()).find(({ id }) => !known.includes(id)) };
  };
  const [bystander, robbed] = [await sweepWithJob(), await sweepWithJob()];
  const victims = [];
  for (const _ of damages) victims.push(await sweepWithJob());

  await robbed.job.remove();
  for (const [index, { job }] of victims.entries()) {
    const data = damages[index][0](Uint8Array.from(Buffer.from(job.data.bundle, 'base64')));
    await farm.redis.hset(farm.tasks.toKey(job.id), 'data', data);
  }
  await farm.tasks.resume();

  for (const sweep of [bystander, robbed, ...victims]) await assertWhole(t, sweep);
  for (const [, reason] of damages) t.regex(worker.output(), reason);
  await until(async () => (await farm.tasks.getJobCountByTypes('active', 'waiting', 'prioritized')) === 0);
  t.is(await farm.tasks.getFailedCount(), damages.length);
});

test('a batch that only waits long is not taken for lost', async (t) => {
  const farm = await startFarm(t);
  await farm.worker();
  await farm.tasks.pause();
  const sweep = startSweep(t, farm.args, { file: small });
  await until(() => farm.tasks.getPrioritizedCount());
  // The only jobs for the scheduler are now its client's pings.
  const [tasks, pings] = [await farm.jobsAdded('tasks'), await farm.jobsAdded('worker-*')];
  await until(async () => sweep.child.exitCode !== null || (await farm.jobsAdded('worker-*')) > pings + 2);
  t.is(await farm.jobsAdded('tasks'), Math.max(tasks, await farm.tasks.getPrioritizedCount()));
  await farm.tasks.resume();
  await assertWhole(t, sweep);
});
