import { alignUp, dedicatedOnlyRule, deviceHas } from '@vkfarm/capabilities';
import {
  framebufferLimit,
  hasMemoryType,
  importableMemoryTypes,
  memoryHandleNames,
  memoryHandleType,
  opaqueMemoryTypes,
  preferredMemoryType,
  queryImage,
  type Subject,
  supportFor,
} from '@vkfarm/interop';
import type { ResourceDescription } from '@vkfarm/protocol';
import { ImageTiling, MemoryHandleType, Result } from '@vkfarm/vulkan';
import { checkLayouts, createBoth } from './layout.js';
import { checkRoom } from './side.js';
import type { Candidate, Crossing, Way } from './way.js';

const { DMA_BUF, HOST_ALLOCATION } = MemoryHandleType;

/** A side keeps its own usage only where the layout is in the open. Otherwise both create one and the same resource. */
function resourceFor(own: Subject, other: Subject, { handleType, tiling, modifier }: Candidate): Subject {
  const alike = !(handleType & (DMA_BUF | HOST_ALLOCATION)) || tiling === ImageTiling.OPTIMAL;
  const { image, buffer } = own;
  if (buffer) {
    const usage = BigInt(buffer.usage) | BigInt((alike && other.buffer?.usage) || 0);
    return { buffer: { ...buffer, usage: `${usage}`, handleTypes: handleType } };
  }
  if (!image || tiling === undefined) return own;
  const usage = image.usage | ((alike && other.image?.usage) || 0);
  const modifiers = modifier === undefined ? [] : [modifier];
  return { image: { ...image, usage, tiling, modifiers, explicit: undefined, handleTypes: handleType }, modifier };
}

/** Holds a candidate against both devices: support, extent, layout and memory. UUIDs are for the caller to compare. */
export function judgeWay(crossing: Crossing, candidate: Candidate): Way {
  const { from, to } = crossing;
  const way: Way = {
    ...candidate,
    reasons: [],
    from: resourceFor(from.resource, to.resource, candidate),
    to: resourceFor(to.resource, from.resource, candidate),
    dedicated: dedicatedOnlyRule(candidate.handleType, from.resource.image ? 'image' : 'buffer'),
    assumed: false,
  };
  checkSupport(crossing, way);
  if (way.reasons.length > 0) return way;
  way.maxExtent = commonExtent(crossing, way);
  const created = createBoth(crossing, way);
  if (!created) return way;
  if (way.reasons.length === 0) way.reasons.push(...checkLayouts(crossing, way, ...created));
  fitMemory(crossing, way, ...created);
  return way;
}

const extensionsFor = ({ handleType, modifier }: Candidate): string[] => [
  memoryHandleType(handleType).extension,
  ...(modifier === undefined ? [] : ['VK_EXT_image_drm_format_modifier']),
];

const FOREIGN_EXTENSION = 'VK_EXT_queue_family_foreign';

const needsForeign = ({ sameDriver }: Crossing, { handleType }: Way) =>
  !sameDriver && handleType !== HOST_ALLOCATION && !memoryHandleType(handleType).tied;

function checkSupport(crossing: Crossing, way: Way): void {
  for (const end of ['from', 'to'] as const) {
    const { name, device } = crossing[end];
    const support = supportFor(device, crossing.os, way[end], way.handleType);
    const { assumed } = support;
    // Nobody exports host memory: both sides import it.
    const verb = end === 'from' && way.handleType !== HOST_ALLOCATION ? 'export' : 'import';
    const against = (message: string) => way.reasons.push({ code: 'unsupported-handle-type', message, assumed });
    way.assumed ||= assumed;
    const missing = extensionsFor(way).find((extension) => !deviceHas(device, extension));
    if (!support[`${verb}able`] && missing) {
      const message = `${name} cannot ${verb} it: it lacks ${missing}.`;
      way.reasons.push({
        code: 'unsupported-handle-type',
        message,
        assumed: device.provenance.extensions === 'assumed',
      });
    } else if (!support[`${verb}able`]) against(`${name} cannot ${verb} it. ${support.why}`);
    else if (way.handleType === HOST_ALLOCATION && device.profile.quirks.refusesSharedMappings)
      against(`${name} imports private memory only, and two processes need a shared mapping.`);
    else if (needsForeign(crossing, way) && !deviceHas(device, FOREIGN_EXTENSION)) {
      const message = `${name} cannot hand it to or take it from another GPU or driver: it lacks ${FOREIGN_EXTENSION}.`;
      way.reasons.push({ code: 'extension-not-present', message, assumed: device.provenance.extensions === 'assumed' });
    } else if (support.dedicatedOnly && way.dedicated === 'forbidden')
      against(`${name} needs a dedicated allocation, which this handle type cannot have.`);
    else if (support.dedicatedOnly) way.dedicated = 'required';
  }
}

function commonExtent(crossing: Crossing, way: Way): Way['maxExtent'] {
  const limits = (['from', 'to'] as const).flatMap((end) => {
    const [{ device }, { image }] = [crossing[end], way[end]];
    const reply = image && queryImage(device, image, way.handleType, way.modifier);
    if (!image || reply?.result !== Result.SUCCESS) return [];
    return [reply.imageFormatProperties.maxExtent, framebufferLimit(device, image.usage)];
  });
  const least = (side: 'width' | 'height') => Math.min(...limits.map((limit) => limit[side]));
  return limits.length > 0 ? { width: least('width'), height: least('height') } : undefined;
}

function fitMemory({ from, to }: Crossing, way: Way, made: ResourceDescription, read: ResourceDescription): void {
  const { handleType, reasons } = way;
  const onHost = handleType === HOST_ALLOCATION;
  const importable = ({ device }: typeof from) => importableMemoryTypes({ capabilities: device }, handleType);
  const fromTypes = made.memoryTypeBits & (onHost ? importable(from) : -1);
  const typeIndex = preferredMemoryType(from.device, fromTypes);
  const opaque = (handleType & opaqueMemoryTypes) !== 0;
  const toTypes = read.memoryTypeBits & (opaque ? 1 << typeIndex : importable(to));
  const unit = onHost ? Math.max(1, from.device.hostPointerAlignment, to.device.hostPointerAlignment) : 1;
  const padding = handleType === DMA_BUF ? (to.device.profile.quirks.importPadding ?? 0) : 0;
  const size = alignUp(Math.max(made.size, read.size + padding), unit);

  const room = [
    { side: from, types: fromTypes },
    { side: to, types: toTypes },
  ].map(({ side, types }) => {
    const index = preferredMemoryType(side.device, types);
    if (hasMemoryType(types, index)) return checkRoom(side, size, index, reasons);
    const message = `No memory type of ${side.name} suits both the resource and ${memoryHandleNames(handleType)}.`;
    reasons.push({ code: 'memory-type-not-allowed', message, assumed: way.assumed });
    return 0;
  });
  way.memory = {
    size,
    enlarged: size > made.size || (opaque && size > read.size),
    maxSize: Math.min(...room),
    typeIndex: opaque ? typeIndex : undefined,
    planes: way.tiling === ImageTiling.OPTIMAL ? [] : made.planes,
    assumed: { from: !!made.assumed, to: !!read.assumed },
  };
}
