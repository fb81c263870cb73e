import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { InfrastructureError } from '@vkfarm/input';
import type { Worker } from 'bullmq';
import type { Log } from '../../log.js';
import type { Service } from '../../types.js';
import { isDenial, withAdvice } from '../causes.js';
import { endsWithin } from '../deadline.js';
import { taskEndpoint } from '../layout.js';
import { connect, evictionWarning, type Link, logOutages } from '../link.js';
import { MessageSender } from '../message-sender.js';
import { draining, leave, liveHosts, type Presence, VersionClash } from '../registry.js';
import { keepPublishing, postNotice, removeNotice, thisProcess } from '../status/bulletin.js';
import type { Host, HostOptions } from '../types.js';
import { ActorHost } from './actor-host.js';
import { consume } from './consumer.js';
import type { HostContext } from './context.js';
import { RunLog } from './run-log.js';
import { BlobReader } from './runs.js';
import { checkAbilities } from './self-check.js';
import { TaskHost } from './task-host.js';

const beatsPerLease = 8;
const [publishMs, startMs, drainMs] = [1000, 20_000, 20_000];
/** While it drains, a worker waits no longer for a run that has fallen silent. */
const idleMs = 1500;
/** For so many beats, Redis may be a replica, or the worker's queue may stand still. */
const mostStuckBeats = 60;

export async function startHost(url: string, services: readonly Service[], options: HostOptions): Promise<Host> {
  const id = randomBytes(8).toString('hex');
  const link = await connect(url, options.prefix, [id, ...services.map(({ name }) => name)].join('/'));
  const host = new ServiceHost(link, id, services, options);
  await host.start();
  return host;
}

/** Announces its services, and serves them for as long as it can. */
class ServiceHost implements Host {
  readonly label: string;
  readonly stopped: Promise<Error>;
  #stop: (error: Error) => void = () => {};
  readonly #context: HostContext;
  readonly #log: Log;
  readonly #actors: ActorHost;
  readonly #tasks: TaskHost | undefined;
  #presence: Presence;
  #own: Worker | undefined;
  #shared: Worker | undefined;
  #stopBeating = () => {};
  #stopPublishing = () => {};
  #stuckBeats = 0;
  #closing: Promise<void> | undefined;

  constructor(link: Link, id: string, services: readonly Service[], options: HostOptions) {
    const { workers, leaseMs = 4000, log = () => {}, logMessages = false } = options;
    this.label = link.label;
    this.#log = log;
    this.stopped = new Promise((resolve) => {
      this.#stop = resolve;
    });
    let lastWarning = '';
    const warn: HostContext['warn'] = (what, error, about) => {
      if (this.#closing) return;
      if (error instanceof VersionClash || isDenial(error)) return this.#giveUp(error);
      const message = `${what}: ${link.describe(error)}`;
      if (message !== lastWarning) log({ level: 'warn', message, ...about });
      lastWarning = message;
    };
    // The run's next ping shows what is missing.
    const sender = new MessageSender(link, (_runs, error) => warn('a message could not be sent', error));
    this.#context = {
      link,
      id,
      sender,
      blobs: new BlobReader(link),
      leaseMs,
      runLog: new RunLog(link, log, logMessages),
      warn,
    };
    this.#presence = { id, services: services.map(({ name }) => name), leaseMs };
    this.#actors = new ActorHost(
      this.#context,
      services.filter((service) => service.name !== 'worker'),
    );
    const taskService = services.find((service) => service.name === 'worker');
    this.#tasks = taskService && new TaskHost(this.#context, taskService, workers);
    logOutages(link, log);
  }

  async start(): Promise<void> {
    const { link, leaseMs } = this.#context;
    try {
      const failure = this.stopped.then((error) => Promise.reject(error));
      if (!(await endsWithin(startMs, Promise.race([this.#join(), failure]))))
        throw new Error(link.trouble ?? 'it does not answer');
    } catch (error) {
      this.#giveUp(error);
      await this.#closing;
      throw await this.stopped;
    }
    const stopRenewing = keepPublishing(leaseMs / beatsPerLease, () =>
      this.#beat().catch((error) => this.#context.warn('the heartbeat failed', error)),
    );
    const watchdog = setInterval(() => this.#watch(), leaseMs / beatsPerLease);
    this.#stopBeating = () => {
      stopRenewing();
      clearInterval(watchdog);
    };
    this.#stopPublishing = keepPublishing(publishMs, () => this.#publish());
    await endsWithin(publishMs, this.#publish()).catch(() => {});
  }

  /** It enters the registry last, so that no run is placed on a worker that cannot serve it. */
  async #join(): Promise<void> {
    const [context, tasks] = [this.#context, this.#tasks];
    await liveHosts(context.link);
    await context.sender.queues.removeAbandoned(context.id);
    this.#own = consume(context, context.id, 1, (routed) => this.#actors.take(routed)).on('active', () => {
      this.#stuckBeats = 0;
    });
    this.#shared = tasks && consume(context, taskEndpoint, tasks.concurrency, (routed) => tasks.take(routed));
    await checkAbilities(context, this.#own, [this.#own, ...(this.#shared ? [this.#shared] : [])]);
    await liveHosts(context.link, this.#presence);
    const eviction = await evictionWarning(context.link);
    if (eviction) this.#log({ level: 'warn', message: eviction });
  }

  async #beat(): Promise<void> {
    const { link, sender, id } = this.#context;
    const [waiting] = await Promise.all([
      sender.queues.of(id).getWaitingCount(),
      liveHosts(link, this.#presence),
      this.#actors.dropEnded(),
    ]);
    link.trouble = undefined;
    this.#stuckBeats = waiting > 0 ? this.#stuckBeats + 1 : 0;
  }

  /** A Redis that is away or full is waited for. One that has become a replica for good is not. */
  #watch(): void {
    const { trouble = '' } = this.#context.link;
    if (/READONLY/.test(trouble)) this.#stuckBeats++;
    if (this.#stuckBeats > mostStuckBeats)
      this.#giveUp(new Error(trouble || 'jobs wait in its queue, and it gets none of them'));
  }

  async #publish(): Promise<void> {
    const { link, runLog, sender, id } = this.#context;
    const services = [...this.#actors.status(), ...(this.#tasks ? [this.#tasks.status()] : [])];
    const usage = { uptimeSeconds: Math.round(process.uptime()), memoryBytes: process.memoryUsage.rss() };
    const notice = { id, ...thisProcess, ...usage, threads: this.#tasks?.threads ?? 0, services };
    await Promise.all([postNotice(link, 'workers', notice), runLog.noteEnds(), sender.queues.removeAbandoned(id)]);
  }

  close(): Promise<void> {
    this.#closing ??= this.#drain().then(() => this.#halt());
    return this.#closing;
  }

  /** Takes no new run or task, and gives those in hand some time. A run that is left is played again elsewhere. */
  async #drain(): Promise<void> {
    const { link, sender } = this.#context;
    const drain = async () => {
      const serving = this.#presence;
      this.#presence = { ...serving, services: [draining] };
      await Promise.all([liveHosts(link, this.#presence), leave(link, serving), this.#shared?.close()]);
      while (!this.#actors.isEmpty && performance.now() - this.#actors.lastActive < idleMs) await setTimeout(50);
      await sender.idle();
    };
    const lost = new Promise((resolve) => link.redis.once('close', resolve));
    if (link.redis.status === 'ready') await endsWithin(drainMs, Promise.race([drain(), lost])).catch(() => {});
  }

  #giveUp(error: unknown): void {
    const { label, describe } = this.#context.link;
    this.#closing ??= this.#halt();
    this.#stop(
      error instanceof InfrastructureError
        ? error
        : new InfrastructureError(`Cannot serve on Redis at ${label}: ${withAdvice(describe(error))}`),
    );
  }

  async #halt(): Promise<void> {
    const { link, sender, id } = this.#context;
    this.#stopBeating();
    this.#stopPublishing();
    const closed = Promise.allSettled([this.#own?.close(true), this.#shared?.close(true), this.#tasks?.halt()]);
    const tidy = () =>
      Promise.allSettled([
        leave(link, this.#presence),
        removeNotice(link, 'workers', id),
        sender.queues.of(id).obliterate({ force: true }),
      ]);
    await endsWithin(1000, link.redis.status === 'ready' ? closed.then(tidy) : closed);
    await endsWithin(1000, sender.queues.close());
    link.close();
  }
}
