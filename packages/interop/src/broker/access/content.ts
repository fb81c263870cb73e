import { alignUp } from '@vkfarm/capabilities';
import type { Finding, Origin } from '@vkfarm/protocol';
import { get } from '../../common/dict.js';
import { broken, fact, finding, isError, type Verdict } from '../../common/findings/finding.js';
import { hull, type Interval, intervalsOf, overlaps, type PlaneInterval } from '../../common/memory/intervals.js';
import { deviceKey } from '../../common/next.js';
import { holdFinding } from './held-findings.js';
import { checkAddressable, noteUse } from './image-layouts.js';
import { checkInterpretation } from './interpretation.js';
import { checkOwner, takeOver } from './ownership.js';
import { recordAccess } from './races.js';
import { joinSegments, segmentsOf } from './segments.js';
import {
  type Accessor,
  type AccessState,
  type Content,
  type ContentUse,
  findResource,
  memoryOf,
  type Placement,
  type Segment,
} from './state.js';

const garbage = (name: string) =>
  finding('wrong-content', [], `The driver accepted the import, and ${name} holds garbage.`, { severity: 'note' });

export const isGarbled = (host: AccessState, { payload, user }: Accessor) =>
  memoryOf(host, payload).garbledFor.includes(user.device ?? '');

/** For an import that a driver accepted and should not have. What that logical device reads is then a note. */
export function markGarbled(host: AccessState, payload: string, importer: Origin): void {
  memoryOf(host, payload).garbledFor.push(deviceKey(importer));
}

/** A write replaces the content of its bytes, so it may take them without a transfer. */
export function writeContent(
  host: AccessState,
  accessor: Accessor,
  { label, rowPitch }: ContentUse,
  races = recordAccess(host, accessor, 'writes', true),
): Finding[] {
  const { at, user, name, placement, payload, intervals } = accessor;
  const lost = isGarbled(host, accessor) ? { finding: garbage(name) } : undefined;
  const extent = hull(intervals);
  let content: Content | undefined;
  for (const [segment, { plane }] of segmentsOf(host, accessor)) {
    const image = segment.layout?.placement;
    if (user.isHost && image && findResource(host, image.at.process, image.id))
      holdFinding(host, accessor, checkAddressable(segment, name));
    if (!user.isHost) holdFinding(host, accessor, checkFlushed(segment, accessor, 'overwritten'));
    if (content?.plane !== plane)
      content = { label, at, user, placement, plane, rowPitch, extent, possible: accessor.possible };
    Object.assign(segment, { content, lost, unflushedBy: undefined, invalidatedBy: undefined });
    takeOver(segment, accessor, true);
    noteUse(segment, accessor);
  }
  joinSegments(memoryOf(host, payload).segments, extent);
  return races;
}

export function readContent(
  host: AccessState,
  accessor: Accessor,
  use: ContentUse,
  races = recordAccess(host, accessor, 'reads', false),
): Finding[] {
  if (isGarbled(host, accessor)) {
    holdFinding(host, accessor, garbage(accessor.name));
    return races;
  }
  const segments = segmentsOf(host, accessor);
  let checked: { content: Content; plane: number; verdict: Verdict } | undefined;
  const verdicts = segments.map(([segment, { plane }]): Verdict => {
    const { content, lost } = segment;
    if (lost) return (use.label !== undefined || !lost.onlyIfLabelled) && lost.finding;
    if (!content) return undefined;
    if (checked?.content !== content || checked.plane !== plane)
      checked = { content, plane, verdict: checkInterpretation(host, segment, content, accessor, plane, use) };
    const isPlain = accessor.user.isHost || (accessor.placement && !accessor.placement.resource.image);
    return (
      checkOwner(host, segment, accessor) ||
      checkFlushed(segment, accessor) ||
      checked.verdict ||
      (isPlain && !!content.placement?.resource.image && checkAddressable(segment, accessor.name))
    );
  });
  const found = broken(verdicts);
  const error = found.find(isError) ?? checkLabel(host, segments, accessor, use.label);
  holdFinding(host, accessor, error || found[0]);
  if (accessor.placement?.resource.image && !accessor.user.isForeign)
    for (const [segment] of segments) noteUse(segment, accessor);
  return races;
}

function checkFlushed({ unflushedBy, content }: Segment, { user, name }: Accessor, verb = 'read'): Verdict {
  if (unflushedBy === undefined || (user.isHost && user.device === unflushedBy)) return undefined;
  return finding('missing-flush', [], `${name} is ${verb}, and what the host wrote there may still be in its cache.`, {
    facts: [fact('written', '', content?.at)],
    hint: 'The memory is not HOST_COHERENT. Flush the range after the write (flushMemory).',
  });
}

/** Bytes that lie between or just after the planes and rows of an image, which no write to it fills. */
function isPadding(gap: Interval, { resource, offset }: Placement): boolean {
  const end = offset + alignUp(resource.size, Math.max(resource.alignment, 4096));
  const own = { start: gap.start - offset, end: gap.end - offset };
  return (
    gap.start >= offset &&
    gap.end <= end &&
    !intervalsOf(resource).some(({ start, dataEnd }) => overlaps(own, { start, end: dataEnd }))
  );
}

function checkLabel(
  host: AccessState,
  segments: [Segment, PlaneInterval][],
  accessor: Accessor,
  label: string | undefined,
): Verdict {
  const { name, payload: id, placement } = accessor;
  if (label === undefined) return undefined;
  const data = segments
    .filter(([{ start, lost }, { dataEnd }]) => start < dataEnd && !lost)
    .map(([segment]) => segment);
  const written = data.flatMap(({ content }) => content ?? []);
  const wrong = (message: string, content?: Content) =>
    finding('wrong-content', [], `${name} should hold "${label}", and ${message}.`, {
      facts: content ? [fact('written', '', content.at)] : [],
    });

  const other = written.find((content) => content.label !== label);
  if (other) {
    const where = written.some((content) => content.label === label) ? 'part of it holds' : 'holds';
    return wrong(`${where} ${other.label === undefined ? 'something else' : `"${other.label}"`}`, other);
  }
  const images = [
    ...new Set(
      written.flatMap((each) =>
        each.placement?.resource.image && each.placement.id !== placement?.id ? [each.placement] : [],
      ),
    ),
  ];
  const gap = data.find((segment) => !segment.content && !images.some((image) => isPadding(segment, image)));
  const payload = get(host.payloads, id);
  // What another host has put in its memory is not known here.
  if (!gap || (payload?.kind === 'outside' && payload.remote)) return undefined;
  return written[0] ? wrong('only part of it has been written', written[0]) : wrong('nothing has written it');
}

/** What a reader of spoilt content is told. It is not the reader's mistake. */
export const spoiltBy = (what: string, at: Origin): Finding =>
  finding('wrong-content', [], `The content is undefined, because ${what}.`, {
    severity: 'note',
    facts: [fact('fault', '', at)],
  });

/** A fault leaves the bytes with no content, owner or known layout. */
export function spoilSegment(segment: Segment, cause: Finding): void {
  const cleared = {
    write: undefined,
    reads: [],
    content: undefined,
    owners: [],
    release: undefined,
    unflushedBy: undefined,
  };
  Object.assign(segment, cleared, { lost: { finding: cause }, layout: { value: undefined, placement: undefined } });
}
