// What a Redis may refuse a farm. Each failure names its cause.
import { hostServices, redisTransport, replaying } from '@vkfarm/runtime';
import test from 'ava';
import { farmOn, infrastructure, redisFor } from './support/farm.js';
import { openProbe, order, services } from './support/probe.js';

async function withUser(t, ...rules) {
  const server = await redisFor(t, { args: ['--user', 'ann', 'on', '>secret', '~*', '+@all', ...rules] });
  return { url: server.url.replace('//', '//ann:secret@'), admin: farmOn(t, server.url).redis() };
}

for (const command of ['bzpopmin', 'xadd', 'smismember', 'hmget', 'evalsha', 'rpoplpush']) {
  test(`a worker that may not run ${command} does not start`, async (t) => {
    const { url, admin } = await withUser(t, `-${command}`);
    await t.throwsAsync(hostServices(url, services, { workers: 1 }), {
      ...infrastructure,
      message: /Allow this user that command/,
    });
    t.is(await admin.exists('vkfarm:v1:{hosts}'), 0);
  });
}

test('a worker that loses a right stops, and leaves the registry', async (t) => {
  const { url, admin } = await withUser(t);
  const farm = farmOn(t, url);
  const host = await farm.host();
  await admin.acl('SETUSER', 'ann', '-bzpopmin');
  t.regex((await host.stopped).message, /NOPERM.*bzpopmin/);
  await host.close();
  t.is(await admin.exists(`${farm.prefix}:v1:{hosts}`), 0);
});

test('maxclients is named, whichever connection is one too many', async (t) => {
  const full = { ...infrastructure, message: /max number of clients.*Raise its maxclients/ };
  for (const limit of [1, 2, 3]) {
    const { url } = await redisFor(t, { args: ['--maxclients', `${limit}`] });
    await farmOn(t, url).redis().ping();
    if (limit < 3) await t.throwsAsync(redisTransport(url), full);
    await t.throwsAsync(hostServices(url, services, { workers: 1 }), full);
  }
});

test('a Redis that evicts is named by a worker as it starts, and by a run that is lost', async (t) => {
  const farm = farmOn(t, (await redisFor(t, { args: ['--maxmemory-policy', 'allkeys-lru'] })).url);
  const entries = [];
  await farm.host({ log: (entry) => entries.push(entry) });
  t.like(entries[0], { level: 'warn' });
  t.regex(entries[0].message, /may evict keys.*allkeys-lru.*noeviction/);
  const client = await farm.client();
  const play = async () => {
    const { session, device } = await openProbe(t, client);
    await session.call(device(), ...order('echo'), { blobs: ['0'.repeat(32)] });
  };
  await t.throwsAsync(replaying(play), { ...infrastructure, message: /maxmemory-policy is allkeys-lru/ });
});
