import { fileURLToPath } from 'node:url';
import test from 'ava';
import { execute } from '../../../test/support/cli.js';

const program = fileURLToPath(new URL('heap-program.js', import.meta.url));

async function youngMiB(t, ...args) {
  const { status, stdout, stderr } = await execute(process.execPath, args);
  // V8 complains here of a flag that it lacks.
  t.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return Number(stdout);
}

test('the young generation stops growing, unless the user has sized it', async (t) => {
  const bound = await youngMiB(t, program, 'bound');
  t.true(bound < (await youngMiB(t, program)));
  t.true(bound < (await youngMiB(t, '--max-semi-space-size=32', program, 'bound')));
});
