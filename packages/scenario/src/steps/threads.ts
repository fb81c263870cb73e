import { z } from 'zod';
import { name } from '../fields.js';
import { MAIN_THREAD, type Scope } from '../scope.js';
import { type Request, type StepSchema, step } from './step.js';

/** The unroller has taken its `steps` out. */
const startThread: StepSchema = z.strictObject({ id: name }).transform(({ id }) => ({
  ...{ expect: undefined, tolerate: undefined, device: undefined },
  startsThread: id,
  request: (scope: Scope): Request => ({ type: 'StartThread', subject: id, body: { thread: scope.startThread(id) } }),
}));

const joinThread = step(
  { thread: name },
  ({ thread }, scope) => {
    if (thread === MAIN_THREAD) scope.complain(undefined, 'The main thread cannot be joined.');
    return { type: 'JoinThread', subject: thread, body: { thread: scope.thread(thread, 'thread') } };
  },
  'thread',
);

export const threadSteps = { startThread, joinThread };
