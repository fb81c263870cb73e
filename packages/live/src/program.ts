// Starts the user's program, passes signals on to it, and ends what it leaves running.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '@vkfarm/input/errors';

export interface ProgramOptions {
  cwd?: string | undefined;
  env: NodeJS.ProcessEnv;
  stdio: 'inherit' | 'ignore';
  /** Gives the program the signals that this process gets. */
  forwardSignals: boolean;
  signal?: AbortSignal | undefined;
}

const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2'] as const;
/** In milliseconds: for what outlives the program to end by itself, and then again after SIGTERM. */
const GRACE = 2000;

function read(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/** A terminal sends its keys' signals to the whole foreground group, and so to the program too. */
function isFromTerminal(name: NodeJS.Signals): boolean {
  const stat = read('/proc/self/stat');
  const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return (name === 'SIGINT' || name === 'SIGQUIT') && group === foreground;
}

async function started(child: ChildProcess, file: string): Promise<void> {
  try {
    await once(child, 'spawn');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: 'There is no such program.',
      EACCES: 'This is not an executable file.',
    };
    throw new InputError({ file, message: causes[code ?? ''] ?? message });
  }
}

/** Gives its exit status as a shell does: 128 and the number, for a signal. */
export async function runProgram(
  [file = '', ...args]: readonly string[],
  { forwardSignals, signal, ...options }: ProgramOptions,
): Promise<number> {
  const child = spawn(file, args, options);
  const forward = (name: NodeJS.Signals) => isFromTerminal(name) || child.kill(name);
  const abort = () => child.kill();
  if (forwardSignals) for (const name of FORWARDED) process.on(name, forward);
  signal?.addEventListener('abort', abort);
  try {
    await started(child, file);
    if (signal?.aborted) abort();
    const [code, killedBy] = await once(child, 'exit');
    return code ?? 128 + constants.signals[killedBy as NodeJS.Signals];
  } finally {
    for (const name of FORWARDED) process.off(name, forward);
    signal?.removeEventListener('abort', abort);
  }
}

/** Those that started with this variable, whatever their parent or session is by now. */
const processesWith = (variable: string): number[] =>
  readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name) && `\0${read(`/proc/${name}/environ`)}`.includes(`\0${variable}\0`))
    .map(Number);

/** Gives the names of the descendants that had to be ended. */
export async function endDescendants(variable: string): Promise<string[]> {
  const marker = Buffer.from(variable).toString('latin1');
  const ended = new Set<string>();
  for (const name of [undefined, 'SIGTERM', 'SIGKILL'] as const) {
    for (const pid of name ? processesWith(marker) : []) {
      ended.add(read(`/proc/${pid}/comm`).trim());
      try {
        process.kill(pid, name);
      } catch {
        // It has just ended.
      }
    }
    const deadline = Date.now() + GRACE;
    while (processesWith(marker).length > 0 && Date.now() < deadline) await setTimeout(20);
  }
  return [...ended];
}
