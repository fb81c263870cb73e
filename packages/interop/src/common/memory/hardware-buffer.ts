import type { ImageCreateInfo } from '@vkfarm/protocol';
import { Format, ImageCreate, ImageUsage } from '@vkfarm/vulkan';

// The specification's two tables of equivalence between Android hardware buffers and Vulkan.

/** AHARDWAREBUFFER_USAGE_*, without the prefix. */
export const HARDWARE_BUFFER_USAGES = [
  'CPU_READ_RARELY',
  'CPU_READ_OFTEN',
  'CPU_WRITE_RARELY',
  'CPU_WRITE_OFTEN',
  'GPU_SAMPLED_IMAGE',
  'GPU_FRAMEBUFFER',
  'GPU_DATA_BUFFER',
  'GPU_CUBE_MAP',
  'GPU_MIPMAP_COMPLETE',
  'COMPOSER_OVERLAY',
  'PROTECTED_CONTENT',
  'VIDEO_ENCODE',
] as const;

const usageEquivalents = {
  GPU_SAMPLED_IMAGE: ImageUsage.SAMPLED | ImageUsage.INPUT_ATTACHMENT,
  GPU_FRAMEBUFFER: ImageUsage.COLOR_ATTACHMENT | ImageUsage.DEPTH_STENCIL_ATTACHMENT,
  GPU_DATA_BUFFER: ImageUsage.STORAGE,
};

/** The buffer usages of which an image needs at least one. */
export const IMAGE_USAGES = Object.keys(usageEquivalents);

/** The image usage that a buffer with these usages allows. */
export const allowedImageUsage = (usage: string[]): number =>
  Object.entries(usageEquivalents).reduce(
    (mask, [name, bits]) => (usage.includes(name) ? mask | bits : mask),
    ImageUsage.TRANSFER_SRC | ImageUsage.TRANSFER_DST,
  );

/** The usage of the buffer that a driver makes for an image, or for memory that is dedicated to none. */
export function exportedUsage(image: ImageCreateInfo | undefined): string[] {
  if (!image) return ['GPU_DATA_BUFFER'];
  const usage = Object.entries(usageEquivalents).flatMap(([name, bits]) => (image.usage & bits ? [name] : []));
  return [
    ...(usage.length > 0 ? usage : ['GPU_SAMPLED_IMAGE']),
    ...(image.flags & ImageCreate.CUBE_COMPATIBLE ? ['GPU_CUBE_MAP'] : []),
    ...(image.mipLevels > 1 ? ['GPU_MIPMAP_COMPLETE'] : []),
  ];
}

/** A buffer of any other format may be known to Vulkan by its external format alone. */
export const EQUIVALENT_FORMATS: readonly number[] = [
  Format.R8G8B8A8_UNORM,
  Format.R8G8B8_UNORM,
  Format.R5G6B5_UNORM_PACK16,
  Format.R16G16B16A16_SFLOAT,
  Format.A2B10G10R10_UNORM_PACK32,
  Format.D16_UNORM,
  Format.X8_D24_UNORM_PACK32,
  Format.D24_UNORM_S8_UINT,
  Format.D32_SFLOAT,
  Format.D32_SFLOAT_S8_UINT,
  Format.S8_UINT,
];
