import { PipelineStage2 } from './generated/constants.js';
import { STAGE_ROWS } from './generated/stages.js';

const { ALL_COMMANDS, TOP_OF_PIPE, BOTTOM_OF_PIPE } = PipelineStage2;
const EVERY_STAGE = -1n;

const STAGES = STAGE_ROWS.map(([stage, parts, later, queues]) => ({
  stage: BigInt(stage),
  parts: BigInt(parts),
  later: BigInt(later),
  queues,
}));

const within = (mask: bigint) => STAGES.filter(({ stage }) => stage & mask);

/** The mask, with the stages that each of its groups, such as ALL_GRAPHICS, stands for. */
export function expandStages(mask: bigint): bigint {
  const expanded = within(mask).reduce((sum, { parts }) => sum | parts, mask);
  return expanded === mask ? mask : expandStages(expanded);
}

/** The stages that a wait or a barrier holds back when the mask is its destination: its own, and the later ones. */
export function secondScope(mask: bigint): bigint {
  if (mask & (ALL_COMMANDS | TOP_OF_PIPE)) return EVERY_STAGE;
  const own = expandStages(mask);
  return expandStages(within(own).reduce((sum, { later }) => sum | later, own));
}

/** Whether a barrier with these source stages comes after what holds back `scope`, which is a second scope. */
export function continuesChain(scope: bigint, source: bigint): boolean {
  return scope !== 0n && ((source & (ALL_COMMANDS | BOTTOM_OF_PIPE)) | (expandStages(source) & scope)) !== 0n;
}

/** The stages of the mask that a queue family with these flags does not have. */
export function unsupportedStages(mask: bigint, queueFlags: number): bigint {
  return within(mask).reduce((sum, { stage, queues }) => (queues && !(queues & queueFlags) ? sum | stage : sum), 0n);
}
