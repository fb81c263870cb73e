import type { Transport } from '@vkfarm/runtime';
import type { Tally } from '../explore.js';
import { type Exploration, playShare, sharing } from './share.js';

/** Schedules in flight. Each waits for a round trip at every call. */
const lanes = 32;

/** Plays each schedule call by call, on the farm's actors. */
export const exploreOnActors = (farm: Transport, exploration: Exploration): Promise<Tally[]> =>
  sharing(exploration, (shared) => Promise.all(Array.from({ length: lanes }, () => playShare(farm, shared))));
