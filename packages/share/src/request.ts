import { documentFromValue, InputError } from '@vkfarm/input';
import { plainImage, type Subject } from '@vkfarm/interop';
import { bytesSchema } from '@vkfarm/scenario';
import { BufferUsage2, Format, ImageUsage, names } from '@vkfarm/vulkan';
import { z } from 'zod';

export const ENDS = ['from', 'to'] as const;
export type End = (typeof ENDS)[number];

export interface Image {
  format: number;
  width: number;
  height: number;
}

/** The resource to share: an image, or else a buffer of `size` bytes. */
export interface Request {
  image?: Image | undefined;
  size: number;
  usage: Record<End, bigint>;
}

/** As the command line gives them. */
export interface RequestOptions {
  format?: string | undefined;
  extent?: string | undefined;
  /** A size, or true for the default one. */
  buffer?: string | boolean | undefined;
  usage?: string | undefined;
  fromUsage?: string | undefined;
  toUsage?: string | undefined;
}

const MAX_SIDE = 2 ** 20;
const DEFAULT_BUFFER_SIZE = 2 ** 20;

const extentSchema = z.string().transform((text, context) => {
  const [width = 0, height = 0] = /^\s*(\d+)\s*[x×,]\s*(\d+)\s*$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE) return { width, height };
  context.addIssue({ code: 'custom', message: `Give WIDTHxHEIGHT, each from 1 to ${MAX_SIDE}, such as 1920x1080.` });
  return z.NEVER;
});

const formatSchema = names.format.schema.refine((format) => format !== Format.UNDEFINED, 'An image needs a format.');

function option<T>(flag: string, schema: z.ZodType<T, unknown>, value: unknown): T | undefined {
  return value === undefined ? undefined : documentFromValue({}).parse(schema, { path: [flag], value });
}

export function readRequest(options: RequestOptions): Request {
  const { buffer } = options;
  const mask: z.ZodType<number | bigint, unknown> = (buffer ? names.bufferUsage2 : names.imageUsage).maskSchema;
  const usageSchema = mask.transform((bits) => BigInt(bits)).refine((bits) => bits !== 0n, 'Name at least one usage.');
  const both =
    option('--usage', usageSchema, options.usage) ??
    (buffer
      ? BufferUsage2.TRANSFER_SRC | BufferUsage2.TRANSFER_DST
      : BigInt(ImageUsage.SAMPLED | ImageUsage.TRANSFER_DST));
  const usage = {
    from: option('--from-usage', usageSchema, options.fromUsage) ?? both,
    to: option('--to-usage', usageSchema, options.toUsage) ?? both,
  };
  if (!buffer) {
    const format = option('--format', formatSchema, options.format) ?? Format.R8G8B8A8_UNORM;
    const extent = option('--extent', extentSchema, options.extent) ?? { width: 1920, height: 1080 };
    return { image: { format, ...extent }, size: 0, usage };
  }
  if (options.format !== undefined || options.extent !== undefined) {
    throw new InputError('A buffer has no --format or --extent. Give its size: --buffer 64MiB.');
  }
  const sizeSchema = bytesSchema.refine((size) => size > 0, 'The size must not be 0.');
  return { size: option('--buffer', sizeSchema, buffer === true ? undefined : buffer) ?? DEFAULT_BUFFER_SIZE, usage };
}

/** The resource as one side would create it, before any handle type is chosen. */
export function subjectOf({ image, size, usage }: Request, end: End): Subject {
  if (image) return { image: { ...plainImage, ...image, usage: Number(usage[end]) } };
  return { buffer: { size, usage: `${usage[end]}`, flags: 0, handleTypes: 0, queueFamilies: [] } };
}

export const usageOf = ({ image, buffer }: Subject): bigint => BigInt(image?.usage ?? buffer?.usage ?? 0);

/** The usage flags of an image or a buffer, one by one. */
export function usageFlags(isImage: unknown, mask: bigint): { bit: bigint; short: string; name: string }[] {
  const { imageUsage: image, bufferUsage2: buffer } = names;
  return isImage
    ? image.bits(Number(mask)).map((bit) => ({ bit: BigInt(bit), short: image.short(bit), name: image.name(bit) }))
    : buffer.bits(mask).map((bit) => ({ bit, short: buffer.short(bit), name: buffer.name(bit) }));
}
