import type { Letter } from '@vkfarm/protocol';
import type { Redis } from 'ioredis';
import { blobHash } from '../../blobs.js';
import { decodeBundle } from '../bundle.js';
import { asBuffer, type Link } from '../link.js';

/** How long the keys of a client that vanished stay, and so how long a client may be suspended. */
export const clientTtlMs = 60_000;
/** An unused blob stays for this many renewals, in case the next session wants it too. */
const blobGrace = 4;
/** Only so many stay, or a sweep would leave in Redis every profile of its last two seconds. */
const mostUnusedBlobs = 16;

// The empty member and field keep their keys, and so the keys' expiry, alive while there is no run or blob.
const createScript = `
redis.call('DEL', KEYS[1], KEYS[2], KEYS[3])
redis.call('XADD', KEYS[1], 'MAXLEN', 0, '*', 'bundle', '')
redis.call('SADD', KEYS[2], '')
redis.call('HSET', KEYS[3], '', 0)
for i = 1, 3 do redis.call('PEXPIRE', KEYS[i], ARGV[1]) end`;

// The empty field counts renewals, which shows up a Redis that came back from an older copy of its data.
const renewScript = `
if redis.call('EXISTS', KEYS[1], KEYS[2], KEYS[3]) < 3 then return 0 end
if tonumber(redis.call('HGET', KEYS[3], '') or -1) < tonumber(ARGV[3]) then return 0 end
redis.call('HSET', KEYS[3], '', ARGV[3] + 1)
for i = 1, 3 do redis.call('PEXPIRE', KEYS[i], ARGV[1]) end
redis.call('XTRIM', KEYS[1], 'MINID', ARGV[2])
return 1`;

interface Upload {
  stored: Promise<unknown>;
  users: number;
  idleBeats: number;
}

/** A damaged entry names no run. The audit finds the runs that miss its letters, and the others go on. */
function lettersOf(bundle: Buffer): Letter[] {
  try {
    return decodeBundle(bundle);
  } catch {
    return [];
  }
}

/** A client process's three keys in Redis: its inbox, its open runs and its blobs. */
export class Desk {
  readonly #redis: Redis;
  readonly #keys: [inbox: string, runs: string, blobs: string];
  /** The one used last is last. */
  readonly #uploads = new Map<string, Upload>();
  #reader: Redis | undefined;
  #lastRead = '0-0';
  #renewals = 0;

  constructor({ redis, layout }: Link, id: string) {
    this.#redis = redis;
    this.#keys = [layout.client(id, 'inbox'), layout.client(id, 'runs'), layout.client(id, 'blobs')];
  }

  async create(): Promise<void> {
    this.#uploads.clear();
    await this.#redis.eval(createScript, 3, ...this.#keys, clientTtlMs);
    this.#renewals = 0;
  }

  /** Gives false when Redis has lost the keys, or some of what was written to them. */
  async renew(): Promise<boolean> {
    const stale = this.#unused().filter(([, upload]) => ++upload.idleBeats > blobGrace);
    const [whole] = await Promise.all([
      this.#redis.eval(renewScript, 3, ...this.#keys, clientTtlMs, this.#lastRead, this.#renewals),
      this.#drop(stale),
    ]);
    if (whole === 1) this.#renewals++;
    return whole === 1;
  }

  /** Reads the inbox until `stopReading`. A stream, unlike a popped list, loses nothing when the connection drops. */
  async read(take: (letters: Letter[]) => void, onError: (error: unknown) => void): Promise<void> {
    const reader = this.#redis.duplicate();
    this.#reader = reader;
    while (this.#reader === reader) {
      try {
        const streams = await reader.xreadBuffer('COUNT', 64, 'BLOCK', 5000, 'STREAMS', this.#keys[0], this.#lastRead);
        const entries = streams?.[0]?.[1] ?? [];
        let bytes = 0;
        for (const [id, [, bundle]] of entries) {
          this.#lastRead = String(id);
          if (bundle) take(lettersOf(bundle));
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

  async newestEntry(): Promise<string> {
    const [entry] = await this.#redis.xrevrangeBuffer(this.#keys[0], '+', '-', 'COUNT', 1);
    return String(entry?.[0] ?? '0-0');
  }

  hasRead(entry: string): boolean {
    return this.#lastRead.localeCompare(entry, 'en', { numeric: true }) >= 0;
  }

  stopReading(): void {
    this.#reader?.disconnect();
    this.#reader = undefined;
  }

  async openRun(run: string): Promise<void> {
    await this.#redis.sadd(this.#keys[1], run);
  }

  async closeRun(run: string, blobs: Iterable<string>): Promise<void> {
    for (const hash of blobs) {
      const upload = this.#uploads.get(hash);
      if (upload && upload.users > 0) upload.users--;
    }
    await Promise.all([this.#redis.srem(this.#keys[1], run), this.#drop(this.#unused().slice(0, -mostUnusedBlobs))]);
  }

  /** Stores a blob unless it is there already, and keeps it until `closeRun` names it. */
  holdBlob(bytes: Uint8Array): Promise<unknown> {
    const hash = blobHash(bytes);
    let upload = this.#uploads.get(hash);
    if (!upload) {
      upload = { stored: this.#redis.hset(this.#keys[2], hash, asBuffer(bytes)), users: 0, idleBeats: 0 };
      upload.stored.catch(() => this.#uploads.delete(hash));
    }
    this.#uploads.delete(hash);
    this.#uploads.set(hash, upload);
    upload.users++;
    upload.idleBeats = 0;
    return upload.stored;
  }

  async remove(): Promise<void> {
    await this.#redis.unlink(...this.#keys);
  }

  #unused(): [hash: string, Upload][] {
    return [...this.#uploads].filter(([, { users }]) => users === 0);
  }

  async #drop(uploads: [hash: string, Upload][]): Promise<void> {
    const hashes = uploads.map(([hash]) => hash);
    for (const hash of hashes) this.#uploads.delete(hash);
    if (hashes.length > 0) await this.#redis.hdel(this.#keys[2], ...hashes);
  }
}
