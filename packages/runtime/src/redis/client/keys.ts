import type { RoutedEnvelope } from '@vkfarm/protocol';

import { blobHash } from '../../blobs.js';
import { decodeBundle } from '../bundle.js';
import { asBuffer, type Connection, type Link, ready } from '../link.js';

/** How long the keys of a client that vanished stay, and so how long a client may be suspended. */
export const clientTtlMs = 60_000;
/** So many blobs that no run uses stay, in case the next one wants them too. */
const mostUnusedBlobs = 16;

// The empty member and field keep their keys, and so the keys' expiry, alive while there is no run or blob.
const renewScript = `
local found = redis.call('EXISTS', KEYS[1], KEYS[2], KEYS[3])
if found < 3 then redis.call('XADD', KEYS[1], 'MAXLEN', 0, '*', 'bundle', '') end
redis.call('SADD', KEYS[2], '')
redis.call('HSET', KEYS[3], '', '')
for i = 1, 3 do redis.call('PEXPIRE', KEYS[i], ARGV[1]) end
redis.call('XTRIM', KEYS[1], 'MINID', ARGV[2])
return found`;

/** A damaged entry names no run. The runs that miss its envelopes find a gap, and the others go on. */
function envelopesOf(bundle: Buffer): RoutedEnvelope[] {
  try {
    return decodeBundle(bundle);
  } catch {
    return [];
  }
}

/** A client process's three keys in Redis: its inbox, its open runs and its blobs. */
export class ClientKeys {
  readonly #redis: Connection;
  readonly #keys: [inbox: string, runs: string, blobs: string];
  /** By hash. The one used last is last. */
  readonly #blobs = new Map<string, { stored: Promise<unknown> | undefined; users: number }>();
  #reader: Connection | undefined;
  #lastRead = '0-0';

  constructor({ redis, layout }: Link, id: string) {
    this.#redis = redis;
    this.#keys = [layout.client(id, 'inbox'), layout.client(id, 'runs'), layout.client(id, 'blobs')];
  }

  /** Gives false if a key had to be made: at first, or because Redis has lost it. */
  async renew(): Promise<boolean> {
    return (await this.#redis.eval(renewScript, 3, ...this.#keys, clientTtlMs, this.#lastRead)) === 3;
  }

  /** Resolves once it can read. A stream, unlike a popped list, loses nothing when the connection drops. */
  async startReading(take: (routed: RoutedEnvelope) => void, onError: (error: unknown) => void): Promise<void> {
    const reader = (this.#redis as { duplicate(): Connection }).duplicate();
    this.#reader = reader;
    await ready(reader);
    reader.on('error', (error) => /max number of clients/.test(error.message) && onError(error));
    void this.#read(reader, take, onError);
  }

  async #read(
    reader: Connection,
    take: (routed: RoutedEnvelope) => void,
    onError: (error: unknown) => void,
  ): Promise<void> {
    while (this.#reader === reader) {
      try {
        const streams = await reader.xreadBuffer('COUNT', 64, 'BLOCK', 5000, 'STREAMS', this.#keys[0], this.#lastRead);
        let bytes = 0;
        for (const [id, [, bundle]] of streams?.[0]?.[1] ?? []) {
          this.#lastRead = String(id);
          for (const routed of bundle ? envelopesOf(bundle) : []) take(routed);
          bytes += bundle?.length ?? 0;
        }
        // Bulk results must not pile up in Redis until the next renewal.
        if (bytes > 2 ** 18) await reader.xtrim(this.#keys[0], 'MINID', this.#lastRead);
      } catch (error) {
        if (this.#reader !== reader) return;
        onError(error);
        await new Promise((resolve) => setTimeout(resolve, 200));
      }
    }
  }

  stopReading(): void {
    this.#reader?.disconnect();
    this.#reader = undefined;
  }

  openRun(run: string): Promise<unknown> {
    return this.#redis.sadd(this.#keys[1], run);
  }

  async closeRun(run: string, hashes: Iterable<string>): Promise<void> {
    for (const hash of hashes) {
      const blob = this.#blobs.get(hash);
      if (blob) blob.users--;
    }
    const dropped = [...this.#blobs]
      .flatMap(([hash, { users }]) => (users > 0 ? [] : [hash]))
      .slice(0, -mostUnusedBlobs);
    for (const hash of dropped) this.#blobs.delete(hash);
    await Promise.all([
      this.#redis.srem(this.#keys[1], run),
      dropped.length > 0 && this.#redis.hdel(this.#keys[2], ...dropped),
    ]);
  }

  /** Stores a blob unless it is there already, and keeps it until `closeRun` names it. */
  holdBlob(bytes: Uint8Array): Promise<unknown> {
    const hash = blobHash(bytes);
    const blob = this.#blobs.get(hash) ?? { stored: undefined, users: 0 };
    this.#blobs.delete(hash);
    this.#blobs.set(hash, blob);
    blob.users++;
    blob.stored ??= this.#redis.hset(this.#keys[2], hash, asBuffer(bytes)).catch((error) => {
      blob.stored = undefined;
      throw error;
    });
    return blob.stored;
  }

  /** After a loss, a blob that was stored may be gone too. */
  doubtBlobs(): void {
    for (const blob of this.#blobs.values()) blob.stored = undefined;
  }

  remove(): Promise<unknown> {
    return this.#redis.unlink(...this.#keys);
  }
}
