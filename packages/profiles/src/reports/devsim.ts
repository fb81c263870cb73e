// The JSON of the Device Simulation layer, which `vulkaninfo --json` wrote before Vulkan Profiles.
import { formatPair, gpuinfoExtras } from './gpuinfo.js';
import { asList, asMap, type ReportReader } from './raw-report.js';
import * as read from './structures.js';
import { scalarText } from './values.js';

export const readDevsim: ReportReader = ({ file, json }) => {
  const report = asMap(json);
  const keys = Object.keys(report);
  const isDevsim = keys.some((key) => /^(VkPhysicalDevice|ArrayOfVk)/.test(key));
  if (!isDevsim && !/devsim/.test(scalarText(report.$schema))) return undefined;
  const members = (pattern: RegExp) => keys.flatMap((key) => (pattern.test(key) ? read.membersOf(report[key]) : []));
  const extras = gpuinfoExtras(report);
  const properties = read.readProperties([...extras.properties, ...members(/^VkPhysicalDevice\w*Properties/)]);
  // The layer also takes fragments, which only override a few values of the real device.
  if (!read.namesADevice(properties)) throw read.notADevice(file);
  return [
    {
      ...extras,
      properties,
      features: read.readFeatures([...extras.features, ...members(/^VkPhysicalDevice\w*Features/)]),
      stated: () => [
        ...extras.stated(),
        ...keys
          .filter((key) => /^VkPhysicalDevice(?!MemoryProperties)/.test(key))
          .map((key) => [key, read.membersOf(report[key])] as const),
        ['VkPhysicalDeviceSubgroupProperties', read.membersOf(properties.get('subgroupProperties'))],
      ],
      extensions: read.readExtensions(report.ArrayOfVkExtensionProperties),
      formats: read.readFormats(asList(report.ArrayOfVkFormatProperties).map(formatPair)),
      ...read.readMemory(report.VkPhysicalDeviceMemoryProperties),
      statedOfQueues: () => read.statedOfQueues(report.ArrayOfVkQueueFamilyProperties),
      queueFamilies: asList(report.ArrayOfVkQueueFamilyProperties).map(read.readQueueFamily),
    },
  ];
};
