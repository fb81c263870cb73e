import { alignUp } from '@vkfarm/capabilities';
import type { ImportMemoryPayload } from '@vkfarm/protocol';
import { MemoryHandleType, Result } from '@vkfarm/vulkan';
import { fact, fail, finding, type Verdict } from '../../common/findings/finding.js';
import { type CarrierName, memoryHandleType, opaqueMemoryTypes, sizedBySystem } from '../../common/handle-types.js';
import { differences, hasMemoryType, memoryTypeList } from '../../common/memory/describe.js';
import { peerApiOf } from '../../common/peer-apis.js';
import { checkHostPointer } from './host-pointers.js';
import { checkPlatformBuffer, platformBufferTypes } from './platform-buffers.js';
import type { Source } from './source.js';

export interface ImportParameters {
  size: number;
  memoryTypeIndex: number;
}

const { OPAQUE_FD, D3D12_HEAP, ANDROID_HARDWARE_BUFFER, SCREEN_BUFFER, ZIRCON_VMO } = MemoryHandleType;
/** The types that are imported whole, with the rule that says so. */
const wholeIds = new Map<number, string>([
  [D3D12_HEAP, 'allocationSize-00647'],
  [ANDROID_HARDWARE_BUFFER, 'allocationSize-02383'],
  [SCREEN_BUFFER, 'allocationSize-08942'],
]);
const allocateInfo = (id: string) => `VUID-VkMemoryAllocateInfo-${id}`;

export const allowedMemoryTypes = (ofDevice: number, { payload }: Source): number =>
  (ofDevice & ((payload.kind === 'outside' ? payload.memoryTypeBits : undefined) ?? -1)) >>> 0;

/** Fills in the size and type that a careful application would pass. */
export function importParameters(request: ImportMemoryPayload, source: Source): ImportParameters {
  const { call, resource } = request;
  const { info, handleType } = call;
  const { payload, exporter } = source;
  const whole = (exporter ?? payload).size;
  const isPeer = request.identity.api !== undefined;
  const needed = wholeIds.has(handleType) || isPeer ? whole : (resource?.size ?? whole);
  const unit = payload.kind === 'host' && !exporter ? request.hostPointerAlignment || 1 : 1;
  const inherited = handleType & opaqueMemoryTypes && (!resource || isPeer) ? exporter?.memoryTypeIndex : undefined;
  return {
    size: handleType & sizedBySystem ? whole : (info.size ?? alignUp(needed, unit)),
    memoryTypeIndex: info.memoryTypeIndex ?? inherited ?? defaultMemoryType(request, source),
  };
}

function defaultMemoryType(
  { memoryTypeBits, defaultMemoryType: preferred, resource }: ImportMemoryPayload,
  source: Source,
): number {
  const suitable = allowedMemoryTypes(memoryTypeBits, source) & (resource?.memoryTypeBits ?? -1);
  return suitable === 0 || hasMemoryType(suitable, preferred) ? preferred : 31 - Math.clz32(suitable & -suitable);
}

/** An image that another API laid out takes the room that it has there, not what this driver would give it. */
export function usableSize({ call, resource }: ImportMemoryPayload, { size }: ImportParameters): number {
  const laidOut = call.handleType & (sizedBySystem | platformBufferTypes) && call.info.dedicated && resource?.image;
  return laidOut ? Math.max(size, resource.size) : size;
}

export function checkImportParameters(
  request: ImportMemoryPayload,
  source: Source,
  chosen: ImportParameters,
): Verdict[] {
  const { payload, exporter } = source;
  if (request.identity.api) return checkPeerImport(request, source, chosen);
  const own =
    payload.kind === 'host' && !exporter
      ? checkHostPointer(request, payload, chosen.size)
      : [
          checkSameResource(request, source),
          ...checkPlatformBuffer(request, source),
          checkSizeAndType(request, source, chosen),
          checkFits(request, chosen),
        ];
  return [...own, checkMemoryType(request, source, chosen)];
}

/** Another API names no memory type, and no resource. It must be told whether the memory is dedicated. */
function checkPeerImport(
  { call, identity }: ImportMemoryPayload,
  { payload, exporter }: Source,
  chosen: ImportParameters,
): Verdict[] {
  const { size } = exporter ?? payload;
  const isCuda = identity.api === 'cuda';
  const isDedicated =
    call.handleType & opaqueMemoryTypes ? exporter?.dedicatedTo : isCuda && call.handleType & sizedBySystem;
  const flag = isCuda ? 'cudaExternalMemoryDedicated' : 'GL_DEDICATED_MEMORY_OBJECT_EXT';
  return [
    !!isDedicated &&
      !call.info.dedicated &&
      finding(
        'import-mismatch',
        [],
        `The memory is a dedicated allocation, and ${peerApiOf(identity)?.name} is not told so.`,
        {
          hint: `Set ${flag} for the import (dedicated: true).`,
        },
      ),
    chosen.size > size &&
      finding('import-mismatch', [], `The import has ${chosen.size} bytes, and the memory has ${size}.`, {
        hint: 'Send the size with the handle.',
      }),
  ];
}

/** Fails a valid import that this driver is known to refuse. */
export function applyImportQuirks(
  request: ImportMemoryPayload,
  { payload, exporter }: Source,
  { size }: ImportParameters,
): void {
  const { call, importPadding, identity } = request;
  const failImport = (reason: string) =>
    fail(Result.ERROR_INVALID_EXTERNAL_HANDLE, `the driver of ${identity.gpu} ${reason}`);
  if (
    request.refusesSharedMappings &&
    payload.kind === 'host' &&
    (payload.shared || payload.process !== call.origin.process)
  )
    failImport(`imports private memory only, and ${call.handle} is a shared mapping. Share a dma-buf, or copy`);
  const { size: whole } = exporter ?? payload;
  if (call.handleType === MemoryHandleType.DMA_BUF && size + importPadding > whole)
    failImport(
      `needs ${importPadding} bytes beyond the ${size} that are imported, and ${call.handle} has ${whole}. Its maker has to allocate ${size + importPadding}`,
    );
}

const memoryTypeIds: Record<CarrierName, string | undefined> = {
  fd: 'memoryTypeIndex-00648',
  nt: 'memoryTypeIndex-00645',
  kmt: 'memoryTypeIndex-00645',
  pointer: 'memoryTypeIndex-01744',
  hardwareBuffer: 'memoryTypeIndex-02385',
  zircon: 'None-04749',
  screenBuffer: 'memoryTypeIndex-08943',
  address: undefined,
};

/** An opaque handle has no properties to query: it takes the exporter's type. */
function checkMemoryType(
  { call, memoryTypeBits, memoryTypesAssumed }: ImportMemoryPayload,
  source: Source,
  { memoryTypeIndex }: ImportParameters,
): Verdict {
  const id = memoryTypeIds[memoryHandleType(call.handleType).carrier];
  const allowed = allowedMemoryTypes(memoryTypeBits, source);
  if (!id || call.handleType & opaqueMemoryTypes || hasMemoryType(allowed, memoryTypeIndex)) return undefined;
  const message = `${call.name ?? call.handle} cannot be imported into memory type ${memoryTypeIndex}. It allows: ${memoryTypeList(allowed)}.`;
  return finding('memory-type-not-allowed', allocateInfo(id), message, {
    assumed: memoryTypesAssumed && !hasMemoryType(memoryTypeBits, memoryTypeIndex),
    hint: "Ask for the handle's properties, and pick a type from their memoryTypeBits.",
  });
}

function checkSizeAndType(
  { call, resource }: ImportMemoryPayload,
  { payload, exporter }: Source,
  chosen: ImportParameters,
): Verdict {
  const { size } = exporter ?? payload;
  const mismatch = (vuids: string | string[], message: string) =>
    finding('import-mismatch', vuids, message, {
      facts: [
        exporter
          ? fact(`exported by ${exporter.creator.process}`, `${size} bytes, memory type ${exporter.memoryTypeIndex}`)
          : fact('made with', `${size} bytes`),
        fact('imported', `${chosen.size} bytes, memory type ${chosen.memoryTypeIndex}`),
      ],
      hint: 'Send the size and the memory type with the handle.',
      assumed: call.info.size === undefined && !!resource?.assumed && chosen.size !== size,
    });
  const { handleType } = call;
  if (handleType & opaqueMemoryTypes) {
    const vuid = allocateInfo(handleType === OPAQUE_FD ? 'allocationSize-01742' : 'allocationSize-01743');
    const same = chosen.size === size && chosen.memoryTypeIndex === exporter?.memoryTypeIndex;
    return !same && mismatch(vuid, "An opaque handle is imported with the exporter's size and memory type.");
  }
  const wholeId = wholeIds.get(handleType);
  if (wholeId) return chosen.size !== size && mismatch(allocateInfo(wholeId), 'This handle type is imported whole.');
  const zircon = (id: string) => (handleType === ZIRCON_VMO ? [allocateInfo(id)] : []);
  if (chosen.size === 0 && handleType === ZIRCON_VMO) return mismatch(zircon('allocationSize-07902'), 'The size is 0.');
  return chosen.size > size && mismatch(zircon('allocationSize-07903'), 'The import is larger than the memory.');
}

function checkFits({ call, resource }: ImportMemoryPayload, { size }: ImportParameters): Verdict {
  const exempt = call.handleType & (platformBufferTypes | sizedBySystem);
  if (!call.info.dedicated || !resource || exempt || size >= resource.size) return undefined;
  return finding(
    'invalid-allocation',
    `VUID-VkMemoryDedicatedAllocateInfo-${resource.image ? 'image-02964' : 'buffer-02965'}`,
    `${call.info.resource} needs ${resource.size} bytes, and its dedicated allocation has ${size}.`,
    { assumed: !!resource.assumed },
  );
}

/** The rule that a dedicated import repeats the exporter's resource: its id for an image, then for a buffer. */
const sameResourceIds: { [Carrier in CarrierName]?: [string, string] } = {
  fd: ['image-01878', 'buffer-01879'],
  nt: ['image-01876', 'buffer-01877'],
  kmt: ['image-01876', 'buffer-01877'],
  zircon: ['image-04751', 'buffer-04752'],
};

function sameResourceVuid({ handleType, info }: ImportMemoryPayload['call'], image: boolean): string | undefined {
  if (info.dedicatedNv)
    return `VUID-VkDedicatedAllocationMemoryAllocateInfoNV-${image ? 'image-00654' : 'buffer-00655'}`;
  const ids =
    handleType === MemoryHandleType.DMA_BUF ? undefined : sameResourceIds[memoryHandleType(handleType).carrier];
  return ids && `VUID-VkMemoryDedicatedAllocateInfo-${ids[image ? 0 : 1]}`;
}

function checkSameResource({ call, resource }: ImportMemoryPayload, { exporter }: Source): Verdict {
  const vuid = sameResourceVuid(call, !!resource?.image);
  if (!vuid || !exporter || !call.info.dedicated || !resource) return undefined;
  if (!exporter.dedicatedTo)
    return finding('import-mismatch', vuid, 'The import is dedicated, and the export was not.');
  const facts = differences(exporter.dedicatedTo, resource).map(({ parameter, exported, imported }) =>
    fact(parameter, `exported with ${exported}, imported with ${imported}`),
  );
  const message = `${call.info.resource} must be created exactly as the exporter's was.`;
  return facts.length > 0 && finding('import-mismatch', vuid, message, { facts });
}
