import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { freeze, keysOfRuns, startFarm, until, wake } from './farm.js';
import { assertWhole, large, midSweep, small, startSweep, undisturbed } from './sweeps.js';

test.before(() => undisturbed(large));

test('a worker is killed with batches in hand, and one that joins late ends the sweep', async (t) => {
  const farm = await startFarm(t);
  const [, worker] = await Promise.all([farm.worker('scheduler'), farm.worker('worker')]);
  const sweep = await midSweep(t, farm, worker);
  await farm.worker('worker');
  await worker.stop('SIGKILL');
  await assertWhole(t, sweep);
});

test('a worker is frozen past its locks, and wakes after another has done its batches', async (t) => {
  const farm = await startFarm(t);
  const [, worker] = await Promise.all([farm.worker('scheduler'), farm.worker('worker')]);
  const sweep = await midSweep(t, farm, worker);
  // This keeps the run open for the late results.
  freeze(sweep);
  await farm.worker('worker');
  await until(async () => (await farm.tasks.getJobCountByTypes('active', 'waiting', 'prioritized')) === 0);
  const results = await farm.jobsAdded('worker-*');
  wake(worker);
  await until(async () => (await farm.jobsAdded('worker-*')) > results);
  wake(sweep);
  await assertWhole(t, sweep);
});

test('every batch that is left is delivered twice', async (t) => {
  const farm = await startFarm(t);
  const worker = await farm.worker();
  const sweep = await midSweep(t, farm, worker);
  const jobs = await farm.tasks.getJobs(['active', 'prioritized']);
  t.true(jobs.length > 1);
  await farm.tasks.addBulk(jobs.map(({ name, data, priority }) => ({ name, data, opts: { priority } })));
  wake(worker);
  await assertWhole(t, sweep);
});

test('the only scheduler is killed and started again', async (t) => {
  const farm = await startFarm(t);
  const [scheduler, worker] = await Promise.all([farm.worker('scheduler'), farm.worker('worker')]);
  const sweep = await midSweep(t, farm, worker);
  // A frozen client loses no patience, however long this machine takes to start a process.
  freeze(sweep);
  await scheduler.stop('SIGKILL');
  wake(worker);
  await farm.worker('scheduler');
  wake(sweep);
  await assertWhole(t, sweep);
});

test('SIGTERM drains a worker, and the finished run leaves no key of its own', async (t) => {
  const farm = await startFarm(t);
  const worker = await farm.worker();
  const sweep = await midSweep(t, farm, worker);
  freeze(sweep);
  const stopped = worker.stop('SIGTERM');
  wake(worker);
  t.is(await stopped, 0);
  t.is(await farm.tasks.getActiveCount(), 0);
  t.true((await farm.tasks.getPrioritizedCount()) > 0);
  t.deepEqual(await farm.redis.keys('*{worker-*'), []);
  await farm.worker();
  wake(sweep);
  await assertWhole(t, sweep);
  await until(async () => (await keysOfRuns(farm)).length === 0);
});

test('the only worker stands still for longer than a dead one is waited for, and no run fails', async (t) => {
  const farm = await startFarm(t);
  const worker = await farm.worker();
  const running = await midSweep(t, farm, worker);
  await until(async () => !(await farm.redis.exists('vkfarm:v1:{hosts}')));
  const starting = startSweep(t, farm.args, { file: small });
  // The pause is the fault: a client gives a dead worker 5 s past its lease.
  await setTimeout(6500);
  wake(worker);
  await Promise.all([assertWhole(t, running), assertWhole(t, starting)]);
});
