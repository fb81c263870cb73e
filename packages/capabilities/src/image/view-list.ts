// A capture asks with no list of view formats, or, with a modifier, with the image's own format alone.
import { ImageCreate, ImageTiling } from '@vkfarm/vulkan';
import { type ImageAnswer, type ImageRow, type ImageRowQuery, UNSUPPORTED } from '../answers.js';
import { formatUsage, modelRow, REFUSED } from './model.js';
import { viewRefusal } from './shape.js';
import type { ImageTables } from './tables.js';

/** Whether the query's list says more than the captured query did. */
export function listsOtherViews({ format, tiling, flags, viewFormats }: ImageRowQuery): boolean {
  if (!viewFormats?.length) return false;
  const narrowsViews = (flags & ImageCreate.MUTABLE_FORMAT) !== 0 && tiling !== ImageTiling.DRM_FORMAT_MODIFIER;
  return narrowsViews || viewFormats.some((view) => view !== format);
}

/** A row's answers key Maps, so each has one assumed twin. */
const twins = new WeakMap<ImageAnswer, ImageAnswer>();

function assumed(answer: ImageAnswer): ImageAnswer {
  const twin = twins.get(answer) ?? Object.freeze({ ...answer, provenance: 'assumed' as const });
  twins.set(answer, twin);
  return twin;
}

export const assumedRow = (row: ImageRow): ImageRow => ({
  supportedUsage: row.supportedUsage,
  relevantUsage: row.relevantUsage,
  answer: (usage) => assumed(row.answer(usage)),
});

/** The captured answers, less what the list rules out. The driver never saw the list, so all of them are assumed. */
export function withViewList(tables: ImageTables, captured: ImageRow, query: ImageRowQuery): ImageRow {
  const support = tables.formats(query)?.get(query.format);
  if (support && viewRefusal(support, query, query.viewFormats ?? [])) return REFUSED.assumed;
  // Here the list may add usage, of which the capture knows nothing.
  const widens = query.tiling === ImageTiling.DRM_FORMAT_MODIFIER && (query.flags & ImageCreate.EXTENDED_USAGE) !== 0;
  const row = widens ? modelRow(tables, query) : captured;
  const ofAnyView = support ? formatUsage(tables, support, { ...query, viewFormats: undefined }) : 0;
  const lost = support ? ofAnyView & ~formatUsage(tables, support, query) : 0;
  const supportedUsage = row.supportedUsage & ~lost;
  return {
    supportedUsage,
    relevantUsage: row.relevantUsage & supportedUsage,
    answer: (usage) => (usage & ~supportedUsage ? UNSUPPORTED.assumed : assumed(row.answer(usage))),
  };
}
