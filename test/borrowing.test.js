// Each command names the capture that a report borrows from, and calls a gap unknown where there is none.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { root, tempDir, vkfarm } from './support/cli.js';

const deck = readFileSync(`${root}test/fixtures/released-0.1.0/deck.txt`, 'utf8');
const files = {
  'deck.txt': deck,
  'amdvlk.txt': deck.replace('MESA_RADV', 'AMD_OPEN_SOURCE'),
  'sweep.yaml': `devices: [deck.txt, amdvlk.txt]
image: { formats: [B8G8R8A8_UNORM], tilings: [OPTIMAL], usage: [SAMPLED], handleTypes: [DMA_BUF, OPAQUE_WIN32] }`,
};

const scenario = (device) => `hosts: { machine: { gpus: { gpu: ${device} } } }
processes:
  app:
    steps:
      - createImage: { id: image, format: B8G8R8A8_UNORM, extent: [64, 64], usage: [SAMPLED], handleTypes: [DMA_BUF] }
`;

function runner(t) {
  const cwd = tempDir(t, { ...files, 'deck.yaml': scenario('deck.txt'), 'amdvlk.yaml': scenario('amdvlk.txt') });
  return async (line) => {
    const { stdout, stderr } = await vkfarm(line.split(' '), { cwd });
    return stdout + stderr;
  };
}

test('queries, devices and imported profiles', async (t) => {
  const run = runner(t);
  const query =
    'query image --format B8G8R8A8_UNORM --usage SAMPLED --modifier 0x0200000000000901 --handle-type DMA_BUF';
  t.regex(await run(`${query} --device deck.txt`), /borrowedFrom +radv-vangogh\n/);
  t.regex(await run(`${query} --device amdvlk.txt`), /reason +It is unknown whether/);
  t.regex(await run('devices deck.txt amdvlk.txt'), /borrowedFrom +radv-vangogh[\s\S]*modifiers +assumed +unknown/);
  const [{ path, borrowedFrom }] = JSON.parse(await run('import deck.txt --out . --json')).devices;
  t.is(borrowedFrom, 'radv-vangogh');
  const answer = JSON.parse(await run(`${query} --device ${path} --json`));
  t.like(answer, { result: 'VK_SUCCESS', provenance: 'assumed', borrowedFrom });
});

test('sweeps and results', async (t) => {
  const run = runner(t);
  t.regex(await run('sweep sweep.yaml --out out'), /deck.txt\), borrowing from radv-vangogh/);
  t.regex(
    await run('results out --importable --handle-type DMA_BUF'),
    /No \(1\):\n.*\n.*radv-vangogh\n\nUnknown.*\n.*\n.*amdvlk/,
  );
  t.regex(await run('results out --importable --handle-type OPAQUE_WIN32'), /No \(2\)/);
  t.regex(await run('results out --export -'), /,provenance,borrowedFrom\n.*,radv-vangogh\n/);
});

test('findings and diff', async (t) => {
  const run = runner(t);
  t.regex(await run('run deck.yaml'), /borrows from +the capture radv-vangogh/);
  t.regex(await run('run amdvlk.yaml'), /may be unable to create this image\. It is unknown/);
  t.regex(await run('diff deck.txt amdvlk.txt'), /borrowing from radv-vangogh[\s\S]*~ 0x02\w+: supported -> unknown/);
});
