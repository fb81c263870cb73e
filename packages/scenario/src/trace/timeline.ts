import type { Agent } from '@vkfarm/protocol';
import type { Fault, Finding, ScenarioResult } from '../result.js';

// One schedule of a scenario, in the order that it happened. Lanes and steps refer to each other by index.

/** A thread of a process, or a queue of one of its logical devices. */
export interface Lane extends Agent {
  host: string;
  gpu?: string | undefined;
}

/** A call that returned or never will, a submission that ran, or a fault. */
export interface TimelineStep {
  lane: number;
  /** Counts the calls of the whole run, which stand in for time. */
  turn: number;
  text: string;
  line: number | undefined;
  iteration: string;
  /** The VkResult, unless it is a success. */
  result?: string;
  fault?: Fault['kind'];
  /** Set where it had to wait. */
  wait?: { since: number; what: string; ended: boolean };
}

export interface Link {
  kind: 'message' | 'submit' | 'sync';
  from: number;
  /** Absent for a message that nobody received. */
  to?: number;
  /** The handles of a message, or the semaphore, fence or key of a wait. */
  label: string;
}

export interface PayloadLife {
  /** The name of the object that it began with. */
  name: string;
  kind: string;
  /** The first is `created`. The last is `freed` unless the payload outlives the run, or a handle to it dangles. */
  events: { step: number; kind: string; name: string; detail: string }[];
}

export interface PlacedFinding {
  finding: Finding;
  /** Where it was first found. */
  step: number | undefined;
  /** The steps that its facts name. */
  related: number[];
}

export interface Timeline {
  lanes: Lane[];
  steps: TimelineStep[];
  links: Link[];
  payloads: PayloadLife[];
  findings: PlacedFinding[];
}

export interface TracedRun {
  result: ScenarioResult;
  timeline: Timeline;
}
