// Sorts the plain 2D images of one format and tiling by their layout, over all usage and flags that the driver accepts.
import { type Device, formatModifiers, planeExtents, tilingName } from '@vkfarm/capabilities';
import {
  ExternalMemoryFeature,
  formatInfo,
  ImageAspect,
  ImageCreate,
  ImageTiling,
  ImageType,
  MemoryHandleType,
  names,
  Result,
  ImageUsage as U,
} from '@vkfarm/vulkan';
import { type Diagram, Diagrams, FIRST_USAGE, LEAF, maskOf } from '../images/diagram.js';
import { learn, type Point, variablesOf } from '../images/learn.js';
import type { DriverAnswer, ImageOracle } from '../images/oracle.js';
import type { MemoryMeter } from '../memory/meter.js';
import { type LayoutKind, layOut, sidesWithin } from './kind.js';

/** The usage that needs no feature, and the flags that programs share images with. */
export const ASKED: Point = {
  usage:
    U.TRANSFER_SRC |
    U.TRANSFER_DST |
    U.SAMPLED |
    U.STORAGE |
    U.COLOR_ATTACHMENT |
    U.DEPTH_STENCIL_ATTACHMENT |
    U.INPUT_ATTACHMENT,
  flags: ImageCreate.MUTABLE_FORMAT | ImageCreate.EXTENDED_USAGE | ImageCreate.ALIAS,
};
export const HANDLE_TYPES = [0, MemoryHandleType.OPAQUE_FD, MemoryHandleType.DMA_BUF];

/** Images that agree at all of these are taken to be laid out alike. The last is asked only once for each format. */
const PROBES = [
  [1286, 1030],
  [262, 134],
  [18, 10],
] as const;

/** The images of one format, tiling and handle type whose usage and flags have some bits set and some clear. */
export interface Sorted {
  /** One of them. */
  kind: LayoutKind;
  set: Point;
  clear: Point;
  /** Equal where the layouts are. Null where the driver does not create them. */
  signature: string | null;
}

export type Tiling = Pick<LayoutKind, 'format' | 'tiling' | 'modifier' | 'planeCount'>;

/** Only the planes of a color image that is not optimal can be asked about. */
export function tilingsOf(device: Device, format: number, tiling: number): Tiling[] {
  if (tiling === ImageTiling.DRM_FORMAT_MODIFIER)
    return formatModifiers(device, format).map(({ modifier, planeCount }) => ({
      format,
      tiling,
      modifier,
      planeCount,
    }));
  const isSeen = tiling === ImageTiling.LINEAR && (formatInfo(format)?.aspects ?? 0) & ImageAspect.COLOR;
  return [{ format, tiling, modifier: undefined, planeCount: isSeen ? planeExtents(format, 2, 2).length : 0 }];
}

/** Undefined unless the driver says that it can create such images, with that handle type. */
export function kindOf(
  oracle: ImageOracle,
  tiling: Tiling,
  handleTypes: number,
  { usage, flags }: Point,
): LayoutKind | undefined {
  oracle.select({ ...tiling, type: ImageType['2D'], handleType: handleTypes });
  return selectedKind(oracle, tiling, handleTypes, usage, flags);
}

function selectedKind(
  oracle: ImageOracle,
  tiling: Tiling,
  handleTypes: number,
  usage: number,
  flags: number,
): LayoutKind | undefined {
  const { result, imageFormatProperties, externalMemoryProperties } = oracle.answers[
    oracle.ask(usage, flags)
  ] as DriverAnswer;
  const { width, height } = imageFormatProperties.maxExtent;
  const shares =
    !handleTypes || externalMemoryProperties.externalMemoryFeatures & ~ExternalMemoryFeature.DEDICATED_ONLY;
  return result === Result.SUCCESS && shares && width > 1 && height > 1
    ? {
        format: tiling.format,
        tiling: tiling.tiling,
        modifier: tiling.modifier,
        planeCount: tiling.planeCount,
        handleTypes,
        usage,
        flags,
        maxExtent: { width, height },
      }
    : undefined;
}

export function sortImages(meter: MemoryMeter, oracle: ImageOracle, tiling: Tiling, handleTypes: number): Sorted[] {
  oracle.select({ ...tiling, type: ImageType['2D'], handleType: handleTypes });
  const kindAt = (usage: number, flags: number) => selectedKind(oracle, tiling, handleTypes, usage, flags);
  const flags = tiling.modifier === undefined ? 0 : ASKED.flags;
  const bits = names.imageUsage.bits(ASKED.usage).filter((usage) => kindAt(usage, 0));
  if (bits.length === 0) return [];
  const extended = names.imageUsage.bits(ASKED.usage).filter((usage) => flags && kindAt(usage, flags));
  const all = { usage: names.imageUsage.mask([...bits, ...extended]), flags };
  const probe = (kind: LayoutKind, [width, height]: readonly [number, number]) => {
    const most = (side: 'width' | 'height', wanted: number) => sidesWithin(kind, side, 1, wanted)?.most ?? 1;
    return JSON.stringify(layOut(meter, kind, { width: most('width', width), height: most('height', height) }));
  };

  const found: { first: string | undefined; kind: LayoutKind }[] = [];
  const answers = new Map<string, number>();
  function ask(usage: number, flags: number): number {
    let answer = answers.get(`${usage} ${flags}`);
    if (answer !== undefined) return answer;
    const kind = kindAt(usage, flags);
    // No image is made with what the driver refuses, so any answer will do.
    if (!kind) return flags ? ask(usage, 0) : ask(usage & (usage - 1) || (bits[0] as number), 0);
    const first = probe(kind, PROBES[0])?.concat(probe(kind, PROBES[1]));
    answer = found.findIndex((each) => each.first === first);
    if (answer < 0) answer = found.push({ first, kind }) - 1;
    answers.set(`${usage} ${flags}`, answer);
    return answer;
  }
  const points = [
    ...bits.map((usage) => ({ usage, flags: 0 })),
    ...extended.map((usage) => ({ usage, flags })),
    { usage: names.imageUsage.mask(bits), flags: 0 },
    all,
  ];
  const diagram = learn(ask, points, variablesOf(all), new Diagrams());

  const texels = planeExtents(tiling.format, 240, 240);
  const signatures = found.map(({ first, kind }) =>
    first ? JSON.stringify([texels, tilingName(kind), kind.maxExtent, first, probe(kind, PROBES[2])]) : null,
  );
  return pathsOf(diagram, { usage: 0, flags: 0 }, { usage: ASKED.usage & ~all.usage, flags: 0 }).map(
    ({ set, clear, answer }) => ({
      kind: found[answer]?.kind as LayoutKind,
      set,
      clear,
      signature: signatures[answer] ?? null,
    }),
  );
}

/** No image fits two of them, so they can be stored in any order. */
function pathsOf(from: Diagram, set: Point, clear: Point): { set: Point; clear: Point; answer: number }[] {
  if (from.variable === LEAF) return [{ set, clear, answer: from.answer }];
  const member = from.variable < FIRST_USAGE ? 'flags' : 'usage';
  const withBit = (point: Point) => ({ ...point, [member]: point[member] | maskOf(from.variable) });
  return [...pathsOf(from.clear, set, withBit(clear)), ...pathsOf(from.set, withBit(set), clear)];
}
