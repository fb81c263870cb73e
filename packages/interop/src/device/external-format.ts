import type { CreateImage, ImageCreateInfo } from '@vkfarm/protocol';
import { Format, ImageCreate, ImageTiling, ImageUsage, MemoryHandleType } from '@vkfarm/vulkan';
import { finding, type Verdict } from '../common/findings/finding.js';
import { type LogicalDevice, queriedProperties } from './state.js';

export const withExternalFormat = (device: LogicalDevice, { info, externalFormatOf }: CreateImage): ImageCreateInfo =>
  externalFormatOf === undefined
    ? info
    : { ...info, externalFormat: queriedProperties(device, externalFormatOf).externalFormat };

const android = {
  queried: 'VkExternalFormatANDROID-externalFormat-01894',
  format: '01974',
  mutable: '02396',
  usage: '02397',
  tiling: '02398',
};
const qnx = {
  queried: 'VkExternalFormatQNX-externalFormat-08956',
  format: '',
  mutable: '08953',
  usage: '08954',
  tiling: '08955',
};

/** Android also allows these, with a feature that no profile holds. */
const RESOLVE_USAGE = ImageUsage.INPUT_ATTACHMENT | ImageUsage.COLOR_ATTACHMENT;

export function checkExternalFormat(device: LogicalDevice, image: ImageCreateInfo): Verdict[] {
  const { externalFormat, usage } = image;
  if (!externalFormat) return [];
  const ids = image.handleTypes & MemoryHandleType.SCREEN_BUFFER ? qnx : android;
  const rule = (id: string, message: string) =>
    finding(
      'invalid-image',
      id ? `VUID-VkImageCreateInfo-pNext-${id}` : [],
      `An image with an external format ${message}.`,
    );
  const otherUsage = usage & ~ImageUsage.SAMPLED;
  return [
    !device.externalFormats?.includes(externalFormat) &&
      finding(
        'invalid-image',
        `VUID-${ids.queried}`,
        `No query on this device has given external format ${externalFormat}.`,
        {
          hint: 'The numbers belong to the driver: ask for the properties of the buffer first.',
        },
      ),
    image.format !== Format.UNDEFINED && rule(ids.format, 'has the format UNDEFINED'),
    (image.flags & ImageCreate.MUTABLE_FORMAT) !== 0 && rule(ids.mutable, 'cannot be mutable'),
    otherUsage !== 0 &&
      rule(ids === android && !(otherUsage & ~RESOLVE_USAGE) ? '09457' : ids.usage, 'can only be sampled'),
    image.tiling !== ImageTiling.OPTIMAL && rule(ids.tiling, 'has optimal tiling'),
  ];
}
