import { HARDWARE_BUFFER_USAGES } from '@vkfarm/interop';
import type { CreateOutsideMemory, OutsideImage } from '@vkfarm/protocol';
import { Format, LINEAR_MODIFIER, MemoryHandleType, modifierSchema, names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, count, listOf, memoryHandleType, memoryTypes, name, pixelFormat, planeLayouts } from '../fields.js';
import type { Scope } from '../scope.js';
import { type Request, step } from './step.js';

// Producers outside Vulkan. Each makes memory, and a handle to it.

/** Far past any GPU's limits, and small enough for a size to stay exact. */
const positive = count.min(1).max(65536);

const contents = z.object({
  id: name,
  format: pixelFormat.refine(({ format }) => format !== Format.UNDEFINED, 'An image needs a format.').optional(),
  extent: z.array(positive).length(2).optional(),
  size: bytes.optional(),
  memoryTypes: memoryTypes.optional(),
});

type Contents = z.output<typeof contents>;

function create(
  args: Contents,
  scope: Scope,
  more: Partial<CreateOutsideMemory> & { handleType: number },
  shape?: Partial<OutsideImage>,
): Request {
  const { id, format, extent, size, memoryTypes: memoryTypeBits } = args;
  const isImage = format !== undefined && extent !== undefined;
  if (!isImage && (format !== undefined || extent || !size))
    scope.complain(undefined, 'Give "format" and "extent" for an image, or else a "size".');
  const [width = 1, height = 1] = extent ?? [];
  const image = isImage ? { ...format, width, height, layers: 1, mipLevels: 1, ...shape } : undefined;
  const body = { id: scope.definePointer(id), size, image, memoryTypeBits, keyedMutex: false, usage: [], ...more };
  return { type: 'CreateOutsideMemory', subject: id, body };
}

const { D3D11_TEXTURE, D3D11_TEXTURE_KMT, D3D12_HEAP, D3D12_RESOURCE } = MemoryHandleType;
const direct3D = D3D11_TEXTURE | D3D11_TEXTURE_KMT | D3D12_HEAP | D3D12_RESOURCE;

const createDirect3D = step(
  {
    ...contents.shape,
    handleType: memoryHandleType.refine(
      (type) => type & direct3D,
      `Direct3D makes ${names.memoryHandleType.shortList(direct3D).join(', ')}.`,
    ),
    adapter: name.optional(),
    name: name.optional(),
    keyedMutex: z.boolean().default(false),
    mipLevels: positive.default(1),
    arrayLayers: positive.default(1),
  },
  (args, scope) => {
    const { handleType, keyedMutex, mipLevels, arrayLayers: layers } = args;
    const texture = handleType & (D3D11_TEXTURE | D3D11_TEXTURE_KMT);

    if (handleType === D3D12_HEAP && args.format !== undefined) scope.complain('format', 'A heap has only a "size".');
    if (keyedMutex && !texture) scope.complain('keyedMutex', 'Only a Direct3D 11 texture or buffer has a keyed mutex.');
    if (args.name !== undefined && handleType === D3D11_TEXTURE_KMT)
      scope.complain('name', 'Only NT handles have names.');
    return create(
      args,
      scope,
      { handleType, keyedMutex, name: args.name, adapter: scope.adapter(args.adapter) },
      { mipLevels, layers },
    );
  },
);

const createDmaBuf = step(
  { ...contents.shape, modifier: modifierSchema.optional(), planes: planeLayouts.optional() },
  (args, scope) => {
    const { modifier = LINEAR_MODIFIER, planes = [] } = args;
    if (args.format === undefined && (args.planes || args.modifier))
      scope.complain(undefined, 'A layout needs "format" and "extent".');
    return create(args, scope, { handleType: MemoryHandleType.DMA_BUF }, { layout: { modifier, planes } });
  },
);

const hardwareBufferUsage = z
  .string()
  .meta({ examples: [...HARDWARE_BUFFER_USAGES] })
  .transform((text) => text.toUpperCase().replace(/^AHARDWAREBUFFER_USAGE_/, ''))
  .pipe(z.enum(HARDWARE_BUFFER_USAGES));

const createHardwareBuffer = step(
  { ...contents.shape, usage: listOf(hardwareBufferUsage), layers: positive.default(1) },
  (args, scope) => {
    const { usage, layers, extent = [1] } = args;
    const mipLevels = usage.includes('GPU_MIPMAP_COMPLETE') ? 32 - Math.clz32(Math.max(...extent)) : 1;
    return create(args, scope, { handleType: MemoryHandleType.ANDROID_HARDWARE_BUFFER, usage }, { layers, mipLevels });
  },
);

const createScreenBuffer = step(contents.shape, (args, scope) =>
  create(args, scope, { handleType: MemoryHandleType.SCREEN_BUFFER }),
);

export const outsideSteps = {
  createDirect3D,
  createDmaBuf,
  createHardwareBuffer,
  createScreenBuffer,
};
