// Sweeps of many devices, which go in waves, and what is checked before one starts.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileDevice } from '@vkfarm/capabilities';
import { documentFromValue, InfrastructureError, InputError } from '@vkfarm/input';
import { resolveDevice } from '@vkfarm/profiles';
import { localTransport } from '@vkfarm/runtime';
import { schedulerService } from '@vkfarm/scheduler';
import { Planner, planSweep, runSweep } from '@vkfarm/sweep';
import { workerService } from '@vkfarm/worker';
import test from 'ava';
import { encodeRecord, signature } from '../packages/sweep/dist/folder/records.js';
import { evaluateRange } from '../packages/sweep/dist/kernel.js';
import { blocksOf } from '../packages/sweep/dist/space.js';
import { tempDir, vkfarm } from './support/cli.js';
import { planOf, sweepLocally } from './support/sweep.js';

/** Device N has the answers of device N + 100, and no other's. */
function fleet(t, count, more = {}) {
  const files = Array.from({ length: count }, (_, n) => [
    `gpu${String(n).padStart(3, '0')}.json`,
    JSON.stringify({ extends: 'spec-minimum', limits: { maxImageArrayLayers: 256 + (n % 100) } }),
  ]);
  return documentFromValue({ devices: [tempDir(t, { ...Object.fromEntries(files), ...more })], image: {}, fence: {} });
}

/** Counts the blobs that are held, over all open sessions. */
function countingTransport(t) {
  const inner = localTransport([schedulerService, workerService], { workers: 1, lendThread: () => true });
  t.teardown(() => inner.close());
  const blobs = { stored: 0, held: 0, mostHeld: 0 };
  const open = async (needs) => {
    const session = await inner.open(needs);
    const [putBlob, close] = [session.putBlob.bind(session), session.close.bind(session)];
    let own = 0;
    session.putBlob = (bytes) => {
      own++;
      blobs.stored++;
      blobs.mostHeld = Math.max(blobs.mostHeld, ++blobs.held);
      return putBlob(bytes);
    };
    session.close = () => {
      blobs.held -= own;
      return close();
    };
    return session;
  };
  return { open, blobs };
}

test('a fleet that is swept as it is read gives the same result, with a window of profiles', async (t) => {
  const document = fleet(t, 110);
  const transport = countingTransport(t);
  const progress = [];
  const onProgress = (update) => progress.push(update);
  const result = await runSweep(transport, new Planner(document), { out: tempDir(t), onProgress });
  t.deepEqual(result, await sweepLocally(planSweep(document), { out: tempDir(t) }));
  t.is(result.queries, 110 * 188);
  t.is(new Set(result.devices.map(({ digest }) => digest)).size, 100);
  t.deepEqual(progress.at(-1), { done: 100 * 188, total: 100 * 188 });
  t.like(transport.blobs, { stored: 100, held: 0 });
  t.true(transport.blobs.mostHeld <= 64);
});

test('bad devices late in a fleet are all reported, and the folder is not touched', async (t) => {
  const planner = new Planner(fleet(t, 12, { 'y.json': '{"a": 1}', 'z.json': '{"a": 2}' }));
  const transport = countingTransport(t);
  const out = tempDir(t, { 'unfinished.bin': 'earlier' });
  const { problems } = await t.throwsAsync(runSweep(transport, planner, { out, overwrite: true }), {
    instanceOf: InputError,
  });
  t.is(problems.length, 2);
  t.true(transport.blobs.stored > 0);
  t.is(transport.blobs.held, 0);
  t.is(readFileSync(join(out, 'unfinished.bin'), 'utf8'), 'earlier');
});

test('a wave that fails ends the sweep', async (t) => {
  const transport = countingTransport(t);
  let waves = 0;
  const open = (needs) => (++waves === 2 ? Promise.reject(new InfrastructureError('away')) : transport.open(needs));
  await t.throwsAsync(runSweep({ open }, new Planner(fleet(t, 30)), { out: tempDir(t) }), {
    instanceOf: InfrastructureError,
  });
  t.is(waves, 2);
  t.is(transport.blobs.held, 0);
});

test('a sweep that a later version began is not resumed, and is kept', async (t) => {
  const plan = planOf({});
  const [space] = plan.spaces;
  const [range] = blocksOf(plan.devices[0].identity.profile, space);
  const [block] = evaluateRange(compileDevice(resolveDevice('reference', { baseDir: '.' })), space, range);
  const out = tempDir(t);
  const resumeFrom = (version) => {
    writeFileSync(join(out, 'unfinished.bin'), Buffer.concat([signature, encodeRecord({ ...block, version })]));
    return sweepLocally(plan, { out, resume: true });
  };
  await t.throwsAsync(resumeFrom('0.10.0'), { instanceOf: InputError });
  t.deepEqual(readdirSync(out), ['unfinished.bin']);
  t.like(await resumeFrom(block.version), { supported: block.supported });
});

test('--dry-run gives the size and writes nothing, and a sweep needs --out without it', async (t) => {
  const file = { devices: ['reference', 'lavapipe'], buffer: { handleTypes: ['OPAQUE_FD'] }, fence: {} };
  const cwd = tempDir(t, { 'sweep.json': JSON.stringify(file) });
  const { stdout } = await vkfarm(['sweep', 'sweep.json', '--dry-run', '--json', '--out', 'out'], { cwd });
  t.deepEqual(JSON.parse(stdout), {
    queries: 10,
    deviceCount: 2,
    spaces: [
      { section: 'buffer', queries: 1, axes: { flags: 1, handleType: 1, usage: 1 } },
      { section: 'fence', queries: 4, axes: { handleType: 4 } },
    ],
  });
  t.is((await vkfarm(['sweep', 'sweep.json'], { cwd })).status, 2);
  t.deepEqual(readdirSync(cwd), ['sweep.json']);
});

test('a sweep past the limit is refused before a device is read', (t) => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`${n}.json`, 'not a report']));
  const image = {
    usage: { subsetsOf: [1, 2, 4, 8, 16, 32, 64, 128, 256, 512] },
    flags: 'all',
    handleTypes: 'all',
    formats: 'all',
    types: 'all',
    tilings: 'all',
  };
  const plan = (devices) => new Planner(documentFromValue({ devices, image }));
  t.notThrows(() => plan(['reference']));
  t.is(t.throws(() => plan([tempDir(t, files)]), { instanceOf: InputError }).problems.length, 1);
});

for (const sections of [
  {},
  { buffer: { usage: [[]] } },
  { fence: { handleTypes: ['none'] } },
  { semaphore: { types: ['TIMELIME'] } },
]) {
  test(`refuses the sections ${JSON.stringify(sections)}`, (t) => {
    t.throws(() => planSweep(documentFromValue({ devices: ['reference'], ...sections })), { instanceOf: InputError });
  });
}
