// A wait holds back only its own pipeline stages and the later ones, in its batch and in all that follow. So the stages
// of one queue know different things, until a barrier passes what one knows on to the others.

import { continuesChain, names, PipelineStage2 } from '@vkfarm/vulkan';
import { type Dict, entries, get, put } from '../../common/dict.js';
import { type Clock, join, meet } from './clock.js';

export interface StageClocks {
  /** What every stage knows. */
  all: Clock;
  /** By a mask of stages in decimal, what those know besides. */
  some: Dict<Clock>;
}

/** The stages of `scope` are ordered after all that the clock knows. */
export function learnAt(clocks: StageClocks, scope: bigint, clock: Clock): void {
  if (scope === -1n) clocks.all = join(clocks.all, clock);
  else if (scope !== 0n) put(clocks.some, `${scope}`, join(get(clocks.some, `${scope}`) ?? [], clock));
}

const knownWhere = ({ all, some }: StageClocks, holds: (scope: bigint) => boolean): Clock =>
  entries(some).reduce((known, [scope, clock]) => (holds(BigInt(scope)) ? join(known, clock) : known), all);

/** What an access knows that happens at all of these stages. */
export function knownAtEach(clocks: StageClocks, stages: bigint): Clock {
  if (stages & PipelineStage2.ALL_COMMANDS) return clocks.all;
  const each = names.pipelineStage2.bits(stages).map((stage) => knownAtAny(clocks, stage));
  return each.length > 0 ? each.reduce(meet) : clocks.all;
}

/** What an access knows at best that happens at one of these stages, and what a barrier with them as its source knows. */
export const knownAtAny = (clocks: StageClocks, stages: bigint): Clock =>
  knownWhere(clocks, (scope) => continuesChain(scope, stages));
