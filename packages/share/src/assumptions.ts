import { deviceHas, formatProvenance, type Section } from '@vkfarm/capabilities';
import { MemoryHandleType } from '@vkfarm/vulkan';
import { crossingOf, type Pair, systemOf } from './pair.js';
import { ENDS, type End, type Request } from './request.js';
import { needsEqualPitches } from './ways/layout.js';
import type { Way } from './ways/way.js';

/** Whether the two were taken as one GPU, and why. */
export function relationText({ from, to, relation }: Pair): string {
  const both = `${from.name} and ${to.name}`;
  if (from.key === to.key)
    return `Both processes are taken to use one GPU, ${from.name}, with one driver build (--two-gpus asks about two such cards).`;
  if (relation === 'two-hosts') return `${both} are on two hosts.`;
  if (relation === 'two-gpus') {
    const known = from.machine === to.machine;
    return `${both} are ${known ? 'two GPUs of one machine' : 'taken as two GPUs of one machine'}.`;
  }
  if (from.identity.pciAddress && to.identity.pciAddress) return `${both} are taken as one GPU, as given.`;
  const [a, b] = [from.identity.deviceLuid, to.identity.deviceLuid];
  const taken = `${both} are taken as one GPU listed twice, since they report one deviceUUID`;
  if (a && a === b) return `${taken} and one LUID.`;
  const luids = a && b ? `, and their LUIDs differ (${a} and ${b})` : '';
  return `${taken}. Two cards can do that too${luids}: compare their PCI addresses.`;
}

/** Memory that leaves its GPU or driver changes hands through a queue family that needs an extension. */
function foreignText(pair: Pair): string {
  const extension = 'VK_EXT_queue_family_foreign';
  const lacking = ENDS.filter((end) => !deviceHas(pair.devices[end], extension)).map((end) => pair[end].name);
  const text = 'Both sides release to and acquire from VK_QUEUE_FAMILY_FOREIGN_EXT.';
  if (lacking.length === 0) return text;
  return `${text} ${extension} is not listed for ${lacking.join(' or ')}, and without it nothing promises that the content survives.`;
}

const topics: { [Each in Section]?: string } = {
  extensions: 'extensions',
  limits: 'limits',
  formats: 'format features',
  imageLimits: 'image limits',
  modifiers: 'modifiers',
  memory: 'memory types',
  memoryRequirements: 'sizes and pitches',
  externalMemory: 'memory handle types',
  externalSemaphores: 'semaphore handle types',
  externalFences: 'fence handle types',
};

function guesses({ devices, os }: Pair, { image }: Request, end: End, offered: Way[]): string {
  const device = devices[end];
  const isAssumed = (section: Section) => {
    if (section === 'formats') return image && formatProvenance(device, image.format) === 'assumed';
    if (section === 'memoryRequirements' && offered.length > 0)
      return offered.some(({ memory }) => memory?.assumed[end]);
    if (section === 'imageLimits' && !image) return false;
    if (section === 'modifiers' && !(image && (os === 'linux' || os === 'android'))) return false;
    return device.provenance[section] === 'assumed';
  };
  const list = Object.entries(topics)
    .flatMap(([section, topic]) => (isAssumed(section as Section) ? [topic] : []))
    .join(', ');
  const { borrowedFrom } = device.profile;
  return list && borrowedFrom ? `${list}, as far as it could from the capture ${borrowedFrom}` : list;
}

function guessTexts(pair: Pair, request: Request, offered: Way[]): string[] {
  const [a, b] = [guesses(pair, request, 'from', offered), guesses(pair, request, 'to', offered)];
  const { from, to } = pair;
  const lists =
    a === b
      ? [[[...new Set([from.name, to.name])].join(' and '), a]]
      : [
          [from.name, a],
          [to.name, b],
        ];
  return lists.flatMap(([who, list]) =>
    list ? [`For ${who}, vkfarm has filled in: ${list}. \`vkfarm capture\` on the machine asks the driver.`] : [],
  );
}

/** All that the answer for a pair rests on. `offered` holds the ways that it names as working. */
export function assumptionsOf(pair: Pair, request: Request, offered: Way[]): string[] {
  const { from, to, os, relation } = pair;
  const crossing = crossingOf(pair, request);
  const uses = (type: number) => offered.some(({ handleType }) => handleType === type);
  const strangers = ENDS.map((end) => pair[end]).filter(
    (gpu) => relation !== 'two-hosts' && (systemOf(gpu) ?? os) !== os,
  );
  const texts = [
    relationText(pair),
    from.key === to.key &&
      !(from.identity.deviceUuid && from.identity.driverUuid) &&
      'Its UUIDs are not known, so nothing here shows that two processes have picked the same GPU and driver.',
    !systemOf(from) && !systemOf(to) && `The machine runs ${os}.`,
    ...strangers.map((gpu) => `${gpu.name} is described on ${systemOf(gpu)}, and the machine is taken to run ${os}.`),
    os === 'macos' && 'Metal handle types are not modelled, and were not considered.',
    ...guessTexts(pair, request, offered),
    !crossing.sameDriver && offered.length > 0 && foreignText(pair),
    relation === 'two-gpus' &&
      uses(MemoryHandleType.DMA_BUF) &&
      'The kernel can put a dma-buf where both GPUs reach it. No Vulkan query says so.',
    uses(MemoryHandleType.HOST_ALLOCATION) &&
      'Both processes map the host memory, and both drivers accept a shared mapping.',
    offered.some((way) => needsEqualPitches(crossing, way)) &&
      'With LINEAR tiling, both drivers choose the same pitch at this extent. Compare vkGetImageSubresourceLayout on both sides.',
  ];
  return [...new Set(texts.filter((text) => typeof text === 'string'))];
}
