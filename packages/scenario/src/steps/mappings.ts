// The process itself uses memory: through a mapping, or through a handle.
import { bytes, name } from '../fields.js';
import { step } from './step.js';

const range = { memory: name, offset: bytes.optional(), size: bytes.optional() };

const onMapping = (kind: string) =>
  step(
    range,
    ({ memory, offset, size }, scope) => ({
      type: 'UseMapping',
      subject: memory,
      body: { kind, memory: scope.use('memory', memory, 'memory'), offset, size },
    }),
    'memory',
  );

const unmapMemory = step(
  { memory: name },
  ({ memory }, scope) => ({
    type: 'UseMapping',
    subject: memory,
    body: { kind: 'unmap', memory: scope.use('memory', memory, 'memory') },
  }),
  'memory',
);

const access = (kind: 'read' | 'write') =>
  step(
    {
      ...range,
      memory: name.optional(),
      handle: name.optional(),
      content: name.optional(),
      rowPitch: bytes.optional(),
    },
    ({ memory, handle, content: label, offset, size, rowPitch }, scope) => {
      if ((memory === undefined) === (handle === undefined))
        scope.complain(undefined, 'Give "handle", or else the "memory" that is mapped.');
      if (handle === undefined) {
        const body = {
          kind,
          memory: memory === undefined ? '' : scope.use('memory', memory, 'memory'),
          label,
          offset,
          size,
          rowPitch,
        };
        return { type: 'UseMapping', subject: body.memory, body };
      }
      const body = {
        handle: scope.use('handle', handle, 'handle'),
        writes: kind === 'write',
        label,
        offset: offset ?? 0,
        size,
        rowPitch,
      };
      return { type: 'AccessMemory', subject: handle, body };
    },
    'handle',
  );

export const mappingSteps = {
  mapMemory: onMapping('map'),
  unmapMemory,
  flushMemory: onMapping('flush'),
  invalidateMemory: onMapping('invalidate'),
  write: access('write'),
  read: access('read'),
};
