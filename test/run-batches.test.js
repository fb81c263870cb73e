import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { documentFromValue } from '@vkfarm/input';
import { compileScenarios, playOnWorkers } from '@vkfarm/scenario';
import test from 'ava';
import { run } from '../packages/cli/dist/index.js';
import { cutBatches } from '../packages/scenario/dist/schedules/batches.js';
import { freezeWhen, start, startFarm, wake } from './faults/farm.js';
import { cases } from './rules/cases.js';
import { image, onHost } from './rules/scenarios.js';
import { root, tempDir } from './support/cli.js';

const mistakes = cases.map(({ build }) => build(true));
const matrix = { ...onHost({ a: [image()], b: [image()] }), matrix: { n: [...Array(70).keys()] } };
const allocate = {
  allocateMemory: { id: 'mem', size: 2 ** 20, memoryTypeIndex: 0, expect: 'ERROR_OUT_OF_DEVICE_MEMORY' },
};
/** The allocation is expected to fail, which it does in only some schedules. */
const chancy = { ...onHost({ a: [allocate, image()], b: [image()] }), faults: { crash: 0.1, failAllocation: 0.3 } };

/** Compares the text, so that the order of keys counts too. */
async function assertAsLocal(t, { url }, sources, options) {
  const remote = await run(sources, { seed: 5, ...options, redis: url });
  t.is(JSON.stringify(remote, null, 1), JSON.stringify(await run(sources, { seed: 5, ...options }), null, 1));
  return remote.scenarios;
}

test('batches hold every schedule of every scenario once', (t) => {
  const scenarios = [1, 40, 9000, 3, ...Array(70).fill(7)].map((calls) => ({ sites: Array(calls) }));
  for (const schedules of [1, 2, 333]) {
    const next = new Map(scenarios.map((scenario) => [scenario, 0]));
    for (const { group, ranges } of cutBatches(scenarios, schedules)) {
      for (const { scenario, first, end } of ranges) {
        t.true(first === next.get(group[scenario]) && end > first);
        next.set(group[scenario], end);
      }
    }
    t.deepEqual(new Set(next.values()), new Set([schedules]));
  }
});

test.serial('workers alone explore every broken rule, and faults, as this process does', async (t) => {
  const farm = await startFarm(t);
  await farm.worker('worker');
  await assertAsLocal(t, farm, mistakes, { explore: 2 });
  const [{ schedules }] = await assertAsLocal(t, farm, chancy, { explore: 300 });
  t.true(schedules.failed > 0 && schedules.failed < 300);
});

test.serial('the cases of a matrix share a few jobs', async (t) => {
  const farm = await startFarm(t);
  await farm.worker('instance,device,broker,worker');
  t.is((await assertAsLocal(t, farm, matrix)).length, 70);
  const jobs = await farm.jobsAdded('tasks');
  t.true(jobs > 0 && jobs < 10, `${jobs}`);
  // Among scenarios that actors play, and with findings.
  const failing = mistakes.slice(0, 20).map((source) => ({ ...source, matrix: { n: [1, 2] } }));
  await assertAsLocal(t, farm, [chancy, ...failing, mistakes[0], { ...chancy, matrix: { n: [1, 2] } }]);
});

test.serial('a farm without the worker service plays on its actors', async (t) => {
  const farm = await startFarm(t);
  await farm.worker('instance,device,broker');
  await assertAsLocal(t, farm, { ...chancy, matrix: { n: [1, 2] } });
  await assertAsLocal(t, farm, chancy, { explore: 20 });
  t.is(await farm.jobsAdded('tasks'), 0);
});

test.serial('a farm without workers names the actors that it lacks', async (t) => {
  const { url } = await startFarm(t);
  await t.throwsAsync(run(chancy, { explore: 2, redis: url }), { message: /hosts instance, device, broker/ });
});

test('a scenario whose findings are too large for a message is left to the actors', async (t) => {
  const oversized = new Error('too large', { cause: { code: 'oversized' } });
  const session = {
    run: 'r',
    putBlob: async () => 'hash',
    call: () => Promise.reject(oversized),
    close: async () => {},
  };
  const scenarios = compileScenarios(documentFromValue(chancy));
  t.is((await playOnWorkers({ open: async () => session }, scenarios, 1, 1000)).size, 0);
});

const strikes = {
  'a worker is killed': async (farm, worker) => {
    await farm.worker('worker');
    await worker.stop('SIGKILL');
  },
  'Redis is emptied': async (farm, worker) => {
    await farm.redis.flushall();
    wake(worker);
  },
};
for (const [title, strike] of Object.entries(strikes)) {
  test.serial(`an exploration gives the local result when ${title} in the middle of it`, async (t) => {
    const farm = await startFarm(t);
    const worker = await farm.worker('worker');
    const text = `${readFileSync(join(root, 'examples/same-gpu-frame.yaml'), 'utf8')}\nfaults: { crash: 0.01 }\n`;
    const args = ['run', join(tempDir(t, { 's.yaml': text }), 's.yaml'), '--explore', '400', '--seed', '3'];
    const remote = start(t, [...args, ...farm.args]);
    await freezeWhen(worker, async () => {
      const { active, prioritized } = await farm.tasks.getJobCounts('active', 'prioritized');
      return active > 0 && prioritized > 0 && (await farm.jobsAdded('tasks')) > active + prioritized + 2;
    });
    await strike(farm, worker);
    const [{ status, json }, local] = await Promise.all([remote.ended, start(t, args).ended]);
    t.is(json.scenarios?.[0].schedules.tried, 400);
    t.deepEqual({ status, json }, { status: local.status, json: local.json });
  });
}
