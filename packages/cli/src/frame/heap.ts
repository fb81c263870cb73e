// Left alone, V8 lets garbage grow with the length of a job: to 4 times the live heap, beside a young generation that
// doubles until it has 32 MB, or 128 MB from Node.js 24 on. The library leaves these settings to the program around it.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Both halves of the young generation stop doubling once they have this much between them. */
const youngBytes = 12 * 2 ** 20;
/** The newest that is known to have these flags. V8 prints an error for one that it lacks. */
const newestV8 = 14;

function youngIsFull(): boolean {
  return getHeapSpaceStatistics().some((space) => space.space_name === 'new_space' && space.space_size >= youngBytes);
}

/** Keeps the heaps of this process near what is alive in them, unless the user has tuned them. */
export function boundHeap(): void {
  const given = [...process.execArgv, process.env.NODE_OPTIONS ?? ''];
  if (given.some((flags) => /semi.space|heap.growing/.test(flags))) return;
  if (Number.parseInt(process.versions.v8, 10) > newestV8) return;
  setFlagsFromString('--heap-growing-percent=30');
  // The flags hold for every thread, so one that starts later must not need to grow.
  setFlagsFromString('--min-semi-space-size=4');
  // The size limit is fixed when Node.js starts. Growth is allowed again because V8 shrinks an idle heap.
  let wasFull = false;
  new PerformanceObserver(() => {
    const isFull = youngIsFull();
    if (isFull !== wasFull) setFlagsFromString(`--semi-space-growth-factor=${isFull ? 1 : 2}`);
    wasFull = isFull;
  }).observe({ entryTypes: ['gc'] });
}
