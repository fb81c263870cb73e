/** Numbers JSON values in the order in which each first comes. */
export class Numbering<T> {
  readonly values: T[] = [];
  readonly #indexes = new Map<string, number>();

  of(value: T): number {
    const key = JSON.stringify(value);
    const index = this.#indexes.get(key) ?? this.values.push(value) - 1;
    this.#indexes.set(key, index);
    return index;
  }
}
