// What actors and clients may rely on. Every case runs on both transports.
import { maxMessageBytes } from '@vkfarm/protocol';
import { hostServices, localTransport, redisTransport } from '@vkfarm/runtime';
import test from 'ava';
import { startRedis } from '../../../test/support/redis.js';
import { openProbe, order, range, read, services } from './support/probe.js';

const transports = {};
const running = [];

test.before(async () => {
  const redis = await startRedis();
  const hosts = await Promise.all([
    hostServices(redis.url, services, { workers: 1 }),
    ...services.map((service) => hostServices(redis.url, [service], { workers: 1, prefix: 'apart' })),
  ]);
  transports['redis, a host for each service'] = await redisTransport(redis.url, {
    patienceMs: 60_000,
    prefix: 'apart',
  });
  transports.local = localTransport(services, { workers: 2 });
  transports.redis = await redisTransport(redis.url, { patienceMs: 60_000 });
  running.push(...Object.values(transports), ...hosts, { close: redis.stop });
});

test.after.always(async () => {
  for (const thing of running) await thing.close();
});

function contract(title, check) {
  for (const name of ['local', 'redis', 'redis, a host for each service']) {
    test(`${name}: ${title}`, async (t) => check(t, await openProbe(t, transports[name]), transports[name]));
  }
}

async function faultCode(t, call) {
  return (await t.throwsAsync(call, { name: 'InfrastructureError' })).cause.code;
}

contract('a reply carries text, numbers and bytes unchanged', async (t, { session, ask, device }) => {
  const reply = await ask(device('__proto__/a b:{ü}'), 'echo', 'ü\0😀', 2 ** 53 - 1, Uint8Array.from(range(256)));
  t.like(reply, { op: session.self, text: 'ü\0😀', number: 2 ** 53 - 1 });
  t.deepEqual([...reply.bytes], range(256));
});

contract('concurrent calls each get their own reply', async (t, { ask, device }) => {
  const replies = await Promise.all(range(300).map((i) => ask(device(`gpu${i % 17}`), 'echo', '', i)));
  const numbers = replies.map(({ number }) => number);
  t.deepEqual(numbers, range(300));
});

contract('the last actor of a chain answers the caller', async (t, { ask, device, broker }) => {
  const reply = await ask(device(), 'relay', `${broker()} ${device()} ${device('c')} ${broker()}>echo`, 7);
  t.like(reply, { op: device('c'), number: 7 });
});

contract("a client's messages arrive once and in order", async (t, { tell, list, device }) => {
  for (const i of range(500)) {
    tell(device(), 'append', '', i);
    if (i % 20 === 0) await new Promise(setImmediate);
  }
  t.deepEqual(await list(device()), range(500));
});

contract("an actor's messages arrive once and in order", async (t, { tell, ask, device, broker }) => {
  tell(device(), 'spray', broker(), 500);
  t.deepEqual(JSON.parse((await ask(device(), 'relay', `${broker()}>list`)).text), range(500));
});

contract('a listener hears what came before it too, in order', async (t, { session, tell, ask, device }) => {
  const heard = [];
  tell(device(), 'spray', session.self, 3);
  await ask(device(), 'echo');
  session.listen((message) => heard.push(read(message).number), t.fail);
  tell(device(), 'spray', session.self, 2);
  await ask(device(), 'echo');
  t.deepEqual(heard, [0, 1, 2, 0, 1]);
});

contract('runs share no actors, and cannot address each other', async (t, first, transport) => {
  const second = await openProbe(t, transport);
  first.tell(first.device(), 'append', '', 1);
  t.deepEqual([await first.list(first.device()), await second.list(second.device())], [[1], []]);
  await t.throwsAsync(first.ask(second.device(), 'echo'), { name: 'InfrastructureError' });
  t.is(await faultCode(t, first.ask(first.device(), 'relay', `${second.device()}>echo`)), 'actor-failed');
});

contract('a message that the state refuses is a fault, and the actor goes on', async (t, { ask, device }) => {
  await ask(device(), 'lock');
  t.is(await faultCode(t, ask(device(), 'echo')), 'unexpected-message');
  await ask(device(), 'unlock');
  t.is((await ask(device(), 'echo', 'back')).text, 'back');
});

contract('an actor that throws sends nothing and takes no more', async (t, { ask, list, device, broker }) => {
  t.is(await faultCode(t, ask(device(), 'throw', broker())), 'actor-failed');
  t.is(await faultCode(t, ask(device(), 'echo')), 'actor-failed');
  t.deepEqual(await list(broker()), []);
});

contract('a fault caused by a send reaches the listener', async (t, { session, tell, device, broker }) => {
  tell(device(), 'relay', `${broker()}>throw`);
  const error = await new Promise((resolve) => session.listen(t.fail, resolve));
  t.is(error.cause.code, 'actor-failed');
});

contract('an actor is dropped at a final state', async (t, { tell, ask, list, device }) => {
  tell(device(), 'append', '', 1);
  await ask(device(), 'end');
  t.deepEqual(await list(device()), []);
});

contract('a blob is readable from the message that names it on', async (t, { session, ask, device }) => {
  const hash = await session.putBlob(Uint8Array.of(1, 2, 3));
  t.is(await session.putBlob(Uint8Array.of(1, 2, 3)), hash);
  await session.call(device(), ...order('echo'), { blobs: [hash] });
  t.deepEqual([...(await ask(device(), 'blob', hash)).bytes], [1, 2, 3]);
  t.is(await faultCode(t, ask(device('other'), 'blob', hash)), 'actor-failed');
});

contract('each task runs with its blob and comes back', async (t, { session, ask, device }) => {
  const hash = await session.putBlob(new Uint8Array(1000));
  const sizes = JSON.parse((await ask(device(), 'fanOut', `size:${hash}`, 40)).text);
  t.deepEqual(
    sizes.map((size) => size - 1000).sort((a, b) => a - b),
    range(40),
  );
});

contract('a client can call a worker', async (t, { ask, worker }) => {
  t.is((await ask(worker, 'square', '', 9)).number, 81);
});

contract('a task that throws is a fault for the caller', async (t, { ask, device }) => {
  t.is(await faultCode(t, ask(device(), 'fanOut', 'throw', 1)), 'task-failed');
});

contract('a large message passes, and an oversized one harms no other', async (t, { ask, device }) => {
  t.is(await faultCode(t, ask(device(), 'echo', '', 0, new Uint8Array(maxMessageBytes))), 'oversized');
  t.is((await ask(device(), 'echo', '', 0, new Uint8Array(2 ** 21))).bytes.length, 2 ** 21);
});

contract('closing rejects open and later calls', async (t, { session, ask, device, worker }) => {
  const open = t.throwsAsync(ask(worker, 'block', '', 20), { name: 'InfrastructureError' });
  await session.close();
  await open;
  await t.throwsAsync(ask(device(), 'echo'), { name: 'InfrastructureError' });
});

contract('a service without a host is refused at open', async (t, _probe, transport) => {
  await t.throwsAsync(transport.open(['device', 'scheduler']), { name: 'InfrastructureError', message: /scheduler/ });
});
