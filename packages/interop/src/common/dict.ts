/**
 * A table keyed by users' names that survives a JSON snapshot. Keys are prefixed, so that `__proto__` and `7` are
 * names like any other.
 */
export type Dict<T> = { [key: `#${string}`]: T };

export const get = <T>(dict: Dict<T>, name: string): T | undefined => dict[`#${name}`];

export function put<T>(dict: Dict<T>, name: string, value: T): T {
  dict[`#${name}`] = value;
  return value;
}

export function remove<T>(dict: Dict<T>, name: string): void {
  delete dict[`#${name}`];
}

export const entries = <T>(dict: Dict<T>): [string, T][] =>
  Object.entries(dict).map(([key, value]) => [key.slice(1), value]);

export const values = <T>(dict: Dict<T>): T[] => Object.values(dict);

/** For entries that the protocol guarantees: a miss is the client's fault, not a finding. */
export function need<T>(dict: Dict<T>, name: string, what: string): T {
  const value = get(dict, name);
  if (value === undefined) throw new Error(`there is no ${what} "${name}"`);
  return value;
}

/** How many closed handles and destroyed objects a table remembers, to say where a stale name ended. */
const REMEMBERED = 256;

/** Notes that `name` has ended, and forgets the oldest such name unless it is in use again. */
export function noteEnded<T>(dict: Dict<T>, ended: string[], name: string, hasEnded: (value: T) => boolean): void {
  const earlier = ended.indexOf(name);
  if (earlier >= 0) ended.splice(earlier, 1);
  if (ended.push(name) <= REMEMBERED) return;
  const oldest = ended.shift() as string;
  const value = get(dict, oldest);
  if (value && hasEnded(value)) remove(dict, oldest);
}

export const keepWhere = <T>(dict: Dict<T>, isKept: (name: string) => boolean): Dict<T> =>
  Object.fromEntries(Object.entries(dict).filter(([key]) => isKept(key.slice(1))));
