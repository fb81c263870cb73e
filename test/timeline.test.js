import { readFileSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { playScenarios } from '../packages/cli/dist/run/play.js';
import { root } from './support/cli.js';
import { startRedis, startWorker } from './support/redis.js';

const example = (name) => `${root}examples/${name}.yaml`;
const traced = async (source, options) => (await playScenarios([source], { seed: 1, ...options }, true))[0];
const onOneGpu = (processes, rest) => ({
  hosts: { pc: { os: 'linux', gpus: { gpu0: 'reference' } } },
  processes,
  ...rest,
});

function nameOf({ lanes, steps }, index) {
  const { process, device } = lanes[steps[index].lane];
  return `${process}${device === undefined ? '' : ' queue'}: ${steps[index].text}`;
}
const linksOf = (timeline, kind) =>
  timeline.links
    .filter((link) => link.kind === kind)
    .map(({ from, to, label }) => [nameOf(timeline, from), to && nameOf(timeline, to), label]);
const historyOf = (timeline, { events }) =>
  events.map(({ step, kind }) => `${timeline.lanes[timeline.steps[step].lane].process} ${kind}`).sort();

test('a failed import has its message, its findings at their steps, and the handle that is taken back', async (t) => {
  const { timeline } = await traced(example('hybrid-opaque-fd'));
  t.deepEqual(linksOf(timeline, 'message'), [
    ['decoder: send to compositor', 'compositor: receive from decoder', 'memFd'],
  ]);
  t.deepEqual(
    timeline.findings.map(({ finding, step }) => [finding.code, nameOf(timeline, step), timeline.steps[step].result]),
    [
      ['device-uuid-mismatch', 'compositor: importMemory mem', 'VK_ERROR_INVALID_EXTERNAL_HANDLE'],
      ['driver-uuid-mismatch', 'compositor: importMemory mem', 'VK_ERROR_INVALID_EXTERNAL_HANDLE'],
    ],
  );
  t.deepEqual(historyOf(timeline, timeline.payloads[0]), [
    ...['compositor opened', 'compositor reclaimed'],
    ...['decoder closed', 'decoder created', 'decoder opened', 'decoder sent'],
  ]);
});

test('each wait of the ring is tied to the submission that signalled its value', async (t) => {
  const { timeline } = await traced(example('ring'));
  const ready = timeline.links.filter(({ label }) => label.startsWith('ready ≥'));
  t.deepEqual(
    ready.map(({ from, to, label }) => [
      nameOf(timeline, from),
      timeline.steps[from].iteration,
      nameOf(timeline, to),
      label,
    ]),
    Array.from({ length: 1000 }, (_, i) => [
      `decoder queue: write slot${i % 3}`,
      `i=${i}`,
      `compositor queue: read slot${i % 3}`,
      `ready ≥ ${i + 1}`,
    ]),
  );
  t.is(linksOf(timeline, 'submit').length, 2000);
});

test('a fence leads from the queue to its thread, and ends with its object', async (t) => {
  const steps = [
    { createFence: { id: 'done' } },
    { submit: { fence: 'done' } },
    { waitFence: 'done' },
    { destroy: 'done' },
  ];
  const { timeline } = await traced(onOneGpu({ app: { steps } }));
  t.deepEqual(linksOf(timeline, 'sync'), [['app queue: no commands', 'app: waitFence done', 'done']]);
  t.deepEqual(
    timeline.payloads.map(({ kind, events }) => [kind, events.map((event) => event.kind)]),
    [['fence', ['created', 'freed']]],
  );
});

test('waits that never end, and messages that nobody receives, are there', async (t) => {
  const { timeline } = await traced(
    onOneGpu({ a: { steps: [{ send: 'c' }, { receive: 'b' }] }, b: { steps: [{ receive: 'a' }] }, c: { steps: [] } }),
  );
  const stuck = [...timeline.steps.keys()].filter((index) => timeline.steps[index].wait?.ended === false);
  t.deepEqual(stuck.map((index) => nameOf(timeline, index)).sort(), ['a: receive from b', 'b: receive from a']);
  t.true(stuck.includes(timeline.findings[0].step));
  t.deepEqual(linksOf(timeline, 'message'), [['a: send to c', undefined, '']]);
});

/** What holds for any run: links point forwards, findings have their steps, and no more handles end than were opened. */
function assertSound(t, { result, timeline }, plain) {
  t.deepEqual(result, plain.result);
  const { steps, lanes, links, findings, payloads } = timeline;
  t.true(
    links.every(({ from, to = Infinity }) => from < to),
    result.name,
  );
  t.deepEqual(
    findings.map(({ step }) => [lanes[steps[step]?.lane]?.process, steps[step]?.line]),
    findings.map(({ finding }) => [finding.process, finding.line ?? undefined]),
    result.name,
  );
  t.is(findings.length, result.findings.length + result.notes.length);
  t.deepEqual(
    steps.flatMap(({ fault }) => fault ?? []),
    result.faults.map(({ kind }) => kind),
  );
  for (const { events } of payloads) {
    const count = (...kinds) => events.filter(({ kind }) => kinds.includes(kind)).length;
    t.is(events[0].kind, 'created');
    t.true(count('freed') <= 1 && count('closed', 'consumed', 'leaked', 'reclaimed') <= count('opened'), result.name);
  }
}

test('tracing changes the result of no example', async (t) => {
  const files = globSync(['examples/*.yaml', 'examples/mistakes/*.yaml'], {
    cwd: root,
    absolute: true,
    ignore: ['**/sweep.yaml', '**/ring.yaml'],
  });
  const [plain, runs] = await Promise.all([false, true].map((trace) => playScenarios(files, { seed: 5 }, trace)));
  t.true(plain.length > 30 && plain.every(({ timeline }) => timeline === undefined));
  for (const [index, run] of runs.entries()) assertSound(t, run, plain[index]);
});

test('nor that of a run with faults by chance', async (t) => {
  const scenario = {
    ...parse(readFileSync(example('same-gpu-frame'), 'utf8')),
    faults: { crash: 0.04, loseDevice: 0.3, failImport: 0.2 },
  };
  await fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) =>
      assertSound(t, await traced(scenario, { seed }), (await playScenarios([scenario], { seed }))[0]),
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('an exploration has the timeline of the schedule that it reports', async (t) => {
  const { result, timeline } = await traced(example('implicit-sync'), { explore: 50, seed: 3 });
  t.is(result.schedules.tried, 50);
  t.not(result.seed, 3);
  t.deepEqual(timeline, (await traced(example('implicit-sync'), { seed: result.seed })).timeline);
});

test('a farm gives the same timeline', async (t) => {
  const redis = await startRedis();
  t.teardown(() => redis.stop());
  const worker = await startWorker(redis.url);
  t.teardown(() => worker.stop());
  const file = example('same-gpu-frame');
  const { timeline } = await traced(file, { redis: redis.url });
  t.is(linksOf(timeline, 'submit').length, 2);
  t.deepEqual(timeline, (await traced(file)).timeline);
});
