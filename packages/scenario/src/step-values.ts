// A step that comes again with other timeline values is the same step. A bigint among its arguments is such a value.
import type { SyncPoint } from '@vkfarm/protocol';
import type { Request } from './steps/step.js';

interface Slot<Value> {
  value?: Value;
  next?: Map<unknown, Slot<Value>>;
}

const MAX_SLOTS = 2 ** 14;
const [VALUE, LIST, OBJECT, END] = ['value', 'list', 'object', 'end'].map((name) => Symbol(name));

/** Finds arguments by all but their values. It does so for every call of a program, so it builds no text. */
export class ShapeTable<Value> {
  #root: Slot<Value> = {};
  #size = 0;
  /** One for all frozen lists that are equal, so that each is looked into only once. */
  #lists = new WeakMap<object, Slot<Value>>();

  /** Adds the values to `values`, in the order of JSON. */
  slotFor(args: unknown, values: bigint[]): Slot<Value> {
    if (this.#size > MAX_SLOTS) [this.#root, this.#size, this.#lists] = [{}, 0, new WeakMap()];
    return this.#walk(this.#root, args, values);
  }

  #walk(from: Slot<Value>, args: unknown, values: bigint[]): Slot<Value> {
    if (typeof args === 'bigint') values.push(args);
    if (typeof args !== 'object' || args === null) return this.#step(from, typeof args === 'bigint' ? VALUE : args);
    if (Array.isArray(args) && Object.isFrozen(args)) {
      let list = this.#lists.get(args);
      if (!list) {
        list = this.#step(this.#root, JSON.stringify(args));
        this.#lists.set(args, list);
      }
      return this.#step(from, list);
    }
    let slot = this.#step(from, Array.isArray(args) ? LIST : OBJECT);
    if (Array.isArray(args)) for (const each of args) slot = this.#walk(slot, each, values);
    else for (const key in args) slot = this.#walk(this.#step(slot, key), args[key as keyof object], values);
    return this.#step(slot, END);
  }

  #step(from: Slot<Value>, key: unknown): Slot<Value> {
    from.next ??= new Map();
    let slot = from.next.get(key);
    if (!slot) {
      slot = {};
      from.next.set(key, slot);
      this.#size += typeof key === 'string' ? 1 + key.length / 256 : 1;
    }
    return slot;
  }
}

/** The arguments as a file would hold them, with the place of each value, counted from 1. */
export function withPlaces(args: object): unknown {
  let place = 0;
  return JSON.parse(JSON.stringify(args, (_key, value) => (typeof value === 'bigint' ? ++place : value)));
}

/** Undefined unless the request is one that changes nothing but the order and use of what exists. */
export function pointsOf({ type, body }: Request): SyncPoint[] | undefined {
  if (type === 'Submit') return body.sparseBind ? undefined : [...body.waits, ...body.signals];
  if (type === 'HostWait') return body.points;
  if (type === 'SignalSemaphore') return [{ object: body.semaphore, value: body.value }];
  return type === 'ResetFence' ? [] : undefined;
}

/** Puts each value in its place. */
export function withValues(request: Request, values: bigint[]): Request {
  const valueAt = (place: string) => `${values[Number(place) - 1]}`;
  const fill = (points: SyncPoint[]) =>
    points.map((point) => ({ ...point, value: point.value && valueAt(point.value) }));
  const { type, body } = request;
  if (type === 'HostWait') return { ...request, body: { ...body, points: fill(body.points) } };
  if (type === 'SignalSemaphore') return { ...request, body: { ...body, value: valueAt(body.value) } };
  if (type !== 'Submit') return request;
  return { ...request, body: { ...body, waits: fill(body.waits), signals: fill(body.signals) } };
}
