// Tallies of each device by format, split by the small axes, in a form that is small enough to put in a page.
import type { ResultReader, SweptDevice } from '@vkfarm/sweep';
import type { AxisName, Section } from './axes.js';
import { selectSlices } from './select.js';
import { bySection, type Slice } from './slice.js';
import { axesOf, COUNTS, countGroups, type Question, type SectionTally, scopeOf, type Tally } from './tally.js';

/** In the order in which they earn a place. */
const splittable = ['handleType', 'tiling', 'type', 'modifier', 'flags', 'usage'] as const;
const maxParts = 256;
const maxGroups = 1_500_000;

/** Devices and formats are much alike, so each distinct cell and list of counts is kept once, and named by index. */
export interface Grid {
  section: Section;
  /** The selected values. */
  axes: SectionTally['axes'];
  column: 'format' | 'handleType';
  /** The axes that a cell is split by. It sums over the others. */
  split: AxisName[];
  /** The values of `split` in each part of a cell. Null where its queries lack the axis. */
  parts: (string | null)[][];
  keys: typeof COUNTS;
  /** In the order of `keys`. The first is all zeros. */
  counts: number[][];
  /** The counts of each part. A missing one is zeros. */
  cells: number[][];
  /** The cell in each column, for each device; or one row for what they have in common. */
  rows: number[][];
}

export type Grids = Omit<Tally, 'sections'> & { grids: Grid[] };

class Distinct<T extends unknown[]> {
  readonly list: T[] = [];
  readonly #indices = new Map<string, number>();

  indexOf(item: T): number {
    const key = item.join();
    const known = this.#indices.get(key);
    if (known !== undefined) return known;
    this.#indices.set(key, this.list.length);
    return this.list.push(item) - 1;
  }
}

function splitOf(axes: Grid['axes'], column: AxisName, cells: number): AxisName[] {
  let parts = 1;
  return splittable.filter((axis) => {
    const size = axes[axis]?.length ?? 0;
    const fits = size > 1 && parts * size <= Math.min(maxParts, maxGroups / cells);
    // Only a query with a handle type can be exportable, so that axis is never summed over.
    if (axis === column || !(fits || (axis === 'handleType' && size > 0))) return false;
    parts *= size;
    return true;
  });
}

function gridOf(reader: ResultReader, scope: Omit<Tally, 'sections'>, section: Section, slices: Slice[]): Grid {
  const axes = axesOf(slices);
  const column = axes.format ? 'format' : 'handleType';
  const places = new Map(axes[column]?.map((value, place) => [value, place]));
  const profiles = new Map(scope.devices.map((device) => [device.profile, device]));
  const split = splitOf(axes, column, places.size * (scope.common ? 1 : profiles.size));
  const parts = new Distinct<(string | null)[]>();
  const [counts, cells] = [new Distinct<number[]>(), new Distinct<number[]>()];
  counts.indexOf(COUNTS.map(() => 0));

  const rowOf = (devices: SweptDevice[]) => {
    const row = Array.from(places, (): number[] => []);
    for (const [{ values }, group] of countGroups(reader, { ...scope, devices }, slices, [
      column,
      ...split,
    ]).entries()) {
      const cell = row[places.get(values[column] as string) as number] as number[];
      cell[parts.indexOf(split.map((axis) => values[axis] ?? null))] = counts.indexOf(COUNTS.map((key) => group[key]));
    }
    return row.map((cell) => cells.indexOf(Array.from(cell, (index) => index ?? 0)));
  };
  const rowsOfDevices = () => {
    const byProfile = new Map([...profiles].map(([profile, device]) => [profile, rowOf([device])]));
    return scope.devices.map(({ profile }) => byProfile.get(profile) as number[]);
  };
  const rows = scope.common ? [rowOf(scope.devices)] : rowsOfDevices();
  return {
    section,
    axes,
    column,
    split,
    parts: parts.list,
    keys: COUNTS,
    counts: counts.list,
    cells: cells.list,
    rows,
  };
}

/** Answers the question as `tally` does, but chooses the groups itself. */
export function grids(reader: ResultReader, question: Question): Grids {
  const scope = scopeOf(reader, question);
  const sections = bySection(selectSlices(reader.manifest.spaces, scope.filter));
  return { ...scope, grids: sections.map(([section, slices]) => gridOf(reader, scope, section, slices)) };
}
