import { handleExtension, type OperatingSystem } from '@vkfarm/capabilities';
import { MemoryHandleType, names } from '@vkfarm/vulkan';

interface Carrier {
  noun: string;
  /** The handle keeps its payload alive, and must be closed. */
  owning: boolean;
  /** A successful import takes the handle away from the application. */
  consumed: boolean;
}

/** The kinds of operating system object that stand for a payload. */
export const carriers = {
  fd: { noun: 'file descriptor', owning: true, consumed: true },
  nt: { noun: 'NT handle', owning: true, consumed: false },
  kmt: { noun: 'global share handle', owning: false, consumed: false },
  pointer: { noun: 'host pointer', owning: false, consumed: false },
  hardwareBuffer: { noun: 'hardware buffer', owning: true, consumed: false },
  zircon: { noun: 'Zircon handle', owning: true, consumed: true },
  address: { noun: 'remote address', owning: true, consumed: false },
  screenBuffer: { noun: 'Screen buffer', owning: false, consumed: false },
} as const satisfies Record<string, Carrier>;

export type CarrierName = keyof typeof carriers;

export interface HandleType {
  /** The short Vulkan name. */
  name: string;
  carrier: CarrierName;
  systems: readonly OperatingSystem[];
  /** The compatibility table says "must match" for both driverUUID and deviceUUID. */
  tied: boolean;
  /** The extension with its export and import commands. */
  extension: string;
}

const memoryHandleTypes = {
  OPAQUE_FD: { carrier: 'fd', tied: true },
  OPAQUE_WIN32: { carrier: 'nt', tied: true },
  OPAQUE_WIN32_KMT: { carrier: 'kmt', tied: true },
  D3D11_TEXTURE: { carrier: 'nt', tied: true },
  D3D11_TEXTURE_KMT: { carrier: 'kmt', tied: true },
  D3D12_HEAP: { carrier: 'nt', tied: true },
  D3D12_RESOURCE: { carrier: 'nt', tied: true },
  HOST_ALLOCATION: { carrier: 'pointer', tied: false },
  HOST_MAPPED_FOREIGN_MEMORY: { carrier: 'pointer', tied: false },
  DMA_BUF: { carrier: 'fd', tied: false },
  ANDROID_HARDWARE_BUFFER: { carrier: 'hardwareBuffer', tied: false },
  ZIRCON_VMO: { carrier: 'zircon', tied: false },
  RDMA_ADDRESS: { carrier: 'address', tied: false },
  SCREEN_BUFFER: { carrier: 'screenBuffer', tied: false },
} as const satisfies { [Name in keyof typeof MemoryHandleType]?: Pick<HandleType, 'carrier' | 'tied'> };

const memoryByBit = new Map<number, HandleType>(
  Object.entries(memoryHandleTypes).map(([name, type]) => [
    MemoryHandleType[name as keyof typeof memoryHandleTypes],
    { name, ...type, ...handleExtension('memory', name) },
  ]),
);

/** The memory handle types whose sharing is modelled, as a mask. */
export const modelledMemoryHandleTypes = [...memoryByBit.keys()].reduce((mask, bit) => mask | bit);

export function memoryHandleType(bit: number): HandleType {
  const type = memoryByBit.get(bit);
  if (!type) throw new Error(`memory handle type ${bit} is not modelled`);
  return type;
}

export const memoryHandleNames = (mask: number): string => names.memoryHandleType.shortList(mask).join(', ') || 'none';

/** The types whose importer knows nothing but what the exporter tells it. */
export const opaqueMemoryTypes =
  MemoryHandleType.OPAQUE_FD | MemoryHandleType.OPAQUE_WIN32 | MemoryHandleType.OPAQUE_WIN32_KMT;

export const d3d11Textures = MemoryHandleType.D3D11_TEXTURE | MemoryHandleType.D3D11_TEXTURE_KMT;

/** Whether memory that was imported as this type, or 0 for none, lacks a reference to its payload. */
export const isBorrowed = (importedAs: number): boolean =>
  importedAs !== 0 && !carriers[memoryHandleType(importedAs).carrier].owning;

/** The driver asks the system for the size of these, and ignores the one that it is given. */
export const sizedBySystem = d3d11Textures | MemoryHandleType.D3D12_RESOURCE;
