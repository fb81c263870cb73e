import type { ExecOptions, ProgramResult, WatchOptions } from './program-types.js';

/** Runs a program on the machine's own drivers, and finds its mistakes in sharing. */
export async function watch(command: readonly string[], options: WatchOptions = {}): Promise<ProgramResult> {
  return (await (await import('../program/check.js')).checkProgram('watch', command, options)).result;
}

/** Runs a program on simulated GPUs, and finds its mistakes in sharing. */
export async function exec(command: readonly string[], options: ExecOptions = {}): Promise<ProgramResult> {
  return (await (await import('../program/check.js')).checkProgram('exec', command, options)).result;
}
