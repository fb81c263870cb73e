import { Format, ImageTiling, ImageType, modifierSchema, names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, count, listOf, memoryHandleTypes, name, pixelFormat, planeLayouts } from '../fields.js';
import { driverAnswer } from './driver-answer.js';
import { partOf, subresourceShape } from './parts.js';
import { step } from './step.js';

/** VK_NV_dedicated_allocation is asked for when the resource is created. */
const dedicated = z.literal('nv').optional();

/** VK_SHARING_MODE_CONCURRENT, among all queue families or those listed. */
const concurrent = z.union([z.boolean(), z.array(count).min(1).max(64)]).optional();

const sharingOf = (given: z.output<typeof concurrent>) => ({
  concurrent: given ? true : undefined,
  queueFamilies: Array.isArray(given) ? given : [],
});

const createImage = step(
  {
    id: name,
    format: pixelFormat.optional(),
    extent: z.array(count).min(1).max(3).optional(),
    usage: names.imageUsage.maskSchema,
    handleTypes: memoryHandleTypes.optional(),
    tiling: names.imageTiling.schema.optional(),
    modifiers: listOf(modifierSchema).optional(),
    modifier: modifierSchema.optional(),
    planes: planeLayouts.optional(),
    layoutOf: name.optional(),
    externalFormat: z.union([count, z.string().min(1)]).optional(),
    flags: names.imageCreate.maskSchema.optional(),
    type: names.imageType.schema.optional(),
    mipLevels: count.default(1),
    arrayLayers: count.default(1),
    samples: z.literal([1, 2, 4, 8, 16, 32, 64]).default(1),
    viewFormats: listOf(names.format.schema).optional(),
    dedicated,
    concurrent,
    maximumRequestedAlignment: count.optional(),
    initialLayout: names.imageLayout.schema.optional(),
    driver: driverAnswer,
  },
  ({ id, extent, format, modifier, planes, layoutOf, externalFormat, dedicated, driver, ...args }, scope) => {
    const { modifiers = [], viewFormats = [], flags = 0, handleTypes = 0 } = args;
    const inherits = layoutOf !== undefined;
    if (format === undefined && !inherits && externalFormat === undefined)
      scope.complain(undefined, '"format" is missing.');
    if (!extent && !inherits) scope.complain(undefined, '"extent" is missing.');
    if ((modifier === undefined) !== !planes)
      scope.complain(undefined, 'An explicit layout has both "modifier" and "planes". A list is "modifiers".');
    if (inherits && planes) scope.complain('planes', '"layoutOf" already gives the planes.');

    const [width = 0, height = 1, depth = 1] = extent ?? [];
    const flat = extent?.length === 1 ? ImageType['1D'] : ImageType['2D'];
    const type = args.type ?? (depth > 1 ? ImageType['3D'] : flat);
    const explicit = modifier !== undefined && planes ? { modifier, planes } : undefined;
    const tiling =
      args.tiling ??
      (modifiers.length > 0 || explicit || inherits ? ImageTiling.DRM_FORMAT_MODIFIER : ImageTiling.OPTIMAL);
    const queried = typeof externalFormat === 'string';
    const info = {
      ...{
        ...args,
        ...(format ?? { format: Format.UNDEFINED }),
        ...sharingOf(args.concurrent),
        type,
        tiling,
        width,
        height,
        depth,
        flags,
        handleTypes,
        modifiers,
        viewFormats,
      },
      ...{ explicit, externalFormat: queried ? undefined : externalFormat, dedicatedNv: dedicated && true },
    };
    const body = {
      info,
      driver,
      layoutOf: layoutOf && scope.use('handle', layoutOf, 'layoutOf'),
      externalFormatOf: queried ? scope.use('properties', externalFormat, 'externalFormat') : undefined,
      id: scope.define('resource', id),
    };
    return { type: 'CreateImage', subject: id, body };
  },
);

const COMPONENTS: Record<string, string> = { R: 'R', G: 'G', B: 'B', A: 'A', ZERO: '0', ONE: '1', 0: '0', 1: '1' };

/** As `BGR1`, or as a list of four VkComponentSwizzle names. */
const swizzle = z.union([z.string(), z.array(name)]).transform((given, context) => {
  const components = [...given].map((each, index) => {
    const short = each.toUpperCase().replace(/^VK_COMPONENT_SWIZZLE_/, '');
    return short === 'IDENTITY' ? 'RGBA'[index] : COMPONENTS[short];
  });
  if (components.length === 4 && components.every(Boolean)) return components.join('');
  context.addIssue({ code: 'custom', message: 'A swizzle has four of R, G, B, A, 0 and 1, such as BGR1.' });
  return z.NEVER;
});

const createImageView = step(
  { id: name, image: name, swizzle: swizzle.optional(), ...subresourceShape },
  (args, scope) => ({
    type: 'CreateImageView',
    subject: args.id,
    body: {
      image: scope.use('resource', args.image, 'image'),
      id: scope.define('view', args.id),
      swizzle: args.swizzle ?? 'RGBA',
      part: partOf(args),
    },
  }),
);

const getImageLayout = step(
  {
    image: name,
    gives: z.strictObject({ modifier: modifierSchema.optional(), rowPitches: listOf(bytes).optional() }).optional(),
  },
  ({ image, gives }, scope) => ({
    type: 'GetImageLayout',
    subject: image,
    body: {
      image: scope.use('resource', image, 'image'),
      expectedModifier: gives?.modifier,
      expectedRowPitches: gives?.rowPitches ?? [],
    },
  }),
  'image',
);

const createBuffer = step(
  {
    id: name,
    size: bytes,
    usage: names.bufferUsage2.maskSchema,
    handleTypes: memoryHandleTypes.optional(),
    flags: names.bufferCreate.maskSchema.optional(),
    dedicated,
    concurrent,
    driver: driverAnswer,
  },
  ({ id, size, usage, flags = 0, handleTypes = 0, dedicated, concurrent, driver }, scope) => ({
    type: 'CreateBuffer',
    subject: id,
    body: {
      id: scope.define('resource', id),
      driver,
      info: { size, usage: `${usage}`, flags, handleTypes, ...sharingOf(concurrent), dedicatedNv: dedicated && true },
    },
  }),
);

const destroy = step(
  { id: name },
  ({ id }, scope) =>
    scope.isHostPointer(id)
      ? { type: 'CloseHandle', subject: id, body: { handle: id } }
      : { type: 'DestroyObject', subject: id, body: { id: scope.destroy(id) } },
  'id',
);

export const resourceSteps = { createImage, createImageView, getImageLayout, createBuffer, destroy };
