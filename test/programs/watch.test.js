import test from 'ava';
import { manifestOf, onlyDriver } from '../support/drivers.js';
import { correct, mistaken, realDrivers } from './cases.js';
import { codesOf, command, compileNative, judge } from './support.js';
import { expectVerdict, groupBy, inSequence } from './verdicts.js';

const env = onlyDriver('swiftshader');

test.before(() => compileNative('watch'));

for (const [driver, cases] of groupBy(correct, (each) => realDrivers(each)[0])) {
  test(`passes the correct programs on ${driver}`, (t) =>
    expectVerdict(t, ['watch'], inSequence(cases.map(({ line }) => line)), {}, onlyDriver(driver)));
}

for (const [title, each] of Object.entries(mistaken)) {
  const [driver] = realDrivers(each);
  if (driver) test(`finds ${title}`, (t) => expectVerdict(t, ['watch'], command(each.line), each, onlyDriver(driver)));
}

test('finds a share from lavapipe to SwiftShader, which the driver accepts', async (t) => {
  const drivers = [`producer-icd=${manifestOf('lavapipe')}`, `consumer-icd=${manifestOf('swiftshader')}`];
  const { findings, stderr } = await judge(t, ['watch'], [...command('handoff resource=buffer'), ...drivers]);
  t.deepEqual(codesOf(findings, 'error'), ['device-uuid-mismatch', 'driver-uuid-mismatch'], stderr);
  t.regex(stderr, /consumer stops: wrong bytes/);
});

test('a finding names the process, the call and the object', async (t) => {
  const { findings, stderr } = await judge(t, ['watch'], command('handoff mistake=no-acquire'), { env });
  t.regex(findings[0].process, /consumer/);
  t.regex(findings[0].step, /vkQueueSubmit|vkCmd/);
  t.regex(stderr, /\bframe\b/);
});

test('a mistake in every frame is printed once, and counted', async (t) => {
  const { findings, stderr } = await judge(t, ['watch'], command('handoff mistake=no-release frames=50'), { env });
  const errors = findings.filter(({ severity }) => severity === 'error');
  t.true(errors.length <= 2, stderr);
  t.is(Math.max(...errors.map(({ count }) => count)), 50);
  t.true(stderr.match(/error missing-ownership-transfer/g).length <= 2, stderr);
});

test('a suppressed finding does not fail the run, unless another process gives it', async (t) => {
  const suppress = async (pattern) =>
    (await judge(t, ['watch', '--suppress', pattern], command('handoff mistake=close-after-import'), { env })).status;
  t.is(await suppress('invalid-handle'), 0);
  t.is(await suppress('invalid-handle:consumer'), 0);
  t.is(await suppress('invalid-handle:producer'), 1);
});

test('without the preloaded part, a race is still found', async (t) => {
  const program = ['env', '-u', 'LD_PRELOAD', ...command('handoff mistake=no-wait')];
  t.deepEqual(codesOf((await judge(t, ['watch'], program, { env })).findings, 'error'), ['data-race']);
});

test('without the preloaded part, a correct program is still clean', async (t) => {
  const program = ['env', '-u', 'LD_PRELOAD', ...command('handoff sync=binary slots=2 frames=6')];
  t.like(await judge(t, ['watch'], program, { env }), { status: 0, findings: [] });
});

test('vkcube runs', async (t) => {
  const program = ['xvfb-run', '-a', 'vkcube', '--c', '20'];
  const { status, findings, stderr } = await judge(t, ['watch'], program, { env: onlyDriver('lavapipe') });
  t.deepEqual({ status, findings }, { status: 0, findings: [] }, stderr);
});
