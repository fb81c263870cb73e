import type { Command, Finding, Origin } from '@vkfarm/protocol';
import { secondScope } from '@vkfarm/vulkan';
import { get } from '../../common/dict.js';
import { intervalsOf, type PlaneInterval } from '../../common/memory/intervals.js';
import { isLinear } from '../../common/memory/planes.js';
import { deviceKey } from '../../common/next.js';
import { hasBarriers } from '../../common/peer-apis.js';
import { clockOf } from '../order/agents.js';
import { type Clock, join } from '../order/clock.js';
import { knownAtAny, knownAtEach, learnAt, type StageClocks } from '../order/stages.js';
import type { Queue, Submission } from '../sync/state.js';
import { applyBarrier } from './barriers.js';
import { readContent, spoilSegment, writeContent } from './content.js';
import { ownerFor } from './ownership.js';
import { possibleStages } from './possible-stages.js';
import { segmentsOf } from './segments.js';
import { type AccessState, findResource, type Placement, type User } from './state.js';

/** Larger than any allocation. Each instance of a payload has content of its own, as if they lay one after another. */
const INSTANCE_STRIDE = 2 ** 47;

/** The bytes of its payload that a command reaches through one placement of its resource. */
function bytesOf({ resource, offset, plane, sparse }: Placement, { part, instances }: Command): PlaneInterval[] {
  const own = intervalsOf(resource, part).filter((each) => plane === undefined || each.plane === plane);
  const shifts = (instances.length > 0 ? instances : [0]).map((instance) => offset + instance * INSTANCE_STRIDE);
  return shifts.flatMap((shift) =>
    own.flatMap((each) => {
      const [start, end] = [Math.max(each.start, sparse?.start ?? 0), Math.min(each.end, sparse?.end ?? each.end)];
      return start < end
        ? [{ plane: each.plane, start: start + shift, end: end + shift, dataEnd: each.dataEnd + shift }]
        : [];
    }),
  );
}

function userOf({ identity, family, implicitTransfers }: Queue, at: Origin, { resource, importedAs }: Placement): User {
  const anyFamily =
    (resource.image ?? resource.buffer)?.concurrent ||
    identity.api ||
    (implicitTransfers && isLinear(resource) && resource.modifier === undefined);
  return {
    device: deviceKey(at),
    identity,
    family: anyFamily ? undefined : family,
    hasBarriers: hasBarriers(identity, importedAs),
    ...(identity.api === 'vaapi' && { isForeign: true }),
  };
}

/** Borrowed memory may be gone by now. Its loan reports that, whichever came first. */
const placementsOf = (host: AccessState, { at }: Submission, { id = '' }: Command) =>
  findResource(host, at.process, id)?.placements.filter(({ payload }) => get(host.payloads, payload)) ?? [];

/** What a command is sure to come after. A barrier passes that on to its destination stages. */
function clockOfCommand(
  host: AccessState,
  stageClocks: StageClocks | undefined,
  submission: Submission,
  index: number,
): Clock {
  const whole = clockOf(host.agents, submission.executed.agent);
  if (!stageClocks) return whole;
  const command = submission.commands[index] as Command;
  const { kind, id, stages, dstStages } = command;
  if (isAccess(command)) {
    if (stages !== undefined) return knownAtEach(stageClocks, BigInt(stages));
    const possible = possibleStages(placementsOf(host, submission, command)[0]?.resource, kind === 'write');
    return knownAtAny(stageClocks, possible);
  }
  // A barrier that names no stages is taken to be at those of the use that it prepares.
  const ofUse = () => {
    const next = submission.commands.findIndex((each, at) => at > index && each.id === id && isAccess(each));
    return kind === 'release' || next < 0 ? whole : clockOfCommand(host, stageClocks, submission, next);
  };
  const clock = stages === undefined ? ofUse() : knownAtAny(stageClocks, BigInt(stages));
  if (dstStages !== undefined || stages !== undefined || kind === 'barrier')
    learnAt(stageClocks, dstStages === undefined ? -1n : secondScope(BigInt(dstStages)), clock);
  // So is an acquire, whose source stages Vulkan ignores.
  return kind === 'acquire' && stages !== undefined ? join(clock, ofUse()) : clock;
}

const isAccess = ({ kind }: Command) => kind === 'read' || kind === 'write';

/** Does what a submission does to memory, command by command. */
export function applyCommands(host: AccessState, queue: Queue, submission: Submission): Finding[] {
  const { executed: epoch, at } = submission;
  return submission.commands.flatMap((command, index) => {
    const clock = clockOfCommand(host, queue.stageClocks, submission, index);
    return placementsOf(host, submission, command).flatMap((placement) => {
      const intervals = bytesOf(placement, command);
      if (intervals.length === 0) return [];
      const user = userOf(queue, at, placement);
      const accessor = {
        user,
        at,
        epoch,
        clock,
        name: command.resource,
        payload: placement.payload,
        intervals,
        placement,
        possible: command.possible,
      };
      if (!isAccess(command)) return applyBarrier(host, accessor, command);
      return (command.kind === 'read' ? readContent : writeContent)(host, accessor, command);
    });
  });
}

/** Stands in for the commands of a cancelled submission. */
export function skipCommands(host: AccessState, submission: Submission, cause: Finding): void {
  const device = deviceKey(submission.at);
  for (const command of submission.commands) {
    for (const placement of placementsOf(host, submission, command)) {
      for (const [segment] of segmentsOf(host, {
        payload: placement.payload,
        intervals: bytesOf(placement, command),
      })) {
        if (command.kind === 'write' || ownerFor(segment, { device, hasBarriers: true })?.wrote)
          spoilSegment(segment, cause);
        segment.layout = { value: undefined, placement: undefined };
        segment.owners = segment.owners.filter(({ user }) => user.device !== device);
      }
    }
  }
}
