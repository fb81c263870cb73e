export { type Followed, type FollowOptions, follow, type ProcessFaults } from './follow.js';
export type { Suppression } from './model/findings.js';
export { scenarioText } from './model/recording.js';
