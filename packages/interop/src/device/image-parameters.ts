import type { Device } from '@vkfarm/capabilities';
import type { ImageCreateInfo } from '@vkfarm/protocol';
import {
  Format,
  formatInfo,
  ImageCreate,
  ImageLayout,
  ImageTiling,
  ImageType,
  ImageUsage,
  MemoryHandleType,
  names,
} from '@vkfarm/vulkan';
import { finding, type Verdict } from '../common/findings/finding.js';
import { fullMipChain } from '../common/memory/planes.js';

const rule = (id: string, message: string) => finding('invalid-image', `VUID-VkImageCreateInfo-${id}`, message);

const attachments = ImageUsage.COLOR_ATTACHMENT | ImageUsage.DEPTH_STENCIL_ATTACHMENT | ImageUsage.INPUT_ATTACHMENT;

/** The rules that an image breaks before any format query is made. */
export function checkImageParameters(device: Device, image: ImageCreateInfo): Verdict[] {
  if (image.format === Format.UNDEFINED && !image.externalFormat)
    return [rule('pNext-01975', 'The format must not be UNDEFINED.')];
  return [shape, flags, initialLayout, usage, ycbcr, modifiers, platformBuffers, vendorStructures].flatMap((rules) =>
    rules(image, device),
  );
}

function shape(image: ImageCreateInfo): Verdict[] {
  const { type, width, height, depth, mipLevels, arrayLayers } = image;
  const multisampleAllowed =
    type === ImageType['2D'] &&
    mipLevels === 1 &&
    image.tiling !== ImageTiling.LINEAR &&
    !(image.flags & ImageCreate.CUBE_COMPATIBLE);
  return [
    width === 0 && rule('extent-00944', 'The width must not be 0.'),
    height === 0 && rule('extent-00945', 'The height must not be 0.'),
    depth === 0 && rule('extent-00946', 'The depth must not be 0.'),
    mipLevels === 0 && rule('mipLevels-00947', 'An image needs a mip level.'),
    arrayLayers === 0 && rule('arrayLayers-00948', 'An image needs a layer.'),
    type === ImageType['1D'] && (height > 1 || depth > 1) && rule('imageType-00956', 'A 1D image has only a width.'),
    type === ImageType['2D'] && depth > 1 && rule('imageType-00957', 'A 2D image has a depth of 1.'),
    type === ImageType['3D'] && arrayLayers > 1 && rule('imageType-00961', 'A 3D image has one layer.'),
    mipLevels > fullMipChain(image) &&
      rule('mipLevels-00958', `This extent has at most ${fullMipChain(image)} mip levels.`),
    image.samples !== 1 &&
      !multisampleAllowed &&
      rule('samples-02257', 'A multisampled image is 2D, has one mip level, and is neither linear nor a cube.'),
  ];
}

function flags(image: ImageCreateInfo): Verdict[] {
  const has = (bits: number) => (image.flags & bits) !== 0;
  const cube = has(ImageCreate.CUBE_COMPATIBLE);
  return [
    cube && image.type !== ImageType['2D'] && rule('flags-00949', 'A cube image is 2D.'),
    cube && image.width !== image.height && rule('flags-08865', 'A cube image is square.'),
    cube && image.arrayLayers < 6 && rule('flags-08866', 'A cube image has at least 6 layers.'),
    has(ImageCreate['2D_ARRAY_COMPATIBLE']) &&
      image.type !== ImageType['3D'] &&
      rule('flags-00950', '2D_ARRAY_COMPATIBLE is for 3D images.'),
    has(ImageCreate.SPARSE_RESIDENCY | ImageCreate.SPARSE_ALIASED) &&
      !has(ImageCreate.SPARSE_BINDING) &&
      rule('flags-00987', 'SPARSE_RESIDENCY and SPARSE_ALIASED need SPARSE_BINDING.'),
    has(ImageCreate.DISJOINT) &&
      !has(ImageCreate.ALIAS) &&
      !formatInfo(image.format)?.planes.length &&
      rule('format-01577', 'DISJOINT needs a multi-planar format, or ALIAS.'),
    !has(ImageCreate.MUTABLE_FORMAT) &&
      image.viewFormats.length > 1 &&
      rule('flags-04738', 'Several view formats need MUTABLE_FORMAT.'),
  ];
}

function initialLayout({ initialLayout: layout = ImageLayout.UNDEFINED, handleTypes }: ImageCreateInfo): Verdict[] {
  if (layout === ImageLayout.UNDEFINED) return [];
  const hint = 'Create it as UNDEFINED. Its first acquire names the layout that the memory is really in.';
  return [
    handleTypes !== 0 && { ...rule('pNext-01443', 'An image with external handle types starts in UNDEFINED.'), hint },
    layout !== ImageLayout.PREINITIALIZED &&
      layout !== ImageLayout.ZERO_INITIALIZED &&
      rule('initialLayout-00993', `No image starts in ${names.imageLayout.short(layout)}.`),
  ];
}

/** An image that can be an attachment is no larger than a framebuffer. */
export function framebufferLimit({ limits }: Device, usage: number): { width: number; height: number } {
  return usage & (attachments | ImageUsage.TRANSIENT_ATTACHMENT)
    ? { width: limits.maxFramebufferWidth, height: limits.maxFramebufferHeight }
    : { width: Infinity, height: Infinity };
}

function usage(image: ImageCreateInfo, device: Device): Verdict[] {
  const transient = (image.usage & ImageUsage.TRANSIENT_ATTACHMENT) !== 0;
  const most = framebufferLimit(device, image.usage);
  return [
    image.usage === 0 && finding('invalid-image', [], 'An image needs a usage.'),
    transient &&
      (image.usage & ~(attachments | ImageUsage.TRANSIENT_ATTACHMENT)) !== 0 &&
      rule('usage-00963', 'A transient image can only be an attachment.'),
    transient && !(image.usage & attachments) && rule('usage-00966', 'A transient image needs an attachment usage.'),
    image.width > most.width && rule('usage-00964', `An attachment is at most ${most.width} wide on this device.`),
    image.height > most.height && rule('usage-00965', `An attachment is at most ${most.height} high on this device.`),
  ];
}

function ycbcr(image: ImageCreateInfo): Verdict[] {
  if (!formatInfo(image.format)?.needsYcbcrConversion) return [];
  const name = names.format.short(image.format);
  return [
    image.mipLevels > 1 && rule('format-06410', `${name} has one mip level.`),
    image.samples !== 1 && rule('format-06411', `${name} cannot be multisampled.`),
    image.type !== ImageType['2D'] && rule('format-06412', `${name} is for 2D images.`),
    /_42[02]_/.test(name) && image.width % 2 === 1 && rule('format-04712', `${name} needs an even width.`),
    /_420_/.test(name) && image.height % 2 === 1 && rule('format-04713', `${name} needs an even height.`),
  ];
}

function modifiers(image: ImageCreateInfo): Verdict[] {
  const drm = image.tiling === ImageTiling.DRM_FORMAT_MODIFIER;
  const structures = Number(image.modifiers.length > 0) + Number(!!image.explicit);
  return [
    drm &&
      structures !== 1 &&
      rule('tiling-02261', 'DRM_FORMAT_MODIFIER tiling needs either a list of modifiers or an explicit layout.'),
    !drm && structures > 0 && rule('pNext-02262', 'Modifiers need DRM_FORMAT_MODIFIER tiling.'),
    drm &&
      (image.flags & ImageCreate.MUTABLE_FORMAT) !== 0 &&
      image.viewFormats.length === 0 &&
      rule('tiling-02353', 'A mutable image with a modifier must list its view formats.'),
  ];
}

const platformRules = [
  { type: MemoryHandleType.ANDROID_HARDWARE_BUFFER, noun: 'A hardware buffer', ids: ['02393', '02394'] },
  { type: MemoryHandleType.SCREEN_BUFFER, noun: 'A Screen buffer', ids: ['08951', '08952'] },
];

function platformBuffers(image: ImageCreateInfo): Verdict[] {
  return platformRules
    .filter(({ type }) => image.handleTypes & type)
    .flatMap(({ noun, ids: [flat, mips] }) => [
      image.type !== ImageType['2D'] && rule(`pNext-${flat}`, `${noun} holds a 2D image.`),
      image.mipLevels !== 1 &&
        image.mipLevels !== fullMipChain(image) &&
        rule(`pNext-${mips}`, `${noun} has one mip level, or all ${fullMipChain(image)}.`),
    ]);
}

function vendorStructures({
  maximumRequestedAlignment: most,
  dedicatedNv,
  handleTypes,
  flags,
}: ImageCreateInfo): Verdict[] {
  const other = (id: string, message: string) => finding('invalid-image', `VUID-${id}`, message);
  return [
    most !== undefined && handleTypes !== 0 && rule('pNext-09654', 'A shared image cannot ask for a lower alignment.'),
    most !== undefined &&
      (most & (most - 1)) !== 0 &&
      other('VkImageAlignmentControlCreateInfoMESA-maximumRequestedAlignment-09655', `${most} is not a power of two.`),
    dedicatedNv &&
      (flags & ImageCreate.SPARSE_BINDING) !== 0 &&
      other('VkDedicatedAllocationImageCreateInfoNV-dedicatedAllocation-00994', 'A sparse image cannot be dedicated.'),
  ];
}
