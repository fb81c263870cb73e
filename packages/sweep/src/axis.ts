// Reads a space's axes for the kernel. Typed arrays have one shape, so V8 compiles the loops over them only once.
import type { SweepSpace } from '@vkfarm/protocol';
import { spaceSize } from './space.js';

export class Axis {
  readonly #values: string[];
  readonly #numbers: Uint32Array;
  /** How many queries in a row have the same value. */
  readonly #stride: number;

  constructor(space: SweepSpace, name: string) {
    const position = space.axes.findIndex((axis) => axis.name === name);
    const values = space.axes[position]?.values;
    if (!values) throw new Error(`the ${space.section} space has no axis ${name}`);
    this.#values = values;
    this.#numbers = Uint32Array.from(values, Number);
    this.#stride = spaceSize({ ...space, axes: space.axes.slice(position + 1) });
  }

  /** The value of a 32-bit axis for the query at `index`. */
  numberAt(index: number): number {
    return this.#numbers[this.#placeOf(index)] as number;
  }

  textAt(index: number): string {
    return this.#values[this.#placeOf(index)] as string;
  }

  #placeOf(index: number): number {
    return Math.floor(index / this.#stride) % this.#numbers.length;
  }
}

export function lastAxis(space: SweepSpace, name: string): string[] {
  const last = space.axes.at(-1);
  if (last?.name !== name) throw new Error(`the last axis of a space of ${space.section} queries must be ${name}`);
  return last.values;
}
