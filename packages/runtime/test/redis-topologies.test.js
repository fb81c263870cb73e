// Sentinel, Cluster, and a failover behind one address, all on loopback.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { redisTransport } from '@vkfarm/runtime';
import test from 'ava';
import { tempDir } from '../../../test/support/cli.js';
import { freePort, startProcess } from '../../../test/support/redis.js';
import { farmOn, infrastructure, redisFor, until } from './support/farm.js';
import { countAcross, openProbe } from './support/probe.js';

const adminOf = (t, { url }) => farmOn(t, url).redis();

async function replicated(t) {
  const master = await redisFor(t, { args: ['--repl-diskless-sync-delay', '0'] });
  const replica = await redisFor(t, { args: ['--replicaof', '127.0.0.1', `${master.port}`] });
  const admin = adminOf(t, master);
  await until(async () => /state=online/.test(await admin.info('replication')));
  return { master, replica, admin };
}

async function assertRunsTasks(t, client) {
  const { ask, device } = await openProbe(t, client);
  t.deepEqual(JSON.parse((await ask(device(), 'fanOut', 'square', 3)).text).sort(), [0, 1, 4]);
}

test('after a FAILOVER behind one address, the same workers go on', async (t) => {
  const { master, replica, admin } = await replicated(t);
  let target = master;
  const proxy = createServer((socket) => {
    const upstream = connect(target.port, '127.0.0.1');
    for (const [from, to] of [
      [socket, upstream],
      [upstream, socket],
    ])
      from
        .on('error', () => {})
        .on('close', () => to.destroy())
        .pipe(to);
  }).listen(0, '127.0.0.1');
  t.teardown(() => proxy.close());
  await once(proxy, 'listening');
  const farm = farmOn(t, `redis://127.0.0.1:${proxy.address().port}`);
  await farm.hosts();
  const client = await farm.client();
  await countAcross(t, client, async () => {
    await admin.call('FAILOVER');
    await until(async () => /role:slave.*no-failover/s.test(await admin.info('replication')));
    target = replica;
  });
  await assertRunsTasks(t, await farm.client());
});

test('a replica is named as one: at the start, and by a worker whose Redis becomes one for good', async (t) => {
  const { master, replica, admin } = await replicated(t);
  const named = /READONLY.*It is a replica/;
  await t.throwsAsync(redisTransport(replica.url), { ...infrastructure, message: named });
  const farm = farmOn(t, master.url);
  const host = await farm.host({ leaseMs: 800 });
  const client = await farm.client({ patienceMs: 2000 });
  await admin.call('FAILOVER');
  await until(async () => /role:slave/.test(await admin.info('replication')));
  await t.throwsAsync(client.open(['device']), { ...infrastructure, message: named });
  t.regex((await host.stopped).message, named);
});

test('with Sentinel, a run outlives its master', async (t) => {
  const { master } = await replicated(t);
  const [port, config] = [await freePort(), join(tempDir(t), 'sentinel.conf')];
  const lines = [
    `port ${port}`,
    'bind 127.0.0.1',
    `sentinel monitor farm 127.0.0.1 ${master.port} 1`,
    'sentinel down-after-milliseconds farm 2000',
    'sentinel failover-timeout farm 5000',
  ];
  writeFileSync(config, `${lines.join('\n')}\n`);
  const sentinel = await startProcess('redis-server', [config, '--sentinel'], /\+slave/);
  t.teardown(() => sentinel.stop('SIGKILL'));
  const url = `redis+sentinel://127.0.0.1:${port}/farm`;
  t.true((await t.throwsAsync(redisTransport(`redis://127.0.0.1:${port}`), infrastructure)).message.includes(url));
  await t.throwsAsync(redisTransport(`${url}s`), { ...infrastructure, message: /master's name/ });

  // The first sentinel of the list is away.
  const farm = farmOn(t, url.replace('//', `//127.0.0.1:${await freePort()},`));
  await farm.hosts();
  await countAcross(t, await farm.client({ patienceMs: 5000 }), () => master.stop('SIGKILL'));
  await assertRunsTasks(t, await farm.client());
});

async function startCluster(t, masters, replicas) {
  const nodes = [];
  for (let count = 0; count < masters + replicas; count++) {
    const bus = await freePort();
    const args = [
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      `${bus}`,
      '--cluster-node-timeout',
      '3000',
      '--repl-diskless-sync-delay',
      '0',
    ];
    const server = await redisFor(t, { args });
    nodes.push({ ...server, bus, admin: adminOf(t, server) });
  }
  const slots = [...Array(16384).keys()];
  for (const [index, { admin }] of nodes.entries()) {
    if (index < masters)
      await admin.cluster('ADDSLOTS', ...slots.filter((slot) => Math.floor((slot * masters) / 16384) === index));
    await admin.cluster('SET-CONFIG-EPOCH', index + 1);
    if (index > 0) await admin.cluster('MEET', '127.0.0.1', nodes[0].port, nodes[0].bus);
  }
  const isFormed = new RegExp(`cluster_state:ok.*cluster_known_nodes:${nodes.length}`, 's');
  for (const { admin } of nodes) await until(async () => isFormed.test(await admin.cluster('INFO')));
  for (const [index, { admin }] of nodes.slice(masters).entries()) {
    await admin.cluster('REPLICATE', await nodes[index].admin.cluster('MYID'));
    await until(async () => /master_link_status:up/.test(await admin.info('replication')));
  }
  return nodes;
}

test('a cluster of three is found from any one node, and its keys spread', async (t) => {
  const nodes = await startCluster(t, 3, 0);
  const farm = farmOn(t, nodes[1].url);
  await Promise.all([farm.hosts(), farm.hosts(), farm.hosts()]);
  const client = await farm.client();
  await countAcross(t, client, () => {});
  await assertRunsTasks(t, client);
  const sizes = await Promise.all(nodes.map(({ admin }) => admin.dbsize()));
  t.true(sizes.filter((size) => size > 0).length > 1, `${sizes}`);
  for (const { admin } of nodes) t.notRegex(await admin.info('errorstats'), /CROSSSLOT/);
  await t.throwsAsync(redisTransport(`${nodes[0].url}/2`), { ...infrastructure, message: /only database 0/ });
});

test('in a cluster with replicas, a run outlives the master of the registry', async (t) => {
  const nodes = await startCluster(t, 3, 3);
  const farm = farmOn(t, nodes[0].url);
  await farm.hosts();
  const slot = await nodes[0].admin.cluster('KEYSLOT', '{hosts}');
  const client = await farm.client();
  await countAcross(t, client, () => nodes[Math.floor((slot * 3) / 16384)].stop('SIGKILL'));
  await countAcross(t, client, () => {});
});
