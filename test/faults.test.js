import { resolveDevice } from '@vkfarm/profiles';
import test from 'ava';
import { run } from '../packages/cli/dist/index.js';
import {
  allocate,
  bind,
  buffer,
  exportAs,
  importAs,
  onHost,
  receive,
  send,
  share,
  solo,
  uuid,
} from './rules/scenarios.js';
import { idle, shareFrame, submit, syncSteps } from './rules/sync-scenarios.js';

const crash = { crash: {} };
const exit = { exit: {} };
const lose = { loseDevice: {} };
const lost = 'VK_ERROR_DEVICE_LOST';
const hangUp = (from) => ({ receive: { from, expect: 'VK_ERROR_UNKNOWN' } });
const twoGpus = { gpu0: 'reference', gpu1: 'reference' };
const codes = (list) => list.map(({ code }) => code);

/** Holds several schedules to the same findings, notes and faults. */
async function check(t, scenario, { findings = [], notes = [], faults }) {
  for (let seed = 1; seed <= 8; seed++) {
    const [result] = (await run(scenario, { seed })).scenarios;
    const seen = {
      findings: codes(result.findings),
      notes: codes(result.notes),
      faults: result.faults.map(({ kind }) => kind),
    };
    t.deepEqual(seen, { findings, notes, faults }, JSON.stringify(result));
  }
}

const exporting = (type) => [
  buffer({ handleTypes: [type] }),
  allocate({ export: [type] }),
  bind(),
  exportAs(type),
  send('b', 'h'),
];
const importing = (type, more) => [buffer({ handleTypes: [type] }), importAs(type, more), bind()];

test('an owning handle and its content outlive a crash, which leaks nothing', (t) => {
  const a = [exporting('OPAQUE_FD'), submit({ write: { frame: 'one' }, release: 'frame' }), idle, crash];
  const b = [
    receive('a', 'h'),
    hangUp('a'),
    importing('OPAQUE_FD'),
    submit({ acquire: 'frame', read: { frame: 'one' } }),
  ];
  return check(t, onHost({ a, b }), { faults: ['crash'] });
});

test('a handle that owns nothing dangles after a crash', (t) => {
  const processes = {
    a: [exporting('OPAQUE_WIN32_KMT'), crash],
    b: [receive('a', 'h'), hangUp('a'), importing('OPAQUE_WIN32_KMT')],
  };
  return check(t, onHost(processes, { os: 'windows' }), { notes: ['unexpected-result'], faults: ['crash'] });
});

test('an exit that leaves such a handle dangling is a mistake', (t) => {
  const processes = { a: [exporting('OPAQUE_WIN32_KMT'), exit], b: [receive('a', 'h'), importing('OPAQUE_WIN32_KMT')] };
  return check(t, onHost(processes, { os: 'windows' }), { findings: ['invalid-handle'], faults: [] });
});

test('a wait that times out behind a crash is a note', (t) => {
  const b = [hangUp('a'), { waitSemaphore: { semaphore: 'ready', value: 1, timeout: 5 } }];
  return check(t, shareFrame([crash], b, { type: 'timeline' }), { notes: ['unexpected-result'], faults: ['crash'] });
});

test('a peer that a crash ends, or leaves waiting, is a note', async (t) => {
  await check(t, onHost({ a: [crash], b: [receive('a')] }), { notes: ['unexpected-result'], faults: ['crash'] });
  const waiting = shareFrame([crash], [{ waitSemaphore: { semaphore: 'ready', value: 1 } }], { type: 'timeline' });
  await check(t, waiting, { notes: ['deadlock'], faults: ['crash'] });
});

test('a queue that only its own later signal could free is a note after a crash', (t) => {
  const b = [submit({ wait: { ready: 1 } }), submit({ signal: { ready: 2 } })];
  return check(t, shareFrame([crash], b, { type: 'timeline' }), { notes: ['deadlock'], faults: ['crash'] });
});

test('work that a crash cancels still signals, and leaves no content', (t) => {
  const a = [submit({ wait: { done: 1 }, write: { frame: 'one' }, release: 'frame', signal: { ready: 1 } }), crash];
  const b = [submit({ wait: { ready: 1 }, acquire: 'frame', read: { frame: 'one' } }), idle];
  return check(t, shareFrame(a, b, { type: 'timeline' }), { notes: ['wrong-content'], faults: ['crash'] });
});

test('an exit or a crash gives memory back, and a plain end does not', async (t) => {
  const [{ size }] = resolveDevice('reference', { baseDir: '.' }).memoryHeaps;
  const fill = {
    repeat: { times: 8, steps: [{ allocateMemory: { id: 'm$i', size: Math.floor(size / 8), memoryTypeIndex: 0 } }] },
  };
  // The wait runs out only when nobody else can move, so `a` has ended by then.
  const later = [{ createFence: 'f' }, { waitFence: { fence: 'f', timeout: 1, expect: 'VK_TIMEOUT' } }, fill];
  const after = (ending) => onHost({ a: [fill, ending], b: later });
  await check(t, after(exit), { faults: [] });
  await check(t, after(crash), { faults: ['crash'] });
  await check(t, after(false), { findings: ['unexpected-result'], faults: [] });
});

test('an exit still reports leaks, and skips the steps after it', (t) =>
  check(t, onHost({ a: [exporting('OPAQUE_FD'), exit, crash], b: [] }), { findings: ['handle-leak'], faults: [] }));

test('a loss ends a wait in another process, and spares another GPU', (t) => {
  const a = [{ createFence: 'f' }, send('b'), { waitFence: { fence: 'f', expect: lost } }, submit({ expect: lost })];
  const b = { gpu: 'gpu1', steps: [receive('a'), { loseDevice: 'gpu0' }, submit(), idle] };
  return check(t, onHost({ a, b }, { gpus: twoGpus }), { faults: ['loseDevice'] });
});

test('a new device works beside the lost one, which stays lost', (t) => {
  const steps = [
    lose,
    { createDevice: 'fresh' },
    submit({ device: 'fresh' }),
    submit({ expect: lost }),
    { waitIdle: { device: 'fresh' } },
  ];
  return check(t, solo([steps, lose, submit({ device: 'fresh', expect: lost })]), {
    faults: ['loseDevice', 'loseDevice'],
  });
});

test('objects of a lost device are in use until a wait has returned', async (t) => {
  const steps = (wait) =>
    solo([buffer(), allocate(), bind(), submit({ write: 'frame' }), lose, wait, { destroy: 'frame' }]);
  await check(t, steps({ waitIdle: { tolerate: lost } }), { faults: ['loseDevice'] });
  await check(t, steps(false), { findings: ['object-in-use'], faults: ['loseDevice'] });
});

test('a peer on another GPU gets its sync fd signalled, and undefined content', (t) => {
  const { exportable, exportIt, create, importIt } = syncSteps('semaphore', 'SYNC_FD');
  const scenario = share('DMA_BUF', { gpus: twoGpus, b: { gpu: 'gpu1' } });
  const write = submit({ write: { frame: 'one' }, release: 'frame', signal: 's' });
  scenario.processes.a.steps.push(exportable(), write, exportIt(), lose, send('b', 'h'), { close: 'h' });
  scenario.processes.b.steps.push(
    receive('a', 'h'),
    create(),
    importIt(),
    submit({ wait: 's', acquire: 'frame', read: { frame: 'one' } }),
    idle,
  );
  return check(t, scenario, { notes: ['wrong-content'], faults: ['loseDevice'] });
});

test('an upgrade changes the driverUUID of later devices only', async (t) => {
  const upgraded = (upgradeDriver, device) =>
    solo([
      [buffer({ handleTypes: ['OPAQUE_FD'] }), allocate({ export: ['OPAQUE_FD'] }), exportAs('OPAQUE_FD')],
      [{ upgradeDriver }, { createDevice: 'later' }, buffer({ id: 'copy', handleTypes: ['OPAQUE_FD'], device })],
      importAs('OPAQUE_FD', { id: 'imported', for: 'copy' }),
    ]);
  await check(t, upgraded({}, 'default'), { faults: ['upgradeDriver'] });
  for (const upgrade of [{}, { driverUUID: uuid(7) }]) {
    await check(t, upgraded(upgrade, 'later'), {
      findings: ['driver-uuid-mismatch'],

      faults: ['upgradeDriver'],
    });
  }
});

test('a failed import leaves the descriptor with the application', async (t) => {
  const failing = [{ failImport: {} }, importAs('OPAQUE_FD', { expect: 'VK_ERROR_INVALID_EXTERNAL_HANDLE' })];
  const then = (step) =>
    onHost({
      a: [exporting('OPAQUE_FD'), { close: 'h' }],
      b: [receive('a', 'h'), buffer({ handleTypes: ['OPAQUE_FD'] }), failing, step],
    });
  await check(t, then(importAs('OPAQUE_FD')), { faults: ['failImport'] });
  await check(t, then({ close: 'h' }), { faults: ['failImport'] });
  await check(t, then(false), { findings: ['handle-leak'], faults: ['failImport'] });
});

test('one allocation fails, and only a program that carries on regardless is at fault', async (t) => {
  const failing = [buffer(), { failAllocation: {} }, allocate({ tolerate: 'VK_ERROR_OUT_OF_DEVICE_MEMORY' })];
  await check(t, solo([failing, allocate(), bind()]), { faults: ['failAllocation'] });
  await check(t, solo([failing, bind()]), { findings: ['invalid-object'], faults: ['failAllocation'] });
});

test('a fault names a GPU and processes that exist', async (t) => {
  const refused = { name: 'InputError' };
  await t.throwsAsync(run(solo([{ loseDevice: 'gpu9' }])), refused);
  await t.throwsAsync(run({ ...solo([]), faults: { crash: { chance: 0.5, processes: ['ap'] } } }), refused);
  await t.throwsAsync(run({ ...solo([]), faults: { crash: 2 } }), refused);
});
