// What a process learns of the GPUs when it makes an instance.
import { compileDevice, type Profile } from '@vkfarm/capabilities';
import { importableMemoryTypes } from '@vkfarm/interop';
import type { DeviceIdentity } from '@vkfarm/protocol';
import { MemoryHandleType, names, PeerMemoryFeature } from '@vkfarm/vulkan';
import { deviceExtensions } from './extensions.js';
import { Extension, Gpu, Importable, QueueFamily, Structure } from './generated/fields.js';
import { type PackedStructure, packQueueFamilies, packStructures } from './structures/index.js';
import { encode } from './wire.js';

export interface SimulatedGpu {
  identity: DeviceIdentity;
  profile: Profile;
}

const { OPAQUE_FD, DMA_BUF, HOST_ALLOCATION, HOST_MAPPED_FOREIGN_MEMORY } = MemoryHandleType;

export const encodeExtension = ([name, revision]: [string, number]) => encode(Extension, { name, revision });

const encodeStructure = ({ sType, bytes, arrays }: PackedStructure) =>
  encode(Structure, {
    type: sType,
    members: bytes,
    arrays: arrays.map((values) => new Uint8Array(Uint32Array.from(values).buffer)),
  });

export function encodeGpu(gpu: SimulatedGpu, all: SimulatedGpu[]): Uint8Array {
  const { profile, identity } = gpu;
  const capabilities = compileDevice(profile);
  const members = identity.group?.members.map((member) => member.gpu) ?? [identity.gpu];
  return encode(Gpu, {
    structures: packStructures(gpu).map(encodeStructure),
    extensions: deviceExtensions(profile).map(encodeExtension),
    queueFamilies: packQueueFamilies(profile).map((each) =>
      encode(QueueFamily, { structures: each.map(encodeStructure) }),
    ),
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
    optimalResolveFormats: profile.optimalResolveFormats?.flatMap((format) => names.format.lookup(format) ?? []),
  });
}
