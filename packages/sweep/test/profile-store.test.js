import test from 'ava';
import fc from 'fast-check';
import { ProfileStore, readStored } from '../dist/profile-store.js';

test('profiles come back whole, and only those that fit stay in memory', (t) => {
  const property = fc.property(fc.array(fc.uint8Array({ minLength: 1 })), fc.nat(40), (profiles, room) => {
    const store = new ProfileStore(room);
    const stored = profiles.map((bytes) => store.add(bytes));
    t.deepEqual(
      stored.map((each) => [...readStored(each)]),
      profiles.map((bytes) => [...bytes]),
    );
    t.true(stored.filter((each) => each instanceof Uint8Array).reduce((sum, { length }) => sum + length, 0) <= room);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
