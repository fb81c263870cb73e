// One endpoint's numbered streams to and from the others of a run. Each stream is first in, first out, so a number that
// is too high shows a loss, and one that is too low a repeat.
import type { RoutedEnvelope } from '@vkfarm/protocol';
import { bytesOf, kindOf, type Post } from '../post.js';
import { type Address, serviceNames } from '../types.js';
import { clientEndpoint, type Endpoint, taskEndpoint } from './layout.js';
import type { MessageSender } from './message-sender.js';

/** In the order of a placement. */
export const actorServices = serviceNames.filter((name) => name !== 'worker');

const PING = new Uint8Array();
/** How often a task's job is added again before the run is given up. */
const mostResends = 5;

interface PendingTask {
  routed: RoutedEnvelope;
  job: Promise<string | undefined>;
  resends: number;
}

export class RunStreams {
  readonly #sent = new Map<Endpoint, number>();
  readonly #taken = new Map<Endpoint, number>();
  /** By number. Tasks have no order, and any worker may run one, even twice. */
  readonly #tasks = new Map<number, PendingTask>();
  #isChecking = false;

  constructor(
    readonly run: string,
    private readonly self: Endpoint,
    readonly placement: string[],
    private readonly sender: MessageSender,
  ) {}

  /** Undefined for a service that the run was not opened with. */
  endpointOf(address: Address): Endpoint | undefined {
    const kind = kindOf(address);
    if (kind === 'client' || kind === 'worker') return kind === 'client' ? clientEndpoint : taskEndpoint;
    return this.placement[(actorServices as string[]).indexOf(kind)] || undefined;
  }

  send(to: Endpoint, post: Post): void {
    const routed = this.#stamp(to, bytesOf(post));
    if (to === taskEndpoint) this.#tasks.set(routed.sequence, { routed, job: this.sender.addTask(routed), resends: 0 });
    else this.sender.send(to, routed);
  }

  accept({ source, sequence }: RoutedEnvelope): 'next' | 'repeat' | 'gap' {
    if (source === taskEndpoint) return this.#tasks.delete(sequence) ? 'next' : 'repeat';
    const expected = (this.#taken.get(source) ?? 0) + 1;
    if (sequence === expected) this.#taken.set(source, sequence);
    return sequence === expected ? 'next' : sequence < expected ? 'repeat' : 'gap';
  }

  /** Pings every other endpoint, and adds the tasks again whose jobs have gone. False if one has gone too often. */
  async check(): Promise<boolean> {
    for (const to of new Set([clientEndpoint, ...this.placement]))
      if (to && to !== this.self) this.sender.send(to, this.#stamp(to, PING));
    if (this.#isChecking) return true;
    this.#isChecking = true;
    const queue = this.sender.queues.of(taskEndpoint);
    const looks = [...this.#tasks].map(async ([number, task]) => {
      // BullMQ throws at a job that is not JSON.
      const job = await queue.getJob((await task.job) ?? '').catch(() => undefined);
      if ((job?.data.bundle && !job.finishedOn) || !this.#tasks.has(number)) return true;
      task.job = this.sender.addTask(task.routed);
      return ++task.resends <= mostResends;
    });
    const areKept = (await Promise.all(looks)).every(Boolean);
    this.#isChecking = false;
    return areKept;
  }

  #stamp(to: Endpoint, envelope: Uint8Array): RoutedEnvelope {
    const sequence = (this.#sent.get(to) ?? 0) + 1;
    this.#sent.set(to, sequence);
    return {
      run: this.run,
      source: this.self,
      sequence,
      envelope,
      placement: to === clientEndpoint ? [] : this.placement,
    };
  }
}
