import { RecentMap } from '../recent.js';

const NAME = /\b(image|buffer|memory|semaphore|fence|queue \d+\.\d+|device|pointer|fd -?\d+)#\d+/g;

/** What a scenario can hold as a name, without its own syntax for variables. */
export const plainName = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N} _.:/[\]-]/gu, '_')
    .replace(/^[_\s]+|\s+$/g, '')
    .slice(0, 80);

/** The model's names for objects, such as `image#3`. A program gives its own later, so they replace these in texts. */
export class Names {
  readonly #debugNames = new RecentMap<string, string>(2 ** 15);
  #count = 0;

  create(kind: string): string {
    return `${kind}#${++this.#count}`;
  }

  give(name: string, debugName: string): void {
    if (debugName) this.#debugNames.set(name, debugName.slice(0, 200));
  }

  /** For a finding. A queue and a descriptor are known by their numbers, and namesakes in one text keep theirs. */
  shown(text: string): string {
    const named = [...new Set(text.match(NAME))].map((name) => this.#debugNames.get(name));
    return text.replace(NAME, (name, kind) => {
      const debugName = this.#debugNames.get(name);
      if (debugName === undefined) return /\d/.test(kind) ? kind : name;
      return named.indexOf(debugName) === named.lastIndexOf(debugName)
        ? debugName
        : debugName + name.slice(kind.length);
    });
  }

  /** For a scenario, whose names must differ. */
  recorded(text: string): string {
    return text.replace(NAME, (name, kind) => name.replace(kind, () => plainName(this.#debugNames.get(name) ?? kind)));
  }
}
