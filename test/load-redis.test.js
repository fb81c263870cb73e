import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { planLoad, runLoad } from '@vkfarm/load';
import { hostServices, queueGauge, redisTransport } from '@vkfarm/runtime';
import test from 'ava';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { loadServices } from '../packages/cli/dist/services.js';
import { bin, cleanEnv, root, vkfarm } from './support/cli.js';
import { startRedis } from './support/redis.js';

const frame = join(root, 'examples/same-gpu-frame.yaml');

async function startFarm(t) {
  const { url, stop } = await startRedis();
  // A long lease, so that a busy machine is not taken for a dead one.
  const host = await hostServices(url, await loadServices(['instance', 'device', 'broker']), { leaseMs: 60_000 });
  const admin = new Redis(url);
  t.teardown(async () => {
    admin.disconnect();
    await host.close();
    await stop();
  });
  return { url, host, admin };
}

async function until(condition) {
  while (!(await condition())) await setTimeout(20);
}

test('connections do not grow with the GPUs and processes alive', async (t) => {
  const { url, admin } = await startFarm(t);
  const [transport, gauge] = await Promise.all([redisTransport(url, { patienceMs: 60_000 }), queueGauge(url)]);
  const opened = async () => Number(/total_connections_received:(\d+)/.exec(await admin.info('stats'))[1]);
  const hold = async (hosts) => {
    const flags = { '--concurrency': hosts, '--duration': '1h', '--hold': '9m', '--timeout': '10m' };
    const controller = new AbortController();
    const onSecond = ({ processes }) => processes === 20 * hosts && controller.abort();
    const options = { signal: controller.signal, onSecond, queueDepth: gauge.depth };
    const { peaks } = await runLoad(transport, planLoad([join(root, 'examples/load/host.yaml')], flags), options);
    t.like(peaks, { gpus: 4 * hosts, processes: 20 * hosts, inFlight: hosts });
    return opened();
  };
  // This test's own, the client's three, and the host's two.
  t.deepEqual([await hold(1), await hold(50)], [6, 6]);
  gauge.close();
  await transport.close();
});

test('the queue depth counts the jobs that no worker has taken', async (t) => {
  const { url, admin } = await startFarm(t);
  const [transport, gauge] = await Promise.all([redisTransport(url, { patienceMs: 60_000 }), queueGauge(url)]);
  const session = await transport.open(['broker']);
  const worker = session.placement.find(Boolean);
  await new Queue(`{worker-${worker}}`, { connection: admin, prefix: 'vkfarm:v1' }).pause();
  t.is(await gauge.depth(), 0);
  for (const depth of [1, 2, 3]) {
    session.send(`broker/${session.run}/host${depth}`, 'BootHost', { host: 'host', os: 'linux' });
    await until(async () => (await gauge.depth()) >= depth);
    t.is(await gauge.depth(), depth);
  }
  gauge.close();
  await transport.close();
});

test('Ctrl-C prints what was measured', async (t) => {
  const { url, admin } = await startFarm(t);
  const args = ['load', frame, '--concurrency', '1', '--duration', '1h', '--json', '--redis', url];
  const child = spawn(process.execPath, [bin, ...args], { env: cleanEnv(), stdio: ['ignore', 'pipe', 'inherit'] });
  t.teardown(() => child.kill('SIGKILL'));
  // Runs are numbered, and the first only checks the farm.
  await until(async () => {
    const [key] = await admin.keys('*:runs:*');
    return key && (await admin.smembers(key)).some((run) => run.split('-')[1] > 3);
  });
  child.kill('SIGINT');
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  const result = JSON.parse(output);
  t.is(status, 130);
  t.like(result, { ok: false, interrupted: true, runs: result.passed });
  t.true(result.passed >= 2 && result.latency.min > 0);
  t.is(typeof result.peaks.queueDepth, 'number');
});

test('runs that the farm fails are counted apart, and the test goes on', async (t) => {
  const { url, host } = await startFarm(t);
  const transport = await redisTransport(url, { patienceMs: 2000 });
  const controller = new AbortController();
  const onSecond = ({ errors }) => (errors.infrastructure > 0 ? controller.abort() : host.close());
  const plan = planLoad([frame], { '--concurrency': 2, '--duration': '1h', '--timeout': '10m' });
  const { errors, runs, passed, thresholds } = await runLoad(transport, plan, { signal: controller.signal, onSecond });
  await transport.close();
  t.deepEqual(errors, { failed: 0, changed: 0, timedOut: 0, infrastructure: runs - passed });
  t.like(thresholds, [{ implied: true, passed: false, value: runs - passed }]);
});

test('a farm that lacks a service of the mix exits 3', async (t) => {
  const { url } = await startFarm(t);
  t.is((await vkfarm(['load', 'examples/load/mix.yaml', '--redis', url])).status, 3);
});
