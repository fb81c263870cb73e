import { type Device, formatModifiers, formatProperties, type ImageRowQuery } from '@vkfarm/capabilities';
import { FormatFeature2, ImageTiling, ImageUsage, Result } from '@vkfarm/vulkan';
import { imageFamilies, usagesOf } from '../space.js';
import type { Subject } from '../subject.js';
import { imageQuery, type Report, type RowCheck } from './check.js';
import { checkMemory } from './external.js';
import { USAGE_FEATURES } from './formats.js';
import { checkLimits, checkRefusal } from './limits.js';
import { checkFewerFlags, checkHostTransfer, checkLessUsage } from './relations.js';
import { checkSamples } from './samples.js';

/** A blit needs a transfer usage too. */
const BLITS = new Map<number, bigint>([
  [ImageUsage.TRANSFER_SRC, FormatFeature2.BLIT_SRC],
  [ImageUsage.TRANSFER_DST, FormatFeature2.BLIT_DST],
]);
const ATTACHMENT = FormatFeature2.COLOR_ATTACHMENT | FormatFeature2.DEPTH_STENCIL_ATTACHMENT;

function featuresOf(device: Device, { format, tiling, modifier }: ImageRowQuery): bigint {
  if (modifier) return formatModifiers(device, format).find((entry) => entry.modifier === modifier)?.features ?? 0n;
  return formatProperties(device, format)[
    tiling === ImageTiling.LINEAR ? 'linearTilingFeatures' : 'optimalTilingFeatures'
  ];
}

function checkRow(check: RowCheck, earlier: RowCheck[]): number {
  const { device, row, query } = check;
  const subsets = row.supportedUsage ? earlier.filter((other) => !(other.query.flags & ~query.flags)) : [];
  const usages = usagesOf([row, ...subsets.map((subset) => subset.row)]);
  for (const usage of usages) {
    const answer = row.answer(usage);
    checkHostTransfer(check, usage, answer);
    if (answer.result !== Result.SUCCESS) {
      checkRefusal(check, usage, answer);
      continue;
    }
    checkLimits(check, usage, answer);
    checkSamples(check, usage, answer);
    checkLessUsage(check, usage, answer);
    checkFewerFlags(check, subsets, usage, answer);
    if (query.handleType === 0) continue;
    checkMemory(device, 'image', query.handleType, answer.externalMemoryProperties, (rule, found) =>
      check.fail(rule, usage, answer.provenance, found),
    );
  }
  return usages.length;
}

/** Returns the number of queries asked. */
export function checkImages(subject: Subject, report: Report): number {
  const { device } = subject;
  let asked = 0;
  for (const { info, queries } of imageFamilies([subject])) {
    const attachable = (formatProperties(device, info.format).optimalTilingFeatures & ATTACHMENT) !== 0n;
    const features = queries[0] ? featuresOf(device, queries[0]) : 0n;
    const allowedUsage = USAGE_FEATURES.reduce(
      (mask, [usage, needed]) => (features & (needed | (BLITS.get(usage) ?? 0n)) ? mask : mask & ~usage),
      ~0,
    );
    const earlier: RowCheck[] = [];
    for (const query of queries) {
      const fail: RowCheck['fail'] = (rule, usage, provenance, found, other) =>
        report(rule, imageQuery(query, usage), provenance, other ? { found, other } : { found });
      const check = { device, info, query, attachable, features, allowedUsage, row: subject.imageRow(query), fail };
      asked += checkRow(check, earlier);
      earlier.push(check);
    }
  }
  return asked;
}
