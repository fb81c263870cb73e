import type { BindMemory, Origin } from '@vkfarm/protocol';
import { BufferCreate, ImageCreate, MemoryHandleType } from '@vkfarm/vulkan';
import { enforce, finding, type Verdict } from '../common/findings/finding.js';
import { memoryHandleNames, sizedBySystem } from '../common/handle-types.js';
import { differences, hasMemoryType, memoryTypeList } from '../common/memory/describe.js';
import { type Next, toBroker } from '../common/next.js';
import { sizeToBind } from './allocate-info.js';
import { externalSupport } from './external-support.js';
import { attachment, checkGroupBinding } from './groups/bind.js';
import {
  type Binding,
  findObject,
  type Gpu,
  type LogicalDevice,
  logicalDevice,
  type Memory,
  type Resource,
} from './state.js';

/** Each rule's id for an image, then for a buffer. */
const ids = {
  unbound: ['image-07460', 'buffer-07459'],
  notSparse: ['image-01045', 'buffer-01030'],
  offsetInside: ['memoryOffset-01046', 'memoryOffset-01031'],
  memoryType: ['memory-01047', 'memory-01035'],
  aligned: ['None-10735', 'None-10739'],
  fits: ['None-10737', 'None-10741'],
  dedicatedRequired: ['image-01445', 'buffer-01444'],
  dedicatedNv: ['image-01050', 'buffer-01038'],
  dedicatedToIt: ['memory-02628', 'memory-01508'],
  dedicatedToKind: ['memory-10926', 'memory-10925'],
  exportType: ['memory-02728', 'memory-02726'],
  importType: ['memory-02989', 'memory-02985'],
  hardwareBuffer: ['memory-02990', 'memory-02986'],
} as const;

function vuid({ description }: Resource, rule: keyof typeof ids): string {
  return description.image ? `VUID-vkBindImageMemory-${ids[rule][0]}` : `VUID-vkBindBufferMemory-${ids[rule][1]}`;
}

export function bindMemory(gpu: Gpu, call: BindMemory): Next {
  const device = logicalDevice(gpu, call.origin);
  const resource = findObject(device, call.resource, 'resource');
  const memory = findObject(device, call.memory, 'memory');
  const { origin, offset, plane } = call;
  enforce(checkPlane(resource, plane));
  // Another API is not told that a resource will be shared, and has its own rule on dedication.
  const inVulkan = device.identity.api === undefined;
  const dedication = inVulkan ? checkDedication(gpu, resource, memory, offset) : [];
  // The system tells the size of such memory to a dedicated import only, so the lack of room merely follows.
  const unsized = !!(memory.importedAs & sizedBySystem) && dedication.some(Boolean);
  enforce([
    ...(inVulkan ? checkHandleTypes(resource, memory, (rule) => vuid(resource, rule)) : []),
    ...dedication,
    ...(unsized ? [] : checkPlacement(resource, memory, call)),
    ...checkGroupBinding(gpu, device, resource, memory, call.group),
  ]);
  resource.attachment = attachment(gpu, device, memory, call.group);
  const binding = bindingTo(memory);
  if (plane === undefined) resource.binding = binding;
  else {
    const planes = (resource.planeBindings ?? resource.description.planes.map(() => null)).with(plane, binding);
    resource.planeBindings = planes;
    if (planes.every(Boolean)) resource.binding = planes[0] ?? undefined;
  }
  return toBroker(gpu.state.host, 'BindPayload', { ...describeBind(origin, device, resource, memory), offset, plane });
}

export const bindingTo = ({ id, name, importedAs }: Memory): Binding => ({ memory: { id, name }, importedAs });

/** What the broker is told of any bind. */
export function describeBind(origin: Origin, { identity }: LogicalDevice, resource: Resource, memory: Memory) {
  const { id, description } = resource;
  const { payload, importedAs, exportTypes, dedicatedTo } = memory;
  return {
    ...{ origin, id, identity, resource: description, memory: memory.name, payload, importedAs },
    external: (importedAs | exportTypes) !== 0,
    dedicated: !!dedicatedTo,
  };
}

function checkPlane(
  { name, description: { image, planes, modifier } }: Resource,
  plane: number | undefined,
): Verdict[] {
  const rule = (ids: string[], message: string) =>
    finding(
      'invalid-bind',
      ids.map((id) => `VUID-${id}`),
      message,
    );
  const disjoint = !!((image?.flags ?? 0) & ImageCreate.DISJOINT);
  if (plane === undefined) {
    const ids = ['vkBindImageMemory-image-01608', 'VkBindImageMemoryInfo-image-07736'];
    return [disjoint && rule(ids, `${name} is disjoint: bind each of its planes, with "plane".`)];
  }
  if (!disjoint)
    return [rule(image ? ['VkBindImageMemoryInfo-pNext-01618'] : [], `${name} is not disjoint, so it is bound whole.`)];
  const id = `VkBindImagePlaneMemoryInfo-planeAspect-${modifier === undefined ? '02283' : '02284'}`;
  return [plane >= planes.length && rule([id], `${name} has planes 0 to ${planes.length - 1}.`)];
}

/** The ids of the same rules for one plane of a disjoint image. */
const planeIds: { [Rule in keyof typeof ids]?: string } = { memoryType: '01619', aligned: '01620', fits: '01621' };

function checkPlacement(resource: Resource, memory: Memory, { offset, plane }: BindMemory): Verdict[] {
  const { image, buffer, alignment, memoryTypeBits } = resource.description;
  const size = sizeToBind(resource, plane);
  const whole = plane === undefined;
  const rule = (id: keyof typeof ids, message: string) =>
    finding(
      'invalid-bind',
      whole ? vuid(resource, id) : planeIds[id] ? `VUID-VkBindImageMemoryInfo-pNext-${planeIds[id]}` : [],
      message,
    );
  const name = whole ? resource.name : `Plane ${plane} of ${resource.name}`;
  const earlier = whole ? resource.binding : resource.planeBindings?.[plane];
  const fits = size <= memory.size - offset;
  const stated = image?.explicit?.planes[plane ?? 0]?.offset ?? 0;
  const { assumed = false } = resource.description;
  if (!fits && stated > 0 && offset > 0 && size <= memory.size) {
    const message = `The offset is applied twice: the layout of ${name} starts at ${stated}, and the bind adds ${offset}.`;
    return [
      {
        ...rule('fits', message),
        hint: "A plane's offset counts from where its image is bound. Keep it in the layout, and bind at offset 0.",
      },
    ];
  }
  const sparse = image ? image.flags & ImageCreate.SPARSE_BINDING : (buffer?.flags ?? 0) & BufferCreate.SPARSE_BINDING;
  return [
    !!earlier && rule('unbound', `${name} is already bound to ${earlier.memory.name}.`),
    sparse !== 0 && rule('notSparse', `${name} is sparse, so it is bound on a queue.`),
    offset >= memory.size && rule('offsetInside', `Offset ${offset} is past the end of ${memory.name}.`),
    !hasMemoryType(memoryTypeBits, memory.memoryTypeIndex) &&
      rule('memoryType', `${name} needs memory type ${memoryTypeList(memoryTypeBits)}, not ${memory.memoryTypeIndex}.`),
    offset % alignment !== 0 && {
      ...rule('aligned', `${name} needs an offset that is a multiple of ${alignment}.`),
      assumed,
    },
    !fits && {
      ...rule('fits', `${name} needs ${size} bytes at offset ${offset}, and ${memory.name} has ${memory.size}.`),
      assumed: assumed && !!image,
    },
  ];
}

function checkDedication(gpu: Gpu, resource: Resource, memory: Memory, offset: number): Verdict[] {
  const { dedicatedTo, importedAs } = memory;
  const { description } = resource;
  // NVIDIA's older extension takes any resource that was created alike.
  const own = dedicatedTo?.nv
    ? differences(dedicatedTo.description, description).length === 0
    : dedicatedTo?.id === resource.id;
  if ((description.image ?? description.buffer)?.dedicatedNv && !(own && dedicatedTo?.nv && offset === 0)) {
    const message = `${resource.name} needs memory with "dedicated: nv" for it, at offset 0.`;
    return [finding('dedicated-allocation-required', vuid(resource, 'dedicatedNv'), message)];
  }
  const support = importedAs ? externalSupport(gpu, resource.description, importedAs) : undefined;
  return [
    !own &&
      (resource.description.requiresDedicated || !!support?.dedicatedOnly) &&
      finding(
        'dedicated-allocation-required',
        vuid(resource, 'dedicatedRequired'),
        `${resource.name} needs memory that is dedicated to it.`,
        {
          assumed: !!support?.assumed,
          hint: `Chain VkMemoryDedicatedAllocateInfo to ${memory.name} (for: ${resource.name}, dedicated: true).`,
        },
      ),
    dedicatedTo &&
      (!own || offset !== 0) &&
      finding(
        'invalid-bind',
        vuid(
          resource,
          !!dedicatedTo.description.image === !!resource.description.image ? 'dedicatedToIt' : 'dedicatedToKind',
        ),
        `${memory.name} is dedicated to ${dedicatedTo.name}, at offset 0.`,
      ),
  ];
}

type HandleTypeRule = 'exportType' | 'importType' | 'hardwareBuffer';

export function checkHandleTypes(
  resource: Resource,
  { name, exportTypes, importedAs }: Memory,
  vuidOf: (rule: HandleTypeRule) => string,
): Verdict[] {
  const declared = (resource.description.image ?? resource.description.buffer)?.handleTypes ?? 0;
  const rule = (id: HandleTypeRule, how: string, types: number) =>
    finding(
      'invalid-bind',
      vuidOf(id),
      `${name} is ${how} as ${memoryHandleNames(types)}, and the handleTypes of ${resource.name} are ${memoryHandleNames(declared)}.`,
      { hint: 'A driver may lay out a shared resource differently, so it must be told when the resource is created.' },
    );
  const importRule = importedAs === MemoryHandleType.ANDROID_HARDWARE_BUFFER ? 'hardwareBuffer' : 'importType';
  return [
    exportTypes !== 0 && !(exportTypes & declared) && rule('exportType', 'exportable', exportTypes),
    importedAs !== 0 && !(importedAs & declared) && rule(importRule, 'imported', importedAs),
  ];
}
