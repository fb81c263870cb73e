import { setImmediate } from 'node:timers/promises';
import type { Letter } from '@vkfarm/protocol';
import { packBundles } from './bundle.js';

type Deliver = (destination: string, bundle: Buffer) => Promise<unknown>;

/** Letters for one destination in one turn of the event loop share bundles, whichever partitions they come from. */
export class Bundler {
  readonly #deliver: Deliver;
  readonly #waiting = new Map<string, { letters: Letter[]; sent: Promise<unknown> }>();

  constructor(deliver: Deliver) {
    this.#deliver = deliver;
  }

  /** Settles with the delivery to this destination alone. */
  add(destination: string, letter: Letter): Promise<unknown> {
    let batch = this.#waiting.get(destination);
    if (!batch) {
      const letters: Letter[] = [];
      batch = { letters, sent: this.#sendSoon(destination, letters) };
      this.#waiting.set(destination, batch);
    }
    batch.letters.push(letter);
    return batch.sent;
  }

  async #sendSoon(destination: string, letters: Letter[]): Promise<unknown> {
    await setImmediate();
    this.#waiting.delete(destination);
    return Promise.all(packBundles(letters).map((bundle) => this.#deliver(destination, bundle)));
  }
}
