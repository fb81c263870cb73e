import { seededRandom } from './random.js';

/** Decides whose turn it is, and keeps the virtual time. Time passes only while nobody can run. */
export class Turns<Runner> {
  readonly #random: () => number;
  readonly #ready: Runner[] = [];
  readonly #isReady = new Set<Runner>();
  readonly #deferred: Runner[] = [];
  readonly #deadlines = new Map<Runner, number>();
  /** How likely the last runner is to go on. Long bursts reach orders that fair turns almost never do. */
  readonly #stickiness: number;
  #last: Runner | undefined;
  #now = 0;

  constructor(seed: number) {
    this.#random = seededRandom(seed);
    this.#stickiness = this.#random() * 0.95;
  }

  add(runner: Runner): void {
    this.#deadlines.delete(runner);
    if (this.#isReady.has(runner)) return;
    this.#isReady.add(runner);
    this.#ready.push(runner);
  }

  /** The runner goes on once nobody else can, before any time passes. */
  defer(runner: Runner): void {
    this.#deferred.push(runner);
  }

  /** The runner has no turn until it is added again, or until its time-out has passed. */
  sleep(runner: Runner, timeout: number | undefined): void {
    if (timeout !== undefined) this.#deadlines.set(runner, this.#now + timeout);
  }

  next(): { runner: Runner; expired: boolean } | undefined {
    const ready = this.#ready;
    if (ready.length === 0) {
      const deferred = this.#deferred.shift();
      return deferred ? { runner: deferred, expired: false } : this.#expire();
    }
    const goesOn = ready.at(-1) === this.#last && this.#random() < this.#stickiness;
    const index = goesOn ? ready.length - 1 : Math.floor(this.#random() * ready.length);
    const runner = ready[index] as Runner;
    ready[index] = ready.at(-1) as Runner;
    ready.pop();
    this.#isReady.delete(runner);
    this.#last = runner;
    return { runner, expired: false };
  }

  #expire(): { runner: Runner; expired: boolean } | undefined {
    let first: [Runner, number] | undefined;
    for (const entry of this.#deadlines) if (!first || entry[1] < first[1]) first = entry;
    if (!first) return undefined;
    const [runner, deadline] = first;
    this.#deadlines.delete(runner);
    this.#now = deadline;
    return { runner, expired: true };
  }
}
