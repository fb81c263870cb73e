import type { DriverAnswer } from '@vkfarm/protocol';
import { modifierSchema, names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, memoryHandleType, memoryTypes, planeLayouts } from '../fields.js';

const support = z.strictObject({
  handleType: memoryHandleType,
  features: names.externalMemoryFeature.maskSchema,
  compatibleHandleTypes: names.memoryHandleType.maskSchema,
  exportFromImportedHandleTypes: names.memoryHandleType.maskSchema.default(0),
});

export const driverAnswer = z
  .strictObject({
    size: bytes,
    alignment: bytes.refine((value) => value > 0, 'An alignment is 1 at least.').default(1),
    memoryTypes: memoryTypes.optional(),
    requiresDedicated: z.boolean().default(false),
    modifier: modifierSchema.optional(),
    planes: planeLayouts.optional(),
    handleTypes: z.array(support).default([]),
  })
  .transform(
    ({ memoryTypes: memoryTypeBits = 2 ** 32 - 1, planes = [], ...rest }): DriverAnswer => ({
      ...rest,
      memoryTypeBits,
      planes,
    }),
  )
  .describe("What a real driver has made of it, in place of the profile's answers")
  .optional();
