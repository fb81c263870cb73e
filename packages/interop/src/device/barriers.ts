import { deviceHas } from '@vkfarm/capabilities';
import type { Command } from '@vkfarm/protocol';
import { ImageLayout, ImageUsage, names } from '@vkfarm/vulkan';
import { broken, enforce, finding, type Verdict } from '../common/findings/finding.js';
import { d3d11Textures } from '../common/handle-types.js';
import { describeFamily, isOwnFamily, queueFamilies } from '../common/queue-families.js';
import { hasExtension, hasFeature } from './needs.js';
import { checkFamilyExists } from './queues.js';
import type { Gpu, LogicalDevice, Resource } from './state.js';

type Side = 'acquire' | 'release';

/** The rules on the other family of a transfer, which is the source of an acquire and the destination of a release. */
const familyIds = {
  image: {
    acquire: { concurrent: 'None-09053', exists: 'image-09117', foreign: 'srcQueueFamilyIndex-09099' },
    release: { concurrent: 'None-09054', exists: 'image-09118', foreign: 'dstQueueFamilyIndex-09100' },
  },
  buffer: {
    acquire: { concurrent: 'None-09050', exists: 'buffer-09095', foreign: 'srcQueueFamilyIndex-09099' },
    release: { concurrent: 'None-09051', exists: 'buffer-09096', foreign: 'dstQueueFamilyIndex-09100' },
  },
};

const FOREIGN_EXTENSION = 'VK_EXT_queue_family_foreign';

/** Checks a barrier against its resource, and gives it as the broker is to apply it on a queue of `family`. */
export function resolveBarrier(
  gpu: Gpu,
  device: LogicalDevice,
  family: number,
  resource: Resource,
  barrier: Command,
): Command {
  const { kind, queueFamily: other, oldLayout, newLayout } = barrier;
  const { image, buffer } = resource.description;
  const synchronization2 = hasFeature(gpu, device, 'synchronization2');
  const ignoresFamilies = isOwnFamily(other) && ((image ?? buffer)?.concurrent ? synchronization2 : other === family);
  if (kind !== 'transition' && !ignoresFamilies) {
    const side = kind as Side;
    const check = (each: number) => (device.identity.api ? [] : checkFamily(gpu, device, resource, side, each));
    enforce([
      ...checkLayouts(resource, barrier, !!device.identity.api),
      ...(other === undefined ? [] : check(other)),
      checkD3D11Layout(resource, barrier, side),
    ]);
    return other === undefined ? { ...barrier, ifForeign: broken(check(queueFamilies.FOREIGN))[0] } : barrier;
  }
  // Under synchronization2, equal layouts are ignored and the content stays, whatever they are.
  const ignoresLayouts = !!image && synchronization2 && oldLayout === newLayout;
  if (!ignoresLayouts) enforce(checkLayouts(resource, barrier, false));
  return { ...barrier, kind: 'transition', ...(ignoresLayouts && { oldLayout: undefined, newLayout: undefined }) };
}

function checkFamily(gpu: Gpu, device: LogicalDevice, resource: Resource, side: Side, family: number): Verdict[] {
  if (family === queueFamilies.EXTERNAL) return [];
  const { name, description } = resource;
  const { image, buffer } = description;
  const ids = familyIds[image ? 'image' : 'buffer'][side];
  const vuid = (id: string) => `VUID-Vk${image ? 'Image' : 'Buffer'}MemoryBarrier-${id}`;
  const offered = deviceHas(gpu.capabilities, FOREIGN_EXTENSION);
  return [
    isOwnFamily(family)
      ? checkFamilyExists(gpu, family, vuid(ids.exists))
      : !hasExtension(gpu, device, FOREIGN_EXTENSION) &&
        finding(
          offered ? 'extension-not-enabled' : 'extension-not-present',
          vuid(ids.foreign),
          `The FOREIGN queue family needs ${FOREIGN_EXTENSION}, which ${offered ? `${device.origin.process} has not enabled` : `${device.identity.gpu} does not offer`}.`,
          { assumed: !offered && gpu.capabilities.provenance.extensions === 'assumed' },
        ),
    !!(image ?? buffer)?.concurrent &&
      !hasFeature(gpu, device, 'synchronization2') &&
      finding(
        'missing-ownership-transfer',
        vuid(ids.concurrent),
        `${name} has concurrent sharing, which without synchronization2 cannot name ${describeFamily(family)}.`,
        { hint: 'Enable synchronization2, or create it with exclusive sharing.' },
      ),
  ];
}

/** Direct3D 11 knows no layouts, so it takes and leaves an image in GENERAL. */
function checkD3D11Layout({ name, description: { image } }: Resource, barrier: Command, side: Side): Verdict {
  if (
    !image ||
    !(image.handleTypes & d3d11Textures) ||
    (barrier.queueFamily ?? queueFamilies.EXTERNAL) !== queueFamilies.EXTERNAL
  )
    return undefined;
  const layout = (side === 'acquire' ? barrier.oldLayout : barrier.newLayout) ?? ImageLayout.GENERAL;
  if (layout === ImageLayout.GENERAL || (side === 'acquire' && layout === ImageLayout.UNDEFINED)) return undefined;
  const id = side === 'acquire' ? 'srcQueueFamilyIndex-12332' : 'dstQueueFamilyIndex-12331';
  const message = `${name} is a Direct3D 11 texture, which changes hands in GENERAL, not in ${names.imageLayout.short(layout)}.`;
  return finding('wrong-layout', `VUID-VkImageMemoryBarrier-${id}`, message);
}

const { COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT, SAMPLED, INPUT_ATTACHMENT, TRANSFER_SRC, TRANSFER_DST } =
  ImageUsage;

/** The usages of which a layout needs one, and the number of that rule. */
const layoutUsages = new Map<number | undefined, [number, string]>([
  [ImageLayout.COLOR_ATTACHMENT_OPTIMAL, [COLOR_ATTACHMENT, '01208']],
  [ImageLayout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL, [DEPTH_STENCIL_ATTACHMENT, '01209']],
  [ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL, [DEPTH_STENCIL_ATTACHMENT, '01210']],
  [ImageLayout.SHADER_READ_ONLY_OPTIMAL, [SAMPLED | INPUT_ATTACHMENT, '01211']],
  [ImageLayout.TRANSFER_SRC_OPTIMAL, [TRANSFER_SRC, '01212']],
  [ImageLayout.TRANSFER_DST_OPTIMAL, [TRANSFER_DST, '01213']],
]);

function checkLayouts(
  { name, description: { image } }: Resource,
  { oldLayout, newLayout }: Command,
  anyUsage: boolean,
): Verdict[] {
  if (oldLayout === undefined && newLayout === undefined) return [];
  if (!image) return [finding('wrong-layout', [], `${name} is a buffer, which has no layout.`)];
  const rule = (id: string, message: string) => finding('wrong-layout', `VUID-VkImageMemoryBarrier-${id}`, message);
  return [
    (newLayout === ImageLayout.UNDEFINED || newLayout === ImageLayout.PREINITIALIZED) &&
      rule('newLayout-01198', `No barrier can take an image to ${names.imageLayout.short(newLayout)}.`),
    ...[oldLayout, newLayout].map((layout) => {
      const [usage, id] = layoutUsages.get(layout) ?? [-1, ''];
      const needs = () =>
        `${names.imageLayout.short(layout ?? 0)} needs the usage ${names.imageUsage.shortList(usage).join(' or ')}`;
      return !anyUsage && !(image.usage & usage) && rule(`oldLayout-${id}`, `${needs()}, which ${name} lacks.`);
    }),
  ];
}
