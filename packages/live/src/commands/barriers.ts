import type * as vk from '../generated/messages.js';
import type { Device } from '../state.js';
import { bufferPart, imagePart } from './parts.js';
import type { Use } from './use.js';

interface Masks {
  srcStageMask: string | number;
  dstStageMask: string | number;
}

type ResourceBarrier =
  vk.VkBufferMemoryBarrier | vk.VkImageMemoryBarrier | vk.VkBufferMemoryBarrier2 | vk.VkImageMemoryBarrier2;

const stagesOf = ({ srcStageMask, dstStageMask }: Masks) => ({
  source: `${srcStageMask}`,
  destination: `${dstStageMask}`,
});

/** One on a private resource still orders stages. */
function onResource(device: Device, barrier: ResourceBarrier, masks: Masks): Use {
  const isImage = 'image' in barrier;
  const resource = isImage ? device.images.get(barrier.image) : device.buffers.get(barrier.buffer);
  if (!resource) return { kind: 'barrier', ...stagesOf(masks) };
  return {
    ...{ kind: 'transition', resource, ...stagesOf(masks) },
    part: isImage
      ? imagePart(resource.image as vk.VkImageCreateInfo, barrier.subresourceRange)
      : bufferPart(resource, barrier.offset, barrier.size),
    layouts: isImage ? [barrier.oldLayout, barrier.newLayout] : undefined,
    families: [barrier.srcQueueFamilyIndex, barrier.dstQueueFamilyIndex],
    unmodified: barrier.externalMemoryAcquireUnmodifiedEXT?.acquireUnmodifiedMemory,
  };
}

/** The barriers of one command take effect together, so those that order only stages must not come first. */
const together = (uses: Use[]) => [
  ...uses.filter(({ kind }) => kind !== 'barrier'),
  ...uses.filter(({ kind }) => kind === 'barrier'),
];

const firstForm = (device: Device, args: vk.CmdPipelineBarrier | vk.CmdWaitEvents): Use[] => [
  ...[...args.pBufferMemoryBarriers, ...args.pImageMemoryBarriers]
    .map((each) => onResource(device, each, args))
    .filter(({ kind }) => kind !== 'barrier'),
  { kind: 'barrier', ...stagesOf(args) },
];

const secondForm = (device: Device, info: vk.VkDependencyInfo): Use[] =>
  together([
    ...[...info.pBufferMemoryBarriers, ...info.pImageMemoryBarriers].map((each) => onResource(device, each, each)),
    ...info.pMemoryBarriers.map((each): Use => ({ kind: 'barrier', ...stagesOf(each) })),
  ]);

export const barrierCommands = {
  vkCmdPipelineBarrier: firstForm,
  vkCmdWaitEvents: firstForm,
  vkCmdPipelineBarrier2: (device: Device, args: vk.CmdPipelineBarrier2) => secondForm(device, args.pDependencyInfo),
  vkCmdWaitEvents2: (device: Device, args: vk.CmdWaitEvents2) =>
    args.pDependencyInfos.flatMap((info) => secondForm(device, info)),
};
