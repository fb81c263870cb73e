import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { protocolFingerprint } from '@vkfarm/protocol';
import test from 'ava';
import { bin, execute, root, tempDir } from '../support/cli.js';
import { freePort, startProcess, startRedis } from '../support/redis.js';
import { assertFails, freeze, start, startFarm, until, wake } from './farm.js';
import { assertWhole, small, startSweep } from './sweeps.js';

const all = 'instance,device,broker,scheduler,worker';

/** A sweep and a scenario run at once, and give what they give in process. */
async function assertServes(t, args, env) {
  const run = (more) => start(t, ['run', 'examples/hybrid-opaque-fd.yaml', '--seed', '1', ...more], { env }).ended;
  const sweep = startSweep(t, args, { file: small, env });
  const [remote, local] = await Promise.all([run(args), run([]), assertWhole(t, sweep)]);
  t.deepEqual(remote, local);
}

test('two users, each with a prefix and workers, share a Redis in cluster mode with no CROSSSLOT error', async (t) => {
  const bus = await freePort();
  const server = await startRedis({ args: ['--cluster-enabled', 'yes', '--cluster-port', `${bus}`] });
  const farm = await startFarm(t, { server });
  await farm.redis.cluster('ADDSLOTS', ...Array(16384).keys());
  await until(async () => /cluster_state:ok/.test(await farm.redis.cluster('INFO')));
  await t.throwsAsync(farm.redis.mget('a', 'b'), { message: /CROSSSLOT/ });
  await farm.redis.flushall();
  await farm.redis.config('RESETSTAT');

  const serve = async (prefix) => {
    await farm.worker(all, ['--prefix', prefix]);
    await assertServes(t, [...farm.args, '--prefix', prefix]);
  };
  await Promise.all(['ann', 'bob'].map(serve));
  t.notRegex(await farm.redis.info('errorstats'), /CROSSSLOT/);
  for (const key of await farm.redis.keys('*')) t.regex(key, /^(ann|bob):v1:[^{]*\{[^}]+\}/);
});

test('a farm works through TLS, with a user who may touch only its prefix', async (t) => {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(tempDir(t), name));
  const request = 'req -x509 -nodes -newkey rsa:2048 -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const tls = ['--tls-key-file', key, '--tls-cert-file', cert, '--tls-auth-clients', 'no'];
  const user = ['--user', 'ann', 'on', '>p/w', '~vkfarm:*', '+@all', '-@admin'];
  const server = await startRedis({
    password: 'other',
    args: (port) => ['--port', '0', '--tls-port', `${port}`, ...tls, ...user],
  });
  t.teardown(() => server.stop('SIGKILL'));
  const args = ['--redis', `rediss://ann:p%2Fw@127.0.0.1:${server.port}`];
  const command = [`NODE_EXTRA_CA_CERTS=${cert}`, process.execPath, bin, 'worker', '--workers', '1', ...args];
  const worker = await startProcess('env', command, /worker ready/);
  t.teardown(() => worker.stop('SIGKILL'));
  await assertServes(t, args, { NODE_EXTRA_CA_CERTS: cert });
});

/** The command line of an installed copy. */
function copyOfVkfarm(t, change = {}) {
  const manifest = { ...JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')), ...change };
  const dir = tempDir(t, { 'package.json': JSON.stringify(manifest) });
  cpSync(join(root, 'dist'), join(dir, 'dist'), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'));
  return join(dir, manifest.bin.vkfarm);
}

test('versions never mix, even when a frozen worker wakes in an upgraded farm', async (t) => {
  const farm = await startFarm(t);
  const old = await farm.worker();
  const newWorker = [copyOfVkfarm(t, { version: '99.0.0' }), 'worker', '--workers', '1', ...farm.args];
  const refused = await execute(process.execPath, newWorker);
  t.is(refused.status, 3);
  t.regex(refused.stderr, /99\.0\.0/);

  freeze(old);
  await until(async () => !(await farm.redis.exists('vkfarm:v1:{hosts}')));
  const upgraded = await startProcess(process.execPath, newWorker, /worker ready/);
  t.teardown(() => upgraded.stop('SIGKILL'));
  wake(old);
  t.is(await old.exited, 3);
  await assertFails(t, startSweep(t, farm.args, { file: small }), /99\.0\.0/);
});

test('a build of the same version with other messages is refused', async (t) => {
  const farm = await startFarm(t);
  const bin = copyOfVkfarm(t);
  const code = join(bin, '../../../code');
  for (const file of readdirSync(code).map((name) => join(code, name))) {
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(protocolFingerprint, '00000000'));
  }
  const other = await startProcess(process.execPath, [bin, 'worker', ...farm.args], /worker ready/);
  t.teardown(() => other.stop('SIGKILL'));
  await assertFails(t, startSweep(t, farm.args, { file: small }), /\+00000000/);
});
