// What workers and clients publish for dashboards, as JSON. Its version is that of the keys.
import type { ActorLabel, ServiceName } from '../../types.js';

export interface ActorStatus extends ActorLabel {
  /** The session's name, RUNID-NUMBER. */
  session: string;
  /** The innermost state of its machine, or `failed`. */
  state: string;
}

export interface ServiceStatus {
  name: ServiceName;
  /** How many queues of its own the service is read from. */
  partitions: number;
  /** Actor messages or sweep batches, since the process started. */
  handled: number;
  /** How many actors are in each state, listed or not. */
  states: Record<string, number>;
  actors: ActorStatus[];
}

interface ProcessStatus {
  id: string;
  machine: string;
  pid: number;
}

export interface WorkerStatus extends ProcessStatus {
  uptimeSeconds: number;
  memoryBytes: number;
  threads: number;
  services: ServiceStatus[];
}

export interface SweepStatus {
  /** Counts the client's sweeps. */
  number: number;
  name: string;
  /** Queries. The total is 0 while devices are being read. */
  done: number;
  total: number;
  seconds: number;
  /** Queries a second, without those that an earlier attempt stored. */
  rate: number;
}

export interface ClientStatus extends ProcessStatus {
  /** The titles of its open sessions, by their names. */
  titles: Record<string, string>;
  sweeps: SweepStatus[];
}

export interface QueueStatus {
  name: string;
  waiting: number;
  active: number;
  failed: number;
}

export interface FarmStatus {
  workers: WorkerStatus[];
  clients: ClientStatus[];
  /** The sweeps that were told to stop, as RUNID-NUMBER. */
  cancelled: string[];
  queues: QueueStatus[];
}
