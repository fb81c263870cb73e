import type { GroupBinding, ImageCreateInfo, Rectangle } from '@vkfarm/protocol';
import { formatInfo, ImageCreate } from '@vkfarm/vulkan';
import { broken, type Verdict } from '../../common/findings/finding.js';
import type { Attachment, Gpu, LogicalDevice, Memory, Resource } from '../state.js';
import { checkIndex, deviceCount, groupRule, hasIndex, instancesOf, isMultiInstance } from './masks.js';

const imageInfo = (id: string) => `VkBindImageMemoryDeviceGroupInfo-${id}`;

const ids = {
  image: {
    count: imageInfo('deviceIndexCount-01634'),
    index: imageInfo('pDeviceIndices-01635'),
    allocated: 'VkBindImageMemoryInfo-pNext-01626',
  },
  buffer: {
    count: 'VkBindBufferMemoryDeviceGroupInfo-deviceIndexCount-01606',
    index: 'VkBindBufferMemoryDeviceGroupInfo-pDeviceIndices-01607',
    allocated: 'VkBindBufferMemoryInfo-pNext-01605',
  },
};

export function checkGroupBinding(
  gpu: Gpu,
  device: LogicalDevice,
  resource: Resource,
  memory: Memory,
  group: GroupBinding | undefined,
): Verdict[] {
  if (!group) return [];
  const { deviceIndices, splitRegions } = group;
  const { image } = resource.description;
  const count = deviceCount(device);
  if (splitRegions.length > 0) {
    if (!image)
      return [
        { ...groupRule('', `${resource.name} is a buffer, and only an image is split into regions.`), vuids: [] },
      ];
    if (deviceIndices.length > 0)
      return [groupRule(imageInfo('deviceIndexCount-01633'), 'Give device indices or regions, not both.')];
    return checkRegions(resource.name, image, splitRegions, count);
  }
  const id = ids[image ? 'image' : 'buffer'];
  const instances = instancesOf(gpu, device, memory);
  return [
    deviceIndices.length > 0 &&
      deviceIndices.length !== count &&
      groupRule(id.count, `The device has ${count} GPUs, and there are ${deviceIndices.length} device indices.`),
    ...deviceIndices.map(
      (index) =>
        checkIndex(device, index, id.index) ||
        (!hasIndex(instances, index) && groupRule(id.allocated, `${memory.name} has no instance on device ${index}.`)),
    ),
  ];
}

const area = ({ width, height }: Pick<Rectangle, 'width' | 'height'>) => width * height;

const overlap = (a: Rectangle, b: Rectangle) =>
  Math.max(a.x, b.x) < Math.min(a.x + a.width, b.x + b.width) &&
  Math.max(a.y, b.y) < Math.min(a.y + a.height, b.y + b.height);

/** With N GPUs, region i * N + j is the part of the image that GPU i finds in instance j of the memory. */
const regionsOf = (regions: Rectangle[], index: number, count: number) =>
  regions.slice(index * count, (index + 1) * count);

function checkRegions(name: string, image: ImageCreateInfo, regions: Rectangle[], count: number): Verdict[] {
  const whole = (id: string, message: string) => [groupRule(`VkBindImageMemoryInfo-pNext-${id}`, message)];
  if (!(image.flags & ImageCreate.SPLIT_INSTANCE_BIND_REGIONS))
    return whole('01627', `${name} needs the flag SPLIT_INSTANCE_BIND_REGIONS.`);
  if (regions.length !== count ** 2) {
    return [
      groupRule(
        imageInfo('splitInstanceBindRegionCount-01636'),
        `${count} GPUs need ${count ** 2} regions, not ${regions.length}.`,
      ),
    ];
  }
  if (regions.some(({ x, y, width, height }) => x + width > image.width || y + height > image.height))
    return whole('01628', `A region reaches outside ${name}.`);
  for (let index = 0; index < count; index++) {
    const own = regionsOf(regions, index, count);
    if (own.some((a, place) => own.slice(place + 1).some((b) => overlap(a, b)))) {
      return [groupRule(imageInfo('pSplitInstanceBindRegions-01637'), `The regions of device ${index} overlap.`)];
    }
    if (own.reduce((sum, each) => sum + area(each), 0) < area(image))
      return whole('01629', `The regions of device ${index} do not cover ${name}.`);
  }
  return broken(regions.flatMap((region) => checkAlignment(image, region))).map((each) => ({ ...each, assumed: true }));
}

/** The specification's standard shape of a 64 KiB sparse block in a 2D image. Profiles hold no other. */
function sparseBlock({ format, samples }: ImageCreateInfo) {
  const { blockSize = 4, blockExtent } = formatInfo(format) ?? {};
  const [bySize, bySamples] = [Math.ceil(Math.log2(blockSize)), Math.log2(samples)];
  return {
    width: (256 >> (Math.floor(bySize / 2) + Math.ceil(bySamples / 2))) * (blockExtent?.width ?? 1),
    height: (256 >> (Math.ceil(bySize / 2) + Math.floor(bySamples / 2))) * (blockExtent?.height ?? 1),
  };
}

function checkAlignment(image: ImageCreateInfo, { x, y, width, height }: Rectangle): Verdict[] {
  const block = sparseBlock(image);
  const rule = (id: string, what: string) =>
    groupRule(imageInfo(id), `A region's ${what} does not suit sparse blocks of ${block.width}x${block.height}.`);
  return [
    x % block.width !== 0 && rule('offset-01638', `x of ${x}`),
    y % block.height !== 0 && rule('offset-01639', `y of ${y}`),
    width % block.width !== 0 && x + width !== image.width && rule('extent-01640', `width of ${width}`),
    height % block.height !== 0 && y + height !== image.height && rule('extent-01641', `height of ${height}`),
  ];
}

/** Nothing where all of the device's GPUs see the same bytes. */
export function attachment(
  gpu: Gpu,
  device: LogicalDevice,
  memory: Memory,
  group: GroupBinding | undefined,
): Attachment | undefined {
  const count = deviceCount(device);
  if (count === 1 || !isMultiInstance(gpu, memory.memoryTypeIndex)) return undefined;
  const instances = Array.from({ length: count }, (_, index) =>
    group?.splitRegions.length
      ? regionsOf(group.splitRegions, index, count).flatMap((region, instance) => (area(region) > 0 ? [instance] : []))
      : [group?.deviceIndices[index] ?? index],
  );
  return { memoryTypeIndex: memory.memoryTypeIndex, allocated: instancesOf(gpu, device, memory), instances };
}
