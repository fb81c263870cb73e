// How large a sweep is, and may be.
import { type Document, InputError } from '@vkfarm/input';
import type { SweepSpace } from '@vkfarm/protocol';
import { rowLength, spaceSize } from './space.js';

const maxQueries = 100_000_000_000;
/** Time grows with what is evaluated one by one: the rows of an image space, and each query of another. */
const maxEvaluations = 1_000_000_000;
const evaluations = (space: SweepSpace) => spaceSize(space) / (space.section === 'image' ? rowLength(space) : 1);

/** Gives the number of queries. While the devices are unread, the counts are lower bounds. */
export function checkLimits(
  document: Document,
  spaces: SweepSpace[],
  devices: number,
  has: 'has' | 'has at least',
): number {
  const check = (limit: number, what: string, size: (space: SweepSpace) => number) => {
    const count = devices * spaces.reduce((sum, space) => sum + size(space), 0);
    if (count <= limit) return count;
    const largest = spaces.reduce((a, b) => (size(b) > size(a) ? b : a));
    const [found, most] = [count, limit].map((value) => value.toLocaleString('en-US'));
    const message = `This sweep ${has} ${found} ${what}, and the limit is ${most}. Shorten an axis or sweep fewer devices.`;
    throw new InputError(document.problem([largest.section], message));
  };
  const queries = check(maxQueries, 'queries', spaceSize);
  check(maxEvaluations, 'combinations apart from image usage', evaluations);
  return queries;
}

export interface SweepSize {
  /** Over all devices. */
  queries: number;
  deviceCount: number;
  /** What each device is asked, with the number of values on each axis. */
  spaces: { section: string; queries: number; axes: Record<string, number> }[];
}

export function sizeOf(plan: { queries: number; devices: readonly unknown[]; spaces: SweepSpace[] }): SweepSize {
  const { queries, devices, spaces } = plan;
  return {
    queries,
    deviceCount: devices.length,
    spaces: spaces.map((space) => ({
      section: space.section,
      queries: spaceSize(space),
      axes: Object.fromEntries(space.axes.map(({ name, values }) => [name, values.length])),
    })),
  };
}
