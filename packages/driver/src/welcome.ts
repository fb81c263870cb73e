// What a process learns of the GPUs when it makes an instance.
import { compileDevice, type Profile } from '@vkfarm/capabilities';
import { importableMemoryTypes } from '@vkfarm/interop';
import type { DeviceIdentity } from '@vkfarm/protocol';
import { MemoryHandleType, names, PeerMemoryFeature } from '@vkfarm/vulkan';
import { deviceExtensions } from './extensions.js';
import { Extension, Gpu, Importable, QueueFamily, Structure } from './generated/fields.js';
import { packStructures } from './structures/index.js';
import { encode } from './wire.js';

export interface SimulatedGpu {
  identity: DeviceIdentity;
  profile: Profile;
}

const { OPAQUE_FD, DMA_BUF, HOST_ALLOCATION, HOST_MAPPED_FOREIGN_MEMORY } = MemoryHandleType;
const QUEUE_FAMILY_PROPERTIES_2 = 1000059005;

export const encodeExtension = ([name, revision]: [string, number]) => encode(Extension, { name, revision });

const encodeStructure = ({ sType, bytes }: { sType: number; bytes: Uint8Array }) =>
  encode(Structure, { type: sType, members: bytes });

export function encodeGpu(gpu: SimulatedGpu, all: SimulatedGpu[]): Uint8Array {
  const { profile, identity } = gpu;
  const capabilities = compileDevice(profile);
  const members = identity.group?.members.map((member) => member.gpu) ?? [identity.gpu];
  return encode(Gpu, {
    structures: packStructures(gpu).map(encodeStructure),
    extensions: deviceExtensions(profile).map(encodeExtension),
    queueFamilies: capabilities.queueFamilies.map(({ queueFlags, queueCount, timestampValidBits }) => {
      const bytes = new Uint8Array(Uint32Array.of(queueFlags, queueCount, timestampValidBits, 1, 1, 1).buffer);
      return encode(QueueFamily, { structures: [encodeStructure({ sType: QUEUE_FAMILY_PROPERTIES_2, bytes })] });
    }),
    group: all.findIndex((other) => members.includes(other.identity.gpu)),
    subsetAllocation: identity.group?.subsetAllocation,
    peerMemoryFeatures: profile.memoryHeaps.map(
      ({ peerMemoryFeatures: listed }) =>
        identity.group?.peerMemoryFeatures ??
        (listed ? names.peerMemoryFeature.mask(listed) : PeerMemoryFeature.COPY_DST),
    ),
    importable: [OPAQUE_FD, DMA_BUF, HOST_ALLOCATION, HOST_MAPPED_FOREIGN_MEMORY].map((handleType) =>
      encode(Importable, { handleType, memoryTypeBits: importableMemoryTypes({ capabilities }, handleType) }),
    ),
    hostPointerAlignment: capabilities.hostPointerAlignment,
  });
}
