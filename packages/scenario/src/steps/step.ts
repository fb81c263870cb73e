import type { Messages, MessageType } from '@vkfarm/protocol';
import { names } from '@vkfarm/vulkan';
import { z } from 'zod';
import { listOf, name } from '../fields.js';
import type { Scope } from '../scope.js';

/** The call that a step makes, still without its origin, and the name that findings show beside the step. */
export type Request = {
  [T in MessageType]: { type: T; body: Omit<Messages[T], 'origin'>; subject: string };
}[MessageType] & {
  /** The results that the step may give without naming them. */
  tolerate?: number[];
};

/** What every step takes. */
const common = {
  expect: names.result.schema.optional(),
  tolerate: listOf(names.result.schema).describe('Results after which the process goes on too').optional(),
  device: name.describe('The logical device').optional(),
};

type Arguments<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

export interface ParsedStep {
  expect: number | undefined;
  tolerate: number[] | undefined;
  device: string | undefined;
  request(scope: Scope): Request;
  /** The name of the thread, for startThread. */
  startsThread?: string;
}

export type StepSchema = z.ZodType<ParsedStep>;

/** The schema of a step's arguments. With `shorthand`, a bare name stands for that argument. */
export function step<Shape extends z.ZodRawShape>(
  shape: Shape,
  request: (args: Arguments<Shape> & Arguments<typeof common>, scope: Scope) => Request,
  shorthand?: keyof Shape & string,
): StepSchema {
  const full = z.strictObject({ ...shape, ...common });
  return (shorthand ? z.union([name, full]) : full).transform((parsed) => {
    // A bare name goes through the schema too, for the defaults of the other arguments.
    const args = (
      typeof parsed === 'string' ? full.parse({ [shorthand as string]: parsed }) : parsed
    ) as Arguments<Shape> & Arguments<typeof common>;
    return {
      expect: args.expect,
      tolerate: args.tolerate,
      device: args.device,
      request: (scope: Scope) => request(args, scope),
    };
  });
}
