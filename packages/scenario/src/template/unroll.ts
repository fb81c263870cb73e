import { InputError } from '@vkfarm/input';
import { z } from 'zod';
import { name } from '../fields.js';
import { copiesShape, type ProcessEntry, processSchema, repeatShape } from '../schema.js';
import { stepSchema } from '../steps/index.js';
import { listVariables, type Variables } from './expression.js';
import { isMap } from './fill.js';
import type { Part, Reader } from './reader.js';

/** What one file may come to, over all its combinations. */
const unrollLimits = { steps: 500_000, values: 10_000_000, processes: 50_000 } as const;

/** One turn of a written step. */
export interface StepUse {
  part: Part;
  variables: Variables | undefined;
  /** Absent for the main thread. */
  thread: string | undefined;
}

export interface ProcessUse {
  name: string;
  part: Part;
  entry: ProcessEntry;
  variables: Variables | undefined;
  steps: StepUse[];
}

/** A step, or with `body` a repeat whose `value` is the rest of its arguments, or with `threadSteps` a startThread. */
interface Item extends Part {
  size: number;
  body?: Item[];
  threadSteps?: Item[];
}

/** A process as it is written. */
export interface Outline {
  key: string;
  name: Part;
  copies: Part;
  entry: Part;
  body: Item[];
}

/** Checks the keys of a map, and leaves the values, which may hold variables. */
export const keysOf = (shape: z.ZodRawShape) =>
  z.strictObject(Object.fromEntries(Object.keys(shape).map((key) => [key, z.unknown().optional()])));

const steps = z.array(z.unknown());
const processKeys = keysOf({ ...processSchema.shape, ...copiesShape }).extend({ steps });
const repeatKeys = z.strictObject({ repeat: keysOf(repeatShape).extend({ steps }) });
const threadKeys = z.strictObject({ startThread: keysOf({ id: name }).extend({ steps }) });
const repeatSchema = z.object(repeatShape);
const copiesSchema = z.object(copiesShape);

const sizeOf = (value: unknown): number =>
  typeof value === 'object' && value ? Object.values(value).reduce((sum: number, part) => sum + sizeOf(part), 1) : 1;

/** Turns copies and repeats into plain lists. It only counts and refers, so a file past a limit is refused quickly. */
export class Unroller {
  readonly #left: Record<keyof typeof unrollLimits, number> = { ...unrollLimits };

  constructor(private readonly reader: Reader) {}

  outline(key: string, value: unknown): Outline[] {
    const path = ['processes', key];
    const written = this.reader.read(processKeys, { path, value }, undefined);
    if (!written) return [];
    const { count, as, steps, ...entry } = written as { steps: unknown[] } & Record<string, unknown>;
    const part = (value: unknown) => ({ path, value });
    const body = this.#items(steps, [...path, 'steps']);
    return [{ key, name: part(key), copies: part({ count, as }), entry: part(entry), body }];
  }

  processes(outline: Outline, outer: Variables | undefined): ProcessUse[] {
    const { key, copies } = outline;
    const { count, as } = this.reader.read(copiesSchema, copies, outer) ?? { count: 0 };
    if (count === undefined && as !== undefined) this.reader.complain([...copies.path, 'as'], '"as" needs "count".');
    this.#spend('processes', count ?? 1, copies);
    const counter = as ?? 'n';
    if (count && !this.#isFree(counter, outer, copies)) return [];
    return Array.from({ length: count ?? 1 }, (_, value) => value).flatMap((value) => {
      const variables = count === undefined ? outer : { name: counter, value, outer };
      const entry = this.reader.read(processSchema, outline.entry, variables);
      const filled = this.reader.fill(outline.name, variables);
      const name = count !== undefined && filled === key ? `${key}${value}` : `${filled}`;
      const steps: StepUse[] = [];
      this.#unroll(outline.body, variables, undefined, steps);
      return entry && filled !== undefined ? [{ name, part: outline.entry, entry, variables, steps }] : [];
    });
  }

  #items(values: unknown[], base: PropertyKey[]): Item[] {
    return values.flatMap((value, index): Item[] => {
      const path = [...base, index];
      const is = (verb: string) => isMap(value) && Object.keys(value).some((key) => key.toLowerCase() === verb);
      if (is('startthread')) return this.#thread(value, path);
      if (!is('repeat')) return [{ path, value, size: sizeOf(value) }];
      const written = this.reader.read(repeatKeys, { path, value }, undefined);
      if (!written) return [];
      const { steps, ...rest } = written.repeat as { steps: unknown[] };
      return [
        { path: [...path, 'repeat'], value: rest, size: 1, body: this.#items(steps, [...path, 'repeat', 'steps']) },
      ];
    });
  }

  #thread(value: unknown, path: PropertyKey[]): Item[] {
    const written = this.reader.read(threadKeys, { path, value }, undefined);
    if (!written) return [];
    const { steps, ...startThread } = written.startThread as { steps: unknown[] };
    return [
      { path, value: { startThread }, size: 2, threadSteps: this.#items(steps, [...path, 'startThread', 'steps']) },
    ];
  }

  #unroll(items: Item[], outer: Variables | undefined, thread: string | undefined, uses: StepUse[]): void {
    for (const item of items) {
      this.#spend('steps', 1, item);
      this.#spend('values', item.size, item);
      if (item.body) this.#repeat(item, item.body, outer, thread, uses);
      else uses.push({ part: item, variables: outer, thread });
      const started = item.threadSteps && this.reader.read(stepSchema, item, outer)?.startsThread;
      if (item.threadSteps && started) this.#unroll(item.threadSteps, outer, started, uses);
    }
  }

  #repeat(item: Item, body: Item[], outer: Variables | undefined, thread: string | undefined, uses: StepUse[]): void {
    const repeat = this.reader.read(repeatSchema, item, outer);
    if (!repeat || body.length === 0) return;
    const { times, from = 0, as: name = 'i' } = repeat;
    if (!this.#isFree(name, outer, item)) return;
    if (times * body.length > this.#left.steps) this.#spend('steps', Infinity, item);
    for (let turn = 0; turn < times; turn++) this.#unroll(body, { name, value: from + turn, outer }, thread, uses);
  }

  #isFree(name: string, outer: Variables | undefined, part: Part): boolean {
    if (!listVariables(outer).some((each) => each.name === name)) return true;
    const message = `The variable "${name}" is already in use. Give this counter another name with "as".`;
    this.reader.within(part, undefined, () => this.reader.complain(part.path, message));
    return false;
  }

  #spend(what: keyof typeof unrollLimits, amount: number, { path }: Part): void {
    this.#left[what] -= amount;
    if (this.#left[what] >= 0) return;
    const message = `Unrolled, this file is over the limit of ${unrollLimits[what]} ${what}.`;
    throw new InputError(this.reader.document.problem(path, message));
  }
}
