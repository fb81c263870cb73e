// Holds a fleet's deflated profiles: the first in memory, and the rest in a temporary file.
import { closeSync, readSync, writeSync } from 'node:fs';
import { openNamelessFile } from '@vkfarm/input';

export interface StoredProfile {
  /** Open for as long as a profile refers to it. */
  file: { descriptor: number };
  offset: number;
  length: number;
}

const closer = new FinalizationRegistry(closeSync);

export class ProfileStore {
  #file: StoredProfile['file'] | undefined;
  #fileBytes = 0;

  constructor(private roomInMemory = 16 * 2 ** 20) {}

  add(bytes: Uint8Array): Uint8Array | StoredProfile {
    const { length } = bytes;
    this.roomInMemory -= length;
    if (this.roomInMemory >= 0) return bytes;
    try {
      if (!this.#file) {
        this.#file = { descriptor: openNamelessFile() };
        closer.register(this.#file, this.#file.descriptor);
      }
      const offset = this.#fileBytes;
      if (writeSync(this.#file.descriptor, bytes, 0, length, offset) < length) return bytes;
      this.#fileBytes += length;
      return { file: this.#file, offset, length };
    } catch {
      // With no room on the disk, the sweep only takes more memory.
      return bytes;
    }
  }
}

export function readStored(stored: Uint8Array | StoredProfile): Uint8Array {
  if (stored instanceof Uint8Array) return stored;
  const bytes = Buffer.alloc(stored.length);
  readSync(stored.file.descriptor, bytes, 0, stored.length, stored.offset);
  return bytes;
}
