import { randomBytes } from 'node:crypto';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { InfrastructureError } from '@vkfarm/input';
import type { Announcement, ServiceName, Session, Transport } from '../../types.js';
import { Courier } from '../courier.js';
import { endsWithin } from '../deadline.js';
import { connect, type Link } from '../link.js';
import { areConnected, liveHosts } from '../registry.js';
import type { Mail } from '../streams.js';
import type { RedisTransportOptions } from '../types.js';
import { Audit } from './audit.js';
import { Desk } from './desk.js';
import { Herald } from './herald.js';
import { type Carrier, RedisSession } from './session.js';
import { lostLetterError, noHostError, refusedError, watchFarm } from './watch.js';

/** A worker that was started along with the client gets this many looks, 100 ms apart, to show up. */
const looksAtOpen = 15;
/** One that is connected but silent gets this many. */
const looksAtSlowHost = 300;
const closeMs = 1000;

export async function startClient(url: string, options: RedisTransportOptions): Promise<Transport> {
  const client = new RedisClient(await connect(url, options.prefix), options.patienceMs ?? 5000);
  try {
    await client.start();
  } catch (error) {
    await client.close();
    throw error;
  }
  return client;
}

/** Carries any number of sessions on two connections. */
class RedisClient implements Transport, Carrier {
  readonly runId = randomBytes(8).toString('hex');
  readonly #link: Link;
  readonly #desk: Desk;
  readonly #courier: Courier;
  readonly #herald: Herald;
  readonly #sessions = new Map<string, RedisSession>();
  /** Rejects each command that a caller waits for. ioredis itself would wait for ever. */
  readonly #waits = new Set<(error: Error) => void>();
  readonly #outgoing: Mail[] = [];
  readonly #stopWatching: () => void;
  #sending = false;
  #runs = 0;
  #closed = false;

  constructor(link: Link, patienceMs: number) {
    this.#link = link;
    this.#desk = new Desk(link, this.runId);
    this.#herald = new Herald(link, this.runId);
    this.#courier = new Courier(link);
    const audit = new Audit(link, this.#desk);
    this.#stopWatching = watchFarm(link, this.#desk, patienceMs, {
      needs: (service) => [...this.#sessions.values()].some((session) => session.needs.has(service)),
      onBeat: async () => {
        for (const session of await audit.look(this.#sessions.values())) session.fail(lostLetterError(link));
      },
      onOutage: (error) => this.#failAll(error),
      onMissing: (services) => {
        for (const session of this.#sessions.values()) {
          const missing = services.filter((name) => session.needs.has(name));
          if (missing.length > 0) session.fail(noHostError(link, missing));
        }
      },
    });
  }

  async start(): Promise<void> {
    await this.#await(this.#desk.create());
    void this.#desk.read(
      (letters) => {
        for (const letter of letters) this.#sessions.get(letter.run)?.take(letter);
      },
      (error) => this.#failAll(refusedError(this.#link, error)),
    );
  }

  announce(name: string, cancel: () => void): Announcement {
    return this.#herald.announce(name, cancel);
  }

  async open(needs: readonly ServiceName[], title?: string): Promise<Session> {
    for (let look = 1; ; look++) {
      if (this.#closed) throw new InfrastructureError('The transport is closed.');
      const hosts = await this.#await(liveHosts(this.#link));
      const missing = needs.filter((name) => !hosts.has(name));
      if (missing.length === 0) break;
      if (look % looksAtOpen === 0) {
        const slow = look < looksAtSlowHost && (await this.#await(areConnected(this.#link, missing)));
        if (!slow) throw noHostError(this.#link, missing);
      }
      await setTimeout(100);
    }
    const run = `${this.runId}-${++this.#runs}`;
    await this.#await(this.#desk.openRun(run));
    const session = new RedisSession(run, needs, this);
    this.#sessions.set(run, session);
    if (title !== undefined) this.#herald.titles.set(run, title);
    return session;
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    this.#stopWatching();
    this.#desk.stopReading();
    await Promise.all([...this.#sessions.values()].map((session) => session.close()));
    this.#failAll(new InfrastructureError('The transport is closed.'));
    // Keys that cannot be removed now expire by themselves.
    const tidy = Promise.allSettled([this.#herald.close(), this.#desk.remove(), this.#courier.close()]);
    if (this.#link.redis.status === 'ready') await endsWithin(closeMs, tidy);
    this.#link.close();
  }

  send(mail: Mail): void {
    this.#outgoing.push(mail);
    if (!this.#sending) void this.#flush();
  }

  async holdBlob(bytes: Uint8Array): Promise<void> {
    await this.#await(this.#desk.holdBlob(bytes));
  }

  release(run: string, blobs: Iterable<string>): void {
    this.#sessions.delete(run);
    this.#herald.titles.delete(run);
    // A run that cannot be closed now ends with this client's keys.
    this.#desk.closeRun(run, blobs).catch(() => {});
  }

  /** What is sent during one round trip leaves together in the next, so jobs grow with the load. */
  async #flush(): Promise<void> {
    this.#sending = true;
    await setImmediate();
    while (this.#outgoing.length > 0) {
      const mail = this.#outgoing.splice(0).filter(({ letter }) => this.#sessions.has(letter.run));
      try {
        await this.#courier.send(mail);
      } catch (error) {
        for (const { letter } of mail) this.#sessions.get(letter.run)?.fail(refusedError(this.#link, error));
      }
    }
    this.#sending = false;
  }

  #await<T>(command: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waits.add(reject);
      command
        .then(resolve, (error) => reject(refusedError(this.#link, error)))
        .finally(() => this.#waits.delete(reject));
    });
  }

  #failAll(error: Error): void {
    for (const reject of this.#waits) reject(error);
    this.#waits.clear();
    for (const session of this.#sessions.values()) session.fail(error);
  }
}
