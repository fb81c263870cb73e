// Measures the layouts of plain 2D images: with each modifier, linear and optimal.
import {
  type Arrangement,
  arrangementAt,
  type Device,
  type LayoutRule,
  type MeasuredLayouts,
  planeExtents,
  tilingName,
} from '@vkfarm/capabilities';
import { ALL_FORMATS, ImageTiling, names } from '@vkfarm/vulkan';
import type { ImageOracle } from '../images/oracle.js';
import { joinAlong } from '../join.js';
import type { MemoryMeter } from '../memory/meter.js';
import type { Steps } from '../steps.js';
import { fitExplicit } from './fit-explicit.js';
import { fitRule } from './fit-rule.js';
import type { LayoutKind } from './kind.js';
import { ASKED, HANDLE_TYPES, type Sorted, sortImages, tilingsOf } from './sort.js';

type Entry = MeasuredLayouts['images'][number];

export interface CapturedLayouts {
  layouts: MeasuredLayouts;
  /** One for each format, tiling and handle type that the driver has created. */
  kinds: LayoutKind[];
}

const handleName = (type: number) => (type === 0 ? 'none' : names.memoryHandleType.short(type));

function entryOf({ kind, set, clear }: Sorted, rule: number | null): Entry {
  const conditions = Object.entries({
    withUsage: names.imageUsage.shortList(set.usage),
    withoutUsage: names.imageUsage.shortList(clear.usage),
    withFlags: names.imageCreate.shortList(set.flags),
    withoutFlags: names.imageCreate.shortList(clear.flags),
  });
  return {
    formats: [names.format.short(kind.format)],
    tilings: [tilingName(kind)],
    handleTypes: [handleName(kind.handleTypes)],
    ...Object.fromEntries(conditions.filter(([, list]) => list.length > 0)),
    rule,
  };
}

/** Gives each distinct value its place in `list`. */
function indexer<Value>(list: Value[]): (value: Value) => number {
  const indexes = new Map<string, number>();
  return (value) => {
    const key = JSON.stringify(value);
    const index = indexes.get(key) ?? list.push(value) - 1;
    indexes.set(key, index);
    return index;
  };
}

/** `tilings` has those to measure. Modifiers go first, since they show the planes that an optimal image hides. */
export function captureLayouts(
  device: Device,
  meter: MemoryMeter,
  oracle: ImageOracle,
  steps: Steps,
  tilings: number[],
): CapturedLayouts {
  const [arrangements, rules, images, kinds]: [Arrangement[], LayoutRule[], Entry[], LayoutKind[]] = [[], [], [], []];
  const [indexOfArrangement, indexOfRule] = [indexer(arrangements), indexer(rules)];
  const bySignature = new Map<string, number | undefined>();
  const byTexels = new Map<string, Set<Arrangement>>();

  function measure(kind: LayoutKind): number | undefined {
    const title = `${names.format.short(kind.format)} with ${tilingName(kind)}, as layout ${bySignature.size + 1}`;
    const texels = JSON.stringify(planeExtents(kind.format, 240, 240));
    const known = byTexels.get(texels) ?? new Set();
    const fitted = steps.run(
      `vkCreateImage at all extents, for ${title}`,
      () => fitRule(meter, kind, [...known]) ?? null,
    );
    if (!fitted) return undefined;
    const rule: LayoutRule = { ...fitted, arrangements: fitted.arrangements.map(indexOfArrangement) };
    for (const index of rule.arrangements) byTexels.set(texels, known.add(arrangements[index] as Arrangement));
    const explicit =
      kind.modifier !== undefined &&
      steps.run(
        `vkCreateImage with explicit layouts, for ${title}`,
        () =>
          fitExplicit(meter, kind, ({ width, height }) => arrangements[arrangementAt(rule, width, height) ?? -1]) ??
          null,
      );
    return indexOfRule({ ...rule, ...(explicit && { explicit }) });
  }

  for (const tiling of tilings) {
    for (const format of ALL_FORMATS) {
      const each = tilingsOf(device, format, tiling);
      const formats = [names.format.short(format)];
      const sorted = steps.run(`vkCreateImage for ${formats} with ${names.imageTiling.short(tiling)} tiling`, () =>
        each.flatMap((one) => HANDLE_TYPES.flatMap((handleType) => sortImages(meter, oracle, one, handleType))),
      );
      const hasModifier = tiling === ImageTiling.DRM_FORMAT_MODIFIER;
      if (!sorted && hasModifier)
        images.push({ formats, tilings: each.map(tilingName), handleTypes: HANDLE_TYPES.map(handleName), rule: null });
      for (const part of sorted ?? []) {
        const { signature, kind } = part;
        if (signature !== null && !bySignature.has(signature)) bySignature.set(signature, measure(kind));
        const rule = signature === null ? null : bySignature.get(signature);
        if (rule !== undefined && (rule !== null || hasModifier)) images.push(entryOf(part, rule));
        const last = kinds.at(-1);
        const isNew =
          !last ||
          last.format !== format ||
          tilingName(last) !== tilingName(kind) ||
          last.handleTypes !== kind.handleTypes;
        if (signature !== null && isNew) kinds.push(kind);
      }
    }
  }
  const [usage, flags] = [names.imageUsage.shortList(ASKED.usage), names.imageCreate.shortList(ASKED.flags)];
  return {
    layouts: {
      provenance: 'measured',
      usage,
      flags,
      arrangements,
      rules,
      images: joinAlong(images, ['handleTypes', 'formats', 'tilings']),
    },
    kinds,
  };
}
