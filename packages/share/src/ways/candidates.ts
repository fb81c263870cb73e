import { formatModifiers } from '@vkfarm/capabilities';
import { memoryHandleNames, memoryHandleType } from '@vkfarm/interop';
import { MemoryHandleType as H, ImageTiling, LINEAR_MODIFIER, modifierName, names } from '@vkfarm/vulkan';
import type { Candidate, Crossing } from './way.js';

/** The handle types that one Vulkan process can offer another. Those that keep their memory alive come first. */
const preferred = [
  ...[H.OPAQUE_FD, H.OPAQUE_WIN32, H.ANDROID_HARDWARE_BUFFER, H.DMA_BUF, H.ZIRCON_VMO],
  ...[H.D3D12_RESOURCE, H.D3D11_TEXTURE, H.D3D12_HEAP, H.OPAQUE_WIN32_KMT, H.D3D11_TEXTURE_KMT, H.HOST_ALLOCATION],
];

const isLinear = ({ tiling, modifier }: Candidate): boolean =>
  tiling === ImageTiling.LINEAR || modifier === LINEAR_MODIFIER;

const cost = (candidate: Candidate) =>
  2 * Number(candidate.handleType === H.HOST_ALLOCATION) + Number(isLinear(candidate));

/** Every way worth judging, best first: device memory before host memory, and tiled before linear. */
export function candidates({ from, to, os }: Crossing): Candidate[] {
  const { image } = from.resource;
  const handleTypes = preferred.filter((type) => memoryHandleType(type).systems.includes(os));
  if (!image) return handleTypes.map((handleType) => ({ handleType }));
  const listed = [from, to].flatMap(({ device }) => formatModifiers(device, image.format).map((each) => each.modifier));
  const modifiers = [...new Set([...listed, LINEAR_MODIFIER])];
  return handleTypes
    .flatMap((handleType): Candidate[] => [
      ...(handleType === H.DMA_BUF ? modifiers : []).map((modifier) => ({
        handleType,
        tiling: ImageTiling.DRM_FORMAT_MODIFIER,
        modifier,
      })),
      { handleType, tiling: ImageTiling.OPTIMAL },
      { handleType, tiling: ImageTiling.LINEAR },
    ])
    .sort((a, b) => cost(a) - cost(b));
}

export function candidateName({ handleType, tiling, modifier }: Candidate): string {
  const type = memoryHandleNames(handleType);
  if (modifier !== undefined) return `${type} with modifier ${modifierName(modifier)}`;
  return tiling === undefined ? type : `${type} with ${names.imageTiling.short(tiling)} tiling`;
}
