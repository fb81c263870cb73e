import type { DeviceIdentity, Finding } from '@vkfarm/protocol';
import { fact, finding, isError } from '../../common/findings/finding.js';
import { gpusOf, sameSpan } from '../../common/identity.js';

const sameList = 'VUID-VkMemoryAllocateInfo-None-00644';

/** Adds the rules on groups to what the UUIDs have shown, for memory that is tied to its device. */
export function withGroupRules(
  found: Finding[],
  from: DeviceIdentity,
  to: DeviceIdentity,
  deviceMask: number | undefined,
): Finding[] {
  if (!from.span && !to.span) return found;
  if (!sameSpan(from, to)) {
    const facts = [fact('allocated on', gpusOf(from).join(', ')), fact('imported on', gpusOf(to).join(', '))];
    const otherGpu = found.find(({ code }) => code === 'device-uuid-mismatch');
    if (otherGpu)
      return found.map((each) =>
        each === otherGpu ? { ...each, vuids: [...new Set([...each.vuids, sameList])] } : each,
      );
    const message = 'The importing device must be made of the same GPUs as the exporting one, in the same order.';
    return [finding('device-group-mismatch', sameList, message, { facts }), ...found.filter(isError)];
  }
  const imported = deviceMask ?? from.instances?.defaultMask;
  if (!from.instances || imported === from.instances.deviceMask) return found;
  const facts = [fact('allocated with', from.instances.deviceMask), fact('imported with', imported ?? '')];
  const message = 'An import must repeat the device mask of its allocation.';
  return [finding('device-group-mismatch', 'VUID-VkMemoryAllocateInfo-None-00643', message, { facts }), ...found];
}
