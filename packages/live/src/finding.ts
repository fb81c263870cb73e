import type { Finding } from '@vkfarm/scenario';

/** A finding of `run`, whose `step` is a Vulkan call, and which has no `line`. It is `expected` if it is suppressed. */
export interface ProgramFinding extends Finding {
  /** Its id, and its name where that is not the process's. */
  thread: string | null;
  /** The program's innermost frames. */
  stack: string[];
}
