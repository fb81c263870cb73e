import type { Log } from '../log.js';

export interface RedisTransportOptions {
  /** Starts every key. Farms with different prefixes share a Redis and nothing else. */
  prefix?: string | undefined;
  /** How long Redis, or every host of a service, may be away before the runs that need it fail. */
  patienceMs?: number | undefined;
}

export interface HostOptions {
  prefix?: string | undefined;
  /** The most threads that run tasks. The default is the number of cores. */
  workers?: number | undefined;
  /** How long this host may be silent before its runs and tasks go to others. */
  leaseMs?: number | undefined;
  /** Receives the start and end of each run, and each trouble that the host lives through. */
  log?: Log | undefined;
  /** Adds a `debug` entry for every message. */
  logMessages?: boolean | undefined;
}

export interface Host {
  /** The Redis URL without its user and password. */
  readonly label: string;
  /** Resolves with the cause if the host can no longer serve, and has stopped by itself. */
  readonly stopped: Promise<Error>;
  /** Takes no new work, and gives that in hand some time to end. */
  close(): Promise<void>;
}

export interface QueueGauge {
  /** The jobs that wait in the farm's queues or are in a worker's hands. It waits while Redis is away. */
  depth(): Promise<number>;
  close(): void;
}
