// Cuts the schedules of many scenarios into batches of about equal work.
import type { ScheduleRange } from '@vkfarm/protocol';
import type { Scenario } from '../scenario.js';

export interface Batch {
  /** The scenarios that travel in one blob. Many batches may share them. */
  group: Scenario[];
  ranges: ScheduleRange[];
}

export const batchesInFlight = 64;
/** In calls. A smaller batch would not pay for its job, and a larger one would keep other runs waiting. */
const [leastWork, mostWork] = [500, 5000];
/** The cases of a matrix mostly have the same profiles, which a blob then holds once. */
const mostInGroup = 32;

const callsOf = ({ sites }: Scenario) => sites.length;

function groupsOf(scenarios: Scenario[]): Scenario[][] {
  const groups: Scenario[][] = [];
  let calls = 0;
  for (const scenario of scenarios) {
    const last = groups.at(-1);
    calls += callsOf(scenario);
    if (last && last.length < mostInGroup && calls <= mostWork) last.push(scenario);
    else {
      groups.push([scenario]);
      calls = callsOf(scenario);
    }
  }
  return groups;
}

/** A batch has at least one schedule, however long that is. */
export function* cutBatches(scenarios: Scenario[], schedules: number): Generator<Batch, undefined> {
  const total = schedules * scenarios.reduce((sum, scenario) => sum + callsOf(scenario), 0);
  const work = Math.min(Math.max(total / batchesInFlight, leastWork), mostWork);
  for (const group of groupsOf(scenarios)) {
    let ranges: ScheduleRange[] = [];
    let room = work;
    for (const [scenario, calls] of group.map(callsOf).entries()) {
      for (let first = 0, end = 0; first < schedules; first = end) {
        end = Math.min(schedules, first + Math.ceil(room / calls));
        ranges.push({ scenario, first, end });
        room -= (end - first) * calls;
        if (room > 0) continue;
        yield { group, ranges };
        [ranges, room] = [[], work];
      }
    }
    if (ranges.length > 0) yield { group, ranges };
  }
}
