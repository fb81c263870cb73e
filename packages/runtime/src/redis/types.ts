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
  /** How long this host may be silent before others take over its actors and tasks. */
  leaseMs?: number | undefined;
  /** Receives the start and end of each run, and each trouble that the host lives through. */
  log?: Log | undefined;
  /** Adds a `debug` entry for every message. */
  logMessages?: boolean | undefined;
}

export interface Host {
  /** The Redis URL without its user and password. */
  readonly label: string;
  /** Resolves if the host has to stop by itself, because workers of another version have taken the farm over. */
  readonly ousted: Promise<Error>;
  /** Finishes the work in hand and hands the actors over. */
  close(): Promise<void>;
}

export interface QueueGauge {
  /** The jobs that wait in the farm's queues or are in a worker's hands. It waits while Redis is away. */
  depth(): Promise<number>;
  close(): void;
}
