// Lets a capture outlive its driver's crash: a journal holds the finished steps, and the one in progress.
import { appendFileSync, openSync, readFileSync, writeSync } from 'node:fs';

/** A step that the driver did not survive. */
export interface Crash {
  call: string;
  /** A signal's name, an exit status, or `hang`. */
  cause: string;
}

/** A journal's line is a mark, a key as JSON, a tab and a value as JSON. */
const [BEGUN, FINISHED, THREW, CRASHED] = ['>', '=', '<', '!'];
const line = (mark: string, key: string, value: unknown = null) =>
  `${mark}${JSON.stringify(key)}\t${JSON.stringify(value)}\n`;

function entriesOf(journal: string) {
  // What follows the last line break is a line that was cut short.
  const lines = readFileSync(journal, 'utf8').split('\n').slice(0, -1);
  return lines.map((text) => {
    const tab = text.indexOf('\t');
    return { mark: text[0], key: text.slice(1, tab), value: text.slice(tab + 1) };
  });
}

/** For the parent of a child that died: notes the innermost step in progress. False if there was none. */
export function noteCrash(journal: string, cause: string): boolean {
  let open: string[] = [];
  for (const { mark, key } of entriesOf(journal)) {
    if (mark === BEGUN) open.push(key);
    else if (mark === CRASHED) open = [];
    else if (mark) open.pop();
  }
  const key = open.at(-1);
  if (key) appendFileSync(journal, `\n${line(CRASHED, JSON.parse(key), cause)}`);
  return key !== undefined;
}

export class Steps {
  /** In the order in which they happened. */
  readonly crashes: Crash[] = [];
  readonly #known = new Map<string, string | undefined>();
  readonly #file: number | undefined;

  /** Without a journal, steps only run. */
  constructor(journal?: string) {
    if (journal === undefined) return;
    this.#file = openSync(journal, 'a');
    for (const { mark, key, value } of entriesOf(journal)) {
      if (mark === FINISHED) this.#known.set(key, value);
      if (mark !== CRASHED) continue;
      this.#known.set(key, undefined);
      this.crashes.push({ call: JSON.parse(key), cause: JSON.parse(value) });
    }
  }

  /**
   * Gives what `work` gives, which must be JSON, or undefined if the driver died in it. After a restart, a finished
   * step gives its result without running: so `work` must change nothing that a later step reads, such as a shared
   * `Random`. Steps may nest, and a crash counts against the innermost. The key is shown to the user.
   */
  run<T>(key: string, work: () => T): T | undefined {
    if (this.#file === undefined) return work();
    const id = JSON.stringify(key);
    if (this.#known.has(id)) {
      const stored = this.#known.get(id);
      return stored === undefined ? undefined : JSON.parse(stored);
    }
    writeSync(this.#file, line(BEGUN, key));
    try {
      const result = work();
      writeSync(this.#file, line(FINISHED, key, result));
      return result;
    } catch (error) {
      writeSync(this.#file, line(THREW, key));
      throw error;
    }
  }

  /** A step without which there is no capture. */
  need<T>(key: string, work: () => T): T {
    const result = this.run(key, work);
    if (result !== undefined) return result;
    throw new Error(`The driver did not survive ${key} (${this.crashes.find(({ call }) => call === key)?.cause}).`);
  }
}
