// Without vkfarm: the programs that the other tests call correct are so on real drivers.
import test from 'ava';
import { execute } from '../support/cli.js';
import { onlyDriver } from '../support/drivers.js';
import { correct, realDrivers } from './cases.js';
import { COMPLAINT, command, inTurn, UNSUPPORTED, validation } from './support.js';

function run(line, driver) {
  const [program, ...args] = command(line);
  return inTurn(() => execute(program, args, { env: { ...onlyDriver(driver), ...validation } }));
}

for (const [title, each] of Object.entries(correct)) {
  for (const driver of realDrivers(each)) {
    test(`${title} is valid on ${driver}`, async (t) => {
      const { status, stdout, stderr } = await run(each.line, driver);
      t.is(status, 0, stderr);
      t.notRegex(stdout + stderr, COMPLAINT);
    });
  }
}

test('the validation layer is loaded, and heard', async (t) => {
  t.regex((await run('handoff mistake=no-acquire', 'lavapipe')).stdout, COMPLAINT);
});

test('a program says when its driver lacks something', async (t) => {
  t.is((await run('handoff consumer-gpu=1', 'lavapipe')).status, UNSUPPORTED);
});
