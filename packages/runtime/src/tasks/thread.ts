// The entry of a pool thread. It answers its orders one by one, in order.
import { parentPort, workerData } from 'node:worker_threads';
import { loadHandler, runTask } from './run-task.js';

export interface Order {
  bytes: Uint8Array;
  /** Blobs that this thread does not hold yet. */
  add: [hash: string, bytes: Uint8Array][];
  /** Blobs to drop once the task is done. */
  evict: string[];
}

const handler = await loadHandler(workerData as string);
const blobs = new Map<string, Uint8Array>();

async function answer({ bytes, add, evict }: Order): Promise<void> {
  for (const [hash, blob] of add) blobs.set(hash, blob);
  parentPort?.postMessage(await runTask(handler, bytes, (hash) => blobs.get(hash)));
  for (const hash of evict) blobs.delete(hash);
}

let last = Promise.resolve();
parentPort?.on('message', (order: Order) => {
  last = last.then(() => answer(order));
});
