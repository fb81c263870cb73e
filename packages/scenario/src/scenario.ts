import type { OperatingSystem, Profile } from '@vkfarm/capabilities';
import type { DeviceIdentity, Message } from '@vkfarm/protocol';
import type { FaultChances } from './fault-chances.js';
import type { Variables } from './template/expression.js';

// A scenario that has been checked, and turned into the calls that play it.

export interface Gpu {
  identity: DeviceIdentity;
  /** The catalog name or path of its profile, relative to the file. */
  device: string;
  profile: Profile;
}

export interface Host {
  name: string;
  os: OperatingSystem;
  gpus: Gpu[];
  /** The processes that load another driver than their GPU's. */
  drivers: { process: string; profile: Profile }[];
}

/** Where a call comes from. */
export interface Site {
  process: string;
  /** As findings show it: `importMemory mem`. */
  step: string;
  line: number | undefined;
  /** Equal for all the calls that one written step makes, in any turn of a repeat and any copy of a process. */
  source: number;
  variables: Variables | undefined;
}

export interface Call extends Site {
  message: Message;
  /** The VkResult that the step names. */
  expect?: number | undefined;
  /** Further results after which its process goes on. */
  tolerate?: number[] | undefined;
}

export interface Process {
  name: string;
  host: string;
  steps: Call[];
  /** The steps of its further threads, by name. */
  threads: Map<string, Call[]>;
  /** The number of the calls that start and end the process. */
  end: number;
}

export interface Scenario {
  name: string;
  file: string | undefined;
  /** By axis, the value that this combination takes. */
  matrix: Record<string, string> | undefined;
  hosts: Host[];
  processes: Process[];
  /** By `Origin.call`. */
  sites: Site[];
  faults: FaultChances | undefined;
  /** Finding codes and VUIDs. */
  expected: string[];
}
