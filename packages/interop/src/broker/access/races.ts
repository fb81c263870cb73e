import type { Finding } from '@vkfarm/protocol';
import { fact, finding } from '../../common/findings/finding.js';
import { hull, type Interval, overlaps } from '../../common/memory/intervals.js';
import { clockOf, describeAgent, isQueue, nameOf } from '../order/agents.js';
import { happenedBefore } from '../order/clock.js';
import { dropHeld, isExplained } from './held-findings.js';
import { segmentsOf } from './segments.js';
import { type Access, type Accessor, type AccessState, memoryOf, type Segment } from './state.js';
/**
 * Records an access, and reports a pair that nothing orders, unless those bytes have raced before. Which of the two
 * came first in this run makes no difference.
 */
export function recordAccess(
  host: AccessState,
  accessor: Accessor,
  verb: string,
  writes: boolean | ((segment: Segment) => boolean),
): Finding[] {
  const { epoch, at, name, payload, clock, possible } = accessor;
  const access: Access = {
    ...hull(accessor.intervals),
    epoch,
    at,
    action: `${possible ? `may ${verb.slice(0, -1)}` : verb} ${name}`,
    possible,
  };
  const isUnordered = (other: Access) => other.epoch.agent !== epoch.agent && !happenedBefore(other.epoch, clock);
  const isSameBatch = (other: Access | undefined) =>
    other?.epoch.agent === epoch.agent && other.epoch.time === epoch.time;
  const races: Finding[] = [];
  for (const [segment] of segmentsOf(host, accessor)) {
    const { write, reads } = segment;
    const changes = typeof writes === 'boolean' ? writes : writes(segment);
    const other = write && isUnordered(write) ? write : changes ? reads.find(isUnordered) : undefined;
    const isPossible = !!(possible || other?.possible);
    const repeat = other && isExplained(host, payload, segment, isPossible);
    if (other && (!repeat || host.live)) {
      const isFirst = changes && (other !== write || (!host.live && other.at.call > at.call));
      const waitsTooLate = happenedBefore(other.epoch, clockOf(host.agents, epoch.agent));
      races.push({
        ...race(host, isFirst ? [access, other] : [other, access], waitsTooLate),
        ...(repeat && { repeat }),
      });
      if (!repeat) noteRace(host, payload, { ...hull([access, other]), ...(isPossible && { possible: true }) });
    }
    // A release that follows its write at once would only make the finding name the release.
    if (changes)
      Object.assign(segment, { write: verb === 'releases' && isSameBatch(write) ? write : access, reads: [] });
    else segment.reads = [...reads.filter((read) => read.epoch.agent !== epoch.agent), access];
  }
  return races;
}

function noteRace(host: AccessState, payload: string, bytes: Interval): void {
  memoryOf(host, payload).raced.push(bytes);
  dropHeld(host, payload, (held) => overlaps(held, bytes));
}

function raceHint(host: AccessState, pair: [Access, Access], waitsTooLate: boolean): string {
  if (waitsTooLate)
    return "A wait holds back its own stages and the later ones only. Name the stage of this use in it, and in a barrier's source stages.";
  const onQueues = pair.filter(({ epoch }) => isQueue(nameOf(host.agents, epoch.agent))).length;
  if (onQueues === 0) return 'Order the two threads, with a message or a join.';
  if (onQueues === 1)
    return "Finish the thread's use before the submit, or let the thread wait until the submission has completed.";
  return 'A message orders threads, not GPU work. Signal a semaphore or fence after the one, and wait for it before the other.';
}

/** The finding stands at the read, or at the later of two writes: in the client's numbering, or as a live host has seen them. */
function race(host: AccessState, pair: [Access, Access], waitsTooLate: boolean): Finding {
  const facts = pair.map(({ epoch, action, at }) => fact(describeAgent(nameOf(host.agents, epoch.agent)), action, at));
  return finding('data-race', [], 'Nothing orders these two uses of the same memory, and one of them changes it.', {
    at: pair[1].at,
    facts,
    hint: raceHint(host, pair, waitsTooLate),
    ...(pair.some(({ possible }) => possible) && { severity: 'warning' }),
  });
}
