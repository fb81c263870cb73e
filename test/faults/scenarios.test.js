import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import test from 'ava';
import { Queue } from 'bullmq';
import { bin, cleanEnv, root, tempDir } from '../support/cli.js';
import { freeze, freezeWhen, start, startFarm, until, wake } from './farm.js';

/** Each frame checks the one before, so a message that is lost, repeated or late shows. The leak is a finding to keep. */
function startRing(t, frames, args = []) {
  const ring = readFileSync(join(root, 'examples/ring.yaml'), 'utf8')
    .replaceAll('times: 1000', `times: ${frames}`)
    .replace('      - close: freeFd\n', '')
    .replace(/^expect:.*/ms, '');
  const file = join(tempDir(t, { 'ring.yaml': ring }), 'ring.yaml');
  return { frames, ...start(t, ['run', file, '--seed', '7', ...args]) };
}

/** The result without the scenario's path, which differs from run to run. */
async function outcomeOf({ ended }) {
  const { status, stderr, json } = await ended;
  return { status, stderr, json: JSON.stringify(json).replace(/"[^"]*ring\.yaml/g, '"') };
}

async function assertUndisturbed(t, run) {
  const expected = await outcomeOf(startRing(t, run.frames));
  t.regex(expected.json, /handle-leak/);
  t.deepEqual(await outcomeOf(run), expected);
}

/** Starts the ring, and freezes the only host of `service` in the middle of it. */
async function midRing(t, service) {
  const farm = await startFarm(t);
  const others = ['instance', 'device', 'broker'].filter((name) => name !== service).join();
  const [host] = await Promise.all([farm.worker(service), farm.worker(others)]);
  const run = startRing(t, 100, farm.args);
  await until(async () => {
    if (run.child.exitCode !== null) throw new Error(`the run ended early: ${(await run.ended).stderr}`);
    return (await farm.jobsAdded('worker-*')) > 200;
  });
  freeze(host);
  return { farm, host, run };
}

for (const service of ['instance', 'device', 'broker']) {
  test(`the host of the ${service}s is killed, and the run is played again on another`, async (t) => {
    const { farm, host, run } = await midRing(t, service);
    const heir = await farm.worker(service);
    await host.stop('SIGKILL');
    await assertUndisturbed(t, run);
    t.regex(heir.output(), /run started/);
  });
}

test('the host of a broker wakes while its run is played again on another', async (t) => {
  const { farm, host, run } = await midRing(t, 'broker');
  const heir = await farm.worker('broker');
  await freezeWhen(heir, () => /run started/.test(heir.output()));
  t.is(run.child.exitCode, null);
  wake(host, heir);
  await assertUndisturbed(t, run);
});

test('a scenario is played again when a job for its broker is damaged', async (t) => {
  const { farm, host, run } = await midRing(t, 'broker');
  const member = (await farm.redis.zrange('vkfarm:v1:{hosts}', 0, -1)).find((each) => each.startsWith('broker/'));
  const queue = new Queue(`{worker-${member.split('/')[1]}}`, { connection: farm.redis, prefix: 'vkfarm:v1' });
  await queue.pause();
  wake(host);
  await until(() => queue.getWaitingCount());
  for (const job of await queue.getWaiting()) await job.updateData({ bundle: '/////w==' });
  await queue.resume();
  await assertUndisturbed(t, run);
  t.regex(host.output(), /a job of this worker's queue failed: corrupt/);
});

test('an orderly restart of the only worker costs a long run one replay, and holds up no other', async (t) => {
  const farm = await startFarm(t);
  const services = 'instance,device,broker';
  const old = await farm.worker(services);
  const run = startRing(t, 400, farm.args);
  await freezeWhen(run, () => /run started/.test(old.output()));
  // A run that stands still is not waited for.
  t.is(await old.stop('SIGTERM'), 0);
  await farm.worker(services);
  await assertUndisturbed(t, startRing(t, 3, farm.args));
  wake(run);
  await assertUndisturbed(t, run);
});

test('a stream of queries goes on when its device is lost', async (t) => {
  const farm = await startFarm(t);
  const host = await farm.worker('device');
  const child = spawn(process.execPath, [bin, 'query', 'image', '--device', 'reference', '--stdin', ...farm.args], {
    env: cleanEnv(),
  });
  t.teardown(() => child.kill('SIGKILL'));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async () => {
    child.stdin.write('{"format":"R8_UNORM","usage":["SAMPLED"]}\n');
    return (await lines.next()).value;
  };
  const first = await ask();
  await farm.worker('device');
  await host.stop('SIGKILL');
  t.regex(first, /VK_SUCCESS/);
  t.is(await ask(), first);
});
