// Turns a user's parameters into the message for the device.
import { documentFromValue, isMap } from '@vkfarm/input';
import type { CapabilityQuery } from '@vkfarm/protocol';
import { names, SemaphoreType, uint64Schema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { count, imageSchemaFor } from './image-params.js';
import type { Queries } from './types.js';

export type Kind = keyof Queries;

const buffer = z
  .strictObject({
    usage: names.bufferUsage2.maskSchema,
    flags: names.bufferCreate.maskSchema.optional(),
    handleType: names.memoryHandleType.maskSchema,
    usage2: z.boolean().optional(),
  })
  .transform(({ usage, usage2, flags = 0, handleType }) => {
    const isWide = usage2 || (usage & ~BigInt(names.bufferUsage.all)) !== 0n;
    return {
      buffer: { flags, handleType, ...(isWide ? { usage: 0, usage2: String(usage) } : { usage: Number(usage) }) },
    };
  });

const semaphore = z
  .strictObject({
    handleType: names.semaphoreHandleType.maskSchema,
    type: names.semaphoreType.schema.optional(),
    initialValue: uint64Schema.optional(),
  })
  .transform(({ handleType, type = SemaphoreType.BINARY, initialValue = '0' }) => {
    // A plain binary semaphore needs no VkSemaphoreTypeCreateInfo, which an old device lacks.
    const isPlain = type === SemaphoreType.BINARY && initialValue === '0';
    return { semaphore: { handleType, semaphoreType: isPlain ? undefined : type, initialValue } };
  });

const ofDevice = (structure: string) => z.strictObject({}).transform(() => ({ device: { structure } }));

const SCHEMAS: Record<Exclude<Kind, 'image'>, z.ZodType<CapabilityQuery>> = {
  buffer,
  semaphore,
  fence: z.strictObject({ handleType: names.fenceHandleType.maskSchema }).transform((fence) => ({ fence })),
  'time-domains': z.strictObject({ count: count.optional() }).transform((timeDomains) => ({ timeDomains })),
  format: z.strictObject({ format: names.format.schema }).transform((format) => ({ format })),
  id: ofDevice('id'),
  driver: ofDevice('driver'),
  group: ofDevice('group'),
};

export const KIND_NAMES = ['image', ...Object.keys(SCHEMAS)] as Kind[];

/** Programs that write JSON say "not given" with null. */
function withoutNulls(params: unknown): unknown {
  if (!isMap(params) || !Object.values(params).includes(null)) return params;
  return Object.fromEntries(Object.entries(params).filter(([, value]) => value !== null));
}

/** Throws an `InputError`, whose problems begin with `path`. */
export function readQuery(kind: Kind, params: unknown, path: PropertyKey[] = []): CapabilityQuery {
  const value = withoutNulls(params);
  const schema = kind === 'image' ? imageSchemaFor(value) : SCHEMAS[kind];
  // A document forgives more and explains better, at many times the cost.
  return schema.safeParse(value).data ?? documentFromValue(value).parse(schema, { path, value });
}
