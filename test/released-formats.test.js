// Files of version 1, as the first release wrote or shipped them. They must open in every later one.
import test from 'ava';
import { root, tempDir, vkfarm } from './support/cli.js';

const fixture = (name) => `${root}test/fixtures/released-v1/${name}`;

const commands = {
  'an imported profile': ['devices', fixture('imported.json')],
  'the scenario of init': ['run', fixture('init.yaml'), '--explore', '20'],
  'the scenario of share --emit': ['run', fixture('emitted.yaml'), '--explore', '20'],
  'a sweep with no version': ['sweep', fixture('sweep.yaml'), '--out', 'out'],
};

for (const [what, args] of Object.entries(commands)) {
  test(`${what} still works`, async (t) => {
    const { status, stdout, stderr } = await vkfarm(args, { cwd: tempDir(t) });
    t.is(status, 0, stderr + stdout);
  });
}

test('a load file still runs', async (t) => {
  const { stdout, stderr } = await vkfarm(['load', fixture('load.yaml'), '--rate', '4', '--duration', '1s', '--json']);
  t.notThrows(() => JSON.parse(stdout), stderr);
});
