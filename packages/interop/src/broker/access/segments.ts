import { isDeepStrictEqual } from 'node:util';
import type { Interval, PlaneInterval } from '../../common/memory/intervals.js';
import { type Accessor, type AccessState, memoryOf, type Segment } from './state.js';

/** The index of the first segment that ends after `position`. */
function search(segments: Segment[], position: number): number {
  let [low, high] = [0, segments.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((segments[middle] as Segment).end <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The segments that make up the interval exactly. It cuts those that reach past its ends, and fills its gaps. */
export function segmentsIn(segments: Segment[], { start, end }: Interval): Segment[] {
  const first = search(segments, start);
  let index = first;
  for (let position = start; position < end; index++) {
    const next = segments[index];
    if (!next || next.start > position) {
      segments.splice(index, 0, { start: position, end: Math.min(next?.start ?? end, end), reads: [], owners: [] });
    } else if (next.start < position) {
      segments.splice(index, 1, { ...next, end: position }, { ...next, start: position });
      return segmentsIn(segments, { start, end });
    } else if (next.end > end) segments.splice(index, 1, { ...next, end }, { ...next, start: end });
    position = (segments[index] as Segment).end;
  }
  return segments.slice(first, index);
}

/** The accessor's segments, each with the interval that it lies in. */
export function segmentsOf(
  host: AccessState,
  { payload, intervals }: Pick<Accessor, 'payload' | 'intervals'>,
): [Segment, PlaneInterval][] {
  const { segments } = memoryOf(host, payload);
  return intervals.flatMap((interval) =>
    segmentsIn(segments, interval).map((segment): [Segment, PlaneInterval] => [segment, interval]),
  );
}

/** The segments that overlap the interval, as they are. */
export const segmentsAround = (segments: Segment[], { start, end }: Interval): Segment[] =>
  segments.slice(search(segments, start), search(segments, end - 1) + 1).filter((each) => each.start < end);

const sameHistory = (a: Segment, b: Segment) =>
  (Object.keys({ ...a, ...b }) as (keyof Segment)[]).every(
    (key) => key === 'start' || key === 'end' || isDeepStrictEqual(a[key], b[key]),
  );

/** Joins the neighbours in the interval that a write has made alike, so that old boundaries do not pile up. */
export function joinSegments(segments: Segment[], { start, end }: Interval): void {
  const [first, last] = [search(segments, start), search(segments, end - 1)];
  if (first >= last) return;
  let kept = first;
  for (const segment of segments.slice(first + 1, last + 1)) {
    const previous = segments[kept] as Segment;
    if (previous.end === segment.start && sameHistory(previous, segment)) previous.end = segment.end;
    else segments[++kept] = segment;
  }
  segments.splice(kept + 1, last - kept);
}
