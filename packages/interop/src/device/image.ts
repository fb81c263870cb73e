import { cannot, type Device, imageFormatProperties } from '@vkfarm/capabilities';
import type { CreateImage, ImageCreateInfo, ResourceDescription } from '@vkfarm/protocol';
import { modifierName, names, Result } from '@vkfarm/vulkan';
import { enforce, fail, finding, type Verdict } from '../common/findings/finding.js';
import { memoryHandleNames } from '../common/handle-types.js';
import { answer, type Next, toBroker } from '../common/next.js';
import { describeAnswered } from './driver-answer.js';
import { checkExternalFormat, withExternalFormat } from './external-format.js';
import { describeImage } from './image-layout.js';
import { checkImageParameters } from './image-parameters.js';
import { checkOffered, flagNeeds, memoryHandleNeeds, type Need, NV_DEDICATED, need, valueNeed } from './needs.js';
import { checkSharing } from './queues.js';
import { addObject, type Gpu, logicalDevice } from './state.js';

export function queryImage(device: Device, image: ImageCreateInfo, handleType: number, modifier: string | undefined) {
  const { format, type, tiling, usage, flags, viewFormats } = image;
  return imageFormatProperties(device, { format, type, tiling, usage, flags, viewFormats, handleType, modifier });
}

export const imageNeeds = ({ info }: CreateImage): Need[] => [
  valueNeed(names.format, info.format),
  valueNeed(names.imageTiling, info.tiling),
  ...flagNeeds(names.imageUsage, info.usage),
  ...flagNeeds(names.imageCreate, info.flags),
  ...memoryHandleNeeds(info.handleTypes),
  ...(info.viewFormats.length > 0 ? [need('A list of view formats', 'VK_KHR_image_format_list')] : []),
];

export function createImage(gpu: Gpu, call: CreateImage): Next {
  const { origin, id, layoutOf } = call;
  const { capabilities, state } = gpu;
  if (layoutOf !== undefined) return toBroker(state.host, 'FindHandleLayout', { call, gpu: state.identity.gpu });
  const device = logicalDevice(gpu, origin);
  const info = withExternalFormat(device, call);
  enforce([
    info.dedicatedNv && checkOffered(gpu, NV_DEDICATED),
    info.maximumRequestedAlignment !== undefined && checkOffered(gpu, 'VK_MESA_image_alignment_control'),
    ...checkExternalFormat(device, info),
    ...checkSharing(gpu, device, info),
    ...checkImageParameters(capabilities, info),
  ]);
  const described = call.driver ? describeAnswered({ image: info }, call.driver) : supportedImage(capabilities, info);
  const description = { ...described, layoutId: device.imageLayoutId };
  addObject(gpu, origin, { kind: 'resource', name: id, description });
  return answer();
}

/** What the driver makes of an image whose parameters are valid. Refuses one that it does not support. */
export function supportedImage(capabilities: Device, info: ImageCreateInfo): ResourceDescription {
  const handleTypes = info.handleTypes ? names.memoryHandleType.bits(info.handleTypes) : [0];
  const listed = info.explicit ? [info.explicit.modifier] : info.modifiers;
  const modifiers = listed.length > 0 ? listed : [undefined];
  // No format query describes an external format.
  if (!info.externalFormat) {
    enforce(modifiers.flatMap((each) => handleTypes.flatMap((type) => checkSupport(capabilities, info, type, each))));
  }

  const [modifier] = modifiers;
  const description = describeImage(capabilities, info, modifier);
  const { size, assumed } = description;
  const { maxResourceSize } = queryImage(capabilities, info, handleTypes[0] ?? 0, modifier).imageFormatProperties;
  if (!info.externalFormat && size > Number(maxResourceSize)) {
    fail(
      Result.ERROR_OUT_OF_DEVICE_MEMORY,
      `it needs ${size} bytes${assumed ? ' (assumed)' : ''}, and maxResourceSize is ${maxResourceSize}`,
    );
  }
  return description;
}

const modifierVuids = {
  list: 'VUID-VkImageDrmFormatModifierListCreateInfoEXT-pDrmFormatModifiers-02263',
  explicit: 'VUID-VkImageDrmFormatModifierExplicitCreateInfoEXT-drmFormatModifier-02264',
};

const vuid = (id: string) => `VUID-VkImageCreateInfo-${id}`;

/** Holds the image against the answer to one of the format queries that define its creation limits. */
function checkSupport(device: Device, image: ImageCreateInfo, handleType: number, modifier?: string): Verdict[] {
  const reply = queryImage(device, image, handleType, modifier);
  const assumed = reply.provenance === 'assumed';
  if (reply.result !== Result.SUCCESS) {
    const vuids = [vuid('imageCreateMaxMipLevels-02251')];
    if (modifier !== undefined) vuids.push(modifierVuids[image.explicit ? 'explicit' : 'list']);
    if (handleType) vuids.push(vuid('pNext-00990'));
    const handleAtFault = handleType !== 0 && queryImage(device, image, 0, modifier).result === Result.SUCCESS;
    const subject = modifier === undefined ? 'this image' : `this image with modifier ${modifierName(modifier)}`;
    const hint =
      modifier === undefined ? '' : 'Agree on a modifier that both GPUs list, with the features for this usage.';
    const message = `${device.profile.deviceName} ${cannot(reply.reason)} create ${subject}. ${reply.reason}`;
    return [
      finding(handleAtFault ? 'unsupported-handle-type' : 'unsupported-image', vuids, message, { assumed, hint }),
    ];
  }

  const { maxExtent, maxMipLevels, maxArrayLayers, sampleCounts } = reply.imageFormatProperties;
  const limit = (id: string, what: string, value: number, most: number) =>
    value > most &&
    finding('unsupported-image', vuid(id), `${what} ${value} is past the limit of ${most}.`, { assumed });
  const incompatible = image.handleTypes & ~reply.externalMemoryProperties.compatibleHandleTypes;
  return [
    incompatible !== 0 &&
      finding(
        'unsupported-handle-type',
        vuid('pNext-00990'),
        `The driver's compatibleHandleTypes for ${memoryHandleNames(handleType)} lack ${memoryHandleNames(incompatible)}.`,
        { assumed },
      ),
    limit('extent-02252', 'Width', image.width, maxExtent.width),
    limit('extent-02253', 'Height', image.height, maxExtent.height),
    limit('extent-02254', 'Depth', image.depth, maxExtent.depth),
    limit('mipLevels-02255', 'Mip level count', image.mipLevels, maxMipLevels),
    limit('arrayLayers-02256', 'Layer count', image.arrayLayers, maxArrayLayers),
    (image.samples & sampleCounts) === 0 &&
      finding('unsupported-image', vuid('samples-02258'), `This image cannot have ${image.samples} samples.`, {
        assumed,
      }),
  ];
}
