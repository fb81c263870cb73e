import type { Command, GetPeerMemoryFeatures, Submit } from '@vkfarm/protocol';
import { names, PeerMemoryFeature } from '@vkfarm/vulkan';
import { enforce, finding, outcome, type Verdict } from '../../common/findings/finding.js';
import { gpusOf } from '../../common/identity.js';
import { answer, type Next } from '../../common/next.js';
import { type Gpu, type LogicalDevice, logicalDevice, type Resource } from '../state.js';
import { checkIndex, checkMask, groupRule, hasIndex, heapOf } from './masks.js';

const { COPY_SRC, COPY_DST, GENERIC_SRC, GENERIC_DST } = PeerMemoryFeature;

const listed = (features: number) => names.peerMemoryFeature.shortList(features).join(', ') || 'nothing';

/** Where neither the group nor the profile says, a heap has what the specification requires. */
function peerFeatures({ state, capabilities }: Gpu, heap: number) {
  const ofHeap = capabilities.profile.memoryHeaps[heap]?.peerMemoryFeatures;
  const stated = state.identity.group?.peerMemoryFeatures ?? (ofHeap && names.peerMemoryFeature.mask(ofHeap));
  return { features: stated ?? COPY_DST, assumed: stated === undefined };
}

export function getPeerMemoryFeatures(gpu: Gpu, call: GetPeerMemoryFeatures): Next {
  const { heapIndex, localDeviceIndex: local, remoteDeviceIndex: remote, expected = 0 } = call;
  const device = logicalDevice(gpu, call.origin);
  const id = (rule: string) => `vkGetDeviceGroupPeerMemoryFeatures-${rule}`;
  enforce([
    heapIndex >= gpu.capabilities.memoryHeaps.length &&
      groupRule(id('heapIndex-00691'), `There is no heap ${heapIndex}.`),
    checkIndex(device, local, id('localDeviceIndex-00692')),
    checkIndex(device, remote, id('remoteDeviceIndex-00693')),
    local === remote && groupRule(id('localDeviceIndex-00694'), 'A GPU is not its own peer.'),
  ]);
  const { features, assumed } = peerFeatures(gpu, heapIndex);
  if ((expected & ~features) === 0) return answer();
  const message = `Peer memory of heap ${heapIndex} allows ${listed(features)}, and the step counts on ${listed(expected)}.`;
  return answer(outcome(undefined, [finding('unexpected-result', [], message, { assumed })]));
}

/** Each GPU that runs the batch, with each instance of the resource's memory that it reaches. */
const reaches = ({ attachment }: Resource, { group }: Submit) =>
  attachment?.instances.flatMap((instances, local) =>
    hasIndex(group?.deviceMask ?? -1, local) ? instances.map((instance) => ({ local, instance })) : [],
  ) ?? [];

export function checkGroupSubmit(
  gpu: Gpu,
  device: LogicalDevice,
  call: Submit,
  commands: { command: Command; resource?: Resource }[],
): Verdict[] {
  if (!call.group && !device.identity.span) return [];
  const { deviceMask = 0, semaphoreDeviceIndex = 0 } = call.group ?? {};
  return [
    checkMask(device, deviceMask, 'VkDeviceGroupSubmitInfo-pCommandBufferDeviceMasks-00086'),
    checkIndex(device, semaphoreDeviceIndex, 'VkDeviceGroupSubmitInfo-pWaitSemaphoreDeviceIndices-00085'),
    ...commands.map(({ command, resource }) => resource && checkAccess(gpu, device, call, resource, command.kind)),
  ];
}

function checkAccess(gpu: Gpu, device: LogicalDevice, call: Submit, resource: Resource, kind: string): Verdict {
  const { name, attachment } = resource;
  const [reads, writes] = [kind === 'read', kind === 'write'];
  if (!attachment || !(reads || writes)) return undefined;
  const gpus = gpusOf(device.identity);
  const reached = reaches(resource, call);
  const missing = reached.find(({ instance }) => !hasIndex(attachment.allocated, instance));
  if (missing) {
    const message = `${gpus[missing.local]} uses ${name}, whose memory has no instance on ${gpus[missing.instance]}.`;
    return finding('invalid-device-group', [], message, {
      hint: 'Narrow the deviceMask of the submit, or bind with deviceIndices.',
    });
  }
  const peer = reached.find(({ local, instance }) => local !== instance);
  const { features, assumed } = peerFeatures(gpu, heapOf(gpu, attachment.memoryTypeIndex));
  const access = call.group?.access;
  const ways = access === undefined ? -1 : access === 'copy' ? COPY_SRC | COPY_DST : GENERIC_SRC | GENERIC_DST;
  const cannot =
    (reads && !(features & ways & (COPY_SRC | GENERIC_SRC)) && 'reads') ||
    (writes && !(features & ways & (COPY_DST | GENERIC_DST)) && 'writes');
  if (!peer || !cannot) return undefined;
  const message = `${gpus[peer.local]} ${cannot} ${name} in the memory of ${gpus[peer.instance]}, where peers have only ${listed(features)}.`;
  return finding('peer-memory-unsupported', [], message, {
    assumed,
    severity: assumed ? 'warning' : 'error',
    hint: 'Let the GPU that has the content copy it into the memory of the GPU that needs it.',
  });
}

/** Empty where all of the device's GPUs see the same bytes. */
export const instancesReached = (resource: Resource, call: Submit): number[] => [
  ...new Set(reaches(resource, call).map(({ instance }) => instance)),
];
