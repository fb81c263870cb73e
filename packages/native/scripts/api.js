// Reads vk.xml's types and commands, in the shape that C declares them.
import { XMLParser } from 'fast-xml-parser';
import { readRegistry } from '../../vulkan/scripts/registry.js';

/** The platforms whose types need no header of their own beyond `platformTypes` in header.js. */
const PLATFORMS = [undefined, 'xcb', 'xlib', 'wayland'];

const forVulkan = ({ api = 'vulkan' }) => api.split(',').includes('vulkan');
const tagOf = (node) => Object.keys(node).find((key) => key !== ':@');
const attributesOf = (node) => node[':@'] ?? {};
const childrenOf = (node, tag) =>
  node[tagOf(node)].filter((child) => tagOf(child) === tag && forVulkan(attributesOf(child)));

function textOf(node) {
  const tag = tagOf(node);
  if (tag === '#text') return node[tag];
  return tag === 'comment' ? '' : node[tag].map(textOf).join('');
}

const childText = (node, tag) => childrenOf(node, tag).map(textOf)[0];

/** A member, parameter or prototype, with the attributes that the registry gives it. */
function declarationOf(node) {
  const text = textOf(node).replace(/\s+/g, ' ').trim();
  return {
    ...attributesOf(node),
    text,
    name: childText(node, 'name'),
    type: childText(node, 'type'),
    pointers: text.split('*').length - 1,
    isConst: text.startsWith('const '),
    lengths: Array.from(text.matchAll(/\[(\w+)\]/g), ([, length]) => length),
  };
}

function typeOf(node) {
  const [proto] = childrenOf(node, 'proto').map(declarationOf);
  const attributes = attributesOf(node);
  return {
    ...attributes,
    name: attributes.name ?? childText(node, 'name') ?? proto.name,
    base: childText(node, 'type'),
    text: textOf(node),
    members: childrenOf(node, 'member').map(declarationOf),
    returns: proto?.text.slice(0, -proto.name.length).trim(),
    parameters: childrenOf(node, 'param').map(declarationOf),
  };
}

/**
 * Gives `types` and `commands` by name. A command has `providers`, the versions and extensions that require it, and an
 * alias has the parameters of its target. Only what Linux can use is among the `required` types and the commands.
 */
export function readApi(xml) {
  const document = new XMLParser({
    ...{ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: '' },
    ...{ trimValues: false, parseTagValue: false },
  }).parse(xml);
  const root = document.find((node) => tagOf(node) === 'registry');
  const section = (outer, inner) => childrenOf(root, outer).flatMap((node) => childrenOf(node, inner));
  const byName = (nodes) => new Map(nodes.map(typeOf).map((each) => [each.name, each]));
  const types = byName(section('types', 'type'));
  const declared = byName(section('commands', 'command'));

  const extensions = section('extensions', 'extension').filter((node) => {
    const { supported, platform } = attributesOf(node);
    return forVulkan({ api: supported }) && PLATFORMS.includes(platform);
  });
  const required = new Set();
  const commands = new Map();
  for (const provider of [...childrenOf(root, 'feature'), ...extensions]) {
    for (const block of childrenOf(provider, 'require')) {
      for (const node of childrenOf(block, 'type')) required.add(attributesOf(node).name);
      for (const { name } of childrenOf(block, 'command').map(attributesOf)) {
        const { alias } = declared.get(name);
        if (!commands.has(name)) commands.set(name, { ...declared.get(alias ?? name), name, alias, providers: [] });
        commands.get(name).providers.push(attributesOf(provider).name.replace(/^VK_[A-Z]+_VERSION/, 'VK_VERSION'));
      }
    }
  }
  const constants = section('enums', 'enum')
    .map(attributesOf)
    .filter(({ type }) => type);
  const groups = new Set(childrenOf(root, 'enums').map((node) => attributesOf(node).name));
  const registry = readRegistry(xml);
  const enumOf = (name) => (groups.has(name) ? registry.type(name) : { values: [], aliases: [] });
  return { version: registry.version, formats: registry.formats, types, required, commands, constants, enumOf };
}
