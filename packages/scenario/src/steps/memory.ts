import type { MemoryAllocateInfo } from '@vkfarm/protocol';
import { names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, count, memoryFamily, memoryHandleType, memoryHandleTypes, memoryTypes, name } from '../fields.js';
import type { Scope } from '../scope.js';
import { deviceMask, groupBinding, groupBindShape } from './groups.js';
import { step } from './step.js';

const allocation = z.object({
  id: name,
  for: z.union([name, z.array(name).min(1).max(2)]).optional(),
  plane: count.optional(),
  size: bytes.optional(),
  memoryTypeIndex: count.optional(),
  export: memoryHandleTypes.optional(),
  dedicated: z.union([z.boolean(), z.literal('nv')]).default(false),
  zeroInitialize: z.boolean().optional(),
  dwAccess: count.describe('The access rights of its NT handle').optional(),
  deviceMask,
});

function allocateInfo(args: z.output<typeof allocation>, scope: Scope): MemoryAllocateInfo {
  const { size, memoryTypeIndex, plane, zeroInitialize } = args;
  if (args.dedicated && args.for === undefined) scope.complain('dedicated', 'A dedicated allocation needs "for".');
  if (plane !== undefined && args.for === undefined) scope.complain('plane', 'A plane needs "for".');
  const [resource, secondResource] = [args.for ?? []].flat().map((each) => scope.use('resource', each, 'for'));
  const dedication = { dedicated: !!args.dedicated, dedicatedNv: args.dedicated === 'nv' || undefined };
  return {
    deviceMask: args.deviceMask,
    resource,
    secondResource,
    plane,
    size,
    memoryTypeIndex,
    zeroInitialize,
    exportTypes: args.export ?? 0,
    exportAccess: args.dwAccess,
    ...dedication,
  };
}

const allocateMemory = step({ ...allocation.shape, name: name.optional() }, (args, scope) => {
  if (args.for === undefined && args.size === undefined) scope.complain(undefined, 'Give "for" or "size".');
  const info = { ...allocateInfo(args, scope), exportName: args.name };
  return { type: 'AllocateMemory', subject: args.id, body: { id: scope.define('memory', args.id), info } };
});

const importMemory = step(
  {
    ...allocation.shape,
    handle: name.optional(),
    name: name.optional(),
    handleType: memoryHandleTypes.refine((mask) => mask !== 0, 'An import needs a handle type.'),
    via: memoryFamily,
    properties: name.optional(),
    allowedMemoryTypes: memoryTypes.describe('What a real driver has allowed for the handle').optional(),
  },
  (args, scope) => {
    const { handle, handleType, via, properties } = args;
    if (handle === undefined && args.name === undefined)
      scope.complain(undefined, 'Give "handle", or the "name" of an NT handle.');
    const body = {
      ...{
        info: allocateInfo(args, scope),
        handleType,
        via,
        name: args.name,
        allowedMemoryTypes: args.allowedMemoryTypes,
      },
      handle: handle === undefined ? '' : scope.use('handle', handle, 'handle'),
      properties: properties && scope.use('properties', properties, 'properties'),
      id: scope.define('memory', args.id),
    };
    return { type: 'ImportMemory', subject: args.id, body };
  },
);

const bindMemory = step(
  { resource: name, memory: name, offset: bytes.default(0), plane: count.optional(), ...groupBindShape },
  (args, scope) => ({
    type: 'BindMemory',
    subject: args.resource,
    body: {
      resource: scope.use('resource', args.resource, 'resource'),
      memory: scope.use('memory', args.memory, 'memory'),
      offset: args.offset,
      plane: args.plane,
      group: groupBinding(args),
    },
  }),
);

const exportMemory = step(
  { id: name, memory: name, handleType: memoryHandleType, via: memoryFamily },
  (args, scope) => ({
    type: 'ExportMemory',
    subject: args.id,
    body: {
      memory: scope.use('memory', args.memory, 'memory'),
      handleType: args.handleType,
      via: args.via,
      id: scope.define('handle', args.id),
    },
  }),
);

const gives = z.strictObject({
  memoryTypes: memoryTypes.optional(),
  size: bytes.optional(),
  format: names.format.schema.optional(),
});

const getMemoryProperties = step(
  { id: name.optional(), handle: name, handleType: memoryHandleType, via: memoryFamily, gives: gives.optional() },
  (
    { id, handle, handleType, via, gives: { memoryTypes: memoryTypeBits, size: allocationSize, format } = {} },
    scope,
  ) => ({
    type: 'GetMemoryProperties',
    subject: handle,
    body: {
      ...{ handleType, via, expected: { memoryTypeBits, allocationSize, format } },
      handle: scope.use('handle', handle, 'handle'),
      id: id && scope.defineResult('properties', id),
    },
  }),
);

export const memorySteps = { allocateMemory, importMemory, bindMemory, exportMemory, getMemoryProperties };
