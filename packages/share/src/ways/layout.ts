import { alignUp } from '@vkfarm/capabilities';
import { endOf, explicitRule, planeAt, planeShapes, type Subject, sizedPlanes } from '@vkfarm/interop';
import type { ImageCreateInfo, PlaneLayout, ResourceDescription } from '@vkfarm/protocol';
import { ImageTiling, LINEAR_MODIFIER, MemoryHandleType } from '@vkfarm/vulkan';
import { create } from './side.js';
import type { Crossing, Reason, Way } from './way.js';

// How two sides come to read one image's bytes alike.

/** A plane that we place starts on a page. */
const PLANE_ALIGNMENT = 4096;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

export function explicit(image: ImageCreateInfo, modifier: string, planes: PlaneLayout[]): ImageCreateInfo {
  return { ...image, modifiers: [], explicit: { modifier, planes: planes.map((plane) => ({ ...plane, size: 0 })) } };
}

/** Linear planes whose pitches and offsets both drivers take: each on a page of its own, and then close together. */
function commonLayouts(
  { from, to }: Crossing,
  images: [ImageCreateInfo, ImageCreateInfo],
  own: PlaneLayout[],
): PlaneLayout[][] {
  const rules = [from, to].map(
    ({ device }, end) => explicitRule(device, images[end] as ImageCreateInfo, LINEAR_MODIFIER).rule,
  );
  const multiple = (plane: number, member: 'rowPitch' | 'offset', least: number) =>
    rules.reduce((both, { planes }) => {
      const needs = planes[plane]?.[member];
      return typeof needs === 'number' ? (both * needs) / gcd(both, needs) : both;
    }, least);
  return [PLANE_ALIGNMENT, 1].map((alignment) => {
    const placed: PlaneLayout[] = [];
    for (const [plane, { rowPitch }] of own.entries()) {
      const offset = alignUp(endOf(sizedPlanes(images[0], placed)), multiple(plane, 'offset', alignment));
      placed.push(planeAt(offset, 0, alignUp(rowPitch, multiple(plane, 'rowPitch', 1))));
    }
    return placed;
  });
}

const placesOf = ({ planes }: ResourceDescription, count = planes.length): string =>
  planes
    .slice(0, count)
    .map(({ rowPitch, offset }) => `${rowPitch} at ${offset}`)
    .join(', ');

interface Attempt extends Pick<Way, 'from' | 'to' | 'reasons'> {
  made: ResourceDescription | undefined;
  read: ResourceDescription | undefined;
}

/** With a modifier, the importer takes the layout that the exporter's image has. */
function attempt({ from, to }: Crossing, way: Way, exported: Subject): Attempt {
  const { modifier } = way;
  const reasons: Reason[] = [];
  const made = create({ ...from, resource: exported }, reasons);
  const image = made && modifier !== undefined && way.to.image && explicit(way.to.image, modifier, made.planes);
  const imported = image ? { image, modifier } : way.to;
  const read = create({ ...to, resource: imported }, reasons);
  const count = image ? planeShapes(image).length : 0;
  if (made && read && placesOf(made, count) !== placesOf(read, count)) {
    const message = `${to.name} ignores the layout that it is given: it reads pitch ${placesOf(read, count)}, and ${from.name} writes ${placesOf(made, count)}.`;
    reasons.push({ code: 'wrong-content', message, assumed: !!(made.assumed || read.assumed) });
  }
  // A refusal of the exporter's numbers is no surer than they are.
  const doubted = reasons.map((reason) => ({
    ...reason,
    assumed: reason.assumed || (reason.code === 'call-failed' && !!image && !!made?.assumed),
  }));
  return { from: exported, to: imported, reasons: doubted, made, read };
}

/** Creates both resources, and `way` records how. Where the exporter's own linear layout fails, it asks for another. */
export function createBoth(crossing: Crossing, way: Way): [ResourceDescription, ResourceDescription] | undefined {
  const [exported, imported] = [way.from.image, way.to.image];
  const own = attempt(crossing, way, way.from);
  const [reason] = own.reasons;
  const others =
    reason && own.made && way.modifier === LINEAR_MODIFIER && exported && imported
      ? commonLayouts(crossing, [exported, imported], own.made.planes).map((planes) =>
          attempt(crossing, way, { image: explicit(exported, LINEAR_MODIFIER, planes), modifier: LINEAR_MODIFIER }),
        )
      : [];
  const padded = others.find(({ reasons }) => reasons.length === 0);
  const { from, to, reasons, made, read } = padded ?? own;
  Object.assign(way, { from, to, reasons: [...way.reasons, ...reasons] });
  if (padded && reason && own.made) way.refusedLayout = { planes: own.made.planes, reason };
  if (way.modifier !== undefined && to.image)
    way.assumed ||= explicitRule(crossing.to.device, to.image, way.modifier).assumed;
  return made && read && [made, read];
}

/** A hardware buffer tells the importer's driver its layout. */
const selfDescribing = ({ handleType }: Way) => handleType === MemoryHandleType.ANDROID_HARDWARE_BUFFER;

/** Whether the way rests on two drivers choosing the same pitches, each by itself. */
export const needsEqualPitches = ({ sameDriver }: Pick<Crossing, 'sameDriver'>, way: Way): boolean =>
  way.tiling === ImageTiling.LINEAR && !sameDriver && !selfDescribing(way);

export function checkLayouts(
  crossing: Crossing,
  way: Way,
  made: ResourceDescription,
  read: ResourceDescription,
): Reason[] {
  const { from, to, sameDriver } = crossing;
  if (selfDescribing(way)) return [];
  if (way.tiling === ImageTiling.OPTIMAL && !sameDriver) {
    const message = 'Nothing promises that two GPUs or drivers lay out OPTIMAL tiling alike.';
    return [{ code: 'wrong-content', message, assumed: false }];
  }
  if (way.tiling !== ImageTiling.LINEAR) return [];
  const assumed = !sameDriver && !!(made.assumed || read.assumed);
  way.assumed ||= assumed;
  const [a, b] = [placesOf(made), placesOf(read)];
  const message = `LINEAR tiling leaves the pitch to each driver: ${a} on ${from.name}, and ${b} on ${to.name}.`;
  return a === b ? [] : [{ code: 'wrong-content', message, assumed }];
}
