// Vulkan Profiles JSON, as `vulkaninfo --json` and vulkan.gpuinfo.org write it.
import { InputError, isMap } from '@vkfarm/input';
import { names } from '@vkfarm/vulkan';
import { readModifiers } from './modifiers.js';
import { asList, asMap, type RawReport, type ReportReader, type StatedMembers } from './raw-report.js';
import * as read from './structures.js';
import { scalarText } from './values.js';

type Block = Record<string, unknown>;

const MAX_PROFILES = 256;

/** The entries of one section, over all the capability blocks of a profile. */
const entries = (blocks: Block[], section: string) => blocks.flatMap((block) => read.membersOf(block[section]));

const members = (blocks: Block[], section: string) =>
  entries(blocks, section).flatMap(([, structure]) => read.membersOf(structure));

const stated = (structures: (readonly [string, unknown])[]): StatedMembers[] =>
  structures.map(([name, structure]) => [name, read.membersOf(structure)]);

/** The structures of a queue family, with the first one unwrapped. */
function queueFamily(family: unknown) {
  const { VkQueueFamilyProperties, VkQueueFamilyProperties2, VkQueueFamilyProperties2KHR, ...rest } = asMap(family);
  const extended = asMap(VkQueueFamilyProperties2 ?? VkQueueFamilyProperties2KHR);
  return { VkQueueFamilyProperties: VkQueueFamilyProperties ?? extended.queueFamilyProperties, ...rest };
}

function readDevice(profile: Block, blocks: Block[]): RawReport | undefined {
  const properties = read.readProperties(members(blocks, 'properties'));
  // gpuinfo.org names the device only in the label: "NAME driver VERSION on SYSTEM".
  const label = scalarText(profile.label).slice(0, 1024);
  const [, name = label, version, system] = /^(.+) driver (\d\S*)(?: on (.*))?$/.exec(label) ?? [];
  const exported = system !== undefined || /^Exported from/.test(scalarText(profile.description));
  if (!exported && !read.namesADevice(properties)) return undefined;
  const fallbacks = { deviceName: name, apiVersion: profile['api-version'], driverInfo: version };
  for (const [member, value] of Object.entries(fallbacks)) if (!properties.has(member)) properties.set(member, value);
  const hasExtensions = blocks.some((block) => isMap(block.extensions));
  const formats = entries(blocks, 'formats').flatMap(([format, structures]) =>
    Object.values(asMap(structures)).map((structure) => [format, structure]),
  );
  const families = blocks.flatMap((block) => asList(block.queueFamiliesProperties)).map(queueFamily);
  return {
    os: read.systemNamed(system),
    properties,
    features: read.readFeatures(members(blocks, 'features')),
    stated: () => stated([...entries(blocks, 'features'), ...entries(blocks, 'properties')]),
    extensions: hasExtensions ? read.readExtensions(Object.fromEntries(entries(blocks, 'extensions'))) : undefined,
    formats: read.readFormats(formats),
    modifiers: readModifiers(formats),
    optimalResolveFormats: formats.flatMap(
      ([format, structure]) => (asMap(structure).optimal === true && names.format.lookup(scalarText(format))) || [],
    ),
    ...read.readMemory(Object.fromEntries(properties)),
    queueFamilies: families.map((family) => read.readQueueFamily(family.VkQueueFamilyProperties)),
    statedOfQueues: () => families.map((family) => stated(Object.entries(family))),
  };
}

export const readVulkanProfiles: ReportReader = ({ file, json }) => {
  const { capabilities, profiles, $schema } = asMap(json);
  if (!isMap(profiles) || !(isMap(capabilities) || /vulkan\/profiles/.test(scalarText($schema)))) return undefined;
  const listed = Object.keys(profiles);
  if (listed.length === 0 || listed.length > MAX_PROFILES) {
    throw new InputError({
      file,
      message: `A report has 1 to ${MAX_PROFILES} profiles, and this has ${listed.length}.`,
    });
  }
  const blocks = new Map(read.membersOf(capabilities));
  const devices = Object.values(profiles).flatMap((profile) => {
    // A nested list holds alternatives, which only requirements have.
    const used = [...new Set(asList(asMap(profile).capabilities).filter((name) => typeof name === 'string'))];
    const device = readDevice(
      asMap(profile),
      used.map((name) => asMap(blocks.get(name))),
    );
    const missing = device && used.find((name) => !blocks.has(name));
    if (missing === undefined) return device ?? [];
    throw new InputError({ file, message: `A profile uses the capabilities "${missing}", which the file lacks.` });
  });
  if (devices.length === 0) throw read.notADevice(file, listed[0]);
  return devices;
};
