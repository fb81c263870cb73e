import type { Device } from '@vkfarm/capabilities';
import { cannot } from '@vkfarm/capabilities';
import type { AllocateMemory, MemoryAllocateInfo } from '@vkfarm/protocol';
import { BufferCreate, ImageCreate, MemoryHandleType, MemoryProperty, names } from '@vkfarm/vulkan';
import { finding, type Verdict } from '../common/findings/finding.js';
import { memoryHandleNames } from '../common/handle-types.js';
import { hasMemoryType } from '../common/memory/describe.js';
import { externalSupport } from './external-support.js';
import { checkOffered, NV_DEDICATED } from './needs.js';
import {
  addObject,
  findObject,
  type Gpu,
  type LogicalDevice,
  logicalDevice,
  type Memory,
  type Resource,
} from './state.js';

// The rules of VkMemoryAllocateInfo that hold for a new allocation and for an import alike.

/** The resource that an allocation is for, with the requirements of the plane, or of both resources, that it names. */
export function namedResource(device: LogicalDevice, info: MemoryAllocateInfo): Resource | undefined {
  if (info.resource === undefined) return undefined;
  const resource = findObject(device, info.resource, 'resource');
  if (info.plane === undefined && info.secondResource === undefined) return resource;
  const { description } = resource;
  const second =
    info.secondResource === undefined ? undefined : findObject(device, info.secondResource, 'resource').description;
  const size = Math.max(sizeToBind(resource, info.plane), second?.size ?? 0);
  const memoryTypeBits = (description.memoryTypeBits & (second?.memoryTypeBits ?? -1)) >>> 0;
  return { ...resource, description: { ...description, size, memoryTypeBits } };
}

/** The bytes that the resource needs, or that one of its planes does. */
export function sizeToBind({ description }: Resource, plane: number | undefined): number {
  const layout = plane === undefined ? undefined : description.planes[plane];
  return layout ? layout.offset + layout.size : description.size;
}

function dedication(info: MemoryAllocateInfo, resource: Resource | undefined): Pick<Memory, 'dedicatedTo'> {
  if (!info.dedicated || !resource) return {};
  return {
    dedicatedTo: {
      id: resource.id,
      name: resource.name,
      description: resource.description,
      nv: !!info.dedicatedNv,
    },
  };
}

/** Gives the device its new memory object, which counts as an allocation. */
export function addMemory(
  gpu: Gpu,
  { origin, id, info }: AllocateMemory,
  resource: Resource | undefined,
  backing: Pick<Memory, 'payload' | 'size' | 'memoryTypeIndex' | 'importedAs'>,
) {
  const memory = { ...backing, deviceMask: info.deviceMask, exportTypes: info.exportTypes, exported: 0 };
  logicalDevice(gpu, origin).allocations++;
  addObject(gpu, origin, { kind: 'memory', name: id, ...memory, ...dedication(info, resource) });
  return memory;
}

/** The type that an application would pick: the first allowed one that is device-local, or else the first. */
export function preferredMemoryType({ memoryTypes }: Device, bits: number): number {
  const special = MemoryProperty.PROTECTED | MemoryProperty.LAZILY_ALLOCATED;
  const allowed = (flags: number) =>
    memoryTypes.findIndex(
      ({ propertyFlags }, index) => hasMemoryType(bits, index) && (propertyFlags & (flags | special)) === flags,
    );
  const first = memoryTypes.findIndex((_, index) => hasMemoryType(bits, index));
  return [allowed(MemoryProperty.DEVICE_LOCAL), allowed(0), first].find((index) => index >= 0) ?? 0;
}

export function checkAllocateInfo(
  gpu: Gpu,
  device: LogicalDevice,
  info: MemoryAllocateInfo,
  resource: Resource | undefined,
): Verdict[] {
  const { memoryTypes, limits } = gpu.capabilities;
  return [
    (info.memoryTypeIndex ?? 0) >= memoryTypes.length &&
      finding(
        'invalid-allocation',
        'VUID-vkAllocateMemory-pAllocateInfo-01714',
        `There is no memory type ${info.memoryTypeIndex ?? 0}: the device has ${memoryTypes.length}.`,
      ),
    device.allocations >= limits.maxMemoryAllocationCount &&
      finding(
        'invalid-allocation',
        'VUID-vkAllocateMemory-maxMemoryAllocationCount-04101',
        `The device allows ${limits.maxMemoryAllocationCount} allocations at a time.`,
      ),
    (info.exportName ?? info.exportAccess) !== undefined &&
      !(info.exportTypes & MemoryHandleType.OPAQUE_WIN32) &&
      finding(
        'invalid-allocation',
        'VUID-VkExportMemoryWin32HandleInfoKHR-handleTypes-00657',
        'Only memory that is exported as OPAQUE_WIN32 can have a name or access rights.',
      ),
    ...(info.dedicated && resource ? checkDedicated(gpu, info, resource) : []),
    ...names.memoryHandleType.bits(info.exportTypes).flatMap((type) => checkExportType(gpu, info, resource, type)),
  ];
}

function checkDedicated(
  gpu: Gpu,
  info: MemoryAllocateInfo,
  { name, description: { image, buffer } }: Resource,
): Verdict[] {
  if (info.dedicatedNv) {
    const rule = (id: string, message: string) =>
      finding('invalid-allocation', `VUID-VkDedicatedAllocationMemoryAllocateInfoNV-${id}`, message);
    return [
      checkOffered(gpu, NV_DEDICATED),
      info.secondResource !== undefined && rule('image-00649', 'Memory cannot be dedicated to two resources.'),
      !(image ?? buffer)?.dedicatedNv &&
        rule(image ? 'image-00650' : 'buffer-00651', `${name} was not created with "dedicated: nv".`),
    ];
  }
  const rule = (id: string, what: string) =>
    finding('invalid-allocation', `VUID-VkMemoryDedicatedAllocateInfo-${id}`, `Memory cannot be dedicated to ${what}.`);
  return [
    info.secondResource !== undefined && rule('image-01432', 'two resources'),
    !!((image?.flags ?? 0) & ImageCreate.SPARSE_BINDING) && rule('image-01434', 'a sparse image'),
    !!((image?.flags ?? 0) & ImageCreate.DISJOINT) && rule('image-01797', 'a disjoint image'),
    !!((buffer?.flags ?? 0) & BufferCreate.SPARSE_BINDING) && rule('buffer-01436', 'a sparse buffer'),
  ];
}

function checkExportType(gpu: Gpu, info: MemoryAllocateInfo, resource: Resource | undefined, type: number): Verdict[] {
  const { exportable, dedicatedOnly, compatible, assumed, why } = externalSupport(gpu, resource?.description, type);
  const name = memoryHandleNames(type);
  const unsupported = (message: string) =>
    finding('unsupported-handle-type', 'VUID-VkExportMemoryAllocateInfo-handleTypes-09860', message, { assumed });
  if (!exportable)
    return [unsupported(`${gpu.state.identity.gpu} ${cannot(why)} export this memory as ${name}. ${why}`)];
  return [
    (info.exportTypes & ~compatible) !== 0 &&
      unsupported(`One allocation cannot be both ${name} and ${memoryHandleNames(info.exportTypes & ~compatible)}.`),
    dedicatedOnly &&
      !info.dedicated &&
      finding(
        'dedicated-allocation-required',
        'VUID-VkMemoryAllocateInfo-pNext-00639',
        `This driver exports ${name} only from a dedicated allocation.`,
        { assumed, hint: 'Chain VkMemoryDedicatedAllocateInfo (dedicated: true), here and in the importer.' },
      ),
  ];
}
