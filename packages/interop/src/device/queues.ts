import type { BufferCreateInfo, GetQueue, ImageCreateInfo } from '@vkfarm/protocol';
import { names, Queue as QueueFlag, unsupportedStages } from '@vkfarm/vulkan';
import { enforce, finding, refuse, type Verdict } from '../common/findings/finding.js';
import { answer, type Next } from '../common/next.js';
import { hasFeature } from './needs.js';
import { addObject, findObject, type Gpu, type LogicalDevice, logicalDevice, type Queue } from './state.js';

const { GRAPHICS, COMPUTE, TRANSFER } = QueueFlag;

const invalid = (vuids: string | string[], message: string, gpu: Gpu) =>
  finding('invalid-queue', vuids, message, { assumed: gpu.capabilities.provenance.queueFamilies === 'assumed' });

/** A family that can draw or compute can copy too, whether or not it says so. */
export function familyFlags({ capabilities }: Gpu, family: number): number {
  const flags = capabilities.queueFamilies[family]?.queueFlags ?? 0;
  return flags & (GRAPHICS | COMPUTE) ? flags | TRANSFER : flags;
}

export const checkFamilyExists = (gpu: Gpu, family: number, vuid: string): Verdict =>
  family >= gpu.capabilities.queueFamilies.length &&
  invalid(vuid, `There is no queue family ${family}: the last is ${gpu.capabilities.queueFamilies.length - 1}.`, gpu);

/** The family that a program would pick for work of its own kind: the one that can do the least besides. */
function familyWith(gpu: Gpu, flags: number): number {
  const weight = (family: number) => {
    const has = familyFlags(gpu, family);
    return names.queue.bits(has).length + (has & GRAPHICS ? 16 : 0) + (has & COMPUTE ? 8 : 0);
  };
  const [family] = [...gpu.capabilities.queueFamilies.keys()]
    .filter((each) => (familyFlags(gpu, each) & flags) === flags)
    .sort((a, b) => weight(a) - weight(b));
  return family ?? refuse(invalid([], `No queue family has ${names.queue.shortList(flags).join(', ')}.`, gpu));
}

export function getQueue(gpu: Gpu, call: GetQueue): Next {
  const { origin, id, flags, index } = call;
  const { family = flags ? familyWith(gpu, flags) : 0 } = call;
  // Another API has as many streams or contexts as it likes.
  if (!logicalDevice(gpu, origin).identity.api) {
    enforce([checkFamilyExists(gpu, family, 'VUID-VkDeviceQueueCreateInfo-queueFamilyIndex-00381')]);
    const count = gpu.capabilities.queueFamilies[family]?.queueCount ?? 0;
    const lacking = names.queue.shortList(flags & ~familyFlags(gpu, family));
    enforce([
      index >= count &&
        invalid(
          'VUID-VkDeviceQueueCreateInfo-queueCount-00382',
          `The last queue of family ${family} has index ${count - 1}.`,
          gpu,
        ),
      lacking.length > 0 && invalid([], `Queue family ${family} lacks ${lacking.join(', ')}.`, gpu),
    ]);
  }
  addObject(gpu, origin, { kind: 'queue', name: id, family, index });
  return answer();
}

export const findQueue = (device: LogicalDevice, name: string | undefined): Pick<Queue, 'family' | 'index'> =>
  name === undefined ? { family: 0, index: 0 } : findObject(device, name, 'queue');

export function checkStages(gpu: Gpu, family: number, stages: string | undefined, vuids: string[]): Verdict {
  const lacking = stages === undefined ? 0n : unsupportedStages(BigInt(stages), familyFlags(gpu, family));
  const listed = () => names.pipelineStage2.shortList(lacking).join(', ');
  return lacking !== 0n && invalid(vuids, `Queue family ${family} has no stage ${listed()}.`, gpu);
}

/** The rules on the families that a concurrent resource lists. */
export function checkSharing(gpu: Gpu, device: LogicalDevice, info: ImageCreateInfo | BufferCreateInfo): Verdict[] {
  const { queueFamilies: listed } = info;
  const [structure, several, valid] = 'format' in info ? ['Image', '00942', '01420'] : ['Buffer', '00914', '01419'];
  const vuid = (id: string) => `VUID-Vk${structure}CreateInfo-sharingMode-${id}`;
  return [
    listed.length === 1 &&
      !hasFeature(gpu, device, 'maintenance11') &&
      invalid(vuid(several), 'Concurrent sharing needs two queue families or more.', gpu),
    new Set(listed).size < listed.length && invalid(vuid(valid), 'A queue family is listed twice.', gpu),
    ...listed.map((family) => checkFamilyExists(gpu, family, vuid(valid))),
  ];
}
