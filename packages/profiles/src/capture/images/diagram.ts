// Reduced, ordered decision diagrams over the bits of flags and usage. Equal functions are one and the same object.

/** Variables 0 to 31 are the bits of flags, and 32 to 63 those of usage. */
export const FIRST_USAGE = 32;
export const LEAF = 64;

export const maskOf = (variable: number) => 1 << (variable % FIRST_USAGE);

/** A leaf has an answer, and is its own two branches. */
export class Diagram {
  readonly clear: Diagram;
  readonly set: Diagram;

  constructor(
    readonly id: number,
    readonly variable: number,
    readonly answer: number,
    branches?: [Diagram, Diagram],
  ) {
    [this.clear, this.set] = branches ?? [this, this];
  }
}

export function answerAt(diagram: Diagram, usage: number, flags: number): number {
  let node = diagram;
  while (node.variable !== LEAF) {
    node = (node.variable < FIRST_USAGE ? flags : usage) & maskOf(node.variable) ? node.set : node.clear;
  }
  return node.answer;
}

/** Diagrams as JSON. A node is a leaf's text, or a variable and the indexes of two earlier nodes. */
interface Flat {
  nodes: (string | [variable: number, clear: number, set: number])[];
  roots: number[];
}

export function flatten(diagrams: Diagram[], textOf: (answer: number) => string): Flat {
  const nodes: Flat['nodes'] = [];
  const indexes = new Map<Diagram, number>();
  function indexOf(diagram: Diagram): number {
    const { variable, answer, clear, set } = diagram;
    const index =
      indexes.get(diagram) ??
      nodes.push(variable === LEAF ? textOf(answer) : [variable, indexOf(clear), indexOf(set)]) - 1;
    indexes.set(diagram, index);
    return index;
  }
  return { nodes, roots: diagrams.map(indexOf) };
}

export class Diagrams {
  readonly #known = new Map<string, Diagram>();

  leaf(answer: number): Diagram {
    return this.#once(`${answer}`, () => new Diagram(this.#known.size, LEAF, answer));
  }

  /** `set` where the variable is set, and `clear` elsewhere. */
  branch(variable: number, clear: Diagram, set: Diagram): Diagram {
    if (clear === set) return clear;
    return this.#once(`${variable} ${clear.id} ${set.id}`, () => {
      const top = Math.min(clear.variable, set.variable);
      if (variable < top) return new Diagram(this.#known.size, variable, -1, [clear, set]);
      const side = (of: Diagram, which: 'clear' | 'set') => (of.variable === top ? of[which] : of);
      if (variable === top) return this.branch(variable, side(clear, 'clear'), side(set, 'set'));
      const half = (which: 'clear' | 'set') => this.branch(variable, side(clear, which), side(set, which));
      return this.branch(top, half('clear'), half('set'));
    });
  }

  restore({ nodes, roots }: Flat, answerOf: (text: string) => number): Diagram[] {
    const made: Diagram[] = [];
    const at = (index: number) => made[index] as Diagram;
    for (const node of nodes) {
      made.push(typeof node === 'string' ? this.leaf(answerOf(node)) : this.branch(node[0], at(node[1]), at(node[2])));
    }
    return roots.map(at);
  }

  /** The function with one variable fixed. */
  fix(diagram: Diagram, variable: number, to: 'clear' | 'set'): Diagram {
    if (diagram.variable >= variable) return diagram.variable === variable ? diagram[to] : diagram;
    return this.#once(`${diagram.id} ${variable} ${to}`, () =>
      this.branch(diagram.variable, this.fix(diagram.clear, variable, to), this.fix(diagram.set, variable, to)),
    );
  }

  #once(key: string, make: () => Diagram): Diagram {
    const diagram = this.#known.get(key) ?? make();
    this.#known.set(key, diagram);
    return diagram;
  }
}

interface Case {
  set: number;
  end: Diagram;
}

/**
 * Lists the ways through the variables below `limit`, as the bits that each needs set. The first that fits decides.
 * To keep the list short, the bit that leaves least to decide goes first.
 */
export function firstFitCases(diagrams: Diagrams, limit: number): (from: Diagram) => Case[] {
  function remembered<T>(atEnd: (end: Diagram) => T, inside: (from: Diagram) => T) {
    const known = new Map<Diagram, T>();
    return (from: Diagram): T => {
      const found = known.get(from) ?? (from.variable >= limit ? atEnd(from) : inside(from));
      known.set(from, found);
      return found;
    };
  }
  const ways: (from: Diagram) => number = remembered(
    () => 1,
    ({ clear, set }) => ways(clear) + ways(set),
  );
  const variables: (from: Diagram) => number[] = remembered<number[]>(
    () => [],
    ({ variable, clear, set }) => [...new Set([variable, ...variables(clear), ...variables(set)])],
  );
  const cases: (from: Diagram) => Case[] = remembered(
    (end) => [{ set: 0, end }],
    (from) => {
      const sides = (variable: number) =>
        [diagrams.fix(from, variable, 'set'), diagrams.fix(from, variable, 'clear')] as const;
      const cost = (variable: number) => sides(variable).reduce((sum, side) => sum + ways(side), 0);
      const first = variables(from).reduce((best, variable) => (cost(variable) < cost(best) ? variable : best));
      const [set, clear] = sides(first);
      return [...cases(set).map((each) => ({ ...each, set: each.set | maskOf(first) })), ...cases(clear)];
    },
  );
  return cases;
}
