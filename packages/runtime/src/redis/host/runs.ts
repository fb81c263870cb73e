// What hosts read from a run's client: whether the run is open, and its blobs.

import type { RoutedEnvelope } from '@vkfarm/protocol';
import { BlobCache, blobHash } from '../../blobs.js';
import { bytesOf, runFault } from '../../post.js';
import { clientOf, type Endpoint } from '../layout.js';
import type { Link } from '../link.js';

/** A run ends when its session closes, or when its client stops renewing its keys. */
export async function endedRuns({ redis, layout }: Link, runs: Iterable<string>): Promise<string[]> {
  const byClient = new Map<string, string[]>();
  for (const run of runs) byClient.get(clientOf(run))?.push(run) ?? byClient.set(clientOf(run), [run]);
  const ended = [...byClient].map(async ([client, own]) => {
    const open = await redis.smismember(layout.client(client, 'runs'), own);
    return own.filter((_run, index) => !open[index]);
  });
  return (await Promise.all(ended)).flat();
}

/** Tells a run's client to play it again. */
export const lossNotice = (run: string, source: Endpoint, cause: string): RoutedEnvelope => ({
  run,
  source,
  sequence: 0,
  envelope: bytesOf(runFault(run, 'lost', cause)),
  placement: [],
});

export const missingBlob = 'A device profile or scenario that the client stored is missing.';

/** Gives the same array for the same hash while it is cached, so that what readers derive from it is reused. */
export class BlobReader {
  readonly #link: Link;
  readonly #cache = new BlobCache(64);

  constructor(link: Link) {
    this.#link = link;
  }

  /** Adds to `blobs` those of `hashes` that it lacks. Gives false if one is missing or damaged. */
  async fill(blobs: Map<string, Uint8Array>, run: string, hashes: Iterable<string>): Promise<boolean> {
    const missing: string[] = [];
    for (const hash of new Set(hashes)) {
      const bytes = blobs.get(hash) ?? this.#cache.get(hash);
      if (bytes) blobs.set(hash, bytes);
      else missing.push(hash);
    }
    if (missing.length === 0) return true;
    const { redis, layout } = this.#link;
    const stored = await redis.hmgetBuffer(layout.client(clientOf(run), 'blobs'), ...missing);
    for (const [index, hash] of missing.entries()) {
      // The copy owns its memory, so it pins no socket buffer and can be viewed at any alignment.
      const bytes = stored[index] && new Uint8Array(stored[index]);
      if (!bytes || blobHash(bytes) !== hash) return false;
      this.#cache.add(hash, bytes);
      blobs.set(hash, this.#cache.get(hash) ?? bytes);
    }
    return true;
  }
}
