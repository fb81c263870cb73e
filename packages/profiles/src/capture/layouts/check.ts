// Compares a profile's layouts with its driver's, at extents and usage that the capture did not choose.
import { isDeepStrictEqual } from 'node:util';
import {
  BANDS,
  bandOf,
  type Device,
  findLayout,
  imageLayout,
  type LayoutRule,
  type MeasuredLayouts,
  NOT_MEASURED,
} from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import type { ImageOracle } from '../images/oracle.js';
import type { MemoryMeter } from '../memory/meter.js';
import type { Agreement } from '../messages.js';
import type { Random } from '../random.js';
import { imageOf, type LayoutKind, layOut, randomExtent } from './kind.js';
import { ASKED, kindOf } from './sort.js';

const LAYOUTS = 6000;

export interface LayoutCheck {
  /** Of the images with a modifier. */
  agreement: Agreement;
  /** The rules that were wrong where they claim to be measured, each with the extent. */
  wrong: { rule: number; width: number; height: number }[];
}

/** Half of the images have a modifier, where the driver has any. */
export function checkLayouts(
  device: Device,
  meter: MemoryMeter,
  oracle: ImageOracle,
  kinds: LayoutKind[],
  random: Random,
): LayoutCheck {
  const groups = [true, false]
    .map((has) => kinds.filter(({ modifier }) => (modifier !== undefined) === has))
    .filter(({ length }) => length > 0);
  const check: LayoutCheck = { agreement: { queries: 0, agreed: 0 }, wrong: [] };
  const some = (bits: number[], oneIn: number) =>
    bits.reduce((mask, bit) => (random.below(oneIn) === 0 ? mask | bit : mask), 0);
  for (let trial = 0; trial < LAYOUTS && groups.length > 0; trial++) {
    const base = random.pick(groups[trial % groups.length] as LayoutKind[]);
    const [usage, flags] = [
      some(names.imageUsage.bits(ASKED.usage), 3),
      base.modifier ? some(names.imageCreate.bits(ASKED.flags), 6) : 0,
    ];
    const kind = (usage && kindOf(oracle, base, base.handleTypes, { usage, flags })) || base;
    const extent = randomExtent(kind, random);
    const measured = layOut(meter, kind, extent);
    if (!measured) continue;
    const image = imageOf(kind, extent);
    const { size, alignment, planes, provenance } = imageLayout(device, image);
    const agrees =
      size === measured.size &&
      alignment === measured.alignment &&
      (kind.planeCount === 0 || isDeepStrictEqual(planes, measured.planes));
    if (kind.modifier !== undefined)
      check.agreement = { queries: check.agreement.queries + 1, agreed: check.agreement.agreed + Number(agrees) };
    if (agrees || provenance !== 'measured') continue;
    check.wrong.push({
      rule:
        device.profile.memoryRequirements.layouts?.rules.indexOf(findLayout(device, image)?.rule as LayoutRule) ?? -1,
      ...extent,
    });
  }
  return check;
}

/** A rule that was wrong once is not relied on in those bands, and one that was wrong in several nowhere. */
export function withoutWrong(layouts: MeasuredLayouts, { wrong }: LayoutCheck): MeasuredLayouts {
  const rules = layouts.rules.map((rule, index) => {
    const misses = wrong.filter((each) => each.rule === index);
    if (misses.length === 0) return rule;
    const isWrong = (column: number, row: number) =>
      misses.length > 2 || misses.some(({ width, height }) => bandOf(width) === column && bandOf(height) === row);
    const byExtent = BANDS.map((_, row) =>
      BANDS.map((_, column) => (isWrong(column, row) ? NOT_MEASURED : (rule.byExtent?.[row]?.[column] ?? '0'))).join(
        '',
      ),
    );
    return { ...rule, byExtent };
  });
  return { ...layouts, rules };
}
