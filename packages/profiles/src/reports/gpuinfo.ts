// The report JSON of vulkan.gpuinfo.org and its Hardware Capability Viewer.

import type { OperatingSystem } from '@vkfarm/capabilities';
import { isMap } from '@vkfarm/input';
import { asList, asMap, type RawReport, type ReportReader, type StatedMembers } from './raw-report.js';
import * as read from './structures.js';
import { scalarText } from './values.js';

const OS_TYPES: OperatingSystem[] = ['windows', 'linux', 'android', 'macos'];

/** What the database adds to Vulkan 1.0's structures. Its DevSim exports carry the same. */
export function gpuinfoExtras(report: Record<string, unknown>) {
  const cores = Object.keys(report).flatMap((key) => (/^core1\d$/.test(key) ? [asMap(report[key])] : []));
  const extended = (list: string, value: string) =>
    asList(asMap(report.extended)[list]).map((row) => [scalarText(asMap(row).name), asMap(row)[value]] as const);
  const statedExtras = (): StatedMembers[] => [
    ...['devicefeatures2', 'deviceproperties2']
      .flatMap((list) => asList(asMap(report.extended)[list]))
      .map(asMap)
      .map(
        ({ extension, name, supported, value }): StatedMembers => [
          scalarText(extension),
          [[scalarText(name), supported ?? value]],
        ],
      ),
    ...[1, 2, 3, 4].flatMap((minor): StatedMembers[] => [
      [`VkPhysicalDeviceVulkan1${minor}Features`, read.membersOf(asMap(report[`core1${minor}`]).features)],
      [`VkPhysicalDeviceVulkan1${minor}Properties`, read.membersOf(asMap(report[`core1${minor}`]).properties)],
    ]),
  ];
  const { name, ostype } = asMap(report.environment);
  const instanceExtensions = read.readExtensions(asMap(report.instance).extensions);
  return {
    os: read.systemNamed(name) ?? (typeof ostype === 'number' ? OS_TYPES[ostype] : undefined),
    instanceExtensions: instanceExtensions?.size ? instanceExtensions : undefined,
    stated: statedExtras,
    properties: extended('deviceproperties2', 'value').concat(...cores.map((core) => read.membersOf(core.properties))),
    features: extended('devicefeatures2', 'supported').concat(...cores.map((core) => read.membersOf(core.features))),
  };
}

/** `[format, properties]`, or the properties with the format among them. */
export const formatPair = (row: unknown) =>
  Array.isArray(row) ? row : [asMap(row).formatID ?? asMap(row).format, row];

function readDevice(report: Record<string, unknown>): RawReport {
  const extras = gpuinfoExtras(report);
  const properties = read.readProperties([...extras.properties, ...read.membersOf(report.properties)]);
  if (!properties.has('apiVersion')) properties.set('apiVersion', properties.get('apiVersionText'));
  if (!properties.has('driverInfo')) properties.set('driverInfo', properties.get('driverVersionText'));
  const features = read.readFeatures([...extras.features, ...read.membersOf(report.features)]);
  const extensions = read.readExtensions(report.extensions);
  const formats = read.readFormats(asList(report.formats).map(formatPair));
  return {
    ...extras,
    properties,
    features,
    stated: () => [
      ['VkPhysicalDeviceFeatures', read.membersOf(report.features)],
      ['VkPhysicalDeviceProperties', read.membersOf(report.properties)],
      ['VkPhysicalDeviceSubgroupProperties', read.membersOf(asMap(report.properties).subgroupProperties)],
      ...extras.stated(),
    ],
    extensions,
    formats,
    ...read.readMemory(report.memory),
    statedOfQueues: () => read.statedOfQueues(report.queues),
    queueFamilies: asList(report.queues).map(read.readQueueFamily),
  };
}

export const readGpuinfo: ReportReader = ({ json }) =>
  isMap(json) && read.namesADevice(new Map(read.membersOf(json.properties))) ? [readDevice(json)] : undefined;
