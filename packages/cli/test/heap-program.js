// Makes garbage of which some lives long enough for V8 to grow its young generation, and prints that one's peak size.
import { setImmediate } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import { boundHeap } from '../dist/frame/heap.js';

if (process.argv[2] === 'bound') boundHeap();
const recent = [];
let peak = 0;
for (let turn = 0; turn < 2000; turn++) {
  recent[turn % 100] = Array.from({ length: 2000 }, (_, index) => ({ index }));
  await setImmediate();
  peak = Math.max(peak, getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size);
}
console.log(peak / 2 ** 20);
