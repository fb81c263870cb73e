/** A time, or the subtrees for the next digit of an agent's number. Zero also stands for a subtree of zeros. */
type Tree = number | readonly Tree[];

/**
 * A vector clock: for each agent, the time of its latest event that is known to have happened. Member N is the tree of
 * the agents whose numbers have N + 1 digits in base 16. A clock is never changed, and shares its subtrees with others,
 * so that a host with thousands of agents pays only for what differs.
 */
export type Clock = readonly Tree[];

/** One event of one agent. */
export interface Epoch {
  agent: number;
  time: number;
}

const digitBits = 4;
const base = 2 ** digitBits;

/** The place of the first digit of an agent's number. */
const heightOf = (agent: number) => Math.floor((31 - Math.clz32(agent | 1)) / digitBits);
const digitOf = (agent: number, place: number) => (agent >>> (place * digitBits)) % base;
const child = (tree: Tree, index: number): Tree => (typeof tree === 'number' ? 0 : (tree[index] ?? 0));

export function timeOf(clock: Clock, agent: number): number {
  let place = heightOf(agent);
  let tree = child(clock, place);
  for (; place >= 0; place--) tree = child(tree, digitOf(agent, place));
  return tree as number;
}

export const happenedBefore = ({ agent, time }: Epoch, clock: Clock): boolean => time <= timeOf(clock, agent);

export function withEpoch(clock: Clock, { agent, time }: Epoch): Clock {
  const raise = (tree: Tree, index: number, placesLeft: number): Tree[] => {
    const next = new Array<Tree>(Math.max(typeof tree === 'number' ? 0 : tree.length, index + 1));
    for (let each = 0; each < next.length; each++) next[each] = child(tree, each);
    const old = child(tree, index);
    next[index] =
      placesLeft > 0 ? raise(old, digitOf(agent, placesLeft - 1), placesLeft - 1) : Math.max(old as number, time);
    return next;
  };
  return raise(clock, heightOf(agent), heightOf(agent) + 1);
}

/** All that either clock knows. */
export const join = (a: Clock, b: Clock): Clock => joinTrees(a, b) as Clock;

/** Gives one of the two itself where it covers the other, which keeps subtrees shared. */
function joinTrees(a: Tree, b: Tree): Tree {
  if (a === b || b === 0) return a;
  if (a === 0) return b;
  if (typeof a === 'number' || typeof b === 'number') return Math.max(a as number, b as number);
  const joined = (a.length >= b.length ? a : b).map((_, index) => joinTrees(child(a, index), child(b, index)));
  return [a, b].find((tree) => joined.every((part, index) => part === child(tree, index))) ?? joined;
}

/** What both clocks know. */
export const meet = (a: Clock, b: Clock): Clock => meetTrees(a, b) as Clock;

function meetTrees(a: Tree, b: Tree): Tree {
  if (a === b) return a;
  if (a === 0 || b === 0) return 0;
  return typeof a === 'number' ? Math.min(a, b as number) : a.map((part, index) => meetTrees(part, child(b, index)));
}

function epochsUnder(tree: Tree, agent: number): Epoch[] {
  if (typeof tree === 'number') return tree > 0 ? [{ agent, time: tree }] : [];
  return tree.flatMap((part, digit) => epochsUnder(part, agent * base + digit));
}

export const epochsOf = (clock: Clock): Epoch[] => clock.flatMap((tree) => epochsUnder(tree, 0));
