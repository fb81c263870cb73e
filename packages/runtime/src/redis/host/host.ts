import { randomBytes } from 'node:crypto';
import { InfrastructureError } from '@vkfarm/input';
import { type ActorService, type Service, serviceNames } from '../../types.js';
import { Courier } from '../courier.js';
import { endsWithin } from '../deadline.js';
import { type Endpoint, partitionName, partitionsPerService } from '../layout.js';
import { connect, type Link, logOutages } from '../link.js';
import { leave, liveHosts, nameConnection, type Presence, VersionClash } from '../registry.js';
import { BlobReader } from '../runs.js';
import { keepPublishing, postNotice, removeNotice, thisProcess } from '../status/bulletin.js';
import type { Host, HostOptions } from '../types.js';
import { takeCensus } from './census.js';
import type { HostContext } from './context.js';
import { Partition } from './partition.js';
import { RunLog } from './run-log.js';
import { Store } from './store.js';
import { TaskHost } from './task-host.js';

const beatsPerLease = 8;
const publishMs = 1000;
const drainMs = 20_000;

export async function startHost(url: string, services: readonly Service[], options: HostOptions): Promise<Host> {
  const host = new ServiceHost(await connect(url, options.prefix), services, options);
  await host.start();
  return host;
}

/** Announces its services, and holds its share of their partitions. */
class ServiceHost implements Host {
  readonly label: string;
  readonly ousted: Promise<Error>;
  #oust: (error: Error) => void = () => {};
  readonly #context: HostContext;
  readonly #presence: Presence;
  readonly #actorServices: ActorService[];
  readonly #startTasks: () => TaskHost | undefined;
  #tasks: TaskHost | undefined;
  readonly #partitions = new Map<Endpoint, Partition>();
  #timer: NodeJS.Timeout | undefined;
  #stopPublishing = () => {};
  #beating: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(link: Link, services: readonly Service[], options: HostOptions) {
    const { workers, leaseMs = 4000, log = () => {}, logMessages = false } = options;
    this.label = link.label;
    let lastWarning = '';
    const warn: HostContext['warn'] = (what, error, about) => {
      const message = `${what}: ${link.describe(error)}`;
      if (message !== lastWarning) log({ level: 'warn', message, ...about });
      lastWarning = message;
    };
    const runLog = new RunLog(link, log, logMessages);
    this.#context = { link, courier: new Courier(link), blobs: new BlobReader(link), leaseMs, runLog, warn };
    // Ids sort by age, so that a newcomer moves few partitions.
    const id = Date.now().toString(36) + randomBytes(6).toString('hex');
    this.#presence = { id, services: services.map(({ name }) => name), leaseMs };
    this.#actorServices = services.filter((service) => service.name !== 'worker');
    const taskService = services.find((service) => service.name === 'worker');
    this.#startTasks = () => taskService && new TaskHost(this.#context, taskService, workers);
    this.ousted = new Promise((resolve) => {
      this.#oust = resolve;
    });
    nameConnection(link, this.#presence);
    logOutages(link, log);
  }

  async start(): Promise<void> {
    const { link, leaseMs, warn } = this.#context;
    try {
      if (!(await endsWithin(drainMs, this.#beat()))) throw new Error('it does not answer');
    } catch (error) {
      await this.#halt();
      if (error instanceof VersionClash) throw error;
      throw new InfrastructureError(`Cannot serve on Redis at ${link.label}: ${link.describe(error)}`);
    }
    // Not before the first beat, which has checked the farm's version.
    this.#tasks = this.#startTasks();
    this.#timer = setInterval(() => {
      this.#beating ??= this.#beat()
        .catch((error) => (error instanceof VersionClash ? this.#giveWay(error) : warn('the heartbeat failed', error)))
        .finally(() => {
          this.#beating = undefined;
        });
    }, leaseMs / beatsPerLease);
    this.#stopPublishing = keepPublishing(publishMs, () => this.#publish());
    await endsWithin(publishMs, this.#publish()).catch(() => {});
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    const { link, warn } = this.#context;
    clearInterval(this.#timer);
    this.#stopPublishing();
    const drain = async () => {
      await this.#beating;
      const handOvers = [...this.#partitions.values()].map((partition) => partition.handOver());
      const left = [leave(link, this.#presence), removeNotice(link, 'workers', this.#presence.id)];
      await Promise.all([...left, this.#tasks?.drain(), ...handOvers]);
    };
    if (link.redis.status === 'ready') {
      const lost = new Promise((resolve) => link.redis.once('close', resolve));
      await endsWithin(drainMs, Promise.race([drain(), lost])).catch((error) => warn('draining failed', error));
    }
    await this.#halt();
  }

  #giveWay(error: Error): void {
    clearInterval(this.#timer);
    this.#closing ??= this.#halt();
    this.#oust(error);
  }

  async #halt(): Promise<void> {
    this.#stopPublishing();
    for (const partition of this.#partitions.values()) partition.abandon();
    await Promise.all([this.#tasks?.halt(), endsWithin(1000, this.#context.courier.close())]);
    this.#context.link.close();
  }

  async #publish(): Promise<void> {
    const { link, runLog } = this.#context;
    const held = [...this.#partitions].filter(([, partition]) => !partition.over);
    const services = this.#actorServices.map((service) => {
      const own = held.flatMap(([name, partition]) => (name.startsWith(`${service.name}-`) ? [partition] : []));
      return takeCensus(service, own);
    });
    if (this.#tasks) services.push(this.#tasks.status());
    const usage = { uptimeSeconds: Math.round(process.uptime()), memoryBytes: process.memoryUsage.rss() };
    const notice = { id: this.#presence.id, ...thisProcess, ...usage, threads: this.#tasks?.threads ?? 0, services };
    await Promise.all([postNotice(link, 'workers', notice), runLog.noteEnds()]);
  }

  async #beat(): Promise<void> {
    const hosts = await liveHosts(this.#context.link, this.#presence);
    const duties = this.#actorServices.flatMap((service) => {
      const peers = hosts.get(service.name) ?? [];
      // Every host works out the same owners. The offset spreads the services over a farm of many hosts.
      const offset = serviceNames.indexOf(service.name) * partitionsPerService;
      return Array.from({ length: partitionsPerService }, (_, index) =>
        this.#tend(service, index, peers[(offset + index) % peers.length] === this.#presence.id),
      );
    });
    await Promise.all(duties);
  }

  async #tend({ name: service, machine }: ActorService, index: number, mine: boolean): Promise<void> {
    const name = partitionName(service, index);
    const partition = this.#partitions.get(name);
    if (partition && !partition.over) {
      if (mine) await partition.tend();
      else void partition.handOver();
      return;
    }
    this.#partitions.delete(name);
    if (!mine || this.#closing) return;
    const store = new Store(this.#context.link, name, this.#context.leaseMs);
    if (await store.acquire()) this.#partitions.set(name, new Partition(this.#context, name, machine, store));
  }
}
