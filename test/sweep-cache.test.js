// A fleet large enough to be read on threads, and through the cache.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { documentFromValue, InputError } from '@vkfarm/input';
import { planSweep } from '@vkfarm/sweep';
import test from 'ava';
import { prune, readEntry, writeEntry } from '../packages/sweep/dist/report-cache.js';
import { tempDir, vkfarm } from './support/cli.js';
import { sweepLocally } from './support/sweep.js';

/** Every tenth borrows from a capture. */
const report = (n, layers = 1000 + n) =>
  JSON.stringify({
    properties: {
      deviceName: n % 10 ? `GPU ${n}` : 'AMD RADV NAVI21',
      apiVersion: '1.3.0',
      limits: { maxImageDimension2D: 16384, maxImageArrayLayers: layers },
    },
    formats: [[37, { optimalTilingFeatures: 1, linearTilingFeatures: 1, bufferFeatures: 0 }]],
  });
const base = (layers) => JSON.stringify({ extends: 'spec-minimum', limits: { maxImageArrayLayers: layers } });
const small = { formats: ['R8G8B8A8_UNORM'] };

async function fleet(t, more = {}) {
  const reports = Object.fromEntries(Array.from({ length: 210 }, (_, n) => [`${n}.json`, report(n)]));
  const folder = tempDir(t, { ...reports, ...more });
  const cache = tempDir(t);
  const run = (image, { devices = folder, env } = {}) => {
    const cwd = tempDir(t, { 'sweep.json': JSON.stringify({ version: 1, devices: [devices], image }) });
    const args = ['sweep', 'sweep.json', '--out', 'out', '--json', '--workers', '2'];
    return vkfarm(args, { cwd, env: { XDG_CACHE_HOME: cache, VKFARM_NO_CACHE: '', ...env } });
  };
  // A file that has only just changed is not cached.
  await setTimeout(100);
  const store = join(cache, 'vkfarm/reports');
  return {
    folder,
    run,
    ask: async (...args) => JSON.parse((await run(...args)).stdout),
    /** Read on one thread with no cache, and evaluated in waves. */
    plain: (image) => sweepLocally(planSweep(documentFromValue({ devices: [folder], image })), { out: tempDir(t) }),
    entries: () => (fs.existsSync(store) ? fs.readdirSync(store).map((name) => join(store, name)) : []),
  };
}

test.serial('later questions come from the cache, with the same results', async (t) => {
  const { ask, plain, entries } = await fleet(t);
  t.deepEqual(await ask(small), await plain(small));
  const inodes = () => entries().map((path) => fs.statSync(path).ino);
  const before = inodes();
  t.true(before.length > 1);
  for (const image of [{ tilings: ['LINEAR'] }, { ...small, modifiers: 'all' }]) {
    t.deepEqual(await ask(image), await plain(image));
  }
  t.deepEqual(inodes(), before);
});

test.serial('a changed report or base is read again, even with its size and time kept', async (t) => {
  const basePath = join(tempDir(t, { 'base.json': base(300) }), 'base.json');
  const { folder, ask, plain } = await fleet(t, { 'own.json': JSON.stringify({ extends: basePath }) });
  const path = join(folder, '7.json');
  fs.utimesSync(path, 1000, 1000);
  await setTimeout(100);
  const before = await ask(small);
  fs.writeFileSync(basePath, base(400));
  const rebased = await ask(small);
  t.not(rebased.digest, before.digest);
  fs.writeFileSync(path, report(7, 4007));
  fs.utimesSync(path, 1000, 1000);
  const after = await ask(small);
  t.not(after.digest, rebased.digest);
  t.deepEqual(after, await plain(small));
});

test.serial('a cache that is off, damaged or unwritable changes nothing', async (t) => {
  const { folder, ask, entries } = await fleet(t);
  const expected = await ask(small, { env: { VKFARM_NO_CACHE: '1' } });
  t.deepEqual(entries(), []);
  await ask(small);
  for (const path of entries()) fs.truncateSync(path, 100);
  t.deepEqual(await ask(small), expected);
  t.deepEqual(await ask(small, { env: { XDG_CACHE_HOME: join(folder, '1.json') } }), expected);
});

test.serial('threads read an archive, and every bad file is reported in order each time', async (t) => {
  const { folder, ask, run, plain } = await fleet(t);
  const devices = join(tempDir(t), 'fleet.tar.gz');
  execFileSync('tar', ['-czf', devices, '-C', folder, '.']);
  t.is((await ask(small, { devices })).digest, (await plain(small)).digest);
  for (const name of ['0.json', '99.json']) fs.writeFileSync(join(folder, name), '{"a": 1}');
  await setTimeout(100);
  for (const { status, stdout } of [await run(small), await run(small)]) {
    t.is(status, 2);
    const files = JSON.parse(stdout).error.problems.map(({ file }) => file);
    t.deepEqual(files, [join(folder, '0.json'), join(folder, '99.json')]);
  }
});

test('an entry belongs to one build, and those used longest ago go first', (t) => {
  const cache = { folder: tempDir(t, { 'notes.txt': 'not ours' }), build: 'one' };
  for (const key of 'abc') writeEntry(cache, key, Buffer.from(key));
  t.is(readEntry({ ...cache, build: 'two' }, 'a'), undefined);
  for (const name of fs.readdirSync(cache.folder)) fs.utimesSync(join(cache.folder, name), 1, 1);
  readEntry(cache, 'a');
  prune(cache, 4096);
  t.deepEqual(
    [...'abc'].map((key) => readEntry(cache, key)?.toString()),
    ['a', undefined, undefined],
  );
  t.true(fs.existsSync(join(cache.folder, 'notes.txt')));
});

test('a sweep file may state version 1, and no other', (t) => {
  const plan = (more) => planSweep(documentFromValue({ ...more, devices: ['reference'], fence: {} }));
  t.deepEqual(plan({ version: 1 }), plan({}));
  t.throws(() => plan({ version: 2 }), { instanceOf: InputError });
});
