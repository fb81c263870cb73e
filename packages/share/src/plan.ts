import { InputError, nearest } from '@vkfarm/input';
import { assumptionsOf } from './assumptions.js';
import { type Fallback, fallbacksFor } from './fallbacks.js';
import { type Gpu, type GpuOptions, nameGpus, readGpus } from './gpus.js';
import { type Pair, type PairOptions, pairUp } from './pair.js';
import { type Request, type RequestOptions, readRequest } from './request.js';
import { unconfirmedWay } from './unconfirmed.js';
import { memoryWays, type SyncWay, syncWays, works } from './ways/rank.js';
import type { Way } from './ways/way.js';

/** The answer for one exporter and one importer. */
export interface Plan {
  pair: Pair;
  request: Request;
  /** Zero-copy, as asked, and best first. */
  ways: Way[];
  rejected: Way[];
  sync: SyncWay[];
  rejectedSync: SyncWay[];
  /** Only where `ways` is empty. */
  fallbacks: Fallback[];
  /** A way that fails only for want of a report's format features. */
  unconfirmed: Way | undefined;
  assumptions: string[];
}

export interface Sharing {
  request: Request;
  gpus: Gpu[];
  plans: Plan[];
  /** The plan that the user most likely came for. */
  lead: Plan;
  zeroCopy: boolean;
}

export interface ShareOptions extends RequestOptions, GpuOptions, PairOptions {
  twoGpus?: boolean | undefined;
  /** Keep the pairs with this exporter, or this importer. */
  from?: string | undefined;
  to?: string | undefined;
}

const MAX_GPUS = 32;

function planPair(pair: Pair, request: Request): Plan {
  const [memory, sync] = [memoryWays(pair, request), syncWays(pair)];
  const [ways, rejected] = [memory.filter(works), memory.filter((way) => !works(way))];
  const fallbacks = ways.length > 0 ? [] : fallbacksFor(pair, request, rejected);
  const unconfirmed = ways.length > 0 ? undefined : unconfirmedWay(pair, request);
  const offered = [...ways, ...fallbacks.flatMap(({ way, copy }) => way ?? copy.staging ?? [])];
  const assumptions = assumptionsOf(pair, request, offered);
  const rejectedSync = sync.filter((way) => !works(way));
  return { pair, request, ways, rejected, sync: sync.filter(works), rejectedSync, fallbacks, unconfirmed, assumptions };
}

/** Another card of the same model. */
const twinOf = (gpu: Gpu): Gpu => ({ ...gpu, key: `${gpu.key} twin`, machine: `${gpu.machine} twin` });

function chosen(gpus: Gpu[], flag: string, name: string | undefined): Gpu[] {
  if (name === undefined) return gpus;
  const names = gpus.map((gpu) => gpu.name);
  const named = (text: string) =>
    gpus.find((gpu) => gpu.name === text) ?? gpus.find((gpu) => gpu.name.toLowerCase() === text.toLowerCase());
  const gpu = named(name) ?? named(`gpu${name}`);
  if (gpu) return [gpu];
  const message = `${flag}: There is no GPU "${name}". There is ${names.join(', ')}.`;
  throw new InputError({ message, suggestion: nearest(name, names) });
}

/** Two real GPUs that cannot pass an opaque handle are what people come to ask about. */
function interest({ pair: { from, to, relation }, ways }: Plan): number {
  const real = [from, to].filter(({ profile }) => profile.deviceType !== 'CPU').length;
  const apart = { 'two-gpus': 16, 'two-hosts': 8, 'one-gpu': from.key === to.key ? 0 : 8 }[relation];
  return apart + 2 * real + Number(ways.length === 0);
}

/** Two devices give one plan, from the first to the second. Anything else gives one for every ordered pair. */
export function planSharing(devices: string[], options: ShareOptions): Sharing {
  const request = readRequest(options);
  const lists = devices.map((device) => readGpus(device, options));
  const directed = lists.length === 2 && lists.every((list) => list.length === 1);
  const distinct = [...new Map(lists.flat().map((gpu) => [gpu.key, gpu])).values()];
  const [only] = distinct;
  if (!only) throw new InputError('There is no GPU in what was given.');
  if (distinct.length > MAX_GPUS) {
    throw new InputError(
      `These are ${distinct.length} GPUs, and the limit is ${MAX_GPUS}. \`vkfarm sweep\` compares more.`,
    );
  }
  if (options.twoGpus && distinct.length > 1)
    throw new InputError('--two-gpus is for one device, named once or twice.');
  if (options.oneGpu && distinct.length > 2) throw new InputError('--one-gpu is for two devices.');

  const gpus = nameGpus(options.twoGpus ? [only, twinOf(only)] : distinct);
  const single = (directed || options.twoGpus) && options.from === undefined && options.to === undefined;
  const exporters = single ? gpus.slice(0, 1) : chosen(gpus, '--from', options.from);
  const importers = single ? gpus.slice(-1) : chosen(gpus, '--to', options.to);
  const plans = exporters.flatMap((from) => importers.map((to) => planPair(pairUp(from, to, options), request)));
  const lead = plans.reduce((best, plan) => (interest(plan) > interest(best) ? plan : best));
  return { request, gpus, plans, lead, zeroCopy: plans.every(({ ways }) => ways.length > 0) };
}
