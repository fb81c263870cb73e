import test from 'ava';
import { decodeBundle } from '../dist/redis/bundle.js';
import { Bundler } from '../dist/redis/bundler.js';

const letter = (sequence) => ({ run: 'c-1', source: 'client', sequence, envelope: Uint8Array.of(1) });

test("one turn's letters share a bundle for each destination, and only a refused one's senders fail", async (t) => {
  const delivered = [];
  const bundler = new Bundler(async (to, bundle) => {
    if (to === 'full') throw new Error('refused');
    delivered.push([to, decodeBundle(bundle).map(({ sequence }) => sequence)]);
  });
  const ends = await Promise.allSettled(['a', 'b', 'full', 'a'].map((to, index) => bundler.add(to, letter(index))));
  t.deepEqual(
    ends.map(({ status }) => status),
    ['fulfilled', 'fulfilled', 'rejected', 'fulfilled'],
  );
  await bundler.add('a', letter(4));
  t.deepEqual(delivered, [
    ['a', [0, 3]],
    ['b', [1]],
    ['a', [4]],
  ]);
});
