import type { Command, Finding } from '@vkfarm/protocol';
import { ImageLayout } from '@vkfarm/vulkan';
import { broken, fact, finding, isError, type Verdict } from '../../common/findings/finding.js';
import { isOwnFamily } from '../../common/queue-families.js';
import { isGarbled } from './content.js';
import { holdFinding } from './held-findings.js';
import { checkOldLayout, currentLayout } from './image-layouts.js';
import {
  checkAcquire,
  checkOwner,
  checkRelease,
  checkUnmodified,
  joinOwners,
  ownerFor,
  rangeOf,
  recordRelease,
  takeOver,
} from './ownership.js';
import { recordAccess } from './races.js';
import { segmentsOf } from './segments.js';
import type { Accessor, AccessState, Segment } from './state.js';

const { UNDEFINED } = ImageLayout;

/** An acquire, a transition or a release. Each gives one finding at most: a wrong layout, or else a wrong turn. */
export function applyBarrier(host: AccessState, accessor: Accessor, barrier: Command): Finding[] {
  const { kind, oldLayout, newLayout } = barrier;
  const { user, name, placement } = accessor;
  if (kind === 'transition' && oldLayout === undefined && newLayout === undefined) return [];
  const segments = segmentsOf(host, accessor).map(([segment]) => segment);
  const layoutOf = (segment: Segment) => currentLayout(host, segment, accessor, kind);
  // A transition that both halves of a transfer name happens once.
  const repeats = (segment: Segment) =>
    kind === 'acquire' &&
    !ownerFor(segment, user) &&
    segment.release?.oldLayout === oldLayout &&
    segment.release?.newLayout === newLayout &&
    (newLayout ?? layoutOf(segment)) === layoutOf(segment);
  const changesLayout = (segment: Segment) =>
    !repeats(segment) &&
    (oldLayout === UNDEFINED ||
      (newLayout !== undefined && newLayout !== (layoutOf(segment) ?? oldLayout ?? newLayout)));

  const modified = barrier.unmodified && segments.map((segment) => checkUnmodified(segment, accessor)).find(Boolean);
  const verb = kind === 'transition' ? 'changes the layout of' : `${kind}s`;
  const races = recordAccess(
    host,
    accessor,
    verb,
    (segment) => changesLayout(segment) || (kind === 'release' && !!ownerFor(segment, user)?.wrote),
  );
  const wrongLayouts: Verdict[] = [modified];
  const wrongTurns: Verdict[] = [];
  for (const segment of segments) {
    const isRepeat = repeats(segment);
    const changes = changesLayout(segment);
    wrongLayouts.push(
      (!isRepeat && checkOldLayout(name, oldLayout, layoutOf(segment))) ||
        (kind === 'acquire' && checkHalves(segment, accessor, barrier)),
    );
    if (oldLayout === UNDEFINED && !isRepeat) discard(segment, accessor);
    else {
      const wrong =
        kind === 'acquire'
          ? checkAcquire(host, segment, accessor, barrier)
          : kind === 'release'
            ? checkRelease(segment, accessor)
            : changes && checkOwner(host, segment, accessor, 'transitioned');
      wrongTurns.push(wrong);
      if (wrong && isError(wrong)) segment.lost = {};
      if (kind === 'acquire' || (kind === 'transition' && changes && !ownerFor(segment, user)))
        joinOwners(segment, accessor);
    }
    if (kind === 'release') recordRelease(segment, accessor, barrier);
    if (newLayout !== undefined) segment.layout = { value: newLayout, placement };
  }
  const found = broken([...wrongLayouts, ...wrongTurns]);
  if (!isGarbled(host, accessor)) holdFinding(host, accessor, found.find(isError) ?? found[0]);
  return races;
}

/** Within one device, the two halves of a transfer name the same range and the same transition. */
function checkHalves(
  { release }: Segment,
  accessor: Accessor,
  { oldLayout, newLayout, queueFamily }: Command,
): Verdict {
  const { user, name } = accessor;
  if (!release || release.user.device !== user.device || !isOwnFamily(queueFamily ?? release.queueFamily))
    return undefined;
  const facts = [fact('released', '', release.at)];
  if (release.range !== rangeOf(accessor)) {
    return finding('missing-ownership-transfer', [], `The acquire of ${name} names another range than its release.`, {
      facts,
      hint: 'Give both halves of a transfer between queue families exactly the same range of the same resource.',
    });
  }
  const differs = (a: number | undefined, b: number | undefined) => a !== undefined && b !== undefined && a !== b;
  if (!differs(release.oldLayout, oldLayout) && !differs(release.newLayout, newLayout)) return undefined;
  return finding('wrong-layout', [], `The acquire of ${name} names other layouts than its release.`, {
    facts,
    hint: 'Give both halves of a transfer between queue families the same oldLayout and newLayout.',
  });
}

function discard(segment: Segment, accessor: Accessor): void {
  const { content } = segment;
  const { user, name, at } = accessor;
  takeOver(segment, accessor, false);
  if (!content) return;
  const lost = finding('wrong-content', [], `A transition from UNDEFINED has discarded the content of ${name}.`, {
    facts: [fact('written', '', content.at), fact('discarded', '', at)],
    hint:
      content.user.isHost && !accessor.placement?.external
        ? 'Create an image that the host fills first as PREINITIALIZED, and start from that.'
        : 'An imported image is created as UNDEFINED, but its first barrier must name the layout that the exporter left.',
  });
  // A device that throws its own content away knows that it is gone.
  segment.lost = { finding: lost, onlyIfLabelled: content.user.device === user.device && !content.user.isHost };
  segment.content = undefined;
}
