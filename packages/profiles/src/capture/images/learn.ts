// Learns how answers depend on usage and flags, from far fewer queries than there are combinations.
import { type Diagram, type Diagrams, FIRST_USAGE, maskOf } from './diagram.js';

export interface Point {
  usage: number;
  flags: number;
}

export type Ask = (usage: number, flags: number) => number;

interface Sample extends Point {
  answer: number;
}

/** A leaf guesses that all its points answer as its sample does. */
interface Node {
  sample: Sample;
  split: { variable: number; usage: number; flags: number; clear: Node; set: Node } | undefined;
}

/** Bounds the work on a driver whose answers follow no pattern. The self-check then shows the loss. */
const MAX_SPLITS = 2000;

export const variablesOf = ({ usage, flags }: Point): number[] =>
  [...Array(2 * FIRST_USAGE).keys()].filter((variable) => (variable < FIRST_USAGE ? flags : usage) & maskOf(variable));

const isSet = ({ usage, flags }: Point, variable: number) =>
  ((variable < FIRST_USAGE ? flags : usage) & maskOf(variable)) !== 0;

function leafOf(root: Node, { usage, flags }: Point): Node {
  let node = root;
  while (node.split) node = (usage & node.split.usage) | (flags & node.split.flags) ? node.split.set : node.split.clear;
  return node;
}

/**
 * Grows a decision tree until it is right on `points`, and on every point one bit away from a leaf's sample. A wrong
 * guess is traced to a single bit that changes the answer, so the tree never splits on a bit that does not matter.
 * `witnesses` receives the two points on either side of each such bit.
 */
export function learn(
  ask: Ask,
  points: readonly Point[],
  variables: readonly number[],
  diagrams: Diagrams,
  witnesses: Point[] = [],
): Diagram {
  const sample = (usage: number, flags: number): Sample => ({ usage, flags, answer: ask(usage, flags) });
  const flip = ({ usage, flags }: Point, variable: number) =>
    variable < FIRST_USAGE ? sample(usage, flags ^ maskOf(variable)) : sample(usage ^ maskOf(variable), flags);
  const samples = points.map(({ usage, flags }) => sample(usage, flags));
  const root: Node = { sample: samples[0] as Sample, split: undefined };

  function grow(from: Sample): Node {
    // No usage at all is not a valid query.
    const valid = variables.filter((variable) => variable < FIRST_USAGE || from.usage !== maskOf(variable));
    for (const variable of valid) samples.push(flip(from, variable));
    return { sample: from, split: undefined };
  }

  function split(leaf: Node, wrong: Sample): void {
    const differing = variables.filter((variable) => isSet(leaf.sample, variable) !== isSet(wrong, variable));
    // Setting bits before clearing others keeps some usage all the way.
    differing.sort((a, b) => Number(isSet(wrong, b)) - Number(isSet(wrong, a)));
    let before = leaf.sample;
    for (const variable of differing) {
      const after = flip(before, variable);
      if (after.answer !== before.answer) {
        const [clear, set] = isSet(after, variable) ? [leaf.sample, after] : [after, leaf.sample];
        const [usage, flags] = variable < FIRST_USAGE ? [0, maskOf(variable)] : [maskOf(variable), 0];
        const child = (from: Sample) => (from === after ? grow(from) : { sample: from, split: undefined });
        witnesses.push(before, after);
        leaf.split = { variable, usage, flags, clear: child(clear), set: child(set) };
        return;
      }
      before = after;
    }
  }

  for (let splits = 0, settled = false; !settled && splits < MAX_SPLITS; ) {
    settled = true;
    for (let i = 0; i < samples.length && splits < MAX_SPLITS; i++) {
      const point = samples[i] as Sample;
      const leaf = leafOf(root, point);
      if (leaf.sample.answer === point.answer) continue;
      split(leaf, point);
      splits++;
      settled = false;
    }
  }

  const reduce = ({ sample, split }: Node): Diagram =>
    split ? diagrams.branch(split.variable, reduce(split.clear), reduce(split.set)) : diagrams.leaf(sample.answer);
  return reduce(root);
}
