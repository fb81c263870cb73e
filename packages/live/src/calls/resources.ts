// Images, buffers and their views.
import {
  formatInfo,
  ImageCreate,
  ImageLayout,
  ImageTiling,
  ImageType,
  modifierName,
  names,
  Result,
  SharingMode,
} from '@vkfarm/vulkan';
import { bufferPart, imagePart } from '../commands/parts.js';
import type {
  CreateBuffer,
  CreateBufferView,
  CreateImage,
  CreateImageView,
  ResourceAnswer,
  VkImageCreateInfo,
  VkSubresourceLayout,
} from '../generated/messages.js';
import { type Call, destroy, play, type Resource, take } from '../state.js';

export const handleTypeNames = (mask = 0): string[] | undefined =>
  mask ? names.memoryHandleType.shortList(mask) : undefined;

export const memoryTypeList = (mask: number): number[] =>
  Array.from({ length: 32 }, (_, index) => index).filter((index) => (mask >>> index) & 1);

const unlessOne = (count: number) => (count === 1 ? undefined : count);

const concurrentOf = ({
  sharingMode,
  pQueueFamilyIndices,
}: Pick<VkImageCreateInfo, 'sharingMode' | 'pQueueFamilyIndices'>) =>
  sharingMode === SharingMode.CONCURRENT ? pQueueFamilyIndices : undefined;

const planeOf = ({ offset, size, rowPitch, arrayPitch, depthPitch }: VkSubresourceLayout) => ({
  ...{ offset, rowPitch },
  ...{ size: size || undefined, arrayPitch: arrayPitch || undefined, depthPitch: depthPitch || undefined },
});

/** The driver gives the layout of the first level and layer, and the model needs that of the whole plane. */
function wholePlanes(image: VkImageCreateInfo, { planes, requirements }: ResourceAnswer): VkSubresourceLayout[] {
  const sizes = requirements.map(({ memoryRequirements }) => memoryRequirements.size);
  if (planes.length === 0 && sizes.length > 1)
    return sizes.map((size) => ({ offset: 0, size, rowPitch: 0, arrayPitch: 0, depthPitch: 0 }));
  const isSimple = image.mipLevels * image.arrayLayers === 1;
  return planes.map((plane, index) => {
    const later =
      image.flags & ImageCreate.DISJOINT
        ? []
        : planes.map(({ offset }) => offset).filter((offset) => offset > plane.offset);
    const room = Math.min(sizes[index] ?? sizes[0] ?? 0, ...later) - plane.offset;
    return {
      ...{
        offset: plane.offset,
        rowPitch: plane.rowPitch,
        size: isSimple && plane.size ? Math.min(plane.size, room) : room,
      },
      // These mean nothing otherwise.
      arrayPitch: image.arrayLayers > 1 ? plane.arrayPitch : 0,
      depthPitch: image.extent.depth > 1 ? plane.depthPitch : 0,
    };
  });
}

/** The layer does not ask about a resource that was created as private: any bind to shared memory is wrong for it. */
function driverAnswer({ run, event: { resource } }: Call, image?: VkImageCreateInfo) {
  if (run.simulated) return undefined;
  const [first] = resource?.requirements ?? [];
  if (!resource || !first) return { size: 1 };
  const planes = image ? wholePlanes(image, resource).map(planeOf) : [];
  return {
    size: Math.max(...resource.requirements.map(({ memoryRequirements }) => memoryRequirements.size)),
    alignment: Math.min(...resource.requirements.map(({ memoryRequirements }) => memoryRequirements.alignment)) || 1,
    memoryTypes: memoryTypeList(first.memoryRequirements.memoryTypeBits),
    requiresDedicated: first.memoryDedicatedRequirements?.requiresDedicatedAllocation || undefined,
    modifier: resource.modifier ? modifierName(resource.modifier) : undefined,
    planes: planes.length > 0 ? planes : undefined,
    handleTypes: resource.handleTypes.map(({ handleType, properties }) => ({
      handleType: names.memoryHandleType.short(handleType),
      features: names.externalMemoryFeature.shortList(properties.externalMemoryFeatures),
      compatibleHandleTypes:
        handleTypeNames(properties.externalMemoryFeatures && properties.compatibleHandleTypes | handleType) ?? [],
      exportFromImportedHandleTypes: handleTypeNames(properties.exportFromImportedHandleTypes),
    })),
  };
}

async function create(
  call: Call,
  kind: 'image' | 'buffer',
  handle: string,
  given: { handleTypes: unknown },
  more: Pick<Resource, 'image' | 'size'>,
) {
  const { run, device, event } = call;
  const failed = event.result !== Result.SUCCESS;
  // Only the simulated driver's reasons are known.
  if (failed && !run.simulated) return run.model.noteResult(event.result);
  const name = run.model.names.create(kind);
  run.model.names.give(name, event.objectName);
  const args = { id: name, ...given, driver: driverAnswer(call, more.image) };
  const resource = {
    name,
    backings: [],
    ...more,
    creation: { verb: kind === 'image' ? 'createImage' : 'createBuffer', args, site: run.model.site },
  };
  if (given.handleTypes && !(await enterModel(call, resource))) return;
  if (!failed) return void device[`${kind}s`].set(handle, resource);
  run.model.noteResult(event.result);
  await destroy(call, name);
}

/** Gives whether the model has the resource. */
export async function enterModel(call: Call, resource: Resource): Promise<boolean> {
  const { creation } = resource;
  if (!creation) return true;
  const { succeeded } = await call.run.model.at(creation.site, () => play(call, creation.verb, creation.args));
  if (succeeded) resource.creation = undefined;
  return succeeded;
}

function createImage(call: Call, { pCreateInfo: info, pImage }: CreateImage) {
  const { extent, imageDrmFormatModifierExplicitCreateInfoEXT: explicit } = info;
  const args = {
    format: formatInfo(info.format) ? names.format.short(info.format) : info.format,
    type: info.imageType === ImageType['2D'] ? undefined : names.imageType.short(info.imageType),
    extent: [extent.width, extent.height, ...(extent.depth === 1 ? [] : [extent.depth])],
    usage: names.imageUsage.shortList(info.usage),
    flags: info.flags ? names.imageCreate.shortList(info.flags) : undefined,
    tiling: info.tiling === ImageTiling.OPTIMAL ? undefined : names.imageTiling.short(info.tiling),
    ...{
      mipLevels: unlessOne(info.mipLevels),
      arrayLayers: unlessOne(info.arrayLayers),
      samples: unlessOne(info.samples),
    },
    handleTypes: handleTypeNames(info.externalMemoryImageCreateInfo?.handleTypes),
    modifiers: info.imageDrmFormatModifierListCreateInfoEXT?.pDrmFormatModifiers.map(modifierName),
    modifier: explicit ? modifierName(explicit.drmFormatModifier) : undefined,
    planes: explicit?.pPlaneLayouts.map(planeOf),
    viewFormats: info.imageFormatListCreateInfo?.pViewFormats.map((format) => names.format.short(format)),
    concurrent: concurrentOf(info),
    initialLayout:
      info.initialLayout === ImageLayout.UNDEFINED ? undefined : names.imageLayout.short(info.initialLayout),
  };
  return create(call, 'image', pImage, args, { image: info, size: 0 });
}

function createBuffer(call: Call, { pCreateInfo: info, pBuffer }: CreateBuffer) {
  const args = {
    size: info.size,
    usage: names.bufferUsage2.shortList(BigInt(info.bufferUsageFlags2CreateInfo?.usage ?? info.usage)),
    flags: info.flags ? names.bufferCreate.shortList(info.flags) : undefined,
    handleTypes: handleTypeNames(info.externalMemoryBufferCreateInfo?.handleTypes),
    concurrent: concurrentOf(info),
  };
  return create(call, 'buffer', pBuffer, args, { size: info.size });
}

async function destroyResource(call: Call, resource: Resource | undefined): Promise<void> {
  if (resource && !resource.creation) await destroy(call, resource.name);
}

export const resourceCalls = {
  vkCreateImage: createImage,
  vkCreateBuffer: createBuffer,
  vkDestroyImage: (call: Call, { image }: { image: string }) => destroyResource(call, take(call.device.images, image)),
  vkDestroyBuffer: (call: Call, { buffer }: { buffer: string }) =>
    destroyResource(call, take(call.device.buffers, buffer)),
  vkCreateImageView({ device }: Call, { pCreateInfo: { image, subresourceRange }, pView }: CreateImageView) {
    const resource = device.images.get(image);
    if (resource?.image) device.imageViews.set(pView, { resource, part: imagePart(resource.image, subresourceRange) });
  },
  vkCreateBufferView({ device }: Call, { pCreateInfo: { buffer, offset, range }, pView }: CreateBufferView) {
    const resource = device.buffers.get(buffer);
    if (resource) device.bufferViews.set(pView, { resource, part: bufferPart(resource, offset, range) });
  },
  vkDestroyImageView: ({ device }: Call, { imageView }: { imageView: string }) =>
    void device.imageViews.delete(imageView),
  vkDestroyBufferView: ({ device }: Call, { bufferView }: { bufferView: string }) =>
    void device.bufferViews.delete(bufferView),
};
