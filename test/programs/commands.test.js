// The options of exec and watch, and the library's two functions.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { XMLValidator } from 'fast-xml-parser';
import { exec, InputError, run, watch } from '../../packages/cli/dist/index.js';
import { tempDir, vkfarm } from '../support/cli.js';
import { onlyDriver } from '../support/drivers.js';
import { codesOf, command, inTurn, judge, nativeEnv, UNSUPPORTED } from './support.js';

Object.assign(process.env, nativeEnv);

test('--each groups the devices by outcome', async (t) => {
  const each = ['reference', 'amd-linux', 'swiftshader'].flatMap((device) => ['--each', device]);
  const { status, groups, stderr } = await judge(t, ['exec', ...each], command('handoff memory=dma-buf'));
  t.is(status, 1);
  t.like(
    groups,
    [
      { passed: true, devices: ['reference', 'amd-linux'] },
      { passed: false, exitCode: UNSUPPORTED, devices: ['swiftshader'] },
    ],
    stderr,
  );
});

test('--fault gives one process another driver build', async (t) => {
  const { findings } = await judge(t, ['exec', '--fault', 'upgradeDriver:consumer'], command('handoff'));
  t.deepEqual(codesOf(findings, 'error'), ['driver-uuid-mismatch']);
});

for (const [fault, result] of Object.entries({ 'failImport:consumer': -1000072003, 'loseDevice:producer:2': -4 })) {
  test(`--fault ${fault} reaches the program, and is no mistake of its`, async (t) => {
    const { exitCode, findings, stderr } = await judge(t, ['exec', '--fault', fault], command('handoff frames=3'));
    t.deepEqual({ exitCode, errors: codesOf(findings, 'error') }, { exitCode: 1, errors: [] }, stderr);
    t.true(stderr.includes(`gave ${result}`), stderr);
  });
}

test('the GPUs come in the order of --gpu', async (t) => {
  const { stdout } = await judge(
    t,
    ['exec', '--gpu', 'intel-linux', '--gpu', 'nvidia-linux'],
    ['vulkaninfo', '--summary'],
  );
  t.regex(stdout, /GPU0:.*0x8086.*GPU1:.*0x10de/s);
});

test('a start script that sets its own layers is still watched', async (t) => {
  const { findings } = await judge(t, ['exec'], ['env', 'VK_INSTANCE_LAYERS=', ...command('handoff mistake=no-wait')]);
  t.deepEqual(codesOf(findings, 'error'), ['data-race']);
});

test('a fault that names no process fails the run', async (t) => {
  const { status, stderr } = await judge(t, ['exec', '--fault', 'failImport:nobody'], command('handoff'));
  t.is(status, 1);
  t.regex(stderr, /has not struck.*consumer/s);
});

test('the page, the XML and the trace have the finding', async (t) => {
  const [html, junit, trace] = ['a.html', 'a.xml', 'a.json'].map((name) => join(tempDir(t), name));
  await judge(t, ['exec', '--html', html, '--junit', junit, '--trace', trace], command('handoff mistake=no-wait'));
  t.regex(readFileSync(html, 'utf8'), /data-race.*vkQueueSubmit frame.*Show in the diagram/s);
  t.true(XMLValidator.validate(readFileSync(junit, 'utf8')));
  t.regex(readFileSync(junit, 'utf8'), /<failure type="data-race"/);
  t.true(JSON.parse(readFileSync(trace, 'utf8')).traceEvents.some(({ name }) => name.includes('data-race')));
});

test('bad options are refused before the program starts', async (t) => {
  const cwd = tempDir(t);
  writeFileSync(join(cwd, 'mine.yaml'), 'name: mine\n');
  const cases = {
    '--suppress data-rase': /Did you mean data-race/,
    '--fault loseDevise:a': /Did you mean loseDevice/,
    '--fault failImport:a:0': /Nth such call/,
    '--gpu amd-linuks': /amd-linux/,
    '--record mine.yaml': /is not a recorded scenario/,
    '--report out --junit out': /a file of its own/,
    '--each reference --record out': /writes one run/,
  };
  for (const [options, message] of Object.entries(cases)) {
    const { status, stderr } = await vkfarm(['exec', ...options.split(' '), '--', 'touch', 'ran'], { cwd });
    t.is(status, 2, options);
    t.regex(stderr, message);
  }
  t.false(existsSync(join(cwd, 'ran')));
});

test('a run in which nothing used Vulkan says so', async (t) => {
  t.regex((await judge(t, ['watch'], ['true'])).stderr, /no process was seen to use Vulkan, so nothing was checked/);
});

test("the library's exec gives findings as they arise, and a scenario", async (t) => {
  const heard = [];
  const options = { record: true, stdio: 'ignore', onFinding: ({ code }) => heard.push(code) };
  const { passed, findings, scenario } = await inTurn(() => exec(command('handoff mistake=no-release'), options));
  t.deepEqual({ passed, heard }, { passed: false, heard: ['missing-ownership-transfer'] });
  t.regex(findings[0].stack.join(), /consume/);
  t.deepEqual(codesOf((await run(scenario)).scenarios[0].findings, 'error'), heard);
  await t.throwsAsync(exec('vkcube'), { instanceOf: InputError });
});

test("the library's watch takes an environment", async (t) => {
  const env = { ...process.env, ...onlyDriver('lavapipe') };
  const result = await inTurn(() => watch(command('handoff'), { env, stdio: 'ignore' }));
  t.like(result, { passed: true, findings: [], processes: { connected: 2, sharing: 2 } });
});

test('a long run is recorded as far as a scenario can hold it', async (t) => {
  const file = join(tempDir(t), 'long.yaml');
  const { stderr } = await judge(t, ['exec', '--record', file], command('handoff sync=binary slots=3 frames=2000'));
  t.regex(stderr, /only its start/);
  t.deepEqual(codesOf((await run(file, { seed: 1 })).scenarios[0].findings, 'error'), []);
});
