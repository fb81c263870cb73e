// A step that comes again with other timeline values is the same step. A bigint among its arguments is such a value.
import type { SyncPoint } from '@vkfarm/protocol';
import type { Request } from './steps/step.js';

const listNumbers = new WeakMap<object, number>();
const listsByText = new Map<string, number>();
const LISTS_REMEMBERED = 1024;
let lists = 0;

/** The same for equal lists. It looks into each only once, so a list must not change. */
function numberOfList(list: object): number {
  let number = listNumbers.get(list);
  if (number !== undefined) return number;
  const text = JSON.stringify(list);
  number = listsByText.get(text) ?? ++lists;
  if (listsByText.size >= LISTS_REMEMBERED) listsByText.clear();
  listsByText.set(text, number);
  listNumbers.set(list, number);
  return number;
}

/** Tells arguments apart by all but their values, which it adds to `values`. It runs for every call of a program. */
export function shapeOf(args: unknown, values: bigint[]): string {
  if (typeof args === 'bigint') return `${values.push(args)}n`;
  if (typeof args === 'string') return `${args.length}"${args}`;
  if (typeof args !== 'object' || args === null) return `${args}`;
  let shape = '{';
  if (Array.isArray(args)) for (const each of args) shape += `${shapeOf(each, values)},`;
  else {
    for (const key in args) {
      const value = (args as Record<string, object>)[key];
      shape += `${key}:${key === 'commands' && value ? numberOfList(value) : shapeOf(value, values)},`;
    }
  }
  return `${shape}}`;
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
