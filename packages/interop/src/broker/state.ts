import type { BootHost } from '@vkfarm/protocol';
import { type AccessState, newAccessState } from './access/state.js';
/** All that one host's broker remembers. Each folder adds its own part to those of the folders below it. */
export interface BrokerState extends AccessState {
  /** The processes that have started and not ended. */
  running: number;
  /** The calls that are left until histories are pruned again. */
  untilPrune: number;
}

export const newBrokerState = (boot: BootHost): BrokerState => ({
  ...newAccessState(boot),
  running: 0,
  untilPrune: 256,
});
