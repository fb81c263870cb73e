import type { RoutedEnvelope } from '@vkfarm/protocol';
import { blobHash } from '../../blobs.js';
import { ClientSession } from '../../client-session.js';
import { faultPosts, type Post } from '../../post.js';
import { RunLost } from '../../replay.js';
import type { ServiceName } from '../../types.js';
import type { RunStreams } from '../run-streams.js';

/** What a session needs of its transport. */
export interface SessionOwner {
  holdBlob(bytes: Uint8Array): Promise<unknown>;
  release(run: string, blobs: Iterable<string>): void;
  /** Ends the run so that it is played again. */
  lose(session: RedisSession, cause: string): void;
}

/** In beats of silence. */
const [firstPing, pingEvery] = [2, 4];

export class RedisSession extends ClientSession {
  readonly #blobs = new Map<string, Promise<unknown>>();
  /** For each of its workers, the beats for which it has been awaited and has not even answered a ping. */
  readonly #unanswered: Map<string, number>;
  #quietBeats = 0;

  constructor(
    readonly needs: readonly ServiceName[],
    private readonly streams: RunStreams,
    private readonly owner: SessionOwner,
  ) {
    super(streams.run);
    this.#unanswered = new Map(streams.placement.filter(Boolean).map((worker) => [worker, 0]));
  }

  get placement(): readonly string[] {
    return this.streams.placement;
  }

  /** For how many beats it has expected a message, and got none. */
  get quietBeats(): number {
    return this.#quietBeats;
  }

  async putBlob(bytes: Uint8Array): Promise<string> {
    this.requireOpen();
    const hash = blobHash(bytes);
    if (!this.#blobs.has(hash)) this.#blobs.set(hash, this.owner.holdBlob(bytes));
    await this.#blobs.get(hash);
    return hash;
  }

  take(routed: RoutedEnvelope): void {
    const { source, sequence, envelope } = routed;
    const order = sequence === 0 ? 'next' : this.streams.accept(routed);
    if (this.#unanswered.has(source)) this.#unanswered.set(source, 0);
    if (order === 'gap') this.owner.lose(this, 'A message from a worker is missing.');
    if (order !== 'next' || envelope.length === 0) return;
    this.#quietBeats = 0;
    this.receive(envelope);
  }

  /** A run that hears nothing pings its workers, and they each other, which brings any loss to light. */
  beat(mostUnanswered: number): void {
    if (this.ended || !(this.waiting || this.listening)) return;
    if (++this.#quietBeats % pingEvery === firstPing)
      void this.streams
        .check()
        .then((isWhole) => isWhole || this.owner.lose(this, 'The job of a task has gone again and again.'));
    for (const [worker, beats] of this.#unanswered) {
      this.#unanswered.set(worker, this.#quietBeats > firstPing ? beats + 1 : 0);
      if (beats > mostUnanswered) this.owner.lose(this, 'A worker takes nothing from its queue. Its log may say why.');
    }
  }

  override fail(error: Error): void {
    // A worker's word of a loss gets what the client knows of its cause.
    if (error instanceof RunLost && error.cause) this.owner.lose(this, error.message);
    else super.fail(error);
  }

  protected transmit(post: Post): void {
    const to = this.streams.endpointOf(post.to);
    if (to) this.streams.send(to, post);
    else
      for (const fault of faultPosts(post, 'no-service', 'the run was not opened with that service'))
        this.receive(fault);
  }

  protected release(): void {
    this.owner.release(this.run, this.#blobs.keys());
  }
}
