import type { CreateDevice, DeviceIdentity, EnumerateGroups } from '@vkfarm/protocol';
import { enforce, fact, finding, outcome } from '../common/findings/finding.js';
import { answer, type Next } from '../common/next.js';
import { findInstance, type InstanceState } from './state.js';

/** The GPUs in the group of `gpu` that the process can see. A GPU without peers is a group of one. */
function groupOf(visible: DeviceIdentity[], gpu: string): string[] {
  const members = visible.find((each) => each.gpu === gpu)?.group?.members.map((member) => member.gpu) ?? [gpu];
  return members.filter((member) => visible.some((each) => each.gpu === member));
}

const describe = (groups: string[][]) => [...new Set(groups.map((gpus) => `[${gpus.join(', ')}]`))];

export function enumerateGroups(state: InstanceState, { expected, instance }: EnumerateGroups): Next {
  const { gpus } = findInstance(state, instance);
  const groups = gpus.map(({ gpu }) => groupOf(gpus, gpu));
  const unordered = (lists: string[][]) =>
    [...new Set(lists.map((list) => JSON.stringify(list.toSorted())))].sort().join();
  const wanted = expected.map((each) => each.gpus);
  if (unordered(groups) === unordered(wanted)) return answer();
  const facts = [fact('enumerated', describe(groups).join(' ')), fact('expected', describe(wanted).join(' '))];
  return answer(
    outcome(undefined, [
      finding('unexpected-result', [], 'The device groups are not those that the step names.', { facts }),
    ]),
  );
}

/** The rules of VkDeviceGroupDeviceCreateInfo. */
export function checkSpan(visible: DeviceIdentity[], gpu: string, { span }: CreateDevice): void {
  const [first] = span?.gpus ?? [];
  if (!span || first === undefined) return;
  const rule = (id: string, message: string) =>
    finding('invalid-device-group', `VUID-VkDeviceGroupDeviceCreateInfo-${id}`, message);
  const group = groupOf(visible, first);
  const twice = span.gpus.find((each, index) => span.gpus.indexOf(each) < index);
  const stranger = span.gpus.find((each) => !group.includes(each));
  enforce([
    twice !== undefined && rule('pPhysicalDevices-00375', `The group names ${twice} twice.`),
    stranger !== undefined &&
      rule('pPhysicalDevices-00376', `The process enumerates no device group with both ${first} and ${stranger}.`),
    !span.gpus.includes(gpu) &&
      rule('physicalDeviceCount-00377', `The device is created on ${gpu}, which its group leaves out.`),
  ]);
}
