import { execFileSync } from 'node:child_process';
import test from 'ava';
import { tempDir } from '../support/cli.js';
import { freePort, startProcess } from '../support/redis.js';
import { assertFails, freeze, freezeWhen, startFarm, until, wake } from './farm.js';
import { assertResumes, assertWhole, large, midSweep, undisturbed } from './sweeps.js';

test.before(() => undisturbed(large));

async function sweepOn(t, options) {
  const farm = await startFarm(t, options);
  const worker = await farm.worker();
  return { farm, worker, sweep: await midSweep(t, farm, worker) };
}

test('every connection drops, and then Redis is killed and restarts with its data', async (t) => {
  const { farm, worker, sweep } = await sweepOn(t, { args: ['--dir', tempDir(t), '--appendonly', 'yes'] });
  const waiting = await farm.tasks.getPrioritizedCount();
  t.true((await farm.redis.client('KILL', 'TYPE', 'normal')) > 3);
  await freezeWhen(worker, async () => (await farm.tasks.getPrioritizedCount()) < waiting);
  t.true((await farm.tasks.getPrioritizedCount()) > 0);
  // A frozen client loses no patience, however long this machine takes to start a process.
  freeze(sweep);
  await farm.restart();
  wake(worker, sweep);
  await assertWhole(t, sweep);
});

test('Redis restarts empty, and the same worker ends the sweep', async (t) => {
  const { farm, worker, sweep } = await sweepOn(t);
  freeze(sweep);
  await farm.restart();
  wake(worker, sweep);
  await assertWhole(t, sweep);
});

test('Redis stays away', async (t) => {
  const { farm, sweep } = await sweepOn(t);
  await farm.kill();
  await assertFails(t, sweep, /stopped answering/);
});

test("Redis loses only the workers' last writes, and the sweep is whole", async (t) => {
  const { farm, worker, sweep } = await sweepOn(t, { args: ['--dir', tempDir(t)] });
  // The frozen client writes nothing, so its own keys cannot show the loss.
  freeze(sweep);
  await farm.redis.save();
  const saved = await farm.jobsAdded('worker-*');
  await freezeWhen(worker, async () => (await farm.jobsAdded('worker-*')) > saved + 3);
  await farm.restart();
  t.true((await farm.jobsAdded('worker-*')) <= saved);
  wake(worker, sweep);
  await assertWhole(t, sweep);
});

/** The sweep fails with Redis's own reason, and the worker lives to serve its --resume. */
async function assertOutlivesFull(t, { farm, worker, sweep }, reason, makeRoom) {
  await assertFails(t, sweep, reason);
  wake(worker);
  await until(() => reason.test(worker.output()));
  await makeRoom();
  await until(() => farm.redis.exists('vkfarm:v1:{hosts}'));
  await assertResumes(t, sweep, farm.args);
}

test('Redis runs out of memory', async (t) => {
  const run = await sweepOn(t);
  const limit = (bytes) => run.farm.redis.config('SET', 'maxmemory', bytes);
  await limit(1);
  await assertOutlivesFull(t, run, /OOM/, () => limit(0));
});

// prlimit moves the limit on the size of files while Redis runs. With SIGXFSZ ignored, writes fail as on a full disk.
(process.platform === 'linux' ? test : test.skip)("Redis's disk fills up", async (t) => {
  const port = await freePort();
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--dir', tempDir(t), '--save', '', '--appendonly', 'yes'];
  const server = await startProcess('sh', ['-c', 'trap "" XFSZ; exec redis-server "$@"', 'sh', ...args], /Ready to/);
  const run = await sweepOn(t, { server: { ...server, port, url: `redis://127.0.0.1:${port}` } });
  const limit = (bytes) => execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  limit(1);
  await assertOutlivesFull(t, run, /MISCONF/, () => limit('unlimited'));
});
