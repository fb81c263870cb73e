import { FEATURES, OPERATING_SYSTEMS } from '@vkfarm/capabilities';
import { nearest } from '@vkfarm/input';
import { findingCatalog } from '@vkfarm/interop';
import { extensionSchema, luidSchema, uuidSchema, versionSchema } from '@vkfarm/vulkan';
import { z } from 'zod';
import { faultsSchema } from './fault-chances.js';
import { api, count, listOf, name } from './fields.js';
import { gpuChoice, pciAddress } from './gpu-choice.js';
import { gpuList, groupsSchema } from './groups.js';
import { stepSchema } from './steps/index.js';

const device = z.string().min(1).describe('A catalog name, or the path of a profile or report');

const gpu = z.union([
  device,
  z.strictObject({
    profile: z.union([device, z.looseObject({ extends: device }).describe('A profile that extends a device')]),
    deviceUUID: uuidSchema.optional(),
    driverUUID: uuidSchema.optional(),
    deviceLUID: luidSchema.optional(),
    pciAddress: pciAddress.optional(),
  }),
]);

const host = z.strictObject({
  os: z.enum(OPERATING_SYSTEMS).optional(),
  groups: groupsSchema.optional(),
  gpus: z
    .union([z.record(z.string(), gpu), z.string().min(1).describe('A report: its GPUs are gpu0, gpu1 and so on')])
    .default({}),
});

const extensions = z.array(extensionSchema);

/** A process without its steps, which are read one by one. */
export const processSchema = z.strictObject({
  host: name.optional(),
  gpu: z.union([name, gpuChoice]).optional(),
  api,
  group: gpuList.describe('The GPUs that its first logical device spans').optional(),
  enumerates: z.array(name).describe('The GPUs that the process can see, in its order').optional(),
  driverUUID: uuidSchema.optional(),
  driver: device.describe('The device whose driver this process loads, in place of that of its GPU').optional(),
  imageLayoutId: name.describe("Names its driver build's layout of optimal images").optional(),
  features: listOf(z.enum(FEATURES)).optional(),
  descriptorLimit: count.describe('How many file descriptors it may have open').optional(),
  apiVersion: versionSchema.optional(),
  extensions: z
    .union([extensions, z.strictObject({ instance: extensions.optional(), device: extensions.optional() })])
    .optional(),
});

const codes = Object.keys(findingCatalog);

const expectation = z
  .string()
  .meta({ examples: codes })
  .transform((text, context) => {
    if (/^VUID-\w+-[\w:]+-\w+$/i.test(text)) return text;
    if (codes.includes(text.toLowerCase())) return text.toLowerCase();
    const message = `"${text}" is neither a finding code nor a VUID.`;
    context.addIssue({ code: 'custom', message, params: { suggestion: nearest(text, codes) } });
    return z.NEVER;
  });

const variable = z
  .string()
  .regex(/^[A-Za-z]\w{0,39}$/, 'A variable is named by a letter, then up to 39 letters, digits and underscores.');

export const repeatShape = { times: count, as: variable.optional(), from: count.optional() };
export const copiesShape = { count: count.optional(), as: variable.optional() };

const matrix = z.record(variable, z.union([z.array(z.unknown()), z.record(z.string(), z.unknown())]));
const label = z.union([z.string(), z.number(), z.boolean(), z.null()]).transform(String);
const findings = listOf(expectation).optional();
const expectCase = z.strictObject({
  when: z.record(z.string(), listOf(label)),
  findings,
  skip: z.boolean().optional(),
});

/** The keys of a file that hold no variables. */
export const planShape = {
  version: z.literal(1).optional(),
  name: name.optional(),
  description: z.string().optional(),
  matrix: matrix.optional(),
  expect: z.strictObject({ findings, cases: z.array(expectCase).optional() }).optional(),
};

/** The keys, beside `processes`, that are read anew for each combination. */
export const settingSchema = z.strictObject({
  hosts: z.record(z.string(), host),
  faults: faultsSchema.optional(),
});

const steps: z.ZodType = z
  .array(
    z.union([
      stepSchema,
      z.strictObject({ repeat: z.strictObject({ ...repeatShape, steps: z.lazy(() => steps) }) }),
      z.strictObject({ startThread: z.strictObject({ id: name, steps: z.lazy(() => steps) }) }),
    ]),
  )
  .meta({ id: 'steps' });

/** The whole file, for editors. vkfarm reads it part by part, as it fills in the variables. */
export const scenarioSchema = z.strictObject({
  ...planShape,
  ...settingSchema.shape,
  processes: z.record(z.string(), processSchema.extend({ ...copiesShape, steps })),
});

export type ScenarioFile = z.output<typeof settingSchema>;
export type ProcessEntry = z.output<typeof processSchema>;
export type Matrix = z.output<typeof matrix>;
export type ExpectCase = z.output<typeof expectCase>;
