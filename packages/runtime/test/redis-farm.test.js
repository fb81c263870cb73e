import { encodeMessage } from '@vkfarm/protocol';
import test from 'ava';
import { Queue } from 'bullmq';
import { startRedis } from '../../../test/support/redis.js';
import { encodeBundle } from '../dist/redis/bundle.js';
import { endpointOf } from '../dist/redis/layout.js';
import { farmOn, infrastructure, until } from './support/farm.js';
import { openProbe, order, range, read, services } from './support/probe.js';

let server;
test.before(async () => {
  server = await startRedis();
});
test.after.always(() => server.stop());

/** Counts from device to broker, and calls `midway` with messages in flight. Padding forces snapshots. */
async function countAcross(t, { session, tell, ask, device, broker }, midway) {
  const hash = await session.putBlob(Uint8Array.of(7));
  await session.call(device(), ...order('echo'), { blobs: [hash] });
  for (const i of range(200)) {
    tell(device(), 'relay', `${broker()}>append`, i, new Uint8Array(1000));
    if (i % 10 === 0) await ask(device(), 'echo');
    if (i === 115) await new Promise(setImmediate).then(midway);
  }
  t.deepEqual(JSON.parse((await ask(device(), 'relay', `${broker()}>list`)).text), range(200));
  t.deepEqual([...(await ask(device(), 'blob', hash)).bytes], [7]);
}

function queueOf(t, farm, address) {
  const queue = new Queue(`{${endpointOf(address)}}`, { connection: farm.redis(), prefix: `${farm.prefix}:v1` });
  t.teardown(() => queue.close());
  return queue;
}

test('a host that stops hands its actors over', async (t) => {
  const farm = farmOn(t, server.url);
  const first = await farm.host();
  await countAcross(t, await openProbe(t, await farm.client()), () => Promise.all([first.close(), farm.host()]));
});

test('the actors of a killed host go on elsewhere', async (t) => {
  const farm = farmOn(t, server.url);
  const first = await farm.process(2000);
  await countAcross(t, await openProbe(t, await farm.client()), () => first.stop('SIGKILL').then(() => farm.host()));
});

test('a host that wakes after its lease is fenced off', async (t) => {
  const farm = farmOn(t, server.url);
  const first = await farm.process(2000);
  const probe = await openProbe(t, await farm.client());
  await countAcross(t, probe, async () => {
    first.child.kill('SIGSTOP');
    await farm.host();
    await probe.ask(probe.device(), 'relay', `${probe.broker()}>echo`);
    first.child.kill('SIGCONT');
  });
  await until(() => /gave up/.test(first.output()));
});

test('a run fails when the last host of its service leaves', async (t) => {
  const farm = farmOn(t, server.url);
  const [devices] = await Promise.all([farm.host({}, services.slice(0, 1)), farm.host({}, services.slice(1))]);
  const { ask, device } = await openProbe(t, await farm.client({ patienceMs: 3000 }));
  await devices.close();
  await t.throwsAsync(ask(device(), 'echo'), { ...infrastructure, message: /device.*vkfarm worker/ });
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
  const queue = queueOf(t, farm, device());
  const future = Buffer.from(encodeMessage('Bundle', { version: 2, letters: [] })).toString('base64');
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
    const future = { version: 2, type: 'Letter', to: device(), from: session.self, replyTo: session.self };
    const envelope = code === 'corrupt' ? Uint8Array.of(255, 255) : encodeMessage('Envelope', future);
    const bundle = encodeBundle([{ run: session.run, source: 'client', sequence: 1, envelope }]).toString('base64');
    await queueOf(t, farm, device()).add('bundle', { bundle });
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
  // This test's own, the client's two, and the host's: one shared, eight partitions and the tasks.
  t.true((await redis.client('LIST')).trim().split('\n').length <= 13);
  for (const key of await redis.keys('*')) t.regex(key, new RegExp(`^${farm.prefix}:v1:[^{]*\\{[^}]+\\}`));
  for (const key of await redis.keys('*:v1:[a-z]*')) t.not(await redis.pttl(key), -1, key);

  await client.close();
  const fixed = /\{hosts\}$|:lease:|\}:(id|meta|events|marker|stalled-check|stalled|pc)$/;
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
  // The one in use, and the field that counts renewals.
  t.true((await redis.hlen(key)) <= 16 + 2);
  for (const [hash, size] of [
    [inUse, 1000],
    [await open.session.putBlob(new Uint8Array(3)), 3],
  ]) {
    t.is(read(await open.session.call(open.worker, ...order('size', hash), { blobs: [hash] })).number, size);
  }
});
