import type { Section } from '@vkfarm/capabilities';
import { makeVersion, parseVersion } from '@vkfarm/vulkan';
import type { RawReport } from '../raw-report.js';
import type { Entry } from './entries.js';
import { readFormats, restoreTransfers } from './formats.js';
import { readExtensions, readMembers } from './members.js';
import { statedMembers, statedOfQueues } from './structures.js';
import { readMemory, readQueueFamilies } from './tables.js';

/**
 * Optional features that a report names, true or false, by the minor version that brought them. Features have no
 * count, so only a missing one shows that the report was cut, or written by a vulkaninfo too old to ask for it.
 */
const OPTIONAL_FEATURES: [number, string][] = [
  [0, 'variableMultisampleRate'],
  [1, 'samplerYcbcrConversion'],
  [1, 'protectedMemory'],
  [2, 'bufferDeviceAddress'],
  [4, 'hostImageCopy'],
];

/** The entries of one GPU, from its heading to the next. */
export function readGpu(entries: Entry[]): RawReport {
  const { properties, features } = readMembers(entries);
  const extensions = readExtensions(entries, 'Device');
  const queueFamilies = readQueueFamilies(entries);
  const formats = readFormats(entries);
  const version = parseVersion(properties.get('apiVersion'));
  const since = (minor: number) => (version ?? makeVersion(1, 0)) >= makeVersion(1, minor);
  const hasTransferBits = since(1) || extensions.found?.has('VK_KHR_maintenance1');
  const guessedTransfers = hasTransferBits && formats.found && restoreTransfers(formats.found);
  // Features and formats come after memory, and have no counts to show what an ellipsis there hides.
  const memoryAt = entries.findIndex(({ key }) => key === 'VkPhysicalDeviceMemoryProperties');
  const unabridged = entries.every(({ elided }, at) => !elided || at < memoryAt);
  const hasFeatures = OPTIONAL_FEATURES.every(([minor, name]) => !since(minor) || features.has(name));
  const whole: [Section, boolean][] = [
    ['identity', version !== undefined && properties.has('deviceName') && properties.has('deviceType')],
    // The later limits are spread over the structures before the extensions.
    ['limits', entries.some(({ key }) => key === 'Device Extensions')],
    ['extensions', extensions.whole],
    ['features', extensions.whole && hasFeatures && unabridged],
    ['queueFamilies', queueFamilies.whole],
    ['formats', formats.whole && unabridged && !guessedTransfers],
  ];
  return {
    properties,
    features: features.size > 0 ? features : undefined,
    stated: () => statedMembers(entries),
    statedOfQueues: () => statedOfQueues(entries),
    extensions: extensions.found,
    queueFamilies: queueFamilies.found,
    formats: formats.found,
    ...readMemory(entries),
    incomplete: whole.flatMap(([section, isWhole]) => (isWhole ? [] : [section])),
  };
}
