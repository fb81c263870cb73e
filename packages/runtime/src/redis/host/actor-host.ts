import { type RoutedEnvelope, readEnvelope } from '@vkfarm/protocol';
import { type ActorCell, deliver } from '../../actor-cell.js';
import { messageCounts } from '../../message-counts.js';
import { faultPosts, kindOf, type Post, runFault } from '../../post.js';
import type { ActorService } from '../../types.js';
import { clientEndpoint } from '../layout.js';
import { RunStreams } from '../run-streams.js';
import { clip, mostListed } from '../status/bulletin.js';
import type { ServiceStatus } from '../status/types.js';
import type { HostContext } from './context.js';
import { endedRuns, lossNotice, missingBlob } from './runs.js';

interface Run {
  streams: RunStreams;
  actors: Map<string, ActorCell>;
  blobs: Map<string, Uint8Array>;
  /** Why it cannot go on. */
  loss?: string;
}

/** Holds the actors of the runs that were placed on this worker. They live in its memory alone. */
export class ActorHost {
  /** When a message last came for an open run. */
  lastActive = Number.NEGATIVE_INFINITY;
  readonly #runs = new Map<string, Run>();

  constructor(
    private readonly host: HostContext,
    private readonly services: ActorService[],
  ) {}

  get isEmpty(): boolean {
    return this.#runs.size === 0;
  }

  async take(routed: RoutedEnvelope): Promise<void> {
    const { run: name, source, placement, envelope } = routed;
    const run: Run = this.#runs.get(name) ?? {
      streams: new RunStreams(name, this.host.id, placement, this.host.sender),
      actors: new Map(),
      blobs: new Map(),
    };
    this.#runs.set(name, run);
    const order = run.streams.accept(routed);
    if (run.loss || order === 'gap')
      return this.#lose(
        run,
        run.loss ??
          'A message to a worker is missing: its job was damaged or removed, or Redis lost its latest writes.',
      );
    if (order === 'repeat') return;
    this.lastActive = performance.now();
    if (envelope.length > 0)
      return this.#deliver(run, envelope).catch((error) =>
        this.#lose(run, `A worker failed: ${this.host.link.describe(error)}.`),
      );
    if (source === clientEndpoint)
      void run.streams
        .check()
        .then((isWhole) => isWhole || this.#lose(run, 'The job of a task has gone again and again.'));
  }

  async dropEnded(): Promise<void> {
    for (const run of await endedRuns(this.host.link, this.#runs.keys())) this.#runs.delete(run);
  }

  /** Counts each service's actors by state, and lists those that it can label. */
  status(): ServiceStatus[] {
    return this.services.map(({ name, machine, label }) => {
      const status: ServiceStatus = {
        name,
        partitions: 1,
        handled: messageCounts()[machine.id] ?? 0,
        states: {},
        actors: [],
      };
      for (const [session, { actors, blobs }] of this.#runs) {
        for (const [address, { state, context }] of actors) {
          if (kindOf(address) !== name) continue;
          status.states[state] = (status.states[state] ?? 0) + 1;
          const found = status.actors.length < mostListed && label?.(context, (hash) => blobs.get(hash));
          if (found)
            status.actors.push({
              session,
              state,
              host: clip(found.host),
              gpu: found.gpu && clip(found.gpu),
              detail: clip(found.detail),
            });
        }
      }
      return status;
    });
  }

  /** A message between two actors of this worker needs no job. */
  async #deliver(run: Run, bytes: Uint8Array): Promise<void> {
    const { id, runLog } = this.host;
    const { streams, actors, blobs } = run;
    const posts: Post[] = [];
    try {
      posts.push(readEnvelope(bytes));
    } catch (error) {
      posts.push(
        runFault(
          streams.run,
          (error as { code?: string }).code ?? 'corrupt',
          `A worker received a ${(error as Error).message}`,
        ),
      );
    }
    for (const post of posts) {
      const to = streams.endpointOf(post.to);
      const service = this.services.find(({ name }) => name === kindOf(post.to));
      if (to && to !== id) streams.send(to, post);
      else if (!to || !service)
        posts.push(...faultPosts(post, 'no-service', 'the run was not opened with that service'));
      else if (post.blobs.length > 0 && !(await this.host.blobs.fill(blobs, streams.run, post.blobs)))
        return this.#lose(run, missingBlob);
      else {
        runLog.serve(service.name, streams.run);
        const caused = deliver(actors, service.machine, post, (hash) => blobs.get(hash));
        runLog.handled(post, caused);
        for (const next of caused) posts.push(next);
      }
    }
  }

  /** The client hears of it again at each of its pings, in case this notice is lost too. */
  #lose(run: Run, cause: string): void {
    run.loss = cause;
    run.actors.clear();
    this.host.sender.send(clientEndpoint, lossNotice(run.streams.run, this.host.id, cause));
  }
}
