import type { Profile } from '@vkfarm/capabilities';

type Types = Profile['memoryTypes'];

/** For each of our types, theirs with the most like properties. Types with equal properties pair off in order. */
function counterparts(ours: Types, theirs: Types): number[] {
  return ours.map(({ propertyFlags }, index) => {
    const distance = (other: Types[number]) =>
      propertyFlags.filter((flag) => !other.propertyFlags.includes(flag)).length +
      other.propertyFlags.filter((flag) => !propertyFlags.includes(flag)).length;
    const least = Math.min(...theirs.map(distance));
    const nearest = theirs.flatMap((other, at) => (distance(other) === least ? at : []));
    const rank = ours.slice(0, index).filter((other) => distance(other) === 0).length;
    return nearest[rank] ?? nearest[0] ?? 0;
  });
}

/** Gives a function that turns the `memoryTypeBits` of a capture's entry, if it has any, into those of our types. */
export function withOwnMemoryTypes(ours: Types, theirs: Types) {
  const pairs = counterparts(ours, theirs);
  return <T extends { memoryTypeBits?: number | undefined }>(entry: T): T => {
    const lent = entry.memoryTypeBits;
    if (lent === undefined) return entry;
    const memoryTypeBits = pairs.reduce((bits, other, index) => bits + ((lent >>> other) & 1) * 2 ** index, 0);
    return { ...entry, memoryTypeBits };
  };
}
