import type { SweptDevice } from '@vkfarm/sweep';
import { ImageTiling } from '@vkfarm/vulkan';
import { type AxisName, vocabularyOf } from './axes.js';
import type { Group, SectionTally, Tally } from './tally.js';

/** Whether a group has no match only for want of data: some of its queries ask what a report leaves out. */
export function isUnknown({ devices }: Tally, { section, axes }: SectionTally, group: Group): boolean {
  if (group.matching > 0 || group.assumedOthers === 0) return false;
  const asked = (axis: AxisName) => (group.values[axis] === undefined ? (axes[axis] ?? []) : [group.values[axis]]);
  const handleTypes = asked('handleType').map(vocabularyOf(section, 'handleType').short);
  const asksModifiers = asked('tiling').includes(String(ImageTiling.DRM_FORMAT_MODIFIER));
  const lacksData = ({ unknown }: SweptDevice) => {
    if (!unknown) return false;
    const mayShare = unknown[section === 'image' || section === 'buffer' ? 'memory' : section].some((type) =>
      handleTypes.includes(type),
    );
    if (section !== 'image') return mayShare;
    const onlyModifiers = asksModifiers && asked('tiling').length === 1;
    if (onlyModifiers && !unknown.modifiers) return false;
    return mayShare || (asked('handleType').includes('0') && (unknown.formats || (asksModifiers && unknown.modifiers)));
  };
  return (group.device ? [group.device] : devices).some(lacksData);
}
