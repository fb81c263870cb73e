// The rules that hold one image answer against another.
import { type ImageAnswer, weakest } from '@vkfarm/capabilities';
import { ImageCreate as C, names, Result, ImageUsage as U } from '@vkfarm/vulkan';
import { differingMembers, imageMembers } from '../members.js';
import { heldAgainst, imageQuery, listed, type RowCheck } from './check.js';

const SPARSE = C.SPARSE_BINDING | C.SPARSE_RESIDENCY | C.SPARSE_ALIASED;
/** With EXTENDED_USAGE, these flags exist to allow usage that the format lacks. */
const WIDENING = C.EXTENDED_USAGE | C.MUTABLE_FORMAT | C.BLOCK_TEXEL_VIEW_COMPATIBLE;

/** A member in which `less` is stricter than `more`, which is supported. */
function stricterMember(less: ImageAnswer, more: ImageAnswer): string | undefined {
  if (less === more) return undefined;
  if (less.result !== Result.SUCCESS) return 'result';
  const [a, b] = [less.imageFormatProperties, more.imageFormatProperties];
  const [small, large] = [a.maxExtent, b.maxExtent];
  if (small.width < large.width || small.height < large.height || small.depth < large.depth) return 'maxExtent';
  if (a.maxMipLevels < b.maxMipLevels) return 'maxMipLevels';
  if (a.maxArrayLayers < b.maxArrayLayers) return 'maxArrayLayers';
  if (b.sampleCounts & ~a.sampleCounts) return 'sampleCounts';
  const smaller = a.maxResourceSize !== b.maxResourceSize && BigInt(a.maxResourceSize) < BigInt(b.maxResourceSize);
  return smaller ? 'maxResourceSize' : undefined;
}

const contrast = (member: string, more: ImageAnswer, less: ImageAnswer, added: string) =>
  `${member} is ${imageMembers(more)[member]} with ${added}, but ${imageMembers(less)[member]} without.`;

export function checkLessUsage({ row, query, fail }: RowCheck, usage: number, answer: ImageAnswer): void {
  for (let rest = usage; rest; rest &= rest - 1) {
    const bit = rest & -rest;
    if (bit === usage) return;
    const less = row.answer(usage ^ bit);
    const member = stricterMember(less, answer);
    if (!member) continue;
    const found = () => contrast(member, answer, less, names.imageUsage.short(bit));
    fail(
      'usage-monotonicity',
      usage,
      weakest(answer.provenance, less.provenance),
      found,
      imageQuery(query, usage ^ bit),
    );
    return;
  }
}

/** `subsets` are the rows with some of this row's flags. */
export function checkFewerFlags(
  { query, fail }: RowCheck,
  subsets: RowCheck[],
  usage: number,
  answer: ImageAnswer,
): void {
  for (const subset of subsets) {
    const added = query.flags ^ subset.query.flags;
    const less = subset.row.answer(usage);
    const member = stricterMember(less, answer);
    if (!member || (member === 'result' && query.flags & C.EXTENDED_USAGE && added & WIDENING)) continue;
    const found = () => contrast(member, answer, less, listed(names.imageCreate, added));
    fail(
      'flags-monotonicity',
      usage,
      weakest(answer.provenance, less.provenance),
      found,
      imageQuery(subset.query, usage),
    );
    return;
  }
}

export function checkHostTransfer({ device, row, query, fail }: RowCheck, usage: number, answer: ImageAnswer): void {
  // The rule is on the Vulkan 1.0 call, which takes no handle type and no modifier.
  if (!(usage & U.SAMPLED) || query.flags & SPARSE || query.handleType || query.modifier) return;
  if (usage & U.HOST_TRANSFER || !device.features.has('hostImageCopy')) return;
  const host = row.answer(usage | U.HOST_TRANSFER);
  const [member] = host === answer ? [] : differingMembers(imageMembers(host), imageMembers(answer));
  if (!member) return;
  const provenance = weakest(heldAgainst('features', device, answer), host.provenance);
  const found = () => contrast(member, host, answer, 'HOST_TRANSFER');
  fail('host-transfer-identity', usage | U.HOST_TRANSFER, provenance, found, imageQuery(query, usage));
}
