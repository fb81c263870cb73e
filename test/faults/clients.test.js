import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { assertFails, freeze, freezeWhen, keysOfRuns, startFarm, until, wake } from './farm.js';
import { assertResumes, assertWhole, blocksIn, large, midSweep, small, startSweep, undisturbed } from './sweeps.js';

test.before(() => undisturbed(large));

const local = ['--workers', '1'];

async function midLocalSweep(t) {
  const sweep = startSweep(t, local);
  await freezeWhen(sweep, () => blocksIn(sweep.out).length > 0);
  return sweep;
}

test('a local sweep is killed, and resumed', async (t) => {
  const sweep = await midLocalSweep(t);
  sweep.child.kill('SIGKILL');
  t.like(await sweep.ended, { status: 'SIGKILL' });
  await assertResumes(t, sweep, local);
});

test('a sweep that dies between the two renames of its commit keeps every block', async (t) => {
  const { out, ended } = startSweep(t, local, { file: small });
  await ended;
  renameSync(join(out, 'vkfarm-sweep.json'), join(out, `vkfarm-${crypto.randomUUID()}.tmp`));
  const kept = await assertWhole(t, startSweep(t, ['--resume'], { file: small, out }));
  t.like(kept, { queries: (await undisturbed(small)).summary.queries });
  t.is(readdirSync(out).length, 2);
});

test('a client is killed: its keys expire, and --resume issues fewer batches', async (t) => {
  const farm = await startFarm(t);
  const worker = await farm.worker();
  const sweep = await midSweep(t, farm, worker);
  sweep.child.kill('SIGKILL');
  await sweep.ended;
  const left = (await keysOfRuns(farm)).filter((key) => /:(inbox|runs|blobs):/.test(key));
  t.is(left.length, 3);
  for (const key of left) t.not(await farm.redis.pttl(key), -1, key);
  const issued = await farm.jobsAdded('tasks');
  wake(worker);
  await assertResumes(t, sweep, farm.args);
  t.true((await farm.jobsAdded('tasks')) - issued < issued);
});

test('Ctrl-C cancels a sweep on a farm, which drops its batches and keys', async (t) => {
  const farm = await startFarm(t);
  const worker = await farm.worker();
  const sweep = await midSweep(t, farm, worker);
  const [waiting, results] = [await farm.tasks.getPrioritizedCount(), await farm.jobsAdded('worker-*')];
  sweep.child.kill('SIGINT');
  t.like(await sweep.ended, { status: 130, json: { error: { kind: 'cancelled' } } });
  wake(worker);
  await until(async () => (await keysOfRuns(farm)).length === 0);
  t.true((await farm.jobsAdded('worker-*')) - results < waiting);
  await assertResumes(t, sweep, farm.args);
});

test('a second sweep into a folder is refused, or takes it over and alone leaves a result', async (t) => {
  const first = await midLocalSweep(t);
  t.like(await startSweep(t, local, first).ended, { status: 2 });
  const second = startSweep(t, [...local, '--resume'], first);
  const stored = blocksIn(first.out).length;
  await freezeWhen(second, () => blocksIn(first.out).length > stored);
  wake(first);
  await assertFails(t, first, /taken over/);
  wake(second);
  await assertWhole(t, second);
});

test("the client's disk fills up, and the sweep is resumed once there is room", async (t) => {
  // A limit on the size of files, in blocks of 512 bytes, stands in for a small disk.
  const sweep = startSweep(t, local, { through: ['sh', '-c', 'ulimit -f 16 && exec "$@"', 'sh'] });
  await assertFails(t, sweep, /--resume/);
  t.deepEqual(readdirSync(sweep.out), ['unfinished.bin']);
  await assertResumes(t, sweep, local);
});

test("a small sweep overtakes a large one's waiting batches, and both are whole", async (t) => {
  const farm = await startFarm(t);
  const [, worker] = await Promise.all([farm.worker('scheduler'), farm.worker('worker')]);
  await farm.tasks.pause();
  const first = startSweep(t, farm.args);
  await until(async () => (await farm.tasks.getPrioritizedCount()) > 8);
  const second = startSweep(t, farm.args, { file: small });
  await until(async () => (await farm.tasks.getCountsPerPriority([1]))[1] === 2);
  freeze(worker);
  await farm.tasks.resume();
  await freezeWhen(worker, () => blocksIn(second.out).length > 0);
  t.true((await farm.tasks.getPrioritizedCount()) > 0);
  wake(worker);
  await Promise.all([assertWhole(t, first), assertWhole(t, second)]);
});
