// Fills in what a report lacks from the nearest capture of its driver. What the report states wins.
import { HANDLE_EXTENSIONS, type Profile } from '@vkfarm/capabilities';
import type { RawReport } from '../raw-report.js';
import { borrowedFormats, borrowedModifiers } from './formats.js';
import { type Lender, lenderProfile } from './lenders.js';
import { loanOf } from './loan.js';
import { withOwnMemoryTypes } from './memory-types.js';
import { mesaVersionOf, nearestCapture } from './nearest.js';
import { borrowedMemoryHandles, borrowedSyncHandles } from './sharing.js';

const MODIFIERS = 'VK_EXT_image_drm_format_modifier';
const FOR_SHARING = [
  MODIFIERS,
  'VK_EXT_queue_family_foreign',
  'VK_KHR_image_format_list',
  ...Object.values(HANDLE_EXTENSIONS).flatMap((rows) => rows.map(({ extension }) => extension)),
];

/** A summary has no limits and no extensions. An older Mesa than the capture's may have fewer extensions. */
function withMissingParts(own: Profile, loan: Profile, report: RawReport): Profile {
  const isAlike = !report.extensions && (own.os ?? 'linux') === loan.os && mesaVersionOf(own) >= mesaVersionOf(loan);
  const extensions = isAlike ? Object.entries(loan.extensions).filter(([name]) => FOR_SHARING.includes(name)) : [];
  const hasLimits = report.properties.has('maxImageDimension2D');
  const limits = Object.entries(loan.limits).filter(([name]) => !hasLimits && !report.properties.has(name));
  return {
    ...own,
    extensions: extensions.length > 0 ? { ...own.extensions, ...Object.fromEntries(extensions) } : own.extensions,
    limits: { ...own.limits, ...Object.fromEntries(limits) },
  };
}

/** `completed` is the report's profile with its gaps guessed. What is borrowed in their place stays `assumed`. */
export function withBorrowed(completed: Profile, report: RawReport, lenders?: readonly Lender[]): Profile {
  const match = nearestCapture(completed, lenders);
  if (!match) return completed;
  const loan = loanOf(lenderProfile(match.name), match, mesaVersionOf(completed));
  const stated = withMissingParts(completed, loan, report);
  const hasFormats = stated.provenance.formats === 'reported';
  const own = hasFormats ? stated : { ...stated, formats: borrowedFormats(stated, loan, report) };
  const lendsModifiers =
    own.provenance.modifiers !== 'reported' && MODIFIERS in own.extensions && loan.modifiers.length > 0;
  const mapped = withOwnMemoryTypes(own.memoryTypes, loan.memoryTypes);
  const { buffer, linear, optimal, exceptions } = loan.memoryRequirements;
  const handles = Object.entries(loan.externalMemory).map(([type, entry]) => {
    // No query says which memory types a host pointer allows, so a capture has none.
    const { memoryTypeBits } = own.externalMemory[type] ?? {};
    return [type, { ...(memoryTypeBits !== undefined && { memoryTypeBits }), ...mapped(entry) }];
  });
  return {
    ...own,
    borrowedFrom: match.name,
    modifiers: lendsModifiers ? borrowedModifiers(own, loan) : own.modifiers,
    imageLimits: loan.imageLimits,
    memoryRequirements: {
      ...loan.memoryRequirements,
      ...{ buffer: mapped(buffer), linear: mapped(linear), optimal: mapped(optimal) },
      ...(exceptions && { exceptions: exceptions.map(mapped) }),
    },
    externalMemory: borrowedMemoryHandles(own, { ...loan, externalMemory: Object.fromEntries(handles) }),
    // The kernel's driver decides these, and Android has its own.
    ...(own.os !== 'android' && borrowedSyncHandles(own, loan)),
    ...(loan.imageAnswers && { imageAnswers: loan.imageAnswers }),
  };
}
