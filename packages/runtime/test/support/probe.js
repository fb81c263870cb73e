// Actors for tests. They borrow the RoutedEnvelope message as a carrier of an operation, a text, a number and bytes.
import { address, replaying } from '@vkfarm/runtime';
import { setup } from 'xstate';

export function order(op, text = '', number = 0, bytes = new Uint8Array()) {
  return ['RoutedEnvelope', { run: op, source: text, sequence: number, envelope: bytes, placement: [] }];
}

export function read({ body }) {
  return { op: body.run, text: body.source, number: body.sequence, bytes: body.envelope };
}

const operations = {
  echo: ({ text, number, bytes }, io) => io.reply(...order(io.from, text, number, bytes)),
  append: ({ number }, _io, context) => context.seen.push(number),
  list: (_order, io, context) => io.reply(...order('list', JSON.stringify(context.seen))),
  /** Passes an operation along the addresses in `text`, ending at the one before `>`. */
  relay({ text, number }, io) {
    const [path, op] = text.split('>');
    const [next, ...rest] = path.split(' ');
    io.send(next, ...(rest.length > 0 ? order('relay', `${rest.join(' ')}>${op}`, number) : order(op, '', number)));
  },
  spray({ text, number }, io) {
    for (let i = 0; i < number; i++) io.send(text, ...order('append', '', i));
  },
  throw({ text }, io) {
    if (text) io.send(text, ...order('append', '', 1));
    throw new Error('thrown on purpose');
  },
  blob: ({ text }, io) => io.reply(...order('blob', '', 0, io.blob(text))),
  /** Dispatches `number` tasks of the operation before `:`, with the blob after it, and answers once all are back. */
  fanOut({ text, number }, io, context) {
    const [op, hash] = text.split(':');
    context.open = number;
    for (let i = 0; i < number; i++) io.dispatch(...order(op, hash, i), { blobs: hash ? [hash] : [] });
  },
  result({ number }, io, context) {
    context.seen.push(number);
    if (--context.open === 0) operations.list(undefined, io, context);
  },
};

const machine = setup({
  guards: { is: ({ event }, op) => event.body.run === op },
  actions: {
    perform: ({ event, context }) => operations[event.body.run](read(event), event.io, context),
    confirm: ({ event }) => event.io.reply(...order('done')),
  },
}).createMachine({
  context: () => ({ seen: [], open: 0 }),
  initial: 'open',
  states: {
    open: {
      on: {
        RoutedEnvelope: [
          { guard: { type: 'is', params: 'lock' }, target: 'locked', actions: 'confirm' },
          { guard: { type: 'is', params: 'end' }, target: 'ended', actions: 'confirm' },
          { actions: 'perform' },
        ],
      },
    },
    locked: { on: { RoutedEnvelope: { guard: { type: 'is', params: 'unlock' }, target: 'open', actions: 'confirm' } } },
    ended: { type: 'final' },
  },
});

export const services = [
  { name: 'device', machine },
  { name: 'broker', machine },
  { name: 'worker', module: new URL('probe-task.js', import.meta.url).href },
];

/** A session that closes after the test, with shorthands. */
export async function openProbe(t, transport) {
  const session = await transport.open(services.map(({ name }) => name));
  t.teardown(() => session.close());
  const ask = async (to, ...args) => read(await session.call(to, ...order(...args)));
  return {
    session,
    ask,
    device: (name = 'a') => address('device', session.run, name),
    broker: (name = 'b') => address('broker', session.run, name),
    worker: address('worker', session.run, 'any'),
    tell: (to, ...args) => session.send(to, ...order(...args)),
    list: async (to) => JSON.parse((await ask(to, 'list')).text),
  };
}

export function range(length) {
  return Array.from({ length }, (_, index) => index);
}

/** Counts from device to broker, and calls `midway` in the first play, with messages in flight. Gives how often it played. */
export async function countAcross(t, client, midway) {
  let plays = 0;
  await replaying(async () => {
    const isFirst = ++plays === 1;
    const { session, tell, ask, device, broker } = await openProbe(t, client);
    const hash = await session.putBlob(Uint8Array.of(7));
    for (const i of range(100)) {
      tell(device(), 'relay', `${broker()}>append`, i);
      if (i % 10 === 0) await ask(device(), 'echo');
      if (i === 55 && isFirst) await new Promise(setImmediate).then(midway);
    }
    t.deepEqual(JSON.parse((await ask(device(), 'relay', `${broker()}>list`)).text), range(100));
    t.deepEqual([...read(await session.call(device(), ...order('blob', hash), { blobs: [hash] })).bytes], [7]);
  });
  return plays;
}
