import { IMAGE_OUTPUTS } from '@vkfarm/capabilities';
import type { CapabilityQuery } from '@vkfarm/protocol';
import { ImageTiling, ImageType, modifierSchema, names, SharingMode } from '@vkfarm/vulkan';
import { z } from 'zod';
import { videoProfileSchema } from './video-params.js';

const MAX_LIST = 256;

/** A list, or its items with commas between. */
const listOf = <T>(item: z.ZodType<T>) =>
  z.preprocess(
    (value) => [value].flat().flatMap((part) => (typeof part === 'string' ? part.trim().split(/\s*,\s*/) : part)),
    z.array(item).max(MAX_LIST),
  );

export const count = z.preprocess(
  (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
  z.int().min(0).max(0xffff_ffff),
);

const callName = (value: unknown) =>
  String(value)
    .toUpperCase()
    .replace(/^1\.0$/, '1');

const members = z.strictObject({
  format: names.format.schema,
  type: names.imageType.schema.optional(),
  tiling: names.imageTiling.schema.optional(),
  usage: names.imageUsage.maskSchema,
  flags: names.imageCreate.maskSchema.optional(),
  handleType: names.memoryHandleType.maskSchema.optional(),
  call: z.preprocess(callName, z.enum(['1', '2', 'NV'])).optional(),
  modifier: modifierSchema.optional(),
  sharingMode: names.sharingMode.schema.optional(),
  queueFamilyIndices: listOf(count).optional(),
  queueFamilyIndexCount: count.optional(),
  viewFormats: listOf(names.format.schema).optional(),
  stencilUsage: names.imageUsage.maskSchema.optional(),
  imageViewType: names.imageViewType.schema.optional(),
  videoProfiles: z.array(videoProfileSchema).max(16).optional(),
  outputs: listOf(z.enum(IMAGE_OUTPUTS)).optional(),
});

type Members = z.output<typeof members>;

const SHARING = ['sharingMode', 'queueFamilyIndices', 'queueFamilyIndexCount'] as const;
const CHAINED = ['modifier', 'viewFormats', 'stencilUsage', 'imageViewType', 'videoProfiles', 'outputs'] as const;

function modifierInfo({ modifier, sharingMode, queueFamilyIndices = [], queueFamilyIndexCount }: Members) {
  if (modifier === undefined) return undefined;
  return {
    modifier,
    sharingMode: sharingMode ?? (queueFamilyIndices.length > 0 ? SharingMode.CONCURRENT : SharingMode.EXCLUSIVE),
    queueFamilyIndexCount: queueFamilyIndexCount ?? queueFamilyIndices.length,
    queueFamilyIndices,
  };
}

/** Refuses only what no Vulkan call can say. What a call can say wrongly is for the device to judge. */
function toCall(given: Members, context: z.RefinementCtx): CapabilityQuery {
  const { format, type = ImageType['2D'], usage, flags = 0, handleType = 0, modifier, imageViewType } = given;
  const tiling = given.tiling ?? (modifier === undefined ? ImageTiling.OPTIMAL : ImageTiling.DRM_FORMAT_MODIFIER);
  const refuse = (key: string, message: string) => context.addIssue({ code: 'custom', path: [key], message });
  const chained =
    handleType !== 0 && given.call !== 'NV' ? 'handleType' : CHAINED.find((key) => given[key] !== undefined);
  const call = given.call ?? (chained || tiling === ImageTiling.DRM_FORMAT_MODIFIER ? '2' : '1');
  if (chained && call !== '2') refuse(chained, 'Only the call 2 takes this.');
  const sharing = modifier === undefined && SHARING.find((key) => given[key] !== undefined);
  if (sharing) refuse(sharing, 'This goes with a modifier.');
  const { viewFormats = [], videoProfiles = [], outputs = imageViewType === undefined ? [] : ['cubic'] } = given;
  return {
    image: {
      call,
      format,
      type,
      tiling,
      usage,
      flags,
      handleType,
      modifierInfo: modifierInfo(given),
      viewFormats,
      stencilUsage: given.stencilUsage,
      imageViewType,
      videoProfiles,
      outputs,
    },
  };
}

const coreSchema = members.transform(toCall);
const nvSchema = members.extend({ handleType: names.memoryHandleTypeNV.maskSchema.optional() }).transform(toCall);

/** The NV call has handle types of its own. */
export function imageSchemaFor(params: unknown): z.ZodType<CapabilityQuery> {
  const call = (params as { call?: unknown } | null)?.call;
  return typeof call === 'string' && callName(call) === 'NV' ? nvSchema : coreSchema;
}
