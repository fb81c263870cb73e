import test from 'ava';
import fc from 'fast-check';
import { run } from '../../packages/cli/dist/index.js';
import { happenedBefore, join, timeOf, withEpoch } from '../../packages/interop/dist/broker/order/clock.js';
import { allocate, bind, buffer, exportAs, importAs, onHost, receive, send } from './scenarios.js';
import { idle, submit } from './sync-scenarios.js';

test('a clock is the highest time of each agent', (t) => {
  const epochs = fc.array(fc.record({ agent: fc.nat(200), time: fc.integer({ min: 1, max: 9 }) }), { maxLength: 30 });
  const build = (list) => JSON.parse(JSON.stringify(list.reduce(withEpoch, [])));
  fc.assert(
    fc.property(epochs, epochs, (a, b) => {
      const joined = join(build(a), build(b));
      const highest = (agent) =>
        Math.max(0, ...[...a, ...b].filter((each) => each.agent === agent).map(({ time }) => time));
      for (const { agent } of [...a, ...b, { agent: 77 }]) {
        t.is(timeOf(joined, agent), highest(agent));
        t.false(happenedBefore({ agent, time: highest(agent) + 1 }, joined));
      }
    }),
    { seed: 1 },
  );
});

const names = ['p0', 'p1', 'p2'];
const process = fc.nat(names.length - 1);
const action = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ by: process, access: fc.constantFrom('read', 'write'), after: fc.subarray([0, 1, 2]) }),
  },
  fc.record({ by: process, tell: process }),
  fc.record({ by: process, waitsFor: process }),
);

/** Three processes share a buffer, and each signals a timeline of its own. */
function setUp() {
  const steps = names.map(() => [buffer({ handleTypes: ['OPAQUE_FD'] })]);
  const hand = (from, handle, take) => {
    for (const [to, name] of names.entries()) {
      if (to === from) continue;
      steps[from].push(send(name, handle));
      steps[to].push(receive(names[from], handle), take);
    }
    steps[from].push({ close: handle });
  };
  steps[0].push(allocate({ export: ['OPAQUE_FD'] }), bind(), exportAs('OPAQUE_FD'));
  hand(0, 'h', [importAs('OPAQUE_FD'), bind()]);
  for (const [index, id] of names.entries()) {
    const handle = { semaphore: id, handleType: 'OPAQUE_FD' };
    steps[index].push(
      { createSemaphore: { id, type: 'timeline', export: ['OPAQUE_FD'] } },
      { exportSemaphore: { id, ...handle } },
    );
    hand(index, id, [{ createSemaphore: { id, type: 'timeline' } }, { importSemaphore: { handle: id, ...handle } }]);
  }
  return steps;
}

/** The scenario of some actions, and whether it races by a plain account of who knows of which access. */
function build(actions) {
  const steps = setUp();
  const [threads, queues] = [names.map(() => new Set()), names.map(() => new Set())];
  const counts = names.map(() => 0);
  const accesses = [];
  let races = false;
  for (const { by, access, after, tell, waitsFor } of actions) {
    if (access) {
      const known = new Set(
        [threads[by], queues[by], ...after.map((other) => queues[other])].flatMap((set) => [...set]),
      );
      races ||= accesses.some((other, index) => !known.has(index) && [other, access].includes('write'));
      queues[by] = known.add(accesses.push(access) - 1);
      const wait = Object.fromEntries(after.map((other) => [names[other], counts[other]]));
      steps[by].push(submit({ wait, [access]: 'frame', signal: { [names[by]]: ++counts[by] } }));
    } else if (tell !== undefined) {
      threads[tell] = new Set([...threads[tell], ...threads[by]]);
      steps[by].push(send(names[tell]));
      steps[tell].push(receive(names[by]));
    } else {
      threads[by] = new Set([...threads[by], ...queues[waitsFor]]);
      steps[by].push(
        by === waitsFor ? idle : { waitSemaphore: { semaphore: names[waitsFor], value: counts[waitsFor] } },
      );
    }
  }
  return { scenario: onHost(Object.fromEntries(names.map((name, index) => [name, steps[index]]))), races };
}

test('a race is reported exactly when two accesses are unordered, whatever the seed', async (t) => {
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 3, maxLength: 9 }), fc.nat(), async (actions, seed) => {
      const { scenario, races } = build(actions);
      const codes = (await run(scenario, { seed })).scenarios[0].findings.map(({ code }) => code);
      verdicts.add(races);
      t.is(codes.includes('data-race'), races);
      t.deepEqual(
        codes.filter((code) => code !== (races ? 'data-race' : 'missing-ownership-transfer')),
        [],
      );
    }),
    { seed: 4, numRuns: 200 },
  );
  t.is(verdicts.size, 2);
});

test('a message orders accesses through another host', async (t) => {
  const codes = async (waits) => {
    const [a, b] = setUp();
    const host = { gpus: { gpu0: 'reference' } };
    const { processes } = onHost({
      p0: [a, submit({ write: 'frame' }), waits && idle, send('far')],
      p1: [b, receive('far'), submit({ write: 'frame' })],
      p2: setUp()[2],
    });
    for (const entry of Object.values(processes)) entry.host = 'here';
    processes.far = { host: 'there', steps: [receive('p0'), send('p1')] };
    const { scenarios } = await run({ hosts: { here: host, there: host }, processes }, { seed: 1 });
    return scenarios[0].findings.map(({ code }) => code);
  };
  t.deepEqual(await codes(true), []);
  t.deepEqual(await codes(false), ['data-race']);
});
