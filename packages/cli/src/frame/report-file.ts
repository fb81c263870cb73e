// A report's path is checked before the work starts, and the file appears under its name only when it is whole.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InfrastructureError, InputError } from '@vkfarm/input/errors';

export interface ReportFile {
  write(content: string | Uint8Array): void;
}

const statOf = (file: string) => fs.statSync(file, { throwIfNoEntry: false, bigint: true });

export const draftBeside = (file: string) => join(dirname(file), `.vkfarm-${randomUUID()}.tmp`);

/** A wrong path is the user's to mend, and a full disk is not. */
export function writeError(file: string, cause: unknown): unknown {
  const { code, syscall, message } = cause as NodeJS.ErrnoException;
  if (!syscall) return cause;
  const problem = `Cannot write the file: ${message.split(',')[0]}.`;
  if (syscall !== 'write' && code !== 'ENOSPC') return new InputError({ file, message: problem });
  return new InfrastructureError(`${file}: ${problem}`, { cause });
}

function isSame(existing: fs.BigIntStats, input: string): boolean {
  const other = fs.existsSync(input) ? statOf(input) : undefined;
  return other?.ino === existing.ino && other.dev === existing.dev;
}

function check(file: string, inputs: readonly string[]): void {
  if (file === '' || file === '-') throw new InputError('A report needs the name of a file.');
  const existing = statOf(file);
  if (existing?.isDirectory() || /[\\/]$/.test(file)) {
    throw new InputError({ file, message: 'This is a folder. Name a file.' });
  }
  if (existing && inputs.some((input) => isSame(existing, input))) {
    throw new InputError({ file, message: 'The command reads this file. Choose another name for the report.' });
  }
  if (existing && !existing.isFile()) return;
  // Missing folders are made when the report is written.
  let folder = dirname(existing ? fs.realpathSync(file) : file);
  while (!statOf(folder) && dirname(folder) !== folder) folder = dirname(folder);
  if (!statOf(folder)?.isDirectory()) throw new InputError({ file, message: `${folder} is not a folder.` });
  fs.accessSync(folder, fs.constants.W_OK);
}

function write(file: string, content: string | Uint8Array): void {
  const existing = statOf(file);
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) {
    fs.writeFileSync(file, content);
    return;
  }
  const target = existing ? fs.realpathSync(file) : file;
  const draft = draftBeside(target);
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, content, { flag: 'wx' });
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Checks the path now. The report replaces an earlier file, but never one of `inputs`. No path gives no report. */
export function reportFile(file: string | undefined, inputs: readonly string[]): ReportFile | undefined {
  if (file === undefined) return undefined;
  const attempt = (action: () => void) => {
    try {
      action();
    } catch (cause) {
      throw writeError(file, cause);
    }
  };
  attempt(() => check(file, inputs));
  return { write: (content) => attempt(() => write(file, content)) };
}

/** Gives the full paths of the reports that were asked for, and refuses two that are one file. */
export function distinctPaths(paths: (string | undefined)[]): string[] {
  const resolved = paths.flatMap((path) => (path === undefined ? [] : resolve(path)));
  if (new Set(resolved).size < resolved.length) throw new InputError('Each report needs a file of its own.');
  return resolved;
}
