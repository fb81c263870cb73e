import { type FlagNames, ImageTiling, modifierName, names } from '@vkfarm/vulkan';
import type { ImageQuery } from '../answers.js';
import { type Device, deviceKnows } from '../device.js';
import { formatModifiers, formatProvenance } from '../formats.js';
import type { Feature } from '../profile/device-sections.js';
import { formatDenial, isReport, modifierDenial, sharingDenial, UNKNOWN, unknownsOf } from '../unknowns.js';
import { externalCase, fitsTiling, formatUsage } from './model.js';
import { linearRefusal, shapeRefusal } from './shape.js';
import type { ImageTables } from './tables.js';
import { FLAG_NEEDS, USAGE_FEATURES, USAGE_NEEDS } from './usage.js';

function tilingName({ tiling, modifier }: ImageQuery): string {
  if (tiling !== ImageTiling.DRM_FORMAT_MODIFIER) return `${names.imageTiling.short(tiling).toLowerCase()} tiling`;
  return modifier === undefined ? 'no modifier given' : `modifier ${modifierName(modifier)}`;
}

function formatReason(device: Device, query: ImageQuery): string {
  const what = `${names.format.short(query.format)} with ${tilingName(query)}`;
  if (query.tiling !== ImageTiling.DRM_FORMAT_MODIFIER) {
    return formatDenial(device, what, formatProvenance(device, query.format));
  }
  const reason = modifierDenial(device, what);
  if (unknownsOf(device.profile)?.modifiers) return reason;
  const others = formatModifiers(device, query.format).map(({ modifier }) => modifierName(modifier));
  return `${reason} Its modifiers for this format: ${others.join(', ') || 'none'}.`;
}

function unavailableReason(
  device: Device,
  table: FlagNames<number>,
  mask: number,
  needs: ReadonlyMap<number, Feature>,
) {
  const bit = (mask & -mask) >>> 0;
  if (table.lookup(bit) === undefined) return `0x${bit.toString(16)} is not a ${table.type}.`;
  const needed = deviceKnows(device, table, bit) ? `the ${needs.get(bit)} feature` : table.providedBy(bit).join(' or ');
  return `${table.short(bit)} needs ${needed}, which the device lacks.`;
}

function usageReason(device: Device, query: ImageQuery, missing: number): string {
  if (isReport(device.profile)) {
    const usage = names.imageUsage.shortList(missing).join(', ');
    const what = `${usage} for ${names.format.short(query.format)} with ${tilingName(query)}`;
    const isGuessed = query.tiling === ImageTiling.DRM_FORMAT_MODIFIER && device.provenance.modifiers === 'assumed';
    if (isGuessed) return modifierDenial(device, what);
    if (formatProvenance(device, query.format) === 'assumed') return formatDenial(device, what, 'assumed');
  }
  const sentences = names.imageUsage.bits(missing).map((bit) => {
    const features = names.formatFeature2.shortList(USAGE_FEATURES.get(bit) ?? 0n).join(' or ');
    const lacks = `${names.format.short(query.format)} lacks with ${tilingName(query)}`;
    return `${names.imageUsage.short(bit)} ${features ? `needs the ${features} feature, which ${lacks}` : 'is not supported for images'}.`;
  });
  return sentences.join(' ');
}

function externalReason(tables: ImageTables, query: ImageQuery): string | undefined {
  const refuse = (what: string) =>
    sharingDenial(tables.device, 'memory', what, names.memoryHandleType.short(query.handleType));
  const found = externalCase(tables, query);
  if (found) {
    const excess = names.imageUsage.shortList(query.usage & ~found.usage);
    return excess.length > 0 ? refuse(`an image with ${excess.join(', ')}`) : undefined;
  }
  const cases = tables.external.get(query.handleType)?.images ?? [];
  if (cases.length === 0) return refuse('images');
  const ofTiling = cases.filter((image) => fitsTiling(image, query));
  if (ofTiling.length === 0) return refuse(`an image with ${tilingName(query)}`);
  const ofType = ofTiling.filter(({ types }) => types?.has(query.type) !== false);
  if (ofType.length === 0) return refuse(`a ${names.imageType.short(query.type)} image`);
  const closest = ofType.find(({ formats }) => formats?.has(query.format) !== false);
  if (!closest) return refuse(`a ${names.format.short(query.format)} image`);
  return refuse(`an image with ${names.imageCreate.shortList(query.flags & ~closest.flags).join(', ')}`);
}

/** Why the model refuses a query, in the order in which it checks. Undefined if it does not. */
export function refusalReason(tables: ImageTables, query: ImageQuery): string | undefined {
  const { device } = tables;
  const support = tables.formats(query)?.get(query.format);
  if (!support) return formatReason(device, query);
  const flags = query.flags & ~tables.flags;
  if (flags) return unavailableReason(device, names.imageCreate, flags, FLAG_NEEDS);
  const shape = shapeRefusal(tables, support, query);
  const isGuess =
    query.tiling === ImageTiling.LINEAR &&
    linearRefusal(tables, support, query) &&
    isReport(device.profile) &&
    !device.profile.borrowedFrom;
  if (isGuess) return `${UNKNOWN} has such linear images: its report gives no limits for them.`;
  if (shape) return shape;
  const usage = query.usage & ~tables.usage;
  if (usage) return unavailableReason(device, names.imageUsage, usage, USAGE_NEEDS);
  const missing = query.usage & ~formatUsage(tables, support, query);
  if (missing) return usageReason(device, query, missing);
  return query.handleType === 0 ? undefined : externalReason(tables, query);
}
