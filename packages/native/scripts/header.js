// Writes the C declarations of Vulkan, so that no Vulkan header is needed.

const platformTypes = `typedef struct _XDisplay Display;
typedef unsigned long VisualID;
typedef unsigned long Window;
typedef struct xcb_connection_t xcb_connection_t;
typedef uint32_t xcb_visualid_t;
typedef uint32_t xcb_window_t;
struct wl_display;
struct wl_surface;`;

const parametersOf = ({ parameters }) => parameters.map(({ text }) => text).join(', ') || 'void';

function enumLines(name, { wide, values, aliases }) {
  const entries = [...values.map((each) => [each.name, `${each.value}${wide ? 'ull' : ''}`]), ...aliases];
  // An enumerator is an int, which the highest bit of a mask does not fit.
  const isMacro = wide || values.some(({ value }) => value > 0x7fffffffn);
  const base = wide ? 'uint64_t' : name.includes('FlagBits') ? 'uint32_t' : 'int32_t';
  const list = isMacro
    ? entries.map(([key, value]) => `#define ${key} ${value}`)
    : [`enum { ${entries.map(([key, value]) => `${key} = ${value}`).join(', ')} };`];
  return [`typedef ${base} ${name};`, ...(entries.length > 0 ? list : [])];
}

function linesOf(type, { enumOf }) {
  const { name, category, alias } = type;
  if (alias) return [`typedef ${alias} ${name};`];
  if (category === 'enum') return enumLines(name, enumOf(name));
  if (category === 'handle')
    return [type.base === 'VK_DEFINE_HANDLE' ? `typedef struct ${name}_T *${name};` : `typedef uint64_t ${name};`];
  if (category === 'struct' || category === 'union')
    return [`${category} ${name} { ${type.members.map(({ text }) => `${text};`).join(' ')} };`];
  if (category === 'funcpointer') return [`typedef ${type.returns} (*${name})(${parametersOf(type)});`];
  if (category === 'bitmask' || category === 'basetype') return [type.text.replace(/\s+/g, ' ')];
  // The video codecs' own types. The enums among them have the size of an int, and the rest are only pointed to.
  return name.startsWith('StdVideo') ? [`typedef int32_t ${name};`] : [];
}

export function header(api) {
  const { types, required, commands, constants } = api;
  const seen = new Set();
  const forward = [];
  const lines = [];
  function declare(name) {
    const type = types.get(name);
    if (!type || seen.has(name)) return;
    seen.add(name);
    const { alias, base, category, members, parameters, requires, bitvalues } = type;
    if (!alias && (category === 'struct' || category === 'union')) forward.push(`typedef ${category} ${name} ${name};`);
    for (const each of [alias, base, requires, bitvalues]) declare(each);
    for (const each of [...members, ...parameters]) declare(each.type);
    lines.push(...linesOf(type, api));
  }
  for (const name of required) declare(name);
  for (const { parameters } of commands.values()) for (const { type } of parameters) declare(type);
  return [
    '#pragma once\n#include <stddef.h>\n#include <stdint.h>',
    platformTypes,
    '#define VK_NULL_HANDLE 0',
    ...constants.map(({ name, value }) => `#define ${name} ${value}`),
    ...forward,
    ...lines,
    ...Array.from(commands.values(), (each) => `typedef ${each.returns} (*PFN_${each.name})(${parametersOf(each)});`),
  ].join('\n');
}
