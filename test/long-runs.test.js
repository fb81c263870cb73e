// What a run that never ends needs: bounded state, findings on the way, and a host that survives a failed rule.
import { readFileSync } from 'node:fs';
import { brokerService } from '@vkfarm/broker';
import { instanceService } from '@vkfarm/instance';
import { address, localTransport } from '@vkfarm/runtime';
import test from 'ava';
import { parse } from 'yaml';
import { run } from '../packages/cli/dist/index.js';
import { dmaBuf, pointer } from './rules/memory-scenarios.js';
import { allocate, bind, buffer, exportAs, importAs, onHost, receive, send, solo } from './rules/scenarios.js';
import { idle, shareFrame, submit, syncSteps, timeline } from './rules/sync-scenarios.js';
import { playObserved, stateSizes } from './support/broker.js';
import { root } from './support/cli.js';

const repeat = (times, ...steps) => ({ repeat: { times, steps: steps.flat() } });
const ring = (frames) => parse(readFileSync(`${root}examples/ring.yaml`, 'utf8').replace(/\b1000\b/g, frames));
const file = syncSteps('semaphore', 'SYNC_FD');
const ready = (value) => ({ ready: value });

/** Each makes something new for every frame, under a new name. */
const loops = {
  'the ring': ring,
  'a fence and a binary semaphore': (frames) =>
    solo([
      { createFence: 'f' },
      { createSemaphore: 's' },
      repeat(
        frames,
        submit({ signal: 's' }),
        submit({ wait: 's', fence: 'f' }),
        { waitFence: 'f' },
        { resetFence: 'f' },
      ),
    ]),
  'objects and handles': (frames) =>
    solo([
      repeat(
        frames,
        [
          buffer({ id: 'b$i', handleTypes: ['OPAQUE_FD'] }),
          allocate({ id: 'm$i', for: 'b$i', export: ['OPAQUE_FD'] }),
          bind({ resource: 'b$i', memory: 'm$i' }),
        ],
        [
          exportAs('OPAQUE_FD', { id: 'h$i', memory: 'm$i' }),
          { close: 'h$i' },
          submit({ write: 'b$i' }),
          idle,
          { destroy: 'b$i' },
          { destroy: 'm$i' },
        ],
      ),
    ]),
  'sync files in a dma-buf and a syncobj': (frames) =>
    solo([
      [dmaBuf({ id: 'buf' }), { createSyncobj: 'obj' }, file.exportable()],
      repeat(
        frames,
        [file.signal(), file.exportIt(), { createSyncFile: 'f' }, { signalHandle: 'f' }],
        [
          { importSyncFile: { handle: 'buf', syncFile: 'f', access: 'write' } },
          { importSyncFile: { handle: 'obj', syncFile: 'h', value: '$(i+1)' } },
        ],
        [file.close, { close: 'f' }, { waitHandle: { handle: 'obj', value: '$(i+1)' } }],
      ),
    ]),
  'writes that wander through a buffer': (frames) =>
    solo([
      buffer(),
      allocate(),
      bind(),
      repeat(frames, submit({ write: { frame: { offset: '$(i*7%1000)', size: 500 } } }), submit({ write: 'frame' })),
    ]),
};

for (const [name, build] of Object.entries(loops)) {
  test.serial(`the broker's state does not grow with the frames of ${name}`, async (t) => {
    const [short, long] = [await stateSizes(build(400)), await stateSizes(build(3000))];
    t.true(long.last <= 1.5 * short.last && long.peak <= 1.5 * short.peak, JSON.stringify({ short, long }));
  });
}

test('a wait for a value far in the past still learns just what its signal knew', async (t) => {
  for (const [value, expected] of [
    [500, ['data-race']],
    [501, []],
  ]) {
    const a = [
      repeat(500, submit({ signal: ready('$(i+1)') })),
      submit({ write: 'frame', signal: ready(501) }),
      repeat(1500, submit({ signal: ready('$(i+502)') })),
      send('b'),
    ];
    const scenario = shareFrame(a, [receive('a'), submit({ wait: ready(value), write: 'frame' })], timeline);
    let kept;
    const onMessage = (_event, { payloads }) => {
      kept = Object.values(payloads).find(({ reached }) => reached)?.reached.length;
    };
    t.deepEqual(
      (await playObserved(scenario, { onMessage })).findings.map(({ code }) => code),
      expected,
    );
    t.true(kept < 100, `${kept} values are kept`);
  }
});

test('a handle that was closed long ago is still invalid', async (t) => {
  const steps = [repeat(300, dmaBuf({ id: 'h$i' }), { close: 'h$i' }), { close: 'h0' }];
  t.like((await run(solo(steps))).scenarios[0].findings, [{ code: 'invalid-handle', step: 'close h0' }]);
});

/** After each mistake, both processes go on for many calls. */
const busy = (from, to) => repeat(100, send(to), receive(from));
const mistakes = {
  'missing-ownership-transfer': shareFrame(
    [submit({ write: 'frame' }), idle, send('b'), busy('b', 'b')],
    [receive('a'), submit({ read: 'frame' }), idle, busy('a', 'a')],
  ),
  'wrong-content': shareFrame(
    [
      repeat(200, submit({ wait: { done: '$i' }, write: { frame: 'f$i' }, release: 'frame', signal: ready('$(i+1)') })),
      idle,
    ],
    [
      repeat(
        200,
        submit({
          wait: ready('$(i+1)'),
          acquire: 'frame',
          read: { frame: 'f0' },
          release: 'frame',
          signal: { done: '$(i+1)' },
        }),
      ),
      idle,
    ],
    timeline,
  ),
  'invalid-handle': onHost({
    a: [pointer({ shared: true }), send('b', 'h'), { close: 'h' }, busy('b', 'b')],
    b: [
      receive('a', 'h'),
      importAs('HOST_ALLOCATION', { for: undefined, tolerate: 'ERROR_INVALID_EXTERNAL_HANDLE' }),
      busy('a', 'a'),
    ],
  }),
};

for (const [code, scenario] of Object.entries(mistakes)) {
  test(`${code} comes out while the processes still run`, async (t) => {
    for (let seed = 1; seed <= 5; seed++) {
      const calls = [];
      const onReply = (_type, _body, { findings, confirmed = [] }) =>
        calls.push([...findings, ...confirmed].map((each) => each.code));
      await playObserved(scenario, { seed, onReply });
      t.deepEqual(calls.flat(), [code]);
      t.true(calls.findIndex((codes) => codes.length > 0) < calls.length / 2, `seed ${seed}`);
    }
  });
}

test('a rule that throws fails its call, and the other processes finish', async (t) => {
  const scenario = onHost({ a: [dmaBuf(), { close: 'h' }], b: [repeat(50, dmaBuf(), { close: 'h' }), { close: 'h' }] });
  const onMessage = ({ type, body }) => {
    if (type === 'CreateOutsideMemory' && body.origin.process === 'a') body.handleType = 3;
  };
  const { findings } = await playObserved(scenario, { onMessage });
  t.deepEqual(
    findings.map(({ process, code }) => `${process} ${code}`),
    ['a internal-error', 'b invalid-handle'],
  );
});

test('an instance takes its calls in any order, and names what is missing', async (t) => {
  const transport = localTransport([instanceService, brokerService]);
  t.teardown(() => transport.close());
  const session = await transport.open(['instance', 'broker']);
  await session.call(address('broker', session.run, 'pc'), 'BootHost', { host: 'pc', os: 'linux' });
  const origin = { process: 'app', call: 0, device: '' };
  const codes = async (type, body) =>
    (await session.call(address('instance', session.run, 'app'), type, { origin, ...body })).body.findings.map(
      ({ code }) => code,
    );
  const instance = (id, ...gpus) => ({ id, gpus: gpus.map((gpu) => ({ gpu })), offered: [] });
  const groups = (instance, gpu) => ({ instance, expected: [{ gpus: [gpu] }] });
  t.deepEqual(await codes('StartProcess', { host: 'pc' }), []);
  t.deepEqual(await codes('CreateDevice', { gpu: 'one' }), ['invalid-object']);
  t.deepEqual(await codes('CreateInstance', instance('', 'one')), []);
  t.deepEqual(await codes('EnumerateGroups', groups(undefined, 'one')), []);
  t.deepEqual(await codes('CreateInstance', instance('second', 'two')), []);
  t.deepEqual(await codes('EnumerateGroups', groups('second', 'two')), []);
  t.deepEqual(await codes('EnumerateGroups', groups(undefined, 'two')), ['unexpected-result']);
  t.deepEqual(await codes('DestroyObject', { id: 'x' }), ['invalid-object']);
});
