// The sentences that the text, the page and an emitted scenario have in common.

import { memoryHandleType } from '@vkfarm/interop';
import { modifierName, names } from '@vkfarm/vulkan';
import type { Copy } from './copy.js';
import type { Change, Fallback } from './fallbacks.js';
import type { Plan, Sharing } from './plan.js';
import { ENDS, type Request, usageFlags, usageOf } from './request.js';
import { candidateName } from './ways/candidates.js';
import type { SyncWay } from './ways/rank.js';
import { hasAssumedNumbers, type Reason, type Way } from './ways/way.js';

export const marked = (text: string, assumed: boolean): string => (assumed ? `${text} (assumed)` : text);

const usageText = ({ image }: Request, mask: bigint) =>
  usageFlags(image, mask)
    .map(({ short }) => short)
    .join(', ');

export function requestText(request: Request): string {
  const { image, size, usage } = request;
  const what = image
    ? `${image.width}x${image.height} ${names.format.short(image.format)} image`
    : `buffer of ${size} bytes`;
  const [from, to] = [usageText(request, usage.from), usageText(request, usage.to)];
  return `${what}, usage ${from === to ? from : `${from} in the exporter and ${to} in the importer`}`;
}

const wayName = (way: Way): string => marked(candidateName(way), way.assumed);

function layoutText(planes: { offset: number; rowPitch: number }[]): string {
  const pitches = planes.map(({ rowPitch, offset }) => `${rowPitch}${planes.length > 1 ? ` at ${offset}` : ''}`);
  return `${planes.length > 1 ? 'pitches' : 'pitch'} ${pitches.join(', ')}`;
}

const memoryText = (way: Way): string =>
  marked(`${layoutText(way.memory?.planes ?? [])}, in ${way.memory?.size} bytes`, hasAssumedNumbers(way));

/** Why the best way fails if the exporter leaves the layout to its driver, and the layout that works. */
export function pitchAdvice({ pair, ways: [way] }: Plan): string[] {
  if (!way?.refusedLayout) return [];
  const { planes, reason } = way.refusedLayout;
  const refusal = reason.message.replace(/ The exporter has to pad.*/, '');
  return [
    `By itself, ${pair.from.name} picks ${layoutText(planes)}, and the import fails. ${marked(refusal, reason.assumed)}`,
    `Create the image on ${pair.from.name} with an explicit layout that both take: ${memoryText(way)}.`,
  ];
}

/** What to know, beyond its name, to carry out a way. */
function wayDetails({ request }: Pick<Plan, 'request'>, way: Way): string {
  const { memory, maxExtent, from, refusedLayout } = way;
  const planes = memory?.planes ?? [];
  const widened = ENDS.some((end) => usageOf(way[end]) !== request.usage[end]);
  const details = [
    planes.length > 0 && `${planes.length} ${planes.length > 1 ? 'planes' : 'plane'}, ${memoryText(way)}`,
    refusedLayout &&
      `the exporter must ask for that layout, since its own ${layoutText(refusedLayout.planes)} does not suit the importer`,
    `dedicated allocation ${way.dedicated}`,
    widened && `both sides create it with ${usageText(request, usageOf(from))}`,
    maxExtent ? `up to ${maxExtent.width}x${maxExtent.height}` : memory && `up to ${memory.maxSize} bytes`,
  ];
  return details.filter(Boolean).join('; ');
}

export const wayText = (plan: Pick<Plan, 'request'>, way: Way): string => `${wayName(way)}: ${wayDetails(plan, way)}`;

function changeText({ pair, request: asked }: Plan, request: Request, change: Change): string {
  const { image, size } = request;
  if (change === 'smaller') return image ? `shrink it to ${image.width}x${image.height}` : `shrink it to ${size} bytes`;
  if (change === 'another-format') return `use ${names.format.short(image?.format ?? 0)}`;
  const [from, to] = ENDS.map((end) => usageText(asked, asked.usage[end] & ~request.usage[end]));
  if (from === to) return `drop ${from}`;
  const where = (name: string, role: string) => (pair.from.key === pair.to.key ? `in the ${role}` : `on ${name}`);
  const drops = [
    from && `${from} ${where(pair.from.name, 'exporter')}`,
    to && `${to} ${where(pair.to.name, 'importer')}`,
  ];
  return `drop ${drops.filter(Boolean).join(' and ')}`;
}

/** A fallback in a few words. */
function fallbackName(plan: Plan, { changes, request, way, copy }: Fallback): string {
  const last = way ? `share it as ${wayName(way)}` : marked('copy it through host memory', copy.assumed);
  const steps = changes.map((change) => changeText(plan, request, change));
  return steps.length > 0 ? `${steps.join(', ')}, and ${last}` : last;
}

function copyDetails({ pair }: Plan, { staging, size }: Copy): string {
  const route = staging
    ? `both GPUs import one staging buffer of ${size} bytes as HOST_ALLOCATION, and one copies into it and the other out`
    : `each GPU has a staging buffer of ${size} bytes, and the CPU ${pair.relation === 'two-hosts' ? 'sends the bytes over the network' : 'copies between them'}`;
  return `${route}; the exporter needs TRANSFER_SRC and the importer TRANSFER_DST`;
}

export function fallbackText(plan: Plan, fallback: Fallback): string {
  const details = fallback.way ? wayDetails(fallback, fallback.way) : copyDetails(plan, fallback.copy);
  const name = fallbackName(plan, fallback);
  return `${name.charAt(0).toUpperCase()}${name.slice(1)}: ${details}.`;
}

/** The best thing to do for a pair, in a few words. */
export function advice(plan: Plan): string {
  const [[way], [fallback]] = [plan.ways, plan.fallbacks];
  if (way) return `share it as ${wayName(way)}`;
  return fallback ? fallbackName(plan, fallback) : 'nothing near this request works';
}

const objectNames = { timeline: 'timeline semaphore', binary: 'binary semaphore', fence: 'fence' };

const syncName = ({ object, type, assumed }: SyncWay): string =>
  marked(`${objectNames[object]} as ${type.name}${type.copies ? ', imported temporarily' : ''}`, assumed);

export const syncAdvice = (sync: SyncWay | undefined): string =>
  sync
    ? `Synchronise with a ${syncName(sync)}.`
    : 'Synchronise on the CPU: the exporter waits for its own fence, and then tells the importer.';

/** Ways that fail for the same reasons. */
export interface Rejection {
  title: string;
  reasons: string[];
}

/** Leaves out the way's own modifier, so that a vendor's many modifiers are rejected together. */
const generalised = (message: string, { modifier }: Way): string =>
  modifier === undefined ? message : message.replace(`modifier ${modifierName(modifier)}`, 'such a modifier');

/** Groups the ways by their reasons, and within those by handle type. */
export function rejections({ rejected, rejectedSync }: Plan): Rejection[] {
  const arrangement = ({ tiling, modifier }: Way) => {
    if (modifier !== undefined) return `modifier ${modifierName(modifier)}`;
    return tiling === undefined ? 'memory' : `${names.imageTiling.short(tiling)} tiling`;
  };
  const rows = [
    ...rejected.map((way) => ({
      type: memoryHandleType(way.handleType).name,
      variant: arrangement(way),
      reasons: way.reasons.map((reason) => ({ ...reason, message: generalised(reason.message, way) })),
    })),
    ...rejectedSync.map(({ type, object, reasons }) => ({ type: type.name, variant: objectNames[object], reasons })),
  ];
  const sentences = (reasons: Reason[]) => [
    ...new Set(reasons.map(({ message, assumed }) => marked(message, assumed))),
  ];
  const groups = new Map<string, { reasons: string[]; types: Map<string, string[]> }>();
  for (const { type, variant, reasons } of rows) {
    const key = sentences(reasons).join('\n');
    const group = groups.get(key) ?? { reasons: sentences(reasons), types: new Map<string, string[]>() };
    groups.set(key, group);
    group.types.set(type, [...(group.types.get(type) ?? []), variant]);
  }
  return [...groups.values()].map(({ reasons, types }) => ({
    title: [...types].map(([type, variants]) => `${type} (${variants.join(', ')})`).join(', '),
    reasons,
  }));
}

/** Why an opaque handle cannot pass between the two, if it is their UUIDs that stop it. */
export function opaqueVerdict({ pair, rejected }: Plan): string | undefined {
  const { from, to, mismatches } = pair;
  const tied = rejected.map(({ handleType }) => memoryHandleType(handleType)).find((type) => type.tied);
  if (!tied || mismatches.length === 0) return undefined;
  const label = ({ name, profile }: typeof from) => `${name} (${profile.deviceName})`;
  const unproven = mismatches.every(({ code }) => code === 'uuid-unknown' || code === 'uuid-unproven');
  const verdict = unproven ? 'cannot be relied on' : 'fails';
  return `An ${tied.name} import ${verdict} between ${label(from)} and ${label(to)}: only the GPU and driver that exported an opaque handle can import it.`;
}

/** The lead pair's plan, and that of the opposite direction if it was asked for. */
export function bothWays({ lead, plans }: Sharing): Plan[] {
  const { from, to } = lead.pair;
  const back = plans.find(({ pair }) => pair.from.key === to.key && pair.to.key === from.key);
  return back && back !== lead ? [lead, back] : [lead];
}

const unconfirmedText = ({ unconfirmed }: Plan): string[] =>
  unconfirmed
    ? [
        `${candidateName(unconfirmed)} may work too, but the report does not list this format's features. \`vulkaninfo --show-formats\` does.`,
      ]
    : [];

/** What to do about a failed opaque import. */
export function remedies(sharing: Sharing): string[] {
  const across = bothWays(sharing).map((plan) => ({ title: `From ${pairName(plan)}`, text: advice(plan) }));
  const alike = across.length === 2 && across[0]?.text === across[1]?.text;
  return [
    ...(alike ? [`In either direction, ${across[0]?.text}.`] : across.map(({ title, text }) => `${title}, ${text}.`)),
    ...bothWays(sharing).flatMap(pitchAdvice),
    signalText(sharing.lead),
    'Or keep the opaque handle, and run both processes on one GPU and driver: pick it by deviceUUID and driverUUID, not by index.',
    ...unconfirmedText(sharing.lead),
  ];
}

/** How to synchronise the best plan. Where the CPU copies, it has waited already. */
export function signalText({ ways, fallbacks, sync }: Plan): string {
  const shared = ways[0] ?? fallbacks[0]?.way ?? fallbacks[0]?.copy?.staging;
  return syncAdvice(shared && sync[0]);
}

export const pairName = ({ pair }: Plan): string => `${pair.from.name} to ${pair.to.name}`;

/** In a word or two. */
export function verdict({ ways, fallbacks: [nearest] }: Plan): 'zero-copy' | 'with changes' | 'copy' | 'no way' {
  if (ways.length > 0) return 'zero-copy';
  if (!nearest) return 'no way';
  return nearest.way ? 'with changes' : 'copy';
}

/** The parts of a plan that a reader sees, each a list under a heading. */
export function sections(plan: Plan): { heading: string; ranked: boolean; items: string[] }[] {
  const sync = plan.sync.map(syncName);
  const byCpu = 'None can be shared. The exporter waits for its own fence, and then tells the importer.';
  return [
    { heading: 'Zero-copy ways, best first', ranked: true, items: plan.ways.map((way) => wayText(plan, way)) },
    {
      heading: 'Nearest things that work',
      ranked: true,
      items: plan.fallbacks.map((each) => fallbackText(plan, each)),
    },
    { heading: 'Not confirmed', ranked: false, items: unconfirmedText(plan) },
    { heading: 'Semaphores and fences', ranked: sync.length > 0, items: sync.length > 0 ? sync : [byCpu] },
  ].filter(({ items }) => items.length > 0);
}
