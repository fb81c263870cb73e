// The APIs that a logical device can stand for in place of Vulkan. docs/peers.md gives the source of each rule.
import type { DeviceIdentity } from '@vkfarm/protocol';
import { MemoryHandleType } from '@vkfarm/vulkan';
export interface PeerApi {
  name: string;
  /** By their short Vulkan names. */
  memoryImports: readonly string[];
  memoryExports: readonly string[];
  semaphoreImports: readonly string[];
  semaphoreExports: readonly string[];
}

const OPAQUE = ['OPAQUE_FD', 'OPAQUE_WIN32', 'OPAQUE_WIN32_KMT'];
const DIRECT3D = ['D3D11_TEXTURE', 'D3D11_TEXTURE_KMT', 'D3D12_HEAP', 'D3D12_RESOURCE'];

export const peerApis = {
  cuda: {
    name: 'CUDA',
    memoryImports: [...OPAQUE, ...DIRECT3D],
    memoryExports: [],
    semaphoreImports: [...OPAQUE, 'D3D12_FENCE'],
    semaphoreExports: [],
  },
  opengl: {
    name: 'OpenGL',
    memoryImports: [...OPAQUE, ...DIRECT3D, 'DMA_BUF'],
    memoryExports: ['DMA_BUF'],
    semaphoreImports: [...OPAQUE, 'D3D12_FENCE', 'SYNC_FD'],
    semaphoreExports: ['SYNC_FD'],
  },
  vaapi: {
    name: 'VA-API',
    memoryImports: ['DMA_BUF'],
    memoryExports: ['DMA_BUF'],
    semaphoreImports: [],
    semaphoreExports: [],
  },
} as const satisfies Record<string, PeerApi>;

export type PeerApiName = keyof typeof peerApis;

export const peerApiOf = (identity: DeviceIdentity | undefined): PeerApi | undefined =>
  identity?.api === undefined ? undefined : peerApis[identity.api as PeerApiName];

/** Whether the API acquires and releases such a resource. OpenGL does so in its semaphore calls, and EGL never. */
export const hasBarriers = ({ api }: DeviceIdentity, importedAs: number): boolean =>
  api === undefined || (api === 'opengl' && importedAs !== 0 && importedAs !== MemoryHandleType.DMA_BUF);

/** EGL and VA-API leave a dma-buf's descriptor with the application. */
export const keepsDescriptor = ({ api }: DeviceIdentity, handleType: number): boolean =>
  api !== undefined && handleType === MemoryHandleType.DMA_BUF;
