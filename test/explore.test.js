import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { documentFromText, documentFromValue } from '@vkfarm/input';
import { resolveDevice } from '@vkfarm/profiles';
import { localTransport } from '@vkfarm/runtime';
import { compileScenarios, judgeSchedules, runScenario, scenarioServices } from '@vkfarm/scenario';
import test from 'ava';
import { InputError, run } from '../packages/cli/dist/index.js';
import { loadServices } from '../packages/cli/dist/services.js';
import { seedAt } from '../packages/scenario/dist/explore.js';
import { playSchedule } from '../packages/scenario/dist/run.js';
import { playOnThread, spareThreads } from '../packages/scenario/dist/schedules/local.js';
import { cases } from './rules/cases.js';
import { image, onHost, receive, send } from './rules/scenarios.js';
import { root, tempDir, vkfarm } from './support/cli.js';

const thread = new URL('../packages/cli/dist/run/thread.js', import.meta.url);
const local = async (use, recall) => use(localTransport(await loadServices(scenarioServices), { recall }));
const only = async (source, options) => (await run(source, options)).scenarios[0];
const compile = (source) => compileScenarios(documentFromValue(source))[0];

const { memoryHeaps, memoryTypes } = resolveDevice('reference', { baseDir: root });
const heapBytes = Number(memoryHeaps[memoryTypes[0].heapIndex].size);

/** The heap holds one of the two allocations, so only schedules in which they overlap run out of memory. */
function contest(findings = []) {
  const steps = [
    { allocateMemory: { id: 'mem', size: Math.floor(heapBytes * 0.6), memoryTypeIndex: 0 } },
    { destroy: 'mem' },
  ];
  return { ...onHost({ a: [image(), steps], b: [image(), steps], bystander: [image()] }), expect: { findings } };
}

test('the shortest failing schedule is reported, and its seed replays it', async (t) => {
  const source = contest();
  const played = await local((transport) =>
    Promise.all(Array.from({ length: 60 }, (_, index) => playSchedule(transport, compile(source), seedAt(7, index)))),
  );
  const failing = played.filter(({ findings }) => findings.length > 0).map(({ turns }) => turns);
  t.true(failing.length < 60 && new Set(failing).size > 1, `${failing}`);

  const result = await only(source, { seed: 7, explore: 60 });
  t.like(result, { passed: false, schedules: { seed: 7, tried: 60, failed: failing.length } });
  t.is(played.find((_, index) => seedAt(7, index) === result.seed).turns, Math.min(...failing));
  t.deepEqual(await only(source, { seed: result.seed }), { ...result, schedules: null });
});

test('an expected finding that only some schedules show is found, and the seed shows it', async (t) => {
  const source = contest(['unexpected-result']);
  const { passed, seed, schedules } = await only(source, { seed: 7, explore: 60 });
  t.true(passed);
  t.true(schedules.expected[0].count < 60);
  for (const each of [seed, schedules.expected[0].seed]) t.true((await only(source, { seed: each })).passed);
});

test('an expected finding that no schedule shows fails them all', async (t) => {
  const source = { ...onHost({ a: [send('b'), image()], b: [receive('a')] }), expect: { findings: ['deadlock'] } };
  t.like(await only(source, { explore: 5 }), { passed: false, missing: ['deadlock'], schedules: { failed: 5 } });
});

test.serial('a thread takes its core from every exploration of the process, until it is done', async (t) => {
  const before = spareThreads();
  const next = new Int32Array(new SharedArrayBuffer(4));
  const playing = playOnThread(thread, { scenario: compile(contest()), seed: 3, schedules: 1, next });
  t.is(spareThreads(), before - 1);
  await playing;
  t.is(spareThreads(), before);
});

test('a thread gives what this one does', async (t) => {
  const source = contest();
  const scenario = compile(source);
  const tally = await playOnThread(thread, {
    scenario,
    seed: 3,
    schedules: 20,
    next: new Int32Array(new SharedArrayBuffer(4)),
  });
  t.deepEqual(judgeSchedules(scenario, 3, [tally]), await only(source, { seed: 3, explore: 20 }));
});

test('actors that recall their answers give what fresh ones do', async (t) => {
  const sources = [contest(), ...cases.filter((_, index) => index % 10 === 0).map(({ build }) => build(true))];
  for (const scenario of sources.map(compile)) {
    const playAll = async (transport) => {
      const results = [];
      for (let seed = 0; seed < 12; seed++) results.push(await runScenario(transport, scenario, seed));
      return results;
    };
    t.deepEqual(await local(playAll, true), await local(playAll, false));
  }
});

test('a ring with one buffer too few races', async (t) => {
  const text = readFileSync(join(root, 'examples/ring.yaml'), 'utf8').replaceAll('times: 1000', 'times: 9');
  const codes = async (yaml) =>
    (await only(documentFromText(yaml).value, { seed: 1, explore: 10 })).findings.map(({ code }) => code);
  t.deepEqual(await codes(text), []);
  t.true((await codes(text.replace('initialValue: 3', 'initialValue: 4').replace('i+4', 'i+5'))).includes('data-race'));
});

test('the command exits 1 and prints the seed, and refuses a bad number', async (t) => {
  const source = contest();
  const cwd = tempDir(t, { 's.json': JSON.stringify(source) });
  const { status, stdout } = await vkfarm(['run', 's.json', '--explore', '30', '--seed', '7'], { cwd });
  t.is(status, 1);
  t.true(stdout.includes(`--seed ${(await only(source, { seed: 7, explore: 30 })).seed} `));
  t.is((await vkfarm(['run', 's.json', '--explore', '0'], { cwd })).status, 2);
  for (const explore of [0, 1.5, '3', 1e9]) await t.throwsAsync(run(source, { explore }), { instanceOf: InputError });
});
