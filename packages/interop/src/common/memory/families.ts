import { MemoryHandleType } from '@vkfarm/vulkan';
import { finding, type Verdict } from '../findings/finding.js';
import { type CarrierName, memoryHandleType } from '../handle-types.js';

type Command = 'export' | 'import' | 'query';

interface Family {
  carriers: CarrierName[];
  /** For each command that has one, the rule that its handle type is one of the family's. */
  takes: { [Each in Command]?: string };
  /** The rule that a queried handle is valid. */
  queried?: string;
}

/** The groups of commands that export, import and describe memory handles. */
const families = {
  fd: {
    carriers: ['fd'],
    takes: { export: 'VkMemoryGetFdInfoKHR-handleType-00672', import: 'VkImportMemoryFdInfoKHR-handleType-00669' },
    queried: 'vkGetMemoryFdPropertiesKHR-fd-00673',
  },
  win32: {
    carriers: ['nt', 'kmt'],
    takes: {
      export: 'VkMemoryGetWin32HandleInfoKHR-handleType-00664',
      import: 'VkImportMemoryWin32HandleInfoKHR-handleType-00660',
    },
    queried: 'vkGetMemoryWin32HandlePropertiesKHR-handle-00665',
  },
  zircon: {
    carriers: ['zircon'],
    takes: {
      export: 'VkMemoryGetZirconHandleInfoFUCHSIA-handleType-04775',
      import: 'VkImportMemoryZirconHandleInfoFUCHSIA-handleType-04771',
      query: 'vkGetMemoryZirconHandlePropertiesFUCHSIA-handleType-04773',
    },
    queried: 'vkGetMemoryZirconHandlePropertiesFUCHSIA-zirconHandle-04774',
  },
  hostPointer: {
    carriers: ['pointer'],
    takes: {
      import: 'VkImportMemoryHostPointerInfoEXT-handleType-01748',
      query: 'vkGetMemoryHostPointerPropertiesEXT-handleType-01752',
    },
  },
  hardwareBuffer: {
    carriers: ['hardwareBuffer'],
    takes: {},
    queried: 'vkGetAndroidHardwareBufferPropertiesANDROID-buffer-01884',
  },
  screenBuffer: { carriers: ['screenBuffer'], takes: {}, queried: 'vkGetScreenBufferPropertiesQNX-buffer-08968' },
  remoteAddress: { carriers: ['address'], takes: {} },
  nv: { carriers: ['nt', 'kmt'], takes: {} },
} satisfies Record<string, Family>;

type FamilyName = keyof typeof families;

export const MEMORY_FAMILIES = Object.keys(families) as [FamilyName, ...FamilyName[]];

const { D3D12_HEAP, D3D12_RESOURCE, HOST_ALLOCATION, HOST_MAPPED_FOREIGN_MEMORY } = MemoryHandleType;
const vuidList = (id: string | undefined) => (id ? [`VUID-${id}`] : []);

export function checkFamily(command: Command, handleType: number, via: string | undefined): Verdict {
  if (via === undefined) return undefined;
  const { carriers, takes }: Family = families[via as FamilyName];
  const { name, carrier } = memoryHandleType(handleType);
  const tooNew = via === 'nv' && handleType & (D3D12_HEAP | D3D12_RESOURCE);
  if (carriers.includes(carrier) && !tooNew) return undefined;
  return finding('unsupported-handle-type', vuidList(takes[command]), `The ${via} commands do not take ${name}.`);
}

/** The rule that the handle of a property query is valid, and of its declared type. */
export function queriedHandleVuids(handleType: number): string[] {
  const pointerRule = 'vkGetMemoryHostPointerPropertiesEXT-handleType-';
  if (handleType === HOST_ALLOCATION) return vuidList(`${pointerRule}01754`);
  if (handleType === HOST_MAPPED_FOREIGN_MEMORY) return vuidList(`${pointerRule}01755`);
  const { carrier } = memoryHandleType(handleType);
  return vuidList(Object.values<Family>(families).find(({ carriers }) => carriers.includes(carrier))?.queried);
}
