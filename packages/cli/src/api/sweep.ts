import { availableParallelism } from 'node:os';
import { InfrastructureError, InputError } from '@vkfarm/input';
import {
  checkFolder,
  Planner,
  planSweep,
  runSweep,
  SweepCancelled,
  type SweepOutcome,
  type SweepProgress,
  type SweepSize,
  sizeOf,
} from '@vkfarm/sweep';
import { withTransport } from '../transport.js';
import { documentOf } from './document.js';

export interface SweepOptions {
  /** The result folder. It is made if need be. */
  out: string;
  /** Threads for a local sweep, the calling thread among them. The default is one for each core. */
  workers?: number | undefined;
  /** The URL of a farm's Redis. Without it, the sweep runs in this process. */
  redis?: string | undefined;
  /** Starts the farm's Redis keys. The default is `vkfarm`. */
  prefix?: string | undefined;
  /** On a farm, receives the id that names this work in the logs and on the dashboard. */
  onRunId?: ((runId: string) => void) | undefined;
  /** Replaces the result that the folder holds. */
  overwrite?: boolean | undefined;
  /** Goes on from what an interrupted sweep stored in the folder. */
  resume?: boolean | undefined;
  /** Aborting rejects with the signal's reason, and leaves a folder that can be resumed. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: SweepProgress) => void) | undefined;
}

export type SweepResult = SweepOutcome;

/** Reads and checks a sweep and its devices, and asks nothing. */
export async function sweepSize(source: string | object): Promise<SweepSize> {
  return sizeOf(planSweep(documentOf(source)));
}

/**
 * Asks every query of a sweep of every device in it, and stores the answers. `source` is the path of a sweep file, or
 * its content as an object, in which paths are relative to the current folder.
 */
export async function sweep(source: string | object, options: SweepOptions): Promise<SweepResult> {
  const { out, workers, redis, prefix, overwrite, resume, signal, onProgress, onRunId } = { ...options };
  if (workers !== undefined && !(Number.isInteger(workers) && workers > 0)) {
    throw new InputError('workers must be a whole number above 0.');
  }
  checkFolder(out, { overwrite, resume });
  const planner = new Planner(documentOf(source), {
    threads: workers ?? availableParallelism(),
    cache: true,
    local: !redis,
  });
  const name = typeof source === 'string' ? source : undefined;
  try {
    return await withTransport(
      { redis, prefix, onRunId, workers, lendThread: () => !planner.reading, services: ['scheduler', 'worker'] },
      (transport) => runSweep(transport, planner, { name, out, overwrite, resume, signal, onProgress }),
    );
  } catch (error) {
    // Devices are read as the work starts, and a bad one is reported before a farm that is away.
    if (error instanceof InfrastructureError && !(error instanceof SweepCancelled)) planner.finish();
    throw error;
  }
}
