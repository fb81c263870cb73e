// A result, and a profile of deck.txt, as vkfarm 0.1.0 wrote them before reports borrowed.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { root, tempDir, vkfarm } from './support/cli.js';
import { startRedis, startWorker } from './support/redis.js';

const fixture = (...path) => join(root, 'test/fixtures/released-0.1.0', ...path);
const stored = JSON.parse(readFileSync(fixture('result/vkfarm-sweep.json'), 'utf8'));
const deckOf = ({ devices }) => devices.find(({ device }) => device === 'deck.txt');

async function json(t, ...args) {
  const { status, stdout, stderr } = await vkfarm([...args, '--json']);
  t.is(status, 0, stderr);
  return JSON.parse(stdout);
}

const sweep = (t, file, out, ...args) => json(t, 'sweep', file, '--out', out, ...args);

test('a result keeps its answers, though its report now gets others', async (t) => {
  const out = tempDir(t);
  await sweep(t, fixture('sweep.yaml'), out);
  const [before, after] = [
    await json(t, 'results', fixture('result')),
    await json(t, 'results', out, '--device', 'deck.txt'),
  ];
  t.is(before.digest, stored.digest);
  t.is(
    before.sections.reduce((sum, { supported }) => sum + supported, 0),
    stored.supported,
  );
  t.like(after.devices[0], { borrowedFrom: 'radv-vangogh' });
});

test('an imported profile keeps its answers, and borrows nothing', async (t) => {
  const dir = tempDir(t);
  const devices = `devices: [${JSON.stringify(fixture('imported.json'))}]`;
  writeFileSync(join(dir, 'sweep.yaml'), readFileSync(fixture('sweep.yaml'), 'utf8').replace(/^devices.*/, devices));
  const [device] = (await sweep(t, join(dir, 'sweep.yaml'), join(dir, 'out'))).devices;
  t.like(device, { digest: deckOf(stored).digest, borrowedFrom: undefined });
});

test('--resume finishes its sweep with the answers of a fresh one, through Redis too', async (t) => {
  const [fresh, out] = [await sweep(t, fixture('sweep.yaml'), tempDir(t)), tempDir(t)];
  t.not(deckOf(fresh).digest, deckOf(stored).digest);
  const redis = await startRedis();
  t.teardown(() => redis.stop());
  const worker = await startWorker(redis.url);
  t.teardown(() => worker.stop('SIGKILL'));
  // Until it is renamed, the answers file of a finished sweep is that of an unfinished one.
  copyFileSync(fixture('result', stored.answers), join(out, 'unfinished.bin'));
  const resumed = await sweep(t, fixture('sweep.yaml'), out, '--resume', '--redis', redis.url);
  t.like(resumed, { digest: fresh.digest, kept: { blocks: 0 } });
});
