import test from 'ava';
import fc from 'fast-check';
import { epochsOf, join, meet, timeOf, withEpoch } from '../dist/broker/order/clock.js';

const agent = fc.oneof(fc.nat(20), fc.nat(300), fc.nat(100_000));
const epochs = fc.array(fc.record({ agent, time: fc.integer({ min: 1, max: 9 }) }), { maxLength: 30, size: 'max' });

test('a join holds the latest time of each agent, also after a snapshot', (t) => {
  const property = fc.property(epochs, epochs, epochs, agent, (common, left, right, probe) => {
    const start = common.reduce(withEpoch, []);
    const joined = join(left.reduce(withEpoch, start), JSON.parse(JSON.stringify(right.reduce(withEpoch, start))));
    const latest = new Map(
      [...common, ...left, ...right].sort((a, b) => a.time - b.time).map(({ agent, time }) => [agent, time]),
    );
    t.deepEqual(
      epochsOf(joined),
      [...latest].sort(([a], [b]) => a - b).map(([agent, time]) => ({ agent, time })),
    );
    for (const each of [probe, ...latest.keys()]) t.is(timeOf(joined, each), latest.get(each) ?? 0);
  });
  fc.assert(property, { seed: 1 });
});

test('a meet holds the earlier time of each agent', (t) => {
  const property = fc.property(epochs, epochs, (left, right) => {
    const [a, b] = [left, right].map((list) => list.reduce(withEpoch, []));
    const met = meet(a, b);
    t.true(
      [...left, ...right].every(({ agent }) => timeOf(met, agent) === Math.min(timeOf(a, agent), timeOf(b, agent))),
    );
  });
  fc.assert(property, { seed: 1 });
});
