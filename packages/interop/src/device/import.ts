import { cannot, handleMemoryTypeBits } from '@vkfarm/capabilities';
import type { ImportMemory, MemoryImported } from '@vkfarm/protocol';
import { MemoryProperty, names, Result } from '@vkfarm/vulkan';
import { broken, enforce, finding, type Verdict } from '../common/findings/finding.js';
import { memoryHandleNames, memoryHandleType } from '../common/handle-types.js';
import { checkFamily } from '../common/memory/families.js';
import { memoryVuids } from '../common/memory/vuids.js';
import { answer, type Next, toBroker } from '../common/next.js';
import { addMemory, checkAllocateInfo, namedResource, preferredMemoryType } from './allocate-info.js';
import { externalSupport } from './external-support.js';
import { checkAllocationMask } from './groups/masks.js';
import { checkOffered, hasFeature, NV_WIN32 } from './needs.js';
import { type Gpu, type LogicalDevice, logicalDevice, queriedProperties, type Resource } from './state.js';

/** The device's half of an import. Its findings travel on, because a bad handle outranks them. */
export function importMemory(gpu: Gpu, call: ImportMemory): Next {
  const { capabilities } = gpu;
  const device = logicalDevice(gpu, call.origin);
  const resource = namedResource(device, call.info);
  enforce(checkImportStructure(gpu, device, call), Result.ERROR_INVALID_EXTERNAL_HANDLE);
  const queried = call.properties === undefined ? undefined : queriedProperties(device, call.properties);
  const memoryTypeBits = call.allowedMemoryTypes ?? importableMemoryTypes(gpu, call.handleType);
  const suitable = memoryTypeBits & (resource?.description.memoryTypeBits ?? -1);
  const queriedTypes = queried && ((queried.memoryTypeBits ?? 0) & suitable || (queried.memoryTypeBits ?? 0));
  const info = {
    ...call.info,
    size: call.info.size ?? queried?.allocationSize,
    memoryTypeIndex:
      call.info.memoryTypeIndex ?? (queriedTypes ? preferredMemoryType(capabilities, queriedTypes) : undefined),
  };
  return toBroker(gpu.state.host, 'ImportMemoryPayload', {
    call: { ...call, info },
    identity: device.identity,
    resource: resource?.description,
    memoryTypeBits,
    memoryTypesAssumed: call.allowedMemoryTypes === undefined && capabilities.provenance.externalMemory === 'assumed',
    defaultMemoryType: preferredMemoryType(capabilities, suitable || memoryTypeBits),
    hostPointerAlignment: capabilities.hostPointerAlignment,
    importPadding: capabilities.profile.quirks.importPadding ?? 0,
    refusesSharedMappings: !!capabilities.profile.quirks.refusesSharedMappings,
    acceptsMismatch:
      (names.memoryHandleType.mask(capabilities.profile.quirks.acceptsMismatchedImports ?? []) & call.handleType) !== 0,
    findings: broken([
      ...(device.identity.api ? [] : checkSupport(gpu, call, resource)),
      ...checkAllocationMask(device, call.info),
      ...checkAllocateInfo(gpu, device, call.info, resource),
    ]),
  });
}

/** What is wrong with the import structure itself, whatever the handle stands for. */
function checkImportStructure(
  gpu: Gpu,
  device: LogicalDevice,
  { handle, handleType, name, via, info }: ImportMemory,
): Verdict[] {
  const rule = (id: string, message: string) => finding('invalid-allocation', `VUID-${id}`, message);
  if (names.memoryHandleType.bits(handleType).length > 1) {
    const id = via === 'nv' ? 'VkImportMemoryWin32HandleInfoNV-handleType-01327' : 'VkMemoryAllocateInfo-None-06657';
    return [rule(id, `One allocation imports one handle type, not ${memoryHandleNames(handleType)}.`)];
  }
  const { carrier } = memoryHandleType(handleType);
  const named = name !== undefined;
  return [
    via === 'nv' && checkOffered(gpu, NV_WIN32),
    checkFamily('import', handleType, via),
    named &&
      handle !== '' &&
      rule('VkImportMemoryWin32HandleInfoKHR-handle-01441', 'Give a handle or a name, not both.'),
    named &&
      carrier !== 'nt' &&
      rule('VkImportMemoryWin32HandleInfoKHR-handleType-01439', 'Only NT handles have names.'),
    info.zeroInitialize && rule('VkMemoryAllocateFlagsInfo-flags-10760', 'Imported memory cannot be zeroed.'),
    carrier === 'screenBuffer' &&
      !hasFeature(gpu, device, 'screenBufferImport') &&
      finding(
        'feature-not-enabled',
        'VUID-VkMemoryAllocateInfo-screenBufferImport-08941',
        'Importing a Screen buffer needs the feature screenBufferImport.',
      ),
  ];
}

/** Host memory can only back the types that the host can map. */
export function importableMemoryTypes({ capabilities }: Pick<Gpu, 'capabilities'>, handleType: number): number {
  const needed = memoryHandleType(handleType).carrier === 'pointer' ? MemoryProperty.HOST_VISIBLE : 0;
  const mappable = capabilities.memoryTypes.reduce(
    (bits, { propertyFlags }, index) => ((propertyFlags & needed) === needed ? bits + 2 ** index : bits),
    0,
  );
  return (mappable & handleMemoryTypeBits(capabilities, handleType)) >>> 0;
}

function checkSupport(gpu: Gpu, { handleType, info }: ImportMemory, resource: Resource | undefined): Verdict[] {
  const { name, carrier } = memoryHandleType(handleType);
  const vuids = memoryVuids[carrier].importSupported;
  const { importable, exportFromImported, assumed, why } = externalSupport(gpu, resource?.description, handleType);
  if (!importable) {
    const message = `${gpu.state.identity.gpu} ${cannot(why)} import this memory as ${name}. ${why}`;
    return [finding('unsupported-handle-type', vuids, message, { assumed })];
  }
  return names.memoryHandleType
    .bits(info.exportTypes & ~exportFromImported)
    .map((type) =>
      finding(
        'unsupported-handle-type',
        'VUID-VkExportMemoryAllocateInfo-handleTypes-09860',
        `Memory imported as ${name} cannot be exported again as ${memoryHandleNames(type)}.`,
        { assumed },
      ),
    );
}

export function memoryImported(gpu: Gpu, { call, payload, size, memoryTypeIndex, outcome }: MemoryImported): Next {
  const resource = namedResource(logicalDevice(gpu, call.origin), call.info);
  addMemory(gpu, call, resource, { payload, size, memoryTypeIndex, importedAs: call.handleType });
  return answer(outcome);
}
