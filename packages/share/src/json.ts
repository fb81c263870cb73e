import { syncNames } from '@vkfarm/interop';
import { modifierName, names } from '@vkfarm/vulkan';
import type { Fallback } from './fallbacks.js';
import type { Plan, Sharing } from './plan.js';
import { type End, type Request, usageFlags, usageOf } from './request.js';
import type { SyncWay } from './ways/rank.js';
import { hasAssumedNumbers, type Way } from './ways/way.js';

function usageJson(isImage: unknown, usage: (end: End) => bigint) {
  const list = (end: End) => usageFlags(isImage, usage(end)).map(({ name }) => name);
  return { fromUsage: list('from'), toUsage: list('to') };
}

function requestJson({ image, size, usage }: Request) {
  const shape = image
    ? { format: names.format.name(image.format), extent: { width: image.width, height: image.height } }
    : { size: `${size}` };
  return { ...shape, ...usageJson(image, (end) => usage[end]) };
}

const candidateJson = ({ handleType, tiling, modifier }: Way) => ({
  handleType: names.memoryHandleType.name(handleType),
  tiling: tiling === undefined ? undefined : names.imageTiling.name(tiling),
  drmFormatModifier: modifier,
  modifierName: modifier === undefined ? undefined : modifierName(modifier),
});

const planesJson = (planes: { offset: number; rowPitch: number }[] = []) =>
  planes.map(({ offset, rowPitch }) => ({ offset: `${offset}`, rowPitch: `${rowPitch}` }));

function wayJson(way: Way) {
  const { memory, from, refusedLayout } = way;
  const planes = planesJson(memory?.planes);
  return {
    ...candidateJson(way),
    ...(planes.length > 0 ? { planeCount: planes.length, planes, padded: !!from.image?.explicit } : {}),
    refusedLayout: refusedLayout && { planes: planesJson(refusedLayout.planes), ...refusedLayout.reason },
    dedicated: way.dedicated,
    ...usageJson(from.image, (end) => usageOf(way[end])),
    allocationSize: `${memory?.size}`,
    ...(from.image ? { maxExtent: way.maxExtent } : { maxSize: `${memory?.maxSize}` }),
    assumed: way.assumed || hasAssumedNumbers(way),
    layoutAssumed: hasAssumedNumbers(way),
  };
}

function fallbackJson({ changes, request, way, copy }: Fallback) {
  const copyJson = copy && {
    size: `${copy.size}`,
    ...usageJson(request.image, (end) => usageOf(copy[end])),
    staging: copy.staging ? wayJson(copy.staging) : null,
    assumed: copy.assumed,
  };
  return { changes, zeroCopy: !!way, resource: requestJson(request), way: way && wayJson(way), copy: copyJson };
}

function syncJson({ object, type, reasons, assumed }: SyncWay) {
  const verdict = reasons.length > 0 ? { reasons } : { temporary: type.copies, assumed };
  const semaphoreType = object === 'fence' ? undefined : `VK_SEMAPHORE_TYPE_${object.toUpperCase()}`;
  return { handleType: syncNames[type.kind].name(type.bit), semaphoreType, ...verdict };
}

function planJson({ pair, ways, rejected, sync, rejectedSync, fallbacks, unconfirmed, assumptions }: Plan) {
  const of = (kind: string, list: SyncWay[]) => list.filter(({ type }) => type.kind === kind).map(syncJson);
  return {
    from: pair.from.name,
    to: pair.to.name,
    os: pair.os,
    relation: pair.relation,
    zeroCopy: ways.length > 0,
    ways: ways.map(wayJson),
    semaphores: of('semaphore', sync),
    fences: of('fence', sync),
    fallbacks: fallbacks.map(fallbackJson),
    unconfirmed: unconfirmed ? candidateJson(unconfirmed) : null,
    rejected: rejected.map((way) => ({ ...candidateJson(way), reasons: way.reasons })),
    rejectedSemaphores: of('semaphore', rejectedSync),
    rejectedFences: of('fence', rejectedSync),
    assumptions,
  };
}

export function shareJson({ zeroCopy, request, gpus, plans }: Sharing) {
  return {
    zeroCopy,
    resource: requestJson(request),
    gpus: gpus.map(({ name, profile, identity }) => ({
      name,
      deviceName: profile.deviceName,
      deviceUUID: identity.deviceUuid ?? null,
      driverUUID: identity.driverUuid ?? null,
    })),
    pairs: plans.map(planJson),
  };
}
