import { join } from 'node:path';
import test from 'ava';
import { sweep } from '../../packages/cli/dist/index.js';
import { freeze, keysOfRuns, startFarm, until, wake } from '../faults/farm.js';
import { assertResumes, midSweep, startSweep } from '../faults/sweeps.js';
import { bin, tempDir, vkfarm } from '../support/cli.js';
import { startProcess } from '../support/redis.js';
import { holdHosts, logLines, profileNamed, serve } from './support.js';

const post = { method: 'POST' };

test.serial("workers, hosts and GPUs show with their machines' states, and go when they end", async (t) => {
  const farm = await startFarm(t);
  const [server, first, second] = await Promise.all([
    serve(t, farm),
    farm.worker('instance,broker'),
    farm.worker('device'),
  ]);
  const load = holdHosts(t, farm, 'a/b-1', 2);
  const state = await server.farmWhen(
    ({ actors, hosts }) =>
      actors.device?.lost === 2 && hosts.length === 2 && hosts.every((host) => host.scenario && host.state),
  );
  const services = Object.fromEntries(
    state.workers.map(({ pid, services }) => [pid, services.map(({ name }) => name)]),
  );
  t.deepEqual(services, { [first.pid]: ['instance', 'broker'], [second.pid]: ['device'] });
  const gpus = Object.entries({ a: 'working', b: 'lost', c: 'idle' }).map(([name, state]) => ({
    name,
    state,
    deviceName: 'a/b-1',
  }));
  for (const host of state.hosts)
    t.like(host, { scenario: 'a/b-1', name: 'a/b-1', os: 'linux', state: 'serving', gpus });
  t.regex((await server.ask('/metrics')).body, /^vkfarm_actors\{service="device",state="lost"\} 2$/m);
  // The list of queues outlasts the workers, so that the next one removes what they left.
  const notices = async () => (await farm.redis.keys('*{hosts}')).filter((key) => !key.includes(':queues:'));
  for (const key of await notices()) t.not(await farm.redis.pttl(key), -1, key);

  load.child.kill('SIGINT');
  await server.farmWhen(({ hosts }) => hosts.length === 0);
  await Promise.all([first.stop('SIGKILL'), second.stop()]);
  await server.farmWhen(({ workers }) => workers.length === 0);
  await until(async () => (await notices()).length === 0);
});

test.serial('a cancelled sweep ends its client, which can resume', async (t) => {
  const farm = await startFarm(t);
  const [server, worker] = await Promise.all([serve(t, farm), farm.worker()]);
  const client = await midSweep(t, farm, worker);
  const [{ id, done, total }] = (await server.farmWhen(({ sweeps }) => sweeps[0]?.done > 0)).sweeps;
  t.true(done < total);
  t.is((await server.ask(`/api/sweeps/${id}0/cancel`, post)).status, 404);
  t.is((await server.ask(`/api/sweeps/${id}/cancel`, post)).status, 202);
  t.like(await client.ended, { status: 3, json: { error: { kind: 'cancelled' } } });
  wake(worker);
  await server.farmWhen(({ sweeps }) => sweeps.length === 0);
  await assertResumes(t, client, farm.args);
  await until(async () => (await keysOfRuns(farm)).length === 0);
});

test.serial('the waves of a sweep show as one, and a cancel ends them all and no other sweep', async (t) => {
  const farm = await startFarm(t);
  const [server] = await Promise.all([serve(t, farm), farm.worker()]);
  await farm.tasks.pause();
  const profiles = Array.from({ length: 40 }, (_, n) => [`gpu${n}.json`, JSON.stringify(profileNamed(`GPU ${n}`))]);
  const dir = tempDir(t, { ...Object.fromEntries(profiles), 'sweep.yaml': 'devices: [gpu*.json]\nfence: {}' });
  const file = join(dir, 'sweep.yaml');
  const bystander = startSweep(t, farm.args, { file });
  let runId;
  const onRunId = (id) => {
    runId = id;
  };
  const victim = t.throwsAsync(sweep(file, { out: tempDir(t), redis: farm.url, onRunId }), {
    name: 'InfrastructureError',
  });
  const { sweeps } = await server.farmWhen(({ actors }) => Object.values(actors.scheduler ?? {})[0] === 4);
  t.true(sweeps.length <= 2);
  const both = await server.farmWhen(({ sweeps }) => sweeps.length === 2 && sweeps.every(({ total }) => total > 0));
  await server.ask(`/api/sweeps/${both.sweeps.find((each) => each.runId === runId).id}/cancel`, post);
  await victim;
  await farm.tasks.resume();
  t.like(await bystander.ended, { status: 0, json: { queries: both.sweeps[0].total } });
});

test.serial('health fails while Redis is away, and the server recovers with it', async (t) => {
  const farm = await startFarm(t);
  const server = await serve(t, farm);
  const statuses = () =>
    Promise.all(
      ['/healthz', '/api/farm', '/queues/api/queues', '/'].map(async (path) => (await server.ask(path)).status),
    );
  const up = async () => /^vkfarm_redis_up (\d)$/m.exec((await server.ask('/metrics')).body)[1];
  t.is(await up(), '1');
  await farm.kill();
  await until(async () => (await up()) === '0');
  t.deepEqual(await statuses(), [503, 503, 503, 200]);
  t.is((await server.ask('/api/sweeps/a-1/cancel', post)).status, 503);
  await farm.restart();
  await until(async () => (await up()) === '1');
  t.deepEqual(await statuses(), [200, 200, 200, 200]);

  // A Redis that stands still keeps its connections.
  const pid = Number(/process_id:(\d+)/.exec(await farm.redis.info('server'))[1]);
  const redis = { child: { kill: (signal) => process.kill(pid, signal) } };
  freeze(redis);
  t.is((await server.ask('/healthz')).status, 503);
  t.is(await server.stop(), 0);
  wake(redis);
});

test.serial("a worker's log is JSON with the client's run id, and has messages only when asked", async (t) => {
  const farm = await startFarm(t, { password: 'hunter2' });
  const verbose = ['VKFARM_LOG=debug', process.execPath, bin, 'worker', ...farm.args, '--services', 'broker'];
  const [quiet, loud] = await Promise.all([
    farm.worker('instance,device'),
    startProcess('env', verbose, /worker ready/),
  ]);
  t.teardown(() => loud.stop('SIGKILL'));
  const { stderr } = await vkfarm(['run', 'examples/same-gpu-frame.yaml', ...farm.args], {
    env: { VKFARM_LOG: 'info' },
  });
  const [{ runId }] = logLines(stderr);
  const ofRun = (worker) => logLines(worker.output()).filter((line) => line.runId === runId);
  await until(() => ofRun(quiet).length >= 4);
  await quiet.stop();
  t.deepEqual(
    ofRun(quiet)
      .map(({ service }) => service)
      .sort(),
    ['device', 'device', 'instance', 'instance'],
  );
  t.true(ofRun(loud).filter(({ level, session }) => level === 'debug' && session === 1).length > 10);
  for (const line of quiet.output().trim().split('\n')) {
    const { time, level, service, message } = JSON.parse(line);
    t.true(Date.parse(time) > 0 && level === 'info' && Boolean(service && message), line);
  }
  t.notRegex(quiet.output() + loud.output() + stderr, /hunter2/);
});
