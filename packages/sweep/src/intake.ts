// Takes the blocks that a farm sends, before the result folder is open and after.
import { InfrastructureError } from '@vkfarm/input';
import { version } from '@vkfarm/input/version';
import type { SweepBlock } from '@vkfarm/protocol';
import { inflateBlock } from './block.js';
import { sha256 } from './hash.js';

const maxEarlyBytes = 4 * 2 ** 20;
/** About what a waiting block takes beside its data. */
const blockOverhead = 512;
const mostRemembered = 4096;

/** Runs a check of what the farm sent: its failure is the farm's, not the user's. */
export function fromFarm<T>(check: () => T): T {
  try {
    return check();
  } catch (cause) {
    throw new InfrastructureError(`A worker sent a bad result: ${(cause as Error).message}`, { cause });
  }
}

export class Intake {
  readonly #early: SweepBlock[] = [];
  #earlyBytes = 0;
  readonly #heldBack: (() => void)[] = [];
  /** The digests of data that has passed the check, by its own hash. Similar devices repeat many blocks. */
  readonly #checked = new Map<string, string>();
  #store: ((blocks: SweepBlock[]) => void) | undefined;

  /** Past the limit on waiting blocks, `acknowledge` waits too, which closes the sweep's window. */
  take(batch: SweepBlock[], acknowledge: () => void): void {
    for (const block of batch) fromFarm(() => this.#check(block));
    if (this.#store) this.#store(batch);
    else {
      this.#early.push(...batch);
      for (const { data } of batch) this.#earlyBytes += data.length + blockOverhead;
    }
    if (this.#store || this.#earlyBytes <= maxEarlyBytes) acknowledge();
    else this.#heldBack.push(acknowledge);
  }

  /** Gives `store` the blocks that have waited, and then each batch as it comes. */
  open(store: (blocks: SweepBlock[]) => void): void {
    store(this.#early.splice(0));
    this.#store = store;
    for (const acknowledge of this.#heldBack.splice(0)) acknowledge();
  }

  #check(block: SweepBlock): void {
    if (block.version !== version()) throw new Error(`it runs vkfarm ${block.version}, and this is ${version()}`);
    const key = sha256(block.data);
    if (this.#checked.get(key) === block.digest) return;
    inflateBlock(block);
    if (this.#checked.size === mostRemembered) this.#checked.clear();
    this.#checked.set(key, block.digest);
  }
}
