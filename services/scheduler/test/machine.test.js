import { batchId, blockLength, blocksOf, rangeId, spaceId, spaceSize, splitRange } from '@vkfarm/sweep/space';
import test from 'ava';
import fc from 'fast-check';
import { createActor } from 'xstate';
import { schedulerService } from '../dist/index.js';

const axis = (name, length) => ({ name, values: Array.from({ length }, (_, i) => String(i + 1)) });
/** Five blocks, the last one short. */
const space = { section: 'image', axes: [axis('format', 190), axis('flags', 190), axis('usage', 1)] };
const fences = { section: 'fence', axes: [axis('handleType', 4)] };
const whole = (profile, of = space) => ({ profile, space: spaceId(of), first: 0, end: spaceSize(of) });

/** A scheduler that is restored from JSON before each message, as after a takeover. */
function scheduler(start) {
  const seen = { dispatched: [], forwarded: [], ended: [] };
  const io = {
    from: 'client/r/main',
    dispatch: (_type, batch, { blobs }) => seen.dispatched.push({ ...batch, blobs }),
    send: (_to, type, body) => (type === 'SweepEnded' ? seen.ended.push(body.ending) : seen.forwarded.push(body.batch)),
  };
  let snapshot;
  const send = (type, body = {}) => {
    const actor = createActor(schedulerService.machine, { snapshot }).start();
    actor.send({ type, body, io });
    // The runtime drops an actor that has ended, and a late message starts a new one.
    const running = actor.getSnapshot().status === 'active';
    snapshot = running ? JSON.parse(JSON.stringify(actor.getPersistedSnapshot())) : undefined;
  };
  send('StartSweep', {
    spaces: [space],
    ranges: [whole('a'), whole('b')],
    batchBlocks: 1,
    batchWork: 2 ** 20,
    loans: [],
    window: 2,
    ...start,
  });
  return { ...seen, send, state: () => snapshot?.value, batch: (i) => ({ batch: batchId(seen.dispatched[i].ranges) }) };
}

test('a place in the window is freed by the acknowledgement, not by the result', (t) => {
  const { dispatched, send, batch, state } = scheduler();
  t.deepEqual(state(), { running: 'issuing' });
  send('AcknowledgeBatch', batch(0));
  send('BatchEvaluated', batch(0));
  t.is(dispatched.length, 2);
  send('AcknowledgeBatch', batch(0));
  t.is(dispatched.length, 3);
});

test('in any order and with repeats, each block is issued once and each result passed on once', (t) => {
  const small = fc.integer({ min: 1, max: 7 });
  const spaces = [space, fences];
  const ranges = ['a', 'b'].flatMap((profile) => spaces.map((each) => whole(profile, each)));
  const blocks = ['a', 'b'].flatMap((profile) => spaces.flatMap((each) => blocksOf(profile, each)));
  const blocksIn = (batch) =>
    batch.ranges.flatMap((range) =>
      splitRange(range, blockLength(batch.spaces.find((s) => spaceId(s) === range.space))),
    );
  const property = fc.property(small, small, fc.infiniteStream(fc.nat()), (batchBlocks, window, choices) => {
    const { dispatched, forwarded, ended, send, batch } = scheduler({ spaces, ranges, batchBlocks, window });
    const pick = (length) => choices.next().value % length;
    const acknowledged = new Set();
    for (let step = 0; ended.length === 0 && step < 5000; step++) {
      send('BatchEvaluated', batch(pick(dispatched.length)));
      const id = forwarded[pick(forwarded.length)];
      acknowledged.add(id);
      send('AcknowledgeBatch', { batch: id });
      t.true(dispatched.length - acknowledged.size <= window);
    }
    send('BatchEvaluated', batch(0));
    t.deepEqual(ended, ['finished']);
    t.deepEqual(forwarded.toSorted(), dispatched.map((each) => batchId(each.ranges)).sort());
    t.deepEqual(dispatched.flatMap(blocksIn).map(rangeId), blocks.map(rangeId));
    for (const each of dispatched.slice(0, -1)) t.is(blocksIn(each).length, batchBlocks);
  });
  fc.assert(property, { seed: 2, numRuns: 20 });
});

test('a batch carries each profile and space that it spans once, and no other', (t) => {
  const ranges = [whole('a', fences), whole('a'), whole('b', fences), whole('c', fences)];
  const { dispatched } = scheduler({ spaces: [space, fences], ranges, batchBlocks: 7 });
  t.deepEqual(dispatched, [
    { ranges: ranges.slice(0, 3), spaces: [fences, space], blobs: ['a', 'b'] },
    { ranges: ranges.slice(3), spaces: [fences], blobs: ['c'] },
  ]);
});

test("a batch keeps to its work whatever its blocks' kinds, and a block that is more goes alone", (t) => {
  const wide = { section: 'image', axes: [axis('format', 320), axis('usage', 65535)] };
  const buffers = { section: 'buffer', axes: [axis('flags', 48), axis('usage', 65535)] };
  const spaces = [space, wide, buffers, fences];
  const start = { spaces, ranges: spaces.map((each) => whole('a', each)), batchBlocks: 256, window: 64 };
  const shapes = scheduler(start).dispatched.map(({ ranges, spaces: used }) =>
    ranges.map((range, i) => `${splitRange(range, blockLength(used[i])).length} ${used[i].section}`).join(', '),
  );
  t.deepEqual(shapes, ['5 image, 7 image', '7 image', '6 image', '1 buffer', '1 buffer', '1 buffer', '1 fence']);
});

test('cancelling ends the sweep, and late results go nowhere', (t) => {
  const { dispatched, forwarded, ended, send, batch } = scheduler();
  send('CancelSweep');
  send('BatchEvaluated', batch(0));
  t.deepEqual([ended, forwarded, dispatched.length], [['cancelled'], [], 2]);
});

test('a failed batch fails the sweep, unless another worker has already answered it', (t) => {
  const { ended, send, batch } = scheduler();
  send('BatchEvaluated', batch(0));
  send('BatchFailed', batch(0));
  t.deepEqual(ended, []);
  send('BatchFailed', batch(1));
  t.deepEqual(ended, ['failed']);
});

test('a plan with nothing left finishes, and one that could never finish fails', (t) => {
  t.deepEqual(scheduler({ ranges: [] }).ended, ['finished']);
  for (const start of [{ window: 0 }, { batchBlocks: 0 }, { spaces: [] }]) {
    t.deepEqual(scheduler(start).ended, ['failed']);
  }
});
