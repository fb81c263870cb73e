import { names, Result } from '@vkfarm/vulkan';
import type { ImageAnswer, ImageQuery, ImageRow, ImageRowQuery } from '../answers.js';
import { type Device, valuesOf } from '../device.js';
import { perObject } from '../memo.js';
import { borrowedRows } from './borrowed.js';
import { capturedRows } from './captured.js';
import { modelRow } from './model.js';
import { refusalReason } from './reasons.js';
import { imageTables } from './tables.js';
import { assumedRow, listsOtherViews, withViewList } from './view-list.js';

/** Many reports may share one table. */
const compiledRows = perObject(capturedRows);

/** Gives the answers for every usage at once. Single queries go through it too, so a sweep cannot disagree with them. */
export const imageRows = perObject((device: Device): ((query: ImageRowQuery) => ImageRow) => {
  const tables = imageTables(device);
  const { imageAnswers } = device.profile;
  const lender = imageAnswers?.lender;
  const asked = imageAnswers && compiledRows(imageAnswers);
  const capturedRow = asked && lender ? borrowedRows(tables, lender, asked) : asked;
  const unasked = new Set(valuesOf(names.format, imageAnswers?.unaskedFormats ?? []));
  const assumedFlags = names.imageCreate.mask(imageAnswers?.assumedFlags ?? []);
  return (query) => {
    if (unasked.has(query.format)) return assumedRow(modelRow(tables, query));
    // What a stand-in said of these flags counts for less than a report's own features.
    const captured = lender && query.flags & assumedFlags ? undefined : capturedRow?.(query);
    if (!captured) return modelRow(tables, query);
    if (listsOtherViews(query)) return withViewList(tables, captured, query);
    return query.flags & assumedFlags ? assumedRow(captured) : captured;
  };
});

export const imageRow = (device: Device, query: ImageRowQuery): ImageRow => imageRows(device)(query);

/** What vkGetPhysicalDeviceImageFormatProperties2 answers. It does not check the call's valid usage. */
export function imageFormatProperties(device: Device, query: ImageQuery): ImageAnswer {
  const answer = imageRow(device, query).answer(query.usage);
  if (answer.result === Result.SUCCESS) return answer;
  const reason = refusalReason(imageTables(device), query);
  const { borrowedFrom } = device.profile;
  const captured = borrowedFrom ? `in the capture ${borrowedFrom}` : 'when it was captured';
  return { ...answer, reason: reason ?? `The driver refused this combination ${captured}.` };
}
