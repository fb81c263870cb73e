import { localTransport } from '@vkfarm/runtime';
import test from 'ava';
import fc from 'fast-check';
import { openProbe, order, range, read, services } from './support/probe.js';

function open(t, workers = 2, lendThread = undefined) {
  const transport = localTransport(services, { workers, lendThread });
  t.teardown(() => transport.close());
  return openProbe(t, transport).then((probe) => ({ ...probe, transport }));
}

/** Uses up the time that tasks may spend on the main thread. */
async function openThreaded(t, workers) {
  const probe = await open(t, workers);
  await probe.ask(probe.worker, 'block', '', 100);
  return probe;
}

test('delivery is first in, first out, and over when send returns', async (t) => {
  const { session, tell, device, broker } = await open(t);
  const heard = [];
  session.listen((message) => {
    heard.push(read(message).number);
    if (heard.length > 1) return;
    tell(device(), 'relay', `${broker()}>echo`, 2);
    tell(device(), 'echo', '', 3);
  }, t.fail);
  tell(device(), 'echo', '', 1);
  t.deepEqual(heard, [1, 3, 2]);
});

test('a call that nothing will answer is rejected', async (t) => {
  const { ask, device } = await open(t);
  await t.throwsAsync(ask(device(), 'append'), { name: 'InfrastructureError' });
});

test('the first tasks need no thread, and later ones use up to `workers`', async (t) => {
  const { ask, worker } = await open(t, 2);
  t.is((await ask(worker, 'block', '', 100)).number, 0);
  const threads = (await Promise.all(range(8).map(() => ask(worker, 'block', '', 1)))).map(({ number }) => number);
  t.false(threads.includes(0));
  t.is(new Set(threads).size, 2);
});

test('a lent thread takes tasks only while it is free', async (t) => {
  let free = false;
  const { ask, worker } = await open(t, 2, () => free);
  const threads = async () => {
    const answers = await Promise.all(range(8).map(() => ask(worker, 'block', '', 5)));
    return new Set(answers.map(({ number }) => number));
  };
  t.false((await threads()).has(0));
  free = true;
  const both = await threads();
  t.true(both.has(0) && both.size === 2);
});

test('a task waits for a lent thread that is the only one', async (t) => {
  let asked = 0;
  const { ask, worker } = await open(t, 1, () => ++asked > 20);
  t.is((await ask(worker, 'block')).number, 0);
  t.true(asked > 20);
});

test('results arrive in the order of dispatch, whichever ends first', async (t) => {
  const { ask, worker } = await openThreaded(t, 2);
  const ended = [];
  await Promise.all([200, 0].map((ms) => ask(worker, 'block', '', ms).then(() => ended.push(ms))));
  t.deepEqual(ended, [200, 0]);
});

test('a thread gets blobs again after it dropped them', async (t) => {
  const { session, worker } = await openThreaded(t, 1);
  for (const size of [...range(40), ...range(40)]) {
    const hash = await session.putBlob(new Uint8Array(size));
    t.is(read(await session.call(worker, ...order('size', hash), { blobs: [hash] })).number, size);
  }
});

test('a task has all its blobs, however few a thread keeps', async (t) => {
  const { session, worker } = await openThreaded(t, 1);
  const hashes = await Promise.all(range(12).map((size) => session.putBlob(new Uint8Array(size))));
  for (const sizes of fc.sample(fc.shuffledSubarray(range(12), { minLength: 1 }), { seed: 1, numRuns: 30 })) {
    const blobs = sizes.map((size) => hashes[size]);
    for (const size of sizes) {
      t.is(read(await session.call(worker, ...order('size', hashes[size]), { blobs })).number, size);
    }
  }
});

test('a thread that dies is a fault, and is replaced', async (t) => {
  const { ask, worker } = await openThreaded(t, 1);
  t.is((await t.throwsAsync(ask(worker, 'exit'))).cause.code, 'task-failed');
  t.is((await ask(worker, 'square', '', 3)).number, 9);
});

test('a small run does not wait for a large one', async (t) => {
  const large = await openThreaded(t, 1);
  const small = await openProbe(t, large.transport);
  let done = 0;
  const all = Promise.all(range(30).map(() => large.ask(large.worker, 'square').then(() => done++)));
  await small.ask(small.worker, 'square');
  t.true(done < 10);
  await all;
});
