import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runJunit, runTrace } from '@vkfarm/report/run';
import test from 'ava';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { playScenarios } from '../packages/cli/dist/run/play.js';
import { browserTest, hostileName, openPage } from './support/browser.js';
import { execute, root, tempDir, vkfarm } from './support/cli.js';

const example = (name) => readFileSync(join(root, `examples/${name}.yaml`), 'utf8');
const failing = example('hybrid-opaque-fd').replace(/^expect:.*/ms, '');

/** Runs the files with one report, and gives its path. */
async function report(t, kind, files, status, args = []) {
  const cwd = tempDir(t, files);
  const ran = await vkfarm(['run', ...Object.keys(files), '--seed', '7', `--${kind}`, `out.${kind}`, ...args], { cwd });
  t.is(ran.status, status, ran.stderr);
  return join(cwd, `out.${kind}`);
}

function parseXml(t, text) {
  t.true(XMLValidator.validate(text));
  // The validator does not hold text to the characters that XML 1.0 allows.
  t.regex(text, /^[\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u);
  const isArray = (name) => name === 'testsuite' || name === 'testcase';
  const options = { ignoreAttributes: false, attributeNamePrefix: '', htmlEntities: true, trimValues: false, isArray };
  return new XMLParser(options).parse(text).testsuites;
}

test('JUnit has a case for each scenario, and a failure carries its findings and seed', async (t) => {
  const files = {
    'a&b.yaml': failing,
    'matrix.yaml': example('matrix'),
    'missing.yaml': `${example('device-lost')}expect: { findings: [data-race] }\n`,
  };
  const { tests, failures, testsuite } = parseXml(t, readFileSync(await report(t, 'junit', files, 1), 'utf8'));
  const cases = testsuite.flatMap(({ testcase }) => testcase);
  t.deepEqual(
    testsuite.map(({ name }) => name),
    Object.keys(files),
  );
  t.deepEqual([Number(tests), failures], [cases.length, '2']);
  t.true(testsuite[1].testcase.length > 1);
  t.like(cases[0], { file: 'a&b.yaml', line: '23', failure: { type: 'device-uuid-mismatch' } });
  for (const part of ['driver-uuid-mismatch', 'VUID-', '--seed 7']) t.true(cases[0].failure['#text'].includes(part));
  t.is(cases.at(-1).failure.type, 'missing');
});

test('JUnit is well-formed whatever the names hold', async (t) => {
  const [run] = await playScenarios([join(root, 'examples/hybrid-opaque-fd.yaml')], { seed: 1 });
  const unit = fc.constantFrom(...'<>&"\'a\0\x1b\x85\ufffe\uffff😀', ']]>', '&#0;', '\ud800');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (name) => {
      const findings = run.result.findings.map((finding) => ({ ...finding, process: name, message: name }));
      const text = runJunit([{ seconds: 0, result: { ...run.result, name, file: name, passed: false, findings } }]);
      const [{ testcase }] = parseXml(t, text).testsuite;
      if (!name.includes('#')) t.is(testcase[0].name, name.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd'));
    }),
    { seed: 1 },
  );
});

test('the trace has named tracks, slices that do not overlap, and flows and findings inside them', async (t) => {
  const file = await report(t, 'trace', { 'a.yaml': failing, 'b.yaml': example('same-gpu-frame') }, 1);
  const { traceEvents } = JSON.parse(readFileSync(file, 'utf8'));
  const phase = (ph) => traceEvents.filter((event) => event.ph === ph);
  const threads = phase('M').filter(({ name }) => name === 'thread_name');
  t.deepEqual(
    threads.map(({ args }) => args.name),
    ['decoder', 'compositor', 'decoder', 'gpu0 queue', 'compositor', 'gpu0 queue'],
  );
  t.is(new Set(threads.map(({ tid }) => tid)).size, 6);
  const around = ({ pid, tid, ts }) =>
    phase('X').filter((slice) => slice.pid === pid && slice.tid === tid && slice.ts <= ts && ts < slice.ts + slice.dur);
  for (const event of ['X', 's', 'f', 'i'].flatMap(phase)) t.is(around(event).length, 1);
  t.deepEqual(new Set(phase('s').map(({ cat }) => cat)), new Set(['message', 'submit', 'sync']));
  for (const [first, last] of [
    ['s', 'f'],
    ['b', 'e'],
  ]) {
    const keyOf = ({ cat, name, id, id2 }) => JSON.stringify([cat, name, id, id2]);
    t.deepEqual(phase(first).map(keyOf), phase(last).map(keyOf));
    t.true(phase(first).length > 0 && phase(first).every(({ ts }, index) => ts < phase(last)[index].ts));
  }
  t.is(around(phase('i').find(({ name }) => name.includes('device-uuid-mismatch')))[0].name, 'importMemory mem');
});

test('the trace holds no string that Perfetto would misread', async (t) => {
  const [run] = await playScenarios([join(root, 'examples/implicit-sync.yaml')], { seed: 1 }, true);
  run.timeline.lanes[0].process = '\ud800 😀\\';
  t.is(JSON.parse(runTrace([run])).traceEvents[0].args.name, '\ufffd 😀\\ ');
});

test('a report replaces an earlier one, but no input and no report of the same run', async (t) => {
  const cwd = tempDir(t, { 'a.yaml': failing, 'gpu.json': '{}' });
  for (const args of ['--junit a.yaml', '--trace gpu.json', '--html out --trace ./out']) {
    t.like(await vkfarm(['run', 'a.yaml', ...args.split(' ')], { cwd }), { status: 2, stdout: '' });
  }
  t.is(readFileSync(join(cwd, 'a.yaml'), 'utf8'), failing);
  for (const seed of ['1', '2']) {
    t.is((await vkfarm(['run', 'a.yaml', '--seed', seed, '--trace', 't', '--junit', 'j'], { cwd })).status, 1);
  }
  t.is(JSON.parse(readFileSync(join(cwd, 't'), 'utf8')).otherData.scenarios[0].seed, 2);
});

test("the README's picture is what the renderer draws", async (t) => {
  t.like(await execute(process.execPath, ['infra/picture.js', '--check']), { status: 0, stderr: '' });
  t.true(XMLValidator.validate(readFileSync(join(root, 'docs/run.svg'), 'utf8')));
});

browserTest('the keyboard leads from a step to its finding and back, and names stay text', async (t) => {
  const hostile = failing.replaceAll('decoder', `"${hostileName}"`).replaceAll('igpu', `"${hostileName}"`);
  const page = await openPage(t, await report(t, 'html', { 'a.yaml': hostile }, 1));
  t.is(await page.locator('.head .strong').first().textContent(), hostileName);
  t.is(await page.locator('.frame .link.message text').textContent(), 'memFd');
  // The importer was stopped, so its open descriptor is no leak.
  t.is(await page.locator('.frame path.leaked').count(), 0);
  // The frame, and then the first error.
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  t.regex(await page.locator('.finding:target').textContent(), /device-uuid-mismatch.*VUID-/s);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  t.regex(await page.locator('.frame a:target').textContent(), /device-uuid-mismatch/);
});

browserTest('a long run and a crowd keep the steps around their findings', async (t) => {
  const ring = example('ring').replace('read: { slot$(i%3): frame$i }', 'read: { slot$(i%3): frame$(i + i/600) }');
  const processes = Object.fromEntries(
    Array.from({ length: 1000 }, (_, index) => [`p${index}`, { steps: index === 777 ? [{ receive: 'p5' }] : [] }]),
  );
  const crowd = JSON.stringify({ hosts: { pc: { gpus: { gpu0: 'reference' } } }, processes });
  const page = await openPage(t, await report(t, 'html', { 'ring.yaml': ring, 'crowd.json': crowd }, 1));
  t.is(await page.locator('#scenarios a').count(), 2);
  t.is(await page.locator('.cut').count(), 2);
  const steps = await page.locator('#scenario-1 .step > title').allTextContents();
  t.is(steps.length, 300);
  for (const turn of [599, 600, 601]) t.true(steps.includes(`compositor: read slot${turn % 3}, i=${turn}`));
  t.regex(await page.locator('#scenario-1 .step.found').first().textContent(), /i=600/);
  t.is(await page.locator('#scenario-2 .head').count(), 12);
  t.regex(await page.locator('#scenario-2 .step.found.stuck').textContent(), /p777/);
});
