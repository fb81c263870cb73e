import type { MutexKey, SyncPoint } from '@vkfarm/protocol';
import { uint64Schema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, count, listOf, name, namesWith } from '../fields.js';
import type { Scope } from '../scope.js';
import { COMMAND_KINDS, commandList, commandShape, stages } from './commands.js';
import { groupSubmit, groupSubmitShape } from './groups.js';
import { partOf } from './parts.js';
import { step } from './step.js';

export const timeout = count.optional().describe('In milliseconds');

/** A map from memory to its key. A bare name means key 0. */
const keys = (key: z.ZodType<string | Omit<MutexKey, 'memory'>>) =>
  namesWith(key).transform((pairs) =>
    pairs.map(([memory, key = '0']): MutexKey => (typeof key === 'string' ? { memory, key } : { memory, ...key })),
  );

const fenceValues = z
  .strictObject({ wait: listOf(uint64Schema).optional(), signal: listOf(uint64Schema).optional() })
  .transform(({ wait: waits = [], signal: signals = [] }) => ({ waits, signals }));

export const points = namesWith(uint64Schema).transform((pairs) =>
  pairs.map(([object, value]): SyncPoint => ({ object, value })),
);

const waits = namesWith(
  z.union([uint64Schema, z.strictObject({ value: uint64Schema.optional(), stage: stages })]),
).transform((pairs) =>
  pairs.map(
    ([object, given]): SyncPoint =>
      typeof given === 'object' ? { object, value: given.value, stages: given.stage } : { object, value: given },
  ),
);

/** What any batch takes. */
const batch = z.object({
  queue: name.optional(),
  wait: waits.optional(),
  signal: points.optional(),
  fence: name.optional(),
});

function batchOf({ queue, wait: waits = [], signal: signals = [], fence }: z.output<typeof batch>, scope: Scope) {
  if (queue !== undefined) scope.use('queue', queue, 'queue');
  for (const { object } of waits) scope.use('semaphore', object, 'wait');
  for (const { object } of signals) scope.use('semaphore', object, 'signal');
  return { queue, waits, signals, fence };
}

const submit = step(
  {
    ...batch.shape,
    acquireKeys: keys(z.union([uint64Schema, z.strictObject({ key: uint64Schema, timeout })])).optional(),
    ...commandShape,
    commands: commandList.describe('Barriers and accesses in the order that they run').optional(),
    releaseKeys: keys(uint64Schema).optional(),
    fenceValues: fenceValues.optional(),
    ...groupSubmitShape,
  },
  (args, scope) => {
    const { acquireKeys = [], releaseKeys = [], fenceValues, fence } = args;
    const body = { ...batchOf(args, scope), acquireKeys, releaseKeys, fenceValues, group: groupSubmit(args) };
    const beside = args.commands && COMMAND_KINDS.find((kind) => args[kind]);
    if (beside) scope.complain(beside, `With "commands", put "${beside}" among them, where it runs.`);
    const commands = args.commands ?? COMMAND_KINDS.flatMap((kind) => args[kind] ?? []);
    const used = commands.flatMap(({ kind, resource }) => {
      const key = args.commands ? 'commands' : kind;
      if (kind === 'barrier') return [];
      return kind === 'read' || kind === 'write'
        ? scope.useResourceOrView(resource, key)
        : scope.use('resource', resource, key);
    });
    for (const key of ['acquireKeys', 'releaseKeys'] as const)
      for (const { memory } of args[key] ?? []) scope.use('memory', memory, key);
    if (fence !== undefined) scope.use('fence', fence, 'fence');
    return { type: 'Submit', subject: [...new Set(used)].join(', '), body: { ...body, commands } };
  },
);

const bindSparse = step(
  {
    ...batch.shape,
    resource: name,
    memory: name,
    memoryOffset: bytes.default(0),
    offset: bytes.optional(),
    size: bytes.optional(),
    mipLevel: count.optional(),
    arrayLayer: count.optional(),
  },
  (args, scope) => {
    const { memoryOffset, mipLevel, arrayLayer, fence } = args;
    const part = partOf(
      (mipLevel ?? arrayLayer) === undefined ? args : { ...args, mipLevel: mipLevel ?? 0, arrayLayer: arrayLayer ?? 0 },
    );
    const [resource, memory] = [
      scope.use('resource', args.resource, 'resource'),
      scope.use('memory', args.memory, 'memory'),
    ];
    if (fence !== undefined) scope.use('fence', fence, 'fence');
    const body = {
      ...batchOf(args, scope),
      sparseBind: { resource, memory, memoryOffset, part },
      commands: [],
      acquireKeys: [],
      releaseKeys: [],
    };
    return { type: 'Submit', subject: resource, body };
  },
);

export const submitSteps = { submit, bindSparse };
