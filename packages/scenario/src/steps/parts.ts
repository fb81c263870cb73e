import type { Rectangle, ResourcePart } from '@vkfarm/protocol';
import { ImageAspect, names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, count, rectangle } from '../fields.js';

const positive = count.min(1);

/** The sub-resources of an image. A level or layer that is named stands alone, unless a count follows. */
export const subresourceShape = {
  plane: z.int().min(0).max(2).optional(),
  aspect: names.imageAspect.maskSchema.optional(),
  mipLevel: count.optional(),
  levelCount: positive.optional(),
  arrayLayer: count.optional(),
  layerCount: positive.optional(),
};

/** A range of a buffer, or sub-resources of an image. */
export const partShape = { offset: bytes.optional(), size: bytes.optional(), ...subresourceShape };

export const region = rectangle
  .refine(({ width, height }) => width > 0 && height > 0, 'A region needs a width and a height.')
  .describe('[x, y, width, height]')
  .optional();

type PartArguments = z.output<z.ZodObject<typeof partShape>> & { region?: Rectangle | undefined };

/** Nothing for the whole resource. */
export function partOf({
  offset,
  size,
  plane,
  aspect,
  mipLevel,
  levelCount,
  arrayLayer,
  layerCount,
  region,
}: PartArguments): ResourcePart | undefined {
  const members = Object.entries({
    ...{ offset, size, region },
    aspects: plane === undefined ? aspect : (aspect ?? 0) | (ImageAspect.PLANE_0 << plane),
    baseMipLevel: mipLevel,
    levelCount: levelCount ?? (mipLevel === undefined ? undefined : 1),
    baseArrayLayer: arrayLayer,
    layerCount: layerCount ?? (arrayLayer === undefined ? undefined : 1),
  }).filter(([, value]) => value !== undefined);
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}
