import { z } from 'zod';
import { deviceSteps } from './devices.js';
import { faultSteps } from './faults.js';
import { groupSteps } from './groups.js';
import { handleSteps } from './handles.js';
import { mappingSteps } from './mappings.js';
import { memorySteps } from './memory.js';
import { outsideSteps } from './outside.js';
import { outsideSyncSteps } from './outside-sync.js';
import { resourceSteps } from './resources.js';
import type { StepSchema } from './step.js';
import { submitSteps } from './submit.js';
import { syncSteps } from './sync.js';
import { threadSteps } from './threads.js';

export const steps: Record<string, StepSchema> = {
  ...resourceSteps,
  ...memorySteps,
  ...outsideSteps,
  ...handleSteps,
  ...syncSteps,
  ...outsideSyncSteps,
  ...submitSteps,
  ...deviceSteps,
  ...groupSteps,
  ...faultSteps,
  ...mappingSteps,
  ...threadSteps,
};

/** A step is a map with one key: what to do. */
export const stepSchema = z
  .strictObject(Object.fromEntries(Object.entries(steps).map(([verb, schema]) => [verb, schema.optional()])))
  .transform((entry, context) => {
    const [first, second] = Object.entries(entry);
    if (first?.[1] && !second) return { verb: first[0], ...first[1] };
    const message = second ? `Each step is an item of its own: put "-" before ${second[0]}.` : 'This step is empty.';
    context.addIssue({ code: 'custom', message, path: second ? [second[0]] : [] });
    return z.NEVER;
  });

export type Step = z.output<typeof stepSchema>;
