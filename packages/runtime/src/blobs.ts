import { hash as digest } from 'node:crypto';
import { InfrastructureError } from '@vkfarm/input';

export const maxBlobBytes = 64 * 2 ** 20;

/** Gives undefined for a blob that is not at hand. */
export type BlobSource = (hash: string) => Uint8Array | undefined;

const hashes = new WeakMap<Uint8Array, string>();

/** Remembers the hash of each array, which therefore must not change afterwards. */
export function blobHash(bytes: Uint8Array): string {
  let hash = hashes.get(bytes);
  if (hash === undefined) {
    if (bytes.length > maxBlobBytes) {
      throw new InfrastructureError(`A blob has ${bytes.length} bytes, and the limit is ${maxBlobBytes}.`);
    }
    hash = digest('sha256', bytes).slice(0, 32);
    hashes.set(bytes, hash);
  }
  return hash;
}

export function requireBlob(bytes: Uint8Array | undefined, hash: string): Uint8Array {
  if (!bytes) throw new Error(`blob ${hash} was not stored, or not sent to this receiver`);
  return bytes;
}

/** Keeps the blobs used last. Readers hang large derived data on each, so the count is bounded as well as the bytes. */
export class BlobCache {
  readonly #blobs = new Map<string, Uint8Array>();
  readonly #maxCount: number;
  #bytes = 0;

  constructor(maxCount: number) {
    this.#maxCount = maxCount;
  }

  get(hash: string): Uint8Array | undefined {
    const bytes = this.#blobs.get(hash);
    if (bytes && this.#blobs.delete(hash)) this.#blobs.set(hash, bytes);
    return bytes;
  }

  /** Gives the hashes that had to make room. */
  add(hash: string, bytes: Uint8Array): string[] {
    if (this.get(hash)) return [];
    const evicted = [];
    this.#bytes += bytes.length;
    for (const [oldest, { length }] of this.#blobs) {
      if (this.#blobs.size < this.#maxCount && this.#bytes <= maxBlobBytes) break;
      this.#blobs.delete(oldest);
      this.#bytes -= length;
      evicted.push(oldest);
    }
    this.#blobs.set(hash, bytes);
    return evicted;
  }
}
