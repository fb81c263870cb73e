import { alignUp, formatModifiers } from '@vkfarm/capabilities';
import { endOf, planeAt, sizedPlanes } from '@vkfarm/interop';
import type { ImageCreateInfo, PlaneLayout, ResourceDescription } from '@vkfarm/protocol';
import { ImageTiling, LINEAR_MODIFIER, MemoryHandleType } from '@vkfarm/vulkan';
import { create } from './side.js';
import type { Crossing, Reason, Side, Way } from './way.js';

// How two sides come to read one image's bytes alike.

/** A plane that we place starts on a page. */
const PLANE_ALIGNMENT = 4096;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

export function explicit(image: ImageCreateInfo, modifier: string, planes: PlaneLayout[]): ImageCreateInfo {
  return { ...image, modifiers: [], explicit: { modifier, planes: planes.map((plane) => ({ ...plane, size: 0 })) } };
}

/** The exporter's linear planes with rows that suit the importer too, if its own do not. */
function padded({ from, to }: Crossing, image: ImageCreateInfo, planes: PlaneLayout[]): PlaneLayout[] | undefined {
  const alignment = ({ device }: Side) =>
    formatModifiers(device, image.format).find(({ modifier }) => modifier === LINEAR_MODIFIER)?.rowPitchAlignment ?? 1;
  const [own, wanted] = [alignment(from), alignment(to)];
  if (planes.every(({ rowPitch }) => rowPitch % wanted === 0)) return undefined;
  const placed: PlaneLayout[] = [];
  for (const { rowPitch } of planes) {
    const offset = alignUp(endOf(sizedPlanes(image, placed)), PLANE_ALIGNMENT);
    placed.push(planeAt(offset, 0, alignUp(rowPitch, (own * wanted) / gcd(own, wanted))));
  }
  return placed;
}

/** Creates both resources. With a modifier, the importer takes the exporter's layout, and `way` records that. */
export function createBoth(crossing: Crossing, way: Way): [ResourceDescription, ResourceDescription] | undefined {
  const { modifier, reasons } = way;
  const make = (end: 'from' | 'to') => create({ ...crossing[end], resource: way[end] }, reasons);
  let made = make('from');
  if (made && modifier !== undefined && way.from.image && way.to.image) {
    const planes = modifier === LINEAR_MODIFIER && padded(crossing, way.from.image, made.planes);
    if (planes) {
      way.from = { image: explicit(way.from.image, modifier, planes), modifier };
      made = make('from');
    }
    if (made) way.to = { image: explicit(way.to.image, modifier, made.planes), modifier };
  }
  const read = make('to');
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
  const assumed = !sameDriver && [from, to].some(({ device }) => device.provenance.memoryRequirements === 'assumed');
  way.assumed ||= assumed;
  const [a, b] = [made, read].map(({ planes }) =>
    planes.map((each) => `${each.rowPitch} at ${each.offset}`).join(', '),
  );
  const message = `LINEAR tiling leaves the pitch to each driver: ${a} on ${from.name}, and ${b} on ${to.name}.`;
  return a === b ? [] : [{ code: 'wrong-content', message, assumed }];
}
