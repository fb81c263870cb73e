import { randomBytes, randomInt } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { InfrastructureError } from '@vkfarm/input';
import { RunLost } from '../../replay.js';
import type { Announcement, ServiceName, Session, Transport } from '../../types.js';
import { isPassing, withAdvice } from '../causes.js';
import { endsWithin } from '../deadline.js';
import { clientEndpoint, taskEndpoint } from '../layout.js';
import { connect, evictionWarning, type Link, refusedError } from '../link.js';
import { MessageSender } from '../message-sender.js';
import { connectedHosts, liveHosts } from '../registry.js';
import { RunStreams } from '../run-streams.js';
import type { RedisTransportOptions } from '../types.js';
import { ClientKeys, clientTtlMs } from './keys.js';
import { Absences, noHostError, place, slowHostFactor } from './placement.js';
import { RedisSession, type SessionOwner } from './session.js';
import { StatusPublisher } from './status-publisher.js';

const [usualPatienceMs, failoverMs, closeMs] = [5000, 60_000, 1000];
/** A worker that was started along with the client gets this many looks to show up. */
const [looksAtOpen, lookMs] = [15, 100];

export async function startClient(url: string, options: RedisTransportOptions): Promise<Transport> {
  const client = new RedisClient(await connect(url, options.prefix), options.patienceMs ?? usualPatienceMs);
  try {
    await client.start();
  } catch (error) {
    await client.close();
    throw error;
  }
  return client;
}

/** Carries any number of sessions on two connections. It counts beats and not time, so its own pauses blame nobody. */
class RedisClient implements Transport, SessionOwner {
  readonly runId = randomBytes(8).toString('hex');
  readonly #keys: ClientKeys;
  readonly #sender: MessageSender;
  readonly #status: StatusPublisher;
  readonly #absences: Absences;
  readonly #sessions = new Map<string, RedisSession>();
  /** Rejects each command that a caller waits for. ioredis itself would wait for ever. */
  readonly #waits = new Set<(error: Error) => void>();
  readonly #beatMs: number;
  readonly #patienceBeats: number;
  readonly #firstTurn = randomInt(2 ** 16);
  #timer: NodeJS.Timeout | undefined;
  #isBeating = false;
  #unansweredBeats = 0;
  #untakenBeats = 0;
  #runs = 0;
  #hasLost = false;
  #closed = false;

  constructor(
    private readonly link: Link,
    private readonly patienceMs: number,
  ) {
    this.#beatMs = Math.min(patienceMs / 10, 500);
    this.#patienceBeats = patienceMs / this.#beatMs;
    this.#keys = new ClientKeys(link, this.runId);
    this.#status = new StatusPublisher(link, this.runId);
    this.#absences = new Absences(link, this.#patienceBeats);
    this.#sender = new MessageSender(link, (runs, error) => {
      // After a passing error, the next ping shows what is missing.
      for (const run of isPassing(error) ? [] : runs) this.#sessions.get(run)?.fail(refusedError(link, error));
    });
  }

  async start(): Promise<void> {
    this.#timer = setInterval(() => this.#tick(), this.#beatMs);
    await this.#await(() => this.#keys.renew());
    await this.#keys
      .startReading(
        (routed) => this.#sessions.get(routed.run)?.take(routed),
        (error) => this.#refuse(error),
      )
      .catch((error) => Promise.reject(refusedError(this.link, error)));
  }

  announce(name: string, cancel: () => void): Announcement {
    return this.#status.announce(name, cancel);
  }

  async open(needs: readonly ServiceName[], title?: string): Promise<Session> {
    const looks = this.#hasLost ? this.patienceMs / lookMs : looksAtOpen;
    for (let look = 1; ; look++) {
      if (this.#closed) throw new InfrastructureError('The transport is closed.');
      const hosts = await this.#await(() => liveHosts(this.link));
      const missing = needs.filter((name) => !hosts.has(name));
      if (missing.length === 0) return this.#openOn(place(hosts, needs, this.#firstTurn + this.#runs), needs, title);
      if (look >= looks && look % looksAtOpen === 0) {
        const connected = await this.#await(() => connectedHosts(this.link));
        const isSlow = look * lookMs < usualPatienceMs * slowHostFactor && missing.every((name) => connected.has(name));
        if (!isSlow) throw noHostError(this.link, missing);
      }
      await setTimeout(lookMs);
    }
  }

  async #openOn(placement: string[], needs: readonly ServiceName[], title: string | undefined): Promise<Session> {
    const run = `${this.runId}-${++this.#runs}`;
    await this.#await(() => this.#keys.openRun(run));
    const session = new RedisSession(needs, new RunStreams(run, clientEndpoint, placement, this.#sender), this);
    this.#sessions.set(run, session);
    if (title !== undefined) this.#status.titles.set(run, title);
    return session;
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    clearInterval(this.#timer);
    this.#keys.stopReading();
    await Promise.all([...this.#sessions.values()].map((session) => session.close()));
    this.#failAll(new InfrastructureError('The transport is closed.'));
    // Keys that cannot be removed now expire by themselves.
    const tidy = Promise.allSettled([this.#status.close(), this.#keys.remove(), this.#sender.queues.close()]);
    if (this.link.redis.status === 'ready') await endsWithin(closeMs, tidy);
    this.link.close();
  }

  holdBlob(bytes: Uint8Array): Promise<unknown> {
    return this.#await(() => this.#keys.holdBlob(bytes));
  }

  release(run: string, blobs: Iterable<string>): void {
    this.#sessions.delete(run);
    this.#status.titles.delete(run);
    // A run that cannot be closed now ends with this client's keys.
    this.#keys.closeRun(run, blobs).catch(() => {});
  }

  lose(session: RedisSession, cause: string): void {
    this.#hasLost = true;
    this.#keys.doubtBlobs();
    void evictionWarning(this.link).then((eviction) =>
      session.fail(new RunLost([cause, eviction].filter(Boolean).join(' '))),
    );
  }

  #tick(): void {
    const { label, trouble, failsOver } = this.link;
    if (++this.#unansweredBeats * this.#beatMs > Math.max(this.patienceMs, failsOver ? failoverMs : 0))
      this.#failAll(
        new InfrastructureError(
          `Redis at ${label} has stopped answering: ${withAdvice(trouble ?? 'it does not answer')}`,
        ),
      );
    if (this.#isBeating) return;
    this.#isBeating = true;
    this.#beat()
      .catch((error) => this.#refuse(error))
      .finally(() => {
        this.#isBeating = false;
      });
  }

  async #beat(): Promise<void> {
    const { link } = this;
    const sessions = [...this.#sessions.values()];
    const [isKept, hosts] = await Promise.all([this.#keys.renew(), liveHosts(link)]);
    this.#unansweredBeats = 0;
    link.trouble = undefined;
    const causes = `It was emptied or restarted without its data, or this process stood still for ${clientTtlMs / 1000} s`;
    if (!isKept) this.#keys.doubtBlobs();
    for (const session of isKept ? [] : this.#sessions.values())
      this.lose(session, `Redis at ${link.label} has lost this run. ${causes}.`);

    const { lost, stranded } = await this.#absences.look(hosts, sessions);
    for (const session of lost) this.lose(session, 'One of its workers has stopped.');
    for (const session of stranded) session.fail(noHostError(link, ['worker']));
    const mostBeats = 2 * slowHostFactor * this.#patienceBeats;
    for (const session of sessions) session.beat(mostBeats);

    const starved = sessions.filter(({ needs, quietBeats }) => needs.includes('worker') && quietBeats > 0);
    const isUntaken = starved.length > 0 && (await this.#sender.queues.of(taskEndpoint).getActiveCount()) === 0;
    this.#untakenBeats = isUntaken ? this.#untakenBeats + 1 : 0;
    for (const session of this.#untakenBeats > mostBeats ? starved : []) {
      if (session.quietBeats > mostBeats)
        session.fail(
          new InfrastructureError(`No worker takes the tasks on Redis at ${link.label}. Their queue may be paused.`),
        );
    }
  }

  /** Asks again through a failover, for as long as the beats allow. */
  #await<T>(command: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const ask = (): Promise<T> =>
        command().catch((error) =>
          isPassing(error) && this.#waits.has(reject) ? setTimeout(lookMs).then(ask) : Promise.reject(error),
        );
      this.#waits.add(reject);
      ask()
        .then(resolve, (error) => reject(refusedError(this.link, error)))
        .finally(() => this.#waits.delete(reject));
    });
  }

  #refuse(error: unknown): void {
    if (isPassing(error)) this.link.trouble = this.link.describe(error);
    else this.#failAll(refusedError(this.link, error));
  }

  #failAll(error: Error): void {
    for (const reject of this.#waits) reject(error);
    this.#waits.clear();
    for (const session of this.#sessions.values()) session.fail(error);
  }
}
