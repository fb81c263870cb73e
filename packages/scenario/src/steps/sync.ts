import { type SyncKind, syncHandleTypes, syncNames } from '@vkfarm/interop';
import type { SyncPoint } from '@vkfarm/protocol';
import { names, Result, SemaphoreType, uint64Schema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { listOf, name } from '../fields.js';
import type { Scope } from '../scope.js';
import { type Request, step } from './step.js';
import { points, timeout } from './submit.js';

function handleTypeFields(kind: SyncKind) {
  const modelled = syncHandleTypes(kind, ~0);
  const all = modelled.reduce((mask, { bit }) => mask | bit, 0);
  const known = (mask: number) => (mask & ~all) === 0;
  const message = `Sharing is modelled for ${modelled.map((type) => type.name).join(', ')}.`;
  return {
    one: syncNames[kind].schema.refine(known, message),
    many: syncNames[kind].maskSchema.refine(known, message),
  };
}

const fields = { semaphore: handleTypeFields('semaphore'), fence: handleTypeFields('fence') };

/** The family of commands that a step uses, where that is not its handle type's own. */
const via = { semaphore: z.enum(['fd', 'win32', 'zircon']).optional(), fence: z.enum(['fd', 'win32']).optional() };

const createSemaphore = step(
  {
    id: name,
    export: fields.semaphore.many.optional(),
    type: names.semaphoreType.schema.optional(),
    initialValue: uint64Schema.optional(),
    name: name.optional(),
  },
  ({ id, export: exportTypes = 0, type, initialValue = '0', name }, scope) => ({
    type: 'CreateSync',
    subject: id,
    body: {
      id: scope.define('semaphore', id),
      type: type === SemaphoreType.TIMELINE ? 'timeline' : 'binary',
      exportTypes,
      initialValue,
      name,
    },
  }),
  'id',
);

const createFence = step(
  { id: name, export: fields.fence.many.optional(), signaled: z.boolean().optional(), name: name.optional() },
  ({ id, export: exportTypes = 0, signaled, name }, scope) => ({
    type: 'CreateSync',
    subject: id,
    body: { id: scope.define('fence', id), type: 'fence', exportTypes, initialValue: signaled ? '1' : '0', name },
  }),
  'id',
);

/** The argument that names the object is called after its kind. */
const objectField = <Kind extends SyncKind>(kind: Kind) => ({ [kind]: name }) as Record<Kind, typeof name>;

function exportStep(kind: SyncKind) {
  return step({ id: name, ...objectField(kind), handleType: fields[kind].one, via: via[kind] }, (args, scope) => ({
    type: 'ExportSync',
    subject: args.id,
    body: {
      object: scope.use(kind, args[kind], kind),
      fence: kind === 'fence',
      handleType: args.handleType,
      via: args.via,
      id: scope.define('handle', args.id),
    },
  }));
}

function importStep(kind: SyncKind) {
  const shape = {
    ...objectField(kind),
    handle: name.optional(),
    name: name.optional(),
    via: via[kind],
    handleType: fields[kind].one,
    temporary: z.boolean().default(false),
  };
  return step(shape, (args, scope) => {
    const { handle } = args;
    if (handle === undefined && args.name === undefined)
      scope.complain(undefined, 'Give "handle", or the "name" of an NT handle.');
    return {
      type: 'ImportSync',
      subject: args[kind],
      body: {
        object: scope.use(kind, args[kind], kind),
        fence: kind === 'fence',
        handleType: args.handleType,
        handle: handle === undefined || handle === '-1' ? undefined : scope.use('handle', handle, 'handle'),
        name: args.name,
        via: args.via,
        temporary: args.temporary,
      },
    };
  });
}

const waiting = { timeout, any: z.boolean().optional() };

function hostWait(
  kind: SyncKind,
  points: SyncPoint[],
  scope: Scope,
  { timeout, any }: z.output<z.ZodObject<typeof waiting>>,
): Request {
  if (points.length === 0) scope.complain(undefined, `Name a ${kind} to wait for.`);
  const subject = points.map(({ object }) => scope.use(kind, object, kind)).join(', ');
  return { type: 'HostWait', subject, body: { points, timeout, any } };
}

const waitFence = step(
  { fence: listOf(name), ...waiting },
  (args, scope) =>
    hostWait(
      'fence',
      [args.fence].flat().map((object) => ({ object })),
      scope,
      args,
    ),
  'fence',
);

const waitSemaphore = step({ semaphore: points, value: uint64Schema.optional(), ...waiting }, (args, scope) => {
  const awaited = args.semaphore.map(({ object, value = args.value }) => ({ object, value }));
  if (awaited.some(({ value }) => value === undefined)) scope.complain(undefined, '"value" is missing.');
  return hostWait('semaphore', awaited, scope, args);
});

const waitIdle = step(
  { queue: name.optional() },
  ({ queue }, scope) => ({
    type: 'HostWait',
    subject: queue ?? '',
    body: { points: [], queue: queue && scope.use('queue', queue, 'queue') },
  }),
  'queue',
);

const getFenceStatus = step(
  { fence: name },
  ({ fence, expect, tolerate }, scope) => ({
    type: 'GetSyncStatus',
    subject: fence,
    body: {
      point: { object: scope.use('fence', fence, 'fence') },
      polls: expect === Result.SUCCESS,
      awaitsSignal: expect === undefined && !tolerate,
    },
    tolerate: expect === undefined ? [Result.NOT_READY] : [],
  }),
  'fence',
);

const getSemaphoreCounterValue = step(
  { semaphore: name, gives: uint64Schema.optional() },
  ({ semaphore, gives: value }, scope) => ({
    type: 'GetSyncStatus',
    subject: semaphore,
    body: { point: { object: scope.use('semaphore', semaphore, 'semaphore'), value }, polls: value !== undefined },
  }),
  'semaphore',
);

const signalSemaphore = step({ semaphore: name, value: uint64Schema }, ({ semaphore, value }, scope) => ({
  type: 'SignalSemaphore',
  subject: semaphore,
  body: { semaphore: scope.use('semaphore', semaphore, 'semaphore'), value },
}));

const resetFence = step(
  { fence: name },
  ({ fence }, scope) => ({ type: 'ResetFence', subject: fence, body: { fence: scope.use('fence', fence, 'fence') } }),
  'fence',
);

export const syncSteps = {
  createSemaphore,
  createFence,
  exportSemaphore: exportStep('semaphore'),
  exportFence: exportStep('fence'),
  importSemaphore: importStep('semaphore'),
  importFence: importStep('fence'),
  waitFence,
  waitSemaphore,
  waitIdle,
  getFenceStatus,
  getSemaphoreCounterValue,
  signalSemaphore,
  resetFence,
};
