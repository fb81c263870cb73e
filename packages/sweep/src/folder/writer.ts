// Blocks are appended to `unfinished.bin`. Renaming the manifest into place commits them, so a folder holds either its
// earlier result or the new one at every moment.
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { InfrastructureError, InputError } from '@vkfarm/input';
import { version } from '@vkfarm/input/version';
import type { SweepBlock } from '@vkfarm/protocol';
import { rangeId } from '../space.js';
import { answersPattern, type BlockTotals, encodeManifest, type Manifest, manifestName } from './manifest.js';
import { encodeRecord, readRecords, signature } from './records.js';

export const unfinishedName = 'unfinished.bin';
const draftPattern = /^vkfarm-[0-9a-f-]{36}\.tmp$/;
const draftIn = (dir: string) => join(dir, `vkfarm-${randomUUID()}.tmp`);

export interface FolderOptions {
  /** Replaces the result, finished or not, that the folder holds. */
  overwrite?: boolean | undefined;
  /** Keeps the blocks that an interrupted sweep stored, and evaluates the rest. */
  resume?: boolean | undefined;
}

const badPathCodes = new Set(['EACCES', 'EEXIST', 'EISDIR', 'ENAMETOOLONG', 'ENOENT', 'ENOTDIR', 'EPERM', 'EROFS']);
const fullCodes = new Set(['EDQUOT', 'EFBIG', 'ENOSPC']);

/** Sorts a file system error into a bad path or a failing disk. */
function onDisk<T>(dir: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (!code) throw cause;
    if (badPathCodes.has(code)) throw new InputError({ file: dir, message: `Cannot write the result: ${message}.` });
    const advice = fullCodes.has(code) ? ' Make room, and run the sweep again with --resume.' : '';
    throw new InfrastructureError(`Cannot write the result to ${dir}: ${message}.${advice}`, { cause });
  }
}

function laterVersion(dir: string, began: string): InputError {
  const advice = `Resume it with ${began}, or start anew with --overwrite in place of --resume.`;
  return new InputError({
    file: dir,
    message: `vkfarm ${began} began this sweep, and this is ${version()}. ${advice}`,
  });
}

/** Throws if a sweep into `dir` would replace something unasked. */
export function checkFolder(dir: string, { overwrite, resume }: FolderOptions): void {
  if (!dir) throw new InputError('Name the result folder.');
  const held = fs.existsSync(dir) ? onDisk(dir, () => fs.readdirSync(dir)) : [];
  if (overwrite) return;
  if (held.includes(manifestName)) {
    throw new InputError({ file: dir, message: 'The folder holds a result. Choose another, or add --overwrite.' });
  }
  if (held.includes(unfinishedName) && !resume) {
    throw new InputError({ file: dir, message: 'The folder holds an unfinished sweep. Add --resume or --overwrite.' });
  }
}

export class ResultWriter {
  /** By block id. */
  readonly stored = new Map<string, BlockTotals>();
  readonly #dir: string;
  readonly #path: string;
  readonly #fd: number;
  readonly #hash = createHash('sha256');

  /** `wanted` holds the ids of the sweep's blocks: an interrupted sweep may have been of another file. */
  static open(dir: string, options: FolderOptions, wanted: ReadonlySet<string>): ResultWriter {
    checkFolder(dir, options);
    return onDisk(dir, () => new ResultWriter(dir, options, wanted));
  }

  private constructor(dir: string, { overwrite, resume }: FolderOptions, wanted: ReadonlySet<string>) {
    fs.mkdirSync(dir, { recursive: true });
    this.#dir = dir;
    this.#path = join(dir, unfinishedName);
    // Taking over makes a new file, so a sweep that is still running cannot write into ours.
    const path = overwrite || resume ? draftIn(dir) : this.#path;
    this.#fd = fs.openSync(path, 'wx');
    try {
      this.#write(signature);
      if (resume) this.#copyEarlier(wanted);
      fs.renameSync(path, this.#path);
    } catch (error) {
      fs.closeSync(this.#fd);
      fs.rmSync(path, { force: true });
      throw error;
    }
  }

  add(block: SweepBlock): void {
    const { range, supported, assumed, digest } = block;
    onDisk(this.#dir, () => this.#write(encodeRecord(block)));
    this.stored.set(rangeId(range), { supported, assumed, digest });
  }

  commit(manifest: Omit<Manifest, 'answers'>): void {
    const dir = this.#dir;
    onDisk(dir, () => {
      const answers = `answers-${this.#hash.digest('hex').slice(0, 16)}.bin`;
      const draft = draftIn(dir);
      try {
        fs.fsyncSync(this.#fd);
        fs.writeFileSync(draft, encodeManifest({ ...manifest, answers }), { flush: true });
        this.#moveTo(join(dir, answers));
        fs.renameSync(draft, join(dir, manifestName));
      } finally {
        fs.rmSync(draft, { force: true });
      }
      // The answers that were replaced, and the drafts of killed sweeps.
      for (const name of fs.readdirSync(dir)) {
        const spent = (answersPattern.test(name) && name !== answers) || draftPattern.test(name);
        if (spent) fs.rmSync(join(dir, name), { force: true });
      }
    });
  }

  /** Without a commit, what was stored stays for a resumed sweep. */
  close(): void {
    if (this.stored.size === 0 && this.#ownsFile()) fs.rmSync(this.#path);
    fs.closeSync(this.#fd);
  }

  /** Another sweep can take the name over at any moment, so the file is checked again once it has moved. */
  #moveTo(path: string): void {
    if (this.#ownsFile()) {
      fs.renameSync(this.#path, path);
      if (this.#ownsFile(path)) return;
      fs.renameSync(path, this.#path);
    }
    throw new InfrastructureError(`Another sweep has taken over ${this.#dir}.`);
  }

  #ownsFile(path = this.#path): boolean {
    return fs.statSync(path, { throwIfNoEntry: false })?.ino === fs.fstatSync(this.#fd).ino;
  }

  #write(bytes: Uint8Array): void {
    fs.writeFileSync(this.#fd, bytes);
    this.#hash.update(bytes);
  }

  #copyEarlier(wanted: ReadonlySet<string>): void {
    // A sweep that was killed between the two renames of its commit left answers and no manifest.
    const held = fs.readdirSync(this.#dir);
    const orphan = held.includes(manifestName) ? undefined : held.find((name) => answersPattern.test(name));
    const name = held.includes(unfinishedName) ? unfinishedName : orphan;
    if (!name) return;
    const earlier = fs.openSync(join(this.#dir, name), 'r');
    try {
      for (const { block } of readRecords(earlier)) {
        if (block.version.localeCompare(version(), 'en', { numeric: true }) > 0)
          throw laterVersion(this.#dir, block.version);
        // An earlier version may have answered otherwise, so its blocks are evaluated again.
        if (block.version === version() && wanted.has(rangeId(block.range))) this.add(block);
      }
    } finally {
      fs.closeSync(earlier);
    }
  }
}
