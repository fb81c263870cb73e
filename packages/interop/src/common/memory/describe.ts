import type { BufferCreateInfo, ImageCreateInfo, ResourceDescription } from '@vkfarm/protocol';
import { modifierName, names } from '@vkfarm/vulkan';
import { memoryHandleNames } from '../handle-types.js';

const list = (items: string[]) => items.join(', ') || 'none';

const sharingMode = ({ concurrent, queueFamilies }: ImageCreateInfo | BufferCreateInfo) =>
  concurrent ? `CONCURRENT ${queueFamilies.toSorted((a, b) => a - b).join(', ')}`.trim() : 'EXCLUSIVE';

function imageParameters(
  image: ImageCreateInfo,
  { modifier, planes }: ResourceDescription,
): Record<string, string | number> {
  return {
    format: names.format.short(image.externalFormat || image.format),
    type: names.imageType.short(image.type),
    extent: `${image.width}x${image.height}x${image.depth}`,
    mipLevels: image.mipLevels,
    arrayLayers: image.arrayLayers,
    samples: image.samples,
    tiling: names.imageTiling.short(image.tiling),
    modifier: modifier === undefined ? 'none' : modifierName(modifier),
    planes:
      modifier === undefined ? 'none' : list(planes.map(({ offset, rowPitch }) => `pitch ${rowPitch} at ${offset}`)),
    usage: list(names.imageUsage.shortList(image.usage)),
    flags: list(names.imageCreate.shortList(image.flags)),
    viewFormats: list(image.viewFormats.map((format) => names.format.short(format)).sort()),
    handleTypes: memoryHandleNames(image.handleTypes),
    sharingMode: sharingMode(image),
    initialLayout: names.imageLayout.short(image.initialLayout ?? 0),
  };
}

function bufferParameters(buffer: BufferCreateInfo): Record<string, string | number> {
  return {
    size: buffer.size,
    usage: list(names.bufferUsage2.shortList(BigInt(buffer.usage))),
    flags: list(names.bufferCreate.shortList(buffer.flags)),
    handleTypes: memoryHandleNames(buffer.handleTypes),
    sharingMode: sharingMode(buffer),
  };
}

function parameters(resource: ResourceDescription): Record<string, string | number> {
  const { image, buffer } = resource;
  if (image) return { kind: 'image', ...imageParameters(image, resource) };
  return { kind: 'buffer', ...(buffer && bufferParameters(buffer)) };
}

export interface Difference {
  parameter: string;
  exported: string | number | undefined;
  imported: string | number | undefined;
}

/** The creation parameters in which two resources differ. */
export function differences(exported: ResourceDescription, imported: ResourceDescription): Difference[] {
  if (JSON.stringify(exported) === JSON.stringify(imported)) return [];
  const [a, b] = [parameters(exported), parameters(imported)];
  const keys = a.kind === b.kind ? Object.keys(a) : ['kind'];
  return keys.filter((key) => a[key] !== b[key]).map((key) => ({ parameter: key, exported: a[key], imported: b[key] }));
}

export const memoryTypeList = (bits: number): string =>
  list(Array.from({ length: 32 }, (_, index) => `${index}`).filter((_, index) => hasMemoryType(bits, index)));

export const hasMemoryType = (bits: number, index: number): boolean => index < 32 && ((bits >>> index) & 1) === 1;
