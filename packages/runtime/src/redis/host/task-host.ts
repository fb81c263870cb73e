import { type RoutedEnvelope, readEnvelope } from '@vkfarm/protocol';
import { bytesOf } from '../../post.js';
import { TaskPool, tasksPerThread } from '../../tasks/pool.js';
import type { TaskService } from '../../types.js';
import { clientEndpoint, taskEndpoint } from '../layout.js';
import type { ServiceStatus } from '../status/types.js';
import type { HostContext } from './context.js';
import { endedRuns, lossNotice, missingBlob } from './runs.js';

/** Runs tasks from the shared queue on threads, so that locks, heartbeats and actors never wait for one. */
export class TaskHost {
  readonly #pool: TaskPool;
  #halted = false;
  #handled = 0;

  constructor(
    private readonly host: HostContext,
    service: TaskService,
    threads: number | undefined,
  ) {
    this.#pool = new TaskPool(service.module, threads);
  }

  get threads(): number {
    return this.#pool.size;
  }

  get concurrency(): number {
    return this.#pool.size * tasksPerThread;
  }

  status(): ServiceStatus {
    return { name: 'worker', partitions: 0, handled: this.#handled, states: {}, actors: [] };
  }

  /** If this throws, the job fails, and its sender adds it again. */
  async take({ run, source, sequence, envelope: task, placement }: RoutedEnvelope): Promise<void> {
    const { link, runLog, sender } = this.host;
    if ((await endedRuns(link, [run])).length > 0) return;
    runLog.serve('worker', run);
    const envelope = readEnvelope(task);
    const blobs = new Map<string, Uint8Array>();
    if (!(await this.host.blobs.fill(blobs, run, envelope.blobs)))
      return sender.send(clientEndpoint, lossNotice(run, taskEndpoint, missingBlob));
    const [result] = this.#halted ? [] : await this.#pool.run(run, task, (hash) => blobs.get(hash));
    // A thread that this host stopped is no fault of the task's.
    if (this.#halted || !result) return;
    this.#handled++;
    runLog.handled(envelope, [result]);
    sender.send(source, { run, source: taskEndpoint, sequence, envelope: bytesOf(result), placement });
  }

  halt(): Promise<void> {
    this.#halted = true;
    return this.#pool.close();
  }
}
