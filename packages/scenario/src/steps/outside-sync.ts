import { syncNames } from '@vkfarm/interop';
import { uint64Schema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { name } from '../fields.js';
import type { Scope } from '../scope.js';
import { step } from './step.js';
import { timeout } from './submit.js';

// Synchronisation by a producer outside Vulkan, which has handles and no Vulkan objects.

const typeCalled = (type: string) => syncNames.semaphore.lookup(type) as number;
const value = uint64Schema.optional();

const createD3D12Fence = step(
  { id: name, initialValue: value, adapter: name.optional(), name: name.optional() },
  ({ id, initialValue = '0', adapter, name }, scope) => ({
    type: 'CreateOutsideSync',
    subject: id,
    body: {
      id: scope.define('handle', id),
      handleType: typeCalled('D3D12_FENCE'),
      initialValue,
      adapter: scope.adapter(adapter),
      name,
    },
  }),
  'id',
);

const createSyncFile = step(
  { id: name },
  ({ id }, scope) => ({
    type: 'CreateOutsideSync',
    subject: id,
    body: { id: scope.define('handle', id), handleType: typeCalled('SYNC_FD'), initialValue: '0' },
  }),
  'id',
);

const signalHandle = step(
  { handle: name, value },
  ({ handle, value }, scope) => ({
    type: 'SignalHandle',
    subject: handle,
    body: { handle: scope.use('handle', handle, 'handle'), value },
  }),
  'handle',
);

/** What a user of a dma-buf means to do, which decides whom it waits for. */
const access = z.enum(['read', 'write']).optional();
const writesFor = (given: z.output<typeof access>) => (given === undefined ? undefined : given === 'write');

const waitHandle = step(
  { handle: name, value, timeout, access, available: z.boolean().optional() },
  ({ handle, value, timeout, access, available }, scope) => ({
    type: 'WaitForHandle',
    subject: handle,
    body: { handle: scope.use('handle', handle, 'handle'), value, timeout, writes: writesFor(access), available },
  }),
  'handle',
);

const createSyncobj = step(
  { id: name },
  ({ id }, scope) => ({ type: 'CreateSyncobj', subject: id, body: { id: scope.define('handle', id) } }),
  'id',
);

const transfer = z.object({ handle: name, access, value });

function transferOf({ handle, access, value }: z.output<typeof transfer>, scope: Scope) {
  if ((access === undefined) === (value === undefined))
    scope.complain(undefined, 'Give "access" for a dma-buf, or else the "value" of a DRM syncobj\'s point.');
  return { handle: scope.use('handle', handle, 'handle'), writes: writesFor(access), value };
}

const importSyncFile = step({ ...transfer.shape, syncFile: name }, (args, scope) => ({
  type: 'TransferSyncFile',
  subject: args.handle,
  body: { ...transferOf(args, scope), import: true, syncFile: scope.use('handle', args.syncFile, 'syncFile') },
}));

const exportSyncFile = step({ ...transfer.shape, id: name }, (args, scope) => ({
  type: 'TransferSyncFile',
  subject: args.id,
  body: { ...transferOf(args, scope), import: false, syncFile: scope.define('handle', args.id) },
}));

const acquireKeyedMutex = step({ handle: name, key: uint64Schema, timeout }, ({ handle, key, timeout }, scope) => ({
  type: 'AcquireKeyedMutex',
  subject: handle,
  body: { handle: scope.use('handle', handle, 'handle'), key, timeout },
}));

const releaseKeyedMutex = step({ handle: name, key: uint64Schema }, ({ handle, key }, scope) => ({
  type: 'ReleaseKeyedMutex',
  subject: handle,
  body: { handle: scope.use('handle', handle, 'handle'), key },
}));

export const outsideSyncSteps = {
  createD3D12Fence,
  createSyncFile,
  createSyncobj,
  importSyncFile,
  exportSyncFile,
  signalHandle,
  waitHandle,
  acquireKeyedMutex,
  releaseKeyedMutex,
};
