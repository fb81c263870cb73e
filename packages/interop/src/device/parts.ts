// Ranges of buffers, sub-resources of images, and the views that name them.

import type { CreateImageView, ResourcePart } from '@vkfarm/protocol';
import { formatInfo, ImageAspect, ImageCreate, ImageUsage, names } from '@vkfarm/vulkan';
import { enforce, finding, outcome, refuse, type Verdict } from '../common/findings/finding.js';
import { storedFormat } from '../common/memory/planes.js';
import { answer, type Next } from '../common/next.js';
import { addObject, findObject, type Gpu, type ImageView, logicalDevice, type Resource } from './state.js';

const { COLOR, DEPTH, STENCIL } = ImageAspect;

/** The part must lie in its resource. With `inBarrier`, the findings cite the rules of barriers. */
export function checkPart(
  { name, description }: Resource,
  part: ResourcePart | undefined,
  inBarrier = false,
): Verdict[] {
  if (!part) return [];
  const { image, buffer } = description;
  const { offset, size, aspects, baseMipLevel = 0, levelCount = 1, baseArrayLayer = 0, layerCount = 1, region } = part;
  const rule = (id: string, message: string) =>
    finding('invalid-range', inBarrier && id ? `VUID-Vk${image ? 'Image' : 'Buffer'}MemoryBarrier-${id}` : [], message);
  const isRange = (offset ?? size) !== undefined;
  if (!image) {
    const has = `${name} has ${buffer?.size} bytes`;
    const left = (buffer?.size ?? 0) - (offset ?? 0);
    const ofImage = Object.keys(part).some((key) => key !== 'offset' && key !== 'size');
    return [
      ofImage && rule('', `${name} is a buffer, so a part of it has only an offset and a size.`),
      left <= 0 && rule('offset-01187', `${has}, and the range starts at ${offset}.`),
      size === 0 && rule('size-01188', 'The range is empty.'),
      left > 0 &&
        (size ?? 0) > left &&
        rule('size-01189', `${has}, and the range ends at ${(offset ?? 0) + (size ?? 0)}.`),
    ];
  }
  const own = formatInfo(storedFormat(image))?.aspects ?? COLOR;
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, side >>> baseMipLevel)) as [
    number,
    number,
  ];
  const levels = `The last mip level of ${name} is ${image.mipLevels - 1}.`;
  const layers = `The last layer of ${name} is ${image.arrayLayers - 1}.`;
  return [
    isRange && rule('', `${name} is an image, so a part of it is named by aspect, level, layer and region.`),
    baseMipLevel >= image.mipLevels
      ? rule('subresourceRange-01486', levels)
      : baseMipLevel + levelCount > image.mipLevels && rule('subresourceRange-01724', levels),
    baseArrayLayer >= image.arrayLayers
      ? rule('subresourceRange-01488', layers)
      : baseArrayLayer + layerCount > image.arrayLayers && rule('subresourceRange-01725', layers),
    aspects !== undefined &&
      (aspects === 0 || (aspects & ~own) !== 0) &&
      rule(
        own === COLOR ? 'image-09241' : '',
        `The aspects of ${name} are ${names.imageAspect.shortList(own).join(', ')}.`,
      ),
    inBarrier &&
      (aspects ?? COLOR) !== COLOR &&
      !(own & (DEPTH | STENCIL)) &&
      !(image.flags & ImageCreate.DISJOINT) &&
      rule('image-09242', `${name} is not disjoint, so a barrier takes all of its planes.`),
    region &&
      (region.x + region.width > width || region.y + region.height > height) &&
      rule('', `The region reaches outside ${name}, which is ${width}x${height} at that level.`),
    region && levelCount * layerCount > 1 && rule('', 'A region lies on one level of one layer.'),
  ];
}

export function createImageView(gpu: Gpu, { origin, id, image: name, swizzle, part }: CreateImageView): Next {
  const resource = findObject(logicalDevice(gpu, origin), name, 'resource');
  const { image } = resource.description;
  if (!image) refuse(finding('invalid-object', [], `${name} is a buffer, and only an image has a view.`));
  enforce([
    !resource.binding &&
      !(image.flags & ImageCreate.SPARSE_BINDING) &&
      finding('invalid-object', 'VUID-VkImageViewCreateInfo-image-01020', `${name} is not bound to memory.`),
    ...checkPart(resource, part),
  ]);
  const onlyStorage = swizzle !== 'RGBA' && !(image.usage & ImageUsage.SAMPLED);
  addObject(gpu, origin, { kind: 'view', name: id, image: { id: resource.id, name }, swizzle, part });
  if (!onlyStorage) return answer();
  const message = `${name} cannot be sampled, and any other use of a view needs the identity swizzle.`;
  const hint = 'Give it the usage SAMPLED, or reorder the channels in the shader.';
  const vuid = 'VUID-VkWriteDescriptorSet-descriptorType-00336';
  return answer(outcome(undefined, [finding('invalid-image', vuid, message, { severity: 'warning', hint })]));
}

/** An access through a view reaches none of the image's other levels and layers. */
export function checkInView(
  { name, part: own = {} }: ImageView,
  { description }: Resource,
  part: ResourcePart = {},
): Verdict {
  const leaves = (base: 'baseMipLevel' | 'baseArrayLayer', count: 'levelCount' | 'layerCount', all = 1) => {
    const [first, start] = [own[base] ?? 0, part[base] ?? 0];
    return start < first || start + (part[count] ?? all - start) > first + (own[count] ?? all - first);
  };
  const { mipLevels, arrayLayers } = description.image ?? {};
  return (
    (leaves('baseMipLevel', 'levelCount', mipLevels) || leaves('baseArrayLayer', 'layerCount', arrayLayers)) &&
    finding(
      'invalid-range',
      [],
      `${name} does not show all of these levels and layers. They count from the image's first.`,
    )
  );
}
