// A slow and plain account of small programs: it tries every schedule, and follows every byte. It has no clocks and no
// intervals, and shares no code with the model.
//
// A program is a list of operations. Each has its `agent`, the indices of the operations that must be done `after`, and
// its `accesses`: `{ writes, start, end, label }`.

/** Every set of operations that some schedule has done at some point, as a mask. */
function reachableStates(program) {
  const needs = program.map(({ agent, after }, index) => {
    const earlier = [...program.keys()].filter((other) => other < index && program[other].agent === agent);
    return [...earlier, ...after].reduce((mask, other) => mask | (1 << other), 0);
  });
  const states = new Set([0]);
  for (const state of states) {
    for (const [index, needed] of needs.entries()) if ((state & needed) === needed) states.add(state | (1 << index));
  }
  return [...states];
}

const bytesOf = ({ start, end }) => Array.from({ length: end - start }, (_, index) => start + index);

const conflict = (a, b) =>
  a.accesses.some((x) =>
    b.accesses.some((y) => (x.writes || y.writes) && bytesOf(x).some((byte) => bytesOf(y).includes(byte))),
  );

/** Two operations race if they conflict, and each comes first in some schedule. */
function races(program) {
  const states = reachableStates(program);
  const canLead = (a, b) => states.some((state) => state & (1 << a) && !(state & (1 << b)));
  return program.some((a, i) => program.some((b, j) => i < j && conflict(a, b) && canLead(i, j) && canLead(j, i)));
}

/** The codes that the program must give. With no race, every schedule reads the same, so the listed order will do. */
export function codesOf(program) {
  if (races(program)) return ['data-race'];
  const memory = new Map();
  const codes = new Set();
  for (const { process, onGpu, accesses } of program) {
    for (const access of accesses) {
      const bytes = bytesOf(access);
      if (access.writes)
        for (const byte of bytes) memory.set(byte, { label: access.label, owner: onGpu ? process : undefined });
      // Nothing is ever released, so what a GPU wrote stays with its process.
      else if (bytes.some((byte) => (memory.get(byte)?.owner ?? process) !== process))
        codes.add('missing-ownership-transfer');
      else if (access.label && bytes.some((byte) => memory.get(byte)?.label !== access.label))
        codes.add('wrong-content');
    }
  }
  return [...codes].sort();
}
