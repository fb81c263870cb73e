// A layout belongs to the memory. All the images there that read it alike share it, in every process.

import { ImageCreate, ImageLayout, names } from '@vkfarm/vulkan';
import { get } from '../../common/dict.js';
import { finding, type Verdict } from '../../common/findings/finding.js';
import { isLinear } from '../../common/memory/planes.js';
import type { Accessor, AccessState, Placement, Segment } from './state.js';

const { UNDEFINED, GENERAL, PREINITIALIZED, ZERO_INITIALIZED } = ImageLayout;

const mayAlias = ({ resource }: Placement) => !!((resource.image?.flags ?? 0) & ImageCreate.ALIAS);

/** Whether the specification lets two images in one memory see each other's content, if they are otherwise alike. */
export const areAliases = (a: Placement, b: Placement): boolean =>
  a.id === b.id || (a.external && b.external) || (mayAlias(a) && mayAlias(b));

/** Undefined where no barrier has named it: an access takes the barriers that it needs for granted. */
export function currentLayout(
  host: AccessState,
  { layout, content }: Segment,
  { placement, user, payload }: Accessor,
  kind: string,
): number | undefined {
  if (!placement?.resource.image) return undefined;
  if (layout && (!layout.placement || areAliases(layout.placement, placement))) return layout.value;
  const comesFromOutside =
    get(host.payloads, payload)?.kind !== 'memory' ||
    (content && content.user.device !== user.device) ||
    // Drivers take a dma-buf's image to be in GENERAL from the start.
    (kind === 'acquire' && placement.resource.modifier !== undefined);
  return comesFromOutside ? undefined : (placement.resource.image.initialLayout ?? UNDEFINED);
}

/** The two layouts of synchronization2 stand for whichever of these suits the image. */
const GENERIC_LAYOUTS = new Map<number, number[]>([
  [
    ImageLayout.ATTACHMENT_OPTIMAL,
    [
      ImageLayout.COLOR_ATTACHMENT_OPTIMAL,
      ImageLayout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
      ImageLayout.DEPTH_ATTACHMENT_OPTIMAL,
      ImageLayout.STENCIL_ATTACHMENT_OPTIMAL,
    ],
  ],
  [
    ImageLayout.READ_ONLY_OPTIMAL,
    [
      ImageLayout.SHADER_READ_ONLY_OPTIMAL,
      ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL,
      ImageLayout.DEPTH_READ_ONLY_OPTIMAL,
      ImageLayout.STENCIL_READ_ONLY_OPTIMAL,
    ],
  ],
]);

const isSameLayout = (a: number, b: number) =>
  a === b ||
  [...GENERIC_LAYOUTS].some(
    ([generic, others]) => (a === generic && others.includes(b)) || (b === generic && others.includes(a)),
  );

export function checkOldLayout(name: string, oldLayout: number | undefined, current: number | undefined): Verdict {
  if (oldLayout === undefined || oldLayout === UNDEFINED || current === undefined || isSameLayout(oldLayout, current))
    return undefined;
  const [named, actual] = [oldLayout, current].map((layout) => names.imageLayout.short(layout));
  const vuid = 'VUID-VkImageMemoryBarrier-oldLayout-01197';
  return finding('wrong-layout', vuid, `The barrier takes ${name} from ${named}, and it is in ${actual}.`, {
    hint: current === UNDEFINED ? 'The first barrier of a new image starts from UNDEFINED.' : '',
  });
}

/** An image has been used here, so its layout is no longer its first one. */
export function noteUse(segment: Segment, { placement, user }: Accessor): void {
  const { layout } = segment;
  if (user.isForeign) segment.layout = { value: undefined, placement: undefined };
  else if (placement?.resource.image && !(layout && (!layout.placement || areAliases(layout.placement, placement))))
    segment.layout = { value: undefined, placement };
}

/** The host and a buffer can address a linear image in a few layouts only. */
export function checkAddressable({ layout }: Segment, name: string): Verdict {
  const { value = GENERAL, placement } = layout ?? {};
  if (!placement || !isLinear(placement.resource) || [GENERAL, PREINITIALIZED, ZERO_INITIALIZED].includes(value))
    return undefined;
  const message = `${name} reaches an image in ${names.imageLayout.short(value)} as plain bytes, which needs GENERAL or PREINITIALIZED.`;
  return finding('wrong-layout', [], message, { hint: 'Transition the image to GENERAL first.' });
}
