// The feature and property structures of a physical device and its queues: their members, LP64 layouts and required features.
import { XMLParser } from 'fast-xml-parser';
import { forVulkan, wholeVersions } from './registry.js';

const ROOTS = ['VkPhysicalDeviceFeatures2', 'VkPhysicalDeviceProperties2', 'VkQueueFamilyProperties2'];
/** The extension structures of this one hold no facts about a device: a budget changes as programs run. */
const MEMORY = 'VkPhysicalDeviceMemoryProperties2';
const SIZES = { char: 1, uint8_t: 1, VkBool32: 4, uint32_t: 4, int32_t: 4, float: 4, uint64_t: 8, int64_t: 8 };
const SYNONYMS = { VkDeviceSize: 'uint64_t', size_t: 'uint64_t' };
const POINTER_SIZE = 8;

const alignUp = (value, alignment) => Math.ceil(value / alignment) * alignment;
const blocksOf = (provider) => (provider.require ?? []).filter(({ api }) => forVulkan(api));

function readTypes(registry) {
  const { type } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    stopNodes: ['*.member'],
    isArray: (name) => name === 'member',
  }).parse(registry.typesXml);
  const types = new Map(type.filter(({ api }) => forVulkan(api)).map((each) => [each.name, each]));
  const resolve = (name) => (types.get(name)?.alias ? resolve(types.get(name).alias) : name);
  return { types, resolve };
}

function readMember(node, constants) {
  const text = (node['#text'] ?? node).replace(/<comment>.*?<\/comment>/gs, '');
  const [, alias, name] = /<name(?: alias="([^"]+)")?>(\w+)</.exec(text);
  const length = /\[(?:<enum>)?(\w+)/.exec(text)?.[1];
  return {
    name,
    type: /<type>(\w+)</.exec(text)[1],
    length: length && Number(constants.get(length) ?? length),
    isPointer: text.includes('*'),
    countedBy: node.len,
    twin: alias?.includes('::') ? alias.split('::') : undefined,
    sType: node.values,
  };
}

/** Its values by their short names. A mask has only single bits: the others, such as ALL, are `spellings`. */
function enumRow(registry, name) {
  if (!registry.hasValues(name)) return { flags: true, prefix: '', values: {}, spellings: {} };
  const { flags, values, aliases } = registry.type(name);
  const vendors = registry.vendors.join('|');
  const stem = name.replace(new RegExp(`(FlagBits)?(${vendors})?$`), '').slice(2);
  const prefix = `${stem.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase()}_`;
  const shorten = (full) => {
    const bare = full.slice(3).replace(prefix, '');
    return bare.replace(new RegExp(`_(${vendors})$`), '').replace(/_BIT$/, '');
  };
  const row = { flags, prefix, values: {}, spellings: {} };
  const numbers = new Map(values.map(({ name, value }) => [name, Number(value)]));
  for (const [full, value] of numbers) {
    const isSingle = !flags || Number.isInteger(Math.log2(value));
    const short = shorten(full) in row.values ? full.slice(3).replace(prefix, '') : shorten(full);
    row[isSingle ? 'values' : 'spellings'][short] = value;
  }
  for (const [alias, target] of aliases) {
    if (!(shorten(alias) in row.values)) row.spellings[shorten(alias)] = numbers.get(target);
  }
  return row;
}

function layOut(registry, { types, resolve }, names) {
  const constants = new Map(registry.constants.map(({ name, value }) => [name, value]));
  const sTypes = new Map(registry.type('VkStructureType').values.map(({ name, value }) => [name, Number(value)]));
  const structures = {};
  const enums = {};
  const measure = (name) => {
    if (SIZES[name]) return { size: SIZES[name], alignment: SIZES[name] };
    const { category, requires, bitvalues, type } = types.get(name);
    if (category === 'struct') return structures[name] ?? add(name);
    const size = type === 'VkFlags64' ? 8 : 4;
    const row = enumRow(registry, resolve(requires ?? bitvalues ?? name));
    enums[name] = { ...row, flags: category === 'bitmask', size };
    return { size, alignment: size };
  };
  const add = (name) => {
    const declared = types.get(name).member.filter(({ api }) => forVulkan(api));
    const row = { sType: undefined, size: 0, alignment: 1, members: [] };
    for (const member of declared.map((node) => readMember(node, constants))) {
      const type = SYNONYMS[member.type] ?? resolve(member.type);
      const isHeader = member.name === 'sType' || member.name === 'pNext';
      const { size, alignment } =
        member.isPointer || isHeader ? { size: POINTER_SIZE, alignment: POINTER_SIZE } : measure(type);
      const offset = alignUp(row.size, alignment);
      row.size = offset + size * (member.length ?? 1);
      row.alignment = Math.max(row.alignment, alignment);
      row.sType ??= sTypes.get(member.sType);
      // Of the arrays that a caller provides, only those of enums are described.
      if (isHeader || (member.isPointer && types.get(type).category !== 'enum')) continue;
      if (member.isPointer) measure(type);
      const { length, countedBy, twin } = member;
      row.members.push({ name: member.name, type, offset, length, countedBy, twin });
    }
    // A count belongs to its array, and is no value of its own.
    for (const member of row.members) {
      member.countOffset = row.members.find(({ name }) => name === member.countedBy)?.offset;
      member.countedBy = undefined;
    }
    const counts = declared.map(({ len }) => len);
    row.members = row.members.filter(({ name }) => !counts.includes(name));
    row.size = alignUp(row.size, row.alignment);
    structures[name] = row;
    return row;
  };
  for (const name of names) add(name);
  return { structures, enums };
}

/** JSON in a string, a row a line: loading it costs next to nothing until it is parsed. */
const jsonText = (rows) => `\`[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\``;

export function structureFiles(registry) {
  const declarations = readTypes(registry);
  const { types, resolve } = declarations;
  const providers = new Map();
  const required = [];
  for (const provider of registry.providers) {
    const providerName = wholeVersions(provider.name);
    for (const block of blocksOf(provider)) {
      for (const { name } of [block.type ?? []].flat()) {
        providers.set(resolve(name), new Set(providers.get(resolve(name))).add(providerName));
      }
      for (const { name, struct } of block.feature ?? []) {
        const depends = block.depends ? `${providerName}+(${wholeVersions(block.depends)})` : providerName;
        required.push([depends, resolve(struct), ...name.split(',')]);
      }
    }
  }
  const rootOf = (name) => ROOTS.find((root) => types.get(name).structextends?.split(',').includes(root));
  const chained = [...providers.keys()].filter((name) => types.has(name) && rootOf(name));
  const { structures, enums } = layOut(registry, declarations, [...ROOTS, MEMORY, ...chained]);
  const structureRows = Object.entries(structures).map(([name, { sType, size, members }]) => ({
    name,
    aliases: [...types.keys()].filter((alias) => alias !== name && resolve(alias) === name),
    root: [...ROOTS, MEMORY].includes(name) ? name : rootOf(name),
    sType,
    size,
    providers: [...(providers.get(name) ?? [])],
    members: members.map(({ name, type, offset, ...rest }) => {
      const given = Object.values(rest).some((value) => value !== undefined);
      return given ? [name, type, offset, rest] : [name, type, offset];
    }),
  }));
  return {
    'structures.ts': [
      `export const STRUCTURES_JSON: string = ${jsonText(structureRows)};`,
      `export const STRUCTURE_ENUMS_JSON: string = ${jsonText(Object.entries(enums))};`,
    ],
    'required-features.ts': [`export const REQUIRED_FEATURES_JSON: string = ${jsonText(required)};`],
  };
}
