// The barriers and accesses of a submit.

import { queueFamilies } from '@vkfarm/interop';
import type { Command } from '@vkfarm/protocol';
import { names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { bytes, listOf, name, namesWith } from '../fields.js';
import { partOf, partShape, region } from './parts.js';

export const stages = names.pipelineStage2.maskSchema.transform(String).optional();

const label = z.union([name, z.boolean().transform(String)]);

const access = z.strictObject({
  content: label.optional(),
  stage: stages,
  rowPitch: bytes.optional(),
  possible: z.boolean().describe('It may not happen, so what rests on it is a warning').optional(),
  ...partShape,
  region,
});

const accesses = (kind: 'read' | 'write') =>
  namesWith(z.union([label, access])).transform((pairs) =>
    pairs.map(([resource, given]): Command => {
      if (typeof given !== 'object') return { kind, resource, label: given, instances: [] };
      return {
        kind,
        resource,
        label: given.content,
        stages: given.stage,
        rowPitch: given.rowPitch,
        possible: given.possible,
        part: partOf(given),
        instances: [],
      };
    }),
  );

const namedFamily = z
  .enum([
    'EXTERNAL',
    'FOREIGN',
    'VK_QUEUE_FAMILY_EXTERNAL',
    'VK_QUEUE_FAMILY_EXTERNAL_KHR',
    'VK_QUEUE_FAMILY_FOREIGN_EXT',
  ])
  .transform((family) => queueFamilies[family.includes('FOREIGN') ? 'FOREIGN' : 'EXTERNAL']);

const scopes = { srcStage: stages, dstStage: stages };

const transition = z.strictObject({
  resource: name,
  oldLayout: names.imageLayout.schema.optional(),
  newLayout: names.imageLayout.schema.optional(),
  ...scopes,
  ...partShape,
});
const release = transition.extend({ queueFamily: z.union([z.int().min(0).max(63), namedFamily]).optional() });
const acquire = release.extend({ unmodified: z.boolean().optional() });

function barrierOf(kind: string, given: z.output<typeof acquire>): Command {
  const { resource, oldLayout, newLayout, queueFamily, unmodified, srcStage, dstStage } = given;
  return {
    kind,
    resource,
    oldLayout,
    newLayout,
    queueFamily,
    unmodified,
    stages: srcStage,
    dstStages: dstStage,
    part: partOf(given),
    instances: [],
  };
}

const transfers = (kind: string, full: z.ZodType<z.output<typeof acquire>>) =>
  listOf(
    z.union([name, full]).transform((item) => barrierOf(kind, typeof item === 'string' ? { resource: item } : item)),
  );

/** In the order that a submit does them in, where it lists no commands. */
export const commandShape = {
  acquire: transfers('acquire', acquire).optional(),
  transition: listOf(transition.transform((item) => barrierOf('transition', item))).optional(),
  read: accesses('read').optional(),
  write: accesses('write').optional(),
  release: transfers('release', release).optional(),
};

export const COMMAND_KINDS = Object.keys(commandShape) as (keyof typeof commandShape)[];

const barrier = z.strictObject(scopes).transform((given) => [barrierOf('barrier', { resource: '', ...given })]);

export const commandList = z
  .array(
    z.strictObject({ ...commandShape, barrier: barrier.optional() }).transform((entry, context) => {
      const [first, second] = Object.entries(entry);
      if (first?.[1] && !second) return first[1];
      const message = second
        ? `Each command is an item of its own: put "-" before ${second[0]}.`
        : 'This command is empty.';
      context.addIssue({ code: 'custom', message, path: second ? [second[0]] : [] });
      return z.NEVER;
    }),
  )
  .transform((lists) => lists.flat());
