import { InfrastructureError } from '@vkfarm/input';
import { TaskPool } from '../tasks/pool.js';
import type { Service, Transport } from '../types.js';
import { Recall } from './recall.js';
import { type LocalFarm, LocalSession } from './session.js';

export interface LocalOptions {
  /** The most threads that run tasks. The default is the number of cores. */
  workers?: number | undefined;
  /** Lets the calling thread be one of them, whenever this says that it is free. */
  lendThread?: (() => boolean) | undefined;
  /** Reuses actors' answers from earlier sessions. For many sessions that are much alike, and have no tasks. */
  recall?: boolean | undefined;
}

/** About what starting a thread and warming its code costs. */
const inlineMs = 60;

/** Hosts the services in this process. It needs no server. */
export function localTransport(
  services: readonly Service[],
  { workers, lendThread, recall }: LocalOptions = {},
): Transport {
  const farm: LocalFarm = {
    machines: new Map(),
    pool: undefined,
    sessions: new Set(),
    recall: recall ? new Recall() : undefined,
  };
  for (const service of services) {
    if (service.name === 'worker') farm.pool = new TaskPool(service.module, workers, { inlineMs, lendThread });
    else farm.machines.set(service.name, service.machine);
  }
  let runs = 0;
  let closed = false;
  return {
    async open(needs) {
      if (closed) throw new InfrastructureError('The transport is closed.');
      const missing = needs.filter((name) => !(name === 'worker' ? farm.pool : farm.machines.has(name)));
      if (missing.length > 0) throw new InfrastructureError(`These services are not loaded: ${missing.join(', ')}.`);
      // Histories are recalled by address, which holds the name of the run.
      return new LocalSession(recall ? 'r' : `r${++runs}`, farm);
    },
    async close() {
      closed = true;
      await Promise.all([...farm.sessions].map((session) => session.close()));
      await farm.pool?.close();
    },
  };
}
