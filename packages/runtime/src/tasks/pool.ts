import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { readEnvelope } from '@vkfarm/protocol';
import { BlobCache, type BlobSource } from '../blobs.js';
import { faultPosts, type Post } from '../post.js';
import { loadHandler, runTask } from './run-task.js';
import { hasSpareThread, startThread } from './start-thread.js';
import type { Order } from './thread.js';

interface Task {
  bytes: Uint8Array;
  blobs: BlobSource;
  resolve(posts: Post[]): void;
}

interface Thread {
  worker: Worker;
  tasks: Task[];
  /** Mirrors the blobs that the thread holds. */
  held: BlobCache;
}

export interface PoolOptions {
  /** So much work is done on the calling thread first, which spares small jobs the start of threads. */
  inlineMs?: number;
  /**
   * The calling thread is one of the pool's, and takes tasks whenever this says that it has nothing better to do. That
   * saves loading and warming one thread's code.
   */
  lendThread?: (() => boolean) | undefined;
}

/** One task running and two waiting, so that a thread never idles while the main thread is busy. */
export const tasksPerThread = 3;
const blobsPerThread = 4;
/** The caller of a larger pool is busy enough feeding it. */
const maxSizeToLend = 4;

/** Runs tasks on threads that start when first needed. Runs take turns, so a large one cannot starve a small one. */
export class TaskPool {
  readonly size: number;
  readonly #module: string;
  readonly #threads = new Set<Thread>();
  readonly #waiting = new Map<string, Task[]>();
  readonly #lent: boolean;
  readonly #callerIsFree: () => boolean;
  #inlineMs: number;
  #inlineBusy = false;

  constructor(module: string, size = availableParallelism(), { inlineMs = 0, lendThread }: PoolOptions = {}) {
    this.#module = module;
    this.size = Math.max(1, size);
    this.#lent = lendThread !== undefined && this.size <= maxSizeToLend;
    this.#callerIsFree = lendThread ?? (() => true);
    this.#inlineMs = inlineMs;
    if (hasSpareThread(module)) this.#startThread();
  }

  /** Never rejects: a failure comes back as a fault for the caller. */
  run(run: string, bytes: Uint8Array, blobs: BlobSource): Promise<Post[]> {
    return new Promise((resolve) => {
      const tasks = this.#waiting.get(run) ?? [];
      tasks.push({ bytes, blobs, resolve });
      this.#waiting.set(run, tasks);
      this.#pump();
    });
  }

  /** Drops the tasks of a run that have not started. */
  cancel(run: string): void {
    for (const task of this.#waiting.get(run) ?? []) task.resolve([]);
    this.#waiting.delete(run);
  }

  async close(): Promise<void> {
    for (const run of this.#waiting.keys()) this.cancel(run);
    await Promise.all([...this.#threads].map(({ worker }) => worker.terminate()));
  }

  #next(): Task | undefined {
    for (const [run, tasks] of this.#waiting) {
      this.#waiting.delete(run);
      if (tasks.length > 1) this.#waiting.set(run, tasks);
      return tasks.shift();
    }
    return undefined;
  }

  #pump(): void {
    if (this.#waiting.size === 0) return;
    if (!this.#callerIsFree()) this.#inlineMs = 0;
    if ((this.#lent || this.#inlineMs > 0) && !this.#inlineBusy) void this.#runInline();
    if (this.#inlineMs > 0 && this.#threads.size === 0) return;
    while (this.#waiting.size > 0) {
      const thread = this.#freeThread();
      const task = thread && this.#next();
      if (!thread || !task) return;
      this.#assign(thread, task);
    }
  }

  async #runInline(): Promise<void> {
    this.#inlineBusy = true;
    while (this.#waiting.size > 0 && !this.#callerIsFree()) await setImmediate();
    const task = this.#next();
    if (task) await this.#runHere(task);
    this.#inlineBusy = false;
    this.#pump();
  }

  async #runHere(task: Task): Promise<void> {
    try {
      const handler = await loadHandler(this.#module);
      await setImmediate();
      const start = performance.now();
      task.resolve(await runTask(handler, task.bytes, task.blobs));
      this.#inlineMs -= performance.now() - start;
    } catch (error) {
      failTask(task, error);
    }
  }

  #freeThread(): Thread | undefined {
    const [idlest] = [...this.#threads].sort((a, b) => a.tasks.length - b.tasks.length);
    const mayStart = this.#inlineMs <= 0 && this.#threads.size < this.size - Number(this.#lent);
    if (idlest?.tasks.length !== 0 && mayStart) return this.#startThread();
    return idlest && idlest.tasks.length < tasksPerThread ? idlest : undefined;
  }

  #startThread(): Thread {
    const { worker, stopped } = startThread(this.#module);
    const thread: Thread = { worker, tasks: [], held: new BlobCache(blobsPerThread) };
    worker.on('message', (posts: Post[]) => {
      thread.tasks.shift()?.resolve(posts);
      if (thread.tasks.length === 0) worker.unref();
      this.#pump();
    });
    void stopped.then((cause) => {
      this.#threads.delete(thread);
      for (const task of thread.tasks) failTask(task, cause);
      this.#pump();
    });
    // Listening for messages makes a thread keep the process alive.
    worker.unref();
    this.#threads.add(thread);
    return thread;
  }

  #assign(thread: Thread, task: Task): void {
    const order: Order = { bytes: task.bytes, add: [], evict: [] };
    for (const hash of readEnvelope(task.bytes).blobs) {
      const blob = thread.held.get(hash) ? undefined : task.blobs(hash);
      if (!blob) continue;
      order.add.push([hash, blob]);
      order.evict = [...order.evict.filter((other) => other !== hash), ...thread.held.add(hash, blob)];
    }
    thread.tasks.push(task);
    thread.worker.ref();
    thread.worker.postMessage(order);
  }
}

function failTask(task: Task, cause: unknown): void {
  task.resolve(faultPosts(readEnvelope(task.bytes), 'task-failed', cause));
}
