// The sharing queries: can an image of this format, usage and tiling or modifier be imported as this handle type?
import { ExternalMemoryFeature, ImageTiling, ImageType, names, Result } from '@vkfarm/vulkan';

export const FORMATS = [
  ...['B8G8R8A8_UNORM', 'B8G8R8A8_SRGB', 'R8G8B8A8_UNORM', 'R8G8B8A8_SRGB', 'R5G6B5_UNORM_PACK16'],
  ...['A2B10G10R10_UNORM_PACK32', 'A2R10G10B10_UNORM_PACK32', 'R16G16B16A16_SFLOAT', 'R32G32B32A32_SFLOAT'],
  ...['R8_UNORM', 'R8G8_UNORM', 'R16_UNORM', 'R16G16_UNORM', 'NV12', 'P010', 'D32_SFLOAT', 'D24_UNORM_S8_UINT'],
].map((name) => names.format.lookup(name));

const USAGES = [
  ['SAMPLED'],
  ['TRANSFER_SRC'],
  ['TRANSFER_DST', 'SAMPLED'],
  ['COLOR_ATTACHMENT'],
  ['COLOR_ATTACHMENT', 'SAMPLED', 'TRANSFER_SRC', 'TRANSFER_DST'],
  ['STORAGE'],
  ['STORAGE', 'SAMPLED'],
  ['DEPTH_STENCIL_ATTACHMENT', 'SAMPLED'],
].map((usage) => names.imageUsage.mask(usage));

const HANDLE_TYPES = ['OPAQUE_FD', 'DMA_BUF', 'HOST_ALLOCATION'].map((name) => names.memoryHandleType.lookup(name));

/** A depth format is asked about depth attachments, and any other about color attachments. */
function suits(format, usage) {
  const isDepth = names.format.short(format).startsWith('D');
  return !(usage & names.imageUsage.mask(isDepth ? ['COLOR_ATTACHMENT', 'STORAGE'] : ['DEPTH_STENCIL_ATTACHMENT']));
}

export function* sharingQueries(format, modifiers) {
  const layouts = [
    { tiling: ImageTiling.OPTIMAL },
    { tiling: ImageTiling.LINEAR },
    ...modifiers.map((modifier) => ({ tiling: ImageTiling.DRM_FORMAT_MODIFIER, modifier })),
  ];
  for (const layout of layouts) {
    for (const handleType of HANDLE_TYPES) {
      for (const usage of USAGES.filter((each) => suits(format, each))) {
        yield { format, type: ImageType['2D'], flags: 0, handleType, usage, ...layout };
      }
    }
  }
}

export const keyOf = ({ format, tiling, modifier = '', handleType, usage }) =>
  [format, tiling, modifier, handleType, usage].join();

export const isImportable = ({ result, externalMemoryProperties }) =>
  result === Result.SUCCESS &&
  (externalMemoryProperties.externalMemoryFeatures & ExternalMemoryFeature.IMPORTABLE) !== 0;
