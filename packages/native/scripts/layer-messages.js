// Derives a message, and its encoder in C, from each call that the layer reports and each structure that those reach.
import { chainedStructures, omitted, pointerConditions, sharingStructures } from './layer-calls.js';

/** A protobuf type, and the C statement that writes a value. 64-bit values that must stay exact travel as decimals. */
const number = (type) => ({ type, put: (field, value) => `put_number(call->writer, ${field}, (uint64_t)${value});` });
const decimal = { type: 'string', put: (field, value) => `put_decimal(call->writer, ${field}, ${value});` };
const scalars = {
  VkBool32: number('bool'),
  uint8_t: number('uint32'),
  uint32_t: number('uint32'),
  VkFlags: number('uint32'),
  int32_t: number('int32'),
  int: number('int32'),
  uint64_t: decimal,
  VkFlags64: decimal,
  VkDeviceSize: { type: 'double', put: (field, value) => `put_double(call->writer, ${field}, (double)${value});` },
};

export const lowerFirst = (name) => name.replace(/^[A-Z]/, (letter) => letter.toLowerCase());

export class Messages {
  /** By structure or call: its fields in protobuf, and the statements that write them. */
  all = new Map();

  constructor(types) {
    this.types = types;
  }

  #resolve(name) {
    const type = this.types.get(name);
    return type?.alias ? this.#resolve(type.alias) : type;
  }

  /** Nothing for a float, a union or an untyped pointer. */
  #kindOf(name) {
    const type = this.#resolve(name);
    const { category, base, objtypeenum } = type;
    if (category === 'handle')
      return {
        type: 'string',
        put: (field, value) => `put_handle(call, ${field}, ${objtypeenum}, (uint64_t)${value});`,
      };
    if (category === 'enum') return number(type.name.includes('FlagBits') ? 'uint32' : 'int32');
    if (category !== 'struct') return scalars[category === 'bitmask' ? base : type.name];
    this.addStructure(type.name);
    return { type: type.name, put: (field, value) => `put_${type.name}(call, ${field}, &${value});` };
  }

  /** `scope` is what stands before a member's name in C. */
  #addMember(message, owner, member, scope) {
    const { name, type, pointers, lengths, len, noautovalidity } = member;
    if (omitted.has(name) || name === 'sType' || name === 'pNext' || pointers > 1) return;
    const field = message.fields.length + 1;
    const value = scope + name;
    const add = (declared, statement) => {
      message.fields.push(`${declared} ${name} = ${field};`);
      message.statements.push(statement);
    };
    if (type === 'char') return add('string', `put_text(call->writer, ${field}, ${value});`);
    if (type === 'uint8_t' && lengths[0])
      return add('bytes', `put_bytes(call->writer, ${field}, ${value}, sizeof ${value});`);
    const kind = this.#kindOf(type);
    if (!kind) return;
    const condition = pointerConditions[`${owner}.${name}`] ?? pointerConditions[name];
    if (pointers && noautovalidity && !condition) throw new Error(`${owner}.${name} needs a condition.`);
    const guard = pointers ? `if (${[value, condition].filter(Boolean).join(' && ')}) ` : '';
    const count = len ? scope + len : lengths[0];
    if (count)
      add(`repeated ${kind.type}`, `${guard}for (uint32_t i = 0; i < ${count}; i++) ${kind.put(field, `${value}[i]`)}`);
    else {
      const isOptional = pointers && member.optional && this.all.has(kind.type);
      add(`${isOptional ? 'optional ' : ''}${kind.type}`, guard + kind.put(field, pointers ? `*${value}` : value));
    }
  }

  addStructure(name) {
    if (this.all.has(name)) return;
    const message = { isStructure: true, fields: [], statements: [] };
    this.all.set(name, message);
    for (const member of this.types.get(name).members) this.#addMember(message, name, member, 'value->');
    if (sharingStructures[name]) message.statements.push(`if (value->${sharingStructures[name]}) call->shared = true;`);
    const cases = chainedStructures
      .map((each) => this.types.get(each))
      .filter(({ structextends = '' }) => structextends.split(',').includes(name))
      .map(({ name: chained, members: [{ values }] }) => {
        this.addStructure(chained);
        const field = message.fields.length + 1;
        message.fields.push(`optional ${chained} ${lowerFirst(chained.slice(2))} = ${field};`);
        return `    if (next->sType == ${values}) put_${chained}(call, ${field}, (const void *)next);`;
      });
    if (cases.length > 0)
      message.statements.push(
        ['for (const VkBaseInStructure *next = value->pNext; next; next = next->pNext) {', ...cases, '  }'].join('\n'),
      );
  }

  /** A device is named once for the whole call, and a recorded command's command buffer too. */
  addCall({ name, parameters }, { onlyHandles }) {
    const message = { fields: [], statements: [] };
    this.all.set(name, message);
    for (const parameter of parameters) {
      const { category } = this.#resolve(parameter.type);
      const isImplied = parameter.type === 'VkDevice' || parameter.name === 'commandBuffer';
      if (!isImplied && (!onlyHandles || category === 'handle')) this.#addMember(message, name, parameter, '');
    }
  }
}
