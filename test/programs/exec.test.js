import test from 'ava';
import { correct, execArguments, mistaken, simulatedLine } from './cases.js';
import { COMPLAINT, codesOf, command, compileNative, judge, validation } from './support.js';
import { expectVerdict, groupBy, inSequence } from './verdicts.js';

test.before(() => compileNative('exec'));

for (const [gpus, cases] of groupBy(correct, ({ gpus = ['reference'] }) => gpus.join(' and '))) {
  test(`passes the correct programs on ${gpus}, and so does the validation layer`, async (t) => {
    const program = inSequence(cases.map(simulatedLine));
    const { stdout, stderr } = await expectVerdict(t, execArguments(cases[0]), program, {}, validation);
    t.notRegex(stdout + stderr, COMPLAINT);
  });
}

for (const [title, each] of Object.entries(mistaken)) {
  test(`finds ${title}`, (t) => expectVerdict(t, execArguments(each), command(simulatedLine(each)), each));
}

test('the validation layer is loaded, and heard', async (t) => {
  const { stdout } = await judge(t, ['exec'], command('handoff mistake=no-acquire'), { env: validation });
  t.regex(stdout, COMPLAINT);
});

test('an import by another driver is refused with its VkResult', async (t) => {
  const args = ['exec', '--gpu', 'amd-linux', '--gpu', 'intel-linux'];
  const { findings, stderr } = await judge(t, args, command('handoff resource=buffer consumer-gpu=1'));
  t.deepEqual(codesOf(findings, 'error'), ['device-uuid-mismatch', 'driver-uuid-mismatch'], stderr);
  t.regex(stderr, /consumer stops: the import gave -1000072003/);
});

test('a wrong pitch gives the program wrong bytes', async (t) => {
  const each = mistaken['a pitch worked out from the width'];
  const { stderr } = await judge(t, execArguments(each), command(each.line));
  t.regex(stderr, /consumer stops: wrong bytes: frame 0 has \w+ at 832,/);
});

for (const seed of ['1', '2', '3']) {
  test(`a ring is clean, and its twin is not, with seed ${seed}`, async (t) => {
    const ring = (more) =>
      judge(t, ['exec', '--seed', seed], command(`handoff sync=timeline slots=3 frames=30${more}`));
    t.like(await ring(''), { status: 0, findings: [] });
    t.true(codesOf((await ring(' mistake=no-wait')).findings, 'error').includes('data-race'));
  });
}

test('vkcube runs, and the validation layer has no complaint', async (t) => {
  const program = ['xvfb-run', '-a', 'vkcube', '--c', '20', '--validate'];
  const { status, findings, stdout, stderr } = await judge(t, ['exec'], program);
  t.deepEqual({ status, findings }, { status: 0, findings: [] }, stdout + stderr);
  t.notRegex(stdout + stderr, COMPLAINT);
});
