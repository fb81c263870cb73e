import type { ImageCreateInfo, ImportMemoryPayload, MemoryHandleProperties } from '@vkfarm/protocol';
import { Format, MemoryHandleType, names } from '@vkfarm/vulkan';
import { finding, type Verdict } from '../../common/findings/finding.js';
import {
  allowedImageUsage,
  EQUIVALENT_FORMATS,
  exportedUsage,
  IMAGE_USAGES,
} from '../../common/memory/hardware-buffer.js';
import { fullMipChain, storedFormat } from '../../common/memory/planes.js';
import type { Source } from './source.js';

// Android hardware buffers and QNX Screen buffers describe themselves, and an import must agree with that.

export const platformBufferTypes = MemoryHandleType.ANDROID_HARDWARE_BUFFER | MemoryHandleType.SCREEN_BUFFER;

/** AHardwareBuffer_Desc, or its like. With no image, it is a BLOB. */
export function describeBuffer({ payload, exporter }: Source): { image: ImageCreateInfo | undefined; usage: string[] } {
  if (!exporter && payload.kind === 'outside') return { image: payload.resource?.image, usage: payload.usage ?? [] };
  const image = exporter?.dedicatedTo?.image;
  return { image, usage: exportedUsage(image) };
}

export function bufferFormats(
  source: Source,
  handleType: number,
): Pick<MemoryHandleProperties, 'format' | 'externalFormat'> {
  const { image } = describeBuffer(source);
  if (!image) return { format: Format.UNDEFINED };
  const named =
    source.exporter || handleType === MemoryHandleType.SCREEN_BUFFER || EQUIVALENT_FORMATS.includes(image.format);
  return { format: named ? image.format : Format.UNDEFINED, externalFormat: storedFormat(image) };
}

const rule = (id: string, message: string) =>
  finding('import-mismatch', `VUID-VkMemoryAllocateInfo-pNext-${id}`, message);
const extentOf = (image: ImageCreateInfo | undefined) =>
  image ? `${image.width}x${image.height}x${image.arrayLayers}` : 'no image';

export function checkPlatformBuffer({ call, resource }: ImportMemoryPayload, source: Source): Verdict[] {
  const { handle, handleType, info } = call;
  if (!(handleType & platformBufferTypes)) return [];
  const android = handleType === MemoryHandleType.ANDROID_HARDWARE_BUFFER;
  const buffer = describeBuffer(source);
  const image = info.dedicated ? resource?.image : undefined;
  if (!image) return [android && checkBlob(handle, buffer, !!resource?.image)];

  const { format = Format.UNDEFINED } = bufferFormats(source, handleType);
  const formats = `${handle} has the format ${names.format.short(format)}, and ${info.resource} has ${names.format.short(image.format)}.`;
  return [
    image.format !== Format.UNDEFINED &&
      image.format !== format && {
        ...rule(android ? '02387' : '08945', formats),
        hint: "Ask for the buffer's properties, and use their format, or else their external format.",
      },
    extentOf(image) !== extentOf(buffer.image) &&
      rule(
        android ? '02388' : '08946',
        `In width, height and layers, ${handle} is ${extentOf(buffer.image)}, and ${info.resource} is ${extentOf(image)}.`,
      ),
    ...(android ? checkUsage(handle, buffer.usage, image) : []),
  ];
}

function checkBlob(handle: string, { image, usage }: ReturnType<typeof describeBuffer>, forImage: boolean): Verdict {
  if (!image && usage.includes('GPU_DATA_BUFFER')) return undefined;
  const vuid = 'VUID-VkMemoryAllocateInfo-pNext-02384';
  const message = `${handle} is not a BLOB with GPU_DATA_BUFFER usage, so its memory must be dedicated to an image.`;
  return finding(forImage ? 'dedicated-allocation-required' : 'import-mismatch', vuid, message);
}

function checkUsage(handle: string, usage: string[], image: ImageCreateInfo): Verdict[] {
  const mipmapped = usage.includes('GPU_MIPMAP_COMPLETE');
  const levels = mipmapped ? fullMipChain(image) : 1;
  const lacking = image.usage & ~allowedImageUsage(usage);
  return [
    !IMAGE_USAGES.some((name) => usage.includes(name)) &&
      rule('02386', `${handle} needs one of ${IMAGE_USAGES.join(', ')}.`),
    image.mipLevels !== levels &&
      rule(mipmapped ? '02389' : '02586', `The mip level count of ${handle} is ${levels}, not ${image.mipLevels}.`),
    lacking !== 0 &&
      rule('02390', `The usage of ${handle} does not allow ${names.imageUsage.shortList(lacking).join(', ')}.`),
  ];
}
