import { z } from 'zod';
import { count, listOf, name } from './fields.js';

const probability = z.number().min(0).max(1);

const chance = z
  .union([probability, z.strictObject({ chance: probability, processes: listOf(name).optional() })])
  .transform((given) => (typeof given === 'number' ? { chance: given, processes: undefined } : given))
  .optional();

export const faultsSchema = z.strictObject({
  crash: chance,
  loseDevice: chance,
  upgradeDriver: chance,
  failAllocation: chance,
  failImport: chance,

  limit: count.describe('The most faults that chance brings in one run').optional(),
});

export type FaultChances = z.output<typeof faultsSchema>;
