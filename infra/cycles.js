/** The shortest way from a node back to itself, with that node at both ends. */
function shortestCycle(graph, start) {
  // A Map's iteration reaches what is added meanwhile, which makes this a breadth-first search.
  const paths = new Map([[start, [start]]]);
  for (const [node, path] of paths) {
    for (const next of graph.get(node)) {
      if (next === start) return [...path, start];
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
}

/** Short cycles that between them hold every node that is on any cycle. `graph` maps each node to its successors. */
export function cyclesOf(graph) {
  const shortest = [...graph.keys()].map((node) => shortestCycle(graph, node)).filter(Boolean);
  const cycles = [];
  for (const cycle of shortest.sort((a, b) => a.length - b.length)) {
    if (!cycles.some((shown) => shown.includes(cycle[0]))) cycles.push(cycle);
  }
  return cycles;
}
