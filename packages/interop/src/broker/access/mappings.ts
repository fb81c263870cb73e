import { alignUp } from '@vkfarm/capabilities';
import type { Finding, Origin, UseMappedPayload } from '@vkfarm/protocol';
import { get } from '../../common/dict.js';
import { fact, finding, outcome, type Verdict } from '../../common/findings/finding.js';
import { hull, type Interval } from '../../common/memory/intervals.js';
import { answer, deviceKey, type Next } from '../../common/next.js';
import { borrow } from '../handles/loans.js';
import { clockOf, threadOf, tick } from '../order/agents.js';
import { type Epoch, happenedBefore } from '../order/clock.js';
import { readContent, writeContent } from './content.js';
import { holdFinding } from './held-findings.js';
import { recordAccess } from './races.js';
import { segmentsAround, segmentsOf } from './segments.js';
import { type Accessor, type AccessState, memoryOf, type Segment, type User } from './state.js';
/** A thread's use of some plain bytes, now. */
export function threadAccessor(
  host: AccessState,
  user: User,
  at: Origin,
  name: string,
  payload: string,
  { start, end }: Interval,
  epoch: Epoch,
): Accessor {
  const intervals = [{ plane: 0, start, end, dataEnd: end }];
  return { user, at, epoch, clock: clockOf(host.agents, epoch.agent), name, payload, intervals };
}

/** A read with no size means what was last written at its start, and not the rest of the memory. */
export function narrowToContent(host: AccessState, accessor: Accessor): Accessor {
  const bytes = hull(accessor.intervals);
  const { extent } =
    segmentsAround(memoryOf(host, accessor.payload).segments, bytes).find(({ content }) => content)?.content ?? {};
  if (!extent) return accessor;
  const [start, end] = [Math.max(bytes.start, extent.start), Math.min(bytes.end, extent.end)];
  return { ...accessor, intervals: [{ plane: 0, start, end, dataEnd: end }] };
}

/** The host reads, writes, flushes or invalidates a mapping. Without HOST_COHERENT, it touches whole atoms. */
export function useMappedPayload(
  host: AccessState,
  { call, payload, start, end, atomSize, borrowed }: UseMappedPayload,
): Next {
  const { origin, kind, memory: name } = call;
  const epoch = tick(host.agents, threadOf(host.agents, origin));
  if (borrowed) borrow(host, payload, { at: origin, name, vuids: [], epoch });
  if (!get(host.payloads, payload)) return answer();
  const device = deviceKey(origin);
  const accessorOf = (bytes: Interval) =>
    threadAccessor(host, { device, hasBarriers: false, isHost: true }, origin, name, payload, bytes, epoch);
  const accessor = accessorOf({ start, end });
  const atoms = atomSize ? accessorOf({ start: start - (start % atomSize), end: alignUp(end, atomSize) }) : accessor;
  const races: Finding[] = [];
  if (kind === 'write') {
    races.push(...writeContent(host, accessor, call, recordAccess(host, atoms, 'writes', true)));
    if (atomSize) for (const [segment] of segmentsOf(host, accessor)) segment.unflushedBy = device;
  } else if (kind === 'read') {
    races.push(...recordAccess(host, atoms, 'reads', false));
    const narrowed = call.size === undefined ? narrowToContent(host, accessor) : accessor;
    const stale =
      atomSize &&
      segmentsOf(host, narrowed)
        .map(([segment]) => checkInvalidated(segment, device, name))
        .find(Boolean);
    if (stale) holdFinding(host, accessor, stale);
    else readContent(host, narrowed, call, []);
  } else if (kind === 'flush') {
    const dirty = segmentsOf(host, accessor).flatMap(([segment]) => (segment.unflushedBy === device ? [segment] : []));
    const intervals = dirty.map(({ start, end }) => ({ plane: 0, start, end, dataEnd: end }));
    for (const segment of dirty) segment.unflushedBy = undefined;
    races.push(...recordAccess(host, { ...accessor, intervals }, 'flushes', true));
  } else for (const [segment] of segmentsOf(host, accessor)) invalidate(segment, accessor, device);
  return answer(outcome(undefined, races));
}

function checkInvalidated({ content, invalidatedBy, lost }: Segment, device: string, name: string): Verdict {
  if (!content || lost || (content.user.isHost && content.user.device === device) || invalidatedBy?.includes(device))
    return undefined;
  return finding(
    'missing-invalidate',
    [],
    `The host reads ${name}, and its cache may still hold what was there before the last write.`,
    {
      facts: [fact('written', '', content.at)],
      hint: 'The memory is not HOST_COHERENT. Invalidate the range after waiting for the write (invalidateMemory).',
    },
  );
}

/** It helps only where the write is sure to have come first, and it throws away what was not flushed. */
function invalidate(segment: Segment, { clock, name, at }: Accessor, device: string): void {
  const { write, content, unflushedBy, invalidatedBy = [] } = segment;
  if (unflushedBy === device) {
    const facts = [fact('written', '', content?.at), fact('invalidated', '', at)];
    const hint = 'Flush what the host has written before invalidating it.';
    segment.lost = {
      finding: finding('missing-flush', [], `What the host wrote to ${name} was invalidated before it was flushed.`, {
        facts,
        hint,
      }),
    };
    segment.unflushedBy = undefined;
  } else if (write && happenedBefore(write.epoch, clock) && !invalidatedBy.includes(device))
    segment.invalidatedBy = [...invalidatedBy, device];
}
