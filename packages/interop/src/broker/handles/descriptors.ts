import type { Fact, LimitDescriptors } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { fact, fail } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { type Descriptors, type HandleState, type ProcessState, processOf } from './state.js';

/** The usual soft RLIMIT_NOFILE on Linux. */
const DEFAULT_LIMIT = 1024;

function tableOf(process: ProcessState): Descriptors {
  process.descriptors ??= { names: ['stdin', 'stdout', 'stderr'], open: 3, lowestFree: 3, limit: DEFAULT_LIMIT };
  return process.descriptors;
}

export function limitDescriptors(host: HandleState, { origin, limit }: LimitDescriptors): Next {
  tableOf(processOf(host, origin.process)).limit = limit;
  return answer();
}

/** Fails the call unless the process can open this many more. */
export function needDescriptors(process: ProcessState, count: number): void {
  if (count === 0) return;
  const { open, limit } = tableOf(process);
  if (open + count > limit)
    fail(Result.ERROR_TOO_MANY_OBJECTS, `the process has ${open} file descriptors open, and its limit is ${limit}`);
}

/** The lowest free number, as POSIX demands. */
export function takeDescriptor(process: ProcessState, name: string): number {
  needDescriptors(process, 1);
  const table = tableOf(process);
  let number = table.lowestFree;
  while (table.names[number]) number++;
  table.names[number] = name;
  table.lowestFree = number + 1;
  table.open++;
  return number;
}

export function freeDescriptor(process: ProcessState, number: number): void {
  const table = tableOf(process);
  table.names[number] = null;
  table.lowestFree = Math.min(table.lowestFree, number);
  table.open--;
}

/** What a call on a stale number would really reach. */
export function reuseOf({ descriptors }: ProcessState, number: number | undefined): Fact[] {
  const name = number === undefined ? undefined : descriptors?.names[number];
  return name ? [fact(`descriptor ${number} is now`, name)] : [];
}
