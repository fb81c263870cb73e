// How a process says which GPU it runs on, other than by name.

import { uuidSchema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { count } from './fields.js';

/** As lspci prints it, with or without the domain. */
export const pciAddress = z.string().transform((text, context) => {
  const [, domain = '0', rest] = /^(?:([\da-f]{4,8}):)?([\da-f]{2}:[01][\da-f]\.[0-7])$/i.exec(text.trim()) ?? [];
  if (rest) return `${Number.parseInt(domain, 16).toString(16).padStart(4, '0')}:${rest.toLowerCase()}`;
  context.addIssue({ code: 'custom', message: `"${text}" is not a PCI address, such as 0000:03:00.0.` });
  return z.NEVER;
});

export const gpuChoice = z
  .strictObject({
    index: count.default(0),
    deviceUUID: uuidSchema.optional(),
    driverUUID: uuidSchema.optional(),
    pciAddress: pciAddress.optional(),
  })
  .describe('The GPU at this index, among those that the process enumerates and that have these values')
  .transform(({ deviceUUID, driverUUID, ...rest }) => ({ ...rest, deviceUuid: deviceUUID, driverUuid: driverUUID }));
