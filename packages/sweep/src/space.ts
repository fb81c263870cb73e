// A space numbers its queries in mixed radix. A row is a run through the last axis; a block is a fixed number of rows.
import type { SweepRange, SweepSpace } from '@vkfarm/protocol';
import { sha256 } from './hash.js';

// Both are part of the stored format: a change here changes every digest.
const blockQueries = 2 ** 20;
const blockRows = 2 ** 13;

export function spaceSize({ axes }: SweepSpace): number {
  return axes.reduce((size, { values }) => size * values.length, 1);
}

export function rowLength({ axes }: SweepSpace): number {
  return axes.at(-1)?.values.length ?? 1;
}

/** The number of queries in each block but the last. */
export function blockLength(space: SweepSpace): number {
  const row = rowLength(space);
  return row * Math.min(blockRows, Math.max(1, Math.floor(blockQueries / row)));
}

/**
 * About how long a block of so many queries takes, in image rows, of which a core does some 4 million a second. Laying
 * out an image block's distinct rows grows with their length. Other queries are evaluated one by one.
 */
export function blockWork(space: SweepSpace, queries: number): number {
  const row = rowLength(space);
  return 512 + (space.section === 'image' ? queries / row + 2 * row : 4 * queries);
}

/** An id is asked for with each profile and range, and hashes up to 65,535 values. */
const ids = new WeakMap<SweepSpace, string>();

export function spaceId(space: SweepSpace): string {
  let id = ids.get(space);
  if (id === undefined) {
    const axes = space.axes.map(({ name, values }) => [name, values]);
    id = `${space.section}-${sha256(JSON.stringify(axes)).slice(0, 16)}`;
    ids.set(space, id);
  }
  return id;
}

/** The canonical name of a block or a run of them: the key of its result. */
export function rangeId({ profile, space, first, end }: SweepRange): string {
  return `${profile}/${space}/${first}-${end}`;
}

/** No two batches of a sweep overlap, so the first range names one. `+N` counts the others. */
export function batchId(ranges: SweepRange[]): string {
  return ranges.slice(0, 1).map(rangeId).join() + (ranges.length > 1 ? `+${ranges.length - 1}` : '');
}

export function splitRange({ profile, space, first: start, end }: SweepRange, length: number): SweepRange[] {
  const parts: SweepRange[] = [];
  for (let first = start; first < end; first += length) {
    parts.push({ profile, space, first, end: Math.min(first + length, end) });
  }
  return parts;
}

/** Every block of one profile in one space, in order. */
export function blocksOf(profile: string, space: SweepSpace): SweepRange[] {
  return splitRange({ profile, space: spaceId(space), first: 0, end: spaceSize(space) }, blockLength(space));
}

/** Joins each range to the one before it where they touch. */
export function joinRanges(ranges: SweepRange[]): SweepRange[] {
  const joined: SweepRange[] = [];
  for (const range of ranges) {
    const last = joined.at(-1);
    if (last?.profile === range.profile && last.space === range.space && last.end === range.first) last.end = range.end;
    else joined.push({ ...range });
  }
  return joined;
}

/** The value of each axis, by name, for the query at `index`. */
export function valuesAt(space: SweepSpace, index: number): Record<string, string> {
  let stride = spaceSize(space);
  if (!Number.isInteger(index) || index < 0 || index >= stride) throw new RangeError(`no query has index ${index}`);
  return Object.fromEntries(
    space.axes.map(({ name, values }) => {
      stride /= values.length;
      return [name, values[Math.floor(index / stride) % values.length] as string];
    }),
  );
}
