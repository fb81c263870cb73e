// A tar archive is unpacked into one temporary file that has no name. So a name in the archive never reaches the file
// system, and nothing is left behind however the process ends.
import { spawnSync } from 'node:child_process';
import { closeSync, readSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { InfrastructureError, InputError, openNamelessFile, openToRead } from '@vkfarm/input';
import type { Member, Unpacking } from './unpack.js';

export interface Archive {
  /** Open for as long as this object lives. */
  descriptor: number;
  /** By their paths in the archive. */
  members: Map<string, Member>;
}

export const isArchiveName = (name: string) => /\.(tar|tar\.[gx]z|t[gx]z)$/i.test(name);

const closer = new FinalizationRegistry(closeSync);

const noRoom = (file: string, cause: string) =>
  new InfrastructureError(`Cannot unpack ${file} in ${tmpdir()}: ${cause}. Set TMPDIR to a folder with room for it.`);

function namelessFile(file: string): number {
  try {
    return openNamelessFile();
  } catch (error) {
    throw noRoom(file, (error as Error).message);
  }
}

function unpack(file: string, output: number): Archive['members'] {
  const program = fileURLToPath(new URL('unpack.js', import.meta.url));
  const input = openToRead(file);
  const { stdout, status, error } = spawnSync(process.execPath, ['--max-semi-space-size=2', program], {
    stdio: [input, 'pipe', 'ignore', output],
    maxBuffer: Infinity,
  });
  closeSync(input);
  if (status !== 0) throw new InfrastructureError(`Cannot unpack ${file}: ${error?.message ?? 'the decoder stopped'}.`);
  const unpacking: Unpacking = JSON.parse(stdout.toString());
  if ('problem' in unpacking) throw new InputError({ file, message: unpacking.problem });
  if ('diskError' in unpacking) throw noRoom(file, unpacking.diskError);
  return new Map(unpacking.members);
}

export function readArchive(file: string): Archive {
  const descriptor = namelessFile(file);
  try {
    const archive = { descriptor, members: unpack(file, descriptor) };
    closer.register(archive, descriptor);
    return archive;
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

export function memberBytes(descriptor: number, [offset, size]: Member): Uint8Array {
  const bytes = Buffer.allocUnsafe(size);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, size, offset));
}
