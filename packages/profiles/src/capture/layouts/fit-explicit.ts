// Finds which explicit layouts a driver accepts with a modifier, and the memory that they take. To ask is valid usage: a
// driver must refuse a layout that it cannot use.
import {
  type Arranged,
  type Arrangement,
  alignUp,
  arrange,
  type ExplicitPlane,
  type ExplicitRule,
  extentOf,
  LEAST_EXPLICIT_SIDE,
  planeExtents,
  refusalOf,
} from '@vkfarm/capabilities';
import type { MemoryMeter } from '../memory/meter.js';
import { Random } from '../random.js';
import { powersOfTwo, withOddMultiples } from './fit-tiles.js';
import { type Extent, type LayoutKind, layOut, sidesWithin } from './kind.js';

type Accepted = ExplicitRule['planes'][number];

const [MAX_PITCH_MULTIPLE, MAX_OFFSET_MULTIPLE] = [2 ** 12, 2 ** 19];
/** More than any plane of a probe grows by. */
const ROOM = 2 ** 26;
const TRIALS = 24;

/** The planes with one number raised. The later ones move along, and make room for longer rows where they may. */
function raised(
  own: ExplicitPlane[],
  accepted: Partial<Accepted>[],
  plane: number,
  member: keyof ExplicitPlane,
  by: number,
) {
  return own.map(({ offset, rowPitch }, index) => {
    if (member === 'offset') return { rowPitch, offset: offset + (index >= plane ? by : 0) };
    const makesRoom = index > plane && typeof accepted[index]?.offset === 'number';
    return { rowPitch: rowPitch + (index === plane ? by : 0), offset: offset + (makesRoom ? ROOM * index : 0) };
  });
}

function probe(meter: MemoryMeter, kind: LayoutKind, extent: Extent, own: Arranged): Accepted[] {
  const accepted: Partial<Accepted>[] = own.planes.map(() => ({}));
  const extents = planeExtents(kind.format, extent.width, extent.height);
  for (const member of ['offset', 'rowPitch'] as const) {
    for (const [plane, entry] of accepted.entries()) {
      const ask = (by: number) => layOut(meter, kind, extent, raised(own.planes, accepted, plane, member, by));
      const steps =
        member === 'offset'
          ? powersOfTwo(MAX_OFFSET_MULTIPLE)
          : withOddMultiples(powersOfTwo(MAX_PITCH_MULTIPLE), extentOf(extents, plane).blockSize);
      const most = steps.at(-1) ?? 1;
      const [plain, far] = [ask(0), ask(most)];
      // Some drivers heed an offset, and do not give it back.
      const isIgnored = far?.size === plain?.size && far?.planes[plane]?.[member] === plain?.planes[plane]?.[member];
      entry[member] = !far ? 'own' : isIgnored ? 'ignored' : (steps.sort((a, b) => a - b).find(ask) ?? most);
    }
  }
  return accepted as Accepted[];
}

/** A layout that another driver might have chosen. With `mayFail`, one number may break the rule. */
function otherLayout(
  kind: LayoutKind,
  extent: Extent,
  own: Arranged,
  accepted: Accepted[],
  random: Random,
  mayFail: boolean,
): ExplicitPlane[] {
  const extents = planeExtents(kind.format, extent.width, extent.height);
  const multiple = (of: Accepted['offset']) => (typeof of === 'number' ? of : 0);
  const start = multiple(accepted[0]?.offset ?? 'own') * random.below(3);
  const planes = own.planes.map((plane, index) => {
    const [pitchStep, offsetStep] = [
      multiple(accepted[index]?.rowPitch ?? 'own'),
      multiple(accepted[index]?.offset ?? 'own'),
    ];
    const row = extents[index] ? extents[index].columns * extents[index].blockSize : plane.rowPitch;
    return {
      rowPitch: pitchStep ? alignUp(row + random.below(300), pitchStep) : plane.rowPitch,
      offset: index > 0 && offsetStep ? 2 * ROOM * index + offsetStep * random.below(3) : start + plane.offset,
    };
  });
  if (mayFail) random.pick(planes)[random.pick(['offset', 'rowPitch'] as const)] += 2 ** random.below(10);
  return planes;
}

export function fitExplicit(
  meter: MemoryMeter,
  kind: LayoutKind,
  arrangementAt: (extent: Extent) => Arrangement | undefined,
): ExplicitRule | undefined {
  const random = new Random(1);
  const side = (name: keyof Extent, least: number, most: number) =>
    sidesWithin(kind, name, least, most)?.pick(random) ?? 2;
  const extent = { width: side('width', 1366, 1366), height: side('height', 770, 770) };
  const first = layOut(meter, kind, extent);
  if (!first) return undefined;
  const planes = probe(meter, kind, extent, first);

  const trials = Array.from({ length: 3 * TRIALS }, (_, index) => index % 3).flatMap((variety) => {
    const at = { width: side('width', LEAST_EXPLICIT_SIDE, 2048), height: side('height', LEAST_EXPLICIT_SIDE, 2048) };
    const [own, arrangement] = [layOut(meter, kind, at), arrangementAt(at)];
    if (!own || !arrangement) return [];
    const asked = variety === 0 ? own.planes : otherLayout(kind, at, own, planes, random, variety === 2);
    const extents = planeExtents(kind.format, at.width, at.height);
    return [{ isOwn: variety === 0, own, arrangement, extents, asked, measured: layOut(meter, kind, at, asked) }];
  });
  const holds = (rule: ExplicitRule, isOwn: boolean) =>
    trials.every(({ arrangement, extents, asked, measured, ...trial }) => {
      if (!measured || trial.isOwn !== isOwn) return true;
      const { size, alignment, planes: laid } = arrange(arrangement, extents, { rule, planes: asked });
      const isSame = ({ size, rowPitch }: Arranged['planes'][number], plane: number) =>
        size === laid[plane]?.size && rowPitch === laid[plane].rowPitch;
      return size === measured.size && alignment === measured.alignment && measured.planes.every(isSame);
    });

  const alignment = layOut(meter, kind, extent, first.planes)?.alignment ?? first.alignment;
  const ofRows = [
    planes,
    ...powersOfTwo(MAX_PITCH_MULTIPLE).map((lastRowAlignment) =>
      planes.map((plane) => (typeof plane.rowPitch === 'number' ? { ...plane, lastRowAlignment } : plane)),
    ),
  ];
  const candidates = [undefined, ...powersOfTwo(MAX_PITCH_MULTIPLE)].flatMap((sizeAlignment) =>
    ofRows.map((each) => ({
      planes: each,
      ...(alignment !== first.alignment && { alignment }),
      ...(sizeAlignment && { sizeAlignment }),
    })),
  );
  const rule = candidates.find((each) => holds(each, true) && holds(each, false)) ??
    candidates.find((each) => holds(each, true)) ?? { planes };
  const accepts =
    trials.length > 0 && trials.every(({ own, asked, measured }) => !measured === !!refusalOf(rule, own.planes, asked));
  const assumed = [
    ...(accepts ? [] : ['acceptance' as const]),
    ...(holds(rule, true) ? [] : ['ownSize' as const]),
    ...(holds(rule, false) ? [] : ['otherSizes' as const]),
  ];
  return { ...rule, ...(assumed.length > 0 && { assumed }) };
}
