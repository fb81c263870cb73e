import { deviceFromBytes } from '@vkfarm/capabilities';
import { documentFromValue } from '@vkfarm/input';
import test from 'ava';
import { encodeBlock } from '../dist/block.js';
import { planSweep, profileBytes } from '../dist/index.js';
import { evaluateRange } from '../dist/kernel.js';
import { BlockBuilder } from '../dist/rows.js';
import { blocksOf } from '../dist/space.js';

function blockOf(rows) {
  const builder = new BlockBuilder([1, 2, 3], (answer) => answer);
  for (const row of rows) builder.add(row);
  return encodeBlock({}, builder.finish(), ({ provenance }) => provenance === 'measured');
}

test("a block's digest follows its answers, not the masks that led to them", (t) => {
  const tight = {
    supportedUsage: 1,
    relevantUsage: 0,
    answer: (usage) => ({ provenance: usage === 1 ? 'measured' : 'assumed' }),
  };
  const loose = { ...tight, supportedUsage: 3, relevantUsage: 3 };
  t.like(blockOf([tight, loose]), { digest: blockOf([tight, tight]).digest, supported: 2, assumed: 4 });
  const other = { ...loose, answer: (usage) => ({ provenance: usage === 2 ? 'measured' : 'assumed' }) };
  t.not(blockOf([tight, other]).digest, blockOf([tight, tight]).digest);
  t.not(blockOf([tight, other]).digest, blockOf([other, tight]).digest);
});

test('a range must be whole blocks of a space that the worker knows', (t) => {
  const { devices, spaces } = planSweep(documentFromValue({ devices: ['reference'], image: {} }));
  const [space] = spaces;
  const [range] = blocksOf('p', space);
  const device = deviceFromBytes(profileBytes(devices[0]));
  t.is(evaluateRange(device, space, range).length, 1);
  for (const change of [{ first: 1 }, { end: 100 }, { end: 8192 }, { space: 'image-0' }]) {
    t.throws(() => evaluateRange(device, space, { ...range, ...change }), { instanceOf: RangeError });
  }
  t.throws(() => evaluateRange(device, { ...space, section: 'video' }, range));
});
