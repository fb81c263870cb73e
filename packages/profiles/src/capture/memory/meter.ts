// Creates images and buffers on a driver, only to ask what memory they need.
import {
  type Arranged,
  type BufferDescription,
  type ExplicitPlane,
  type ImageDescription,
  mipChainLength,
} from '@vkfarm/capabilities';
import { formatInfo, ImageAspect, ImageCreate, ImageType, MemoryHandleType, names, Result } from '@vkfarm/vulkan';
import type { PhysicalDevice } from '../binding/instance.js';
import { alignedBytes, chain, Structure } from '../binding/native.js';
import type { ImageOracle } from '../images/oracle.js';
import type { Random } from '../random.js';

export interface Needs {
  size: number;
  alignment: number;
  memoryTypeBits: number;
}

const HOST_MEMORY = 'VK_EXT_external_memory_host';
const EXTENSIONS = [
  'VK_KHR_external_memory_fd',
  'VK_KHR_external_memory_win32',
  HOST_MEMORY,
  'VK_EXT_external_memory_dma_buf',
  'VK_KHR_image_format_list',
  'VK_EXT_image_drm_format_modifier',
];
const CUBE_FACES = 6;

export class MemoryMeter {
  readonly #device: bigint;
  readonly #handle = new BigUint64Array(1);
  #last: { key: string; info: Structure<'VkImageCreateInfo'> } | undefined;
  readonly #subresource = new Structure('VkImageSubresource');
  readonly #layout = new Structure('VkSubresourceLayout');
  readonly #needs = new Structure('VkMemoryRequirements');

  constructor(readonly gpu: PhysicalDevice) {
    this.#device = gpu.createDevice(EXTENSIONS.filter((name) => gpu.has('1.1') && gpu.has(name)));
  }

  /** Undefined if the driver refuses it, as it may one that is too large. */
  image(image: ImageDescription): Needs | undefined {
    const object = this.#createImage(imageInfo(image));
    return object === undefined ? undefined : this.#needsOf('Image', object);
  }

  /** A 2D image of one level, layer and sample, with its first `planeCount` planes. Undefined if the driver refuses it. */
  layOut(image: ImageDescription, planeCount: number, explicit?: ExplicitPlane[]): Arranged | undefined {
    const { instance } = this.gpu;
    const object = this.#createImage(this.#infoOf(image, explicit));
    if (object === undefined) return undefined;
    const layout = this.#layout;
    const planes = Array.from({ length: planeCount }, (_, plane) => {
      this.#subresource.words[0] = aspectOf(image, plane);
      instance.call('vkGetImageSubresourceLayout', this.#device, object, this.#subresource.bytes, layout.bytes);
      return { offset: wide(layout.words, 0), size: wide(layout.words, 1), rowPitch: wide(layout.words, 2) };
    });
    const { size, alignment } = this.#needsOf('Image', object);
    return { planes, size, alignment };
  }

  buffer({ size, usage }: Pick<BufferDescription, 'size' | 'usage'>): Needs {
    const info = new Structure('VkBufferCreateInfo', { size, usage: Number(usage) });
    return this.#needsOf('Buffer', this.gpu.instance.create('vkCreateBuffer', this.#device, info.bytes, null));
  }

  /** The memory types that a host pointer can be imported as. */
  hostPointerTypes(alignment: number): number | undefined {
    if (!this.gpu.has('1.1') || !this.gpu.has(HOST_MEMORY)) return undefined;
    const properties = new Structure('VkMemoryHostPointerPropertiesEXT');
    const ask = this.gpu.instance.command('vkGetMemoryHostPointerPropertiesEXT');
    const page = alignedBytes(alignment, alignment);
    const result = ask(this.#device, MemoryHandleType.HOST_ALLOCATION, page, properties.bytes);
    return result === Result.SUCCESS ? properties.read().memoryTypeBits : undefined;
  }

  close(): void {
    this.gpu.instance.call('vkDestroyDevice', this.#device, null);
  }

  /** Most images differ from the one before only in their extent, usage and flags. */
  #infoOf(image: ImageDescription, explicit: ExplicitPlane[] | undefined) {
    const { format, tiling, modifier, handleTypes, flags, usage, extent } = image;
    if (explicit) return imageInfo(image, explicit);
    const key = `${format} ${tiling} ${modifier} ${handleTypes} ${flags & ImageCreate.MUTABLE_FORMAT}`;
    if (this.#last?.key !== key) this.#last = { key, info: imageInfo(image) };
    const { info } = this.#last;
    info.words.set([extent.width, extent.height], info.wordOf('extent'));
    info.words[info.wordOf('usage')] = usage;
    info.words[info.wordOf('flags')] = flags;
    return info;
  }

  #createImage(info: { bytes: Uint8Array }): bigint | undefined {
    const result = this.gpu.instance.command('vkCreateImage')(this.#device, info.bytes, null, this.#handle);
    return result < 0 ? undefined : this.#handle[0];
  }

  /** Destroys the object too. */
  #needsOf(kind: 'Image' | 'Buffer', object: bigint): Needs {
    const { bytes, words } = this.#needs;
    this.gpu.instance.call(`vkGet${kind}MemoryRequirements`, this.#device, object, bytes);
    this.gpu.instance.call(`vkDestroy${kind}`, this.#device, object, null);
    return { size: wide(words, 0), alignment: wide(words, 1), memoryTypeBits: words[4] ?? 0 };
  }
}

/** The Nth 64-bit member of a structure that starts with such members. */
const wide = (words: Uint32Array, index: number) => (words[2 * index] ?? 0) + (words[2 * index + 1] ?? 0) * 2 ** 32;

function aspectOf({ modifier, format }: ImageDescription, plane: number): number {
  if (modifier !== undefined) return ImageAspect.MEMORY_PLANE_0 << plane;
  return formatInfo(format)?.planes.length ? ImageAspect.PLANE_0 << plane : ImageAspect.COLOR;
}

function modifierInfo(modifier: string, explicit: ExplicitPlane[] | undefined) {
  if (!explicit)
    return new Structure('VkImageDrmFormatModifierListCreateInfoEXT', {
      drmFormatModifierCount: 1,
      pDrmFormatModifiers: BigUint64Array.of(BigInt(modifier)),
    });
  return new Structure('VkImageDrmFormatModifierExplicitCreateInfoEXT', {
    drmFormatModifier: BigInt(modifier),
    drmFormatModifierPlaneCount: explicit.length,
    pPlaneLayouts: BigUint64Array.from(
      explicit.flatMap(({ offset, rowPitch }) => [offset, 0, rowPitch, 0, 0]),
      BigInt,
    ),
  });
}

function imageInfo(image: ImageDescription, explicit?: ExplicitPlane[]) {
  const { format, type, tiling, modifier, usage, flags, extent, mipLevels, arrayLayers, samples, handleTypes } = image;
  return chain(
    new Structure('VkImageCreateInfo', {
      format,
      imageType: type,
      tiling,
      usage,
      flags,
      extent,
      mipLevels,
      arrayLayers,
      samples,
    }),
    handleTypes !== 0 && new Structure('VkExternalMemoryImageCreateInfo', { handleTypes }),
    modifier !== undefined && modifierInfo(modifier, explicit),
    // With a modifier, MUTABLE_FORMAT needs a list of view formats.
    modifier !== undefined &&
      (flags & ImageCreate.MUTABLE_FORMAT) !== 0 &&
      new Structure('VkImageFormatListCreateInfo', { viewFormatCount: 1, pViewFormats: Uint32Array.of(format) }),
  );
}

export type ImageKind = Pick<ImageDescription, 'format' | 'type' | 'tiling' | 'usage' | 'handleTypes'>;

/** An image of a kind that the driver supports, within the limits that it gives. */
export function randomImage(oracle: ImageOracle, kind: ImageKind, random: Random): ImageDescription {
  const info = formatInfo(kind.format);
  const ask = (flags: number) => oracle.answer({ ...kind, flags, handleType: kind.handleTypes }).imageFormatProperties;
  const flat = kind.type === ImageType['2D'] && !info?.chroma;
  const cube = flat && random.below(4) === 0 && ask(ImageCreate.CUBE_COMPATIBLE).maxArrayLayers >= CUBE_FACES;
  const flags = cube ? ImageCreate.CUBE_COMPATIBLE : 0;
  const { maxExtent, maxMipLevels, maxArrayLayers, sampleCounts } = ask(flags);
  const upTo = (...limits: number[]) => 1 + random.below(Math.min(...limits));
  // Subsampled formats need even sides.
  const step = info?.chroma ? 2 : 1;
  const side = (limit: number) => Math.min(limit, step * upTo(random.pick([8, 70, 600])));
  const width = side(maxExtent.width);
  const height = cube ? width : kind.type === ImageType['1D'] ? 1 : side(maxExtent.height);
  const extent = { width, height, depth: kind.type === ImageType['3D'] ? upTo(maxExtent.depth, 9) : 1 };
  const samples = flat && !cube && random.below(3) === 0 ? random.pick(names.sampleCount.bits(sampleCounts | 1)) : 1;
  const oneLevel = samples > 1 || info?.chroma || random.below(2) === 0;
  const mipLevels = oneLevel ? 1 : upTo(maxMipLevels, mipChainLength(extent));
  const arrayLayers = cube ? CUBE_FACES : kind.type === ImageType['3D'] || info?.chroma ? 1 : upTo(maxArrayLayers, 3);
  return { ...kind, flags, extent, mipLevels, arrayLayers, samples };
}
