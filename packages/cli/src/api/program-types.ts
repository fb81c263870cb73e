import type { ProgramFinding } from '@vkfarm/live/finding';

export interface WatchOptions {
  /** Known findings, each a code or a VUID, and optionally `:PROCESS`. They are `expected`, and fail nothing. */
  suppress?: string[] | undefined;
  /** False keeps the layer out of LD_PRELOAD. */
  preload?: boolean | undefined;
  /** Also gives the run as a scenario. */
  record?: boolean | undefined;
  /** The program's folder and environment. The defaults are this process's. */
  cwd?: string | undefined;
  env?: Record<string, string | undefined> | undefined;
  /** The default is `inherit`. */
  stdio?: 'inherit' | 'ignore' | undefined;
  /** Sends the program SIGTERM. */
  signal?: AbortSignal | undefined;
  /** Receives each finding and note when it first arises. */
  onFinding?: ((finding: ProgramFinding) => void) | undefined;
}

export interface ExecOptions extends WatchOptions {
  /** Catalog names, profiles or reports, in the order that the program enumerates them. The default is `reference`. */
  gpus?: string[] | undefined;
  /** Decides when GPU work completes. */
  seed?: number | undefined;
  /** Each is `KIND:PROCESS`, and optionally `:N` or `:UUID`. */
  faults?: string[] | undefined;
}

export interface ProgramResult {
  /** The program has succeeded, and no finding but a suppressed one is an error. */
  passed: boolean;
  /** As a shell gives it: 128 and the number, for a signal. */
  exitCode: number;
  /** Null under `watch`. */
  seed: number | null;
  findings: ProgramFinding[];
  /** What is no mistake, such as a call that the driver has refused. */
  notes: ProgramFinding[];
  /** How many processes used Vulkan, and how many of those shared anything. */
  processes: { connected: number; sharing: number };
  /** With `record`: a scenario that `run` takes. */
  scenario?: object;
}
