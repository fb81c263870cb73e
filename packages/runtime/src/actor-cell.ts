import { type Envelope, type Message, openEnvelope } from '@vkfarm/protocol';
import { type Actor, type AnyStateMachine, createActor, type Snapshot } from 'xstate';
import { type BlobSource, requireBlob } from './blobs.js';
import { countMessage } from './message-counts.js';
import { faultPosts, type Post, post, replyPost, runOf } from './post.js';
import { address, type Io, type SendOptions } from './types.js';

// Errors are read from the snapshot. Without an observer, xstate would also throw them from a timer.
const quietErrors = { error() {} };

/** One running actor: turns each envelope into the envelopes that it causes. Both transports host actors in these. */
export class ActorCell {
  readonly #actor: Actor<AnyStateMachine>;
  /** The blobs that have been sent to this actor. */
  readonly #granted = new Set<string>();
  /** An action that threw may have left the context half changed, so the actor takes no more messages. */
  #failure: string | undefined;

  constructor(machine: AnyStateMachine) {
    this.#actor = createActor(machine);
    this.#actor.subscribe(quietErrors);
    this.#actor.start();
  }

  get done(): boolean {
    return this.#actor.getSnapshot().status === 'done';
  }

  /** The innermost state of the machine, or `failed`. */
  get state(): string {
    if (this.#failure !== undefined) return 'failed';
    let { value } = this.#actor.getSnapshot();
    while (typeof value === 'object') [value] = Object.values(value);
    return String(value);
  }

  get context(): unknown {
    return this.#actor.getSnapshot().context;
  }

  handle(envelope: Envelope, blobs: BlobSource): Post[] {
    if (this.#failure !== undefined) return faultPosts(envelope, 'actor-failed', `it failed earlier: ${this.#failure}`);
    let message: Message;
    try {
      message = openEnvelope(envelope);
    } catch (error) {
      return faultPosts(envelope, 'corrupt', error);
    }
    for (const hash of envelope.blobs) this.#granted.add(hash);
    const io = new Turn(envelope, (hash) => (this.#granted.has(hash) ? blobs(hash) : undefined));
    const event = { type: message.type, body: message.body, io };
    try {
      const snapshot = this.#actor.getSnapshot();
      throwIfFailed(snapshot);
      if (!snapshot.can(event)) {
        return faultPosts(envelope, 'unexpected-message', `not accepted in state ${JSON.stringify(snapshot.value)}`);
      }
      this.#actor.send(event);
      throwIfFailed(this.#actor.getSnapshot());
      return io.posts;
    } catch (error) {
      this.#failure = error instanceof Error ? error.message : String(error);
      return faultPosts(envelope, 'actor-failed', error);
    }
  }
}

function throwIfFailed(snapshot: Snapshot<unknown>): void {
  if (snapshot.status === 'error') throw snapshot.error;
}

/** Hands an envelope to its actor, which starts with its first message and is dropped at a final state. */
export function deliver(
  actors: Map<string, ActorCell>,
  machine: AnyStateMachine,
  envelope: Envelope,
  blobs: BlobSource,
): Post[] {
  let actor = actors.get(envelope.to);
  if (!actor) {
    actor = new ActorCell(machine);
    actors.set(envelope.to, actor);
  }
  countMessage(machine);
  const posts = actor.handle(envelope, blobs);
  if (actor.done) actors.delete(envelope.to);
  return posts;
}

/** Collects what an actor sends while it handles one message. */
class Turn implements Io {
  readonly posts: Post[] = [];
  readonly self: string;
  readonly from: string;
  readonly #envelope: Envelope;
  readonly #blobs: BlobSource;

  constructor(envelope: Envelope, blobs: BlobSource) {
    this.self = envelope.to;
    this.from = envelope.from;
    this.#envelope = envelope;
    this.#blobs = blobs;
  }

  readonly send: Io['send'] = (to, type, body, options?: SendOptions) => {
    const { replyTo, callId } = this.#envelope;
    const route = { to, from: this.self, replyTo, callId, blobs: options?.blobs ?? [] };
    this.posts.push(post(route, { type, body } as Message));
  };

  readonly reply: Io['reply'] = (type, body) => {
    this.posts.push(replyPost(this.#envelope, { type, body } as Message));
  };

  readonly dispatch: Io['dispatch'] = (type, body, options) => {
    this.send(address('worker', runOf(this.self), 'any'), type, body, options);
  };

  readonly blob: Io['blob'] = (hash) => requireBlob(this.#blobs(hash), hash);
}
