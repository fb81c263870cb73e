const MOST_KEPT = 4096;

/** For a pure function of a name or number that recurs through a fleet's reports. */
export function remembered<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size === MOST_KEPT) known.clear();
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}
