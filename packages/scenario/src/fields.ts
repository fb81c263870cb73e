import { MEMORY_FAMILIES, modelledMemoryHandleTypes, type PeerApiName, peerApis } from '@vkfarm/interop';
import { hasPaddingForAlpha, names } from '@vkfarm/vulkan';
import { z } from 'zod';

// The kinds of value that scenario files hold.

/** YAML reads an unquoted `1` as a number, which is a fine name. */
export const name = z.union([z.string().min(1).max(200), z.number()]).transform(String);

/** A list, or its only item. */
export const listOf = <T>(item: z.ZodType<T>) =>
  z.union([z.array(item), item]).transform((value) => (Array.isArray(value) ? value : [value]) as T[]);

export const count = z
  .int()
  .min(0)
  .max(2 ** 32 - 1);

const units: Record<string, number> = { '': 1, b: 1, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30, tib: 2 ** 40 };

/** A number of bytes, or a text such as `64 MiB`. */
export const bytes = z.union([z.int().min(0), z.string()]).transform((value, context) => {
  const [, digits, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*(|b|[kmgt]ib)\s*$/i.exec(`${value}`) ?? [];
  const size = Number(digits) * (units[unit.toLowerCase()] ?? Number.NaN);
  if (Number.isSafeInteger(size)) return size;
  context.addIssue({ code: 'custom', message: `"${value}" is not a size: give whole bytes, or KiB, MiB, GiB or TiB.` });
  return z.NEVER;
});

const modelled = (mask: number) => (mask & ~modelledMemoryHandleTypes) === 0;
const notModelled = `Sharing is modelled for ${names.memoryHandleType.shortList(modelledMemoryHandleTypes).join(', ')}.`;

export const memoryHandleType = names.memoryHandleType.schema.refine(modelled, notModelled);
export const memoryHandleTypes = names.memoryHandleType.maskSchema.refine(modelled, notModelled);

/** The family of commands that a memory step uses, where that is not its handle type's own. */
export const memoryFamily = z.enum(MEMORY_FAMILIES).optional();

/** A list of memory type indices, as a mask. */
export const memoryTypes = listOf(z.int().min(0).max(31)).transform((list) =>
  list.reduce((mask, index) => (mask | (1 << index)) >>> 0, 0),
);

/** The memory planes of an image. */
export const planeLayouts = z
  .array(
    z.strictObject({
      offset: bytes.default(0),
      rowPitch: bytes,
      size: bytes.default(0),
      arrayPitch: bytes.default(0),
      depthPitch: bytes.default(0),
    }),
  )
  .min(1)
  .max(4);

/** A format, and whether its name says that its alpha bits are padding, as XRGB8888 does. */
export const pixelFormat = names.format.spelledSchema.transform(({ value, spelling }) => ({
  format: value,
  paddedAlpha: hasPaddingForAlpha(spelling) || undefined,
}));

export const api = z
  .enum(['vulkan', ...(Object.keys(peerApis) as PeerApiName[])])
  .describe('The API whose rules the logical device follows')
  .optional();

/** As messages name it. */
export const peerApiName = (name: z.output<typeof api>): string | undefined => (name === 'vulkan' ? undefined : name);

export const rectangle = z
  .tuple([count, count, count, count])
  .transform(([x, y, width, height]) => ({ x, y, width, height }));

/** Names, or maps from a name to a value, in any mix. */
export const namesWith = <T>(value: z.ZodType<T>) =>
  listOf(z.union([name, z.record(z.string(), value.nullable())])).transform((items) =>
    items.flatMap((item): [string, T | undefined][] =>
      typeof item === 'string'
        ? [[item, undefined]]
        : Object.entries(item).map(([key, each]) => [key, each ?? undefined]),
    ),
  );
