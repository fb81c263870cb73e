// How work is cut into batches, and how their results are taken in.
import { randomBytes } from 'node:crypto';
import { InfrastructureError } from '@vkfarm/input';
import test from 'ava';
import { batchSize } from '../dist/batch-size.js';
import { encodeBlock } from '../dist/block.js';
import { Intake } from '../dist/intake.js';
import { blocksOf, joinRanges } from '../dist/space.js';

const axis = (length) => ({ name: `axis${length}`, values: Array.from({ length }, (_, i) => String(i)) });
const spaceOf = (section, ...lengths) => ({ section, axes: lengths.map(axis) });

function batchWorkOf(space, profiles) {
  const blocks = Array.from({ length: profiles }, (_, profile) => blocksOf(`p${profile}`, space)).flat();
  return batchSize([space], joinRanges(blocks)).batchWork;
}

test("a batch's work follows its wave's, between two limits", (t) => {
  t.is(batchWorkOf(spaceOf('fence', 4), 32), 2 ** 16);
  const long = spaceOf('image', 184, 1524, 255);
  t.is(batchWorkOf(long, 28), 2 * batchWorkOf(long, 14));
  t.is(batchWorkOf(spaceOf('image', 2000, 65535), 2), 2 ** 20);
  t.is(batchWorkOf(spaceOf('buffer', 4096, 256), 16), 2 ** 20);
});

/** A block that deflates to a little over `bytes`. */
function block(bytes) {
  const patterns = [new Uint16Array(new Uint8Array(randomBytes(bytes)).buffer)];
  return encodeBlock({}, { answers: [], patterns, rows: new Uint16Array(0) }, () => true);
}

test('past 4 MiB of early blocks, batches are acknowledged only once they are stored', (t) => {
  const intake = new Intake();
  const blocks = Array.from({ length: 6 }, () => block(2 ** 20));
  const events = [];
  const take = (index) => intake.take([blocks[index]], () => events.push(`acknowledged ${index}`));
  for (const index of [0, 1, 2, 3, 4]) take(index);
  intake.open((batch) => events.push(`stored ${batch.map((each) => blocks.indexOf(each))}`));
  take(5);
  t.deepEqual(events, [
    'acknowledged 0',
    'acknowledged 1',
    'acknowledged 2',
    'stored 0,1,2,3,4',
    'acknowledged 3',
    'acknowledged 4',
    'stored 5',
    'acknowledged 5',
  ]);
});

test('a batch with a bad block is neither stored nor acknowledged, also right after its good twin', (t) => {
  for (const change of [
    { digest: 'other' },
    { version: '0.0.1' },
    { data: Uint8Array.of(255) },
    { data: block(4).data },
  ]) {
    const intake = new Intake();
    const good = block(2);
    const batch = [good, { ...good, ...change }];
    t.throws(() => intake.take(batch, t.fail), { instanceOf: InfrastructureError });
    intake.open((early) => t.deepEqual(early, []));
    t.throws(() => intake.take(batch, t.fail), { instanceOf: InfrastructureError });
  }
});
