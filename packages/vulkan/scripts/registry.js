// Reads the parts of vk.xml that the tables are made from.
import { XMLParser } from 'fast-xml-parser';

const LISTS = new Set(['enums', 'enum', 'feature', 'require', 'extension', 'format', 'component', 'plane', 'tag']);
const EXTENSION_BASE = 1_000_000_000;
const EXTENSION_BLOCK = 1000;

export const forVulkan = (apis = 'vulkan') => apis.split(',').includes('vulkan');

/** The registry splits each version into base, compute and graphics parts. */
export const wholeVersions = (text) => text.replace(/\bVK_[A-Z]+_VERSION/g, 'VK_VERSION');

function enumValue(entry, extensionNumber) {
  if (entry.bitpos !== undefined) return 1n << BigInt(entry.bitpos);
  if (entry.offset === undefined) return BigInt(entry.value);
  const value = EXTENSION_BASE + ((entry.extnumber ?? extensionNumber) - 1) * EXTENSION_BLOCK + Number(entry.offset);
  return BigInt(entry.dir === '-' ? -value : value);
}

/** The values and aliases of one enum or flag type, each value with the versions and extensions that provide it. */
function readType(registry, providers, type) {
  const group = registry.enums.find(({ name }) => name === type);
  if (!group) throw new Error(`The registry has no ${type}.`);
  const found = (group.enum ?? []).filter(({ api }) => forVulkan(api)).map((entry) => ({ entry }));
  for (const provider of providers) {
    for (const block of (provider.require ?? []).filter(({ api }) => forVulkan(api))) {
      const entries = (block.enum ?? []).filter((entry) => entry.extends === type && forVulkan(entry.api));
      found.push(...entries.map((entry) => ({ entry, provider })));
    }
  }
  const values = new Map();
  const aliases = new Map();
  for (const { entry, provider } of found) {
    if (entry.alias) aliases.set(entry.name, entry.alias);
    else values.set(entry.name, { name: entry.name, value: enumValue(entry, provider?.number), providers: new Set() });
  }
  const resolve = (name) => (aliases.has(name) ? resolve(aliases.get(name)) : name);
  for (const { entry, provider } of found) {
    if (provider) values.get(resolve(entry.name))?.providers.add(wholeVersions(provider.name));
  }
  return {
    flags: group.type === 'bitmask',
    wide: group.bitwidth === '64',
    values: [...values.values()],
    aliases: [...aliases.keys()].map((name) => [name, resolve(name)]).filter(([, target]) => values.has(target)),
  };
}

export function readRegistry(xml) {
  const { registry } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    stopNodes: ['registry.types', 'registry.commands'],
    isArray: (name, _path, _leaf, isAttribute) => !isAttribute && LISTS.has(name),
  }).parse(xml);
  if (!registry?.enums) throw new Error('This is not the Vulkan registry.');
  const versions = registry.feature.filter(({ api }) => forVulkan(api));
  const extensions = registry.extensions.extension.filter(({ supported }) => forVulkan(supported));
  const patch = /api="vulkan[,"][^\n]*\n#define <name>VK_HEADER_VERSION<\/name> (\d+)/.exec(xml)[1];
  return {
    version: `${versions.at(-1).number}.${patch}`,
    vendors: registry.tags.tag.map(({ name }) => name),
    formats: registry.formats.format,
    sync: registry.sync,
    extensions,
    providers: [...versions, ...extensions],
    /** As XML, which few tables need. */
    typesXml: registry.types['#text'] ?? registry.types,
    constants: registry.enums.find(({ name }) => name === 'API Constants').enum,
    hasValues: (type) => registry.enums.some(({ name }) => name === type),
    type: (name) => readType(registry, [...versions, ...extensions], name),
  };
}
