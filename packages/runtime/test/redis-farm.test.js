import { encodeMessage } from '@vkfarm/protocol';
import { address, replaying } from '@vkfarm/runtime';
import test from 'ava';
import { Queue } from 'bullmq';
import { startRedis } from '../../../test/support/redis.js';
import { encodeBundle } from '../dist/redis/bundle.js';

import { farmOn, infrastructure, until } from './support/farm.js';
import { countAcross, openProbe, order, range, read } from './support/probe.js';

let server;
test.before(async () => {
  server = await startRedis();
});
test.after.always(() => server.stop());

/** The queue of the farm's only worker. */
async function queueOf(t, farm) {
  const connection = farm.redis();
  const [id] = await connection.zrange(`${farm.prefix}:v1:queues:{hosts}`, 0, 0);
  const queue = new Queue(`{worker-${id}}`, { connection, prefix: `${farm.prefix}:v1` });
  t.teardown(() => queue.close());
  return { queue, id };
}

test('a host that stops lets a short run end, and takes no new one', async (t) => {
  const farm = farmOn(t, server.url);
  const [host, client] = await Promise.all([farm.host(), farm.client()]);
  t.is(await countAcross(t, client, () => void host.close()), 1);
  await t.throwsAsync(client.open(['device']), infrastructure);
});

test('the run of a killed host is played again elsewhere', async (t) => {
  const farm = farmOn(t, server.url);
  const first = await farm.process(2000);
  t.is(await countAcross(t, await farm.client(), () => first.stop('SIGKILL').then(() => farm.host())), 2);
});

test('a host that wakes after its lease disturbs nothing, and serves again', async (t) => {
  const farm = farmOn(t, server.url);
  const [first, client] = await Promise.all([farm.process(2000), farm.client()]);
  let second;
  const freeze = async () => {
    first.child.kill('SIGSTOP');
    second = await farm.host();
  };
  t.is(await countAcross(t, client, freeze), 2);
  first.child.kill('SIGCONT');
  await second.close();
  await t.notThrowsAsync(countAcross(t, client, () => {}));
});

test('a run whose job is removed is played again', async (t) => {
  const farm = farmOn(t, server.url);
  await farm.host();
  const { queue } = await queueOf(t, farm);
  const client = await farm.client();
  let plays = 0;
  const text = await replaying(async () => {
    const { ask, device } = await openProbe(t, client);
    if (++plays > 1) return (await ask(device(), 'echo', 'again')).text;
    await queue.pause();
    const lost = ask(device(), 'echo', 'first');
    await until(async () => (await queue.getJobs()).length > 0);
    await queue.drain();
    await queue.resume();
    return lost;
  });
  t.is(text, 'again');
});

test('a run that is lost each time fails with the cause', async (t) => {
  const farm = farmOn(t, server.url);
  await farm.host();
  const client = await farm.client();
  const play = async () => {
    const { session, device } = await openProbe(t, client);
    await session.call(device(), ...order('echo'), { blobs: ['0'.repeat(32)] });
  };
  await t.throwsAsync(replaying(play), { ...infrastructure, message: /lost 5 times.*is missing/ });
});

test('a run fails when the last host of its service leaves', async (t) => {
  const farm = farmOn(t, server.url);
  const [devices] = await farm.hosts();
  const played = countAcross(t, await farm.client({ patienceMs: 3000 }), () => devices.close());
  await t.throwsAsync(played, { ...infrastructure, message: /device.*vkfarm worker/ });
});

test('a client does not wait for ever on a queue that nobody takes from', async (t) => {
  const farm = farmOn(t, server.url);
  await farm.host({ leaseMs: 60_000 });
  const { queue } = await queueOf(t, farm);
  const tasks = new Queue('{tasks}', { connection: farm.redis(), prefix: `${farm.prefix}:v1` });
  t.teardown(() => tasks.close());
  const client = await farm.client({ patienceMs: 1000 });
  await tasks.pause();
  const { ask, worker } = await openProbe(t, client);
  await t.throwsAsync(ask(worker, 'square'), { ...infrastructure, message: /No worker takes the tasks/ });
  await queue.pause();
  const session = await client.open(['device']);
  await t.throwsAsync(session.call(address('device', session.run, 'a'), ...order('echo')), {
    message: /takes nothing from its queue/,
  });
});

test('a host that gets none of its jobs stops, and says so', async (t) => {
  const farm = farmOn(t, server.url);
  const host = await farm.host({ leaseMs: 800 });
  const { queue } = await queueOf(t, farm);
  await queue.pause();
  await queue.add('bundle', {});
  t.regex((await host.stopped).message, /gets none of them/);
});

test('the queue of a host that was killed long ago is removed', async (t) => {
  const farm = farmOn(t, server.url);
  const redis = farm.redis();
  await (await farm.process(2000)).stop('SIGKILL');
  const { queue, id } = await queueOf(t, farm);
  await queue.add('bundle', {});
  await redis.zadd(`${farm.prefix}:v1:queues:{hosts}`, 0, id);
  await farm.host();
  t.deepEqual(await redis.keys(`*${id}}*`), []);
});

test('farms with different prefixes do not see each other', async (t) => {
  await farmOn(t, server.url).host();
  await t.throwsAsync((await farmOn(t, server.url).client()).open(['device']), infrastructure);
});

test('actors answer while a task blocks its thread', async (t) => {
  const farm = farmOn(t, server.url);
  await farm.host({ workers: 1 });
  const { ask, device, worker } = await openProbe(t, await farm.client());
  t.not((await ask(worker, 'block')).number, 0);
  const task = ask(worker, 'block', '', 3000);
  t.is((await Promise.race([task, ask(device(), 'echo', 'first')])).text, 'first');
  await task;
});

test("a new run's tasks overtake a long run's", async (t) => {
  const farm = farmOn(t, server.url);
  const client = await farm.client();
  const redis = farm.redis();
  await farm.host({ workers: 1 });
  const [large, small] = [await openProbe(t, client), await openProbe(t, client)];
  for (const _ of range(200)) large.tell(large.worker, 'block', '', 100);
  await small.ask(small.device(), 'echo');
  await small.ask(small.worker, 'square');
  t.true((await redis.zcard(`${farm.prefix}:v1:{tasks}:prioritized`)) > 50);
});

test('unreadable jobs fail visibly and harm no run', async (t) => {
  const farm = farmOn(t, server.url);
  await farm.host();
  const { ask, device } = await openProbe(t, await farm.client());
  const { queue } = await queueOf(t, farm);
  const future = Buffer.from(encodeMessage('Bundle', { version: 2, envelopes: [] })).toString('base64');
  for (const data of [{}, { bundle: '/////w==' }, { bundle: future }]) await queue.add('bundle', data);
  t.is((await ask(device(), 'echo', 'fine')).text, 'fine');
  await until(async () => (await queue.getFailedCount()) === 3);
});

test('an envelope that is corrupt or of an unknown version is a fault for its own run', async (t) => {
  const farm = farmOn(t, server.url);
  await farm.host();
  const client = await farm.client();
  for (const code of ['corrupt', 'unknown-version']) {
    const { session, device } = await openProbe(t, client);
    const future = { version: 2, type: 'RoutedEnvelope', to: device(), from: session.self, replyTo: session.self };
    const envelope = code === 'corrupt' ? Uint8Array.of(255, 255) : encodeMessage('Envelope', future);
    const { queue, id } = await queueOf(t, farm);
    const routed = { run: session.run, source: 'client', sequence: 1, envelope, placement: ['', id, id, ''] };
    const bundle = encodeBundle([routed]).toString('base64');
    await queue.add('bundle', { bundle });
    t.is((await new Promise((resolve) => session.listen(t.fail, resolve))).cause.code, code);
  }
});

test('connections do not grow with runs or actors, and finished runs leave no keys', async (t) => {
  const own = await startRedis();
  t.teardown(() => own.stop());
  const farm = farmOn(t, own.url);
  const redis = farm.redis();
  await farm.host();
  const client = await farm.client();
  const runs = range(30).map(async (i) => {
    const { session, ask, device, broker } = await openProbe(t, client);
    await session.putBlob(Uint8Array.of(i));
    await Promise.all(range(10).map((n) => ask(device(n), 'relay', `${broker(n)}>echo`)));
    await ask(device(), 'fanOut', 'square', 2);
  });
  await Promise.all(runs);
  // This test's own, the client's two, and the host's: one shared, and one for each of its two queues.
  t.true((await redis.client('LIST')).trim().split('\n').length <= 6);
  for (const key of await redis.keys('*')) t.regex(key, new RegExp(`^${farm.prefix}:v1:[^{]*\\{[^}]+\\}`));
  for (const key of await redis.keys('*:v1:[a-pr-z]*')) t.not(await redis.pttl(key), -1, key);

  await client.close();
  const fixed = /\{hosts\}$|\}:(id|meta|events|marker|stalled-check|stalled|pc)$/;
  await until(async () => (await redis.keys('*')).every((key) => fixed.test(key)));
});

test('closed runs leave few blobs in Redis, and one that is dropped is stored again', async (t) => {
  const farm = farmOn(t, server.url);
  const redis = farm.redis();
  await farm.host();
  const client = await farm.client();
  const open = await openProbe(t, client);
  const inUse = await open.session.putBlob(new Uint8Array(1000));
  const { session } = await openProbe(t, client);
  await Promise.all(range(100).map((size) => session.putBlob(new Uint8Array(size))));
  await session.close();
  const [key] = await redis.keys(`${farm.prefix}:*:blobs:*`);
  // The one in use, and the field that keeps the key alive.
  t.true((await redis.hlen(key)) <= 16 + 2);
  for (const [hash, size] of [
    [inUse, 1000],
    [await open.session.putBlob(new Uint8Array(3)), 3],
  ]) {
    t.is(read(await open.session.call(open.worker, ...order('size', hash), { blobs: [hash] })).number, size);
  }
});
