import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { InputError, run } from '../packages/cli/dist/index.js';
import { allocate, bind, image, importAs, onHost, receive, send, share, solo, uuid } from './rules/scenarios.js';
import { root, tempDir, vkfarm } from './support/cli.js';

const examples = readdirSync(join(root, 'examples'), { recursive: true })
  .map((name) => join(root, 'examples', name))
  .filter((path) => path.endsWith('.yaml') && /^processes:/m.test(readFileSync(path, 'utf8')));

test('every example gives its stated outcome, whatever the seed', async (t) => {
  t.true(examples.length >= 4);
  for (const seed of [0, 1, 2, 3, 2 ** 32 - 1]) {
    const { scenarios } = await run(examples, { seed });
    t.deepEqual(
      scenarios.filter(({ passed }) => !passed),
      [],
    );
  }
});

test('a finding carries its place, its VUIDs and its values', async (t) => {
  const { status, stdout } = await vkfarm(['run', 'examples/container-driver.yaml', '--json', '--seed', '5']);
  t.is(status, 0);
  const [{ seed, findings, notes }] = JSON.parse(stdout).scenarios;
  t.is(seed, 5);
  t.like(findings, [
    { code: 'driver-uuid-mismatch', severity: 'error', process: 'compositor', step: 'importMemory mem', line: 23 },
  ]);
  t.true(findings[0].vuids.includes('VUID-VkImportMemoryFdInfoKHR-fd-01746'));
  t.true(findings[0].facts[1].value.endsWith('00000000-0000-0000-0000-0000000000c3'));
  t.deepEqual(notes, [], 'a process that vkfarm has ended had no chance to close its handles');
});

test('an unexpected finding, or a missing one, exits 1', async (t) => {
  const dir = tempDir(t, {
    'unexpected.json': JSON.stringify(share('OPAQUE_FD', { b: { driverUUID: uuid(1) } })),
    'missing.json': JSON.stringify({ ...share('OPAQUE_FD'), expect: { findings: ['deadlock'] } }),
  });
  for (const file of ['unexpected.json', 'missing.json']) t.is((await vkfarm(['run', file], { cwd: dir })).status, 1);
});

test('a failed step ends its process, and the peer left waiting is a note', async (t) => {
  const { scenarios } = await run(onHost({ a: [image({ mipLevels: 0 }), send('b')], b: [receive('a')] }));
  t.deepEqual(
    scenarios[0].findings.map(({ code }) => code),
    ['invalid-image'],
  );
  t.like(scenarios[0].notes, [{ code: 'deadlock', process: 'b' }]);
});

test('a step that names its result goes on, keeps its descriptor, and its finding stands', async (t) => {
  const scenario = share('OPAQUE_FD');
  const failing = importAs('OPAQUE_FD', { size: '8 MiB', expect: 'VK_ERROR_INVALID_EXTERNAL_HANDLE' });
  scenario.processes.b.steps.splice(2, 0, failing);
  const [{ findings, notes }] = (await run(scenario)).scenarios;
  t.deepEqual(
    [...findings, ...notes].map(({ code }) => code),
    ['import-mismatch'],
  );
});

test('a step that succeeds against its expectation is a finding', async (t) => {
  const { scenarios } = await run(solo([image({ expect: 'ERROR_OUT_OF_DEVICE_MEMORY' })]));
  t.like(scenarios[0], { passed: false, findings: [{ code: 'unexpected-result' }] });
});

test('any text is a name', async (t) => {
  const name = fc.oneof(
    fc.constantFrom('constructor', 'toString', '7', 'a/b', '{x}', 'a:b'),
    fc.string({ minLength: 1, unit: 'grapheme' }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(
        name.filter((text) => text !== '__proto__'),
        { minLength: 4, maxLength: 4 },
      ),
      async ([a, b, gpu, id]) => {
        const steps = [image({ id }), allocate({ id: a, for: id }), bind({ resource: id, memory: a }), send(b)];
        const { scenarios } = await run(onHost({ [a]: steps, [b]: [receive(a)] }, { gpus: { [gpu]: 'reference' } }));
        t.deepEqual(scenarios[0].findings, []);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

const good = readFileSync(join(root, 'examples/same-gpu-memory.yaml'), 'utf8');
const mistakes = [
  ['createImage:', 'createImag:', 11, 'createImage'],
  ['handleTypes:', 'handleType:', 11, 'handleTypes'],
  ['R8G8B8A8_UNORM', 'R8G8B8A8_UNROM', 11, 'R8G8B8A8_UNORM'],
  ['[SAMPLED,', '[SAMPLD,', 11, 'SAMPLED'],
  ['for: frame', 'for: fram', 12, 'frame'],
  ['to: compositor', 'to: compositer', 15, 'compositor'],
  ['close: memFd', 'close: memfd2', 16, 'memFd'],
  ['gpu: gpu0', 'gpu: gpu1', 9, 'gpu0'],
  ['gpu0: reference', 'gpu0: refrence', 6, 'reference'],
  ['os: linux', 'os: linx', 4, 'linux'],
  ['findings: []', 'findings: [dedlock]', 25, 'deadlock'],
  ['memory: mem }', 'memory: frame }', 13, undefined],
  ['id: mem,', 'id: frame,', 12, undefined],
];

for (const [right, wrong, line, suggestion] of mistakes) {
  test(`"${wrong}" is refused with its line`, async (t) => {
    const file = join(tempDir(t, { 'bad.yaml': good.replace(right, wrong) }), 'bad.yaml');
    const { problems } = await t.throwsAsync(run([examples[0], file]), { instanceOf: InputError });
    t.like(problems[0], { file, line });
    t.is(problems[0].suggestion?.replaceAll('"', ''), suggestion);
  });
}
