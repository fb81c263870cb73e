// Writes the driver's generated parts: a default for every command, and the numbers of its messages' fields.
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { root } from '../../../infra/workspaces.js';
import { readRegistry } from '../../vulkan/scripts/registry.js';

/** Pointers that are not const, and yet are inputs. */
const WINDOW_SYSTEM_TYPES = ['Display', 'xcb_connection_t', 'wl_display'];
const RETURNED = { VkResult: 'VK_SUCCESS', VkBool32: 'VK_TRUE', VkDeviceAddress: 'new_handle() << 8' };

const isSize = ({ type, name }) => type === 'VkDeviceSize' && /Size(InBytes)?$/.test(name);

function structureOutput(name, { members }) {
  const values = members.filter((member) => member.name !== 'sType' && member.pointers === 0);
  const statements = values.map((member) =>
    isSize(member) ? `${name}->${member.name} = PLACEHOLDER_SIZE;` : `ZERO(${name}->${member.name});`,
  );
  return statements.length > 0 ? `if (${name}) { ${statements.join(' ')} }` : '';
}

function output(parameter, { parameters }, types) {
  const { name, len, pointers, isConst } = parameter;
  if (pointers === 0 || isConst || WINDOW_SYSTEM_TYPES.includes(parameter.type)) return '';
  // The count of an enumeration is an output too, so the array stays empty.
  if (parameters.some((other) => other.name === len && other.pointers > 0)) return '';
  const type = types.get(types.get(parameter.type)?.alias ?? parameter.type);
  if (type?.category === 'handle') return `for (size_t i = 0; i < ${len ?? 1}; i++) ${name}[i] = new_handle();`;
  if (parameter.type === 'void' && pointers === 1) return len ? `if (${name}) memset(${name}, 0, ${len});` : '';
  if (type?.name === 'VkMemoryRequirements2') return `placeholder_requirements(device, ${name});`;
  if (type?.members[0]?.name === 'sType') return structureOutput(name, type);
  return `if (${name}) ${isSize(parameter) ? `*${name} = PLACEHOLDER_SIZE` : `ZERO(*${name})`};`;
}

const prototype = ({ returns, name, parameters }) =>
  `${returns} ${name}(${parameters.map(({ text }) => text).join(', ')})`;

/** Whether it makes a handle that the loader has to be able to dispatch on. */
const makesDispatchable = ({ parameters }, types) =>
  parameters.some(
    ({ type, pointers, isConst }) => pointers && !isConst && types.get(type)?.base === 'VK_DEFINE_HANDLE',
  );

function defaultCommand(command, types) {
  const { name, parameters, returns } = command;
  const body = makesDispatchable(command, types)
    ? [returns === 'void' ? '' : 'return VK_ERROR_INITIALIZATION_FAILED;']
    : [
        ...parameters.map((parameter) => output(parameter, command, types)),
        name.startsWith('vkDestroy') && parameters.length === 3
          ? `forget_private_data(HANDLE(${parameters[1].name}));`
          : '',
        returns === 'void' ? '' : `return ${RETURNED[returns] ?? 0};`,
      ];
  return `DEFAULT ${prototype(command)} { ${body.filter(Boolean).join(' ')} }`;
}

function commandTable({ commands, types }) {
  const all = [...commands.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const level = ({ parameters: [{ type }] }) =>
    ['VkDevice', 'VkQueue', 'VkCommandBuffer'].includes(type)
      ? 'DEVICE_COMMAND'
      : type === 'VkPhysicalDevice'
        ? 'GPU_COMMAND'
        : 'INSTANCE_COMMAND';
  const row = (each) =>
    `{"${each.name}", (PFN_vkVoidFunction)${each.alias ?? each.name}, ${level(each)}, "${[...new Set(each.providers)].join(' ')}"},`;
  return [
    '#include "driver/defaults.h"',
    '#pragma GCC diagnostic ignored "-Wunused-parameter"',
    // Optimising these would be a large part of the first run's wait.
    '#ifndef __clang__\n#pragma GCC optimize("O0")\n#endif',
    ...all.filter(({ alias }) => !alias).map((each) => defaultCommand(each, types)),
    'const Command commands[] = {',
    ...all.map(row),
    '};',
    'const size_t command_count = sizeof commands / sizeof *commands;',
  ].join('\n');
}

/** The sizes of the structures that vkfarm packs, so that no reply can write past one. */
function structureSizes({ types, required, enumOf }) {
  const numbered = new Set(enumOf('VkStructureType').values.map(({ name }) => name));
  // The header lacks those of provisional extensions and of other platforms.
  const isWords = ({ members: [sType, , ...rest] }) =>
    numbered.has(sType.values) && rest.every(({ text }) => /^(VkBool32|uint32_t) \w+$/.test(text));
  const sizeOf = ({ name, members }) =>
    required.has(name) ? `sizeof(${name})` : `sizeof(VkBaseOutStructure) + ${4 * (members.length - 2)}`;
  const roots = ['VkPhysicalDeviceFeatures2', 'VkPhysicalDeviceProperties2', 'VkQueueFamilyProperties2'];
  const familyOf = (root) =>
    [...types.values()].filter(
      (type) =>
        (type.name === root || type.structextends?.split(',').includes(root)) &&
        (required.has(type.name) || isWords(type)),
    );
  const caseOf = ({ members }, value) => `case ${members[0].values}: return ${value};`;
  const featureCount = ({ name, members }) =>
    name === roots[0] ? 'sizeof(VkPhysicalDeviceFeatures) / sizeof(VkBool32)' : members.length - 2;
  return [
    '#include "driver/gpu.h"',
    'size_t structure_size(VkStructureType type) { switch (type) {',
    ...[...new Set(roots.flatMap(familyOf))].map((type) => caseOf(type, sizeOf(type))),
    'default: return sizeof(VkBaseOutStructure); } }',
    'size_t feature_count(VkStructureType type) { switch (type) {',
    ...familyOf(roots[0]).map((type) => caseOf(type, featureCount(type))),
    'default: return 0; } }',
  ].join('\n');
}

/** The driver's messages and enums, and those that they hold. */
function messageTypes() {
  const proto = new protobuf.Root();
  proto.resolvePath = (_origin, target) => join(root, 'proto', target);
  proto.loadSync('vkfarm/native/driver.proto').resolveAll();
  const own = proto.lookup('vkfarm.native.driver').nestedArray;
  const all = new Set([...own, proto.lookup('vkfarm.v1.DeviceAnswers')]);
  for (const type of all)
    for (const { resolvedType } of type.fieldsArray ?? []) if (resolvedType) all.add(resolvedType);
  return [...all];
}

const numbersOf = (type) => (type.values ? Object.entries(type.values) : type.fieldsArray.map((f) => [f.name, f.id]));

/** The extensions whose types or commands the driver lacks. */
function foreignExtensions(xml, { commands }) {
  const covered = ({ platform, require = [] }) =>
    [undefined, 'provisional', 'xcb', 'xlib', 'wayland'].includes(platform) &&
    require.flatMap((block) => block.command ?? []).every(({ name }) => commands.has(name));
  return readRegistry(xml).extensions.filter((extension) => !covered(extension));
}

export function driverFiles(api, xml) {
  const all = messageTypes();
  const enumOf = (type) => numbersOf(type).map(([name, number]) => `${type.name}_${name} = ${number}`);
  const tableOf = (type) => JSON.stringify(Object.fromEntries(numbersOf(type)));
  const prototypes = [...api.commands.values()].filter(({ alias }) => !alias).map((each) => `${prototype(each)};`);
  return {
    'packages/native/c/driver/generated/commands.c': commandTable(api),
    'packages/native/c/driver/generated/commands.h': ['#pragma once', ...prototypes].join('\n'),
    'packages/native/c/driver/generated/structures.c': structureSizes(api),
    'packages/native/c/driver/generated/fields.h': [
      '#pragma once',
      ...all.map((type) => `enum { ${enumOf(type).join(', ')} };`),
    ].join('\n'),
    'packages/driver/src/generated/fields.ts': all
      .map((type) => `export const ${type.name} = ${tableOf(type)} as const;`)
      .join('\n'),
    'packages/driver/src/generated/extensions.ts': `/** Of other platforms, or provisional and with commands. */
export const FOREIGN_EXTENSIONS = ${JSON.stringify(foreignExtensions(xml, api).map(({ name }) => name))};`,
  };
}
