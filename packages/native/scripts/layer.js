// Writes the layer's messages, their encoders, and the functions that stand in for Vulkan's.
import { answerStructures, layerCalls } from './layer-calls.js';
import { Messages } from './layer-messages.js';

const declared = ({ parameters }) => parameters.map(({ text }) => text).join(', ');
const passed = ({ parameters }) => parameters.map(({ name }) => name).join(', ');
const messageName = (name) => name.replace(/^vk/, '');
const prototype = (command) => `${command.returns} layer_${command.name}(${declared(command)})`;

function wrapper(command, { policy, barrier, before, when, evenFailed }) {
  const { name, parameters, returns } = command;
  const first = parameters[0].name;
  const recordedIn = first === 'commandBuffer' ? first : 'NULL';
  const finish = barrier ? `finish_barrier(&call, ${barrier})` : 'finish_call(&call)';
  const report = (condition) => [
    `if (${condition}begin_call(&call, device_state, ${recordedIn}, ${barrier ? 'RECORD_BARRIER' : policy})) {`,
    `  put_${name}(&call, ${passed(command)});`,
    ...(evenFailed ? ['  call.result = result;'] : []),
    `  ${finish};`,
    '}',
  ];
  const below = `device_state->${name}(${passed(command)})`;
  const down = policy === 'ORDER' ? `note_result(device_state, ${below});` : `${below};`;
  const body = before
    ? [...report(''), returns === 'void' ? down : `return ${down}`]
    : returns === 'void'
      ? [down, ...report('')]
      : [
          `${returns} result = ${down}`,
          ...report(evenFailed ? '' : `(${when ?? 'result == VK_SUCCESS'}) && `),
          'return result;',
        ];
  const lines = [`Device *device_state = find_device(${first});`, 'Call call;', ...body];
  return `${prototype(command)} {\n${lines.map((line) => `  ${line}\n`).join('')}}`;
}

/** A C function from a format to a value, which is `usual` for most. */
function formatSwitch(head, formats, usual, valueFor) {
  const cases = formats
    .filter((each) => valueFor(each) !== usual)
    .map((each) => `  case ${each.name}: return ${valueFor(each)};`);
  return [`${head}(VkFormat format) {\n  switch (format) {`, ...cases, `  default: return ${usual};\n  }\n}`].join(
    '\n',
  );
}

const aspectOf = ({ component: [{ name }] }) => `VK_IMAGE_ASPECT_${{ D: 'DEPTH', S: 'STENCIL' }[name] ?? 'COLOR'}_BIT`;

export function layerFiles({ types, commands, formats }) {
  const calls = Array.from(layerCalls, ([name, entry]) => ({ ...commands.get(name), entry }));
  const reported = calls.filter(({ entry }) => !entry.unreported);
  const hooked = calls.filter(({ entry }) => entry.manual || !entry.unreported);
  const messages = new Messages(types);
  for (const call of reported) messages.addCall(call, call.entry);
  for (const name of answerStructures) messages.addStructure(name);

  const encoders = Array.from(messages.all, ([name, { isStructure, statements }]) => {
    const index = reported.findIndex((call) => call.name === name);
    const inputs = isStructure ? `uint32_t field, const ${name} *value` : declared(reported[index]);
    const lines = [
      `size_t start = begin_message(call->writer, ${isStructure ? 'field' : index + 1});`,
      ...statements,
      'end_message(call->writer, start);',
    ];
    return { head: `void put_${name}(Call *call, ${inputs})`, body: lines.map((line) => `  ${line}\n`).join('') };
  });
  const rows = calls.flatMap(({ name, entry }) => {
    const aliases = [...commands.values()].filter(({ alias }) => alias === name).map((each) => each.name);
    const own = entry.manual || !entry.unreported ? `(PFN_vkVoidFunction)layer_${name}` : 'NULL';
    return [name, ...aliases].map((each) => `  {"${each}", offsetof(Device, ${name}), ${own}},`);
  });
  const block = (name, fields) => `message ${name} {\n${fields.map((field) => `  ${field}\n`).join('')}}\n`;
  return {
    'proto/vkfarm/native/vulkan.proto': [
      'syntax = "proto3";\n\npackage vkfarm.native;\n',
      ...Array.from(messages.all, ([name, { fields }]) => block(messageName(name), fields)),
      block(
        'Command',
        reported.map(({ name }, index) => `optional ${messageName(name)} ${name} = ${index + 1};`),
      ),
    ].join('\n'),
    'packages/native/c/layer/generated/calls.h': [
      '#pragma once\n#include "generated/vulkan.h"\ntypedef struct Call Call;',
      `#define DEVICE_COMMANDS \\\n${calls.map(({ name }) => `  PFN_${name} ${name};`).join(' \\\n')}`,
      ...encoders.map(({ head }) => `${head};`),
      ...hooked.map((call) => `${prototype(call)};`),
    ].join('\n'),
    'packages/native/c/layer/generated/calls.c': [
      '#include "layer/call.h"\n#include "layer/commands.h"\n#pragma GCC diagnostic ignored "-Wunused-parameter"',
      ...encoders.map(({ head, body }) => `${head} {\n${body}}`),
      ...hooked.filter(({ entry }) => !entry.manual).map((call) => wrapper(call, call.entry)),
      formatSwitch('uint32_t format_plane_count', formats, 1, ({ plane }) => plane?.length ?? 1),
      formatSwitch('VkImageAspectFlags first_aspect', formats, 'VK_IMAGE_ASPECT_COLOR_BIT', aspectOf),
      `const DeviceCommand device_commands[] = {\n${rows.join('\n')}\n  {NULL, 0, NULL},\n};`,
    ].join('\n'),
  };
}
