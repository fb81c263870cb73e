// The rules on one image answer, sample counts aside.
import { type ImageAnswer, weakest } from '@vkfarm/capabilities';
import { ImageCreate, ImageTiling, ImageType, names, Result } from '@vkfarm/vulkan';
import { imageMembers } from '../members.js';
import { extentText, heldAgainst, listed, type RowCheck } from './check.js';

const { OPTIMAL, LINEAR, DRM_FORMAT_MODIFIER } = ImageTiling;
const MIN_RESOURCE_SIZE = 2 ** 31;

export function checkRefusal({ fail }: RowCheck, usage: number, answer: ImageAnswer): void {
  const { result, provenance, imageFormatProperties: image } = answer;
  // The video errors need a video profile, which these queries lack, and no profile is out of memory for good.
  if (result !== Result.ERROR_FORMAT_NOT_SUPPORTED) {
    fail('image-result', usage, provenance, () => `The result is ${names.result.name(result)}.`);
    return;
  }
  const { width, height, depth } = image.maxExtent;
  if (
    width ||
    height ||
    depth ||
    image.maxMipLevels ||
    image.maxArrayLayers ||
    image.sampleCounts ||
    image.maxResourceSize !== '0'
  ) {
    fail('zero-fill', usage, provenance, () => {
      const members = Object.entries(imageMembers(answer)).filter(
        ([key, value]) => key in image && !/^(0|0x0x0|empty)$/.test(value),
      );
      return `It is unsupported, but ${members.map(([key, value]) => `${key} is ${value}`).join('; ')}.`;
    });
  }
}

function checkFormat(
  { device, query, features, allowedUsage, fail }: RowCheck,
  usage: number,
  answer: ImageAnswer,
): void {
  if (query.flags & ImageCreate.EXTENDED_USAGE || (features && !(usage & ~allowedUsage))) return;
  const provenance = weakest(answer.provenance, device.provenance[query.modifier ? 'modifiers' : 'formats']);
  const lacks = () => (features ? `no feature for ${listed(names.imageUsage, usage & ~allowedUsage)}` : 'no features');
  const found = () => `The format has ${lacks()} with this tiling, but the result is VK_SUCCESS.`;
  fail(features ? 'featureless-usage' : 'featureless-format', usage, provenance, found);
}

function checkExtent({ device, query: { type, flags }, fail }: RowCheck, usage: number, answer: ImageAnswer): void {
  const { width, height, depth } = answer.imageFormatProperties.maxExtent;
  const flat = flags & ImageCreate.CUBE_COMPATIBLE ? 'maxImageDimensionCube' : 'maxImageDimension2D';
  const name =
    type === ImageType['2D'] ? flat : type === ImageType['1D'] ? 'maxImageDimension1D' : 'maxImageDimension3D';
  const limit = device.limits[name];
  const heightFits = type === ImageType['1D'] ? height === 1 : height >= limit;
  const depthFits = type === ImageType['3D'] ? depth >= limit : depth === 1;
  if (width >= limit && heightFits && depthFits) return;
  const plain = device.limits.maxImageDimension2D;
  // Unless a driver gave this answer, it is the 2D limit, and the fault is in the limits themselves.
  if (name === 'maxImageDimensionCube' && !device.profile.imageAnswers && limit > plain) {
    fail(
      'cube-limit',
      usage,
      device.provenance.limits,
      () => `${name} is ${limit}, and maxImageDimension2D is ${plain}.`,
    );
    return;
  }
  const provenance = heldAgainst('limits', device, answer);
  fail('max-extent', usage, provenance, () => `maxExtent is ${extentText(answer)}, and ${name} is ${limit}.`);
}

function checkMipLevels({ info, query, fail }: RowCheck, usage: number, answer: ImageAnswer): void {
  const { maxExtent, maxMipLevels } = answer.imageFormatProperties;
  const complete = Math.floor(Math.log2(Math.max(maxExtent.width, maxExtent.height, maxExtent.depth, 1))) + 1;
  // The specification names no handle type for which mipmaps are required.
  const mayBeOne =
    query.tiling !== OPTIMAL || query.handleType || info.needsYcbcrConversion || query.flags & ImageCreate.SUBSAMPLED;
  if (maxMipLevels === complete || (maxMipLevels === 1 && mayBeOne)) return;
  const found = () =>
    `maxMipLevels is ${maxMipLevels}, and a complete chain for ${extentText(answer)} has ${complete}.`;
  fail('max-mip-levels', usage, answer.provenance, found);
}

function checkLayers(
  { device, info, query: { type, tiling }, fail }: RowCheck,
  usage: number,
  answer: ImageAnswer,
): void {
  const layers = answer.imageFormatProperties.maxArrayLayers;
  const limit = device.limits.maxImageArrayLayers;
  const mayBeOne = tiling === LINEAR || type === ImageType['3D'] || info.needsYcbcrConversion;
  if (tiling === DRM_FORMAT_MODIFIER ? layers > 0 : layers >= limit || (layers === 1 && mayBeOne)) return;
  const provenance = heldAgainst('limits', device, answer);
  fail(
    'max-array-layers',
    usage,
    provenance,
    () => `maxArrayLayers is ${layers}, and maxImageArrayLayers is ${limit}.`,
  );
}

export function checkLimits(check: RowCheck, usage: number, answer: ImageAnswer): void {
  checkFormat(check, usage, answer);
  checkExtent(check, usage, answer);
  checkMipLevels(check, usage, answer);
  checkLayers(check, usage, answer);
  const size = answer.imageFormatProperties.maxResourceSize;
  if (Number(size) < MIN_RESOURCE_SIZE) {
    check.fail('max-resource-size', usage, answer.provenance, () => `maxResourceSize is ${size}.`);
  }
}
