import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { hostServices, redisTransport } from '@vkfarm/runtime';
import test from 'ava';
import { execute, tempDir } from '../../../test/support/cli.js';
import { freePort } from '../../../test/support/redis.js';
import { parseRedisUrl } from '../dist/redis/url.js';
import { assertSecret, farmOn, infrastructure, redisFor } from './support/farm.js';
import { openProbe, services } from './support/probe.js';

test('a URL gives the connection settings and a label without secrets', (t) => {
  t.like(parseRedisUrl('rediss://me:a%2Fb@cache.test:6380/2'), {
    label: 'rediss://cache.test:6380/2',
    nodes: [{ host: 'cache.test', port: 6380 }],
    options: { db: 2, username: 'me', password: 'a/b', tls: { servername: 'cache.test' } },
  });
  t.like(parseRedisUrl('REDIS://[::1]'), { nodes: [{ host: '::1', port: 6379 }], options: { db: 0, tls: undefined } });
  t.like(parseRedisUrl('redis://:a@b@one,two:7001'), { label: 'redis://one,two:7001', options: { password: 'a@b' } });
  t.like(parseRedisUrl('redis+sentinel://:secret@one,two:5/farm/3'), {
    label: 'redis+sentinel://one,two:5/farm/3',
    master: 'farm',
    options: { db: 3 },
    nodes: [
      { host: 'one', port: 26379 },
      { host: 'two', port: 5 },
    ],
  });
});

test('a malformed URL is bad input, and is not shown', (t) => {
  const tails = [':hunter2', ':hunter2/x@h', 'hunter2:1/x@h', ':hunter2#@h', ':hunter2%@h', 'h?password=hunter2'];
  for (const url of [
    'hunter2',
    'http://:hunter2@h',
    'redis+sentinel://:hunter2@h',
    ...tails.map((tail) => `redis://${tail}`),
  ]) {
    assertSecret(
      t,
      t.throws(() => parseRedisUrl(url), { name: 'InputError' }),
    );
  }
});

test('a prefix that would break the hash tags is bad input', async (t) => {
  await t.throwsAsync(redisTransport(`redis://127.0.0.1:${await freePort()}`, { prefix: '{a}' }), {
    name: 'InputError',
  });
});

test('a closed port fails clients and hosts alike', async (t) => {
  const url = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  assertSecret(t, await t.throwsAsync(redisTransport(url), infrastructure));
  assertSecret(t, await t.throwsAsync(hostServices(url, services), infrastructure));
});

test('a server that never answers fails the connection', async (t) => {
  const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  t.teardown(() => server.close());
  await once(server, 'listening');
  await t.throwsAsync(redisTransport(`redis://127.0.0.1:${server.address().port}`), infrastructure);
});

test('a password works, and a wrong or missing one fails without being shown', async (t) => {
  const { url, port } = await redisFor(t, { password: 'hunter2/@ü' });
  const farm = farmOn(t, url);
  const client = await farm.client();
  assertSecret(t, await t.throwsAsync(client.open(['device']), infrastructure));
  await farm.host();
  const { ask, device } = await openProbe(t, client);
  t.is((await ask(device(), 'echo', 'in')).text, 'in');
  assertSecret(t, await t.throwsAsync(redisTransport(`redis://:hunter2@127.0.0.1:${port}`), infrastructure));
  await t.throwsAsync(redisTransport(`redis://127.0.0.1:${port}`), infrastructure);
});

test('TLS works with a trusted certificate only', async (t) => {
  const dir = tempDir(t);
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(dir, name));
  const request = 'req -x509 -nodes -newkey rsa:2048 -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const files = ['--tls-key-file', key, '--tls-cert-file', cert, '--tls-auth-clients', 'no'];
  const { port } = await redisFor(t, { args: (free) => ['--port', '0', '--tls-port', `${free}`, ...files] });
  const url = `rediss://127.0.0.1:${port}`;
  await t.throwsAsync(redisTransport(url), infrastructure);

  const script = `
    import { hostServices, redisTransport } from '@vkfarm/runtime';
    import { openProbe, services } from '${new URL('support/probe.js', import.meta.url)}';
    const [host, client] = await Promise.all([hostServices('${url}', services), redisTransport('${url}')]);
    const { ask, device } = await openProbe({ teardown() {} }, client);
    console.log((await ask(device(), 'fanOut', 'square', 1)).text);
    await Promise.all([client.close(), host.close()]);`;
  const result = await execute(process.execPath, ['--input-type=module', '-e', script], {
    env: { NODE_EXTRA_CA_CERTS: cert },
  });
  t.like(result, { status: 0, stdout: '[0]\n' });
});
